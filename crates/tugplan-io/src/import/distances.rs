//! The table of distances by water, as a list or a matrix.

use tugplan_core::instance::PlaceDistance;

use super::Ids;
use super::names::Names;
use crate::sheet::numbers::Quantity;
use crate::sheet::{Layout, Record, Sheet};

pub(super) const DISTANCES: Layout = Layout {
    tabs: &["distances", "distance"],
    fields: &[&["from"], &["to"], &["km", "distance_km", "distance"], &["nm", "distance_nm", "nautical_miles"]],
};

const MAX_KM: f64 = 1e5;
const PLAUSIBLE_KM: f64 = 300.0;

pub(super) struct Reader<'a> {
    pub places: &'a mut Names,
    /// Without a sheet of places, the table is what names them.
    pub names_places: bool,
}

impl Reader<'_> {
    /// `None` if the sheet lacks a column.
    pub fn read(mut self, sheet: &Sheet) -> Option<Vec<PlaceDistance>> {
        let distances = if sheet.has_column("from") && sheet.has_column("to") {
            sheet.requires(&[&["km", "nm"]]).then(|| self.list(sheet))?
        } else {
            self.matrix(sheet)
        };
        if let Some(far) = distances.iter().find(|distance| distance.km > PLAUSIBLE_KM) {
            sheet.warn(format!("from {:?} to {:?} is {:.0} km; is the unit right?", far.from, far.to, far.km));
        }
        Some(distances)
    }

    fn place(&mut self, record: &Record, column: &str, name: &str) -> Option<String> {
        if self.names_places && !name.is_empty() && self.places.get(name).is_none() {
            self.places.add(name);
        }
        self.places.get(name).map(str::to_owned).or_else(|| record.fault(column, self.places.why_unknown(name)))
    }

    fn list(&mut self, sheet: &Sheet) -> Vec<PlaceDistance> {
        sheet.warn_of_unused_columns();
        let (field, quantity) =
            if sheet.has("km") { ("km", Quantity::Kilometres) } else { ("nm", Quantity::NauticalMiles) };
        let mut ways = Ids::default();
        let mut distances = Vec::new();
        for record in sheet.records() {
            record.check_width();
            let [from, to] =
                ["from", "to"].map(|field| self.place(&record, field, record.text(record.required(field)?)?));
            let km = record.required(field).and_then(|field| record.number(field, quantity, 0.0..=MAX_KM));
            if let (Some(from), Some(to), Some(km)) = (from, to, km)
                && ways.claim(&record, "to", &format!("{from} to {to}")).is_some()
            {
                distances.push(PlaceDistance::new(from, to, km));
            }
        }
        distances
    }

    /// A row from each place and a column to each. An empty cell gives no distance.
    fn matrix(&mut self, sheet: &Sheet) -> Vec<PlaceDistance> {
        let mut distances = Vec::new();
        for record in sheet.records() {
            record.check_width();
            let from = self.place(&record, "1", &record.cells[0].text);
            for (header, cell) in sheet.header.iter().zip(record.cells).skip(1) {
                if matches!(cell.text.as_str(), "" | "-") {
                    continue;
                }
                let to = self.place(&record, &header.text, &header.text);
                if let (Some(km), Some(from), Some(to)) =
                    (record.matrix_km(&header.text, cell, 0.0..=MAX_KM), &from, to)
                {
                    distances.push(PlaceDistance::new(from, to, km));
                }
            }
        }
        distances
    }
}
