//! The command line of [tugplan](https://docs.rs/tugplan): flags and glue around the library.

mod commands;
pub mod files;
mod flags;
pub mod keywords;
mod search_log;
mod terminal;

use std::ffi::OsString;
use std::sync::LazyLock;

use clap::Parser;
use tugplan_planner::Error;

use self::commands::Command;

const EXAMPLES: &str = "\
Examples:
  tugplan generate --size 21 | tugplan solve -
  tugplan import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json
  tugplan solve day.json --objective fuel -o plan.json
  tugplan report day.json plan.json -o day.html

Exit codes: 0 for a plan or a valid check, 1 for no plan or a broken rule, 2 for bad input or usage.";

static LONG_VERSION: LazyLock<String> =
    LazyLock::new(|| format!("{} (HiGHS {})", env!("CARGO_PKG_VERSION"), tugplan_planner::highs_version()));

/// Plans a port's tugboats for a day and proves the plan optimal.
#[derive(Parser)]
#[command(name = "tugplan", version, long_version = LONG_VERSION.as_str(), after_help = EXAMPLES, args_override_self = true)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const SUCCESS: u8 = 0;
const NO_PLAN: u8 = 1;
const BAD_INPUT: u8 = 2;

/// What a main thread has elsewhere. On Windows it has an eighth of that.
const STACK_BYTES: usize = 8 << 20;

/// Runs the command that the arguments name, the program's own name first, and returns its exit code.
///
/// It is meant to be a process's main job: a command that searches takes Ctrl-C over for good.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    if cfg!(windows) {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| run_here(arguments));
        thread.expect("a thread can start").join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    } else {
        run_here(arguments)
    }
}

fn run_here(arguments: Vec<OsString>) -> u8 {
    terminal::begin();
    if arguments.len() <= 1 && terminal::is_own_window() {
        let code = exit_code(commands::serve_at_home().map(|()| true));
        if code != SUCCESS {
            terminal::keep_window();
        }
        return code;
    }
    let command = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments.command,
        // Help and the version come this way too.
        Err(message) => {
            let _ = message.print();
            return if message.use_stderr() { BAD_INPUT } else { SUCCESS };
        }
    };
    exit_code(command.run())
}

fn exit_code(result: anyhow::Result<bool>) -> u8 {
    match result {
        Ok(true) => SUCCESS,
        Ok(false) => NO_PLAN,
        Err(error) => {
            terminal::tell(format_args!("error: {error:#}"));
            match error.downcast_ref() {
                Some(Error::NoPlan(_) | Error::Solver(_)) => NO_PLAN,
                _ => BAD_INPUT,
            }
        }
    }
}
