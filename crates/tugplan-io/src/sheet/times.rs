//! Dates and times as people type them. All are the port's local time.

use jiff::ToSpan;
use jiff::civil::Date;
use unicode_normalization::UnicodeNormalization;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// How to read `01/02/2026`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum DateOrder {
    /// 1 February.
    #[serde(rename = "dmy")]
    DayFirst,
    /// 2 January.
    #[serde(rename = "mdy")]
    MonthFirst,
}

/// A date, a time of day, or both.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Moment {
    pub date: Option<Date>,
    /// From midnight; a time such as `25:10` or `01:10+1` reaches into the next day.
    pub minutes: Option<f64>,
    /// A time zone as written, such as `+0800`.
    pub zone: Option<String>,
}

/// The order that a date shows beyond doubt.
pub(super) fn evident_order(text: &str) -> Option<DateOrder> {
    match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| parse(text, Some(order)).is_ok()) {
        [true, false] => Some(DateOrder::DayFirst),
        [false, true] => Some(DateOrder::MonthFirst),
        _ => None,
    }
}

pub fn parse(written: &str, order: Option<DateOrder>) -> Result<Moment, String> {
    let text = written.nfkc().collect::<String>().to_lowercase();
    let unreadable = || format!("{written:?} is not a date or time; write 2026-03-14 05:30, or 05:30");
    if let Ok(days) = text.replace(',', ".").parse::<f64>() {
        return serial(days, &text).ok_or_else(unreadable);
    }
    let (date_text, mut moment) = split_off_time(&text).ok_or_else(unreadable)?;
    if date_text.chars().any(char::is_alphanumeric) {
        let readings = [DateOrder::DayFirst, DateOrder::MonthFirst]
            .map(|each| date(&date_text, each).filter(|_| order.is_none_or(|order| order == each)));
        moment.date = Some(match readings {
            // Only day-first countries write dates with points.
            [Some(one), Some(other)] if one != other && date_text.matches('.').count() < 2 => {
                return Err(format!("{written:?} could be {one} or {other}; say which with --date-order"));
            }
            [Some(date), _] | [_, Some(date)] => date,
            [None, None] => return Err(unreadable()),
        });
    }
    if moment == Moment::default() { Err(unreadable()) } else { Ok(moment) }
}

/// A spreadsheet's count of days since 1899-12-30, the fraction of one day, or a time such as `0530`.
fn serial(days: f64, text: &str) -> Option<Moment> {
    let minutes = Some((days.fract() * 86_400.0).round() / 60.0);
    if text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit()) && text.starts_with('0') {
        return split_off_time(&format!("{}:{}", &text[..2], &text[2..])).map(|(_, moment)| moment);
    }
    // Fewer digits could be a time with a point, such as 0.45.
    if (0.0..1.0).contains(&days) && (text.len() > 4 || days == 0.0) {
        return Some(Moment { minutes, ..Moment::default() });
    }
    let date = (20_000.0..80_000.0)
        .contains(&days)
        .then(|| jiff::civil::date(1899, 12, 30).checked_add((days as i64).days()).ok())??;
    Some(Moment { date: Some(date), minutes, zone: None })
}

/// What is left for the date, and the time.
fn split_off_time(text: &str) -> Option<(String, Moment)> {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_mark = |&at: &usize| matches!(bytes[at], b':' | b'h') && is_digit(at - 1) && is_digit(at + 1);
    let Some(mark) = (1..bytes.len()).find(is_mark) else { return Some((text.to_owned(), Moment::default())) };
    let begins = text[..mark].trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let rest = text[mark + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, ':' | '.'));
    let (minute, second) = text[mark + 1..text.len() - rest.len()]
        .split_once(':')
        .unwrap_or((&text[mark + 1..text.len() - rest.len()], "0"));
    let (mut hour, second) = (text[begins..mark].parse::<u8>().ok()?, second.parse::<f64>().ok()?);
    let minute =
        minute.parse::<u8>().ok().filter(|&number| number < 60 && minute.len() == 2 && second < 60.0 && hour < 48)?;
    let mut rest = rest.trim();
    for (suffix, hours) in [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)] {
        if let Some(after) = rest.strip_prefix(suffix) {
            (hour, rest) = ((hour <= 12).then_some(hour % 12 + hours)?, after.trim());
        }
    }
    let mut moment = Moment {
        minutes: Some(f64::from(hour) * 60.0 + f64::from(minute) + second.round() / 60.0),
        ..Moment::default()
    };
    let is_offset = rest.starts_with(['+', '-']) && rest[1..].chars().all(|c| c.is_ascii_digit() || c == ':');
    if is_offset && rest.len() == 2 && begins == 0 && rest.starts_with('+') {
        moment.minutes = Some(moment.minutes? + 1440.0 * rest[1..].parse::<f64>().ok()?);
    } else if is_offset && rest.len() <= 6 && begins > 0 || matches!(rest, "z" | "utc") {
        moment.zone = Some(rest.replace(':', ""));
    } else if !matches!(rest, "h" | "lt" | "hrs") {
        return Some((format!("{} {rest}", text[..begins].trim_end_matches('t')), moment));
    }
    Some((text[..begins].trim_end_matches('t').to_owned(), moment))
}

fn date(text: &str, order: DateOrder) -> Option<Date> {
    let abbreviates =
        |word: &str, names: &[&str]| names.iter().position(|name| word.len() >= 3 && name.starts_with(word));
    let words = text
        .split(|c: char| !c.is_ascii_alphabetic())
        .filter(|word| !matches!(*word, "" | "st" | "nd" | "rd" | "th" | "at"));
    let months: Vec<Option<usize>> =
        words.filter(|word| abbreviates(word, &WEEKDAYS).is_none()).map(|word| abbreviates(word, &MONTHS)).collect();
    if text.chars().any(|c| c.is_alphabetic() && !c.is_ascii() && !"年月日".contains(c)) {
        return None;
    }
    let numbers: Vec<&str> = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect();
    let named = months.first().copied().flatten().map(|month| (month + 1).to_string()).filter(|_| months.len() == 1);
    let (year, month, day) = match (&numbers[..], named.as_deref()) {
        (&[year, day], Some(month)) if year.len() == 4 => (year, month, day),
        (&[day, year], Some(month)) => (year, month, day),
        _ if !months.is_empty() => return None,
        (&[year, month, day], _) if year.len() == 4 => (year, month, day),
        (&[day, month, year], _) if order == DateOrder::DayFirst => (year, month, day),
        (&[month, day, year], _) => (year, month, day),
        _ => return None,
    };
    let century = [(2, 2000), (4, 0)].into_iter().find(|&(digits, _)| digits == year.len())?.1;
    Date::new(century + year.parse::<i16>().ok()?, month.parse().ok()?, day.parse().ok()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_agree() {
        for text in [
            "2026-03-14 17:30",
            "2026-03-14T17:30:00",
            "2026-03-14T17:30:00+08:00",
            "2026/3/14 5:30 PM",
            "14/03/2026 17:30",
            "3/14/26 5:30 p.m.",
            "14.03.2026 17:30",
            "14 Mar 2026 17h30",
            "Sat, March 14th, 2026 at 17:30",
            "17:30 14-Mar-26",
            "2026年3月14日 17:30",
            "46095.729166667",
        ] {
            let moment = parse(text, None).unwrap();
            assert_eq!((moment.date, moment.minutes), (Some(jiff::civil::date(2026, 3, 14)), Some(1050.0)), "{text}");
        }
    }

    #[test]
    fn a_time_needs_no_date() {
        for (text, minutes) in [
            ("05:30", 330.0),
            ("0530", 330.0),
            ("12:10 am", 10.0),
            ("00:40+1", 1480.0),
            ("24:40", 1480.0),
            ("0.229166667", 330.0),
        ] {
            assert_eq!(parse(text, None), Ok(Moment { minutes: Some(minutes), ..Moment::default() }), "{text}");
        }
    }

    #[test]
    fn doubt_is_refused_unless_the_order_is_known() {
        assert!(parse("01/02/2026 05:30", None).unwrap_err().contains("--date-order"));
        assert_eq!(parse("01/02/2026", Some(DateOrder::MonthFirst)).unwrap().date, Some(jiff::civil::date(2026, 1, 2)));
        for text in [
            "330",
            "5.30",
            "2026-02-30 05:00",
            "05:61",
            "13:00 pm",
            "soon",
            "05:30 tomorrow",
            "2026-03-14 下午 5:30",
            "-",
        ] {
            assert!(parse(text, None).is_err(), "{text}");
        }
    }
}
