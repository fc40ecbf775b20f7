use crate::scores::score_noise;
use crate::{Compromise, Criterion, Scores};

/// What one search minimises.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Aim {
    /// A sum of [`Scores::costs`] with weights that are not negative.
    Weighted([f64; 3]),
    /// The aggregate (49), negated.
    Compromise(Compromise),
}

/// One search's task: a cost to minimise over the plans whose scores keep within limits.
///
/// Every objective, payoff step and Pareto point is a goal, so every method serves them all.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Goal {
    pub aim: Aim,
    /// The greatest admitted [`Scores::costs`]; infinite where there is no limit.
    pub limits: [f64; 3],
}

impl Goal {
    pub fn weighted(weights: [f64; 3]) -> Self {
        Self { aim: Aim::Weighted(weights), limits: [f64::INFINITY; 3] }
    }

    pub fn single(criterion: Criterion) -> Self {
        Self::weighted(Criterion::ALL.map(|other| f64::from(other == criterion)))
    }

    /// The compromise, which admits no plan worse than a nadir.
    pub fn compromise(compromise: Compromise) -> Self {
        Self { aim: Aim::Compromise(compromise), limits: [f64::INFINITY; 3] }.no_worse_than(&compromise.nadir)
    }

    /// Also demands a score at least as good as `score`, give or take rounding.
    #[must_use]
    pub fn keeping(mut self, criterion: Criterion, score: f64) -> Self {
        let limit = &mut self.limits[criterion as usize];
        *limit = limit.min(criterion.sign() * score + score_noise(score));
        self
    }

    #[must_use]
    pub fn no_worse_than(self, scores: &Scores) -> Self {
        Criterion::ALL.into_iter().fold(self, |goal, criterion| goal.keeping(criterion, scores.get(criterion)))
    }

    pub fn cost(&self, scores: &Scores) -> f64 {
        match &self.aim {
            Aim::Weighted(weights) => weights.iter().zip(scores.costs()).map(|(weight, cost)| weight * cost).sum(),
            Aim::Compromise(compromise) => -compromise.value(scores),
        }
    }

    pub fn admits(&self, scores: &Scores) -> bool {
        scores.costs().into_iter().zip(self.limits).all(|(cost, limit)| cost <= limit)
    }

    /// Whether the criterion enters the cost.
    pub fn values(&self, criterion: Criterion) -> bool {
        match &self.aim {
            Aim::Weighted(weights) => weights[criterion as usize] != 0.0,
            Aim::Compromise(compromise) => compromise.span(criterion).is_some(),
        }
    }

    /// Whether the criterion enters the cost or a limit that can bind.
    pub fn involves(&self, criterion: Criterion) -> bool {
        // No plan has a negative buffer.
        let idle_from = if criterion == Criterion::Buffer { 0.0 } else { f64::INFINITY };
        self.values(criterion) || self.limits[criterion as usize] < idle_from
    }
}
