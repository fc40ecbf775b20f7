//! Damaged files give an error or a result, never a panic or a hang.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use tugplan::studies::compare::{Comparison, Run};
use tugplan::studies::journal::Journal;
use tugplan::{Export, Formulation, Instance, Objective, Plan};
use tugplan_io::import::{GUANGZHOU_STANDARD, Settings, Sources, import};
use tugplan_io::schedule::Schedule;
use tugplan_io::sheet::Source;

use crate::files::sheets::{sheet, workbook};
use crate::support::command::{Scratch, project, project_text};
use crate::support::days::{load, options, solve};

const SPLINTERS: [&str; 24] = [
    "", "0", "-", "9", "999999", "1e308", "e-320", "NaN", "null", "\"", ",", ";", ":", "/", ".", "\n", "[", "}", "<",
    "\0", "é", "港", "\u{feff}", "+1",
];

/// Reads many damaged copies. Some must be refused and some accepted, or the damage tests too little.
fn survives(original: impl AsRef<[u8]>, cases: u32, is_accepted: impl Fn(&[u8]) -> bool) {
    let splinter = prop_oneof![4 => proptest::sample::select(&SPLINTERS[..]).prop_map(|text| text.as_bytes().to_vec()), 1 => any::<[u8; 1]>().prop_map(Vec::from)];
    let length = prop_oneof![8 => 0..3_usize, 2 => 0..60_usize, 1 => Just(1_000_000)];
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let accepted = std::cell::Cell::new(0);
    let outcome = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha)).run(
        &proptest::collection::vec((any::<Index>(), length, splinter), 1..4),
        |cuts| {
            let mut bytes = original.as_ref().to_vec();
            for (place, length, splinter) in cuts {
                let from = place.index(bytes.len() + 1);
                bytes.splice(from..(from + length).min(bytes.len()), splinter);
            }
            accepted.set(accepted.get() + u32::from(is_accepted(&bytes)));
            Ok(())
        },
    );
    outcome.unwrap();
    assert!((1..cases).contains(&accepted.get()), "{} of {cases} were accepted", accepted.get());
}

fn instances(cases: u32) {
    for name in ["harbour", "reference/tiny-0"] {
        survives(project_text(&format!("instances/{name}.json")), 3 * cases, |bytes| {
            Instance::from_json(bytes).map(|day| solve(&day, &options(Objective::Fuel, |_| {}))).is_ok()
        });
    }
}

fn plans(cases: u32) {
    let day = load("harbour");
    survives(solve(&day, &options(Objective::Compromise, |_| {})).to_json(), 3 * cases, |bytes| {
        let shown = |plan: Plan| {
            Schedule::new(&day, &plan).map(|schedule| {
                (
                    schedule.to_text(),
                    schedule.page(&[]).to_html(),
                    tugplan::replan(&day, &plan, 500.0, &options(Objective::Fuel, |_| {})),
                )
            })
        };
        Plan::from_json(bytes).and_then(shown).is_ok()
    });
}

fn sheets(cases: u32) {
    let source = |bytes: &[u8]| Source::new("damaged", bytes);
    let originals = [
        sheet("jobs"),
        sheet("fleet"),
        sheet("places"),
        ",Berth 1,Berth 2\nBerth 7,5,6\nOil Jetty,4,\n".into(),
        GUANGZHOU_STANDARD.into(),
    ];
    for (damaged, original) in originals.iter().enumerate() {
        survives(original, cases, |bytes| {
            let [jobs, fleet, places, distances, standard] =
                std::array::from_fn(|index| source(if index == damaged { bytes } else { originals[index].as_bytes() }));
            let mut sources = Sources::default();
            sources.jobs = Some(jobs);
            sources.fleet = Some(fleet);
            sources.places = vec![places];
            sources.distances = Some(distances);
            sources.standard = Some(standard);
            import(&sources, &Settings::default()).is_ok()
        });
    }
    survives(workbook(), cases, |bytes| {
        let mut sources = Sources::default();
        sources.workbook = Some(source(bytes));
        import(&sources, &Settings::default()).is_ok()
    });
}

fn solution_files(cases: u32) {
    let (day, scratch) = (load("harbour"), Scratch::new());
    for formulation in [Formulation::Compact, Formulation::M3] {
        scratch.shell(&format!("tugplan export instances/harbour.json --objective fuel --formulation {formulation} -o day.lp; cbc day.lp solve solution day.sol")).exits(0);
        let (export, of_cbc) = (
            Export::new(&day, &options(Objective::Fuel, |options| options.formulation = formulation)).unwrap(),
            scratch.read("day.sol"),
        );
        let rewritten = |entry: fn(&str, &str) -> String| {
            of_cbc
                .lines()
                .skip(1)
                .map(|line| line.split_whitespace().collect::<Vec<_>>())
                .map(|words| entry(words[1], words[2]))
                .collect::<String>()
        };
        let of_gurobi = rewritten(|name, value| format!("{name} {value}\n"));
        let of_highs =
            format!("Model status\nOptimal\n\n# Primal solution values\nFeasible\n# Columns 9\n{of_gurobi}# Rows 0\n");
        let of_cplex = format!(
            "<CPLEXSolution><variables>{}</variables></CPLEXSolution>",
            rewritten(|name, value| format!("<variable name=\"{name}\" value=\"{value}\"/>\n"))
        );
        let model = export.build().unwrap();
        for file in [&of_cbc, &of_gurobi, &of_highs, &of_cplex] {
            assert!(model.read_solution(file).unwrap().status.has_plan());
            survives(file, cases.max(500), |bytes| model.read_solution(bytes).is_ok());
        }
    }
}

fn results_files(cases: u32) {
    survives(project_text("tests/released/compare-1.jsonl"), cases, |bytes| {
        let mut journal = Journal::<Run>::open(None).unwrap();
        journal
            .merge("damaged", bytes)
            .map(|()| Comparison::new(&journal.entries))
            .map(|runs| (runs.details(), runs.curves().to_svg()))
            .is_ok()
    });
}

fn sheets_as_ports_keep_them(cases: u32) {
    let originals = [
        "vessel,Start (UTC),end,from,to,GT,with_tugs,started,served_by\n-,-\nA,14/2330,0110,Q1,Roads,9000,Tern,23.40,Tern\nB,2026-03-15 05:30+01:00,6:10 am,quay1,Roads,,,,Tern Skua\n",
        "tug,Power (kW),shift_start,shift_end,breaks\nTern,3000,18:00,06:00,30 min in 20:00-22:00\nSkua,2000,2026-03-14 06:00,,12:00-12:30\nTotal,5000\n",
        "place,position,base,aliases\nQuay 1,22°36.6'N 113°36'36\"E,yes,Q1\nRoads,\"22.62, 113.63\",no,\n",
    ];
    let mut settings = Settings::default();
    settings.mapping.time_zone = Some("Europe/Berlin".into());
    settings.day = Some("2026-03-15".into());
    for (damaged, original) in originals.iter().enumerate() {
        survives(original, cases, |bytes| {
            let [jobs, fleet, places] = std::array::from_fn(|index| {
                Source::new("damaged", if index == damaged { bytes } else { originals[index].as_bytes() })
            });
            let mut sources = Sources::default();
            sources.jobs = Some(jobs);
            sources.fleet = Some(fleet);
            sources.places = vec![places];
            import(&sources, &settings).is_ok()
        });
    }
    for book in ["book.ods", "book.xls"] {
        survives(std::fs::read(project("tests/sheets/faults").join(book)).unwrap(), cases, |bytes| {
            let mut sources = Sources::default();
            sources.workbook = Some(Source::new("damaged", bytes));
            import(&sources, &Settings::default()).is_ok()
        });
    }
}

fn plans_that_real_life_has_overruled(cases: u32) {
    let day = Instance::from_json(project_text("tests/released/sailed-instance-1.json")).unwrap();
    survives(project_text("tests/released/sailed-plan-1.json"), cases, |bytes| {
        let Ok(plan) = Plan::from_json(bytes) else { return false };
        _ = tugplan::replan(&day, &plan, 710.0, &options(Objective::Fuel, |_| {}));
        tugplan::report::Report::new(&day, &plan).map(|report| report.to_text()).is_ok()
    });
}

/// A quick test of each reader, and a long one with more damaged copies.
macro_rules! quick_and_long {
    ($($reader:ident),*) => {$(
        mod $reader {
            #[test]
            fn quick() {
                super::$reader(150);
            }

            #[test]
            #[ignore = "long"]
            fn long() {
                super::$reader(1000);
            }
        }
    )*};
}
quick_and_long!(instances, plans, sheets, solution_files, results_files);
quick_and_long!(sheets_as_ports_keep_them, plans_that_real_life_has_overruled);
