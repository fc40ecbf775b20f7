//! Bounds on the plans that use a column, from the reduced costs along a whole route.
//!
//! A plan costs the LP's bound plus the reduced costs of all its columns. A tug on an arc has come from a source and
//! goes on to a base, through other arcs and through the crews of distinct tasks, so the cheapest such route counts.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tugplan_core::TaskId;
use tugplan_milp::search::Root;

use super::Compact;
use super::network::Arc;

const SOURCE: usize = 0;
const SINK: usize = 1;

/// Least costs from the source to each node, and from each node to the sink.
struct Distances([Vec<f64>; 2]);

impl Distances {
    fn new(nodes: usize, edges: &[(u32, u32, f64)]) -> Self {
        let reversed: Vec<_> = edges.iter().map(|&(from, to, cost)| (to, from, cost)).collect();
        Self([dijkstra(nodes, edges.to_vec(), SOURCE), dijkstra(nodes, reversed, SINK)])
    }

    /// The least cost of a route that reaches one node and goes on from another.
    fn around(&self, (reached, left): (usize, usize)) -> f64 {
        self.0[0][reached] + self.0[1][left]
    }
}

fn dijkstra(nodes: usize, mut edges: Vec<(u32, u32, f64)>, origin: usize) -> Vec<f64> {
    edges.sort_by_key(|edge| edge.0);
    let (mut costs, mut heap) = (vec![f64::INFINITY; nodes], BinaryHeap::from([Reverse((0_u64, origin))]));
    // The bits of numbers that are not negative sort as the numbers do.
    while let Some(Reverse((bits, node))) = heap.pop() {
        if costs[node].is_finite() {
            continue;
        }
        costs[node] = f64::from_bits(bits);
        let leaving = edges[edges.partition_point(|edge| (edge.0 as usize) < node)..]
            .iter()
            .take_while(|edge| edge.0 as usize == node);
        heap.extend(
            leaving
                .filter(|edge| costs[edge.1 as usize].is_infinite())
                .map(|edge| Reverse(((costs[node] + edge.2).to_bits(), edge.1 as usize))),
        );
    }
    costs
}

/// Numbers a node for each side of each bucket of each task in each layer.
struct Nodes {
    first_of_task: Vec<usize>,
    layers: usize,
    count: usize,
}

impl Nodes {
    /// The node at which a tug waits to start, and the one at which it is done.
    fn visit(&self, task: TaskId, layer: usize, bucket: usize) -> (usize, usize) {
        let waiting = self.first_of_task[task] + 2 * (bucket * self.layers + layer);
        (waiting, waiting + 1)
    }
}

impl Compact<'_> {
    fn nodes(&self) -> Nodes {
        let mut nodes = Nodes { first_of_task: Vec::new(), layers: self.network.fleet.layers.len(), count: 2 };
        for grid in &self.network.grids {
            nodes.first_of_task.push(nodes.count);
            nodes.count += 2 * grid.len() * nodes.layers;
        }
        nodes
    }

    fn ends_of(&self, nodes: &Nodes, arc: &Arc) -> (usize, usize) {
        let leg = self.network.leg(arc);
        let tail = leg.task_before().map_or(SOURCE, |from| nodes.visit(from, arc.layer as usize, arc.last as usize).1);
        (tail, leg.to.map_or(SINK, |to| nodes.visit(to, self.network.head_layer(arc), arc.head as usize).0))
    }

    /// Each task's bucket and layer that has room for a tug.
    fn visits(&self) -> impl Iterator<Item = (TaskId, usize, usize)> {
        let network = &self.network;
        let layers = move |&task: &TaskId| {
            (0..network.fleet.layers.len())
                .filter(move |&layer| network.capacity(layer, task) > 0)
                .map(move |layer| (task, layer))
        };
        network
            .reach
            .open
            .iter()
            .flat_map(layers)
            .flat_map(move |(task, layer)| (0..network.grids[task].len()).map(move |bucket| (task, layer, bucket)))
    }

    /// The columns that choose a crew with a tug of this layer's kind; `None` where a tug can serve outside the mix.
    fn crews_with(&self, task: TaskId, layer: usize, bucket: usize) -> Option<impl Iterator<Item = usize>> {
        let (rules, kind) = (self.network.problem.rules, self.network.fleet.layers[layer].kind);
        let mixes = self.network.staffing[task].mixes.as_ref().filter(|_| rules.minimal_crew)?;
        let choices = mixes.iter().zip(&self.crews.choices[task][if rules.sync { bucket } else { 0 }]);
        Some(choices.filter(move |(mix, _)| mix[kind] > 0).map(|(_, &choice)| self.model.column(choice)))
    }

    fn distances(&self, nodes: &Nodes, root: &Root, counts_crews: bool) -> Distances {
        let edge = |(from, to): (usize, usize), cost: f64| (from as u32, to as u32, cost + 0.0);
        let mut edges: Vec<_> = self
            .network
            .arcs
            .iter()
            .enumerate()
            .map(|(column, arc)| edge(self.ends_of(nodes, arc), root.reduced_cost(column)))
            .collect();
        for (task, layer, bucket) in self.visits() {
            let visit = nodes.visit(task, layer, bucket);
            let crews = self.crews_with(task, layer, bucket).filter(|_| counts_crews);
            let crew =
                crews.map_or(0.0, |crews| crews.map(|crew| root.reduced_cost(crew)).fold(f64::INFINITY, f64::min));
            let own = self.crews.visits[task][layer]
                .get(bucket)
                .map_or(0.0, |&visits| root.reduced_cost(self.model.column(visits)));
            edges.push(edge(visit, crew + own));
            if let Some(earlier) = bucket.checked_sub(1).map(|earlier| nodes.visit(task, layer, earlier)) {
                let [early, done] = self.waiting[task][layer]
                    .each_ref()
                    .map(|chain| root.reduced_cost(self.model.column(chain[bucket - 1])));
                edges.extend([edge((earlier.0, visit.0), early), edge((earlier.1, visit.1), done)]);
            }
        }
        Distances::new(nodes.count, &edges)
    }

    /// For each integer column, a bound on the plans in which it is above zero.
    pub(super) fn bounds_with(&self, root: &Root) -> Vec<f64> {
        let (network, nodes) = (&self.network, self.nodes());
        let (with_crews, arcs_only) = (self.distances(&nodes, root, true), self.distances(&nodes, root, false));
        let mut extra: Vec<f64> =
            (0..self.model.column_names().len()).map(|column| root.reduced_cost(column)).collect();
        // The routes of different kinds share no arc, so theirs add up; they may share crews, so one kind's count.
        for &task in network.reach.open.iter().filter(|_| network.problem.rules.sync) {
            for (bucket, choices) in self.crews.choices[task].iter().enumerate() {
                let around = |distances: &Distances, kind: usize| {
                    network
                        .fleet
                        .layers_of(kind)
                        .map(|layer| distances.around(nodes.visit(task, layer, bucket)))
                        .fold(f64::INFINITY, f64::min)
                };
                let by_kind: Vec<_> = (0..network.fleet.kinds.len())
                    .map(|kind| (around(&arcs_only, kind), around(&with_crews, kind)))
                    .collect();
                for (mix, &choice) in network.staffing[task].mixes.iter().flatten().zip(choices) {
                    let members = || by_kind.iter().zip(mix).filter(|(_, count)| **count > 0);
                    let arcs: f64 = members().map(|(route, &count)| route.0 * f64::from(count)).sum();
                    extra[self.model.column(choice)] +=
                        arcs + members().map(|(route, _)| route.1 - route.0).fold(0.0, f64::max);
                }
            }
        }
        // A tug that waits at a node starts in that bucket or a later one; one that is done has started in no later one.
        let mut at_node = vec![0.0; nodes.count];
        for (task, layer, bucket) in self.visits() {
            let cheapest = |bucket| {
                self.crews_with(task, layer, bucket)
                    .map_or(0.0, |crews| crews.map(|crew| extra[crew]).fold(f64::INFINITY, f64::min))
            };
            let ((waiting, done), own) = (nodes.visit(task, layer, bucket), cheapest(bucket));
            (at_node[waiting], at_node[done]) = (own, own);
            for earlier in (0..bucket).map(|earlier| nodes.visit(task, layer, earlier)) {
                (at_node[earlier.0], at_node[done]) =
                    (at_node[earlier.0].min(own), at_node[done].min(at_node[earlier.1]));
            }
        }
        for (extra, arc) in extra.iter_mut().zip(&network.arcs) {
            let (tail, head) = self.ends_of(&nodes, arc);
            *extra = (*extra + with_crews.around((tail, head))).max(at_node[tail]).max(at_node[head]);
        }
        extra.into_iter().map(|extra| root.bound() + extra).collect()
    }
}
