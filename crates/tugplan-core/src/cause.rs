use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Instance, TaskId};

/// One reason why a day has no plan, with the tasks that it is about.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Cause {
    /// The sentence, as in the plan's `reasons`.
    pub reason: String,
    /// The ids of the tasks; empty where the reason is about the whole day.
    #[serde(default)]
    pub tasks: Vec<String>,
}

#[doc(hidden)]
impl Cause {
    pub fn of_the_day(reason: impl Into<String>) -> Self {
        Self { reason: reason.into(), tasks: Vec::new() }
    }

    pub fn of_tasks(reason: String, instance: &Instance, tasks: &[TaskId]) -> Self {
        Self { reason, tasks: tasks.iter().map(|&task| instance.tasks()[task].id.clone()).collect() }
    }
}
