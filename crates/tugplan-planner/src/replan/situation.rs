//! Where each tug stands now, and what the rest of the day must make good: reliefs and overdue breaks.

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::sailed::{LateBreak, Position};
use tugplan_core::{
    InputError, Instance, Job, Origin, Outset, Plan, Problem, Routes, Status, TakenBreak, TaskId, TugId, Ways,
    Whereabouts,
};

use super::history::History;

/// A relief may come this much later than the soonest could, if that is better for the day.
const RELIEF_SLACK_MIN: f64 = 15.0;

pub(super) struct Situation {
    /// The day as sailed, from now on. A job that began late has a window that allows it.
    pub problem: Problem,
    /// What is left of the old plan in that day.
    pub old_routes: Routes,
    /// The minutes by which begun jobs missed their windows.
    past_lateness: f64,
}

impl Situation {
    pub fn new(history: &mut History) -> Result<Self, InputError> {
        let mut situation = Self::of(history)?;
        if !history.waiting_reliefs().is_empty() {
            situation.free_waiting_tugs(history);
            Self::of(history)?.time_reliefs(history);
            situation = Self::of(history)?;
        }
        let misses_a_break = |tug: TugId| {
            situation.problem.place_breaks(tug, &situation.old_routes[tug], &[]).len()
                < situation.problem.break_count(tug)
        };
        if situation.let_tugs_sail_home(history, misses_a_break) {
            situation = Self::of(history)?;
        }
        while situation.extend_overdue_breaks(history) {
            situation = Self::of(history)?;
        }
        Ok(situation)
    }

    fn of(history: &History) -> Result<Self, InputError> {
        let (as_written, mut old_routes) = history.resolved()?;
        let past = history.past(&old_routes);
        let mut lateness = vec![0.0; as_written.tasks.len()];
        for job in past.iter().flatten() {
            let late = job.start - as_written.tasks[job.task].latest;
            lateness[job.task] = if late > TOLERANCE_MIN { late } else { 0.0 };
        }
        let mut spec = as_written.instance.spec().clone();
        for (task, late) in spec.tasks.iter_mut().zip(&lateness) {
            task.window_min += late;
        }
        let morning = history.options.problem(&Instance::new(spec)?);
        let planned = Plan::new(history.routes.clone());
        let mut outset = Outset { now: history.now, past, ..Outset::morning(&morning.instance) };
        for (tug, jobs) in old_routes.iter_mut().enumerate() {
            let (own, past) = (&morning.tugs()[tug], &outset.past[tug]);
            let id = |task: TaskId| morning.instance.tasks()[task].id.clone();
            let next = jobs.get(past.len()).filter(|job| !history.diverted.contains(&(own.id.clone(), id(job.task))));
            let (mut origin, breaks) = morning.standing_at(history.now, tug, past, next, &planned.break_begins(own));
            // A reported job may lie within another, which still holds the tug.
            origin.ready =
                past.iter().map(|job| job.start + morning.tasks[job.task].service).fold(origin.ready, f64::max);
            let stays_with =
                |&(relief, _): &(usize, TaskId)| history.sailed.reliefs[relief].tugs_kept.contains(&own.id);
            if let Some((_, task)) = history.waiting_reliefs().into_iter().find(stays_with) {
                let arrival = soonest_arrival(&morning, tug, task, past, &breaks);
                origin = Origin { whereabouts: Whereabouts::BoundFor(task), ready: arrival.max(history.now) };
            }
            outset.origins[tug] = origin;
            outset.past_breaks[tug] = breaks;
            if let Some(last) = jobs.last_mut() {
                last.then_base.get_or_insert(morning.home(last.task).0);
            }
        }
        let problem = morning.starting_from(outset);
        for (tug, jobs) in old_routes.iter_mut().enumerate() {
            problem.mark_breaks(tug, jobs);
        }
        Ok(Self { problem, old_routes, past_lateness: lateness.iter().sum() })
    }

    /// The same day, in which no tug is held to the task that it is sailing to or staying with. `None` if none was.
    pub fn with_every_tug_free(&self, history: &mut History) -> Result<Option<Self>, InputError> {
        let has_freed = self.free_tugs(history, |_, _| true);
        if !self.let_tugs_sail_home(history, |_| true) && !has_freed {
            return Ok(None);
        }
        // The new positions can lift what barred a tug from its next task, which would bind it again.
        for tug in 0..self.problem.tugs().len() {
            self.divert(history, tug);
        }
        for (relief, _) in history.waiting_reliefs() {
            history.sailed.reliefs[relief].tugs_kept.clear();
        }
        Self::new(history).map(Some)
    }

    /// A tug that lies at a berth and waits for its next job can come to the relief from there.
    fn free_waiting_tugs(&self, history: &mut History) {
        let (now, reliefs) = (history.now, history.waiting_reliefs());
        self.free_tugs(history, |task, arrival| {
            arrival <= now && reliefs.iter().all(|&(_, relieved)| relieved != task)
        });
    }

    /// Of the tugs that are bound for a task, lets the chosen ones go anywhere once they are there. Returns whether
    /// there were any.
    fn free_tugs(&self, history: &mut History, is_chosen: impl Fn(TaskId, f64) -> bool) -> bool {
        let mut has_freed = false;
        for (tug, origin) in self.problem.outset().origins.iter().enumerate() {
            let Whereabouts::BoundFor(task) = origin.whereabouts else { continue };
            if !is_chosen(task, origin.ready) {
                continue;
            }
            has_freed = true;
            let id = &self.problem.tugs()[tug].id;
            let spec = &history.instance.spec().tasks[task];
            history.diverted.insert((id.clone(), spec.id.clone()));
            // Without places, it is taken to be where it set out.
            let Some(berth) = spec.from.as_ref().filter(|berth| history.instance.km_from(berth).is_some()) else {
                continue;
            };
            self.put_at(history, tug, berth);
        }
        has_freed
    }

    /// A route cannot lead from base to base, but one from a position can. So the chosen tugs that lie at another
    /// base, with a break still to take at their own, get one. Returns whether there were any.
    fn let_tugs_sail_home(&self, history: &mut History, is_chosen: impl Fn(TugId) -> bool) -> bool {
        let mut has_any = false;
        for (tug, own) in self.problem.tugs().iter().enumerate() {
            let Whereabouts::Base(base) = self.problem.outset().origins[tug].whereabouts else { continue };
            if base != own.base && self.problem.breaks_taken(tug) < own.breaks.len() && is_chosen(tug) {
                self.put_at(history, tug, &self.problem.instance.bases()[base]);
                has_any = true;
            }
        }
        has_any
    }

    /// Notes that a tug is not on its way to the next job of its old route.
    fn divert(&self, history: &mut History, tug: TugId) {
        if let Some(next) = self.old_routes[tug].get(self.problem.outset().past[tug].len()) {
            let task = self.problem.instance.tasks()[next.task].id.clone();
            history.diverted.insert((self.problem.tugs()[tug].id.clone(), task));
        }
    }

    fn put_at(&self, history: &mut History, tug: TugId, place: &str) {
        let outset = self.problem.outset();
        self.divert(history, tug);
        history.sailed.positions.push(Position {
            tug: self.problem.tugs()[tug].id.clone(),
            after_jobs: outset.past[tug].iter().filter(|job| job.task < history.instance.tasks().len()).count(),
            place: place.to_owned(),
            minute: outset.origins[tug].ready.max(history.now),
            bound_for: None,
            then_base: None,
        });
    }

    fn time_reliefs(&self, history: &mut History) {
        for (relief, task) in history.waiting_reliefs() {
            let soonest = self.soonest_crew(task).unwrap_or(history.now);
            let slack = RELIEF_SLACK_MIN.min(history.instance.spec().tasks[task].window_min);
            let relief = &mut history.sailed.reliefs[relief];
            // A relief that is already on its way keeps its time.
            if relief.resume_by_min <= history.now || relief.resume_by_min < soonest {
                relief.resume_by_min = soonest + slack;
            }
        }
    }

    /// The first minute at which an allowed crew can be at a task, whatever else waits for it.
    fn soonest_crew(&self, task: TaskId) -> Option<f64> {
        let problem = &self.problem;
        let arrival = |tug: TugId| {
            let minute =
                problem.entries(tug, task, Ways::AlsoForBuffer).iter().map(|entry| entry.arrival).reduce(f64::min)?;
            let can_finish = minute + problem.tasks[task].service <= problem.last_end(tug);
            (problem.may_join(tug, task) && can_finish).then_some((minute, tug))
        };
        let mut arrivals: Vec<(f64, TugId)> = (0..problem.tugs().len()).filter_map(arrival).collect();
        arrivals.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut present = Vec::new();
        for (minute, tug) in arrivals {
            present.push(tug);
            present.sort_by_key(|tug| {
                std::cmp::Reverse((problem.required_tugs(task).contains(tug), problem.tugs()[*tug].power_hp))
            });
            if problem.crew_fits(task, present.iter().copied().take(problem.tasks[task].most_crew)) {
                return Some(minute);
            }
        }
        None
    }

    /// The first minute at which a tug can be at its own base.
    fn soonest_home(&self, tug: TugId, history: &History) -> f64 {
        let problem = &self.problem;
        let Origin { whereabouts, ready } = problem.outset().origins[tug];
        let own_base = problem.tugs()[tug].base;
        match (whereabouts, problem.outset().past[tug].last()) {
            (Whereabouts::BoundFor(task), _) => {
                let crisp = &problem.tasks[task];
                let is_relief = history.waiting_reliefs().iter().any(|&(_, relieved)| relieved == task);
                let start = if is_relief { crisp.latest } else { crisp.earliest };
                start.max(ready).max(history.now) + crisp.service + problem.to_base(task, own_base)
            }
            (_, None) => problem.outset().past_breaks[tug].last().map_or(0.0, |last| last.end).max(history.now),
            (Whereabouts::Base(base), _) if base == own_base => ready,
            (_, Some(last)) => ready + problem.to_base(last.task, own_base),
        }
    }

    /// Whether a tug's old route still brings it to its breaks. By a matrix of distances, a way through a job can be
    /// shorter than the straight one.
    fn gets_home_as_planned(&self, tug: TugId, history: &History) -> bool {
        let (problem, jobs) = (&self.problem, &self.old_routes[tug]);
        let id = Some(problem.tugs()[tug].id.clone());
        history.waiting_reliefs().is_empty()
            && jobs.iter().all(|job| history.has_begun(job.task) || job.start >= history.now)
            && problem.place_breaks(tug, jobs, &[]).len() == problem.break_count(tug)
            && problem.verdict(&self.old_routes).violations.iter().all(|violation| violation.tug != id)
    }

    /// A break that a tug can no longer begin in time begins when it gets home; one that would be over is missed.
    /// Returns whether there was any.
    fn extend_overdue_breaks(&self, history: &mut History) -> bool {
        let mut is_changed = false;
        for (tug, own) in self.problem.tugs().iter().enumerate() {
            let taken = self.problem.breaks_taken(tug);
            let Some(next) = own.breaks.get(taken) else { continue };
            let deadline = self.problem.break_deadline(tug, taken);
            let home = self.soonest_home(tug, history);
            if home <= deadline + TOLERANCE_MIN || self.gets_home_as_planned(tug, history) {
                continue;
            }
            let begin_by_min = (history.now < deadline + next.duration_min).then_some(home);
            let late = LateBreak { tug: own.id.clone(), earliest_min: next.earliest_min, begin_by_min };
            if history.sailed.late_breaks.contains(&late) {
                continue;
            }
            let outcome = match begin_by_min {
                Some(begin) => format!("it begins at {}", history.instance.clock(begin)),
                None => "it was missed".to_owned(),
            };
            let due = history.instance.clock(deadline);
            history.notes.push(format!("{} is not home by {due} for its break; {outcome}", own.id));
            history
                .sailed
                .late_breaks
                .retain(|other| (&other.tug, other.earliest_min) != (&late.tug, late.earliest_min));
            history.sailed.late_breaks.push(late);
            is_changed = true;
        }
        is_changed
    }

    /// A plan whose past was late breaks a rule of the day as it is written, so it is marked as a late plan is.
    pub fn mark_past_lateness(&self, instance: &Instance, plan: &mut Plan) -> Result<(), InputError> {
        if self.past_lateness > 0.0 {
            plan.status = Status::Infeasible;
            plan.value = None;
            plan.bound = None;
            plan.scores = Some(crate::check(instance, plan)?.scores);
            plan.lateness_min = Some(self.past_lateness + plan.lateness_min.unwrap_or(0.0));
            plan.reasons.push("jobs that have begun started after their windows closed".to_owned());
        }
        Ok(())
    }
}

/// When the rules let a tug be at a task after its begun jobs and breaks. A reported start may be sooner, but a job
/// that was cut short resumes by the rules.
fn soonest_arrival(morning: &Problem, tug: TugId, task: TaskId, past: &[Job], breaks: &[TakenBreak]) -> f64 {
    let after_job =
        |last: &Job| last.start + morning.tasks[last.task].service + morning.leg(last.task, last.then_base, task);
    let after_break = |last: &TakenBreak| last.end + morning.from_base(morning.tugs()[tug].base, task);
    let break_since = breaks.last().filter(|last| last.position == past.len());
    past.last().map_or(morning.first_arrival(tug, task), after_job).max(break_since.map_or(0.0, after_break))
}
