//! Finds each of an import's sheets among its files.

use tugplan_core::text;

use super::Sources;
use super::distances::DISTANCES;
use super::fleet::FLEET;
use super::jobs::JOBS;
use super::places::PLACES;
use super::standard::Standard;
use crate::sheet::{Conventions, Log, Remark, Sheet, Source, Tables, loose};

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
        let book = match sources.workbook.as_ref().or(jobs_book) {
            Some(book) if book.is_workbook() => Some(Tables::read(book, conventions, log)?),
            Some(book) => {
                log.fault(Remark::on_file(
                    &book.name,
                    "not a workbook; give CSV files with --jobs, --fleet and --places",
                ));
                return None;
            }
            None => None,
        };
        let has_ways = !sources.places.is_empty() || sources.distances.is_some();
        if book.is_none() && !(sources.jobs.is_some() && sources.fleet.is_some() && has_ways) {
            let cause = "give --jobs, --fleet, and --places or --distances; or one workbook with those sheets";
            log.fault(Remark::on_file("the sheets", cause));
            return None;
        }
        // A file of its own wins over the workbook's sheet.
        let open = |source: Option<&Source>, layout| match source {
            Some(source) => Sheet::open(source, layout, conventions, log),
            None => Sheet::among(book.clone()?, layout, conventions, log),
        };
        let has_distances = sources.distances.is_some() || book.as_ref().is_some_and(|book| DISTANCES.is_in(book));
        let jobs = open(sources.jobs.as_ref(), JOBS);
        let fleet = open(sources.fleet.as_ref(), FLEET);
        let mut places: Vec<Option<Sheet>> = sources.places.iter().map(|source| open(Some(source), PLACES)).collect();
        if places.is_empty() && book.as_ref().is_some_and(|book| !has_distances || PLACES.is_in(book)) {
            places.push(open(None, PLACES));
        }
        let distances = if has_distances { Some(open(sources.distances.as_ref(), DISTANCES)?) } else { None };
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
