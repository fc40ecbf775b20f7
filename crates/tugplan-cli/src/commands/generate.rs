use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tugplan_planner::{Layout, Recipe};

use crate::files;
use crate::flags::one_of;

/// Print a day in the manner of the paper's experiments, with a plan under port rules
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan generate --size 21 --seed 3
  tugplan generate --tasks 600 --tugs 360 --bases 16 --layout planar -o large.json")]
pub struct Generate {
    /// One of the paper's 45 sizes
    #[arg(long, value_name = "1..45", required_unless_present = "tasks", conflicts_with_all = ["tasks", "tugs", "bases"])]
    size: Option<usize>,
    /// The number of tasks
    #[arg(long)]
    tasks: Option<usize>,
    /// The number of tugs [default: three for every five tasks]
    #[arg(long)]
    tugs: Option<usize>,
    /// The number of bases [default: two for every five tasks, up to 16]
    #[arg(long)]
    bases: Option<usize>,
    /// The share of tasks that are dynamic [default: 0.04]
    #[arg(long, value_name = "SHARE")]
    dynamic_share: Option<f64>,
    /// The paper's independent distances, or places on a map [default: random]
    #[arg(long, value_parser = one_of(&[("random", Layout::Random), ("planar", Layout::Planar)]))]
    layout: Option<Layout>,
    /// The same seed gives the same bytes
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Write the instance here
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
}

impl Generate {
    pub fn recipe(&self) -> Result<Recipe> {
        let tasks = self.tasks.unwrap_or_default();
        let mut recipe = match self.size {
            Some(size) => {
                Recipe::paper_size(size).with_context(|| format!("--size {size}: the paper's sizes are 1 to 45"))?
            }
            None => Recipe::new(
                tasks,
                self.tugs.unwrap_or((tasks / 5 * 3).clamp(3, 1000)),
                self.bases.unwrap_or((tasks / 5 * 2).clamp(1, 16)),
            ),
        };
        recipe.dynamic_share = self.dynamic_share.unwrap_or(recipe.dynamic_share);
        recipe.layout = self.layout.unwrap_or_default();
        recipe.seed = self.seed;
        Ok(recipe)
    }

    pub fn run(self) -> Result<bool> {
        files::write(&self.output, &self.recipe()?.generate()?.to_json())?;
        Ok(true)
    }
}
