//! A small set of tasks that cannot all be served, found by dropping tasks for as long as no plan appears.
//!
//! Without the triangle inequality a dropped task may have been a short cut between two others. Its short cuts are
//! kept as distances, so that a smaller day is never harder, and what is said of it holds for the whole day.

use tugplan_core::instance::{Distances, InstanceSpec};
use tugplan_core::text::clock;
use tugplan_core::{Instance, Problem, Stop, TIME_NOISE, TaskId};

use super::Trial;
use crate::Error;

/// Longer than any window, and within the limit on distances.
const NEVER: f64 = 1e5;

/// Some of a day's tasks, with the least minutes to each from each task and then from each base.
#[derive(Clone)]
struct Remnant {
    tasks: Vec<TaskId>,
    minutes: Vec<Vec<f64>>,
}

impl Remnant {
    fn whole(problem: &Problem) -> Self {
        let tasks = 0..problem.tasks.len();
        let from_tasks = tasks.clone().map(|from| {
            tasks.clone().map(|to| problem.direct(from, to).min(problem.through_best_base(from, to))).collect()
        });
        let from_bases =
            (0..problem.base_count()).map(|base| tasks.clone().map(|to| problem.from_base(base, to)).collect());
        let mut remnant = Self { minutes: from_tasks.chain(from_bases).collect(), tasks: tasks.collect() };
        remnant.tasks.sort_by(|&a, &b| problem.tasks[a].earliest.total_cmp(&problem.tasks[b].earliest));
        remnant
    }

    fn without(mut self, problem: &Problem, places: std::ops::Range<usize>, stop: &Stop) -> Option<Self> {
        let count = problem.tasks.len();
        for _ in places.clone() {
            let dropped = self.tasks.remove(places.start);
            let (task, onward) = (&problem.tasks[dropped], self.minutes[dropped].clone());
            for from in self.tasks.iter().copied().chain(count..self.minutes.len()) {
                let (inward, ready) = (
                    self.minutes[from][dropped],
                    problem.tasks.get(from).map_or(0.0, |from| from.earliest + from.service),
                );
                if ready + inward > task.latest + TIME_NOISE {
                    continue;
                }
                for &to in self
                    .tasks
                    .iter()
                    .filter(|&&to| task.earliest + task.service + onward[to] <= problem.tasks[to].latest + TIME_NOISE)
                {
                    self.minutes[from][to] = self.minutes[from][to].min(inward + task.service + onward[to]);
                }
            }
            if stop.is_due() {
                return None;
            }
        }
        Some(self)
    }

    fn problem(&self, whole: &Problem) -> Result<Problem, Error> {
        let row = |from: usize| self.tasks.iter().map(|&to| self.minutes[from][to].min(NEVER)).collect();
        let (original, mut spec) = (whole.instance.spec(), InstanceSpec::default());
        // At 60 km/h a kilometre is a minute.
        (spec.speed_kmh, spec.bases, spec.tugs) = (60.0, whole.instance.bases().to_vec(), original.tugs.clone());
        spec.tasks = self.tasks.iter().map(|&task| original.tasks[task].clone()).collect();
        let from_bases = (whole.tasks.len()..self.minutes.len()).map(row).collect();
        let to_bases = vec![vec![NEVER; self.tasks.len()]; whole.base_count()];
        spec.distances_km = Some(Distances::new(from_bases, to_bases, self.tasks.iter().copied().map(row).collect()));
        Ok(Problem::new(&Instance::new(spec)?, whole.rules, whole.parameters))
    }
}

/// `None` if no task could be dropped with a proof and there are many.
pub(super) fn find(problem: &Problem, trial: &Trial, stop: &Stop) -> Result<Option<String>, Error> {
    let mut remnant = Remnant::whole(problem);
    let mut is_proven = trial.has_plan(problem, &stop.share(0.2))? == Some(false);
    let mut chunk = remnant.tasks.len();
    while chunk > 1 && !stop.is_due() {
        chunk = chunk.div_ceil(2);
        let mut end = remnant.tasks.len();
        while end > 0 {
            let places = end.saturating_sub(chunk)..end;
            end = places.start;
            let Some(smaller) = remnant.clone().without(problem, places, stop) else { break };
            if trial.has_plan(&smaller.problem(problem)?, &stop.share(0.2))? == Some(false) {
                (remnant, is_proven) = (smaller, true);
            }
        }
    }
    let described = |&index: &TaskId| {
        let (task, crisp) = (&problem.instance.tasks()[index], &problem.tasks[index]);
        format!("{} ({}, starting {} to {})", task.id, task.need, clock(crisp.earliest), clock(crisp.latest))
    };
    let tasks: Vec<String> = remnant.tasks.iter().map(described).collect();
    Ok((is_proven && tasks.len() <= 40).then(|| match &tasks[..] {
        [task] => format!("the fleet cannot serve this task in time: {task}"),
        _ => format!("the fleet cannot serve all of these {} tasks in time: {}", tasks.len(), tasks.join("; ")),
    }))
}
