//! Every plan of a tiny day, by enumeration. Only the checker is shared with the solvers.

use tugplan::{Instance, Parameters, Rule, Rules, Scores};
use tugplan_core::{Job, Routes};

pub struct Enumeration<'a> {
    pub instance: &'a Instance,
    pub rules: Rules,
    pub parameters: Parameters,
    /// Also admits plans that miss windows.
    pub allows_lateness: bool,
}

impl Enumeration<'_> {
    fn arrival(&self, tug: usize, before: Option<&Job>, task: usize) -> f64 {
        let (km, tug) = (self.instance.km(), &self.instance.tugs()[tug]);
        let minutes = |km: f64| 60.0 * km / self.instance.spec().speed_kmh;
        let Some(before) = before else {
            return tug.available_from
                + if self.rules.first_leg { minutes(km.base_to_start[tug.base][task]) } else { 0.0 };
        };
        let way = before.then_base.map_or(km.end_to_start[before.task][task], |base| {
            km.base_to_end[base][before.task] + km.base_to_start[base][task]
        });
        before.start + self.instance.tasks()[before.task].shortest_service(&self.parameters) + minutes(way)
    }

    /// Every order of tasks that one tug could manage alone, by every way, ending at the nearest base.
    fn routes_from(&self, tug: usize, jobs: &mut Vec<Job>, found: &mut Vec<Vec<Job>>) {
        let (tasks, bases) = (self.instance.tasks(), self.instance.bases().len());
        let mut ended = jobs.clone();
        if let Some(last) = ended.last_mut() {
            let km = |&base: &usize| self.instance.km().base_to_end[base][last.task];
            last.then_base = (0..bases).min_by(|a, b| km(a).total_cmp(&km(b)));
        }
        found.push(ended);
        let ways: Vec<Option<usize>> =
            [None].into_iter().chain((0..bases).map(Some).filter(|_| !jobs.is_empty())).collect();
        for (task, &way) in (0..tasks.len()).flat_map(|task| ways.iter().map(move |way| (task, way))) {
            if let Some(last) = jobs.last_mut() {
                last.then_base = way;
            }
            let start = self.arrival(tug, jobs.last(), task).max(tasks[task].earliest);
            let end = start + tasks[task].shortest_service(&self.parameters);
            let is_in_window =
                if tasks[task].dynamic { end } else { start } <= tasks[task].earliest + tasks[task].window + 1e-6;
            let is_in_time =
                (self.allows_lateness || is_in_window) && end <= self.instance.tugs()[tug].available_until + 1e-6;
            if is_in_time && jobs.iter().all(|job| job.task != task) {
                jobs.push(Job::new(task, start, None));
                self.routes_from(tug, jobs, found);
                jobs.pop();
            }
        }
    }

    /// Pushes starts later until crews start together, or for long enough to show that they never will.
    fn synchronise(&self, routes: &mut Routes) {
        for _ in 0..=self.instance.tasks().len() {
            let mut starts = vec![0.0_f64; self.instance.tasks().len()];
            routes.iter().flatten().for_each(|job| starts[job.task] = starts[job.task].max(job.start));
            for (tug, jobs) in routes.iter_mut().enumerate() {
                for position in 0..jobs.len() {
                    jobs[position].start = self
                        .arrival(tug, jobs[..position].last(), jobs[position].task)
                        .max(starts[jobs[position].task]);
                }
            }
        }
    }

    /// `sizes` holds each task's fewest and most tugs that are still to come.
    fn combine(
        &self,
        choices: &[Vec<Vec<Job>>],
        sizes: &mut [(isize, isize)],
        chosen: &mut Routes,
        visit: &mut dyn FnMut(&Routes, Scores),
    ) {
        let Some((own, others)) = choices.split_first() else {
            let crew = |task| {
                chosen.iter().zip(self.instance.tugs()).filter(move |(jobs, _)| jobs.iter().any(|job| job.task == task))
            };
            let is_crewed = |(index, task): (usize, &tugplan_core::Task)| {
                task.need.is_met_by(crew(index).map(|(_, tug)| tug.power_hp))
            };
            // The checker would say the same, but slowly.
            if !self.instance.tasks().iter().enumerate().all(is_crewed) {
                return;
            }
            let mut routes = chosen.clone();
            if self.rules.sync {
                self.synchronise(&mut routes);
            }
            let verdict = tugplan_core::check(self.instance, self.rules, &self.parameters, &routes);
            if verdict.violations.iter().all(|violation| self.allows_lateness && violation.rule == Rule::Window) {
                visit(&routes, verdict.scores);
            }
            return;
        };
        let shift = |sizes: &mut [(isize, isize)], route: &[Job], by: isize| {
            route.iter().for_each(|job| sizes[job.task] = (sizes[job.task].0 + by, sizes[job.task].1 + by))
        };
        for route in own {
            shift(sizes, route, -1);
            if sizes.iter().all(|&(fewest, most)| fewest <= others.len() as isize && most >= 0) {
                chosen.push(route.clone());
                self.combine(others, sizes, chosen, visit);
                chosen.pop();
            }
            shift(sizes, route, 1);
        }
    }

    pub fn for_each_plan(&self, visit: &mut dyn FnMut(&Routes, Scores)) {
        let (mut choices, strongest) = (vec![Vec::new(); self.instance.tugs().len()], self.instance.strongest_first());
        choices.iter_mut().enumerate().for_each(|(tug, found)| self.routes_from(tug, &mut Vec::new(), found));
        let fewest = self.instance.tasks().iter().map(|task| task.need.least_crew(&strongest).unwrap_or(99) as isize);
        let mut sizes: Vec<_> =
            fewest.map(|fewest| (fewest, if self.rules.minimal_crew { fewest } else { 99 })).collect();
        self.combine(&choices, &mut sizes, &mut Vec::new(), visit);
    }
}

/// Fuel, negated buffer and makespan.
pub type Costs = [f64; 3];

pub fn all_costs(instance: &Instance, rules: Rules, parameters: Parameters) -> Vec<Costs> {
    let mut all = Vec::new();
    Enumeration { instance, rules, parameters, allows_lateness: false }
        .for_each_plan(&mut |_, scores| all.push(scores.costs()));
    all
}

pub fn payoff(all: &[Costs]) -> [Costs; 3] {
    [[0, 1, 2], [1, 0, 2], [2, 0, 1]].map(|order| {
        let mut tied = all.to_vec();
        for index in order {
            let best = tied.iter().map(|costs| costs[index]).fold(f64::INFINITY, f64::min);
            tied.retain(|costs| costs[index] <= best + 1e-6);
        }
        tied[0]
    })
}

pub fn best_compromise(all: &[Costs], parameters: Parameters) -> f64 {
    let table = payoff(all);
    let nadir = [0, 1, 2].map(|index| table.iter().map(|row| row[index]).fold(f64::MIN, f64::max));
    let value = |costs: &Costs| {
        let span = |index: usize| nadir[index] - table[index][index];
        let degrees =
            [0, 1, 2].map(|index| if span(index) < 1e-6 { 1.0 } else { (nadir[index] - costs[index]) / span(index) });
        let weighted: f64 = (0..3).map(|index| parameters.theta[index] * degrees[index]).sum();
        parameters.psi * degrees.into_iter().fold(1.0, f64::min) + (1.0 - parameters.psi) * weighted
    };
    all.iter().filter(|costs| (0..3).all(|index| costs[index] <= nadir[index] + 1e-6)).map(value).fold(0.0, f64::max)
}

pub fn is_dominated(own: Costs, all: &[Costs]) -> bool {
    all.iter().any(|other| {
        (0..3).all(|index| other[index] <= own[index] + 1e-6) && (0..3).any(|index| other[index] < own[index] - 1e-3)
    })
}
