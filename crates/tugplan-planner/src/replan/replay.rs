//! What has been done by now: the old plan, as far as reported times and failed tugs let it stand.

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::plan::HiredTask;
use tugplan_core::sailed::{Doing, FormerTug, Position, Relief};
use tugplan_core::text::short;
use tugplan_core::{Job, Plan, Problem, Routes, TaskId};

use super::orders::{Booking, Orders};
use super::track::{Step, Track};

pub(super) struct Replayed {
    /// The jobs that have begun, and the record of the past. A tug's last stop says where it is free.
    pub past: Plan,
    /// What the old plan still has for each tug.
    pub ahead: Routes,
    /// By tug, when it was to leave for the first of those jobs.
    pub leaving: Vec<f64>,
    /// The jobs that have left the day because they are done.
    pub done: Vec<String>,
    pub notes: Vec<String>,
}

/// How a start is known. At the same minute they are replayed in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// An earlier replan has recorded it as this step of a tug's orders.
    Recorded(usize),
    Reported,
    /// An earlier replan has settled it.
    Standing,
    Planned,
}

struct Event {
    job: usize,
    /// The start by which it has its place in its tugs' orders.
    planned: f64,
    start: f64,
    kind: Kind,
    /// The tracks that were to do it.
    crew: Vec<usize>,
}

struct Replay<'a> {
    /// The edited day from its morning.
    problem: &'a Problem,
    now: f64,
    /// Whether the old plan is one that misses windows.
    is_late: bool,
    bookings: &'a [Booking],
    tracks: Vec<Track<'a>>,
    reliefs: Vec<Relief>,
    has_begun: Vec<bool>,
    settled: Vec<String>,
    notes: Vec<String>,
}

/// Goes through the jobs in order of time. `old` must be aligned with the day.
pub(super) fn replay(problem: &Problem, old: &Plan, now: f64) -> Replayed {
    let Orders { bookings, tracks, reliefs } = Orders::new(&problem.instance, old, &problem.parameters, now);
    let has_begun = vec![false; bookings.len()];
    let mut replay = Replay {
        problem,
        now,
        is_late: old.lateness_min.is_some(),
        bookings: &bookings,
        tracks,
        reliefs,
        has_begun,
        settled: Vec::new(),
        notes: Vec::new(),
    };
    replay.tracks.iter_mut().for_each(|track| track.sail_on(now));
    let hired = replay.hired_so_far(old);
    let mut events = replay.events(old);
    events.retain(|event| !event.crew.is_empty() || hired.iter().all(|hired| hired.task != bookings[event.job].id));
    while let Some(Event { job, start, kind, crew, .. }) = replay.take_next(&mut events) {
        match kind {
            Kind::Recorded(step) => replay.tracks[crew[0]].recall(step, now),
            Kind::Reported => replay.as_reported(job, start, &crew),
            Kind::Standing | Kind::Planned => replay.as_planned(job, start, &crew, kind == Kind::Standing),
        }
    }
    replay.release_tugs_that_moved_on();
    // As for our own jobs, a reported end alone does not say when a hired one began.
    let stands = |id: &String| {
        old.as_sailed.settled.contains(id) || bookings.iter().any(|job| job.id == *id && job.ended.is_some())
    };
    replay.settled.extend(hired.iter().map(|hired| hired.task.clone()).filter(stands));
    let mut replayed = replay.finish(old);
    replayed.past.hired = Some(hired);
    replayed
}

impl Replay<'_> {
    fn events(&self, old: &Plan) -> Vec<Event> {
        let mut events = Vec::new();
        let mut planned = vec![(None, Vec::new()); self.bookings.len()];
        for (index, track) in self.tracks.iter().enumerate() {
            for (step, order) in track.orders.iter().enumerate() {
                match *order {
                    Step::Call { job, start, .. } if track.step_of(job) == Some(step) => {
                        planned[job].0 = Some(start.max(planned[job].0.unwrap_or(f64::MIN)));
                        planned[job].1.push(index);
                    }
                    Step::Position(ref work) if work.doing != Doing::Sailing => {
                        let (start, kind) = (work.span().0, Kind::Recorded(step));
                        events.push(Event { job: 0, planned: start, start, kind, crew: vec![index] });
                    }
                    _ => {}
                }
            }
        }
        for (job, (start, crew)) in planned.into_iter().enumerate() {
            let reported = self.reported_start(&self.bookings[job], start);
            let kind = match reported {
                Some(_) => Kind::Reported,
                None if old.as_sailed.settled.contains(&self.bookings[job].id) => Kind::Standing,
                None => Kind::Planned,
            };
            if let Some((planned, start)) = start.or(reported).zip(reported.or(start)) {
                events.push(Event { job, planned, start, kind, crew });
            }
        }
        events.sort_by(|a, b| a.planned.total_cmp(&b.planned).then(a.kind.cmp(&b.kind)).then(b.job.cmp(&a.job)));
        events
    }

    /// The hired jobs that have begun. One that has been given tugs of ours since has not begun as a hired one.
    fn hired_so_far(&self, old: &Plan) -> Vec<HiredTask> {
        let begun = |hired: &HiredTask| {
            let task = self.problem.instance.task_named(&hired.task)?;
            let job = &self.bookings[task];
            let reported = self.reported_start(job, Some(hired.start_min));
            let is_open = self.is_open(task, hired.start_min, old.as_sailed.settled.contains(&job.id));
            let start = reported.or((hired.start_min < self.now && is_open).then_some(hired.start_min))?;
            (reported.is_none() || self.problem.required_tugs(task).is_empty())
                .then(|| HiredTask::new(&hired.task, start))
        };
        old.hired.iter().flatten().filter_map(begun).collect()
    }

    /// Whether a job's ship can have been there at this minute. One that misses a tide waits for the next.
    fn is_open(&self, job: usize, start: f64, stands: bool) -> bool {
        let (problem, booking) = (self.problem, &self.bookings[job]);
        let is_between_tides = |task: TaskId| {
            let slot = problem.slot_at(task, start);
            slot.window + 1 < problem.window_count(task) && start > problem.window(slot).due + TOLERANCE_MIN
        };
        let is_any_minute = stands || self.is_late || self.reliefs.iter().any(|relief| relief.task == booking.id);
        start >= booking.started.unwrap_or(booking.earliest) - TOLERANCE_MIN
            && (is_any_minute || !booking.task.is_some_and(is_between_tides))
    }

    /// The start of a job that is reported to have started or ended by now.
    fn reported_start(&self, job: &Booking, planned: Option<f64>) -> Option<f64> {
        if let Some(started) = job.started {
            return (started <= self.now).then_some(started);
        }
        let ended = job.ended.filter(|&ended| ended <= self.now)?;
        let stopped = self.reliefs.iter().find(|relief| relief.task == job.id).and_then(|relief| relief.stopped_min);
        Some(
            planned
                .filter(|&planned| (0.0..ended).contains(&planned))
                .unwrap_or((ended - job.service).max(stopped.unwrap_or(0.0))),
        )
    }

    fn arrival(&self, track: usize, job: usize) -> f64 {
        let (track, ends) = (&self.tracks[track], self.bookings[job].ends.as_ref());
        ends.map_or(f64::MIN, |[from, _]| track.arrival(track.step_of(job), from))
    }

    /// Takes the event that really comes first, with its real start. A planned job waits for those before it in its
    /// tugs' orders, and so may be delayed past a later one whose start is known.
    fn take_next(&self, events: &mut Vec<Event>) -> Option<Event> {
        let mut has_earlier_job = vec![false; self.tracks.len()];
        let mut candidates = Vec::new();
        for (index, event) in events.iter().enumerate() {
            if event.kind != Kind::Planned {
                candidates.push((event.start, event.kind, index));
            } else if !event.crew.iter().any(|&track| has_earlier_job[track]) {
                let arrivals = event.crew.iter().map(|&track| self.arrival(track, event.job));
                let late = arrivals.filter(|&arrival| arrival > event.start + TOLERANCE_MIN);
                candidates.push((late.fold(event.start, f64::max), event.kind, index));
            }
            event.crew.iter().for_each(|&track| has_earlier_job[track] = true);
        }
        let (start, _, index) = candidates.into_iter().min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;
        Some(Event { start, ..events.remove(index) })
    }

    fn as_reported(&mut self, task: TaskId, start: f64, planned_crew: &[usize]) {
        let crew = self.likely_crew(task, start, planned_crew);
        if crew.len() != planned_crew.len() || crew.iter().any(|tug| !planned_crew.contains(tug)) {
            let (id, names) = (&self.bookings[task].id, self.names(&crew).join(", "));
            self.notes.push(format!("{id} is taken to have been begun by {names}; if not, name its tugs in with_tugs"));
        }
        if !crew.is_empty() {
            self.begin(task, start, &crew, true);
        }
    }

    /// A job has begun if it was to start before now, unless the edited day shows that it cannot have: it opens later,
    /// or one of its tugs had failed or is still held at an earlier job.
    fn as_planned(&mut self, job: usize, start: f64, crew: &[usize], stands: bool) {
        let booking = &self.bookings[job];
        let can_have_begun = |track: &Track| !track.is_held && (stands || start < track.until);
        let is_open = self.is_open(job, start, stands);
        let is_due = start < self.now || is_of_the_eve(booking);
        if is_due && is_open && crew.iter().all(|&track| can_have_begun(&self.tracks[track])) {
            self.begin(job, start, crew, stands || booking.ended.is_some());
        } else {
            crew.iter().for_each(|&track| self.tracks[track].is_held = true);
        }
    }

    /// A job whose end is not reported is cut short when the hours of one of its tugs end.
    fn begin(&mut self, job: usize, start: f64, crew: &[usize], is_settled: bool) {
        let booking = &self.bookings[job];
        let mut end = booking.ended.filter(|&ended| ended > start).unwrap_or(start + booking.service);
        if booking.task.is_none() && end > self.now && !is_of_the_eve(booking) {
            self.notes
                .push(format!("{} was under way and is no longer in the day, so it is taken to end now", booking.id));
            end = self.now;
        }
        let can_fail = booking.task.is_some() && booking.ended.is_none();
        let fails = |track: &usize| can_fail && (start..end - TOLERANCE_MIN).contains(&self.tracks[*track].until);
        let (failed, kept): (Vec<usize>, Vec<usize>) = crew.iter().copied().partition(fails);
        let stopped = failed.iter().map(|&track| self.tracks[track].until).fold(end, f64::min);
        let is_whole = failed.is_empty();
        if booking.ends.is_none() {
            let id = &booking.id;
            self.notes
                .push(format!("where {id} lay is no longer known, so its tugs are taken to be at their next stop"));
        }
        for &track in crew {
            let [from, to] = booking.ends.clone().unwrap_or_else(|| self.stand_in_for_ends(track, job));
            let work = Position {
                place: if is_whole { to } else { from.clone() },
                minute: stopped + if is_whole { self.problem.rules.margin } else { 0.0 },
                doing: if is_whole { Doing::Job } else { Doing::Part },
                task: Some(booking.id.clone()),
                span_min: Some((start, stopped)),
                ..Position::default()
            };
            let track = &mut self.tracks[track];
            track.serve(track.step_of(job), &from, work, is_whole && booking.task.is_some(), self.now);
            track.is_held |= !is_whole;
        }
        self.has_begun[job] = is_whole;
        self.settled.extend((is_whole && is_settled && booking.task.is_some()).then(|| booking.id.clone()));
        if !is_whole {
            self.add_relief(Relief {
                task: booking.id.clone(),
                tugs_off: self.names(&failed),
                tugs_kept: self.names(&kept),
                began_min: start,
                stopped_min: Some(stopped),
                remaining_min: end - stopped,
                resume_by_min: self.now,
            });
        }
    }

    /// For a job whose places are unknown: where the tug was before it, and where it was to go after it.
    fn stand_in_for_ends(&self, track: usize, job: usize) -> [String; 2] {
        let track = &self.tracks[track];
        let before = track.last().then_base.clone().unwrap_or_else(|| track.last().place.clone());
        let after = track.step_of(job).and_then(|step| match (&track.orders[step], track.orders.get(step + 1)) {
            (Step::Call { then_base: Some(base), .. }, _) => Some(base.clone()),
            (_, Some(Step::Call { job, .. })) => self.bookings[*job].ordered_from.clone(),
            _ => None,
        });
        [before.clone(), after.unwrap_or(before)]
    }

    fn names(&self, crew: &[usize]) -> Vec<String> {
        crew.iter().map(|&track| self.tracks[track].vessel.tug.clone()).collect()
    }

    fn add_relief(&mut self, mut relief: Relief) {
        self.notes.push(format!(
            "{} cannot finish {}, begun at {}; the remaining {} min resume when a relief arrives",
            relief.tugs_off.join(" and "),
            relief.task,
            self.problem.instance.clock(relief.began_min),
            short(relief.remaining_min)
        ));
        if let Some(index) = self.reliefs.iter().position(|earlier| earlier.task == relief.task) {
            let mut earlier = self.reliefs.remove(index);
            earlier.tugs_off.retain(|tug| !relief.tugs_off.contains(tug));
            relief.began_min = earlier.began_min;
            relief.tugs_off.splice(0..0, earlier.tugs_off);
        }
        self.reliefs.push(relief);
    }

    /// A tug that has left the fleet, or has begun another job since, has not stayed with a ship that waits for relief.
    fn release_tugs_that_moved_on(&mut self) {
        for relief in &mut self.reliefs {
            if self.problem.instance.task_named(&relief.task).is_some_and(|task| self.has_begun[task]) {
                continue;
            }
            let is_since =
                |work: &Position| work.span().0 >= relief.began_min && work.task.as_ref() != Some(&relief.task);
            let stays = |track: &&Track| track.tug.is_some() && !track.work().any(is_since);
            let staying: Vec<&String> = self.tracks.iter().filter(stays).map(|track| &track.vessel.tug).collect();
            relief.tugs_kept.retain(|tug| staying.contains(&tug));
        }
    }

    /// Who began a reported job: the planned tugs, unless the day shows that they cannot have.
    fn likely_crew(&self, task: TaskId, start: f64, planned: &[usize]) -> Vec<usize> {
        let problem = self.problem;
        let is_relieved = self.reliefs.iter().any(|relief| relief.task == self.bookings[task].id);
        let required = if is_relieved { &[] } else { problem.required_tugs(task) };
        let is_elsewhere = |tug: usize| {
            let is_at_work = self.tracks[tug].work().next().is_some_and(|last| {
                let (began, ends) = last.span();
                let has_ended = |job: &Booking| Some(&job.id) == last.task.as_ref() && job.ended.is_some();
                // The planned tug may well have finished early, but not in half the time.
                let is_certain =
                    self.bookings.iter().any(has_ended) || !planned.contains(&tug) || start < (began + ends) / 2.0;
                is_certain && ends > start + TOLERANCE_MIN
            });
            is_at_work || start >= self.tracks[tug].until
        };
        let has_required = required.iter().all(|tug| planned.contains(tug));
        if !planned.is_empty() && has_required && !planned.iter().any(|&tug| is_elsewhere(tug)) {
            return planned.to_vec();
        }
        let rank =
            |tug| (!required.contains(&tug), !problem.may_join(tug, task), is_elsewhere(tug), !planned.contains(&tug));
        let arrival = |tug| self.arrival(tug, task).max(problem.first_departure(tug)).max(start);
        let mut candidates: Vec<usize> = (0..problem.tugs().len()).collect();
        candidates.sort_by(|&a, &b| rank(a).cmp(&rank(b)).then(arrival(a).total_cmp(&arrival(b))));
        let fits = |crew: &[usize]| problem.crew_fits(task, crew.iter().copied());
        let size = (1..=candidates.len()).find(|&size| fits(&candidates[..size]));
        candidates.truncate(size.unwrap_or(problem.tasks[task].need.tugs.max(required.len())));
        for index in (0..candidates.len()).rev() {
            let spare = candidates.remove(index);
            if !fits(&candidates) {
                candidates.insert(index, spare);
            }
        }
        candidates
    }

    /// Brings a tug to where it is free. Returns its open jobs, and when it was to leave for the first.
    fn stand(&mut self, index: usize) -> (Vec<Job>, f64) {
        let (problem, bookings, track) = (self.problem, self.bookings, &self.tracks[index]);
        let base = |name: &Option<String>| problem.instance.bases().iter().position(|base| Some(base) == name.as_ref());
        let open = |step: &Step| match *step {
            Step::Call { job, start, ref then_base, speed, .. } if !self.has_begun[job] => {
                Some(Job { speed, ..Job::new(bookings[job].task?, start, base(then_base)) })
            }
            _ => None,
        };
        let mut ahead: Vec<Job> = track.orders.iter().filter_map(open).collect();
        let mut call = None;
        if let Some(&Step::Call { job, start, .. }) = track.next_step() {
            let booking = &bookings[job];
            let straight_from = track.stops.last().filter(|last| last.is_in_route && last.position.then_base.is_none());
            let before = straight_from.and_then(|last| {
                Some(
                    problem.slot_at(problem.instance.task_named(last.position.task.as_ref()?)?, last.position.span().0),
                )
            });
            let may_wait = booking.task.is_some_and(|task| match before {
                _ if booking.ends.as_ref().map(|ends| &ends[0]) != booking.ordered_from.as_ref() => false,
                Some(before) => {
                    track.tug.is_some_and(|tug| problem.may_sail_straight(tug, before, problem.slot_at(task, start)))
                }
                None => booking.earliest <= start + TOLERANCE_MIN,
            });
            let place = booking.ordered_from.as_deref().filter(|_| !self.has_begun[job]);
            call = place.map(|place| (place, booking.id.as_str(), start, may_wait));
            if booking.ordered_from.is_none() && track.last().minute < self.now {
                let (tug, id) = (&track.vessel.tug, &booking.id);
                self.notes
                    .push(format!("where {id} lay is no longer known, so {tug} is taken not to have sailed for it"));
            }
        }
        let leaving = call.map_or(f64::INFINITY, |(place, _, start, _)| track.passage(place, start).0);
        let via = base(&self.tracks[index].stand(call, self.now));
        if let Some(first) = ahead.first_mut() {
            first.via = via;
        }
        if let Some((last, tug)) = ahead.last_mut().zip(self.tracks[index].tug) {
            last.then_base = problem.end_base(tug).or(last.then_base).or(Some(problem.last_base(tug, last.task)));
        }
        (ahead, leaving)
    }

    fn finish(mut self, old: &Plan) -> Replayed {
        let fleet = self.problem.tugs().len();
        let (mut ahead, leaving): (Routes, Vec<f64>) = (0..self.tracks.len()).map(|track| self.stand(track)).unzip();
        ahead.truncate(fleet);
        let mut past = Plan::new(Vec::new());
        past.rules = self.problem.rules;
        past.parameters = self.problem.parameters;
        for track in self.tracks {
            let (vessel, is_former, until_min) = (track.vessel.clone(), track.tug.is_none(), track.until);
            if track.tug.is_some_and(|tug| self.problem.max_duty(tug).is_some()) {
                past.as_sailed.duties.extend(super::duty::carried_over(&track, &old.as_sailed.duties));
            }
            let (route, positions) = track.into_record();
            if is_former && route.jobs.is_empty() && positions.iter().all(|position| position.span_min.is_none()) {
                continue;
            }
            if is_former {
                self.notes.push(format!("{} has left the fleet; what it did stays in the record", vessel.tug));
                past.as_sailed.former_tugs.push(FormerTug { tug: vessel.tug.clone(), until_min });
                past.fleet.push(vessel);
            }
            past.routes.push(route);
            past.as_sailed.positions.extend(positions);
        }
        past.as_sailed.settled = self.settled;
        past.as_sailed.reliefs = self.reliefs;
        // Another date is another day's end.
        if old.date == self.problem.instance.spec().date {
            past.as_sailed.kept_home.clone_from(&old.as_sailed.kept_home);
        }
        past.as_sailed.late_breaks =
            old.as_sailed.late_breaks.iter().filter(|late| late.earliest_min >= 0.0).cloned().collect();
        let left = self.bookings.iter().zip(self.has_begun).filter(|(job, has_begun)| job.task.is_none() && *has_begun);
        let done = left.map(|(job, _)| job.id.clone()).collect();
        Replayed { past, ahead, leaving, done, notes: self.notes }
    }
}

/// Such a job is missing because the day begins after it, and not because anyone deleted it.
fn is_of_the_eve(job: &Booking) -> bool {
    job.task.is_none() && job.earliest < 0.0
}
