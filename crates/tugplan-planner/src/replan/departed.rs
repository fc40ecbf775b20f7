//! Jobs and tugs that the edited day no longer has. What they did until now has still happened.

use std::collections::{HashMap, HashSet};

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::plan::{PlannedJob, Route};
use tugplan_core::sailed::{AsSailed, FormerTug, Movement, Position};
use tugplan_core::{Instance, Plan, Tug};

/// The old plan, cut down to the edited day.
pub(super) struct Remains {
    pub routes: Vec<Route>,
    /// With the positions and the former tugs.
    pub sailed: AsSailed,
    /// The tugs and tasks such that the tug's job before that task has been cancelled.
    pub diverted: HashSet<(String, String)>,
    /// The tasks that have left the day because they are done.
    pub done: HashSet<String>,
    pub notes: Vec<String>,
}

struct Cutter<'a> {
    instance: &'a Instance,
    old: &'a Plan,
    now: f64,
    tasks: HashMap<&'a str, usize>,
    movements: HashMap<&'a str, &'a Movement>,
}

/// `old` must be aligned with the day.
pub(super) fn remains(instance: &Instance, old: &Plan, now: f64) -> Remains {
    let cutter = Cutter {
        instance,
        old,
        now,
        tasks: instance.tasks().iter().map(|task| task.id.as_str()).zip(0..).collect(),
        movements: old.movements.iter().map(|movement| (movement.task.as_str(), movement)).collect(),
    };
    let mut remains = Remains {
        routes: Vec::new(),
        sailed: AsSailed::default(),
        diverted: HashSet::new(),
        done: HashSet::new(),
        notes: Vec::new(),
    };
    for route in &old.routes {
        cutter.cut(route, &mut remains);
    }
    remains
}

impl Cutter<'_> {
    fn cut(&self, route: &Route, remains: &mut Remains) {
        let tug = self.instance.tugs().iter().find(|tug| tug.id == route.tug);
        let mut kept = Route::new(&route.tug, Vec::new());
        kept.breaks.clone_from(&route.breaks);
        let mut position = self.old_position(route, 0);
        let mut is_diverted = false;
        for (index, job) in route.jobs.iter().enumerate() {
            if self.tasks.contains_key(job.task.as_str()) {
                let next = Some(job).filter(|_| !is_diverted);
                remains.sailed.positions.extend(tug.and_then(|tug| self.finish(position.take(), tug, &kept, next)));
                if std::mem::take(&mut is_diverted) {
                    remains.diverted.insert((route.tug.clone(), job.task.clone()));
                }
                kept.jobs.push(self.without_lost_base(job, &mut remains.notes));
            } else if job.start_min < self.now || self.is_of_the_eve(job) {
                remains.done.insert(job.task.clone());
                position = self.position_after(route, job, &mut remains.notes);
            } else {
                is_diverted = true;
            }
            position = self.old_position(route, index + 1).or(position);
        }
        match tug {
            Some(tug) => remains.sailed.positions.extend(self.finish(position, tug, &kept, None)),
            None if kept.jobs.iter().all(|job| job.start_min >= self.now) => return,
            None => {
                let earlier = self.old.as_sailed.former_tugs.iter().find(|former| former.tug == route.tug);
                let until_min = earlier.map_or(self.now, |former| former.until_min);
                remains.sailed.former_tugs.push(FormerTug { tug: route.tug.clone(), until_min });
                remains.notes.push(format!("{} has left the fleet; its past jobs stay, without their fuel", route.tug));
            }
        }
        remains.routes.push(kept);
    }

    fn without_lost_base(&self, job: &PlannedJob, notes: &mut Vec<String>) -> PlannedJob {
        let mut job = job.clone();
        if let Some(base) = job.then_base.take_if(|base| !self.instance.bases().contains(base)) {
            notes.push(format!("{base} is no longer a base, so no tug goes there after {}", job.task));
        }
        job
    }

    fn old_position(&self, route: &Route, after_jobs: usize) -> Option<Position> {
        let mut positions = self.old.as_sailed.positions.iter();
        positions.rfind(|position| position.tug == route.tug && position.after_jobs == after_jobs).cloned()
    }

    /// Such a job is missing because the day begins after it, and not because anyone deleted it.
    fn is_of_the_eve(&self, job: &PlannedJob) -> bool {
        self.movements.get(job.task.as_str()).is_some_and(|movement| movement.earliest_min < 0.0)
    }

    fn position_after(&self, route: &Route, job: &PlannedJob, notes: &mut Vec<String>) -> Option<Position> {
        let at = |place: &str, minute| Position {
            tug: route.tug.clone(),
            after_jobs: 0,
            place: place.to_owned(),
            minute,
            bound_for: None,
            then_base: job.then_base.clone(),
        };
        let known = self.movements.get(job.task.as_str()).filter(|known| self.instance.km_from(&known.to).is_some());
        let Some(movement) = known else {
            notes.push(format!(
                "{} had begun {}, which is no longer in the day; where it ended is unknown, so that job is left out",
                route.tug, job.task
            ));
            return job.then_base.as_ref().map(|base| at(base, job.start_min));
        };
        let parameters = &self.old.parameters;
        let end = job.start_min + movement.service_min.at_least(parameters.alpha, parameters.lambda);
        if end <= self.now || self.is_of_the_eve(job) {
            return Some(at(&movement.to, end));
        }
        notes.push(format!(
            "{} was on {}, which is no longer in the day; that job is taken to end now",
            route.tug, job.task
        ));
        Some(at(&movement.to, self.now))
    }

    /// The position that a tug has before its `next` job, if its own base and hours do not say it all.
    fn finish(
        &self,
        position: Option<Position>,
        tug: &Tug,
        kept: &Route,
        next: Option<&PlannedJob>,
    ) -> Option<Position> {
        let instance = self.instance;
        let own_base = &instance.bases()[tug.base];
        let is_first = kept.jobs.is_empty();
        let mut position = position.or_else(|| is_first.then(|| self.at_home(tug)))?;
        position.after_jobs = kept.jobs.len();
        let minutes_to =
            |place: &str, base: usize| Some(instance.sailing_minutes(instance.km_from(place)?.to_bases[base]));
        let base = instance.bases().iter().position(|base| Some(base) == position.then_base.as_ref());
        position.then_base = base.map(|base| instance.bases()[base].clone());
        let home = position.minute + minutes_to(&position.place, tug.base)?;
        if is_first && tug.is_held_at(home.max(0.0) + TOLERANCE_MIN) {
            return None;
        }
        if let Some(base) = base.filter(|_| position.minute < self.now) {
            position.minute += minutes_to(&position.place, base)?;
            position.place.clone_from(&instance.bases()[base]);
            // A route cannot say that a tug left its base before minute 0.
            if let Some(next) = next.filter(|next| next.start_min >= self.now) {
                let km = instance.km().base_to_start[base][self.tasks[next.task.as_str()]];
                let leaves = next.start_min - instance.sailing_minutes(km);
                if leaves < -TOLERANCE_MIN && position.minute <= leaves + TOLERANCE_MIN {
                    position.minute = leaves;
                    position.then_base = None;
                }
            }
        }
        let is_under_way = position.minute < 0.0 && position.then_base.is_none();
        position.bound_for = next.filter(|_| is_under_way).map(|next| next.task.clone());
        let is_home = is_first && position.then_base.as_ref() == Some(own_base) && position.place == *own_base;
        (!is_home || position.minute > self.now).then_some(position)
    }

    /// A tug that has had no job has been at its base since the old plan's minute 0.
    fn at_home(&self, tug: &Tug) -> Position {
        let base = self.instance.bases()[tug.base].clone();
        let earliest = self.old.movements.iter().map(|movement| movement.earliest_min).fold(0.0, f64::min);
        let has_moved = self.old.date != self.instance.spec().date && self.old.date.is_some();
        let minute = if has_moved { earliest.min(-1440.0) } else { 0.0 };
        Position {
            tug: tug.id.clone(),
            after_jobs: 0,
            place: base.clone(),
            minute,
            bound_for: None,
            then_base: Some(base),
        }
    }
}
