//! One tug as it follows its orders: where they have taken it by now.

use tugplan_core::check::{Span, TOLERANCE_MIN};
use tugplan_core::plan::{PlannedJob, Route};
use tugplan_core::sailed::{Doing, Position, Vessel};
use tugplan_core::{Instance, Speed, TugId};

/// A tug that has had no job has lain at its base at least since the day before.
const LONG_AGO_MIN: f64 = -1440.0;

/// What the old plan has for a tug.
pub(super) enum Step {
    /// `job` is the replay's number for it. A void call is only somewhere to sail to.
    Call {
        job: usize,
        start: f64,
        then_base: Option<String>,
        speed: Speed,
        is_void: bool,
    },
    Position(Position),
}

/// Where a tug has been. A job of its route is kept in the form of a position too.
#[derive(Clone)]
pub(super) struct Stop {
    pub position: Position,
    pub is_in_route: bool,
    /// Of the way to a job of its route.
    speed: Speed,
}

pub(super) struct Track<'a> {
    instance: &'a Instance,
    pub vessel: Vessel,
    /// `None` for a tug that has left the fleet.
    pub tug: Option<TugId>,
    /// It begins nothing from this minute on.
    pub until: f64,
    pub orders: Vec<Step>,
    /// The step that follows its last stop; `None` once it has been taken off its way.
    next: Option<usize>,
    /// Whether it waits at a task that has not begun.
    pub is_held: bool,
    /// The first is the base where it began.
    pub stops: Vec<Stop>,
}

impl<'a> Track<'a> {
    pub fn new(instance: &'a Instance, vessel: Vessel, tug: Option<TugId>, until: f64) -> Self {
        let home = Position {
            tug: vessel.tug.clone(),
            place: vessel.base.clone(),
            minute: LONG_AGO_MIN,
            then_base: Some(vessel.base.clone()),
            doing: Doing::Sailing,
            ..Position::default()
        };
        let stops = vec![Stop { position: home, is_in_route: false, speed: Speed::Cruise }];
        Self { instance, vessel, tug, until, orders: Vec::new(), next: Some(0), is_held: false, stops }
    }

    pub fn last(&self) -> &Position {
        &self.stops[self.stops.len() - 1].position
    }

    fn last_mut(&mut self) -> &mut Position {
        let last = self.stops.len() - 1;
        &mut self.stops[last].position
    }

    /// Its work so far, the latest first.
    pub fn work(&self) -> impl Iterator<Item = &Position> {
        self.stops.iter().rev().map(|stop| &stop.position).filter(|position| position.doing != Doing::Sailing)
    }

    pub fn next_step(&self) -> Option<&Step> {
        self.orders.get(self.next?)
    }

    pub fn step_of(&self, wanted: usize) -> Option<usize> {
        self.orders.iter().position(|step| matches!(*step, Step::Call { job, is_void: false, .. } if job == wanted))
    }

    /// Of the way that it is on.
    fn speed(&self) -> Speed {
        match self.next_step() {
            Some(&Step::Call { speed, .. }) if self.vessel.full_speed.is_some() => speed,
            _ => Speed::Cruise,
        }
    }

    /// Its speed and fuel rate.
    fn engine(&self, speed: Speed) -> (f64, f64) {
        let cruising =
            (self.vessel.speed_kmh.unwrap_or(self.instance.spec().speed_kmh), self.vessel.sailing_kg_per_min);
        self.vessel.full_speed.filter(|_| speed == Speed::Full).map_or(cruising, |full| (full.kmh, full.kg_per_min))
    }

    fn minutes_at(&self, speed: Speed, from: &str, to: &str) -> f64 {
        let km = || self.instance.km_between(self.instance.spot(from)?, self.instance.spot(to)?);
        60.0 * km().unwrap_or(0.0) / self.engine(speed).0
    }

    fn minutes(&self, from: &str, to: &str) -> f64 {
        self.minutes_at(self.speed(), from, to)
    }

    /// The last leg to a place by the way that was ordered. It leaves a base just in time for `wanted`.
    pub fn passage(&self, to: &str, wanted: f64) -> Span {
        let Position { place, minute, then_base, .. } = self.last();
        let minutes = self.minutes(then_base.as_ref().unwrap_or(place), to);
        let left =
            then_base.as_ref().map_or(*minute, |base| (minute + self.minutes(place, base)).max(wanted - minutes));
        (left, left + minutes)
    }

    /// When it can be at a place. Off its way, it sails straight.
    pub fn arrival(&self, step: Option<usize>, to: &str) -> f64 {
        let is_on_its_way = step.is_some() && step == self.next;
        let last = self.last();
        if is_on_its_way {
            self.passage(to, f64::MIN).1
        } else {
            last.minute + self.minutes_at(Speed::Cruise, &last.place, to)
        }
    }

    /// A place that the instance no longer has is taken to be where the tug was before.
    fn push(&mut self, mut position: Position, is_in_route: bool) {
        if self.instance.km_from(&position.place).is_none() {
            position.place.clone_from(self.last().then_base.as_ref().unwrap_or(&self.last().place));
        }
        position.then_base.take_if(|base| !self.instance.bases().contains(base));
        position.tug.clone_from(&self.vessel.tug);
        self.stops.push(Stop { position, is_in_route, speed: self.speed() });
    }

    /// A way to a base that a position follows counts as cruised, so one at full speed needs a position of its own.
    fn record_hurried_way_to_base(&mut self) {
        let Position { place, minute, .. } = self.last().clone();
        if self.speed() == Speed::Full
            && let Some(base) = self.last_mut().then_base.take_if(|base| *base != place)
        {
            self.sail(&base, None, (minute, minute + self.minutes(&place, &base)), None);
            self.last_mut().then_base = Some(base);
        }
    }

    fn sail(&mut self, to: &str, task: Option<&str>, (left, arrived): Span, bound_for: Option<&str>) {
        self.record_hurried_way_to_base();
        let position = Position {
            place: to.to_owned(),
            minute: arrived,
            bound_for: bound_for.map(str::to_owned),
            doing: Doing::Sailing,
            task: task.map(str::to_owned),
            span_min: Some((left, arrived)),
            fuel_kg: self.engine(self.speed()).1 * (arrived - left),
            ..Position::default()
        };
        self.push(position, false);
    }

    /// Sails to `from` and does the work, which is step `step` of its orders if they have it.
    pub fn serve(&mut self, step: Option<usize>, from: &str, mut work: Position, is_in_route: bool, now: f64) {
        let (start, end) = work.span();
        let mut wanted = start;
        if let Some(Step::Call { start: planned, then_base, .. }) = step.map(|step| &self.orders[step]) {
            wanted = if step == self.next { planned.min(start) } else { start };
            work.then_base = then_base.clone().filter(|_| work.doing == Doing::Job);
        }
        if step.is_none() || step != self.next {
            self.next = None;
            self.turn_aside(from, start);
        }
        let (left, arrived) = self.passage(from, wanted);
        let comes_straight = self.last().then_base.is_none();
        // A route implies that a tug leaves a base just in time, and within the day.
        let is_implied = comes_straight || (arrived >= start - TOLERANCE_MIN && left >= 0.0);
        let is_there = comes_straight && arrived == left;
        if !(is_there || (is_in_route && is_implied)) {
            self.sail(from, work.task.as_deref(), (left, arrived), work.task.as_deref());
        }
        work.fuel_kg = self.vessel.working_kg_per_min * (end - start);
        let next = step.filter(|_| work.doing == Doing::Job).map(|step| step + 1);
        self.push(work, is_in_route);
        self.next = next;
        self.sail_on(now);
    }

    /// A job that was done out of turn undoes the ways that would have kept the tug from it.
    fn turn_aside(&mut self, to: &str, start: f64) {
        while self.stops.len() > 1 && self.last().doing == Doing::Sailing && self.last().minute > start {
            self.stops.pop();
        }
        if self.last().doing != Doing::Sailing && self.passage(to, start).1 > start + TOLERANCE_MIN {
            self.last_mut().then_base = None;
        }
    }

    /// Takes over the work that an earlier replan has recorded as this step.
    pub fn recall(&mut self, step: usize, now: f64) {
        // Reports that contradict each other may put the leg to it after now. It was sailed all the same.
        if self.next.is_some_and(|next| next + 1 == step) {
            self.sail_on(f64::INFINITY);
        }
        if let Step::Position(position) = &self.orders[step] {
            self.push(position.clone(), false);
            self.next = Some(step + 1);
            self.sail_on(now);
        }
    }

    /// Follows the light legs that an earlier replan has recorded next, as far as they have begun.
    pub fn sail_on(&mut self, now: f64) {
        while let Some(Step::Position(recorded)) = self.next_step()
            && recorded.doing == Doing::Sailing
        {
            let mut position = recorded.clone();
            if let Some((_, arrived)) = position.span_min {
                // The work before it may have run over since. Its own length stands, though its places may be gone.
                let delay = (self.passage(&position.place, arrived).0 - position.span().0).max(0.0);
                let delay = if delay > TOLERANCE_MIN { delay } else { 0.0 };
                position.span_min = Some((position.span().0 + delay, arrived + delay));
            }
            position.minute = position.minute.max(position.span().1).max(self.last().minute);
            if position.span().0 >= now && (self.stops.len() > 1 || position.minute > 0.0) {
                return;
            }
            self.push(position, false);
            self.next = self.next.map(|step| step + 1);
        }
    }

    /// Leaves the tug where it is free: at the end of the leg that it has begun, if any. `call` is the place, task and
    /// start that it was to sail for next, and whether it may wait there. Returns the base to which it has yet to set out.
    pub fn stand(&mut self, call: Option<(&str, &str, f64, bool)>, now: f64) -> Option<String> {
        let last = self.last().clone();
        let is_moored = last.doing == Doing::Sailing && last.then_base.as_ref() == Some(&last.place);
        if last.minute >= now && !is_moored {
            return self.last_mut().then_base.take();
        }
        self.record_hurried_way_to_base();
        let last = self.last().clone();
        let can_lie_on = !self.stops[self.stops.len() - 1].is_in_route && last.span_min.is_some();
        let leg = call.map(|(to, task, start, may_wait)| (to, task, self.passage(to, start), may_wait));
        match leg.filter(|&(.., (left, _), _)| left < now && left < self.until) {
            Some((to, task, _, may_wait)) if can_lie_on && last.then_base.is_none() && last.place == to => {
                self.last_mut().bound_for = may_wait.then(|| task.to_owned());
            }
            Some((to, task, span, may_wait)) => self.sail(to, Some(task), span, may_wait.then_some(task)),
            None if last.then_base.is_some() => {
                let Some(Step::Position(onward)) = self.next_step() else { return None };
                return onward.then_base.clone().filter(|_| onward.span_min.is_none());
            }
            None if can_lie_on => self.last_mut().bound_for = None,
            None => self.sail(&last.place, None, (last.minute, last.minute), None),
        }
        let last = self.last_mut();
        last.minute = last.minute.max(now);
        None
    }

    /// The stops that ended before minute 0.
    pub fn eve(&self) -> impl Iterator<Item = &Position> {
        let of_the_eve = self.stops.iter().take_while(|stop| !stop.is_in_route && stop.position.span().1 <= 0.0);
        of_the_eve.map(|stop| &stop.position)
    }

    /// They belong to an earlier day, and only say where this one begins.
    fn forget_the_eve(&mut self) {
        let of_the_eve = self.eve().count();
        let has_moved = self.stops.len() > 1;
        self.stops.drain(..of_the_eve - 1);
        let mut first = Position {
            doing: Doing::Sailing,
            task: None,
            span_min: None,
            fuel_kg: 0.0,
            ..self.stops[0].position.clone()
        };
        if let Some(base) = &first.then_base
            && let moored = first.minute + self.minutes_at(Speed::Cruise, &first.place, base)
            && moored <= 0.0
        {
            first.place.clone_from(base);
            first.minute = moored;
        }
        let own_base = self.tug.map_or(&self.vessel.base, |tug| &self.instance.bases()[self.instance.tugs()[tug].base]);
        let is_home = first.place == *own_base && first.then_base.as_ref() == Some(own_base) && first.minute <= 0.0;
        self.stops[0].position = first;
        // The fleet sheet knows best where a tug lies that has not moved.
        if is_home || !has_moved {
            self.stops.remove(0);
        }
    }

    /// Its route so far, and the positions that the route does not say.
    pub fn into_record(mut self) -> (Route, Vec<Position>) {
        self.forget_the_eve();
        let (mut route, mut positions) = (Route::new(&self.vessel.tug, Vec::new()), Vec::new());
        for Stop { position, is_in_route, speed } in self.stops {
            if is_in_route {
                let start = position.span().0;
                let mut job = PlannedJob::new(position.task.unwrap_or_default(), start, position.then_base);
                job.full_speed = speed == Speed::Full;
                route.jobs.push(job);
            } else {
                positions.push(Position { after_jobs: route.jobs.len(), ..position });
            }
        }
        (route, positions)
    }
}
