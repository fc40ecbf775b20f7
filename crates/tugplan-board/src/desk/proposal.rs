//! Edits that have not been accepted yet, and what the search has made of them.

use std::collections::VecDeque;
use std::sync::Arc;

use serde::Serialize;
use tugplan_core::{Instance, Plan};

use crate::day::Day;
use crate::refusal::Refusal;
use crate::search::{News, WayOut, has_routes};

/// A page that is a moment behind the search can still accept the very plan that it shows.
const OFFERS_KEPT: usize = 64;

#[derive(Clone)]
pub struct Proposal {
    /// The edits in words. There are none while a new day gets its first plan.
    pub edits: Vec<String>,
    pub day: Arc<Day>,
    pub instance: Instance,
    pub way_out: Option<WayOut>,
    /// The minute that it was planned from.
    pub now: f64,
    /// Whether its search is cut short, since a dispatcher is waiting with a ship on the line.
    pub is_urgent: bool,
    pub stage: Stage,
    /// The best bound that the running search has proven.
    pub bound: Option<f64>,
    /// Why the edited day cannot be done in full and in time.
    pub causes: Vec<Cause>,
    offers: VecDeque<Offer>,
}

#[derive(Clone, Serialize)]
pub struct Cause {
    pub text: String,
    pub jobs: Vec<String>,
}

fn causes(plan: &Plan) -> Vec<Cause> {
    let with_jobs = |reason: &String| {
        let cause = plan.causes.iter().find(|cause| cause.reason == *reason);
        Cause { text: reason.clone(), jobs: cause.map(|cause| cause.tasks.clone()).unwrap_or_default() }
    };
    plan.reasons.iter().map(with_jobs).collect()
}

#[derive(Clone)]
pub struct Offer {
    pub number: u32,
    pub plan: Arc<Plan>,
}

#[derive(Clone)]
pub enum Stage {
    Searching,
    /// The search has ended, with this as its last word.
    Ended(Arc<Plan>),
    Failed(String),
}

impl Proposal {
    pub fn new(edits: Vec<String>, day: Arc<Day>, now: f64) -> Result<Self, Refusal> {
        Ok(Self {
            edits,
            instance: day.validated()?,
            day,
            way_out: None,
            now,
            is_urgent: false,
            stage: Stage::Searching,
            bound: None,
            causes: Vec::new(),
            offers: VecDeque::new(),
        })
    }

    pub fn best(&self) -> Option<&Offer> {
        self.offers.back()
    }

    pub fn offer(&self, number: u32) -> Option<&Offer> {
        self.offers.iter().find(|offer| offer.number == number)
    }

    fn add_offer(&mut self, plan: Arc<Plan>) {
        let number = self.best().map_or(1, |best| best.number + 1);
        if self.offers.len() == OFFERS_KEPT {
            self.offers.pop_front();
        }
        self.offers.push_back(Offer { number, plan });
    }

    pub fn hear(&mut self, news: News) {
        match news {
            News::Plan(plan) => self.add_offer(plan.into()),
            News::Bound(bound) => self.bound = Some(bound),
            News::Ended(Err(cause)) => self.stage = Stage::Failed(cause),
            News::Ended(Ok(plan)) => {
                let plan: Arc<Plan> = plan.into();
                if has_routes(&plan) {
                    self.add_offer(Arc::clone(&plan));
                }
                // A search for a way out that is stopped early has not found the reasons again.
                if self.causes.is_empty() {
                    self.causes = causes(&plan);
                }
                self.stage = Stage::Ended(plan);
            }
        }
    }
}
