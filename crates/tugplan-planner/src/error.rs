use tugplan_core::InputError;
use tugplan_milp::SolverError;
use tugplan_model::ModelError;

/// Why a call gave no answer. A day without a plan is an answer, not an error.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A bad instance, plan, solution file or option.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The options ask for something that this build, this method or a model of this size cannot do.
    #[error("{0}")]
    Unsupported(String),
    /// The call needs a plan to build on, and the day has none or none was found in time.
    #[error("{0}")]
    NoPlan(String),
    /// A solver failed.
    #[error("{0}")]
    Solver(String),
}

// Not a `From`, which would make these crates' types a part of the public interface.
impl Error {
    pub(crate) fn from_model(error: ModelError) -> Self {
        match error {
            ModelError::TooLarge(_) | ModelError::Refused(_) | ModelError::Solver(SolverError::NoCbc) => {
                Self::Unsupported(error.to_string())
            }
            ModelError::Stopped | ModelError::Solver(_) => Self::Solver(error.to_string()),
        }
    }
}
