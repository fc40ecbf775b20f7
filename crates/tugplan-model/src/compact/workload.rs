//! Fairness, (12) and (15), for each set of tugs that shares layers: exact for one tug, and implied for a sum.

use good_lp::{Expression, variable};
use tugplan_milp::Name;

use super::Builder;
use super::fleet::job_limits;

impl Builder<'_, '_> {
    pub(super) fn workload_rows(&mut self) {
        let (network, problem) = (self.network, self.network.problem);
        let (low, high, are_fixed) = job_limits(problem);
        let (has_floor, has_ceiling) = (low > 0, high < problem.tasks.len());
        if !has_floor && !has_ceiling {
            return;
        }
        let mut groups: Vec<(f64, Expression)> = Vec::new();
        let mut first = 0;
        for layers in network.fleet.layers.chunk_by(|a, b| a.tugs == b.tugs) {
            let done: usize = layers[0].tugs.iter().map(|&tug| network.request.outset.past[tug].len()).sum();
            let to_do: Expression =
                network.reach.open.iter().map(|&task| self.tugs_on(task, first..first + layers.len())).sum();
            groups.push((layers[0].tugs.len() as f64, to_do + done as f64));
            first += layers.len();
        }
        let (least, most) = if are_fixed { ((low as f64).into(), (high as f64).into()) } else { self.shares(&groups) };
        for (group, (tugs, jobs)) in groups.into_iter().enumerate() {
            if has_floor {
                self.model.add_row(Name::new("fair_at_least_n#", [group]), jobs.clone().geq(tugs * least.clone()));
            }
            if has_ceiling {
                let (name, row) = (Name::new("fair_at_most_n#", [group]), jobs.leq(tugs * most.clone()));
                // A ceiling far above the mean all but never binds.
                if problem.fairness.tolerance > 0.3 {
                    self.model.add_lazy_row(name, row)
                } else {
                    self.model.add_row(name, row)
                }
            }
        }
    }

    /// The least and most jobs of a tug, where the number of all jobs is the operator's choice.
    fn shares(&mut self, groups: &[(f64, Expression)]) -> (Expression, Expression) {
        let problem = self.network.problem;
        let total = self.model.add_column(
            Name::new("all_jobs", []),
            variable().clamp(0, (problem.tugs().len() * problem.tasks.len()) as f64),
        );
        self.model
            .add_row(Name::new("count_jobs", []), groups.iter().map(|(_, jobs)| jobs).sum::<Expression>().eq(total));
        let fairness = problem.fairness;
        ((fairness.even_share - fairness.tolerance) * total, (fairness.even_share + fairness.tolerance) * total)
    }
}
