//! What an import is given: the files, the port's mapping, and the choices of the day.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tugplan_core::{InputError, json};

use crate::sheet::numbers::KM_PER_NAUTICAL_MILE;
use crate::sheet::times::DateOrder;
use crate::sheet::{Conventions, Source};

const FORMAT: &str = "tugplan-mapping/1";

/// The files of an import, each in CSV, XLSX, XLS or ODS. Jobs, a fleet, and places or distances are needed.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Sources {
    /// One workbook, whose sheets stand in for whichever of the other files are not given.
    pub workbook: Option<Source>,
    /// The job list.
    pub jobs: Option<Source>,
    /// The tugs.
    pub fleet: Option<Source>,
    /// Berths, bases and other places; all the files are read.
    pub places: Vec<Source>,
    /// Distances by water, which win over positions.
    pub distances: Option<Source>,
    /// The port's allocation standard; `None` for Guangzhou's.
    pub standard: Option<Source>,
}

/// How one port keeps its sheets. It can be saved, and used every day.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a mapping")]
#[non_exhaustive]
pub struct Mapping {
    #[serde(serialize_with = "format")]
    format: Option<String>,
    /// For a field, the header of the column that holds it.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub columns: BTreeMap<String, String>,
    /// For a field, its value where its column is missing or its cell is empty.
    #[serde(skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "as_cells")]
    pub defaults: BTreeMap<String, String>,
    /// For another name of a place or a tug, the name that it has in its own sheet.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub aliases: BTreeMap<String, String>,
    /// Bases, beside those that the places and the fleet name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub bases: Vec<String>,
    /// The port's time zone, such as `Europe/Berlin` or `+08:00`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_zone: Option<String>,
    /// The tugs' speed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed_kmh: Option<f64>,
    /// The same in knots; give one of the two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed_knots: Option<f64>,
    /// The code page of files that are not Unicode, such as `gbk`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The decimal mark, where a file leaves it in doubt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
    /// The order in dates such as `01/02/2026`, where a file leaves it in doubt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// Takes tugs in `served_by` that the fleet lacks as another company's, and plans only the fleet's share.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub other_companies: bool,
}

/// What stands between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1.5`
    Point,
    /// `1,5`
    Comma,
}

impl Mapping {
    /// Reads a mapping file.
    pub fn from_json(bytes: impl AsRef<[u8]>) -> Result<Self, InputError> {
        let mapping: Self = json::read(bytes.as_ref(), FORMAT)?;
        Ok(Self { format: None, ..mapping })
    }

    /// The mapping file, of the format `tugplan-mapping/1`.
    pub fn to_json(&self) -> String {
        json::write(self)
    }

    pub(super) fn speed(&self) -> Option<f64> {
        self.speed_kmh.or(self.speed_knots.map(|knots| knots * KM_PER_NAUTICAL_MILE))
    }

    pub(super) fn conventions(&self) -> Conventions {
        Conventions {
            encoding: self.encoding.clone(),
            decimal_mark: self.decimal.map(|mark| if mark == DecimalMark::Point { '.' } else { ',' }),
            date_order: self.date_order,
            headers: self.columns.clone().into_iter().collect(),
            defaults: self.defaults.clone().into_iter().collect(),
        }
    }
}

/// People write a default of 15 or true without quotes.
fn as_cells<'de, D: serde::Deserializer<'de>>(reader: D) -> Result<BTreeMap<String, String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a text, a number, true or false")]
    enum Written {
        Text(String),
        Number(f64),
        Truth(bool),
    }
    let as_cell = |(field, written)| match written {
        Written::Text(text) => (field, text),
        Written::Number(number) => (field, number.to_string()),
        Written::Truth(truth) => (field, truth.to_string()),
    };
    Ok(BTreeMap::<String, Written>::deserialize(reader)?.into_iter().map(as_cell).collect())
}

fn format<S: serde::Serializer>(_: &Option<String>, writer: S) -> Result<S::Ok, S::Error> {
    writer.serialize_str(FORMAT)
}

/// The port's mapping, and what to take from the sheets this time.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct Settings {
    /// How the port keeps its sheets.
    pub mapping: Mapping,
    /// The day's title.
    pub name: String,
    /// Keeps the jobs of this day, `YYYY-MM-DD`. It is also the date of times that have none.
    pub day: Option<String>,
    /// Keeps the jobs from this date and time, such as `2026-03-14 18:00`, and those still under way then.
    pub from: Option<String>,
    /// Keeps the jobs that start before this date and time.
    pub until: Option<String>,
    /// Leaves out, with a warning each, the job rows that have faults.
    pub skip_bad_rows: bool,
}
