//! Minutes of a plan as the port's clocks show them. Minutes are true ones, so a day with a clock change has its true length.

use jiff::civil::Date;
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Timestamp, ZonedDateTime};

use crate::{InputError, text};

/// `+08:00`, `-0330` or `+8`.
pub fn fixed_offset(text: &str) -> Option<Offset> {
    let (sign, digits) =
        text.strip_prefix('+').map(|rest| (1, rest)).or(text.strip_prefix('-').map(|rest| (-1, rest)))?;
    let (hours, minutes) = match digits.split_once(':') {
        Some(parts) => parts,
        None if digits.len() > 2 => digits.split_at_checked(digits.len() - 2)?,
        None => (digits, "0"),
    };
    let hours = hours.parse::<u8>().ok().filter(|&hours| hours <= 14)?;
    let minutes = minutes.parse::<u8>().ok().filter(|&minutes| minutes < 60)?;
    Offset::from_seconds(sign * (3600 * i32::from(hours) + 60 * i32::from(minutes))).ok()
}

/// A zone by its name, such as `Europe/Berlin`, or by its offset.
pub fn time_zone(name: &str) -> Result<TimeZone, String> {
    if let Some(offset) = fixed_offset(name.strip_prefix("UTC").or(name.strip_prefix("GMT")).unwrap_or(name)) {
        return Ok(TimeZone::fixed(offset));
    }
    TimeZone::get(name).map_err(|_| {
        let known: Vec<String> = jiff::tz::db().available().map(|name| name.to_string()).collect();
        let city = format!("/{}", name.to_lowercase().replace(' ', "_"));
        let meant = known.iter().map(String::as_str).find(|known| known.to_lowercase().ends_with(&city));
        let meant = meant.or_else(|| text::nearest(name, known.iter().map(String::as_str)));
        format!(
            "unknown time zone {name:?}; write one such as {}, or an offset such as +01:00",
            meant.unwrap_or("Europe/Berlin")
        )
    })
}

/// Where a day's minute 0 lies in time.
#[derive(Debug, Clone, Default)]
pub struct Clock {
    /// In UTC for a day that names no zone.
    midnight: Option<ZonedDateTime>,
    has_zone: bool,
}

impl Clock {
    /// From the fields `date` and `time_zone`.
    pub fn new(date: Option<&str>, zone: Option<&str>) -> Result<Self, InputError> {
        let has_zone = zone.is_some();
        let zone = zone.map_or(Ok(TimeZone::UTC), time_zone).map_err(|cause| InputError::new("time_zone", cause))?;
        let midnight = |date: &str| {
            let midnight = date.parse::<Date>().and_then(|date| date.to_zoned_datetime(zone));
            midnight.map_err(|_| InputError::new("date", format!("{date:?} is not a date; write YYYY-MM-DD")))
        };
        Ok(Self { midnight: date.map(midnight).transpose()?, has_zone })
    }

    pub fn midnight(&self) -> Option<&ZonedDateTime> {
        self.midnight.as_ref()
    }

    pub fn has_zone(&self) -> bool {
        self.has_zone
    }

    fn local(&self, minute: f64) -> Option<ZonedDateTime> {
        let elapsed = SignedDuration::try_from_secs_f64(60.0 * minute.round()).ok()?;
        self.midnight.as_ref()?.checked_add(elapsed).ok()
    }

    /// `06:30`, or `00:40+1` on the next day.
    pub fn time(&self, minute: f64) -> String {
        let on_clock = self
            .local(minute)
            .zip(self.midnight.as_ref())
            .map(|(local, midnight)| local.datetime().duration_since(midnight.date().into()).as_secs_f64() / 60.0);
        text::clock(on_clock.unwrap_or(minute))
    }

    /// With its date, if the day has one.
    pub fn timestamp(&self, minute: f64) -> String {
        self.local(minute).map_or_else(|| text::clock(minute), |local| local.strftime("%Y-%m-%d %H:%M").to_string())
    }

    pub fn minute_of(&self, instant: Timestamp) -> Option<f64> {
        Some(instant.duration_since(self.midnight.as_ref()?.timestamp()).as_secs_f64() / 60.0)
    }

    /// Where another day's minute 0 lies in this one. Days without dates are taken to be the same.
    pub fn minute_zero_of(&self, other: &Self) -> f64 {
        let Some((own, others)) = self.midnight.as_ref().zip(other.midnight.as_ref()) else { return 0.0 };
        // A day that names no zone is in the other's.
        let in_zone = |midnight: &ZonedDateTime, of: &ZonedDateTime| {
            midnight.date().to_zoned_datetime(of.time_zone().clone()).ok()
        };
        let (own, others) = match (self.has_zone, other.has_zone) {
            (true, false) => (Some(own.clone()), in_zone(others, own)),
            (false, true) => (in_zone(own, others), Some(others.clone())),
            _ => (Some(own.clone()), Some(others.clone())),
        };
        own.zip(others).map_or(0.0, |(own, others)| others.duration_since(&own).as_secs_f64() / 60.0)
    }
}
