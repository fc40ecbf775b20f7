use crate::{ByCriterion, Compromise, Criterion, Scores};

/// What one search minimises.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Aim {
    /// A sum of each [`Scores::cost`] times a weight that is not negative.
    Weighted(ByCriterion<f64>),
    /// The aggregate (49), negated.
    Compromise(Compromise),
}

/// One search's task: a cost to minimise over the plans whose scores keep within limits.
///
/// Every objective, payoff step and Pareto point is a goal, so every method serves them all.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Goal {
    pub aim: Aim,
    /// The greatest admitted [`Scores::cost`]; infinite where there is no limit.
    pub limits: ByCriterion<f64>,
}

impl Goal {
    fn unlimited(aim: Aim) -> Self {
        Self { aim, limits: ByCriterion::from_fn(|_| f64::INFINITY) }
    }

    pub fn weighted(weight: impl FnMut(Criterion) -> f64) -> Self {
        Self::unlimited(Aim::Weighted(ByCriterion::from_fn(weight)))
    }

    /// Every plan costs nothing.
    pub fn any_plan() -> Self {
        Self::weighted(|_| 0.0)
    }

    pub fn single(criterion: Criterion) -> Self {
        Self::weighted(|other| f64::from(other == criterion))
    }

    /// The compromise, which admits no plan worse than a nadir.
    pub fn compromise(compromise: Compromise) -> Self {
        Self::unlimited(Aim::Compromise(compromise)).no_worse_than(&compromise.nadir)
    }

    /// The same limits, with one criterion as the cost.
    #[must_use]
    pub fn aiming_at(self, criterion: Criterion) -> Self {
        Self { aim: Self::single(criterion).aim, ..self }
    }

    /// Also demands a score at least as good as `score`, give or take rounding.
    #[must_use]
    pub fn keeping(mut self, criterion: Criterion, score: f64) -> Self {
        let limit = &mut self.limits[criterion];
        *limit = limit.min(criterion.sign() * score + criterion.noise(score));
        self
    }

    #[must_use]
    pub fn no_worse_than(self, scores: &Scores) -> Self {
        Criterion::ALL.into_iter().fold(self, |goal, criterion| goal.keeping(criterion, scores.get(criterion)))
    }

    #[inline]
    pub fn cost(&self, scores: &Scores) -> f64 {
        match &self.aim {
            Aim::Weighted(weights) => Criterion::ALL.into_iter().map(|each| weights[each] * scores.cost(each)).sum(),
            Aim::Compromise(compromise) => -compromise.value(scores),
        }
    }

    #[inline]
    pub fn admits(&self, scores: &Scores) -> bool {
        Criterion::ALL.into_iter().all(|criterion| scores.cost(criterion) <= self.limits[criterion])
    }

    /// Whether every plan that `other` admits is admitted here.
    pub fn admits_all_of(&self, other: &Self) -> bool {
        Criterion::ALL.into_iter().all(|criterion| self.limits[criterion] >= other.limits[criterion])
    }

    /// Whether the cost is this criterion and nothing else.
    pub fn aims_at(&self, criterion: Criterion) -> bool {
        self.aim == Self::single(criterion).aim
    }

    /// Whether the criterion enters the cost.
    pub fn values(&self, criterion: Criterion) -> bool {
        match &self.aim {
            Aim::Weighted(weights) => weights[criterion] != 0.0,
            Aim::Compromise(compromise) => compromise.span(criterion).is_some(),
        }
    }

    /// Whether the criterion enters the cost or a limit that can bind.
    pub fn involves(&self, criterion: Criterion) -> bool {
        // No plan has a negative buffer.
        let idle_from = if criterion == Criterion::Buffer { 0.0 } else { f64::INFINITY };
        self.values(criterion) || self.limits[criterion] < idle_from
    }
}
