//! From options to a plan file.

use tugplan_core::{Compromise, Goal, Instance, Plan, Problem, Status, Stop};
use tugplan_model::{Found, Outset};

use crate::explain::explain;
use crate::lateness::add_least_late_routes;
use crate::optimiser::{OPTIMAL_GAP, Optimiser};
use crate::payoff::Table;
use crate::{Error, Method, Options};

/// Finds the best plan that the time allows. Every plan has passed the checker.
///
/// A day without a plan is no error: the result's `status` says so, and its `reasons` say why.
///
/// ```
/// let day = tugplan::Recipe::paper_size(3).unwrap().generate()?;
/// let plan = tugplan::solve(&day, &tugplan::Options::default())?;
/// assert_eq!(plan.status, tugplan::Status::Optimal);
/// assert!(plan.payoff.unwrap().fuel.fuel_kg <= plan.scores.unwrap().fuel_kg);
/// # Ok::<(), tugplan::Error>(())
/// ```
pub fn solve(instance: &Instance, options: &Options) -> Result<Plan, Error> {
    options.validate()?;
    let (stop, problem) = (options.stop(), Problem::new(instance, options.rules, options.parameters));
    let mut optimiser = Optimiser::new(&problem, options, None)?;
    let mut answer = optimiser.answer(&stop)?;
    options.objective.criterion().inspect(|&criterion| optimiser.save_fuel(criterion, &mut answer.found, &stop));
    let mut plan = optimiser.present(&answer);
    account_for_failure(&problem, options, None, &stop, &mut plan)?;
    Ok(plan)
}

/// Adds the reasons, and on request the least late routes, to a plan that says there is none.
pub fn account_for_failure(
    problem: &Problem,
    options: &Options,
    outset: Option<&Outset>,
    stop: &Stop,
    plan: &mut Plan,
) -> Result<(), Error> {
    if plan.status == Status::Infeasible {
        plan.reasons = explain(problem, options, outset, &stop.share(if options.allow_late { 0.2 } else { 1.0 }))?;
        if options.allow_late {
            add_least_late_routes(problem, options, outset, stop, plan)?;
        }
    }
    Ok(())
}

/// The result for the options' objective.
pub struct Answer {
    pub found: Found,
    pub table: Option<Table>,
    pub compromise: Option<Compromise>,
}

impl Optimiser<'_> {
    pub fn answer(&mut self, stop: &Stop) -> Result<Answer, Error> {
        if let Some(criterion) = self.options.objective.criterion() {
            let found = self.optimise(criterion.name(), Goal::single(criterion), None, stop)?;
            return Ok(Answer { found, table: None, compromise: None });
        }
        if let Some(compromise) = self.options.given_compromise()? {
            return Ok(Answer {
                found: self.compromise(compromise, false, stop)?,
                table: None,
                compromise: Some(compromise),
            });
        }
        match self.payoff_table(stop)? {
            Ok(table) => self.answer_from(table, stop),
            // The bound is one on fuel, which says nothing about a compromise unless it rules out every plan.
            Err(found) => Ok(Answer {
                found: Found { bound: if found.is_closed(0.0) { found.bound } else { f64::NAN }, ..found },
                table: None,
                compromise: None,
            }),
        }
    }

    pub fn answer_from(&mut self, table: Table, stop: &Stop) -> Result<Answer, Error> {
        let compromise = Compromise::from_payoff(&table.payoff, &self.options.parameters);
        Ok(Answer { found: self.compromise(compromise, true, stop)?, table: Some(table), compromise: Some(compromise) })
    }

    pub fn present(&self, answer: &Answer) -> Plan {
        let (options, Answer { found, table, compromise }) = (self.options, answer);
        let is_exact = options.method == Method::Exact;
        let unproven = table.as_ref().map(|table| table.unproven.join(", ")).filter(|steps| !steps.is_empty());
        let mut plan = blank_plan(&self.problem.instance, options, found.best.as_ref().map(|best| &best.routes));
        plan.status = match (&found.best, found.is_closed(OPTIMAL_GAP) && unproven.is_none()) {
            (Some(_), true) => Status::Optimal,
            (Some(_), false) => Status::Feasible,
            (None, true) => Status::Infeasible,
            (None, false) => Status::Unknown,
        };
        let as_value = |cost: f64| if options.objective.is_maximised() { 0.0 - cost } else { cost };
        // A search stops a rounding error short of its best cost.
        let bound = if found.is_closed(2e-8) { found.cost() } else { found.bound };
        plan.bound = Some(as_value(bound)).filter(|bound| bound.is_finite() && unproven.is_none());
        plan.value = found.best.as_ref().map(|best| as_value(best.cost));
        plan.scores = found.best.as_ref().map(|best| best.scores);
        plan.payoff = table.as_ref().map(|table| table.payoff);
        (plan.ideal, plan.nadir) = compromise.map(|compromise| (compromise.ideal, compromise.nadir)).unzip();
        plan.memberships = compromise.zip(plan.scores).map(|(compromise, scores)| compromise.memberships(&scores));
        plan.notes.clone_from(&self.notes);
        let cause = match options.interrupt.load(std::sync::atomic::Ordering::Relaxed) {
            true => "the search was interrupted",
            false if self.ran_out_of_time => "the time ran out",
            false if options.gap > OPTIMAL_GAP => "the search reached its gap",
            false => "the search ended",
        };
        plan.notes.extend(match (plan.status, unproven) {
            (Status::Unknown, _) if !is_exact => Some(format!("{} found no plan that keeps every rule; the exact method can tell whether there is one", options.method)),
            (Status::Unknown, _) => Some(format!("{cause} before a plan was found")),
            (_, Some(_)) if !is_exact => Some(format!("the payoff table is {}'s own, so the value compares with no other method's; give --ideal and --nadir for that", options.method)),
            (_, Some(steps)) => Some(format!("{cause} before these steps of the payoff table were proven: {steps}")),
            (Status::Feasible, None) if is_exact => Some(format!("{cause} before the {} was proven optimal", options.objective)),
            _ => None,
        });
        plan
    }
}

/// A plan that records its routes, if it has any, and what made it.
pub fn blank_plan(instance: &Instance, options: &Options, routes: Option<&tugplan_core::Routes>) -> Plan {
    let mut plan = Plan::named(instance, routes.unwrap_or(&Vec::new()));
    (plan.objective, plan.rules, plan.parameters) = (options.objective, options.rules, options.parameters);
    (plan.method, plan.seed, plan.version) =
        (Some(options.method.to_string()), Some(options.seed), Some(env!("CARGO_PKG_VERSION").to_owned()));
    if options.method == Method::Exact {
        (plan.formulation, plan.solver) = (Some(options.formulation.to_string()), Some(options.solver.to_string()));
    }
    plan
}
