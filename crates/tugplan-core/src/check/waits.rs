//! The wait rule: a tug with time to spare between two tasks goes to a base.

use super::{Day, Rule, TOLERANCE_MIN, Violation};
use crate::text::short;

/// A way through a base that is longer than the spare time by less than this is as long as it.
const ROUNDING_MIN: f64 = 1e-9;

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let Some(max_wait) = day.rules.max_wait else { return Vec::new() };
    let (km, tasks) = (day.instance.km(), day.instance.tasks());
    let mut found = Vec::new();
    for (tug, jobs) in day.routes.iter().enumerate() {
        for pair in jobs.windows(2).filter(|pair| pair[0].then_base.is_none()) {
            let (from, to) = (pair[0].task, pair[1].task);
            let spare = tasks[to].earliest - tasks[from].earliest - day.services[from];
            let wait = spare - day.instance.sailing_minutes(km.end_to_start[from][to]);
            let has_time_for = |base: usize| {
                let detour = km.base_to_end[base][from] + km.base_to_start[base][to];
                day.instance.sailing_minutes(detour) <= spare + ROUNDING_MIN
            };
            let excess = wait - f64::from(max_wait);
            if excess > TOLERANCE_MIN && (0..day.instance.bases().len()).any(has_time_for) {
                let what = format!(
                    "comes straight from {} to wait {} min, but with over {max_wait} min to spare it must go to a base",
                    tasks[from].id,
                    short(wait)
                );
                found.push(day.violation(Rule::MaxWait, Some(tug), Some(to), excess, what));
            }
        }
    }
    found
}
