//! What the chart shows, read from its tooltips.

use tugplan::report::Report;
use tugplan::{Break, Instance, InstanceSpec, Objective, Options, Place, TaskSpec, TugSpec};

#[test]
fn the_chart_shows_breaks_time_at_a_base_and_unserved_tasks() {
    let mut spec = InstanceSpec::default();
    spec.places = vec![Place::new("Quay", 22.75, 113.61)];
    spec.tugs = vec![TugSpec::new("Heron", 3000, "Quay")];
    spec.tugs[0].breaks = vec![Break::new(480.0, 60.0)];
    spec.tasks = [("Early", 360.0), ("Clash", 485.0), ("Noon", 720.0)]
        .map(|(id, start)| TaskSpec::new(id, start, 45.0).between("Quay", "Quay"))
        .into();
    let day = Instance::new(spec).unwrap();
    let mut options = Options::practice();
    options.objective = Objective::Fuel;
    options.allow_unserved = true;

    let chart = Report::new(&day, &tugplan::solve(&day, &options).unwrap()).unwrap().to_svg();
    for tooltip in [
        "Early on Heron, 06:00 to 06:45",
        "at Quay, 06:45 to 12:00",
        "break, 08:00 to 09:00",
        "Clash unserved, 08:05 to 08:50",
        "Noon on Heron, 12:00 to 12:45",
    ] {
        assert!(chart.contains(&format!("<title>{tooltip}</title>")), "{tooltip} in {chart}");
    }
    for key in ["at a base", "break", "no tug"] {
        assert!(chart.contains(&format!(">{key}</text>")), "the legend lacks {key}");
    }
}
