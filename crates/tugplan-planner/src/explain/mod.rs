//! Why a day has no plan, in the harbour's words.
//!
//! Every reason is proven. That a change gives the day a plan is shown by finding one, and that tasks clash by a search
//! that ends without any. What cannot be shown in the time is left unsaid.

mod alone;
mod conflict;
mod fleet;
mod remedies;
mod trial;

pub use fleet::{FleetSize, least_fleet};
use tugplan_core::{Cause, Objective, Problem, Stop};

use self::remedies::Inquiry;
use self::trial::{Trial, Tried};
use crate::{Error, Options};

/// The proof is already done, and nobody should wait long for its commentary: a sixth of the time limit, within bounds.
const SHARE_OF_TIME_LIMIT: f64 = 1.0 / 6.0;
const MIN_SECONDS: f64 = 10.0;
const MAX_SECONDS: f64 = 60.0;
/// The shares of the time left for the tasks that clash, and then for the settings that a user may well change.
const CONFLICT_SHARE: f64 = 0.7;
const SETTINGS_SHARE: f64 = 0.85;
/// Under a limit on the tugs, how many the day needs is the better answer, and gets more of the time.
const CONFLICT_SHARE_WITH_MAX_TUGS: f64 = 0.35;
/// The other changes are the least likely to be of use, and some make a much harder day.
const OTHER_CHANGES_SECONDS: f64 = 2.0;
const MAX_REASONS: usize = 20;

/// The reasons for a problem that is proven to have no plan under these options.
pub(crate) fn explain(problem: &Problem, options: &Options, stop: &Stop) -> Result<Vec<Cause>, Error> {
    let causes = alone::impossible_tasks(problem);
    if !causes.is_empty() {
        return Ok(abridged(causes));
    }
    let stop = stop.within((options.time_limit.as_secs_f64() * SHARE_OF_TIME_LIMIT).clamp(MIN_SECONDS, MAX_SECONDS));
    let trial = Trial::new(options);
    let mut rules = problem.rules;
    rules.buffer_cap = false;
    let uncapped = problem.changed(&problem.instance, rules, problem.parameters);
    if let Some(limit) = limit_on_scores(problem, options) {
        match trial.run(&uncapped, &stop.share(0.3))? {
            Tried::Plan(_) => return Ok(vec![Cause::of_the_day(format!("the day has plans, but none {limit}"))]),
            Tried::Unsettled => return Ok(vec![Cause::of_the_day(format!("no plan of this day {limit}"))]),
            Tried::NoPlan => {}
        }
    }
    why_no_plan_at_all(&uncapped, &trial, &stop)
}

/// What the options ask of a plan beyond keeping the rules.
fn limit_on_scores(problem: &Problem, options: &Options) -> Option<&'static str> {
    let has_nadir = options.objective == Objective::Compromise && options.ideal_and_nadir.is_some();
    match (has_nadir, problem.rules.buffer_cap) {
        (true, true) => Some("keeps the buffer cap (59) and is as good as the given nadir in all three scores"),
        (true, false) => Some("is as good as the given nadir in all three scores"),
        (false, true) => Some("keeps the buffer cap (59)"),
        (false, false) => None,
    }
}

fn why_no_plan_at_all(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Vec<Cause>, Error> {
    let share = if problem.rules.max_tugs.is_some() { CONFLICT_SHARE_WITH_MAX_TUGS } else { CONFLICT_SHARE };
    let clash = conflict::find(problem, trial, &stop.share(share))?;
    let inquiry = Inquiry { problem, clash: clash.as_ref().map(|clash| &clash.day), trial };
    let settings = inquiry.settings_at_fault(&stop.share(SETTINGS_SHARE))?;
    let others = inquiry.other_changes(&stop.within(OTHER_CHANGES_SECONDS))?;

    // A change that gives the day a plan resolves every clash, so it is about this one's tasks too.
    let tasks = clash.as_ref().map_or(&[][..], |clash| &clash.tasks);
    let cause = |reason: String| Cause::of_tasks(reason, &problem.instance, tasks);
    let preface = match (settings.is_empty(), problem.is_morning()) {
        (_, false) => "after the jobs that the tugs have begun or set out for, ",
        (false, true) => "under these rules ",
        (true, true) => "",
    };
    let mut causes: Vec<Cause> = settings.into_iter().map(cause).collect();
    if clash.is_some() {
        causes.push(cause(format!("{preface}{}", conflict::in_words(problem, tasks))));
    } else if causes.is_empty() {
        let from = if problem.is_morning() { "under these rules" } else { "from where they are now" };
        causes.push(Cause::of_the_day(format!("the tugs cannot serve all tasks within their windows {from}")));
    }
    causes.extend(others.into_iter().map(cause));
    Ok(causes)
}

fn abridged(mut causes: Vec<Cause>) -> Vec<Cause> {
    if causes.len() > MAX_REASONS {
        let more = causes.split_off(MAX_REASONS);
        let mut rest = Cause::of_the_day(format!("{} more tasks cannot be served either", more.len()));
        rest.tasks = more.into_iter().flat_map(|cause| cause.tasks).collect();
        causes.push(rest);
    }
    causes
}
