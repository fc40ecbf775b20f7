use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tugplan_io::sheet::times;
use tugplan_planner::{Instance, Options};

use super::solve::PlanOutput;
use crate::flags::SolveFlags;
use crate::{files, terminal};

/// Plan the rest of a day that has changed
#[derive(Args)]
#[command(
    after_help = "Jobs and legs that have begun stay fixed. The objective, rules and parameters are the old plan's, unless flags say otherwise.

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
    #[command(flatten)]
    flags: SolveFlags,
}

fn minute_of(text: &str, instance: &Instance) -> Result<f64> {
    // 0915 is a clock time.
    if let Some(minute) = text.parse().ok().filter(|_| text.len() != 4 || !text.starts_with('0')) {
        return Ok(minute);
    }
    let moment = times::parse(text, None).map_err(anyhow::Error::msg)?;
    let days = match moment.date {
        None => 0.0,
        Some(date) => {
            date.duration_since(
                instance.spec().date.as_ref().context("the instance has no date; give a clock time")?.parse()?,
            )
            .as_secs_f64()
                / 86_400.0
        }
    };
    Ok(1440.0 * days + moment.minutes.context("it has no time of day")?)
}

impl Replan {
    pub fn run(self) -> Result<bool> {
        let (instance, old) = (files::read_instance(&self.instance)?, files::read_plan(&self.plan)?);
        let now = minute_of(&self.now, &instance).context("--now")?;
        let mut options = Options::default();
        (options.objective, options.rules, options.parameters, options.allow_late) =
            (old.objective, old.rules, old.parameters, self.allow_late);
        let mut options = self.flags.over(options)?;
        self.output.ensure_writable(&[&self.instance])?;
        let plan = terminal::watch(&mut options, |options| tugplan_planner::replan(&instance, &old, now, options))
            .with_context(|| files::name(&self.plan))?;
        // The record of what has been sailed must not give way to a file without routes.
        if plan.routes.is_empty() && self.output.path().is_some_and(|path| files::is_same(path, &self.plan)) {
            terminal::warn(&format!("there is no new plan, so {} is left as it is", self.plan.display()));
            return self.output.without_file().deliver(&instance, &plan);
        }
        self.output.deliver(&instance, &plan)
    }
}
