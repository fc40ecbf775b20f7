//! `compare`.

use crate::support::command::Scratch;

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
