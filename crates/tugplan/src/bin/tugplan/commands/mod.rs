mod check;
mod export;
mod generate;
mod solve;

use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub enum Command {
    Solve(solve::Solve),
    Check(check::Check),
    Export(export::Export),
    ReadSolution(export::ReadSolution),
    Generate(generate::Generate),
}

impl Command {
    /// Returns false where there is no plan, or a rule is broken.
    pub fn run(self) -> Result<bool> {
        match self {
            Self::Solve(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Export(command) => command.run(),
            Self::ReadSolution(command) => command.run(),
            Self::Generate(command) => command.run(),
        }
    }
}
