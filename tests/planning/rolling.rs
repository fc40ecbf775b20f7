//! A day that rolls past midnight, and that real life overrules.

mod duty;
mod faults;

use std::collections::BTreeMap;

use tugplan::Plan;

use crate::files::port_sheets::folder;
use crate::support::command::{Ran, Scratch};

const HEADER: &str = "job,start,from,to,tugs,service_min,started,ended\n";

/// Plans one pair of jobs and fleet, and replans with another.
fn replan(scratch: &Scratch, before: &str, after: &str, flags: &str) -> Ran {
    scratch.shell(&format!(
        "day() {{ tugplan import --places places.csv --jobs $1 --fleet $2 ${{@:3}}; }}
        day {before} > old-day.json; tugplan solve old-day.json --objective fuel --fairness 1 -o old.json > /dev/null
        day {after} > day.json; tugplan replan day.json old.json -o plan.json {flags}"
    ))
}

/// The same for rows of jobs and the small fleet.
fn replan_rows(before: &str, after: &str, flags: &str) -> (Scratch, Ran) {
    let scratch = folder();
    scratch.write("before.csv", format!("{HEADER}{before}"));
    scratch.write("after.csv", format!("{HEADER}{after}"));
    let ran = replan(&scratch, "before.csv fleet.csv", "after.csv fleet.csv", flags);
    (scratch, ran)
}

/// The new plan, which `check` and `report` must take too.
#[track_caller]
fn valid_plan(scratch: &Scratch) -> Plan {
    scratch
        .shell("tugplan check day.json plan.json; tugplan report day.json plan.json -o day.html -o day.csv")
        .exits(0);
    Plan::from_json(scratch.read("plan.json")).unwrap()
}

/// Each task's start and tugs.
pub fn crews(plan: &Plan) -> BTreeMap<String, (f64, Vec<String>)> {
    let mut crews = BTreeMap::<_, (f64, Vec<_>)>::new();
    for route in &plan.routes {
        for job in &route.jobs {
            crews.entry(job.task.clone()).or_insert((job.start_min, Vec::new())).1.push(route.tug.clone());
        }
    }
    crews
}

fn job(plan: &Plan, task: &str) -> (f64, String) {
    let (start, tugs) = &crews(plan)[task];
    (start.round(), tugs.join(" "))
}

fn changed(plan: &Plan) -> Vec<&str> {
    plan.changes.iter().flatten().map(|change| change.task.as_str()).collect()
}

#[test]
fn a_new_top_row_adds_one_job() {
    let scratch = folder();
    replan(&scratch, "noid-before.csv fleet.csv", "noid-after.csv fleet.csv", "--now 09:00").exits(0);
    assert_eq!(changed(&valid_plan(&scratch)), ["Ship Z (Roads to Quay 1)"]);
}

#[test]
fn a_ship_is_known_again_when_its_other_movement_is_deleted() {
    let (scratch, ran) = replan_rows(
        "X,05:30,Roads,Quay 1,1,45\nX,15:30,Quay 1,Roads,1,45\n",
        "X,15:30,Quay 1,Roads,1,45\n",
        "--now 15:45",
    );
    ran.exits(0);
    let plan = valid_plan(&scratch);
    assert_eq!((job(&plan, "X"), changed(&plan)), ((930.0, "Alpha".into()), vec![]));
}

#[test]
fn a_plan_follows_minute_0_to_the_next_day() {
    let scratch = folder();
    replan(&scratch, "roll-before.csv fleet.csv", "roll-after.csv fleet.csv", "--now '2026-03-15 02:00'").exits(0);
    let plan = valid_plan(&scratch);
    assert_eq!(
        (plan.date.as_deref(), job(&plan, "B"), changed(&plan)),
        (Some("2026-03-15"), (60.0, "Alpha".into()), vec![])
    );
}

#[test]
fn a_tug_starts_from_where_a_deleted_job_left_it() {
    // From its base it would need 21 minutes to the Roads.
    let (scratch, ran) = replan_rows(
        "A,10:00,Quay 1,Roads,1,60\nB,11:00,Roads,Quay 1,1,45\n",
        "B,11:00,Roads,Quay 1,1,45\n",
        "--now 11:00",
    );
    ran.exits(0);
    assert_eq!(job(&valid_plan(&scratch), "B"), (660.0, "Alpha".into()));
    assert!(!scratch.read("day.csv").contains("position"));
}

#[test]
fn a_tug_that_left_before_midnight_is_still_in_time() {
    let (first, second) = ("A,2026-03-14 08:00,Roads,Basin,1,45\n", "B,2026-03-15 00:05,Roads,Quay 1,2,45\n");
    for now in ["00:00", "00:03", "00:20"] {
        let (scratch, ran) = replan_rows(&format!("{first}{second}"), second, &format!("--now {now}"));
        ran.exits(0);
        assert_eq!(job(&valid_plan(&scratch), "B"), (5.0, "Alpha Bravo".into()), "{now}");
    }
}

#[test]
fn a_job_of_the_day_before_holds_the_tugs_that_the_plan_gave_it() {
    let scratch = folder();
    scratch.write(
        "two.csv",
        format!("{HEADER}A,2026-03-14 23:30,Roads,Quay 1,2,90\nB,2026-03-15 00:45,Quay 1,Roads,2,45\n"),
    );
    replan(&scratch, "two.csv fleet.csv", "two.csv fleet.csv --day 2026-03-15", "--now 00:10").exits(0);
    assert_eq!(job(&valid_plan(&scratch), "B").0, 60.0);
}

#[test]
fn a_tug_that_fails_during_a_job_is_relieved() {
    let scratch = folder();
    let told = replan(&scratch, "in-out.csv fleet.csv", "in-out.csv fleet-breakdown.csv", "--now 10:15 --fairness 1")
        .exits(0)
        .out;
    let plan = valid_plan(&scratch);
    assert_eq!([job(&plan, "Ship X in"), job(&plan, "Ship X out")], [(636.0, "Bravo".into()), (780.0, "Bravo".into())]);
    assert!(told.contains("10:36  11:06  Ship X in") && told.contains("resumed without Alpha"), "{told}");
    for now in ["10:30", "10:50", "14:00"] {
        scratch.tugplan(&format!("replan day.json plan.json --now {now} -o plan.json")).exits(0);
        assert_eq!(changed(&valid_plan(&scratch)), [""; 0], "{now}");
    }
}

#[test]
fn the_others_stay_with_the_ship_and_a_waiting_tug_comes_to_help() {
    let scratch = folder();
    scratch.write("three.csv", "tug,hp\nAlpha,3000\nBravo,3000\nCharlie,5000\n");
    scratch.write("two.csv", "tug,hp,available_until\nAlpha,3000,10:20\nBravo,3000,\nCharlie,5000,\n");
    let rows =
        "A,08:00,Roads,Quay 1,1,30,Charlie\nB,10:00,Roads,Quay 1,2,60,Alpha Bravo\nC,15:00,Quay 1,Roads,1,30,Charlie\n";
    scratch.write("jobs.csv", format!("job,start,from,to,tugs,service_min,with_tugs\n{rows}"));
    replan(&scratch, "jobs.csv three.csv", "jobs.csv two.csv", "--now 10:20").exits(0);
    let schedule = scratch.shell("tugplan replan day.json old.json --now 10:20").exits(0).out;
    let has_part = |line: &str| line.starts_with("Bravo") && line.contains("09:39  10:00  10:20  B");
    assert!(schedule.lines().any(has_part), "Bravo left its base for the first start: {schedule}");
    // Charlie needs 13 minutes from Quay 1.
    assert_eq!(job(&valid_plan(&scratch), "B"), (633.0, "Bravo Charlie".into()));
}

#[test]
fn a_tug_that_is_reported_on_another_job_has_not_stayed_with_the_ship() {
    let scratch = folder();
    let fleet = "tug,hp,available_until\nBravo,3000,\nCharlie,3000,\nDelta,3000,\nAlpha,3000,";
    scratch.write("all.csv", fleet);
    scratch.write("failed.csv", format!("{fleet}10:20"));
    let jobs = "job,start,from,to,tugs,service_min,with_tugs,started\n\
        A,10:00,Roads,Quay 1,2,60,Alpha Bravo\nB,12:00,Quay 1,Roads,1,60,Bravo,";
    scratch.write("before.csv", jobs);
    scratch.write("after.csv", format!("{jobs}10:15"));
    replan(&scratch, "before.csv all.csv", "after.csv failed.csv", "--now 10:20").exits(0);
    let plan = valid_plan(&scratch);
    // The two idle tugs need 21 minutes from their base.
    assert_eq!([job(&plan, "A"), job(&plan, "B")], [(641.0, "Charlie Delta".into()), (615.0, "Bravo".into())]);
}

#[test]
fn a_job_that_is_delayed_past_a_reported_one_has_not_begun() {
    let day = |a: &str, c: &str| {
        format!("A,10:00,Roads,Quay 1,2,45{a}\nB,10:50,Quay 1,Roads,2,45\nC,13:00,Quay 1,Quay 1,2,30{c}\n")
    };
    let (scratch, _) = replan_rows(&day("", ""), &day(",,11:15", ",11:15"), "--now 11:30");
    let plan = Plan::from_json(scratch.read("plan.json")).unwrap();
    assert_eq!(["A", "C", "B"].map(|task| job(&plan, task).0), [600.0, 675.0, 705.0]);
}

#[test]
fn reported_times_overrule_the_plan() {
    let planned = "A,10:00,Roads,Quay 1,2,45\nB,10:50,Quay 1,Roads,2,45\n";
    for (rows, now, starts) in [
        ("A,10:00,Roads,Quay 1,2,45,10:20\nB,10:50,Quay 1,Roads,2,45\n", "10:30", [620.0, 665.0]),
        ("A,10:00,Roads,Quay 1,2,45,,11:10\nB,10:50,Quay 1,Roads,2,45\n", "11:15", [600.0, 670.0]),
        ("A,10:00,Roads,Quay 1,2,45,00:05\nB,10:50,Quay 1,Roads,2,45\n", "00:30", [5.0, 650.0]),
        ("A,10:00,Roads,Quay 1,2,45\nB,10:50,Quay 1,Roads,2,45,10:30\n", "10:40", [600.0, 630.0]),
        ("A,10:00,Roads,Quay 1,2,45,13:00,13:20\nB,10:50,Quay 1,Roads,2,45,11:00\n", "14:00", [780.0, 660.0]),
    ] {
        let (scratch, ran) = replan_rows(planned, rows, &format!("--now {now}"));
        ran.exits(0);
        let plan = valid_plan(&scratch);
        assert_eq!([job(&plan, "A").0, job(&plan, "B").0], starts, "{rows}");
    }
}

#[test]
fn a_job_that_began_unplanned_gets_the_tug_that_was_free() {
    let planned = "A,10:00,Roads,Quay 1,1,45\n";
    let (scratch, ran) = replan_rows(planned, &format!("{planned}B,10:10,Quay 1,Roads,1,45,10:10\n"), "--now 10:20");
    assert!(ran.exits(0).out.contains("B is taken to have been begun by Bravo"));
    assert_eq!(job(&valid_plan(&scratch), "B"), (610.0, "Bravo".into()));
}

#[test]
fn a_break_that_a_job_overran_begins_when_the_tug_is_home() {
    let scratch = folder();
    scratch.write("one.csv", "tug,hp,breaks\nAlpha,3000,12:00-13:00\n");
    scratch.write("before.csv", format!("{HEADER}A,11:00,Roads,Basin,1,45\nB,13:00,Basin,Roads,1,45\n"));
    scratch.write("after.csv", format!("{HEADER}A,11:00,Roads,Basin,1,45,11:30\nB,13:00,Basin,Roads,1,45\n"));
    let told = replan(&scratch, "before.csv one.csv", "after.csv one.csv", "--now 11:40").exits(0).out;
    assert!(told.contains("12:15  13:15  break at Basin"), "{told}");
    scratch.tugplan("replan day.json plan.json --now 12:30 -o plan.json").exits(0);
    assert_eq!(job(&valid_plan(&scratch), "B").0, 795.0);
}

#[test]
fn there_is_always_a_way_forward() {
    let planned = "A,10:00,Roads,Quay 1,2,45\nB,10:50,Quay 1,Roads,2,45\n";
    let (_, late) = replan_rows(planned, &planned.replacen("45", "45,10:45", 1), "--now 10:50");
    assert!(late.exits(1).out.contains("LATE by 10 min in all"));
    let (scratch, short) = replan_rows(planned, &planned.replace("Roads,2", "Roads,3"), "--now 10:10");
    assert!(short.exits(1).out.contains("leaves 1 task UNSERVED"));
    scratch.tugplan("report day.json plan.json -o day.csv").exits(1);
    assert!(scratch.read("day.csv").lines().any(|line| line.starts_with(",B,") && line.contains(",UNSERVED,")));
    let (scratch, grown) = replan_rows(planned, &planned.replace("Quay 1,2", "Quay 1,3"), "--now 10:10");
    assert!(grown.exits(0).out.contains("A has begun, so it stands"));
    valid_plan(&scratch);
}
