//! Scores worked out by hand, and each rule broken by itself.

use tugplan::{Instance, Plan, PlannedJob, Route, Rule, Rules, Scores};

use crate::support::days::{edited, even_day, task};

/// Every leg takes 10 minutes.
fn day() -> Instance {
    let pair = task("A", 20.0, 15.0, |task| (task.tugs, task.min_power_hp) = (2, 4000));
    let dynamic = task("D", 100.0, 20.0, |task| (task.dynamic, task.window_min) = (true, 100.0));
    edited(&even_day(&[4000, 4000, 3000], vec![pair, dynamic], 10.0), |spec| {
        spec.tugs[0].working_kg_per_min = Some(0.5)
    })
}

fn job(task: &str, start: f64) -> PlannedJob {
    PlannedJob::new(task, start, Some("B".into()))
}

fn plan() -> Plan {
    Plan::new(vec![Route::new("T1", vec![job("A", 20.0), job("D", 100.0)]), Route::new("T2", vec![job("A", 20.0)])])
}

#[track_caller]
fn breaks(day: &Instance, spoil: impl FnOnce(&mut Plan), expected: &[(Rule, &str, &str, f64)]) {
    let mut plan = plan();
    spoil(&mut plan);
    let verdict = tugplan::check(day, &plan).unwrap();
    let found: Vec<_> = verdict
        .violations
        .iter()
        .map(|found| {
            (found.rule, found.tug.as_deref().unwrap_or(""), found.task.as_deref().unwrap_or(""), found.amount)
        })
        .collect();
    assert_eq!((verdict.valid, &found[..]), (expected.is_empty(), expected));
}

#[test]
fn scores_follow_equations_1_to_3() {
    let verdict = tugplan::check(&day(), &plan()).unwrap();
    assert!(verdict.valid);
    assert_eq!(verdict.scores, Scores::new(40.0 + 0.5 * 35.0 + 20.0, 200.0 - 20.0 - 35.0, 120.0));
    let mut straight = plan();
    straight.routes[0].jobs[0].then_base = None;
    assert_eq!(tugplan::check(&day(), &straight).unwrap().scores, Scores::new(67.5, 0.0, 120.0));
}

#[test]
fn windows_include_their_ends() {
    breaks(&day(), |plan| plan.routes[0].jobs[1].start_min = 180.0, &[]);
    breaks(&day(), |plan| plan.routes[0].jobs[1].start_min = 183.0, &[(Rule::Window, "T1", "D", 3.0)]);
    breaks(&day(), |plan| plan.routes[0].jobs[1].start_min = 98.0, &[(Rule::Window, "T1", "D", 2.0)]);
}

#[test]
fn a_tug_must_reach_each_job_and_end_at_a_base() {
    let early = edited(&day(), |spec| (spec.tasks[0].earliest_min, spec.tasks[1].earliest_min) = (0.0, 50.0));
    breaks(&early, |plan| plan.routes[0].jobs[1].start_min = 51.0, &[(Rule::Sequence, "T1", "D", 4.0)]);
    let too_soon = |plan: &mut Plan| plan.routes.iter_mut().for_each(|route| route.jobs[0].start_min = 3.0);
    breaks(&early, too_soon, &[(Rule::FirstLeg, "T1", "A", 7.0), (Rule::FirstLeg, "T2", "A", 7.0)]);
    breaks(&early, |plan| (plan.rules, ()) = (Rules::PAPER, too_soon(plan)), &[]);
    breaks(&day(), |plan| plan.routes[1].jobs[0].then_base = None, &[(Rule::EndAtBase, "T2", "A", 1.0)]);
}

#[test]
fn sync_and_minimal_crew_are_switches() {
    breaks(&day(), |plan| plan.routes[1].jobs[0].start_min = 26.0, &[(Rule::Sync, "T2", "A", 6.0)]);
    breaks(&day(), |plan| (plan.routes[1].jobs[0].start_min, plan.rules.sync) = (26.0, false), &[]);
    let extra = |plan: &mut Plan| plan.routes.push(Route::new("T3", vec![job("D", 100.0)]));
    breaks(&day(), extra, &[(Rule::MinimalCrew, "", "D", 1.0)]);
    breaks(&day(), |plan| (plan.rules.minimal_crew, ()) = (false, extra(plan)), &[]);
}

#[test]
fn crews_need_their_number_and_their_power() {
    breaks(&day(), |plan| plan.routes[0].jobs.truncate(1), &[(Rule::Crew, "", "D", 1.0)]);
    breaks(&day(), |plan| plan.routes[1].tug = "T3".into(), &[(Rule::CrewPower, "", "A", 1001.0)]);
    let twice = |plan: &mut Plan| {
        (plan.rules, plan.parameters.fairness, ()) = (Rules::PAPER, 1.0, plan.routes[0].jobs.push(job("D", 150.0)))
    };
    breaks(&day(), twice, &[(Rule::RepeatedTask, "T1", "D", 1.0)]);
}

#[test]
fn fairness_service_and_hours_bind() {
    breaks(&day(), |plan| plan.parameters.fairness = 0.0, &[(Rule::Fairness, "T3", "", 1.0)]);
    breaks(
        &day(),
        |plan| plan.parameters.fairness = 0.2,
        &[(Rule::Fairness, "T1", "", 1.0), (Rule::Fairness, "T3", "", 1.0)],
    );
    let rigid = edited(&day(), |spec| {
        (spec.tasks[0].service_min, spec.tasks[0].delay_min) = ([10.0, 13.0, 15.0, 20.0].into(), 0.0.into())
    });
    breaks(&rigid, |_| {}, &[(Rule::Service, "", "A", 2.0)]);
    let shifts = edited(&day(), |spec| {
        (spec.tugs[0].available_until_min, spec.tugs[1].available_from_min) = (Some(115.0), Some(12.0))
    });
    breaks(&shifts, |_| {}, &[(Rule::Availability, "T1", "D", 5.0), (Rule::Availability, "T2", "A", 2.0)]);
}

#[test]
fn names_that_the_day_lacks_are_bad_input() {
    let error = |text: &str| tugplan::check(&day(), &Plan::from_json(text).unwrap()).unwrap_err().to_string();
    assert!(error(r#"{"routes": [{"tug": "T9", "jobs": []}]}"#).starts_with("routes[0].tug: unknown tug \"T9\""));
    assert!(error(r#"{"routes": [{"tug": "T1", "jobs": []}, {"tug": "T1", "jobs": []}]}"#).contains("duplicate route"));
    assert!(
        error(r#"{"routes": [{"tug": "T1", "jobs": [{"task": "A", "start_min": 1, "then_bse": "B"}]}]}"#)
            .contains("did you mean \"then_base\"")
    );
}
