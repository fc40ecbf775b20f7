//! Users' text on its way in and out.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::InputError;

/// The largest file that any reader takes.
pub const MAX_FILE_BYTES: usize = 256 << 20;

/// The Unicode encoding that the bytes show, by a byte-order mark or by UTF-16's zero bytes, and the mark's length.
pub fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(bytes).or(match bytes {
        [1..=255, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=255, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, InputError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(InputError::new("", format!("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)));
    }
    if bytes.starts_with(&[0xFF, 0xFE, 0, 0]) || bytes.starts_with(&[0, 0, 0xFE, 0xFF]) {
        return Err(InputError::new("", "the file is in UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = marked_encoding(bytes).unwrap_or((UTF_8, 0));
    let body = &bytes[mark..];
    encoding.decode_without_bom_handling_and_without_replacement(body).ok_or_else(|| {
        let place = if encoding == UTF_8 {
            let line = 1 + body[..Encoding::utf8_valid_up_to(body)].iter().filter(|&&byte| byte == b'\n').count();
            format!("line {line}")
        } else {
            "the file".to_owned()
        };
        InputError::new("", format!("{place} is not valid {}; save the file as UTF-8", encoding.name()))
    })
}

/// The text with its control characters spelled out, so that a name cannot steer a terminal.
pub fn printable(text: &str) -> String {
    let spelled = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(spelled).collect()
}

/// The candidate most like `word`, if one is close enough to be what was meant.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.chars().take(80).flat_map(char::to_lowercase).collect();
    let likeness = |candidate: &'a str| (strsim::jaro_winkler(&word, &candidate.to_lowercase()), candidate);
    let best = candidates.into_iter().map(likeness).reduce(|best, next| if next.0 > best.0 { next } else { best });
    best.filter(|&(likeness, _)| likeness > 0.7).map(|(_, candidate)| candidate)
}

/// `unknown base "Nort"; did you mean "North"?`
pub fn unknown<'a>(what: &str, word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    match nearest(word, known) {
        Some(meant) => format!("unknown {what} {word:?}; did you mean {meant:?}?"),
        None => format!("unknown {what} {word:?}"),
    }
}

/// A minute of the plan as clock time: `06:30`, or `00:40+1` on the next day.
pub fn clock(minute: f64) -> String {
    let whole = minute.round() as i64;
    let (day, rest) = (whole.div_euclid(1440), whole.rem_euclid(1440));
    let time = format!("{:02}:{:02}", rest / 60, rest % 60);
    if day == 0 { time } else { format!("{time}{day:+}") }
}

/// A number with at most two decimals, or as many as it takes to show that it is not zero.
pub fn short(number: f64) -> String {
    let decimals = if number != 0.0 && number.abs() < 0.01 { 7 } else { 2 };
    let text = format!("{:.decimals$}", number + 0.0);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clock_marks_later_days() {
        assert_eq!([clock(390.4), clock(1439.6), clock(1480.0)], ["06:30", "00:00+1", "00:40+1"]);
    }

    #[test]
    fn short_numbers_keep_small_amounts_visible() {
        assert_eq!([short(100.0), short(7.888), short(0.0004), short(-0.0)], ["100", "7.89", "0.0004", "0"]);
    }

    #[test]
    fn control_characters_are_spelled_out() {
        assert_eq!(printable("拖\u{1b}[2J\n"), "拖\\u{1b}[2J\\n");
    }
}
