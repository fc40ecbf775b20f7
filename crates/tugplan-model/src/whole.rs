//! Hands a whole MILP to HiGHS or CBC.

use tugplan_milp::{Backend, Settings};

use crate::{Encoding, Found, ModelError, Request};

/// Improves `found`, whose solution, if any, is the solver's start. `progress` hears the best cost and the bound.
pub fn solve_whole(
    request: &Request,
    encoding: &dyn Encoding,
    backend: Backend,
    settings: &Settings,
    found: &mut Found,
    progress: &dyn Fn(f64, f64),
) -> Result<(), ModelError> {
    for strict in [false, true] {
        let start = found.best.as_ref().map(|best| encoding.encode(best));
        let (known_cost, known_bound) = (found.cost(), found.bound);
        let listen = |cost: Option<f64>, bound: f64| {
            progress(cost.map_or(known_cost, |cost| cost.min(known_cost)), bound.max(known_bound))
        };
        let outcome = tugplan_milp::solve(
            encoding.model(),
            backend,
            start.as_deref(),
            &Settings { strict, ..settings.clone() },
            &listen,
        )?;
        found.offer(outcome.values.as_ref().and_then(|values| request.assess(encoding.decode(values))));
        // A bound above a checked plan is the solver's error, not a proof.
        if outcome.bound <= found.cost() + 1e-6 * found.cost().abs().max(1.0) {
            found.raise_bound(outcome.bound);
        }
        // Big-M rows leak, so the solver may have closed its own gap on a plan that is worse than it thinks.
        if found.is_closed(settings.gap + 5e-7) || (settings.clock)() <= 0.0 {
            break;
        }
    }
    Ok(())
}
