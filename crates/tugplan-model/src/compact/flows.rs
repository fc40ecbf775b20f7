//! The flow on each arc, and its conservation through sources and tasks.

use good_lp::{Expression, Variable, variable};
use tugplan_core::{Stop, TaskId};
use tugplan_milp::Name;

use super::Builder;
use super::network::{Arc, Network, Tail};
use crate::ModelError;

fn arc_name(network: &Network, arc: &Arc) -> Name {
    let (leg, layer) = (network.leg(arc), arc.layer as usize);
    match (leg.from, leg.to) {
        (Tail::Source { source, .. }, None) => Name::new("rest_o#", [source]),
        (Tail::Source { source, .. }, Some(to)) => {
            Name::new(if leg.way.through_base { "first_o#_j#" } else { "onward_o#_j#" }, [source, to + 1])
        }
        (Tail::Task(from), None) => Name::new("home_g#_i#", [layer, from + 1]),
        (Tail::Task(from), Some(to)) => {
            let pattern = if leg.way.through_base { "through_base_g#_i#_p#_j#" } else { "straight_g#_i#_p#_j#" };
            Name::new(pattern, [layer, from + 1, network.grids[from].labels[arc.first as usize], to + 1])
        }
    }
}

impl Builder<'_, '_> {
    pub(super) fn flow_columns(&mut self, stop: &Stop) -> Result<(), ModelError> {
        for arcs in self.network.arcs.chunks(100_000) {
            if stop.is_due() {
                return Err(ModelError::Stopped);
            }
            let column = |arc: &Arc| {
                self.model.add_column(arc_name(self.network, arc), variable().integer().clamp(0, arc.capacity))
            };
            self.flows.extend(arcs.iter().map(column));
        }
        Ok(())
    }

    /// Returns the columns of the tugs that wait, by task, layer and side.
    pub(super) fn flow_rows(&mut self, stop: &Stop) -> Result<Vec<Vec<[Vec<Variable>; 2]>>, ModelError> {
        let network = self.network;
        let nodes = || {
            network
                .grids
                .iter()
                .map(|grid| vec![vec![Vec::new(); grid.len()]; network.fleet.layers.len()])
                .collect::<Vec<_>>()
        };
        let (mut inward, mut outward, mut from_sources) =
            (nodes(), nodes(), vec![Vec::new(); network.fleet.sources.len()]);
        for (arc, &flow) in network.arcs.iter().zip(&self.flows) {
            let leg = network.leg(arc);
            match leg.from {
                Tail::Source { source, .. } => from_sources[source].push(flow),
                Tail::Task(from) => outward[from][arc.layer as usize][arc.last as usize].push(flow),
            }
            leg.to.inspect(|&to| inward[to][network.head_layer(arc)][arc.head as usize].push(flow));
        }
        for (source, flows) in from_sources.iter().enumerate() {
            let row = flows.iter().sum::<Expression>().eq(network.fleet.sources[source].tugs.len() as f64);
            self.model.add_row(Name::new("origin_o#", [source]), row);
        }
        let mut waiting = vec![vec![[Vec::new(), Vec::new()]; network.fleet.layers.len()]; network.grids.len()];
        for &task in &network.reach.open {
            if stop.is_due() {
                return Err(ModelError::Stopped);
            }
            for layer in (0..network.fleet.layers.len()).filter(|&layer| network.capacity(layer, task) > 0) {
                waiting[task][layer][0] =
                    self.conserve(task, layer, &inward[task][layer], 1.0, ["arrive_g#_i#_p#", "early_g#_i#_p#"]);
                waiting[task][layer][1] =
                    self.conserve(task, layer, &outward[task][layer], -1.0, ["depart_g#_i#_p#", "done_g#_i#_p#"]);
            }
        }
        Ok(waiting)
    }

    /// Arrivals (`sign` 1) become visits, or visits become departures (`sign` -1). A tug can wait from one bucket to
    /// the next on either side, which is why one arc can serve several buckets.
    fn conserve(
        &mut self,
        task: TaskId,
        layer: usize,
        arcs: &[Vec<Variable>],
        sign: f64,
        [row, column]: [&'static str; 2],
    ) -> Vec<Variable> {
        let mut chain: Vec<Variable> = Vec::new();
        for (bucket, flows) in arcs.iter().enumerate() {
            let index = [layer, task + 1, self.network.grids[task].labels[bucket]];
            let mut balance = Expression::with_capacity(flows.len() + 8);
            flows.iter().for_each(|flow| balance.add_mul(sign, flow));
            balance.add_mul(-sign, self.visits(task, layer, bucket));
            balance += chain.last().copied();
            let capacity = self.network.capacity(layer, task) as f64;
            let waiting = (bucket + 1 < arcs.len())
                .then(|| self.model.add_column(Name::new(column, index), variable().clamp(0, capacity)));
            self.model.add_row(Name::new(row, index), (balance - waiting).eq(0));
            chain.extend(waiting);
        }
        chain
    }
}
