//! Reading, validating and generating instances.

use serde_json::{Value, json};
use tugplan::{Instance, Layout, Method, Objective, Recipe, Scores, Status};

use crate::support::command::project_text;
use crate::support::days::{OBJECTIVES, close, load, options, solve};

#[test]
fn each_fault_names_its_field_and_cause() {
    for (file, pointer, value, expected) in [
        ("worked-example", "/tugs/1/id", json!("1"), "tugs[1].id: duplicate id \"1\""),
        ("worked-example", "/tugs/0/base", json!("North"), "tugs[0].base: unknown base \"North\""),
        ("worked-example", "/tugs/0/power_hp", json!(350.5), "tugs[0].power_hp: 350.5 is not a whole number"),
        ("worked-example", "/distances_km/end_to_start/2", json!([1, 2]), "distances_km.end_to_start[2]: wrong shape"),
        (
            "worked-example",
            "/distances_km/base_to_end/1/3",
            json!(-1),
            "distances_km.base_to_end[1][3]: -1.0 is negative",
        ),
        ("worked-example", "/tasks/2/service_min", json!([9, 8, 7, 6]), "tasks[2].service_min: unordered trapezoid"),
        ("worked-example", "/tasks/2/service_min", json!(0), "tasks[2].service_min: must be above zero"),
        ("worked-example", "/tasks/2/service_min", json!([1, 2, 3]), "tasks[2].service_min: invalid length 3"),
        ("worked-example", "/speed_kmh", json!(0), "speed_kmh: must be above zero"),
        ("worked-example", "/format", json!("tugplan-instance/2"), "format: found \"tugplan-instance/2\""),
        (
            "worked-example",
            "/tasks",
            json!(vec![json!({"id": "J", "earliest_min": 1, "service_min": 1}); 2001]),
            "tasks: 2001 tasks are more than the limit",
        ),
        (
            "harbour",
            "/tasks/0/to",
            json!("Container Key"),
            "tasks[0].to: unknown place \"Container Key\"; did you mean \"Container Quay\"?",
        ),
        ("harbour", "/places/1/lat", json!(113), "places[1].lat: 113.0 is outside the range"),
        ("harbour", "/places/1", json!({"id": "Anchorage"}), "place_distances: no distance from"),
        ("harbour", "/place_distances/0/to", json!("Coal Peer"), "place_distances[0].to: unknown place"),
        (
            "harbour",
            "/tasks/0",
            json!({"id": "J", "windw_min": 5}),
            "tasks[0].windw_min: unknown field \"windw_min\"; did you mean \"window_min\"?",
        ),
    ] {
        let mut day: Value = serde_json::from_str(&project_text(&format!("instances/{file}.json"))).unwrap();
        *day.pointer_mut(pointer).unwrap() = value;
        let error = Instance::from_json(day.to_string()).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
    for spelling in ["NaN", "1e999", "Infinity"] {
        let error = Instance::from_json(project_text("instances/harbour.json").replace("420", spelling))
            .unwrap_err()
            .to_string();
        assert!(error.starts_with("tasks[0].earliest_min: not a finite number"), "{error}");
    }
}

#[test]
fn marks_utf16_and_crlf_change_nothing() {
    let text = project_text("instances/harbour.json").replace("Avocet", "拖轮 é").replace('\n', "\r\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
    ] {
        assert_eq!(Instance::from_json(bytes).unwrap().spec(), Instance::from_json(&text).unwrap().spec());
    }
}

#[test]
fn places_give_distances_and_defaults_fill_the_rest() {
    let day = load("harbour");
    let (km, shift) = (day.km(), &day.tasks()[1]);
    assert_eq!((km.base_to_start[0][1], km.base_to_end[0][2]), (6.5, 6.5), "the table wins, both ways");
    assert!((km.base_to_start[0][0] - 9.449).abs() < 1e-3 && km.end_to_start[0][3] == 0.0, "{km:?}");
    assert_eq!((shift.need.tugs, shift.window, day.tasks()[0].need.tugs_at_min_power), (1, 30.0, 2));
    assert_eq!((day.tugs()[2].sailing_kg_per_min, day.tugs()[2].working_kg_per_min), (10.83, 2.92));
    assert_eq!(Instance::from_json(day.to_json()).unwrap().spec(), day.spec());
}

#[test]
fn a_day_without_tasks_has_an_empty_plan() {
    for text in
        [r#"{"tugs": [{"id": "T", "power_hp": 3000, "base": "B"}], "tasks": []}"#, r#"{"tugs": [], "tasks": []}"#]
    {
        for (objective, method) in OBJECTIVES.into_iter().flat_map(|objective| {
            [Method::Exact, Method::Lns, Method::Soapg, Method::Tsd].map(|method| (objective, method))
        }) {
            let plan =
                solve(&Instance::from_json(text).unwrap(), &options(objective, |options| options.method = method));
            assert_eq!(
                (plan.scores, plan.status == Status::Optimal),
                (Some(Scores::default()), method == Method::Exact)
            );
        }
    }
}

#[test]
fn the_45_sizes_are_what_the_generator_prints() {
    for size in 1..=45 {
        assert!(
            Recipe::paper_size(size).unwrap().generate().unwrap().to_json()
                == project_text(&format!("instances/sizes/size-{size:02}.json")),
            "size {size}"
        );
    }
}

#[test]
fn generated_days_have_a_plan_at_any_shape() {
    for (seed, (tasks, tugs, bases)) in
        (0..).zip([(1, 1, 1), (1, 5, 2), (7, 1, 1), (9, 2, 3), (30, 3, 2), (4, 20, 6), (14, 8, 6)].repeat(4))
    {
        let mut recipe = Recipe::new(tasks, tugs, bases);
        (recipe.seed, recipe.dynamic_share, recipe.layout) =
            (seed, 0.3, if seed % 2 == 0 { Layout::Planar } else { Layout::Random });
        let day = recipe.generate().unwrap();
        assert!(close(
            day.tasks().iter().filter(|task| task.dynamic).count() as f64,
            (0.3 * tasks as f64).round().max(1.0)
        ));
        assert!(solve(&day, &options(Objective::Fuel, |options| options.gap = 1.0)).status.has_plan(), "{recipe:?}");
    }
}
