//! The tree searches below a strengthened LP. A node's LP is only as large as the gap leaves it, so the aim throughout
//! is to search the whole model only once the gap is small.

use tugplan_milp::search::{Limits, Root, Round, Tree};
use tugplan_model::compact::{Compact, Grouping};

use crate::primal::lns_rounds::LnsRounds;
use crate::tree::guide::Guided;
use crate::tuning::{
    CEILING_GROWTH, CEILING_SAVING, FURTHER_CREWS, LONG_SUB_MIP, LOWEST_CEILING, NEARLY_CLOSED, SUB_MIP_WORK,
    WIDE_COMPROMISE_GAP,
};
use crate::{Effort, Found};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Ending {
    /// With the columns of the plans that tie with the best, if they were asked for and are known.
    Settled { ties: Option<Vec<usize>> },
    /// The tree has paused for a finer model.
    Paused,
    /// The best flow of a model without clocks cannot be sailed at its cost.
    Stuck,
    /// The best flow is no fair plan, so a finer grouping must decide.
    Unfair,
}

/// Whether sub-MIPs, which are short searches among the likely crews, come before the tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SubMips {
    First,
    None,
}

struct Brancher<'a, 'r> {
    compact: &'a Compact<'a>,
    tree: Tree<'a>,
    limits: &'a Limits,
    effort: &'a Effort<'a>,
    lns_rounds: &'a mut LnsRounds<'r>,
    found: &'a mut Found,
    /// The tasks that budgets are counted in.
    size: usize,
    /// Whether the exact LP alone has passed a ceiling, which shows the first-order one to be too weak to set them by.
    is_ceiling_futile: bool,
}

pub(crate) fn branch(
    guide: &Guided,
    root: &Root,
    bounds_with: &[f64],
    limits: &Limits,
    sub_mips: SubMips,
    lns_rounds: &mut LnsRounds,
    found: &mut Found,
) -> Ending {
    let compact = guide.compact;
    let effort = &lns_rounds.effort.clone();
    effort.counters.begin_tree();
    if lns_rounds.is_due() {
        lns_rounds.run(root.bound(), found);
    }
    let mut arc_bounds = bounds_with[..compact.network.arcs.len()].to_vec();
    arc_bounds.sort_unstable_by(f64::total_cmp);
    let size = compact.network.reach.open.len().max(effort.sizes.middling_day);
    let first_left_out = arc_bounds.get(effort.sizes.arcs_per_task * size).filter(|_| root.has_duals());
    let mut ceiling = first_left_out.map_or(f64::INFINITY, |&bound| bound + 1e-12 * bound.abs());
    let mut brancher = Brancher {
        compact,
        tree: Tree::new(root, guide),
        limits,
        effort,
        lns_rounds,
        found,
        size,
        is_ceiling_futile: false,
    };
    // A small model needs no sub-MIPs, and without duals there is nothing to tell the likely crews by.
    for further in FURTHER_CREWS.into_iter().filter(|_| sub_mips == SubMips::First && first_left_out.is_some()) {
        if !brancher.is_over()
            && !brancher.found.is_closed(NEARLY_CLOSED)
            && let Some(narrowed) = brancher.likely_crews(root, bounds_with, further, ceiling)
        {
            brancher.sub_mip(&narrowed);
        }
    }
    let arcs_below = |limit: f64| arc_bounds.partition_point(|&bound| bound < limit) as f64;
    // Each search under a ceiling either finds the optimum or raises the bound to that ceiling.
    while !brancher.is_over() {
        let room = ceiling - root.bound();
        let gap = limits.cutoff(brancher.found.cost()) - root.bound();
        if ceiling <= brancher.found.bound && room > 0.0 {
            ceiling = root.bound() + room * CEILING_GROWTH;
            continue;
        }
        // A ceiling that barely clears the bound, or leaves nearly all arcs, would only add a search.
        let is_last = brancher.is_ceiling_futile
            || room * CEILING_GROWTH >= gap
            || arcs_below(root.bound() + gap) < CEILING_SAVING * arcs_below(ceiling)
            || room <= LOWEST_CEILING * root.bound().abs().max(1e-3)
            || arc_bounds.last().is_none_or(|&last| ceiling > last);
        let ending = brancher.search(bounds_with, if is_last { limits.ceiling } else { ceiling });
        if is_last || !matches!(ending, Ending::Settled { .. }) || brancher.is_over() {
            return ending;
        }
        ceiling = root.bound() + room * CEILING_GROWTH;
    }
    Ending::Settled { ties: None }
}

/// Where shifts are pooled, the tree's own incumbent need not be a plan.
fn best_cost(compact: &Compact, round: &Round, found: &Found) -> f64 {
    if compact.network.fleet.pools_shifts { found.cost() } else { round.incumbent }
}

impl Brancher<'_, '_> {
    fn is_over(&self) -> bool {
        self.found.bound >= self.limits.cutoff(self.found.cost()) || self.effort.stop.is_due()
    }

    /// Returns whether the solution is a plan.
    fn offer(&mut self, support: Vec<(usize, f64)>) -> bool {
        let solution = self.compact.network.request.assess(self.compact.routes(support.into_iter()));
        let is_plan = solution.is_some();
        self.found.offer(solution);
        is_plan
    }

    /// A short search of a restricted model. It may find a plan, but what it proves is no bound.
    fn sub_mip(&mut self, narrowed: &[f64]) {
        let is_long =
            self.compact.network.request.goal.compromise.is_some() && !self.found.is_closed(WIDE_COMPROMISE_GAP);
        let limits = Limits {
            incumbent: self.found.cost(),
            work: SUB_MIP_WORK * self.size * if is_long { LONG_SUB_MIP } else { 1 },
            tie: None,
            patience: usize::MAX,
            ..self.limits.clone()
        };
        let mut after_round = |round: Round| {
            self.effort.watcher.progress(best_cost(self.compact, &round, self.found), self.found.bound);
            self.lns_rounds.count(round.work);
            round.incumbent
        };
        let explored = self.tree.explore(narrowed, &limits, &mut after_round);
        self.effort.counters.add_nodes(explored.nodes);
        if let Some((support, _)) = explored.best {
            self.offer(support);
        }
    }

    fn search(&mut self, bounds_with: &[f64], ceiling: f64) -> Ending {
        let limits = Limits { incumbent: self.found.cost(), ceiling, ..self.limits.clone() };
        let mut after_round = |round: Round| {
            let cost = best_cost(self.compact, &round, self.found);
            self.effort.watcher.progress(cost, round.bound.max(self.found.bound));
            self.lns_rounds.count(round.work);
            if self.lns_rounds.is_due() && !round.is_last {
                let routes = round.best.map(|support| self.compact.routes(support.iter().copied()));
                self.found.offer(routes.and_then(|routes| self.compact.network.request.assess(routes)));
                self.lns_rounds.run(round.bound, self.found);
            }
            self.found.cost()
        };
        let explored = self.tree.explore(bounds_with, &limits, &mut after_round);
        self.effort.counters.add_nodes(explored.nodes);
        self.found.raise_bound(explored.bound);
        self.is_ceiling_futile = explored.nodes <= 1;
        let is_fair = explored.best.is_none_or(|(support, _)| self.offer(support));
        match (is_fair, explored.exhausted) {
            (false, _) => Ending::Unfair,
            _ if explored.is_stuck => Ending::Stuck,
            (true, false) => Ending::Paused,
            (true, true) => Ending::Settled { ties: explored.ties },
        }
    }

    /// `bounds_with`, but ruling out all that is past the ceiling, and every crew except the LP's, the best plan's
    /// and the most promising `further` per task. `None` if the whole search is not much larger.
    fn likely_crews(&self, root: &Root, bounds_with: &[f64], further: usize, ceiling: f64) -> Option<Vec<f64>> {
        let compact = self.compact;
        let mut is_kept = vec![false; bounds_with.len()];
        for column in self.found.best.iter().flat_map(|best| compact.plan_columns(&best.routes).into_keys()) {
            is_kept[compact.model.column(column)] = true;
        }
        for (column, _) in root.support() {
            is_kept[column] = true;
        }
        let is_per_tug =
            compact.network.fleet.grouping == Grouping::PerTug || !compact.network.problem.crews_start_together();
        let deciding = if is_per_tug { &compact.crews.visits } else { &compact.crews.choices };
        let mut crews: Vec<usize> =
            deciding.iter().flatten().flatten().map(|&choice| compact.model.column(choice)).collect();
        crews.retain(|&crew| !is_kept[crew] && bounds_with[crew] < self.limits.cutoff(self.found.cost()));
        crews.sort_by(|&a, &b| bounds_with[a].total_cmp(&bounds_with[b]));
        let tasks = compact.network.reach.open.len();
        let dropped = crews.get(further * tasks..).filter(|dropped| dropped.len() > 2 * (further + 2) * tasks)?;
        let narrow = |(&bound, is_kept): (&f64, bool)| if is_kept || bound < ceiling { bound } else { f64::INFINITY };
        let mut narrowed: Vec<f64> = bounds_with.iter().zip(is_kept).map(narrow).collect();
        for &crew in dropped {
            narrowed[crew] = f64::INFINITY;
        }
        Some(narrowed)
    }
}
