//! A plan that grows task by task, each one going to the end of its tugs' routes.

use tugplan_core::{Job, Problem, Routes, Scores, TIME_NOISE, TaskId, TugId};

use crate::crew_choice::{Offer, Pick, choose};

/// How a tug would get to a task.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Approach {
    pub through_base: bool,
    pub minutes: f64,
    pub arrival: f64,
    pub buffer: f64,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TugState {
    pub last_task: Option<TaskId>,
    /// When its last job ends.
    pub free_from: f64,
    pub jobs: usize,
}

pub(crate) struct Timeline<'a> {
    problem: &'a Problem,
    pub tugs: Vec<TugState>,
    /// Each job's tug and task, and whether it is reached through a base.
    jobs: Vec<(TugId, TaskId, bool)>,
    /// Without the way home.
    scores: Scores,
    /// Minutes past windows and hours, summed over jobs.
    pub lateness: f64,
    pub unserved: usize,
}

/// The job counts that fairness allows when every crew is as small as it can be.
pub(crate) fn fair_counts(problem: &Problem) -> (usize, usize) {
    problem.fairness.allowed(problem.tasks.iter().filter_map(|task| task.least_crew).sum()).into_inner()
}

/// The jobs by which these counts miss the range that fairness allows.
pub(crate) fn unfairness(problem: &Problem, counts: impl Iterator<Item = usize> + Clone) -> usize {
    let (low, high) = problem.fairness.allowed(counts.clone().sum()).into_inner();
    counts.map(|count| low.saturating_sub(count) + count.saturating_sub(high)).sum()
}

/// Routes, yet to be scheduled, from each tug's tasks in order and whether each is reached through a base.
pub(crate) fn routes_of(problem: &Problem, jobs: impl IntoIterator<Item = (TugId, TaskId, bool)>) -> Routes {
    let mut routes: Routes = vec![Vec::new(); problem.tugs().len()];
    for (tug, task, through_base) in jobs {
        if let Some(last) = routes[tug].last_mut() {
            last.then_base = through_base.then(|| problem.best_base(last.task, task));
        }
        routes[tug].push(Job::new(task, 0.0, Some(problem.home(task).0)));
    }
    routes
}

impl<'a> Timeline<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let tugs = problem
            .tugs()
            .iter()
            .map(|tug| TugState { free_from: tug.available_from, ..TugState::default() })
            .collect();
        Self {
            problem,
            tugs,
            jobs: Vec::with_capacity(2 * problem.tasks.len()),
            scores: Scores::default(),
            lateness: 0.0,
            unserved: 0,
        }
    }

    /// The shortest way, or if `seeks_buffer`, the way through a base where that earns buffer and is in time.
    #[inline]
    pub fn approach(&self, tug: TugId, task: TaskId, seeks_buffer: bool) -> Approach {
        let (problem, state, crisp) = (self.problem, &self.tugs[tug], &self.problem.tasks[task]);
        let Some(last) = state.last_task else {
            let minutes = problem.from_base(problem.tugs()[tug].base, task);
            return Approach { through_base: true, minutes, arrival: problem.first_arrival(tug, task), buffer: 0.0 };
        };
        let (direct, through) = (problem.direct(last, task), problem.through_best_base(last, task));
        let through_base =
            through < direct || (seeks_buffer && crisp.dynamic && state.free_from + through <= crisp.latest);
        let minutes = if through_base { through } else { direct };
        let buffer = if through_base && crisp.dynamic { crisp.latest - state.free_from } else { 0.0 };
        Approach { through_base, minutes, arrival: state.free_from + minutes, buffer }
    }

    /// Picks a least crew from the offers and moves it to the front: of tugs that are in time if those make one, and
    /// else of those that come first. Returns its size.
    pub fn pick_crew(&self, task: TaskId, offers: &mut [Offer<Approach>], pick: Pick) -> Option<usize> {
        let crisp = &self.problem.tasks[task];
        let (size, mut in_time) = (crisp.least_crew?, 0);
        for index in 0..offers.len() {
            if offers[index].span.0 <= offers[index].span.1 + TIME_NOISE {
                offers.swap(in_time, index);
                in_time += 1;
            }
        }
        if choose(&mut offers[..in_time], crisp.need, size, pick) {
            return Some(size);
        }
        for offer in offers.iter_mut() {
            (offer.cost, offer.span) = ((offer.span.0 - offer.span.1).max(0.0), (0.0, f64::INFINITY));
        }
        choose(offers, crisp.need, size, Pick::Cheapest).then_some(size)
    }

    #[inline]
    pub fn offer(&self, tug: TugId, task: TaskId, approach: Approach, cost: f64) -> Offer<Approach> {
        let span = (approach.arrival.max(self.problem.tasks[task].earliest), self.problem.latest_for(tug, task));
        Offer { tug, power_hp: self.problem.tugs()[tug].power_hp, cost, span, detail: approach }
    }

    /// Gives the task to the crew, which does not start it before `opens`.
    pub fn serve(&mut self, task: TaskId, crew: &[Offer<Approach>], opens: f64) {
        let (problem, service) = (self.problem, self.problem.tasks[task].service);
        let assembled = crew.iter().map(|offer| offer.detail.arrival).fold(opens, f64::max);
        self.unserved += usize::from(crew.is_empty());
        for &Offer { tug, detail: approach, .. } in crew {
            let start = if problem.rules.sync { assembled } else { approach.arrival.max(opens) };
            let rates = &problem.tugs()[tug];
            self.scores.fuel_kg += rates.sailing_kg_per_min * approach.minutes + rates.working_kg_per_min * service;
            self.scores.buffer_min += approach.buffer;
            self.scores.makespan_min = self.scores.makespan_min.max(start + service);
            self.lateness += (start - problem.latest_for(tug, task) - TIME_NOISE).max(0.0);
            self.tugs[tug] =
                TugState { last_task: Some(task), free_from: start + service, jobs: self.tugs[tug].jobs + 1 };
            self.jobs.push((tug, task, approach.through_base));
        }
    }

    pub fn scores(&self) -> Scores {
        let home = |(state, tug): (&TugState, &tugplan_core::Tug)| {
            Some(tug.sailing_kg_per_min * self.problem.home(state.last_task?).1)
        };
        let home_fuel: f64 = self.tugs.iter().zip(self.problem.tugs()).filter_map(home).sum();
        Scores::new(self.scores.fuel_kg + home_fuel, self.scores.buffer_min, self.scores.makespan_min)
    }

    pub fn routes(&self) -> Routes {
        routes_of(self.problem, self.jobs.iter().copied())
    }
}
