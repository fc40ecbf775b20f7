//! One row, whose cells are read by what their column means.

use std::ops::RangeInclusive;

use jiff::tz::Offset;

use super::numbers::{self, Quantity};
use super::numerals::Numerals;
use super::times::{self, Moment};
use super::units::ColumnUnit;
use super::{Raw, Remark, Sheet};

/// A getter gives `None` for an empty cell, and for a wrong one, which it also logs.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub(super) sheet: &'a Sheet<'a>,
    pub row: usize,
    pub(crate) cells: &'a [Raw],
}

impl<'a> Record<'a> {
    pub(crate) fn remark(&self, field: &str, cause: impl Into<String>) -> Remark {
        let header = self.sheet.columns.get(field).map_or(field, |column| &self.sheet.header[column.index].text);
        Remark { row: Some(self.row), column: Some(header.to_owned()), ..Remark::on_file(&self.sheet.name, cause) }
    }

    /// Logs a fault, and gives `None` to pass on.
    pub fn fault<T>(&self, field: &str, cause: impl Into<String>) -> Option<T> {
        self.sheet.log.fault(self.remark(field, cause));
        None
    }

    pub fn warn(&self, field: &str, cause: impl Into<String>) {
        self.sheet.log.warn(self.remark(field, cause));
    }

    /// Logs a fault if the row has cells past the header, which shift or hide the others.
    pub fn check_width(&self) {
        if self.cells.iter().skip(self.sheet.header.len()).any(|cell| !cell.text.is_empty() && !cell.is_spread) {
            let cause = "it has more cells than the header; a decimal comma, an unquoted separator or an unclosed quote can do that";
            self.sheet.log.fault(Remark { column: None, ..self.remark("", cause) });
        }
    }

    fn cell(&self, field: &str) -> Option<&'a Raw> {
        let cell = self.sheet.columns.get(field).and_then(|column| self.cells.get(column.index));
        cell.filter(|cell| !cell.text.is_empty())
    }

    /// Whether the sheet has a column or a default for the field.
    pub fn has_field(&self, field: &str) -> bool {
        self.sheet.has(field)
    }

    /// Whether the cell or a default gives anything, right or wrong.
    pub fn has(&self, field: &str) -> bool {
        self.cell(field).is_some() || self.sheet.defaults.contains_key(field)
    }

    pub fn raw(&self, field: &str) -> Option<&'a Raw> {
        let raw = self.cell(field).or(self.sheet.defaults.get(field))?;
        match &raw.flaw {
            Some(flaw) => self.fault(field, flaw),
            None => Some(raw),
        }
    }

    pub fn text(&self, field: &str) -> Option<&'a str> {
        self.raw(field).map(|raw| raw.text.as_str())
    }

    /// Logs a fault if the cell is empty, and gives the field back if it is not.
    pub fn required<'f>(&self, field: &'f str) -> Option<&'f str> {
        if self.has(field) { Some(field) } else { self.fault(field, "the cell is empty") }
    }

    /// The items of a cell such as `escort, firefighting`.
    pub fn list(&self, field: &str) -> Vec<&'a str> {
        let items = self.text(field).unwrap_or_default().split([',', ';', '|', '+', '、', '，']);
        items.map(str::trim).filter(|item| !matches!(*item, "" | "-")).collect()
    }

    /// A default is in the field's own unit, whatever its column says.
    fn unit(&self, field: &str) -> Option<&'a ColumnUnit> {
        self.cell(field).and(self.sheet.columns.get(field)?.unit.as_ref())
    }

    pub fn parse_number(&self, field: &str, raw: &Raw, quantity: Quantity, range: RangeInclusive<f64>) -> Option<f64> {
        let scale = self.unit(field).map_or(Ok(quantity.usual_scale()), |unit| unit.scale(quantity));
        self.scaled(field, raw, (quantity, scale), range)
    }

    /// A cell of a matrix, whose unit may stand in its corner.
    pub(crate) fn matrix_km(&self, header: &str, raw: &Raw, range: RangeInclusive<f64>) -> Option<f64> {
        let quantity = Quantity::Kilometres;
        let corner = ColumnUnit::of_header(&self.sheet.header[0].text);
        self.scaled(header, raw, (quantity, corner.map_or(Ok(1.0), |(_, unit)| unit.scale(quantity))), range)
    }

    fn scaled(
        &self,
        field: &str,
        raw: &Raw,
        (quantity, scale): (Quantity, Result<f64, String>),
        range: RangeInclusive<f64>,
    ) -> Option<f64> {
        let scale = raw.flaw.clone().map_or(scale, Err);
        match scale.and_then(|scale| numbers::parse(raw, quantity, scale, self.sheet.decimal_mark)) {
            Ok(number) if range.contains(&number) => Some(number),
            Ok(_) => {
                self.fault(field, format!("{:?} is outside the range {} to {}", raw.text, range.start(), range.end()))
            }
            Err(cause) => self.fault(field, cause),
        }
    }

    pub fn number(&self, field: &str, quantity: Quantity, range: RangeInclusive<f64>) -> Option<f64> {
        self.parse_number(field, self.raw(field)?, quantity, range)
    }

    pub fn count(&self, field: &str, range: RangeInclusive<f64>) -> Option<u32> {
        let number = self.number(field, Quantity::Plain, range)?;
        if number.fract() == 0.0 {
            Some(number as u32)
        } else {
            self.fault(field, format!("{number} is not a whole number"))
        }
    }

    /// A power from its column in HP or in kW, to the nearest whole HP.
    pub fn power(&self, [in_hp, in_kw]: [&str; 2], least: f64) -> Option<u32> {
        let (field, quantity) =
            if self.has(in_hp) { (in_hp, Quantity::Horsepower) } else { (in_kw, Quantity::Kilowatts) };
        self.number(field, quantity, least..=1e6).map(|hp| hp.round() as u32)
    }

    pub fn yes_or_no(&self, field: &str) -> Option<bool> {
        match self.text(field)?.to_lowercase().as_str() {
            "yes" | "y" | "true" | "1" | "1.0" | "x" | "✓" | "ja" | "wahr" | "oui" | "vrai" | "sí" | "是"
            | "dynamic" | "base" => Some(true),
            "no" | "n" | "false" | "0" | "0.0" | "-" | "nein" | "falsch" | "non" | "faux" | "否" | "static" => {
                Some(false)
            }
            other => self.fault(field, format!("{other:?} is neither yes nor no")),
        }
    }

    pub fn moment(&self, field: &str) -> Option<Moment> {
        let raw = self.raw(field)?;
        let unit = self.unit(field);
        if unit.is_some_and(|unit| unit.name.starts_with("min")) && !raw.text.contains(':') {
            return self.number(field, Quantity::Minutes, 0.0..=1e6).map(Moment::at);
        }
        let numerals = self.sheet.columns.get(field).map(|column| {
            let cells = self.sheet.rows.iter().filter_map(|(_, cells)| cells.get(column.index));
            column.numerals.get_or_init(|| Numerals::of(cells))
        });
        let moment = match self.cell(field).and(numerals).and_then(|numerals| numerals.minutes(raw)) {
            Some(minutes) => minutes.map(Moment::at),
            None => times::parse(&raw.text, self.sheet.date_order),
        };
        match moment {
            Ok(moment) if unit.is_some_and(ColumnUnit::is_utc) => {
                Some(Moment { offset: moment.offset.or(Some(Offset::UTC)), ..moment })
            }
            Ok(moment) => Some(moment),
            Err(cause) => self.fault(field, cause),
        }
    }
}
