//! Where the old plan has brought each tug by now.

use std::collections::HashMap;

use tugplan_core::check::{Rule, TOLERANCE_MIN};
use tugplan_core::text::clock;
use tugplan_core::{InputError, Instance, Job, Plan, Problem, Routes, Status, TaskId, TugId};
use tugplan_model::{Origin, Outset, Whereabouts};

use crate::{Error, Options};

pub(super) struct Situation {
    /// The edited day, in which a job that began late has a window that allows it.
    pub problem: Problem,
    /// The old plan without its cancelled tasks and removed tugs.
    pub old_routes: Routes,
    pub outset: Outset,
    pub notes: Vec<String>,
}

impl Situation {
    pub fn new(instance: &Instance, old: &Plan, now: f64, options: &Options) -> Result<Self, Error> {
        let mut notes = Vec::new();
        let problem = Problem::new(instance, options.rules, options.parameters);
        let (mut old_routes, diverted) = surviving_routes(&problem, old, now, &mut notes)?;
        let begun = begun_tasks(&problem, &old_routes, now);
        let mut outset = Outset::morning(&problem);
        outset.now = now;
        for (tug, jobs) in old_routes.iter_mut().enumerate() {
            let done = jobs.iter().take_while(|job| begun[job.task]).count();
            outset.past[tug] = jobs[..done].to_vec();
            outset.origins[tug] =
                origin(&problem, tug, &jobs[..done], jobs.get(done).filter(|_| !diverted.contains(&(tug, done))), now);
            if let Some(last) = jobs.last_mut() {
                last.then_base.get_or_insert(problem.home(last.task).0);
            }
        }
        let mut spec = instance.spec().clone();
        for job in outset.past.iter().flatten() {
            let late = job.start - problem.tasks[job.task].latest;
            if late > TOLERANCE_MIN {
                spec.tasks[job.task].window_min = instance.tasks()[job.task].window + late;
            }
        }
        let problem = Problem::new(&Instance::new(spec)?, options.rules, options.parameters);
        check_the_past(&problem, &outset.past, &begun)?;
        Ok(Self { problem, old_routes, outset, notes })
    }

    /// A plan whose past was late breaks a rule of the day as it is written, so it is marked as a late plan is.
    pub fn mark_past_lateness(&self, instance: &Instance, plan: &mut Plan) -> Result<(), Error> {
        let added = |(task, written): (&tugplan_core::Task, &tugplan_core::Task)| task.window - written.window;
        let late: f64 = self.problem.instance.tasks().iter().zip(instance.tasks()).map(added).sum();
        if late > 0.0 && plan.scores.is_some() {
            (plan.status, plan.value, plan.bound) = (Status::Infeasible, None, None);
            plan.scores = Some(crate::check(instance, plan)?.scores);
            plan.lateness_min = Some(late + plan.lateness_min.unwrap_or(0.0));
            plan.reasons.push("jobs that have begun started after their windows closed".to_owned());
        }
        Ok(())
    }
}

/// The old routes in the edited day, and the places in them, by tug and position, at which a task was cancelled.
fn surviving_routes(
    problem: &Problem,
    old: &Plan,
    now: f64,
    notes: &mut Vec<String>,
) -> Result<(Routes, Vec<(TugId, usize)>), Error> {
    let instance = &problem.instance;
    let tasks: HashMap<&str, TaskId> = instance.tasks().iter().map(|task| task.id.as_str()).zip(0..).collect();
    let (mut kept, mut diverted) = (old.clone(), Vec::new());
    for route in &mut kept.routes {
        let Some(tug) = instance.tugs().iter().position(|tug| tug.id == route.tug) else {
            if let Some(job) =
                route.jobs.iter().find(|job| job.start_min < now && tasks.contains_key(job.task.as_str()))
            {
                let cause = format!(
                    "tug {:?} is missing from the instance, but began {:?} at {}; keep the tug and end its hours with available_until_min",
                    route.tug,
                    job.task,
                    clock(job.start_min)
                );
                return Err(InputError::new("", cause).into());
            }
            continue;
        };
        let mut position = 0;
        route.jobs.retain(|job| {
            let is_kept = tasks.contains_key(job.task.as_str());
            if !is_kept {
                diverted.push((tug, position));
                notes.extend((job.start_min < now).then(|| {
                    format!("{} had begun {}, which is no longer in the day; that job is left out", route.tug, job.task)
                }));
            }
            position += usize::from(is_kept);
            is_kept
        });
    }
    kept.routes.retain(|route| instance.tugs().iter().any(|tug| tug.id == route.tug));
    Ok((kept.resolve(instance)?, diverted))
}

/// A task has begun if it was to start before now, unless the edited day shows that it cannot have: it opens later,
/// or one of its tugs is still waiting for an earlier task.
fn begun_tasks(problem: &Problem, routes: &Routes, now: f64) -> Vec<bool> {
    let mut begun = vec![false; problem.tasks.len()];
    routes.iter().flatten().for_each(|job| {
        begun[job.task] = job.start < now && job.start >= problem.tasks[job.task].earliest - TOLERANCE_MIN
    });
    let pairs = || routes.iter().flat_map(|jobs| jobs.windows(2));
    while let Some(pair) = pairs().find(|pair| !begun[pair[0].task] && begun[pair[1].task]) {
        begun[pair[1].task] = false;
    }
    begun
}

/// A tug leaves a job as soon as it ends, and a base just in time for its `next` job.
fn origin(problem: &Problem, tug: TugId, past: &[Job], next: Option<&Job>, now: f64) -> Origin {
    let own = &problem.tugs()[tug];
    let (base, free) = match past.last() {
        None => (Some(own.base), own.available_from),
        Some(last) => (last.then_base, last.start + problem.tasks[last.task].service),
    };
    let unbound = match (base, past.last()) {
        (Some(base), None) => Origin { whereabouts: Whereabouts::Base(base), ready: free.max(now) },
        (Some(base), Some(last)) if free < now => {
            Origin { whereabouts: Whereabouts::Base(base), ready: now.max(free + problem.to_base(last.task, base)) }
        }
        _ => Origin { whereabouts: Whereabouts::EndOfJob, ready: free.max(now) },
    };
    let Some(next) = next.filter(|_| free < now) else { return unbound };
    let (left, minutes) = match (base, past.last()) {
        (None, Some(last)) => (free, problem.direct(last.task, next.task)),
        (base, last) => {
            let (base, moored) = (
                base.unwrap_or(own.base),
                last.zip(base).map_or(free, |(last, base)| free + problem.to_base(last.task, base)),
            );
            ((next.start - problem.from_base(base, next.task)).max(moored), problem.from_base(base, next.task))
        }
    };
    // A tug that is out of service by then is released from the task that it was sailing to.
    let (arrival, task) = (left + minutes, &problem.tasks[next.task]);
    let is_in_hours = arrival.max(task.earliest).max(now) + task.service <= own.available_until;
    if left < now && is_in_hours {
        Origin { whereabouts: Whereabouts::BoundFor(next.task), ready: arrival }
    } else {
        unbound
    }
}

/// The fixed jobs must keep the rules of the edited day, or no plan can.
fn check_the_past(problem: &Problem, past: &Routes, begun: &[bool]) -> Result<(), InputError> {
    let verdict = tugplan_core::check(&problem.instance, problem.rules, &problem.parameters, past);
    let is_begun =
        |id: &String| problem.instance.tasks().iter().zip(begun).any(|(task, &begun)| begun && task.id == *id);
    match verdict
        .violations
        .iter()
        .find(|violation| violation.rule != Rule::EndAtBase && violation.task.as_ref().is_some_and(is_begun))
    {
        Some(violation) => {
            Err(InputError::new("", format!("a job that has begun does not fit the edited day: {}", violation.message)))
        }
        None => Ok(()),
    }
}
