//! Sets of legs that a smaller model is limited to.

use rustc_hash::FxHashSet;
use tugplan_core::TaskId;

use super::network::{Arc, Network};

/// A kind of tug with the two tasks that it may go between. Ways from a source and to a base always pass.
#[derive(Debug, Clone)]
pub(super) struct Sieve(FxHashSet<(u16, u16, u16)>);

impl Sieve {
    pub fn passes(&self, kind: usize, from: TaskId, to: TaskId) -> bool {
        self.0.contains(&(kind as u16, from as u16, to as u16))
    }

    fn key(network: &Network, arc: &Arc) -> Option<(u16, u16, u16)> {
        let leg = network.leg(arc);
        Some((network.fleet.layers[arc.layer as usize].kind as u16, leg.task_before()? as u16, leg.to? as u16))
    }

    pub fn of(network: &Network, arcs: impl Iterator<Item = usize>) -> Self {
        Self(arcs.filter_map(|arc| Self::key(network, &network.arcs[arc])).collect())
    }

    /// For each kind and task, the `count` cheapest arcs into it and out of it. This may lose the optimum.
    pub fn cheapest(network: &Network, count: usize, cost: impl Fn(usize) -> f64) -> Self {
        let kinds = network.fleet.kinds.len();
        let mut at_nodes = vec![Vec::new(); 2 * kinds * network.grids.len()];
        for (index, arc) in network.arcs.iter().enumerate() {
            let Some((kind, from, to)) = Self::key(network, arc) else { continue };
            for (side, task) in [from, to].into_iter().enumerate() {
                at_nodes[2 * (task as usize * kinds + kind as usize) + side].push((cost(index) as f32, index as u32));
            }
        }
        for arcs in at_nodes.iter_mut().filter(|arcs| arcs.len() > count) {
            arcs.select_nth_unstable_by(count, |a, b| a.0.total_cmp(&b.0));
            arcs.truncate(count);
        }
        Self::of(network, at_nodes.into_iter().flatten().map(|(_, arc)| arc as usize))
    }
}
