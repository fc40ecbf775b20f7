//! Finds where a flow only works because a bucket pretends an early start, and cuts the bucket there.

use tugplan_core::{Criterion, TIME_NOISE, TaskId};
use tugplan_milp::search::Root;
use tugplan_model::Penalty;
use tugplan_model::compact::{Arc, Design, Network};

use crate::tuning::{IN_USE, MAX_BUCKETS, REFINE_DEPTH, SHORTEST_BUCKET};

struct Refiner<'r, 'a> {
    network: &'r Network<'a>,
    leaving: Vec<Vec<&'r Arc>>,
    design: &'r mut Design,
    added: usize,
}

/// Adds thresholds for the chains of an LP's arcs that cannot be sailed as the flow claims. Returns how many.
pub(crate) fn refine(network: &Network, root: &Root, design: &mut Design) -> usize {
    let in_use = root.support().into_iter().filter(|&(_, value)| value > IN_USE);
    let arcs: Vec<&Arc> = in_use.filter_map(|(column, _)| network.arcs.get(column)).collect();
    let mut refiner = Refiner { network, leaving: vec![Vec::new(); network.grids.len()], design, added: 0 };
    let mut is_entered: Vec<Vec<bool>> = network.grids.iter().map(|grid| vec![false; grid.count()]).collect();
    for &arc in &arcs {
        let leg = network.leg(arc);
        if let Some(from) = leg.task_before() {
            refiner.leaving[from].push(arc);
        }
        if let Some(to) = leg.to {
            is_entered[to][arc.head as usize] = true;
        }
    }
    for &arc in &arcs {
        let leg = network.leg(arc);
        let Some(to) = leg.to else { continue };
        // A task starts in the bucket in which its last tug arrives.
        let is_start = |&bucket: &usize| leg.task_before().is_none_or(|from| is_entered[from][bucket]);
        for bucket in (arc.first as usize..=arc.last as usize).filter(is_start) {
            refiner.start_matters(to, network.arrival(leg, bucket), arc, REFINE_DEPTH);
        }
    }
    refiner.added
}

impl Refiner<'_, '_> {
    /// Whether starting a task at `start`, and not as its bucket begins, changes anything. If so, cuts it there.
    fn start_matters(&mut self, task: TaskId, start: f64, arrived_by: &Arc, depth: usize) -> bool {
        let network = self.network;
        let bucket = network.grids[task].bucket(start);
        if start < network.grids[task].begins[bucket] + SHORTEST_BUCKET {
            return false;
        }
        let mut matters = depth == 0 || self.is_scored(task, start);
        for index in 0..self.leaving[task].len() {
            let arc = self.leaving[task][index];
            let goes_on = network.layer(arc).clock == network.layer(arrived_by).clock
                && (arc.first..=arc.last).contains(&(bucket as u16));
            matters = matters || (goes_on && self.spoils(arc, task, start, depth));
        }
        let thresholds = &mut self.design.thresholds[task];
        let is_new = thresholds.iter().all(|known| (known - start).abs() >= SHORTEST_BUCKET);
        if matters && is_new && thresholds.len() < MAX_BUCKETS {
            thresholds.push(start);
            self.added += 1;
        }
        matters
    }

    fn is_scored(&self, task: TaskId, start: f64) -> bool {
        let request = &self.network.request;
        let end = start + request.problem.tasks[task].service;
        (request.goal.values(Criterion::Makespan) && end > self.network.reach.makespan_floor)
            || matches!(request.penalty, Some(Penalty::Lateness(due)) if start > due[task])
    }

    fn spoils(&mut self, arc: &Arc, task: TaskId, start: f64, depth: usize) -> bool {
        let network = self.network;
        let leg = network.leg(arc);
        let end = start + network.problem.tasks[task].service;
        let arrival = leg.way.arrival(end);
        start > network.latest(arc.layer.into(), task) + TIME_NOISE
            || end > leg.way.leave_by + TIME_NOISE
            || network.earns_buffer(leg)
            || leg.to.is_some_and(|to| {
                arrival > network.latest(arc.head_layer.into(), to) + TIME_NOISE
                    || network.grids[to].bucket(arrival) > arc.head as usize
                    || self.start_matters(to, arrival, arc, depth - 1)
            })
    }
}
