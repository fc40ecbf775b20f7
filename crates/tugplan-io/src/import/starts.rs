//! When each row of the job list starts: its date, its time zone, and the midnights that a list passes.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};
use tugplan_core::instance::time_zone;

use super::Settings;
use super::calendar::{Calendar, SOME_DATE, days_after, on_clock};
use crate::sheet::times::{Day, Moment};
use crate::sheet::{Log, Record, Remark, Sheet};

const DAY_MIN: f64 = 1440.0;
/// Across midnight, a list in order pauses for at most this long; up to the longer, if it is more compact that way.
const SHORT_PAUSE_MIN: f64 = 240.0;
const LONG_PAUSE_MIN: f64 = 480.0;

#[derive(Clone, Copy)]
pub(super) struct Start<'a> {
    pub record: Record<'a>,
    pub instant: Timestamp,
    /// The local day on whose list it stands, which for `24:40` is the day before its own.
    pub listed_on: Date,
}

pub(super) struct Starts<'a> {
    pub rows: Vec<Start<'a>>,
    /// Its date is that of the earliest row.
    pub calendar: Calendar,
    /// The instance's `time_zone`.
    pub zone_name: Option<String>,
}

struct Written<'a> {
    record: Record<'a>,
    day: Option<Day>,
    minutes: f64,
    offset: Option<Offset>,
}

/// `given` is the date that the flags name, for rows that lack all or part of their own.
pub(super) fn read<'a>(sheet: &'a Sheet, settings: &Settings, given: Option<Date>, log: &Log) -> Option<Starts<'a>> {
    let faults_before = log.fault_count();
    let mut rows: Vec<Written> = sheet.records().filter_map(written).collect();
    let has_days = rows.first().is_some_and(|first| first.day.is_some());
    rows.retain(|row| {
        row.day.is_some() == has_days
            || row.record.fault("start", "some rows have a date and some have none") == Some(())
    });
    if settings.skip_bad_rows {
        log.excuse_since(faults_before);
    }
    if !has_days {
        roll_over_midnight(&mut rows);
    }
    let reference = given.or(rows.iter().find_map(|row| row.day?.full()));
    if reference.is_none() && !are_days_of_one_month(&rows) {
        sheet.fault("the dates lack their year or month; give one of them in full with --day or --from");
        return None;
    }
    let (zone, zone_name) = zone(sheet, &rows, settings, reference.is_some(), log)?;
    let mut calendar = Calendar { zone, date: reference.unwrap_or(SOME_DATE), is_dated: reference.is_some() };
    let rows: Vec<Start> = rows.iter().filter_map(|row| start(row, &calendar)).collect();
    calendar.date = rows.iter().map(|row| row.listed_on).min().unwrap_or(calendar.date);
    Some(Starts { rows, calendar, zone_name })
}

fn written(record: Record) -> Option<Written> {
    let listed = record.moment("date").and_then(|moment| moment.day.or_else(|| record.fault("date", "it has no date")));
    let Moment { day, minutes, offset } = record.moment(record.required("start")?)?;
    let day = match (day, listed) {
        (None, None) if record.has("date") => return None,
        (Some(day), Some(Day::Full(listed))) => day.near(listed).map(Day::Full),
        (day, listed) => day.or(listed),
    };
    let minutes = minutes.or_else(|| record.fault("start", "it has no time of day"))?;
    Some(Written { record, day, minutes, offset })
}

/// Without a month, days such as the 14 of `14/0530` still have their order, unless they may pass a month's end.
fn are_days_of_one_month(rows: &[Written]) -> bool {
    let mut days = Vec::new();
    for day in rows.iter().filter_map(|row| row.day) {
        match day {
            Day::Partial { month: None, day } => days.push(day),
            _ => return false,
        }
    }
    days.iter().max().zip(days.iter().min()).is_none_or(|(last, first)| last - first <= 14)
}

/// Moves bare times to the next day where a list that is otherwise in order passes midnight.
fn roll_over_midnight(rows: &mut [Written]) {
    let drops: Vec<usize> = (1..rows.len()).filter(|&next| rows[next].minutes < rows[next - 1].minutes).collect();
    if drops.is_empty() || rows.iter().any(|row| row.minutes > DAY_MIN) {
        return;
    }
    let pause = |next: usize| (rows[next].minutes - rows[next - 1].minutes).rem_euclid(DAY_MIN);
    let passes_midnight = if let [only] = drops[..] {
        let span_if_rolled = rows[rows.len() - 1].minutes + DAY_MIN - rows[0].minutes;
        let span_otherwise = DAY_MIN - pause(only);
        pause(only) <= SHORT_PAUSE_MIN || (pause(only) < LONG_PAUSE_MIN && span_if_rolled < span_otherwise)
    } else {
        drops.iter().all(|&next| pause(next) <= SHORT_PAUSE_MIN)
            && (1..rows.len()).all(|next| pause(next) < DAY_MIN / 2.0)
    };
    if passes_midnight {
        for &next in &drops {
            rows[next]
                .record
                .warn("start", "the list passes midnight, so this row and those below are on the next day");
            for row in &mut rows[next..] {
                row.minutes += DAY_MIN;
            }
        }
    } else if let Some(&next) = drops.iter().find(|&&next| pause(next) < DAY_MIN / 2.0) {
        rows[next]
            .record
            .warn("start", "the list is not in order, so all rows are on one day; write 00:40+1 for the next");
    }
}

/// The port's zone as given, or else the offset of the first row that has one.
fn zone(
    sheet: &Sheet,
    rows: &[Written],
    settings: &Settings,
    is_dated: bool,
    log: &Log,
) -> Option<(TimeZone, Option<String>)> {
    let first = rows.iter().find_map(|row| row.offset);
    if let Some(name) = &settings.mapping.time_zone {
        let zone = time_zone(name).map_err(|cause| log.fault(Remark::on_file("--time-zone", cause))).ok()?;
        if is_dated || zone.to_fixed_offset().is_ok() {
            return Some((zone, Some(name.clone())));
        }
        if first.is_some() {
            sheet.fault(format!("the times have an offset and no date, so their time in {name} is open; give --day"));
            return None;
        }
    }
    let Some(first) = first else { return Some((TimeZone::UTC, None)) };
    let minutes = first.seconds().abs() / 60;
    let name = format!("{}{:02}:{:02}", if first.is_negative() { '-' } else { '+' }, minutes / 60, minutes % 60);
    if first == Offset::UTC {
        sheet.warn("the times are in UTC and stay so; for local times, name the port's time zone with --time-zone");
    } else if rows.iter().any(|row| row.offset != Some(first)) {
        sheet.warn(format!(
            "the rows differ in their offset, so all times are shown at {name}; name the port's time zone with --time-zone"
        ));
    }
    Some((TimeZone::fixed(first), Some(name)))
}

fn start<'a>(row: &Written<'a>, calendar: &Calendar) -> Option<Start<'a>> {
    let date = row.day.map_or(Some(calendar.date), |day| day.near(calendar.date));
    let date = date.or_else(|| row.record.fault("start", "there is no such day"))?;
    let instant = calendar.instant(date, row.minutes, row.offset);
    let listed_on = match row.offset {
        Some(_) => days_after(calendar.date_of(instant), -((row.minutes / DAY_MIN) as i64)),
        None => date,
    };
    Some(Start { record: row.record, instant, listed_on })
}

impl Start<'_> {
    /// A local time that a clock change skips or repeats is in doubt.
    pub fn warn_of_clock_change(&self, calendar: &Calendar) {
        let Some(Moment { minutes: Some(minutes), offset: None, .. }) = self.record.moment("start") else { return };
        let written = on_clock(calendar.date_of(self.instant), minutes % DAY_MIN);
        let cause = match calendar.zone.to_ambiguous_timestamp(written).offset() {
            AmbiguousOffset::Unambiguous { .. } => return,
            AmbiguousOffset::Gap { .. } => "the clocks skip this time, so it is read as if they had not changed yet",
            AmbiguousOffset::Fold { .. } => "the clocks show this time twice, and the first is taken; add its offset",
        };
        self.record.warn("start", cause);
    }
}
