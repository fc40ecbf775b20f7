//! True start times, and big-M rows for the legs whose timing the windows leave in doubt.

use good_lp::{Expression, variable};
use tugplan_core::{TIME_NOISE, TaskId};
use tugplan_milp::Name;

use super::Builder;
use super::network::{Leg, Tail};

impl Builder<'_, '_> {
    pub(super) fn timing_rows(&mut self) {
        let network = self.network;
        self.waits = vec![vec![None; network.problem.tasks.len()]; network.fleet.clocks];
        for (clock, &task) in
            (0..network.fleet.clocks).flat_map(|clock| network.reach.open.iter().map(move |task| (clock, task)))
        {
            let wait = variable().clamp(0, self.window(task));
            self.waits[clock][task] = Some(self.model.add_column(Name::new("wait_t#_i#", [clock, task + 1]), wait));
        }
        for leg in &network.legs {
            leg.to.inspect(|&to| self.arrives_in_time(leg, to));
        }
        for kind in (0..network.fleet.kinds.len()).filter(|&kind| network.fleet.kinds[kind].available_until.is_finite())
        {
            network.reach.open.iter().for_each(|&task| self.ends_in_hours(kind, task));
        }
    }

    pub(super) fn window(&self, task: TaskId) -> f64 {
        self.network.reach.latest[task] - self.network.reach.earliest[task]
    }

    /// Whether at least `count` of at most `most` tugs are in `tugs`: 1 or more if so, and free to be 0 or less if not.
    pub(super) fn at_least(
        &mut self,
        count: usize,
        tugs: Expression,
        most: usize,
        [column, row]: [Name; 2],
    ) -> Expression {
        if count == most {
            return tugs - (count - 1) as f64;
        }
        let is_reached = self.model.add_column(column, variable().binary());
        self.model.add_lazy_row(row, tugs.leq((count - 1) as f64 + (most + 1 - count) as f64 * is_reached));
        is_reached.into()
    }

    /// The flow on some arcs, for each clock that has any, with its capacity.
    pub(super) fn flow_by_clock(&self, arcs: impl Iterator<Item = usize>) -> Vec<(usize, Expression, usize)> {
        let (network, mut by_clock) = (self.network, std::collections::BTreeMap::<usize, (Expression, usize)>::new());
        for arc in arcs {
            let (flow, most) =
                by_clock.entry(network.fleet.layers[network.arcs[arc].layer as usize].clock).or_default();
            *flow += self.flows[arc];
            *most = if network.problem.rules.sync { *most + network.arcs[arc].capacity as usize } else { 1 };
        }
        by_clock.into_iter().map(|(clock, (flow, most))| (clock, flow, most)).collect()
    }

    fn arrives_in_time(&mut self, leg: &Leg, to: TaskId) {
        let network = self.network;
        let lead = network.arrival(leg, 0) - network.reach.earliest[to];
        // M is how far the latest arrival lies past the earliest start; if it does not, the leg is always in time.
        let big_m = lead + leg.task_before().map_or(0.0, |from| self.window(from));
        if big_m <= TIME_NOISE {
            return;
        }
        for (clock, flow, capacity) in self.flow_by_clock(leg.arcs.clone()) {
            let (patterns, from) = match leg.from {
                Tail::Task(from) => (["used_t#_i#_j#_w#", "is_used_t#_i#_j#_w#", "in_time_t#_i#_j#_w#"], from + 1),
                Tail::Source { source, .. } => {
                    (["first_used_t#_o#_j#_w#", "first_is_used_t#_o#_j#_w#", "first_in_time_t#_o#_j#_w#"], source)
                }
            };
            let [column, link, name] =
                patterns.map(|pattern| Name::new(pattern, [clock, from, to + 1, leg.way.through_base.into()]));
            let most = leg
                .task_before()
                .into_iter()
                .chain([to])
                .map(|task| network.staffing[task].most)
                .fold(capacity, usize::min);
            let is_used = self.at_least(1, flow, most, [column, link]);
            let wait_before = leg.task_before().and_then(|from| self.waits[clock][from]);
            self.model.add_lazy_row(
                name,
                (big_m * (is_used - 1) + lead + wait_before).leq(Expression::from_other_affine(self.waits[clock][to])),
            );
        }
    }

    fn ends_in_hours(&mut self, kind: usize, task: TaskId) {
        let network = self.network;
        let big_m = network.reach.latest[task] - network.latest(kind, task);
        if big_m <= TIME_NOISE || big_m > self.window(task) + TIME_NOISE {
            return;
        }
        for layer in network.fleet.layers_of(kind).filter(|&layer| network.capacity(layer, task) > 0) {
            let [column, link, name] = ["on_job_g#_i#", "is_on_job_g#_i#", "in_hours_g#_i#"]
                .map(|pattern| Name::new(pattern, [layer, task + 1]));
            let is_on_job =
                self.at_least(1, self.tugs_on(task, [layer]), network.capacity(layer, task), [column, link]);
            let wait = self.waits[network.fleet.layers[layer].clock][task];
            self.model.add_lazy_row(name, (big_m * is_on_job + wait).leq(self.window(task)));
        }
    }
}
