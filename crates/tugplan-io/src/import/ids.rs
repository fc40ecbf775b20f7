//! Ids for tasks that outlast edits of the sheet: a ship's name and its movement, never a row's place in the list.

use std::collections::HashMap;

use tugplan_core::instance::Clock;

use super::jobs::Job;
use crate::sheet::{Log, folded};

fn way(job: &Job) -> String {
    let from = job.task.from.as_deref().unwrap_or_default();
    format!("{from} to {}", job.task.to.as_deref().unwrap_or(from))
}

/// For each job, whether another has its id.
fn clashes(jobs: &[Job]) -> Vec<bool> {
    let mut counts = HashMap::<String, usize>::new();
    for job in jobs {
        *counts.entry(folded(&job.task.id)).or_default() += 1;
    }
    jobs.iter().map(|job| counts[&folded(&job.task.id)] > 1).collect()
}

fn extend_clashing(jobs: &mut [Job], suffix: impl Fn(&Job) -> String) {
    let clashes = clashes(jobs);
    for (job, _) in jobs.iter_mut().zip(clashes).filter(|&(_, clashes)| clashes) {
        job.task.id += &suffix(job);
    }
}

/// A job's own name stands as it is. Only the same movement twice needs its time, which `replan` sees through.
pub(super) fn assign(jobs: &mut Vec<Job>, clock: &Clock, skips_bad_rows: bool, log: &Log) {
    for job in jobs.iter_mut() {
        job.task.id = match ["job", "ship", "movement"].map(|field| job.record.text(field)) {
            [Some(name), ..] => name.to_owned(),
            [None, Some(ship), Some(movement)] => format!("{ship} {movement}"),
            [None, Some(ship), None] => format!("{ship} ({})", way(job)),
            [None, None, _] => way(job),
        };
    }
    extend_clashing(jobs, |job| {
        let way = way(job);
        if job.task.id.contains(&way) { String::new() } else { format!(" ({way})") }
    });
    extend_clashing(jobs, |job| format!(" @{}", clock.time(job.task.earliest_min)));
    let faults_before = log.fault_count();
    let mut rows = HashMap::<String, Vec<usize>>::new();
    jobs.retain_mut(|job| {
        let alike = rows.entry(folded(&job.task.id)).or_default();
        alike.push(job.record.row);
        let named_in = ["job", "ship"].into_iter().find(|field| job.record.has(field));
        match (&alike[..], named_in) {
            ([_], _) => {}
            (_, None) => job.task.id += &format!("/{}", alike.len()),
            (_, Some(field)) => {
                let cause = format!("row {} already has this name, movement and time", alike[0]);
                job.record.fault::<()>(field, cause);
                return false;
            }
        }
        true
    });
    if skips_bad_rows {
        log.excuse_since(faults_before);
    }
}
