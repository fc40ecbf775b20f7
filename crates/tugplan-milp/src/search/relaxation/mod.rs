//! The simplex on some of a matrix's columns and rows, which bounds the whole matrix.

mod basis;
mod simplex;

pub(super) use basis::Basis;

use std::hash::BuildHasher;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::reduced::Reduced;
use super::{Cut, Limits};
use crate::highs::ffi::{BASIC, Highs};
use crate::matrix::{Matrix, Packed, Row, Rows, Sense};
use crate::{Name, SolverError};

const ABSENT: u32 = u32::MAX;
/// Values below this are zero.
pub(super) const ZERO: f64 = 1e-9;
/// The most by which a large LP's costs are tilted, as a share of the largest.
const TILT: f64 = 1e-5;
/// An LP whose largest cost is outside this range is scaled to have the one below.
const ORDINARY_COSTS: std::ops::Range<f64> = 1.0 + ZERO..1e7;
const SCALED_COST: f64 = 1000.0;
/// Fewer idle rows than this are not worth taking out, nor fewer dead columns than one in so many.
const IDLE_ROWS: usize = 30;
const DEAD_COLUMNS: usize = 6;

/// A row of the matrix, or a cut found since.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum RowId {
    Own(usize),
    Cut(usize),
}

pub(super) struct Relaxation<'m> {
    matrix: &'m Matrix,
    highs: Highs,
    /// HiGHS's tolerances are absolute, so costs of an odd size are scaled for it.
    scale: f64,
    large_lp: usize,
    /// The matrix column behind each LP column.
    pub columns: Vec<usize>,
    positions: Vec<u32>,
    rows: Vec<RowId>,
    /// For each LP row, the solves since it last had a dual.
    ages: Vec<u32>,
    is_strict: bool,
    /// Breaks ties between costs. HiGHS's own perturbation is drawn anew in each run, and so unsettles each warm start.
    /// Bounds are computed from the true costs.
    tilt: f64,
    cuts: Rows,
    /// The same cuts, for saved bases to share.
    shared_cuts: IndexMap<Name, Arc<Cut>>,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
    pub values: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    /// Simplex iterations and calls so far: a measure of time that repeats.
    pub work: usize,
}

impl<'m> Relaxation<'m> {
    /// An LP with these columns and all rows but the lazy ones.
    pub fn new(reduced: &'m Reduced, columns: &[usize], limits: &Limits) -> Result<Self, SolverError> {
        let (matrix, largest) = (&reduced.matrix, reduced.largest_cost);
        let mut highs = Highs::new();
        highs.set_integer(c"threads", 1);
        simplex::set_usual_options(&mut highs);
        let clock = limits.clock.clone();
        highs.listen(move |_| clock() <= 0.0);
        let mut relaxation = Self {
            matrix,
            highs,
            scale: if largest > 0.0 && !ORDINARY_COSTS.contains(&largest) { SCALED_COST / largest } else { 1.0 },
            large_lp: limits.large_lp,
            columns: Vec::new(),
            positions: vec![ABSENT; matrix.width()],
            rows: Vec::new(),
            ages: Vec::new(),
            is_strict: false,
            tilt: 0.0,
            cuts: Rows::default(),
            shared_cuts: IndexMap::new(),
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
        if relaxation.is_large() {
            relaxation.tilt = TILT * largest;
            relaxation.load_costs();
        }
        Ok(relaxation)
    }

    /// A large LP stalls among its ties and its nodes are dear, so tilting costs, probing branches and keeping
    /// bases pay. On a small one they take longer than they save.
    pub fn is_large(&self) -> bool {
        self.rows.len() > self.large_lp
    }

    /// A strict LP keeps its rows and bounds a hundred times more closely, and has no tilt.
    /// Returns whether this was a change.
    pub fn set_strict(&mut self, is_strict: bool) -> bool {
        let is_change = std::mem::replace(&mut self.is_strict, is_strict) != is_strict;
        if is_change {
            self.highs.set_number(c"primal_feasibility_tolerance", if is_strict { 1e-9 } else { 1e-7 });
            self.load_costs();
        }
        is_change
    }

    /// The costs that HiGHS sees.
    fn lp_costs(&self, columns: &[usize]) -> Vec<f64> {
        let tilt = if self.is_strict { 0.0 } else { self.tilt };
        let cost =
            |column: usize| self.matrix.cost[column] - tilt * scatter(column) / self.matrix.upper[column].max(1.0);
        columns.iter().map(|&column| cost(column) * self.scale).collect()
    }

    fn load_costs(&mut self) {
        if self.tilt > 0.0 {
            self.highs.set_costs(&self.lp_costs(&self.columns));
        }
    }

    /// Whether it may be the tilt alone that keeps the last run's `bound` below `cutoff`.
    pub fn tilt_may_hide(&self, bound: f64, cutoff: f64) -> bool {
        bound + self.tilt * self.rows.len() as f64 > cutoff && self.matrix.objective(&self.values) >= cutoff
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
        let pick = |from: &[f64]| new.iter().map(|&column| from[column]).collect::<Vec<_>>();
        self.highs.add_columns(&self.lp_costs(new), &pick(&self.lower), &pick(&self.upper), &entries)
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

    /// Adds rows, with every column of those that are the matrix's own.
    fn add_whole_rows(&mut self, ids: Vec<RowId>) -> Result<(), SolverError> {
        let own = ids.iter().filter(|id| matches!(id, RowId::Own(_)));
        let columns: Vec<usize> = own.flat_map(|&id| self.row(id).terms()).map(|(column, _)| column).collect();
        self.add_columns(columns)?;
        self.add_rows(ids)
    }

    fn cut_id(&mut self, cut: Arc<Cut>) -> RowId {
        RowId::Cut(self.shared_cuts.get_index_of(&cut.name).unwrap_or_else(|| {
            self.cuts.push(cut.terms.iter().copied(), Sense::AtMost, 0.0);
            self.shared_cuts.insert_full(cut.name, cut).0
        }))
    }

    pub fn add_cuts(&mut self, cuts: Vec<Cut>) -> Result<(), SolverError> {
        let mut ids: Vec<RowId> = cuts.into_iter().map(|cut| self.cut_id(Arc::new(cut))).collect();
        ids.retain(|id| !self.rows.contains(id));
        self.add_rows(ids)
    }

    /// Adds the lazy rows that the values break, with their columns. Returns whether there were any.
    pub fn add_broken_lazy_rows(&mut self) -> Result<bool, SolverError> {
        let matrix = self.matrix;
        let is_broken = |&row: &usize| {
            let lazy = matrix.rows.get(row);
            lazy.sense == Sense::Lazy && lazy.excess(&self.values) > 1e-7 && !self.rows.contains(&RowId::Own(row))
        };
        let broken: Vec<RowId> = (0..matrix.rows.len()).filter(is_broken).map(RowId::Own).collect();
        let has_any = !broken.is_empty();
        self.add_whole_rows(broken)?;
        Ok(has_any)
    }

    /// Takes out the cuts and lazy rows that have been slack for `age` solves, once there are enough to be worth it.
    pub fn drop_idle_rows(&mut self, age: u32) {
        let is_idle = |row: usize| {
            let id = self.rows[row];
            self.ages[row] >= age && (matches!(id, RowId::Cut(_)) || self.row(id).sense == Sense::Lazy)
        };
        if (0..self.rows.len()).filter(|&row| is_idle(row)).count() < IDLE_ROWS {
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
        if self.columns.iter().filter(|&&column| is_dead(column)).count() * DEAD_COLUMNS < self.columns.len() {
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
            if is_doomed {
                self.positions[column] = ABSENT;
                self.values[column] = 0.0;
            } else {
                self.positions[column] = self.columns.len() as u32;
                self.columns.push(column);
            }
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
        for (age, &dual) in self.ages.iter_mut().zip(&duals) {
            *age = if dual == 0.0 { *age + 1 } else { 0 };
        }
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

/// A share in [0, 1) that looks random, and is the same in every lane and run.
fn scatter(column: usize) -> f64 {
    let hash = FxBuildHasher.hash_one(FxBuildHasher.hash_one(column) ^ column as u64);
    f64::from(hash as u32) / (f64::from(u32::MAX) + 1.0)
}
