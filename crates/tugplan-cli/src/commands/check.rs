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
    #[command(flatten)]
    flags: PlanFlags,
}

impl Check {
    pub fn run(self) -> Result<bool> {
        let (instance, plan) = (files::read_instance(&self.instance)?, self.flags.read_plan(&self.plan)?);
        let verdict = tugplan_planner::check(&instance, &plan).with_context(|| files::name(&self.plan))?;
        if !plan.as_sailed.settled.is_empty() {
            let settled = plan.as_sailed.settled.join(", ");
            crate::terminal::tell(format_args!(
                "note: these tasks have begun, and the plan takes them as they were: {settled}"
            ));
        }
        files::print(&if self.json {
            verdict.to_json()
        } else {
            tugplan_io::schedule::verdict_text(&verdict, &instance)
        })?;
        Ok(verdict.valid)
    }
}
