//! From a method's routes to a plan file, which goes on from the day so far.

use crate::check::TOLERANCE_MIN;
use crate::plan::{HiredTask, PlannedBreak, PlannedJob, Route};
use crate::sailed::{Doing, Movement, Position, Vessel};
use crate::{Instance, Job, Plan, Problem, Routes, Speed, TakenBreak, TaskId, TugId};

#[doc(hidden)]
impl Plan {
    /// A plan that holds the routes by name.
    pub fn named(instance: &Instance, routes: &Routes) -> Self {
        let named = |(tug, jobs): (&crate::Tug, &Vec<Job>)| {
            Route::new(&tug.id, jobs.iter().map(|job| planned(instance, job)).collect())
        };
        let spec = instance.spec();
        let tasks = spec.tasks.iter().zip(instance.tasks());
        let mut plan = Self::new(instance.tugs().iter().zip(routes).map(named).collect());
        plan.instance.clone_from(&spec.name);
        plan.date.clone_from(&spec.date);
        plan.time_zone.clone_from(&spec.time_zone);
        plan.movements = tasks.filter_map(|(written, task)| Movement::of(written, task.service)).collect();
        plan.fleet = instance.tugs().iter().zip(routes).map(|(tug, _)| Vessel::of(instance, tug)).collect();
        plan
    }

    /// As [`Self::named`], with the day so far, the times of the breaks and the tasks that are left unserved.
    pub fn of(problem: &Problem, routes: &Routes) -> Self {
        let mut plan = Self::named(&problem.instance, &Vec::new());
        if !routes.is_empty() {
            plan.take_routes(problem, routes);
        }
        plan
    }

    /// Puts these routes in the place of its own.
    pub fn take_routes(&mut self, problem: &Problem, routes: &Routes) {
        let named = Self::named(&problem.instance, routes);
        self.routes = named.routes;
        self.fleet = named.fleet;
        for (tug, (route, jobs)) in self.routes.iter_mut().zip(routes).enumerate() {
            let planned = |taken: TakenBreak| PlannedBreak { start_min: taken.begin, end_min: taken.end };
            route.breaks = problem.place_breaks(tug, jobs).into_iter().map(planned).collect();
        }
        let id = |task: TaskId| problem.instance.tasks()[task].id.clone();
        self.unserved = problem.unserved(routes).into_iter().map(id).collect();
        self.bill = problem.is_priced().then(|| problem.verdict(routes).bill).flatten();
        let hired = problem.hired(routes).into_iter().map(|hire| HiredTask::new(id(hire.task), hire.start));
        let hired_before = problem.state().past.iter().flat_map(|past| past.hired.iter().flatten().cloned());
        self.hired =
            Some(hired_before.chain(hired).collect()).filter(|hired: &Vec<_>| self.bill.is_some() || !hired.is_empty());
        let Some(past) = &problem.state().past else { return };
        self.as_sailed.clone_from(&past.as_sailed);
        for (tug, (route, jobs)) in self.routes.iter_mut().zip(routes).enumerate() {
            let mut whole = past.routes[tug].clone();
            set_out(problem, tug, jobs.first(), &mut whole, &mut self.as_sailed.positions);
            whole.jobs.append(&mut route.jobs);
            whole.breaks.append(&mut route.breaks);
            *route = whole;
        }
        let is_former = |id: &String| past.as_sailed.former_tugs.iter().any(|former| former.tug == *id);
        self.routes.extend(past.routes.iter().filter(|route| is_former(&route.tug)).cloned());
        self.fleet.extend(past.fleet.iter().filter(|vessel| is_former(&vessel.tug)).cloned());
    }
}

fn planned(instance: &Instance, job: &Job) -> PlannedJob {
    let then_base = job.then_base.map(|base| instance.bases()[base].clone());
    let mut planned = PlannedJob::new(&instance.tasks()[job.task].id, job.start, then_base);
    planned.full_speed = job.speed == Speed::Full;
    planned
}

/// Writes the way by which a tug goes on into its past.
fn set_out(problem: &Problem, tug: TugId, first: Option<&Job>, past: &mut Route, positions: &mut Vec<Position>) {
    let (state, bases) = (&problem.state().tugs[tug], problem.instance.bases());
    let via = first.map_or_else(|| Some(problem.resting_place(tug)), |first| first.via);
    let then_base = via.map(|base| bases[base].clone());
    let after_jobs = past.jobs.len();
    let is_last = |position: &Position| position.tug == past.tug && position.after_jobs == after_jobs;
    match (state.moored_at, positions.iter().rposition(is_last)) {
        (Some(base), _) if via.is_some_and(|via| via != base) => positions.push(Position {
            tug: past.tug.clone(),
            after_jobs,
            place: bases[base].clone(),
            minute: state.ready,
            then_base,
            doing: Doing::Sailing,
            ..Position::default()
        }),
        // A job at full speed would also hurry the way to this base, which has been cruised.
        (Some(base), _) if first.is_some_and(|first| first.speed == Speed::Full) && state.has_sailed => {
            positions.push(Position {
                tug: past.tug.clone(),
                after_jobs,
                place: bases[base].clone(),
                minute: state.moored_since,
                then_base: Some(bases[base].clone()),
                doing: Doing::Sailing,
                ..Position::default()
            });
        }
        (Some(_), _) => {}
        (None, None) => past.jobs[after_jobs - 1].then_base = then_base,
        (None, Some(last)) => {
            positions[last].then_base = then_base;
            // A tug that keeps to the task that it sailed for needs no position: its route says as much.
            let before = positions[..last].iter().rfind(|position| is_last(position));
            let (left, arrived) = positions[last].span();
            let keeps_to = |first: &Job| {
                let is_on_time = (first.start - arrived).abs() <= TOLERANCE_MIN;
                let is_implied = match (before, past.jobs.last()) {
                    (Some(position), _) => position.then_base.is_some() && is_on_time,
                    (None, Some(job)) if job.then_base.is_none() => {
                        let before = problem.instance.task_named(&job.task);
                        let slot = |before| problem.slot_at(before, job.start_min);
                        before.is_some_and(|before| problem.may_sail_straight(tug, slot(before), first.slot()))
                    }
                    (None, Some(_)) => is_on_time,
                    (None, None) => is_on_time && left >= problem.first_departure(tug) - TOLERANCE_MIN,
                };
                is_implied
                    && via.is_none()
                    && problem.tugs()[tug].full_speed.is_none()
                    && state.may_wait_for == Some(first.task)
            };
            if positions[last].doing == Doing::Sailing && first.is_some_and(keeps_to) {
                positions.remove(last);
            }
        }
    }
}
