//! Standard error, the progress line and Ctrl-C.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use tugplan_planner::{Options, Progress};

/// What a shell reports of a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

/// What belongs to the running command. A process has one Ctrl-C handler, but may run one command after another.
struct Running {
    began: Option<Instant>,
    interrupt: Option<Arc<AtomicBool>>,
}

fn running() -> MutexGuard<'static, Running> {
    static RUNNING: Mutex<Running> = Mutex::new(Running { began: None, interrupt: None });
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Marks the start of a command.
pub fn begin() {
    *running() = Running { began: Some(Instant::now()), interrupt: None };
}

/// When the command began; the time limit counts from here.
pub fn began() -> Instant {
    *running().began.get_or_insert_with(Instant::now)
}

/// Writes a line to standard error, which may be closed.
pub fn tell(message: impl Display) {
    let text: Vec<String> = message.to_string().lines().map(tugplan_core::text::printable).collect();
    let _ = writeln!(std::io::stderr(), "{}", text.join("\n"));
}

/// Whether the console was made for this program alone, as after a double click. A shell would share it.
#[cfg(windows)]
#[allow(unsafe_code)]
pub fn is_own_window() -> bool {
    use std::io::IsTerminal;

    let mut first = 0;
    // SAFETY: it writes one id at most, and returns how many there are.
    let processes = unsafe { windows_sys::Win32::System::Console::GetConsoleProcessList(&raw mut first, 1) };
    processes == 1 && std::io::stdin().is_terminal() && std::io::stdout().is_terminal()
}

/// The Finder types the program's name into a shell, just as a user does.
#[cfg(not(windows))]
pub fn is_own_window() -> bool {
    false
}

/// A window of the program's own closes with it, before its last words can be read.
pub fn keep_window() {
    tell("Press Enter to close this window.");
    let _ = std::io::stdin().read_line(&mut String::new());
}

pub fn warn(warning: &impl Display) {
    tell(format_args!("warning: {warning}"));
}

pub fn was_interrupted(options: &Options) -> bool {
    options.interrupt.load(Ordering::Relaxed)
}

/// From now on the first Ctrl-C raises this flag, and the second ends the program.
pub fn on_interrupt(flag: &Arc<AtomicBool>) {
    static HANDLER: Once = Once::new();
    running().interrupt = Some(Arc::clone(flag));
    HANDLER.call_once(|| {
        // Without a handler, Ctrl-C simply keeps its usual meaning.
        let _ = ctrlc::set_handler(|| {
            let is_first = running().interrupt.as_ref().is_some_and(|flag| !flag.swap(true, Ordering::Relaxed));
            if !is_first {
                std::process::exit(INTERRUPTED);
            }
        });
    });
}

/// The first Ctrl-C ends the search with the best that it has.
pub fn stop_on_interrupt(options: &Options) {
    on_interrupt(&options.interrupt);
}

/// Leaves a search what is left of the time limit, and lets Ctrl-C end it.
pub fn prepare(options: &mut Options) {
    options.time_limit = options.time_limit.saturating_sub(began().elapsed());
    stop_on_interrupt(options);
}

/// Runs a search within what is left of the time limit, with a live line on standard error if that is a terminal.
pub fn watch<T>(options: &mut Options, search: impl FnOnce(&Options) -> T) -> T {
    prepare(options);
    let line = ProgressBar::new_spinner();
    if !line.is_hidden() {
        line.set_style(
            ProgressStyle::with_template("{spinner} {elapsed:>3} {wide_msg}").expect("the template is valid"),
        );
        line.enable_steady_tick(Duration::from_millis(100));
        let shown = line.clone();
        options.on_progress(move |progress| shown.set_message(describe(progress)));
    }
    let result = search(options);
    line.finish_and_clear();
    result
}

pub fn describe(progress: &Progress) -> String {
    let number = |value: f64| format!("{value:.*}", if value.abs() < 10.0 { 4 } else { 2 });
    let best = progress.value.map_or("no plan yet".to_owned(), |value| format!("best {}", number(value)));
    let bound = progress.bound.map(|bound| format!(", bound {}", number(bound))).unwrap_or_default();
    format!("{}: {best}{bound}", progress.step)
}
