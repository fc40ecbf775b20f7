//! Why a day has no plan, in the harbour's words.

mod conflict;

use tugplan_core::text::{clock, short};
use tugplan_core::{Goal, Objective, Parameters, Problem, Rules, Stop, TIME_NOISE, TaskId};
use tugplan_model::{Reach, Request};

use crate::optimiser::Optimiser;
use crate::{Error, Options};

/// The proof is already done, and nobody should wait long for its commentary.
const MAX_SECONDS: f64 = 10.0;
const MAX_REASONS: usize = 20;

/// The reasons for a problem that is proven to have no plan under these options.
pub(crate) fn explain(problem: &Problem, options: &Options, stop: &Stop) -> Result<Vec<String>, Error> {
    let request = Request::new(problem, Goal::any_plan());
    let reach = Reach::new(&request);
    let mut reasons: Vec<String> =
        reach.open.iter().filter_map(|&task| impossible_alone(&request, &reach, task)).collect();
    if reasons.len() > MAX_REASONS {
        let more = reasons.split_off(MAX_REASONS).len();
        reasons.push(format!("{more} more tasks cannot be served either"));
    }
    if !reasons.is_empty() {
        return Ok(reasons);
    }
    let stop = stop.within(MAX_SECONDS);
    let trial = Trial { options: Options { rules: Rules::PORT, listener: None, ..options.clone() }.for_inner_search() };
    let has_plan_with = |rules: Rules, parameters: Parameters| {
        trial.has_plan(&problem.changed(&problem.instance, rules, parameters), &stop.share(0.3))
    };
    let (mut uncapped, mut unfair, mut shortest) = (problem.rules, problem.parameters, problem.parameters);
    uncapped.buffer_cap = false;
    let has_nadir = options.objective == Objective::Compromise && options.ideal_and_nadir.is_some();
    if (has_nadir || problem.rules.buffer_cap) && has_plan_with(uncapped, problem.parameters)? == Some(true) {
        let limit =
            if has_nadir { "is as good as the given nadir in all three scores" } else { "keeps the buffer cap (59)" };
        return Ok(vec![format!("the day has plans, but none {limit}")]);
    }
    unfair.fairness = 1.0;
    if has_plan_with(uncapped, unfair)? == Some(true) {
        return Ok(vec![fairness_reason(problem)]);
    }
    if problem.is_morning() {
        reasons.extend(conflict::find(&Problem::new(&problem.instance, uncapped, unfair), &trial, &stop.share(0.8))?);
    }
    shortest.alpha = 0.0;
    if problem.parameters.alpha > 0.0 && has_plan_with(uncapped, shortest)? == Some(true) {
        reasons.push(format!(
            "the service times at confidence alpha {} are too long; with alpha 0 the day has a plan",
            problem.parameters.alpha
        ));
    }
    if reasons.is_empty() {
        let from = if !problem.is_morning() { "from where they are now" } else { "under these rules" };
        reasons.push(format!("the tugs cannot serve all tasks within their windows {from}"));
    }
    Ok(reasons)
}

/// Tries changed problems for any plan at all.
struct Trial {
    options: Options,
}

impl Trial {
    /// `None` if that was not settled in time.
    fn has_plan(&self, problem: &Problem, stop: &Stop) -> Result<Option<bool>, Error> {
        let found = Optimiser::new(problem, &self.options)?.optimise("any plan", Goal::any_plan(), stop)?;
        Ok((found.best.is_some() || found.is_closed(0.0)).then_some(found.best.is_some()))
    }
}

fn impossible_alone(request: &Request, reach: &Reach, index: TaskId) -> Option<String> {
    let (problem, parameters) = (request.problem, request.problem.parameters);
    let (task, crisp) = (&problem.instance.tasks()[index], &problem.tasks[index]);
    let (id, need, service) = (&task.id, task.need, short(crisp.service));
    if crisp.least_crew.is_none() {
        let powers = problem.instance.strongest_first();
        let total: u64 = powers.iter().copied().map(u64::from).sum();
        return Some(format!(
            "{id} needs {need}, but the whole fleet is {} tugs with {total} HP together",
            powers.len()
        ));
    }
    if crisp.service > crisp.longest_service + TIME_NOISE {
        return Some(format!(
            "{id} must be planned to last at least {service} min (alpha {}, lambda {}) but at most {} min (beta {}); lower alpha or beta, or allow it more delay",
            parameters.alpha,
            parameters.lambda,
            short(crisp.longest_service),
            parameters.beta
        ));
    }
    if crisp.earliest > crisp.latest + TIME_NOISE {
        return Some(format!(
            "{id} is dynamic and must end within its window of {} min, but it lasts {service} min (alpha {})",
            short(task.window),
            parameters.alpha
        ));
    }
    if problem.outset().now > crisp.latest + TIME_NOISE {
        return Some(format!("{id} has not begun, and had to by {}", clock(crisp.latest)));
    }
    let arrivals = reach.arrivals(request, index);
    let is_crew =
        |count: &usize| need.is_met_by(arrivals[..*count].iter().map(|&(tug, _)| problem.tugs()[tug].power_hp));
    let wanted = format!("{id} needs {need} by {}", clock(crisp.latest));
    let Some(&(last, arrival)) = (1..=arrivals.len()).find(is_crew).map(|count| &arrivals[count - 1]) else {
        return Some(format!("{wanted}, but the tugs whose hours allow it make no such crew"));
    };
    let role = if crisp.least_crew == Some(1) { "the nearest one" } else { "the nearest tug that completes the crew" };
    (arrival > crisp.latest + TIME_NOISE).then(|| {
        format!("{wanted}; {role}, {}, cannot arrive before {}", problem.tugs()[last].id, clock(arrival.ceil()))
    })
}

fn fairness_reason(problem: &Problem) -> String {
    let jobs = problem.tasks.iter().filter_map(|task| task.least_crew).sum();
    let (low, high) = problem.fairness.allowed(jobs).into_inner();
    let demand = match (low, high) {
        (0, _) => format!("allows no tug more than {high}"),
        _ if high >= jobs => format!("asks that every tug has at least {low}"),
        _ => format!("asks that every tug has at least {low} and at most {high}"),
    };
    format!(
        "fairness {} {demand} of the {jobs} jobs, which no plan achieves; with fairness 1 the day has a plan",
        problem.parameters.fairness
    )
}
