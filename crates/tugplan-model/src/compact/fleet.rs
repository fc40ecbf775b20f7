//! Which tugs share a flow.

use tugplan_core::{Problem, TIME_NOISE, TugId};

use super::mixes::equivalent_powers;
use crate::{Penalty, Request};

/// How finely the flow tells tugs apart. A coarser one is smaller and faster, but may miss an unfair route.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Grouping {
    /// One layer per kind. Fairness holds only for a kind's sum, and that every tug gets a job.
    Pooled,
    /// A layer per kind and count of jobs, up to the least that fairness allows.
    CountedToFloor,
    /// A layer per kind and count of jobs, up to the most that fairness allows.
    CountedToCeiling,
    /// One layer per tug.
    PerTug,
}

/// The job counts that fairness allows a tug in the plan with the fewest jobs, and whether they hold in every plan.
pub(super) fn job_limits(problem: &Problem) -> (usize, usize, bool) {
    let fewest = problem.tasks.iter().filter_map(|task| task.least_crew).sum();
    let (low, high) = problem.fairness.allowed(fewest).into_inner();
    (low, high, problem.rules.minimal_crew || problem.fairness.tolerance == 0.0)
}

impl Grouping {
    /// The one to try first.
    pub fn hopeful(request: &Request) -> Self {
        match job_limits(request.problem) {
            // Without sync, one tug passing twice would look like two in a shared flow.
            _ if !request.problem.rules.sync || matches!(request.penalty, Some(Penalty::Changes(_))) => Self::PerTug,
            (2.., _, true) => Self::CountedToFloor,
            _ => Self::Pooled,
        }
    }

    /// The smallest one in which every flow is a fair plan.
    pub fn exact(request: &Request) -> Self {
        let (problem, hopeful) = (request.problem, Self::hopeful(request));
        let (low, high, are_fixed) = job_limits(problem);
        if hopeful == Self::PerTug || (low > 0 && !are_fixed) {
            Self::PerTug
        } else if !can_exceed(problem, high) {
            hopeful
        } else if are_fixed && high * kinds(problem).len() <= 2 * problem.tugs().len() {
            Self::CountedToCeiling
        } else {
            Self::PerTug
        }
    }
}

/// Whether a route might have more than `jobs` jobs. Each pass finds every task's earliest end as a route's next job.
fn can_exceed(problem: &Problem, jobs: usize) -> bool {
    if jobs >= problem.tasks.len() {
        return false;
    }
    let mut ends: Vec<f64> = problem.tasks.iter().map(|task| task.earliest + task.service).collect();
    for _ in 0..jobs {
        let end_as_next = |(to, task): (usize, &tugplan_core::CrispTask)| {
            let arrival = |from: usize| ends[from] + problem.direct(from, to).min(problem.through_best_base(from, to));
            let start = (0..ends.len())
                .filter(|&from| from != to)
                .map(arrival)
                .fold(f64::INFINITY, f64::min)
                .max(task.earliest);
            if start <= task.latest + TIME_NOISE { start + task.service } else { f64::INFINITY }
        };
        ends = problem.tasks.iter().enumerate().map(end_as_next).collect();
        if ends.iter().all(|end| end.is_infinite()) {
            return false;
        }
    }
    true
}

/// Tugs that can swap the rest of their routes at any task without changing a score or breaking a rule but fairness.
#[derive(Debug, Clone)]
pub(super) struct Kind {
    pub tugs: Vec<TugId>,
    pub power_hp: u32,
    pub sailing_kg_per_min: f64,
    pub working_kg_per_min: f64,
    pub available_until: f64,
}

/// The weakest kind first.
fn kinds(problem: &Problem) -> Vec<Kind> {
    let stand_ins = equivalent_powers(problem);
    let mut kinds: Vec<Kind> = Vec::new();
    for (index, tug) in problem.tugs().iter().enumerate() {
        let power_hp = stand_ins[&tug.power_hp];
        let tugplan_core::Tug { sailing_kg_per_min, working_kg_per_min, available_until, .. } = *tug;
        let traits =
            |kind: &Kind| (kind.power_hp, kind.sailing_kg_per_min, kind.working_kg_per_min, kind.available_until);
        let own = Kind { tugs: vec![index], power_hp, sailing_kg_per_min, working_kg_per_min, available_until };
        match kinds.iter_mut().find(|kind| traits(kind) == traits(&own)) {
            Some(kind) => kind.tugs.push(index),
            None => kinds.push(own),
        }
    }
    kinds.sort_by_key(|kind| kind.power_hp);
    kinds
}

/// One copy of the tasks that a flow runs through.
#[derive(Debug, Clone)]
pub(super) struct Layer {
    pub kind: usize,
    pub tugs: Vec<TugId>,
    /// The layer of a tug's next job; `None` if it may have no more.
    pub next: Option<usize>,
    pub may_end: bool,
    /// Whose start times it keeps: 0 for all under sync, else its tug's.
    pub clock: usize,
}

/// Tugs of one layer with the same origin and past.
#[derive(Debug, Clone)]
pub(super) struct Source {
    pub tugs: Vec<TugId>,
    pub kind: usize,
    /// The layer of their next job; `None` if they may have no more.
    pub layer: Option<usize>,
    pub may_rest: bool,
}

#[derive(Debug, Clone)]
pub(super) struct Fleet {
    pub grouping: Grouping,
    pub kinds: Vec<Kind>,
    pub layers: Vec<Layer>,
    pub sources: Vec<Source>,
    pub clocks: usize,
}

impl Fleet {
    pub fn new(request: &Request, grouping: Grouping) -> Self {
        let problem = request.problem;
        let clocks = if problem.rules.sync { 1 } else { problem.tugs().len() };
        let mut fleet = Self { grouping, kinds: kinds(problem), layers: Vec::new(), sources: Vec::new(), clocks };
        for (kind, Kind { tugs, .. }) in fleet.kinds.clone().into_iter().enumerate() {
            let groups = tugs.chunks(if grouping == Grouping::PerTug { 1 } else { tugs.len() });
            groups.for_each(|tugs| fleet.add_group(request, kind, tugs));
        }
        fleet
    }

    fn add_group(&mut self, request: &Request, kind: usize, tugs: &[TugId]) {
        let (problem, outset) = (request.problem, request.outset);
        let (low, high, _) = job_limits(problem);
        let (levels, is_capped) = match self.grouping {
            Grouping::Pooled | Grouping::PerTug => (1, false),
            Grouping::CountedToFloor => (low, false),
            Grouping::CountedToCeiling => (high.max(1), true),
        };
        let (first_layer, first_source) = (self.layers.len(), self.sources.len());
        let layer_after = |jobs: usize| (!is_capped || jobs < high).then(|| first_layer + jobs.min(levels - 1));
        self.layers.extend((1..=levels).map(|jobs| Layer {
            kind,
            tugs: tugs.to_vec(),
            next: layer_after(jobs),
            may_end: jobs >= low || (jobs == levels && !is_capped),
            clock: if problem.rules.sync { 0 } else { tugs[0] },
        }));
        let state = |tug: TugId| (outset.origins[tug], outset.past[tug].len(), outset.past[tug].last());
        for &tug in tugs {
            let done = outset.past[tug].len();
            match self.sources[first_source..].iter_mut().find(|source| state(source.tugs[0]) == state(tug)) {
                Some(source) => source.tugs.push(tug),
                None => {
                    self.sources.push(Source { tugs: vec![tug], kind, layer: layer_after(done), may_rest: done >= low })
                }
            }
        }
    }

    pub fn layers_of(&self, kind: usize) -> std::ops::Range<usize> {
        self.layers.partition_point(|layer| layer.kind < kind)..self.layers.partition_point(|layer| layer.kind <= kind)
    }
}
