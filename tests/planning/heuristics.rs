//! Heuristics and warm starts. Budgets are in iterations, so that results repeat.

use tugplan::{Decoder, Formulation, Method, Objective, Options, Rules, Status, WarmStart};

use crate::support::brute_force::all_costs;
use crate::support::days::{OBJECTIVES, SOLVERS, close, edited, even_day, load, options, solve, task, tiny_day};

const SEARCHES: [Method; 5] = [Method::Lns, Method::Soapg, Method::Ga, Method::Soa, Method::Sa];
const DISPATCH_RULES: [Method; 3] = [Method::Tsd, Method::Fat, Method::Uwat];

fn brief(method: Method, objective: Objective, edit: impl FnOnce(&mut Options)) -> Options {
    options(objective, |options| {
        (options.method, options.population, options.iterations) =
            (method, Some(20), Some(if method == Method::Lns { 400 } else { 15 }));
        edit(options);
    })
}

#[test]
fn every_method_keeps_every_mix_of_rules_and_never_claims_a_proof() {
    let rules_of = |seed: u64| Rules::mixes()[seed as usize % 8];
    let has_plan = |&seed: &u64| {
        let (day, parameters) = tiny_day(seed, rules_of(seed));
        !all_costs(&day, rules_of(seed), parameters).is_empty()
    };
    let feasible = (0..96).filter(has_plan).count();
    for method in SEARCHES.into_iter().chain(DISPATCH_RULES) {
        let mut found = 0;
        for seed in 0..96 {
            let rules = rules_of(seed);
            let (day, parameters) = tiny_day(seed, rules);
            let plan = solve(
                &day,
                &brief(method, OBJECTIVES[seed as usize / 8 % 4], |options| {
                    (options.rules, options.parameters) = (rules, parameters)
                }),
            );
            assert!(matches!(plan.status, Status::Feasible | Status::Unknown) && plan.bound.is_none());
            found += usize::from(plan.status.has_plan());
        }
        assert!(
            10 * found >= feasible * if SEARCHES.contains(&method) { 8 } else { 6 },
            "{method} found {found} of {feasible}"
        );
    }
}

#[test]
fn threads_do_not_change_a_result_and_seeds_do() {
    let day = load("sizes/size-30");
    for method in SEARCHES {
        let [one, three, reseeded] = [(1, 7), (3, 7), (1, 8)].map(|given| {
            solve(&day, &brief(method, Objective::Fuel, |options| (options.threads, options.seed) = given))
        });
        assert!(one.status.has_plan() && one == three && one.routes != reseeded.routes, "{method}");
    }
}

#[test]
fn the_default_decoder_reaches_an_optimum_that_cheap_choices_miss() {
    let day = load("sizes/size-01");
    let fuel = |method| solve(&day, &options(Objective::Fuel, |options| options.method = method)).value.unwrap();
    assert!(close(fuel(Method::Soapg), fuel(Method::Exact)));
}

#[test]
fn soapg_has_a_valid_plan_on_all_45_sizes() {
    for size in 1..=45 {
        assert!(
            solve(&load(&format!("sizes/size-{size:02}")), &brief(Method::Soapg, Objective::Fuel, |_| {}))
                .status
                .has_plan(),
            "size {size}"
        );
    }
}

#[test]
fn searches_come_near_the_proven_optimum() {
    for (method, iterations, margin) in [(Method::Lns, 20_000, 1.005), (Method::Soapg, 150, 1.06)] {
        let plan = solve(
            &load("reference/size-16-0"),
            &options(Objective::Fuel, |options| (options.method, options.iterations) = (method, Some(iterations))),
        );
        assert!((18377.19..margin * 18377.196).contains(&plan.value.unwrap()), "{method}: {:?}", plan.value);
    }
}

#[test]
fn stagnation_ends_a_search_that_has_no_other_end() {
    for method in SEARCHES {
        let endless = brief(method, Objective::Fuel, |options| {
            (options.iterations, options.stagnation) = (Some(u64::MAX), Some(20))
        });
        assert!(solve(&load("harbour"), &endless).status.has_plan());
    }
}

#[test]
fn the_published_decoder_solves_a_small_day_and_shows_nothing_invalid_on_a_large_one() {
    let published = brief(Method::Soapg, Objective::Fuel, |options| options.decoder = Decoder::Published);
    assert_eq!(solve(&load("worked-example"), &published).status, Status::Feasible);
    let failed = solve(&load("sizes/size-45"), &published);
    assert!(failed.status == Status::Unknown && failed.routes.is_empty());
}

#[test]
fn each_dispatch_rule_sends_the_tug_that_it_should() {
    let tasks = vec![task("A", 50.0, 10.0, |_| {}), task("B", 200.0, 10.0, |_| {})];
    // After A, T1 is nearest to B, T2 has had no job, and T3 has had none and is free the longest.
    let day = edited(&even_day(&[3000; 3], tasks, 10.0), |spec| {
        spec.distances_km.as_mut().unwrap().end_to_start[0][1] = 1.0;
        (spec.tugs[1].available_from_min, spec.tugs[2].power_hp) = (Some(5.0), 4000);
    });
    for (method, expected) in DISPATCH_RULES.into_iter().zip([[2, 0, 0], [1, 0, 1], [1, 1, 0]]) {
        let plan = solve(&day, &brief(method, Objective::Fuel, |options| options.parameters.fairness = 1.0));
        assert_eq!(plan.routes.iter().map(|route| route.jobs.len()).collect::<Vec<_>>(), expected, "{method}");
    }
}

/// A start that broke a row would end the search with a note, short of optimal.
#[test]
fn every_warm_start_suits_every_formulation_and_solver() {
    let day = load("reference/tiny-2");
    for (objective, rules) in [(Objective::Fuel, Rules::PAPER), (Objective::Compromise, Rules::PORT)] {
        let best = solve(&day, &options(objective, |options| options.rules = rules)).value.unwrap();
        let by_rule = solve(&day, &brief(Method::Uwat, Objective::Fuel, |_| {}));
        for start in [WarmStart::Lns, WarmStart::Soapg, WarmStart::None, WarmStart::Plan(Box::new(by_rule))] {
            for (&solver, formulation) in
                SOLVERS.iter().flat_map(|solver| [(solver, Formulation::Compact), (solver, Formulation::M3)])
            {
                let choices = (rules, start.clone(), solver, formulation);
                let plan = solve(
                    &day,
                    &options(objective, |options| {
                        (options.rules, options.warm_start, options.solver, options.formulation) = choices
                    }),
                );
                assert!(
                    plan.status == Status::Optimal && close(plan.value.unwrap(), best),
                    "{solver} {formulation} {start:?}: {:?}",
                    plan.notes
                );
            }
        }
    }
}

#[test]
fn the_result_is_never_worse_than_its_start_and_a_bad_start_is_refused() {
    let day = load("sizes/size-30");
    let mut start = solve(&day, &brief(Method::Lns, Objective::Fuel, |_| {}));
    let from = |start: &tugplan::Plan| {
        options(Objective::Fuel, |options| {
            (options.warm_start, options.time_limit) =
                (WarmStart::Plan(Box::new(start.clone())), std::time::Duration::ZERO)
        })
    };
    assert_eq!(solve(&day, &from(&start)).value, start.value);
    start.routes.iter_mut().for_each(|route| route.jobs.truncate(1));
    assert!(
        tugplan::solve(&day, &from(&start)).unwrap_err().to_string().starts_with("warm start: the plan breaks a rule")
    );
}
