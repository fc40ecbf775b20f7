//! From a plan to the model's columns and back.

use good_lp::Variable;
use rustc_hash::FxHashMap;
use tugplan_core::{Job, Routes, TaskId, TugId};
use tugplan_milp::Model;

use super::Compact;
use super::network::{Arc, Tail};
use crate::{Encoding, Meaning, Solution, Whereabouts};

impl Compact<'_> {
    /// Follows the flow out of each source, one tug at a time.
    pub(super) fn routes(&self, support: impl Iterator<Item = (usize, f64)>) -> Routes {
        let (network, problem) = (&self.network, self.network.problem);
        let outset = network.request.outset;
        let mut leaving: FxHashMap<Result<(TaskId, usize), usize>, Vec<&Arc>> = FxHashMap::default();
        for (arc, flow) in support.filter_map(|(column, flow)| Some((network.arcs.get(column)?, flow.round() as usize)))
        {
            let tail = network.leg(arc).ends().0.map(|task| (task, arc.layer as usize));
            leaving.entry(tail).or_default().extend(std::iter::repeat_n(arc, flow));
        }
        let mut routes = outset.past.clone();
        for (source, group) in network.fleet.sources.iter().enumerate() {
            for &tug in &group.tugs {
                let mut at = Err(source);
                while let Some(arc) = leaving.get_mut(&at).and_then(Vec::pop) {
                    let leg = network.leg(arc);
                    let is_free = at.is_ok() || outset.origins[tug].whereabouts == Whereabouts::EndOfJob;
                    if let Some(last) = routes[tug].last_mut().filter(|_| is_free) {
                        let base = |to: Option<TaskId>| {
                            to.map_or(problem.home(last.task).0, |to| problem.best_base(last.task, to))
                        };
                        last.then_base = leg.way.through_base.then(|| base(leg.to));
                    }
                    let Some(task) = leg.to else { break };
                    routes[tug].push(Job { task, start: problem.tasks[task].earliest, then_base: None });
                    at = Ok((task, network.head_layer(arc)));
                }
            }
        }
        // Routes that wait for each other in a circle keep times that the checker refuses.
        let _ = outset.schedule(problem, &mut routes);
        routes
    }

    /// The arc that stands for a tug's step. A step through a base that the model does not offer is no better than
    /// the one that it does.
    fn arc_for(
        &self,
        from: Result<(TaskId, usize), usize>,
        layer: usize,
        to: Option<TaskId>,
        through_base: bool,
    ) -> Option<usize> {
        let network = &self.network;
        let bucket = from.map_or(0, |(_, bucket)| bucket) as u16;
        let fits = |&index: &usize| {
            let arc = &network.arcs[index];
            (from.is_err() || arc.layer as usize == layer) && (arc.first..=arc.last).contains(&bucket)
        };
        let candidates = network.parallel_arcs(network.find_leg((from.map(|(task, _)| task), to))?).filter(fits);
        candidates.min_by_key(|&index| network.leg(&network.arcs[index]).way.through_base != through_base)
    }

    /// Adds one tug's route to the columns' values, and its kind to the crew of each of its tasks.
    fn trace(
        &self,
        source: usize,
        tug: TugId,
        jobs: &[Job],
        values: &mut FxHashMap<Variable, f64>,
        crews: &mut [(usize, Vec<usize>)],
    ) {
        let network = &self.network;
        let done = network.request.outset.past[tug].len();
        let (mut from, mut layer) = (Err(source), 0);
        for position in done..=jobs.len() {
            let through_base = position == 0 || jobs[position - 1].then_base.is_some();
            let job = jobs.get(position);
            let Some(arc) = self.arc_for(from, layer, job.map(|job| job.task), through_base) else { return };
            *values.entry(self.flows[arc]).or_default() += 1.0;
            let Some(&Job { task, start, .. }) = job else { return };
            layer = network.head_layer(&network.arcs[arc]);
            let (grid, clock) = (&network.grids[task], network.fleet.layers[layer].clock);
            let bucket = grid.bucket(start);
            self.crews.visits[task][layer].get(bucket).inspect(|&&visits| *values.entry(visits).or_default() += 1.0);
            values.extend(self.crews.serves[task][layer].map(|serves| (serves, 1.0)));
            values.extend(self.waits[clock][task].map(|wait| (wait, start - grid.begins[0])));
            crews[task].0 = if network.problem.rules.sync { bucket } else { 0 };
            crews[task].1.push(network.fleet.layers[layer].kind);
            from = Ok((task, bucket));
        }
    }

    /// The columns that say what a plan is, where they are not zero.
    pub(super) fn plan_columns(&self, routes: &Routes) -> FxHashMap<Variable, f64> {
        let network = &self.network;
        let (mut values, mut crews) = (FxHashMap::default(), vec![(0, Vec::new()); network.problem.tasks.len()]);
        for (source, group) in network.fleet.sources.iter().enumerate() {
            group.tugs.iter().for_each(|&tug| self.trace(source, tug, &routes[tug], &mut values, &mut crews));
        }
        for &task in &network.reach.open {
            let ((bucket, kinds), need) = (&crews[task], network.problem.tasks[task].need);
            let is_in_crew = |mix: &Vec<u16>| {
                mix.iter()
                    .enumerate()
                    .all(|(kind, &count)| kinds.iter().filter(|&&member| member == kind).count() >= count.into())
            };
            let mix = network.staffing[task].mixes.as_ref().map_or(Some(0), |mixes| mixes.iter().position(is_in_crew));
            values.extend(mix.map(|mix| (self.crews.choices[task][*bucket][mix], 1.0)));
            let strong = kinds.iter().filter(|&&kind| network.fleet.kinds[kind].power_hp >= need.min_power_hp).count();
            values.extend(
                self.crews.selectors[task].map(|selector| (selector, f64::from(strong >= need.tugs_at_min_power))),
            );
        }
        values
    }
}

impl Encoding for Compact<'_> {
    fn model(&self) -> &Model {
        &self.model
    }

    fn encode(&self, solution: &Solution) -> Vec<f64> {
        let crews = &self.crews;
        let per_bucket = crews.choices.iter().chain(&crews.visits).flatten().flatten();
        let optional = crews.serves.iter().chain(&self.waits).flatten().flatten();
        let zeros = self.flows.iter().chain(per_bucket).chain(optional).map(|&column| (column, 0.0));
        self.model.complete(zeros.chain(self.plan_columns(&solution.routes)).chain(self.goal.values(&solution.scores)))
    }

    fn decode(&self, values: &[f64]) -> Routes {
        self.routes(values.iter().copied().enumerate().filter(|&(_, value)| value > 0.5))
    }

    fn meaning(&self, column: usize) -> Meaning {
        let (network, name) = (&self.network, self.model.column_names()[column]);
        let mut meaning = Meaning::from_letters(name);
        for (letter, index) in name.indices() {
            match letter {
                'g' => meaning.tugs.clone_from(&network.fleet.layers[index].tugs),
                'o' => meaning.tugs.clone_from(&network.fleet.sources[index].tugs),
                't' if !network.problem.rules.sync => meaning.tugs = vec![index],
                _ => {}
            }
        }
        let leg = network.arcs.get(column).map(|arc| network.leg(arc)).filter(|leg| leg.way.through_base);
        meaning.base = leg.map(|leg| match (leg.from, leg.to) {
            (Tail::Task(from), Some(to)) => network.problem.best_base(from, to),
            (Tail::Task(from), None) => network.problem.home(from).0,
            (Tail::Source { .. }, _) => network.problem.tugs()[meaning.tugs[0]].base,
        });
        meaning
    }
}
