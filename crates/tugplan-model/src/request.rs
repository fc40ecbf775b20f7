use tugplan_core::check::Rule;
use tugplan_core::{Goal, Problem, Routes, Scores, TaskId, check};

use crate::Outset;

/// One optimisation: a problem, a goal, and where the tugs are.
#[derive(Debug, Clone, Copy)]
pub struct Request<'a> {
    pub problem: &'a Problem,
    pub goal: Goal,
    pub outset: &'a Outset,
    /// Adds to the goal's cost. Only the compact formulation has rows for it.
    pub penalty: Option<Penalty<'a>>,
}

#[derive(Debug, Clone, Copy)]
pub enum Penalty<'a> {
    /// The minutes by which each task starts after its entry here.
    Lateness(&'a [f64]),
    /// One for each of a tug's tasks here that it no longer serves.
    Changes(&'a [Vec<TaskId>]),
}

impl Penalty<'_> {
    fn cost(&self, routes: &Routes) -> f64 {
        match self {
            Self::Lateness(due) => {
                let mut lateness = vec![0.0_f64; due.len()];
                routes
                    .iter()
                    .flatten()
                    .for_each(|job| lateness[job.task] = lateness[job.task].max(job.start - due[job.task]));
                lateness.iter().sum()
            }
            Self::Changes(before) => {
                let dropped = |(tasks, jobs): (&Vec<TaskId>, &Vec<_>)| {
                    tasks.iter().filter(|&&task| !jobs.iter().any(|job: &tugplan_core::Job| job.task == task)).count()
                };
                before.iter().zip(routes).map(dropped).sum::<usize>() as f64
            }
        }
    }
}

/// Routes that passed the checker and keep the goal's limits.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution {
    pub routes: Routes,
    pub scores: Scores,
    pub cost: f64,
}

impl Request<'_> {
    /// The routes as a solution, if they are one.
    pub fn assess(&self, routes: Routes) -> Option<Solution> {
        self.assess_apart_from(None, routes)
    }

    pub(crate) fn assess_apart_from(&self, waived: Option<Rule>, routes: Routes) -> Option<Solution> {
        let Problem { instance, rules, parameters, .. } = self.problem;
        let verdict = check(instance, *rules, parameters, &routes);
        let is_kept = verdict.violations.iter().all(|violation| Some(violation.rule) == waived);
        let cost = self.goal.cost(&verdict.scores) + self.penalty.map_or(0.0, |penalty| penalty.cost(&routes));
        (is_kept && self.goal.admits(&verdict.scores)).then_some(Solution { routes, scores: verdict.scores, cost })
    }
}

/// What a search has shown.
#[derive(Debug, Clone, PartialEq)]
pub struct Found {
    pub best: Option<Solution>,
    /// No solution costs less; infinite when there is none.
    pub bound: f64,
}

impl Found {
    /// The best cost; infinite without a solution.
    pub fn cost(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.cost)
    }

    pub fn offer(&mut self, solution: Option<Solution>) {
        if solution.as_ref().is_some_and(|solution| solution.cost < self.cost()) {
            self.best = solution;
        }
    }

    pub fn raise_bound(&mut self, bound: f64) {
        self.bound = self.bound.max(bound);
    }

    /// Whether the bound is within a relative `gap` of the best cost, or proves that there is no solution.
    pub fn is_closed(&self, gap: f64) -> bool {
        match &self.best {
            Some(best) => best.cost - self.bound <= gap * best.cost.abs() + 2e-7,
            None => self.bound == f64::INFINITY,
        }
    }
}
