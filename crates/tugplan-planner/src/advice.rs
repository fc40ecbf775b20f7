//! Notes on a plan's settings.

use tugplan_core::text::short;
use tugplan_core::{Problem, Routes, Rules};

use crate::Options;

/// From a wait of this many minutes away from a base, nobody would sail the plan.
const LONG_WAIT_MIN: f64 = 120.0;

pub(crate) fn lifted_fairness(problem: &Problem, options: &Options) -> Option<String> {
    let (used, default) = (problem.parameters.fairness, options.parameters.fairness);
    (used != default && options.may_lift_fairness()).then(|| {
        format!(
            "no plan can share out this day's jobs as the default fairness of {default} asks, so fairness is {used}"
        )
    })
}

/// Points to the wait rule where a plan shows why there is one.
pub(crate) fn long_waits(problem: &Problem, routes: &Routes) -> Option<String> {
    if problem.rules.max_wait.is_some() || problem.rules == Rules::PAPER {
        return None;
    }
    let straight = routes.iter().flat_map(|jobs| jobs.windows(2)).filter(|pair| pair[0].then_base.is_none());
    let wait = |pair: &[tugplan_core::Job]| {
        pair[1].start - pair[0].start - problem.tasks[pair[0].task].service - problem.direct(pair[0].task, pair[1].task)
    };
    let longest = straight.map(wait).fold(0.0, f64::max);
    (longest >= LONG_WAIT_MIN).then(|| {
        let hours = short((longest / 6.0).round() / 10.0);
        format!("a tug waits {hours} hours away from any base; --rules practice sends tugs with time to spare to one")
    })
}
