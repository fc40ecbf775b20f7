//! A port's allocation standard: the tugs that a vessel needs, by its length, draught, water area and operation.

use std::ops::Range;

use tugplan_core::text;

use crate::sheet::numbers::Quantity;
use crate::sheet::{Conventions, Layout, Log, Record, Sheet, Source, loose};

/// Guangzhou's allocation standard as CSV, from the paper's Tables 14 and 15; a start for another port's.
pub const GUANGZHOU_STANDARD: &str = include_str!("../../data/guangzhou-standard.csv");

/// The area whose rules hold where a job names none, or where its area has none for the operation.
const USUAL: &str = "usual";

const STANDARD: Layout = Layout {
    tabs: &["standard"],
    fields: &[
        &["area"],
        &["operation"],
        &["length_from_m"],
        &["length_below_m"],
        &["draught_from_m"],
        &["draught_below_m"],
        &["tugs"],
        &["min_power_hp"],
        &["min_power_kw"],
        &["tugs_at_min_power"],
    ],
};

struct Rule {
    areas: Vec<String>,
    /// Empty for any.
    operations: Vec<String>,
    length: Range<f64>,
    draught: Range<f64>,
    /// Tugs, least power, and tugs at that power.
    need: [u32; 3],
}

pub(super) struct Standard(Vec<Rule>);

fn names(list: &[String], name: &str) -> bool {
    list.iter().any(|known| loose(known) == loose(name))
}

impl Standard {
    pub fn read(source: Option<&Source>, conventions: &Conventions, log: &Log) -> Option<Self> {
        let built_in = Source { name: "the built-in standard".to_owned(), bytes: GUANGZHOU_STANDARD.into() };
        // The mappings and defaults are meant for the jobs, whose fields have the same names.
        let conventions = Conventions { headers: Vec::new(), defaults: Vec::new(), ..conventions.clone() };
        let sheet = Sheet::open(source.unwrap_or(&built_in), STANDARD, &conventions, log)?;
        sheet.warn_of_unused_columns();
        sheet.requires(&[&["tugs"]]).then(|| Self(sheet.records().filter_map(|record| rule(&record)).collect()))
    }

    /// The need of a job's vessel. A draught or an operation must be given only where it makes a difference.
    pub fn need(&self, job: &Record) -> Option<[u32; 3]> {
        let (length, draught) = (
            job.number("length_m", Quantity::Metres, 0.0..=1000.0)?,
            job.number("draught_m", Quantity::Metres, 0.0..=100.0),
        );
        let known = |field: &str, of_rule: fn(&Rule) -> &Vec<String>| {
            let all = || self.0.iter().flat_map(of_rule).map(String::as_str);
            match job.text(field) {
                Some(name) if all().next().is_some() && !self.0.iter().any(|rule| names(of_rule(rule), name)) => {
                    job.fault(field, text::unknown(field, name, all()))
                }
                name => Some(name),
            }
        };
        let (area, operation) = (known("area", |rule| &rule.areas), known("operation", |rule| &rule.operations));
        let (area, operation) = (area?.unwrap_or(USUAL), operation?);
        let rules_of = |area: &str| {
            let is_for_operation = |rule: &Rule| {
                rule.operations.is_empty() || operation.is_none_or(|operation| names(&rule.operations, operation))
            };
            self.0.iter().filter(|rule| names(&rule.areas, area) && is_for_operation(rule)).collect::<Vec<_>>()
        };
        let mut rules = Some(rules_of(area)).filter(|rules| !rules.is_empty()).unwrap_or_else(|| rules_of(USUAL));
        rules.retain(|rule| {
            rule.length.contains(&length) && draught.is_none_or(|draught| rule.draught.contains(&draught))
        });
        let Some(first) = rules.first() else {
            return job.fault(
                "length_m",
                format!(
                    "the standard has no rule for {length} m, area {area}, operation {}",
                    operation.unwrap_or("not given")
                ),
            );
        };
        match rules.iter().find(|rule| rule.need != first.need) {
            None => Some(first.need),
            Some(other) if draught.is_none() && other.draught != first.draught => {
                job.fault("draught_m", format!("at {length} m the standard needs the draught"))
            }
            Some(_) if operation.is_none() => {
                job.fault("operation", format!("at {length} m in {area} the standard needs the operation"))
            }
            Some(_) => job.fault("length_m", format!("the standard has rules that disagree at {length} m")),
        }
    }
}

fn rule(record: &Record) -> Option<Rule> {
    record.check_width();
    let list = |field| record.text(field).map(|names| names.split('|').map(|name| name.trim().to_owned()).collect());
    let metres = |field, default| record.number(field, Quantity::Metres, 0.0..=1000.0).unwrap_or(default);
    let tugs = record.count(record.required("tugs")?, 0.0..=1000.0)?;
    let power = record.power(["min_power_hp", "min_power_kw"], 0.0).unwrap_or(0);
    Some(Rule {
        areas: list("area").unwrap_or_else(|| vec![USUAL.to_owned()]),
        operations: list("operation").unwrap_or_default(),
        length: metres("length_from_m", 0.0)..metres("length_below_m", f64::INFINITY),
        draught: metres("draught_from_m", 0.0)..metres("draught_below_m", f64::INFINITY),
        need: [
            tugs,
            power,
            record.count("tugs_at_min_power", 0.0..=1000.0).unwrap_or(if power == 0 { 0 } else { tugs }),
        ],
    })
}
