//! The old plan and the edited day, made into one account of what has happened.

use std::collections::HashSet;

use tugplan_core::check::Rule;
use tugplan_core::plan::{PlannedJob, Route};
use tugplan_core::sailed::{AsSailed, Relief};
use tugplan_core::text::short;
use tugplan_core::{InputError, Instance, Plan, Problem, Routes, TaskId};

use super::{departed, past};
use crate::Options;

pub(super) struct History<'a> {
    pub instance: &'a Instance,
    pub options: &'a Options,
    pub now: f64,
    /// Each tug's begun jobs, and then those that the old plan still has for it.
    pub routes: Vec<Route>,
    pub sailed: AsSailed,
    /// By task of the instance.
    begun: Vec<bool>,
    /// The tugs and tasks such that the tug is not on its way to that task, whatever the routes say.
    pub diverted: HashSet<(String, String)>,
    /// The tasks that have left the day because they are done.
    pub done: HashSet<String>,
    pub notes: Vec<String>,
}

impl<'a> History<'a> {
    /// `old` must be aligned with the day.
    pub fn new(instance: &'a Instance, old: &Plan, now: f64, options: &'a Options) -> Result<Self, InputError> {
        let departed::Remains { routes, mut sailed, diverted, done, notes } = departed::remains(instance, old, now);
        let is_in_day = |id: &String| instance.tasks().iter().any(|task| task.id == *id);
        sailed.reliefs = old.as_sailed.reliefs.iter().filter(|relief| is_in_day(&relief.task)).cloned().collect();
        for relief in &mut sailed.reliefs {
            let is_in_service = |id: &String| instance.tugs().iter().any(|tug| tug.id == *id && tug.stays_past(now));
            relief.tugs_kept.retain(is_in_service);
        }
        sailed.late_breaks.clone_from(&old.as_sailed.late_breaks);
        let mut history = Self { instance, options, now, routes, sailed, begun: Vec::new(), diverted, done, notes };
        history.replay(old)?;
        history.settle_what_broke_a_rule()?;
        Ok(history)
    }

    /// The day with all that has happened in it, from its morning, and the routes in that day.
    pub fn resolved(&self) -> Result<(Problem, Routes), InputError> {
        let day = self.sailed.day(self.instance, &self.routes)?;
        let routes = Plan::new(self.sailed.with_positions(&self.routes)).resolve(&day)?;
        Ok((Problem::new(&day, self.options.rules, self.options.parameters), routes))
    }

    /// For a task of the resolved day, in which those past the instance's are positions.
    pub fn has_begun(&self, task: TaskId) -> bool {
        self.begun.get(task).copied().unwrap_or(true)
    }

    fn task_named(&self, id: &str) -> Option<TaskId> {
        self.instance.tasks().iter().position(|task| task.id == id)
    }

    /// The reliefs whose tasks have not resumed, by their index and their task.
    pub fn waiting_reliefs(&self) -> Vec<(usize, TaskId)> {
        let open_task = |relief: &Relief| self.task_named(&relief.task).filter(|&task| !self.has_begun(task));
        self.sailed.reliefs.iter().enumerate().filter_map(|(index, relief)| Some((index, open_task(relief)?))).collect()
    }

    pub fn past(&self, routes: &Routes) -> Routes {
        routes.iter().map(|jobs| jobs.iter().copied().take_while(|job| self.has_begun(job.task)).collect()).collect()
    }

    fn replay(&mut self, old: &Plan) -> Result<(), InputError> {
        let (problem, planned) = self.resolved()?;
        let tasks = &self.instance.spec().tasks;
        let stood = |task: TaskId| old.as_sailed.settled.contains(&problem.instance.tasks()[task].id);
        let past = past::replay(&problem, &planned, stood, self.now);
        self.begun = vec![false; tasks.len()];
        for job in past.routes.iter().flatten().filter(|job| job.task < tasks.len()) {
            self.begun[job.task] = true;
        }
        let mut routes = past.routes;
        for (tug, jobs) in routes.iter_mut().enumerate() {
            let open = planned[tug].iter().filter(|job| !self.has_begun(job.task));
            let last_done = jobs.last().map(|job| job.task);
            jobs.extend(open.clone());
            // A job that was done out of turn has taken the tug off its way.
            let position = planned[tug].iter().position(|job| !self.has_begun(job.task));
            if let Some(position) = position
                && position.checked_sub(1).map(|before| planned[tug][before].task) != last_done
            {
                let task = problem.instance.tasks()[planned[tug][position].task].id.clone();
                self.diverted.insert((problem.tugs()[tug].id.clone(), task));
            }
        }
        let breaks = std::mem::replace(&mut self.routes, Plan::named(&problem.instance, &routes).routes);
        for route in &mut self.routes {
            route.breaks =
                breaks.iter().find(|old| old.tug == route.tug).map(|old| old.breaks.clone()).unwrap_or_default();
        }
        self.sailed.take_positions_from(&mut self.routes);
        let is_settled = |&task: &TaskId| {
            self.begun[task] && (past.reported.contains(&task) || tasks[task].ended_min.is_some() || stood(task))
        };
        self.sailed.settled = (0..tasks.len()).filter(is_settled).map(|task| tasks[task].id.clone()).collect();
        self.notes.extend(past.notes);
        for relief in past.reliefs {
            self.add_relief(relief);
        }
        self.release_tugs_that_moved_on();
        Ok(())
    }

    /// A tug that has begun another job since has not stayed with a ship that waits for its relief.
    fn release_tugs_that_moved_on(&mut self) {
        for (relief, _) in self.waiting_reliefs() {
            let began = self.sailed.reliefs[relief].began_min;
            let has_begun_since = |job: &PlannedJob| {
                job.start_min >= began && self.task_named(&job.task).is_some_and(|task| self.has_begun(task))
            };
            let moved_on = self.routes.iter().filter(|route| route.jobs.iter().any(has_begun_since));
            let moved_on: Vec<&String> = moved_on.map(|route| &route.tug).collect();
            self.sailed.reliefs[relief].tugs_kept.retain(|tug| !moved_on.contains(&tug));
        }
    }

    fn add_relief(&mut self, mut relief: Relief) {
        let began = self.instance.clock(relief.began_min);
        self.notes.push(format!(
            "{} cannot finish {}, begun at {began}; the remaining {} min resume when a relief arrives, and only they are scored",
            relief.tugs_off.join(" and "),
            relief.task,
            short(relief.remaining_min)
        ));
        if let Some(index) = self.sailed.reliefs.iter().position(|earlier| earlier.task == relief.task) {
            let earlier = self.sailed.reliefs.remove(index);
            relief.began_min = earlier.began_min;
            relief.tugs_off.splice(0..0, earlier.tugs_off);
        }
        self.sailed.reliefs.push(relief);
    }

    /// A job that has begun cannot be undone. One that only began late is marked as late instead.
    fn settle_what_broke_a_rule(&mut self) -> Result<(), InputError> {
        loop {
            let (problem, routes) = self.resolved()?;
            let verdict =
                tugplan_core::check(&problem.instance, problem.rules, &problem.parameters, &self.past(&routes));
            let settled_before = self.sailed.settled.len();
            for violation in
                verdict.violations.iter().filter(|violation| ![Rule::EndAtBase, Rule::Window].contains(&violation.rule))
            {
                let task = violation.task.as_deref().and_then(|id| self.task_named(id));
                let Some(id) = task.filter(|&task| self.begun[task]).and(violation.task.clone()) else { continue };
                if !self.sailed.settled.contains(&id) {
                    self.notes.push(format!("{id} has begun, so it stands, though {}", violation.message));
                    self.sailed.settled.push(id);
                }
            }
            if self.sailed.settled.len() == settled_before {
                return Ok(());
            }
        }
    }
}
