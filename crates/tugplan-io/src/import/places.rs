//! Places, bases and the distance table.

use indexmap::IndexMap;
use tugplan_core::instance::{InstanceSpec, Place, PlaceDistance};
use tugplan_core::text;

use super::Ids;
use crate::sheet::numbers::Quantity;
use crate::sheet::{Layout, Log, Record, Remark, Sheet, folded};

pub(super) const PLACES: Layout = Layout {
    tabs: &["places", "locations", "berths"],
    fields: &[
        &["place", "location", "berth", "name", "id"],
        &["lat", "latitude"],
        &["lon", "longitude", "lng", "long"],
        &["base", "is_base"],
    ],
};

pub(super) const DISTANCES: Layout = Layout {
    tabs: &["distances", "distance"],
    fields: &[&["from"], &["to"], &["km", "distance_km", "distance"], &["nm", "distance_nm", "nautical_miles"]],
};

/// The places by their folded names, each as it was first spelt.
#[derive(Default)]
pub(super) struct Gazetteer(IndexMap<String, String>);

impl Gazetteer {
    pub fn read(
        places: Option<&Sheet>,
        distances: Option<&Sheet>,
        bases: &[String],
        spec: &mut InstanceSpec,
        log: &Log,
    ) -> Option<Self> {
        let mut gazetteer = Self::default();
        if let Some(sheet) = places {
            let positions: &[&[&str]] = if distances.is_some() { &[] } else { &[&["lat"], &["lon"]] };
            sheet
                .requires(&[&[&["place"][..]], positions].concat())
                .then(|| gazetteer.add_places(sheet, distances.is_none(), spec))?;
        }
        match distances {
            Some(sheet) if sheet.has_column("from") && sheet.has_column("to") => {
                sheet.requires(&[&["km", "nm"]]).then(|| gazetteer.add_distance_list(sheet, places.is_none(), spec))?;
            }
            Some(sheet) => gazetteer.add_distance_matrix(sheet, places.is_none(), spec),
            None => {}
        }
        for name in bases {
            match gazetteer.0.get(&folded(name)) {
                Some(base) => spec.bases.extend((!spec.bases.contains(base)).then(|| base.clone())),
                None => log.fault(Remark::on_file("--bases", gazetteer.unknown(name))),
            }
        }
        Some(gazetteer)
    }

    fn unknown(&self, name: &str) -> String {
        text::unknown("place", name, self.0.values().map(String::as_str))
    }

    /// The place that a cell names.
    pub fn find(&self, record: &Record, field: &str) -> Option<String> {
        let name = record.text(field)?;
        self.0.get(&folded(name)).cloned().or_else(|| record.fault(field, self.unknown(name)))
    }

    fn add_places(&mut self, sheet: &Sheet, needs_positions: bool, spec: &mut InstanceSpec) {
        sheet.warn_of_unused_columns();
        let mut ids = Ids::default();
        for record in sheet.records() {
            record.check_width();
            let id = record.required("place").and_then(|field| ids.claim(&record, field, record.text(field)?));
            let has_position = needs_positions || record.raw("lat").or(record.raw("lon")).is_some();
            let degrees = |field, most: f64| {
                record.number(has_position.then(|| record.required(field))??, Quantity::Plain, -most..=most)
            };
            let (lat, lon, is_base) = (degrees("lat", 90.0), degrees("lon", 180.0), record.yes_or_no("base"));
            let Some(id) = id else { continue };
            let mut place = Place::new(&id, 0.0, 0.0);
            (place.lat, place.lon) = (lat, lon);
            spec.places.push(place);
            spec.bases.extend((is_base == Some(true)).then(|| id.clone()));
            self.0.insert(folded(&id), id);
        }
    }

    /// Without a sheet of places, the table is what names them.
    fn in_table(&mut self, record: &Record, column: &str, name: &str, may_be_new: bool) -> Option<String> {
        if may_be_new && !name.is_empty() {
            self.0.entry(folded(name)).or_insert_with(|| name.to_owned());
        }
        self.0.get(&folded(name)).cloned().or_else(|| record.fault(column, self.unknown(name)))
    }

    fn add_distance_list(&mut self, sheet: &Sheet, may_be_new: bool, spec: &mut InstanceSpec) {
        sheet.warn_of_unused_columns();
        let mut ways = Ids::default();
        for record in sheet.records() {
            record.check_width();
            let [from, to] = ["from", "to"]
                .map(|field| self.in_table(&record, field, record.text(record.required(field)?)?, may_be_new));
            let (field, quantity) =
                if sheet.has("km") { ("km", Quantity::Kilometres) } else { ("nm", Quantity::NauticalMiles) };
            let km = record.required(field).and_then(|field| record.number(field, quantity, 0.0..=1e5));
            if let (Some(from), Some(to), Some(km)) = (from, to, km) {
                spec.place_distances.extend(
                    ways.claim(&record, "to", &format!("{from} to {to}")).map(|_| PlaceDistance::new(from, to, km)),
                );
            }
        }
    }

    /// A row from each place and a column to each, in km. An empty cell gives no distance.
    fn add_distance_matrix(&mut self, sheet: &Sheet, may_be_new: bool, spec: &mut InstanceSpec) {
        for (record, (_, cells)) in sheet.records().zip(&sheet.rows) {
            record.check_width();
            let from = self.in_table(&record, "1", &cells[0].text, may_be_new);
            for (header, cell) in
                sheet.header.iter().zip(cells).skip(1).filter(|(_, cell)| !matches!(cell.text.as_str(), "" | "-"))
            {
                let to = self.in_table(&record, &header.text, &header.text, may_be_new);
                let km = record.parse_number(&header.text, cell, Quantity::Kilometres, 0.0..=1e5);
                spec.place_distances
                    .extend(from.clone().zip(to).zip(km).map(|((from, to), km)| PlaceDistance::new(from, to, km)));
            }
        }
    }
}
