//! A node's LP on HiGHS, for when the search's own simplex gives no answer that can be trusted.

use super::ffi::{Highs, Status};
use crate::matrix::Packed;
use crate::simplex::Lp;
use crate::{Clock, SolverError};

/// The ways to solve it, in the order in which they are tried.
const WAYS: [fn(&mut Highs); 4] = [
    |_| {},
    |highs| highs.set_integer(c"simplex_scale_strategy", 0),
    // The primal simplex.
    |highs| highs.set_integer(c"simplex_strategy", 4),
    |highs| highs.set_text(c"solver", c"ipm"),
];
pub(crate) const WAY_COUNT: usize = WAYS.len();
/// The least that HiGHS takes.
const TOLERANCE: f64 = 1e-10;

pub(crate) struct LpAnswer {
    pub status: Status,
    /// Without the slacks.
    pub values: Vec<f64>,
    /// If it is infeasible, the ray, or nothing where HiGHS has none.
    pub duals: Vec<f64>,
}

pub(crate) fn solve_lp(lp: &Lp, way: usize, clock: &Clock) -> Result<LpAnswer, SolverError> {
    let mut highs = Highs::new();
    highs.set_integer(c"threads", 1);
    highs.set_text(c"solver", c"simplex");
    // Presolve would leave no ray.
    highs.set_text(c"presolve", c"off");
    highs.set_number(c"primal_feasibility_tolerance", TOLERANCE);
    highs.set_number(c"dual_feasibility_tolerance", TOLERANCE);
    WAYS[way](&mut highs);
    let clock = clock.clone();
    highs.listen(move |_| clock() <= 0.0);
    let width = lp.width();
    let no_entries = Packed::new((0..width).map(|_| []));
    highs.add_columns(&lp.costs[..width], &lp.lower[..width], &lp.upper[..width], &no_entries)?;
    let floor = |(limit, &most_slack): (&f64, &f64)| if most_slack == 0.0 { *limit } else { f64::NEG_INFINITY };
    let floors: Vec<f64> = lp.limits.iter().zip(&lp.upper[width..]).map(floor).collect();
    highs.add_rows(&floors, &lp.limits, &Packed::new((0..lp.height()).map(|row| lp.rows.entries(row))))?;
    let status = highs.run();
    let (values, duals) = match status {
        Status::Infeasible => (Vec::new(), highs.dual_ray().unwrap_or_default()),
        _ => highs.solution(),
    };
    Ok(LpAnswer { status, values, duals })
}
