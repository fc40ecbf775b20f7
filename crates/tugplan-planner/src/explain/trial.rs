//! Tries a changed problem for any plan at all.

use tugplan_core::{Goal, Problem, Routes, Stop};

use crate::optimiser::Optimiser;
use crate::{Error, Formulation, Options};

pub(super) enum Tried {
    Plan(Routes),
    NoPlan,
    /// The time ran out.
    Unsettled,
}

pub(super) struct Trial {
    options: Options,
}

impl Trial {
    /// Nobody hears of a trial's progress or plans, which are not those of the user's day.
    pub fn new(options: &Options) -> Self {
        let Options { threads, seed, .. } = *options;
        Self { options: Options { threads, seed, interrupt: options.interrupt.clone(), ..Options::default() } }
    }

    /// For problems with the buffer cap, which is a row of M3.
    pub fn on_m3(options: &Options) -> Self {
        Self { options: Options { formulation: Formulation::M3, ..Self::new(options).options } }
    }

    pub fn run(&self, problem: &Problem, stop: &Stop) -> Result<Tried, Error> {
        let found = match Optimiser::new(problem, &self.options)?.optimise("any plan", Goal::any_plan(), stop) {
            Ok(found) => found,
            // The proof that is being explained still stands.
            Err(Error::Solver(_)) => return Ok(Tried::Unsettled),
            Err(error) => return Err(error),
        };
        Ok(match found.best {
            Some(best) => Tried::Plan(best.routes),
            None if found.is_closed(0.0) => Tried::NoPlan,
            None => Tried::Unsettled,
        })
    }
}
