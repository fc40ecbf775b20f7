//! The earliest starts that a set of routes allows.

use super::{Problem, Ways};
use crate::{Job, Routes, TugId};

/// Rounding error in a sum of minutes. Methods allow this much; the checker allows more.
pub const TIME_NOISE: f64 = 1e-8;

/// Under sync, tugs that take shared tasks in different orders wait for each other forever.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the tugs wait for each other in a circle")]
pub struct Deadlock;

impl Problem {
    /// Sets every job to its earliest start, in routes that begin with the outset's fixed jobs and say where their
    /// breaks are. A start may lie past its window; the checker says so.
    pub fn schedule(&self, routes: &mut Routes) -> Result<(), Deadlock> {
        self.schedule_from(routes, |_, _| 0.0)
    }

    /// As [`Self::schedule`], where `release(tug, position)` is a minute before which a job cannot start.
    pub fn schedule_from(&self, routes: &mut Routes, release: impl Fn(TugId, usize) -> f64) -> Result<(), Deadlock> {
        let mut missing = vec![0_usize; self.tasks.len()];
        for job in routes.iter().flatten() {
            missing[job.task] += 1;
        }
        let mut present: Vec<Vec<(TugId, usize)>> = vec![Vec::new(); self.tasks.len()];
        let mut arriving: Vec<(TugId, usize)> = (0..routes.len()).map(|tug| (tug, 0)).collect();
        while let Some((tug, position)) = arriving.pop() {
            let Some(&Job { task, .. }) = routes[tug].get(position) else { continue };
            routes[tug][position].start = match self.outset.past[tug].get(position) {
                Some(fixed) => fixed.start,
                None => {
                    let opens = self.tasks[task].earliest.max(self.outset.now).max(release(tug, position));
                    self.arrival(tug, &routes[tug], position).max(opens)
                }
            };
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

    /// When a tug reaches one of its open jobs, once the job before has its start.
    fn arrival(&self, tug: TugId, jobs: &[Job], position: usize) -> f64 {
        let job = jobs[position];
        let is_first_open = position == self.outset.past[tug].len();
        if is_first_open {
            let through_base = position == 0 || jobs[position - 1].then_base.is_some();
            let breaks = job.breaks_before.saturating_sub(self.breaks_taken(tug));
            let entries = self.entries(tug, job.task, Ways::AlsoForBuffer);
            let taken =
                entries.iter().find(|entry| (entry.way.through_base, entry.way.breaks) == (through_base, breaks));
            match taken {
                Some(entry) if position == 0 => return entry.arrival,
                // The entry is by the best base, and these routes may name another.
                Some(entry) => return entry.arrival.max(self.arrival_from(tug, jobs[position - 1], job, 0)),
                None if position == 0 => return self.first_arrival(tug, job.task).max(self.outset.origins[tug].ready),
                None => {
                    let before = jobs[position - 1];
                    let leg = self.leg(before.task, before.then_base, job.task);
                    return self.arrival_from(tug, before, job, breaks).max(self.outset.origins[tug].ready + leg);
                }
            }
        }
        let before = jobs[position - 1];
        self.arrival_from(tug, before, job, job.breaks_before.saturating_sub(before.breaks_before))
    }

    fn arrival_from(&self, tug: TugId, before: Job, job: Job, breaks: usize) -> f64 {
        let end = before.start + self.tasks[before.task].service;
        if breaks == 0 {
            return end + self.leg(before.task, before.then_base, job.task);
        }
        let taken = job.breaks_before - breaks..job.breaks_before;
        self.resting_way(tug, taken, before.task, Some(job.task)).arrival(end)
    }

    /// Moves each break to the first stay that holds it, and the jobs up behind it. No job starts later for it.
    pub fn rest_early(&self, routes: &mut Routes) {
        while self.has_breaks() {
            let mut moved = routes.clone();
            for (tug, jobs) in moved.iter_mut().enumerate() {
                self.mark_breaks(tug, jobs);
            }
            let breaks_done = |routes: &Routes| routes.iter().flatten().map(|job| job.breaks_before).sum::<usize>();
            if breaks_done(&moved) <= breaks_done(routes) || self.schedule(&mut moved).is_err() {
                return;
            }
            *routes = moved;
        }
    }
}
