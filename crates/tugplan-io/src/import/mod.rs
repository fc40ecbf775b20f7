//! An instance from the spreadsheets of jobs, fleet and places.

mod calendar;
mod distances;
mod eve;
mod fleet;
mod hours;
mod ids;
mod jobs;
mod names;
mod needs;
mod places;
mod settings;
mod sheets;
mod span;
mod standard;
mod starts;

use std::collections::HashMap;

pub use calendar::minute_of;
pub use settings::{DecimalMark, Mapping, Settings, Sources};
pub use standard::GUANGZHOU_STANDARD;
use tugplan_core::instance::{Clock, InstanceSpec};
use tugplan_core::{InputError, Instance, Plan};

use self::hours::Hours;
use self::jobs::Job;
use self::names::Names;
use self::needs::Needs;
use self::sheets::Sheets;
use self::span::Span;
use self::starts::Starts;
use crate::recorded;
use crate::sheet::{Findings, Log, Record, Remark, folded};

const PLAUSIBLE_KMH: std::ops::RangeInclusive<f64> = 2.0..=60.0;

/// A day that was read.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Imported {
    /// The day.
    pub instance: Instance,
    /// What the port did, if the jobs say in `served_by` which tugs were sent. It may break rules.
    pub recorded: Option<Plan>,
    /// The warnings and the unknown names; there is no fault.
    pub findings: Findings,
}

/// Makes an instance of spreadsheets, or lists every fault that they have.
pub fn import(sources: &Sources, settings: &Settings) -> Result<Imported, Box<Findings>> {
    let log = Log::default();
    let day =
        Sheets::open(sources, &settings.mapping.conventions(), &log).and_then(|sheets| read(&sheets, settings, &log));
    log.finish(day).map(|((instance, recorded), findings)| Imported { instance, recorded, findings })
}

fn read(sheets: &Sheets, settings: &Settings, log: &Log) -> Option<(Instance, Option<Plan>)> {
    let mut spec = InstanceSpec::default();
    spec.name.clone_from(&settings.name);
    spec.speed_kmh = speed(&settings.mapping, log).unwrap_or(spec.speed_kmh);
    let mut places = read_places(sheets, &settings.mapping, &mut spec, log)?;
    let (mut tugs, tug_rows) = fleet::read(&sheets.fleet, &places, &mut spec);
    for (alias, name) in &settings.mapping.aliases {
        // One mapping serves every day, so a name that today's sheets lack is only worth a warning.
        let outcomes = [places.add_alias(alias, name), tugs.add_alias(alias, name)];
        if let [Err(as_place), Err(as_tug)] = outcomes {
            log.warn(Remark::on_file("--alias", if tugs.get(name).is_some() { as_tug } else { as_place }));
        }
    }

    sheets.jobs.warn_of_unused_columns();
    sheets.jobs.requires(&[&["start"], &["from"], &["service_min", "end"]]).then_some(())?;
    let span = Span::new(settings, log)?;
    let Starts { rows, mut calendar, zone_name } = starts::read(&sheets.jobs, settings, span.date(), log)?;
    let as_read = calendar.clone();
    let chosen = span.choose(&sheets.jobs, rows, &mut calendar, |row| jobs::may_last(row, &as_read, log))?;
    spec.date = calendar.is_dated.then(|| calendar.date.to_string());
    spec.time_zone = zone_name.filter(|_| calendar.is_dated);

    let has_other_companies = settings.mapping.other_companies;
    let needs = Needs { standard: &sheets.standard, fleet: &spec.tugs, tugs: &tugs, has_other_companies };
    needs.warn_if_unstated(&sheets.jobs);
    let reader =
        jobs::Reader { calendar: &calendar, places: &places, needs, skips_bad_rows: settings.skip_bad_rows, log };
    let mut jobs: Vec<Job> = chosen.rows.iter().filter_map(|row| reader.job(row)).collect();
    let [unknown_places, unknown_tugs] = [&places, &tugs].map(|names| names.tell_unknown(settings.skip_bad_rows, log));
    log.edit(|findings| {
        findings.unknown_places = unknown_places;
        findings.unknown_tugs = unknown_tugs;
    });
    let eve: Vec<Job> = chosen.eve.iter().filter_map(|row| reader.earlier_job(row)).collect();
    let clock = together(Clock::new(spec.date.as_deref(), spec.time_zone.as_deref()), log)?;
    ids::assign(&mut jobs, &clock, settings.skip_bad_rows, log);
    spec.tasks = jobs.iter().map(|job| job.task.clone()).collect();

    let hours = Hours { calendar: &calendar, first_day: chosen.first_day, tasks: &spec.tasks };
    for (tug, record) in spec.tugs.iter_mut().zip(&tug_rows) {
        hours.fill(record, tug);
    }
    if log.fault_count() > 0 {
        return None;
    }
    let mut day = together(Instance::new(spec), log)?;
    if !eve.is_empty() {
        day = together(Instance::new(eve::keep_tugs_busy(&day, &eve)), log)?;
    }
    let crews: Vec<&[String]> = jobs.iter().map(|job| job.served_by.as_slice()).collect();
    let recorded = sheets.jobs.has("served_by").then(|| recorded::plan(&day, &crews));
    Some((day, recorded))
}

/// Logs what is wrong with the sheets as a whole, though with no one cell.
fn together<T>(outcome: Result<T, InputError>, log: &Log) -> Option<T> {
    outcome.map_err(|error| log.fault(Remark::on_file("the sheets together", error.to_string()))).ok()
}

fn speed(mapping: &Mapping, log: &Log) -> Option<f64> {
    if mapping.speed_kmh.is_some() && mapping.speed_knots.is_some() {
        log.fault(Remark::on_file("the mapping", "give speed_kmh or speed_knots, not both"));
    }
    let speed = mapping.speed()?;
    if !PLAUSIBLE_KMH.contains(&speed) {
        log.warn(Remark::on_file("the speed", format!("{speed:.1} km/h is implausible for a tug")));
    }
    Some(speed)
}

fn read_places(sheets: &Sheets, mapping: &Mapping, spec: &mut InstanceSpec, log: &Log) -> Option<Names> {
    let mut places = places::read(&sheets.places, sheets.distances.is_none(), spec)?;
    let add_aliases = |places: &mut Names| {
        for (alias, name) in &mapping.aliases {
            // Those that name no place are told once the fleet is known.
            _ = places.add_alias(alias, name);
        }
    };
    add_aliases(&mut places);
    if let Some(sheet) = &sheets.distances {
        let reader = distances::Reader { places: &mut places, names_places: sheets.places.is_empty() };
        spec.place_distances = reader.read(sheet)?;
        add_aliases(&mut places);
    }
    for name in &mapping.bases {
        match places.get(name).map(str::to_owned) {
            Some(base) if spec.bases.contains(&base) => {}
            Some(base) => spec.bases.push(base),
            None => log.fault(Remark::on_file("--bases", places.why_unknown(name))),
        }
    }
    Some(places)
}

/// The ids that a sheet has used, each with its row.
#[derive(Default)]
struct Ids(HashMap<String, usize>);

impl Ids {
    fn claim<'a>(&mut self, record: &Record, field: &str, id: &'a str) -> Option<&'a str> {
        match self.0.get(&folded(id)) {
            Some(first) => record.fault(field, format!("{id:?} is already the name of row {first}")),
            None => {
                self.0.insert(folded(id), record.row);
                Some(id)
            }
        }
    }
}
