//! Methods by instances by seeds, against proven optima: the paper's Tables 17 and 18 and Figure 4.

mod tables;

use std::sync::{Arc, Mutex};
use std::time::Instant;

use serde::{Deserialize, Serialize};
pub use tables::Comparison;
use tugplan_core::{Compromise, Goal, Problem};

use crate::journal::{Entry, Journal, Shard};
use crate::{Effort, fingerprint, is_interrupted};
use tugplan_planner::optimiser::Optimiser;
use tugplan_planner::{Error, Instance, Method, Objective, Options, Parameters, Plan, Rules, Scores, Status};

/// What makes the values of two runs comparable.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub instance: String,
    pub fingerprint: String,
    pub objective: Objective,
    pub rules: Rules,
    pub parameters: Parameters,
    /// The ideal and nadir that the user gave.
    pub given_scale: Option<(Scores, Scores)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Run {
    #[serde(flatten)]
    pub question: Question,
    #[serde(flatten)]
    pub effort: Effort,
    pub seed: u64,
    pub status: Status,
    pub value: Option<f64>,
    pub bound: Option<f64>,
    pub seconds: f64,
    /// The ideal and nadir that a compromise was measured on.
    pub scale: Option<(Scores, Scores)>,
    /// Each better value, with its iteration, if the method has any, and its second.
    pub curve: Vec<(Option<u64>, f64, f64)>,
}

impl Entry for Run {
    const FORMAT: &str = "tugplan-compare/1";

    fn is_same_run(&self, other: &Self) -> bool {
        self.seed == other.seed && self.effort == other.effort && self.question == other.question
    }
}

/// One instance under one set of options.
pub struct Contest<'a> {
    instance: &'a Instance,
    options: &'a Options,
    pub question: Question,
}

impl<'a> Contest<'a> {
    pub fn new(name: &str, instance: &'a Instance, options: &'a Options) -> Self {
        let Options { objective, rules, parameters, ideal_and_nadir, .. } = *options;
        let question = Question {
            instance: name.to_owned(),
            fingerprint: fingerprint(instance),
            objective,
            rules,
            parameters,
            given_scale: ideal_and_nadir,
        };
        Self { instance, options, question }
    }

    /// A compromise is measured for all methods on one scale: the exact method's payoff table.
    fn scale(&self, known: &[Run]) -> Result<Option<(Scores, Scores)>, Error> {
        let known = known.iter().filter(|run| run.question == self.question).find_map(|run| run.scale);
        if self.options.objective != Objective::Compromise || self.options.ideal_and_nadir.or(known).is_some() {
            return Ok(self.options.ideal_and_nadir.or(known));
        }
        let (problem, options) = (
            Problem::new(self.instance, self.options.rules, self.options.parameters),
            self.options.with_fastest_method(),
        );
        let table = Optimiser::new(&problem, &options, None)?.payoff_table(&options.stop())?;
        Ok(table.ok().map(|table| (table.payoff.ideal(), table.payoff.nadir())))
    }

    fn blank_run(&self, effort: Effort, seed: u64) -> Run {
        Run {
            question: self.question.clone(),
            effort,
            seed,
            status: Status::Unknown,
            value: None,
            bound: None,
            seconds: 0.0,
            scale: None,
            curve: Vec::new(),
        }
    }

    /// Runs a method unless the journal has that run. Returns the new run.
    fn enter(&self, method: Method, seed: u64, journal: &Journal<Run>) -> Result<Option<Run>, Error> {
        let mut options = self.options.clone();
        options.method = method;
        options.seed = seed;

        let mut run = self.blank_run(Effort::of(&options), seed);
        if journal.entries.iter().any(|known| known.is_same_run(&run)) {
            return Ok(None);
        }
        options.ideal_and_nadir = self.scale(&journal.entries)?;
        let (began, curve) = (Instant::now(), Arc::new(Mutex::new(Vec::<(Option<u64>, f64, f64)>::new())));
        let (heard, objective) = (Arc::clone(&curve), options.objective);
        options.on_progress(move |progress| {
            let mut curve = heard.lock().expect("no holder of the lock panics");
            let is_better = |&value: &f64| {
                curve.last().is_none_or(|last| if objective.is_maximised() { value > last.2 } else { value < last.2 })
            };
            let value = progress.value.filter(|_| progress.step == objective.to_string()).filter(is_better);
            curve.extend(value.map(|value| (progress.iteration, began.elapsed().as_secs_f64(), value)));
        });
        let plan = tugplan_planner::solve(self.instance, &options)?;
        (run.status, run.value, run.bound, run.scale) = (plan.status, plan.value, plan.bound, options.ideal_and_nadir);
        (run.seconds, run.curve) =
            (began.elapsed().as_secs_f64(), curve.lock().expect("no holder of the lock panics").clone());
        Ok(Some(run))
    }

    /// Scores someone else's plan under this contest's rules. Also returns what is wrong with it.
    pub fn judge(&self, label: &str, position: u64, plan: &Plan, known: &[Run]) -> Result<(Run, Vec<String>), Error> {
        let mut run = self.blank_run(Effort { method: label.to_owned(), ..Effort::of(self.options) }, position);
        run.seconds = f64::NAN;
        let routes = match plan.resolve(self.instance) {
            Ok(routes) => routes,
            Err(error) => return Ok((run, vec![error.to_string()])),
        };
        let verdict = tugplan_core::check(self.instance, self.options.rules, &self.options.parameters, &routes);
        run.scale = self.scale(known)?;
        let compromise =
            run.scale.map(|(ideal, nadir)| Compromise::new(ideal, nadir, &self.options.parameters)).transpose()?;
        let goal = self.options.objective.criterion().map(Goal::single).or(compromise.map(Goal::compromise));
        let mut faults: Vec<String> = verdict.violations.into_iter().map(|violation| violation.message).collect();
        match goal.filter(|_| verdict.valid) {
            Some(goal) if goal.admits(&verdict.scores) => {
                (run.status, run.value) = (Status::Feasible, Some(goal.cost(&verdict.scores).abs()))
            }
            Some(_) => faults.push("it is worse than the nadir".to_owned()),
            None => {}
        }
        Ok((run, faults))
    }
}

/// Does this shard's runs that the journal lacks. Only methods that draw random numbers get more than one seed.
pub fn run_all(
    contests: &[Contest],
    methods: &[Method],
    seeds: u64,
    shard: Shard,
    journal: &mut Journal<Run>,
    finished: &dyn Fn(&Run),
) -> Result<(), Error> {
    let seeds_of = |method: Method| {
        if matches!(method, Method::Exact | Method::Tsd | Method::Fat | Method::Uwat) { 0..1 } else { 0..seeds }
    };
    let entrants = || methods.iter().flat_map(|&method| seeds_of(method).map(move |offset| (method, offset)));
    let runs = contests.iter().flat_map(|contest| entrants().map(move |entrant| (contest, entrant)));
    for (_, (contest, (method, offset))) in runs.enumerate().filter(|&(position, _)| shard.owns(position)) {
        let run = contest.enter(method, contest.options.seed.wrapping_add(offset), journal)?;
        // A run that was cut short would pass for a finished one.
        if is_interrupted(contest.options) {
            break;
        }
        run.inspect(finished).map_or(Ok(()), |run| journal.add(run))?;
    }
    Ok(())
}
