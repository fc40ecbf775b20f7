//! Numbers as people type them: either decimal mark, grouped thousands, a unit after them.

use unicode_normalization::UnicodeNormalization;

use super::Raw;

pub const HP_PER_KW: f64 = 1.341_022;
pub const KM_PER_NAUTICAL_MILE: f64 = 1.852;

/// What a column measures. That settles which units it may name, and mostly what `4,000` means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Horsepower,
    Kilowatts,
    Minutes,
    Metres,
    Kilometres,
    NauticalMiles,
    /// Counts, rates, shares and degrees.
    Plain,
}

impl Quantity {
    /// The units that may follow a number, each with its size in HP, minutes, metres or km; first the column's own.
    fn units(self) -> &'static [(&'static str, f64)] {
        match self {
            Self::Horsepower => &[("hp", 1.0), ("bhp", 1.0), ("kw", HP_PER_KW)],
            Self::Kilowatts => &[("kw", HP_PER_KW), ("hp", 1.0), ("bhp", 1.0)],
            Self::Minutes => &[("min", 1.0), ("mins", 1.0), ("minutes", 1.0), ("h", 60.0), ("hours", 60.0)],
            Self::Metres => &[("m", 1.0)],
            Self::Kilometres => &[("km", 1.0), ("nm", KM_PER_NAUTICAL_MILE)],
            Self::NauticalMiles => &[("nm", KM_PER_NAUTICAL_MILE), ("km", 1.0)],
            Self::Plain => &[("°", 1.0), ("kg/min", 1.0)],
        }
    }
}

/// The one mark in a number such as `4,000`, which could be either a decimal mark or a thousands separator.
fn doubtful_mark(digits: &str) -> Option<char> {
    let (whole, rest) = digits.trim_start_matches(['-', '+']).split_once(['.', ','])?;
    let is_doubtful = (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
        && rest.len() == 3
        && rest.bytes().all(|byte| byte.is_ascii_digit());
    is_doubtful.then(|| if digits.contains('.') { '.' } else { ',' })
}

/// The decimal mark that a number shows beyond doubt.
pub(super) fn evident_mark(digits: &str) -> Option<char> {
    let last = digits.chars().rfind(|c| matches!(c, '.' | ','))?;
    let is_number = digits.chars().all(|c| c.is_ascii_digit() || matches!(c, '.' | ',' | '-' | '+' | 'e' | 'E'));
    (is_number && digits.matches(last).count() == 1 && doubtful_mark(digits).is_none()).then_some(last)
}

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// A number in HP, minutes, metres or km. `decimal_mark` is the file's, if that is known.
pub fn parse(raw: &Raw, quantity: Quantity, decimal_mark: Option<char>) -> Result<f64, String> {
    let (text, units) = (raw.text.nfkc().collect::<String>().to_lowercase().replace('−', "-"), quantity.units());
    let unreadable = || format!("{:?} is not a number", raw.text);
    let (digits, scale) = units
        .iter()
        .filter_map(|&(unit, scale)| Some((text.strip_suffix(unit)?.trim(), scale)))
        .min_by_key(|(digits, _)| digits.len())
        .unwrap_or((&text, units[0].1));
    let mark = match doubtful_mark(digits) {
        _ if raw.is_number => '.',
        // No tug has 4 HP, and no harbour is 4,000 km across.
        Some(mark) if matches!(quantity, Quantity::Horsepower | Quantity::Kilowatts) => other(mark),
        Some(mark) if quantity != Quantity::Minutes => mark,
        Some(_) => decimal_mark.ok_or_else(|| {
            format!("{:?} could have a decimal mark or a thousands separator; say which with --decimal", raw.text)
        })?,
        None => digits
            .chars()
            .rfind(|c| matches!(c, '.' | ','))
            .map_or('.', |last| if digits.matches(last).count() == 1 { last } else { other(last) }),
    };
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split([other(mark), ' ', '\'']).collect();
    if groups.len() > 1 && (groups[0].is_empty() || groups[1..].iter().any(|group| group.len() != 3)) {
        return Err(unreadable());
    }
    let plain = if fraction.is_empty() { groups.concat() } else { format!("{}.{fraction}", groups.concat()) };
    plain.parse::<f64>().ok().map(|number| number * scale).filter(|number| number.is_finite()).ok_or_else(unreadable)
}

#[cfg(test)]
mod tests {
    use super::Quantity::*;
    use super::*;

    #[test]
    fn spellings_give_their_value() {
        for (text, quantity, value) in [
            ("47,5", Minutes, 47.5),
            ("4.75e+01", Minutes, 47.5),
            ("1.5 h", Minutes, 90.0),
            ("５５ min", Minutes, 55.0),
            ("1.234,5", Minutes, 1234.5),
            ("4,000", Horsepower, 4000.0),
            ("4.000", Horsepower, 4000.0),
            ("4 000 HP", Horsepower, 4000.0),
            ("4000.0", Horsepower, 4000.0),
            ("1000 kW", Horsepower, 1341.022),
            ("22,771", Plain, 22.771),
            ("−33.9", Plain, -33.9),
            ("2", NauticalMiles, 3.704),
        ] {
            let parsed = parse(&Raw::text(text), quantity, None).unwrap();
            assert!((parsed - value).abs() < 1e-9, "{text} gave {parsed}");
        }
    }

    #[test]
    fn doubt_and_dirt_are_refused() {
        assert!(parse(&Raw::text("1,200"), Minutes, None).unwrap_err().contains("--decimal"));
        assert_eq!(parse(&Raw::text("1,200"), Minutes, Some('.')), Ok(1200.0));
        assert_eq!(parse(&Raw::text("1,200"), Minutes, Some(',')), Ok(1.2));
        for text in ["NaN", "inf", "n/a", "about 5", "1 2", "1,2,3", "5 km", "#DIV/0!", "1e999"] {
            assert!(parse(&Raw::text(text), Minutes, None).is_err(), "{text}");
        }
    }
}
