//! The lexicographic payoff table and the compromise on top of it, (44)-(51).

use tugplan_core::plan::relative_gap;
use tugplan_core::{Compromise, Criterion, Goal, Payoff, Scores, Stop};
use tugplan_search::Found;

use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::{Error, Method};

/// A proof needs every step, so while all are proven the next may take most of the time left.
const SHARE_WHILE_PROVEN: f64 = 0.7;
const SHARE_OTHERWISE: f64 = 0.33;
/// The compromise's share of the time where a search for an efficient plan follows.
const SHARE_BEFORE_EFFICIENT: f64 = 0.85;
/// The limits that hold earlier optima give by a rounding error, and an LP can turn that into this many minutes.
const TIE_NOISE_MIN: f64 = 1e-4;
/// In the search for an efficient plan, each score's span weighs this much.
const SPAN_WEIGHT: f64 = 1000.0;

#[derive(Debug, Clone)]
pub struct Table {
    pub payoff: Payoff,
    /// The steps that were not proven, each with its gap if it has one.
    pub unproven: Vec<String>,
}

pub enum Tabulated {
    Table(Table),
    /// What the first step showed.
    NoPlan(Found),
}

impl Tabulated {
    pub fn table(self) -> Option<Table> {
        if let Self::Table(table) = self { Some(table) } else { None }
    }
}

/// Each row's objective, and then the others in the order fuel, buffer, makespan.
fn order(first: Criterion) -> impl Iterator<Item = Criterion> {
    [first].into_iter().chain(Criterion::ALL.into_iter().filter(move |&other| other != first))
}

/// The lexicographically best of some scores.
fn best_for(first: Criterion, known: &[Scores]) -> Option<Scores> {
    let mut tied = known.to_vec();
    for criterion in order(first) {
        let best = *tied.iter().min_by(|a, b| a.cost(criterion).total_cmp(&b.cost(criterion)))?;
        tied.retain(|scores| Goal::any_plan().keeping(criterion, best.get(criterion)).admits(scores));
    }
    tied.first().copied()
}

fn step_name(first: Criterion, criterion: Criterion) -> String {
    if criterion == first {
        first.name().to_owned()
    } else {
        format!("{} at the best {}", criterion.name(), first.name())
    }
}

fn is_proven(criterion: Criterion, found: &Found) -> bool {
    found.is_closed(OPTIMAL_GAP) || (criterion != Criterion::Fuel && found.cost() - found.bound <= TIE_NOISE_MIN)
}

fn with_gap(name: String, found: &Found) -> String {
    match relative_gap(found.cost(), found.bound) {
        gap if gap.is_finite() && found.cost() != 0.0 => format!("{name} (gap {:.2}%)", 100.0 * gap),
        gap if gap.is_finite() => format!("{name} (gap {gap:.2})"),
        _ => name,
    }
}

impl Optimiser<'_> {
    pub fn payoff_table(&mut self, stop: &Stop) -> Result<Tabulated, Error> {
        let is_exact = self.options.method == Method::Exact;
        let mut unproven = Vec::new();
        // Goals that are proven to have no better plan than the one with these scores.
        let mut settled: Vec<(Goal, Scores)> = Vec::new();
        for first in Criterion::ALL {
            let mut goal = Goal::any_plan();
            for criterion in order(first) {
                goal = goal.aiming_at(criterion);
                // An optimum over more plans that keeps the narrower limits is the optimum here too.
                let carries_over = |(wider, scores): &&(Goal, Scores)| {
                    wider.aim == goal.aim && goal.admits(scores) && wider.admits_all_of(&goal)
                };
                if let Some(&(_, scores)) = settled.iter().find(carries_over) {
                    goal = goal.keeping(criterion, scores.get(criterion));
                    continue;
                }
                let name = step_name(first, criterion);
                let share = if is_exact && unproven.is_empty() { SHARE_WHILE_PROVEN } else { SHARE_OTHERWISE };
                let mut found = self.optimise(&name, goal, &stop.share(share))?;
                if found.best.is_none() && is_exact && !found.is_closed(0.0) {
                    found = self.optimise(&name, goal, stop)?;
                }
                let Some(scores) = found.best.as_ref().map(|best| best.scores) else {
                    return Ok(Tabulated::NoPlan(found));
                };
                if is_proven(criterion, &found) {
                    settled.push((goal, scores));
                } else {
                    unproven.push(with_gap(name, &found));
                    // Only a gap that the user chose leaves time for breaking ties.
                    if self.options.gap <= OPTIMAL_GAP || !is_exact {
                        break;
                    }
                }
                goal = goal.keeping(criterion, scores.get(criterion));
            }
        }
        let known: Vec<Scores> = self.known.iter().map(|(_, scores)| *scores).collect();
        let rows = Criterion::ALL.map(|first| best_for(first, &known).expect("the first step found a plan"));
        Ok(Tabulated::Table(Table { payoff: Payoff::from_rows(rows), unproven }))
    }

    /// `is_from_table` says that no plan can beat an ideal.
    pub fn compromise(&mut self, compromise: Compromise, is_from_table: bool, stop: &Stop) -> Result<Found, Error> {
        let goal = Goal::compromise(compromise);
        // A score that the aggregate does not feel everywhere could be worse than it need be.
        let may_be_dominated = !is_from_table || compromise.psi == 1.0 || compromise.theta.contains(&0.0);
        let needs_second_stage = may_be_dominated && self.options.method == Method::Exact;
        let share = if needs_second_stage { SHARE_BEFORE_EFFICIENT } else { 1.0 };
        let mut found = self.optimise("compromise", goal, &stop.share(share))?;
        if let Some(best) = found.best.as_ref().filter(|_| needs_second_stage) {
            let weight = |criterion: Criterion| {
                // Fuel may be in any unit, so its own size sets the least span.
                let least_span = if criterion == Criterion::Fuel { (1e-3 * best.scores.fuel_kg).min(1.0) } else { 1.0 };
                let span = compromise.span(criterion).unwrap_or(SPAN_WEIGHT * least_span).max(least_span);
                if span > 0.0 { SPAN_WEIGHT / span } else { 1.0 }
            };
            let efficient =
                self.optimise("an efficient plan", Goal::weighted(weight).no_worse_than(&best.scores), stop)?;
            if !efficient.is_closed(OPTIMAL_GAP) {
                self.note("it is unproven that no plan is as good in every score and better in one".to_owned());
            }
            found.best =
                efficient.best.and_then(|efficient| self.request(goal).assess(efficient.routes)).or(found.best);
        }
        Ok(found)
    }
}
