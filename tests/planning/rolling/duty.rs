//! One tug with 12 hours of duty, from one date to the next. All jobs lie at its base and take an hour.

use tugplan::{Plan, Status};

use super::crews;
use crate::support::command::Scratch;

/// Plans the first list and replans with each other one at its time; `None` if one cannot be done.
/// A job is a day of March 2026 and a time.
fn rolled(first: &[&str], later: &[(&str, &[&str])]) -> Option<Plan> {
    let scratch = Scratch::new();
    scratch.write("fleet.csv", "tug,power_hp,base\nAlder,3000,Basin\n");
    scratch.write("places.csv", "place,lat,lon,base\nBasin,54.0,10.0,yes\n");
    let import = |jobs: &[&str]| {
        let rows: String = jobs.iter().map(|job| format!("{job},2026-03-{job},Basin,Basin,60,0\n")).collect();
        scratch.write("jobs.csv", format!("job,start,from,to,service_min,window_min\n{rows}"));
        scratch.tugplan("import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json").exits(0);
    };
    import(first);
    scratch.tugplan("solve day.json --objective fuel --rules practice --max-duty 720 -o plan.json").exits(0);
    for (now, jobs) in later {
        import(jobs);
        if scratch.tugplan(&format!("replan day.json plan.json --now {now} -o plan.json")).code == 1 {
            return None;
        }
        scratch.tugplan("check day.json plan.json").exits(0);
    }
    Some(Plan::from_json(scratch.read("plan.json")).unwrap())
}

fn is_served(first: &[&str], later: &[(&str, &[&str])]) -> bool {
    rolled(first, later).is_some()
}

#[test]
fn a_rested_crew_takes_a_job_of_the_coming_night() {
    let plan = rolled(&["14 06:00"], &[("22:30", &["14 06:00", "15 00:30"])]).unwrap();
    assert_eq!((plan.status, crews(&plan)["15 00:30"].0), (Status::Optimal, 1470.0));
    // The new duty outlasts the turn of the date, and ends 12 hours after it began.
    let night = ("22:30", &["14 06:00", "15 00:30"][..]);
    assert!(is_served(&["14 06:00"], &[night, ("02:00", &["15 00:30", "15 11:00"])]));
    assert!(!is_served(&["14 06:00"], &[night, ("02:00", &["15 00:30", "15 11:01"])]));
}

#[test]
fn a_date_has_one_duty() {
    assert!(!is_served(&["14 01:00"], &[("20:00", &["14 01:00", "14 23:00", "15 00:30"])]));
}

#[test]
fn a_crew_rests_for_ten_hours_though_the_date_turns() {
    let evening = ["14 08:00", "14 18:00"];
    assert!(!is_served(&evening, &[("00:00", &["15 04:59"])]));
    assert!(is_served(&evening, &[("00:00", &["15 05:00", "15 16:00"])]));
    assert!(!is_served(&evening, &[("00:00", &["15 05:00"]), ("01:00", &["15 04:00"])]));
}

#[test]
fn a_duty_runs_on_from_the_hour_at_which_it_began_the_day_before() {
    assert!(is_served(&["14 20:00"], &[("00:00", &["15 07:00"])]));
    assert!(!is_served(&["14 20:00"], &[("00:00", &["15 01:00", "15 07:01"])]));
    let night = ("00:00", &["15 01:00"][..]);
    assert!(is_served(&["14 20:00"], &[night, ("09:00", &["15 01:00", "15 12:00", "15 23:00"])]));
    assert!(!is_served(&["14 20:00"], &[night, ("09:00", &["15 01:00", "15 11:59"])]));
}
