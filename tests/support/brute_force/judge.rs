//! Whether routes are a plan, and what they cost.

use super::SLACK;
use super::day::{Crew, Day, Job, Routes};

/// Fuel, negated buffer and makespan.
pub type Costs = [f64; 3];

/// What a plan need not keep.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Leeway {
    None,
    /// Tasks may start after their windows.
    Late,
    /// Tasks may have no crew at all.
    Unserved,
}

impl Day {
    /// The wait rule.
    pub fn may_sail_straight(&self, from: usize, to: usize) -> bool {
        let Some(max_wait) = self.rules.max_wait else { return true };
        let spare = self.tasks[to].earliest - self.tasks[from].earliest - self.tasks[from].service;
        let through_base = self.leg(from, Some(self.base_between(from, to)), to);
        spare - self.direct[from][to] <= f64::from(max_wait) + SLACK || through_base > spare + SLACK
    }

    /// The base on the shortest way between two tasks.
    pub fn base_between(&self, from: usize, to: usize) -> usize {
        let minutes = |base: usize| self.leg(from, Some(base), to);
        (0..self.bases.len()).min_by(|&a, &b| minutes(a).total_cmp(&minutes(b))).unwrap()
    }

    pub fn leg(&self, from: usize, base: Option<usize>, to: usize) -> f64 {
        base.map_or(self.direct[from][to], |base| self.to_base[base][from] + self.from_base[base][to])
    }

    /// The minutes from the job before, or from the tug's own base.
    pub fn approach(&self, tug: usize, before: Option<&Job>, task: usize) -> f64 {
        before.map_or(self.from_base[self.tugs[tug].base][task], |before| self.leg(before.task, before.then_base, task))
    }

    /// When each break begins, if each is taken as soon as it fits. None is lost by that, as they come in order.
    pub fn break_starts(&self, tug: usize, jobs: &[Job]) -> Option<Vec<f64>> {
        let (own, breaks) = (self.tugs[tug].base, &self.tugs[tug].breaks);
        let mut starts = Vec::new();
        for stay in 0..=jobs.len() {
            let mut free = match stay.checked_sub(1).map(|before| &jobs[before]) {
                None => 0.0,
                Some(job) if job.then_base == Some(own) => self.end(job) + self.to_base[own][job.task],
                Some(_) => continue,
            };
            let leaves = jobs.get(stay).map_or(f64::INFINITY, |job| job.start - self.from_base[own][job.task]);
            while let Some(next) = breaks.get(starts.len()) {
                let start = next.earliest.max(free);
                if start > next.latest + SLACK || start + next.duration > leaves + SLACK {
                    break;
                }
                starts.push(start);
                free = start + next.duration;
            }
        }
        (starts.len() == breaks.len()).then_some(starts)
    }

    fn can_be_sailed(&self, tug: usize, jobs: &[Job], leeway: Leeway) -> bool {
        let is_in_time = |(position, job): (usize, &Job)| {
            let task = &self.tasks[job.task];
            let before = jobs[..position].last();
            let arrival = match before {
                None if !self.rules.first_leg => self.tugs[tug].from,
                None => self.tugs[tug].from + self.approach(tug, None, job.task),
                Some(before) => self.end(before) + self.approach(tug, Some(before), job.task),
            };
            job.start >= arrival.max(task.earliest) - SLACK
                && (leeway == Leeway::Late || job.start <= task.latest + SLACK)
                && self.end(job) <= self.tugs[tug].until + SLACK
                && jobs[..position].iter().all(|earlier| earlier.task != job.task)
                && before
                    .is_none_or(|before| before.then_base.is_some() || self.may_sail_straight(before.task, job.task))
        };
        jobs.iter().enumerate().all(is_in_time)
            && jobs.last().is_none_or(|last| last.then_base.is_some())
            && self.break_starts(tug, jobs).is_some()
    }

    pub fn crews(&self, routes: &Routes) -> Vec<Crew> {
        let mut crews = vec![0; self.tasks.len()];
        for (tug, jobs) in routes.iter().enumerate() {
            for job in jobs {
                crews[job.task] |= 1 << tug;
            }
        }
        crews
    }

    fn is_fair(&self, routes: &Routes, crews: &[Crew]) -> bool {
        let asked: u32 = self.tasks.iter().zip(crews).filter(|(_, crew)| **crew != 0).map(|(task, _)| task.tugs).sum();
        let even = f64::from(asked / self.tugs.len() as u32);
        let total = routes.iter().map(Vec::len).sum::<usize>() as f64;
        routes.iter().map(|jobs| jobs.len() as f64).all(|count| {
            if self.fairness == 0.0 {
                count >= even
            } else {
                (count - even / f64::from(asked.max(1)) * total).abs() <= self.fairness * total + 1e-9
            }
        })
    }

    fn starts_together(&self, routes: &Routes) -> bool {
        let jobs = || routes.iter().flatten();
        jobs().all(|job| jobs().all(|other| other.task != job.task || (other.start - job.start).abs() <= SLACK))
    }

    pub fn is_plan(&self, routes: &Routes, leeway: Leeway) -> bool {
        let crews = self.crews(routes);
        let is_crewed = |(task, crew): (&super::day::Task, &Crew)| {
            task.crews.contains(crew) || (*crew == 0 && leeway == Leeway::Unserved)
        };
        self.tasks.iter().zip(&crews).all(is_crewed)
            && self.rules.max_tugs.is_none_or(|most| self.tugs_used(routes) <= most)
            && self.is_fair(routes, &crews)
            && routes.iter().enumerate().all(|(tug, jobs)| self.can_be_sailed(tug, jobs, leeway))
            && (!self.rules.sync || self.starts_together(routes))
    }

    pub fn tugs_used(&self, routes: &Routes) -> u32 {
        routes.iter().filter(|jobs| !jobs.is_empty()).count() as u32
    }

    pub fn costs(&self, routes: &Routes) -> Costs {
        let (mut fuel, mut buffer, mut makespan) = (0.0, 0.0, 0.0_f64);
        for (index, (tug, jobs)) in self.tugs.iter().zip(routes).enumerate() {
            for (position, job) in jobs.iter().enumerate() {
                let task = &self.tasks[job.task];
                let before = jobs[..position].last();
                fuel += tug.sailing_rate * self.approach(index, before, job.task) + tug.working_rate * task.service;
                if let Some(before) = before.filter(|before| task.dynamic && before.then_base.is_some()) {
                    buffer += task.latest - self.end(before);
                }
                makespan = makespan.max(self.end(job));
            }
            if let Some(Job { task, then_base: Some(base), .. }) = jobs.last() {
                fuel += tug.sailing_rate * self.to_base[*base][*task];
            }
        }
        [fuel, -buffer, makespan]
    }

    /// The minutes by which each task is late.
    pub fn lateness(&self, routes: &Routes) -> Vec<f64> {
        let mut lateness = vec![0.0_f64; self.tasks.len()];
        for job in routes.iter().flatten() {
            lateness[job.task] = lateness[job.task].max(job.start - self.tasks[job.task].latest);
        }
        lateness
    }

    /// The total priority of the tasks without a crew.
    pub fn priority_unserved(&self, routes: &Routes) -> f64 {
        self.tasks.iter().zip(self.crews(routes)).filter(|(_, crew)| *crew == 0).map(|(task, _)| task.priority).sum()
    }
}
