//! Spreadsheets as people save them.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use tugplan::{Instance, InstanceSpec};

use crate::support::command::{Ran, Scratch, project_text};
use crate::support::days::{OBJECTIVES, options, solve};

pub fn sheet(name: &str) -> String {
    project_text(&format!("instances/sheets/{name}.csv"))
}

/// Imports the sample day with some of its files replaced.
fn import(replaced: &[(&str, &[u8])], flags: &str) -> Ran {
    let scratch = Scratch::new();
    ["jobs", "fleet", "places"].into_iter().for_each(|name| scratch.write(&format!("{name}.csv"), sheet(name)));
    replaced.iter().for_each(|(name, bytes)| scratch.write(name, bytes));
    scratch.tugplan(&format!("import --jobs jobs.csv --fleet fleet.csv --places places.csv {flags}"))
}

#[track_caller]
fn spec(ran: Ran) -> InstanceSpec {
    Instance::from_json(ran.exits(0).out).unwrap().spec().clone()
}

#[track_caller]
fn with_jobs(jobs: impl AsRef<[u8]>, flags: &str) -> InstanceSpec {
    spec(import(&[("jobs.csv", jobs.as_ref())], flags))
}

#[test]
fn the_sample_day_has_its_known_optima() {
    let day = Instance::new(spec(import(&[], ""))).unwrap();
    for (objective, optimum) in OBJECTIVES.into_iter().zip([5759.46, 3737.5, 1530.0]) {
        assert!((solve(&day, &options(objective, |_| {})).value.unwrap() - optimum).abs() < 0.005, "{objective}");
    }
}

#[test]
fn the_ways_of_saving_a_file_give_the_same_day() {
    let jobs = sheet("jobs");
    let (header, rows) = jobs.split_once('\n').unwrap();
    for saved in [
        format!("\u{feff}{}", jobs.replace('\n', "\r\n")).into_bytes(),
        jobs.replace('\n', "\r").into_bytes(),
        format!("\u{feff}{}", jobs.replace(',', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("sep=;\n{}", jobs.replace(',', ";").replace('.', ",")).into_bytes(),
        format!("Tug jobs, March\n\n{}\n\n{rows},,,\n", header.to_uppercase().replace('_', " ")).into_bytes(),
        jobs.replace(',', " , ").replace("Berth", "BERTH ").replace("yes", "Yes").into_bytes(),
        jobs.replace("2026-03-14", "14/03/2026").replace("2026-03-15", "15/03/2026").into_bytes(),
        jobs.replace("2026-03-14 ", "14 Mar 2026 ").replace("2026-03-15 00:40", "3/15/2026 12:40 AM").into_bytes(),
        jobs.replace(",4000,", ",\"4,000 HP\",").replace(",no,55", ",no,0:55").into_bytes(),
    ] {
        assert_eq!(with_jobs(&saved, ""), with_jobs(&jobs, ""), "{}", String::from_utf8_lossy(&saved));
    }
}

#[test]
fn legacy_code_pages_keep_their_names() {
    for (name, encoding, flags) in [
        ("Côte d'Azur in", encoding_rs::WINDOWS_1252, ""),
        ("Señor", encoding_rs::WINDOWS_1252, ""),
        ("中远海运进港", encoding_rs::GBK, ""),
        ("南沙", encoding_rs::GBK, ""),
        ("Аврора", encoding_rs::WINDOWS_1251, "--encoding cp1251"),
    ] {
        assert_eq!(with_jobs(encoding.encode(&sheet("jobs").replace("Aurora in", name)).0, flags).tasks[0].id, name);
    }
}

/// The sample day with real number and date cells, under a title.
pub fn workbook() -> Vec<u8> {
    let mut book = Workbook::new();
    for name in ["places", "jobs", "fleet"] {
        let tab = book.add_worksheet().set_name(name.to_uppercase()).unwrap();
        tab.write(0, 1, "Harbour office").unwrap();
        for (row, line) in (2..).zip(sheet(name).lines()) {
            for (column, cell) in (1..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) => tab.write(row, column, number),
                    _ if cell.starts_with("2026") => tab.write_with_format(
                        row,
                        column,
                        ExcelDateTime::parse_from_str(cell).unwrap(),
                        &Format::new().set_num_format("dd/mm/yy hh:mm"),
                    ),
                    _ => tab.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn one_workbook_gives_the_same_day() {
    let scratch = Scratch::new();
    scratch.write("day.xlsx", workbook());
    assert_eq!(spec(scratch.tugplan("import day.xlsx")), spec(import(&[], "")));
    assert_eq!(
        spec(scratch.tugplan("import --jobs day.xlsx --fleet day.xlsx --places instances/sheets/places.csv")),
        spec(import(&[], ""))
    );
}

#[test]
fn every_wrong_row_is_listed_at_once() {
    let jobs = sheet("jobs")
        .replace("Oil Jetty", "Oil Jety")
        .replace(",no,25", ",maybe,25")
        .replace("17:15", "17:75")
        .replace(",no,47.5", ",no,47,5")
        .replace("\nDorado in,2026-03-14 10:45", "\n\nAurora in,2026-03-14 05:30");
    let faults = [
        "5 faults",
        "jobs.csv, row 3: it has more cells",
        "row 4, column dynamic",
        "row 6, column job: row 2 already has",
        "row 8, column from",
        "did you mean \"Oil Jetty\"",
        "row 9, column start",
    ];
    import(&[("jobs.csv", jobs.as_bytes())], "").refuses(&faults);
    let lenient = import(&[("jobs.csv", jobs.as_bytes())], "--skip-bad-rows");
    assert_eq!(lenient.err.matches("the row is left out").count(), 5);
    assert_eq!(spec(lenient).tasks.len(), 4);
    import(&[("jobs.csv", sheet("jobs").replace(",no,25", ",no,\"25").as_bytes())], "")
        .refuses(&["row 4", "unclosed quote"]);
}

#[test]
fn a_doubtful_date_needs_a_flag() {
    let jobs = sheet("jobs").replace("2026-03-14", "03/04/2026").replace("2026-03-15", "04/04/2026");
    import(&[("jobs.csv", jobs.as_bytes())], "").refuses(&[
        "row 2, column start",
        "2026-04-03 or 2026-03-04",
        "--date-order",
    ]);
    assert_eq!(with_jobs(&jobs, "--date-order dmy").tasks, with_jobs(sheet("jobs"), "").tasks);
}

#[test]
fn a_log_with_its_own_headers_and_units_imports_by_flags() {
    let log = "begin,finish,from,to,sent\n2026-03-13 23:00,2026-03-13 23:30,Nowhere,Berth 1,A\n2026-03-14 05:30,2026-03-14 06:10,Berth 1,Berth 2,A B\n";
    let fleet = "Name,Power (kW),Shift start,Shift end\nA,3000,18:00,06:00\nB,2000,,\n";
    let flags = "--day 2026-03-14 --column start=begin --column end=finish --column served_by=sent --default window_min=15 --speed-knots 10";
    let day = spec(import(&[("jobs.csv", log.as_bytes()), ("fleet.csv", fleet.as_bytes())], flags));
    let [job] = &day.tasks[..] else { panic!("{day:?}") };
    assert_eq!(
        (job.earliest_min, job.window_min, job.service_min, job.tugs, job.min_power_hp),
        (330.0, 15.0, 40.0.into(), 2, 2682)
    );
    assert_eq!(
        (day.tugs[0].power_hp, day.tugs[0].available_from_min, day.tugs[0].available_until_min),
        (4023, Some(1080.0), Some(1800.0))
    );
    assert_eq!((day.tugs[1].base.as_deref(), day.speed_kmh), (Some("South Base"), 18.52));
    import(&[], "--column strat=start").refuses(&["did you mean \"start\""]);
    import(&[], "--day 2026-01-01").refuses(&["no job starts on 2026-01-01"]);
}

#[test]
fn a_distance_table_wins_as_a_list_or_a_matrix() {
    for table in ["from,to,nm\nnorth base,Pilot Station,25\n", ",Pilot Station,Berth 1\nNorth Base,46.3,\n"] {
        let day = Instance::new(spec(import(&[("km.csv", table.as_bytes())], "--distances km.csv"))).unwrap();
        assert!((day.km().base_to_start[0][0] - 46.3).abs() < 1e-9 && (day.km().base_to_end[0][4] - 46.3).abs() < 1e-9);
    }
}

#[test]
fn the_allocation_standard_follows_tables_14_and_15() {
    let jobs = |vessels: &[&str]| {
        format!(
            "length_m,draught_m,area,operation,start,from,service_min\n{}",
            vessels.iter().map(|vessel| format!("{vessel},06:00,Berth 1,30\n")).collect::<String>()
        )
    };
    let cases = [
        ("119.9,,,", (1, 0, 0)),
        ("120,,,berthing", (2, 3000, 1)),
        ("250,10.9,usual,", (2, 4000, 2)),
        ("250,11,,unberthing", (3, 4000, 2)),
        ("390,,,", (3, 5000, 2)),
        ("90,,xiaohu,", (2, 1600, 2)),
        ("200,,Hongye,Berthing", (2, 3000, 2)),
        ("200,,Hongye,unberthing", (3, 3000, 2)),
        ("150,,Humen Bridge to Dahaozhou,top flow", (1, 0, 0)),
    ];
    let needs = |day: InstanceSpec| {
        day.tasks.iter().map(|task| (task.tugs, task.min_power_hp, task.tugs_at_min_power.unwrap())).collect::<Vec<_>>()
    };
    assert_eq!(needs(with_jobs(jobs(&cases.map(|case| case.0)), "")), cases.map(|case| case.1));
    import(&[("jobs.csv", jobs(&["250,,,", "200,,Hongye,", "200,,Hongy,"]).as_bytes())], "").refuses(&[
        "row 2, column draught_m",
        "row 3, column operation",
        "did you mean \"Hongye\"",
    ]);
    assert!(
        import(&[("jobs.csv", jobs(&["60,,,"]).as_bytes())], "")
            .exits(0)
            .err
            .contains("row 2, column length_m: the standard gives this vessel no tug")
    );
    let own = [("jobs.csv", jobs(&["60,,,"])), ("own.csv", "length_from_m,tugs,min_power_hp\n50,4,2000\n".to_owned())];
    assert_eq!(
        needs(spec(import(&own.each_ref().map(|(name, text)| (*name, text.as_bytes())), "--standard own.csv"))),
        [(4, 2000, 4)]
    );
}
