mod check;
mod compare;
mod describe;
mod export;
mod generate;
mod import;
mod pareto;
mod period;
mod replan;
mod report;
mod serve;
mod sheet_flags;
mod simulate;
mod solve;
mod study;
mod sweep;
mod verify;

use anyhow::Result;
use clap::Subcommand;
pub use generate::Generate;
pub use serve::serve_at_home;

#[derive(Subcommand)]
pub enum Command {
    Solve(solve::Solve),
    Check(check::Check),
    Import(import::Import),
    Report(report::Report),
    Replan(replan::Replan),
    Serve(serve::Serve),
    Generate(generate::Generate),
    Export(export::Export),
    ReadSolution(export::ReadSolution),
    Verify(verify::Verify),
    Compare(compare::Compare),
    Sweep(sweep::Sweep),
    Pareto(pareto::Pareto),
    Simulate(simulate::Simulate),
    Period(Box<period::Period>),
    Schema(describe::Schema),
    Completions(describe::Completions),
}

impl Command {
    /// Returns false where there is no plan, or a rule is broken.
    pub fn run(self) -> Result<bool> {
        match self {
            Self::Solve(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Import(command) => command.run(),
            Self::Report(command) => command.run(),
            Self::Replan(command) => command.run(),
            Self::Serve(command) => command.run(),
            Self::Generate(command) => command.run(),
            Self::Export(command) => command.run(),
            Self::ReadSolution(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Compare(command) => command.run(),
            Self::Sweep(command) => command.run(),
            Self::Pareto(command) => command.run(),
            Self::Simulate(command) => command.run(),
            Self::Period(command) => command.run(),
            Self::Schema(command) => command.run(),
            Self::Completions(command) => command.run(),
        }
    }
}
