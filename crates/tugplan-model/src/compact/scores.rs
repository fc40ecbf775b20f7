//! The three objectives and the penalties, as expressions.
//!
//! Where a score depends on a start time, the bucket gives a strong estimate and a lazy row makes up the rest.

use good_lp::{Expression, Variable, variable};
use tugplan_core::{Criterion, TaskId};
use tugplan_milp::Name;

use super::Builder;
use crate::Penalty;

impl Builder<'_, '_> {
    /// Fuel, negated buffer and makespan; zero for one that the goal does not involve.
    pub(super) fn costs(&mut self) -> [Expression; 3] {
        let request = &self.network.request;
        let past = request.outset.past_scores(request.problem);
        Criterion::ALL.map(|criterion| match criterion {
            _ if !request.goal.involves(criterion) => Expression::default(),
            Criterion::Fuel => self.fuel() + past.fuel_kg,
            Criterion::Buffer => -(self.buffer() + past.buffer_min),
            Criterion::Makespan => self.makespan(),
        })
    }

    fn fuel(&self) -> Expression {
        let mut fuel = Expression::with_capacity(self.flows.len());
        self.network.arcs.iter().zip(&self.flows).for_each(|(arc, flow)| fuel.add_mul(self.network.fuel(arc), flow));
        fuel
    }

    fn buffer(&mut self) -> Expression {
        let network = self.network;
        let mut buffer = Expression::default();
        let mut earning_after = vec![Vec::new(); network.problem.tasks.len()];
        let mut earning_at: Vec<Vec<usize>> = earning_after.clone();
        for leg in network.legs.iter().filter(|leg| network.earns_buffer(leg)) {
            leg.to.inspect(|&to| {
                earning_at[to].extend(leg.arcs.clone().filter(|&arc| network.buffer(&network.arcs[arc]) > 0.0))
            });
            leg.arcs.clone().for_each(|arc| buffer.add_mul(network.buffer(&network.arcs[arc]), self.flows[arc]));
            leg.task_before().inspect(|&from| earning_after[from].extend(leg.arcs.clone()));
        }
        for (task, arcs) in earning_at.iter().enumerate().filter(|(_, arcs)| !arcs.is_empty()) {
            // Buffer comes in large lumps, so how many tugs earn it is the first thing to branch on.
            let most = network.staffing[task].most as f64;
            let earners =
                self.model.add_column(Name::new("earners_j#", [task + 1]), variable().integer().clamp(0, most));
            self.model.add_row(
                Name::new("count_earners_j#", [task + 1]),
                arcs.iter().map(|&arc| self.flows[arc]).sum::<Expression>().eq(earners),
            );
        }
        for (task, arcs) in earning_after.iter().enumerate() {
            if self.window(task) > 0.0 {
                for (clock, leavers, capacity) in self.flow_by_clock(arcs.iter().copied()) {
                    buffer -= self.buffer_lost_in_bucket(
                        task,
                        clock,
                        arcs,
                        &leavers,
                        capacity.min(network.staffing[task].most),
                    );
                }
            }
        }
        buffer
    }

    /// Each tug that leaves a task for a dynamic one loses the task's whole wait, but its arc only counts the bucket's.
    fn buffer_lost_in_bucket(
        &mut self,
        task: TaskId,
        clock: usize,
        arcs: &[usize],
        leavers: &Expression,
        most: usize,
    ) -> Variable {
        let (network, window) = (self.network, self.window(task));
        let on_clock =
            arcs.iter().filter(|&&arc| network.fleet.layers[network.arcs[arc].layer as usize].clock == clock);
        let counted: Expression =
            on_clock.map(|&arc| network.grids[task].offset(network.arcs[arc].first as usize) * self.flows[arc]).sum();
        let name = |pattern, count| Name::new(pattern, [clock, task + 1, count]);
        let at_least = |count| {
            self.at_least(
                count,
                leavers.clone(),
                most,
                ["leavers_t#_i#_n#", "has_leavers_t#_i#_n#"].map(|pattern| name(pattern, count)),
            )
        };
        let reached: Vec<Expression> = (1..=most).map(at_least).collect();
        let lost = self
            .model
            .add_column(Name::new("buffer_lost_t#_i#", [clock, task + 1]), variable().clamp(0, most as f64 * window));
        for (count, is_reached) in (1..).zip(reached) {
            let whole_loss = count as f64 * (window * (is_reached - 1) + self.waits[clock][task]);
            self.model.add_lazy_row(name("loses_buffer_t#_i#_n#", count), (whole_loss - &counted).leq(lost));
        }
        lost
    }

    fn makespan(&mut self) -> Expression {
        let (network, floor) = (self.network, self.network.reach.makespan_floor);
        if !network.reach.is_possible {
            return Expression::default();
        }
        let service = |task: TaskId| network.problem.tasks[task].service;
        let horizon =
            network.reach.open.iter().map(|&task| network.reach.latest[task] + service(task)).fold(floor, f64::max);
        // The windows already keep a limit on makespan.
        if !network.request.goal.values(Criterion::Makespan) {
            return floor.into();
        }
        let overrun = self.model.add_column(Name::new("overrun", []), variable().clamp(0, horizon - floor));
        for &task in &network.reach.open {
            self.covers_delay(overrun, task, floor - service(task), ["ends_by_bucket_t#_i#", "ends_by_t#_i#"]);
        }
        overrun + floor
    }

    /// Makes a column at least the minutes by which a task starts after `due`.
    fn covers_delay(&mut self, column: Variable, task: TaskId, due: f64, [by_bucket, exact]: [&'static str; 2]) {
        let (network, grid) = (self.network, &self.network.grids[task]);
        for clock in (0..network.fleet.clocks).filter(|_| network.reach.latest[task] > due) {
            let late_buckets: Vec<usize> = (0..grid.len()).filter(|&bucket| grid.begins[bucket] > due).collect();
            if !late_buckets.is_empty() {
                let delay: Expression = late_buckets
                    .into_iter()
                    .map(|bucket| (grid.begins[bucket] - due) * self.starts_in(task, clock, bucket))
                    .sum();
                self.model.add_row(Name::new(by_bucket, [clock, task + 1]), delay.leq(column));
            }
            let delay = Expression::from(grid.begins[0] - due) + self.waits[clock][task];
            self.model.add_lazy_row(Name::new(exact, [clock, task + 1]), delay.leq(column));
        }
    }

    pub(super) fn add_penalty(&mut self) {
        let network = self.network;
        match network.request.penalty {
            None => {}
            Some(Penalty::Lateness(due)) => {
                for &task in &network.reach.open {
                    let most = (network.reach.latest[task] - due[task]).max(0.0);
                    let late = self.model.add_column(Name::new("late_i#", [task + 1]), variable().clamp(0, most));
                    self.covers_delay(late, task, due[task], ["late_by_bucket_t#_i#", "late_by_t#_i#"]);
                    self.model.add_cost(&late.into());
                }
            }
            Some(Penalty::Changes(before)) => {
                for (index, layer) in network.fleet.layers.iter().enumerate() {
                    for &task in before[layer.tugs[0]].iter().filter(|task| network.reach.open.contains(task)) {
                        let dropped = 1 - self.tugs_on(task, [index]);
                        self.model.add_cost(&dropped);
                    }
                }
            }
        }
    }
}
