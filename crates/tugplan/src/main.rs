use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(tugplan_cli::run(std::env::args_os()))
}
