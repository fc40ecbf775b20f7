//! Edits to a day's jobs. Each returns its description.

use serde::Deserialize;
use tugplan_core::instance::TaskSpec;
use tugplan_core::text::{short, unknown};

use super::{Day, remove_task};
use crate::clock::Clock;
use crate::refusal::Refusal;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NewJob {
    name: String,
    at: String,
    window_min: f64,
    minutes: f64,
    from: String,
    to: String,
    tugs: u32,
    min_power_hp: u32,
    needs_tags: Vec<String>,
}

fn position(tasks: &[TaskSpec], id: &str) -> Result<usize, Refusal> {
    let ids = tasks.iter().map(|task| task.id.as_str());
    ids.clone().position(|known| known == id).ok_or_else(|| Refusal::bad(unknown("job", id, ids)))
}

impl Day {
    pub fn job_mut(&mut self, id: &str) -> Result<&mut TaskSpec, Refusal> {
        let index = position(&self.instance.tasks, id)?;
        Ok(&mut self.instance.tasks[index])
    }

    pub(super) fn delay(&mut self, id: &str, minutes: f64, clock: &Clock) -> Result<String, Refusal> {
        let booked = self.job_mut(id)?.earliest_min;
        self.rebook(id, booked + minutes, clock)
    }

    pub(super) fn rebook(&mut self, id: &str, minute: f64, clock: &Clock) -> Result<String, Refusal> {
        let agreed_late = self.agreed_late_min.remove(id).unwrap_or(0.0);
        let job = self.job_mut(id)?;
        if job.started_min.is_some() || job.ended_min.is_some() {
            return Err(Refusal::bad(format!("{id} is reported as started, so its time cannot move.")));
        }
        let shift = minute - job.earliest_min;
        job.earliest_min = minute;
        job.window_min = (job.window_min - agreed_late).max(0.0);
        ensure_still_open(job, clock)?;
        let verb = if shift < 0.0 { "brought forward" } else { "delayed" };
        Ok(format!("{id} {verb} by {} min, to {}", short(shift.abs()), clock.show(minute)))
    }

    pub(super) fn add(&mut self, new: NewJob, clock: &Clock) -> Result<String, Refusal> {
        if self.instance.distances_km.is_some() {
            return Err(Refusal::bad("This day gives its distances as matrices, so it has no places for a new job."));
        }
        let name = new.name.trim();
        if name.is_empty() {
            return Err(Refusal::bad("The job needs a name."));
        }
        if self.instance.tasks.iter().any(|task| task.id == name) {
            return Err(Refusal::bad(format!("The day already has a job named {name}.")));
        }
        let mut job = TaskSpec::new(name, clock.read(&new.at)?, new.minutes).between(new.from.trim(), new.to.trim());
        job.window_min = new.window_min;
        job.tugs = new.tugs;
        job.min_power_hp = new.min_power_hp;
        job.needs_tags = new.needs_tags;
        ensure_still_open(&job, clock)?;
        let description = format!("{name} added at {}", clock.show(job.earliest_min));
        self.instance.tasks.push(job);
        Ok(description)
    }

    pub(super) fn cancel(&mut self, id: &str) -> Result<String, Refusal> {
        self.job_mut(id)?;
        remove_task(&mut self.instance, id);
        self.handed_over.remove(id);
        self.agreed_late_min.remove(id);
        self.moved_off.remove(id);
        Ok(format!("{id} cancelled"))
    }

    pub(super) fn report_start(&mut self, id: &str, minute: f64, clock: &Clock) -> Result<String, Refusal> {
        self.job_mut(id)?.started_min = Some(minute);
        Ok(format!("{id} started at {}", clock.show(minute)))
    }

    pub(super) fn report_end(&mut self, id: &str, minute: f64, clock: &Clock) -> Result<String, Refusal> {
        self.job_mut(id)?.ended_min = Some(minute);
        Ok(format!("{id} done at {}", clock.show(minute)))
    }

    pub(super) fn hand_over(&mut self, id: &str) -> Result<String, Refusal> {
        self.job_mut(id)?;
        self.handed_over.insert(id.to_owned());
        Ok(format!("{id} left to another company"))
    }

    pub(super) fn take_back(&mut self, id: &str) -> Result<String, Refusal> {
        if !self.handed_over.remove(id) {
            return Err(Refusal::bad(format!("{id} is not left to another company.")));
        }
        Ok(format!("{id} taken back"))
    }

    pub(super) fn pin(&mut self, id: &str, tug: &str, instead_of: Option<&str>) -> Result<String, Refusal> {
        self.tug_mut(tug)?;
        let mut moved_off = self.moved_off.remove(id).unwrap_or_default();
        let job = self.job_mut(id)?;
        // Dragging a job back lifts the bar that dragging it away set, but never one from the sheet.
        if moved_off.iter().any(|other| other == tug) {
            moved_off.retain(|other| other != tug);
            job.without_tugs.retain(|other| other != tug);
        }
        if job.without_tugs.iter().any(|other| other == tug) {
            return Err(Refusal::bad(format!("{tug} cannot take {id}: the job's sheet bars it.")));
        }
        if !job.with_tugs.iter().any(|other| other == tug) {
            job.with_tugs.push(tug.to_owned());
        }
        let mut description = format!("{id} pinned to {tug}");
        if let Some(old) = instead_of.filter(|&old| old != tug) {
            job.with_tugs.retain(|other| other != old);
            // Without a bar the search could keep the old tug, and drop another of the crew.
            if !job.without_tugs.iter().any(|other| other == old) {
                job.without_tugs.push(old.to_owned());
                moved_off.push(old.to_owned());
            }
            description += &format!(" in place of {old}");
        }
        self.moved_off.insert(id.to_owned(), moved_off);
        Ok(description)
    }

    pub(super) fn unpin(&mut self, id: &str) -> Result<String, Refusal> {
        let moved_off = self.moved_off.remove(id).unwrap_or_default();
        let job = self.job_mut(id)?;
        job.with_tugs.clear();
        job.without_tugs.retain(|tug| !moved_off.contains(tug));
        Ok(format!("{id} unpinned"))
    }
}

/// A window that closed before now is far more often a slip of the finger than a wish to run late.
fn ensure_still_open(job: &TaskSpec, clock: &Clock) -> Result<(), Refusal> {
    if job.earliest_min + job.window_min >= clock.now {
        return Ok(());
    }
    Err(Refusal::bad(format!(
        "{} is past; it is now {}. For the next day, write a time such as 00:40+1.",
        clock.show(job.earliest_min),
        clock.show(clock.now)
    )))
}
