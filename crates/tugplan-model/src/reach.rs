//! What the clock alone rules out: narrowed windows, and scores that no plan can beat.

use tugplan_core::{Criterion, Problem, Scores, TIME_NOISE, TaskId, TugId};

use crate::Request;

/// Each open task's window once sailing times and the goal's limit on makespan are counted.
#[derive(Debug, Clone)]
pub struct Reach {
    /// The tasks still to be planned.
    pub open: Vec<TaskId>,
    pub earliest: Vec<f64>,
    pub latest: Vec<f64>,
    /// For each task, the earliest end of any task that can come before it.
    earliest_end_before: Vec<f64>,
    /// For each task, the earliest that a tug can come to it from another open task.
    earliest_handover: Vec<f64>,
    /// No plan ends earlier.
    pub makespan_floor: f64,
    /// False when some task alone already has no crew, start or service time.
    pub is_possible: bool,
}

fn shortest_leg(problem: &Problem, from: TaskId, to: TaskId) -> f64 {
    problem.direct(from, to).min(problem.through_best_base(from, to))
}

impl Reach {
    pub fn new(request: &Request) -> Self {
        let (problem, tasks) = (request.problem, &request.problem.tasks);
        let is_open = request.outset.open_tasks(problem);
        let makespan_limit = request.goal.limits[Criterion::Makespan as usize];
        let past_makespan = request.outset.past_scores(problem).makespan_min;
        let mut reach = Self {
            open: (0..tasks.len()).filter(|&task| is_open[task]).collect(),
            earliest: tasks.iter().map(|task| task.earliest.max(request.outset.now)).collect(),
            latest: tasks.iter().map(|task| task.latest.min(makespan_limit - task.service)).collect(),
            earliest_end_before: vec![f64::INFINITY; tasks.len()],
            earliest_handover: vec![f64::INFINITY; tasks.len()],
            makespan_floor: past_makespan,
            is_possible: past_makespan <= makespan_limit,
        };
        reach.open.sort_by(|&a, &b| reach.earliest[a].total_cmp(&reach.earliest[b]));
        let all_ready = request.outset.origins.iter().map(|origin| origin.ready).fold(0.0, f64::max);
        let all_stay_until = problem.tugs().iter().map(|tug| tug.available_until).fold(f64::INFINITY, f64::min);
        for task in reach.open.clone() {
            reach.note_predecessors(request, task);
            let opens = reach.earliest[task];
            // On most tasks of a day, nothing keeps any tug from being there as the window opens.
            let is_easy =
                reach.earliest_handover[task].max(all_ready) <= opens && opens + tasks[task].service <= all_stay_until;
            let assembled = if is_easy { opens } else { reach.crew_assembles(request, task).max(opens) };
            reach.is_possible &= tasks[task].is_possible() && assembled <= reach.latest[task] + TIME_NOISE;
            reach.makespan_floor = reach.makespan_floor.max(assembled + tasks[task].service);
            // Under sync nobody starts until a whole crew can be there.
            if problem.rules.sync && assembled.is_finite() {
                reach.earliest[task] = assembled;
            }
            reach.latest[task] = reach.latest[task].max(reach.earliest[task]);
        }
        reach.open.sort_unstable();
        reach
    }

    fn note_predecessors(&mut self, request: &Request, task: TaskId) {
        let problem = request.problem;
        let end = |job: &tugplan_core::Job| job.start + problem.tasks[job.task].service;
        let mut earliest_end =
            request.outset.past.iter().filter_map(|jobs| jobs.last()).map(end).fold(f64::INFINITY, f64::min);
        for &before in self.open.iter().filter(|&&before| before != task) {
            let end = self.earliest[before] + problem.tasks[before].service;
            let arrival = end + shortest_leg(problem, before, task);
            if arrival <= self.latest[task] + TIME_NOISE {
                earliest_end = earliest_end.min(end);
                self.earliest_handover[task] = self.earliest_handover[task].min(arrival);
            }
        }
        self.earliest_end_before[task] = earliest_end;
    }

    /// The tugs whose hours allow a task, each with a minute before which it cannot be there, the first one first.
    /// A way through another task can be shorter than the straight one, so both count.
    pub fn arrivals(&self, request: &Request, task: TaskId) -> Vec<(TugId, f64)> {
        let problem = request.problem;
        let arrival = |tug: TugId| {
            let entries = request.outset.entries(problem, tug, task, false);
            let handover = self.earliest_handover[task].max(request.outset.origins[tug].ready);
            (tug, entries.into_iter().map(|(_, arrival)| arrival).fold(handover, f64::min))
        };
        let ends_in_hours = |&(tug, arrival): &(TugId, f64)| {
            arrival.max(self.earliest[task]) + problem.tasks[task].service
                <= problem.tugs()[tug].available_until + TIME_NOISE
        };
        let mut arrivals: Vec<_> = (0..problem.tugs().len()).map(arrival).filter(ends_in_hours).collect();
        arrivals.sort_by(|a, b| a.1.total_cmp(&b.1));
        arrivals
    }

    /// A minute before which no crew can be at the task; infinite if none ever can.
    fn crew_assembles(&self, request: &Request, task: TaskId) -> f64 {
        let (problem, arrivals) = (request.problem, self.arrivals(request, task));
        let counts: Vec<usize> = (1..=arrivals.len()).collect();
        let powers = |count: usize| arrivals[..count].iter().map(|&(tug, _)| problem.tugs()[tug].power_hp);
        let last_needed = counts.partition_point(|&count| !problem.tasks[task].need.is_met_by(powers(count)));
        arrivals.get(last_needed).map_or(f64::INFINITY, |&(_, arrival)| arrival)
    }

    /// Scores that no plan beats: each tug of each task takes the best leg that any could.
    fn utopia(&self, request: &Request) -> Scores {
        let (problem, past) = (request.problem, request.outset.past_scores(request.problem));
        let least = |rate: fn(&tugplan_core::Tug) -> f64| problem.tugs().iter().map(rate).fold(f64::INFINITY, f64::min);
        let (sailing, working) = (least(|tug| tug.sailing_kg_per_min), least(|tug| tug.working_kg_per_min));
        let (mut fuel, mut buffer) = (past.fuel_kg, past.buffer_min);
        for &task in &self.open {
            let crisp = &problem.tasks[task];
            let from_bases = (0..problem.base_count()).map(|base| problem.from_base(base, task));
            let can_precede = |&before: &TaskId| before != task && problem.tasks[before].earliest <= crisp.latest;
            let from_tasks = (0..problem.tasks.len()).filter(can_precede).map(|before| problem.direct(before, task));
            let crew = crisp.least_crew.unwrap_or(0);
            fuel += crew as f64
                * (sailing * from_bases.chain(from_tasks).fold(f64::INFINITY, f64::min) + working * crisp.service);
            if crisp.dynamic {
                let most = if problem.rules.minimal_crew { crew } else { problem.tugs().len() };
                buffer += most as f64 * (crisp.latest - self.earliest_end_before[task]).max(0.0);
            }
        }
        Scores::new(fuel, buffer, self.makespan_floor)
    }
}

/// A bound on the request's cost that needs no model; infinite if it plainly has no solution.
pub fn cost_floor(request: &Request) -> f64 {
    let reach = Reach::new(request);
    if !reach.is_possible {
        return f64::INFINITY;
    }
    // No goal's cost falls when a score gets worse.
    let utopia = reach.utopia(request);
    if request.goal.admits(&utopia) { request.goal.cost(&utopia) } else { f64::INFINITY }
}
