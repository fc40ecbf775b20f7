//! A day that rolls past midnight, and that real life overrules.

use std::collections::BTreeMap;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use tugplan::report::Report;
use tugplan::sheets::{Settings, Source, Sources};
use tugplan::{Instance, Options, Plan, Status};

use crate::files::port_sheets::folder;
use crate::support::command::{Ran, Scratch, project};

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
fn crews(plan: &Plan) -> BTreeMap<String, (f64, Vec<String>)> {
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
    // Charlie needs 13 minutes from Quay 1.
    assert_eq!(job(&valid_plan(&scratch), "B"), (633.0, "Bravo Charlie".into()));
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
    assert!(scratch.read("day.csv").lines().any(|line| line.starts_with(",B,") && line.ends_with("UNSERVED")));
    let (scratch, grown) = replan_rows(planned, &planned.replace("Quay 1,2", "Quay 1,3"), "--now 10:10");
    assert!(grown.exits(0).out.contains("A has begun, so it stands"));
    valid_plan(&scratch);
}

/// A row of a port's list. Its minutes count from the first midnight.
#[derive(Clone)]
struct Call {
    ship: String,
    start: f64,
    /// From, to, tugs and minutes.
    cells: String,
    minutes: f64,
}

struct Port {
    sources: Sources,
    settings: Settings,
    calls: Vec<Call>,
}

const DATES: [&str; 5] = ["2017-02-10", "2017-02-11", "2017-02-12", "2017-02-13", "2017-02-14"];

fn timestamp(minute: f64) -> String {
    let minute = minute as usize;
    format!("{} {:02}:{:02}", DATES[minute / 1440], minute / 60 % 24, minute % 60)
}

fn generated_port(random: &mut Xoshiro256PlusPlus) -> Port {
    let places = ["Pilot Station", "Berth 1", "Berth 2", "Berth 7", "Oil Jetty"];
    let call = |number: u32| {
        let minutes = f64::from(random.random_range(20..90));
        let [from, to] = [(); 2].map(|()| places[random.random_range(0..places.len())]);
        let cells = format!("{from},{to},{},{minutes}", random.random_range(1..=2));
        Call {
            ship: format!("Ship {number}"),
            start: f64::from(180 + 95 * number + random.random_range(0..60)),
            cells,
            minutes,
        }
    };
    let mut sources = Sources::default();
    sources.fleet = Some(Source::read(project("instances/sheets/fleet.csv")).unwrap());
    sources.places = vec![Source::read(project("instances/sheets/places.csv")).unwrap()];
    let mut settings = Settings::default();
    settings.mapping.speed_knots = Some(10.0);
    Port { sources, settings, calls: (0..44).map(call).collect() }
}

fn kaohsiung() -> Option<Port> {
    let file = |name: &str| Source::read(project("../shared/data/kaohsiung").join(name)).ok();
    let mut sources = Sources::default();
    sources.jobs = file("jobs-2017.csv");
    sources.fleet = Some(file("fleet.csv")?);
    sources.places = vec![file("places.csv")?];
    let mut settings = Settings::default();
    settings.mapping.bases = vec!["9001".into(), "9002".into()];
    settings.mapping.speed_knots = Some(8.0);
    let mut three_days = settings.clone();
    three_days.from = Some(format!("{} 02:00", DATES[0]));
    three_days.until = Some(DATES[3].into());
    three_days.skip_bad_rows = true;
    let log = tugplan::sheets::import(&sources, &three_days).unwrap().instance;
    let call = |(number, task): (usize, &tugplan::TaskSpec)| {
        let minutes = task.service_min.corners()[0];
        let cells = format!("{},{},{},{minutes}", task.from.as_ref().unwrap(), task.to.as_ref().unwrap(), task.tugs);
        Call { ship: format!("Ship {number}"), start: task.earliest_min, cells, minutes }
    };
    Some(Port { sources, settings, calls: log.spec().tasks.iter().enumerate().map(call).collect() })
}

impl Port {
    /// The list as it stands at `now`, with the next eight hours, and the minute of its first midnight.
    fn day(&mut self, now: f64) -> (Instance, f64) {
        let listed = self.calls.iter().filter(|call| call.start < now + 480.0);
        let rows: String =
            listed.map(|call| format!("{},{},{}\n", call.ship, timestamp(call.start), call.cells)).collect();
        self.sources.jobs = Some(Source::new("jobs.csv", format!("vessel,start,from,to,tugs,service_min\n{rows}")));
        let day = tugplan::sheets::import(&self.sources, &self.settings).unwrap().instance;
        let days = DATES.iter().position(|date| Some(*date) == day.spec().date.as_deref());
        (day, 1440.0 * days.unwrap_or((now / 1440.0) as usize) as f64)
    }

    /// Delays one ship, cancels one and announces one, all well ahead.
    fn surprise(&mut self, now: f64, random: &mut Xoshiro256PlusPlus) {
        let ahead: Vec<usize> =
            (0..self.calls.len()).filter(|&call| (now + 60.0..now + 480.0).contains(&self.calls[call].start)).collect();
        let [delayed, copied, cancelled] = match ahead.len() {
            0 => return,
            count => [(); 3].map(|()| ahead[random.random_range(0..count)]),
        };
        self.calls[delayed].start += f64::from(random.random_range(10..120));
        let start = now + f64::from(random.random_range(90..300));
        self.calls.push(Call { ship: format!("Extra {now}"), start, ..self.calls[copied].clone() });
        self.calls.remove(cancelled);
    }
}

/// Replans every two hours for three days. Finished jobs leave the list, some at once and some later.
fn roll(mut port: Port, random: &mut Xoshiro256PlusPlus) {
    let mut options = Options::practice();
    options.objective = tugplan::Objective::Fuel;
    options.threads = 1;
    options.time_limit = std::time::Duration::from_secs(20);
    let ship_of = |task: &str| task.split(" (").next().unwrap().to_owned();
    let by_ship = |plan: &Plan, midnight: f64| -> BTreeMap<String, (f64, Vec<String>)> {
        crews(plan).into_iter().map(|(task, (start, tugs))| (ship_of(&task), (start + midnight, tugs))).collect()
    };
    let (day, mut midnight) = port.day(0.0);
    let mut plan = tugplan::solve(&day, &options).unwrap();
    let mut sailed: Vec<(Call, f64, Vec<String>)> = Vec::new();
    let mut optimal = 0;
    for now in (1..=39).map(|step| 120.0 * f64::from(step)) {
        let before = by_ship(&plan, midnight);
        port.calls.retain(|call| match before.get(&call.ship) {
            Some((start, tugs)) if start + call.minutes <= now && (random.random_bool(0.7) || now - start > 300.0) => {
                sailed.push((call.clone(), *start, tugs.clone()));
                false
            }
            _ => true,
        });
        if now < 3.0 * 1440.0 - 480.0 {
            port.surprise(now, random);
        }
        if port.calls.is_empty() {
            break;
        }
        let day;
        (day, midnight) = port.day(now);
        plan = Plan::from_json(tugplan::replan_or_offer(&day, &plan, now - midnight, &options).unwrap().to_json())
            .unwrap();
        assert_eq!(Report::new(&day, &plan).unwrap().keeps_every_rule(), plan.status.has_plan(), "at {now}");
        optimal += usize::from(plan.status == Status::Optimal);
        let after = by_ship(&plan, midnight);
        assert_eq!(after.len(), day.spec().tasks.len(), "a job is lost at {now}");
        for (ship, (start, tugs)) in &after {
            match before.get(ship).filter(|(old_start, _)| *old_start < now) {
                Some((old_start, old_tugs)) => {
                    assert!((start - old_start).abs() < 1e-6 && tugs == old_tugs, "{ship} moved at {now}")
                }
                None => assert!(*start >= now - 1e-6, "{ship} is put into the past at {now}"),
            }
        }
    }
    let last = by_ship(&plan, midnight);
    sailed.extend(port.calls.iter().map(|call| (call.clone(), last[&call.ship].0, last[&call.ship].1.clone())));
    assert!(optimal >= 25 && midnight >= 2880.0, "{optimal} replans were optimal");
    assert_can_be_sailed(port, &sailed, &options);
}

/// The three days as one plan: every tug reaches each job in time from its last, though those left the list.
fn assert_can_be_sailed(mut port: Port, sailed: &[(Call, f64, Vec<String>)], options: &Options) {
    port.calls = sailed.iter().map(|(call, ..)| call.clone()).collect();
    let (days, _) = port.day(f64::INFINITY);
    let route = |tug: &tugplan::TugSpec| {
        let served = sailed.iter().zip(&days.spec().tasks).filter(|((_, _, tugs), _)| tugs.contains(&tug.id));
        let mut jobs: Vec<_> =
            served.map(|((_, start, _), task)| tugplan::PlannedJob::new(&task.id, *start, None)).collect();
        jobs.sort_by(|a, b| a.start_min.total_cmp(&b.start_min));
        tugplan::Route::new(&tug.id, jobs)
    };
    let mut whole = Plan::new(days.spec().tugs.iter().map(route).collect());
    whole.parameters = options.parameters;
    let mut violations = tugplan::check(&days, &whole).unwrap().violations;
    violations.retain(|violation| ![tugplan::Rule::EndAtBase, tugplan::Rule::Window].contains(&violation.rule));
    assert_eq!(violations, []);
}

#[test]
fn three_generated_days_roll_without_moving_the_past_or_losing_a_job() {
    for seed in 0..3 {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        roll(generated_port(&mut random), &mut random);
    }
}

#[test]
#[ignore = "long"]
fn three_days_of_kaohsiung_roll_too() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(3);
    roll(kaohsiung().unwrap_or_else(|| generated_port(&mut random)), &mut random);
}
