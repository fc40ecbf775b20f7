//! The checker: scores any routes and lists every rule that they break.
//!
//! It works from the instance's kilometres and shares no code with a formulation or a heuristic.

mod bill;
mod breaks;
mod crews;
mod fleet;
mod order;
mod score;
mod service;
mod timing;
mod voyage;
mod waits;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::voyage::Waters;
pub use self::voyage::{Call, Span, Voyage, Waypoint};
use crate::sailed::Doing;
use crate::{Bill, FleetState, Hire, Instance, Parameters, Routes, Rules, Scores, TaskId, Tug, TugId, TugState, json};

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
    /// What the plan's record of the past made the checker take on trust. With none, a strict check says the same.
    #[serde(default)]
    pub waived: Vec<Violation>,
    /// What it costs, where prices are given or cost is its objective.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bill: Option<Bill>,
}

impl Verdict {
    pub(crate) fn new(scores: Scores, bill: Option<Bill>, violations: Vec<Violation>) -> Self {
        Self { valid: violations.is_empty(), scores, violations, waived: Vec::new(), bill }
    }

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

impl Violation {
    /// `what` completes a sentence whose subject is the tug, else the task, else the plan.
    pub(crate) fn new(rule: Rule, tug: Option<&String>, task: Option<&String>, amount: f64, what: &str) -> Self {
        let message = match (tug, task) {
            (Some(tug), Some(task)) => format!("tug {tug} on task {task} {what}"),
            (Some(tug), None) => format!("tug {tug} {what}"),
            (None, Some(task)) => format!("task {task} {what}"),
            (None, None) => format!("the plan {what}"),
        };
        Self { rule, tug: tug.cloned(), task: task.cloned(), amount, message }
    }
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
    /// A task starts too soon or too late after one that it is linked to. Minutes.
    Order,
    /// A job ends after its tug's duty. Minutes.
    Duty,
    /// A tug sails to another base than its end base after its last job. Always 1.
    EndBase,
    /// A tug that has no full speed is to sail at it. Always 1.
    FullSpeed,
    /// A task is hired out although it has no price for that, or has a tug of ours. Always 1.
    Hire,
    /// A tug has less power than each tug of its task needs. Horsepower.
    EachPower,
    /// A tug has less pull than each tug of its task needs. Tonnes.
    EachPull,
    /// A crew's pull adds up to too little. Tonnes.
    TotalPull,
    /// A crew has more tugs than its task allows. Tugs.
    MostTugs,
    /// No tug of a crew has all the tags that one of them needs. Always 1.
    OneNeedsTags,
}

impl std::fmt::Display for Rule {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// What routes need not keep.
#[derive(Debug, Clone, Copy, Default)]
pub struct Leeway<'a> {
    /// These tasks may have no tug.
    pub unserved: &'a [TaskId],
    /// A task may start so many minutes after its window.
    pub late_min: f64,
}

/// Checks a whole day's routes, which have an entry for each of the instance's tugs.
pub fn check(instance: &Instance, rules: Rules, parameters: &Parameters, routes: &Routes) -> Verdict {
    check_from(instance, rules, parameters, &FleetState::morning(instance), routes, &[], Leeway::default())
}

/// Checks the routes that go on from a state of the fleet. The scores are the whole day's.
pub fn check_from(
    instance: &Instance,
    rules: Rules,
    parameters: &Parameters,
    state: &FleetState,
    routes: &Routes,
    hired: &[Hire],
    leeway: Leeway,
) -> Verdict {
    let record = Record { tugs: instance.tugs(), routes, hired, waypoints: &[], duties: &[] };
    let day = Day::new(instance, rules, parameters, state, record, leeway);
    Verdict::new(day.scores(), Some(day.bill()), day.violations())
}

/// What is to be checked.
pub(crate) struct Record<'a> {
    /// Those of the instance, and then the former ones.
    pub tugs: &'a [Tug],
    pub routes: &'a Routes,
    pub hired: &'a [Hire],
    pub waypoints: &'a [Vec<Waypoint>],
    pub duties: &'a [crate::sailed::Duty],
}

pub(crate) struct Day<'a> {
    instance: &'a Instance,
    rules: Rules,
    parameters: &'a Parameters,
    state: &'a FleetState,
    late_min: f64,
    services: Vec<f64>,
    /// Those of the instance's tugs, and then those of former ones, to which no rule applies.
    pub voyages: Vec<Voyage>,
    /// For each task, its tugs and their starts.
    crews: Vec<Vec<(TugId, f64)>>,
    /// For each task, whether these routes claim to serve it.
    is_counted: Vec<bool>,
    hired: &'a [Hire],
    /// For each task that has begun, is served or is hired, its start.
    starts: Vec<Option<f64>>,
}

impl<'a> Day<'a> {
    pub fn new(
        instance: &'a Instance,
        rules: Rules,
        parameters: &'a Parameters,
        state: &'a FleetState,
        Record { tugs, routes, hired, waypoints, duties }: Record<'a>,
        leeway: Leeway,
    ) -> Self {
        let services: Vec<f64> = instance.tasks().iter().map(|task| service::shortest(task, parameters)).collect();
        let waters = Waters { instance, rules, services: &services, duties };
        let voyage = |(index, tug): (TugId, &Tug)| {
            let (jobs, waypoints) = (&routes[index], waypoints.get(index).map_or(&[][..], Vec::as_slice));
            match state.tugs.get(index) {
                Some(state) => Voyage::new(waters, tug, state, jobs, waypoints),
                None => Voyage::new(waters, tug, &TugState::morning(tug), jobs, waypoints),
            }
        };
        let voyages = tugs.iter().enumerate().map(voyage).collect();
        let mut crews = vec![Vec::new(); instance.tasks().len()];
        let mut is_counted: Vec<bool> = state.starts.iter().map(Option::is_none).collect();
        for &task in leeway.unserved {
            is_counted[task] = false;
        }
        let mut starts = state.starts.clone();
        for hire in hired {
            is_counted[hire.task] = false;
            starts[hire.task] = Some(hire.start);
        }
        for (tug, jobs) in routes.iter().enumerate() {
            for job in jobs {
                starts[job.task] = Some(job.start.max(starts[job.task].unwrap_or(f64::MIN)));
                is_counted[job.task] = true;
                crews[job.task].extend((tug < instance.tugs().len()).then_some((tug, job.start)));
            }
        }
        Self {
            instance,
            rules,
            parameters,
            state,
            late_min: leeway.late_min,
            services,
            voyages,
            crews,
            is_counted,
            hired,
            starts,
        }
    }

    pub fn violations(&self) -> Vec<Violation> {
        let families = [
            timing::violations,
            order::violations,
            waits::violations,
            breaks::violations,
            crews::violations,
            fleet::violations,
        ];
        families.into_iter().flat_map(|family| family(self)).collect()
    }

    pub fn scores(&self) -> Scores {
        score::scores(self)
    }

    pub fn bill(&self) -> Bill {
        bill::bill(self)
    }

    /// A violation for each task that had the leeway to be left unserved, and is.
    pub fn left_unserved(&self) -> impl Iterator<Item = Violation> {
        (0..self.crews.len()).filter(|&task| !self.is_counted[task] && self.starts[task].is_none()).map(|task| {
            let need = self.instance.tasks()[task].need;
            self.violation(Rule::Crew, None, Some(task), need.tugs as f64, format!("needs {need} but is left unserved"))
        })
    }

    /// The tugs that the day's jobs have asked of today's fleet.
    pub fn asked(&self) -> usize {
        let counted = self.instance.tasks().iter().zip(&self.is_counted).filter(|(_, is_counted)| **is_counted);
        let waypoints = self.fleet().iter().flat_map(|voyage| &voyage.waypoints);
        let deleted = waypoints.filter(|(waypoint, _)| waypoint.position.doing == Doing::Job).count();
        let of_former_tugs = self.voyages[self.fleet().len()..].iter().map(|voyage| voyage.calls.len()).sum();
        (self.state.asked + deleted + counted.map(|(task, _)| task.need.tugs).sum::<usize>())
            .saturating_sub(of_former_tugs)
    }

    /// Those of the former tugs that have worked.
    pub fn former_tugs(&self) -> usize {
        self.voyages[self.fleet().len()..].iter().filter(|voyage| voyage.end.last_end.is_some()).count()
    }

    fn fleet(&self) -> &[Voyage] {
        &self.voyages[..self.instance.tugs().len()]
    }

    fn violation(&self, rule: Rule, tug: Option<TugId>, task: Option<TaskId>, amount: f64, what: String) -> Violation {
        let tug = tug.map(|tug| &self.instance.tugs()[tug].id);
        Violation::new(rule, tug, task.map(|task| &self.instance.tasks()[task].id), amount, &what)
    }
}
