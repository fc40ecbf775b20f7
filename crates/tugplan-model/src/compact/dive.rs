//! Rounds an LP's solution a little at a time, solving again in between, into routes that are nearly a plan.

use tugplan_core::Routes;
use tugplan_milp::Clock;
use tugplan_milp::search::Root;

use super::Compact;

/// A value this near a whole number needs no rounding.
const NEARLY: f64 = 0.1;
const MAX_ROUNDS: usize = 60;

impl Compact<'_> {
    /// The routes may be late or short of tugs here and there; a heuristic can mend that.
    pub(super) fn dive(&self, mut root: Root, clock: &Clock) -> Routes {
        for _ in (0..MAX_ROUNDS).take_while(|_| clock() > 0.0) {
            let mut fractional = root.support();
            fractional.retain(|&(_, value)| (value - value.round()).abs() > NEARLY);
            fractional.sort_by(|a, b| b.1.fract().total_cmp(&a.1.fract()));
            if !self.settle_crews(&mut root, &fractional) && !self.settle_flows(&mut root, &fractional) {
                break;
            }
            root.follow(2, clock);
        }
        self.routes(root.support().into_iter())
    }

    /// Gives the most decided of the undecided tasks their likeliest crew. Returns whether there were any.
    fn settle_crews(&self, root: &mut Root, fractional: &[(usize, f64)]) -> bool {
        let mut is_listed = vec![false; self.network.grids.len()];
        let likeliest = |&(column, _): &(usize, f64)| {
            let (task, ..) = self.choice_at(column)?;
            (!std::mem::replace(&mut is_listed[task], true)).then_some((task, column))
        };
        let undecided: Vec<_> = fractional.iter().filter_map(likeliest).collect();
        for &(task, chosen) in undecided.iter().take(1 + undecided.len() / 5) {
            for column in self.crews.choices[task].iter().flatten().map(|&choice| self.model.column(choice)) {
                root.restrict(column, f64::from(column == chosen), f64::from(column == chosen));
            }
        }
        !undecided.is_empty()
    }

    /// Rounds up the fullest of the fractional arcs, no two at one task. Returns whether there were any.
    fn settle_flows(&self, root: &mut Root, fractional: &[(usize, f64)]) -> bool {
        let mut is_touched = vec![false; self.network.grids.len()];
        let arcs: Vec<_> = fractional.iter().filter(|(column, _)| *column < self.network.arcs.len()).collect();
        for &&(column, flow) in arcs.iter().take(1 + arcs.len() / 4) {
            let (arc, leg) = (&self.network.arcs[column], self.network.leg(&self.network.arcs[column]));
            if leg.task_before().into_iter().chain(leg.to).all(|task| !std::mem::replace(&mut is_touched[task], true)) {
                root.restrict(column, flow.ceil(), arc.capacity.into());
            }
        }
        !arcs.is_empty()
    }
}
