//! All that comes before the tree: a strong LP, and a good plan.

use tugplan_model::ModelError;

use crate::primal::lns::{LnsRun, improve};
use crate::relaxation::Relaxation;
use crate::{Effort, Found, tuning};

pub(crate) fn solve(relaxation: &mut Relaxation, effort: &Effort, found: &mut Found) -> Result<(), ModelError> {
    let strengthened = strengthen_beside_lns(relaxation, effort, found);
    let request = &relaxation.request;
    let is_large = request.problem.tasks.len() > effort.sizes.large_day;
    // On a very large day the tree would not close a wide gap, so the time goes to a better plan.
    if effort.uses_lns && (is_large || strengthened.is_err()) && !effort.is_done(found) {
        let draft = match strengthened {
            Ok(()) => relaxation.draft(&effort.share(tuning::DIVE_TIME_SHARE)).ok(),
            Err(_) => None,
        };
        found.offer(draft.clone().and_then(|draft| request.assess(draft)));
        if strengthened.is_ok() && found.is_closed(tuning::NARROW_GAP) {
            return Ok(());
        }
        let tasks = request.problem.tasks.len() as u64;
        let lns_run = LnsRun {
            iterations_per_task: tasks * tasks / tuning::LARGE_DAY_DIVISOR,
            draft: draft.as_ref(),
            skipped_cooling: if draft.is_some() { tuning::REPAIR_COOLING_SKIPPED } else { 0.0 },
        };
        improve(request, lns_run, effort, found);
    }
    strengthened
}

/// The LP is strengthened on one core while LNS looks for a better plan on the others.
fn strengthen_beside_lns(relaxation: &mut Relaxation, effort: &Effort, found: &mut Found) -> Result<(), ModelError> {
    if !effort.uses_lns || relaxation.is_over(found) {
        return relaxation.strengthen(found);
    }
    let (request, lns_run) = (relaxation.request, LnsRun::per_task(tuning::BESIDE_ITERATIONS));
    let mut beside = found.clone();
    let strengthened = std::thread::scope(|scope| {
        if effort.threads == 1 {
            improve(&request, lns_run, &effort.share(tuning::BESIDE_TIME_SHARE), &mut beside);
        } else {
            scope.spawn(|| improve(&request, lns_run, &effort.on_threads(effort.threads - 1), &mut beside));
        }
        relaxation.strengthen(found)
    });
    found.offer(beside.best);
    strengthened
}
