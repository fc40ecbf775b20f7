//! A first-order method for an LP: primal-dual hybrid gradient steps with Halpern's anchoring and reflection
//! (Lu and Yang, 2024) and diagonal step sizes (Pock and Chambolle, 2011).
//!
//! The simplex is slow on a large flow model, since nearly every vertex is degenerate, and its duals are extreme
//! ones. These steps are cheap, carry on from any point, and tend to central duals, which rule out far more columns.

use crate::matrix::{Packed, Row, Sense};

/// A row with one in so many of the columns, and a limit, is a budget such as a score's.
const DENSE_SHARE: usize = 40;
/// A budget's safe step allows for all its columns moving at once, while nearly all stay at zero, so its dual would
/// lag far behind. A step that is too long can spoil the duals, but never the bound that is computed from them.
const BUDGET_BOOST: f64 = 7.0;

/// Some of an LP's columns, with all of its rows.
pub(super) struct Block {
    by_row: Packed,
    by_column: Packed,
    /// Cost, lower bound, upper bound and step size.
    columns: Vec<[f64; 4]>,
    /// Limit, greatest dual and step size.
    rows: Vec<[f64; 3]>,
}

/// The values of a block's columns, and the duals of its rows.
#[derive(Debug, Clone, Default)]
pub(super) struct Point {
    pub values: Vec<f64>,
    pub duals: Vec<f64>,
}

fn dot(packed: &Packed, vector: usize, with: &[f64]) -> f64 {
    let span = packed.starts[vector] as usize..packed.starts[vector + 1] as usize;
    packed.indices[span.clone()]
        .iter()
        .zip(&packed.values[span])
        .map(|(&index, value)| value * with[index as usize])
        .sum()
}

impl Block {
    /// The columns that are left out must be able to stand at zero.
    pub fn new<'a>(
        [costs, lower, upper]: [&[f64]; 3],
        rows: impl Iterator<Item = Row<'a>> + Clone,
        chosen: &[usize],
    ) -> Self {
        let mut positions = vec![u32::MAX; costs.len()];
        chosen.iter().zip(0..).for_each(|(&column, position)| positions[column] = position);
        let positions = &positions;
        let own = |row: Row<'a>| {
            row.terms()
                .filter(|term| positions[term.0] != u32::MAX)
                .map(|(column, factor)| (positions[column] as usize, factor))
        };
        let by_row = Packed::new(rows.clone().map(own));
        let by_column = by_row.transposed(chosen.len());
        // Each row is scaled to a largest coefficient of 1 before the steps are sized.
        let scales: Vec<f64> = (0..by_row.starts.len() - 1)
            .map(|row| 1.0 / by_row.get(row).fold(1.0, |largest: f64, term| largest.max(term.1.abs())))
            .collect();
        let step = |weight: f64| 0.99 / if weight > 0.0 { weight } else { 1.0 };
        let column = |(position, &column): (usize, &usize)| {
            let weight = by_column.get(position).map(|(row, factor)| scales[row] * factor.abs()).sum();
            [costs[column], lower[column], upper[column], step(weight)]
        };
        let row = |(index, row): (usize, Row)| {
            let greatest = if row.sense == Sense::Equal { f64::INFINITY } else { 0.0 };
            let is_budget =
                row.sense != Sense::Equal && row.limit != 0.0 && by_row.get(index).count() * DENSE_SHARE > chosen.len();
            let boost = if is_budget { BUDGET_BOOST } else { 1.0 };
            [row.limit, greatest, boost * scales[index] * step(by_row.get(index).map(|term| term.1.abs()).sum())]
        };
        Self {
            columns: chosen.iter().enumerate().map(column).collect(),
            rows: rows.enumerate().map(row).collect(),
            by_row,
            by_column,
        }
    }

    /// Takes steps from an anchor. `balance` lengthens the dual steps and shortens the primal ones.
    pub fn advance(&self, anchor: &Point, balance: f64, steps: usize) -> Point {
        let (mut point, mut stepped, mut reflected) = (anchor.clone(), anchor.clone(), anchor.values.clone());
        for count in 0..steps {
            let pull = 1.0 / (count + 2) as f64;
            for (column, &[cost, lower, upper, step]) in self.columns.iter().enumerate() {
                let value = point.values[column];
                let next = (value - step / balance * (cost - dot(&self.by_column, column, &point.duals)))
                    .max(lower)
                    .min(upper);
                (stepped.values[column], reflected[column]) = (next, 2.0 * next - value);
                point.values[column] = (1.0 - pull) * reflected[column] + pull * anchor.values[column];
            }
            for (row, &[limit, greatest, step]) in self.rows.iter().enumerate() {
                let dual = point.duals[row];
                let next = (dual + step * balance * (limit - dot(&self.by_row, row, &reflected))).min(greatest);
                stepped.duals[row] = next;
                point.duals[row] = (1.0 - pull) * (2.0 * next - dual) + pull * anchor.duals[row];
            }
        }
        stepped
    }

    /// The balance at which the primal and the dual move between two points would have weighed the same.
    pub fn even_balance(&self, from: &Point, to: &Point) -> Option<f64> {
        let length = |from: &[f64], to: &[f64], step: &dyn Fn(usize) -> f64| {
            (0..from.len()).map(|index| (to[index] - from[index]).powi(2) / step(index)).sum::<f64>().sqrt()
        };
        let primal = length(&from.values, &to.values, &|column| self.columns[column][3]);
        let dual = length(&from.duals, &to.duals, &|row| self.rows[row][2]);
        (primal > 1e-9 && dual > 1e-12).then(|| dual / primal)
    }

    /// The mean amount by which the values miss a row, each scaled as for the steps.
    pub fn infeasibility(&self, values: &[f64]) -> f64 {
        let missed = |(row, &[limit, greatest, _]): (usize, &[f64; 3])| {
            let excess = dot(&self.by_row, row, values) - limit;
            let largest = self.by_row.get(row).fold(1.0, |largest: f64, term| largest.max(term.1.abs()));
            (if greatest == 0.0 { excess.max(0.0) } else { excess.abs() }) / largest
        };
        self.rows.iter().enumerate().map(missed).sum::<f64>() / self.rows.len().max(1) as f64
    }
}
