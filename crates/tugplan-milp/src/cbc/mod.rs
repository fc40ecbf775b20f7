//! The CBC back end. CBC prints, cannot be interrupted, keeps global state and sometimes crashes, so it runs in a
//! child process.
// Windows cannot fork.
#![cfg(unix)]

mod child;

use std::ffi::CString;
use std::time::Instant;

use coin_cbc::raw::Model as Cbc;

use crate::matrix::Matrix;
use crate::{Outcome, Settings, SolverError};

/// How long CBC may run past its time limit before it is killed and its result is lost.
const GRACE_S: f64 = 0.8;
/// A clock that stops this long before the limit was interrupted, which CBC would never notice.
const EARLY_S: f64 = 0.1;
/// CBC's stand-in for infinity.
const HUGE: f64 = 1e30;
/// Plain branch and bound, which is slower but leaves out most of the code that can crash.
const AFTER_A_CRASH: Parameters = &[("presolve", "off"), ("cutsOnOff", "off"), ("heuristicsOnOff", "off")];

type Parameters = &'static [(&'static str, &'static str)];

pub(crate) fn solve(matrix: &Matrix, start: Option<&[f64]>, settings: &Settings) -> Result<Outcome, SolverError> {
    let began = Instant::now();
    let seconds = (settings.clock)();
    let seconds_left = || seconds - began.elapsed().as_secs_f64();
    let is_overdue = || (settings.clock)() <= 0.0 && !(-GRACE_S..EARLY_S).contains(&seconds_left());
    // With a start, it sometimes proves an optimum but hands back LP values for it.
    let start = if settings.strict { None } else { start };
    let attempt = |start: Option<&[f64]>, further: Parameters| {
        let work = || encode(&run(matrix, start, settings, further, seconds_left().max(0.0)), matrix);
        child::compute(encoded_length(matrix), &work, &is_overdue)
    };
    match attempt(start, &[]).or_else(|_| attempt(None, AFTER_A_CRASH)) {
        Ok(Some(bytes)) => Ok(decode(&bytes)),
        Ok(None) => Ok(Outcome::NOTHING),
        Err(error) => Err(SolverError::Failed(format!("CBC could not run: {error}"))),
    }
}

/// Where the costs are multiples of one step, CBC looks only for solutions that are a whole step better, and it can
/// take a continuous column for a whole one to get there. Costs times this factor have no such step.
fn cost_scale(matrix: &Matrix) -> f64 {
    let has_continuous_cost = matrix.cost.iter().zip(&matrix.integer).any(|(&cost, &integer)| cost != 0.0 && !integer);
    if has_continuous_cost { std::f64::consts::FRAC_PI_3 } else { 1.0 }
}

fn loaded(matrix: &Matrix) -> Cbc {
    let scale = cost_scale(matrix);
    let cost: Vec<f64> = matrix.cost.iter().map(|cost| scale * cost).collect();
    let columns = matrix.by_row().transposed(matrix.width());
    let (floors, limits): (Vec<f64>, Vec<f64>) =
        matrix.rows.iter().map(|row| (row.floor().max(-HUGE), row.limit)).unzip();
    let mut cbc = Cbc::new();
    cbc.load_problem(
        matrix.width(),
        limits.len(),
        &columns.starts,
        &columns.indices,
        &columns.values,
        Some(&matrix.lower),
        Some(&matrix.upper),
        Some(&cost),
        Some(&floors),
        Some(&limits),
    );
    for column in (0..matrix.width()).filter(|&column| matrix.integer[column]) {
        cbc.set_integer(column);
    }
    cbc
}

fn configure(cbc: &mut Cbc, settings: &Settings, further: Parameters, seconds: f64) {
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
    for (name, value) in parameters.into_iter().chain(further.iter().map(|&(name, value)| (name, value.to_owned()))) {
        let [name, value] = [name, &value].map(|text| CString::new(text).expect("parameters hold no NUL"));
        cbc.set_parameter(&name, &value);
    }
}

fn is_solution(matrix: &Matrix, values: &[f64]) -> bool {
    let is_whole = |(value, &integer): (&f64, &bool)| !integer || (value - value.round()).abs() < 1e-5;
    values.iter().zip(&matrix.integer).all(is_whole) && matrix.rows.iter().all(|row| row.excess(values) < 1e-3)
}

fn run(matrix: &Matrix, start: Option<&[f64]>, settings: &Settings, further: Parameters, seconds: f64) -> Outcome {
    let mut cbc = loaded(matrix);
    configure(&mut cbc, settings, further, seconds);
    if let Some(start) = start {
        cbc.set_initial_solution(start);
    }
    let began = Instant::now();
    cbc.solve();
    let seconds_left = seconds - began.elapsed().as_secs_f64();
    // Cut short in its first LP, CBC reports that LP's state as if it were proven.
    let in_time = seconds_left > 0.0 && !cbc.is_seconds_limit_reached();
    if in_time && (cbc.is_proven_infeasible() || cbc.is_initial_solve_proven_primal_infeasible()) {
        // It also says so when a start's cost cuts off its first LP. A run without the start tells the two apart.
        return if start.is_some() { run(matrix, None, settings, further, seconds_left) } else { Outcome::INFEASIBLE };
    }
    // Without a solution it hands back LP values.
    let values = is_solution(matrix, cbc.col_solution()).then(|| cbc.col_solution().to_vec());
    let best = cbc.obj_value();
    let bound = if in_time && cbc.is_proven_optimal() {
        // Where a start prunes the whole tree, its "best possible" is left at the root's bound.
        best - settings.gap * best.abs()
    } else if cbc.is_seconds_limit_reached() && cbc.best_possible_value() < best {
        cbc.best_possible_value()
    } else {
        f64::NEG_INFINITY
    };
    Outcome {
        values,
        bound: if bound.abs() < HUGE { bound / cost_scale(matrix) + matrix.offset } else { f64::NEG_INFINITY },
        ..Outcome::NOTHING
    }
}

/// The bound, whether there are values, and a value for each column.
fn encoded_length(matrix: &Matrix) -> usize {
    size_of::<f64>() * (2 + matrix.width())
}

fn encode(outcome: &Outcome, matrix: &Matrix) -> Vec<u8> {
    let values = outcome.values.clone().unwrap_or_else(|| vec![0.0; matrix.width()]);
    [outcome.bound, f64::from(outcome.values.is_some())].into_iter().chain(values).flat_map(f64::to_ne_bytes).collect()
}

fn decode(bytes: &[u8]) -> Outcome {
    let numbers: Vec<f64> = bytes.as_chunks().0.iter().map(|&chunk| f64::from_ne_bytes(chunk)).collect();
    Outcome { bound: numbers[0], values: (numbers[1] == 1.0).then(|| numbers[2..].to_vec()), ..Outcome::NOTHING }
}
