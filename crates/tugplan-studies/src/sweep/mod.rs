//! One day under many parameters: the paper's Table 21 and Figures 5 to 14.

mod report;
pub mod scenarios;

use std::time::Instant;

pub use report::Findings;
use serde::{Deserialize, Serialize};
use tugplan_core::{Compromise, Problem, Routes, Stop};

use crate::journal::{Entry, Journal, Shard};
use crate::{Effort, fingerprint, is_interrupted};
use tugplan_planner::optimiser::Optimiser;
use tugplan_planner::payoff::Table;
use tugplan_planner::{Error, Instance, Objective, Options, Parameters, Plan, Rules, Scores, Status};

/// Which payoff table a scenario's memberships use.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scale {
    /// Its own.
    Each,
    /// That of the default parameters, as in the paper.
    Common,
    /// The user's ideal and nadir.
    Given(Scores, Scores),
}

/// What the scenarios of one sweep share.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub fingerprint: String,
    pub objective: Objective,
    pub rules: Rules,
    pub scale: Scale,
    #[serde(flatten)]
    pub effort: Effort,
    pub seed: u64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    #[serde(flatten)]
    pub frame: Frame,
    pub seconds: f64,
    /// It records the scenario's parameters.
    pub plan: Plan,
}

impl Entry for Outcome {
    const FORMAT: &str = "tugplan-sweep/1";

    fn is_same_run(&self, other: &Self) -> bool {
        self.plan.parameters == other.plan.parameters && self.frame == other.frame
    }
}

/// A payoff table and the problem that it belongs to.
struct KnownTable {
    problem: Problem,
    table: Table,
}

pub struct Sweep<'a> {
    instance: &'a Instance,
    options: &'a Options,
    pub frame: Frame,
    tables: Vec<KnownTable>,
    /// Every plan found so far, as starts for other scenarios.
    routes: Vec<Routes>,
}

/// Whether every plan of `narrow` is one of `wide`, with the same scores.
fn contains(wide: &Problem, narrow: &Problem) -> bool {
    let (loose, tight) = (wide.parameters.fairness, narrow.parameters.fairness);
    // Fairness 0 is another rule, (15), and only fairness 1 admits all that it does.
    let is_looser = loose == tight || loose == 1.0 || (tight > 0.0 && loose > tight);
    let same_task = |(a, b): (&tugplan_core::CrispTask, &tugplan_core::CrispTask)| {
        a.service == b.service && a.is_possible() == b.is_possible()
    };
    is_looser && wide.tasks.iter().zip(&narrow.tasks).all(same_task)
}

impl<'a> Sweep<'a> {
    pub fn new(instance: &'a Instance, options: &'a Options, has_common_table: bool) -> Self {
        let scale = options
            .ideal_and_nadir
            .map_or(if has_common_table { Scale::Common } else { Scale::Each }, |(ideal, nadir)| {
                Scale::Given(ideal, nadir)
            });
        let frame = Frame {
            fingerprint: fingerprint(instance),
            objective: options.objective,
            rules: options.rules,
            scale,
            effort: Effort::of(options),
            seed: options.seed,
        };
        Self { instance, options, frame, tables: Vec::new(), routes: Vec::new() }
    }

    /// Solves this shard's scenarios that the journal lacks, the loosest fairness first, as its results may carry over.
    pub fn run(
        &mut self,
        scenarios: &[Parameters],
        shard: Shard,
        journal: &mut Journal<Outcome>,
        finished: &dyn Fn(usize, &Outcome),
    ) -> Result<(), Error> {
        let mut own: Vec<usize> = (0..scenarios.len()).filter(|&position| shard.owns(position)).collect();
        own.sort_by(|&a, &b| scenarios[b].fairness.total_cmp(&scenarios[a].fairness));
        for position in own {
            let earlier: Vec<&Plan> =
                journal.entries.iter().filter(|known| known.frame == self.frame).map(|known| &known.plan).collect();
            if earlier.iter().any(|plan| plan.parameters == scenarios[position]) {
                continue;
            }
            let began = Instant::now();
            let mut options = self.options.clone();
            options.parameters = scenarios[position];
            let plan = self.solve(&options, &earlier)?;
            if is_interrupted(self.options) {
                break;
            }
            let outcome = Outcome { frame: self.frame.clone(), seconds: began.elapsed().as_secs_f64(), plan };
            finished(position, &outcome);
            journal.add(outcome)?;
        }
        Ok(())
    }

    fn optimiser<'p>(&self, problem: &'p Problem, options: &'p Options) -> Result<Optimiser<'p>, Error> {
        let mut optimiser = Optimiser::new(problem, options)?;
        self.routes.iter().for_each(|routes| optimiser.remember(routes.clone()));
        Ok(optimiser)
    }

    fn keep_plans(&mut self, optimiser: &Optimiser) {
        let new: Vec<Routes> = optimiser
            .known
            .iter()
            .map(|(routes, _)| routes)
            .filter(|routes| !self.routes.contains(routes))
            .cloned()
            .collect();
        self.routes.extend(new);
    }

    /// A table carries over to a narrower problem in which its three plans are still plans. `None` if there is no plan.
    fn table(&mut self, optimiser: &mut Optimiser, stop: &Stop) -> Result<Option<Table>, Error> {
        let is_reached = |row: &Scores| optimiser.known.iter().any(|(_, scores)| scores == row);
        let carries_over = |known: &&KnownTable| {
            contains(&known.problem, optimiser.problem) && known.table.payoff.rows().iter().all(is_reached)
        };
        if let Some(known) = self.tables.iter().find(carries_over) {
            return Ok(Some(known.table.clone()));
        }
        let table = optimiser.payoff_table(stop)?.table();
        self.keep_plans(optimiser);
        self.tables.extend(table.clone().map(|table| KnownTable { problem: optimiser.problem.clone(), table }));
        Ok(table)
    }

    fn solve(&mut self, options: &Options, earlier: &[&Plan]) -> Result<Plan, Error> {
        options.validate()?;
        let problem = Problem::new(self.instance, options.rules, options.parameters);
        let common = Problem::new(self.instance, options.rules, Parameters::default());
        let is_compromise = options.objective == Objective::Compromise;
        let common_table = (is_compromise && self.frame.scale == Scale::Common)
            .then(|| self.table(&mut self.optimiser(&common, options)?, &options.stop()));
        let (stop, mut optimiser) = (options.stop(), self.optimiser(&problem, options)?);
        let table = match common_table {
            Some(table) => Some(table?.ok_or_else(|| {
                Error::NoPlan(
                    "no plan was found under the default parameters, so there is no common payoff table".into(),
                )
            })?),
            None if is_compromise && self.frame.scale == Scale::Each => self.table(&mut optimiser, &stop)?,
            None => None,
        };
        if let Some(plan) = earlier.iter().find_map(|plan| carried_over(plan, &problem, table.as_ref())) {
            return Ok(plan);
        }
        let answer = match table {
            Some(table) if self.frame.scale == Scale::Each => optimiser.answer_from(table, &stop)?,
            Some(table) => {
                let compromise = Compromise::from_payoff(&table.payoff, &options.parameters);
                let found = optimiser.compromise(compromise, contains(&common, &problem), &stop)?;
                tugplan_planner::solve::Answer { found, table: Some(table), compromise: Some(compromise) }
            }
            None => optimiser.answer(&stop)?,
        };
        self.keep_plans(&optimiser);
        Ok(optimiser.present(&answer))
    }
}

/// An optimum of a wider problem, under the same objective, is the optimum here if it is a plan here.
fn carried_over(plan: &Plan, problem: &Problem, table: Option<&Table>) -> Option<Plan> {
    let weights = |parameters: Parameters| {
        (plan.objective == Objective::Compromise).then_some((parameters.psi, parameters.theta))
    };
    let is_same_goal =
        weights(plan.parameters) == weights(problem.parameters) && plan.payoff == table.map(|table| table.payoff);
    let is_proven = plan.status == Status::Optimal && table.is_none_or(|table| table.unproven.is_empty());
    if !is_same_goal || !is_proven || !contains(&Problem::new(&problem.instance, plan.rules, plan.parameters), problem)
    {
        return None;
    }
    problem.score_if_valid(&plan.resolve(&problem.instance).ok()?)?;
    let mut plan = plan.clone();
    plan.parameters = problem.parameters;
    Some(plan)
}
