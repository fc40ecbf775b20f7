//! The LP of a whole model, solved roughly, on the few columns at a time that its duals favour.

use rustc_hash::FxHashMap;

use super::gradient::{Block, Point};
use super::{Cut, Guide};
use crate::matrix::{Row, Rows, Sense};
use crate::{Clock, Model, Name};

/// Values below this are left out of a rough solution.
const TRACE: f64 = 0.01;
/// The columns of either sign that each row brings into a sweep.
const FEW: usize = 4;
/// The mean miss of a row below which a solution is worth cutting.
const NEARLY_FEASIBLE: f64 = 0.004;
const BALANCE_WITHOUT_COSTS: f64 = 1e-3;

const STEPS_PER_SWEEP: usize = 120;
/// Past this multiple of the first balance the duals mostly overshoot. The multiple doubles while they need more and
/// the bound still rises, as where a few costs are far above the mean, and halves again when it does not.
const LEAST_LEEWAY: f64 = 2.0;

/// A rough solution by name, to start the LP of a similar model from.
#[derive(Debug, Clone, Default)]
pub struct WarmStart {
    values: FxHashMap<Name, f64>,
    duals: FxHashMap<Name, f64>,
    balance: Option<f64>,
    leeway: f64,
    /// The cuts that were binding.
    pub cuts: Vec<Name>,
}

pub struct Root<'m> {
    pub(super) model: &'m Model,
    pub steps_per_sweep: usize,
    /// The model's rows that are not lazy. The duals are theirs, and then the cuts'.
    eager: Vec<usize>,
    cuts: Rows,
    cut_names: Vec<Name>,
    lower: Vec<f64>,
    upper: Vec<f64>,
    point: Point,
    reduced_costs: Vec<f64>,
    balance: f64,
    /// The mean cost. The balance falls far below it as a solution settles, and must rise again after a change.
    first_balance: f64,
    leeway: f64,
    /// The best bound so far, the reduced costs that add to it, and the duals that gave it.
    bound: f64,
    bounding_costs: Vec<f64>,
    bounding_duals: Vec<f64>,
    /// A bound past this proves that there is no solution.
    unreachable_cost: f64,
}

impl<'m> Root<'m> {
    /// Starts from `warm`, where `ancestor` gives the name that a row had there, or that of the row it was split from.
    pub fn new(model: &'m Model, cuts: Vec<Cut>, warm: &WarmStart, ancestor: &dyn Fn(Name) -> Name) -> Self {
        let matrix = &model.matrix;
        let value = |column: usize| {
            let known = warm.values.get(&model.column_names[column]).copied();
            known.unwrap_or(0.0).clamp(matrix.lower[column], matrix.upper[column])
        };
        let costs = || matrix.cost.iter().filter(|&&cost| cost != 0.0).map(|cost| cost.abs());
        let first_balance =
            if costs().count() > 0 { costs().sum::<f64>() / costs().count() as f64 } else { BALANCE_WITHOUT_COSTS };
        let mut root = Self {
            model,
            steps_per_sweep: STEPS_PER_SWEEP,
            eager: (0..matrix.rows.len()).filter(|&row| matrix.rows.get(row).sense != Sense::Lazy).collect(),
            cuts: Rows::default(),
            cut_names: Vec::new(),
            lower: matrix.lower.clone(),
            upper: matrix.upper.clone(),
            point: Point { values: (0..matrix.width()).map(value).collect(), duals: Vec::new() },
            reduced_costs: Vec::new(),
            balance: warm.balance.unwrap_or(first_balance).max(0.3 * first_balance),
            first_balance,
            leeway: warm.leeway.max(LEAST_LEEWAY),
            bound: f64::NEG_INFINITY,
            bounding_costs: Vec::new(),
            bounding_duals: Vec::new(),
            unreachable_cost: matrix.unreachable_cost(),
        };
        root.add_cuts(cuts);
        root.point.duals =
            root.row_names().map(|name| warm.duals.get(&ancestor(name)).copied().unwrap_or(0.0)).collect();
        root.price();
        root
    }

    fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.eager.iter().map(|&row| self.model.matrix.rows.get(row)).chain(self.cuts.iter())
    }

    fn row_names(&self) -> impl Iterator<Item = Name> {
        self.eager.iter().map(|&row| self.model.row_names[row]).chain(self.cut_names.iter().copied())
    }

    /// Returns how many were new.
    fn add_cuts(&mut self, cuts: Vec<Cut>) -> usize {
        let before = self.cuts.len();
        for cut in cuts {
            if !self.cut_names.contains(&cut.name) {
                self.cut_names.push(cut.name);
                self.cuts.push(cut.terms, Sense::AtMost, 0.0);
            }
        }
        self.point.duals.resize(self.eager.len() + self.cuts.len(), 0.0);
        self.cuts.len() - before
    }

    /// Computes every column's reduced cost, and with them the bound of the present duals.
    fn price(&mut self) {
        let (matrix, mut reduced_costs) = (&self.model.matrix, std::mem::take(&mut self.reduced_costs));
        let bound = matrix.lagrangian_bound(
            self.rows().zip(self.point.duals.iter().copied()),
            &self.lower,
            &self.upper,
            &mut reduced_costs,
        );
        if bound > self.bound {
            self.bound = if bound > self.unreachable_cost { f64::INFINITY } else { bound };
            self.bounding_costs.clone_from(&reduced_costs);
            self.bounding_duals.clone_from(&self.point.duals);
        }
        self.reduced_costs = reduced_costs;
    }

    /// The columns that are in use, and in each row the cheapest few of either sign.
    fn favoured_columns(&self) -> Vec<usize> {
        let matrix = &self.model.matrix;
        let mut is_favoured: Vec<bool> = (0..matrix.width())
            .map(|column| {
                self.point.values[column] != 0.0 || (!matrix.integer[column] && self.reduced_costs[column] != 0.0)
            })
            .collect();
        for row in self.rows() {
            let mut cheapest = [[(f64::INFINITY, 0); FEW]; 2];
            for (column, factor) in row.terms() {
                let (ranked, cost) = (&mut cheapest[usize::from(factor > 0.0)], self.reduced_costs[column]);
                if cost < ranked[FEW - 1].0 && self.point.values[column] == 0.0 && self.upper[column] > 0.0 {
                    let place = ranked.partition_point(|entry| entry.0 <= cost);
                    ranked[place..].rotate_right(1);
                    ranked[place] = (cost, column);
                }
            }
            cheapest.iter().flatten().filter(|entry| entry.0.is_finite()).for_each(|entry| is_favoured[entry.1] = true);
        }
        (0..matrix.width()).filter(|&column| is_favoured[column]).collect()
    }

    /// One run of steps on the favoured columns. Returns how far it is from converged: its duality gap and how
    /// much it misses the rows.
    fn sweep(&mut self) -> (f64, f64) {
        let chosen = self.favoured_columns();
        let block = Block::new([&self.model.matrix.cost, &self.lower, &self.upper], self.rows(), &chosen);
        let from = Point {
            values: chosen.iter().map(|&column| self.point.values[column]).collect(),
            duals: std::mem::take(&mut self.point.duals),
        };
        let to = block.advance(&from, self.balance, self.steps_per_sweep);
        if let Some(even) = block.even_balance(&from, &to) {
            self.balance *= (even / self.balance).sqrt().clamp(0.25, 4.0);
        }
        let infeasibility = block.infeasibility(&to.values);
        chosen.iter().zip(to.values).for_each(|(&column, value)| self.point.values[column] = value);
        self.point.duals = to.duals;
        self.price();
        let primal = self.model.matrix.objective(&self.point.values);
        ((primal - self.bound).abs(), infeasibility)
    }

    /// Improves the solution and adds cuts, until the bound is within the relative `accuracy` of the LP's optimum,
    /// reaches `cutoff`, or has had its `sweeps`.
    pub fn solve(&mut self, guide: &dyn Guide, accuracy: f64, sweeps: usize, cutoff: f64, clock: &Clock) {
        for _ in 0..sweeps {
            if self.bound >= cutoff || clock() <= 0.0 {
                return;
            }
            let before = self.bound;
            let (gap, infeasibility) = self.sweep();
            if self.bound <= before {
                self.leeway = LEAST_LEEWAY.max(self.leeway / 2.0);
            } else if self.balance > self.leeway * self.first_balance {
                self.leeway *= 2.0;
            }
            // While no solution is known there may be none, and duals must grow freely to prove that.
            if cutoff.is_finite() {
                self.balance = self.balance.min(self.leeway * self.first_balance);
            }
            let is_near = infeasibility < NEARLY_FEASIBLE;
            let cuts = if is_near { self.add_cuts(guide.cuts(&self.support())) } else { 0 };
            if is_near && gap <= accuracy * self.bound.abs() && cuts * 200 <= self.eager.len() {
                return;
            }
        }
    }

    /// Returns to the duals that gave the bound, since the steps can wander from them.
    pub fn keep_best_duals(&mut self) {
        let rows = self.point.duals.len();
        self.point.duals.clone_from(&self.bounding_duals);
        self.point.duals.resize(rows, 0.0);
    }

    /// Narrows a column's bounds, for a dive. From then on, the bounds on cost hold only within them.
    pub fn restrict(&mut self, column: usize, lower: f64, upper: f64) {
        (self.lower[column], self.upper[column]) = (lower, upper);
        self.point.values[column] = self.point.values[column].clamp(lower, upper);
    }

    /// Lets the solution follow a restriction.
    pub fn follow(&mut self, sweeps: usize, clock: &Clock) {
        for _ in (0..sweeps).take_while(|_| clock() > 0.0) {
            self.balance = self.balance.max(0.1 * self.first_balance);
            self.sweep();
        }
    }

    /// No solution of the model costs less; infinite when there is none.
    pub fn bound(&self) -> f64 {
        self.bound
    }

    pub fn has_duals(&self) -> bool {
        self.bounding_duals.iter().any(|&dual| dual != 0.0)
    }

    /// The rough solution.
    pub fn support(&self) -> Vec<(usize, f64)> {
        self.point.values.iter().copied().enumerate().filter(|&(_, value)| value > TRACE).collect()
    }

    /// A solution costs at least [`Self::bound`] plus this for each unit of each column that may be zero.
    pub fn reduced_cost(&self, column: usize) -> f64 {
        self.bounding_costs[column].max(0.0)
    }

    /// The model's equations, each with its dual in the bound.
    pub(super) fn equations(&self) -> impl Iterator<Item = (Row<'_>, f64)> {
        self.rows().zip(self.bounding_duals.iter().copied()).filter(|(row, _)| row.sense == Sense::Equal)
    }

    /// The cuts that have a dual.
    pub(super) fn binding_cuts(&self) -> impl Iterator<Item = Cut> {
        let cuts = self.cut_names.iter().zip(self.cuts.iter()).zip(&self.point.duals[self.eager.len()..]);
        cuts.filter(|(_, dual)| **dual != 0.0).map(|((&name, row), _)| Cut { name, terms: row.terms().collect() })
    }

    pub fn warm_start(&self) -> WarmStart {
        let is_set = |entry: &(Name, f64)| entry.1 != 0.0;
        WarmStart {
            values: self
                .model
                .column_names
                .iter()
                .copied()
                .zip(self.point.values.iter().copied())
                .filter(is_set)
                .collect(),
            duals: self.row_names().zip(self.point.duals.iter().copied()).filter(is_set).collect(),
            balance: Some(self.balance),
            leeway: self.leeway,
            cuts: self.binding_cuts().map(|cut| cut.name).collect(),
        }
    }
}
