//! The proof that a plan is efficient: among the plans that are no worse in any score, none is better in one.
//!
//! Each score gets a search of its own. One weighted search would not do, since a score with a small weight or a
//! small range falls below the gap at which that search ends.

use tugplan_core::{Criterion, Goal, Scores, Stop};
use tugplan_model::Solution;
use tugplan_planner::Error;
use tugplan_planner::optimiser::{OPTIMAL_GAP, Optimiser};

use super::share_of_one;

/// The limits that hold the other scores give by a rounding error, and an LP can turn that into so many minutes.
const NOISE_MIN: f64 = 1e-4;

pub(super) struct Candidate {
    pub solution: Solution,
    /// Whether it is proven that no plan with its buffer and makespan, or better ones, has less fuel.
    pub has_least_fuel: bool,
}

pub(super) fn is_as_good(one: &Scores, other: &Scores) -> bool {
    Goal::any_plan().no_worse_than(other).admits(one)
}

/// A plan that is as good as the candidate, and whether it is proven efficient. No plan beats `ideal` in any score.
///
/// Each search is over a part of the plans of the one before, so the earlier proofs still hold for its result.
pub(super) fn improve(
    optimiser: &mut Optimiser,
    candidate: Candidate,
    ideal: Option<Scores>,
    stop: &Stop,
) -> Result<(Solution, bool), Error> {
    let mut best = candidate.solution;
    let mut is_proven = true;
    for criterion in Criterion::ALL {
        let single = Goal::single(criterion);
        let is_ideal = ideal.is_some_and(|ideal| single.keeping(criterion, ideal.get(criterion)).admits(&best.scores));
        if is_ideal || (criterion == Criterion::Fuel && candidate.has_least_fuel) {
            continue;
        }
        let name = format!("{}, among plans that are no worse", criterion.name());
        let found = optimiser.optimise(&name, single.no_worse_than(&best.scores), stop)?;
        let is_within_noise = criterion != Criterion::Fuel && found.cost() - found.bound <= NOISE_MIN;
        is_proven &= found.best.is_some() && (found.is_closed(OPTIMAL_GAP) || is_within_noise);
        best = found.best.unwrap_or(best);
    }
    Ok((best, is_proven))
}

/// Distinct plans of which none beats another, each with whether it is proven efficient.
pub(super) fn improve_all(
    optimiser: &mut Optimiser,
    mut candidates: Vec<Candidate>,
    ideal: Option<Scores>,
    stop: &Stop,
) -> Result<Vec<(Solution, bool)>, Error> {
    // A cell that ran out of time would most likely do so again.
    candidates.sort_by_key(|candidate| !candidate.has_least_fuel);
    let mut kept: Vec<(Solution, bool)> = Vec::new();
    let count = candidates.len();
    for (index, candidate) in candidates.into_iter().enumerate() {
        if kept.iter().any(|(known, _)| is_as_good(&known.scores, &candidate.solution.scores)) {
            continue;
        }
        let (improved, is_proven) = improve(optimiser, candidate, ideal, &stop.share(share_of_one(count - index)))?;
        kept.retain(|(known, _)| !is_as_good(&improved.scores, &known.scores));
        kept.push((improved, is_proven));
    }
    Ok(kept)
}
