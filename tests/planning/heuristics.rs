//! Heuristics and warm starts. Budgets are in iterations, so that results repeat.

use std::sync::{Arc, Mutex};

use tugplan::{Break, Decoder, Error, Formulation, Method, Objective, Options, Recipe, Rules, Status, WarmStart};

use crate::support::brute_force::{all_costs, least};
use crate::support::cases::{Case, Dice, Practice};
use crate::support::days::{OBJECTIVES, SOLVERS, close, edited, even_day, load, options, solve, task, tiny_day};

const SEARCHES: [Method; 5] = [Method::Lns, Method::Soapg, Method::Ga, Method::Soa, Method::Sa];
const DISPATCH_RULES: [Method; 3] = [Method::Tsd, Method::Fat, Method::Uwat];

fn brief(method: Method, objective: Objective, edit: impl FnOnce(&mut Options)) -> Options {
    options(objective, |options| {
        options.method = method;
        options.population = Some(20);
        options.iterations = Some(if method == Method::Lns { 400 } else { 15 });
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

/// A method that ignored a rule would lose its plans to the checker, and so find few.
#[test]
fn every_method_finds_plans_under_each_rule_of_practice_and_lns_the_best() {
    for rule in Practice::ALL {
        let with_optimum = |seed: u64| {
            let case = Case::with_practice(&mut Dice::new(seed), Rules::PORT, &[rule]);
            let day = tugplan::Instance::new(case.spec.clone()).unwrap();
            let all = all_costs(&day, case.rules, case.parameters);
            (!all.is_empty()).then(|| (case, day, least(&all, 0)))
        };
        let days: Vec<_> = (0..).filter_map(with_optimum).take(12).collect();
        let plans = |method: Method, decoder: Decoder| {
            let fuel = |(case, day, _): &(Case, tugplan::Instance, f64)| {
                let mut options = brief(method, Objective::Fuel, |options| options.decoder = decoder);
                options.rules = case.rules;
                options.parameters = case.parameters;
                solve(day, &options).value
            };
            days.iter().map(fuel).collect::<Vec<_>>()
        };
        for (fuel, (case, _, best)) in plans(Method::Lns, Decoder::Timed).into_iter().zip(&days) {
            assert!(fuel.is_some_and(|fuel| close(fuel, *best)), "{rule:?}: {fuel:?} against {best} on {case}");
        }
        // The dispatch rules never look back, and the published decoder does not see a crew wait for its last tug.
        let mut others = vec![(Method::Soapg, Decoder::Timed, 10), (Method::Tsd, Decoder::Timed, 8)];
        others.extend((rule != Practice::Breaks).then_some((Method::Soapg, Decoder::Published, 8)));
        for (method, decoder, at_least) in others {
            let found = plans(method, decoder).into_iter().flatten().count();
            assert!(found >= at_least, "{rule:?}: {method} with {decoder:?} found {found} of 12");
        }
    }
}

#[test]
fn the_published_decoder_refuses_breaks_by_name() {
    let day = edited(&load("harbour"), |spec| spec.tugs[0].breaks.push(Break::new(2000.0, 30.0)));
    let published = brief(Method::Ga, Objective::Fuel, |options| options.decoder = Decoder::Published);
    let refusal = tugplan::solve(&day, &published).unwrap_err();
    assert!(matches!(&refusal, Error::Unsupported(cause) if cause.contains("breaks")), "{refusal}");
    assert!(solve(&day, &brief(Method::Ga, Objective::Fuel, |_| {})).status.has_plan());
}

#[test]
fn lns_gets_by_with_as_few_tugs_as_any_plan() {
    let day = load("sizes/size-21");
    let with_fleet = |method: Method, tugs: u32| {
        let mut options = brief(method, Objective::Fuel, |options| options.iterations = Some(3000));
        options.rules = Rules::PRACTICE;
        options.rules.max_tugs = Some(tugs);
        options.parameters.fairness = 1.0;
        solve(&day, &options).status
    };
    let least_fleet = (1..13).find(|&tugs| with_fleet(Method::Lns, tugs).has_plan()).unwrap();
    assert_eq!(with_fleet(Method::Exact, least_fleet - 1), Status::Infeasible);
}

#[test]
fn a_listener_hears_each_better_plan_as_lns_finds_it() {
    let day = load("sizes/size-30");
    let heard = Arc::new(Mutex::new(Vec::new()));
    let mut options = brief(Method::Lns, Objective::Fuel, |_| {});
    let plans = Arc::clone(&heard);
    options.on_plan(move |plan| plans.lock().unwrap().push(plan.clone()));
    let last = solve(&day, &options);
    let heard = heard.lock().unwrap();
    assert!(heard.len() > 2 && heard.is_sorted_by(|a, b| a.value > b.value));
    assert!(heard.iter().all(|plan| tugplan::check(&day, plan).unwrap().valid));
    assert_eq!(heard.last().unwrap().value, last.value);
}

/// Ruin and recreate alone ends some percent above it in so few iterations.
#[test]
fn a_draft_brings_a_short_search_near_the_optimum() {
    let short = brief(Method::Lns, Objective::Fuel, |options| options.iterations = Some(600));
    let fuel = solve(&load("reference/hard-32-0"), &short).value.unwrap();
    assert!((25570.0..1.005 * 25570.077).contains(&fuel), "{fuel}");
}

#[test]
fn threads_do_not_change_the_plan_of_a_large_day() {
    let day = Recipe::new(100, 40, 4).generate().unwrap();
    let [one, two] = [1, 2].map(|threads| {
        let mut options = brief(Method::Lns, Objective::Fuel, |options| options.threads = threads);
        options.iterations = Some(1500);
        solve(&day, &options)
    });
    assert!(one.status.has_plan() && one == two);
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

/// The frugal tug is the cheapest for both tasks of a pair, but on one route each would wait for the other.
#[test]
fn lns_gives_tasks_that_start_together_different_tugs() {
    let pair = |number: u32| {
        let opens = 200.0 * f64::from(number);
        let with_first = format!(r#"[{{"task": "A{number}", "from": "start", "max_gap_min": 0}}]"#);
        [
            task(&format!("A{number}"), opens, 10.0, |task| task.window_min = 500.0),
            task(&format!("B{number}"), opens, 10.0, |task| {
                task.window_min = 500.0;
                task.after = serde_json::from_str(&with_first).unwrap();
            }),
        ]
    };
    let day = even_day(&[3000, 3000], (1..=8).flat_map(pair).collect(), 1.0);
    let day = edited(&day, |spec| spec.tugs[1].sailing_kg_per_min = Some(10.0));
    let plan = solve(&day, &brief(Method::Lns, Objective::Fuel, |options| options.parameters.fairness = 1.0));
    // Each tug sails nine legs of a minute.
    assert_eq!(plan.value, Some(99.0));
}
