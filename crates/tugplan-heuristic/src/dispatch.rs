//! The rules by which operators send tugs today: tasks are taken as they open, and each gets the tugs that its rule
//! ranks first among those that can be there in time.

use tugplan_core::{Goal, Problem, TaskId};

use crate::crew_choice::{Offer, Pick};
use crate::run::Recorder;
use crate::timeline::{Approach, Timeline, fair_counts};
use crate::{Budget, Run};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    ShortestDistance,
    FirstAvailable,
    EvenWorkload,
}

/// Ranks a tug that fairness asks for before all others, and one that it forbids after them.
const FAIRNESS_RANK: f64 = 1e9;

pub fn run(problem: &Problem, goal: &Goal, rule: Rule, budget: &Budget) -> Run {
    let mut timeline = Timeline::new(problem);
    for task in by_opening(problem) {
        let crew = crew_for(problem, &timeline, task, rule);
        timeline.serve(task, &crew, problem.tasks[task].earliest);
    }
    let mut recorder = Recorder::new(problem, goal, budget, &|_| {});
    recorder.offer(timeline.routes());
    recorder.run
}

pub(crate) fn by_opening(problem: &Problem) -> Vec<TaskId> {
    let mut tasks: Vec<TaskId> = (0..problem.tasks.len()).collect();
    tasks.sort_by(|&a, &b| problem.tasks[a].earliest.total_cmp(&problem.tasks[b].earliest));
    tasks
}

pub(crate) fn crew_for(problem: &Problem, timeline: &Timeline, task: TaskId, rule: Rule) -> Vec<Offer<Approach>> {
    let (fewest, most) = fair_counts(problem);
    let offer = |tug| {
        let (approach, state) = (timeline.approach(tug, task, false), &timeline.tugs[tug]);
        let rank = match rule {
            Rule::ShortestDistance => approach.minutes,
            Rule::FirstAvailable => state.free_from + 1e-3 * approach.minutes,
            Rule::EvenWorkload => 1e4 * state.jobs as f64 + approach.minutes.min(9e3),
        };
        let fairness = FAIRNESS_RANK * (f64::from(state.jobs >= most) - f64::from(state.jobs < fewest));
        // Of two tugs that rank alike, the weaker one goes.
        timeline.offer(tug, task, approach, fairness + rank + 1e-8 * f64::from(problem.tugs()[tug].power_hp))
    };
    let mut offers: Vec<_> = (0..problem.tugs().len()).map(offer).collect();
    let size = timeline.pick_crew(task, &mut offers, Pick::InOrder);
    offers.truncate(size.unwrap_or(0));
    offers
}
