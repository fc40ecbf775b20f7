//! Lets two tugs swap the rest of their routes wherever a change has made that cheaper.

use tugplan_core::TIME_NOISE;

use super::state::{NodeId, State};
use super::terrain::Terrain;
use crate::guidance::Prices;

pub(super) fn improve(terrain: &Terrain, state: &mut State, prices: Prices, strictness: f64) {
    state.touched.sort_unstable();
    state.touched.dedup();
    for _ in 0..terrain.knobs[3] as usize {
        let Some(node) = state.touched.pop() else { return };
        if let Some((other, ways)) = best_partner(terrain, state, node, prices, strictness) {
            state.swap_tails(terrain, [node, other], ways);
            state.settle(terrain);
        }
    }
}

/// The jobs after a node, their sailing minutes and their working minutes.
fn tail_load(terrain: &Terrain, state: &State, node: NodeId) -> (usize, f64, f64) {
    state.tail(node).map(|job| &state.nodes[job]).fold((0, 0.0, 0.0), |(jobs, sailing, working), job| {
        (jobs + 1, sailing + job.onward, working + job.task().map_or(0.0, |task| terrain.problem.tasks[task].service))
    })
}

fn best_partner(terrain: &Terrain, state: &State, own_id: NodeId, prices: Prices, strictness: f64) -> Option<(NodeId, [bool; 2])> {
    let own = Some(&state.nodes[own_id]).filter(|node| node.end.is_finite())?;
    let ((own_next, own_deadline), own_cost) = (state.after(own), state.onward_cost(terrain, own, prices));
    let (own_tug, own_load) = (&terrain.tugs[own.tug()], tail_load(terrain, state, own_id));
    let mut best = (-1e-9, None);
    for (other_id, other) in state.nodes.iter().enumerate() {
        if other.end >= own_deadline || other.tug() == own.tug() {
            continue;
        }
        let (other_next, other_deadline) = state.after(other);
        if own.end > other_deadline || own_next == other_next && own_next.is_none() {
            continue;
        }
        let there = terrain.link(own.tug(), own.task(), own.end, other_next, other_deadline, prices);
        let back = terrain.link(other.tug(), other.task(), other.end, own_next, own_deadline, prices);
        let mut change = there.cost + back.cost - own_cost - state.onward_cost(terrain, other, prices);
        if change > 1.0 || own.end + there.delay > other_deadline + TIME_NOISE || other.end + back.delay > own_deadline + TIME_NOISE {
            continue;
        }
        let (other_tug, other_load) = (&terrain.tugs[other.tug()], tail_load(terrain, state, other_id));
        change += prices.fuel * (own_tug.sailing_kg_per_min - other_tug.sailing_kg_per_min) * (other_load.1 - own_load.1);
        change += prices.fuel * (own_tug.working_kg_per_min - other_tug.working_kg_per_min) * (other_load.2 - own_load.2);
        for (tug, lost, gained) in [(own.tug(), own_load.0, other_load.0), (other.tug(), other_load.0, own_load.0)] {
            let jobs = state.job_counts[tug] as usize;
            change += strictness * (terrain.unfairness(jobs + gained - lost) - terrain.unfairness(jobs));
        }
        if change < best.0 && keeps_crews(terrain, state, [own_id, other_id]) {
            best = (change, Some((other_id, [there.through_base, back.through_base])));
        }
    }
    best.1
}

fn keeps_crews(terrain: &Terrain, state: &State, nodes: [NodeId; 2]) -> bool {
    let heads = nodes.map(|node| &state.nodes[node]);
    let tug_after_swap = |job: NodeId| {
        let job = &state.nodes[job];
        let side = (0..2).find(|&side| job.tug() == heads[side].tug() && job.end > heads[side].end);
        side.map_or(job.tug(), |side| heads[1 - side].tug())
    };
    let is_in_hours = |job: NodeId| state.nodes[job].end <= terrain.tugs[tug_after_swap(job)].available_until + TIME_NOISE;
    nodes.into_iter().flat_map(|node| state.tail(node)).all(|job| is_in_hours(job) && state.is_crew(terrain, job, tug_after_swap))
}
