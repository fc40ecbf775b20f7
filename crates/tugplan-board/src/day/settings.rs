use std::time::Duration;

use serde::{Deserialize, Serialize};
use tugplan_core::{Objective, Parameters, Rules};
use tugplan_planner::Options;

use crate::refusal::Refusal;

const MAX_SEARCH_SECONDS: u32 = 3600;

/// How a day is planned.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub objective: Objective,
    pub rules: Rules,
    pub parameters: Parameters,
    pub search_seconds: u32,
}

impl Default for Settings {
    /// Least fuel under `--rules practice`.
    fn default() -> Self {
        let Options { rules, parameters, .. } = Options::practice();
        Self { objective: Objective::Fuel, rules, parameters, search_seconds: 60 }
    }
}

impl Settings {
    pub fn options(&self) -> Result<Options, Refusal> {
        if !(1..=MAX_SEARCH_SECONDS).contains(&self.search_seconds) {
            return Err(Refusal::bad(format!("A search may last from 1 to {MAX_SEARCH_SECONDS} seconds.")));
        }
        if !self.rules.sync || !self.rules.first_leg {
            return Err(Refusal::bad("The board needs plans that can be sailed: sync and first leg must be on."));
        }
        let mut options = Options::default();
        options.objective = self.objective;
        options.rules = self.rules;
        options.parameters = self.parameters;
        options.keep_fairness = true;
        options.time_limit = Duration::from_secs(self.search_seconds.into());
        options.validate().map_err(|error| Refusal::bad(error.to_string()))?;
        Ok(options)
    }
}
