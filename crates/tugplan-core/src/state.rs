//! The state of the fleet from which a plan goes on. The methods and the checker both take it.

use std::sync::Arc;

use crate::instance::KmFrom;
use crate::{BaseId, Instance, Plan, Scores, TaskId, Tug};

/// The morning, or the moment of a replan. Routes hold only the jobs that come after it.
#[derive(Debug, Clone, PartialEq)]
pub struct FleetState {
    /// No open task or break starts earlier.
    pub now: f64,
    pub tugs: Vec<TugState>,
    /// By task, its start if it has begun.
    pub starts: Vec<Option<f64>>,
    /// Those of the begun tasks that were left to another company.
    pub hired: Vec<TaskId>,
    /// The tugs that have worked and left the fleet.
    pub former_tugs: usize,
    /// What the day has scored so far.
    pub scores: Scores,
    /// The tugs that its jobs so far have asked for, which fairness counts.
    pub asked: usize,
    /// By tug, the open tasks that the plan followed so far gives it.
    pub orders: Vec<Vec<Order>>,
    /// The day so far as a plan file has it, which the next plan continues.
    pub past: Option<Arc<Plan>>,
}

/// Where and when a tug is free, and what it has done until then. Tugs in equal states set out alike.
#[derive(Debug, Clone, PartialEq)]
pub struct TugState {
    /// The base at which it lies, or for which it is under way; `None` if it is afloat.
    pub moored_at: Option<BaseId>,
    /// When it reaches that base, once it has been on duty.
    pub moored_since: f64,
    /// The minute from which it may leave.
    pub ready: f64,
    /// The wait rule counts its spare time from this minute.
    pub spare_from: f64,
    /// A task that it has sailed for as the wait rule allowed, and may go on waiting for.
    pub may_wait_for: Option<TaskId>,
    /// When its last work ended; `None` if it has had none.
    pub last_end: Option<f64>,
    /// Whether it has been at a base since.
    pub has_been_moored: bool,
    pub jobs: usize,
    /// Whether it has sailed in this day, and so must end at its end base.
    pub has_sailed: bool,
    /// The whole hour at which it went on duty; `None` if it has yet to, or its duty is over.
    pub on_duty: Option<f64>,
    /// The breaks that are over or under way, which are the first in its list.
    pub breaks_taken: usize,
    /// If it is moored at its own base, its next break can begin from this minute.
    pub rests_from: f64,
    /// The ways from where it is. A tug that has not left its own base needs none.
    pub km: Arc<KmFrom>,
}

/// A task that a tug has been told to serve.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Order {
    pub task: TaskId,
    /// Whether it starts so soon that the tug is taken off it only if there is no other plan.
    pub is_frozen: bool,
}

impl FleetState {
    /// Every tug at its base, and nothing done.
    pub fn morning(instance: &Instance) -> Self {
        Self {
            now: 0.0,
            tugs: instance.tugs().iter().map(TugState::morning).collect(),
            starts: vec![None; instance.tasks().len()],
            hired: Vec::new(),
            former_tugs: 0,
            scores: Scores::default(),
            asked: 0,
            orders: vec![Vec::new(); instance.tugs().len()],
            past: None,
        }
    }

    pub fn is_morning(&self) -> bool {
        self.past.is_none()
    }
}

impl TugState {
    pub fn morning(tug: &Tug) -> Self {
        Self {
            moored_at: Some(tug.base),
            moored_since: 0.0,
            ready: tug.available_from,
            spare_from: 0.0,
            may_wait_for: None,
            last_end: None,
            has_been_moored: true,
            jobs: 0,
            has_sailed: false,
            on_duty: None,
            breaks_taken: 0,
            rests_from: 0.0,
            km: Arc::default(),
        }
    }
}
