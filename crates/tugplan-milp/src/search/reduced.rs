//! What is left of a model once reduced costs have ruled columns out.

use super::{Cut, Guide, Role, Root, Split, Support};
use crate::matrix::{Matrix, Row, Sense};

/// A dual past this would bring its rounding error into the costs.
const PRICEABLE: f64 = 1e5;

pub(super) struct Reduced {
    pub matrix: Matrix,
    /// The size of the largest cost that the model gave a column here.
    pub largest_cost: f64,
    /// The model's column behind each column here.
    pub origins: Vec<usize>,
    positions: Vec<Option<u32>>,
    /// `None` for a continuous column.
    pub roles: Vec<Option<Role>>,
    /// For each integer column that may be zero, a bound on the solutions in which it is not.
    pub bounds_with: Vec<f64>,
    pub splits: Vec<Split>,
    /// For each split and then each column, its number among the model's splits and columns.
    pub identities: Vec<usize>,
    /// For each column, the splits that it is in, and on which side.
    pub memberships: Vec<Vec<(usize, usize)>>,
}

impl Reduced {
    /// Keeps every solution that costs less than `ceiling`.
    pub fn new(root: &Root, guide: &dyn Guide, splits: &[Split], bounds_with: &[f64], ceiling: f64) -> Self {
        let full = &root.model.matrix;
        let bound_with = |column: usize| {
            if full.integer[column] && full.lower[column] == 0.0 { bounds_with[column] } else { f64::NEG_INFINITY }
        };
        let mut alive: Vec<bool> = (0..full.width()).map(|column| bound_with(column) < ceiling).collect();
        while full.rows.iter().filter(|&row| force_zeros(row, full, &mut alive)).count() > 0 {}
        let origins: Vec<usize> = (0..full.width()).filter(|&column| alive[column]).collect();
        let mut positions = vec![None; full.width()];
        origins.iter().zip(0..).for_each(|(&column, position)| positions[column] = Some(position));
        let pick = |from: &[f64]| origins.iter().map(|&column| from[column]).collect();
        let mut reduced = Self {
            matrix: Matrix {
                cost: pick(&full.cost),
                offset: full.offset,
                lower: pick(&full.lower),
                upper: pick(&full.upper),
                integer: origins.iter().map(|&column| full.integer[column]).collect(),
                rows: Default::default(),
            },
            largest_cost: origins.iter().map(|&column| full.cost[column].abs()).fold(0.0, f64::max),
            roles: origins.iter().map(|&column| full.integer[column].then(|| guide.role(column))).collect(),
            bounds_with: origins.iter().copied().map(bound_with).collect(),
            splits: Vec::new(),
            identities: Vec::new(),
            memberships: vec![Vec::new(); origins.len()],
            origins,
            positions,
        };
        full.rows.iter().for_each(|row| reduced.keep_row(row));
        root.equations().filter(|(_, dual)| dual.abs() < PRICEABLE).for_each(|(row, dual)| reduced.price_in(row, dual));
        reduced.keep_splits(splits);
        reduced.identities.extend(reduced.origins.iter().map(|column| splits.len() + column));
        reduced
    }

    fn position(&self, column: usize) -> Option<usize> {
        self.positions[column].map(|position| position as usize)
    }

    fn own_terms(&self, terms: impl Iterator<Item = (usize, f64)>) -> Vec<(usize, f64)> {
        terms.filter_map(|(column, factor)| Some((self.position(column)?, factor))).collect()
    }

    /// Keeps a row unless the columns' bounds already imply it.
    fn keep_row(&mut self, row: Row) {
        let terms = self.own_terms(row.terms());
        let extreme = |&(column, factor): &(usize, f64)| {
            factor * if factor > 0.0 { self.matrix.upper[column] } else { self.matrix.lower[column] }
        };
        let implied = match row.sense {
            Sense::Equal => terms.is_empty() && row.limit == 0.0,
            Sense::AtMost | Sense::Lazy => terms.iter().map(extreme).sum::<f64>() <= row.limit,
        };
        if !implied {
            self.matrix.rows.push(terms, row.sense, row.limit);
        }
    }

    /// Subtracting a multiple of an equation from the objective changes no solution's cost. With the root's duals as
    /// the multiples, the dual simplex sets out from near its goal.
    fn price_in(&mut self, equation: Row, dual: f64) {
        self.matrix.offset += dual * equation.limit;
        for (column, factor) in self.own_terms(equation.terms()) {
            self.matrix.cost[column] -= dual * factor;
        }
    }

    fn keep_splits(&mut self, splits: &[Split]) {
        let own_side = |side: &Vec<usize>| side.iter().filter_map(|&column| self.position(column)).collect::<Vec<_>>();
        let mut kept: Vec<(Split, usize)> =
            splits.iter().map(|split| split.each_ref().map(own_side)).zip(0..).collect();
        kept.retain(|(split, _)| split.iter().all(|side| !side.is_empty()));
        kept.sort_by(|(a, _), (b, _)| {
            a.iter().min().cmp(&b.iter().min()).then_with(|| a.iter().max().cmp(&b.iter().max()))
        });
        kept.dedup_by(|(a, _), (b, _)| a == b || (a[0] == b[1] && a[1] == b[0]));
        (self.splits, self.identities) = kept.into_iter().unzip();
        for (index, split) in self.splits.iter().enumerate() {
            (0..2).for_each(|side| split[side].iter().for_each(|&column| self.memberships[column].push((index, side))));
        }
    }

    pub fn own_cuts(&self, cuts: Vec<Cut>) -> Vec<Cut> {
        cuts.into_iter().map(|cut| Cut { terms: self.own_terms(cut.terms.into_iter()), name: cut.name }).collect()
    }

    /// A solution here in the model's columns.
    pub fn in_model(&self, support: &Support) -> Vec<(usize, f64)> {
        support.iter().map(|&(column, value)| (self.origins[column], value)).collect()
    }
}

/// Terms of one sign that must sum to zero are each zero. Returns whether that ruled out a column.
fn force_zeros(row: Row, matrix: &Matrix, alive: &mut [bool]) -> bool {
    let all = |sign: f64| {
        row.terms().all(|(column, factor)| !alive[column] || (sign * factor > 0.0 && matrix.lower[column] == 0.0))
    };
    let forced = row.limit == 0.0 && (all(1.0) || (row.sense == Sense::Equal && all(-1.0)));
    forced && row.terms().fold(false, |changed, (column, _)| std::mem::replace(&mut alive[column], false) || changed)
}
