//! A plan that changes little: the edited day, replanned with every job far from the edit held to its tugs.
//!
//! The plan of least fuel may move dozens of jobs to save a few kilograms, and each move is a call to a tug's master.

use std::collections::HashMap;
use std::time::Duration;

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::instance::TaskSpec;
use tugplan_core::{Instance, Plan, Status};
use tugplan_planner::Options;

/// Jobs this near in time to an edited one may get other tugs. Each is tried in turn, until one gives a plan.
const REACHES_MIN: [f64; 3] = [0.0, 45.0, 120.0];
const TIME_FOR_EACH: Duration = Duration::from_secs(2);

/// The accepted day and its plan.
pub struct Followed {
    pub instance: Instance,
    pub plan: Plan,
}

/// A job as the followed plan has it.
struct Placed {
    start: f64,
    crew: Vec<String>,
}

/// For a day that cannot be done: a repair that is no later than its best plan, and leaves out no more.
pub fn repair_way_out(
    edited: &Instance,
    followed: &Followed,
    now: f64,
    options: &Options,
    best: &Plan,
) -> Option<Plan> {
    let lateness = |plan: &Plan| plan.lateness_min.unwrap_or(0.0);
    let left_out = |plan: &Plan| -> f64 {
        edited.spec().tasks.iter().filter(|task| plan.unserved.contains(&task.id)).map(|task| task.priority).sum()
    };
    let is_as_good = |plan: &Plan| lateness(plan) <= lateness(best) + TOLERANCE_MIN && left_out(plan) <= left_out(best);
    let mut plan = first_repair(edited, followed, now, options, is_as_good)?;
    // Its own remarks are about the day with its jobs held.
    plan.notes.clear();
    plan.reasons.clone_from(&best.reasons);
    plan.causes.clone_from(&best.causes);
    Some(plan)
}

pub fn repair(edited: &Instance, followed: &Followed, now: f64, options: &Options) -> Option<Plan> {
    first_repair(edited, followed, now, options, |_| true)
}

fn first_repair(
    edited: &Instance,
    followed: &Followed,
    now: f64,
    options: &Options,
    will_do: impl Fn(&Plan) -> bool,
) -> Option<Plan> {
    let mut options = options.clone();
    options.time_limit = options.time_limit.min(TIME_FOR_EACH);
    for reach in REACHES_MIN {
        let held = held_day(edited, followed, now, reach)?;
        let mut plan = tugplan_planner::replan(&held, &followed.plan, now, &options).ok()?;
        if super::has_routes(&plan) && will_do(&plan) && super::ensure_sailable(edited, &plan).is_ok() {
            // What was proven holds only for the day with its jobs held.
            plan.bound = None;
            if plan.status == Status::Optimal {
                plan.status = Status::Feasible;
            }
            return Some(plan);
        }
    }
    None
}

fn placed(plan: &Plan) -> HashMap<&str, Placed> {
    let mut jobs = HashMap::new();
    for route in &plan.routes {
        for job in &route.jobs {
            let placed = jobs.entry(job.task.as_str()).or_insert(Placed { start: job.start_min, crew: Vec::new() });
            placed.crew.push(route.tug.clone());
        }
    }
    jobs
}

fn held_day(edited: &Instance, followed: &Followed, now: f64, reach: f64) -> Option<Instance> {
    let before = followed.instance.spec();
    let placed = placed(&followed.plan);
    let mut spec = edited.spec().clone();
    let edited_tugs: Vec<&String> =
        edited.spec().tugs.iter().filter(|tug| !before.tugs.contains(tug)).map(|tug| &tug.id).collect();
    let is_touched = |task: &TaskSpec| {
        let has_edited_tug = |job: &Placed| job.crew.iter().any(|tug| edited_tugs.contains(&tug));
        !before.tasks.contains(task) || placed.get(task.id.as_str()).is_none_or(has_edited_tug)
    };
    let mut touched_spans = Vec::new();
    for (written, task) in edited.spec().tasks.iter().zip(edited.tasks()).filter(|(written, _)| is_touched(written)) {
        let end = task.earliest + task.window + task.shortest_service(&followed.plan.parameters);
        touched_spans.push(written.earliest_min.min(task.earliest) - reach..=end + reach);
    }
    for task in &mut spec.tasks {
        let Some(job) = placed.get(task.id.as_str()).filter(|job| job.start >= now) else { continue };
        let is_near = reach > 0.0 && touched_spans.iter().any(|span| span.contains(&job.start));
        if !is_near && !is_touched(task) {
            task.with_tugs.clone_from(&job.crew);
            task.without_tugs =
                edited.tugs().iter().map(|tug| tug.id.clone()).filter(|tug| !job.crew.contains(tug)).collect();
        }
    }
    Instance::new(spec).ok()
}
