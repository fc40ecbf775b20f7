//! The default decoder. Random priorities seldom respect narrow windows, so time orders the tasks and rules out the
//! tugs that would be late; priorities then tilt the choice among the rest.

use tugplan_core::crew::Need;
use tugplan_core::{Problem, TIME_NOISE, TaskId, TugId};

use super::Appraisal;
use super::genome::Genome;
use super::published::LATENESS_PENALTY;
use crate::crew_choice::{Offer, Pick};
use crate::guidance::{Guidance, Prices};
use crate::timeline::{Approach, Timeline, fair_counts, unfairness};

/// How far, in typical jobs, priorities move a tug's cost: evenly over their range, and further at its two ends.
const EVEN_TILT: f64 = 0.3;
const END_TILT: f64 = 2.0;
/// A key is a cost in steps of this size, with the tug in its last bits, so that the least key names the cheapest tug.
const KEY_STEP: f32 = 1.0 / 4096.0;
const TUG_BITS: i32 = 10;
const LATE: i32 = i32::MAX;

pub(super) struct TimedDecoder<'a> {
    problem: &'a Problem,
    prices: Prices,
    makespan_floor: f64,
    fair_counts: (usize, usize),
    powers: Vec<u32>,
    /// What each priority adds to a tug's cost.
    tilts: Vec<f32>,
    /// For each task, the shortest minutes to it from each task and then from each base.
    minutes_to: Vec<Vec<f32>>,
}

/// What the choice needs to know of one tug, in a form that is quick to scan.
#[derive(Clone, Copy)]
struct Standby {
    /// An index into a row of `minutes_to`.
    place: u32,
    free: f32,
    until: f32,
    sailing: f32,
    working: f32,
    /// The part of its cost that is the same for every task: the way home that it saves, and fairness.
    rebate: f32,
}

impl<'a> TimedDecoder<'a> {
    pub fn new(problem: &'a Problem, guidance: &Guidance) -> Self {
        let tasks = || 0..problem.tasks.len();
        let minutes_to = |to| {
            let from_tasks = tasks().map(|from| problem.direct(from, to).min(problem.through_best_base(from, to)));
            from_tasks
                .chain((0..problem.base_count()).map(|base| problem.from_base(base, to)))
                .map(|minutes| minutes as f32)
                .collect()
        };
        Self {
            problem,
            prices: guidance.prices(),
            makespan_floor: guidance.makespan_floor,
            fair_counts: fair_counts(problem),
            powers: problem.tugs().iter().map(|tug| tug.power_hp).collect(),
            tilts: tilts(problem.tasks.len() * problem.tugs().len()),
            minutes_to: tasks().map(minutes_to).collect(),
        }
    }

    pub fn appraise(&self, genome: &Genome) -> Appraisal {
        let timeline = self.decode(genome);
        let broken = timeline.unserved + unfairness(self.problem, timeline.tugs.iter().map(|tug| tug.jobs));
        Appraisal { scores: timeline.scores(), penalty: LATENESS_PENALTY * (timeline.lateness + broken as f64) }
    }

    pub fn decode(&self, genome: &Genome) -> Timeline<'a> {
        let (problem, tugs) = (self.problem, self.powers.len());
        // The first tug's priority also says how far into its window a task is taken up.
        let turn = |task: TaskId| {
            let (crisp, rank) = (&problem.tasks[task], genome.0[task].priority() as f64 / genome.0.len() as f64);
            (((crisp.latest - rank * (crisp.latest - crisp.earliest)) * 1024.0) as u64) << 16 | task as u64
        };
        let mut order: Vec<u64> = (0..problem.tasks.len()).map(turn).collect();
        order.sort_unstable();
        let mut timeline = Timeline::new(problem);
        let mut fleet: Vec<Standby> = (0..tugs).map(|tug| self.standby(&timeline, tug)).collect();
        let (mut keys, mut members, mut crew) = (vec![LATE; tugs], Vec::new(), Vec::with_capacity(tugs));
        for task in order.into_iter().map(|turn| (turn & 0xFFFF) as usize) {
            let crisp = &problem.tasks[task];
            let is_about_fuel = (self.prices.buffer == 0.0 || !crisp.dynamic)
                && (self.prices.makespan == 0.0 || crisp.latest + crisp.service <= self.makespan_floor);
            self.rank_tugs(genome, task, &fleet, &mut keys);
            crew.clear();
            if is_about_fuel
                && crisp.least_crew.is_some_and(|size| {
                    self.quick_crew(&mut keys, crisp.need, size, genome.0[task].base().is_multiple_of(2), &mut members)
                })
            {
                crew.extend(
                    members
                        .iter()
                        .map(|&key| tug_of(key))
                        .map(|tug| timeline.offer(tug, task, timeline.approach(tug, task, false), 0.0)),
                );
            } else {
                self.weigh_everything(genome, task, &timeline, &fleet, &mut crew);
            }
            timeline.serve(task, &crew, crisp.earliest);
            crew.iter().for_each(|offer| fleet[offer.tug] = self.standby(&timeline, offer.tug));
        }
        timeline
    }

    fn standby(&self, timeline: &Timeline, index: TugId) -> Standby {
        let (problem, state, tug) = (self.problem, &timeline.tugs[index], &self.problem.tugs()[index]);
        let sailing = self.prices.fuel * tug.sailing_kg_per_min;
        let fairness = f64::from(state.jobs < self.fair_counts.0) - 10.0 * f64::from(state.jobs >= self.fair_counts.1);
        Standby {
            place: state.last_task.unwrap_or(problem.tasks.len() + tug.base) as u32,
            free: if state.last_task.is_some() || problem.rules.first_leg || state.free_from > 0.0 {
                state.free_from as f32
            } else {
                f32::MIN
            },
            until: tug.available_until as f32,
            sailing: sailing as f32,
            working: (self.prices.fuel * tug.working_kg_per_min) as f32,
            rebate: (sailing * state.last_task.map_or(0.0, |last| problem.home(last).1) + fairness) as f32,
        }
    }

    fn rank_tugs(&self, genome: &Genome, task: TaskId, fleet: &[Standby], keys: &mut [i32]) {
        let (crisp, minutes_to) = (&self.problem.tasks[task], &self.minutes_to[task]);
        let [earliest, latest, service, home] =
            [crisp.earliest, crisp.latest, crisp.service, self.problem.home(task).1].map(|minutes| minutes as f32);
        let genes = genome.0[task..].iter().step_by(self.minutes_to.len());
        for (index, ((key, tug), gene)) in keys.iter_mut().zip(fleet).zip(genes).enumerate() {
            let minutes = minutes_to[tug.place as usize];
            let cost =
                tug.sailing * (minutes + home) + tug.working * service - tug.rebate + self.tilts[gene.priority()];
            let arrival = tug.free + minutes;
            let is_in_time = (arrival <= latest) & (arrival + service <= tug.until) & (earliest + service <= tug.until);
            let in_time = ((cost / KEY_STEP) as i32).clamp(-1 << 20, 1 << 20) << TUG_BITS | index as i32;
            *key = std::hint::select_unpredictable(is_in_time, in_time, LATE);
        }
    }

    /// Takes, again and again, the cheapest tug that more of its like could complete the crew with.
    /// Returns whether that made a crew.
    fn quick_crew(&self, keys: &mut [i32], need: Need, size: usize, is_daring: bool, members: &mut Vec<i32>) -> bool {
        let take_cheapest = |keys: &mut [i32], least_hp: u32| {
            let eligible =
                keys.iter().zip(&self.powers).map(|(&key, &power)| if power >= least_hp { key } else { LATE });
            Some(eligible.fold(LATE, i32::min)).filter(|&key| key != LATE).inspect(|&key| keys[tug_of(key)] = LATE)
        };
        members.clear();
        while members.len() < size {
            let powers = || members.iter().map(|&key| self.powers[tug_of(key)]);
            let (missing, strong) =
                (size - members.len(), powers().filter(|&power| power >= need.min_power_hp).count());
            let by_total =
                (need.total_power_hp() + 1).saturating_sub(powers().map(u64::from).sum()).div_ceil(missing as u64);
            let by_count = match need.tugs_at_min_power.saturating_sub(strong) {
                lacking if lacking < missing => 0,
                lacking if lacking == missing => u64::from(need.min_power_hp),
                _ => u64::MAX,
            };
            // A weak first tug is often the best, with a very strong mate; a gene decides whether it may try.
            let may_be_weak = members.is_empty() && size > 1 && is_daring;
            let least_hp = if may_be_weak { 0 } else { by_total.min(by_count).min(u32::MAX.into()) as u32 };
            match take_cheapest(keys, least_hp) {
                Some(key) => members.push(key),
                None => return false,
            }
        }
        true
    }

    /// The full choice, with buffer, makespan, spare tugs, and lateness where no crew is in time.
    fn weigh_everything(
        &self,
        genome: &Genome,
        task: TaskId,
        timeline: &Timeline,
        fleet: &[Standby],
        crew: &mut Vec<Offer<Approach>>,
    ) {
        let (problem, prices, crisp) = (self.problem, self.prices, &self.problem.tasks[task]);
        crew.extend(fleet.iter().enumerate().map(|(index, tug)| {
            let gene = |task: TaskId| genome.0[index * problem.tasks.len() + task];
            // With many bases hardly a gene would say "none", so every third one does.
            let seeks_buffer =
                prices.buffer > 0.0 && timeline.tugs[index].last_task.is_some_and(|last| gene(last).base() % 3 != 0);
            let approach = timeline.approach(index, task, seeks_buffer);
            let cost = f64::from(tug.sailing) * (approach.minutes + problem.home(task).1)
                + f64::from(tug.working) * crisp.service
                - f64::from(tug.rebate)
                - prices.buffer * approach.buffer
                + prices.makespan * (approach.arrival + crisp.service - self.makespan_floor).max(0.0)
                + f64::from(self.tilts[gene(task).priority()]);
            timeline.offer(index, task, approach, cost)
        }));
        let mut size = timeline.pick_crew(task, crew, Pick::Cheapest).unwrap_or(0);
        for extra in (size..crew.len()).filter(|_| !problem.rules.minimal_crew) {
            if crew[extra].cost < 0.0 && crew[extra].span.0 <= crew[extra].span.1 + TIME_NOISE {
                crew.swap(size, extra);
                size += 1;
            }
        }
        crew.truncate(size);
    }
}

/// The ends let a tug that is dear now be chosen for its later jobs. They are narrow, or a large day would be all noise.
fn tilts(genes: usize) -> Vec<f32> {
    let steepness = 2.0 * (genes as f64).sqrt();
    let tilt = |rank: f64| EVEN_TILT * (1.0 - rank) + END_TILT * ((1.0 - rank).powf(steepness) - rank.powf(steepness));
    (0..=genes).map(|priority| tilt(priority as f64 / genes as f64) as f32).collect()
}

fn tug_of(key: i32) -> TugId {
    (key & ((1 << TUG_BITS) - 1)) as usize
}
