use crate::{BaseId, TaskId};

/// One tug's part in one task.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Job {
    pub task: TaskId,
    pub start: f64,
    /// The base that the tug sails to afterwards; `None` where it sails straight to its next job.
    pub then_base: Option<BaseId>,
}

/// Each tug's jobs in order, indexed by [`crate::TugId`]. Every method returns this.
pub type Routes = Vec<Vec<Job>>;
