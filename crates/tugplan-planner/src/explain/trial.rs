//! Tries a changed problem for any plan at all.

use tugplan_core::{Criterion, Goal, Problem, Routes, Stop};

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

    /// The quickest way to a proof that there is no plan.
    pub fn run(&self, problem: &Problem, stop: &Stop) -> Result<Tried, Error> {
        tried(problem, Goal::any_plan(), &self.options, stop)
    }

    /// Where a plan is hoped for. Fuel leads the search to one much sooner than no cost at all, and the first one ends it.
    pub fn seek(&self, problem: &Problem, stop: &Stop) -> Result<Tried, Error> {
        tried(problem, Goal::single(Criterion::Fuel), &Options { gap: 1.0, ..self.options.clone() }, stop)
    }
}

fn tried(problem: &Problem, goal: Goal, options: &Options, stop: &Stop) -> Result<Tried, Error> {
    let found = match Optimiser::new(problem, options)?.optimise("any plan", goal, stop) {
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
