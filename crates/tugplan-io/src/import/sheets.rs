//! Finds each of an import's sheets among its files.

use tugplan_core::text;

use super::Sources;
use super::distances::DISTANCES;
use super::fleet::FLEET;
use super::jobs::JOBS;
use super::places::PLACES;
use super::standard::Standard;
use crate::sheet::{Conventions, Log, Remark, Sheet, Source, loose};

pub(super) struct Sheets<'a> {
    pub jobs: Sheet<'a>,
    pub fleet: Sheet<'a>,
    pub places: Vec<Sheet<'a>>,
    pub distances: Option<Sheet<'a>>,
    pub standard: Standard,
}

impl<'a> Sheets<'a> {
    /// `None` if one cannot be opened, as the faults that the others then seem to have would only mislead.
    pub fn open(sources: &Sources, conventions: &Conventions, log: &'a Log) -> Option<Self> {
        let jobs_book = sources.jobs.as_ref().filter(|jobs| jobs.is_workbook() && sources.fleet.is_none());
        let book = sources.workbook.as_ref().or(jobs_book);
        if let Some(book) = book
            && let Err(cause) = book.check_workbook()
        {
            log.fault(Remark::on_file(&book.name, cause));
            return None;
        }
        let distances = sources.distances.as_ref().or(book.filter(|book| DISTANCES.is_in(book)));
        let mut places: Vec<&Source> = sources.places.iter().collect();
        if places.is_empty() {
            places.extend(book.filter(|book| distances.is_none() || PLACES.is_in(book)));
        }
        let has_ways = !places.is_empty() || distances.is_some();
        let (Some(jobs), Some(fleet), true) =
            (sources.jobs.as_ref().or(book), sources.fleet.as_ref().or(book), has_ways)
        else {
            let cause = "give --jobs, --fleet, and --places or --distances; or one workbook with those sheets";
            log.fault(Remark::on_file("the sheets", cause));
            return None;
        };
        let open = |source: &Source, layout| Sheet::open(source, layout, conventions, log);
        let jobs = open(jobs, JOBS);
        let fleet = open(fleet, FLEET);
        let places: Vec<Option<Sheet>> = places.into_iter().map(|source| open(source, PLACES)).collect();
        let distances = match distances {
            Some(source) => Some(open(source, DISTANCES)?),
            None => None,
        };
        let standard = Standard::read(sources.standard.as_ref(), conventions, log)?;
        let sheets = Self {
            jobs: jobs?,
            fleet: fleet?,
            places: places.into_iter().collect::<Option<_>>()?,
            distances,
            standard,
        };
        sheets.check_flags(conventions, log);
        Some(sheets)
    }

    /// A mapping or a default that applies to nothing is a slip.
    fn check_flags(&self, conventions: &Conventions, log: &Log) {
        let fields =
            || [JOBS, FLEET, PLACES, DISTANCES].into_iter().flat_map(|layout| layout.fields).map(|field| field[0]);
        let sheets = || [&self.jobs, &self.fleet].into_iter().chain(&self.places).chain(&self.distances);
        for (flag, pairs) in [("--column", &conventions.headers), ("--default", &conventions.defaults)] {
            for (field, value) in pairs {
                let has_header = |sheet: &Sheet| {
                    sheet.has_column(field) && sheet.header.iter().any(|cell| loose(&cell.text) == loose(value))
                };
                if !fields().any(|known| known == field) {
                    log.fault(Remark::on_file(flag, text::unknown("field", field, fields())));
                } else if flag == "--column" && !sheets().any(has_header) {
                    let cause = format!("no sheet that has the field {field} has a column headed {value:?}");
                    log.fault(Remark::on_file(flag, cause));
                }
            }
        }
    }
}
