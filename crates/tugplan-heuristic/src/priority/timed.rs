//! The default decoder. Random priorities seldom respect narrow windows, so time orders the tasks and rules out the
//! tugs that would be late; priorities then tilt the choice among the rest.

use tugplan_core::{Problem, TIME_NOISE, TaskId};

use super::Appraisal;
use super::genome::Genome;
use super::published::LATENESS_PENALTY;
use crate::crew_choice::Pick;
use crate::guidance::Guidance;
use crate::timeline::{Timeline, fair_counts, unfairness};

pub(super) fn decode<'a>(problem: &'a Problem, guidance: &Guidance, genome: &Genome) -> Timeline<'a> {
    static TILT: std::sync::LazyLock<f64> = std::sync::LazyLock::new(|| crate::tune("TILT", 0.6));
    let (tasks, prices, (fewest, most)) = (problem.tasks.len(), guidance.prices(), fair_counts(problem));
    let rank = |gene: usize| genome.0[gene].priority() as f64 / genome.0.len() as f64;
    // The first tug's priority also says how far into its window a task is taken up.
    let turn = |task: TaskId| problem.tasks[task].latest - rank(task) * (problem.tasks[task].latest - problem.tasks[task].earliest);
    let mut order: Vec<(f64, TaskId)> = (0..tasks).map(|task| (turn(task), task)).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (mut timeline, mut offers) = (Timeline::new(problem), Vec::with_capacity(problem.tugs().len()));
    let tilt = *TILT;
    for (_, task) in order {
        let crisp = &problem.tasks[task];
        offers.clear();
        offers.extend(problem.tugs().iter().enumerate().map(|(index, tug)| {
            let state = &timeline.tugs[index];
            let seeks_buffer = prices.buffer > 0.0 && state.last_task.is_some_and(|last| genome.0[index * tasks + last].base() % 4 != 0);
            let approach = timeline.approach(index, task, seeks_buffer);
            let homeward = problem.home(task).1 - state.last_task.map_or(0.0, |last| problem.home(last).1);
            let cost = prices.fuel * (tug.sailing_kg_per_min * (approach.minutes + homeward) + tug.working_kg_per_min * crisp.service)
                - prices.buffer * approach.buffer
                + prices.makespan * (approach.arrival + crisp.service - guidance.makespan_floor).max(0.0)
                + 10.0 * f64::from(state.jobs >= most)
                - f64::from(state.jobs < fewest)
                + tilt * (1.0 - rank(index * tasks + task));
            timeline.offer(index, task, approach, cost)
        }));
        let mut size = timeline.pick_crew(task, &mut offers, Pick::Cheapest).unwrap_or(0);
        for extra in (size..offers.len()).filter(|_| !problem.rules.minimal_crew) {
            if offers[extra].cost < 0.0 && offers[extra].span.0 <= offers[extra].span.1 + TIME_NOISE {
                offers.swap(size, extra);
                size += 1;
            }
        }
        timeline.serve(task, &offers[..size], crisp.earliest);
    }
    timeline
}

pub(super) fn appraise(problem: &Problem, guidance: &Guidance, genome: &Genome) -> Appraisal {
    let timeline = decode(problem, guidance, genome);
    let broken = timeline.unserved + unfairness(problem, timeline.tugs.iter().map(|tug| tug.jobs));
    Appraisal { scores: timeline.scores(), penalty: LATENESS_PENALTY * (timeline.lateness + broken as f64) }
}
