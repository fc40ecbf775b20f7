//! Routes as linked jobs, with each job's earliest and latest start kept up to date as they change.

use tugplan_core::{Routes, Scores, TIME_NOISE, TaskId, TugId};

use super::terrain::Terrain;
use crate::guidance::Prices;
use crate::timeline::{routes_of, unfairness};

/// An index into [`State::nodes`]. The first nodes are the tugs' own, in their order.
pub(super) type NodeId = usize;
pub(super) const NONE: usize = u32::MAX as usize;

/// A job, or the head of a tug's route. Indices are stored short, since every iteration copies all nodes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    /// The earliest minute at which the tug is free after it; infinite in a spare node.
    pub end: f64,
    /// The latest start that keeps all later jobs in time.
    pub latest: f64,
    /// Sailing minutes on to the next job, or home.
    pub onward: f64,
    task: u32,
    tug: u32,
    previous: u32,
    next: u32,
    /// The next job of the same task, in a ring.
    mate: u32,
    /// Whether the way on leads through a base.
    pub through_base: bool,
}

impl Node {
    const SPARE: Self = Self::new(NONE, NONE, f64::INFINITY);

    const fn new(task: TaskId, tug: TugId, end: f64) -> Self {
        Self {
            end,
            latest: f64::NAN,
            onward: 0.0,
            task: task as u32,
            tug: tug as u32,
            previous: u32::MAX,
            next: u32::MAX,
            mate: u32::MAX,
            through_base: true,
        }
    }

    pub fn task(&self) -> Option<TaskId> {
        Some(self.task as usize).filter(|&task| task != NONE)
    }

    pub fn tug(&self) -> TugId {
        self.tug as usize
    }

    pub fn previous(&self) -> NodeId {
        self.previous as usize
    }

    pub fn next(&self) -> Option<NodeId> {
        Some(self.next as usize).filter(|&next| next != NONE)
    }
}

/// A way from one node to a task, or home.
#[derive(Debug, Clone, Copy)]
pub(super) struct Link {
    pub through_base: bool,
    pub minutes: f64,
    /// The minutes that count against the clock: none on a first leg, if that rule is off.
    pub delay: f64,
    /// Its fuel and buffer at the given prices.
    pub cost: f64,
}

#[derive(Debug, Clone, Default)]
pub(super) struct State {
    pub nodes: Vec<Node>,
    spare: Vec<NodeId>,
    /// One job of each task that is served.
    first_jobs: Vec<u32>,
    pub job_counts: Vec<u32>,
    pub unserved: Vec<TaskId>,
    /// The nodes whose way on has changed since the last copy.
    pub touched: Vec<NodeId>,
    stale_starts: Vec<NodeId>,
    stale_latests: Vec<NodeId>,
}

impl Terrain<'_> {
    /// The way for a tug that is free at `end` after `from`, to arrive by `deadline`: the shortest, unless the buffer
    /// through a base is worth the detour.
    #[inline(always)]
    pub fn link(
        &self,
        tug: TugId,
        from: Option<TaskId>,
        end: f64,
        to: Option<TaskId>,
        deadline: f64,
        prices: Prices,
    ) -> Link {
        let (problem, rate) = (self.problem, prices.fuel * self.tugs[tug].sailing_kg_per_min);
        let plain = |through_base, minutes| Link { through_base, minutes, delay: minutes, cost: rate * minutes };
        match (from, to) {
            (None, None) => plain(true, 0.0),
            (Some(from), None) => plain(true, problem.home(from).1),
            (None, Some(to)) => {
                let link = plain(true, self.from_bases[to][self.tugs[tug].base]);
                Link { delay: if problem.rules.first_leg { link.minutes } else { 0.0 }, ..link }
            }
            (Some(from), Some(to)) => {
                let (direct, mut through) =
                    (plain(false, problem.direct(from, to)), plain(true, problem.through_best_base(from, to)));
                if prices.buffer > 0.0 && problem.tasks[to].dynamic && end + through.minutes <= deadline {
                    through.cost -= prices.buffer * (problem.tasks[to].latest - end);
                }
                if through.minutes < direct.minutes || through.cost < direct.cost { through } else { direct }
            }
        }
    }
}

impl State {
    /// The given routes, less any task that is late or wrongly crewed in them.
    pub fn new(terrain: &Terrain, routes: Option<&Routes>) -> Self {
        let (problem, tugs) = (terrain.problem, terrain.tugs);
        let nodes = tugs.iter().enumerate().map(|(index, tug)| Node::new(NONE, index, tug.available_from)).collect();
        let mut state = Self {
            nodes,
            first_jobs: vec![u32::MAX; problem.tasks.len()],
            job_counts: vec![0; tugs.len()],
            ..Self::default()
        };
        for (tug, jobs) in routes.into_iter().flatten().enumerate() {
            let (mut last, mut through_base) = (tug, true);
            for job in jobs {
                last = state.insert(terrain, job.task, last, [through_base, true]);
                state.nodes[last].end = job.start + problem.tasks[job.task].service;
                through_base = job.then_base.is_some();
            }
        }
        state.unserved.extend((0..problem.tasks.len()).filter(|&task| state.first_jobs[task] == u32::MAX));
        for task in 0..problem.tasks.len() {
            let is_sound = |job| {
                let fits = !problem.rules.minimal_crew || state.mates(job).count() == terrain.crew_size(task);
                fits && state.mates(job).all(|mate| state.is_crew(terrain, mate, |job| state.nodes[job].tug()))
            };
            if !state.a_job_of(task).is_none_or(is_sound) {
                state.remove(terrain, task);
            }
        }
        state.settle(terrain);
        state
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.spare.clone_from(&other.spare);
        self.first_jobs.clone_from(&other.first_jobs);
        self.job_counts.clone_from(&other.job_counts);
        self.unserved.clone_from(&other.unserved);
        self.touched.clear();
    }

    /// The jobs of the task that `job` belongs to, starting with it.
    pub fn mates(&self, job: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(job), move |&mate| Some(self.nodes[mate].mate as usize).filter(|&mate| mate != job))
    }

    pub fn a_job_of(&self, task: TaskId) -> Option<NodeId> {
        Some(self.first_jobs[task] as usize).filter(|&job| job != NONE)
    }

    /// The jobs after a node on its route.
    pub fn tail(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(self.nodes[node].next(), |&job| self.nodes[job].next())
    }

    /// The task after a node, and the latest start of that job.
    #[inline]
    pub fn after(&self, node: &Node) -> (Option<TaskId>, f64) {
        node.next().map_or((None, f64::INFINITY), |next| (self.nodes[next].task(), self.nodes[next].latest))
    }

    /// The fuel and buffer of the way on from a node.
    #[inline]
    pub fn onward_cost(&self, terrain: &Terrain, node: &Node, prices: Prices) -> f64 {
        let buffer = if prices.buffer > 0.0 { prices.buffer * self.buffer_after(terrain, node) } else { 0.0 };
        prices.fuel * terrain.tugs[node.tug()].sailing_kg_per_min * node.onward - buffer
    }

    fn buffer_after(&self, terrain: &Terrain, node: &Node) -> f64 {
        let next = node
            .task()
            .filter(|_| node.through_base)
            .and_then(|_| self.after(node).0)
            .map(|task| &terrain.problem.tasks[task]);
        next.filter(|task| task.dynamic).map_or(0.0, |task| task.latest - node.end)
    }

    fn connect(&mut self, terrain: &Terrain, from: NodeId, to: Option<NodeId>, through_base: bool) {
        let (problem, node) = (terrain.problem, self.nodes[from]);
        self.nodes[from].onward = match (node.task(), to.and_then(|to| self.nodes[to].task())) {
            (None, None) => 0.0,
            (None, Some(to)) => terrain.from_bases[to][terrain.tugs[node.tug()].base],
            (Some(from), None) => problem.home(from).1,
            (Some(from), Some(to)) if through_base => problem.through_best_base(from, to),
            (Some(from), Some(to)) => problem.direct(from, to),
        };
        (self.nodes[from].next, self.nodes[from].through_base) = (to.unwrap_or(NONE) as u32, through_base);
        to.inspect(|&to| self.nodes[to].previous = from as u32);
        self.stale_starts.extend(to);
        self.stale_latests.push(from);
        self.touched.push(from);
    }

    /// Puts a job after a node, with the way to it and the way on. Times are stale until [`Self::settle`].
    pub fn insert(&mut self, terrain: &Terrain, task: TaskId, after: NodeId, [way_to, way_on]: [bool; 2]) -> NodeId {
        let job = self.spare.pop().unwrap_or_else(|| {
            self.nodes.push(Node::SPARE);
            self.nodes.len() - 1
        });
        let (tug, next) = (self.nodes[after].tug(), self.nodes[after].next());
        self.nodes[job] = Node::new(task, tug, 0.0);
        self.nodes[job].mate = match self.a_job_of(task) {
            Some(first) => std::mem::replace(&mut self.nodes[first].mate, job as u32),
            None => job as u32,
        };
        self.first_jobs[task] = job as u32;
        self.job_counts[tug] += 1;
        self.connect(terrain, job, next, way_on);
        self.connect(terrain, after, Some(job), way_to);
        job
    }

    /// Takes a task from all its tugs. Times are stale until [`Self::settle`].
    pub fn remove(&mut self, terrain: &Terrain, task: TaskId) {
        let Some(mut job) = self.a_job_of(task) else { return };
        self.first_jobs[task] = u32::MAX;
        self.unserved.push(task);
        while self.nodes[job].task().is_some() {
            let node = std::mem::replace(&mut self.nodes[job], Node::SPARE);
            let ends = self.nodes[node.previous()].task().zip(self.after(&node).0);
            let through_base = ends.is_none_or(|(from, to)| {
                terrain.problem.through_best_base(from, to) < terrain.problem.direct(from, to)
            });
            self.connect(terrain, node.previous(), node.next(), through_base);
            self.job_counts[node.tug()] -= 1;
            self.spare.push(job);
            job = node.mate as usize;
        }
    }

    /// Swaps all that follows two nodes of different tugs, and gives each node its new way on.
    pub fn swap_tails(&mut self, terrain: &Terrain, nodes: [NodeId; 2], through_base: [bool; 2]) {
        let tails = nodes.map(|node| self.nodes[node].next());
        for side in 0..2 {
            let (tug, mut moving) = (self.nodes[nodes[side]].tug(), tails[1 - side]);
            self.connect(terrain, nodes[side], moving, through_base[side]);
            while let Some(job) = moving {
                let old_tug = std::mem::replace(&mut self.nodes[job].tug, tug as u32) as usize;
                self.job_counts[old_tug] -= 1;
                self.job_counts[tug] += 1;
                if terrain.tugs[old_tug].available_until != terrain.tugs[tug].available_until {
                    self.stale_starts.push(job);
                    self.stale_latests.push(job);
                }
                moving = self.nodes[job].next();
            }
        }
    }

    /// Whether a job's task would have a valid crew if each job had the tug that `tug_of` gives.
    pub fn is_crew(&self, terrain: &Terrain, job: NodeId, tug_of: impl Fn(NodeId) -> TugId) -> bool {
        let need = self.nodes[job].task().map(|task| terrain.problem.tasks[task].need);
        self.mates(job).skip(1).all(|mate| tug_of(mate) != tug_of(job))
            && need.is_some_and(|need| need.is_met_by(self.mates(job).map(|mate| terrain.tugs[tug_of(mate)].power_hp)))
    }

    /// The jobs that start with this one, as the first and the count.
    fn starting_together(&self, terrain: &Terrain, job: NodeId) -> impl Iterator<Item = NodeId> {
        self.mates(job).take(if terrain.problem.rules.sync { usize::MAX } else { 1 })
    }

    fn own_latest(&self, terrain: &Terrain, job: NodeId, task: TaskId) -> f64 {
        terrain.latest[task]
            .min(terrain.tugs[self.nodes[job].tug()].available_until - terrain.problem.tasks[task].service)
    }

    /// Carries changes of time along the routes, as far as they reach. A task that turns out late is removed: without
    /// the triangle inequality even a removal can cause that, and tugs that wait in a circle are late in the end.
    pub fn settle(&mut self, terrain: &Terrain) {
        let mut steps = 0;
        loop {
            if let Some(job) = self.stale_starts.pop() {
                steps += 1;
                let Some(task) = self.nodes[job].task() else { continue };
                if !self.update_start(terrain, job, task) || steps > 1000 + 50 * self.nodes.len() {
                    self.remove(terrain, task);
                    steps = 0;
                }
            } else if let Some(job) = self.stale_latests.pop() {
                self.nodes[job].task().inspect(|&task| self.update_latest(terrain, job, task));
            } else {
                return;
            }
        }
    }

    /// Returns whether the job is in time.
    fn update_start(&mut self, terrain: &Terrain, job: NodeId, task: TaskId) -> bool {
        let (crisp, mut latest, mut count) = (&terrain.problem.tasks[task], f64::INFINITY, 0);
        let mut start = crisp.earliest;
        for mate in self.starting_together(terrain, job) {
            let before = &self.nodes[self.nodes[mate].previous()];
            start = start.max(
                before.end
                    + if before.task().is_some() || terrain.problem.rules.first_leg { before.onward } else { 0.0 },
            );
            latest = latest.min(self.own_latest(terrain, mate, task));
            count += 1;
        }
        if start > latest + TIME_NOISE {
            return false;
        }
        let mut mate = job;
        for _ in 0..count {
            if std::mem::replace(&mut self.nodes[mate].end, start + crisp.service) != start + crisp.service {
                self.stale_starts.extend(self.nodes[mate].next());
            }
            mate = self.nodes[mate].mate as usize;
        }
        true
    }

    fn update_latest(&mut self, terrain: &Terrain, job: NodeId, task: TaskId) {
        let (mut latest, mut count) = (f64::INFINITY, 0);
        for mate in self.starting_together(terrain, job) {
            let node = &self.nodes[mate];
            latest = latest
                .min(self.own_latest(terrain, mate, task))
                .min(self.after(node).1 - node.onward - terrain.problem.tasks[task].service);
            count += 1;
        }
        let mut mate = job;
        for _ in 0..count {
            if std::mem::replace(&mut self.nodes[mate].latest, latest) != latest {
                self.stale_latests.push(self.nodes[mate].previous());
            }
            mate = self.nodes[mate].mate as usize;
        }
    }

    pub fn scores(&self, terrain: &Terrain) -> Scores {
        let (mut fuel, mut buffer, mut makespan) = (0.0, 0.0, 0.0_f64);
        for node in self.nodes.iter().filter(|node| node.end.is_finite()) {
            let tug = &terrain.tugs[node.tug()];
            fuel += tug.sailing_kg_per_min * node.onward;
            if let Some(task) = node.task() {
                fuel += tug.working_kg_per_min * terrain.problem.tasks[task].service;
                buffer += self.buffer_after(terrain, node);
                makespan = makespan.max(node.end);
            }
        }
        Scores::new(fuel, buffer, makespan)
    }

    pub fn unfairness(&self, terrain: &Terrain) -> usize {
        unfairness(terrain.problem, self.job_counts.iter().map(|&count| count as usize))
    }

    pub fn routes(&self, terrain: &Terrain) -> Routes {
        let job = |job: NodeId| {
            let node = &self.nodes[job];
            Some((node.tug(), node.task()?, self.nodes[node.previous()].through_base))
        };
        routes_of(terrain.problem, (0..terrain.tugs.len()).flat_map(|tug| self.tail(tug)).filter_map(job))
    }
}
