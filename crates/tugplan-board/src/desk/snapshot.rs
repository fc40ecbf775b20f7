use std::sync::Arc;

use tugplan_core::{Instance, Plan};

use super::Proposal;
use crate::clock::Clock;
use crate::store::Step;

/// The desk at one moment.
#[derive(Clone)]
pub struct Snapshot {
    /// Tells this run of the board from earlier ones, whose counters were the same.
    pub(super) run: u64,
    /// Counts commands.
    pub(super) commands: u64,
    /// Counts the news from searches.
    pub(super) news: u64,
    pub(super) step_number: u32,
    pub step: Arc<Step>,
    /// The step's day, as it was planned.
    pub instance: Instance,
    pub proposal: Option<Proposal>,
    pub set_clock_min: Option<f64>,
    /// Trouble with the folder that no request was there to be told of.
    pub alerts: Vec<String>,
}

impl Snapshot {
    pub fn revision(&self) -> String {
        format!("{:x}-{}", self.run, self.commands)
    }

    /// Changes whenever the page has something new to show.
    pub fn stamp(&self) -> String {
        format!("{}-{}-{}", self.revision(), self.news, self.clock().now)
    }

    pub fn clock(&self) -> Clock {
        Clock::new(&self.instance, &self.step.day.date, self.set_clock_min)
    }

    /// The plan that a new day is getting, which needs no acceptance since it changes nobody's orders.
    pub fn first_plan(&self) -> Option<Arc<Plan>> {
        let proposal = self.proposal.as_ref().filter(|proposal| proposal.edits.is_empty())?;
        proposal.best().map(|offer| Arc::clone(&offer.plan)).filter(|plan| plan.status.has_plan())
    }
}
