use std::process::ExitCode;

fn main() -> ExitCode {
    // Windows's shells leave a pattern such as `part-*.jsonl` to the program.
    ExitCode::from(tugplan_cli::run(wild::args_os()))
}
