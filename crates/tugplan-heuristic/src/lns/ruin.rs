//! Ways to take a few tasks out of a plan.

use rand::RngExt;
use rand::seq::IndexedRandom;
use tugplan_core::TaskId;

use super::state::{NodeId, State};
use super::terrain::Terrain;
use crate::Random;

const MOST_REMOVED: usize = 5;

pub(super) fn ruin(terrain: &Terrain, state: &mut State, random: &mut Random) {
    // A task that has no crew needs room made near it.
    let unserved = state.unserved.choose(random).copied().filter(|_| random.random_bool(0.7));
    let seed = unserved.unwrap_or_else(|| random.random_range(0..terrain.problem.tasks.len()));
    let target = state.unserved.len() + random.random_range(1..=MOST_REMOVED);
    match random.random_range(0..10) {
        0..4 => strings(terrain, state, seed, target, random),
        4..6 => at_the_same_time(terrain, state, seed, target, random),
        6..7 => whole_route(terrain, state, seed, target, random),
        _ => forced_exchange(terrain, state, seed, random),
    }
    state.settle(terrain);
}

fn some_job(state: &State, task: TaskId, random: &mut Random) -> Option<NodeId> {
    let first = state.a_job_of(task)?;
    state.mates(first).nth(random.random_range(0..state.mates(first).count()))
}

/// Runs of consecutive jobs around the seed and its neighbours.
fn strings(terrain: &Terrain, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    for &task in [seed].iter().chain(&terrain.neighbours[seed]) {
        if state.unserved.len() >= target {
            return;
        }
        let Some(mut job) = some_job(state, task, random).filter(|_| task == seed || random.random_bool(0.4)) else {
            continue;
        };
        while let Some(task) = state.nodes[job].task() {
            let node = state.nodes[job];
            state.remove(terrain, task);
            match if random.random_bool(0.5) { node.next() } else { Some(node.previous()) } {
                Some(adjacent) if random.random_bool(0.6) && state.unserved.len() < target => job = adjacent,
                _ => break,
            }
        }
    }
}

/// Tasks that compete with the seed for tugs.
fn at_the_same_time(terrain: &Terrain, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    let tasks = &terrain.problem.tasks;
    let minute = tasks[seed].earliest + random.random::<f64>() * (tasks[seed].latest - tasks[seed].earliest);
    state.remove(terrain, seed);
    for _ in state.unserved.len()..target {
        let distance = |task: TaskId| {
            state
                .a_job_of(task)
                .map_or(f64::INFINITY, |job| (state.nodes[job].end - tasks[task].service - minute).abs())
        };
        let draws = (0..6).map(|_| random.random_range(0..tasks.len()));
        draws.min_by(|&a, &b| distance(a).total_cmp(&distance(b))).inspect(|&task| state.remove(terrain, task));
    }
}

/// Frees one of the seed's tugs, as far as the target allows.
fn whole_route(terrain: &Terrain, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    let tug = some_job(state, seed, random)
        .map_or_else(|| random.random_range(0..terrain.tugs.len()), |job| state.nodes[job].tug());
    while let Some(task) = state.after(&state.nodes[tug]).0.filter(|_| state.unserved.len() < target + 4) {
        state.remove(terrain, task);
    }
}

/// Hands the rest of a route to another tug whatever that costs, and removes the tasks whose crews it spoils.
fn forced_exchange(terrain: &Terrain, state: &mut State, seed: TaskId, random: &mut Random) {
    let Some(job) = some_job(state, seed, random) else { return };
    let (own_tug, other_tug) = (state.nodes[job].tug(), random.random_range(0..terrain.tugs.len()));
    if own_tug != other_tug {
        let from_the_start = random.random_bool(0.3);
        let earlier =
            state.tail(other_tug).take_while(|&other| !from_the_start && state.nodes[other].end < state.nodes[job].end);
        let nodes =
            [if from_the_start { own_tug } else { state.nodes[job].previous() }, earlier.last().unwrap_or(other_tug)];
        let way = |node: NodeId, other: NodeId| {
            let (node, to) = (&state.nodes[node], state.after(&state.nodes[other]).0);
            terrain
                .link(node.tug(), node.task(), node.end, to, f64::NEG_INFINITY, terrain.guidance.prices())
                .through_base
        };
        state.swap_tails(terrain, nodes, [way(nodes[0], nodes[1]), way(nodes[1], nodes[0])]);
        let moved = nodes.iter().flat_map(|&node| state.tail(node));
        let spoilt = moved.filter(|&job| !state.is_crew(terrain, job, |job| state.nodes[job].tug()));
        let spoilt: Vec<TaskId> = spoilt.filter_map(|job| state.nodes[job].task()).collect();
        spoilt.into_iter().for_each(|task| state.remove(terrain, task));
    }
    if random.random_bool(0.5) {
        state.remove(terrain, seed);
    }
}
