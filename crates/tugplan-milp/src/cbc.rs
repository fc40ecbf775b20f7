//! The CBC back end. CBC prints, cannot be interrupted and sometimes crashes, so it runs in a child process.
#![allow(unsafe_code)]

use std::ffi::CString;
use std::io::{self, Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;
use std::time::{Duration, Instant};

use crate::matrix::Matrix;
use crate::{Outcome, Settings, SolverError};

/// How long CBC may run past its time limit before it is killed and its result is lost.
const GRACE: Duration = Duration::from_millis(800);
/// CBC's stand-in for infinity.
const HUGE: f64 = 1e30;

pub(crate) fn solve(matrix: &Matrix, start: Option<&[f64]>, settings: &Settings) -> Result<Outcome, SolverError> {
    let failed = |error: io::Error| SolverError::Failed(format!("CBC could not run: {error}"));
    let (mut answers, mut child_end) = UnixStream::pair().map_err(failed)?;
    let silence = std::fs::OpenOptions::new().write(true).open("/dev/null").map_err(failed)?;
    let seconds = (settings.clock)();
    // SAFETY: the child only computes, allocates and writes to its own socket, and leaves through `_exit`.
    let child = unsafe { libc::fork() };
    if child == 0 {
        unsafe {
            #[cfg(target_os = "linux")]
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            libc::signal(libc::SIGINT, libc::SIG_IGN);
            libc::dup2(silence.as_raw_fd(), libc::STDOUT_FILENO);
            libc::dup2(silence.as_raw_fd(), libc::STDERR_FILENO);
        }
        let answer = std::panic::AssertUnwindSafe(|| {
            child_end.write_all(&encode(&run(matrix, start, settings, seconds), matrix))
        });
        let sent = std::panic::catch_unwind(answer).is_ok_and(|written| written.is_ok());
        unsafe { libc::_exit(i32::from(!sent)) }
    }
    if child < 0 {
        return Err(failed(io::Error::last_os_error()));
    }
    drop(child_end);
    let answer = await_answer(&mut answers, 8 * (2 + matrix.width()), settings, seconds);
    // SAFETY: the child is ours and not yet reaped.
    unsafe {
        libc::kill(child, libc::SIGKILL);
        libc::waitpid(child, std::ptr::null_mut(), 0);
    }
    Ok(answer.map_err(failed)?.map_or(Outcome::NOTHING, |bytes| decode(&bytes)))
}

/// `None` when the time is over first.
fn await_answer(
    answers: &mut UnixStream,
    length: usize,
    settings: &Settings,
    seconds: f64,
) -> io::Result<Option<Vec<u8>>> {
    answers.set_read_timeout(Some(Duration::from_millis(50)))?;
    let (began, mut bytes, mut filled) = (Instant::now(), vec![0; length], 0);
    while filled < length {
        match answers.read(&mut bytes[filled..]) {
            Ok(0) => return Err(io::Error::other("it crashed")),
            Ok(count) => filled += count,
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut | io::ErrorKind::Interrupted
                ) =>
            {
                let past_limit = began.elapsed().as_secs_f64() - seconds;
                // Stopping before the limit is an interrupt, which CBC would never notice.
                if (settings.clock)() <= 0.0 && !(-0.1..GRACE.as_secs_f64()).contains(&past_limit) {
                    return Ok(None);
                }
            }
            Err(error) => return Err(error),
        }
    }
    Ok(Some(bytes))
}

fn run(matrix: &Matrix, start: Option<&[f64]>, settings: &Settings, seconds: f64) -> Outcome {
    let columns = matrix.by_row().transposed(matrix.width());
    let (floors, limits): (Vec<f64>, Vec<f64>) =
        matrix.rows.iter().map(|row| (row.floor().max(-HUGE), row.limit)).unzip();
    let mut cbc = coin_cbc::raw::Model::new();
    let (lower, upper, cost) = (Some(&matrix.lower[..]), Some(&matrix.upper[..]), Some(&matrix.cost[..]));
    cbc.load_problem(
        matrix.width(),
        limits.len(),
        &columns.starts,
        &columns.indices,
        &columns.values,
        lower,
        upper,
        cost,
        Some(&floors),
        Some(&limits),
    );
    (0..matrix.width()).filter(|&column| matrix.integer[column]).for_each(|column| cbc.set_integer(column));
    let parameters = [
        // With a start, its preprocessing crashes or calls a feasible model infeasible.
        ("preprocess", "off".to_owned()),
        ("timeMode", "elapsed".to_owned()),
        ("seconds", seconds.min(1e8).to_string()),
        ("ratioGap", settings.gap.to_string()),
        // By default a better solution must be better by 1e-5, which is coarser than the gap on a compromise.
        ("increment", "1e-9".to_owned()),
        ("integerTolerance", if settings.strict { "1e-9" } else { "1e-7" }.to_owned()),
        ("threads", if settings.threads > 1 { settings.threads.min(99) } else { 0 }.to_string()),
        // Zero would ask for the time of day.
        ("randomCbcSeed", (1 + settings.seed % 1_000_000_007).to_string()),
        ("log", "0".to_owned()),
    ];
    for (name, value) in parameters {
        let [name, value] = [name, &value].map(|text| CString::new(text).expect("parameters hold no NUL"));
        cbc.set_parameter(&name, &value);
    }
    // With a start, it sometimes proves an optimum but hands back LP values for it.
    let start = start.filter(|_| !settings.strict);
    start.inspect(|start| cbc.set_initial_solution(start));
    let began = Instant::now();
    cbc.solve();
    // Cut short in its first LP, CBC reports that LP's state as if it were proven.
    let in_time = began.elapsed().as_secs_f64() < seconds && !cbc.is_seconds_limit_reached();
    if in_time && (cbc.is_proven_infeasible() || cbc.is_initial_solve_proven_primal_infeasible()) {
        // It also says so when a start's cost cuts off its first LP. A run without the start tells the two apart.
        let seconds_left = seconds - began.elapsed().as_secs_f64();
        return start.map_or(Outcome::INFEASIBLE, |_| run(matrix, None, settings, seconds_left));
    }
    // Without a solution it hands back LP values.
    let is_solution = |values: &&[f64]| {
        let whole = values
            .iter()
            .zip(&matrix.integer)
            .all(|(value, &integer)| !integer || (value - value.round()).abs() < 1e-5);
        whole && matrix.rows.iter().all(|row| row.excess(values) < 1e-3)
    };
    let values = Some(cbc.col_solution()).filter(is_solution).map(<[f64]>::to_vec);
    // Where a start prunes the whole tree, its "best possible" is left at the root's bound.
    let bound = match (cbc.best_possible_value(), cbc.obj_value()) {
        (_, best) if in_time && cbc.is_proven_optimal() => Some(best - settings.gap * best.abs()),
        (possible, best) => Some(possible).filter(|_| cbc.is_seconds_limit_reached() && possible < best),
    };
    let bound = bound.filter(|bound| bound.abs() < HUGE);
    Outcome { values, bound: bound.map_or(f64::NEG_INFINITY, |bound| bound + matrix.offset) }
}

fn encode(outcome: &Outcome, matrix: &Matrix) -> Vec<u8> {
    let values = outcome.values.clone().unwrap_or_else(|| vec![0.0; matrix.width()]);
    [outcome.bound, f64::from(outcome.values.is_some())].into_iter().chain(values).flat_map(f64::to_ne_bytes).collect()
}

fn decode(bytes: &[u8]) -> Outcome {
    let numbers: Vec<f64> = bytes.as_chunks().0.iter().map(|&chunk| f64::from_ne_bytes(chunk)).collect();
    Outcome { bound: numbers[0], values: (numbers[1] == 1.0).then(|| numbers[2..].to_vec()) }
}
