//! Large neighbourhood search: ruin and recreate over whole crews, with tail exchanges, under simulated annealing.

mod exchange;
mod recreate;
mod ruin;
mod state;
mod terrain;

use rand::{RngExt, SeedableRng};
use tugplan_core::{Goal, Problem, Routes, Scores};

use self::exchange::Exchanger;
use self::recreate::Recreator;
use self::state::State;
use self::terrain::Terrain;
use crate::run::{Recorder, beats, for_each};
use crate::{Budget, Improvement, Random, Run};

/// Searches that run side by side. The count is fixed so that the result does not depend on the threads.
const LANES: u64 = 2;
const DEFAULT_ITERATIONS_PER_TASK: u64 = 3000;
/// The lanes meet this often at least, and the worse one then follows the better.
const MEETINGS: f64 = 8.0;
/// A rise in energy, in typical jobs, that exchanges do not make good.
const HOPELESS: f64 = 3.0;

/// How a search sets out.
#[derive(Debug, Clone, Copy, Default)]
pub struct Launch<'a> {
    /// Routes to start from, which need not be a plan.
    pub start: Option<&'a Routes>,
    /// A number of iterations that yields to the clock, where the budget names none.
    pub iterations: Option<u64>,
    /// A cost that no plan beats; reaching it ends the search.
    pub floor: Option<f64>,
    /// The share of the cooling to skip, so that a good start is mended and not melted.
    pub chill: f64,
}

/// An iteration is one ruin and recreate in each lane. `progress` hears each better cost.
pub fn run(problem: &Problem, goal: &Goal, launch: Launch, budget: &Budget, progress: &dyn Fn(Improvement)) -> Run {
    let mut recorder = Recorder::new(problem, goal, budget, progress);
    launch.start.inspect(|&start| recorder.offer(start.clone()));
    if problem.tasks.iter().any(|task| !task.is_possible()) {
        return recorder.run;
    }
    let terrain = Terrain::new(problem, goal);
    let mut seeds = Random::seed_from_u64(budget.seed);
    let mut lanes: Vec<Lane> =
        (0..LANES).map(|_| Lane::new(&terrain, launch.start, Random::from_rng(&mut seeds))).collect();
    let iterations =
        budget.iterations.or(launch.iterations).unwrap_or(DEFAULT_ITERATIONS_PER_TASK * problem.tasks.len() as u64);
    let (pool, seconds) = (budget.pool(), budget.stop.seconds_left());
    let batch = (iterations / 200).clamp(20, 500).min(budget.stagnation.unwrap_or(u64::MAX).max(1));
    let mut meetings = 0.0;
    loop {
        for lane in &mut lanes {
            lane.news.take().inspect(|state| recorder.offer(state.routes(&terrain)));
        }
        let is_unbeatable =
            |floor: f64| recorder.run.last_improvement.is_some_and(|best| best.cost <= floor + 1e-9 * floor.abs());
        if recorder.is_over(iterations) || problem.tasks.is_empty() || launch.floor.is_some_and(is_unbeatable) {
            return recorder.run;
        }
        // With time to spare the clock never leads, so the run repeats.
        let by_clock = if budget.iterations.is_none() && seconds.is_finite() {
            1.0 - 1.02 * budget.stop.seconds_left() / seconds
        } else {
            0.0
        };
        let done = (recorder.run.iterations as f64 / iterations as f64).max(by_clock);
        if (done * MEETINGS).floor() > meetings {
            meetings += 1.0;
            follow_the_best(&mut lanes);
        }
        let count = batch.min(iterations - recorder.run.iterations);
        let temperature = terrain.temperature(launch.chill + (1.0 - launch.chill) * done);
        for_each(pool.as_ref(), &mut lanes, |_, lane| lane.anneal(count, temperature, budget));
        recorder.run.iterations += count;
    }
}

fn follow_the_best(lanes: &mut [Lane]) {
    let rank = |lane: &Lane| lane.standing.energy + 10.0 * lane.standing.breach;
    if let Some(best) = lanes.iter().min_by(|a, b| rank(a).total_cmp(&rank(b))) {
        let (state, standing) = (best.current.clone(), best.standing);
        lanes.iter_mut().for_each(|lane| (lane.current, lane.standing) = (state.clone(), standing));
    }
}

/// How good a state is.
#[derive(Debug, Clone, Copy)]
struct Standing {
    energy: f64,
    /// How far it is from being a plan: unserved tasks, unfair counts and broken limits.
    breach: f64,
}

struct Lane<'a> {
    terrain: &'a Terrain<'a>,
    random: Random,
    recreator: Recreator,
    exchanger: Exchanger,
    current: State,
    trial: State,
    standing: Standing,
    /// The price of a unit of breach. It rises while the lane is without a plan, and falls while it has one.
    strictness: f64,
    best: Option<Scores>,
    /// The best state, if the recorder has not seen it.
    news: Option<State>,
}

impl<'a> Lane<'a> {
    fn new(terrain: &'a Terrain<'a>, start: Option<&Routes>, random: Random) -> Self {
        let state = State::new(terrain, start);
        let standing = Standing { energy: 0.0, breach: 0.0 };
        let mut lane = Self {
            terrain,
            random,
            recreator: Recreator::default(),
            exchanger: Exchanger::default(),
            current: state.clone(),
            trial: state,
            standing,
            strictness: 1.0,
            best: None,
            news: None,
        };
        lane.trial.unserved.sort_by(|&a, &b| terrain.latest[b].total_cmp(&terrain.latest[a]));
        lane.recreator.serve_all(
            terrain,
            &mut lane.trial,
            terrain.guidance.prices(),
            lane.strictness,
            &mut lane.random,
        );
        lane.standing = lane.judge_trial();
        lane.current.copy_from(&lane.trial);
        lane
    }

    fn judge_trial(&mut self) -> Standing {
        let (terrain, scores) = (self.terrain, self.trial.scores(self.terrain));
        let unserved: usize = self.trial.unserved.iter().map(|&task| 1 + 2 * terrain.crew_size(task)).sum();
        let breach = (unserved + self.trial.unfairness(terrain)) as f64 + terrain.guidance.excess(&scores);
        if breach == 0.0 && self.best.is_none_or(|best| beats(terrain.goal, &scores, &best)) {
            self.best = Some(scores);
            self.news.get_or_insert_with(|| self.current.clone()).copy_from(&self.trial);
        }
        Standing { energy: terrain.guidance.energy(&scores), breach }
    }

    fn anneal(&mut self, iterations: u64, temperature: f64, budget: &Budget) {
        let terrain = self.terrain;
        for iteration in 0..iterations {
            if iteration % 16 == 15 && budget.stop.is_due() {
                return;
            }
            self.trial.copy_from(&self.current);
            let prices = terrain.guidance.shaken_prices(&mut self.random);
            ruin::ruin(terrain, &mut self.trial, &mut self.random);
            recreate::order(terrain, &mut self.trial.unserved, &mut self.random);
            self.recreator.serve_all(terrain, &mut self.trial, prices, self.strictness, &mut self.random);
            let (before, strictness) = (self.standing, self.strictness);
            let rise =
                |standing: Standing| standing.energy - before.energy + strictness * (standing.breach - before.breach);
            let mut standing = self.judge_trial();
            // Exchanges cannot help a trial that is the old state again, or that is far worse.
            if rise(standing).abs() > 1e-9 && rise(standing) < HOPELESS {
                self.exchanger.improve(terrain, &mut self.trial, prices, strictness);
                standing = self.judge_trial();
            }
            if rise(standing) < -temperature * (1.0 - self.random.random::<f64>()).ln() {
                std::mem::swap(&mut self.current, &mut self.trial);
                self.standing = standing;
            }
            self.strictness =
                (self.strictness * if self.standing.breach > 0.0 { 1.004 } else { 0.998 }).clamp(0.5, 50.0);
        }
    }
}
