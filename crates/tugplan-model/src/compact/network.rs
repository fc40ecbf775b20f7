//! The arcs that tugs can flow along: every leg that the windows allow, once per layer and distinct timing.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc as Shared;

use tugplan_core::{Criterion, Problem, Stop, TIME_NOISE, TaskId};

use super::Design;
use super::fleet::Fleet;
use super::grid::Grid;
use super::mixes::{Mix, lean_mixes};
use crate::outset::{Way, ways};
use crate::{ModelError, Reach, Request};

/// About 1.5 GB of model.
const MAX_ARCS: usize = 4_000_000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Tail {
    Source { source: usize, arrival: f64 },
    Task(TaskId),
}

/// A passage that several arcs share.
#[derive(Debug, Clone)]
pub(super) struct Leg {
    pub from: Tail,
    /// `None` for the way to a base at the end of the day.
    pub to: Option<TaskId>,
    pub way: Way,
    pub arcs: Range<usize>,
}

impl Leg {
    pub fn task_before(&self) -> Option<TaskId> {
        if let Tail::Task(task) = self.from { Some(task) } else { None }
    }

    /// The same for all ways between the same two ends.
    pub fn ends(&self) -> (Result<TaskId, usize>, Option<TaskId>) {
        match self.from {
            Tail::Source { source, .. } => (Err(source), self.to),
            Tail::Task(task) => (Ok(task), self.to),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Arc {
    pub leg: u32,
    /// The layer of the job before, or from a source, of the job after.
    pub layer: u16,
    /// The first and last bucket of the task before that lead to `head`.
    pub first: u16,
    pub last: u16,
    /// The bucket of the task after in which the tug arrives.
    pub head: u16,
    pub capacity: u16,
}

/// What a task's crew can be.
#[derive(Debug)]
pub(super) struct Staffing {
    /// `None` where there are too many to list.
    pub mixes: Option<Vec<Mix>>,
    /// The most tugs in all, and of each kind.
    pub most: usize,
    pub most_of_kind: Vec<usize>,
}

pub(super) struct Network<'a> {
    pub request: Request<'a>,
    pub problem: &'a Problem,
    pub reach: Reach,
    pub fleet: Fleet,
    pub grids: Vec<Grid>,
    pub staffing: Vec<Shared<Staffing>>,
    pub legs: Vec<Leg>,
    pub arcs: Vec<Arc>,
    pub buffer_counts: bool,
}

impl<'a> Network<'a> {
    pub fn new(request: &Request<'a>, design: &Design, stop: &Stop) -> Result<Self, ModelError> {
        let (problem, reach, fleet) = (request.problem, Reach::new(request), Fleet::new(request, design.grouping));
        let grid =
            |(task, thresholds): (TaskId, &Vec<f64>)| Grid::new(reach.earliest[task], reach.latest[task], thresholds);
        let mut network = Self {
            request: *request,
            problem,
            grids: design.thresholds.iter().enumerate().map(grid).collect(),
            staffing: staffing(problem, &fleet, stop)?,
            reach,
            fleet,
            legs: Vec::new(),
            arcs: Vec::new(),
            buffer_counts: request.goal.involves(Criterion::Buffer),
        };
        let open = if network.reach.is_possible { network.reach.open.clone() } else { Vec::new() };
        (0..network.fleet.sources.len()).for_each(|source| network.add_source_legs(source, &open));
        for &from in &open {
            if stop.is_due() {
                return Err(ModelError::Stopped);
            }
            network.add_task_legs(from, &open, design);
            if network.arcs.len() > MAX_ARCS {
                return Err(ModelError::TooLarge(format!(
                    "the compact model would have over {MAX_ARCS} arcs, its limit"
                )));
            }
        }
        Ok(network)
    }

    /// The most tugs of a layer on a task.
    pub fn capacity(&self, layer: usize, task: TaskId) -> usize {
        let layer = &self.fleet.layers[layer];
        self.staffing[task].most_of_kind[layer.kind].min(layer.tugs.len())
    }

    /// The latest start of a task for a kind of tug.
    pub fn latest(&self, kind: usize, task: TaskId) -> f64 {
        self.reach.latest[task].min(self.fleet.kinds[kind].available_until - self.problem.tasks[task].service)
    }

    pub fn leg(&self, arc: &Arc) -> &Leg {
        &self.legs[arc.leg as usize]
    }

    /// Where a flow leads, or from a source, where it enters.
    pub fn head_layer(&self, arc: &Arc) -> usize {
        let layer = arc.layer as usize;
        self.leg(arc).task_before().and(self.fleet.layers[layer].next).unwrap_or(layer)
    }

    /// The minute at which a leg's job before ends if it starts in `bucket`; `None` if there is no such job.
    fn end_before(&self, leg: &Leg, bucket: usize) -> Option<f64> {
        let (task, start) = match leg.from {
            Tail::Task(task) => (task, self.grids[task].begins[bucket]),
            Tail::Source { source, .. } => {
                self.request.outset.past[self.fleet.sources[source].tugs[0]].last().map(|job| (job.task, job.start))?
            }
        };
        Some(start + self.problem.tasks[task].service)
    }

    /// The minute at which a leg arrives if the task before starts in `bucket`.
    pub fn arrival(&self, leg: &Leg, bucket: usize) -> f64 {
        match leg.from {
            Tail::Source { arrival, .. } => arrival,
            Tail::Task(task) => self.grids[task].begins[bucket] + self.problem.tasks[task].service + leg.way.minutes,
        }
    }

    pub fn earns_buffer(&self, leg: &Leg) -> bool {
        self.buffer_counts && leg.way.through_base && leg.to.is_some_and(|to| self.problem.tasks[to].dynamic)
    }

    /// The fuel of one tug on an arc and on the job that it leads to.
    pub fn fuel(&self, arc: &Arc) -> f64 {
        let (leg, kind) = (self.leg(arc), &self.fleet.kinds[self.fleet.layers[arc.layer as usize].kind]);
        kind.sailing_kg_per_min * leg.way.minutes
            + kind.working_kg_per_min * leg.to.map_or(0.0, |to| self.problem.tasks[to].service)
    }

    /// The buffer of one tug on an arc, if the task before starts as its bucket begins.
    pub fn buffer(&self, arc: &Arc) -> f64 {
        let leg = self.leg(arc);
        let ends = leg.to.zip(self.end_before(leg, arc.first as usize)).filter(|_| self.earns_buffer(leg));
        ends.map_or(0.0, |(to, end)| self.problem.tasks[to].latest - end)
    }

    fn add_leg(&mut self, from: Tail, to: Option<TaskId>, way: Way, add_arcs: impl FnOnce(&Self, &Leg, &mut Vec<Arc>)) {
        let mut arcs = std::mem::take(&mut self.arcs);
        let mut leg = Leg { from, to, way, arcs: arcs.len()..arcs.len() };
        add_arcs(self, &leg, &mut arcs);
        leg.arcs.end = arcs.len();
        self.arcs = arcs;
        self.legs.extend((!leg.arcs.is_empty()).then_some(leg));
    }

    fn arc(&self, layer: usize, [first, last, head]: [usize; 3], capacity: usize) -> Option<Arc> {
        let [layer, first, last, head, capacity] = [layer, first, last, head, capacity].map(|small| small as u16);
        (capacity > 0).then_some(Arc { leg: self.legs.len() as u32, layer, first, last, head, capacity })
    }

    fn add_source_legs(&mut self, source: usize, open: &[TaskId]) {
        let (problem, outset, group) = (self.problem, self.request.outset, self.fleet.sources[source].clone());
        let (tug, count) = (group.tugs[0], group.tugs.len());
        if let Some(minutes) = outset.minutes_to_rest(problem, tug).filter(|_| group.may_rest) {
            let layer = group.layer.unwrap_or(self.fleet.layers_of(group.kind).start);
            let (from, way) = (Tail::Source { source, arrival: 0.0 }, Way { through_base: true, minutes });
            self.add_leg(from, None, way, |network, _, arcs| arcs.extend(network.arc(layer, [0; 3], count)));
        }
        let Some(layer) = group.layer else { return };
        for &to in open {
            for (way, arrival) in outset.entries(problem, tug, to, self.buffer_counts) {
                if arrival.max(self.reach.earliest[to]) <= self.latest(group.kind, to) + TIME_NOISE {
                    self.add_leg(Tail::Source { source, arrival }, Some(to), way, |network, _, arcs| {
                        arcs.extend(network.arc(
                            layer,
                            [0, 0, network.grids[to].bucket(arrival)],
                            network.capacity(layer, to).min(count),
                        ));
                    });
                }
            }
        }
    }

    fn add_task_legs(&mut self, from: TaskId, open: &[TaskId], design: &Design) {
        let home = Way { through_base: true, minutes: self.problem.home(from).1 };
        self.add_leg(Tail::Task(from), None, home, |network, _, arcs| {
            for (index, layer) in network.fleet.layers.iter().enumerate().filter(|(_, layer)| layer.may_end) {
                let last = network.buckets_in_hours(layer.kind, from).last();
                arcs.extend(last.and_then(|last| network.arc(index, [0, last, 0], network.capacity(index, from))));
            }
        });
        let end = self.reach.earliest[from] + self.problem.tasks[from].service;
        for &to in open.iter().filter(|&&to| to != from) {
            for way in ways(self.problem, from, to, self.buffer_counts) {
                if end + way.minutes <= self.reach.latest[to] + TIME_NOISE {
                    self.add_leg(Tail::Task(from), Some(to), way, |network, leg, arcs| {
                        network.add_arcs(leg, (from, to), design, arcs)
                    });
                }
            }
        }
    }

    fn buckets_in_hours(&self, kind: usize, task: TaskId) -> Range<usize> {
        0..self.grids[task].begins.partition_point(|&begin| begin <= self.latest(kind, task) + TIME_NOISE)
    }

    /// Buckets that arrive in the same bucket share an arc, unless they differ in the buffer that they earn.
    fn add_arcs(&self, leg: &Leg, (from, to): (TaskId, TaskId), design: &Design, arcs: &mut Vec<Arc>) {
        for (index, layer) in self.fleet.layers.iter().enumerate().filter(|(_, layer)| layer.next.is_some()) {
            if design.sieve.as_ref().is_some_and(|sieve| !sieve.passes(layer.kind, from, to)) {
                continue;
            }
            let (begun, capacity) = (arcs.len(), self.capacity(index, from).min(self.capacity(index, to)));
            for bucket in self.buckets_in_hours(layer.kind, from) {
                let arrival = self.arrival(leg, bucket).max(self.reach.earliest[to]);
                if arrival > self.latest(layer.kind, to) + TIME_NOISE {
                    break;
                }
                let head = self.grids[to].bucket(arrival);
                match arcs[begun..].last_mut().filter(|arc| arc.head as usize == head && !self.earns_buffer(leg)) {
                    Some(arc) => arc.last = bucket as u16,
                    None => arcs.extend(self.arc(index, [bucket, bucket, head], capacity)),
                }
            }
        }
    }

    /// The arcs of all ways between the same two ends as this leg.
    pub fn parallel_arcs(&self, leg: usize) -> Range<usize> {
        let is_parallel =
            |&other: &usize| self.legs.get(other).is_some_and(|other| other.ends() == self.legs[leg].ends());
        let (first, last) = (leg.checked_sub(1).filter(is_parallel), Some(leg + 1).filter(is_parallel));
        self.legs[first.unwrap_or(leg)].arcs.start..self.legs[last.unwrap_or(leg)].arcs.end
    }

    /// The first leg between two ends.
    pub fn find_leg(&self, ends: (Result<TaskId, usize>, Option<TaskId>)) -> Option<usize> {
        // Sources come before tasks, and the way to a base before the ways to tasks.
        let order = |(from, to): (Result<TaskId, usize>, Option<TaskId>)| {
            (from.is_ok(), from.unwrap_or_else(|source| source), to)
        };
        let leg = self.legs.partition_point(|leg| order(leg.ends()) < order(ends));
        self.legs.get(leg).filter(|found| found.ends() == ends).map(|_| leg)
    }
}

fn staffing(problem: &Problem, fleet: &Fleet, stop: &Stop) -> Result<Vec<Shared<Staffing>>, ModelError> {
    let mut by_need = HashMap::new();
    let mut of_task = |task: &tugplan_core::CrispTask| {
        let most = if problem.rules.minimal_crew { task.least_crew.unwrap_or(0) } else { problem.tugs().len() };
        let staffing = by_need.entry(task.need).or_insert_with(|| {
            let mixes = lean_mixes(task.need, most, &fleet.kinds);
            let most_of_kind = |kind: usize| match mixes.as_ref().filter(|_| problem.rules.minimal_crew) {
                Some(mixes) => mixes.iter().map(|mix| mix[kind] as usize).max().unwrap_or(0),
                None => fleet.kinds[kind].tugs.len().min(most),
            };
            Shared::new(Staffing { most, most_of_kind: (0..fleet.kinds.len()).map(most_of_kind).collect(), mixes })
        });
        Shared::clone(staffing)
    };
    problem.tasks.iter().map(|task| if stop.is_due() { Err(ModelError::Stopped) } else { Ok(of_task(task)) }).collect()
}
