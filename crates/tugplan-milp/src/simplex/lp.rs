//! An LP as the simplex takes it: equations, with a slack for each after the columns, and every variable in a box.

/// Sparse rows or columns, one after another.
#[derive(Debug, Clone, Default)]
pub(crate) struct Vectors {
    ends: Vec<u32>,
    indices: Vec<u32>,
    values: Vec<f64>,
}

impl Vectors {
    fn clear(&mut self) {
        self.ends.clear();
        self.indices.clear();
        self.values.clear();
    }

    #[inline]
    pub fn get(&self, vector: usize) -> (&[u32], &[f64]) {
        let start = vector.checked_sub(1).map_or(0, |before| self.ends[before] as usize);
        let span = start..self.ends[vector] as usize;
        (&self.indices[span.clone()], &self.values[span])
    }

    #[inline]
    pub fn entries(&self, vector: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let (indices, values) = self.get(vector);
        indices.iter().zip(values).map(|(&index, &value)| (index as usize, value))
    }

    pub fn size(&self) -> usize {
        self.indices.len()
    }
}

/// Filled in order: the columns, the rows, and then [`Self::finish`].
#[derive(Debug, Clone, Default)]
pub(crate) struct Lp {
    /// By variable.
    pub costs: Vec<f64>,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
    /// By row.
    pub limits: Vec<f64>,
    /// Without the slacks.
    pub rows: Vectors,
    /// With them.
    pub columns: Vectors,
}

impl Lp {
    pub fn clear(&mut self) {
        self.costs.clear();
        self.lower.clear();
        self.upper.clear();
        self.limits.clear();
        self.rows.clear();
        self.columns.clear();
    }

    pub fn height(&self) -> usize {
        self.limits.len()
    }

    /// The variables that are no slacks.
    pub fn width(&self) -> usize {
        self.costs.len() - self.height()
    }

    pub fn add_column(&mut self, cost: f64, lower: f64, upper: f64) {
        self.costs.push(cost);
        self.lower.push(lower);
        self.upper.push(upper);
    }

    /// Adds to the row that is being written.
    #[inline]
    pub fn add_term(&mut self, column: u32, factor: f64) {
        self.rows.indices.push(column);
        self.rows.values.push(factor);
    }

    /// Ends a row, whose terms fall short of `limit` by at most `most_slack`.
    pub fn end_row(&mut self, limit: f64, most_slack: f64) {
        self.rows.ends.push(self.rows.indices.len() as u32);
        self.limits.push(limit);
        self.add_column(0.0, 0.0, most_slack);
    }

    pub fn discard_row(&mut self) {
        let size = self.rows.ends.last().map_or(0, |&end| end as usize);
        self.rows.indices.truncate(size);
        self.rows.values.truncate(size);
    }

    pub fn finish(&mut self) {
        let (width, height) = (self.width(), self.height());
        let Self { rows, columns, .. } = self;
        // Each column's end starts out as its start, and moves up as the column fills.
        columns.ends.resize(width + 1, 0);
        for &column in &rows.indices {
            columns.ends[column as usize + 1] += 1;
        }
        for column in 0..width {
            columns.ends[column + 1] += columns.ends[column];
        }
        columns.ends.pop();
        columns.indices.resize(rows.size(), 0);
        columns.values.resize(rows.size(), 0.0);
        for row in 0..height {
            for (column, value) in rows.entries(row) {
                let place = columns.ends[column] as usize;
                columns.indices[place] = row as u32;
                columns.values[place] = value;
                columns.ends[column] += 1;
            }
        }
        for row in 0..height {
            columns.indices.push(row as u32);
            columns.values.push(1.0);
            columns.ends.push(columns.indices.len() as u32);
        }
    }
}
