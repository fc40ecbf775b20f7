//! Methods by instances by seeds, against proven optima: the paper's Tables 17 and 18 and Figure 4.

mod curves;
mod tables;

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use serde::{Deserialize, Serialize};
pub use tables::Comparison;
use tugplan_core::{Compromise, Goal};

use crate::journal::{Entry, Journal, Shard};
use crate::{Effort, is_interrupted};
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
    pub curve: Vec<Improvement>,
}

/// A better value: its iteration, if the method has any, its second, and the value. Results files hold it as a list.
pub type Improvement = (Option<u64>, f64, f64);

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
        let Options { objective, rules, ideal_and_nadir, .. } = *options;
        let question = Question {
            instance: name.to_owned(),
            fingerprint: instance.fingerprint(),
            objective,
            rules,
            // Where the default fairness is lifted for our methods, it is for other people's too.
            parameters: options.problem(instance).parameters,
            given_scale: ideal_and_nadir,
        };
        Self { instance, options, question }
    }

    /// A compromise is measured for all methods on one scale: the exact method's payoff table.
    pub(crate) fn scale(&self, known: &[Run]) -> Result<Option<(Scores, Scores)>, Error> {
        let known = known.iter().filter(|run| run.question == self.question).find_map(|run| run.scale);
        let scale = self.options.ideal_and_nadir.or(known);
        if scale.is_some() || self.options.objective != Objective::Compromise {
            return Ok(scale);
        }
        let problem = self.options.problem(self.instance);
        let options = self.options.with_fastest_method();
        let table = Optimiser::new(&problem, &options)?.payoff_table(&options.stop())?;
        Ok(table.table().map(|table| (table.payoff.ideal(), table.payoff.nadir())))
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
        let began = Instant::now();
        let curve = record_improvements(&mut options, began);
        let plan = tugplan_planner::solve(self.instance, &options)?;
        run.seconds = began.elapsed().as_secs_f64();
        run.status = plan.status;
        run.value = plan.value;
        run.bound = plan.bound;
        run.scale = options.ideal_and_nadir;
        run.curve = curve.lock().unwrap_or_else(PoisonError::into_inner).clone();
        Ok(Some(run))
    }

    /// Scores someone else's plan under this contest's rules. Also returns what is wrong with it.
    pub fn judge(&self, label: &str, position: u64, plan: &Plan, known: &[Run]) -> Result<(Run, Vec<String>), Error> {
        let mut run = self.blank_run(Effort { method: label.to_owned(), ..Effort::of(self.options) }, position);
        self.options.rules.admit(self.instance)?;
        run.seconds = f64::NAN;
        run.scale = self.scale(known)?;
        let routes = match plan.resolve(self.instance) {
            Ok(routes) => routes,
            Err(error) => return Ok((run, vec![error.to_string()])),
        };
        let verdict = tugplan_core::check(self.instance, self.question.rules, &self.question.parameters, &routes);
        let compromise =
            run.scale.map(|(ideal, nadir)| Compromise::new(ideal, nadir, &self.options.parameters)).transpose()?;
        let goal = self.options.objective.criterion().map(Goal::single).or(compromise.map(Goal::compromise));
        let mut faults: Vec<String> = verdict.violations.into_iter().map(|violation| violation.message).collect();
        match goal.filter(|_| verdict.valid) {
            Some(goal) if goal.admits(&verdict.scores) => {
                run.status = Status::Feasible;
                run.value = Some(goal.cost(&verdict.scores).abs());
            }
            Some(_) => faults.push("it is worse than the nadir".to_owned()),
            None => {}
        }
        Ok((run, faults))
    }
}

/// Listens to the options' search, beside whoever already does.
fn record_improvements(options: &mut Options, began: Instant) -> Arc<Mutex<Vec<Improvement>>> {
    let curve = Arc::new(Mutex::new(Vec::<Improvement>::new()));
    let shared = Arc::clone(&curve);
    let objective = options.objective;
    let callers = options.clone();
    options.on_progress(move |progress| {
        callers.tell_progress(progress);
        let Some(value) = progress.value.filter(|_| progress.step == objective.to_string()) else { return };
        let mut curve = shared.lock().unwrap_or_else(PoisonError::into_inner);
        let beats = |&(_, _, best): &Improvement| if objective.is_maximised() { value > best } else { value < best };
        if curve.last().is_none_or(beats) {
            curve.push((progress.iteration, began.elapsed().as_secs_f64(), value));
        }
    });
    curve
}

fn draws_random_numbers(method: Method) -> bool {
    !matches!(method, Method::Exact | Method::Tsd | Method::Fat | Method::Uwat)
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
    let mut entrants = Vec::new();
    for &method in methods {
        let count = if draws_random_numbers(method) { seeds } else { 1 };
        entrants.extend((0..count).map(|offset| (method, offset)));
    }
    let runs = contests.iter().flat_map(|contest| entrants.iter().map(move |entrant| (contest, entrant)));
    for (position, (contest, &(method, offset))) in runs.enumerate() {
        if !shard.owns(position) {
            continue;
        }
        let run = contest.enter(method, contest.options.seed.wrapping_add(offset), journal)?;
        // A run that was cut short would pass for a finished one.
        if is_interrupted(contest.options) {
            break;
        }
        if let Some(run) = run {
            finished(&run);
            journal.add(run)?;
        }
    }
    Ok(())
}
