//! The fairness rule, (12) and (15).

use std::ops::RangeInclusive;

use crate::Instance;

/// How many of a day's jobs one tug may have.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fairness {
    /// The paper's N.
    pub tolerance: f64,
    /// The tugs that all tasks ask for, divided by the size of the fleet and rounded down.
    pub even_count: usize,
    /// That count as a share of the tugs asked for.
    pub even_share: f64,
}

impl Fairness {
    pub fn new(instance: &Instance, tolerance: f64) -> Self {
        Self::of_demand(instance.tasks().iter().map(|task| task.need.tugs).sum(), instance.tugs().len(), tolerance)
    }

    /// For tasks that ask for so many tugs in all, and a fleet of this size.
    pub fn of_demand(asked: usize, fleet: usize, tolerance: f64) -> Self {
        let even_count = asked.checked_div(fleet).unwrap_or(0);
        Self { tolerance, even_count, even_share: even_count as f64 / asked.max(1) as f64 }
    }

    /// The job counts allowed to each tug when the plan has `total` jobs. The range may be empty.
    pub fn allowed(&self, total: usize) -> RangeInclusive<usize> {
        if self.tolerance == 0.0 {
            return self.even_count..=total;
        }
        // The ends are included, and a product such as 0.15 * 20 falls a rounding error short of one.
        let low = ((self.even_share - self.tolerance) * total as f64 - 1e-9).ceil().max(0.0);
        let high = ((self.even_share + self.tolerance) * total as f64 + 1e-9).floor();
        low as usize..=(high as usize).min(total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_range_includes_its_ends() {
        let fairness = Fairness { tolerance: 0.15, even_count: 5, even_share: 0.25 };
        assert_eq!(fairness.allowed(20), 2..=8);
        assert_eq!(fairness.allowed(21), 3..=8);
    }

    #[test]
    fn zero_tolerance_only_sets_a_floor() {
        assert_eq!(Fairness { tolerance: 0.0, even_count: 5, even_share: 0.25 }.allowed(20), 5..=20);
    }
}
