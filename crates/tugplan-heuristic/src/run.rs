//! What every heuristic is given, and what it returns.

use tugplan_core::{Goal, Problem, Routes, Scores, Stop};

#[derive(Debug, Clone)]
pub struct Budget {
    pub stop: Stop,
    /// `None` for the method's own default.
    pub iterations: Option<u64>,
    /// Stops after this many iterations without a better plan.
    pub stagnation: Option<u64>,
    pub seed: u64,
    /// Changes the speed, never the result of a given number of iterations.
    pub threads: usize,
}

impl Budget {
    /// `None` where one thread is asked for, or no more can be had.
    pub(crate) fn pool(&self) -> Option<rayon::ThreadPool> {
        (self.threads > 1).then(|| rayon::ThreadPoolBuilder::new().num_threads(self.threads).build().ok()).flatten()
    }
}

/// Applies `work` to every item, on the pool's threads if there is a pool.
pub(crate) fn for_each<T: Send>(
    pool: Option<&rayon::ThreadPool>,
    items: &mut [T],
    work: impl Fn(usize, &mut T) + Sync,
) {
    use rayon::prelude::*;
    match pool {
        Some(pool) => pool.install(|| items.par_iter_mut().enumerate().for_each(|(index, item)| work(index, item))),
        None => items.iter_mut().enumerate().for_each(|(index, item)| work(index, item)),
    }
}

/// One point of a convergence curve.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Improvement {
    pub iteration: u64,
    /// The goal's cost.
    pub cost: f64,
}

#[derive(Debug, Clone, Default)]
pub struct Run {
    /// The best plan that passed the checker and keeps the goal's limits.
    pub best: Option<(Routes, Scores)>,
    pub iterations: u64,
    pub last_improvement: Option<Improvement>,
}

/// Keeps a run's best plan. Nothing gets in but through the checker.
pub(crate) struct Recorder<'a> {
    problem: &'a Problem,
    goal: &'a Goal,
    budget: &'a Budget,
    progress: &'a dyn Fn(Improvement),
    pub run: Run,
}

impl<'a> Recorder<'a> {
    pub fn new(problem: &'a Problem, goal: &'a Goal, budget: &'a Budget, progress: &'a dyn Fn(Improvement)) -> Self {
        Self { problem, goal, budget, progress, run: Run::default() }
    }

    /// Among plans of equal cost, the one with less fuel is better.
    pub fn is_better(&self, scores: &Scores) -> bool {
        self.goal.admits(scores) && self.run.best.as_ref().is_none_or(|(_, best)| beats(self.goal, scores, best))
    }

    /// Takes routes whose start times are yet to be set.
    pub fn offer(&mut self, mut routes: Routes) {
        let scores = self.problem.schedule(&mut routes).ok().and_then(|()| self.problem.score_if_valid(&routes));
        if let Some(scores) = scores.filter(|scores| self.is_better(scores)) {
            let improvement = Improvement { iteration: self.run.iterations, cost: self.goal.cost(&scores) };
            (self.run.best, self.run.last_improvement) = (Some((routes, scores)), Some(improvement));
            (self.progress)(improvement);
        }
    }

    pub fn is_over(&self, iterations: u64) -> bool {
        let idle = self.run.iterations - self.run.last_improvement.map_or(0, |last| last.iteration);
        self.run.iterations >= iterations
            || self.budget.stagnation.is_some_and(|limit| idle >= limit)
            || self.budget.stop.is_due()
    }
}

pub(crate) fn beats(goal: &Goal, scores: &Scores, other: &Scores) -> bool {
    let gain = goal.cost(other) - goal.cost(scores);
    gain > 1e-9 || (gain > -1e-9 && scores.fuel_kg < other.fuel_kg - 1e-6)
}
