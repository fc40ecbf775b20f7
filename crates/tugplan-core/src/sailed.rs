//! What a replan has learnt of the day that the instance does not say, and the day that results from both.
//!
//! Every method and the checker work on that day as on any other. A place where a job that has left the sheet put a
//! tug is a task of no length in it, which only that tug serves.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::instance::{InstanceSpec, KmFrom, MIN_SERVICE_MIN, TaskSpec, TugSpec};
use crate::plan::{PlannedJob, Route};
use crate::{InputError, Instance, Plan, Trapezoid, text};

/// What a plan keeps of a task, so that a replan still knows it when it has left the instance.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Movement {
    /// The task's id.
    pub task: String,
    /// The place where it starts.
    pub from: String,
    /// The place where it ends.
    pub to: String,
    /// Its earliest start.
    pub earliest_min: f64,
    /// How long it takes.
    pub service_min: Trapezoid,
}

impl Movement {
    pub(crate) fn of(task: &TaskSpec, service_min: Trapezoid) -> Option<Self> {
        let from = task.from.clone()?;
        let to = task.to.clone().unwrap_or_else(|| from.clone());
        Some(Self { task: task.id.clone(), from, to, earliest_min: task.earliest_min, service_min })
    }
}

/// How real life has overruled the instance.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct AsSailed {
    /// Where jobs that the instance no longer has left the tugs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub positions: Vec<Position>,
    /// The tasks that have begun and stand as the routes give them, whatever rule they broke.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub settled: Vec<String>,
    /// The tasks on which a tug failed.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reliefs: Vec<Relief>,
    /// The breaks that a tug could not begin in time.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub late_breaks: Vec<LateBreak>,
    /// The tugs that have worked and are no longer in the fleet.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub former_tugs: Vec<FormerTug>,
}

/// A tug at a place, and free from a minute.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Position {
    /// The tug's id.
    pub tug: String,
    /// How many jobs of its route come before.
    pub after_jobs: usize,
    /// A place or a base.
    pub place: String,
    /// It may lie before minute 0.
    pub minute: f64,
    /// The task to which the tug has been sailing since before minute 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bound_for: Option<String>,
    /// The base that it sails to from there; null where it sails straight to its next job.
    pub then_base: Option<String>,
}

/// A task that was cut short. Its start in the routes is when it resumes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Relief {
    /// The task's id.
    pub task: String,
    /// The tugs that failed.
    pub tugs_off: Vec<String>,
    /// The tugs that stay with the ship.
    pub tugs_kept: Vec<String>,
    /// When it first began.
    pub began_min: f64,
    /// The work that was left.
    pub remaining_min: f64,
    /// It resumes no later.
    pub resume_by_min: f64,
}

/// A break whose window has been extended.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct LateBreak {
    /// The tug's id.
    pub tug: String,
    /// The break's earliest begin, which tells it from the tug's others.
    pub earliest_min: f64,
    /// It begins no later; null for one that was missed.
    pub begin_by_min: Option<f64>,
}

/// A tug whose power and fuel are no longer known.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FormerTug {
    /// Its id.
    pub tug: String,
    /// When it left the fleet.
    pub until_min: f64,
}

impl AsSailed {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// The day with all of this in it. Its tasks and tugs begin with those of `instance`, in their order, and then
    /// come a task for each position and the former tugs. `routes` give the settled tasks their starts and crews.
    pub fn day(&self, instance: &Instance, routes: &[Route]) -> Result<Instance, InputError> {
        if self.is_empty() {
            return Ok(instance.clone());
        }
        let mut spec = instance.spec().clone();
        spec.bases = instance.bases().to_vec();
        self.add_former_tugs(&mut spec);
        self.move_breaks(&mut spec);
        for (index, relief) in self.reliefs.iter().enumerate() {
            relief.apply(task_named(&mut spec, &relief.task, || format!("as_sailed.reliefs[{index}].task"))?);
        }
        for (index, id) in self.settled.iter().enumerate() {
            settle(task_named(&mut spec, id, || format!("as_sailed.settled[{index}]"))?, routes);
        }
        self.add_positions(instance, &mut spec)?;
        Instance::new(spec)
    }

    fn add_former_tugs(&self, spec: &mut InstanceSpec) {
        for former in &self.former_tugs {
            let mut tug = TugSpec::new(&former.tug, 1, spec.bases.first().cloned().unwrap_or_default());
            tug.sailing_kg_per_min = Some(0.0);
            tug.working_kg_per_min = Some(0.0);
            tug.available_until_min = Some(former.until_min.max(0.0));
            if spec.tugs.iter().all(|known| known.id != tug.id) {
                spec.tugs.push(tug);
            }
        }
    }

    fn move_breaks(&self, spec: &mut InstanceSpec) {
        for late in &self.late_breaks {
            let Some(tug) = spec.tugs.iter_mut().find(|tug| tug.id == late.tug) else { continue };
            let Some(index) = tug.breaks.iter().position(|own| own.earliest_min == late.earliest_min) else { continue };
            let Some(mut begin) = late.begin_by_min else {
                tug.breaks.remove(index);
                continue;
            };
            // Breaks are taken in order, so those after it may have to wait too.
            for own in &mut tug.breaks[index..] {
                own.window_min = own.window_min.max(begin - own.earliest_min);
                begin = begin.max(own.earliest_min) + own.duration_min;
            }
        }
    }

    fn add_positions(&self, instance: &Instance, spec: &mut InstanceSpec) -> Result<(), InputError> {
        if self.positions.is_empty() {
            return Ok(());
        }
        let mut km = instance.km().clone();
        let tasks = instance.tasks().len() + self.positions.len();
        for (index, position) in self.positions.iter().enumerate() {
            let KmFrom { mut to_tasks, to_bases } = instance.km_from(&position.place).ok_or_else(|| {
                InputError::new(
                    format!("as_sailed.positions[{index}].place"),
                    format!("unknown place {:?}", position.place),
                )
            })?;
            let start = (position.minute - MIN_SERVICE_MIN).max(0.0);
            if let Some(next) = instance.tasks().iter().position(|task| Some(&task.id) == position.bound_for.as_ref()) {
                let sailed_km = (start + MIN_SERVICE_MIN - position.minute) * spec.speed_kmh / 60.0;
                to_tasks[next] = (to_tasks[next] - sailed_km).max(0.0);
            }
            km.end_to_start.push(to_tasks);
            for (row, home_km) in km.base_to_end.iter_mut().zip(to_bases) {
                row.push(home_km);
            }
            let mut task = TaskSpec::new(position.task_id(index), start, MIN_SERVICE_MIN);
            task.window_min = 0.0;
            task.with_tugs = vec![position.tug.clone()];
            task.is_settled = true;
            spec.tasks.push(task);
            // Hours that begin later only say when the tug would have been home from the job that brought it here.
            if let Some(tug) = spec.tugs.iter_mut().find(|tug| tug.id == position.tug && position.after_jobs == 0) {
                tug.available_from_min = tug.available_from_min.map(|from| from.min(start));
            }
        }
        // The way there belonged to a job that is no longer counted.
        for row in km.base_to_start.iter_mut().chain(&mut km.end_to_start) {
            row.resize(tasks, 0.0);
        }
        spec.distances_km = Some(km);
        Ok(())
    }

    /// The routes with a job for each position.
    pub fn with_positions(&self, routes: &[Route]) -> Vec<Route> {
        let mut routes = routes.to_vec();
        for (index, position) in self.positions.iter().enumerate().rev() {
            if routes.iter().all(|route| route.tug != position.tug) {
                routes.push(Route::new(&position.tug, Vec::new()));
            }
            let start = (position.minute - MIN_SERVICE_MIN).max(0.0);
            let job = PlannedJob::new(position.task_id(index), start, position.then_base.clone());
            if let Some(route) = routes.iter_mut().find(|route| route.tug == position.tug) {
                route.jobs.insert(position.after_jobs.min(route.jobs.len()), job);
            }
        }
        routes
    }

    /// Undoes [`Self::with_positions`], and notes where the routes send each tug from its position.
    pub fn take_positions_from(&mut self, routes: &mut [Route]) {
        for (index, position) in self.positions.iter_mut().enumerate() {
            let id = position.task_id(index);
            let Some(route) = routes.iter_mut().find(|route| route.tug == position.tug) else { continue };
            if let Some(place) = route.jobs.iter().position(|job| job.task == id) {
                position.then_base = route.jobs.remove(place).then_base;
                position.after_jobs = place;
            }
        }
    }
}

impl Position {
    fn task_id(&self, index: usize) -> String {
        format!("({} at {}, position {})", self.tug, self.place, index + 1)
    }
}

impl Relief {
    fn apply(&self, task: &mut TaskSpec) {
        task.earliest_min = task.earliest_min.min(self.began_min.max(0.0));
        task.window_min = (self.resume_by_min - task.earliest_min).max(0.0);
        task.service_min = self.remaining_min.max(MIN_SERVICE_MIN).into();
        task.dynamic = false;
        task.started_min = None;
        task.with_tugs.clone_from(&self.tugs_kept);
        task.without_tugs.retain(|tug| !self.tugs_kept.contains(tug));
    }
}

fn task_named<'a>(
    spec: &'a mut InstanceSpec,
    id: &str,
    path: impl Fn() -> String,
) -> Result<&'a mut TaskSpec, InputError> {
    match spec.tasks.iter().position(|task| task.id == id) {
        Some(index) => Ok(&mut spec.tasks[index]),
        None => Err(InputError::new(path(), text::unknown("task", id, spec.tasks.iter().map(|task| task.id.as_str())))),
    }
}

/// Makes a task ask for just what it got.
fn settle(task: &mut TaskSpec, routes: &[Route]) {
    let start_of = |route: &Route| Some(route.jobs.iter().find(|job| job.task == task.id)?.start_min);
    let Some(start) = routes.iter().find_map(start_of) else { return };
    task.with_tugs = routes.iter().filter(|route| start_of(route).is_some()).map(|route| route.tug.clone()).collect();
    task.tugs = task.with_tugs.len() as u32;
    task.min_power_hp = 0;
    task.tugs_at_min_power = None;
    task.total_power_hp = 0;
    task.needs_tags.clear();
    task.without_tugs.clear();
    task.started_min = Some(start);
    task.ended_min = task.ended_min.map(|ended| ended.max(start + 2.0 * MIN_SERVICE_MIN));
    task.is_settled = true;
}

impl Plan {
    /// The day and the plan that the checker and every view work on. They differ from those given only after a replan
    /// that real life has overruled.
    #[doc(hidden)]
    pub fn on_its_day(&self, instance: &Instance) -> Result<(Instance, Cow<'_, Self>), InputError> {
        if self.as_sailed.is_empty() {
            return Ok((instance.clone(), Cow::Borrowed(self)));
        }
        let mut plain = self.clone();
        plain.routes = self.as_sailed.with_positions(&self.routes);
        plain.as_sailed = AsSailed::default();
        Ok((self.as_sailed.day(instance, &self.routes)?, Cow::Owned(plain)))
    }
}
