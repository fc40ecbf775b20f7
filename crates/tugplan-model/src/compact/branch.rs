//! The tree searches below a strengthened LP. A node's LP is only as large as the gap leaves it, so the aim throughout
//! is to search the whole model only once the gap is small.

use tugplan_milp::search::{Limits, Root, Tree};

use super::Compact;
use super::fleet::Grouping;
use crate::{Found, ModelError};

/// The crews per task, beyond the LP's and the best plan's, in each look for a better plan.
const FURTHER_CREWS: [usize; 2] = [0, 3];
/// The simplex iterations of such a look, per task.
const LOOK_WORK: usize = 80;
/// With more arcs per task than this in question, the search stays under a ceiling on cost.
const MANY_ARCS: usize = 60;
/// By this factor each ceiling is further above the LP's bound than the one before.
const CEILING_GROWTH: f64 = 1.45;
/// A ceiling is worth its own search only if the last search would have this many times its arcs.
const CEILING_SAVING: f64 = 1.6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Settled,
    /// The best flow is no fair plan, so a finer grouping must decide.
    Unfair,
}

struct Brancher<'a> {
    compact: &'a Compact<'a>,
    tree: Tree<'a>,
    limits: &'a Limits,
    found: &'a mut Found,
    progress: &'a dyn Fn(f64, f64),
}

/// The tasks that the budgets above count: a small day gets those of a middling one, which cost it little.
fn size(compact: &Compact) -> usize {
    compact.network.reach.open.len().max(70)
}

pub(super) fn branch(
    compact: &Compact,
    root: &Root,
    limits: &Limits,
    found: &mut Found,
    progress: &dyn Fn(f64, f64),
) -> Result<Ending, ModelError> {
    let bounds_with = compact.bounds_with(root);
    let mut arc_bounds = bounds_with[..compact.network.arcs.len()].to_vec();
    arc_bounds.sort_unstable_by(f64::total_cmp);
    let many_arcs = MANY_ARCS * size(compact);
    let mut ceiling = arc_bounds.get(many_arcs).map_or(f64::INFINITY, |&bound| bound + 1e-9);
    let mut brancher = Brancher { compact, tree: Tree::new(root, compact), limits, found, progress };
    for further in FURTHER_CREWS {
        if let Some(narrowed) =
            brancher.likely_crews(root, &bounds_with, further, ceiling).filter(|_| !brancher.is_over())
        {
            brancher.look(&narrowed)?;
        }
    }
    let arcs_below = |limit: f64| arc_bounds.partition_point(|&bound| bound < limit) as f64;
    // Each search under a ceiling either finds the optimum or raises the bound to that ceiling.
    while !brancher.is_over() {
        let (room, gap) = (ceiling - root.bound(), limits.cutoff(brancher.found.cost()) - root.bound());
        // A ceiling that barely clears the bound, or leaves nearly all arcs, would only add a search.
        let is_last = room * CEILING_GROWTH >= gap
            || arcs_below(root.bound() + gap) < CEILING_SAVING * arcs_below(ceiling)
            || room < 1e-5 * root.bound().abs().max(1e-3)
            || arc_bounds.last().is_none_or(|&last| ceiling > last);
        let ending = brancher.search(&bounds_with, if is_last { limits.ceiling } else { ceiling })?;
        if is_last || ending == Ending::Unfair {
            return Ok(ending);
        }
        ceiling = root.bound() + room * CEILING_GROWTH;
    }
    Ok(Ending::Settled)
}

impl Brancher<'_> {
    fn is_over(&self) -> bool {
        self.found.bound >= self.limits.cutoff(self.found.cost()) || (self.limits.clock)() <= 0.0
    }

    fn offer(&mut self, support: Vec<(usize, f64)>) -> Ending {
        let solution = self.compact.network.request.assess(self.compact.routes(support.into_iter()));
        let ending = if solution.is_some() { Ending::Settled } else { Ending::Unfair };
        self.found.offer(solution);
        ending
    }

    /// A short search of a restricted model. It may find a plan, but what it proves is no bound.
    fn look(&mut self, narrowed: &[f64]) -> Result<(), ModelError> {
        let limits =
            Limits { incumbent: self.found.cost(), work: LOOK_WORK * size(self.compact), ..self.limits.clone() };
        let explored = self.tree.explore(narrowed, &limits, &|cost, _| (self.progress)(cost, self.found.bound))?;
        if let Some((support, _)) = explored.best {
            self.offer(support);
        }
        Ok(())
    }

    fn search(&mut self, bounds_with: &[f64], ceiling: f64) -> Result<Ending, ModelError> {
        let limits = Limits { incumbent: self.found.cost(), ceiling, ..self.limits.clone() };
        let explored = self
            .tree
            .explore(bounds_with, &limits, &|cost, bound| (self.progress)(cost, bound.max(self.found.bound)))?;
        self.found.raise_bound(explored.bound);
        Ok(explored.best.map_or(Ending::Settled, |(support, _)| self.offer(support)))
    }

    /// `bounds_with`, but ruling out all that is past the ceiling, and every crew except the LP's, the best plan's
    /// and the most promising `further` per task. `None` if the whole search is not much larger.
    fn likely_crews(&self, root: &Root, bounds_with: &[f64], further: usize, ceiling: f64) -> Option<Vec<f64>> {
        let (compact, mut is_kept) = (self.compact, vec![false; bounds_with.len()]);
        let of_best = self.found.best.iter().flat_map(|best| compact.plan_columns(&best.routes).into_keys());
        of_best
            .map(|column| compact.model.column(column))
            .chain(root.support().into_iter().map(|(column, _)| column))
            .for_each(|column| is_kept[column] = true);
        let deciding = if compact.network.fleet.grouping == Grouping::PerTug {
            &compact.crews.visits
        } else {
            &compact.crews.choices
        };
        let mut crews: Vec<usize> =
            deciding.iter().flatten().flatten().map(|&choice| compact.model.column(choice)).collect();
        crews.retain(|&crew| !is_kept[crew] && bounds_with[crew] < self.limits.cutoff(self.found.cost()));
        crews.sort_by(|&a, &b| bounds_with[a].total_cmp(&bounds_with[b]));
        let tasks = compact.network.reach.open.len();
        let dropped = crews.get(further * tasks..).filter(|dropped| dropped.len() > 2 * (further + 2) * tasks)?;
        let mut narrowed: Vec<f64> = bounds_with
            .iter()
            .zip(is_kept)
            .map(|(&bound, is_kept)| if is_kept || bound < ceiling { bound } else { f64::INFINITY })
            .collect();
        dropped.iter().for_each(|&crew| narrowed[crew] = f64::INFINITY);
        Some(narrowed)
    }
}
