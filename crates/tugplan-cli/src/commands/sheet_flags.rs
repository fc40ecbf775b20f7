//! The flags that `import` and `period` share: a port's sheets, and how it keeps them.

use std::fmt::Display;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context, Result};
use clap::Args;
use tugplan_io::import::{DecimalMark, FuelModel, Mapping, Settings, Sources};
use tugplan_io::sheet::Findings;
use tugplan_io::sheet::times::DateOrder;

use crate::flags::one_of;
use crate::{files, terminal};

#[derive(Args)]
pub(super) struct PortSheets {
    /// The tugs: tug, power_hp, base, and maybe available_from, available_until, breaks and tags
    #[arg(long, value_name = "FILE")]
    fleet: Option<PathBuf>,
    /// The places: place, lat, lon, base; repeat for more files
    #[arg(long, value_name = "FILE")]
    places: Vec<PathBuf>,
    /// Distances by water, as rows of from, to and km, or as a matrix; they win over positions
    #[arg(long, value_name = "FILE")]
    distances: Option<PathBuf>,
    /// The land as polygons; distances that no table gives go round it
    #[arg(long, value_name = "FILE.geojson")]
    land: Option<PathBuf>,
    /// The allocation standard, for jobs that give length_m in place of tugs [default: Guangzhou's]
    #[arg(long, value_name = "FILE")]
    standard: Option<PathBuf>,
}

impl PortSheets {
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.fleet, &self.distances, &self.land, &self.standard].into_iter().flatten().chain(&self.places)
    }

    /// Places are added to those that are there; any other sheet replaces its like.
    pub fn read_into(&self, sources: &mut Sources) -> Result<()> {
        let sheets = [
            (&self.fleet, &mut sources.fleet),
            (&self.distances, &mut sources.distances),
            (&self.land, &mut sources.land),
            (&self.standard, &mut sources.standard),
        ];
        for (path, source) in sheets {
            if let Some(path) = path {
                *source = Some(files::read_source(path)?);
            }
        }
        for path in &self.places {
            sources.places.push(files::read_source(path)?);
        }
        Ok(())
    }
}

#[derive(Args)]
pub(super) struct UnknownNames {
    /// Write the unknown places as a sheet to fill in, and then to give as one more --places
    #[arg(long, value_name = "FILE")]
    unknown_places: Option<PathBuf>,
    /// Write the unknown tugs as a sheet to fill in, and then to add to the fleet
    #[arg(long, value_name = "FILE")]
    unknown_tugs: Option<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "How the port keeps its sheets")]
pub(super) struct MappingFlags {
    /// A saved mapping; the flags below add to it and overrule it
    #[arg(long, value_name = "FILE")]
    mapping: Option<PathBuf>,
    /// Save the flags below, to be used with --mapping
    #[arg(long, value_name = "FILE")]
    save_mapping: Option<PathBuf>,
    /// The workbook's tab that holds the jobs, fleet, places or distances
    #[arg(long, value_name = "ROLE=TAB", value_parser = for_role::<String>)]
    sheet: Vec<(String, String)>,
    /// The row of a sheet's headers
    #[arg(long, value_name = "ROLE=N", value_parser = for_role::<NonZeroUsize>)]
    header_row: Vec<(String, NonZeroUsize)>,
    /// Read a field from the column with this header, or with FIELD= from none; ROLE.FIELD is for one sheet alone
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair)]
    column: Vec<(String, String)>,
    /// Leave out the rows that have this value in this column; ROLE.HEADER is for one sheet alone
    #[arg(long, value_name = "HEADER=VALUE", value_parser = pair)]
    skip: Vec<(String, String)>,
    /// Leave out the rows that are hidden or struck out
    #[arg(long)]
    skip_hidden: bool,
    /// A field's value where its column is missing or its cell is empty; repeat for more
    #[arg(long, value_name = "FIELD=VALUE", value_parser = pair)]
    default: Vec<(String, String)>,
    /// Another name of a place or a tug; repeat for more
    #[arg(long, value_name = "OTHER=NAME", value_parser = pair)]
    alias: Vec<(String, String)>,
    /// Places that are bases; tugs without a base start from them in turn
    #[arg(long, value_name = "PLACE,...", value_delimiter = ',')]
    bases: Vec<String>,
    /// The other end of jobs that give one berth, and in or out
    #[arg(long, value_name = "PLACE")]
    pilot_station: Option<String>,
    /// The port's time zone, such as Europe/Berlin or +08:00
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true)]
    time_zone: Option<String>,
    /// The tugs' speed [default: 10.62]
    #[arg(long)]
    speed_kmh: Option<f64>,
    /// The same in knots
    #[arg(long, conflicts_with = "speed_kmh")]
    speed_knots: Option<f64>,
    /// The code page of files that are not Unicode, such as gbk or windows-1252
    #[arg(long)]
    encoding: Option<String>,
    /// The decimal mark, where the file leaves it in doubt
    #[arg(long, value_parser = one_of(&[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)]))]
    decimal: Option<DecimalMark>,
    /// The order in dates such as 01/02/2026, where the file leaves it in doubt
    #[arg(long, value_parser = one_of(&[("dmy", DateOrder::DayFirst), ("mdy", DateOrder::MonthFirst), ("ymd", DateOrder::YearFirst)]))]
    date_order: Option<DateOrder>,
    /// Take tugs in served_by that the fleet lacks as another company's share of the job
    #[arg(long)]
    other_companies: bool,
    /// Where missing fuel rates come from: the paper's table, or the load on the engines [default: paper]
    #[arg(long, value_parser = one_of(&[("paper", FuelModel::Paper), ("engine", FuelModel::Engine)]))]
    fuel_model: Option<FuelModel>,
    /// A constant of the engine model: g_per_kwh, fixed_load, top_speed_knots or working_load
    #[arg(long, value_name = "NAME=NUMBER", value_parser = constant)]
    engine_model: Vec<(String, f64)>,
    /// The fuel's density, for rates in litres [default: 0.85]
    #[arg(long, value_name = "KG")]
    fuel_kg_per_litre: Option<f64>,
    /// Without --land, stretch the straight lines between places by this factor
    #[arg(long, value_name = "FACTOR")]
    detour: Option<f64>,
    /// A price: fuel_cost_per_tonne, call_out_cost, overtime_cost_per_hour, wait_cost_per_hour, free_wait_min,
    /// worst_wait_cost_per_hour or hire_cost; repeat for more
    #[arg(long, value_name = "NAME=NUMBER", value_parser = constant)]
    price: Vec<(String, f64)>,
    /// The prices' label, such as EUR
    #[arg(long, value_name = "LABEL")]
    currency: Option<String>,
    /// An arrival at a berth ends at least this long after the departure booked before it has begun [default: 15]
    #[arg(long, value_name = "MINUTES", num_args = 0..=1, default_missing_value = "15")]
    berth_order: Option<f64>,
}

const ROLES: [&str; 4] = ["jobs", "fleet", "places", "distances"];

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(field, value)| (field.trim().to_owned(), value.trim().to_owned()))
        .ok_or("expected FIELD=TEXT")
}

fn for_role<T: FromStr<Err: Display>>(text: &str) -> Result<(String, T), String> {
    let expected = || format!("expected one of {}, and then = and the choice", ROLES.join(", "));
    let (role, value) = pair(text).ok().filter(|(role, _)| ROLES.contains(&role.as_str())).ok_or_else(expected)?;
    Ok((role, value.parse().map_err(|error: T::Err| error.to_string())?))
}

fn constant(text: &str) -> Result<(String, f64), &'static str> {
    let number =
        |(name, value): (String, String)| Some((name, value.parse().ok().filter(|number: &f64| number.is_finite())?));
    pair(text).ok().and_then(number).ok_or("expected NAME=NUMBER")
}

/// The two parts of `fleet.base`.
fn in_one_sheet(key: &str) -> Option<(String, String)> {
    key.split_once('.').filter(|(role, _)| ROLES.contains(role)).map(|(role, key)| (role.to_owned(), key.to_owned()))
}

impl MappingFlags {
    /// A mapping may be saved over the one that it extends, which is an input to all else.
    pub fn ensure_writable<'a>(&'a self, inputs: &mut Vec<&'a Path>) -> Result<()> {
        files::ensure_writable(&self.save_mapping, inputs)?;
        inputs.extend(self.mapping.as_deref());
        Ok(())
    }

    pub fn save(&self, settings: &Settings) -> Result<()> {
        let Some(path) = &self.save_mapping else { return Ok(()) };
        files::write(path, &settings.mapping.overruled_by(&settings.overrides).to_json())
    }

    pub fn saved(&self) -> Result<Mapping> {
        let Some(path) = &self.mapping else { return Ok(Mapping::default()) };
        Mapping::from_json(files::read(path)?).with_context(|| files::name(path))
    }

    pub fn given(&self) -> Mapping {
        let mut mapping = Mapping::default();
        for (role, tab) in self.sheet.clone() {
            mapping.sheets.entry(role).or_default().tab = Some(tab);
        }
        for (role, row) in self.header_row.clone() {
            mapping.sheets.entry(role).or_default().header_row = Some(row.get());
        }
        for (field, header) in self.column.clone() {
            if let Some((role, field)) = in_one_sheet(&field) {
                mapping.sheets.entry(role).or_default().columns.entry(field).or_default().push(header);
            } else if let Some(earlier) = mapping.columns.insert(field.clone(), header) {
                mapping.more_columns.entry(field).or_default().push(earlier);
            }
        }
        for (header, value) in self.skip.clone() {
            match in_one_sheet(&header) {
                Some((role, header)) => mapping.sheets.entry(role).or_default().skip.entry(header),
                None => mapping.skip.entry(header),
            }
            .or_default()
            .push(value);
        }
        mapping.skip_hidden = self.skip_hidden;
        mapping.defaults.extend(self.default.clone());
        mapping.aliases.extend(self.alias.clone());
        mapping.bases.clone_from(&self.bases);
        mapping.pilot_station.clone_from(&self.pilot_station);
        mapping.speed_kmh = self.speed_kmh;
        mapping.speed_knots = self.speed_knots;
        mapping.time_zone.clone_from(&self.time_zone);
        mapping.encoding.clone_from(&self.encoding);
        mapping.decimal = self.decimal;
        mapping.date_order = self.date_order;
        mapping.other_companies = self.other_companies;
        mapping.fuel_model = self.fuel_model;
        mapping.engine_model.extend(self.engine_model.clone());
        mapping.fuel_kg_per_litre = self.fuel_kg_per_litre;
        mapping.detour = self.detour;
        mapping.prices.extend(self.price.clone());
        mapping.currency.clone_from(&self.currency);
        mapping.berth_order = self.berth_order;
        mapping
    }
}

impl UnknownNames {
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.unknown_places.iter().chain(&self.unknown_tugs)
    }

    pub fn offer(&self, findings: &Findings) -> Result<()> {
        let kinds = [
            ("places", &self.unknown_places, findings.unknown_places.len(), findings.places_to_fill_in()),
            ("tugs", &self.unknown_tugs, findings.unknown_tugs.len(), findings.tugs_to_fill_in()),
        ];
        for (kind, path, count, sheet) in kinds {
            match path {
                Some(path) => files::write(path, &files::for_spreadsheets(sheet))?,
                None if count == 0 => {}
                None => terminal::tell(format_args!(
                    "note: --unknown-{kind} FILE writes the unknown {kind} as a sheet to fill in"
                )),
            }
        }
        Ok(())
    }
}
