use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use tugplan_io::schedule::Schedule;
use tugplan_planner::{Instance, Options, Plan};

use crate::flags::SolveFlags;
use crate::{files, terminal};

/// Find the best plan for a day
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan solve day.json
  tugplan solve day.json --objective fuel --time-limit 10 -o plan.json
  tugplan solve day.json --rules paper --formulation m3 --json")]
pub struct Solve {
    /// The instance file, or - for standard input
    instance: PathBuf,
    #[command(flatten)]
    output: PlanOutput,
    /// If no plan keeps every window, give the one with the least total lateness
    #[arg(long)]
    allow_late: bool,
    /// If no plan serves every task, give the one that leaves out the least total priority
    #[arg(long, conflicts_with = "allow_late")]
    allow_unserved: bool,
    #[command(flatten)]
    flags: SolveFlags,
}

impl Solve {
    pub fn run(self) -> Result<bool> {
        let mut options = Options::default();
        options.allow_late = self.allow_late;
        options.allow_unserved = self.allow_unserved;
        let (mut options, instance) = (self.flags.over(options)?, files::read_instance(&self.instance)?);
        self.output.ensure_writable(&[&self.instance])?;
        let plan = terminal::watch(&mut options, |options| tugplan_planner::solve(&instance, options))?;
        self.output.deliver(&instance, &plan)
    }
}

#[derive(Args)]
pub struct PlanOutput {
    /// Print the plan file instead of a schedule
    #[arg(long)]
    json: bool,
    /// Also write the plan file here
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl PlanOutput {
    pub fn path(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    pub fn without_file(self) -> Self {
        Self { output: None, ..self }
    }

    pub fn ensure_writable(&self, inputs: &[&Path]) -> Result<()> {
        files::ensure_writable(&self.output, inputs)
    }

    /// Returns whether there is a plan that keeps every rule.
    pub fn deliver(&self, instance: &Instance, plan: &Plan) -> Result<bool> {
        let file = self.path().filter(|&path| path != Path::new("-"));
        // The plan is still printed if its file fails, so that the search is not lost.
        let saved = file.map_or(Ok(()), |path| files::write(path, &plan.to_json()));
        if self.json || file != self.path() {
            files::print(&plan.to_json())?;
            plan.reasons.iter().chain(&plan.notes).for_each(|remark| terminal::tell(format_args!("note: {remark}")));
        } else {
            files::print(&Schedule::new(instance, plan)?.to_text())?;
        }
        saved.map(|()| plan.status.has_plan())
    }
}
