//! The earliest starts that a set of routes allows.

use crate::{Job, Problem, Routes, TugId};

/// Rounding error in a sum of minutes. Methods allow this much; the checker allows more.
pub const TIME_NOISE: f64 = 1e-8;

/// Under sync, tugs that take shared tasks in different orders wait for each other forever.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the tugs wait for each other in a circle")]
pub struct Deadlock;

impl Problem {
    /// Sets every job to its earliest start. That may lie past its window; the checker says so.
    pub fn schedule(&self, routes: &mut Routes) -> Result<(), Deadlock> {
        self.schedule_from(routes, |_, _, _| 0.0)
    }

    /// As [`Self::schedule`], where `release(tug, route, position)` is a minute before which a job cannot start.
    pub fn schedule_from(
        &self,
        routes: &mut Routes,
        release: impl Fn(TugId, &[Job], usize) -> f64,
    ) -> Result<(), Deadlock> {
        let mut missing = vec![0_usize; self.tasks.len()];
        routes.iter().flatten().for_each(|job| missing[job.task] += 1);
        let mut present: Vec<Vec<(TugId, usize)>> = vec![Vec::new(); self.tasks.len()];
        let mut arriving: Vec<(TugId, usize)> = (0..routes.len()).map(|tug| (tug, 0)).collect();
        while let Some((tug, position)) = arriving.pop() {
            let Some(&Job { task, .. }) = routes[tug].get(position) else { continue };
            let arrival = match position.checked_sub(1).map(|previous| routes[tug][previous]) {
                None => self.first_arrival(tug, task),
                Some(job) => job.start + self.tasks[job.task].service + self.leg(job.task, job.then_base, task),
            };
            routes[tug][position].start =
                arrival.max(self.tasks[task].earliest).max(release(tug, &routes[tug], position));
            present[task].push((tug, position));
            missing[task] -= 1;
            if missing[task] == 0 || !self.rules.sync {
                let start =
                    present[task].iter().map(|&(tug, position)| routes[tug][position].start).fold(0.0, f64::max);
                for (tug, position) in present[task].drain(..) {
                    routes[tug][position].start = start;
                    arriving.push((tug, position + 1));
                }
            }
        }
        if missing.iter().all(|&tugs| tugs == 0) { Ok(()) } else { Err(Deadlock) }
    }
}
