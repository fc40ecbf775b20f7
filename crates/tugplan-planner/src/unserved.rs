//! The routes that leave out the least priority, and then burn the least fuel, for a day that has no full plan.
//!
//! Fairness counts only the served tasks, so its shares depend on the choice. The choice is therefore made without
//! fairness, which bounds it. If the routes prove unfair, that choice is planned again on its own and then excluded,
//! until no choice that is left can beat the best fair plan.

use tugplan_core::{Criterion, Goal, Plan, Presence, Problem, Routes, Stop, TaskId};
use tugplan_model::{Penalty, Request, Shortfall, Solution};

use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::{Error, Options, advice};

/// Each search's share of the time that is left.
const SHARE_FOR_PRIORITY: f64 = 0.6;
const SHARE_FOR_FUEL: f64 = 0.8;

struct Choice {
    unserved: Vec<TaskId>,
    priority: f64,
    solution: Solution,
}

impl Choice {
    fn beats(&self, other: &Self) -> bool {
        let limit = |choice: &Self| Shortfall { most_priority: choice.priority, ..Shortfall::ANY }.limit();
        limit(self) < other.priority
            || (self.priority <= limit(other) && self.solution.scores.fuel_kg < other.solution.scores.fuel_kg)
    }
}

struct Search<'a> {
    problem: &'a Problem,
    options: &'a Options,
    /// For the problem in which every open task is optional, and fairness is lifted.
    relaxed: Optimiser<'a>,
    excluded: Vec<Vec<TaskId>>,
    is_proven: bool,
}

pub(crate) fn add_fullest_routes(
    problem: &Problem,
    options: &Options,
    stop: &Stop,
    plan: &mut Plan,
) -> Result<(), Error> {
    let options = options.for_inner_search();
    let mut unfair = problem.parameters;
    unfair.fairness = 1.0;
    let optional = |task: TaskId| if problem.is_open(task) { Presence::Optional } else { problem.tasks[task].presence };
    let relaxed = problem.changed(&problem.instance, problem.rules, unfair).with_presence(optional);
    let mut search = Search {
        problem,
        options: &options,
        relaxed: Optimiser::new(&relaxed, &options)?,
        excluded: Vec::new(),
        is_proven: true,
    };
    let Some(best) = search.best_fair_choice(stop)? else {
        let note = if search.is_proven {
            "leaving tasks out would not give the day a plan"
        } else {
            "no plan that leaves tasks out was found in time"
        };
        plan.notes.push(note.to_owned());
        return Ok(());
    };
    // Only a limit on the scores can have spoilt a day that has a full plan.
    if best.unserved.is_empty() {
        return Ok(());
    }
    let served = search.without(&best.unserved);
    let named = Plan::of(&served, &best.solution.routes);
    plan.routes = named.routes;
    plan.unserved = named.unserved;
    plan.scores = Some(best.solution.scores);
    if plan.parameters != served.parameters {
        plan.parameters = served.parameters;
        plan.notes.extend(advice::lifted_fairness(&served, &options));
    }
    let claim = if search.is_proven {
        "no plan leaves out less priority, or as little on less fuel"
    } else {
        "it is unproven that no plan leaves out less priority, or as little on less fuel"
    };
    plan.notes.push(format!("these routes leave tasks unserved and keep every other rule; {claim}"));
    Ok(())
}

impl Search<'_> {
    fn best_fair_choice(&mut self, stop: &Stop) -> Result<Option<Choice>, Error> {
        let mut best: Option<Choice> = None;
        while let Some(choice) = self.best_choice_left(stop)? {
            if best.as_ref().is_some_and(|best| !choice.beats(best)) {
                break;
            }
            let served = self.without(&choice.unserved);
            if served.score_if_valid(&choice.solution.routes).is_some() {
                return Ok(Some(choice));
            }
            self.excluded.push(choice.unserved.clone());
            let fair = self.plan_fairly(&served, stop)?.map(|solution| Choice { solution, ..choice });
            best = fair.filter(|fair| best.as_ref().is_none_or(|best| fair.beats(best))).or(best);
            if stop.is_due() {
                self.is_proven = false;
                break;
            }
        }
        Ok(best)
    }

    /// The best choice that is not excluded, if fairness did not count.
    fn best_choice_left(&mut self, stop: &Stop) -> Result<Option<Choice>, Error> {
        let relaxed = self.relaxed.problem;
        let shortfall = Shortfall { excluded: &self.excluded, ..Shortfall::ANY };
        let request =
            Request { penalty: Some(Penalty::Unserved), shortfall, ..Request::new(relaxed, Goal::any_plan()) };
        let fullest = self.relaxed.optimise_request("priority left out", request, &stop.share(SHARE_FOR_PRIORITY))?;
        self.is_proven &= fullest.is_closed(OPTIMAL_GAP);
        let Some(fullest) = fullest.best else { return Ok(None) };
        let shortfall = Shortfall { most_priority: fullest.cost, ..shortfall };
        let request = Request { shortfall, ..Request::new(relaxed, Goal::single(Criterion::Fuel)) };
        let frugal = self.relaxed.optimise_request("fuel of the rest", request, &stop.share(SHARE_FOR_FUEL))?;
        self.is_proven &= frugal.is_closed(OPTIMAL_GAP);
        let solution = frugal.best.unwrap_or(fullest);
        let routes: &Routes = &solution.routes;
        Ok(Some(Choice { unserved: relaxed.unserved(routes), priority: relaxed.unserved_priority(routes), solution }))
    }

    /// The day without these tasks, under its own fairness.
    fn without(&self, unserved: &[TaskId]) -> Problem {
        let presence = |task: TaskId| if unserved.contains(&task) { Presence::LeftOut } else { Presence::Required };
        self.options.with_workable_fairness(self.problem.clone().with_presence(presence))
    }

    fn plan_fairly(&mut self, served: &Problem, stop: &Stop) -> Result<Option<Solution>, Error> {
        let mut optimiser = Optimiser::new(served, self.options)?;
        let found =
            optimiser.optimise("fuel of the rest", Goal::single(Criterion::Fuel), &stop.share(SHARE_FOR_FUEL))?;
        self.is_proven &= found.is_closed(OPTIMAL_GAP);
        Ok(found.best)
    }
}
