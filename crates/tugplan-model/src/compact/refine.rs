//! Finds where a flow only works because a bucket pretends an early start, and cuts the bucket there.

use tugplan_core::{Criterion, TIME_NOISE, TaskId};

use super::Design;
use super::network::{Arc, Network};
use crate::Penalty;

/// How many legs ahead the effect of a late start is followed.
const DEPTH: usize = 4;
/// A start this close to the beginning of its bucket is left to the big-M rows.
const MIN_STEP: f64 = 0.01;
const MAX_BUCKETS: usize = 60;

struct Refiner<'r, 'a> {
    network: &'r Network<'a>,
    leaving: Vec<Vec<&'r Arc>>,
    design: &'r mut Design,
    added: usize,
}

/// Adds thresholds for the chains among `arcs` that cannot be sailed as the flow claims. Returns how many.
pub(super) fn refine(network: &Network, arcs: &[usize], design: &mut Design) -> usize {
    let arcs = || arcs.iter().map(|&arc| &network.arcs[arc]);
    let mut refiner = Refiner { network, leaving: vec![Vec::new(); network.grids.len()], design, added: 0 };
    for arc in arcs() {
        network.leg(arc).task_before().inspect(|&from| refiner.leaving[from].push(arc));
    }
    let mut is_entered: Vec<Vec<bool>> = network.grids.iter().map(|grid| vec![false; grid.len()]).collect();
    for arc in arcs() {
        network.leg(arc).to.inspect(|&to| is_entered[to][arc.head as usize] = true);
    }
    for arc in arcs() {
        let leg = network.leg(arc);
        let Some(to) = leg.to else { continue };
        // A task starts in the bucket in which its last tug arrives.
        let is_start = |&bucket: &usize| leg.task_before().is_none_or(|from| is_entered[from][bucket]);
        for bucket in (arc.first as usize..=arc.last as usize).filter(is_start) {
            refiner.start_matters(to, network.arrival(leg, bucket), arc, DEPTH);
        }
    }
    refiner.added
}

impl Refiner<'_, '_> {
    /// Whether starting a task at `start`, and not as its bucket begins, changes anything. If so, cuts it there.
    fn start_matters(&mut self, task: TaskId, start: f64, arrived_by: &Arc, depth: usize) -> bool {
        let network = self.network;
        let bucket = network.grids[task].bucket(start);
        if start < network.grids[task].begins[bucket] + MIN_STEP {
            return false;
        }
        let clock = |arc: &Arc| network.fleet.layers[arc.layer as usize].clock;
        let mut matters = depth == 0 || self.is_scored(task, start);
        for index in 0..self.leaving[task].len() {
            let arc = self.leaving[task][index];
            if !matters && clock(arc) == clock(arrived_by) && (arc.first..=arc.last).contains(&(bucket as u16)) {
                matters = self.spoils(arc, task, start, depth);
            }
        }
        let thresholds = &mut self.design.thresholds[task];
        if matters && thresholds.len() < MAX_BUCKETS && thresholds.iter().all(|known| (known - start).abs() >= MIN_STEP)
        {
            thresholds.push(start);
            self.added += 1;
        }
        matters
    }

    fn is_scored(&self, task: TaskId, start: f64) -> bool {
        let (request, end) = (&self.network.request, start + self.network.problem.tasks[task].service);
        (request.goal.values(Criterion::Makespan) && end > self.network.reach.makespan_floor)
            || matches!(request.penalty, Some(Penalty::Lateness(due)) if start > due[task])
    }

    fn spoils(&mut self, arc: &Arc, task: TaskId, start: f64, depth: usize) -> bool {
        let network = self.network;
        let (leg, kind) = (network.leg(arc), network.fleet.layers[arc.layer as usize].kind);
        let arrival = start + network.problem.tasks[task].service + leg.way.minutes;
        start > network.latest(kind, task) + TIME_NOISE
            || network.earns_buffer(leg)
            || leg.to.is_some_and(|to| {
                arrival > network.latest(kind, to) + TIME_NOISE
                    || network.grids[to].bucket(arrival) > arc.head as usize
                    || self.start_matters(to, arrival, arc, depth - 1)
            })
    }
}
