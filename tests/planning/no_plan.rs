//! Days without a plan: their reasons, and the least late routes.

use tugplan::{Instance, Objective, Options, Recipe, Rule, Rules, Status, TaskSpec};

use crate::support::brute_force::Enumeration;
use crate::support::days::{awkward_day, close, edited, even_day, options, solve, task};

fn reasons(day: &Instance, edit: impl FnOnce(&mut Options)) -> String {
    let plan =
        solve(day, &options(Objective::Fuel, |options| (options.parameters.fairness, ()) = (1.0, edit(options))));
    assert!(plan.status == Status::Infeasible && plan.routes.is_empty());
    plan.reasons.join("\n")
}

fn day(tasks: Vec<TaskSpec>) -> Instance {
    even_day(&[5000, 5000, 3000], tasks, 25.0)
}

#[test]
fn a_task_that_is_impossible_by_itself_is_named_with_its_cause() {
    let heavy = day(vec![task("J7", 360.0, 30.0, |task| (task.tugs, task.min_power_hp) = (2, 5000))]);
    assert_eq!(
        reasons(&edited(&heavy, |spec| spec.tugs[1].available_from_min = Some(400.0)), |_| {}),
        "J7 needs 2 tugs of 5000 HP (or over 10000 HP together) by 06:30; the nearest tug that completes the crew, T2, cannot arrive before 07:05"
    );
    assert!(
        reasons(&edited(&heavy, |spec| spec.tugs[1].available_until_min = Some(300.0)), |_| {})
            .contains("whose hours allow it")
    );
    assert!(reasons(&edited(&heavy, |spec| spec.tasks[0].tugs = 4), |_| {}).contains("the whole fleet is 3 tugs"));
    assert!(
        reasons(&edited(&heavy, |spec| (spec.tasks[0].dynamic, spec.tasks[0].window_min) = (true, 20.0)), |_| {})
            .contains("must end within its window")
    );
    assert!(
        reasons(&edited(&heavy, |spec| spec.tasks[0].service_min = [10.0, 20.0, 60.0, 90.0].into()), |_| {})
            .contains("lower alpha or beta")
    );
}

#[test]
fn a_clash_is_narrowed_to_its_tasks() {
    let pair = |id: &str, earliest| task(id, earliest, 40.0, |task| task.tugs = 2);
    let found = reasons(
        &day(vec![
            pair("dawn", 100.0),
            pair("noon 1", 700.0),
            pair("tea", 950.0),
            pair("noon 2", 710.0),
            pair("dusk", 1200.0),
        ]),
        |_| {},
    );
    assert!(
        found.starts_with(
            "the fleet cannot serve all of these 2 tasks in time: noon 1 (2 tugs, starting 11:40 to 12:10); noon 2"
        ),
        "{found}"
    );
}

#[test]
fn a_setting_at_fault_is_named() {
    let one = day(vec![task("A", 100.0, 10.0, |_| {})]);
    let unfair = solve(&one, &options(Objective::Fuel, |_| {}));
    assert!(
        unfair.reasons[0].starts_with("fairness 0.5 allows no tug more than 0 of the 1 jobs"),
        "{:?}",
        unfair.reasons
    );
    let all = |id: &str, earliest| {
        task(id, earliest, 1.0, |task| {
            (task.tugs, task.service_min, task.window_min) = (3, [10.0, 30.0, 30.0, 40.0].into(), 0.0)
        })
    };
    assert!(reasons(&day(vec![all("A", 100.0), all("B", 145.0)]), |_| {}).contains("with alpha 0 the day has a plan"));
}

#[test]
fn the_least_lateness_is_that_of_brute_force() {
    let mut late_days = 0;
    for seed in 0..150 {
        let ((roomy, parameters), rules) =
            (awkward_day(seed, 3, 2), if seed % 3 == 0 { Rules::PAPER } else { Rules::PORT });
        let day = edited(&roomy, |spec| {
            spec.tasks.iter_mut().for_each(|task| {
                (task.earliest_min, task.window_min) = (task.earliest_min / 2.0, task.window_min / 4.0)
            })
        });
        let plan = solve(
            &day,
            &options(Objective::Fuel, |options| {
                (options.rules, options.parameters, options.allow_late) = (rules, parameters, true)
            }),
        );
        let (problem, mut least) = (tugplan_core::Problem::new(&day, rules, parameters), f64::INFINITY);
        Enumeration { instance: &day, rules, parameters, allows_lateness: true }.for_each_plan(&mut |routes, _| {
            let late = |task: usize| {
                routes
                    .iter()
                    .flatten()
                    .filter(|job| job.task == task)
                    .map(|job| job.start - problem.tasks[task].latest)
                    .fold(0.0, f64::max)
            };
            least = least.min((0..3).map(late).sum());
        });
        match plan.lateness_min {
            Some(lateness) => {
                assert!(
                    plan.status == Status::Infeasible && close(lateness, least),
                    "seed {seed}: {lateness} is not {least}"
                );
                assert!(
                    tugplan::check(&day, &plan)
                        .unwrap()
                        .violations
                        .iter()
                        .all(|violation| violation.rule == Rule::Window)
                );
                late_days += 1;
            }
            None => assert!(
                if plan.status.has_plan() { least < 1e-6 } else { least.is_infinite() },
                "seed {seed}: {least}, {:?}",
                plan.notes
            ),
        }
    }
    assert!(late_days > 40);
}

#[test]
fn a_busy_day_with_too_few_tugs_names_a_small_clash() {
    let busy = edited(&Recipe::new(100, 60, 4).generate().unwrap(), |spec| {
        spec.tugs.truncate(15);
        spec.tasks.iter_mut().for_each(|task| task.earliest_min += 200.0);
    });
    let found = reasons(&busy, |_| {});
    assert!(
        found.starts_with("the fleet cannot serve all of these") && found.matches("starting").count() < 20,
        "{found}"
    );
}
