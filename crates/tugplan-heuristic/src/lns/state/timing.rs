//! Carries a change of the routes through to the breaks, and to the earliest and latest starts.

use tugplan_core::{TIME_NOISE, TaskId, TugId};

use super::State;
use crate::lns::node::{Node, NodeId};
use crate::lns::terrain::Terrain;

/// Starts that still move after so many updates, and so many more for each node, are chasing each other in a circle.
const MOST_UPDATES: usize = 1000;
const MOST_UPDATES_PER_NODE: usize = 50;

impl State {
    /// Works out all that is stale, as far as the changes reach. A task that turns out late is removed: without the
    /// triangle inequality even a removal can cause that, and tugs that wait in a circle are late in the end.
    pub fn settle(&mut self, terrain: &Terrain) {
        let most_updates = MOST_UPDATES + MOST_UPDATES_PER_NODE * self.nodes.len();
        let mut updates = 0;
        loop {
            if let Some(tug) = self.stale_stays.pop() {
                self.place_breaks(terrain, tug);
            } else if let Some(job) = self.stale_starts.pop() {
                updates += 1;
                let Some(task) = self.nodes[job].task() else { continue };
                if !self.update_start(terrain, job, task) || updates > most_updates {
                    self.remove(terrain, task);
                    updates = 0;
                }
            } else if let Some(job) = self.stale_latests.pop() {
                if let Some(task) = self.nodes[job].task() {
                    self.update_latest(terrain, job, task);
                }
            } else {
                return;
            }
        }
    }

    /// Gives a route the cheapest ways that hold its tug's breaks, or removes the task that leaves none.
    fn place_breaks(&mut self, terrain: &Terrain, tug: TugId) {
        let mut stays = std::mem::take(&mut self.stays);
        match stays.find(terrain, tug, self.tail(tug).filter_map(|job| self.visit(terrain, job)), self.prices) {
            Err(blocked) => self.remove(terrain, blocked.task),
            Ok(_) => {
                let mut node = Some(tug);
                let mut breaks_taken = self.nodes[tug].breaks_taken;
                for step in stays.steps() {
                    let Some(from) = node else { break };
                    let taken_before = std::mem::replace(&mut self.nodes[from].breaks_taken, breaks_taken);
                    if step.leg != self.nodes[from].leg || (step.leg.breaks > 0 && taken_before != breaks_taken) {
                        self.take_leg(terrain, from, step.leg);
                        self.stale_starts.push(from);
                    }
                    breaks_taken += step.leg.breaks;
                    node = self.nodes[from].next();
                }
            }
        }
        self.stays = stays;
    }

    /// The jobs that start with this one, beginning with it.
    #[inline]
    fn starting_together(&self, terrain: &Terrain, job: NodeId) -> impl Iterator<Item = NodeId> {
        self.mates(job).take(if terrain.crews_start_together { usize::MAX } else { 1 })
    }

    /// When a tug reaches the task that follows a node.
    #[inline]
    fn arrival(terrain: &Terrain, node: &Node, task: TaskId) -> f64 {
        match node.task() {
            Some(_) if node.leg.breaks == 0 => node.end + node.onward,
            Some(from) => {
                terrain.problem.resting_way(node.tug(), node.breaks_on_the_way(), from, Some(task)).arrival(node.end)
            }
            None => terrain.entry(node.tug(), task, node.leg).map_or(f64::INFINITY, |entry| entry.arrival),
        }
    }

    /// The latest start of a job that is in time itself, and leaves its tug in time to arrive by `deadline`.
    #[inline]
    fn latest_start(&self, terrain: &Terrain, node: &Node, task: TaskId, deadline: f64) -> f64 {
        let leave_by = if node.leg.breaks == 0 {
            deadline - node.onward
        } else {
            let way = terrain.problem.resting_way(node.tug(), node.breaks_on_the_way(), task, self.after(node).task);
            way.leave_by.min(deadline - way.duration)
        };
        terrain.latest_for(node.tug(), task).min(leave_by - terrain.service(task))
    }

    /// Returns whether the job is in time.
    fn update_start(&mut self, terrain: &Terrain, job: NodeId, task: TaskId) -> bool {
        let mut start = terrain.earliest[task];
        let mut latest = f64::INFINITY;
        let mut count = 0;
        for mate in self.starting_together(terrain, job) {
            let node = &self.nodes[mate];
            start = start.max(Self::arrival(terrain, &self.nodes[node.previous()], task));
            latest = latest.min(self.latest_start(terrain, node, task, f64::INFINITY));
            count += 1;
        }
        if start > latest + TIME_NOISE {
            return false;
        }
        let end = start + terrain.service(task);
        let mut mate = job;
        for _ in 0..count {
            if std::mem::replace(&mut self.nodes[mate].end, end) != end {
                self.stale_starts.extend(self.nodes[mate].next());
            }
            mate = self.nodes[mate].mate();
        }
        true
    }

    fn update_latest(&mut self, terrain: &Terrain, job: NodeId, task: TaskId) {
        let mut latest = f64::INFINITY;
        let mut count = 0;
        for mate in self.starting_together(terrain, job) {
            let node = &self.nodes[mate];
            latest = latest.min(self.latest_start(terrain, node, task, self.after(node).deadline));
            count += 1;
        }
        let mut mate = job;
        for _ in 0..count {
            if std::mem::replace(&mut self.nodes[mate].latest, latest) != latest {
                self.stale_latests.push(self.nodes[mate].previous());
            }
            mate = self.nodes[mate].mate();
        }
    }
}
