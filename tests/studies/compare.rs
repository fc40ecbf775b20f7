//! `compare`, `sweep`, `pareto` and `simulate`.

use tugplan::studies::{pareto, simulate};
use tugplan::{Objective, Plan, PlannedJob, Route, Rules};

use crate::support::brute_force::{all_costs, is_dominated};
use crate::support::command::Scratch;
use crate::support::days::{checked, close, even_day, load, options, solve, task, tiny_day};

const COMPARE: &str = "compare instances/sizes/size-03.json instances/sizes/size-07.json --methods exact,soapg,tsd --seeds 2 --iterations 10 --format csv";

/// A CSV's rows without one column, such as that of the seconds.
fn without(csv: &str, name: &str) -> Vec<Vec<String>> {
    let column = csv.lines().next().unwrap().split(',').position(|header| header == name).unwrap();
    csv.lines()
        .map(|line| line.split(',').enumerate().filter(|cell| cell.0 != column).map(|cell| cell.1.to_owned()).collect())
        .collect()
}

#[test]
fn a_comparison_is_the_same_whole_resumed_or_merged_from_shards() {
    let scratch = Scratch::new();
    let whole = without(
        &scratch.tugplan(&format!("{COMPARE} --results all.jsonl --curves curves.svg")).exits(0).out,
        "seconds",
    );
    assert_eq!(
        (whole.len(), &whole[2][..4], &whole[1][6..]),
        (7, &["size-03", "soapg", "2", "2"].map(String::from)[..], &["0", "0", "optimum"].map(String::from)[..])
    );
    assert!(scratch.read("curves.svg").contains("soapg"));
    let lines = scratch.read("all.jsonl");
    scratch.write("killed.jsonl", &lines[..lines.len() - 40]);
    let resumed = scratch.tugplan(&format!("{COMPARE} --results killed.jsonl")).exits(0);
    assert_eq!((resumed.err.matches(", seed ").count(), without(&resumed.out, "seconds")), (1, whole.clone()));
    assert_eq!(
        scratch.tugplan(&format!("{COMPARE} --results killed.jsonl")).exits(0).err.matches(", seed ").count(),
        0
    );
    scratch.shell(&format!("for i in 1 2 3; do tugplan {COMPARE} --shard $i/3 --results part-$i.jsonl; done")).exits(0);
    assert_eq!(
        without(
            &scratch
                .tugplan("compare --merge part-3.jsonl part-1.jsonl part-2.jsonl part-1.jsonl --format csv")
                .exits(0)
                .out,
            "seconds"
        ),
        whole
    );
    scratch.write("notes.txt", "keep me\n");
    scratch.tugplan(&format!("{COMPARE} --results notes.txt")).refuses(&["notes.txt", "line 1"]);
    assert_eq!(scratch.read("notes.txt"), "keep me\n");
}

#[test]
fn other_peoples_plans_are_checked_and_not_believed() {
    let scratch = Scratch::new();
    scratch.shell("mkdir theirs; tugplan solve instances/harbour.json --method uwat --objective fuel -o theirs/harbour.1.json").exits(0);
    scratch.write("theirs/harbour.2.json", r#"{"status": "optimal", "value": 1, "routes": []}"#);
    let ran = scratch.tugplan("compare instances/harbour.json --plans theirs --format csv").exits(1);
    assert!(ran.err.contains("harbour.2.json: task Lotus in needs 2 tugs"));
    let theirs = &without(&ran.out, "seconds")[2];
    assert!(theirs[1..4] == ["plans in theirs", "2", "1"] && theirs[4].parse::<f64>().unwrap() > 1000.0, "{theirs:?}");
}

#[test]
fn a_sweep_that_reuses_results_agrees_with_solving_each_scenario_afresh() {
    let (scratch, day) = (Scratch::new(), load("reference/tiny-17"));
    let sweep = "sweep instances/reference/tiny-17.json --paper";
    let ran = scratch.tugplan(&format!("{sweep} -o report.html --plans plans")).exits(0);
    assert!(ran.out.contains("one payoff table per scenario"));
    for (number, parameters) in (1..).zip(tugplan::studies::sweep::scenarios::of_the_paper()) {
        let swept = checked(&day, Plan::from_json(scratch.read(&format!("plans/scenario-{number:02}.json"))).unwrap());
        let afresh = solve(&day, &options(Objective::Compromise, |options| options.parameters = parameters));
        assert!(
            (swept.status, swept.parameters) == (afresh.status, parameters)
                && close(swept.value.unwrap_or(0.0), afresh.value.unwrap_or(0.0)),
            "scenario {number}"
        );
    }
    assert!((5..=14).all(|figure| scratch.read("report.html").contains(&format!("Figure {figure}:"))));
    scratch.shell(&format!("for i in 1 2; do tugplan {sweep} --shard $i/2 --results part-$i.jsonl; done")).exits(0);
    let merged = scratch.tugplan(&format!("{sweep} --merge part-1.jsonl part-2.jsonl --format csv")).exits(0);
    assert_eq!((merged.err.as_str(), merged.out.lines().count()), ("", 30));
}

#[test]
fn a_common_payoff_table_is_the_default_parameters_own() {
    let scratch = Scratch::new();
    scratch.write("scenarios.csv", "alpha;psi\n0,2;1\n;\n0,5;0\n");
    let ran = scratch
        .tugplan("sweep instances/harbour.json --scenarios scenarios.csv --payoff common --plans plans")
        .exits(0);
    assert!(ran.out.contains("one common payoff table"));
    let table = |number: u8| Plan::from_json(scratch.read(&format!("plans/scenario-0{number}.json"))).unwrap().payoff;
    assert_eq!([table(1), table(2)], [solve(&load("harbour"), &options(Objective::Compromise, |_| {})).payoff; 2]);
}

#[test]
fn every_pareto_point_is_efficient_and_the_ends_are_found() {
    let mut points = 0;
    for seed in 0..60 {
        let (day, parameters) = tiny_day(seed, Rules::PORT);
        let all = all_costs(&day, Rules::PORT, parameters);
        let Ok(front) =
            pareto::front(&day, &options(Objective::Compromise, |options| options.parameters = parameters), [6, 3])
        else {
            assert!(all.is_empty());
            continue;
        };
        for point in &front.points {
            checked(&day, point.plan.clone());
            assert!(point.is_proven && !is_dominated(point.scores.costs(), &all), "seed {seed}");
        }
        for index in 0..3 {
            let best = |costs: &mut dyn Iterator<Item = [f64; 3]>| {
                costs.map(|costs| costs[index]).fold(f64::INFINITY, f64::min)
            };
            assert!(
                close(best(&mut front.points.iter().map(|point| point.scores.costs())), best(&mut all.iter().copied())),
                "seed {seed}"
            );
        }
        points += front.points.len();
    }
    assert!(points > 50);
}

#[test]
fn a_simulation_matches_a_case_worked_out_by_hand() {
    // A takes 10 to 30 minutes evenly, and B is on time if that is at most 25; else it is late by 2.5 on average.
    let tasks = vec![
        task("A", 10.0, 1.0, |task| task.service_min = [10.0, 10.0, 30.0, 30.0].into()),
        task("B", 45.0, 5.0, |task| task.window_min = 0.0),
    ];
    let mut plan = Plan::new(vec![Route::new(
        "T1",
        vec![PlannedJob::new("A", 10.0, None), PlannedJob::new("B", 45.0, Some("B".into()))],
    )]);
    plan.parameters.alpha = 0.0;
    let day = even_day(&[3000], tasks, 10.0);
    let [first, again, other] = [1, 1, 2].map(|seed| simulate::simulate(&day, &plan, 40_000, seed).unwrap());
    assert!(first == again && first.on_time_share != other.on_time_share);
    assert!(
        (first.perfect_day_share - 0.75).abs() < 0.01
            && (first.on_time_share - 0.875).abs() < 0.005
            && (first.tasks[1].mean_delay_min - 0.625).abs() < 0.03
    );
    assert!(close(first.delay_bands[0].share, 1.0 - first.on_time_share) && first.delay_min.max <= 5.0);
}
