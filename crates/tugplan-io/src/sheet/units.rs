//! The units that a cell, a header or a row under the header may name.

use unicode_normalization::UnicodeNormalization;

pub const HP_PER_KW: f64 = 1.341_022;
pub const KM_PER_NAUTICAL_MILE: f64 = 1.852;
const HP_PER_METRIC_HP: f64 = 0.986_320;
const METRES_PER_FOOT: f64 = 0.3048;

/// Spellings of one unit, and its size.
type Unit = (&'static [&'static str], f64);

const POWERS: &[Unit] = &[(&["hp", "bhp", "shp"], 1.0), (&["kw"], HP_PER_KW), (&["ps", "cv"], HP_PER_METRIC_HP)];
const DURATIONS: &[Unit] = &[
    (&["min", "mins", "minute", "minutes", "minuten", "minutos", "m", "'", "分", "分钟"], 1.0),
    (&["h", "hr", "hrs", "hour", "hours", "std", "stunden", "heures", "horas", "uur", "小时"], 60.0),
    (&["s", "sec", "secs", "second", "seconds"], 1.0 / 60.0),
    (&["d", "day", "days"], 1440.0),
];
const LENGTHS: &[Unit] = &[(&["m", "metres", "meters"], 1.0), (&["ft", "feet"], METRES_PER_FOOT)];
const DISTANCES: &[Unit] = &[
    (&["km", "kilometres", "kilometers"], 1.0),
    (&["nm", "nmi", "nautical miles"], KM_PER_NAUTICAL_MILE),
    (&["m", "metres", "meters"], 0.001),
];
const FUEL_RATES: &[Unit] = &[(&["kg/min"], 1.0), (&["kg/h", "kg/hr"], 1.0 / 60.0), (&["t/h"], 1000.0 / 60.0)];
const TONNAGES: &[Unit] = &[(&["gt", "grt", "t", "tons"], 1.0)];
const PLAIN: &[Unit] = &[(&["°", "deg", "degrees", "kg/min"], 1.0)];

/// Units that nothing here is measured in. A column that names one must not be read as if it named none.
const FOREIGN: [&str; 10] = ["tonnes", "bp", "tbp", "kn", "mw", "l/h", "l/min", "mi", "miles", "cables"];
/// What a header may say of a column's form, without changing its scale.
const FORMS: [&str; 10] = ["utc", "gmt", "z", "lt", "local", "local time", "hh:mm", "h:mm", "hhmm", "hh:mm:ss"];

/// What a column measures. That settles which units it may name, and mostly what `4,000` means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Horsepower,
    Kilowatts,
    Minutes,
    Metres,
    Kilometres,
    NauticalMiles,
    FuelRate,
    Tonnage,
    /// Counts and shares.
    Plain,
}

impl Quantity {
    fn units(self) -> &'static [Unit] {
        match self {
            Self::Horsepower | Self::Kilowatts => POWERS,
            Self::Minutes => DURATIONS,
            Self::Metres => LENGTHS,
            Self::Kilometres | Self::NauticalMiles => DISTANCES,
            Self::FuelRate => FUEL_RATES,
            Self::Tonnage => TONNAGES,
            Self::Plain => PLAIN,
        }
    }

    /// The size of a number that names no unit, in HP, minutes, metres, km or kg/min.
    pub(super) fn usual_scale(self) -> f64 {
        match self {
            Self::Kilowatts => HP_PER_KW,
            Self::NauticalMiles => KM_PER_NAUTICAL_MILE,
            _ => 1.0,
        }
    }

    pub(super) fn scale_of(self, unit: &str) -> Option<f64> {
        self.units().iter().find(|(names, _)| names.contains(&unit)).map(|&(_, scale)| scale)
    }

    /// The digits of `1.5 h`, and the size of its unit.
    pub(super) fn split(self, text: &str) -> Option<(&str, f64)> {
        let spellings = self.units().iter().flat_map(|&(names, scale)| names.iter().map(move |name| (name, scale)));
        spellings
            .filter_map(|(name, scale)| Some((text.trim_end_matches('.').strip_suffix(name)?.trim(), scale)))
            .min_by_key(|(digits, _)| digits.len())
    }
}

fn is_measure(word: &str) -> bool {
    let tables = [POWERS, DURATIONS, LENGTHS, DISTANCES, FUEL_RATES, TONNAGES, PLAIN];
    FOREIGN.contains(&word) || tables.into_iter().flatten().any(|(names, _)| names.contains(&word))
}

/// A unit that holds for a whole column.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct ColumnUnit {
    pub name: String,
    /// It stands in brackets or in a cell of its own, so it is not just a word of the header.
    is_certain: bool,
}

impl ColumnUnit {
    /// A cell such as `h`, `[kW]` or `in hours`.
    pub fn of_cell(text: &str) -> Option<Self> {
        let text = text.nfkc().collect::<String>().to_lowercase();
        let name = text.trim_matches(['(', ')', '[', ']', ' ', '.']);
        let name = name.strip_prefix("in ").unwrap_or(name);
        (is_measure(name) || FORMS.contains(&name)).then(|| Self { name: name.to_owned(), is_certain: true })
    }

    /// Splits `Duration (h)`, `duration_h` or `Duration in hours` into the name and the unit.
    pub fn of_header(header: &str) -> Option<(String, Self)> {
        let header: String = header.nfkc().collect();
        if let Some(bracket) = header.rfind(['(', '[']) {
            return Some((header[..bracket].to_owned(), Self::of_cell(&header[bracket..])?));
        }
        let cuts = [0].into_iter().chain(header.match_indices([' ', '_', '/', ',']).map(|(at, _)| at + 1));
        cuts.into_iter().find_map(|cut| {
            let unit = Self::of_cell(&header[cut..].replace('_', " "))?;
            Some((header[..cut].to_owned(), Self { is_certain: false, ..unit }))
        })
    }

    pub fn is_utc(&self) -> bool {
        matches!(self.name.as_str(), "utc" | "gmt" | "z")
    }

    /// The size of the column's numbers.
    pub fn scale(&self, quantity: Quantity) -> Result<f64, String> {
        match quantity.scale_of(&self.name) {
            Some(scale) => Ok(scale),
            // Beside a power or a count, "min" is a minimum.
            None if self.name == "min" || !is_measure(&self.name) => Ok(quantity.usual_scale()),
            None if self.is_certain || FOREIGN.contains(&self.name.as_str()) => {
                let usable: Vec<&str> = quantity.units().iter().map(|(names, _)| names[0]).collect();
                Err(format!("the column is in {:?}, which cannot be converted; use {}", self.name, usable.join(" or ")))
            }
            None => Ok(quantity.usual_scale()),
        }
    }
}
