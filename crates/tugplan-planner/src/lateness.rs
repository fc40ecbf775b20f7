//! The routes that miss their windows by the least in all, for a day that has no plan.

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::instance::MAX_MINUTES;
use tugplan_core::{Criterion, Goal, Instance, Plan, Problem, Routes, Stop, TaskId};
use tugplan_model::{Penalty, Request};

use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::{Error, Options};

const FIRST_ALLOWANCE_MIN: f64 = 15.0;
const ALLOWANCE_GROWTH: f64 = 4.0;
/// The share of the time for the least lateness, before fuel, and within that for each allowance.
const SHARE_FOR_LATENESS: f64 = 0.85;
const SHARE_FOR_ALLOWANCE: f64 = 0.6;

struct LeastLate {
    routes: Option<Routes>,
    is_proven: bool,
}

/// The problem with each window longer by so many minutes.
fn widened(problem: &Problem, minutes: impl Fn(TaskId) -> f64) -> Result<Problem, Error> {
    let mut spec = problem.instance.spec().clone();
    for (index, task) in spec.tasks.iter_mut().enumerate() {
        task.window_min = (task.window_min + minutes(index)).min(MAX_MINUTES);
    }
    Ok(problem.changed(&Instance::new(spec)?, problem.rules, problem.parameters))
}

fn lateness(problem: &Problem, routes: &Routes) -> Vec<f64> {
    let mut lateness = vec![0.0_f64; problem.tasks.len()];
    for job in routes.iter().flatten() {
        lateness[job.task] = lateness[job.task].max(job.start - problem.tasks[job.task].latest);
    }
    lateness
}

/// Lets every task be late by an allowance that grows until it hides nothing: a plan whose total is within the
/// allowance beats every plan in which one task alone exceeds it.
fn least_lateness(problem: &Problem, options: &Options, stop: &Stop) -> Result<LeastLate, Error> {
    let due: Vec<f64> = problem.tasks.iter().map(|task| task.latest).collect();
    let mut allowance = FIRST_ALLOWANCE_MIN;
    let mut routes: Option<Routes> = None;
    loop {
        let relaxed = widened(problem, |_| allowance)?;
        let mut optimiser = Optimiser::new(&relaxed, options)?;
        if let Some(routes) = &routes {
            optimiser.remember(routes.clone());
        }
        let request = Request { penalty: Some(Penalty::Lateness(&due)), ..optimiser.request(Goal::any_plan()) };
        let found = optimiser.optimise_request("lateness", request, &stop.share(SHARE_FOR_ALLOWANCE))?;
        let total = found.cost();
        let hides_nothing = total <= allowance + TOLERANCE_MIN || allowance >= MAX_MINUTES;
        let is_proven = hides_nothing && found.is_closed(OPTIMAL_GAP);
        routes = found.best.map(|solution| solution.routes).or(routes);
        if hides_nothing || stop.is_due() {
            return Ok(LeastLate { routes, is_proven });
        }
        allowance = if total.is_finite() { total } else { ALLOWANCE_GROWTH * allowance };
    }
}

pub(crate) fn add_least_late_routes(
    problem: &Problem,
    options: &Options,
    stop: &Stop,
    plan: &mut Plan,
) -> Result<(), Error> {
    let options = options.for_inner_search();
    let LeastLate { routes, is_proven } = least_lateness(problem, &options, &stop.share(SHARE_FOR_LATENESS))?;
    let Some(mut routes) = routes else {
        let note = if is_proven { "no lateness would give the day a plan" } else { "no late plan was found in time" };
        plan.notes.push(note.to_owned());
        return Ok(());
    };
    let minutes = lateness(problem, &routes);
    if minutes.iter().all(|&late| late <= TOLERANCE_MIN) {
        return Ok(());
    }
    // Of the plans that are no later on any task, the one with the least fuel.
    let settled = widened(problem, |task| minutes[task])?;
    let mut optimiser = Optimiser::new(&settled, &options)?;
    optimiser.remember(routes.clone());
    if let Some(best) = optimiser.optimise("fuel at the least lateness", Goal::single(Criterion::Fuel), stop)?.best {
        routes = best.routes;
    }
    plan.routes = Plan::of(problem, &routes).routes;
    plan.scores = Some(problem.verdict(&routes).scores);
    plan.lateness_min = Some(lateness(problem, &routes).iter().sum());
    let claim = if is_proven { "no plan is less late in all" } else { "it is unproven that no plan is less late" };
    plan.notes.push(format!("these routes miss windows and keep every other rule; {claim}"));
    Ok(())
}
