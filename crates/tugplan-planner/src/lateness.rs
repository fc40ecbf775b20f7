//! The routes that miss their windows by the least in all, for a day that has no plan.

use tugplan_core::instance::MAX_MINUTES;
use tugplan_core::{Criterion, Goal, Instance, Plan, Problem, Routes, Stop, TaskId};
use tugplan_model::{Found, Outset, Penalty};

use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::{Error, Options};

const FIRST_ALLOWANCE_MIN: f64 = 15.0;

/// The problem with each window longer by so many minutes.
fn widened(problem: &Problem, minutes: impl Fn(TaskId) -> f64) -> Result<Problem, Error> {
    let mut spec = problem.instance.spec().clone();
    spec.tasks
        .iter_mut()
        .enumerate()
        .for_each(|(index, task)| task.window_min = (task.window_min + minutes(index)).min(MAX_MINUTES));
    Ok(Problem::new(&Instance::new(spec)?, problem.rules, problem.parameters))
}

fn lateness(problem: &Problem, routes: &Routes) -> Vec<f64> {
    let mut lateness = vec![0.0_f64; problem.tasks.len()];
    routes
        .iter()
        .flatten()
        .for_each(|job| lateness[job.task] = lateness[job.task].max(job.start - problem.tasks[job.task].latest));
    lateness
}

/// Lets every task be late by an allowance that grows until it hides nothing: a plan whose total is within the
/// allowance beats every plan in which one task alone exceeds it.
fn least_lateness(
    problem: &Problem,
    options: &Options,
    outset: Option<&Outset>,
    stop: &Stop,
) -> Result<(Option<Routes>, bool), Error> {
    let due: Vec<f64> = problem.tasks.iter().map(|task| task.latest).collect();
    let (mut allowance, mut best) = (FIRST_ALLOWANCE_MIN, None::<Routes>);
    loop {
        let relaxed = widened(problem, |_| allowance)?;
        let mut optimiser = Optimiser::new(&relaxed, options, outset)?;
        best.clone().into_iter().for_each(|routes| optimiser.remember(routes));
        let found: Found = optimiser.optimise(
            "lateness",
            Goal::weighted([0.0; 3]),
            Some(Penalty::Lateness(&due)),
            &stop.share(0.6),
        )?;
        let (total, is_closed) = (found.cost(), found.is_closed(OPTIMAL_GAP));
        best = found.best.map(|solution| solution.routes).or(best);
        if total <= allowance + 1e-6 || allowance >= MAX_MINUTES || stop.is_due() {
            return Ok((best, is_closed && (total <= allowance + 1e-6 || allowance >= MAX_MINUTES)));
        }
        allowance = if total.is_finite() { total } else { 4.0 * allowance };
    }
}

pub(crate) fn add_least_late_routes(
    problem: &Problem,
    options: &Options,
    outset: Option<&Outset>,
    stop: &Stop,
    plan: &mut Plan,
) -> Result<(), Error> {
    let options = options.with_fastest_method();
    let (best, is_proven) = least_lateness(problem, &options, outset, &stop.share(0.85))?;
    let Some(routes) = best else {
        plan.notes.push(
            if is_proven { "no lateness would give the day a plan" } else { "no late plan was found in time" }
                .to_owned(),
        );
        return Ok(());
    };
    let minutes = lateness(problem, &routes);
    if minutes.iter().all(|&late| late <= tugplan_core::check::TOLERANCE_MIN) {
        return Ok(());
    }
    // Of the plans that are no later on any task, the one with the least fuel.
    let settled = widened(problem, |task| minutes[task])?;
    let mut optimiser = Optimiser::new(&settled, &options, outset)?;
    optimiser.remember(routes.clone());
    let routes = optimiser
        .optimise("fuel at the least lateness", Goal::single(Criterion::Fuel), None, stop)?
        .best
        .map_or(routes, |best| best.routes);
    plan.routes = Plan::named(&problem.instance, &routes).routes;
    plan.scores = Some(tugplan_core::check(&problem.instance, problem.rules, &problem.parameters, &routes).scores);
    plan.lateness_min = Some(lateness(problem, &routes).iter().sum());
    let claim = if is_proven { "no plan is less late in all" } else { "it is unproven that no plan is less late" };
    plan.notes.push(format!("these routes miss windows and keep every other rule; {claim}"));
    Ok(())
}
