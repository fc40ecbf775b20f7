//! The tugs.

use jiff::civil::Date;
use tugplan_core::instance::{InstanceSpec, TugSpec};

use super::places::Gazetteer;
use super::{Ids, minutes_from};
use crate::sheet::numbers::Quantity;
use crate::sheet::{Layout, Record, Sheet};

pub(super) const FLEET: Layout = Layout {
    tabs: &["fleet", "tugs"],
    fields: &[
        &["tug", "tugboat", "name", "id"],
        &["power_hp", "hp", "horsepower", "bhp", "power"],
        &["power_kw", "kw"],
        &["base", "home_base", "home"],
        &["sailing_kg_per_min"],
        &["working_kg_per_min"],
        &["available_from", "shift_start"],
        &["available_until", "available_to", "shift_end"],
    ],
};

pub(super) fn read(sheet: &Sheet, gazetteer: &Gazetteer, midnight: Option<Date>, spec: &mut InstanceSpec) {
    sheet.warn_of_unused_columns();
    if !sheet.requires(&[&["tug"], &["power_hp", "power_kw"]]) {
        return;
    }
    match (sheet.has("base"), spec.bases.len()) {
        (false, 0) => return sheet.fault("no column base, and no place is marked as one; name the bases with --bases"),
        (false, 2..) => sheet.warn(format!("no column base, so the tugs start from {} in turn", spec.bases.join(", "))),
        _ => {}
    }
    if sheet.rows.is_empty() {
        sheet.fault("there is no tug below the header");
    }
    let mut ids = Ids::default();
    for (index, record) in sheet.records().enumerate() {
        record.check_width();
        let id = record.required("tug").and_then(|field| ids.claim(&record, field, record.text(field)?));
        let power_field =
            if sheet.has("power_hp") && record.raw("power_kw").is_none() { "power_hp" } else { "power_kw" };
        let power = record.required(power_field).and_then(|_| record.power(["power_hp", "power_kw"], 1.0));
        let base = if sheet.has("base") {
            record.required("base").and_then(|field| gazetteer.find(&record, field))
        } else {
            Some(spec.bases[index % spec.bases.len()].clone())
        };
        let rates =
            ["sailing_kg_per_min", "working_kg_per_min"].map(|field| record.number(field, Quantity::Plain, 0.0..=1e4));
        let hours = hours(&record, midnight);
        let (Some(id), Some(power), Some(base)) = (id, power, base) else { continue };
        if !spec.bases.contains(&base) {
            spec.bases.push(base.clone());
        }
        let mut tug = TugSpec::new(id, power, base);
        [tug.sailing_kg_per_min, tug.working_kg_per_min] = rates;
        [tug.available_from_min, tug.available_until_min] = hours;
        spec.tugs.push(tug);
    }
}

/// A shift such as 18:00 to 06:00 ends on the next day. Hours before minute 0 count from it.
fn hours(record: &Record, midnight: Option<Date>) -> [Option<f64>; 2] {
    let [from, until] = ["available_from", "available_until"].map(|field| {
        let moment = record.moment(field)?;
        match (moment.date, moment.minutes) {
            (Some(_), _) if midnight.is_none() => record.fault(field, "it has a date, but the jobs have none"),
            (_, None) => record.fault(field, "it has no time of day"),
            (date, Some(minutes)) => Some((minutes_from(midnight, date, minutes), date.is_some())),
        }
    });
    let until = until.and_then(|(until, is_dated)| match from {
        Some((from, _)) if until < from && is_dated => record.fault("available_until", "it is before available_from"),
        Some((from, _)) if until <= from && !is_dated => {
            Some(until + 1440.0 * (((from - until) / 1440.0).floor() + 1.0))
        }
        _ => Some(until),
    });
    [from.map(|(from, _)| from), until].map(|minute| minute.map(|minute| minute.max(0.0)))
}
