//! A node's basis, kept for the child that waits: any lane may take that child up, with other columns and rows by then.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Relaxation, RowId};
use crate::SolverError;
use crate::highs::ffi::{AT_LOWER, BASIC};
use crate::search::Cut;

enum SavedRow {
    Own(usize),
    Cut(Arc<Cut>),
}

/// HiGHS's statuses, in few bytes, as a search holds thousands of these.
pub(in crate::search) struct Basis {
    /// The columns that are not at their lower bound.
    columns: Vec<(u32, i8)>,
    /// The rows that are not basic.
    rows: Vec<(SavedRow, i8)>,
}

impl Relaxation<'_> {
    pub fn basis(&self) -> Basis {
        let (columns, rows) = self.highs.basis();
        let saved = |id: RowId| match id {
            RowId::Own(row) => SavedRow::Own(row),
            RowId::Cut(cut) => SavedRow::Cut(self.shared_cuts[cut].clone()),
        };
        let columns = self.columns.iter().zip(columns).filter(|&(_, status)| status != AT_LOWER);
        let rows = self.rows.iter().zip(rows).filter(|&(_, status)| status != BASIC);
        Basis {
            columns: columns.map(|(&column, status)| (column as u32, status as i8)).collect(),
            rows: rows.map(|(&id, status)| (saved(id), status as i8)).collect(),
        }
    }

    /// Takes in the columns and rows that the basis needs, and starts the next run from it.
    pub fn restore(&mut self, basis: &Basis) -> Result<(), SolverError> {
        let mut tight = Vec::new();
        for (row, status) in &basis.rows {
            let id = match row {
                SavedRow::Own(row) => RowId::Own(*row),
                SavedRow::Cut(cut) => self.cut_id(cut.clone()),
            };
            tight.push((id, i32::from(*status)));
        }
        let mut statuses: FxHashMap<RowId, i32> = tight.iter().copied().collect();
        let mut rows: Vec<i32> = self.rows.iter().map(|id| statuses.remove(id).unwrap_or(BASIC)).collect();
        tight.retain(|(id, _)| statuses.contains_key(id));
        rows.extend(tight.iter().map(|&(_, status)| status));

        let basic = basis.columns.iter().filter(|&&(_, status)| i32::from(status) == BASIC);
        self.add_columns(basic.map(|&(column, _)| column as usize))?;
        self.add_whole_rows(tight.into_iter().map(|(id, _)| id).collect())?;
        let mut columns = vec![AT_LOWER; self.columns.len()];
        for &(column, status) in basis.columns.iter().filter(|&&(column, _)| self.has(column as usize)) {
            columns[self.positions[column as usize] as usize] = status.into();
        }
        self.highs.set_basis(&columns, &rows);
        Ok(())
    }

    /// Starts from the basis of an LP with the same columns and rows.
    pub fn copy_basis(&mut self, other: &Relaxation) {
        let (columns, rows) = other.highs.basis();
        self.highs.set_basis(&columns, &rows);
    }
}
