//! Planning again in the middle of a day that has changed.

mod changes;
mod situation;

use tugplan_core::{Criterion, Goal, InputError, Instance, Plan, Problem, TaskId};
use tugplan_model::{Penalty, Request};

use self::situation::Situation;
use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::solve::account_for_failure;
use crate::{Error, Formulation, Method, Options, WarmStart};

/// Plans the rest of a day from minute `now`, given the edited day and the plan followed so far.
///
/// Jobs that have begun and legs that have begun stay as they are. Among the best plans for the rest, the one that
/// takes the fewest tugs off their tasks is returned, for the whole day, with its `changes`.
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
    let stop = options.stop();
    let situation = Situation::new(instance, old, now, options)?;
    let problem: &Problem = &situation.problem;
    let mut optimiser = Optimiser::new(problem, options)?;
    optimiser.notes.clone_from(&situation.notes);
    optimiser.remember(situation.old_routes.clone());
    let mut answer = optimiser.answer(&stop.share(0.8))?;
    if let Some(best) = &answer.found.best {
        let goal = answer
            .compromise
            .map_or_else(|| Goal::single(options.objective.criterion().unwrap_or(Criterion::Fuel)), Goal::compromise);
        let kept =
            Criterion::ALL.into_iter().filter(|&criterion| goal.involves(criterion) || answer.compromise.is_some());
        let as_good =
            kept.fold(Goal::any_plan(), |as_good, criterion| as_good.keeping(criterion, best.scores.get(criterion)));
        let before: Vec<Vec<TaskId>> =
            situation.old_routes.iter().map(|jobs| jobs.iter().map(|job| job.task).collect()).collect();
        let request = Request { penalty: Some(Penalty::Changes(&before)), ..optimiser.request(as_good) };
        let steadiest = optimiser.optimise_request("changes", request, &stop)?;
        // Changes are counted in whole tugs.
        if steadiest.cost() - steadiest.bound >= 1.0 - OPTIMAL_GAP {
            optimiser.note("it is unproven that no equal plan has fewer changes".to_owned());
        }
        answer.found.best =
            steadiest.best.and_then(|steadiest| optimiser.request(goal).assess(steadiest.routes)).or(answer.found.best);
    }
    let mut plan = optimiser.present(&answer);
    account_for_failure(problem, options, &stop, &mut plan)?;
    situation.mark_past_lateness(instance, &mut plan)?;
    plan.changes = plan.scores.map(|_| changes::between(old, &plan));
    Ok(plan)
}
