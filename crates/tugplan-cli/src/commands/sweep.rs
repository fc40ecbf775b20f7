use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use tugplan_planner::{Options, Parameters};
use tugplan_studies::sweep::scenarios::{self, crossed};
use tugplan_studies::sweep::{self, Findings, Outcome};

use super::study::{JournalFlags, TableFormat};
use crate::flags::{ObjectiveFlags, RuleFlags, SearchFlags, one_of, three_numbers};
use crate::{files, terminal};

const MAX_SCENARIOS: usize = 100_000;

/// Solve one day under many parameters
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan sweep instances/guangzhou-25.json --paper -o table-21.html
  tugplan sweep day.json --psi 0,0.5,1 --theta 0.5,0.2,0.3 --theta 0.3,0.5,0.2
  tugplan sweep day.json --scenarios scenarios.csv --results runs.jsonl --shard 1/4")]
pub struct Sweep {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The 29 scenarios of the paper's Table 21
    #[arg(long, conflicts_with_all = ["scenarios", "Lists"])]
    paper: bool,
    /// CSV or XLSX with a row per scenario: psi, theta1, theta2, theta3, fairness, alpha, beta, lambda
    #[arg(long, value_name = "FILE", conflicts_with = "Lists")]
    scenarios: Option<PathBuf>,
    /// A payoff table for each scenario, or as in the paper a common one from the default parameters
    #[arg(long, default_value = "each", action = clap::ArgAction::Set, value_parser = one_of(&[("each", false), ("common", true)]))]
    payoff: bool,
    /// How to print the table
    #[arg(long, default_value = "text")]
    format: TableFormat,
    /// Also write the table and its figures as one HTML page
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also save each scenario's plan in this folder
    #[arg(long, value_name = "FOLDER")]
    plans: Option<PathBuf>,
    #[command(flatten)]
    lists: Lists,
    #[command(flatten)]
    journal: JournalFlags,
    #[command(flatten)]
    objective: ObjectiveFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    search: SearchFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Values to combine, with commas between")]
struct Lists {
    /// The compromise's weight on its least membership
    #[arg(long, value_delimiter = ',')]
    psi: Vec<f64>,
    /// One set of three weights; repeat for more
    #[arg(long, value_name = "A,B,C", value_parser = three_numbers)]
    theta: Vec<[f64; 3]>,
    /// How far a tug's share of the jobs may stray from the even share
    #[arg(long, value_delimiter = ',')]
    fairness: Vec<f64>,
    /// Confidence that a job's planned time covers its service
    #[arg(long, value_delimiter = ',')]
    alpha: Vec<f64>,
    /// Confidence that it stays within service plus delay
    #[arg(long, value_delimiter = ',')]
    beta: Vec<f64>,
    /// Optimism of the fuzzy measure
    #[arg(long, value_delimiter = ',')]
    lambda: Vec<f64>,
}

impl Lists {
    fn scenarios(&self) -> Result<Vec<Parameters>> {
        let lengths = [
            self.psi.len(),
            self.theta.len(),
            self.fairness.len(),
            self.alpha.len(),
            self.beta.len(),
            self.lambda.len(),
        ];
        if lengths == [0; 6] {
            bail!("nothing to vary; give --paper, --scenarios, or lists such as --psi 0,0.5,1");
        }
        if lengths.into_iter().fold(1, |count: usize, length| count.saturating_mul(length.max(1))) > MAX_SCENARIOS {
            bail!("the lists combine to more than the limit of {MAX_SCENARIOS} scenarios");
        }
        let scenarios = crossed(vec![Parameters::default()], &self.psi, |scenario, psi| scenario.psi = psi);
        let scenarios = crossed(scenarios, &self.theta, |scenario, theta| scenario.theta = theta);
        let scenarios = crossed(scenarios, &self.fairness, |scenario, fairness| scenario.fairness = fairness);
        let scenarios = crossed(scenarios, &self.alpha, |scenario, alpha| scenario.alpha = alpha);
        let scenarios = crossed(scenarios, &self.beta, |scenario, beta| scenario.beta = beta);
        let scenarios = crossed(scenarios, &self.lambda, |scenario, lambda| scenario.lambda = lambda);
        scenarios.iter().try_for_each(Parameters::validate)?;
        Ok(scenarios)
    }
}

impl Sweep {
    fn scenarios(&self) -> Result<Vec<Parameters>> {
        let Some(path) = &self.scenarios else {
            return if self.paper { Ok(scenarios::of_the_paper()) } else { self.lists.scenarios() };
        };
        let (scenarios, warnings) = scenarios::from_sheet(&files::read_source(path)?)?;
        warnings.iter().for_each(terminal::warn);
        Ok(scenarios)
    }

    pub fn run(self) -> Result<bool> {
        let mut options = Options::default();
        self.objective.apply(&mut options);
        self.search.apply(&mut options)?;
        options.rules = self.rules.over(options.rules);
        options.validate()?;
        let (instance, scenarios) = (files::read_instance(&self.instance)?, self.scenarios()?);
        files::ensure_writable(&self.output, &[&self.instance])?;
        self.plans.as_deref().map_or(Ok(()), files::make_folder)?;
        let (mut journal, mut sweep) =
            (self.journal.open::<Outcome>()?, sweep::Sweep::new(&instance, &options, self.payoff));
        terminal::stop_on_interrupt(&options);
        let finished = |position: usize, outcome: &Outcome| {
            terminal::tell(format_args!(
                "scenario {}: {} in {:.2} s",
                position + 1,
                outcome.plan.status,
                outcome.seconds
            ))
        };
        sweep.run(&scenarios, self.journal.shard(), &mut journal, &finished)?;
        let findings = Findings::new(&sweep.frame, &scenarios, &journal.entries);
        let note =
            if self.format == TableFormat::Csv { String::new() } else { format!("\n{}\n", findings.scale_note()) };
        files::print(&(self.format.render(&findings.table()) + &note))?;
        let name = Some(instance.spec().name.clone())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| files::name(&self.instance));
        self.output.map_or(Ok(()), |path| files::write(&path, &findings.page(&name).to_html()))?;
        for (folder, (number, plan)) in
            self.plans.iter().flat_map(|folder| std::iter::repeat(folder).zip(findings.plans()))
        {
            files::write(&folder.join(format!("scenario-{number:02}.json")), &plan.to_json())?;
        }
        Ok(!terminal::was_interrupted(&options))
    }
}
