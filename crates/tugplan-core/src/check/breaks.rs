//! The rule about breaks. Each gets the earliest place that the starts leave it, which never harms a later one.

use super::{Day, Rule, TOLERANCE_MIN, Violation};
use crate::TugId;
use crate::text::short;

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let mut found = Vec::new();
    for (index, tug) in day.instance.tugs().iter().enumerate().filter(|(_, tug)| !tug.breaks.is_empty()) {
        let stays = stays_at_own_base(day, index);
        let mut rested_until = 0.0_f64;
        for wanted in &tug.breaks {
            let closes = wanted.earliest_min + wanted.window_min;
            let begin_in = |&(from, until): &(f64, f64)| {
                let begin = from.max(rested_until).max(wanted.earliest_min);
                let fits = begin <= closes + TOLERANCE_MIN && begin + wanted.duration_min <= until + TOLERANCE_MIN;
                fits.then_some(begin)
            };
            if let Some(begin) = stays.iter().find_map(begin_in) {
                rested_until = begin + wanted.duration_min;
                continue;
            }
            let clock = |minute| day.instance.clock(minute);
            let when = if wanted.window_min == 0.0 {
                format!("at {}", clock(closes))
            } else {
                format!("between {} and {}", clock(wanted.earliest_min), clock(closes))
            };
            let (minutes, base) = (short(wanted.duration_min), &day.instance.bases()[tug.base]);
            let what = format!("has no place at {base} for its break of {minutes} min that begins {when}");
            found.push(day.violation(Rule::Break, Some(index), None, wanted.duration_min, what));
        }
    }
    found
}

/// From when to when a tug can lie at its own base, if it leaves just in time for its next job.
fn stays_at_own_base(day: &Day, tug: TugId) -> Vec<(f64, f64)> {
    let (base, jobs, km) = (day.instance.tugs()[tug].base, &day.routes[tug], day.instance.km());
    let leaves_for = |position: usize| {
        let sailing = |task: usize| day.instance.sailing_minutes(km.base_to_start[base][task]);
        jobs.get(position).map_or(f64::INFINITY, |job| job.start - sailing(job.task))
    };
    let mut stays = vec![(0.0, leaves_for(0))];
    for (position, job) in jobs.iter().enumerate().filter(|(_, job)| job.then_base == Some(base)) {
        let moored = day.end(job) + day.instance.sailing_minutes(km.base_to_end[base][job.task]);
        stays.push((moored, leaves_for(position + 1)));
    }
    stays
}
