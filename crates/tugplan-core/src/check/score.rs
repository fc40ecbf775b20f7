//! The three objectives, (1)-(3).

use super::Day;
use crate::Scores;

pub(super) fn scores(day: &Day) -> Scores {
    let makespan = day.routes.iter().flatten().map(|job| day.end(job)).fold(0.0, f64::max);
    Scores::new(fuel(day), buffers(day).iter().sum(), makespan)
}

fn fuel(day: &Day) -> f64 {
    let mut kg = 0.0;
    for (index, (tug, jobs)) in day.instance.tugs().iter().zip(day.routes).enumerate() {
        let Some(last) = jobs.last() else { continue };
        let home_km = last.then_base.map_or(0.0, |base| day.instance.km().base_to_end[base][last.task]);
        let approaches: f64 = (0..jobs.len()).map(|position| day.approach(index, position)).sum();
        let working: f64 = jobs.iter().map(|job| day.services[job.task]).sum();
        kg += tug.sailing_kg_per_min * (approaches + day.instance.sailing_minutes(home_km));
        kg += tug.working_kg_per_min * working;
    }
    kg
}

/// Each task's buffer, summed over the tugs that come to it through a base after an earlier job.
pub(super) fn buffers(day: &Day) -> Vec<f64> {
    let mut buffers = vec![0.0; day.instance.tasks().len()];
    for pair in day.routes.iter().flat_map(|jobs| jobs.windows(2)) {
        let (before, index) = (&pair[0], pair[1].task);
        let task = &day.instance.tasks()[index];
        if task.dynamic && before.then_base.is_some() {
            buffers[index] += task.earliest + task.window - day.services[index] - day.end(before);
        }
    }
    buffers
}
