use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tugplan_studies::simulate::simulate;

use crate::files;
use crate::flags::PlanFlags;

/// Replay a plan under sampled service times and call times
#[derive(Args)]
#[command(after_help = "Example:\n  tugplan simulate day.json plan.json --runs 5000 --seed 1 --json")]
pub struct Simulate {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The plan file, or - for standard input
    plan: PathBuf,
    /// The number of days to draw
    #[arg(long, default_value_t = 1000)]
    runs: usize,
    /// The same seed gives every plan the same days
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Print JSON, with a record for each task
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: PlanFlags,
}

impl Simulate {
    pub fn run(self) -> Result<bool> {
        let (instance, plan) = (files::read_instance(&self.instance)?, self.flags.read_plan(&self.plan)?);
        tugplan_planner::check(&instance, &plan).with_context(|| files::name(&self.plan))?;
        let simulation = simulate(&instance, &plan, self.runs, self.seed)?;
        files::print(&if self.json {
            serde_json::to_string_pretty(&simulation)? + "\n"
        } else {
            simulation.to_text()
        })?;
        Ok(true)
    }
}
