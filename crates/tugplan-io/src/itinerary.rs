//! A route as it is sailed. A tug leaves a job as soon as it ends, and a base just in time for the next.

use tugplan_core::{BaseId, Job, Problem, TugId};

/// A passage between two minutes.
pub(crate) type Span = (f64, f64);

/// One job with the sailing before and after it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Call {
    pub job: Job,
    pub end: f64,
    /// The base that the tug comes from; `None` if it comes straight from the job before.
    pub from_base: Option<BaseId>,
    /// It waits at the task from the end of this until the job starts.
    pub approach: Span,
    /// The way to `job.then_base`.
    pub retreat: Option<Span>,
    /// Minutes past the window.
    pub lateness: f64,
}

impl Call {
    pub fn sailing_minutes(&self) -> f64 {
        [self.approach].into_iter().chain(self.retreat).map(|(from, to)| to - from).sum()
    }

    pub fn fuel_kg(&self, tug: &tugplan_core::Tug) -> f64 {
        tug.sailing_kg_per_min * self.sailing_minutes() + tug.working_kg_per_min * (self.end - self.job.start)
    }
}

pub(crate) fn calls(problem: &Problem, tug: TugId, jobs: &[Job]) -> Vec<Call> {
    let end = |job: &Job| job.start + problem.tasks[job.task].service;
    let call = |(position, &job): (usize, &Job)| {
        let before = position.checked_sub(1).map(|before| &jobs[before]);
        let from_base = before.map_or(Some(problem.tugs()[tug].base), |before| before.then_base);
        let approach = match (from_base, before) {
            (None, Some(before)) => (end(before), end(before) + problem.direct(before.task, job.task)),
            (base, _) => (job.start - problem.from_base(base.unwrap_or_default(), job.task), job.start),
        };
        let retreat = job.then_base.map(|base| (end(&job), end(&job) + problem.to_base(job.task, base)));
        let lateness =
            Some(job.start - problem.tasks[job.task].latest).filter(|&late| late > tugplan_core::check::TOLERANCE_MIN);
        Call { job, end: end(&job), from_base, approach, retreat, lateness: lateness.unwrap_or(0.0) }
    };
    jobs.iter().enumerate().map(call).collect()
}
