//! The changes that would give a day a plan. Each one that applies is tried by itself.

use tugplan_core::{Problem, Routes, Stop, Waiver};

use super::FleetSize;
use super::trial::{Trial, Tried};
use crate::Error;

/// The share of the time left for one trial, while others are still to come.
const TRIAL_SHARE: f64 = 0.4;

/// A change to the rules or parameters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Remedy {
    AnyNumberOfTugs,
    LeanForMinimalCrew,
    AnyShareOfJobs,
    AnyWait,
    SpareTugs,
    ShortestServices,
    NoSync,
    NoFirstLeg,
}

/// The settings that a dispatcher may well change.
const SETTINGS: [Remedy; 5] =
    [Remedy::AnyNumberOfTugs, Remedy::LeanForMinimalCrew, Remedy::AnyShareOfJobs, Remedy::AnyWait, Remedy::SpareTugs];
/// These give a plan that may not be fit to sail.
const LAST_RESORTS: [Remedy; 3] = [Remedy::ShortestServices, Remedy::NoSync, Remedy::NoFirstLeg];

/// `None` where the remedies change nothing, or give rules that this day cannot have.
fn remedied(problem: &Problem, remedies: &[Remedy]) -> Option<Problem> {
    let (mut rules, mut parameters) = (problem.rules, problem.parameters);
    for remedy in remedies {
        match remedy {
            Remedy::AnyNumberOfTugs => rules.max_tugs = None,
            Remedy::LeanForMinimalCrew => {
                rules.lean_crew |= rules.minimal_crew;
                rules.minimal_crew = false;
            }
            Remedy::AnyShareOfJobs => parameters.fairness = 1.0,
            Remedy::AnyWait => rules.max_wait = None,
            Remedy::SpareTugs => {
                rules.minimal_crew = false;
                rules.lean_crew = false;
            }
            Remedy::ShortestServices => parameters.alpha = 0.0,
            Remedy::NoSync => rules.sync = false,
            Remedy::NoFirstLeg => rules.first_leg = false,
        }
    }
    let is_changed = rules != problem.rules || parameters != problem.parameters;
    let is_possible = rules.admit(&problem.instance).is_ok() && (problem.is_morning() || rules.sync && rules.first_leg);
    (is_changed && is_possible).then(|| problem.changed(&problem.instance, rules, parameters))
}

fn plan_with(problem: &Problem, remedies: &[Remedy], trial: &Trial, stop: &Stop) -> Result<Option<Routes>, Error> {
    let Some(changed) = remedied(problem, remedies) else { return Ok(None) };
    Ok(match trial.run(&changed, &stop.share(TRIAL_SHARE))? {
        Tried::Plan(routes) => Some(routes),
        Tried::NoPlan | Tried::Unsettled => None,
    })
}

/// A reason for each setting that alone spoils the day, or else one for the fewest that do so together.
pub(super) fn settings_at_fault(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Vec<String>, Error> {
    let mut at_fault: Vec<(Remedy, Routes)> = Vec::new();
    for remedy in SETTINGS {
        // Spare tugs allow all that lean crews do, so they would say nothing new.
        let is_implied =
            remedy == Remedy::SpareTugs && at_fault.iter().any(|found| found.0 == Remedy::LeanForMinimalCrew);
        if !is_implied && let Some(routes) = plan_with(problem, &[remedy], trial, stop)? {
            at_fault.push((remedy, routes));
        }
    }
    if at_fault.is_empty() {
        return Ok(together(problem, trial, stop)?.into_iter().collect());
    }
    let reason = |(remedy, routes): &(Remedy, Routes)| match remedy {
        Remedy::AnyNumberOfTugs => too_few_tugs(problem, routes, trial, stop),
        _ => Ok(remedy.reason(problem)),
    };
    at_fault.iter().map(reason).collect()
}

fn together(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Option<String>, Error> {
    let mut needed: Vec<Remedy> =
        SETTINGS.into_iter().filter(|&remedy| remedied(problem, &[remedy]).is_some()).collect();
    if needed.len() < 2 || plan_with(problem, &needed, trial, stop)?.is_none() {
        return Ok(None);
    }
    for remedy in needed.clone().into_iter().rev() {
        let fewer: Vec<Remedy> = needed.iter().copied().filter(|&other| other != remedy).collect();
        if plan_with(problem, &fewer, trial, stop)?.is_some() {
            needed = fewer;
        }
    }
    let changes: Vec<&str> = needed.iter().map(|remedy| remedy.change(problem)).collect();
    Ok(Some(format!("the settings are at fault: with {} the day has a plan", changes.join(" and "))))
}

/// A reason for each other parameter, switch or kind of field without which the day has a plan.
pub(super) fn other_changes(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Vec<String>, Error> {
    let mut reasons = Vec::new();
    for waiver in Waiver::ALL.into_iter().take_while(|_| !stop.is_due()) {
        if let Some(waived) = problem.waiving(waiver)?
            && trial.finds_a_plan(&waived, &stop.share(TRIAL_SHARE))?
        {
            reasons.push(format!("without {} the day has a plan", waiver.words()));
        }
    }
    for remedy in LAST_RESORTS.into_iter().take_while(|_| !stop.is_due()) {
        if plan_with(problem, &[remedy], trial, stop)?.is_some() {
            reasons.push(remedy.reason(problem));
        }
    }
    Ok(reasons)
}

/// `unlimited` is a plan with any number of tugs.
fn too_few_tugs(problem: &Problem, unlimited: &Routes, trial: &Trial, stop: &Stop) -> Result<String, Error> {
    let allowed = problem.most_tugs_at_work();
    let mut size = FleetSize::unknown(problem.tugs().len());
    size.note_too_few(allowed);
    size.note_enough(unlimited.iter().filter(|jobs| !jobs.is_empty()).count());
    let need = size.narrowed(problem, trial, stop)?.need();
    Ok(format!("the day needs {need}, and {allowed} {} allowed (max tugs)", if allowed == 1 { "is" } else { "are" }))
}

impl Remedy {
    /// As in "with fairness 1".
    fn change(self, problem: &Problem) -> &'static str {
        match self {
            Self::AnyNumberOfTugs => "no max tugs",
            Self::LeanForMinimalCrew => "lean crew in place of minimal crew",
            Self::AnyShareOfJobs => "fairness 1",
            Self::AnyWait => "no max wait",
            Self::SpareTugs => match (problem.rules.minimal_crew, problem.rules.lean_crew) {
                (true, true) => "minimal crew and lean crew off",
                (true, false) => "minimal crew off",
                (false, _) => "lean crew off",
            },
            Self::ShortestServices => "alpha 0",
            Self::NoSync => "sync off",
            Self::NoFirstLeg => "first leg off",
        }
    }

    fn reason(self, problem: &Problem) -> String {
        let fault = match self {
            Self::AnyNumberOfTugs => "too few tugs are allowed".to_owned(),
            Self::LeanForMinimalCrew => {
                "minimal crew allows each task only the fewest tugs that could serve it, even when those are busy"
                    .to_owned()
            }
            Self::AnyShareOfJobs => unfair_share(problem),
            Self::AnyWait => format!(
                "max wait {} sends tugs through a base, which makes them too late",
                problem.rules.max_wait.unwrap_or_default()
            ),
            Self::SpareTugs => "no crew may have a spare tug".to_owned(),
            Self::ShortestServices => {
                format!("the service times at confidence alpha {} are too long", problem.parameters.alpha)
            }
            Self::NoSync => "the tugs of some task cannot all start together".to_owned(),
            Self::NoFirstLeg => "the tugs need too long to reach their first jobs".to_owned(),
        };
        format!("{fault}; with {} the day has a plan", self.change(problem))
    }
}

fn unfair_share(problem: &Problem) -> String {
    let jobs: usize = problem.tasks.iter().filter_map(|task| task.least_crew).sum();
    let counts = problem.fair_counts();
    let demand = match (counts.least, counts.most) {
        (0, most) => format!("allows no tug more than {most}"),
        (least, most) if most >= jobs => format!("asks that every tug has at least {least}"),
        (least, most) => format!("asks that every tug has at least {least} and at most {most}"),
    };
    format!("fairness {} {demand} of the {jobs} jobs, which no plan achieves", problem.parameters.fairness)
}
