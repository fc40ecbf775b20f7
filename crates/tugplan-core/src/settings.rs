use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::InputError;
use crate::error::in_range;

/// The switches between plans that can be sailed and the paper's model as printed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rules {
    /// All tugs of a task start together.
    pub sync: bool,
    /// A tug needs time to reach its first task.
    pub first_leg: bool,
    /// Each task gets the least number of this fleet's tugs that meets its crew rule.
    pub minimal_crew: bool,
    /// Equation (59): a dynamic task's buffer is at most its window times the size of the fleet.
    pub buffer_cap: bool,
}

impl Rules {
    /// Sync, first leg and minimal crew on: plans that can be sailed. The default.
    pub const PORT: Self = Self { sync: true, first_leg: true, minimal_crew: true, buffer_cap: false };
    /// Every switch off: the paper's M3 as printed.
    pub const PAPER: Self = Self { sync: false, first_leg: false, minimal_crew: false, buffer_cap: false };

    /// The eight mixes of sync, first leg and minimal crew.
    #[doc(hidden)]
    pub fn mixes() -> [Self; 8] {
        std::array::from_fn(|bits| Self {
            sync: bits & 1 != 0,
            first_leg: bits & 2 != 0,
            minimal_crew: bits & 4 != 0,
            buffer_cap: false,
        })
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self::PORT
    }
}

impl std::fmt::Display for Rules {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let on = |switch| if switch { "on" } else { "off" };
        match (Self { buffer_cap: false, ..*self }) {
            Self::PORT => f.write_str("port rules")?,
            Self::PAPER => f.write_str("paper rules")?,
            _ => write!(
                f,
                "sync {}, first leg {}, minimal crew {}",
                on(self.sync),
                on(self.first_leg),
                on(self.minimal_crew)
            )?,
        }
        if self.buffer_cap { f.write_str(" with the buffer cap (59)") } else { Ok(()) }
    }
}

/// The model's coefficients, each between 0 and 1.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Parameters {
    /// Confidence that a job's planned time covers its service.
    pub alpha: f64,
    /// Confidence that the planned time stays within service plus the tolerated delay.
    pub beta: f64,
    /// Optimism of the Me measure: 0 is necessity, 1 is possibility.
    pub lambda: f64,
    /// How far a tug's share of all jobs may stray from the even share; 0 demands the even count at least.
    pub fairness: f64,
    /// The compromise's weight on its least membership.
    pub psi: f64,
    /// The compromise's weights on fuel, buffer and makespan; they sum to 1.
    pub theta: [f64; 3],
}

impl Default for Parameters {
    fn default() -> Self {
        Self { alpha: 0.5, beta: 0.5, lambda: 0.5, fairness: 0.5, psi: 0.5, theta: [0.5, 0.2, 0.3] }
    }
}

impl Parameters {
    /// Names the first coefficient that is out of range.
    pub fn validate(&self) -> Result<(), InputError> {
        let Self { alpha, beta, lambda, fairness, psi, theta } = *self;
        let named = [("alpha", alpha), ("beta", beta), ("lambda", lambda), ("fairness", fairness), ("psi", psi)];
        for (name, value) in named.into_iter().chain(theta.map(|weight| ("theta", weight))) {
            in_range(value, 0.0, 1.0, || name.to_owned())?;
        }
        let sum: f64 = theta.iter().sum();
        if (sum - 1.0).abs() > 1.1e-6 {
            return Err(InputError::new("theta", format!("the weights must sum to 1, but sum to {}", sum as f32)));
        }
        Ok(())
    }
}
