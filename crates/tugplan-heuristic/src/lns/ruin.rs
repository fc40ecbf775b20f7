//! Ways to take a few tasks out of a plan.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};
use tugplan_core::TaskId;

use super::data::SearchData;
use super::node::NodeId;
use super::state::State;
use super::tuning::{
    AT_BREACH_CHANCE, AT_HIRED_CHANCE, DRAWS, FURTHER_REMOVED_FROM_ROUTE, LINKED_CHANCE, LONGER_STRING_CHANCE,
    MOST_REMOVED, MOST_REMOVED_ALONE, STRING_CHANCE, WHOLE_ROUTES_CHANCE,
};
use crate::Random;

pub(super) fn ruin(data: &SearchData, state: &mut State, random: &mut Random) {
    let at_breach = task_at_breach(data, state, random).filter(|_| random.random_bool(AT_BREACH_CHANCE));
    let seed = at_breach.unwrap_or_else(|| any_task(data, random));
    let most = if data.tugs_work_alone { MOST_REMOVED_ALONE } else { MOST_REMOVED };
    let target = state.unserved.len() + random.random_range(1..=most);
    match random.random_range(0..10) {
        0..4 => strings(data, state, seed, target, random),
        4..7 => at_the_same_time(data, state, seed, target, random),
        7..8 => whole_route(data, state, seed, target, random),
        _ => forced_exchange(data, state, seed, random),
    }
    for removed in 0..state.unserved.len() {
        let task = state.unserved[removed];
        let linked = data.lags_in[task].iter().map(|lag| lag.from).chain(data.lags_out[task].iter().map(|lag| lag.to));
        for other in linked.filter(|_| random.random_bool(LINKED_CHANCE)) {
            state.remove(data, other);
        }
    }
    if data.has_lag_cycles {
        state.restart_clocks(data);
    }
    state.settle(data);
}

fn any_task(data: &SearchData, random: &mut Random) -> TaskId {
    data.tasks[random.random_range(0..data.tasks.len())]
}

/// A task that needs room made near it: one without a crew, or on a tug too many.
fn task_at_breach(data: &SearchData, state: &State, random: &mut Random) -> Option<TaskId> {
    if let Some(&task) = state.unserved.choose(random)
        && (data.hire_cost(task).is_none() || random.random_bool(AT_HIRED_CHANCE))
    {
        return Some(task);
    }
    if !state.has_too_many_at_work(data) {
        return None;
    }
    let jobs_to_stay = state.crowding(data).jobs_to_stay;
    let surplus = state.tugs_that_could_idle(data).filter(|&tug| state.job_count(tug) <= jobs_to_stay);
    state.nodes[surplus.flat_map(|tug| state.tail(tug)).choose(random)?].task()
}

fn some_job(state: &State, task: TaskId, random: &mut Random) -> Option<NodeId> {
    let first = state.a_job_of(task)?;
    state.mates(first).nth(random.random_range(0..state.mates(first).count()))
}

/// Runs of consecutive jobs around the seed and its neighbours.
fn strings(data: &SearchData, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    for &task in [seed].iter().chain(&data.neighbours[seed]) {
        if state.unserved.len() >= target {
            return;
        }
        if task != seed && !random.random_bool(STRING_CHANCE) {
            continue;
        }
        let Some(mut job) = some_job(state, task, random) else { continue };
        while let Some(task) = state.nodes[job].task() {
            let node = state.nodes[job];
            state.remove(data, task);
            match if random.random() { node.next() } else { Some(node.previous()) } {
                Some(adjacent) if random.random_bool(LONGER_STRING_CHANCE) && state.unserved.len() < target => {
                    job = adjacent
                }
                _ => break,
            }
        }
    }
}

/// Tasks that compete with the seed for tugs.
fn at_the_same_time(data: &SearchData, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    let crisp = &data.problem.tasks[seed];
    let minute = crisp.earliest + random.random::<f64>() * (crisp.latest - crisp.earliest);
    state.remove(data, seed);
    for _ in state.unserved.len()..target {
        let start = |task: TaskId| Some(state.nodes[state.a_job_of(task)?].start);
        let distance = |task: TaskId| start(task).map_or(f64::INFINITY, |start| (start - minute).abs());
        let draws = (0..DRAWS).map(|_| any_task(data, random));
        if let Some(task) = draws.min_by(|&a, &b| distance(a).total_cmp(&distance(b))) {
            state.remove(data, task);
        }
    }
}

/// Frees one of the seed's tugs, as far as the target allows.
fn whole_route(data: &SearchData, state: &mut State, seed: TaskId, target: usize, random: &mut Random) {
    let tug = some_job(state, seed, random)
        .map_or_else(|| random.random_range(0..data.tugs.len()), |job| state.nodes[job].tug());
    while let Some(task) = state.task_after(tug)
        && state.unserved.len() < target + FURTHER_REMOVED_FROM_ROUTE
    {
        state.remove(data, task);
    }
}

/// Hands the rest of a route to another tug whatever that costs, and removes the tasks whose crews it spoils.
fn forced_exchange(data: &SearchData, state: &mut State, seed: TaskId, random: &mut Random) {
    let Some(job) = some_job(state, seed, random).or_else(|| some_job(state, any_task(data, random), random)) else {
        return;
    };
    let own_tug = state.nodes[job].tug();
    let other_tug = random.random_range(0..data.tugs.len());
    if own_tug != other_tug {
        let nodes = if random.random_bool(WHOLE_ROUTES_CHANCE) {
            [own_tug, other_tug]
        } else {
            let earlier = state.tail(other_tug).take_while(|&other| state.nodes[other].end < state.nodes[job].end);
            [state.nodes[job].previous(), earlier.last().unwrap_or(other_tug)]
        };
        let leg = |node: NodeId, other: NodeId| state.shortest_course(data, node, state.after(&state.nodes[other]));
        state.swap_tails(data, nodes, [leg(nodes[0], nodes[1]), leg(nodes[1], nodes[0])]);
        let moved = nodes.iter().flat_map(|&node| state.tail(node));
        let spoilt = moved.filter(|&job| !state.is_crew(data, job, |job| state.nodes[job].tug()));
        for task in spoilt.filter_map(|job| state.nodes[job].task()).collect::<Vec<_>>() {
            state.remove(data, task);
        }
    }
    if random.random() {
        state.remove(data, seed);
    }
}
