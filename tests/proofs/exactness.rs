//! "Optimal" and "infeasible" against brute force, against each other, and against an independent implementation.

use serde_json::Value;
use tugplan::{Formulation, Objective, Options, Recipe, Rules, Scores, Solver, Status, WarmStart};

use crate::support::brute_force::{all_costs, best_compromise, is_dominated, payoff};
use crate::support::command::project_text;
use crate::support::days::{OBJECTIVES, SOLVERS, awkward_day, close, edited, load, options, solve, tiny_day};

/// Returns how many of the days have a plan.
fn agree_with_brute_force(
    seeds: std::ops::Range<u64>,
    rules_of: fn(u64) -> Rules,
    choose: impl Fn(&mut Options),
) -> usize {
    let agrees = |&seed: &u64| {
        let rules = rules_of(seed);
        let (day, parameters) = tiny_day(seed, rules);
        let all = all_costs(&day, rules, parameters);
        for (index, objective) in OBJECTIVES.into_iter().enumerate() {
            let options = options(objective, |options| {
                (options.rules, options.parameters) = (rules, parameters);
                // LNS would find nearly every optimum, and hide a model that cuts it off.
                options.warm_start = if seed % 5 == 0 { WarmStart::Lns } else { WarmStart::None };
                choose(options);
            });
            let (plan, case) = (
                solve(&day, &options),
                format!("seed {seed}, {objective}, {rules}, {parameters:?}, {}", day.to_json()),
            );
            assert_eq!(
                plan.status,
                if all.is_empty() { Status::Infeasible } else { Status::Optimal },
                "{case}: {:?}",
                plan.notes
            );
            let Some(value) = plan.value else { break };
            let best =
                payoff(&all).get(index).map_or_else(|| best_compromise(&all, parameters), |row| row[index].abs());
            assert!(close(value, best), "{case}: {value} is not {best}");
            if let Some(table) = plan.payoff {
                let found = table.rows().map(|row| row.costs());
                assert!(
                    found.as_flattened().iter().zip(payoff(&all).as_flattened()).all(|(&a, &b)| close(a, b)),
                    "{case}: {table:?}"
                );
                assert!(!is_dominated(plan.scores.unwrap().costs(), &all), "{case}");
            }
        }
        !all.is_empty()
    };
    seeds.filter(agrees).count()
}

fn every_mix(seed: u64) -> Rules {
    Rules::mixes()[seed as usize % 8]
}

#[test]
fn port_rules_agree_with_brute_force() {
    assert!(agree_with_brute_force(0..300, |_| Rules::PORT, |_| {}) > 120);
}

#[test]
fn every_mix_of_switches_agrees_with_brute_force() {
    assert!(agree_with_brute_force(1000..1320, every_mix, |_| {}) > 120);
}

#[test]
fn m3_on_highs_agrees_with_brute_force() {
    assert!(agree_with_brute_force(2000..2048, every_mix, |options| options.formulation = Formulation::M3) > 20);
}

#[test]
#[cfg(feature = "cbc")]
fn both_formulations_on_cbc_agree_with_brute_force() {
    assert!(agree_with_brute_force(3000..3096, every_mix, |options| options.solver = Solver::Cbc) > 40);
    let m3 = |options: &mut Options| (options.solver, options.formulation) = (Solver::Cbc, Formulation::M3);
    assert!(agree_with_brute_force(2008..2040, every_mix, m3) > 12);
}

/// Tiny days seldom need buckets, cuts or a tree. The plain model on CBC has none of ours.
#[test]
#[cfg(feature = "cbc")]
fn branch_and_cut_agrees_with_the_plain_model_on_larger_days() {
    let mut feasible = 0;
    for seed in 0..40 {
        let ((day, mut parameters), rules) =
            (awkward_day(seed, 8, 5), if seed % 4 == 0 { every_mix(seed / 4) } else { Rules::PORT });
        parameters.fairness = parameters.fairness.max(0.3);
        let objective = OBJECTIVES[usize::from(seed % 3 == 1 && rules == Rules::PORT)];
        let [ours, plain] = [Solver::Highs, Solver::Cbc].map(|solver| {
            let warm_start = if solver == Solver::Cbc { WarmStart::Lns } else { WarmStart::None };
            solve(
                &day,
                &options(objective, |options| {
                    (options.rules, options.parameters, options.solver, options.warm_start) =
                        (rules, parameters, solver, warm_start)
                }),
            )
        });
        assert_eq!(ours.status, plain.status, "seed {seed}");
        assert!(
            close(ours.value.unwrap_or(0.0), plain.value.unwrap_or(0.0)),
            "seed {seed}: {:?} and {:?}",
            ours.value,
            plain.value
        );
        feasible += usize::from(ours.status == Status::Optimal);
    }
    assert!(feasible > 25);
}

#[test]
fn the_reference_values_hold() {
    let mut compared = 0;
    for line in project_text("instances/reference/expected.jsonl").lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        let (case, given, expected) = (row["case"].as_str().unwrap(), &row["options"], &row["expect"]);
        let day = match case {
            "guangzhou-25-dynamic" => continue,
            "guangzhou-25" => load(case),
            _ => load(&format!("reference/{case}")),
        };
        let mut parameters = given.clone();
        let rules = if parameters.as_object_mut().unwrap().remove("rules").unwrap() == "paper" {
            Rules::PAPER
        } else {
            Rules::PORT
        };
        for objective in OBJECTIVES
            .into_iter()
            .filter(|objective| expected["infeasible"] == true || !expected[objective.to_string()].is_null())
        {
            let plan = solve(
                &day,
                &options(objective, |options| {
                    (options.rules, options.parameters) = (rules, serde_json::from_value(parameters.clone()).unwrap())
                }),
            );
            let value = expected[objective.to_string()].as_f64();
            assert_eq!(plan.status, if value.is_some() { Status::Optimal } else { Status::Infeasible }, "{line}");
            assert!(
                (plan.value.unwrap_or(0.0) - value.unwrap_or(0.0)).abs() < 0.002,
                "{objective} {:?}: {line}",
                plan.value
            );
            compared += 1;
        }
    }
    assert!(compared > 150);
}

#[test]
fn a_fleet_with_too_many_mixes_to_list_has_the_same_optimum() {
    let few_kinds = edited(&Recipe::new(5, 24, 2).generate().unwrap(), |spec| spec.tasks[0].tugs = 4);
    // Hours that never bind make each tug a kind of its own.
    let many_kinds = edited(&few_kinds, |spec| {
        spec.tugs.iter_mut().zip(5000..).for_each(|(tug, until)| tug.available_until_min = Some(f64::from(until)))
    });
    let best = solve(&few_kinds, &options(Objective::Fuel, |_| {})).value.unwrap();
    for (&solver, warm_start) in SOLVERS.iter().zip([WarmStart::None, WarmStart::Lns]) {
        let plan = solve(
            &many_kinds,
            &options(Objective::Fuel, |options| (options.solver, options.warm_start) = (solver, warm_start)),
        );
        assert!(plan.status == Status::Optimal && close(plan.value.unwrap(), best), "{solver}: {plan:?}");
    }
}

#[test]
fn given_ideals_and_nadirs_replace_the_payoff_table() {
    let (day, scale) = (load("reference/tiny-0"), (Scores::new(5000.0, 100.0, 800.0), Scores::new(6000.0, 0.0, 900.0)));
    let plan = solve(&day, &options(Objective::Compromise, |options| options.ideal_and_nadir = Some(scale)));
    // The plan with the most buffer has memberships 0.328814, 1 (capped) and 0.95.
    assert!(
        plan.payoff.is_none() && close(plan.value.unwrap(), 0.5 * 0.328814 + 0.5 * (0.5 * 0.328814 + 0.2 + 0.3 * 0.95)),
        "{plan:?}"
    );
    let beyond = solve(
        &day,
        &options(Objective::Compromise, |options| {
            options.ideal_and_nadir = Some((scale.0, Scores::new(5100.0, 0.0, 900.0)))
        }),
    );
    assert!(beyond.status == Status::Infeasible && beyond.reasons[0].contains("nadir"));
}

#[test]
fn a_loose_gap_is_not_called_optimal_and_its_bound_holds() {
    let plan = solve(&load("reference/hard-32-0"), &options(Objective::Fuel, |options| options.gap = 0.1));
    assert_eq!(plan.status, Status::Feasible);
    assert!(plan.gap().unwrap() <= 0.1 && plan.bound.unwrap() <= 25570.077 && plan.value.unwrap() >= 25570.077);
}

#[test]
fn an_interrupted_compromise_still_gives_a_plan_and_says_what_is_unproven() {
    let options =
        options(Objective::Compromise, |options| options.interrupt.store(true, std::sync::atomic::Ordering::Relaxed));
    let plan = solve(&load("guangzhou-25"), &options);
    assert!(plan.status == Status::Feasible && plan.bound.is_none());
    assert!(
        plan.notes[0].contains("interrupted before these steps of the payoff table were proven: fuel"),
        "{:?}",
        plan.notes
    );
}

#[test]
fn the_exact_method_repeats_on_one_thread_or_two() {
    let [one, two] = [1, 2].map(|threads| {
        solve(&load("sizes/size-18"), &options(Objective::Compromise, |options| options.threads = threads))
    });
    assert_eq!(one, two);
}
