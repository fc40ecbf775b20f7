//! Runs the simplex until it gives an answer that can be trusted.

use super::{Relaxation, ZERO};
use crate::highs::ffi::{Highs, Status};

/// What a run costs in [`Relaxation::work`], beside its iterations.
const WORK_PER_RUN: usize = 20;
/// The status of an "infeasible" that no ray bears out.
const UNPROVEN: i32 = -1;

/// Other ways to solve an LP, each from a fresh basis, in the order in which they are tried.
const REMEDIES: [fn(&mut Highs); 4] = [
    // Numerical trouble belongs to a basis, so the fresh start alone mostly cures it.
    |_| {},
    |highs| {
        highs.set_integer(c"simplex_scale_strategy", 2);
        highs.set_number(c"dual_simplex_cost_perturbation_multiplier", 1.0);
    },
    |highs| {
        highs.set_integer(c"simplex_scale_strategy", 4);
        highs.set_integer(c"simplex_strategy", 4);
    },
    |highs| highs.set_text(c"solver", c"ipm"),
];

pub(super) fn set_usual_options(highs: &mut Highs) {
    highs.set_text(c"solver", c"simplex");
    highs.set_integer(c"simplex_strategy", 1);
    highs.set_text(c"presolve", c"off");
    // Flow rows need no scaling, and steepest edge pays on them at every size.
    highs.set_integer(c"simplex_scale_strategy", 0);
    highs.set_integer(c"simplex_dual_edge_weight_strategy", 2);
    highs.set_number(c"dual_simplex_cost_perturbation_multiplier", 0.0);
}

impl Relaxation<'_> {
    /// Runs the simplex, which may give up once the cost passes `cutoff`. Its "infeasible" is proven; where nothing
    /// helps, the status is `Failed`.
    pub fn run(&mut self, cutoff: f64) -> Status {
        let mut status = self.attempt(cutoff, None);
        for remedy in REMEDIES {
            if !matches!(status, Status::Failed(_)) {
                break;
            }
            self.highs.forget_basis();
            remedy(&mut self.highs);
            status = self.attempt(cutoff, None);
            set_usual_options(&mut self.highs);
        }
        status
    }

    /// As [`Self::run`], with one try of at most so many iterations.
    pub fn attempt(&mut self, cutoff: f64, iterations: Option<usize>) -> Status {
        if self.columns.is_empty() {
            let broken = self.rows.iter().any(|&id| self.row(id).excess(&self.values) > ZERO);
            return if broken { Status::Infeasible } else { Status::Optimal };
        }
        self.highs.set_number(c"objective_bound", (cutoff - self.matrix.offset) * self.scale);
        self.highs.set_integer(c"simplex_iteration_limit", iterations.map_or(i32::MAX, |limit| limit as i32));
        let status = self.highs.run();
        self.work += self.highs.iterations() + WORK_PER_RUN;
        if status == Status::Infeasible && !self.is_proven_infeasible() { Status::Failed(UNPROVEN) } else { status }
    }

    fn is_proven_infeasible(&self) -> bool {
        let refutes = |ray: &[f64], scale: f64| {
            let rows = self.rows.iter().zip(ray).map(|(&id, entry)| (self.row(id), entry * scale));
            self.matrix.is_refuted_by(rows, &self.lower, &self.upper)
        };
        if let Some(ray) = self.highs.dual_ray() {
            let largest = ray.iter().fold(0.0, |largest: f64, entry| largest.max(entry.abs()));
            if largest > 0.0 && (refutes(&ray, 1.0 / largest) || refutes(&ray, -1.0 / largest)) {
                return true;
            }
        }
        // HiGHS sees bounds that cross, and rows without a column, before it looks for a ray.
        let is_empty_and_broken = |&id| {
            let row = self.row(id);
            let is_empty = row.terms().all(|(column, _)| self.upper[column] == 0.0 && self.lower[column] == 0.0);
            is_empty && (row.limit < 0.0 || row.floor() > 0.0)
        };
        self.lower.iter().zip(&self.upper).any(|(lower, upper)| lower > upper)
            || self.rows.iter().any(is_empty_and_broken)
    }
}
