//! A goal as the heuristics feel it: with a slope everywhere, and in units of a typical job.

use rand::RngExt;
use tugplan_core::{Aim, Criterion, Goal, Problem, Scores};

use crate::Random;

/// The weight of fuel where the goal ignores it, so that equal plans differ in the right direction.
const TIE_BREAK: f64 = 1e-3;

/// What one unit of fuel, of buffer and of makespan is worth in a choice between tugs.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Prices {
    pub fuel: f64,
    pub buffer: f64,
    pub makespan: f64,
}

#[derive(Debug, Clone)]
pub(crate) struct Guidance {
    goal: Goal,
    /// How much one job's choice of tug changes each score.
    typical: [f64; 3],
    /// The goal's mean slope in each score.
    slopes: [f64; 3],
    /// The goal's cost of one typical job.
    unit: f64,
    /// No plan ends earlier.
    pub makespan_floor: f64,
}

impl Guidance {
    pub fn new(problem: &Problem, goal: &Goal) -> Self {
        let mean = |values: &mut dyn ExactSizeIterator<Item = f64>| {
            let count = values.len().max(1) as f64;
            values.sum::<f64>() / count
        };
        let (tasks, sample) = (problem.tasks.len(), problem.tasks.len().min(20));
        let minutes =
            mean(&mut (0..tasks * sample).map(|pair| problem.direct(pair / sample, pair % sample * tasks / sample)));
        let leg_fuel = minutes * mean(&mut problem.tugs().iter().map(|tug| tug.sailing_kg_per_min));
        let typical = [if leg_fuel > 0.0 { leg_fuel } else { 1.0 }, 300.0, 30.0];
        let slopes = match goal.aim {
            Aim::Weighted(weights) => Criterion::ALL.map(|criterion| weights[criterion]),
            Aim::Compromise(compromise) => Criterion::ALL.map(|criterion| {
                let weight = compromise.psi / 2.0 + (1.0 - compromise.psi) * compromise.theta[criterion as usize];
                compromise.span(criterion).map_or(0.0, |span| weight / span)
            }),
        };
        let unit = slopes.iter().zip(typical).map(|(slope, typical)| slope * typical).fold(0.0, f64::max);
        let makespan_floor = problem.tasks.iter().map(|task| task.earliest + task.service).fold(0.0, f64::max);
        Self { goal: *goal, typical, slopes, unit: if unit > 0.0 { unit } else { 1.0 }, makespan_floor }
    }

    /// The goal's cost in typical jobs. Past a nadir the memberships go on falling.
    pub fn energy(&self, scores: &Scores) -> f64 {
        let cost = match self.goal.aim {
            Aim::Weighted(_) => self.goal.cost(scores),
            Aim::Compromise(compromise) => {
                let beyond = |index: usize| {
                    self.slopes[index] * (scores.costs()[index] - compromise.nadir.costs()[index]).max(0.0)
                };
                self.goal.cost(scores) + (0..3).map(beyond).sum::<f64>()
            }
        };
        cost / self.unit + self.tie_break() * scores.fuel_kg
    }

    fn tie_break(&self) -> f64 {
        if self.slopes[0] == 0.0 { TIE_BREAK / self.typical[0] } else { 0.0 }
    }

    /// How far the scores are past the goal's limits, in typical jobs.
    pub fn excess(&self, scores: &Scores) -> f64 {
        let past =
            |index: usize| (scores.costs()[index] - self.goal.limits[Criterion::ALL[index]]) / self.typical[index];
        (0..3).map(past).filter(|&past| past > 0.0).map(|past| past + 0.05).sum()
    }

    fn prices_with(&self, mut factor: impl FnMut() -> f64) -> Prices {
        let is_mixed = Criterion::ALL.into_iter().filter(|&criterion| self.goal.involves(criterion)).count() > 1;
        let [fuel, buffer, makespan] = Criterion::ALL.map(|criterion| {
            let index = criterion as usize;
            match self.slopes[index] / self.unit {
                slope if slope > 0.0 && is_mixed && criterion != Criterion::Fuel => slope * factor(),
                slope if slope > 0.0 => slope,
                _ if self.goal.involves(criterion) && criterion != Criterion::Makespan => {
                    2.0 * factor().powi(2) / self.typical[index]
                }
                _ => 0.0,
            }
        });
        Prices { fuel: fuel + self.tie_break(), buffer, makespan }
    }

    pub fn prices(&self) -> Prices {
        self.prices_with(|| 1.0)
    }

    /// Prices that vary from call to call, as no one set suits a goal with limits or a least membership.
    pub fn shaken_prices(&self, random: &mut Random) -> Prices {
        self.prices_with(|| random.random_range(-1.0..1.0_f64).exp())
    }
}
