//! Where the old plan has brought each tug by now.

use std::collections::HashMap;

use tugplan_core::check::{Rule, TOLERANCE_MIN};
use tugplan_core::text::clock;
use tugplan_core::{InputError, Instance, Outset, Plan, Problem, Routes, Status, TaskId, TugId};

use crate::{Error, Options};

pub(super) struct Situation {
    /// The edited day from now on, in which a job that began late has a window that allows it.
    pub problem: Problem,
    /// The old plan without its cancelled tasks and removed tugs.
    pub old_routes: Routes,
    pub notes: Vec<String>,
}

impl Situation {
    pub fn new(instance: &Instance, old: &Plan, now: f64, options: &Options) -> Result<Self, Error> {
        let mut notes = Vec::new();
        let problem = Problem::new(instance, options.rules, options.parameters);
        let (mut old_routes, diverted) = surviving_routes(&problem, old, now, &mut notes)?;
        let begun = begun_tasks(&problem, &old_routes, now);
        let mut outset = Outset::morning(instance);
        outset.now = now;
        for (tug, jobs) in old_routes.iter_mut().enumerate() {
            let done = jobs.iter().take_while(|job| begun[job.task]).count();
            let next = jobs.get(done).filter(|_| !diverted.contains(&(tug, done)));
            let planned_breaks = old.break_begins(&instance.tugs()[tug]);
            let (origin, breaks) = problem.standing_at(now, tug, &jobs[..done], next, &planned_breaks);
            outset.past[tug] = jobs[..done].to_vec();
            outset.origins[tug] = origin;
            outset.past_breaks[tug] = breaks;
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
        let problem = options.problem(&Instance::new(spec)?);
        check_the_past(&problem, &outset.past, &begun)?;
        Ok(Self { problem: problem.starting_from(outset), old_routes, notes })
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
