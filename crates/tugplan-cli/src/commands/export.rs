use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::Args;
use tugplan_planner::{Instance, ModelFormat, Options};

use super::solve::PlanOutput;
use crate::flags::{SolveFlags, one_of};
use crate::{files, terminal};

/// Write the MILP for another solver, always as a minimisation
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan export day.json --objective fuel -o day.lp --map columns.csv
  tugplan export day.json --formulation m3 --rules paper -o day.mps
  tugplan export day.json --formulation m3 --objective fuel --stats")]
pub struct Export {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The model file, ending in .lp or .mps
    #[arg(short, long, value_name = "FILE", required_unless_present = "stats")]
    output: Option<PathBuf>,
    /// The format, where the file's name does not say it
    #[arg(long, value_parser = one_of(&[("lp", ModelFormat::Lp), ("mps", ModelFormat::Mps)]))]
    format: Option<ModelFormat>,
    /// Also write a CSV that gives each column's tugs, tasks and base
    #[arg(long, value_name = "FILE")]
    map: Option<PathBuf>,
    /// Print the rows and columns of each equation group
    #[arg(long)]
    stats: bool,
    #[command(flatten)]
    flags: SolveFlags,
}

fn prepare(instance: &Instance, flags: &SolveFlags) -> Result<tugplan_planner::Export> {
    let mut options = flags.over(Options::default())?;
    let export = terminal::watch(&mut options, |options| tugplan_planner::Export::new(instance, options))?;
    for note in export.notes() {
        terminal::warn(note);
    }
    Ok(export)
}

impl Export {
    fn format_of(&self, path: &Path) -> Result<ModelFormat> {
        Ok(match (self.format, files::extension(path).as_str()) {
            (Some(format), _) => format,
            (None, "lp") => ModelFormat::Lp,
            (None, "mps") => ModelFormat::Mps,
            _ => bail!("{}: the name must end in .lp or .mps, or --format must say which", path.display()),
        })
    }

    pub fn run(self) -> Result<bool> {
        let target = match &self.output {
            Some(path) => Some((path, self.format_of(path)?)),
            None => None,
        };
        let instance = files::read_instance(&self.instance)?;
        files::ensure_writable(self.output.iter().chain(&self.map), &[&self.instance])?;
        let export = prepare(&instance, &self.flags)?;
        let model = export.build()?;
        if let Some((path, format)) = target {
            files::write_with(path, |out| model.write(format, out))?;
        }
        if let Some(path) = &self.map {
            files::write_with(path, |out| model.write_column_map(out))?;
        }
        if self.stats {
            files::print(&model.statistics())?;
        }
        Ok(true)
    }
}

/// Read another solver's answer to an exported model as a checked plan
#[derive(Args)]
#[command(
    after_help = "Give the flags that the export had. The file may be from HiGHS, CBC, SCIP or Gurobi (text) or CPLEX (XML).

Example:
  tugplan export day.json --objective fuel -o day.lp
  cbc day.lp solve solution day.sol
  tugplan read-solution day.json day.sol --objective fuel -o plan.json"
)]
pub struct ReadSolution {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The solver's solution file, or - for standard input
    solution: PathBuf,
    #[command(flatten)]
    output: PlanOutput,
    #[command(flatten)]
    flags: SolveFlags,
}

impl ReadSolution {
    pub fn run(self) -> Result<bool> {
        let instance = files::read_instance(&self.instance)?;
        let solution = files::read(&self.solution)?;
        self.output.ensure_writable(&[&self.instance, &self.solution])?;
        let plan = prepare(&instance, &self.flags)?
            .build()?
            .read_solution(solution)
            .with_context(|| files::name(&self.solution))?;
        self.output.deliver(&instance, &plan)
    }
}
