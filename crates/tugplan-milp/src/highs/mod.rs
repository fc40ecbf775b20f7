//! The HiGHS back end: whole MILPs here, and the LP engine of [`crate::search`] in [`ffi`].

pub(crate) mod ffi;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use self::ffi::{Event, Highs, Status};
use crate::matrix::Matrix;
use crate::{Outcome, Settings, SolverError};

/// How long HiGHS may run on after it is told to stop.
const GRACE: Duration = Duration::from_millis(500);

/// HiGHS runs on a thread of its own: its pool of workers belongs to the calling thread, and where it overruns the
/// limit, as its presolve does on large models, it can be left behind.
pub(crate) fn solve(
    matrix: &Matrix,
    start: Option<&[f64]>,
    settings: &Settings,
    progress: &dyn Fn(Option<f64>, f64),
) -> Result<Outcome, SolverError> {
    let mut highs = configured(settings);
    highs.load(matrix)?;
    start.inspect(|start| highs.set_start(start));
    let (so_far, interrupt) = (Arc::new(Mutex::new(Outcome::NOTHING)), Arc::new(AtomicBool::new(false)));
    let (heard, interrupted) = (Arc::clone(&so_far), Arc::clone(&interrupt));
    highs.listen(move |event| {
        let mut heard = heard.lock().expect("no holder of the lock panics");
        match event {
            Event::Solution(values) => heard.values = Some(values.to_vec()),
            Event::Bound(bound) if bound.is_finite() => heard.bound = bound,
            _ => {}
        }
        interrupted.load(Ordering::Relaxed)
    });
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(run(highs)));
    let mut overdue_since = None;
    loop {
        match receiver.recv_timeout(Duration::from_millis(50)) {
            Ok(outcome) => return outcome,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(SolverError::Failed("HiGHS ended without a result".into()));
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
        let so_far = so_far.lock().expect("no holder of the lock panics");
        progress(so_far.values.as_ref().map(|values| matrix.objective(values)), so_far.bound);
        if (settings.clock)() <= 0.0 {
            interrupt.store(true, Ordering::Relaxed);
            if overdue_since.get_or_insert_with(Instant::now).elapsed() > GRACE {
                return Ok(so_far.clone());
            }
        }
    }
}

fn configured(settings: &Settings) -> Highs {
    let mut highs = Highs::new();
    highs.set_number(c"time_limit", (settings.clock)());
    highs.set_number(c"mip_rel_gap", settings.gap);
    highs.set_number(c"mip_abs_gap", 1e-9);
    highs.set_number(c"mip_feasibility_tolerance", if settings.strict { 1e-9 } else { 1e-7 });
    // After presolve, HiGHS 1.16 sometimes ends on M3 with a bound well short of its own optimum.
    highs.set_text(c"presolve", if settings.strict { c"off" } else { c"choose" });
    highs.set_integer(c"threads", settings.threads as i32);
    highs.set_integer(c"random_seed", (settings.seed % i32::MAX as u64) as i32);
    highs
}

fn run(mut highs: Highs) -> Result<Outcome, SolverError> {
    match highs.run() {
        Status::Infeasible => Ok(Outcome::INFEASIBLE),
        Status::Failed(code) => Err(SolverError::Failed(format!("HiGHS failed with model status {code}"))),
        status => {
            let bound = Some(highs.mip_bound()).filter(|bound| bound.is_finite());
            // A model without integer columns is solved as an LP, which leaves no MIP bound.
            let bound = bound.or((status == Status::Optimal).then(|| highs.objective()));
            Ok(Outcome {
                values: highs.has_solution().then(|| highs.solution().0),
                bound: bound.unwrap_or(f64::NEG_INFINITY),
            })
        }
    }
}
