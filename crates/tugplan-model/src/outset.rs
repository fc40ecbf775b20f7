//! Where and when each tug becomes free, and what it has done until then.

use tugplan_core::{BaseId, Deadlock, Job, Problem, Routes, Scores, TaskId, TugId, check};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Whereabouts {
    /// At a base, or on its way there.
    Base(BaseId),
    /// At the end of its last job, free to sail anywhere.
    EndOfJob,
    /// On its way to a task, which must be its next.
    BoundFor(TaskId),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Origin {
    pub whereabouts: Whereabouts,
    /// The minute from which it is there.
    pub ready: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Outset {
    /// No open task starts earlier.
    pub now: f64,
    /// The jobs that are fixed. A task in here has its whole crew in here.
    pub past: Routes,
    pub origins: Vec<Origin>,
}

/// One way to reach a task.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Way {
    pub through_base: bool,
    /// Sailing minutes, from the end of the job before or from the tug's own base.
    pub minutes: f64,
}

/// The ways between two tasks that can matter: the shorter one, and also the one through a base if it is longer but
/// earns buffer that counts.
pub(crate) fn ways(
    problem: &Problem,
    from: TaskId,
    to: TaskId,
    buffer_counts: bool,
) -> impl Iterator<Item = Way> + use<> {
    let direct = Way { through_base: false, minutes: problem.direct(from, to) };
    let through = Way { through_base: true, minutes: problem.through_best_base(from, to) };
    let earns = problem.tasks[to].dynamic;
    let direct_is_best = direct.minutes < through.minutes || (direct.minutes == through.minutes && !earns);
    [direct_is_best.then_some(direct), (!direct_is_best || (earns && buffer_counts)).then_some(through)]
        .into_iter()
        .flatten()
}

impl Outset {
    /// Every tug at its base, and nothing done.
    pub fn morning(problem: &Problem) -> Self {
        let origin =
            |tug: &tugplan_core::Tug| Origin { whereabouts: Whereabouts::Base(tug.base), ready: tug.available_from };
        Self {
            now: 0.0,
            past: vec![Vec::new(); problem.tugs().len()],
            origins: problem.tugs().iter().map(origin).collect(),
        }
    }

    /// Whether each task is still to be planned.
    pub(crate) fn open_tasks(&self, problem: &Problem) -> Vec<bool> {
        let mut open = vec![true; problem.tasks.len()];
        self.past.iter().flatten().for_each(|job| open[job.task] = false);
        open
    }

    /// What the fixed jobs score, up to the end of each tug's last one.
    pub(crate) fn past_scores(&self, problem: &Problem) -> Scores {
        let mut past = self.past.clone();
        past.iter_mut().filter_map(|jobs| jobs.last_mut()).for_each(|last| last.then_base = None);
        check(&problem.instance, problem.rules, &problem.parameters, &past).scores
    }

    /// The ways in which a task can be a tug's next, each with the minute of arrival.
    pub(crate) fn entries(&self, problem: &Problem, tug: TugId, task: TaskId, buffer_counts: bool) -> Vec<(Way, f64)> {
        let (Origin { whereabouts, ready }, last) = (self.origins[tug], self.past[tug].last());
        let as_planned = || match last {
            Some(last) => {
                Way { through_base: last.then_base.is_some(), minutes: problem.leg(last.task, last.then_base, task) }
            }
            None => Way { through_base: true, minutes: problem.from_base(problem.tugs()[tug].base, task) },
        };
        match (whereabouts, last) {
            (Whereabouts::BoundFor(next), _) if next == task => vec![(as_planned(), ready)],
            (Whereabouts::Base(_), None) if !problem.rules.first_leg => vec![(as_planned(), ready)],
            (Whereabouts::Base(base), _) => vec![(as_planned(), ready + problem.from_base(base, task))],
            (Whereabouts::EndOfJob, Some(last)) => {
                ways(problem, last.task, task, buffer_counts).map(|way| (way, ready + way.minutes)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The minutes that a tug still sails if it gets no further job; `None` if it must have one.
    pub(crate) fn minutes_to_rest(&self, problem: &Problem, tug: TugId) -> Option<f64> {
        match (self.origins[tug].whereabouts, self.past[tug].last()) {
            (Whereabouts::BoundFor(_), _) => None,
            (_, None) => Some(0.0),
            (Whereabouts::Base(base), Some(last)) => Some(problem.to_base(last.task, base)),
            (Whereabouts::EndOfJob, Some(last)) => Some(problem.home(last.task).1),
        }
    }

    /// Sets the earliest starts on routes that begin with the fixed jobs.
    pub fn schedule(&self, problem: &Problem, routes: &mut Routes) -> Result<(), Deadlock> {
        problem.schedule_from(routes, |tug, jobs: &[Job], position| match self.past[tug].get(position) {
            Some(fixed) => fixed.start,
            None if position == self.past[tug].len() => {
                let through_base = position == 0 || jobs[position - 1].then_base.is_some();
                let entries = self.entries(problem, tug, jobs[position].task, true);
                let taken = entries.iter().find(|(way, _)| way.through_base == through_base);
                taken.map_or(self.now, |&(_, arrival)| arrival.max(self.now))
            }
            None => self.now,
        })
    }
}
