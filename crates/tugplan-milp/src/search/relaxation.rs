//! The simplex on some of a matrix's columns and rows, which bounds the whole matrix.

use super::Cut;
use crate::highs::ffi::{BASIC, Highs, Status};
use crate::matrix::{Matrix, Packed, Row, Rows, Sense};
use crate::{Clock, Name, SolverError};

const ABSENT: u32 = u32::MAX;
/// Values below this are zero.
pub(super) const ZERO: f64 = 1e-9;

/// A row of the matrix, or a cut found since.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum RowId {
    Own(usize),
    Cut(usize),
}

pub(super) struct Relaxation<'m> {
    matrix: &'m Matrix,
    highs: Highs,
    /// HiGHS's tolerances are absolute, so small costs are scaled up for it.
    scale: f64,
    /// The matrix column behind each LP column.
    pub columns: Vec<usize>,
    positions: Vec<u32>,
    rows: Vec<RowId>,
    /// For each LP row, the solves since it last had a dual.
    ages: Vec<u32>,
    is_strict: bool,
    cuts: Rows,
    cut_names: Vec<Name>,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
    pub values: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    /// Simplex iterations and calls so far: a measure of time that repeats.
    pub work: usize,
}

impl<'m> Relaxation<'m> {
    /// An LP with these columns and all rows but the lazy ones.
    pub fn new(matrix: &'m Matrix, columns: &[usize], clock: &Clock) -> Result<Self, SolverError> {
        let mut highs = Highs::new();
        highs.set_integer(c"threads", 1);
        highs.set_text(c"solver", c"simplex");
        highs.set_text(c"presolve", c"off");
        // Flow rows need no scaling, and steepest edge pays on them at every size.
        highs.set_integer(c"simplex_scale_strategy", 0);
        highs.set_integer(c"simplex_dual_edge_weight_strategy", 2);
        let clock = clock.clone();
        highs.listen(move |_| clock() <= 0.0);
        let largest = matrix.cost.iter().fold(0.0, |largest: f64, cost| largest.max(cost.abs()));
        let mut relaxation = Self {
            matrix,
            highs,
            scale: if largest > 0.0 && largest < 1.0 + ZERO { 1000.0 / largest } else { 1.0 },
            columns: Vec::new(),
            positions: vec![ABSENT; matrix.width()],
            rows: Vec::new(),
            ages: Vec::new(),
            is_strict: false,
            cuts: Rows::default(),
            cut_names: Vec::new(),
            lower: matrix.lower.clone(),
            upper: matrix.upper.clone(),
            values: matrix.lower.clone(),
            reduced_costs: matrix.cost.clone(),
            work: 0,
        };
        // A column that is left out stands at zero, which not every column may.
        let bounded_away = (0..matrix.width()).filter(|&column| matrix.lower[column] != 0.0);
        relaxation.add_columns(columns.iter().copied().chain(bounded_away))?;
        let eager = (0..matrix.rows.len()).filter(|&row| matrix.rows.get(row).sense != Sense::Lazy);
        relaxation.add_rows(eager.map(RowId::Own).collect())?;
        let perturbation = if relaxation.is_large() { 30.0 } else { 0.0 };
        relaxation.highs.set_number(c"dual_simplex_cost_perturbation_multiplier", perturbation);
        Ok(relaxation)
    }

    /// A large LP stalls among its ties and its nodes are dear, so perturbing costs and probing branches pay.
    /// On a small one they take longer than they save.
    pub fn is_large(&self) -> bool {
        self.rows.len() > 1200
    }

    /// A strict LP keeps its rows and bounds a hundred times more closely. Returns whether this was a change.
    pub fn set_strict(&mut self, is_strict: bool) -> bool {
        let is_change = std::mem::replace(&mut self.is_strict, is_strict) != is_strict;
        if is_change {
            self.highs.set_number(c"primal_feasibility_tolerance", if is_strict { 1e-9 } else { 1e-7 });
        }
        is_change
    }

    fn has(&self, column: usize) -> bool {
        self.positions[column] != ABSENT
    }

    fn row(&self, id: RowId) -> Row<'_> {
        match id {
            RowId::Own(row) => self.matrix.rows.get(row),
            RowId::Cut(cut) => self.cuts.get(cut),
        }
    }

    fn add_columns(&mut self, columns: impl IntoIterator<Item = usize>) -> Result<(), SolverError> {
        let first = self.columns.len();
        for column in columns {
            if !self.has(column) {
                self.positions[column] = self.columns.len() as u32;
                self.columns.push(column);
            }
        }
        let new = &self.columns[first..];
        if new.is_empty() {
            return Ok(());
        }
        let entries = Packed::new(self.rows.iter().map(|&id| self.lp_terms(id, first))).transposed(new.len());
        let pick = |from: &[f64], scale: f64| new.iter().map(|&column| from[column] * scale).collect::<Vec<_>>();
        self.highs.add_columns(
            &pick(&self.matrix.cost, self.scale),
            &pick(&self.lower, 1.0),
            &pick(&self.upper, 1.0),
            &entries,
        )
    }

    /// A row's terms in the LP columns from `first` on, counted from there.
    fn lp_terms(&self, id: RowId, first: usize) -> impl Iterator<Item = (usize, f64)> {
        let present = self.row(id).terms().filter(|&(column, _)| self.has(column));
        present
            .filter_map(move |(column, factor)| Some(((self.positions[column] as usize).checked_sub(first)?, factor)))
    }

    fn add_rows(&mut self, ids: Vec<RowId>) -> Result<(), SolverError> {
        let (floors, limits): (Vec<f64>, Vec<f64>) =
            ids.iter().map(|&id| (self.row(id).floor(), self.row(id).limit)).unzip();
        let entries = Packed::new(ids.iter().map(|&id| self.lp_terms(id, 0)));
        self.rows.extend(ids);
        self.ages.resize(self.rows.len(), 0);
        self.highs.add_rows(&floors, &limits, &entries)
    }

    pub fn add_cuts(&mut self, cuts: Vec<Cut>) -> Result<(), SolverError> {
        let mut ids = Vec::new();
        for cut in cuts {
            let known = self.cut_names.iter().position(|&name| name == cut.name);
            ids.push(RowId::Cut(known.unwrap_or(self.cut_names.len())));
            if known.is_none() {
                self.cut_names.push(cut.name);
                self.cuts.push(cut.terms, Sense::AtMost, 0.0);
            }
        }
        ids.retain(|id| !self.rows.contains(id));
        self.add_rows(ids)
    }

    /// Starts from the basis of an LP with the same columns and rows.
    pub fn copy_basis(&mut self, other: &Relaxation) {
        let (columns, rows) = other.highs.basis();
        self.highs.set_basis(&columns, &rows);
    }

    /// Adds the lazy rows that the values break, with their columns. Returns whether there were any.
    pub fn add_broken_lazy_rows(&mut self) -> Result<bool, SolverError> {
        let matrix = self.matrix;
        let is_broken = |&row: &usize| {
            let lazy = matrix.rows.get(row);
            lazy.sense == Sense::Lazy && lazy.excess(&self.values) > 1e-7 && !self.rows.contains(&RowId::Own(row))
        };
        let broken: Vec<usize> = (0..matrix.rows.len()).filter(is_broken).collect();
        self.add_columns(broken.iter().flat_map(|&row| matrix.rows.get(row).terms()).map(|(column, _)| column))?;
        self.add_rows(broken.iter().copied().map(RowId::Own).collect())?;
        Ok(!broken.is_empty())
    }

    /// Takes out the cuts and lazy rows that have been slack for `age` solves, once there are enough to be worth it.
    pub fn drop_idle_rows(&mut self, age: u32) {
        let is_idle = |row: usize| {
            let id = self.rows[row];
            self.ages[row] >= age && (matches!(id, RowId::Cut(_)) || self.row(id).sense == Sense::Lazy)
        };
        if (0..self.rows.len()).filter(|&row| is_idle(row)).count() < 30 {
            return;
        }
        let status = self.highs.basis().1;
        let doomed: Vec<bool> = (0..self.rows.len()).map(|row| is_idle(row) && status[row] == BASIC).collect();
        self.highs.delete_rows(&doomed);
        let kept = (0..doomed.len()).filter(|&row| !doomed[row]);
        (self.rows, self.ages) = kept.map(|row| (self.rows[row], self.ages[row])).unzip();
    }

    /// Takes out the columns that `is_ruled_out` keeps at zero for good, once there are enough to be worth it.
    pub fn drop_columns(&mut self, is_ruled_out: impl Fn(usize) -> bool) {
        let is_dead = |column: usize| is_ruled_out(column) && self.upper[column] == 0.0;
        if self.columns.iter().filter(|&&column| is_dead(column)).count() * 6 < self.columns.len() {
            return;
        }
        let doomed: Vec<bool> = self
            .columns
            .iter()
            .zip(self.highs.basis().0)
            .map(|(&column, status)| is_dead(column) && status != BASIC)
            .collect();
        self.highs.delete_columns(&doomed);
        for (column, is_doomed) in std::mem::take(&mut self.columns).into_iter().zip(doomed) {
            (self.positions[column], self.values[column]) =
                if is_doomed { (ABSENT, 0.0) } else { (self.columns.len() as u32, self.values[column]) };
            self.columns.extend((!is_doomed).then_some(column));
        }
    }

    pub fn set_bounds(&mut self, bounds: impl IntoIterator<Item = (usize, f64, f64)>) -> Result<(), SolverError> {
        let mut changed = Vec::new();
        for (column, lower, upper) in bounds {
            if (self.lower[column], self.upper[column]) != (lower, upper) {
                (self.lower[column], self.upper[column]) = (lower, upper);
                changed.push(column);
            }
        }
        let needed: Vec<usize> = changed.iter().copied().filter(|&column| self.lower[column] != 0.0).collect();
        self.add_columns(needed)?;
        let mut places: Vec<i32> =
            changed.iter().filter(|&&column| self.has(column)).map(|&column| self.positions[column] as i32).collect();
        places.sort_unstable();
        places.dedup();
        let pick = |from: &[f64]| places.iter().map(|&place| from[self.columns[place as usize]]).collect::<Vec<_>>();
        if places.is_empty() { Ok(()) } else { self.highs.set_bounds(&places, &pick(&self.lower), &pick(&self.upper)) }
    }

    /// Runs the simplex, which may give up once the cost passes `cutoff`.
    pub fn run(&mut self, cutoff: f64, iterations: Option<usize>) -> Result<Status, SolverError> {
        if self.columns.is_empty() {
            let broken = self.rows.iter().any(|&id| self.row(id).excess(&self.values) > ZERO);
            return Ok(if broken { Status::Infeasible } else { Status::Optimal });
        }
        self.highs.set_number(c"objective_bound", (cutoff - self.matrix.offset) * self.scale);
        self.highs.set_integer(c"simplex_iteration_limit", iterations.map_or(i32::MAX, |limit| limit as i32));
        let mut status = self.highs.run();
        if matches!(status, Status::Failed(_)) {
            // Numerical trouble belongs to a basis, so a fresh start mostly cures it.
            self.highs.forget_basis();
            status = self.highs.run();
        }
        self.work += self.highs.iterations() + 20;
        match status {
            Status::Failed(code) => Err(SolverError::Failed(format!("HiGHS failed on an LP with model status {code}"))),
            status => Ok(status),
        }
    }

    /// The cost that HiGHS reports for the last run: an estimate, not a bound.
    pub fn estimate(&self) -> f64 {
        self.highs.objective() / self.scale + self.matrix.offset
    }

    /// Takes the values and reduced costs of the last run, and returns the Lagrangian bound of its duals.
    pub fn read(&mut self) -> f64 {
        let (values, duals) = self.highs.solution();
        for (&column, value) in self.columns.iter().zip(values) {
            self.values[column] = value.clamp(self.lower[column], self.upper[column]);
        }
        self.ages.iter_mut().zip(&duals).for_each(|(age, &dual)| *age = if dual == 0.0 { *age + 1 } else { 0 });
        let mut reduced_costs = std::mem::take(&mut self.reduced_costs);
        let duals = self.rows.iter().zip(duals).map(|(&id, dual)| (self.row(id), dual / self.scale));
        let bound = self.matrix.lagrangian_bound(duals, &self.lower, &self.upper, &mut reduced_costs);
        self.reduced_costs = reduced_costs;
        bound
    }

    pub fn support(&self) -> Vec<(usize, f64)> {
        self.columns
            .iter()
            .map(|&column| (column, self.values[column]))
            .filter(|(_, value)| value.abs() > ZERO)
            .collect()
    }
}
