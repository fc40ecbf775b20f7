//! The payoff table, memberships and their aggregate, (44)-(51).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::in_range;
use crate::{Criterion, InputError, Parameters, Scores};

/// The scores of the best plan for each objective, ties broken by fuel, buffer and makespan in turn.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Payoff {
    /// The scores of the plan with the least fuel.
    pub fuel: Scores,
    /// The scores of the plan with the most buffer.
    pub buffer: Scores,
    /// The scores of the plan that ends first.
    pub makespan: Scores,
}

impl Payoff {
    #[doc(hidden)]
    pub fn from_rows([fuel, buffer, makespan]: [Scores; 3]) -> Self {
        Self { fuel, buffer, makespan }
    }

    #[doc(hidden)]
    pub fn rows(&self) -> [Scores; 3] {
        [self.fuel, self.buffer, self.makespan]
    }

    /// The best of each column.
    pub fn ideal(&self) -> Scores {
        self.columns(f64::min)
    }

    /// The worst of each column.
    pub fn nadir(&self) -> Scores {
        self.columns(f64::max)
    }

    fn columns(&self, pick: fn(f64, f64) -> f64) -> Scores {
        let [a, b, c] = self.rows().map(|row| row.costs());
        Scores::from_costs(std::array::from_fn(|column| pick(pick(a[column], b[column]), c[column])))
    }
}

/// How well a plan meets each objective: 0 at the nadir, 1 at the ideal.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Memberships {
    /// (44).
    pub fuel: f64,
    /// (45).
    pub buffer: f64,
    /// (46).
    pub makespan: f64,
}

/// Everything that turns three scores into the one value (49).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Compromise {
    pub ideal: Scores,
    pub nadir: Scores,
    pub psi: f64,
    pub theta: [f64; 3],
}

impl Compromise {
    pub fn from_payoff(payoff: &Payoff, parameters: &Parameters) -> Self {
        Self { ideal: payoff.ideal(), nadir: payoff.nadir(), psi: parameters.psi, theta: parameters.theta }
    }

    /// From ideals and nadirs that a user supplies.
    pub fn new(ideal: Scores, nadir: Scores, parameters: &Parameters) -> Result<Self, InputError> {
        for criterion in Criterion::ALL {
            let name = criterion.name();
            let best = in_range(ideal.get(criterion), 0.0, 1e15, || format!("ideal {name}"))?;
            let worst = in_range(nadir.get(criterion), 0.0, 1e15, || format!("nadir {name}"))?;
            if criterion.sign() * (best - worst) > 0.0 {
                return Err(InputError::new(
                    format!("ideal {name}"),
                    format!("{best} is worse than its nadir, {worst}"),
                ));
            }
        }
        Ok(Self { ideal, nadir, psi: parameters.psi, theta: parameters.theta })
    }

    /// The distance from ideal to nadir; `None` where they are equal, which makes the membership 1.
    pub fn span(&self, criterion: Criterion) -> Option<f64> {
        let nadir = self.nadir.get(criterion);
        Some((nadir - self.ideal.get(criterion)).abs()).filter(|&span| span > 2.0 * criterion.noise(nadir))
    }

    fn degrees(&self, scores: &Scores) -> [f64; 3] {
        Criterion::ALL.map(|criterion| {
            let lead = criterion.sign() * (self.nadir.get(criterion) - scores.get(criterion));
            self.span(criterion).map_or(1.0, |span| (lead / span).clamp(0.0, 1.0) + 0.0)
        })
    }

    pub fn memberships(&self, scores: &Scores) -> Memberships {
        let [fuel, buffer, makespan] = self.degrees(scores);
        Memberships { fuel, buffer, makespan }
    }

    /// The aggregate (49). Whether the scores are admitted at all is [`crate::Goal::admits`].
    pub fn value(&self, scores: &Scores) -> f64 {
        let degrees = self.degrees(scores);
        let least = degrees.into_iter().fold(1.0, f64::min);
        let weighted: f64 = degrees.iter().zip(self.theta).map(|(degree, weight)| degree * weight).sum();
        self.psi * least + (1.0 - self.psi) * weighted
    }
}
