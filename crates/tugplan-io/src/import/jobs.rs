//! The job list.

use jiff::civil::Date;
use tugplan_core::Trapezoid;
use tugplan_core::instance::{InstanceSpec, MAX_MINUTES, MAX_TASKS, MAX_TUGS, TaskSpec, TugSpec};

use super::places::Gazetteer;
use super::standard::Standard;
use super::{Ids, Settings, minutes_from};
use crate::sheet::numbers::Quantity;
use crate::sheet::times::{self, Moment};
use crate::sheet::{Layout, Log, Raw, Record, Sheet, folded};

pub(super) const JOBS: Layout = Layout {
    tabs: &["jobs", "tasks"],
    fields: &[
        &["job", "task", "id", "name"],
        &["start", "start_time", "earliest", "time"],
        &["date", "day"],
        &["from", "origin"],
        &["to", "destination"],
        &["tugs", "n_tugs", "number_of_tugs"],
        &["min_power_hp", "min_power"],
        &["min_power_kw"],
        &["tugs_at_min_power"],
        &["window_min", "window"],
        &["dynamic"],
        &["service_min", "service", "minutes", "duration_min", "duration"],
        &["end", "end_time"],
        &["delay_min", "delay"],
        &["length_m", "length", "loa", "loa_m"],
        &["draught_m", "draught", "draft_m", "draft"],
        &["area", "water_area"],
        &["operation"],
        &["served_by"],
    ],
};

/// A row with its date, if it has one, and its minute of that day.
pub(super) type Start<'a> = (Record<'a>, Option<Date>, f64);

/// The rows of the chosen day, and the date of minute 0.
pub(super) fn starts<'a>(sheet: &'a Sheet, settings: &Settings, log: &Log) -> Option<(Vec<Start<'a>>, Option<Date>)> {
    sheet.warn_of_unused_columns();
    sheet.requires(&[&["start"], &["from"], &["service_min", "end"]]).then_some(())?;
    let (faults_before, mut first) = (log.fault_count(), None::<Moment>);
    let start = |record: Record<'a>| {
        let (date, mut moment) =
            (record.moment("date").and_then(|moment| moment.date), record.moment(record.required("start")?)?);
        moment.date = moment.date.or(date);
        let first = first.get_or_insert_with(|| moment.clone());
        match moment.minutes {
            None => record.fault("start", "it has no time of day"),
            _ if moment.date.is_some() != first.date.is_some() => {
                record.fault("start", "some rows have a date and some have none")
            }
            _ if moment.zone != first.zone => {
                record.fault("start", "its time zone is not that of the first row; use local time throughout")
            }
            Some(minutes) => Some((record, moment.date, minutes)),
        }
    };
    let mut starts: Vec<Start> = sheet.records().filter_map(start).collect();
    if settings.skip_bad_rows {
        log.excuse_since(faults_before);
    }
    let day = settings.day.as_ref().map(|day| day.parse::<Date>()).transpose();
    let day = day.map_err(|error| sheet.fault(format!("--day: {error}"))).ok()?;
    let dates = || starts.iter().filter_map(|start| start.1);
    let (span, rows) = (dates().min().zip(dates().max()), starts.len());
    if let (Some(day), Some((first, last))) = (day, span) {
        starts.retain(|start| start.1 == Some(day));
        match starts.len() {
            0 => sheet.fault(format!("no job starts on {day}; they run from {first} to {last}")),
            kept if kept < rows => {
                sheet.warn(format!("{kept} of the {rows} jobs start on {day}; the others are left out"))
            }
            _ => {}
        }
    } else if rows > MAX_TASKS {
        sheet.fault(format!("{rows} jobs are more than the limit of {MAX_TASKS}; choose one day with --day"));
        return None;
    } else if let Some((first, last)) =
        span.filter(|&(first, last)| minutes_from(Some(first), Some(last), 0.0) > 2.0 * 1440.0)
    {
        sheet.warn(format!("the jobs run from {first} to {last}; --day chooses one day"));
    } else if sheet.rows.is_empty() {
        sheet.warn("there is no job below the header");
    }
    Some((starts, day.or(span.map(|(first, _)| first))))
}

pub(super) struct Reader<'a> {
    pub sheet: &'a Sheet<'a>,
    pub gazetteer: &'a Gazetteer,
    pub standard: &'a Standard,
    pub settings: &'a Settings,
    pub log: &'a Log,
}

impl Reader<'_> {
    pub fn read(&self, starts: Vec<Start>, midnight: Option<Date>, spec: &mut InstanceSpec) {
        let mut ids = Ids::default();
        if !["tugs", "length_m", "served_by"].iter().any(|field| self.sheet.has(field)) {
            self.sheet.warn("no column tugs or length_m, so every job gets one tug");
        }
        for (index, (record, date, minutes)) in starts.into_iter().enumerate() {
            let faults_before = self.log.fault_count();
            record.check_width();
            let id = if self.sheet.has("job") {
                record.required("job").and_then(|field| ids.claim(&record, field, record.text(field)?))
            } else {
                Some(format!("J{}", index + 1))
            };
            let mut task = TaskSpec::new(id.unwrap_or_default(), minutes_from(midnight, date, minutes), 1.0);
            self.fill_times(&record, (date, minutes), &mut task);
            task.from = record.required("from").and_then(|field| self.gazetteer.find(&record, field));
            task.to = self.sheet.has("to").then(|| self.gazetteer.find(&record, record.required("to")?)).flatten();
            let needs_tugs = self.fill_need(&record, &spec.tugs, &mut task);
            if self.log.fault_count() == faults_before {
                spec.tasks.extend(needs_tugs.then_some(task));
            } else if self.settings.skip_bad_rows {
                self.log.excuse_since(faults_before);
            }
        }
    }

    fn fill_times(&self, record: &Record, (date, minutes): (Option<Date>, f64), task: &mut TaskSpec) {
        let until_end = || {
            let end = record.moment("end")?;
            let lasting = minutes_from(date, end.date, end.minutes.unwrap_or(0.0)) - minutes;
            // An end without a date that comes before the start is on the next day.
            let lasting = if end.date.is_none() && lasting < 0.0 { lasting + 1440.0 } else { lasting };
            if lasting > 0.0 { Some(lasting.into()) } else { record.fault("end", "it is not after the start") }
        };
        let service = match (record.raw("service_min"), record.raw("end")) {
            (None, Some(_)) => until_end(),
            (None, None) if !self.sheet.has("service_min") => record.fault("end", "the cell is empty"),
            _ => record.required("service_min").and_then(|field| fuzzy_minutes(record, field, 1e-3)),
        };
        task.service_min = service.unwrap_or(task.service_min);
        task.delay_min = fuzzy_minutes(record, "delay_min", 0.0).unwrap_or(task.delay_min);
        task.dynamic = record.yes_or_no("dynamic").unwrap_or(false);
        match record.raw("window_min") {
            Some(raw) => task.window_min = duration(record, "window_min", raw, 0.0).unwrap_or(0.0),
            None if self.sheet.has("window_min") => {
                record.warn("window_min", format!("the cell is empty, so the window is {} min", task.window_min))
            }
            None => {}
        }
        if task.earliest_min > MAX_MINUTES {
            record.fault::<()>("start", "it is years after the first job");
        }
    }

    /// The row's own need wins, then its vessel's under the standard, then that of the tugs that served it.
    /// Returns false for a vessel that the standard lets sail without tugs.
    fn fill_need(&self, record: &Record, fleet: &[TugSpec], task: &mut TaskSpec) -> bool {
        let most = MAX_TUGS as f64;
        if record.raw("tugs").is_none() && record.raw("length_m").is_some() {
            let Some([tugs, power, strong]) = self.standard.need(record) else { return true };
            (task.tugs, task.min_power_hp, task.tugs_at_min_power) = (tugs, power, Some(strong));
            if tugs == 0 {
                record.warn("length_m", "the standard gives this vessel no tug, so the row is left out");
                return false;
            }
        } else if let Some(powers) = served_by(record, fleet) {
            (task.tugs, task.min_power_hp) = (powers.len() as u32, powers.into_iter().flatten().min().unwrap_or(0));
        } else if self.sheet.has("tugs") || self.sheet.has("length_m") {
            record.required(if self.sheet.has("tugs") { "tugs" } else { "length_m" });
        }
        task.tugs = record.count("tugs", 1.0..=most).unwrap_or(task.tugs);
        task.min_power_hp = record.power(["min_power_hp", "min_power_kw"], 0.0).unwrap_or(task.min_power_hp);
        task.tugs_at_min_power = record.count("tugs_at_min_power", 0.0..=most).or(task.tugs_at_min_power);
        true
    }
}

/// The powers of the tugs that a log says were sent.
fn served_by(record: &Record, fleet: &[TugSpec]) -> Option<Vec<Option<u32>>> {
    let list = record.text("served_by")?;
    let power = |name: &str| fleet.iter().find(|tug| folded(&tug.id) == folded(name)).map(|tug| tug.power_hp);
    let separators: &[char] =
        if list.contains([',', ';', '+']) || power(list).is_some() { &[',', ';', '+'] } else { &[' '] };
    let names = list.split(separators).filter(|name| !name.trim().is_empty());
    let known = |name: &str| {
        if power(name).is_none() {
            record.warn("served_by", format!("the fleet has no tug {name:?}, so its power does not count"));
        }
        power(name)
    };
    Some(names.map(known).collect::<Vec<_>>()).filter(|powers| !powers.is_empty())
}

/// Minutes, or hours and minutes as `1:30`.
fn duration(record: &Record, field: &str, raw: &Raw, least: f64) -> Option<f64> {
    let as_clock = times::parse(&raw.text, None).ok().filter(|moment| raw.text.contains(':') && moment.date.is_none());
    as_clock
        .and_then(|moment| moment.minutes)
        .filter(|&minutes| minutes >= least)
        .or_else(|| record.parse_number(field, raw, Quantity::Minutes, least..=MAX_MINUTES))
}

/// One duration, or four as `10/13/15/20`.
fn fuzzy_minutes(record: &Record, field: &str, least: f64) -> Option<Trapezoid> {
    let raw = record.raw(field)?;
    let parts: Vec<&str> = raw.text.trim_matches(['(', ')', '[', ']']).split(['/', ',', ';']).collect();
    let Ok(parts) = <[&str; 4]>::try_from(parts) else {
        return duration(record, field, raw, least).map(Trapezoid::from);
    };
    let [a, b, c, d] =
        parts.map(|part| duration(record, field, &Raw { text: part.trim().to_owned(), is_number: false }, least));
    let corners = [a?, b?, c?, d?];
    if corners.is_sorted() {
        Some(corners.into())
    } else {
        record.fault(field, format!("{:?} is not in rising order", raw.text))
    }
}
