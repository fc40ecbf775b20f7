//! What the search knows about the day and never changes.

use tugplan_core::{Criterion, Goal, Problem, TaskId, Tug};

use crate::guidance::Guidance;
use crate::timeline::fair_counts;

const NEIGHBOURS: usize = 30;
const HOTTEST: f64 = 0.15;
const COLDEST: f64 = 0.005;

pub(super) struct Terrain<'a> {
    pub problem: &'a Problem,
    pub tugs: &'a [Tug],
    pub goal: &'a Goal,
    pub guidance: Guidance,
    /// Each task's latest start, within the goal's limit on makespan.
    pub latest: Vec<f64>,
    /// Minutes from each base to each task, by task.
    pub from_bases: Vec<Vec<f64>>,
    /// For each task, those that a tug could most easily do just before or after it, or in its place.
    pub neighbours: Vec<Vec<TaskId>>,
    /// The shortest sailing minutes from each task and then each base, to each task and then home. Single precision
    /// keeps the table small; it only sifts moves, which are then worked out exactly.
    shortest: Vec<f32>,
    /// The same the other way round, so that both are read in order.
    shortest_back: Vec<f32>,
    pub fair_counts: (usize, usize),
}

impl<'a> Terrain<'a> {
    pub fn new(problem: &'a Problem, goal: &'a Goal) -> Self {
        let tasks = || 0..problem.tasks.len();
        let (shortest, width) = (shortest(problem), problem.tasks.len() + 1);
        Self {
            problem,
            tugs: problem.tugs(),
            goal,
            guidance: Guidance::new(problem, goal),
            latest: problem
                .tasks
                .iter()
                .map(|task| task.latest.min(goal.limits[Criterion::Makespan] - task.service))
                .collect(),
            from_bases: tasks()
                .map(|task| (0..problem.base_count()).map(|base| problem.from_base(base, task)).collect())
                .collect(),
            neighbours: tasks().map(|task| neighbours(problem, task)).collect(),
            shortest_back: (0..width).flat_map(|to| shortest.iter().skip(to).step_by(width).copied()).collect(),
            shortest,
            fair_counts: fair_counts(problem),
        }
    }

    /// The minutes from a task, or past the tasks a base, to each task and last home.
    #[inline]
    pub fn shortest_from(&self, from: usize) -> &[f32] {
        let width = self.latest.len() + 1;
        &self.shortest[from * width..][..width]
    }

    /// The minutes to a task, or past the tasks home, from each task and then each base.
    #[inline]
    pub fn shortest_to(&self, to: usize) -> &[f32] {
        let height = self.latest.len() + self.problem.base_count();
        &self.shortest_back[to * height..][..height]
    }

    pub fn crew_size(&self, task: TaskId) -> usize {
        self.problem.tasks[task].least_crew.unwrap_or(0)
    }

    /// The annealing's temperature, in typical jobs, once a share of the search is done.
    pub fn temperature(&self, done: f64) -> f64 {
        HOTTEST * (COLDEST / HOTTEST).powf(done.min(1.0))
    }

    /// By how many jobs a count misses what fairness allows.
    pub fn unfairness(&self, jobs: usize) -> f64 {
        (self.fair_counts.0.saturating_sub(jobs) + jobs.saturating_sub(self.fair_counts.1)) as f64
    }
}

fn shortest(problem: &Problem) -> Vec<f32> {
    let tasks = || 0..problem.tasks.len();
    let from_task = |from| {
        tasks()
            .map(move |to| problem.direct(from, to).min(problem.through_best_base(from, to)))
            .chain([problem.home(from).1])
    };
    let from_base = |base| tasks().map(move |to| problem.from_base(base, to)).chain([0.0]);
    tasks()
        .flat_map(from_task)
        .chain((0..problem.base_count()).flat_map(from_base))
        .map(|minutes| minutes as f32)
        .collect()
}

fn neighbours(problem: &Problem, task: TaskId) -> Vec<TaskId> {
    let effort = |from: TaskId, to: TaskId| {
        let (first, second, minutes) = (&problem.tasks[from], &problem.tasks[to], problem.direct(from, to));
        let arrival = first.earliest + first.service + minutes;
        let (waiting, lateness) = ((second.earliest - arrival).max(0.0), (arrival - second.latest).max(0.0));
        minutes + 0.1 * waiting + 0.5 * lateness
    };
    let others = (0..problem.tasks.len()).filter(|&other| other != task);
    let mut ranked: Vec<(f64, TaskId)> =
        others.map(|other| (effort(task, other).min(effort(other, task)), other)).collect();
    ranked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    ranked.into_iter().take(NEIGHBOURS).map(|(_, other)| other).collect()
}
