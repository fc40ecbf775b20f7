//! One worker of the tree search: it plunges from a node to a leaf, over and over.

use std::collections::BinaryHeap;
use std::sync::Arc;

use super::branching::{Bound, Candidate, History, Observation};
use super::node::{Branch, Node};
use super::node_lp::{NodeLp, Probe, Solved, ZERO};
use super::reduced::Reduced;
use super::{Guide, Limits, Role, Support};

const INTEGRALITY: f64 = 1e-6;
const SLIVER: f64 = 1e-4;
/// A cut or lazy row leaves the LP after this many solves with slack.
const IDLE_SOLVES: u32 = 30;
const CUT_ROUNDS_AT_THE_ROOT: usize = 20;
const CUT_ROUNDS: usize = 1;
/// The untried candidates that a node probes: more near the root, where a choice matters most.
const PROBES: usize = 2;
const PROBES_AT_THE_TOP: usize = 8;
const TOP_DEPTH: usize = 4;
const PROBE_PIVOTS: usize = 10;

/// What solving a node's LP leads to.
enum Evaluated {
    Closed,
    Stopped,
    Branch(Vec<Candidate>),
}

/// A candidate with the expected gain and the proven bound of each branch.
struct Choice {
    candidate: Candidate,
    gains: [f64; 2],
    bounds: [f64; 2],
}

pub(super) struct Worker<'a> {
    reduced: &'a Reduced,
    guide: &'a dyn Guide,
    limits: &'a Limits,
    pub lp: NodeLp<'a>,
    /// As [`Reduced::bounds_with`], raised by the root's exact duals.
    pub bounds_with: Vec<f64>,
    pub history: History,
    pub observations: Vec<Observation>,
    pub open: BinaryHeap<Node>,
    /// The next node of the plunge under way.
    pub current: Option<Node>,
    /// The cost to beat.
    pub incumbent: f64,
    /// The solution behind `incumbent`, if this worker found it.
    pub found: Option<Vec<(usize, f64)>>,
    /// The least bound of a leaf that rounding, a failed LP or an inexact model kept from being settled.
    pub unsettled: f64,
    /// For each column, a bound on the solutions with it in the leaves that may hold a tie.
    pub ties: Vec<f64>,
    pub nodes: usize,
    /// Whether so few nodes wait that more may keep a basis.
    pub has_room: bool,
}

impl<'a> Worker<'a> {
    pub fn new(reduced: &'a Reduced, guide: &'a dyn Guide, limits: &'a Limits, history: History) -> Self {
        Self {
            reduced,
            guide,
            limits,
            lp: NodeLp::new(reduced, limits),
            bounds_with: reduced.bounds_with.clone(),
            history,
            observations: Vec::new(),
            open: BinaryHeap::new(),
            current: None,
            incumbent: limits.incumbent,
            found: None,
            unsettled: f64::INFINITY,
            ties: vec![f64::INFINITY; reduced.matrix.width()],
            nodes: 0,
            has_room: true,
        }
    }

    fn cutoff(&self) -> f64 {
        self.limits.cutoff(self.incumbent)
    }

    fn past_ties(&self) -> f64 {
        self.limits.past_ties(self.incumbent)
    }

    /// Searches until it has done this much more work or has no node left.
    pub fn work(&mut self, amount: usize) {
        let until = self.lp.work + amount;
        while self.lp.work < until && (self.limits.clock)() > 0.0 {
            let Some(mut node) = self.current.take().or_else(|| self.open.pop()) else { break };
            if node.bound >= self.past_ties() || !self.enter(&node) {
                continue;
            }
            self.nodes += 1;
            if let Some(basis) = node.basis.take() {
                self.lp.restore(&basis);
            }
            self.lp.relax_care();
            self.lp.drop_idle_rows(IDLE_SOLVES);
            match self.evaluate(&mut node) {
                Evaluated::Closed => {}
                Evaluated::Stopped => self.current = Some(node),
                Evaluated::Branch(candidates) => self.branch(node, candidates),
            }
        }
    }

    /// Sets a node's bounds. Returns false if it needs a column that has since been ruled out.
    fn enter(&mut self, node: &Node) -> bool {
        let past_ties = self.past_ties();
        let lp = &mut self.lp;
        lp.lower.clone_from(&self.reduced.matrix.lower);
        lp.upper.clone_from(&self.reduced.matrix.upper);
        for bound in node.bounds() {
            lp.lower[bound.column] = lp.lower[bound.column].max(bound.lower);
            lp.upper[bound.column] = lp.upper[bound.column].min(bound.upper);
        }
        for (upper, _) in lp.upper.iter_mut().zip(&self.bounds_with).filter(|(_, bound)| **bound >= past_ties) {
            *upper = 0.0;
        }
        if lp.lower.iter().zip(&lp.upper).any(|(lower, upper)| lower > upper) {
            return false;
        }
        lp.propagate_zeros();
        true
    }

    fn evaluate(&mut self, node: &mut Node) -> Evaluated {
        let mut cut_rounds = if node.depth == 0 { CUT_ROUNDS_AT_THE_ROOT } else { CUT_ROUNDS };
        loop {
            let bound = match self.lp.solve(self.past_ties()) {
                Solved::Bound(bound) => bound,
                Solved::Stopped => return Evaluated::Stopped,
                Solved::Failed => return self.give_up(node),
            };
            if let Some(Branch { candidate, side, bound_before }) = node.branch.take() {
                self.observe(candidate, side, bound.min(self.cutoff()) - bound_before);
            }
            node.bound = node.bound.max(bound);
            if node.bound >= self.cutoff() {
                return self.close(node, bound);
            }
            if node.depth == 0 {
                self.raise_bounds_with(bound);
            }
            if self.lp.may_hide(self.cutoff()) && self.lp.take_more_care() {
                continue;
            }
            let support = self.lp.support();
            if let Some(slivers) = self.slivers_that_keep_open(node, &support) {
                self.fix_by_reduced_cost(node, bound);
                return Evaluated::Branch(slivers);
            }
            let candidates = Candidate::all(self.reduced, &support, INTEGRALITY);
            if let Some((Role::Lead | Role::Choice | Role::Detail, candidates)) = candidates {
                self.fix_by_reduced_cost(node, bound);
                let support = self.reduced.in_model(&support);
                if cut_rounds > 0 && self.lp.add_cuts(self.reduced.own_cuts(self.guide.cuts(&support))) {
                    cut_rounds -= 1;
                    continue;
                }
                self.guide.notice(&support);
                return Evaluated::Branch(candidates);
            }
            self.consider(self.reduced.in_model(&support));
            if node.bound >= self.cutoff() {
                return self.close(node, bound);
            }
            self.guide.notice(&self.reduced.in_model(&support));
            if self.lp.add_broken_lazy_rows() {
                continue;
            }
            // A sliver of a column can leak through a big-M row, so whatever is not whole is branched on.
            if let Some((_, candidates)) = candidates.or_else(|| Candidate::all(self.reduced, &support, ZERO)) {
                return Evaluated::Branch(candidates);
            }
            // So can the simplex's tolerance, which a big M multiplies. In an inexact model, a wider gap is the model's.
            let may_be_rounding = self.guide.is_exact() || self.is_nearly_closed(node);
            if !may_be_rounding || !self.lp.take_more_care() {
                return self.give_up(node);
            }
        }
    }

    fn is_nearly_closed(&self, node: &Node) -> bool {
        self.cutoff() - node.bound <= SLIVER * self.reduced.cost_unit
    }

    /// A limit that gives by a rounding error lets an LP buy a sliver of a column, and with it a sliver of gain. Where
    /// no more than that keeps a node open, any other branch would only repeat it.
    fn slivers_that_keep_open(&self, node: &Node, support: &Support) -> Option<Vec<Candidate>> {
        if !self.is_nearly_closed(node) {
            return None;
        }
        Candidate::within(self.reduced, support, ZERO..SLIVER).map(|(_, candidates)| candidates)
    }

    /// A leaf holds no better solution, but may hold a tie. Those have only the columns that its reduced costs allow.
    fn close(&mut self, node: &Node, lp_bound: f64) -> Evaluated {
        if node.bound < self.past_ties() {
            for column in (0..self.ties.len()).filter(|&column| self.lp.upper[column] > 0.0) {
                let is_priced = self.reduced.matrix.integer[column] && self.lp.lower[column] == 0.0;
                let bound = lp_bound + if is_priced { self.lp.reduced_costs[column].max(0.0) } else { 0.0 };
                self.ties[column] = self.ties[column].min(bound.max(node.bound));
            }
        }
        Evaluated::Closed
    }

    fn give_up(&mut self, node: &Node) -> Evaluated {
        self.unsettled = self.unsettled.min(node.bound);
        Evaluated::Closed
    }

    fn raise_bounds_with(&mut self, bound: f64) {
        for (known, cost) in self.bounds_with.iter_mut().zip(&self.lp.reduced_costs) {
            if known.is_finite() {
                *known = known.max(bound + cost);
            }
        }
    }

    fn consider(&mut self, solution: Vec<(usize, f64)>) {
        if let Some(cost) = self.guide.true_cost(&solution).filter(|&cost| cost < self.incumbent) {
            self.incumbent = cost;
            self.found = Some(solution);
        }
    }

    fn observe(&mut self, candidate: Candidate, side: usize, gain: f64) {
        if gain.is_finite() {
            self.history.record(Observation { candidate, side, gain });
            self.observations.push(Observation { candidate, side, gain });
        }
    }

    /// Below this node, an integer column whose reduced cost alone closes the gap stays at its lower bound.
    fn fix_by_reduced_cost(&mut self, node: &mut Node, bound: f64) {
        let room = self.past_ties() - bound;
        let lp = &mut self.lp;
        let mut fixed = Vec::new();
        for column in 0..lp.lower.len() {
            let lower = lp.lower[column];
            if lp.reduced_costs[column] >= room
                && lp.upper[column] > lower
                && lp.values[column] == lower
                && self.reduced.matrix.integer[column]
            {
                lp.upper[column] = lower;
                fixed.push(Bound { column, lower, upper: lower });
            }
        }
        node.restrict(fixed);
    }

    fn branch(&mut self, node: Node, candidates: Vec<Candidate>) {
        let basis = self.has_room.then(|| Arc::new(self.lp.basis()));
        let Choice { candidate, gains, bounds } = self.choose(&node, candidates);
        let mut children = Vec::new();
        // The plunge follows the branch that changes the least.
        let lean = |side: usize| (gains[side] + 1e-9 * self.reduced.cost_unit) * candidate.distances[side];
        for side in if lean(0) <= lean(1) { [0, 1] } else { [1, 0] } {
            if bounds[side] < self.past_ties()
                && let Some(restriction) = candidate.bounds(side, self.reduced, &self.lp)
            {
                children.push(node.child(
                    Branch { candidate, side, bound_before: node.bound },
                    bounds[side],
                    restriction,
                ));
            }
        }
        let mut children = children.into_iter();
        self.current = children.next();
        for mut waiting in children {
            waiting.basis.clone_from(&basis);
            self.open.push(waiting);
        }
    }

    /// Reliability branching: the best candidate by its history, where a few that have none are probed first.
    fn choose(&mut self, node: &Node, candidates: Vec<Candidate>) -> Choice {
        let rank =
            |candidate: Candidate| (self.history.score(&candidate, self.history.expected_gains(&candidate)), candidate);
        let mut ranked: Vec<(f64, Candidate)> = candidates.into_iter().map(rank).collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut best = Choice { candidate: ranked[0].1, gains: [0.0; 2], bounds: [node.bound; 2] };
        let mut best_score = f64::NEG_INFINITY;
        let mut probes = if node.depth < TOP_DEPTH { PROBES_AT_THE_TOP } else { PROBES };
        for (_, candidate) in ranked {
            let mut choice =
                Choice { candidate, gains: self.history.expected_gains(&candidate), bounds: [node.bound; 2] };
            if !self.history.has_tried(&candidate) {
                if probes == 0 {
                    continue;
                }
                probes -= 1;
                self.probe(node, &mut choice);
            }
            if choice.bounds.iter().any(|&bound| bound >= self.cutoff()) {
                return choice;
            }
            let score = self.history.score(&candidate, choice.gains);
            if score > best_score {
                best_score = score;
                best = choice;
            }
        }
        best
    }

    /// A few pivots in each branch.
    fn probe(&mut self, node: &Node, choice: &mut Choice) {
        for side in 0..2 {
            let probe = match choice.candidate.bounds(side, self.reduced, &self.lp) {
                Some(restriction) => self.lp.probe(&restriction, self.past_ties(), PROBE_PIVOTS),
                None => Some(Probe { estimate: f64::INFINITY, bound: f64::INFINITY }),
            };
            let Some(Probe { estimate, bound }) = probe else { continue };
            let gain = estimate.min(self.cutoff()) - node.bound;
            choice.bounds[side] = bound.max(node.bound);
            choice.gains[side] = gain.clamp(0.0, 1e12);
            self.observe(choice.candidate, side, gain);
        }
    }
}
