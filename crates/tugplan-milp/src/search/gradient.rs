//! A first-order method for an LP: primal-dual hybrid gradient steps with Halpern's anchoring and reflection
//! (Lu and Yang, 2024) and diagonal step sizes (Pock and Chambolle, 2011).
//!
//! The simplex is slow on a large flow model, since nearly every vertex is degenerate, and its duals are extreme
//! ones. These steps are cheap, carry on from any point, and tend to central duals, which rule out far more columns.

use super::sliced::Sliced;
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

/// The primal or the dual side, as moves from an anchor.
#[derive(Default)]
struct Moves {
    first_slopes: Vec<f32>,
    steps: Vec<f32>,
    least: Vec<f32>,
    most: Vec<f32>,
    /// Where the last step led.
    stepped: Vec<f32>,
}

impl Moves {
    fn push(&mut self, slope: f64, step: f64, least: f64, most: f64) {
        self.first_slopes.push(slope as f32);
        self.steps.push(step as f32);
        self.least.push(least as f32);
        self.most.push(most as f32);
        self.stepped.push(0.0);
    }

    /// Steps from `point` along the slope that the other side gives, reflects it there, and draws it to the anchor.
    fn step(&mut self, matrix: &Sliced, other: &[f32], kept: f32, point: &mut [f32], reflected: &mut [f32]) {
        self.stepped.copy_from_slice(&self.first_slopes);
        matrix.subtract_products(other, &mut self.stepped);
        let bounds = self.least.iter().zip(&self.most);
        let own = self.stepped.iter_mut().zip(&self.steps).zip(bounds);
        for (((stepped, step), (&least, &most)), (point, reflected)) in own.zip(point.iter_mut().zip(reflected)) {
            // Plain comparisons keep the loop vectorised.
            let free = *point + step * *stepped;
            let above = if free > least { free } else { least };
            *stepped = if above < most { above } else { most };
            *reflected = 2.0 * *stepped - *point;
            *point = kept * *reflected;
        }
    }

    /// What a move in some unit has made of a value. One that has reached a bound lies exactly on it.
    fn end(&self, index: usize, anchor: f64, unit: f64, lower: f64, upper: f64) -> f64 {
        match self.stepped[index] {
            moved if !moved.is_finite() => anchor,
            moved if moved == self.least[index] => lower,
            moved if moved == self.most[index] => upper,
            moved => (anchor + unit * f64::from(moved)).max(lower).min(upper),
        }
    }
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
    ///
    /// Only the moves from the anchor are reckoned, so single precision loses nothing as they shrink.
    pub fn advance(&self, anchor: &Point, balance: f64, steps: usize) -> Point {
        let mut primal = Moves::default();
        for (column, &[cost, lower, upper, step]) in self.columns.iter().enumerate() {
            let (value, reduced_cost) = (anchor.values[column], cost - dot(&self.by_column, column, &anchor.duals));
            primal.push(reduced_cost / balance, -step, lower - value, upper - value);
        }
        let mut dual = Moves::default();
        for (row, &[limit, greatest, step]) in self.rows.iter().enumerate() {
            let slack = limit - dot(&self.by_row, row, &anchor.values);
            dual.push(slack, step, f64::NEG_INFINITY, (greatest - anchor.duals[row]) / balance);
        }
        let (by_column, by_row) = (Sliced::new(&self.by_column), Sliced::new(&self.by_row));
        let [mut values, mut reflected] = [(); 2].map(|()| Sliced::operand(self.columns.len()));
        let [mut duals, mut reflected_duals] = [(); 2].map(|()| Sliced::operand(self.rows.len()));
        for count in 0..steps {
            let kept = 1.0 - 1.0 / (count + 2) as f32;
            primal.step(&by_column, &duals, kept, &mut values, &mut reflected);
            dual.step(&by_row, &reflected, kept, &mut duals, &mut reflected_duals);
        }
        let value = |(column, &[_, lower, upper, _]): (usize, &[f64; 4])| {
            primal.end(column, anchor.values[column], 1.0, lower, upper)
        };
        let dual = |(row, &[_, greatest, _]): (usize, &[f64; 3])| {
            dual.end(row, anchor.duals[row], balance, f64::NEG_INFINITY, greatest)
        };
        Point {
            values: self.columns.iter().enumerate().map(value).collect(),
            duals: self.rows.iter().enumerate().map(dual).collect(),
        }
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
