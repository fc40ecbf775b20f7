//! What a plan file keeps of the day that neither the instance nor its routes say.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::instance::{FullSpeed, TaskSpec};
use crate::{Instance, Trapezoid, Tug};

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

/// The same for a tug.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize, JsonSchema)]
pub struct Vessel {
    /// The tug's id.
    pub tug: String,
    /// The base where its day began.
    pub base: String,
    /// Its fuel rate under way.
    pub sailing_kg_per_min: f64,
    /// Its fuel rate on a job.
    pub working_kg_per_min: f64,
    /// Its cruising speed, if that is not the instance's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub speed_kmh: Option<f64>,
    /// Its full speed, if it has one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub full_speed: Option<FullSpeed>,
}

impl Vessel {
    pub fn of(instance: &Instance, tug: &Tug) -> Self {
        let Tug { sailing_kg_per_min, working_kg_per_min, full_speed, .. } = *tug;
        let speed_kmh = Some(tug.speed_kmh).filter(|&kmh| kmh != instance.spec().speed_kmh);
        Self {
            tug: tug.id.clone(),
            base: instance.bases()[tug.base].clone(),
            sailing_kg_per_min,
            working_kg_per_min,
            speed_kmh,
            full_speed,
        }
    }
}

/// How real life has overruled the instance.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct AsSailed {
    /// Where tugs have been apart from the jobs of their routes, each tug's in order.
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
    /// The tugs that end the day at their own base and not at their end base, since they owe a break there.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kept_home: Vec<String>,
    /// The limited duties that are over, or that began before minute 0; each tug's in order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub duties: Vec<Duty>,
    /// The tugs that have worked and are no longer in the fleet.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub former_tugs: Vec<FormerTug>,
}

impl AsSailed {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// A tug at a place, with what brought it there.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize, JsonSchema)]
pub struct Position {
    /// The tug's id.
    pub tug: String,
    /// How many jobs of its route come before.
    pub after_jobs: usize,
    /// A place or a base; in a day without places, `start of TASK` or `end of TASK`.
    pub place: String,
    /// When it is free to leave. It may lie before minute 0.
    pub minute: f64,
    /// The task that it has sailed for and may wait for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bound_for: Option<String>,
    /// The base that it sails to from there; null where it sails straight on.
    pub then_base: Option<String>,
    /// What brought it there.
    #[serde(default)]
    pub doing: Doing,
    /// The task that it worked on or sailed for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub task: Option<String>,
    /// From when to when it did that.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub span_min: Option<(f64, f64)>,
    /// What that burnt.
    #[serde(default)]
    pub fuel_kg: f64,
}

impl Position {
    /// What brought it there took no time, unless the file says so.
    pub fn span(&self) -> (f64, f64) {
        self.span_min.unwrap_or((self.minute, self.minute))
    }
}

/// What brings a tug to a position.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Doing {
    /// A job that the instance no longer has.
    #[default]
    Job,
    /// The part of a job that was done before it was cut short.
    Part,
    /// Running light.
    Sailing,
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
    /// When it was last cut short.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stopped_min: Option<f64>,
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

/// A crew rests this long between two duties, or for what the limit leaves of 24 hours.
const REST_MIN: f64 = 600.0;

/// A duty that a plan's routes do not show, since they give each tug only one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Duty {
    /// The tug's id.
    pub tug: String,
    /// The whole hour at which it began.
    pub began_min: f64,
    /// When its crew was last at work or under way.
    pub ended_min: f64,
    /// Whether the crew has gone to rest, so that a later job begins a new duty.
    pub is_over: bool,
}

impl Duty {
    /// The midnight after it began. A date has only one duty.
    pub fn next_date(&self) -> f64 {
        1440.0 * ((self.began_min / 1440.0).floor() + 1.0)
    }

    /// The minute from which the tug may leave on its next duty, under a limit of so many minutes.
    pub fn rested(&self, limit: f64) -> f64 {
        self.next_date().max(self.ended_min + (1440.0 - limit).clamp(0.0, REST_MIN))
    }
}

/// A tug that the instance no longer has.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FormerTug {
    /// Its id.
    pub tug: String,
    /// When it left the fleet.
    pub until_min: f64,
}
