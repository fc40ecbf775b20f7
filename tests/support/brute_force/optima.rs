//! The optima among a list of costs.

use tugplan::Parameters;

use super::judge::Costs;

/// The rounding error of a cost. Fuel's has no floor, since its rates may be of any size.
fn noise(index: usize, cost: f64) -> f64 {
    1e-10 * cost.abs() + if index == 0 { 0.0 } else { 1e-7 }
}

/// Whether two values of the cost at this index agree to the gap that counts as optimal.
pub fn same_cost(index: usize, a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(b.abs()) + if index == 0 { 0.0 } else { 1e-4 }
}

pub fn same_costs(a: Costs, b: Costs) -> bool {
    (0..3).all(|index| same_cost(index, a[index], b[index]))
}

fn is_as_good(one: Costs, other: Costs) -> bool {
    (0..3).all(|index| one[index] <= other[index] + noise(index, other[index]))
}

pub fn is_dominated(own: Costs, all: &[Costs]) -> bool {
    all.iter().any(|&other| is_as_good(other, own) && !same_costs(other, own))
}

/// Infinite where there is no plan.
pub fn least(all: &[Costs], index: usize) -> f64 {
    all.iter().map(|costs| costs[index]).fold(f64::INFINITY, f64::min)
}

pub fn payoff(all: &[Costs]) -> [Costs; 3] {
    [[0, 1, 2], [1, 0, 2], [2, 0, 1]].map(|order| {
        let mut tied = all.to_vec();
        for index in order {
            let best = least(&tied, index);
            tied.retain(|costs| costs[index] <= best + noise(index, best));
        }
        tied[0]
    })
}

/// The costs at which memberships are 1 and 0.
#[derive(Debug, Clone, Copy)]
pub struct Scale {
    pub ideal: Costs,
    pub nadir: Costs,
}

impl Scale {
    pub fn of(all: &[Costs]) -> Self {
        let table = payoff(all);
        Self {
            ideal: [0, 1, 2].map(|index| table[index][index]),
            nadir: [0, 1, 2].map(|index| table.iter().map(|row| row[index]).fold(f64::MIN, f64::max)),
        }
    }

    /// `None` where every plan is worse than the nadir.
    pub fn best_compromise(&self, all: &[Costs], parameters: Parameters) -> Option<f64> {
        let Self { ideal, nadir } = *self;
        let value = |costs: &Costs| {
            let degrees = [0, 1, 2].map(|index| match nadir[index] - ideal[index] {
                span if span <= noise(index, nadir[index]) => 1.0,
                span => ((nadir[index] - costs[index]) / span).clamp(0.0, 1.0),
            });
            let weighted: f64 = (0..3).map(|index| parameters.theta[index] * degrees[index]).sum();
            parameters.psi * degrees.into_iter().fold(1.0, f64::min) + (1.0 - parameters.psi) * weighted
        };
        all.iter().filter(|&&costs| is_as_good(costs, nadir)).map(value).reduce(f64::max)
    }
}

pub fn best_compromise(all: &[Costs], parameters: Parameters) -> f64 {
    Scale::of(all).best_compromise(all, parameters).unwrap()
}
