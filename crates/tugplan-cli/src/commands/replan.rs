use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tugplan_io::import;
use tugplan_planner::{Instance, Options, Status};

use super::solve::PlanOutput;
use crate::flags::SolveFlags;
use crate::{files, terminal};

/// Plan the rest of a day that has changed
#[derive(Args)]
#[command(
    mut_arg("objective", |flag| flag.help("What to optimise [default: the old plan's]")),
    mut_arg("rules", |flag| flag.help("The set of rules, as for `solve` [default: the old plan's]")),
    after_help = "Jobs that have begun stay fixed and a tug under way finishes its leg, unless the instance reports other times or a tug has failed. If no plan keeps every rule, the least late one is offered, or else one that leaves tasks out. The objective, rules and parameters are the old plan's, unless flags say otherwise.

Examples:
  tugplan replan edited-day.json plan.json --now 09:15 -o new-plan.json
  tugplan replan edited-day.json plan.json --now 555 --allow-late"
)]
pub struct Replan {
    /// The instance as it is now, with its jobs added, moved or cancelled and its tugs' hours changed
    instance: PathBuf,
    /// The plan that has been followed so far
    plan: PathBuf,
    /// A clock time such as 09:15 or 00:40+1, a date and time, or a minute of the plan
    #[arg(long, value_name = "TIME")]
    now: String,
    #[command(flatten)]
    output: PlanOutput,
    /// If no plan keeps every window, give the one with the least total lateness
    #[arg(long)]
    allow_late: bool,
    /// If no plan serves every task, give the one that leaves out the least total priority
    #[arg(long, conflicts_with = "allow_late")]
    allow_unserved: bool,
    /// What each tug taken off a job costs, in the objective's unit. The plan's value leaves it out
    #[arg(long, value_name = "COST", default_value_t = 0.0, allow_negative_numbers = true)]
    steady: f64,
    /// Jobs that start this soon keep their tugs, unless that leaves no plan
    #[arg(long, value_name = "MINUTES", default_value_t = 0.0, allow_negative_numbers = true)]
    freeze: f64,
    #[command(flatten)]
    flags: SolveFlags,
}

fn minute_of(text: &str, instance: &Instance) -> Result<f64> {
    // 0915 is a clock time.
    if let Some(minute) = text.parse().ok().filter(|_| text.len() != 4 || !text.starts_with('0')) {
        return Ok(minute);
    }
    Ok(import::minute_of(text, instance)?)
}

impl Replan {
    pub fn run(self) -> Result<bool> {
        let (instance, old) = (files::read_instance(&self.instance)?, files::read_plan(&self.plan)?);
        let now = minute_of(&self.now, &instance).context("--now")?;
        let mut options = Options::default();
        options.objective = old.objective;
        options.rules = old.rules;
        options.parameters = old.parameters;
        options.allow_late = self.allow_late;
        options.allow_unserved = self.allow_unserved;
        options.steady = self.steady;
        options.freeze_min = self.freeze;
        let mut options = self.flags.over(options)?;
        self.output.ensure_writable(&[&self.instance])?;
        let plan =
            terminal::watch(&mut options, |options| tugplan_planner::replan_or_offer(&instance, &old, now, options))
                .with_context(|| files::name(&self.plan))?;
        // The record of what has been sailed must not give way to a file without routes, or to one that was not asked for.
        let is_offer =
            plan.status == Status::Infeasible && !self.allow_late && !self.allow_unserved && old.status.has_plan();
        if (plan.routes.is_empty() || is_offer)
            && self.output.path().is_some_and(|path| files::is_same(path, &self.plan))
        {
            let hint = if plan.routes.is_empty() {
                ""
            } else {
                "; to take these routes, give --allow-late or --allow-unserved"
            };
            terminal::warn(&format!("no plan keeps every rule, so {} is left as it is{hint}", self.plan.display()));
            return self.output.without_file().deliver(&instance, &plan);
        }
        self.output.deliver(&instance, &plan)
    }
}
