//! What a plan asks of ships and crews, and what it costs.

use tugplan_core::check::{Span, TOLERANCE_MIN};
use tugplan_core::{TaskId, TugId};

use crate::schedule::Schedule;
use crate::{Cell, Table};

/// A longer duty gets a note, unless the user has set a limit.
const LONG_DUTY_MIN: f64 = 14.0 * 60.0;
/// Less is shown as no delay, as clock times are in whole minutes.
const NOTICEABLE_MIN: f64 = 0.5;

/// A tug's day at work.
#[derive(Clone, Copy)]
pub(crate) struct Duty {
    /// From leaving its base to the end of its last job.
    pub span: Span,
    /// Its longest stay at any base in that time.
    pub longest_rest_min: f64,
}

impl Duty {
    pub fn hours(&self) -> f64 {
        (self.span.1 - self.span.0) / 60.0
    }

    pub fn rest_hours(&self) -> f64 {
        self.longest_rest_min / 60.0
    }
}

impl Schedule<'_> {
    /// From when a task's delay counts.
    pub(crate) fn delayed_from(&self, task: TaskId) -> f64 {
        let instance = &self.problem.instance;
        let task = &instance.tasks()[task];
        task.booked + task.free_wait.or(instance.prices(&self.plan.parameters).free_wait_min).unwrap_or(0.0)
    }

    /// As the bill counts it.
    pub(crate) fn delay(&self, task: TaskId, start: f64) -> f64 {
        (start - self.delayed_from(task)).max(0.0)
    }

    /// "delayed 12 min".
    pub(crate) fn delay_note(&self, task: TaskId, start: f64) -> Option<String> {
        let minutes = self.delay(task, start);
        (minutes >= NOTICEABLE_MIN).then(|| format!("delayed {:.0} min", minutes.round()))
    }

    /// Each task that is served or hired with its start, in order of time. It starts once all its tugs do.
    fn starts(&self) -> Vec<(TaskId, f64)> {
        let mut starts = vec![None::<f64>; self.day.tasks().len()];
        let own = self.calls().map(|call| (call.job.task, call.job.start));
        for (task, start) in own.chain(self.hired.iter().map(|hire| (hire.task, hire.start))) {
            starts[task] = Some(starts[task].map_or(start, |other| other.max(start)));
        }
        let mut starts: Vec<_> =
            starts.into_iter().enumerate().filter_map(|(task, start)| Some((task, start?))).collect();
        starts.sort_by(|a, b| a.1.total_cmp(&b.1));
        starts
    }

    pub(crate) fn delays(&self) -> Vec<f64> {
        self.starts().into_iter().map(|(task, start)| self.delay(task, start)).collect()
    }

    /// The sum over all tasks.
    pub(crate) fn delay_min(&self) -> f64 {
        self.delays().into_iter().fold(0.0, |sum, minutes| sum + minutes)
    }

    /// "37 min in all: 3 tasks, at most 20 min".
    pub(crate) fn delay_summary(&self) -> String {
        let noticed: Vec<f64> = self.delays().into_iter().filter(|&minutes| minutes >= NOTICEABLE_MIN).collect();
        let (total, most) = (self.delay_min().round(), noticed.iter().copied().fold(0.0, f64::max).round());
        match noticed.len() {
            0 if self.delay_min() > TOLERANCE_MIN => "under a minute for any task".to_owned(),
            0 => "none".to_owned(),
            1 => format!("{total} min, of one task"),
            count => format!("{total} min in all, of {count} tasks; the longest is {most} min"),
        }
    }

    /// A row for each task, or only for those that are delayed or hired.
    pub(crate) fn ships(&self, has_all: bool) -> Table {
        let tasks = &self.day.spec().tasks;
        let has_customers = tasks.iter().any(|task| task.customer.is_some());
        let header = ["task"].into_iter().chain(has_customers.then_some("customer"));
        let mut table = Table::new(header.chain(["booked", "start", "delay min", "tugs"]));
        for (index, start) in self.starts() {
            let (task, delay) = (&tasks[index], self.delay(index, start));
            let serves = |&tug: &TugId| self.voyages[tug].calls.iter().any(|call| call.job.task == index);
            let crew: Vec<&str> = (0..self.tugs.len()).filter(serves).map(|tug| self.tugs[tug].id.as_str()).collect();
            if has_all || crew.is_empty() || delay >= NOTICEABLE_MIN {
                let customer = has_customers.then(|| task.customer.clone().unwrap_or_default());
                let times = [task.earliest_min, start].map(|minute| self.day.clock(minute));
                let texts = [task.id.clone()].into_iter().chain(customer).chain(times).map(Cell::from);
                let crew = if crew.is_empty() { "hired".to_owned() } else { crew.join(", ") };
                table.push(texts.chain([Cell::number(delay, 1), crew.into()]));
            }
        }
        table
    }

    /// Its latest duty; `None` for a tug without a job.
    pub(crate) fn duty(&self, tug: TugId) -> Option<Duty> {
        let voyage = &self.voyages[tug];
        let ended = voyage.end.last_end?;
        let recorded = self.recorded(tug).map(|position| position.span().0);
        let rested = voyage.calls.last().and_then(|last| last.rested).unwrap_or(f64::NEG_INFINITY) - TOLERANCE_MIN;
        let departures = voyage.calls.iter().map(|call| call.approach.0).chain(recorded);
        let departures: Vec<f64> = departures.filter(|&left| left >= rested).collect();
        let next_departure = |after: f64| departures.iter().copied().filter(|&left| left >= after).reduce(f64::min);
        let retreats = voyage.calls.iter().map(|call| call.retreat).chain(voyage.waypoints.iter().map(|point| point.1));
        let rest = |(left, moored): Span| {
            Some(next_departure(left - TOLERANCE_MIN).filter(|&leaves| leaves < ended)? - moored)
        };
        Some(Duty {
            span: (next_departure(f64::NEG_INFINITY).unwrap_or(ended), ended),
            longest_rest_min: retreats.flatten().filter(|way| way.0 >= rested).filter_map(rest).fold(0.0, f64::max),
        })
    }

    pub(crate) fn duties(&self) -> Table {
        let mut table = Table::new(["tug", "from", "until", "duty h", "longest rest h"]);
        for (index, tug) in self.tugs.iter().enumerate() {
            let Some(duty) = self.duty(index) else { continue };
            let texts = [tug.id.clone(), self.day.clock(duty.span.0), self.day.clock(duty.span.1)].map(Cell::from);
            table.push(texts.into_iter().chain([duty.hours(), duty.rest_hours()].map(|hours| Cell::number(hours, 1))));
        }
        table
    }

    /// A shift with both its ends is a limit too.
    pub(crate) fn long_duty_note(&self) -> Option<String> {
        let unlimited = self.day.spec().tugs.iter().enumerate().filter(|(_, tug)| {
            let has_shift = tug.available_from_min.is_some() && tug.available_until_min.is_some();
            self.plan.rules.max_duty.or(tug.max_duty_min).is_none() && !has_shift
        });
        let duties = unlimited.filter_map(|(index, tug)| Some((&tug.id, self.duty(index)?.hours())));
        let long: Vec<_> = duties.filter(|&(_, hours)| 60.0 * hours > LONG_DUTY_MIN + NOTICEABLE_MIN).collect();
        let &(tug, hours) = long.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let others = match long.len() - 1 {
            0 => String::new(),
            more => format!(", and {more} more for over {}", LONG_DUTY_MIN / 60.0),
        };
        Some(format!("the crew of {tug} is on duty for {hours:.1} hours{others}; --max-duty MINUTES sets a limit"))
    }
}
