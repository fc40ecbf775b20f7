//! The command line of [tugplan](https://docs.rs/tugplan): flags and glue around the library.

mod commands;
mod files;
mod flags;
mod terminal;

use std::ffi::OsString;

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

/// Runs the command that the arguments name, the program's own name first, and returns its exit code.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    terminal::began();
    match Arguments::parse_from(arguments).command.run() {
        Ok(true) => 0,
        Ok(false) => 1,
        Err(error) => {
            terminal::tell(format_args!("error: {error:#}"));
            let has_no_plan = matches!(
                error.downcast_ref(),
                Some(tugplan_planner::Error::NoPlan(_) | tugplan_planner::Error::Solver(_))
            );
            if has_no_plan { 1 } else { 2 }
        }
    }
}
