//! Large neighbourhood search: ruin and recreate over whole crews, with tail exchanges, under simulated annealing.
//!
//! Where many tugs are alike, belief propagation (`draft`) gives it a good start, and min-cost `flows` make its links exact.

mod chains;
mod data;
mod draft;
mod exchange;
mod fill;
mod flows;
mod link;
mod node;
mod recreate;
mod ruin;
mod state;
mod stays;
#[cfg(test)]
mod tests;
mod tuning;
mod worker;

use rand::SeedableRng;
use tugplan_core::{Goal, Problem, Routes, Stop};

use self::data::SearchData;
pub use self::fill::fill;
use self::tuning::{
    BATCHES, CLOCK_LAG, COLDEST, COMPROMISE_HEAT, DEFAULT_ITERATIONS_PER_TASK, HEAT_ALONE, HOTTEST, LEAST_COOLING,
    LONGEST_BATCH, MEETINGS, SHORTEST_BATCH, TASKS_AT_FULL_HEAT, WORKERS,
};
use self::worker::{Worker, follow_the_best};
use crate::departures::Departures;
use crate::run::{Recorder, for_each};
use crate::{Budget, Listener, Random, Run};

/// The share by which a cost may be above the floor and still count as on it.
const FLOOR_NOISE: f64 = 1e-9;

/// How a search sets out.
#[derive(Debug, Clone, Copy, Default)]
pub struct Launch<'a> {
    /// Routes to start from, which need not be a plan.
    pub start: Option<&'a Routes>,
    /// A number of iterations that yields to the clock, where the budget names none.
    pub iterations: Option<u64>,
    /// A cost that no plan beats; reaching it with every open task served ends the search.
    pub floor: Option<f64>,
    /// The share of the cooling to skip, since a high temperature would undo a good start.
    pub skipped_cooling: f64,
}

/// An iteration is one ruin and recreate in each worker.
pub fn run(problem: &Problem, goal: &Goal, launch: Launch, budget: &Budget, listener: Listener) -> Run {
    let mut recorder = Recorder::new(problem, goal, budget, listener);
    if let Some(start) = launch.start {
        recorder.offer(start.clone());
    }
    let departures = Departures::new(problem);
    let data = SearchData::new(problem, goal, &departures);
    if !data.may_have_a_plan() {
        return recorder.run;
    }
    let mut seeds = Random::seed_from_u64(budget.seed);
    let mut workers: Vec<Worker> =
        (0..WORKERS).map(|_| Worker::new(&data, launch.start, Random::from_rng(&mut seeds))).collect();
    let iterations =
        budget.iterations.or(launch.iterations).unwrap_or(DEFAULT_ITERATIONS_PER_TASK * data.tasks.len() as u64);
    let pool = budget.pool();
    let seconds = budget.stop.seconds_left();
    let longest_batch = LONGEST_BATCH.min(budget.stagnation.unwrap_or(u64::MAX).max(1));
    let batch = (iterations / BATCHES).max(SHORTEST_BATCH).min(longest_batch);
    let mut wants_draft = launch.start.is_none() && draft::is_worthwhile(&data, iterations);
    let mut meetings = 0.0;
    loop {
        for state in workers.iter_mut().filter_map(|worker| worker.news.take()) {
            recorder.offer(state.routes(&data));
        }
        if recorder.is_over(iterations) || data.tasks.is_empty() || is_on_the_floor(&recorder, launch.floor) {
            return recorder.run;
        }
        // The caller has had the first plan by now, and need not wait for this one.
        if std::mem::take(&mut wants_draft) {
            for_each(pool.as_ref(), &mut workers, |_, worker| worker.try_a_draft(&budget.stop));
            continue;
        }
        let by_clock = if budget.iterations.is_none() { share_of_time_used(&budget.stop, seconds) } else { 0.0 };
        let done = (recorder.run.iterations as f64 / iterations as f64).max(by_clock);
        if (done * MEETINGS).floor() > meetings {
            meetings += 1.0;
            follow_the_best(&mut workers);
        }
        let count = batch.min(iterations - recorder.run.iterations);
        let temperature = temperature(&data, launch.skipped_cooling + (1.0 - launch.skipped_cooling) * done);
        for_each(pool.as_ref(), &mut workers, |_, worker| worker.anneal(count, temperature, &budget.stop));
        recorder.run.iterations += count;
    }
}

/// Of the seconds that were left at first, and a little less.
fn share_of_time_used(stop: &Stop, seconds: f64) -> f64 {
    if seconds.is_finite() && seconds > 0.0 { 1.0 - CLOCK_LAG * stop.seconds_left() / seconds } else { 0.0 }
}

/// Once a share of the cooling is done.
fn temperature(data: &SearchData, cooled: f64) -> f64 {
    let for_size = (TASKS_AT_FULL_HEAT / data.tasks.len() as f64).powf(1.5).min(1.0);
    let for_goal = if data.goal.compromise.is_some() { COMPROMISE_HEAT } else { 1.0 };
    let for_crews = if data.tugs_work_alone { HEAT_ALONE } else { 1.0 };
    let hottest = HOTTEST * for_size * for_goal * for_crews;
    hottest * (COLDEST / hottest).min(LEAST_COOLING).powf(cooled.min(1.0))
}

fn is_on_the_floor(recorder: &Recorder, floor: Option<f64>) -> bool {
    let best = recorder.run.last_improvement.filter(|_| recorder.serves_all());
    best.zip(floor).is_some_and(|(best, floor)| best.cost <= floor + FLOOR_NOISE * floor.abs())
}

/// No cost is NaN, and `f32::min`'s care for it would keep the loops from being vectorised.
#[inline(always)]
fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}
