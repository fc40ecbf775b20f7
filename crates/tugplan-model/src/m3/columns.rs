//! The paper's decision variables, (13) and (14), and the bounds that its big-Ms come from.

use good_lp::{Variable, VariableDefinition, variable};
use tugplan_core::{BaseId, Problem, TaskId, TugId};
use tugplan_milp::{Model, Name};

/// `None`, which is the paper's task 0 or base 0, and then each index.
pub(super) fn or_none(count: usize) -> impl Iterator<Item = Option<usize>> + Clone {
    std::iter::once(None).chain((0..count).map(Some))
}

/// The paper's number for a task or a base.
pub(super) fn number(index: Option<usize>) -> usize {
    index.map_or(0, |index| index + 1)
}

/// The end of the window, A + tau: no s exceeds it, by (8).
pub(super) fn closes(problem: &Problem, task: TaskId) -> f64 {
    let task = &problem.instance.tasks()[task];
    task.earliest + task.window
}

/// No y exceeds this, by (31).
pub(super) fn longest(problem: &Problem, task: TaskId) -> f64 {
    problem.tasks[task].longest_service.max(problem.tasks[task].service)
}

/// No s + y exceeds this, by (8), (10) and (31).
pub(super) fn latest_end(problem: &Problem, task: TaskId) -> f64 {
    closes(problem, task) + if problem.tasks[task].dynamic { 0.0 } else { longest(problem, task) }
}

pub(super) struct Columns {
    /// x, by tug, base, task and next task.
    legs: Vec<Variable>,
    bases: usize,
    tasks: usize,
    /// x', by tug and task.
    pub serves: Vec<Vec<Variable>>,
    /// s, by tug and task.
    pub start: Vec<Vec<Variable>>,
    /// y, by tug and task.
    pub service: Vec<Vec<Variable>>,
}

impl Columns {
    pub fn new(problem: &Problem, model: &mut Model) -> Self {
        let (tugs, bases, tasks) = (problem.tugs().len(), problem.base_count(), problem.tasks.len());
        let mut legs = Vec::new();
        for (tug, base) in (1..=tugs).flat_map(|tug| (0..=bases).map(move |base| (tug, base))) {
            for (from, to) in (0..=tasks).flat_map(|from| (0..=tasks).map(move |to| (from, to))) {
                legs.push(model.add_column(Name::new("x_k#_l#_i#_j#", [tug, base, from, to]), variable().binary()));
            }
        }
        let mut per_job = |pattern, definition: &dyn Fn(TaskId) -> VariableDefinition| {
            let mut column = |tug, task| model.add_column(Name::new(pattern, [tug + 1, task + 1]), definition(task));
            (0..tugs).map(|tug| (0..tasks).map(|task| column(tug, task)).collect()).collect()
        };
        let serves = per_job("xp_k#_i#", &|_| variable().binary());
        let start = per_job("s_k#_i#", &|task| variable().clamp(0, closes(problem, task)));
        let service = per_job("y_k#_i#", &|task| variable().clamp(0, longest(problem, task)));
        Self { legs, bases, tasks, serves, start, service }
    }

    /// Whether the tug goes from one task to the next through the base.
    pub fn leg(&self, tug: TugId, via: Option<BaseId>, from: Option<TaskId>, to: Option<TaskId>) -> Variable {
        let tasks = self.tasks + 1;
        self.legs[((tug * (self.bases + 1) + number(via)) * tasks + number(from)) * tasks + number(to)]
    }

    pub fn all(&self) -> impl Iterator<Item = Variable> {
        self.legs.iter().chain([&self.serves, &self.start, &self.service].into_iter().flatten().flatten()).copied()
    }
}
