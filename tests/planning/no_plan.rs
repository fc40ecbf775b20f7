//! The words in which a day without a plan is explained. That they are true is tested in `proofs/reasons.rs`.

use tugplan::{Break, Instance, Objective, Options, Recipe, Status, TaskSpec};

use crate::support::days::{edited, even_day, options, solve, task};

fn reasons(day: &Instance, edit: impl FnOnce(&mut Options)) -> String {
    let mut options = options(Objective::Fuel, edit);
    options.parameters.fairness = 1.0;
    let plan = solve(day, &options);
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
        reasons(&edited(&heavy, |spec| spec.tugs[1].available_from_min = Some(380.0)), |_| {}),
        "J7 needs 2 tugs of 5000 HP (or over 10000 HP together) by 06:30; the nearest tug that completes the crew, T2, cannot arrive before 06:45"
    );
    assert!(
        reasons(&edited(&heavy, |spec| spec.tugs[1].available_until_min = Some(300.0)), |_| {})
            .contains("T2's hours end at 05:00")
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
    let unfair = solve(&one, &options(Objective::Fuel, |options| options.keep_fairness = true));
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
fn a_task_without_a_crew_names_the_field_at_fault() {
    let escort = || vec!["escort".to_owned()];
    let untagged = day(vec![task("J7", 720.0, 30.0, |task| task.needs_tags = escort())]);
    assert_eq!(reasons(&untagged, |_| {}), "J7 needs 1 tug tagged escort, but no tug has the tag escort");
    let tagged = edited(&untagged, |spec| spec.tugs[0].tags = escort());
    let reason_with = |edit: fn(&mut tugplan::InstanceSpec)| reasons(&edited(&tagged, edit), |_| {});
    assert_eq!(
        reason_with(|spec| spec.tugs[0].breaks = vec![Break::new(690.0, 90.0)]),
        "J7 needs 1 tug tagged escort by 12:30; T1 is on its break from 11:30 until 13:00"
    );
    assert_eq!(
        reason_with(|spec| spec.tasks[0].with_tugs = vec!["T2".into()]),
        "J7 needs 1 tug tagged escort, including T2, but T2 lacks the tag escort"
    );
    assert_eq!(
        reason_with(|spec| spec.tasks[0].without_tugs = vec!["T1".into()]),
        "J7 needs 1 tug tagged escort, not T1, but no tug may join it"
    );
    let weak = reason_with(|spec| spec.tasks[0].total_power_hp = 6000);
    assert!(weak.contains("6000 HP in all") && weak.ends_with("only 1 tug with 5000 HP may join it"), "{weak}");
}

#[test]
fn too_small_a_fleet_is_told_how_many_tugs_it_needs_and_for_which_tasks() {
    let tasks = [("A", 100.0), ("B", 105.0), ("C", 110.0), ("D", 900.0)];
    let rush = day(tasks.map(|(id, earliest)| task(id, earliest, 60.0, |_| {})).to_vec());
    let plan = solve(&rush, &options(Objective::Fuel, |options| options.rules.max_tugs = Some(2)));
    assert_eq!(plan.reasons[0], "the day needs 3 tugs, and 2 are allowed (max tugs)");
    assert!(plan.causes.len() == plan.reasons.len() && plan.causes.iter().all(|cause| cause.tasks == ["A", "B", "C"]));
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
