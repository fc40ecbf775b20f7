//! A small set of tasks that cannot all be served, found by dropping tasks for as long as no plan appears.
//!
//! A smaller day must never be harder, so that what is said of it holds for the whole day. Without the triangle
//! inequality a dropped task may have been a short cut, so its short cuts are kept as distances. Fairness and the wait
//! rule can be harder to keep with fewer tasks, so they are lifted.

use std::ops::Range;

use tugplan_core::instance::{Distances, InstanceSpec};
use tugplan_core::{Instance, Outset, Problem, Stop, TIME_NOISE, TaskId, Whereabouts};

use super::trial::{Trial, Tried};
use crate::Error;

/// The format's limit on a distance. To shorten one only makes the day easier.
const LONGEST_LEG_MIN: f64 = 1e5;
/// A longer list tells nobody anything.
const MAX_TASKS_NAMED: usize = 40;
/// The share of the time left for one trial.
const TRIAL_SHARE: f64 = 0.2;

/// Some of a day's tasks.
#[derive(Clone)]
struct Remnant {
    /// Those that have begun, or that a tug has set out for.
    committed: Vec<TaskId>,
    /// The others, by their earliest start.
    tasks: Vec<TaskId>,
    /// The least minutes from each place to each other, where the places are all of the day's tasks and then its bases.
    minutes: Vec<Vec<f64>>,
}

impl Remnant {
    fn whole(problem: &Problem) -> Self {
        let (tasks, bases) = (0..problem.tasks.len(), 0..problem.base_count());
        let from_task = |from: TaskId| {
            let onward = tasks.clone().map(|to| problem.direct(from, to).min(problem.through_best_base(from, to)));
            onward.chain(bases.clone().map(|base| problem.to_base(from, base))).collect()
        };
        let from_base = |base| {
            let onward = tasks.clone().map(|to| problem.from_base(base, to));
            onward.chain(bases.clone().map(|_| f64::INFINITY)).collect()
        };
        let minutes = tasks.clone().map(from_task).chain(bases.clone().map(from_base)).collect();
        let is_awaited =
            |task: TaskId| problem.outset().origins.iter().any(|tug| tug.whereabouts == Whereabouts::BoundFor(task));
        let (mut tasks, committed): (Vec<_>, Vec<_>) =
            tasks.partition(|&task| problem.is_open(task) && !is_awaited(task));
        tasks.sort_by(|&a, &b| problem.tasks[a].earliest.total_cmp(&problem.tasks[b].earliest));
        Self { committed, tasks, minutes }
    }

    fn kept(&self) -> Vec<TaskId> {
        [&self.committed[..], &self.tasks[..]].concat()
    }

    /// `None` if the time ran out.
    fn without(mut self, problem: &Problem, positions: Range<usize>, stop: &Stop) -> Option<Self> {
        for _ in positions.clone() {
            let dropped = self.tasks.remove(positions.start);
            self.keep_short_cuts(problem, dropped);
            if stop.is_due() {
                return None;
            }
        }
        Some(self)
    }

    fn keep_short_cuts(&mut self, problem: &Problem, dropped: TaskId) {
        let task = &problem.tasks[dropped];
        let onward = self.minutes[dropped].clone();
        let places: Vec<usize> = self.kept().into_iter().chain(problem.tasks.len()..self.minutes.len()).collect();
        // A base has no window.
        let ready = |place: usize| problem.tasks.get(place).map_or(0.0, |task| task.earliest + task.service);
        let closes = |place: usize| problem.tasks.get(place).map_or(f64::INFINITY, |task| task.latest + TIME_NOISE);
        let next: Vec<usize> = places.iter().copied().filter(|&to| ready(dropped) + onward[to] <= closes(to)).collect();
        for from in places {
            let inward = self.minutes[from][dropped];
            if ready(from) + inward <= closes(dropped) {
                for &to in &next {
                    self.minutes[from][to] = self.minutes[from][to].min(inward + task.service + onward[to]);
                }
            }
        }
    }

    fn problem(&self, whole: &Problem) -> Result<Problem, Error> {
        let (kept, bases) = (self.kept(), whole.tasks.len()..self.minutes.len());
        let leg = |from: usize, to: usize| self.minutes[from][to].min(LONGEST_LEG_MIN);
        let from = |from: usize| kept.iter().map(|&to| leg(from, to)).collect();
        let to = |to: usize| kept.iter().map(|&from| leg(from, to)).collect();
        let mut spec = InstanceSpec::default();
        // At 60 km/h a kilometre is a minute.
        spec.speed_kmh = 60.0;
        spec.bases = whole.instance.bases().to_vec();
        spec.tugs = whole.instance.spec().tugs.clone();
        spec.tasks = kept.iter().map(|&task| whole.instance.spec().tasks[task].clone()).collect();
        spec.distances_km = Some(Distances::new(
            bases.clone().map(from).collect(),
            bases.map(to).collect(),
            kept.iter().copied().map(from).collect(),
        ));
        let problem = Problem::new(&Instance::new(spec)?, whole.rules, whole.parameters);
        Ok(problem.starting_from(self.renumbered(whole.outset().clone())))
    }

    fn renumbered(&self, mut outset: Outset) -> Outset {
        let renumber = |task: &mut TaskId| *task = self.committed.partition_point(|earlier| earlier < task);
        for job in outset.past.iter_mut().flatten() {
            renumber(&mut job.task);
        }
        for origin in &mut outset.origins {
            if let Whereabouts::BoundFor(task) = &mut origin.whereabouts {
                renumber(task);
            }
        }
        outset
    }
}

pub(super) struct Clash {
    pub tasks: Vec<TaskId>,
    /// A day of just these tasks. If it has no plan under some rules and fields, nor has the whole day.
    pub day: Problem,
}

/// `None` where only fairness or the wait rule spoils the day, or no short list was proven in time.
pub(super) fn find(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Option<Clash>, Error> {
    let (mut rules, mut parameters) = (problem.rules, problem.parameters);
    rules.max_wait = None;
    parameters.fairness = 1.0;
    let eased = problem.changed(&problem.instance, rules, parameters);
    let mut is_proven = match trial.run(&eased, &stop.share(TRIAL_SHARE))? {
        Tried::Plan(_) => return Ok(None),
        Tried::NoPlan => true,
        Tried::Unsettled => false,
    };
    let mut remnant = Remnant::whole(&eased);
    let mut chunk = remnant.tasks.len() + 1;
    while chunk > 1 && !stop.is_due() {
        chunk = chunk.div_ceil(2);
        let mut end = remnant.tasks.len();
        while end > 0 {
            let positions = end.saturating_sub(chunk)..end;
            end = positions.start;
            let Some(smaller) = remnant.clone().without(&eased, positions, stop) else { break };
            if let Tried::NoPlan = trial.run(&smaller.problem(&eased)?, &stop.share(TRIAL_SHARE))? {
                remnant = smaller;
                is_proven = true;
            }
        }
    }
    let awaited = || remnant.committed.iter().copied().filter(|&task| problem.is_open(task)).collect();
    let tasks = if remnant.tasks.is_empty() { awaited() } else { remnant.tasks.clone() };
    if !is_proven || !(1..=MAX_TASKS_NAMED).contains(&tasks.len()) {
        return Ok(None);
    }
    Ok(Some(Clash { tasks, day: remnant.problem(&eased)? }))
}

pub(super) fn in_words(problem: &Problem, tasks: &[TaskId]) -> String {
    let described = |&task: &TaskId| {
        let (id, crisp) = (&problem.instance.tasks()[task].id, &problem.tasks[task]);
        let need = super::alone::need_in_words(problem, task);
        format!(
            "{id} ({need}, starting {} to {})",
            problem.instance.clock(crisp.earliest),
            problem.instance.clock(crisp.latest)
        )
    };
    let listed = tasks.iter().map(described).collect::<Vec<_>>().join("; ");
    match tasks.len() {
        1 => format!("the fleet cannot serve this task in time: {listed}"),
        count => format!("the fleet cannot serve all of these {count} tasks in time: {listed}"),
    }
}
