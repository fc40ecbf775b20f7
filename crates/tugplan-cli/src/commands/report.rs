use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::Args;
use tugplan_io::report::Baseline;
use tugplan_io::schedule::{Schedule, verdict_text};
use tugplan_planner::{Instance, Method, Objective, Options, Plan, Rule, Status, Verdict};

use crate::flags::PlanFlags;
use crate::{files, terminal};

/// Write a plan as a page, its chart as SVG, or its schedule as CSV
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan report day.json plan.json -o day.html
  tugplan report day.json plan.json -o day.html -o chart.svg -o schedule.csv")]
pub struct Report {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The plan file, or - for standard input
    plan: PathBuf,
    /// A file ending in .html, .svg or .csv; repeat for more
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    #[command(flatten)]
    flags: PlanFlags,
}

impl Report {
    pub fn run(self) -> Result<bool> {
        if let Some(path) =
            self.output.iter().find(|path| !["html", "htm", "svg", "csv"].contains(&files::extension(path).as_str()))
        {
            bail!("{}: the name must end in .html, .svg or .csv", path.display());
        }
        let (instance, mut plan) = (files::read_instance(&self.instance)?, self.flags.read_plan(&self.plan)?);
        files::ensure_writable(&self.output, &[&self.instance, &self.plan])?;
        let verdict = tugplan_planner::check(&instance, &plan).with_context(|| files::name(&self.plan))?;
        let is_marked_late =
            plan.lateness_min.is_some() && verdict.violations.iter().all(|violation| violation.rule == Rule::Window);
        if !verdict.valid && !is_marked_late {
            terminal::tell(format_args!(
                "{}\nNo report is written for a plan that breaks a rule.",
                verdict_text(&verdict)
            ));
            return Ok(false);
        }
        drop_stale_claims(&mut plan, &verdict);
        let schedule = Schedule::new(&instance, &plan)?;
        for path in &self.output {
            let content = match files::extension(path).as_str() {
                "svg" => schedule.gantt().to_svg(),
                "csv" => files::for_spreadsheets(schedule.to_csv()),
                _ => schedule.page(&baselines(&instance, &plan)?).to_html(),
            };
            files::write(path, &content)?;
        }
        Ok(verdict.valid)
    }
}

/// A status, value and bound hold only for the day and routes that gave the recorded scores.
fn drop_stale_claims(plan: &mut Plan, verdict: &Verdict) {
    let agrees = |recorded: tugplan_planner::Scores| {
        recorded.costs().into_iter().zip(verdict.scores.costs()).all(|(a, b)| (a - b).abs() <= 1e-6 * b.abs().max(1.0))
    };
    if verdict.valid && !(plan.status.has_plan() && plan.scores.is_some_and(agrees)) {
        (plan.status, plan.bound, plan.payoff, plan.lateness_min) = (Status::Feasible, None, None, None);
        (plan.objective, plan.value, plan.reasons) = (Objective::Fuel, Some(verdict.scores.fuel_kg), Vec::new());
    }
}

fn baselines(instance: &Instance, plan: &Plan) -> Result<Vec<Baseline>> {
    let mut options = Options::default();
    (options.objective, options.rules, options.parameters) = (Objective::Fuel, plan.rules, plan.parameters);
    let baseline = |(rule, method)| {
        options.method = method;
        Ok(Baseline { rule, fuel_kg: tugplan_planner::solve(instance, &options)?.value })
    };
    [("shortest distance", Method::Tsd), ("first available", Method::Fat), ("even workload", Method::Uwat)]
        .into_iter()
        .map(baseline)
        .collect()
}
