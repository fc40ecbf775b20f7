//! The library inside a host with threads of its own.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, Ordering};

use tugplan::{Formulation, Objective, Options, Recipe, Solver, Status, WarmStart};

use crate::support::days::{SOLVERS, close, load, options, solve};

fn least_fuel(solver: Solver, formulation: Formulation, threads: usize) -> Options {
    options(Objective::Fuel, |options| {
        options.solver = solver;
        options.formulation = formulation;
        options.threads = threads;
        options.warm_start = WarmStart::None;
    })
}

#[test]
fn calls_at_once_with_different_solvers_and_thread_counts_are_all_right() {
    let days = [load("worked-example"), load("reference/tiny-0"), load("reference/tiny-1")];
    let alone = least_fuel(Solver::Highs, Formulation::Compact, 1);
    let optima = days.each_ref().map(|day| solve(day, &alone).value.unwrap());
    let mut ways = Vec::new();
    for &solver in SOLVERS {
        for formulation in [Formulation::Compact, Formulation::M3] {
            ways.extend([3, 1, 2].map(|threads| least_fuel(solver, formulation, threads)));
        }
    }
    const CALLERS: usize = 4;
    let start = Barrier::new(CALLERS);
    std::thread::scope(|scope| {
        for caller in 0..CALLERS {
            let (days, ways, start) = (&days, &ways, &start);
            scope.spawn(move || {
                start.wait();
                // Each caller goes through every way from a start of its own, so one thread also changes its count.
                for turn in 0..ways.len() {
                    let way = &ways[(turn + caller * ways.len() / CALLERS + caller) % ways.len()];
                    let day = (turn + caller) % days.len();
                    let plan = solve(&days[day], way);
                    assert_eq!(plan.status, Status::Optimal, "{} {} {}", way.solver, way.formulation, way.threads);
                    assert!(close(plan.value.unwrap(), optima[day]));
                }
            });
        }
    });
}

#[test]
fn a_listener_that_panics_while_highs_runs_takes_only_its_own_call_down() {
    // M3 needs far longer for this day than HiGHS's first report does.
    let day = Recipe::paper_size(21).unwrap().generate().unwrap();
    let mut doomed = least_fuel(Solver::Highs, Formulation::M3, 1);
    let has_begun = AtomicBool::new(false);
    doomed.on_progress(move |_| assert!(!has_begun.swap(true, Ordering::Relaxed), "on purpose"));
    assert!(catch_unwind(AssertUnwindSafe(|| tugplan::solve(&day, &doomed))).is_err());
    let plan = solve(&load("worked-example"), &least_fuel(Solver::Highs, Formulation::M3, 2));
    assert_eq!(plan.status, Status::Optimal);
}
