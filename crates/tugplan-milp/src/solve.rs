//! One call for either solver.

use std::borrow::Cow;
use std::sync::Arc;

use crate::Model;

/// The seconds that a search has left: zero once it must stop, infinite without a limit.
pub type Clock = Arc<dyn Fn() -> f64 + Send + Sync>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Backend {
    Highs,
    Cbc,
}

impl Backend {
    /// An error if this build lacks the solver.
    pub fn require(self) -> Result<(), SolverError> {
        if self == Self::Cbc && !cfg!(all(feature = "cbc", unix)) { Err(SolverError::NoCbc) } else { Ok(()) }
    }
}

#[derive(Clone)]
pub struct Settings {
    pub clock: Clock,
    /// The relative gap at which the search may end.
    pub gap: f64,
    pub threads: usize,
    pub seed: u64,
    /// Trades speed for safety: less leakage through big-M rows, no presolve in HiGHS, no start in CBC.
    pub strict: bool,
    /// The solver sees the costs times this, as its tolerances are absolute. What it returns is in the model's own unit.
    pub cost_scale: f64,
}

/// What a solver knows so far.
#[derive(Debug, Clone, PartialEq)]
pub struct Outcome {
    /// The best solution.
    pub values: Option<Vec<f64>>,
    /// No solution costs less; infinite when there is none.
    pub bound: f64,
    /// The nodes so far, and the bound before the first of them, where the solver tells.
    pub nodes: Option<u64>,
    pub root_bound: Option<f64>,
}

impl Outcome {
    pub(crate) const NOTHING: Self = Self { values: None, bound: f64::NEG_INFINITY, nodes: None, root_bound: None };
    pub(crate) const INFEASIBLE: Self = Self { bound: f64::INFINITY, ..Self::NOTHING };
}

const HOW_TO_GET_CBC: &str = if cfg!(unix) {
    "install it (Debian: coinor-libcbc-dev and pkg-config) and build with `--features cbc`"
} else {
    "`--features cbc` adds it only on Linux and macOS"
};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SolverError {
    #[error("this build has no CBC; {HOW_TO_GET_CBC}")]
    NoCbc,
    #[error("the start values break {0}")]
    BadStart(String),
    #[error("{0}")]
    Failed(String),
}

/// Solves the model. `progress` hears the best cost and the bound now and then, where the solver tells them.
///
/// Solvers drop a start that breaks a row without a word, so here that is an error.
pub fn solve(
    model: &Model,
    backend: Backend,
    start: Option<&[f64]>,
    settings: &Settings,
    progress: &dyn Fn(Option<f64>, f64),
) -> Result<Outcome, SolverError> {
    if let Some(name) = start.and_then(|start| model.first_broken(start)) {
        return Err(SolverError::BadStart(name.to_string()));
    }
    let matrix = &model.matrix;
    if matrix.width() == 0 {
        let solved = Outcome { values: Some(Vec::new()), bound: matrix.offset, ..Outcome::NOTHING };
        return Ok(if model.first_broken(&[]).is_none() { solved } else { Outcome::INFEASIBLE });
    }
    if (settings.clock)() <= 0.0 {
        return Ok(Outcome::NOTHING);
    }
    let scale = settings.cost_scale;
    let matrix = if scale == 1.0 { Cow::Borrowed(matrix) } else { Cow::Owned(matrix.with_costs_times(scale)) };
    let unscaled = |cost: Option<f64>, bound: f64| progress(cost.map(|cost| cost / scale), bound / scale);
    let outcome = match backend {
        Backend::Highs => crate::highs::solve(&matrix, start, settings, &unscaled),
        #[cfg(all(feature = "cbc", unix))]
        Backend::Cbc => crate::cbc::solve(&matrix, start, settings),
        #[cfg(not(all(feature = "cbc", unix)))]
        Backend::Cbc => Err(SolverError::NoCbc),
    }?;
    Ok(Outcome { bound: outcome.bound / scale, root_bound: outcome.root_bound.map(|bound| bound / scale), ..outcome })
}

/// The optimum of the model without integrality, by HiGHS: infinite if it has none, and `None` if the time ran out.
pub fn solve_relaxation(model: &Model, settings: &Settings) -> Result<Option<f64>, SolverError> {
    let mut relaxed = Model::default();
    relaxed.matrix = model.matrix.clone();
    relaxed.matrix.integer.fill(false);
    relaxed.row_names.clone_from(&model.row_names);
    let bound = solve(&relaxed, Backend::Highs, None, settings, &|_, _| {})?.bound;
    Ok((bound > f64::NEG_INFINITY).then_some(bound))
}
