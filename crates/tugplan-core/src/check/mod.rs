//! The checker: scores any routes and lists every rule that they break.
//!
//! It works from the instance's kilometres and shares no code with a formulation or a heuristic.

mod breaks;
mod crews;
mod fleet;
mod score;
mod timing;
mod waits;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Instance, Job, Parameters, Routes, Rules, Scores, TaskId, TugId, json};

/// The minutes by which a time may miss its limit.
pub const TOLERANCE_MIN: f64 = 1e-6;

/// A plan's scores and every rule that it breaks.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether the plan keeps every rule.
    pub valid: bool,
    /// Its scores, from the start times as given.
    pub scores: Scores,
    /// The broken rules.
    pub violations: Vec<Violation>,
}

impl Verdict {
    /// What `tugplan check --json` prints.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

/// One broken rule.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Violation {
    /// Which rule.
    pub rule: Rule,
    /// The tug that breaks it, if it is one tug.
    pub tug: Option<String>,
    /// The task at which it is broken, if it is one task.
    pub task: Option<String>,
    /// By how much, in the unit that [`Rule`] gives.
    pub amount: f64,
    /// All of that as a sentence.
    pub message: String,
}

/// The rules that a plan can break, each with the unit of its amount.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Rule {
    /// A tug cannot reach a job in time from the one before. Minutes.
    Sequence,
    /// A tug cannot reach its first job in time from its base. Minutes.
    FirstLeg,
    /// A tug does not sail to a base after its last job. Always 1.
    EndAtBase,
    /// A tug serves a task twice. Always 1.
    RepeatedTask,
    /// A job starts, or a dynamic one ends, outside its window. Minutes.
    Window,
    /// The fuzzy settings leave a task no service time. Minutes.
    Service,
    /// A job lies outside its tug's hours. Minutes.
    Availability,
    /// The tugs of a task do not start together. Minutes.
    Sync,
    /// A task has too few tugs. Tugs.
    Crew,
    /// A task's tugs are too weak. Horsepower short of the total that would do.
    CrewPower,
    /// A task has more tugs than the dispatcher's optimum. Tugs.
    MinimalCrew,
    /// A tug has too many jobs or too few. Jobs.
    Fairness,
    /// A dynamic task has more buffer than (59) allows. Minutes.
    BufferCap,
    /// A tug sails straight to a task although it has time to go to a base. Minutes of waiting over the limit.
    MaxWait,
    /// Too many tugs have a job. Tugs.
    MaxTugs,
    /// A crew would fit without one of its tugs. Always 1.
    LeanCrew,
    /// A tug lacks a tag that its task needs. Always 1.
    Tags,
    /// A tug that a task requires is not in its crew. Always 1.
    WithTugs,
    /// A tug serves a task that bars it. Always 1.
    WithoutTugs,
    /// A crew's power adds up to too little. Horsepower.
    TotalPower,
    /// A tug's route has no place for one of its breaks. The break's minutes.
    Break,
}

impl std::fmt::Display for Rule {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// Checks routes that have an entry for each of the instance's tugs.
pub fn check(instance: &Instance, rules: Rules, parameters: &Parameters, routes: &Routes) -> Verdict {
    check_served(instance, rules, parameters, routes, &[])
}

/// As [`check`], for a day without those of the `unserved` tasks that indeed have no tug.
pub fn check_served(
    instance: &Instance,
    rules: Rules,
    parameters: &Parameters,
    routes: &Routes,
    unserved: &[TaskId],
) -> Verdict {
    let mut crews = vec![Vec::new(); instance.tasks().len()];
    for (tug, jobs) in routes.iter().enumerate() {
        for job in jobs {
            crews[job.task].push((tug, job.start));
        }
    }
    let mut is_counted = vec![true; crews.len()];
    for &task in unserved {
        is_counted[task] = !crews[task].is_empty();
    }
    let services = instance.tasks().iter().map(|task| task.shortest_service(parameters)).collect();
    let day = Day { instance, rules, parameters, routes, services, crews, is_counted };
    let families = [timing::violations, waits::violations, breaks::violations, crews::violations, fleet::violations];
    let mut violations: Vec<Violation> = families.into_iter().flat_map(|family| family(&day)).collect();
    // What a replan has settled is past, and no plan can undo it.
    for settled in instance.spec().tasks.iter().filter(|task| task.is_settled) {
        violations
            .retain(|violation| violation.task.as_ref() != Some(&settled.id) || violation.rule == Rule::EndAtBase);
    }
    Verdict { valid: violations.is_empty(), scores: score::scores(&day), violations }
}

/// As [`check_served`], where each task that is left unserved is a broken rule too.
pub fn check_in_full(
    instance: &Instance,
    rules: Rules,
    parameters: &Parameters,
    routes: &Routes,
    unserved: &[TaskId],
) -> Verdict {
    let mut verdict = check_served(instance, rules, parameters, routes, unserved);
    let is_left = |index: &TaskId| unserved.contains(index) && routes.iter().flatten().all(|job| job.task != *index);
    for task in (0..instance.tasks().len()).filter(is_left).map(|index| &instance.tasks()[index]) {
        verdict.valid = false;
        verdict.violations.push(Violation {
            rule: Rule::Crew,
            tug: None,
            task: Some(task.id.clone()),
            amount: task.need.tugs as f64,
            message: format!("task {} needs {} but is left unserved", task.id, task.need),
        });
    }
    verdict
}

struct Day<'a> {
    instance: &'a Instance,
    rules: Rules,
    parameters: &'a Parameters,
    routes: &'a Routes,
    services: Vec<f64>,
    /// For each task, its tugs and their starts.
    crews: Vec<Vec<(TugId, f64)>>,
    /// For each task, whether the plan claims to serve it.
    is_counted: Vec<bool>,
}

impl Day<'_> {
    fn end(&self, job: &Job) -> f64 {
        job.start + self.services[job.task]
    }

    /// The minutes that a tug sails to reach a job from the one before, or from its own base.
    fn approach(&self, tug: TugId, position: usize) -> f64 {
        let (km, task) = (self.instance.km(), self.routes[tug][position].task);
        self.instance.sailing_minutes(match position.checked_sub(1).map(|before| self.routes[tug][before]) {
            None => km.base_to_start[self.instance.tugs()[tug].base][task],
            Some(Job { task: before, then_base: None, .. }) => km.end_to_start[before][task],
            Some(Job { task: before, then_base: Some(base), .. }) => {
                km.base_to_end[base][before] + km.base_to_start[base][task]
            }
        })
    }

    /// `what` completes a sentence whose subject is the tug, else the task, else the plan.
    fn violation(&self, rule: Rule, tug: Option<TugId>, task: Option<TaskId>, amount: f64, what: String) -> Violation {
        let tug = tug.map(|tug| self.instance.tugs()[tug].id.clone());
        let task = task.map(|task| self.instance.tasks()[task].id.clone());
        let message = match (&tug, &task) {
            (Some(tug), Some(task)) => format!("tug {tug} on task {task} {what}"),
            (Some(tug), None) => format!("tug {tug} {what}"),
            (None, Some(task)) => format!("task {task} {what}"),
            (None, None) => format!("the plan {what}"),
        };
        Violation { rule, tug, task, amount, message }
    }
}
