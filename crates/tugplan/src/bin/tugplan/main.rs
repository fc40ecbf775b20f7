//! The command line: flags and glue around the library.

mod commands;
mod files;
mod flags;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use self::commands::Command;

const EXAMPLES: &str = "\
Examples:
  tugplan generate --size 21 | tugplan solve -
  tugplan import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json
  tugplan solve day.json --objective fuel -o plan.json
  tugplan report day.json plan.json -o day.html

Exit codes: 0 for a plan or a valid check, 1 for no plan or a broken rule, 2 for bad input or usage.";

/// Plans a port's tugboats for a day and proves the plan optimal.
#[derive(Parser)]
#[command(name = "tugplan", version, after_help = EXAMPLES, args_override_self = true)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    terminal::began();
    match Arguments::parse().command.run() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) => {
            terminal::tell(format_args!("error: {error:#}"));
            let has_no_plan =
                matches!(error.downcast_ref(), Some(tugplan::Error::NoPlan(_) | tugplan::Error::Solver(_)));
            ExitCode::from(if has_no_plan { 1 } else { 2 })
        }
    }
}
