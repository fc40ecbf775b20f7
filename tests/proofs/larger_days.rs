//! What `solve` claims on days that are too large to enumerate.

use tugplan::{Objective, Recipe, Scores, Status, WarmStart};

use crate::support::days::{SOLVERS, close, edited, load, options, solve};

/// Tiny days seldom need buckets, cuts or a tree. The plain model on CBC has none of ours.
#[cfg(feature = "cbc")]
fn branch_and_cut_agrees_with_the_plain_model(dice: &mut crate::support::cases::Dice) -> bool {
    use crate::support::cases::Case;
    use tugplan::{Rules, Solver};

    let mut case = Case::sized(dice, Rules::PORT, 7, 5);
    for task in &mut case.spec.tasks {
        task.window_min = task.window_min.min(90.0);
    }
    case.parameters.fairness = case.parameters.fairness.max(0.3);
    if dice.chance(0.7) {
        case.rules = dice.pick(&[Rules::PORT, Rules::PRACTICE]);
        for rule in Case::some_practice(dice) {
            case.add(dice, rule);
        }
    }
    let mut options = case.options(dice.pick(&[Objective::Fuel, Objective::Fuel, Objective::Buffer]));
    options.warm_start = WarmStart::None;
    let ours = solve(&case.instance(), &options);
    options.warm_start = WarmStart::Lns;
    options.solver = Solver::Cbc;
    let plain = solve(&case.instance(), &options);
    assert_eq!(ours.status, plain.status, "{} {case}", options.objective);
    let [ours, plain] = [ours.value, plain.value];
    assert!(close(ours.unwrap_or(0.0), plain.unwrap_or(0.0)), "{ours:?} and {plain:?} {} {case}", options.objective);
    ours.is_some()
}
#[cfg(feature = "cbc")]
crate::support::property::property!(branch_and_cut_agrees_with_the_plain_model, quick: 15, long: 45, tested: 0.4);

/// Tugs pass twice through a pooled flow, or leave it later than their buckets say, mostly on days of this size.
#[cfg(feature = "cbc")]
fn a_pooled_flow_without_sync_agrees_with_a_flow_per_tug(dice: &mut crate::support::cases::Dice) -> bool {
    use crate::support::cases::Case;

    let mut case = Case::sized(dice, tugplan::Rules::PAPER, 5, 3);
    case.parameters.fairness = 1.0;
    let mut options = case.options(dice.pick(&[Objective::Fuel, Objective::Buffer, Objective::Makespan]));
    options.warm_start = WarmStart::None;
    let ours = solve(&case.instance(), &options);
    options.warm_start = WarmStart::Lns;
    options.solver = tugplan::Solver::Cbc;
    let plain = solve(&case.instance(), &options);
    assert_eq!(ours.status, plain.status, "{} {case}", options.objective);
    let [ours, plain] = [ours.value, plain.value];
    assert!(close(ours.unwrap_or(0.0), plain.unwrap_or(0.0)), "{ours:?} and {plain:?} {} {case}", options.objective);
    ours.is_some()
}
#[cfg(feature = "cbc")]
crate::support::property::property!(a_pooled_flow_without_sync_agrees_with_a_flow_per_tug, quick: 10, long: 40, tested: 0.3);

/// The search lists these crews, and the model for CBC states the rule as rows.
#[test]
fn a_task_with_thousands_of_lean_crews_has_the_same_optimum_listed_or_not() {
    let day = edited(&Recipe::new(4, 14, 2).generate().unwrap(), |spec| {
        for (tug, power_hp) in spec.tugs.iter_mut().zip((1800..).step_by(200)) {
            tug.power_hp = power_hp;
        }
        for task in &mut spec.tasks {
            task.tugs = 1;
            task.min_power_hp = 3000;
            task.tugs_at_min_power = None;
        }
        spec.tasks[0].tugs = 3;
        spec.tasks[0].min_power_hp = 4400;
    });
    let on = |solver| {
        let mut options = options(Objective::Fuel, |options| options.solver = solver);
        options.rules = tugplan::Rules::PRACTICE;
        options.parameters.fairness = 1.0;
        solve(&day, &options)
    };
    let plans: Vec<_> = SOLVERS.iter().copied().map(on).collect();
    for plan in &plans {
        assert!(plan.status == Status::Optimal && close(plan.value.unwrap(), plans[0].value.unwrap()), "{plan:?}");
    }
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
    assert_eq!(plan.status, Status::Feasible);
    assert!(plan.value.unwrap() <= plan.bound.unwrap() && plan.bound.unwrap() <= 1.0, "against its own table");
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
