//! One worker of the tree search: it plunges from a node to a leaf, over and over.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::branching::{Bound, Candidate, History, Observation};
use super::reduced::Reduced;
use super::relaxation::{Basis, Relaxation, ZERO};
use super::{Guide, Limits, Role};
use crate::SolverError;
use crate::highs::ffi::Status;

const INTEGRALITY: f64 = 1e-6;
/// A cut or lazy row leaves the LP after this many solves without a dual.
const IDLE_SOLVES: u32 = 100;
/// The untried candidates that a node probes: more near the root, where a choice matters most.
const PROBES: usize = 1;
const PROBES_AT_THE_TOP: usize = 6;
const TOP_DEPTH: usize = 4;
const PROBE_ITERATIONS: usize = 50;
const CUT_ROUNDS_AT_THE_ROOT: usize = 20;

/// The bounds that a node adds to those of its ancestors.
struct Path {
    parent: Option<Arc<Path>>,
    bounds: Vec<Bound>,
}

#[derive(Clone)]
pub(super) struct Node {
    pub bound: f64,
    depth: usize,
    path: Option<Arc<Path>>,
    /// The branch that made it, and its parent's bound.
    branch: Option<(Candidate, usize, f64)>,
    /// Its parent's basis, if it waits.
    basis: Option<Arc<Basis>>,
}

impl Node {
    pub fn root(bound: f64) -> Self {
        Self { bound, depth: 0, path: None, branch: None, basis: None }
    }

    fn restrict(&mut self, bounds: Vec<Bound>) {
        self.path = Some(Arc::new(Path { parent: self.path.take(), bounds }));
    }
}

impl Ord for Node {
    /// The lowest bound is the greatest, so that a heap yields it first; among equals, the deepest.
    fn cmp(&self, other: &Self) -> Ordering {
        other.bound.total_cmp(&self.bound).then(self.depth.cmp(&other.depth))
    }
}

impl PartialOrd for Node {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Node {}

enum Solved {
    /// The LP's bound, infinite once it passes the cutoff.
    Bound(f64),
    Stopped,
    /// No way of solving it gave an answer that can be trusted.
    Failed,
}

/// What solving a node's LP leads to.
enum Step {
    Closed,
    Stopped,
    Branch(Vec<Candidate>),
}

pub(super) struct Lane<'a> {
    reduced: &'a Reduced,
    guide: &'a dyn Guide,
    limits: &'a Limits,
    pub lp: Relaxation<'a>,
    /// As [`Reduced::bounds_with`], raised by the root's exact duals.
    pub bounds_with: Vec<f64>,
    pub history: History,
    pub observations: Vec<Observation>,
    pub open: BinaryHeap<Node>,
    /// The next node of the plunge under way.
    pub current: Option<Node>,
    /// The cost to beat.
    pub incumbent: f64,
    /// The solution behind `incumbent`, if this lane found it.
    pub found: Option<Vec<(usize, f64)>>,
    /// The least bound of a leaf that rounding or a failed LP kept from being settled.
    pub unsettled: f64,
    pub nodes: usize,
    /// Whether so few nodes wait that more may keep a basis.
    pub has_room: bool,
}

impl<'a> Lane<'a> {
    pub fn new(
        reduced: &'a Reduced,
        guide: &'a dyn Guide,
        limits: &'a Limits,
        lp: Relaxation<'a>,
        history: History,
    ) -> Self {
        Self {
            reduced,
            guide,
            limits,
            lp,
            bounds_with: reduced.bounds_with.clone(),
            history,
            observations: Vec::new(),
            open: BinaryHeap::new(),
            current: None,
            incumbent: limits.incumbent,
            found: None,
            unsettled: f64::INFINITY,
            nodes: 0,
            has_room: true,
        }
    }

    fn cutoff(&self) -> f64 {
        self.limits.cutoff(self.incumbent)
    }

    /// Solves the root's LP, whose basis and reduced costs then serve every lane.
    pub fn open_up(&mut self) {
        if self.lp.run(f64::INFINITY) == Status::Optimal {
            let bound = self.lp.read();
            for (known, cost) in
                self.bounds_with.iter_mut().zip(&self.lp.reduced_costs).filter(|(known, _)| known.is_finite())
            {
                *known = known.max(bound + cost);
            }
        }
    }

    pub fn follow(&mut self, leader: &Lane) {
        self.lp.copy_basis(&leader.lp);
        self.bounds_with.clone_from(&leader.bounds_with);
    }

    /// Searches until it has done this much more work or has no node left.
    pub fn work(&mut self, amount: usize) -> Result<(), SolverError> {
        let until = self.lp.work + amount;
        while self.lp.work < until && (self.limits.clock)() > 0.0 {
            let Some(mut node) = self.current.take().or_else(|| self.open.pop()) else { break };
            if node.bound >= self.cutoff() {
                continue;
            }
            self.nodes += 1;
            self.lp.set_strict(false);
            self.lp.drop_idle_rows(IDLE_SOLVES);
            if !self.enter(&node)? {
                continue;
            }
            if let Some(basis) = node.basis.take() {
                self.lp.restore(&basis)?;
            }
            match self.evaluate(&mut node)? {
                Step::Closed => {}
                Step::Stopped => self.current = Some(node),
                Step::Branch(candidates) => self.branch(node, candidates)?,
            }
        }
        Ok(())
    }

    /// Sets a node's bounds. Returns false if it needs a column that has since been ruled out.
    fn enter(&mut self, node: &Node) -> Result<bool, SolverError> {
        let (mut lower, mut upper) = (self.reduced.matrix.lower.clone(), self.reduced.matrix.upper.clone());
        for path in std::iter::successors(node.path.as_deref(), |path| path.parent.as_deref()) {
            for &(column, low, high) in &path.bounds {
                (lower[column], upper[column]) = (lower[column].max(low), upper[column].min(high));
            }
        }
        let cutoff = self.cutoff();
        let is_ruled_out = |column: usize| self.bounds_with[column] >= cutoff;
        if (0..lower.len()).any(|column| lower[column] > 0.0 && is_ruled_out(column)) {
            return Ok(false);
        }
        self.lp.set_bounds(
            (0..lower.len())
                .map(|column| (column, lower[column], if is_ruled_out(column) { 0.0 } else { upper[column] })),
        )?;
        self.lp.drop_columns(is_ruled_out);
        Ok(true)
    }

    fn solve(&mut self) -> Solved {
        let cutoff = self.cutoff();
        let mut status = self.lp.run(cutoff);
        if status == Status::CutOff && self.lp.read() < cutoff {
            status = self.lp.run(f64::INFINITY);
        }
        match status {
            Status::Infeasible | Status::CutOff => Solved::Bound(f64::INFINITY),
            Status::Optimal => Solved::Bound(self.lp.read()),
            Status::Failed(_) => Solved::Failed,
            Status::Stopped | Status::IterationLimit => Solved::Stopped,
        }
    }

    fn evaluate(&mut self, node: &mut Node) -> Result<Step, SolverError> {
        let mut cut_rounds = if node.depth == 0 { CUT_ROUNDS_AT_THE_ROOT } else { 1 };
        loop {
            let bound = match self.solve() {
                Solved::Bound(bound) => bound,
                Solved::Stopped => return Ok(Step::Stopped),
                Solved::Failed => {
                    self.unsettled = self.unsettled.min(node.bound);
                    return Ok(Step::Closed);
                }
            };
            if let Some((candidate, side, before)) = node.branch.take() {
                self.observe(candidate, side, bound.min(self.cutoff()) - before);
            }
            node.bound = node.bound.max(bound);
            if node.bound >= self.cutoff() {
                return Ok(Step::Closed);
            }
            if self.lp.tilt_may_hide(node.bound, self.cutoff()) && self.lp.set_strict(true) {
                continue;
            }
            let support = self.lp.support();
            let candidates = Candidate::all(self.reduced, &support, INTEGRALITY);
            if let Some((Role::Lead | Role::Choice | Role::Detail, candidates)) = candidates {
                let cuts = if cut_rounds > 0 { self.guide.cuts(&self.reduced.in_model(&support)) } else { Vec::new() };
                if cuts.is_empty() {
                    self.fix_by_reduced_cost(node, bound)?;
                    return Ok(Step::Branch(candidates));
                }
                cut_rounds -= 1;
                self.lp.add_cuts(self.reduced.own_cuts(cuts))?;
                continue;
            }
            self.consider(self.reduced.in_model(&support));
            if node.bound >= self.cutoff() {
                return Ok(Step::Closed);
            }
            if self.lp.add_broken_lazy_rows()? {
                continue;
            }
            // A sliver of a column can leak through a big-M row, so whatever is not whole is branched on.
            if let Some((_, candidates)) = candidates.or_else(|| Candidate::all(self.reduced, &support, ZERO)) {
                return Ok(Step::Branch(candidates));
            }
            // So can the simplex's tolerance, which a big M multiplies.
            if self.lp.set_strict(true) {
                continue;
            }
            self.unsettled = self.unsettled.min(node.bound);
            return Ok(Step::Closed);
        }
    }

    fn consider(&mut self, solution: Vec<(usize, f64)>) {
        if let Some(cost) = self.guide.true_cost(&solution).filter(|&cost| cost < self.incumbent) {
            (self.incumbent, self.found) = (cost, Some(solution));
        }
    }

    fn observe(&mut self, candidate: Candidate, side: usize, gain: f64) {
        if gain.is_finite() {
            self.history.record(Observation { candidate, side, gain });
            self.observations.push(Observation { candidate, side, gain });
        }
    }

    /// Below this node, an integer column whose reduced cost alone closes the gap stays at its lower bound.
    fn fix_by_reduced_cost(&mut self, node: &mut Node, bound: f64) -> Result<(), SolverError> {
        let (lp, room) = (&self.lp, self.cutoff() - bound);
        let is_fixed = |&column: &usize| {
            self.reduced.matrix.integer[column]
                && lp.upper[column] > lp.lower[column]
                && lp.reduced_costs[column] >= room
                && lp.values[column] == lp.lower[column]
        };
        let fixed: Vec<Bound> = lp
            .columns
            .iter()
            .copied()
            .filter(is_fixed)
            .map(|column| (column, lp.lower[column], lp.lower[column]))
            .collect();
        self.lp.set_bounds(fixed.iter().copied())?;
        node.restrict(fixed);
        Ok(())
    }

    fn branch(&mut self, node: Node, candidates: Vec<Candidate>) -> Result<(), SolverError> {
        let values = self.lp.values.clone();
        let basis = (self.lp.is_large() && self.has_room).then(|| Arc::new(self.lp.basis()));
        let (candidate, gains, bounds) = self.choose(&node, candidates, &values)?;
        let mut children = Vec::new();
        // The plunge follows the branch that changes the least.
        let lean = |side: usize| (gains[side] + 1e-9) * candidate.distances[side];
        for side in if lean(0) <= lean(1) { [0, 1] } else { [1, 0] } {
            if let Some(restriction) = candidate.bounds(side, self.reduced, &self.lp, &values) {
                let mut child = Node {
                    bound: bounds[side],
                    depth: node.depth + 1,
                    branch: Some((candidate, side, node.bound)),
                    ..node.clone()
                };
                child.restrict(restriction);
                children.extend((child.bound < self.cutoff()).then_some(child));
            }
        }
        let mut children = children.into_iter();
        self.current = children.next();
        self.open.extend(children.map(|child| Node { basis: basis.clone(), ..child }));
        Ok(())
    }

    /// Reliability branching: the best candidate by its history, where a few that have none are probed first.
    /// Returns it with the expected gain and the proven bound of each branch.
    fn choose(
        &mut self,
        node: &Node,
        mut candidates: Vec<Candidate>,
        values: &[f64],
    ) -> Result<(Candidate, [f64; 2], [f64; 2]), SolverError> {
        let expected = |candidate: &Candidate| self.history.score(candidate, self.history.expected_gains(candidate));
        candidates.sort_by(|a, b| expected(b).total_cmp(&expected(a)));
        let mut best = (f64::NEG_INFINITY, (candidates[0], [0.0; 2], [node.bound; 2]));
        let wanted = if node.depth < TOP_DEPTH { PROBES_AT_THE_TOP } else { PROBES };
        let mut probes = if self.lp.is_large() { wanted } else { 0 };
        for candidate in candidates {
            let (mut gains, mut bounds) = (self.history.expected_gains(&candidate), [node.bound; 2]);
            if !self.history.has_tried(&candidate) {
                if probes == 0 {
                    continue;
                }
                probes -= 1;
                for side in 0..2 {
                    let (estimate, bound) = self.probe(candidate, side, values)?;
                    bounds[side] = bound.max(node.bound);
                    gains[side] = (estimate.min(self.cutoff()) - node.bound).clamp(0.0, 1e12);
                    self.observe(candidate, side, estimate.min(self.cutoff()) - node.bound);
                }
            }
            if bounds.iter().any(|&bound| bound >= self.cutoff()) {
                return Ok((candidate, gains, bounds));
            }
            let score = self.history.score(&candidate, gains);
            if score > best.0 {
                best = (score, (candidate, gains, bounds));
            }
        }
        Ok(best.1)
    }

    /// A few simplex iterations in one branch. Returns an estimate of its bound, and a proven one.
    fn probe(&mut self, candidate: Candidate, side: usize, values: &[f64]) -> Result<(f64, f64), SolverError> {
        let Some(restriction) = candidate.bounds(side, self.reduced, &self.lp, values) else {
            return Ok((f64::INFINITY, f64::INFINITY));
        };
        let before: Vec<Bound> =
            restriction.iter().map(|&(column, ..)| (column, self.lp.lower[column], self.lp.upper[column])).collect();
        self.lp.set_bounds(restriction)?;
        let result = match self.lp.attempt(self.cutoff(), Some(PROBE_ITERATIONS)) {
            Status::Infeasible => (f64::INFINITY, f64::INFINITY),
            Status::Stopped | Status::Failed(_) => (f64::NEG_INFINITY, f64::NEG_INFINITY),
            _ => (self.lp.estimate(), self.lp.read()),
        };
        self.lp.set_bounds(before)?;
        Ok(result)
    }
}
