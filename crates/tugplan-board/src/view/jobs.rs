//! Each job with its tugs, its times and its state.

use serde::Serialize;
use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::instance::TaskSpec;
use tugplan_core::text::short;

use super::Scene;
use crate::day::has_begun;

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    NotPlanned,
    HandedOver,
    Planned,
    /// By the plan and the clock; nobody has reported it.
    PresumedUnderWay,
    PresumedDone,
    Started,
    /// A tug has failed on it, and it waits for the relief.
    Interrupted,
    Done,
}

#[derive(Serialize)]
pub struct JobView {
    pub id: String,
    pub state: State,
    /// As planned, or else as booked.
    pub start_min: f64,
    pub end_min: f64,
    start: String,
    end: String,
    window: String,
    /// From where to where.
    way: String,
    need: String,
    pub tugs: Vec<String>,
    pinned_to: Vec<String>,
    /// Past the window as it was booked, rounded up.
    pub late_min: f64,
    /// Why the day cannot be done, as far as this job is concerned.
    pub reasons: Vec<String>,
}

/// The instance's tasks, and then the jobs that it lacks: those handed over, and those just added.
pub fn list(scene: &Scene) -> Vec<JobView> {
    let planned = &scene.instance.spec().tasks;
    let others =
        scene.edited_day().instance.tasks.iter().filter(|task| planned.iter().all(|known| known.id != task.id));
    let needs = scene.instance.tasks().iter().map(|task| task.need.to_string());
    let other_needs = others.clone().map(|task| super::counted(task.tugs as usize, "tug"));
    planned.iter().chain(others).zip(needs.chain(other_needs)).map(|(task, need)| job(scene, task, need)).collect()
}

fn job(scene: &Scene, task: &TaskSpec, mut need: String) -> JobView {
    let Scene { plan, clock, day, .. } = scene;
    let mut tugs = Vec::new();
    let mut start_min = task.earliest_min;
    for route in &plan.routes {
        if let Some(job) = route.jobs.iter().find(|job| job.task == task.id) {
            tugs.push(route.tug.clone());
            start_min = job.start_min;
        }
    }
    let service = task.service_min.at_least(day.settings.parameters.alpha, day.settings.parameters.lambda);
    let relief = plan.as_sailed.reliefs.iter().find(|relief| relief.task == task.id);
    let end_min = task.ended_min.unwrap_or(start_min + relief.map_or(service, |relief| relief.remaining_min));
    let booked_window = task.window_min - day.agreed_late_min.get(&task.id).unwrap_or(&0.0);
    let latest = task.earliest_min + booked_window - if task.dynamic { service } else { 0.0 };
    let state = if day.handed_over.contains(&task.id) || plan.unserved.contains(&task.id) {
        State::HandedOver
    } else if tugs.is_empty() {
        State::NotPlanned
    } else if task.ended_min.is_some() {
        State::Done
    } else if relief.is_some() && start_min >= clock.now {
        State::Interrupted
    } else if task.started_min.is_some() {
        State::Started
    } else if !has_begun(task, plan, clock.now) {
        State::Planned
    } else if end_min <= clock.now {
        State::PresumedDone
    } else {
        State::PresumedUnderWay
    };
    if !task.needs_tags.is_empty() {
        need += &format!(", each {}", task.needs_tags.join(" and "));
    }
    let is_late = !tugs.is_empty() && relief.is_none() && start_min > latest + TOLERANCE_MIN;
    JobView {
        id: task.id.clone(),
        state,
        start_min,
        end_min,
        start: clock.show(start_min),
        end: clock.show(end_min),
        window: format!("{}, within {} min", clock.show(task.earliest_min), short(booked_window.round())),
        way: task.from.iter().chain(&task.to).cloned().collect::<Vec<_>>().join(" to "),
        need,
        tugs,
        pinned_to: task.with_tugs.clone(),
        late_min: if is_late { (start_min - latest).ceil() } else { 0.0 },
        reasons: scene
            .causes
            .iter()
            .filter(|cause| cause.jobs.contains(&task.id))
            .map(|cause| cause.text.clone())
            .collect(),
    }
}
