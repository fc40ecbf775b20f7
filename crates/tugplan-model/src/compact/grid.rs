use tugplan_core::TIME_NOISE;

/// A task's window, cut into buckets. The flow acts as if a task began at its bucket's first minute, which is never
/// later than the truth, so any grid keeps every plan.
#[derive(Debug, Clone)]
pub struct Grid {
    /// Each bucket's first minute, rising.
    pub begins: Vec<f64>,
    /// Numbers that stay with a bucket when others are added, so that names carry over between models.
    pub labels: Vec<usize>,
}

impl Grid {
    pub fn new(earliest: f64, latest: f64, thresholds: &[f64]) -> Self {
        let inner = thresholds
            .iter()
            .copied()
            .zip(1..)
            .filter(|&(minute, _)| minute > earliest && minute <= latest + TIME_NOISE);
        let mut buckets: Vec<(f64, usize)> = [(earliest, 0)].into_iter().chain(inner).collect();
        buckets.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (begins, labels) = buckets.into_iter().unzip();
        Self { begins, labels }
    }

    pub fn count(&self) -> usize {
        self.begins.len()
    }

    /// The bucket of a minute; the first one for a minute before the window.
    pub fn bucket(&self, minute: f64) -> usize {
        self.begins.partition_point(|&begin| begin <= minute + TIME_NOISE / 100.0).saturating_sub(1)
    }

    /// The minutes from the window's opening to a bucket.
    pub fn offset(&self, bucket: usize) -> f64 {
        self.begins[bucket] - self.begins[0]
    }
}
