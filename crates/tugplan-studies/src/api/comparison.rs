use std::time::Duration;

use tugplan_planner::{Error, Instance, Method, Options, Plan, Scores};

use super::Table;
use crate::compare::{self, Contest, Run, run_all};
use crate::journal::{Journal, Shard};

/// Methods by instances by seeds, with their gaps to the optima that [`Method::Exact`] proves among them.
pub struct Comparison {
    options: Options,
    runs: Journal<Run>,
}

/// One run of a method that is not tugplan's.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Entrant {
    /// The method's name in the tables.
    pub method: String,
    /// Tells its runs on one instance apart; 0 by default.
    pub seed: u64,
    /// How long it took, if that is known.
    pub time: Option<Duration>,
}

impl Entrant {
    /// A method's first run.
    pub fn new(method: impl Into<String>) -> Self {
        Self { method: method.into(), seed: 0, time: None }
    }
}

impl Comparison {
    /// A comparison without runs. The options hold for all of them, and the time limit for each.
    pub fn new(options: &Options) -> Result<Self, Error> {
        options.validate()?;
        Ok(Self { options: options.clone(), runs: Journal::open(None)? })
    }

    /// Runs the methods on an instance. Those that draw random numbers run `seeds` times, from the options' seed up.
    pub fn run(&mut self, name: &str, instance: &Instance, methods: &[Method], seeds: u64) -> Result<(), Error> {
        let contest = Contest::new(name, instance, &self.options);
        run_all(&[contest], methods, seeds, Shard::WHOLE, &mut self.runs, &|_| {})
    }

    /// Checks and scores a plan under this comparison's rules, whatever it claims. Returns what is wrong with it.
    pub fn add(&mut self, name: &str, instance: &Instance, by: &Entrant, plan: &Plan) -> Result<Vec<String>, Error> {
        let contest = Contest::new(name, instance, &self.options);
        let (mut run, faults) = contest.judge(&by.method, by.seed, plan, &self.runs.entries)?;
        if let Some(time) = by.time {
            run.seconds = time.as_secs_f64();
        }
        self.runs.entries.push(run);
        Ok(faults)
    }

    /// The ideal and nadir on which every method's compromise is measured; `None` for another objective.
    pub fn ideal_and_nadir(&self, name: &str, instance: &Instance) -> Result<Option<(Scores, Scores)>, Error> {
        Contest::new(name, instance, &self.options).scale(&self.runs.entries)
    }

    /// A row per instance and method.
    pub fn details(&self) -> Table {
        Table::new(self.findings().details())
    }

    /// A row per method.
    pub fn summary(&self) -> Table {
        Table::new(self.findings().summary())
    }

    /// A row per run.
    pub fn runs(&self) -> Table {
        Table::new(self.findings().each_run())
    }

    /// Each method's best value over time, as SVG.
    pub fn curves_svg(&self) -> String {
        self.findings().curves().to_svg()
    }

    fn findings(&self) -> compare::Comparison<'_> {
        compare::Comparison::new(&self.runs.entries)
    }
}
