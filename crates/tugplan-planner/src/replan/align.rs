//! The old plan in the terms of the edited day: its minutes from the new minute 0, and its tasks under their new ids.

use std::collections::{HashMap, HashSet};

use tugplan_core::instance::{Clock, MAX_MINUTES, TaskSpec};
use tugplan_core::sailed::Movement;
use tugplan_core::{InputError, Instance, Plan};

/// A job that is over by the plan and opens again this much later is the ship's next call, not a delay.
const NEXT_CALL_MIN: f64 = 720.0;
/// A ship's job whose berth has changed is still the same job if its time has moved by no more than this.
const SAME_CALL_MIN: f64 = 180.0;

/// Its notes are replaced by what had to be assumed.
pub(super) fn aligned(old: &Plan, instance: &Instance, now: f64) -> Result<Plan, InputError> {
    let mut plan = old.clone();
    // Another program's plan may write its date in a way of its own.
    let date = old.date.as_deref().filter(|date| Clock::new(Some(date), None).is_ok());
    let old_clock = Clock::new(date, date.and(old.time_zone.as_deref()))?;
    shift(&mut plan, instance.calendar().minute_zero_of(&old_clock));
    for (index, route) in plan.routes.iter().enumerate() {
        if let Some(position) = route.jobs.iter().position(|job| job.start_min.abs() > 10.0 * MAX_MINUTES) {
            let path = format!("routes[{index}].jobs[{position}].start_min");
            return Err(InputError::new(path, "it lies years from the day of the instance"));
        }
    }
    let ids = new_ids(&plan, instance, now);
    plan.notes = assumptions(&plan, instance, &ids, now);
    let rename = |id: &mut String| {
        if let Some(new) = ids.get(id) {
            id.clone_from(new);
        }
    };
    let sailed = &mut plan.as_sailed;
    let jobs = plan.routes.iter_mut().flat_map(|route| &mut route.jobs).map(|job| &mut job.task);
    jobs.chain(plan.movements.iter_mut().map(|movement| &mut movement.task))
        .chain(sailed.reliefs.iter_mut().map(|relief| &mut relief.task))
        .chain(sailed.positions.iter_mut().flat_map(|position| position.bound_for.iter_mut().chain(&mut position.task)))
        .chain(&mut sailed.settled)
        .chain(plan.hired.iter_mut().flatten().map(|hired| &mut hired.task))
        .for_each(rename);
    Ok(plan)
}

fn shift(plan: &mut Plan, minutes: f64) {
    for route in &mut plan.routes {
        for job in &mut route.jobs {
            job.start_min += minutes;
        }
        for planned in &mut route.breaks {
            planned.start_min += minutes;
            planned.end_min += minutes;
        }
    }
    for hired in plan.hired.iter_mut().flatten() {
        hired.start_min += minutes;
    }
    for movement in &mut plan.movements {
        movement.earliest_min += minutes;
    }
    for position in &mut plan.as_sailed.positions {
        position.minute += minutes;
        position.span_min = position.span_min.map(|(from, until)| (from + minutes, until + minutes));
    }
    for relief in &mut plan.as_sailed.reliefs {
        relief.began_min += minutes;
        relief.stopped_min = relief.stopped_min.map(|stopped| stopped + minutes);
        relief.resume_by_min += minutes;
    }
    for late in &mut plan.as_sailed.late_breaks {
        late.earliest_min += minutes;
        late.begin_by_min = late.begin_by_min.map(|begin| begin + minutes);
    }
    for duty in &mut plan.as_sailed.duties {
        duty.began_min += minutes;
        duty.ended_min += minutes;
    }
    for former in &mut plan.as_sailed.former_tugs {
        former.until_min += minutes;
    }
}

/// An id without what `import` adds to tell it from others: ` (Roads to Quay 1)` and ` @05:30`.
fn stem<'a>(id: &'a str, from: &str, to: &str) -> &'a str {
    let id = id.rsplit_once(" @").map_or(id, |(stem, _)| stem);
    id.strip_suffix(&format!(" ({from} to {to})")).unwrap_or(id)
}

/// How surely an old task is a new one, the surest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    SameMovementAndTime,
    SameId,
    SameMovement,
    OtherBerth,
}

/// When a job was to start, if that is past, and whether it is over.
fn progress(old: &Plan, movement: &Movement, now: f64) -> (Option<f64>, bool) {
    let job = old.routes.iter().flat_map(|route| &route.jobs).find(|job| job.task == movement.task);
    let hired = old.hired.iter().flatten().find(|hired| hired.task == movement.task);
    let start = job.map(|job| job.start_min).or(hired.map(|hired| hired.start_min)).filter(|&start| start < now);
    (start, start.is_some_and(|start| start + movement.service_min.corners()[0] <= now))
}

fn likeness(old: &Movement, (began, is_over): (Option<f64>, bool), new: &TaskSpec) -> Option<Likeness> {
    let from = new.from.as_deref().unwrap_or_default();
    let to = new.to.as_deref().unwrap_or(from);
    let moved = new.earliest_min - old.earliest_min;
    let is_same_ship = stem(&old.task, &old.from, &old.to) == stem(&new.id, from, to);
    let is_same_way = old.from == from && old.to == to;
    let day_of = |minute: f64| (minute / 1440.0).floor();
    // A list for a new date does not repeat what is over, however soon the ship is back.
    let is_on_a_later_day = began.is_some_and(|began| {
        day_of(new.earliest_min) > day_of(began) && (moved > SAME_CALL_MIN || (is_over && began < 0.0))
    });
    match () {
        () if is_same_ship && is_same_way && moved.abs() < 1e-6 => Some(Likeness::SameMovementAndTime),
        () if is_on_a_later_day => None,
        () if is_over && (moved > NEXT_CALL_MIN || (moved > 0.0 && old.from != from && old.to != to)) => None,
        // An id with a time in it recurs on the next day.
        () if old.task == new.id && !new.id.contains(" @") => Some(Likeness::SameId),
        () if !is_same_ship || (is_over && moved.abs() > SAME_CALL_MIN) => None,
        () if is_same_way => Some(Likeness::SameMovement),
        () if (old.from == from || old.to == to) && moved.abs() <= SAME_CALL_MIN => Some(Likeness::OtherBerth),
        () => None,
    }
}

/// For old ids, the new ones. A task that has left the day gives way to a new one of its id.
fn new_ids(old: &Plan, instance: &Instance, now: f64) -> HashMap<String, String> {
    let tasks = &instance.spec().tasks;
    let mut pairs = Vec::new();
    for movement in &old.movements {
        let progress = progress(old, movement, now);
        for task in tasks {
            if let Some(likeness) = likeness(movement, progress, task) {
                let moved = (task.earliest_min - movement.earliest_min).abs();
                pairs.push(((likeness, movement.task != task.id), moved, &movement.task, &task.id));
            }
        }
    }
    pairs.sort_by(|a, b| a.0.0.cmp(&b.0.0).then(a.1.total_cmp(&b.1)).then(a.0.1.cmp(&b.0.1)));
    let mut ids = HashMap::new();
    let mut taken = HashSet::new();
    for (_, _, old_id, new_id) in pairs {
        if !ids.contains_key(old_id) && taken.insert(new_id) {
            ids.insert(old_id.clone(), new_id.clone());
        }
    }
    let of_the_eve =
        old.routes.iter().flat_map(|route| &route.jobs).filter(|job| job.start_min < 0.0).map(|job| &job.task);
    for id in old.movements.iter().map(|movement| &movement.task).chain(of_the_eve) {
        if instance.task_named(id).is_some() {
            ids.entry(id.clone()).or_insert_with(|| format!("{id} (earlier)"));
        }
    }
    ids
}

/// A job that is over by the plan and is listed for later may have been delayed, or be the ship's next call.
fn assumptions(old: &Plan, instance: &Instance, ids: &HashMap<String, String>, now: f64) -> Vec<String> {
    let mut notes = Vec::new();
    for movement in &old.movements {
        let ((Some(began), is_over), id) = (progress(old, movement, now), &movement.task) else { continue };
        let same = ids.get(id).and_then(|id| instance.task_named(id));
        let Some(listed) = same.or(instance.task_named(id)).map(|task| &instance.spec().tasks[task]) else { continue };
        let [then, next] = [began, listed.earliest_min].map(|minute| instance.timestamp(minute));
        if same.is_none() {
            notes.push(format!("{id} is taken to have been done from {then}, and its job at {next} to be a new call"));
        } else if is_over && listed.earliest_min > began && listed.started_min.or(listed.ended_min).is_none() {
            notes.push(format!(
                "{id} is taken to be delayed from {then} to {next}; if it was done, give the new call another id"
            ));
        }
    }
    notes
}
