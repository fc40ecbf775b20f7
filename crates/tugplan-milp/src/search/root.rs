//! The LP of a whole model, solved on a few of its columns with the others priced in.

use rustc_hash::{FxHashMap, FxHashSet};

use super::relaxation::{Relaxation, RowId};
use super::{Cut, Guide};
use crate::highs::ffi::{AT_LOWER, AT_UPPER, BASIC, Status};
use crate::{Clock, Model, Name, SolverError};

/// A solved LP by name, to start that of a similar model from.
#[derive(Debug, Clone, Default)]
pub struct WarmStart {
    columns: FxHashMap<Name, i32>,
    tight_rows: FxHashSet<Name>,
    /// The cuts that were binding.
    pub cuts: Vec<Name>,
}

impl WarmStart {
    pub fn is_empty(&self) -> bool {
        self.columns.is_empty()
    }
}

pub struct Root<'m> {
    pub(super) model: &'m Model,
    pub(super) lp: Relaxation<'m>,
    clock: Clock,
    /// The bound that the present reduced costs add to.
    pub(super) dual_bound: f64,
    best_bound: f64,
}

impl<'m> Root<'m> {
    /// Starts from `columns`, `cuts`, the continuous columns that are not only in lazy rows, and whatever of `warm`
    /// this model also has.
    pub fn new(model: &'m Model, mut columns: Vec<usize>, cuts: Vec<Cut>, warm: &WarmStart, clock: &Clock) -> Result<Self, SolverError> {
        let matrix = &model.matrix;
        if !warm.is_empty() {
            columns.extend((0..matrix.width()).filter(|&column| warm.columns.contains_key(&model.column_names[column])));
        }
        columns.extend(matrix.eager_columns().filter(|&column| !matrix.integer[column]));
        let mut lp = Relaxation::new(matrix, &columns, clock)?;
        lp.add_cuts(cuts)?;
        let mut root = Self { model, lp, clock: clock.clone(), dual_bound: f64::NEG_INFINITY, best_bound: f64::NEG_INFINITY };
        if !warm.is_empty() {
            let column_status = |&column: &usize| warm.columns.get(&model.column_names[column]).copied().unwrap_or(AT_LOWER);
            let row_status = |&id: &RowId| if warm.tight_rows.contains(&root.row_name(id)) { AT_UPPER } else { BASIC };
            let columns: Vec<i32> = root.lp.columns.iter().map(column_status).collect();
            let rows: Vec<i32> = root.lp.rows.iter().map(row_status).collect();
            root.lp.highs.set_basis(&columns, &rows);
        }
        Ok(root)
    }

    fn row_name(&self, id: RowId) -> Name {
        match id {
            RowId::Own(row) => self.model.row_names[row],
            RowId::Cut(cut) => self.lp.cut_names[cut],
        }
    }

    /// Prices columns in and adds up to `cut_rounds` rounds of cuts, until the bound reaches `cutoff` or can rise no
    /// more. Returns false if the time ran out first.
    pub fn solve(&mut self, guide: &dyn Guide, mut cut_rounds: usize, cutoff: f64) -> Result<bool, SolverError> {
        while self.best_bound < cutoff {
            if (self.clock)() <= 0.0 {
                return Ok(false);
            }
            let t = std::time::Instant::now();
            let status = self.lp.run(f64::INFINITY, None)?;
            if super::tune("LOG", 0.0) > 1.0 { eprintln!("    lp {:?} {}x{} its {} {:?} obj {:.2}", status, self.lp.rows.len(), self.lp.columns.len(), self.lp.highs.iterations(), t.elapsed(), self.lp.estimate()); }
            match status {
                Status::Optimal => {}
                Status::Infeasible if self.widen()? => continue,
                Status::Infeasible => {
                    self.best_bound = f64::INFINITY;
                    break;
                }
                _ => return Ok(false),
            }
            self.dual_bound = self.lp.read();
            self.best_bound = self.best_bound.max(self.dual_bound);
            let cuts = if cut_rounds > 0 { guide.cuts(&self.lp.support()) } else { Vec::new() };
            let priced = self.price()?;
            if !priced && cuts.is_empty() {
                break;
            }
            cut_rounds = cut_rounds.saturating_sub(1);
            self.lp.add_cuts(cuts)?;
        }
        Ok(true)
    }

    /// The columns that the LP lacks, the most promising first, up to `count` of them and below `ceiling`.
    fn cheapest_absent(&self, count: usize, ceiling: f64) -> Vec<usize> {
        let costs = &self.lp.reduced_costs;
        let mut absent: Vec<usize> = (0..costs.len()).filter(|&column| !self.lp.has(column) && costs[column] < ceiling).collect();
        if absent.len() > count {
            absent.select_nth_unstable_by(count, |&a, &b| costs[a].total_cmp(&costs[b]).then(a.cmp(&b)));
            absent.truncate(count);
        }
        absent
    }

    fn price(&mut self) -> Result<bool, SolverError> {
        let gainful = self.cheapest_absent((self.lp.rows.len() as f64 * super::tune("PRICE", 1.0)) as usize + 200, -self.lp.cost_noise());
        self.lp.add_columns(gainful.iter().copied())?;
        Ok(!gainful.is_empty())
    }

    /// Too few columns can make a feasible model look infeasible, so this doubles them while there are more.
    fn widen(&mut self) -> Result<bool, SolverError> {
        let more = self.cheapest_absent(self.lp.columns.len() + 200, f64::INFINITY);
        self.lp.add_columns(more.iter().copied())?;
        Ok(!more.is_empty())
    }

    /// No solution of the model costs less; infinite when it has none.
    pub fn bound(&self) -> f64 {
        self.best_bound
    }

    pub fn support(&self) -> Vec<(usize, f64)> {
        self.lp.support()
    }

    /// No solution in which this integer column is above zero costs less.
    pub fn bound_with(&self, column: usize) -> f64 {
        self.dual_bound + self.lp.reduced_costs[column].max(0.0)
    }

    /// The basis, and the columns that came nearest to entering it.
    pub fn warm_start(&self) -> WarmStart {
        let (columns, rows) = self.lp.highs.basis();
        let mut ranked: Vec<(usize, i32)> = self.lp.columns.iter().copied().zip(columns).collect();
        let rank = |&(column, status): &(usize, i32)| if status == AT_LOWER { self.lp.reduced_costs[column] } else { f64::MIN };
        ranked.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
        ranked.truncate((super::tune("KEEP", 3.0) * rows.len() as f64) as usize + 500);
        let tight = || self.lp.rows.iter().zip(&rows).filter(|(_, status)| **status != BASIC).map(|(&id, _)| id);
        WarmStart {
            columns: ranked.into_iter().map(|(column, status)| (self.model.column_names[column], status)).collect(),
            tight_rows: tight().map(|id| self.row_name(id)).collect(),
            cuts: tight().filter(|id| matches!(id, RowId::Cut(_))).map(|id| self.row_name(id)).collect(),
        }
    }
}
