//! Which variable enters the basis: Harris's ratio test, with long steps over variables that can flip to their other bound.

/// A smaller entry of the pivot row is rounding.
const LEAST_ENTRY: f64 = 1e-9;
/// A pivot below this gives way to a shorter step that has a better one.
const POOR_PIVOT: f64 = 1e-4;

/// A variable whose reduced cost falls towards zero as the dual step grows.
#[derive(Debug, Clone, Copy, Default)]
struct Blocker {
    variable: u32,
    /// How fast it falls, and how far it has to go.
    rate: f64,
    room: f64,
}

#[derive(Debug, Default)]
pub(super) struct RatioTest {
    falling: Vec<u32>,
    blockers: Vec<Blocker>,
    /// The variables that the step passes.
    pub flips: Vec<u32>,
}

/// The pivot row, and what the test needs to know of each variable.
pub(super) struct PivotRow<'a> {
    pub entries: &'a [f64],
    /// 1 at the lower bound, -1 at the upper, and 0 for a variable that is basic or fixed.
    pub sides: &'a [f64],
    pub reduced_costs: &'a [f64],
    pub lower: &'a [f64],
    pub upper: &'a [f64],
    /// How far the leaving variable is above its upper bound, or, if negative, below its lower one.
    pub excess: f64,
}

impl RatioTest {
    /// `None` if even with every variable flipped the row is missed by more than `primal_tolerance`.
    pub fn choose(&mut self, row: &PivotRow, primal_tolerance: f64, dual_tolerance: f64) -> Option<usize> {
        self.find_blockers(row);
        self.flips.clear();
        let mut slope = row.excess.abs();
        // The best pivot of the last group that was passed and had a good one, and the flips before that group.
        let mut fallback: Option<(Blocker, usize)> = None;
        while !self.blockers.is_empty() {
            let mut step = f64::INFINITY;
            for blocker in &self.blockers {
                if blocker.room + dual_tolerance < step * blocker.rate {
                    step = (blocker.room + dual_tolerance) / blocker.rate;
                }
            }
            let flips_before = self.flips.len();
            let mut best = Blocker::default();
            let mut index = 0;
            while let Some(&blocker) = self.blockers.get(index) {
                if blocker.room <= step * blocker.rate {
                    self.blockers.swap_remove(index);
                    self.flips.push(blocker.variable);
                    slope -=
                        blocker.rate * (row.upper[blocker.variable as usize] - row.lower[blocker.variable as usize]);
                    best = if blocker.rate > best.rate { blocker } else { best };
                } else {
                    index += 1;
                }
            }
            // A number that is none joins no group.
            if best.rate == 0.0 {
                return None;
            }
            if best.rate >= POOR_PIVOT {
                fallback = Some((best, flips_before));
            }
            if slope <= primal_tolerance {
                let (entering, flips) = fallback.unwrap_or((best, flips_before));
                self.flips.truncate(flips);
                return Some(entering.variable as usize);
            }
        }
        None
    }

    fn find_blockers(&mut self, row: &PivotRow) {
        let sign = row.excess.signum();
        // Each is written down and only then counted or not, since a branch here would be a coin toss.
        self.falling.resize(row.entries.len() + 1, 0);
        let mut count = 0;
        for (variable, (entry, side)) in row.entries.iter().zip(row.sides).enumerate() {
            self.falling[count] = variable as u32;
            count += usize::from(sign * entry * side > LEAST_ENTRY);
        }
        let blocker = |&variable: &u32| {
            let index = variable as usize;
            let room = (row.sides[index] * row.reduced_costs[index]).max(0.0);
            Blocker { variable, rate: row.entries[index].abs(), room }
        };
        self.blockers.clear();
        self.blockers.extend(self.falling[..count].iter().map(blocker));
    }
}
