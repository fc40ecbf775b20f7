//! Days of replanning, each from the last, while everything changes.

use std::collections::BTreeMap;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use tugplan::report::Report;
use tugplan::sheets::{Settings, Source, Sources};
use tugplan::{Break, Instance, InstanceSpec, Objective, Options, Place, Plan, Status, TaskSpec, TugSpec};

use super::rolling::crews;
use crate::support::command::project;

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
    let call = |(number, task): (usize, &TaskSpec)| {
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
    options.objective = Objective::Fuel;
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
    let route = |tug: &TugSpec| {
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
    let mut random = Xoshiro256PlusPlus::seed_from_u64(0);
    roll(generated_port(&mut random), &mut random);
}

#[test]
#[ignore = "long"]
fn three_days_of_kaohsiung_roll_too() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(3);
    roll(kaohsiung().unwrap_or_else(|| generated_port(&mut random)), &mut random);
}

fn small_day(random: &mut Xoshiro256PlusPlus) -> InstanceSpec {
    let mut spec = InstanceSpec::default();
    let place =
        |number| Place::new(format!("P{number}"), random.random_range(0.0..0.05), random.random_range(0.0..0.05));
    spec.places = (0..5).map(place).collect();
    spec.bases = vec!["P0".into(), "P1".into()];
    for number in 0..4 {
        let mut tug = TugSpec::new(format!("T{number}"), 2000 + 1000 * (number % 3), format!("P{}", number % 2));
        if random.random_bool(0.4) {
            let mut rest = Break::new(f64::from(random.random_range(100..400)), 40.0);
            rest.window_min = f64::from(60 * random.random_range(0..3));
            tug.breaks.push(rest);
        }
        spec.tugs.push(tug);
    }
    for number in 0..6 {
        let [from, to] = [(); 2].map(|()| format!("P{}", random.random_range(0..5)));
        let start = f64::from(60 + 70 * number + random.random_range(0..60));
        let mut task =
            TaskSpec::new(format!("J{number}"), start, f64::from(random.random_range(30..90))).between(from, to);
        task.tugs = random.random_range(1..=2);
        task.min_power_hp = 1000 * random.random_range(0..=3);
        spec.tasks.push(task);
    }
    spec
}

/// Reports a time, deletes or changes a job, or takes a tug out, whether or not that fits the plan.
fn upset(spec: &mut InstanceSpec, now: f64, random: &mut Xoshiro256PlusPlus) {
    let just_now = now - f64::from(random.random_range(0..40));
    let tug = random.random_range(0..spec.tugs.len());
    let near_now = now + f64::from(random.random_range(-120..60));
    let distance = |task: usize| (spec.tasks[task].earliest_min - near_now).abs();
    let Some(index) = (0..spec.tasks.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b))) else { return };
    let task = &mut spec.tasks[index];
    match random.random_range(0..8) {
        0 if task.ended_min.is_none() => task.started_min = Some(just_now),
        1 if task.started_min.is_none_or(|started| started < just_now) => task.ended_min = Some(just_now),
        2 => task.earliest_min += 45.0,
        3 => task.tugs += 1,
        4 => task.service_min = 120.0.into(),
        5 => drop(spec.tasks.remove(index)),
        6 => spec.tugs[tug].available_until_min = spec.tugs[tug].available_until_min.or(Some(just_now)),
        7 if spec.tugs.len() > 2 => drop(spec.tugs.remove(tug)),
        _ => {}
    }
}

/// Returns how many of the plans had a relief.
fn survives_upsets(seeds: impl IntoIterator<Item = u64>) -> usize {
    let mut reliefs = 0;
    for seed in seeds {
        let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut spec = small_day(random);
        let mut options = if seed % 2 == 0 { Options::practice() } else { Options::default() };
        options.objective = [Objective::Fuel, Objective::Makespan][usize::from(seed % 5 == 0)];
        options.threads = 1;
        let mut plan = tugplan::solve(&Instance::new(spec.clone()).unwrap(), &options).unwrap();
        for now in (1..=6).map(|step| 90.0 * f64::from(step)) {
            upset(&mut spec, now, random);
            upset(&mut spec, now, random);
            let day = Instance::new(spec.clone()).unwrap();
            options.parameters = plan.parameters;
            let context = format!("seed {seed} at {now}\n{}\n{}", day.to_json(), plan.to_json());
            let new = tugplan::replan_or_offer(&day, &plan, now, &options)
                .unwrap_or_else(|error| panic!("{error}: {context}"));
            plan = Plan::from_json(new.to_json()).unwrap();
            let context = format!("{context}\n{}", plan.to_json());
            assert!(plan.scores.is_some(), "no way forward: {context}");
            // A day this small is left open only if the search and the checker read it differently.
            let is_open = [Status::Feasible, Status::Unknown].contains(&plan.status)
                || plan.notes.iter().any(|note| note.contains("unproven"));
            assert!(!is_open, "not proven: {context}");
            let report = Report::new(&day, &plan).unwrap_or_else(|error| panic!("{error}: {context}"));
            assert!(report.keeps_every_rule() || plan.status == Status::Infeasible, "{context}");
            assert_eq!(crews(&plan).len() + plan.unserved.len(), spec.tasks.len(), "{context}");
            assert_eq!(plan.scores, Some(tugplan::check(&day, &plan).unwrap().scores), "{context}");
            reliefs += usize::from(report.to_text().contains("resumed without"));
            // The same day at the same minute is no news.
            options.parameters = plan.parameters;
            let again = tugplan::replan_or_offer(&day, &plan, now, &options).unwrap();
            let begun = |plan: &Plan| crews(plan).into_iter().filter(|(_, crew)| crew.0 < now).collect::<Vec<_>>();
            assert_eq!(begun(&again), begun(&plan), "{context}\n{}", again.to_json());
        }
    }
    reliefs
}

#[test]
fn whatever_real_life_does_there_is_a_checked_way_forward() {
    assert!(survives_upsets(0..10) > 0);
}

#[test]
fn reports_may_put_a_tug_in_two_places_at_once() {
    let stays_with_a_ship = [373, 630, 822, 890, 2093, 3895];
    let is_delayed_past_a_report = [601, 876, 1504, 1971];
    assert!(survives_upsets(stays_with_a_ship.into_iter().chain(is_delayed_past_a_report)) > 0);
}

#[test]
fn a_way_forward_may_need_every_tug_to_be_free() {
    survives_upsets([6022]);
}

#[test]
#[ignore = "long"]
fn whatever_real_life_does_on_many_more_days() {
    assert!(survives_upsets(10..300) > 0);
}
