//! The paper's own numbers, as far as they can be checked, and the point of its game.

use tugplan::{Formulation, Objective, Parameters, Rules, Scores, Status, WarmStart};
use tugplan_core::Compromise;

use crate::support::days::{close, even_day, load, options, solve, task};

#[test]
fn the_makespans_of_scenarios_6_26_and_29() {
    for ((alpha, beta, lambda), makespan) in
        [((0.5, 0.5, 0.5), 1095.0), ((0.5, 0.5, 0.0), 1097.5), ((1.0, 1.0, 0.5), 1100.0)]
    {
        let options = options(Objective::Makespan, |options| {
            (options.parameters.alpha, options.parameters.beta, options.parameters.lambda) = (alpha, beta, lambda)
        });
        let plan = solve(&load("guangzhou-25"), &options);
        assert_eq!((plan.status, plan.value), (Status::Optimal, Some(makespan)));
    }
}

/// Table 21: the aggregate as printed, and the three objectives.
fn table_21() -> Vec<(f64, Scores)> {
    let usual = Scores::new(234_939.70, 3698.22, 1095.0);
    let mut rows = vec![(0.8395, Scores::new(236_185.90, 3698.22, 1095.0))];
    rows.extend([(0.8408, usual); 10]);
    rows.extend(
        [(1.0254, 145_979.00, 2199.01), (0.9650, 165_652.90, 2573.81), (0.9461, 198_463.60, 3498.63)]
            .map(|(value, fuel, buffer)| (value, Scores::new(fuel, buffer, 1095.0))),
    );
    rows.extend([0.8993, 0.8701, 0.8116, 0.7824, 0.7532, 0.7239].map(|value| (value, usual)));
    rows.extend([
        (0.6947, Scores::new(235_287.50, 3698.22, 1104.16)),
        (0.7560, Scores::new(249_479.50, 3698.22, 1095.0)),
    ]);
    rows.extend([(0.7754, usual); 3]);
    let fuzzy = [
        (0.8141, 235_368.88, 3648.22, 1097.5),
        (0.7664, 201_356.59, 3618.22, 1105.0),
        (0.8875, 209_696.80, 3998.32, 1095.0),
        (0.7874, 235_798.05, 3598.22, 1100.0),
    ];
    rows.extend(fuzzy.map(|(value, fuel, buffer, makespan)| (value, Scores::new(fuel, buffer, makespan))));
    rows
}

/// With the ideals and nadirs of Table 20.
fn compromise(parameters: &Parameters) -> Compromise {
    Compromise::new(Scores::new(92_264.30, 5323.22, 1095.0), Scores::new(561_613.95, 0.0, 1125.0), parameters).unwrap()
}

#[test]
fn equation_49_gives_scenario_6_a_tenth_less_than_is_printed() {
    let (printed, scores) = table_21()[5];
    assert_eq!(printed, 0.8408);
    assert!((compromise(&Parameters::default()).value(&scores) - 0.7408).abs() < 1e-4);
}

#[test]
fn all_printed_aggregates_but_one_come_from_theta1_in_place_of_theta3() {
    let scenarios = tugplan::studies::sweep::scenarios::of_the_paper();
    assert_eq!((scenarios.len(), table_21().len()), (29, 29));
    let misses = |&index: &usize| {
        let (mut slipped, (printed, scores)) = (compromise(&scenarios[index]), table_21()[index]);
        slipped.theta[2] = slipped.theta[0];
        (slipped.value(&scores) - printed).abs() > 1e-4
    };
    assert_eq!((0..29).filter(misses).map(|index| index + 1).collect::<Vec<_>>(), [27]);
}

/// The second task is dynamic and needs one tug; each tug that comes to it from the first earns 370 minutes.
fn tempting_day() -> tugplan::Instance {
    even_day(
        &[3000; 3],
        vec![
            task("first", 10.0, 10.0, |_| {}),
            task("second", 300.0, 10.0, |task| (task.dynamic, task.window_min) = (true, 100.0)),
        ],
        5.0,
    )
}

fn most_buffer_on_m3(rules: Rules) -> (f64, usize) {
    let options = options(Objective::Buffer, |options| {
        (options.rules, options.formulation, options.warm_start, options.parameters.fairness) =
            (rules, Formulation::M3, WarmStart::None, 1.0)
    });
    let plan = solve(&tempting_day(), &options);
    assert_eq!(plan.status, Status::Optimal);
    (plan.value.unwrap(), plan.routes.iter().flat_map(|route| &route.jobs).filter(|job| job.task == "second").count())
}

/// M3 always has the KKT rows, so its solutions keep them.
#[test]
fn the_kkt_rows_allow_over_staffing_and_minimal_crew_does_not() {
    assert_eq!(most_buffer_on_m3(Rules::PAPER), (3.0 * 370.0, 3));
    let mut minimal = Rules::PAPER;
    minimal.minimal_crew = true;
    assert_eq!(most_buffer_on_m3(minimal), (370.0, 1));
}

#[test]
fn equation_59_cuts_off_valid_plans() {
    let mut capped = Rules::PAPER;
    capped.buffer_cap = true;
    // One tug's 370 minutes are over the cap of 3 * 100, and the first task's window can take only 30 of them.
    assert!(close(most_buffer_on_m3(capped).0, 0.0));
    let roomy = crate::support::days::edited(&tempting_day(), |spec| spec.tasks[0].window_min = 100.0);
    let plan = solve(
        &roomy,
        &options(Objective::Buffer, |options| {
            (options.rules, options.formulation, options.parameters.fairness) = (capped, Formulation::M3, 1.0)
        }),
    );
    assert!(plan.status == Status::Optimal && close(plan.value.unwrap(), 300.0), "{plan:?}");
}
