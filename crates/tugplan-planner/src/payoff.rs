//! The lexicographic payoff table and the compromise on top of it, (44)-(51).

use tugplan_core::{Compromise, Criterion, Goal, Payoff, Scores, Stop};
use tugplan_model::Found;

use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::{Error, Method};

/// A proof needs every step, so while all are proven the next may take most of the time left.
const SHARE_WHILE_PROVEN: f64 = 0.7;
const SHARE_OTHERWISE: f64 = 0.33;
/// The limits that hold earlier optima give by a rounding error, and an LP can turn that into this much of a score.
const TIE_NOISE: f64 = 1e-4;

#[derive(Debug, Clone)]
pub struct Table {
    pub payoff: Payoff,
    /// The steps that were not proven.
    pub unproven: Vec<String>,
}

/// Each row's objective, and then the others in the order fuel, buffer, makespan.
fn order(first: Criterion) -> impl Iterator<Item = Criterion> {
    [first].into_iter().chain(Criterion::ALL.into_iter().filter(move |&other| other != first))
}

/// The lexicographically best of some scores.
fn best_for(first: Criterion, known: &[Scores]) -> Option<Scores> {
    let mut tied = known.to_vec();
    for criterion in order(first) {
        let goal = Goal::single(criterion);
        let best = *tied.iter().min_by(|a, b| goal.cost(a).total_cmp(&goal.cost(b)))?;
        tied.retain(|scores| goal.keeping(criterion, best.get(criterion)).admits(scores));
    }
    tied.first().copied()
}

impl Optimiser<'_> {
    /// The table, or what the first step showed if it found no plan.
    pub fn payoff_table(&mut self, stop: &Stop) -> Result<Result<Table, Found>, Error> {
        let is_exact = self.options.method == Method::Exact;
        let mut unproven = Vec::new();
        // Goals that are proven to have no better plan than the one with these scores.
        let mut settled: Vec<(Goal, Scores)> = Vec::new();
        for first in Criterion::ALL {
            let mut limits = [f64::INFINITY; 3];
            for criterion in order(first) {
                let goal = Goal { limits, ..Goal::single(criterion) };
                let name = if criterion == first {
                    first.name().to_owned()
                } else {
                    format!("{} at the best {}", criterion.name(), first.name())
                };
                // An optimum over more plans that keeps the narrower limits is the optimum here too.
                let carries_over = |(wider, scores): &&(Goal, Scores)| {
                    wider.aim == goal.aim
                        && goal.admits(scores)
                        && wider.limits.iter().zip(limits).all(|(wider, limit)| *wider >= limit - 1e-9)
                };
                let (scores, is_proven) = match settled.iter().find(carries_over) {
                    Some(&(_, scores)) => (scores, true),
                    None => {
                        let share = if is_exact && unproven.is_empty() { SHARE_WHILE_PROVEN } else { SHARE_OTHERWISE };
                        let mut found = self.optimise(&name, goal, None, &stop.share(share))?;
                        if found.best.is_none() && is_exact && !found.is_closed(0.0) {
                            found = self.optimise(&name, goal, None, stop)?;
                        }
                        let Some(best) = &found.best else { return Ok(Err(found)) };
                        (best.scores, found.is_closed(OPTIMAL_GAP) || best.cost - found.bound <= TIE_NOISE)
                    }
                };
                if is_proven {
                    settled.push((goal, scores));
                } else {
                    unproven.push(name);
                    // Only a gap that the user chose leaves time for breaking ties.
                    if self.options.gap <= OPTIMAL_GAP || !is_exact {
                        break;
                    }
                }
                limits = goal.keeping(criterion, scores.get(criterion)).limits;
            }
        }
        let known: Vec<Scores> = self.known.iter().map(|(_, scores)| *scores).collect();
        let rows = Criterion::ALL.map(|first| best_for(first, &known).expect("the first step found a plan"));
        Ok(Ok(Table { payoff: Payoff::from_rows(rows), unproven }))
    }

    /// `is_from_table` says that no plan can beat an ideal.
    pub fn compromise(&mut self, compromise: Compromise, is_from_table: bool, stop: &Stop) -> Result<Found, Error> {
        let goal = Goal::compromise(compromise);
        // A score that the aggregate does not feel everywhere could be worse than it need be.
        let may_be_dominated = !is_from_table || compromise.psi == 1.0 || compromise.theta.contains(&0.0);
        let needs_second_stage = may_be_dominated && self.options.method == Method::Exact;
        let mut found =
            self.optimise("compromise", goal, None, &stop.share(if needs_second_stage { 0.85 } else { 1.0 }))?;
        if let Some(best) = found.best.as_ref().filter(|_| needs_second_stage) {
            let weights =
                Criterion::ALL.map(|criterion| 1000.0 / compromise.span(criterion).unwrap_or(1000.0).max(1.0));
            let efficient =
                self.optimise("an efficient plan", Goal::weighted(weights).no_worse_than(&best.scores), None, stop)?;
            if !efficient.is_closed(OPTIMAL_GAP) {
                self.note("it is unproven that no plan is as good in every score and better in one".to_owned());
            }
            found.best =
                efficient.best.and_then(|efficient| self.request(goal, None).assess(efficient.routes)).or(found.best);
        }
        Ok(found)
    }
}
