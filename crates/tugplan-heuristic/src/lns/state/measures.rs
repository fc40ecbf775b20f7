//! What a state costs, and how far it is from being a plan.

use tugplan_core::{Costs, Slot, Term, TugId};

use super::State;
use crate::lns::data::SearchData;
use crate::lns::node::{Node, NodeId};
use crate::lns::tuning::{BREACH_PER_MISSING_TUG, PUSH_DEPTH};
use crate::workload::{is_fleet_capped, unfairness};

/// How the jobs are spread where not all tugs may work. The search lets further tugs work at a price, so that it can
/// change which ones do, and takes the tugs with the fewest jobs for those too many.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::lns) struct Crowding {
    /// The jobs of the tugs that are too many.
    pub surplus_jobs: usize,
    /// A job for a tug that has fewer than this adds to them.
    pub jobs_to_stay: usize,
}

impl State {
    #[inline]
    fn buffer_after(&self, data: &SearchData, node: &Node) -> f64 {
        let Some(next) = self.after(node).slot.filter(|next| data.problem.tasks[next.task].dynamic) else {
            return 0.0;
        };
        match node.task() {
            Some(_) => data.problem.buffer(node.end, node.way.course.through_base, next),
            None => data.departures.entry(node.tug(), next, node.way.course).map_or(0.0, |entry| entry.buffer),
        }
    }

    /// What it adds to the price of a job's start, of the next few of its route and of their linked tasks, if it
    /// starts at this minute.
    #[inline]
    pub fn cost_of_starting(&self, data: &SearchData, job: NodeId, mut start: f64) -> f64 {
        let (mut cost, prices) = (0.0, &self.prices);
        for node in [job].into_iter().chain(self.tail(job)).take(PUSH_DEPTH).map(|job| &self.nodes[job]) {
            let Some(slot) = node.slot().filter(|_| start != node.start) else { break };
            cost += data.start_cost(slot, start, prices) - data.start_cost(slot, node.start, prices);
            for lag in &data.lags_out[slot.task] {
                if let Some(linked) = self.a_job_of(lag.to).map(|job| &self.nodes[job])
                    && let Some(slot) = linked.slot().filter(|_| start + lag.minutes > linked.start)
                {
                    cost += data.start_cost(slot, start + lag.minutes, prices)
                        - data.start_cost(slot, linked.start, prices);
                }
            }
            let end = start + data.service(slot.task);
            if node.next().is_none() {
                let overtime = |end: f64| data.problem.overtime_cost(node.tug(), Some(end));
                cost += prices.money * (overtime(end) - overtime(node.end));
            }
            start = node.way.arrival(end).max(self.after(node).start);
        }
        cost
    }

    /// The same if it cannot start before this minute.
    #[inline]
    pub fn cost_of_pushing(&self, data: &SearchData, job: Option<NodeId>, arrival: f64) -> f64 {
        let pushed =
            job.filter(|&job| self.prices.money + self.prices.lateness > 0.0 && arrival > self.nodes[job].start);
        pushed.map_or(0.0, |job| self.cost_of_starting(data, job, arrival))
    }

    /// The call-out and overtime of a tug whose last job ends at this minute, or that has no job ahead.
    #[inline]
    pub fn crew_cost(&self, data: &SearchData, tug: TugId, last_end: Option<f64>) -> f64 {
        let call_out = last_end.map_or(0.0, |_| self.prices.call_out_share * data.problem.call_out(tug));
        self.prices.money * (call_out + data.problem.overtime_cost(tug, last_end))
    }

    /// A hired task is taken to start as it opens.
    fn bill(&self, data: &SearchData, fuel_kg: f64) -> f64 {
        let problem = data.problem;
        let mut bill = data.fixed_charges + problem.fuel_price() * fuel_kg;
        for node in self.nodes.iter().filter(|node| node.end.is_finite() && node.next().is_none()) {
            let last_end = node.task().map(|_| node.end);
            bill +=
                last_end.map_or(0.0, |_| problem.call_out(node.tug())) + problem.overtime_cost(node.tug(), last_end);
        }
        let mut worst = data.past_worst_delay;
        for &task in &data.tasks {
            let (start, hire) = match (self.a_job_of(task), data.hire_cost(task)) {
                (Some(job), _) => (self.nodes[job].start, 0.0),
                (None, Some(hire)) => (self.first_start(data, Slot::first(task)), hire),
                (None, None) => continue,
            };
            bill += hire + problem.tasks[task].wait_price * problem.delay(task, start);
            worst = worst.max(problem.delay(task, start));
        }
        bill + problem.worst_wait_price() * worst
    }

    /// The fuel and buffer of the way on from a node.
    #[inline]
    pub fn onward_cost(&self, data: &SearchData, node: &Node) -> f64 {
        let prices = self.prices;
        let buffer = if prices.buffer > 0.0 { prices.buffer * self.buffer_after(data, node) } else { 0.0 };
        prices.fuel * data.problem.fuel_on(node.tug(), &node.way) - buffer
    }

    /// The fuel and buffer of all the ways of a route.
    pub fn cost_of_ways(&self, data: &SearchData, tug: TugId) -> f64 {
        [tug].into_iter().chain(self.tail(tug)).map(|node| self.onward_cost(data, &self.nodes[node])).sum()
    }

    pub fn costs(&self, data: &SearchData) -> Costs {
        let (problem, goal) = (data.problem, data.goal);
        let mut scores = data.past;
        for node in self.nodes.iter().filter(|node| node.end.is_finite()) {
            scores.fuel_kg += problem.fuel_on(node.tug(), &node.way)
                + node.task().map_or(0.0, |task| problem.working_fuel(node.tug(), task));
            scores.buffer_min += self.buffer_after(data, node);
            if node.task().is_some() && node.end > scores.makespan_min {
                scores.makespan_min = node.end;
            }
        }
        let mut costs = Costs::from(&scores);
        costs[Term::LeftOut] = self.unserved_priority(data);
        if goal.involves(Term::Bill) {
            costs[Term::Bill] = self.bill(data, scores.fuel_kg);
        }
        for &task in data.tasks.iter().take(if goal.involves(Term::Lateness) { usize::MAX } else { 0 }) {
            let jobs = self.a_job_of(task).into_iter().flat_map(|job| self.mates(job)).map(|job| &self.nodes[job]);
            costs[Term::Lateness] +=
                jobs.filter_map(|job| Some(problem.lateness(job.slot()?, job.start))).fold(0.0, f64::max);
        }
        for (tug, orders) in problem.state().orders.iter().enumerate().filter(|_| goal.minds_orders()) {
            let serves = |task| self.tail(tug).any(|job| self.nodes[job].task() == Some(task));
            for order in orders.iter().filter(|order| !serves(order.task)) {
                costs[Term::Changes] += 1.0;
                costs[Term::FrozenChanges] += f64::from(order.is_frozen);
            }
        }
        costs
    }

    pub fn mean_leg_min(&self) -> f64 {
        let jobs = || self.nodes.iter().filter(|node| node.task().is_some());
        jobs().map(|job| job.way.minutes).sum::<f64>() / jobs().count().max(1) as f64
    }

    fn unserved_priority(&self, data: &SearchData) -> f64 {
        let optional = self.unserved.iter().filter(|&&task| data.is_optional(task));
        data.hopeless_priority + optional.map(|&task| data.problem.tasks[task].priority).sum::<f64>()
    }

    /// The jobs, roughly, that must be added or moved to make this a plan.
    pub fn breach(&self, data: &SearchData) -> usize {
        let unserved = self.unserved.iter().filter(|&&task| data.is_required(task));
        let hired = self.unserved.iter().filter(|&&task| data.hire_cost(task).is_some());
        let asked = data.asked - hired.map(|&task| data.problem.tasks[task].need.tugs).sum::<usize>();
        let crew_sizes = unserved.filter_map(|&task| data.problem.tasks[task].least_crew);
        let heads = self.nodes.iter().zip(&data.departures.tugs);
        let stranded = heads.filter(|(head, tug)| tug.is_stranded && head.next().is_none());
        crew_sizes.map(|size| 1 + BREACH_PER_MISSING_TUG * size).sum::<usize>()
            + stranded.count()
            + unfairness(data.problem.fairness_with(asked), self.job_counts.iter().map(|&count| count as usize))
            + self.crowding(data).surplus_jobs
    }

    pub fn tugs_at_work(&self) -> usize {
        self.job_counts.iter().filter(|&&count| count > 0).count()
    }

    pub fn crowding(&self, data: &SearchData) -> Crowding {
        if !is_fleet_capped(data.problem) {
            return Crowding::default();
        }
        let (at_work, allowed) = (self.tugs_at_work(), data.problem.most_tugs_at_work());
        if at_work <= allowed {
            return Crowding { surplus_jobs: 0, jobs_to_stay: usize::from(at_work == allowed) };
        }
        let mut counts: Vec<usize> = self.tugs_that_could_idle(data).map(|tug| self.job_count(tug)).collect();
        counts.sort_unstable();
        let surplus = at_work - allowed;
        // Where the initial state has too many tugs at work already, some are missing from the counts.
        let surplus_jobs = (0..surplus).map(|place| counts.get(place).copied().unwrap_or(1)).sum();
        Crowding { surplus_jobs, jobs_to_stay: counts.get(surplus).copied().unwrap_or(usize::MAX) }
    }

    /// Whether a further job for this tug would add to the surplus.
    #[inline]
    pub fn would_crowd(&self, data: &SearchData, tug: TugId, crowding: Crowding) -> bool {
        self.job_count(tug) < crowding.jobs_to_stay && data.departures.tugs[tug].past_jobs == 0
    }

    /// The tugs that are at work, but were not in the initial state.
    pub fn tugs_that_could_idle(&self, data: &SearchData) -> impl Iterator<Item = TugId> {
        (0..self.job_counts.len()).filter(|&tug| self.job_counts[tug] > 0 && data.departures.tugs[tug].past_jobs == 0)
    }

    pub fn has_too_many_at_work(&self, data: &SearchData) -> bool {
        is_fleet_capped(data.problem) && self.tugs_at_work() > data.problem.most_tugs_at_work()
    }
}
