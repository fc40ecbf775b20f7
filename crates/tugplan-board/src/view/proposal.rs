//! What a proposal would change and cost, or why it cannot be.

use serde::Serialize;
use tugplan_core::Status;
use tugplan_core::plan::Change;

use super::jobs::JobView;
use super::{Scene, counted, fuel_difference};
use crate::desk::{Cause, Offer, Preference, Stage};
use crate::search::WayOut;

#[derive(Serialize)]
pub struct ProposalView {
    edits: Vec<String>,
    /// The plan to accept, if there is one.
    offer: Option<u32>,
    way_out: Option<WayOut>,
    /// Proven: the edited day cannot be done in full and in time.
    is_impossible: bool,
    causes: Vec<Cause>,
    /// Why the search has ended without a plan, where that is no proof.
    failure: Option<String>,
    /// Two plans to choose between, or none.
    alternatives: Vec<Alternative>,
    cost: Option<String>,
    /// What the planner has assumed, or has left unproven.
    notes: Vec<String>,
    changes: Vec<ChangeView>,
}

#[derive(Serialize)]
struct Alternative {
    preference: Preference,
    text: String,
    is_shown: bool,
}

#[derive(Serialize)]
struct ChangeView {
    job: String,
    text: String,
}

impl ProposalView {
    /// `None` if there is nothing to decide, as while a new day's first plan improves.
    pub fn new(scene: &Scene, changes: &[Change], jobs: &[JobView]) -> Option<Self> {
        let proposal = scene.snapshot.proposal.as_ref()?;
        let offer = proposal.best().map(|offer| offer.number);
        let failure = match &proposal.stage {
            Stage::Failed(cause) => Some(format!("The planner cannot go on: {cause}.")),
            Stage::Ended(_) if offer.is_some() => None,
            Stage::Ended(plan) if plan.status == Status::Unknown => {
                Some("The search ended before it found a plan. There may still be one.".to_owned())
            }
            Stage::Ended(plan) if proposal.way_out.is_some() => {
                Some(format!("That gives no plan either. {}", plan.notes.join("; ")))
            }
            _ => None,
        };
        let is_proven_impossible = matches!(&proposal.stage, Stage::Ended(plan) if plan.status == Status::Infeasible);
        // A job that was reported late makes a plan late without any choice.
        let is_impossible = proposal.way_out.is_some() || (is_proven_impossible && offer.is_none());
        if proposal.edits.is_empty() && !is_impossible && failure.is_none() {
            return None;
        }
        let alternative = |(preference, own): (Preference, &Offer)| Alternative {
            preference,
            text: format!("{}, {:.0} kg", counted(own.changes(), "change"), own.fuel_kg()),
            is_shown: Some(own.number) == offer,
        };
        Some(Self {
            edits: proposal.edits.clone(),
            offer,
            way_out: proposal.way_out,
            is_impossible,
            causes: if is_impossible { proposal.causes.clone() } else { Vec::new() },
            failure,
            alternatives: proposal.alternatives().into_iter().flatten().map(alternative).collect(),
            cost: cost(scene, changes),
            notes: proposal.best().map(|offer| offer.plan.notes.clone()).unwrap_or_default(),
            changes: if offer.is_some() { describe(scene, changes, jobs) } else { Vec::new() },
        })
    }
}

fn cost(scene: &Scene, changes: &[Change]) -> Option<String> {
    let before = scene.replaces?.scores?.fuel_kg.round();
    let after = scene.plan.scores?.fuel_kg.round();
    let moved = match changes.len() {
        0 => "No job changes its tugs or its start".to_owned(),
        1 => "1 job changes".to_owned(),
        count => format!("{} change", counted(count, "job")),
    };
    let amounts = if after == before { format!("{after} kg") } else { format!("{after} kg in place of {before}") };
    Some(format!("The day takes {}: {amounts}. {moved}.", fuel_difference(after - before)))
}

/// The jobs that change, and those that are late or left out by this proposal.
fn describe(scene: &Scene, changes: &[Change], jobs: &[JobView]) -> Vec<ChangeView> {
    let lateness = |id: &str| jobs.iter().find(|job| job.id == id).map(|job| job.late_min).filter(|&late| late > 0.0);
    let mut lines = Vec::new();
    for id in &scene.plan.unserved {
        lines.push(ChangeView { job: id.clone(), text: "left to another company".to_owned() });
    }
    for change in changes.iter().filter(|change| !scene.plan.unserved.contains(&change.task)) {
        let mut parts = Vec::new();
        let show = |minute: f64| scene.clock.show(minute);
        match (change.old_start_min.map(show), change.new_start_min.map(show)) {
            (Some(old), Some(new)) if old != new => parts.push(format!("{old} → {new}")),
            (_, Some(new)) => parts.push(new),
            (_, None) if scene.day.handed_over.contains(&change.task) => {
                parts.push("left to another company".to_owned())
            }
            (_, None) => parts.push("cancelled".to_owned()),
        }
        match (change.tugs_off.join(", ").as_str(), change.tugs_on.join(", ").as_str()) {
            ("", "") => {}
            ("", on) => parts.push(format!("takes {on}")),
            (off, "") => parts.push(format!("frees {off}")),
            (off, on) => parts.push(format!("{off} → {on}")),
        }
        parts.extend(lateness(&change.task).map(|minutes| format!("{minutes} min late")));
        lines.push(ChangeView { job: change.task.clone(), text: parts.join("; ") });
    }
    if scene.replaces.is_none() {
        for job in jobs.iter().filter(|job| job.late_min > 0.0) {
            lines.push(ChangeView { job: job.id.clone(), text: format!("{} min late", job.late_min) });
        }
    }
    lines
}
