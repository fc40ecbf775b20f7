//! Replays a plan under sampled service times and call times.
//!
//! Each tug keeps its order of jobs and its ways between them, and starts each as early as it can. A service time is
//! drawn from its trapezoid, taken as a density. A dynamic task is called at a minute drawn evenly from those at which
//! it could still end in its window if it took its trapezoid's middle time, and cannot start before.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde::Serialize;
use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::{Problem, Trapezoid};
use tugplan_io::{Cell, Table};

use tugplan_planner::{Error, InputError, Instance, Plan, Rule};

/// Keeps all delays in memory within about 400 MB.
const MAX_SAMPLES: usize = 50_000_000;
const BANDS_MIN: [f64; 5] = [5.0, 15.0, 30.0, 60.0, 120.0];

/// A task's delay is the minutes by which it starts, or if dynamic ends, after its window has closed.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Simulation {
    pub format: &'static str,
    pub runs: usize,
    pub seed: u64,
    /// The plan's, as planned.
    pub fuel_kg: f64,
    pub on_time_share: f64,
    /// The share of days on which every task is on time.
    pub perfect_day_share: f64,
    pub delay_min: Spread,
    /// How long a dynamic task waits for its tugs after its call, on average.
    pub dynamic_wait_min: Option<f64>,
    pub delay_bands: Vec<Band>,
    pub tasks: Vec<TaskRecord>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub median: f64,
    pub p90: f64,
    pub p99: f64,
    pub max: f64,
}

/// The share of tasks whose delay is above one number of minutes and at most another.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Band {
    pub above_min: f64,
    pub up_to_min: Option<f64>,
    pub share: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct TaskRecord {
    pub task: String,
    pub on_time_share: f64,
    pub mean_delay_min: f64,
}

/// The duration below which this share of the trapezoid's area lies.
fn quantile(duration: Trapezoid, share: f64) -> f64 {
    let [a, b, c, d] = duration.corners();
    let total = (d - a + c - b) / 2.0;
    match share * total {
        area if area < (b - a) / 2.0 => a + (2.0 * area * (b - a)).sqrt(),
        area if total - area < (d - c) / 2.0 => d - (2.0 * (total - area) * (d - c)).sqrt(),
        area => b + area - (b - a) / 2.0,
    }
}

pub fn simulate(instance: &Instance, plan: &Plan, runs: usize, seed: u64) -> Result<Simulation, Error> {
    let (verdict, tasks) = (tugplan_planner::check(instance, plan)?, instance.tasks());
    if let Some(violation) = verdict.violations.iter().find(|violation| violation.rule != Rule::Window) {
        return Err(Error::NoPlan(format!("the plan breaks a rule: {}", violation.message)));
    }
    let most = MAX_SAMPLES / tasks.len().max(1);
    if !(1..=most).contains(&runs) {
        return Err(InputError::new("runs", format!("{runs} is not between 1 and {most}")).into());
    }
    let (mut problem, mut routes) = (Problem::new(instance, plan.rules, plan.parameters), plan.resolve(instance)?);
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let (mut delays, mut waiting) = (vec![0.0_f64; runs * tasks.len()], 0.0);
    for day in delays.chunks_mut(tasks.len().max(1)) {
        for (crisp, task) in problem.tasks.iter_mut().zip(tasks) {
            // Both are drawn for every task, so that one seed gives every plan the same days.
            let (service, call) = (random.random::<f64>(), random.random::<f64>());
            crisp.service = quantile(task.service, service);
            crisp.earliest = task.earliest
                + if task.dynamic { call * (task.window - quantile(task.service, 0.5)).max(0.0) } else { 0.0 };
        }
        problem.schedule(&mut routes).map_err(|deadlock| Error::NoPlan(deadlock.to_string()))?;
        let mut starts = vec![0.0_f64; tasks.len()];
        routes.iter().flatten().for_each(|job| starts[job.task] = starts[job.task].max(job.start));
        for (((delay, start), task), crisp) in day.iter_mut().zip(starts).zip(tasks).zip(&problem.tasks) {
            let late = start + if task.dynamic { crisp.service } else { 0.0 } - task.earliest - task.window;
            *delay = if late > TOLERANCE_MIN { late } else { 0.0 };
            waiting += if task.dynamic { start - crisp.earliest } else { 0.0 };
        }
    }
    let calls = runs * tasks.iter().filter(|task| task.dynamic).count();
    Ok(summarise(instance, delays, (calls > 0).then(|| waiting / calls as f64), (runs, seed, verdict.scores.fuel_kg)))
}

/// `delays` holds each task's, day after day.
fn summarise(
    instance: &Instance,
    mut delays: Vec<f64>,
    dynamic_wait_min: Option<f64>,
    (runs, seed, fuel_kg): (usize, u64, f64),
) -> Simulation {
    let count = instance.tasks().len();
    let record = |(index, task): (usize, &tugplan_core::Task)| {
        let own = || delays.iter().skip(index).step_by(count);
        let on_time = own().filter(|&&delay| delay == 0.0).count();
        TaskRecord {
            task: task.id.clone(),
            on_time_share: on_time as f64 / runs as f64,
            mean_delay_min: own().sum::<f64>() / runs as f64,
        }
    };
    let tasks = instance.tasks().iter().enumerate().map(record).collect();
    let spoilt_days = delays.chunks(count.max(1)).filter(|day| day.iter().any(|&delay| delay > 0.0)).count();
    delays.sort_unstable_by(f64::total_cmp);
    let samples = delays.len().max(1) as f64;
    let share_above =
        |minutes: f64| (delays.len() - delays.partition_point(|&delay| delay <= minutes)) as f64 / samples;
    let at = |share: f64| delays.get(((share * samples).ceil() as usize).saturating_sub(1)).copied().unwrap_or(0.0);
    let band = |(above_min, up_to_min): (f64, Option<f64>)| Band {
        above_min,
        up_to_min,
        share: share_above(above_min) - up_to_min.map_or(0.0, share_above),
    };
    Simulation {
        format: "tugplan-simulation/1",
        runs,
        seed,
        fuel_kg,
        on_time_share: 1.0 - share_above(0.0),
        perfect_day_share: 1.0 - spoilt_days as f64 / runs as f64,
        delay_min: Spread {
            mean: delays.iter().sum::<f64>() / samples + 0.0,
            median: at(0.5),
            p90: at(0.9),
            p99: at(0.99),
            max: at(1.0),
        },
        dynamic_wait_min,
        delay_bands: [0.0]
            .into_iter()
            .chain(BANDS_MIN)
            .zip(BANDS_MIN.map(Some).into_iter().chain([None]))
            .map(band)
            .collect(),
        tasks,
    }
}

impl Simulation {
    pub fn to_text(&self) -> String {
        let percent = |share: f64| Cell::number(100.0 * share, 1);
        let mut bands = Table::new(["delay, min", "% of tasks"]);
        bands.push(["on time".into(), percent(self.on_time_share)]);
        for band in &self.delay_bands {
            bands.push([
                band.up_to_min
                    .map_or(format!("over {}", band.above_min), |up_to| format!("{} to {up_to}", band.above_min))
                    .into(),
                percent(band.share),
            ]);
        }
        let mut worst: Vec<&TaskRecord> = self.tasks.iter().filter(|task| task.on_time_share < 1.0).collect();
        worst.sort_by(|a, b| a.on_time_share.total_cmp(&b.on_time_share));
        let mut tasks = Table::new(["most often late", "on time %", "mean delay, min"]);
        worst.iter().take(5).for_each(|task| {
            tasks.push([task.task.as_str().into(), percent(task.on_time_share), Cell::number(task.mean_delay_min, 1)])
        });
        let Spread { mean, median, p90, p99, max } = self.delay_min;
        let wait = self
            .dynamic_wait_min
            .map(|wait| format!("A dynamic task waits {wait:.1} min after its call, on average.\n"))
            .unwrap_or_default();
        format!(
            "{} days, seed {}; the plan burns {:.0} kg.\nOn time: {:.1}% of tasks, and all of them on {:.1}% of days.\n\
             Delay: mean {mean:.1} min, median {median:.1}, 90% within {p90:.1}, 99% within {p99:.1}, worst {max:.1}.\n{wait}\n{}{}",
            self.runs,
            self.seed,
            self.fuel_kg,
            100.0 * self.on_time_share,
            100.0 * self.perfect_day_share,
            bands.to_text(),
            if worst.is_empty() { String::new() } else { format!("\n{}", tasks.to_text()) },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_follow_the_trapezoids_area() {
        let quantiles =
            [0.0, 0.0625, 0.25, 0.5, 0.75, 1.0].map(|share| quantile([10.0, 12.0, 14.0, 16.0].into(), share));
        assert_eq!(quantiles, [10.0, 11.0, 12.0, 13.0, 14.0, 16.0]);
        assert_eq!(quantile(7.0.into(), 0.3), 7.0);
    }
}
