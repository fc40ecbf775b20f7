//! Solution files as the real programs write them. Those in `solutions/` are SCIP 10's answers to `models/`.

use crate::support::command::{Scratch, project, project_text};

const FLAGS: &str = "--objective fuel --alpha 0.9 --lambda 0.1";
const OPTIMUM: f64 = 325.5322;

#[track_caller]
fn assert_reads_the_optimum(scratch: &Scratch, formulation: &str) {
    let command = format!("read-solution instances/worked-example.json answer.sol {FLAGS} --formulation {formulation}");
    let plan = scratch.tugplan(&format!("{command} --json")).exits(0).json();
    assert!((plan["value"].as_f64().unwrap() - OPTIMUM).abs() < 1e-3, "{plan}");
}

#[test]
fn scip_from_its_shell_and_from_its_library() {
    let scratch = Scratch::new();
    for file in ["scip-shell.sol", "scip-library.sol"] {
        scratch.write("answer.sol", project_text(&format!("tests/files/solutions/{file}")));
        assert_reads_the_optimum(&scratch, "m3");
    }
}

#[test]
fn cbc_with_or_without_its_rows() {
    let scratch = Scratch::new();
    for ending in ["lp", "mps"] {
        let model = project(&format!("models/worked-example-compact.{ending}"));
        for printing in ["normal", "rows", "all"] {
            let solve = format!("cbc '{}' solve printingOptions {printing} solution answer.sol", model.display());
            scratch.shell(&solve).exits(0);
            assert_reads_the_optimum(&scratch, "compact");
        }
    }
}

#[test]
fn another_format_is_called_unknown() {
    let scratch = Scratch::new();
    let model = project("models/worked-example-compact.lp");
    scratch.shell(&format!("glpsol --lp '{0}' -o report.txt -w raw.txt; cp '{0}' model.lp", model.display())).exits(0);
    for file in ["report.txt", "raw.txt", "model.lp", "instances/harbour.json"] {
        scratch.tugplan(&format!("read-solution instances/worked-example.json {file} {FLAGS}")).refuses(&[
            file,
            "format is unknown",
            "SCIP",
        ]);
    }
}
