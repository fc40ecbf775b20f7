//! What has been done by now: the old plan, as far as reported times and failed tugs let it stand.

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::sailed::Relief;
use tugplan_core::{Job, Problem, Routes, TaskId, TugId};

pub(super) struct Past {
    /// The jobs that have begun.
    pub routes: Routes,
    /// The begun tasks whose start or end was reported.
    pub reported: Vec<TaskId>,
    /// The tasks on which a tug has failed since the old plan. They have not begun again.
    pub reliefs: Vec<Relief>,
    pub notes: Vec<String>,
}

/// How a task's start is known. At the same minute they are replayed in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Position,
    Reported,
    /// An earlier replan has settled it.
    Standing,
    Planned,
}

struct Event {
    task: TaskId,
    start: f64,
    kind: Kind,
    /// As planned.
    crew: Vec<TugId>,
}

struct Replay<'a> {
    problem: &'a Problem,
    planned: &'a Routes,
    now: f64,
    past: Past,
    /// By task, once it has begun.
    ends: Vec<f64>,
    /// By tug, whether it is held at a task that has not begun.
    is_held: Vec<bool>,
}

/// Goes through the tasks in order of time. `stands` tells those whose old start is beyond doubt.
pub(super) fn replay(problem: &Problem, planned: &Routes, stands: impl Fn(TaskId) -> bool, now: f64) -> Past {
    let mut crews = vec![Vec::new(); problem.tasks.len()];
    let mut starts = vec![None; problem.tasks.len()];
    for (tug, jobs) in planned.iter().enumerate() {
        for job in jobs {
            if !crews[job.task].contains(&tug) {
                crews[job.task].push(tug);
            }
            starts[job.task] = Some(job.start.max(starts[job.task].unwrap_or(f64::MIN)));
        }
    }
    let mut replay = Replay {
        problem,
        planned,
        now,
        past: Past {
            routes: vec![Vec::new(); planned.len()],
            reported: Vec::new(),
            reliefs: Vec::new(),
            notes: Vec::new(),
        },
        ends: vec![0.0; problem.tasks.len()],
        is_held: vec![false; planned.len()],
    };
    let event = |(task, crew): (TaskId, Vec<TugId>)| {
        let reported = replay.reported_start(task, starts[task]);
        let kind = match reported {
            _ if problem.instance.spec().tasks[task].is_settled() => Kind::Position,
            Some(_) => Kind::Reported,
            None if stands(task) => Kind::Standing,
            None => Kind::Planned,
        };
        Some(Event { task, start: reported.or(starts[task])?, kind, crew })
    };
    let mut events: Vec<Event> = crews.into_iter().enumerate().filter_map(event).collect();
    events.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.kind.cmp(&b.kind)).then(b.task.cmp(&a.task)));
    while let Some(Event { task, start, kind, crew }) = replay.take_next(&mut events) {
        match kind {
            Kind::Position => replay.add(task, start, &crew),
            Kind::Reported => replay.as_reported(task, start, &crew),
            Kind::Standing | Kind::Planned => replay.as_planned(task, start, &crew, kind == Kind::Standing),
        }
    }
    replay.past
}

impl Replay<'_> {
    /// Takes the event that really comes first, with its real start. A job that ran over delays the planned ones after
    /// it, perhaps past one whose start is known.
    fn take_next(&self, events: &mut Vec<Event>) -> Option<Event> {
        let mut has_earlier_job = vec![false; self.planned.len()];
        let mut first: Option<(f64, Kind, usize)> = None;
        for (index, event) in events.iter().enumerate() {
            if first.is_some_and(|(start, ..)| start < event.start) {
                break;
            }
            let mut start = event.start;
            if event.kind == Kind::Planned {
                let must_wait = event.crew.iter().any(|&tug| has_earlier_job[tug]);
                for &tug in &event.crew {
                    has_earlier_job[tug] = true;
                }
                if must_wait {
                    continue;
                }
                let arrivals = event.crew.iter().filter_map(|&tug| self.arrival(tug, event.task));
                start = arrivals.filter(|&arrival| arrival > event.start + TOLERANCE_MIN).fold(start, f64::max);
            }
            if first.is_none_or(|first| (start, event.kind, index) < first) {
                first = Some((start, event.kind, index));
            }
        }
        first.map(|(start, _, index)| Event { start, ..events.remove(index) })
    }

    /// The start of a task that is reported to have started or ended by now.
    fn reported_start(&self, task: TaskId, planned: Option<f64>) -> Option<f64> {
        let spec = &self.problem.instance.spec().tasks[task];
        if let Some(started) = spec.started_min {
            return (started <= self.now).then_some(started);
        }
        let ended = spec.ended_min.filter(|&ended| ended <= self.now)?;
        let usual = spec.service_min.at_least(self.problem.parameters.alpha, self.problem.parameters.lambda);
        Some(planned.filter(|&planned| (0.0..ended).contains(&planned)).unwrap_or((ended - usual).max(0.0)))
    }

    fn reported_end(&self, task: TaskId) -> Option<f64> {
        self.problem.instance.spec().tasks[task].ended_min
    }

    fn end(&self, task: TaskId, start: f64) -> f64 {
        self.reported_end(task).filter(|&ended| ended > start).unwrap_or(start + self.problem.tasks[task].service)
    }

    fn as_reported(&mut self, task: TaskId, start: f64, planned_crew: &[TugId]) {
        let crew = self.likely_crew(task, start, planned_crew);
        if crew.len() != planned_crew.len() || crew.iter().any(|tug| !planned_crew.contains(tug)) {
            let id = &self.problem.instance.tasks()[task].id;
            let names = self.names(&crew).join(", ");
            self.past
                .notes
                .push(format!("{id} is taken to have been begun by {names}; if not, name its tugs in with_tugs"));
        }
        if !crew.is_empty() && !self.is_cut_short(task, start, &crew) {
            self.past.reported.push(task);
            self.add(task, start, &crew);
        }
    }

    /// A task has begun if it was to start before now, unless the edited day shows that it cannot have: it opens later,
    /// or one of its tugs had failed or is still held at an earlier task.
    fn as_planned(&mut self, task: TaskId, start: f64, crew: &[TugId], stands: bool) {
        let can_have_begun = |&tug: &TugId| !self.is_held[tug] && (stands || start < self.problem.last_end(tug));
        let is_open = start >= self.problem.tasks[task].earliest - TOLERANCE_MIN;
        if start >= self.now || !is_open || !crew.iter().all(can_have_begun) {
            self.hold(crew);
        } else if !self.is_cut_short(task, start, crew) {
            self.add(task, start, crew);
        }
    }

    fn hold(&mut self, crew: &[TugId]) {
        for &tug in crew {
            self.is_held[tug] = true;
        }
    }

    /// Notes a relief if a tug's hours end during the job, and no end has been reported for it.
    fn is_cut_short(&mut self, task: TaskId, start: f64, crew: &[TugId]) -> bool {
        let end = self.end(task, start);
        let fails = |tug: &TugId| (start..end - TOLERANCE_MIN).contains(&self.problem.last_end(*tug));
        let (failed, kept): (Vec<TugId>, Vec<TugId>) = crew.iter().copied().partition(fails);
        if failed.is_empty() || self.reported_end(task).is_some() {
            return false;
        }
        let stopped = failed.iter().map(|&tug| self.problem.last_end(tug)).fold(self.now, f64::min);
        self.past.reliefs.push(Relief {
            task: self.problem.instance.tasks()[task].id.clone(),
            tugs_off: self.names(&failed),
            tugs_kept: self.names(&kept),
            began_min: start,
            remaining_min: end - stopped,
            resume_by_min: self.now,
        });
        for &tug in &kept {
            self.sail_to(tug, task);
        }
        self.hold(crew);
        true
    }

    fn names(&self, tugs: &[TugId]) -> Vec<String> {
        tugs.iter().map(|&tug| self.problem.tugs()[tug].id.clone()).collect()
    }

    /// The base through which a tug came from its last job: as planned, unless the order has changed.
    fn base_before(&self, tug: TugId, last: &Job, task: TaskId) -> Option<usize> {
        if self.planned[tug].windows(2).any(|pair| pair[0].task == last.task && pair[1].task == task) {
            return last.then_base;
        }
        self.problem.base_on(&self.problem.shortest_way(last.task, task), tug, last.task, Some(task))
    }

    /// When a tug can be at a task from its last job, if it has had one.
    fn arrival(&self, tug: TugId, task: TaskId) -> Option<f64> {
        let last =
            self.past.routes[tug].last().filter(|last| !self.problem.instance.spec().tasks[last.task].is_settled())?;
        Some(self.ends[last.task] + self.problem.leg(last.task, self.base_before(tug, last, task), task))
    }

    fn sail_to(&mut self, tug: TugId, task: TaskId) {
        let via = self.past.routes[tug].last().map(|last| self.base_before(tug, last, task));
        if let Some((last, via)) = self.past.routes[tug].last_mut().zip(via) {
            last.then_base = via;
        }
    }

    fn add(&mut self, task: TaskId, start: f64, crew: &[TugId]) {
        self.ends[task] = self.end(task, start);
        for &tug in crew {
            self.sail_to(tug, task);
            let then_base = self.planned[tug].iter().find(|job| job.task == task).and_then(|job| job.then_base);
            self.past.routes[tug].push(Job::new(task, start, then_base));
        }
    }

    /// Who began a reported job: the planned tugs, unless the day shows that they cannot have.
    fn likely_crew(&self, task: TaskId, start: f64, planned: &[TugId]) -> Vec<TugId> {
        let problem = self.problem;
        let required = problem.required_tugs(task);
        let is_elsewhere = |tug: TugId| {
            let is_at_work = self.past.routes[tug].last().is_some_and(|last| {
                // The planned tug may well have finished early, but not in half the time.
                let is_early = start < (last.start + self.ends[last.task]) / 2.0;
                let is_certain = self.reported_end(last.task).is_some() || !planned.contains(&tug) || is_early;
                is_certain && self.ends[last.task] > start + TOLERANCE_MIN
            });
            is_at_work || start >= problem.last_end(tug)
        };
        let has_required = required.iter().all(|tug| planned.contains(tug));
        if !planned.is_empty() && has_required && !planned.iter().any(|&tug| is_elsewhere(tug)) {
            return planned.to_vec();
        }
        let rank = |tug: TugId| {
            (!required.contains(&tug), !problem.may_join(tug, task), is_elsewhere(tug), !planned.contains(&tug))
        };
        let arrival =
            |tug: TugId| self.arrival(tug, task).unwrap_or_else(|| problem.first_arrival(tug, task)).max(start);
        let mut candidates: Vec<TugId> = (0..problem.tugs().len()).collect();
        candidates.sort_by(|&a, &b| rank(a).cmp(&rank(b)).then(arrival(a).total_cmp(&arrival(b))));
        let fits = |crew: &[TugId]| problem.crew_fits(task, crew.iter().copied());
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
}
