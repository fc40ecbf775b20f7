//! Planning again in the middle of a day that has changed.
//!
//! It goes one way. `align` puts the old plan in the edited day's terms, and `orders` reads it tug by tug. `replay`
//! follows each `track` until now, which gives the record of the past. `situation` makes that the state of the fleet,
//! and from there the rest of the day is a problem like any other.

mod align;
mod changes;
mod duty;
mod offer;
mod orders;
mod replay;
mod situation;
mod track;

use tugplan_core::check::Rule;
use tugplan_core::{Compromise, Goal, InputError, Instance, Objective, Outcome, Plan, Problem, Status, Stop};

pub use self::changes::between as changes_between;
use self::situation::Situation;
use crate::optimiser::Optimiser;
use crate::solve::{Answer, account_for_failure, fingerprint};
use crate::{Error, Formulation, Method, Options, WarmStart};

/// Where a way forward is to follow, the share of the time that is left for the reasons why there is no plan.
const SHARE_FOR_REASONS: f64 = 0.3;
/// The rest is for a new payoff table, should the old scale admit no plan.
const SHARE_FOR_OLD_SCALE: f64 = 0.7;

const UNCHANGED: &str = "nothing has changed, so the plan stands, with the status that it had when it was made";

/// What to do if no plan keeps every rule.
#[derive(Clone, Copy, PartialEq)]
enum OnFailure {
    AsOptionsSay,
    OfferWayForward,
}

/// Plans the rest of a day from minute `now`, given the edited day and the plan followed so far.
///
/// Jobs that have begun stay as they are, and a tug that is under way finishes its leg. Among the best plans for the
/// rest, the one that takes the fewest tugs off their tasks is returned, for the whole day, with its `changes`.
/// [`Options::steady`] and [`Options::freeze_min`] ask for fewer still.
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
    if let Some(plan) = if_nothing_changed(instance, old, options) {
        return Ok(plan);
    }
    let stop = options.stop();
    let old = align::aligned(old, instance, now)?;
    let situation = Situation { instance, old: &old, now, options, doubts_last_jobs: false };
    let mut plan = go_on(&situation, on_failure, &stop)?;
    let is_stuck = on_failure == OnFailure::OfferWayForward && plan.outcome() == Outcome::Impossible;
    if is_stuck && instance.tugs().iter().any(|tug| tug.end_base.is_some() && !tug.breaks.is_empty()) {
        plan = go_on(&Situation { doubts_last_jobs: true, ..situation }, on_failure, &stop)?;
    }
    options.tell_result(&plan);
    Ok(plan)
}

fn go_on(situation: &Situation, on_failure: OnFailure, stop: &Stop) -> Result<Plan, Error> {
    let Situation { instance, old, now, options, .. } = *situation;
    let mut so_far = replay::replay(&Problem::new(instance, options.rules, options.parameters), old, now);
    let problem = situation.problem(&mut so_far)?;
    let drafts = [so_far.ahead];

    let mut optimiser = Optimiser::new(&problem, options)?;
    optimiser.notes = [old.notes.clone(), so_far.notes].concat();
    optimiser.repair(&drafts[0], Goal::any_plan(), stop);
    optimiser.freeze(Goal::any_plan(), stop)?;
    let mut plan = best_plan(&mut optimiser, old, stop)?;

    let offers = on_failure == OnFailure::OfferWayForward;
    let is_for_reasons_only = offers && !options.allow_late && !options.allow_unserved;
    let for_reasons = stop.share(if is_for_reasons_only { SHARE_FOR_REASONS } else { 1.0 });
    account_for_failure(&problem, options, &for_reasons, &drafts, &mut plan)?;
    if offers && plan.outcome() == Outcome::Impossible {
        offer::add_way_forward(&problem, options, stop, &drafts, &mut plan)?;
    }
    if plan.outcome().has_routes() {
        judge_whole_day(instance, &mut plan)?;
        let mut changes = changes::between(old, &plan);
        changes.retain(|change| !so_far.done.contains(&change.task));
        plan.changes = Some(changes);
        plan.fingerprint = fingerprint(instance, &plan, options.steadiness());
    }
    if plan.rules != options.rules {
        plan.notes.push(format!("more tugs have had a job than max tugs allows, so the plan records {}", plan.rules));
    }
    plan.notes.dedup();
    Ok(plan)
}

/// The old plan, if it is the answer to this very day and question.
fn if_nothing_changed(instance: &Instance, old: &Plan, options: &Options) -> Option<Plan> {
    let is_asked_alike = (old.objective, old.rules, old.parameters)
        == (options.objective, options.rules, options.parameters)
        && options.ideal_and_nadir.is_none_or(|scale| Some(scale) == old.ideal.zip(old.nadir));
    let answers = |steadiness| old.fingerprint.is_some() && old.fingerprint == fingerprint(instance, old, steadiness);
    let is_untouched =
        || crate::check(instance, old).is_ok_and(|verdict| verdict.valid && Some(verdict.scores) == old.scores);
    (is_asked_alike && (answers((0.0, 0.0)) || answers(options.steadiness())) && is_untouched()).then(|| {
        let mut plan = old.clone();
        plan.changes = Some(Vec::new());
        plan.stats = None;
        plan.notes.retain(|note| note != UNCHANGED);
        plan.notes.push(UNCHANGED.to_owned());
        plan.bound = plan.bound.filter(|_| options.steady == 0.0);
        plan.fingerprint = fingerprint(instance, old, options.steadiness());
        options.tell_result(&plan);
        plan
    })
}

/// A compromise keeps the old ideal and nadir where they admit a plan, since a new scale would move its optimum.
fn best_plan(optimiser: &mut Optimiser, old: &Plan, stop: &Stop) -> Result<Plan, Error> {
    let (options, for_best) = (optimiser.options, optimiser.share_for_best(stop));
    let keeps_scale = options.objective == Objective::Compromise
        && options.ideal_and_nadir.is_none()
        && (old.rules, &old.date) == (options.rules, &optimiser.problem.instance.spec().date);
    let scale = old.ideal.zip(old.nadir).filter(|_| keeps_scale);
    let mut kept = None;
    if let Some(compromise) = scale.and_then(|(ideal, nadir)| Compromise::new(ideal, nadir, &options.parameters).ok()) {
        let found = optimiser.compromise(compromise, false, &for_best.share(SHARE_FOR_OLD_SCALE))?;
        kept = found.best.is_some().then_some(Answer { found, table: None, compromise: Some(compromise) });
    }
    let old_table = old.payoff.filter(|_| kept.is_some());
    let mut answer = kept.map_or_else(|| optimiser.answer(&for_best), Ok)?;
    optimiser.change_least(optimiser.steadied(optimiser.goal_of(&answer)), &mut answer.found, stop)?;
    let mut plan = optimiser.present(&answer);
    plan.payoff = plan.payoff.or(old_table);
    Ok(plan)
}

/// The search has seen only the rest of the day. A plan whose past was late is marked as a late plan is.
fn judge_whole_day(instance: &Instance, plan: &mut Plan) -> Result<(), Error> {
    let verdict = crate::check(instance, plan)?;
    let mut late = std::collections::BTreeMap::new();
    for broken in &verdict.violations {
        match (broken.rule, &broken.task) {
            (Rule::Window, Some(task)) => drop(late.insert(task, broken.amount)),
            (Rule::Crew, Some(task)) if plan.unserved.contains(task) => {}
            _ => return Err(Error::NoPlan(format!("the new plan would break a rule: {}", broken.message))),
        }
    }
    plan.scores = Some(verdict.scores);
    plan.value = plan.value.map(|value| plan.value_of(&verdict.scores, verdict.bill).unwrap_or(value));
    plan.bill = verdict.bill;
    let lateness: f64 = late.into_values().sum();
    if lateness > plan.lateness_min.unwrap_or(0.0) + tugplan_core::check::TOLERANCE_MIN {
        plan.status = Status::Infeasible;
        plan.value = None;
        plan.bound = None;
        plan.lateness_min = Some(lateness);
        plan.reasons.push("jobs that have begun started after their windows closed".to_owned());
    }
    Ok(())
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
