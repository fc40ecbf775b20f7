//! A plan set against what the port did.

use serde_json::Value;

use crate::files::port_sheets::folder;
use crate::support::command::Scratch;

/// The Roads are 60 minutes from the Basin, and Quay 1 is 30 from both.
fn logged(rows: &str, flags: &str) -> Scratch {
    let scratch = folder();
    scratch.write("km.csv", "from,to,km\nBasin,Roads,10\nBasin,Quay 1,5\nRoads,Quay 1,5\n");
    scratch.write(
        "fleet.csv",
        "tug,hp,base,sailing_kg_per_min,working_kg_per_min\nAlpha,3000,Basin,1,1\nBravo,3000,Basin,2,2\n",
    );
    scratch.write("log.csv", format!("job,start,from,to,service_min,served_by\n{rows}"));
    let import =
        "import --jobs log.csv --fleet fleet.csv --distances km.csv --speed-kmh 10 -o day.json --recorded log.json";
    scratch.tugplan(&format!("{import} {flags}")).exits(0);
    scratch
}

fn saving(scratch: &Scratch, rules: &str) -> Value {
    scratch.tugplan(&format!("solve day.json --objective fuel --fairness 1 --rules {rules} -o plan.json")).exits(0);
    scratch.tugplan("report day.json plan.json --against log.json --json -o day.html").exits(0).json()
}

fn figures(tally: &Value) -> [f64; 4] {
    ["fuel_kg", "tugs_used", "waiting_min", "longest_wait_min"].map(|name| tally[name].as_f64().unwrap())
}

#[test]
fn both_are_priced_by_the_plans_rules() {
    let scratch =
        logged("A,06:00,Roads,Quay 1,30,Bravo\nB,07:00,Quay 1,Roads,30,Alpha\nC,15:00,Roads,Quay 1,30,Bravo\n", "");
    let port = saving(&scratch, "port");
    assert_eq!(
        [figures(&port["plan"]), figures(&port["against"])],
        [[180.0, 1.0, 480.0, 450.0], [480.0, 2.0, 480.0, 480.0]]
    );
    let practice = saving(&scratch, "practice");
    assert_eq!(
        [figures(&practice["plan"]), figures(&practice["against"])],
        [[300.0, 1.0, 30.0, 30.0], [600.0, 2.0, 0.0, 0.0]]
    );
    assert_eq!(
        (practice["fuel_saved_kg"].as_f64(), &practice["against"]["violations"]),
        (Some(300.0), &Value::Array(vec![]))
    );
    assert!(scratch.read("day.html").contains("Saving against the log"));
    assert!(scratch.tugplan("solve day.json --objective fuel --rules practice").out.contains("at Basin 08:30-14:00"));
}

#[test]
fn the_report_says_where_the_log_breaks_a_rule() {
    let scratch = logged("A,06:00,Roads,Quay 1,30,Alpha\nB,06:40,Roads,Quay 1,30,Alpha\n", "");
    let broken = &saving(&scratch, "practice")["against"]["violations"][0];
    assert_eq!(
        (broken["rule"].as_str(), broken["task"].as_str(), broken["amount"].as_f64()),
        (Some("sequence"), Some("B"), Some(20.0))
    );
    assert!(
        scratch
            .tugplan("report day.json plan.json --against log.json")
            .exits(0)
            .out
            .contains("- sequence: tug Alpha on task B")
    );
}

#[test]
fn another_companys_tugs_take_their_share_of_a_job() {
    let rows = "A,06:00,Roads,Quay 1,30,Alpha Zulu\nB,09:00,Roads,Quay 1,30,Zulu\n";
    let needs = |scratch: &Scratch| {
        let day = tugplan::Instance::from_json(scratch.read("day.json")).unwrap();
        day.spec().tasks.iter().map(|task| task.tugs).collect::<Vec<_>>()
    };
    let whole = logged(rows, "");
    assert_eq!((needs(&whole), saving(&whole, "practice")["against"]["tasks_served"].as_u64()), (vec![2, 1], Some(1)));
    let shared = logged(rows, "--other-companies");
    assert_eq!((needs(&shared), saving(&shared, "practice")["fuel_saved_kg"].as_f64()), (vec![1], Some(0.0)));
}
