//! The numbers of a model, without its names.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sense {
    AtMost,
    Equal,
    /// At most, and so seldom binding that a search may leave it out until it is broken.
    Lazy,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Row<'a> {
    pub columns: &'a [u32],
    pub coefficients: &'a [f64],
    pub sense: Sense,
    pub limit: f64,
}

impl<'a> Row<'a> {
    pub fn terms(self) -> impl Iterator<Item = (usize, f64)> + 'a {
        self.columns.iter().zip(self.coefficients).map(|(&column, &coefficient)| (column as usize, coefficient))
    }

    /// How far the values are from keeping the row; not positive when they keep it.
    pub fn excess(self, values: &[f64]) -> f64 {
        let excess = self.terms().map(|(column, coefficient)| coefficient * values[column]).sum::<f64>() - self.limit;
        if self.sense == Sense::Equal { excess.abs() } else { excess }
    }

    /// Whether the columns that are not yet zero have terms of one sign that must sum to zero, so that each is zero.
    #[inline]
    pub fn forces_zeros(self, is_zero: impl Fn(usize) -> bool, lower: &[f64]) -> bool {
        let all = |sign: f64| {
            self.terms().all(|(column, factor)| lower[column] == 0.0 && (sign * factor > 0.0 || is_zero(column)))
        };
        self.limit == 0.0 && (all(1.0) || (self.sense == Sense::Equal && all(-1.0)))
    }

    pub fn floor(self) -> f64 {
        if self.sense == Sense::Equal { self.limit } else { f64::NEG_INFINITY }
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Rows {
    ends: Vec<usize>,
    columns: Vec<u32>,
    coefficients: Vec<f64>,
    limits: Vec<(Sense, f64)>,
}

impl Rows {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, sense: Sense, limit: f64) {
        for (column, coefficient) in terms {
            self.columns.push(column as u32);
            self.coefficients.push(coefficient);
        }
        self.ends.push(self.columns.len());
        self.limits.push((sense, limit));
    }

    pub fn get(&self, row: usize) -> Row<'_> {
        let span = if row == 0 { 0 } else { self.ends[row - 1] }..self.ends[row];
        let (sense, limit) = self.limits[row];
        Row { columns: &self.columns[span.clone()], coefficients: &self.coefficients[span], sense, limit }
    }

    pub fn iter(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }
}

/// Rows or columns in the compressed form that C solvers take.
#[derive(Debug, Clone, Default)]
pub(crate) struct Packed {
    /// Where each begins, and last where they all end.
    pub starts: Vec<i32>,
    pub indices: Vec<i32>,
    pub values: Vec<f64>,
}

impl Packed {
    pub fn new<T: IntoIterator<Item = (usize, f64)>>(vectors: impl IntoIterator<Item = T>) -> Self {
        let mut packed = Self { starts: vec![0], ..Self::default() };
        for vector in vectors {
            for (index, value) in vector {
                packed.indices.push(index as i32);
                packed.values.push(value);
            }
            packed.starts.push(packed.indices.len() as i32);
        }
        packed
    }

    /// The same entries the other way round, as `count` vectors.
    pub fn transposed(&self, count: usize) -> Self {
        let mut starts = vec![0; count + 1];
        for &index in &self.indices {
            starts[index as usize + 1] += 1;
        }
        for index in 0..count {
            starts[index + 1] += starts[index];
        }
        let mut next = starts.clone();
        let (mut indices, mut values) = (vec![0; self.indices.len()], vec![0.0; self.indices.len()]);
        for vector in 0..self.starts.len() - 1 {
            for (index, value) in self.get(vector) {
                (indices[next[index] as usize], values[next[index] as usize]) = (vector as i32, value);
                next[index] += 1;
            }
        }
        Self { starts, indices, values }
    }

    pub fn get(&self, vector: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let span = self.starts[vector] as usize..self.starts[vector + 1] as usize;
        span.map(|entry| (self.indices[entry] as usize, self.values[entry]))
    }
}

const HUGE_DUAL: f64 = 1e8;
/// The rounding error of a bound, as a share of the sizes of its terms.
const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// A ray whose largest entry is 1 must show a miss of more than this.
const LEAST_REFUTATION: f64 = 1e-12;

/// The Lagrangian bound, less its own rounding error. `costs` become the reduced costs.
fn dual_bound<'a>(
    offset: f64,
    duals: impl Iterator<Item = (Row<'a>, f64)>,
    lower: &[f64],
    upper: &[f64],
    costs: &mut [f64],
) -> f64 {
    let mut bound = offset;
    let mut size = offset.abs();
    let mut largest_dual = 0.0_f64;
    for (row, dual) in duals.filter(|&(row, dual)| dual < 0.0 || (dual > 0.0 && row.sense == Sense::Equal)) {
        bound += dual * row.limit;
        size += dual.abs() * (1.0 + row.limit.abs());
        largest_dual = largest_dual.max(dual.abs());
        for (column, factor) in row.terms() {
            costs[column] -= dual * factor;
        }
    }
    for (cost, (lower, upper)) in costs.iter().zip(lower.iter().zip(upper)) {
        let least = cost * if *cost < 0.0 { upper } else { lower };
        bound += least;
        size += least.abs();
    }
    // Duals grow without end on an LP that has no solution, and so does the rounding error of their sums.
    let runaway = if largest_dual > HUGE_DUAL { 1e-9 * largest_dual } else { 0.0 };
    bound - ROUNDING * size - runaway
}

/// A minimisation.
#[derive(Debug, Clone, Default)]
pub(crate) struct Matrix {
    pub cost: Vec<f64>,
    pub offset: f64,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
    pub integer: Vec<bool>,
    pub rows: Rows,
}

impl Matrix {
    pub fn width(&self) -> usize {
        self.cost.len()
    }

    pub fn by_row(&self) -> Packed {
        Packed::new(self.rows.iter().map(Row::terms))
    }

    /// A bound on the cost within the given column bounds, which holds for any duals of any valid rows.
    /// Leaves each column's reduced cost in `reduced_costs`.
    pub fn lagrangian_bound<'a>(
        &self,
        duals: impl Iterator<Item = (Row<'a>, f64)>,
        lower: &[f64],
        upper: &[f64],
        reduced_costs: &mut Vec<f64>,
    ) -> f64 {
        reduced_costs.clone_from(&self.cost);
        dual_bound(self.offset, duals, lower, upper, reduced_costs)
    }

    /// Whether multiples of some rows add up to one that no values within the bounds keep (Farkas's lemma).
    pub fn is_refuted_by<'a>(&self, ray: impl Iterator<Item = (Row<'a>, f64)>, lower: &[f64], upper: &[f64]) -> bool {
        dual_bound(0.0, ray, lower, upper, &mut vec![0.0; self.width()]) > LEAST_REFUTATION
    }

    pub fn with_costs_times(&self, scale: f64) -> Self {
        Self { cost: self.cost.iter().map(|cost| cost * scale).collect(), offset: self.offset * scale, ..self.clone() }
    }

    /// A cost above that of any values within the columns' bounds.
    pub fn unreachable_cost(&self) -> f64 {
        let ends = self.cost.iter().zip(self.lower.iter().zip(&self.upper));
        let greatest = self.offset + ends.map(|(cost, (lower, upper))| (cost * lower).max(cost * upper)).sum::<f64>();
        greatest + 0.01 + 1e-6 * greatest.abs()
    }

    pub fn objective(&self, values: &[f64]) -> f64 {
        self.offset + self.cost.iter().zip(values).map(|(cost, value)| cost * value).sum::<f64>()
    }
}
