use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;

use crate::files;
use crate::flags::PlanFlags;

/// Score any plan and list every rule that it breaks
#[derive(Args)]
#[command(after_help = "The rules and parameters are those that the plan records, unless flags say otherwise.

Examples:
  tugplan check day.json plan.json
  tugplan check day.json plan.json --rules paper --json")]
pub struct Check {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The plan file, or - for standard input
    plan: PathBuf,
    /// Print the verdict as JSON
    #[arg(long)]
    json: bool,
    /// Take nothing on trust from a replanned plan's record of the past
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    flags: PlanFlags,
}

impl Check {
    pub fn run(self) -> Result<bool> {
        let (instance, plan) = (files::read_instance(&self.instance)?, self.flags.read_plan(&self.plan)?);
        let check = if self.strict { tugplan_planner::check_strictly } else { tugplan_planner::check };
        let verdict = check(&instance, &plan).with_context(|| files::name(&self.plan))?;
        files::print(&if self.json {
            verdict.to_json()
        } else {
            tugplan_io::summary::verdict_text(&verdict, &instance)
        })?;
        Ok(verdict.valid)
    }
}
