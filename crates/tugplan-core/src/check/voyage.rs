//! A route as it is sailed. A tug leaves a job as soon as it may, and a base just in time for the next.

use std::sync::Arc;

use super::TOLERANCE_MIN;
use crate::instance::{KmFrom, Window};
use crate::sailed::{Doing, Duty, Position};
use crate::{BaseId, Instance, Job, Rules, Speed, Task, TaskId, Tug, TugState};

/// A way through a base that is longer than the spare time by less than this is as long as it.
const ROUNDING_MIN: f64 = 1e-9;

/// From one minute to another.
pub type Span = (f64, f64);

/// A recorded position with its names resolved.
#[derive(Debug, Clone)]
pub struct Waypoint {
    pub position: Position,
    pub km: Arc<KmFrom>,
    pub then_base: Option<BaseId>,
    pub bound_for: Option<TaskId>,
}

/// One job with the sailing before and after it.
#[derive(Debug, Clone, Copy)]
pub struct Call {
    pub job: Job,
    pub end: f64,
    /// The base that the tug comes from; `None` if it comes straight.
    pub from_base: Option<BaseId>,
    /// The soonest that it can be there.
    pub arrival: f64,
    /// It waits at the task from the end of this until the job starts.
    pub approach: Span,
    /// The way to `job.then_base`.
    pub retreat: Option<Span>,
    /// The wait that the wait rule forbids, if the tug comes straight although it has time to go to a base.
    pub long_wait: Option<f64>,
    /// The hour at which the duty began to which it belongs.
    pub on_duty: Option<f64>,
    /// When the crew has rested from an earlier duty, if it had one.
    pub rested: Option<f64>,
    pub buffer: f64,
    /// Of the approach, the job and the retreat.
    pub fuel_kg: f64,
}

#[derive(Debug, Clone)]
pub struct Voyage {
    pub calls: Vec<Call>,
    /// Each waypoint, with the way to its base.
    pub waypoints: Vec<(Waypoint, Option<Span>)>,
    /// From when to when the tug can lie at its own base.
    pub stays: Vec<Span>,
    pub sailing_min: f64,
    pub fuel_kg: f64,
    /// The tug's state at the end. Where `last_task` is given, it sets out from the end of that task.
    pub end: TugState,
    pub last_task: Option<TaskId>,
}

/// The last window to have opened by a start, or else the first.
pub(super) fn window_of(task: &Task, start: f64) -> Window {
    let has_opened = task.windows().filter(|window| window.earliest_min <= start + TOLERANCE_MIN);
    has_opened.last().unwrap_or(Window::new(task.earliest, task.window))
}

/// What every voyage of a day shares.
#[derive(Clone, Copy)]
pub(super) struct Waters<'a> {
    pub instance: &'a Instance,
    pub rules: Rules,
    pub services: &'a [f64],
    pub duties: &'a [Duty],
}

struct Tracer<'a> {
    waters: Waters<'a>,
    tug: &'a Tug,
    voyage: Voyage,
    /// The recorded duties that the tug has not yet left behind, the latest first.
    duties: Vec<&'a Duty>,
    rested: Option<f64>,
}

impl Voyage {
    pub(super) fn new(waters: Waters, tug: &Tug, state: &TugState, jobs: &[Job], waypoints: &[Waypoint]) -> Self {
        let is_home = state.moored_at == Some(tug.base);
        let voyage = Self {
            calls: Vec::with_capacity(jobs.len()),
            waypoints: Vec::new(),
            stays: if is_home { vec![(state.rests_from, f64::INFINITY)] } else { Vec::new() },
            sailing_min: 0.0,
            fuel_kg: 0.0,
            end: state.clone(),
            last_task: None,
        };
        let duties = waters.duties.iter().rev().filter(|duty| duty.tug == tug.id).collect();
        let mut tracer = Tracer { waters, tug, voyage, duties, rested: None };
        let first_base = match jobs.first() {
            Some(first) => first.via,
            None if waypoints.is_empty() => Some(tracer.resting_place()),
            None => None,
        };
        // A way to a base is sailed at the speed of the job that follows it, unless a waypoint lies between.
        let speed_after = |jobs_done: usize, next: Option<&&Waypoint>| match jobs.get(jobs_done) {
            Some(job) if next.is_none_or(|waypoint| waypoint.position.after_jobs > jobs_done) => job.speed,
            _ => Speed::Cruise,
        };
        let mut waypoints = waypoints.iter().peekable();
        tracer.sail_to(first_base, speed_after(0, waypoints.peek()));
        for (index, job) in jobs.iter().enumerate() {
            while let Some(waypoint) = waypoints.next_if(|waypoint| waypoint.position.after_jobs <= index) {
                tracer.pass(waypoint, speed_after(index, waypoints.peek()));
            }
            tracer.serve(*job, speed_after(index + 1, waypoints.peek()));
        }
        waypoints.for_each(|waypoint| tracer.pass(waypoint, Speed::Cruise));
        tracer.follow_duties(f64::INFINITY);
        tracer.voyage.end.ready = tracer.voyage.end.ready.max(tracer.rested.unwrap_or(f64::NEG_INFINITY));
        tracer.voyage
    }

    pub fn buffer(&self) -> f64 {
        self.calls.iter().map(|call| call.buffer).sum()
    }

    /// The earliest place that the stays leave each break that a tug owes, which never harms a later one; `None` for
    /// a break that has none. No break begins before its entry in `wished`.
    pub fn breaks(&self, tug: &Tug, wished: &[f64]) -> Vec<Option<Span>> {
        let owed: Vec<usize> = (self.end.breaks_taken..tug.breaks.len()).collect();
        let place = |index: usize, rested_until: f64| {
            let own = tug.breaks[index];
            let opens = own.earliest_min.max(rested_until).max(wished.get(index).copied().unwrap_or(0.0));
            self.stays.iter().find_map(|&(from, until)| {
                let begin = from.max(opens);
                let fits = begin <= own.earliest_min + own.window_min + TOLERANCE_MIN
                    && begin + own.duration_min <= until + TOLERANCE_MIN;
                fits.then_some((begin, begin + own.duration_min))
            })
        };
        let mut placed = vec![None; tug.breaks.len()];
        for (index, span) in most_placed(&owed, tug.breaks_in_any_order, 0.0, &place) {
            placed[index] = Some(span);
        }
        placed.split_off(self.end.breaks_taken.min(tug.breaks.len()))
    }
}

/// As many of these breaks as can be placed, each with its span.
fn most_placed(
    owed: &[usize],
    in_any_order: bool,
    rested_until: f64,
    place: &impl Fn(usize, f64) -> Option<Span>,
) -> Vec<(usize, Span)> {
    let fitting: Vec<(usize, Span)> =
        owed.iter().filter_map(|&index| Some((index, place(index, rested_until)?))).collect();
    let mut best = Vec::new();
    for &(first, span) in fitting.iter().take(if in_any_order { usize::MAX } else { 1 }) {
        let others: Vec<usize> = fitting.iter().map(|fit| fit.0).filter(|&index| index != first).collect();
        let placed = [vec![(first, span)], most_placed(&others, in_any_order, span.1, place)].concat();
        if placed.len() > best.len() {
            best = placed;
        }
        if best.len() == fitting.len() {
            break;
        }
    }
    best
}

impl Tracer<'_> {
    fn km_to_base(&self, base: BaseId) -> f64 {
        match self.voyage.last_task {
            Some(task) => self.waters.instance.km().base_to_end[base][task],
            None => self.voyage.end.km.to_bases[base],
        }
    }

    fn km_to_task(&self, task: TaskId) -> f64 {
        let km = self.waters.instance.km();
        match (self.voyage.end.moored_at, self.voyage.last_task) {
            (Some(base), _) => km.base_to_start[base][task],
            (None, Some(before)) => km.end_to_start[before][task],
            (None, None) => self.voyage.end.km.to_tasks[task],
        }
    }

    /// Where a tug goes that gets no further job.
    fn resting_place(&self) -> BaseId {
        let state = &self.voyage.end;
        if state.breaks_taken < self.tug.breaks.len() {
            return self.tug.base;
        }
        let end_base = self.tug.end_base.or(self.waters.rules.end_at_home.then_some(self.tug.base));
        if let Some(base) = end_base.filter(|_| state.has_sailed) {
            return base;
        }
        let bases = 0..self.waters.instance.bases().len();
        let nearest = || bases.min_by(|&a, &b| self.km_to_base(a).total_cmp(&self.km_to_base(b)));
        state.moored_at.or_else(nearest).unwrap_or(self.tug.base)
    }

    /// Returns the minutes.
    fn sail(&mut self, km: f64, speed: Speed) -> f64 {
        let (kmh, kg_per_min) = match self.tug.full_speed.filter(|_| speed == Speed::Full) {
            Some(full) => (full.kmh, full.kg_per_min),
            None => (self.tug.speed_kmh, self.tug.sailing_kg_per_min),
        };
        let minutes = 60.0 * km / kmh;
        self.voyage.sailing_min += minutes;
        self.voyage.fuel_kg += kg_per_min * minutes;
        minutes
    }

    /// Takes up the recorded duty in which a tug sets out for a job at this minute, or leaves it behind if it is over.
    fn follow_duties(&mut self, minute: f64) {
        let Some(limit) = self.tug.max_duty.or(self.waters.rules.max_duty) else { return };
        let state = &mut self.voyage.end;
        while let Some(&duty) = self.duties.last().filter(|duty| duty.began_min <= minute + TOLERANCE_MIN) {
            if !duty.is_over || minute < duty.ended_min {
                state.on_duty = Some(duty.began_min);
                return;
            }
            // Its last job may have run over since.
            let ended_min = state.last_end.map_or(duty.ended_min, |end| end.max(duty.ended_min));
            self.rested = Some(Duty { ended_min, ..duty.clone() }.rested(limit));
            state.on_duty = None;
            self.duties.pop();
        }
    }

    /// The latest whole hour is the best for a tug's duty.
    fn go_on_duty(&mut self, minute: f64) {
        self.voyage.end.has_sailed = true;
        self.voyage.end.on_duty.get_or_insert(60.0 * ((minute + TOLERANCE_MIN) / 60.0).floor());
    }

    fn cast_off(&mut self, minute: f64) {
        if self.voyage.end.moored_at.take() == Some(self.tug.base)
            && let Some(stay) = self.voyage.stays.last_mut()
        {
            stay.1 = minute;
        }
    }

    fn sail_to(&mut self, base: Option<BaseId>, speed: Speed) -> Option<Span> {
        let base = base.filter(|&base| self.voyage.end.moored_at != Some(base))?;
        let leaves = self.voyage.end.ready;
        self.cast_off(leaves);
        let moored = leaves + self.sail(self.km_to_base(base), speed);
        if base == self.tug.base {
            self.voyage.stays.push((moored, f64::INFINITY));
        }
        let state = &mut self.voyage.end;
        state.moored_at = Some(base);
        state.moored_since = if state.has_sailed { moored } else { 0.0 };
        state.has_been_moored = true;
        state.ready = moored;
        Some((leaves, moored))
    }

    fn pass(&mut self, waypoint: &Waypoint, onward: Speed) {
        let position = &waypoint.position;
        let (began, ended) = position.span();
        self.cast_off(began);
        if position.task.is_some() {
            self.follow_duties(began);
        }
        // A position with nothing before it and a base after it only says where the day begins.
        if position.span_min.is_some() || position.doing != Doing::Sailing {
            self.go_on_duty(began);
        } else if waypoint.then_base.is_none() {
            self.go_on_duty(began.max(0.0));
        }
        self.voyage.fuel_kg += position.fuel_kg;
        self.voyage.last_task = None;
        let state = &mut self.voyage.end;
        state.km = Arc::clone(&waypoint.km);
        state.ready = position.minute;
        state.spare_from = position.minute;
        state.may_wait_for = waypoint.bound_for;
        state.jobs += usize::from(position.doing == Doing::Job);
        if position.doing != Doing::Sailing {
            state.last_end = Some(ended);
            state.has_been_moored = false;
        }
        let retreat = self.sail_to(waypoint.then_base, onward);
        self.voyage.waypoints.push((waypoint.clone(), retreat));
    }

    fn serve(&mut self, job: Job, onward: Speed) {
        let Waters { instance, rules, services, .. } = self.waters;
        let (task, service) = (&instance.tasks()[job.task], services[job.task]);
        let fuel_before = self.voyage.fuel_kg;
        let TugState { moored_at: from_base, ready, last_end, has_been_moored, .. } = self.voyage.end;
        let Window { earliest_min: opens, window_min, .. } = window_of(task, job.start);
        let minutes = self.sail(self.km_to_task(job.task), job.speed);
        let long_wait = self.long_wait(job.task, opens);
        let leaves = if from_base.is_some() { job.start - minutes } else { ready };
        self.cast_off(leaves);
        self.follow_duties(leaves);
        self.go_on_duty(leaves);
        let end = job.start + service;
        self.voyage.fuel_kg += self.tug.working_kg_per_min * service;
        self.voyage.last_task = Some(job.task);
        let state = &mut self.voyage.end;
        state.ready = end + rules.margin;
        state.spare_from = opens + service + rules.margin;
        state.may_wait_for = None;
        state.last_end = Some(end);
        state.has_been_moored = false;
        state.jobs += 1;
        let retreat = self.sail_to(job.then_base, onward);
        let earns_since = last_end.filter(|_| task.dynamic && has_been_moored);
        self.voyage.calls.push(Call {
            job,
            end,
            from_base,
            arrival: if rules.first_leg || last_end.is_some() { ready + minutes } else { ready },
            approach: if from_base.is_some() { (leaves, job.start) } else { (leaves, leaves + minutes) },
            retreat,
            long_wait,
            on_duty: self.voyage.end.on_duty,
            rested: self.rested,
            buffer: earns_since.map_or(0.0, |ended| opens + window_min - service - ended),
            fuel_kg: self.voyage.fuel_kg - fuel_before,
        });
    }

    fn long_wait(&self, task: TaskId, opens: f64) -> Option<f64> {
        let (instance, state) = (self.waters.instance, &self.voyage.end);
        let allowed = self.waters.rules.max_wait.filter(|_| state.moored_at.is_none())?;
        let spare = opens - state.spare_from;
        let cruising = |km: f64| 60.0 * km / self.tug.speed_kmh;
        let has_time_for = |base: BaseId| {
            let detour = self.km_to_base(base) + instance.km().base_to_start[base][task];
            cruising(detour) <= spare + ROUNDING_MIN
        };
        let wait = spare - cruising(self.km_to_task(task));
        let is_long = wait - f64::from(allowed) > TOLERANCE_MIN && state.may_wait_for != Some(task);
        (is_long && (0..instance.bases().len()).any(has_time_for)).then_some(wait)
    }
}
