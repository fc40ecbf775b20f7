//! Planning again in the middle of a day that has changed.

mod align;
mod changes;
mod departed;
mod history;
mod offer;
mod past;
mod situation;

use tugplan_core::sailed::AsSailed;
use tugplan_core::{Criterion, Goal, InputError, Instance, Plan, Status, Stop, TaskId};
use tugplan_model::{Penalty, Request};

pub use self::changes::between as changes_between;
use self::history::History;
use self::situation::Situation;
use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::solve::{Answer, account_for_failure};
use crate::unserved::add_fullest_routes;
use crate::{Error, Formulation, Method, Options, WarmStart};

/// The share of the time for the best plan; the rest is for the one with the fewest changes.
const SHARE_FOR_BEST: f64 = 0.8;
/// Where a way forward is to follow, the share of the time that is left for the reasons why there is no plan.
const SHARE_FOR_REASONS: f64 = 0.3;

/// What to do if no plan keeps every rule.
#[derive(Clone, Copy, PartialEq)]
enum OnFailure {
    AsOptionsSay,
    OfferWayForward,
}

/// Plans the rest of a day from minute `now`, given the edited day and the plan followed so far.
///
/// Jobs that have begun and legs that have begun stay as they are. Among the best plans for the rest, the one that
/// takes the fewest tugs off their tasks is returned, for the whole day, with its `changes`.
///
/// The day may have another date than the old plan, and may lack jobs that are finished. A task's `started_min` and
/// `ended_min` overrule the plan, and a tug whose hours end during a job is relieved.
///
/// ```
/// use tugplan::{Instance, Objective, Options, Recipe};
///
/// let day = Recipe::paper_size(6).unwrap().generate()?;
/// let mut options = Options::default();
/// options.objective = Objective::Fuel;
/// let plan = tugplan::solve(&day, &options)?;
///
/// let mut edited = day.spec().clone();
/// let last = edited.tasks.iter_mut().max_by(|a, b| a.earliest_min.total_cmp(&b.earliest_min)).unwrap();
/// last.earliest_min += 120.0;
/// let delayed = last.id.clone();
///
/// let new_plan = tugplan::replan(&Instance::new(edited)?, &plan, 300.0, &options)?;
/// assert!(new_plan.changes.unwrap().iter().any(|change| change.task == delayed));
/// # Ok::<(), tugplan::Error>(())
/// ```
pub fn replan(instance: &Instance, old: &Plan, now: f64, options: &Options) -> Result<Plan, Error> {
    run(instance, old, now, options, OnFailure::AsOptionsSay)
}

/// As [`replan`], but where no plan keeps every rule it still gives routes, marked with what they give up: fairness if
/// that is enough, else windows, else tasks. The status is then `infeasible`.
pub fn replan_or_offer(instance: &Instance, old: &Plan, now: f64, options: &Options) -> Result<Plan, Error> {
    run(instance, old, now, options, OnFailure::OfferWayForward)
}

fn run(instance: &Instance, old: &Plan, now: f64, options: &Options, on_failure: OnFailure) -> Result<Plan, Error> {
    // On the eve of a day whose list begins after midnight, nothing can change before minute 0.
    let is_eve = instance.spec().date.is_some() && old.date != instance.spec().date && (-1440.0..0.0).contains(&now);
    let now = if is_eve { 0.0 } else { now };
    validate(now, options)?;
    let stop = options.stop();
    let old = align::aligned(old, instance, now)?;
    let mut history = History::new(instance, &old, now, options)?;
    let situation = Situation::new(&mut history)?;
    let mut options = options.clone();
    if let Some(listener) = options.plan_listener.take() {
        let (instance, sailed) = (instance.clone(), history.sailed.clone());
        options.on_plan(move |plan| listener(&in_terms_of(&instance, &sailed, plan.clone())));
    }
    let problem = &situation.problem;
    let mut optimiser = Optimiser::new(problem, &options)?;
    optimiser.notes.clone_from(&history.notes);
    optimiser.remember(situation.old_routes.clone());
    let mut answer = optimiser.answer(&stop.share(SHARE_FOR_BEST))?;
    change_least(&mut optimiser, &mut answer, &situation, &stop)?;
    let mut plan = optimiser.present(&answer);
    let offers = on_failure == OnFailure::OfferWayForward;
    let is_for_reasons_only = offers && !options.allow_late && !options.allow_unserved;
    account_for_failure(
        problem,
        &options,
        &stop.share(if is_for_reasons_only { SHARE_FOR_REASONS } else { 1.0 }),
        &mut plan,
    )?;
    if offers && plan.status == Status::Infeasible && plan.scores.is_none() {
        offer::add_way_forward(problem, &options, &stop, &mut plan)?;
    }
    // A task cannot be left out while a tug must go on to it.
    if (offers || options.allow_unserved)
        && plan.status == Status::Infeasible
        && plan.scores.is_none()
        && let Some(freed) = situation.with_every_tug_free(&mut history)?
    {
        plan.notes.clone_from(&history.notes);
        plan.notes.push("tugs that are on their way to a task may have to sail on from there".to_owned());
        if offers {
            offer::add_way_forward(&freed.problem, &options, &stop, &mut plan)?;
        } else {
            add_fullest_routes(&freed.problem, &options, &stop, &mut plan)?;
        }
    }
    let mut plan = in_terms_of(instance, &history.sailed, plan);
    if plan.scores.is_some() {
        situation.mark_past_lateness(instance, &mut plan)?;
        let mut changes = changes::between(&old, &plan);
        changes.retain(|change| !history.done.contains(&change.task));
        plan.changes = Some(changes);
    }
    Ok(plan)
}

fn validate(now: f64, options: &Options) -> Result<(), Error> {
    options.validate()?;
    if options.method != Method::Exact
        || options.formulation != Formulation::Compact
        || matches!(options.warm_start, WarmStart::Plan(_))
    {
        return Err(Error::Unsupported(
            "replanning uses the exact method on the compact formulation, and starts from the old plan".into(),
        ));
    }
    if !options.rules.sync || !options.rules.first_leg {
        return Err(Error::Unsupported(
            "replanning needs a plan that can be sailed: sync and first leg must be on".into(),
        ));
    }
    if !(0.0..=tugplan_core::instance::MAX_MINUTES).contains(&now) {
        return Err(InputError::new("now", format!("minute {now} is outside the day")).into());
    }
    Ok(())
}

/// Replaces the best plan with one that is as good, and takes the fewest tugs off their tasks.
fn change_least(
    optimiser: &mut Optimiser,
    answer: &mut Answer,
    situation: &Situation,
    stop: &Stop,
) -> Result<(), Error> {
    let Some(best) = &answer.found.best else { return Ok(()) };
    let goal = match answer.compromise {
        Some(compromise) => Goal::compromise(compromise),
        None => Goal::single(optimiser.options.objective.criterion().unwrap_or(Criterion::Fuel)),
    };
    let kept = Criterion::ALL.into_iter().filter(|&criterion| goal.involves(criterion) || answer.compromise.is_some());
    let as_good =
        kept.fold(Goal::any_plan(), |as_good, criterion| as_good.keeping(criterion, best.scores.get(criterion)));
    let before: Vec<Vec<TaskId>> =
        situation.old_routes.iter().map(|jobs| jobs.iter().map(|job| job.task).collect()).collect();
    let request = Request { penalty: Some(Penalty::Changes(&before)), ..optimiser.request(as_good) };
    let steadiest = optimiser.optimise_request("changes", request, stop)?;
    // Changes are counted in whole tugs.
    if steadiest.cost() - steadiest.bound >= 1.0 - OPTIMAL_GAP {
        optimiser.note("it is unproven that no equal plan has fewer changes".to_owned());
    }
    if let Some(steadiest) = steadiest.best.and_then(|steadiest| optimiser.request(goal).assess(steadiest.routes)) {
        answer.found.best = Some(steadiest);
    }
    Ok(())
}

/// A plan of the day as sailed, as one of the instance, with what is needed to check it there.
fn in_terms_of(instance: &Instance, sailed: &AsSailed, mut plan: Plan) -> Plan {
    plan.movements.retain(|movement| instance.tasks().iter().any(|task| task.id == movement.task));
    if plan.scores.is_some() {
        plan.as_sailed = sailed.clone();
        plan.as_sailed.take_positions_from(&mut plan.routes);
    }
    plan
}
