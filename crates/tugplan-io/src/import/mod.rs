//! An instance from the spreadsheets of jobs, fleet and places.

mod fleet;
mod jobs;
mod places;
mod settings;
mod standard;

use std::collections::HashMap;

use jiff::civil::Date;
pub use settings::{DecimalMark, Mapping, Settings, Sources};
pub use standard::GUANGZHOU_STANDARD;
use tugplan_core::instance::InstanceSpec;
use tugplan_core::{Instance, text};

use self::places::Gazetteer;
use self::standard::Standard;
use crate::sheet::{Conventions, Findings, Layout, Log, Record, Remark, Sheet, Source, folded};

/// A day that was read.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Imported {
    /// The day.
    pub instance: Instance,
    /// The warnings and the unknown names; there is no fault.
    pub findings: Findings,
}

const LAYOUTS: [Layout; 4] = [jobs::JOBS, fleet::FLEET, places::PLACES, places::DISTANCES];

/// Makes an instance of spreadsheets, or lists every fault that they have.
pub fn import(sources: &Sources, settings: &Settings) -> Result<Imported, Box<Findings>> {
    let log = Log::default();
    let instance = read(sources, settings, &log).filter(|_| log.fault_count() == 0);
    let instance = instance.and_then(|spec| {
        Instance::new(spec).map_err(|error| log.fault(Remark::on_file("the sheets together", error.to_string()))).ok()
    });
    log.finish(instance).map(|(instance, findings)| Imported { instance, findings })
}

fn read(sources: &Sources, settings: &Settings, log: &Log) -> Option<InstanceSpec> {
    let conventions = &settings.mapping.conventions();
    let open = |source: &Source, layout| Sheet::open(source, layout, conventions, log);
    let book = sources
        .workbook
        .as_ref()
        .or(sources.jobs.as_ref().filter(|jobs| jobs.is_workbook() && sources.fleet.is_none()));
    if let Some(book) = book.filter(|book| !book.is_workbook()) {
        log.fault(Remark::on_file(&book.name, "not a workbook; give CSV files with --jobs, --fleet and --places"));
        return None;
    }
    let distances = sources.distances.as_ref().or(book.filter(|book| places::DISTANCES.is_in(book)));
    let places = sources.places.last().or(book.filter(|book| distances.is_none() || places::PLACES.is_in(book)));
    let (Some(jobs), Some(fleet), Some(_)) =
        (sources.jobs.as_ref().or(book), sources.fleet.as_ref().or(book), places.or(distances))
    else {
        log.fault(Remark::on_file(
            "the sheets",
            "give --jobs, --fleet, and --places or --distances; or one workbook with those sheets",
        ));
        return None;
    };
    let (jobs, fleet) = (open(jobs, jobs::JOBS), open(fleet, fleet::FLEET));
    let places = places.map(|source| open(source, places::PLACES));
    let distances = distances.map(|source| open(source, places::DISTANCES));
    let standard = Standard::read(sources.standard.as_ref(), conventions, log);
    // Without one of the sheets, the faults that the others seem to have would only mislead.
    let (jobs, fleet, places, distances) = (
        jobs?,
        fleet?,
        places.map_or(Some(None), |sheet| sheet.map(Some))?,
        distances.map_or(Some(None), |sheet| sheet.map(Some))?,
    );
    check_flags(conventions, [Some(&jobs), Some(&fleet), places.as_ref(), distances.as_ref()], log);
    let mut spec = InstanceSpec::default();
    (spec.name, spec.speed_kmh) = (settings.name.clone(), settings.mapping.speed().unwrap_or(spec.speed_kmh));
    let gazetteer = Gazetteer::read(places.as_ref(), distances.as_ref(), &settings.mapping.bases, &mut spec, log)?;
    let (starts, midnight) = jobs::starts(&jobs, settings, log).unzip();
    fleet::read(&fleet, &gazetteer, midnight.flatten(), &mut spec);
    jobs::Reader { sheet: &jobs, gazetteer: &gazetteer, standard: &standard?, settings, log }
        .read(starts?, midnight?, &mut spec);
    spec.date = midnight?.map(|date| date.to_string());
    Some(spec)
}

/// A mapping or a default that applies to nothing is a slip.
fn check_flags(conventions: &Conventions, sheets: [Option<&Sheet>; 4], log: &Log) {
    let fields = || LAYOUTS.iter().flat_map(|layout| layout.fields).map(|field| field[0]);
    for (flag, pairs) in [("--column", &conventions.headers), ("--default", &conventions.defaults)] {
        for (field, value) in pairs {
            let has_header = |sheet: &&Sheet| {
                sheet.has_column(field)
                    && sheet.header.iter().any(|cell| crate::sheet::loose(&cell.text) == crate::sheet::loose(value))
            };
            if !fields().any(|known| known == field) {
                log.fault(Remark::on_file(flag, text::unknown("field", field, fields())));
            } else if flag == "--column" && !sheets.iter().flatten().any(has_header) {
                log.fault(Remark::on_file(
                    flag,
                    format!("no sheet that has the field {field} has a column headed {value:?}"),
                ));
            }
        }
    }
}

/// The ids that a sheet has used, each with its row.
#[derive(Default)]
struct Ids(HashMap<String, usize>);

impl Ids {
    fn claim(&mut self, record: &Record, field: &str, id: &str) -> Option<String> {
        match self.0.get(&folded(id)) {
            Some(first) => record.fault(field, format!("{id:?} is already the name of row {first}")),
            None => {
                self.0.insert(folded(id), record.row);
                Some(id.to_owned())
            }
        }
    }
}

/// The minutes from one midnight to a time on a date.
fn minutes_from(midnight: Option<Date>, date: Option<Date>, minutes: f64) -> f64 {
    minutes + midnight.zip(date).map_or(0.0, |(midnight, date)| date.duration_since(midnight).as_secs_f64() / 60.0)
}
