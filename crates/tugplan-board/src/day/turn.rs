//! Moving a day's minute 0 to another midnight. The planner carries the tugs over, from the plan that they follow.

use jiff::ToSpan;
use jiff::civil::Date;
use tugplan_core::Plan;
use tugplan_core::instance::{Clock as Calendar, InstanceSpec, TaskSpec, TugSpec};

use super::{Day, planned_start, relief};
use crate::clock::DAY_MIN;

/// For this long after its end, a job stays on the board to be reported.
const REPORT_MIN: f64 = 120.0;
/// Where duty is limited, only so much of the next date is planned ahead.
const NIGHT_MIN: f64 = 360.0;
/// The rest is planned this long before it begins, even if the day has not turned.
const NOTICE_MIN: f64 = 120.0;

pub(super) fn shift_job(job: &mut TaskSpec, minutes: f64) {
    let windows = job.later_windows.iter_mut().map(|window| &mut window.earliest_min);
    for minute in windows.chain([&mut job.earliest_min]).chain(&mut job.started_min).chain(&mut job.ended_min) {
        *minute += minutes;
    }
}

pub(super) fn shift_tug(tug: &mut TugSpec, minutes: f64) {
    let hours = [&mut tug.available_from_min, &mut tug.available_until_min, &mut tug.overtime_after_min];
    for minute in hours.into_iter().flatten().chain(tug.breaks.iter_mut().map(|rest| &mut rest.earliest_min)) {
        *minute += minutes;
    }
}

fn first_minute(job: &TaskSpec) -> f64 {
    job.earliest_min.min(job.started_min.unwrap_or(f64::MAX))
}

impl Day {
    /// A plan gives each tug one duty ahead, so under a limit tonight's tugs would seem lost to the next date. That date's
    /// daytime therefore waits until the day has turned. Returns from when, if a list makes that so.
    pub(super) fn await_the_turn(&mut self, list: &InstanceSpec, list_min: f64, now: f64) -> Option<f64> {
        let is_limited =
            self.settings.rules.max_duty.is_some() || list.tugs.iter().any(|tug| tug.max_duty_min.is_some());
        let is_new_date = self.rosters.iter().all(|roster| roster.from_min < list_min);
        let until = list_min + NIGHT_MIN;
        if !(is_limited && is_new_date && list_min > 0.0 && now < until - NOTICE_MIN) || self.plans_until_min.is_some()
        {
            return None;
        }
        self.plans_until_min = Some(until);
        Some(until)
    }

    /// Whether it is time to plan the jobs that have waited.
    pub fn is_rest_due(&self, now: f64) -> bool {
        self.plans_until_min.is_some_and(|until| until < DAY_MIN || now >= until - NOTICE_MIN)
    }

    /// The day on the latest date that has begun and leaves nothing unfinished behind; `None` if that is its own.
    pub fn turned(&self, plan: &Plan, now: f64) -> Option<Self> {
        let mut limit = now;
        for job in &self.instance.tasks {
            let start = planned_start(plan, &job.id).unwrap_or(job.earliest_min + job.window_min);
            if job.ended_min.unwrap_or(start + self.service_min(job)) + REPORT_MIN > now {
                limit = limit.min(first_minute(job)).min(relief(plan, &job.id).map_or(now, |relief| relief.began_min));
            }
        }
        for rest in self.instance.tugs.iter().flat_map(|tug| &tug.breaks) {
            if rest.earliest_min + rest.window_min + rest.duration_min > now {
                limit = limit.min(rest.earliest_min);
            }
        }
        let days = (limit / DAY_MIN).floor() as i64;
        let day = (days > 0 && self.instance.distances_km.is_none()).then(|| self.moved_by(days))??;
        // A day on which the clocks go back is longer.
        (day.turned_min - self.turned_min <= limit).then_some(day)
    }

    /// The same jobs in a day that begins a date earlier, so that tugs may leave for them before midnight.
    pub fn on_the_eve(&self) -> Option<Self> {
        let mut day = self.moved_by(-1)?;
        let midnight = self.turned_min - day.turned_min;
        for tug in &mut day.instance.tugs {
            // An import cuts a night shift off at minute 0.
            tug.available_from_min.take_if(|from| *from <= midnight);
        }
        day.rosters.truncate(1);
        day.rosters.insert(0, super::Roster { from_min: 0.0, tugs: day.instance.tugs.clone() });
        Some(Self { turned_min: 0.0, ..day })
    }

    fn moved_by(&self, days: i64) -> Option<Self> {
        let date = self.date.parse::<Date>().ok()?.checked_add(days.days()).ok()?.to_string();
        let [old, new] = [&self.date, &date].map(|date| Calendar::new(Some(date), self.instance.time_zone.as_deref()));
        let minutes = new.ok()?.minute_zero_of(&old.ok()?);
        let mut day = self.clone();
        day.instance.name = day.instance.name.replace(&day.date, &date);
        (day.instance.date, day.date) = (Some(date.clone()), date);
        day.turned_min -= minutes;
        day.shift(minutes);
        if days > 0 {
            day.forget_the_past();
        }
        Some(day)
    }

    fn shift(&mut self, minutes: f64) {
        self.plans_until_min = self.plans_until_min.map(|until| until + minutes);
        for listed in self.listed.values_mut() {
            listed.list_min += minutes;
            shift_job(&mut listed.job, minutes);
        }
        self.instance.tasks.iter_mut().chain(&mut self.cancelled).for_each(|job| shift_job(job, minutes));
        for roster in &mut self.rosters {
            roster.from_min += minutes;
            roster.tugs.iter_mut().for_each(|tug| shift_tug(tug, minutes));
        }
        self.instance.tugs.iter_mut().for_each(|tug| shift_tug(tug, minutes));
        self.taken_out.values_mut().flatten().for_each(|end| *end = (*end + minutes).max(0.0));
    }

    fn forget_the_past(&mut self) {
        let over = self.instance.tasks.iter().chain(&self.cancelled).filter(|job| first_minute(job) < 0.0);
        for id in over.map(|job| job.id.clone()).collect::<Vec<_>>() {
            self.remove(&id);
            self.moved_off.remove(&id);
            self.listed.remove(&id);
        }
        self.cancelled.retain(|job| first_minute(job) >= 0.0);
        let tasks = &self.instance.tasks;
        self.listed.retain(|id, old| old.job.earliest_min >= 0.0 || tasks.iter().any(|job| job.id == *id));
        for tug in &mut self.instance.tugs {
            tug.breaks.retain(|rest| rest.earliest_min >= 0.0);
            tug.available_from_min.take_if(|from| *from <= 0.0);
            for minute in [&mut tug.available_until_min, &mut tug.overtime_after_min].into_iter().flatten() {
                *minute = minute.max(0.0);
            }
        }
        self.drop_old_rosters();
        self.had_orders.clear();
    }
}
