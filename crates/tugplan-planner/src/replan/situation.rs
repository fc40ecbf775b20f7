//! From the day so far to the problem of its rest: the state of the fleet, with its reliefs and overdue breaks.

use tugplan_core::check::{Rule, Span, TOLERANCE_MIN, Voyage};
use tugplan_core::instance::Break;
use tugplan_core::logbook::Logbook;
use tugplan_core::plan::PlannedBreak;
use tugplan_core::sailed::LateBreak;
use tugplan_core::{InputError, Instance, Order, Plan, Problem, Routes, Slot, Speed, TaskId, Tug, TugId, Ways};

use super::replay::Replayed;
use crate::Options;

/// A relief may come this much later than the soonest could, if that is better for the day.
const RELIEF_SLACK_MIN: f64 = 15.0;

pub(super) struct Situation<'a> {
    pub instance: &'a Instance,
    pub old: &'a Plan,
    pub now: f64,
    pub options: &'a Options,
    /// Whether a tug may have to do without the jobs that were to take it from its break to its end base.
    pub doubts_last_jobs: bool,
}

impl Situation<'_> {
    /// Each step completes the record of the past with what the steps before it have shown.
    pub fn problem(&self, so_far: &mut Replayed) -> Result<Problem, InputError> {
        self.settle_what_broke_a_rule(so_far)?;
        self.take_breaks(so_far)?;
        let mut problem = self.of(so_far)?;
        if self.settle_what_overtook(&problem, so_far) {
            problem = self.of(so_far)?;
        }
        if self.keep_home(&problem, so_far) {
            problem = self.of(so_far)?;
        }
        if super::duty::end_spent(&problem, so_far) {
            problem = self.of(so_far)?;
        }
        while self.time_reliefs(&problem, &mut so_far.past) {
            problem = self.of(so_far)?;
        }
        if !self.is_plan(&problem, so_far.ahead.clone()) && self.extend_overdue_breaks(&problem, so_far) {
            problem = self.of(so_far)?;
        }
        Ok(problem)
    }

    fn of(&self, so_far: &Replayed) -> Result<Problem, InputError> {
        let logbook = Logbook::new(self.instance, &so_far.past)?;
        let breaks = |tug: TugId| so_far.past.routes[tug].breaks.iter().map(|rest| (rest.start_min, rest.end_min));
        let mut state = logbook.state(self.now, |tug| breaks(tug).collect());
        let frozen_until = self.now + self.options.freeze_min;
        let order = |job: &tugplan_core::Job| {
            let start = job.start.max(logbook.day.tasks()[job.task].earliest);
            Order { task: job.task, is_frozen: self.options.freeze_min > 0.0 && start <= frozen_until }
        };
        state.orders = so_far.ahead.iter().map(|jobs| jobs.iter().map(order).collect()).collect();
        // The tugs that have had a job cannot be taken back.
        let mut rules = self.options.rules;
        rules.max_tugs =
            rules.max_tugs.map(|most| most.max(state.tugs.iter().filter(|tug| tug.jobs > 0).count() as u32));
        Ok(self.options.with_workable_fairness(
            Problem::new(&logbook.day, rules, self.options.parameters)
                .hiring(self.options.hires())
                .starting_from(state),
        ))
    }

    fn is_plan(&self, problem: &Problem, mut routes: Routes) -> bool {
        problem.mark_choices(&mut routes);
        problem.schedule(&mut routes).is_ok() && problem.score_if_valid(&routes).is_some()
    }

    /// A job that has begun cannot be undone. One that only began late is marked as late instead.
    fn settle_what_broke_a_rule(&self, so_far: &mut Replayed) -> Result<(), InputError> {
        loop {
            let violations = Logbook::new(self.instance, &so_far.past)?.verdict().violations;
            let Plan { routes, hired, as_sailed, .. } = &mut so_far.past;
            let has_begun = |id: &&String| {
                routes.iter().flat_map(|route| &route.jobs).any(|job| job.task == **id)
                    || hired.iter().flatten().any(|hired| hired.task == **id)
            };
            let settled_before = as_sailed.settled.len();
            for broken in violations.iter().filter(|broken| ![Rule::EndAtBase, Rule::Window].contains(&broken.rule)) {
                if let Some(id) = broken.task.as_ref().filter(has_begun).filter(|id| !as_sailed.settled.contains(id)) {
                    so_far.notes.push(format!("{id} has begun, so it stands, though {}", broken.message));
                    as_sailed.settled.push(id.clone());
                }
            }
            if as_sailed.settled.len() == settled_before {
                return Ok(());
            }
        }
    }

    /// The same for a job that has begun ahead of an open one that it was to follow. Returns whether there was any.
    fn settle_what_overtook(&self, problem: &Problem, so_far: &mut Replayed) -> bool {
        let overtaken = problem.overtaken_lags();
        for lag in &overtaken {
            let [id, other] = [lag.to, lag.from].map(|task| &self.instance.tasks()[task].id);
            so_far.notes.push(format!("{id} has begun, so it stands, though it was to follow {other}"));
            let settled = &mut so_far.past.as_sailed.settled;
            settled.extend((!settled.contains(id)).then(|| id.clone()));
        }
        !overtaken.is_empty()
    }

    /// Only a job takes a tug on from a break at its own base, so without one it cannot reach another end base.
    /// Returns whether that keeps any further tug at home.
    fn keep_home(&self, problem: &Problem, so_far: &mut Replayed) -> bool {
        let kept = &mut so_far.past.as_sailed.kept_home;
        let before = kept.len();
        for (tug, (own, ahead)) in problem.tugs().iter().zip(&mut so_far.ahead).enumerate() {
            if problem.needs_a_job_to_end(tug) && (ahead.is_empty() || self.doubts_last_jobs) {
                so_far.notes.push(format!("{} owes a break at its own base, and so ends its day there", own.id));
                kept.push(own.id.clone());
            }
            if let Some(last) = ahead.last_mut().filter(|_| kept.contains(&own.id)) {
                last.then_base = Some(own.base);
            }
        }
        kept.len() > before
    }

    /// Notes the breaks that each tug has begun, and those that would be over by now as missed.
    fn take_breaks(&self, so_far: &mut Replayed) -> Result<(), InputError> {
        // Breaks that may come in any order have come in the old plan's.
        for route in &mut so_far.past.routes {
            route.breaks =
                self.old.routes.iter().filter(|old| old.tug == route.tug).flat_map(|old| old.breaks.clone()).collect();
        }
        self.order_unplanned_breaks(so_far)?;
        let logbook = Logbook::new(self.instance, &so_far.past)?;
        let (mut tugs, voyages) = (logbook.day.tugs().to_vec(), logbook.voyages());
        for (index, (tug, voyage)) in tugs.iter_mut().zip(&voyages).enumerate() {
            let mut taken = self.breaks_begun(tug, voyage, so_far.leaving[index]);
            while let Some(&due) = tug.break_deadlines().get(taken.len())
                && self.now >= due + tug.breaks[taken.len()].duration_min
            {
                let missed = tug.breaks.remove(taken.len());
                self.note_late(
                    so_far,
                    LateBreak { tug: tug.id.clone(), earliest_min: missed.earliest_min, begin_by_min: None },
                    due,
                );
                taken = self.breaks_begun(tug, voyage, so_far.leaving[index]);
            }
            so_far.past.routes[index].breaks = taken.into_iter().map(PlannedBreak::new).collect();
        }
        Ok(())
    }

    /// Another program's plan may not say which break came first, so it was in an order that fits.
    fn order_unplanned_breaks(&self, so_far: &mut Replayed) -> Result<(), InputError> {
        for (index, tug) in self.instance.tugs().iter().enumerate() {
            if tug.breaks_in_any_order && so_far.past.routes[index].breaks.is_empty() {
                let voyages = Logbook::new(self.instance, &so_far.past)?.voyages();
                let mut spans: Vec<Span> = voyages[index].breaks(tug, &[]).into_iter().flatten().collect();
                spans.sort_by(|a, b| a.0.total_cmp(&b.0));
                so_far.past.routes[index].breaks = spans.into_iter().map(PlannedBreak::new).collect();
            }
        }
        Ok(())
    }

    /// A tug that is still moored finishes a break that its next job would have cut short only if it must.
    fn breaks_begun(&self, tug: &Tug, voyage: &Voyage, leaving: f64) -> Vec<Span> {
        let places = voyage.breaks(&Tug { breaks_in_any_order: false, ..tug.clone() }, &self.old.break_begins(tug));
        let has_begun = |(place, due): (Option<Span>, f64)| {
            let is_settled = |end: f64| end <= self.now || end <= leaving + TOLERANCE_MIN || due < self.now;
            place.filter(|&(begin, end)| begin < self.now && begin <= due + TOLERANCE_MIN && is_settled(end))
        };
        places.into_iter().zip(tug.break_deadlines()).map_while(has_begun).collect()
    }

    fn note_late(&self, so_far: &mut Replayed, late: LateBreak, due: f64) {
        let outcome = late
            .begin_by_min
            .map_or("it was missed".to_owned(), |at| format!("it begins at {}", self.instance.clock(at)));
        so_far.notes.push(format!("{} is not home by {} for its break; {outcome}", late.tug, self.instance.clock(due)));
        let late_breaks = &mut so_far.past.as_sailed.late_breaks;
        late_breaks.retain(|other| (&other.tug, other.earliest_min) != (&late.tug, late.earliest_min));
        late_breaks.push(late);
    }

    /// Gives each ship that waits for its relief a time to resume by. Returns whether that changed anything.
    fn time_reliefs(&self, problem: &Problem, past: &mut Plan) -> bool {
        let before = past.as_sailed.reliefs.clone();
        for relief in &mut past.as_sailed.reliefs {
            let Some(task) = self.instance.task_named(&relief.task).filter(|&task| problem.is_open(task)) else {
                continue;
            };
            let soonest = soonest_crew(problem, task).unwrap_or(self.now).max(problem.tasks[task].earliest);
            let can_finish = |tug: TugId| soonest + relief.remaining_min <= problem.last_end(tug);
            let kept = relief.tugs_kept.len();
            relief.tugs_kept.retain(|id| self.instance.tug_named(id).is_some_and(can_finish));
            // A relief that is already on its way keeps its time. Another crew has its own, in the next round.
            if relief.tugs_kept.len() == kept && (relief.resume_by_min <= self.now || relief.resume_by_min < soonest) {
                relief.resume_by_min = soonest + RELIEF_SLACK_MIN.min(self.instance.spec().tasks[task].window_min);
            }
        }
        past.as_sailed.reliefs != before
    }

    /// A break that a tug can no longer begin in time begins when it gets home. Returns whether there was any.
    fn extend_overdue_breaks(&self, problem: &Problem, so_far: &mut Replayed) -> bool {
        let before = so_far.past.as_sailed.late_breaks.clone();
        for (tug, own) in problem.tugs().iter().enumerate() {
            let taken = problem.breaks_taken(tug);
            let owed = own.breaks[taken..].iter().take(if own.breaks_in_any_order { usize::MAX } else { 1 });
            let closes = |own: &&Break| own.earliest_min + own.window_min;
            let Some(next) = owed.min_by(|a, b| closes(a).total_cmp(&closes(b))) else { continue };
            let kept_at = so_far.past.as_sailed.reliefs.iter().filter(|relief| relief.tugs_kept.contains(&own.id));
            let to_finish = kept_at
                .filter_map(|relief| self.instance.task_named(&relief.task))
                .filter(|&task| problem.is_open(task));
            let home_from = |task: TaskId| {
                problem.tasks[task].latest
                    + problem.tasks[task].service
                    + problem.way_to_base(tug, task, own.base, Speed::Cruise).duration
            };
            let (home, due) = (
                to_finish.map(home_from).fold(problem.soonest_rest(tug, Speed::Cruise), f64::max),
                problem.break_deadline(tug, taken),
            );
            if home > due + tugplan_core::TIME_NOISE {
                self.note_late(
                    so_far,
                    LateBreak { tug: own.id.clone(), earliest_min: next.earliest_min, begin_by_min: Some(home) },
                    due,
                );
            }
        }
        so_far.past.as_sailed.late_breaks != before
    }
}

/// The first minute at which an allowed crew can be at a task, whatever else waits for it.
fn soonest_crew(problem: &Problem, task: TaskId) -> Option<f64> {
    let required = problem.required_tugs(task);
    let arrival = |tug: TugId| {
        let minute = problem
            .entries(tug, Slot::first(task), Ways::Shortest)
            .iter()
            .map(|entry| entry.arrival)
            .reduce(f64::min)?
            .max(problem.tasks[task].earliest);
        let can_finish = minute + problem.tasks[task].service <= problem.last_end(tug) || required.contains(&tug);
        (problem.may_join(tug, task) && can_finish).then_some((minute, tug))
    };
    let mut arrivals: Vec<(f64, TugId)> = (0..problem.tugs().len()).filter_map(arrival).collect();
    arrivals.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut present = Vec::new();
    for (minute, tug) in arrivals {
        present.push(tug);
        present.retain(|&tug| minute + problem.tasks[task].service <= problem.last_end(tug) || required.contains(&tug));
        if problem.has_crew_among(task, &present) {
            return Some(minute);
        }
    }
    None
}
