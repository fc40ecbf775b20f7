//! Lets two tugs swap the rest of their routes wherever a change has made that cheaper.

use tugplan_core::TIME_NOISE;

use super::state::{NodeId, State};
use super::terrain::Terrain;
use crate::guidance::Prices;

const MOST_TRIES: usize = 40;
/// Covers the rounding of single precision, in minutes.
const SLACK: f32 = 0.1;

/// The way on from one node, in a form that is quick to compare with every other.
#[derive(Debug, Clone, Copy, Default)]
struct Gap {
    /// Indices for [`Terrain::shortest_from`].
    from: u32,
    to: u32,
    /// When the tug can leave, and by when it must arrive.
    free: f32,
    deadline: f32,
    /// The price of this tug's sailing and working minutes.
    rates: [f32; 2],
    /// The sailing and working minutes from the next job on, and the number of those jobs.
    tail: [f32; 2],
    jobs: u32,
    /// The price of this way and the tail now, and the most that buffer or fairness could gain by a change.
    budget: f32,
}

#[derive(Default)]
pub(super) struct Exchanger {
    gaps: Vec<Gap>,
    route: Vec<NodeId>,
}

impl Exchanger {
    pub fn improve(&mut self, terrain: &Terrain, state: &mut State, prices: Prices, strictness: f64) {
        state.touched.sort_unstable();
        state.touched.dedup();
        self.survey(terrain, state, prices, strictness);
        for _ in 0..MOST_TRIES {
            let Some(node) = state.touched.pop() else { return };
            if let Some((other, ways)) = self.best_partner(terrain, state, node, prices, strictness) {
                state.swap_tails(terrain, [node, other], ways);
                state.settle(terrain);
                self.survey(terrain, state, prices, strictness);
            }
        }
    }

    fn survey(&mut self, terrain: &Terrain, state: &State, prices: Prices, strictness: f64) {
        let (problem, home) = (terrain.problem, terrain.problem.tasks.len());
        self.gaps.clear();
        self.gaps.resize(state.nodes.len(), Gap { free: f32::INFINITY, deadline: f32::NEG_INFINITY, ..Gap::default() });
        for (index, tug) in terrain.tugs.iter().enumerate() {
            let rates = [tug.sailing_kg_per_min, tug.working_kg_per_min].map(|rate| (prices.fuel * rate) as f32);
            let fairness = strictness * terrain.unfairness(state.job_counts[index] as usize);
            let (mut tail, mut jobs) = ([0.0; 2], 0);
            self.route.extend([index].into_iter().chain(state.tail(index)));
            while let Some(id) = self.route.pop() {
                let node = &state.nodes[id];
                let (next, deadline) = state.after(node);
                let buffer = next
                    .map(|next| &problem.tasks[next])
                    .filter(|next| next.dynamic)
                    .map_or(0.0, |next| prices.buffer * next.latest);
                let budget = (state.onward_cost(terrain, node, prices) + buffer + fairness) as f32
                    + rates[0] * tail[0]
                    + rates[1] * tail[1];
                let free =
                    if node.task().is_some() || problem.rules.first_leg { node.end as f32 - SLACK } else { f32::MIN };
                let (from, to) = (node.task().unwrap_or(home + tug.base) as u32, next.unwrap_or(home) as u32);
                self.gaps[id] = Gap { from, to, free, deadline: deadline as f32, rates, tail, jobs, budget };
                tail = [
                    tail[0] + node.onward as f32,
                    tail[1] + node.task().map_or(0.0, |task| problem.tasks[task].service as f32),
                ];
                jobs += 1;
            }
        }
    }

    fn best_partner(
        &self,
        terrain: &Terrain,
        state: &State,
        own_id: NodeId,
        prices: Prices,
        strictness: f64,
    ) -> Option<(NodeId, [bool; 2])> {
        let own = self.gaps.get(own_id).filter(|gap| gap.free < f32::INFINITY)?;
        let (onward, inward) = (terrain.shortest_from(own.from as usize), terrain.shortest_to(own.to as usize));
        let mut best = (-1e-5, None);
        for (other_id, other) in self.gaps.iter().enumerate() {
            let (there, back) = (onward[other.to as usize], inward[other.from as usize]);
            let price = own.rates[0] * (there + other.tail[0])
                + own.rates[1] * other.tail[1]
                + other.rates[0] * (back + own.tail[0])
                + other.rates[1] * own.tail[1];
            // One branch that is seldom taken is far faster than three that cannot be foreseen.
            if (own.free + there <= other.deadline)
                & (other.free + back <= own.deadline)
                & (price - own.budget - other.budget < best.0 as f32)
                && let Some((change, ways)) = self.appraise(terrain, state, [own_id, other_id], prices, strictness)
                && change < best.0
                && keeps_crews(terrain, state, [own_id, other_id])
            {
                best = (change, Some((other_id, ways)));
            }
        }
        best.1
    }

    /// What a swap changes, and whether each new way leads through a base; `None` if a tug would be late.
    fn appraise(
        &self,
        terrain: &Terrain,
        state: &State,
        ids: [NodeId; 2],
        prices: Prices,
        strictness: f64,
    ) -> Option<(f64, [bool; 2])> {
        let (mut change, mut ways) = (0.0, [false; 2]);
        for side in 0..2 {
            let ((node, gap), (other, gained)) = (
                (&state.nodes[ids[side]], &self.gaps[ids[side]]),
                (&state.nodes[ids[1 - side]], &self.gaps[ids[1 - side]]),
            );
            let (next, deadline) = state.after(other);
            let link = terrain.link(node.tug(), node.task(), node.end, next, deadline, prices);
            if node.tug() == other.tug() || node.end + link.delay > deadline + TIME_NOISE {
                return None;
            }
            let jobs = state.job_counts[node.tug()];
            let unfairness =
                terrain.unfairness((jobs + gained.jobs - gap.jobs) as usize) - terrain.unfairness(jobs as usize);
            let tails = gap.rates[0] * (gained.tail[0] - gap.tail[0]) + gap.rates[1] * (gained.tail[1] - gap.tail[1]);
            change += link.cost - state.onward_cost(terrain, node, prices) + f64::from(tails) + strictness * unfairness;
            ways[side] = link.through_base;
        }
        Some((change, ways))
    }
}

fn keeps_crews(terrain: &Terrain, state: &State, nodes: [NodeId; 2]) -> bool {
    let heads = nodes.map(|node| &state.nodes[node]);
    let tug_after_swap = |job: NodeId| {
        let job = &state.nodes[job];
        let side = (0..2).find(|&side| job.tug() == heads[side].tug() && job.end > heads[side].end);
        side.map_or(job.tug(), |side| heads[1 - side].tug())
    };
    let is_in_hours =
        |job: NodeId| state.nodes[job].end <= terrain.tugs[tug_after_swap(job)].available_until + TIME_NOISE;
    nodes
        .into_iter()
        .flat_map(|node| state.tail(node))
        .all(|job| is_in_hours(job) && state.is_crew(terrain, job, tug_after_swap))
}
