use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use tugplan_io::import::{DecimalMark, GUANGZHOU_STANDARD, Mapping, Settings, Sources, import};
use tugplan_io::sheet::Findings;
use tugplan_io::sheet::times::DateOrder;

use crate::flags::one_of;
use crate::{files, terminal};

/// Print an instance made from spreadsheets
#[derive(Args)]
#[command(after_help = "Files may be CSV, XLSX, XLS or ODS.

Examples:
  tugplan import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json
  tugplan import day.xlsx --speed-knots 8 --time-zone Europe/Berlin -o day.json
  tugplan import --jobs log.csv --fleet fleet.csv --places places.csv --day 2017-02-10 \\
      --column served_by=tugs_used --default window_min=15 --bases 9001,9002 --save-mapping port.json
  tugplan import log.xlsx --mapping port.json --from '2017-02-11 18:00' --until 06:00")]
pub struct Import {
    /// One workbook with the sheets jobs, fleet and places, and maybe distances
    #[arg(value_name = "WORKBOOK")]
    workbook: Option<PathBuf>,
    /// The job list: job or ship, start, from, to, service_min, tugs, min_power_hp, window_min, dynamic and more
    #[arg(long, value_name = "FILE", required_unless_present_any = ["workbook", "print_standard"])]
    jobs: Option<PathBuf>,
    /// The tugs: tug, power_hp, base, and maybe available_from, available_until, breaks and tags
    #[arg(long, value_name = "FILE")]
    fleet: Option<PathBuf>,
    /// The places: place, lat, lon, base; repeat for more files
    #[arg(long, value_name = "FILE")]
    places: Vec<PathBuf>,
    /// Distances by water, as rows of from, to and km, or as a matrix; they win over positions
    #[arg(long, value_name = "FILE")]
    distances: Option<PathBuf>,
    /// The allocation standard, for jobs that give length_m in place of tugs [default: Guangzhou's]
    #[arg(long, value_name = "FILE")]
    standard: Option<PathBuf>,
    /// Print Guangzhou's standard, as a start for another port's
    #[arg(long)]
    print_standard: bool,
    /// Keep only the jobs that start on this day
    #[arg(long, value_name = "YYYY-MM-DD")]
    day: Option<jiff::civil::Date>,
    /// Keep only the jobs from this time, and those that may still be under way then
    #[arg(long, value_name = "TIME")]
    from: Option<String>,
    /// Keep only the jobs that start before this time
    #[arg(long, value_name = "TIME")]
    until: Option<String>,
    /// Leave out the job rows that have faults, and list them, instead of stopping
    #[arg(long)]
    skip_bad_rows: bool,
    /// The day's title
    #[arg(long, default_value = "")]
    name: String,
    /// Write the instance here
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// Write what the port did, from the column served_by, as a plan for `report --against`
    #[arg(long, value_name = "FILE")]
    recorded: Option<PathBuf>,
    /// Write the unknown places as a sheet to fill in, and then to give as one more --places
    #[arg(long, value_name = "FILE")]
    unknown_places: Option<PathBuf>,
    /// Write the unknown tugs as a sheet to fill in, and then to add to the fleet
    #[arg(long, value_name = "FILE")]
    unknown_tugs: Option<PathBuf>,
    #[command(flatten)]
    mapping: MappingFlags,
}

#[derive(Args)]
#[command(next_help_heading = "How the port keeps its sheets")]
struct MappingFlags {
    /// A saved mapping; the flags below add to it and overrule it
    #[arg(long, value_name = "FILE")]
    mapping: Option<PathBuf>,
    /// Save the flags below, to be used with --mapping
    #[arg(long, value_name = "FILE")]
    save_mapping: Option<PathBuf>,
    /// Read a field from the column with this header; repeat for more
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair)]
    column: Vec<(String, String)>,
    /// A field's value where its column is missing or its cell is empty; repeat for more
    #[arg(long, value_name = "FIELD=VALUE", value_parser = pair)]
    default: Vec<(String, String)>,
    /// Another name of a place or a tug; repeat for more
    #[arg(long, value_name = "OTHER=NAME", value_parser = pair)]
    alias: Vec<(String, String)>,
    /// Places that are bases; tugs without a base start from them in turn
    #[arg(long, value_name = "PLACE,...", value_delimiter = ',')]
    bases: Vec<String>,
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
    #[arg(long, value_parser = one_of(&[("dmy", DateOrder::DayFirst), ("mdy", DateOrder::MonthFirst)]))]
    date_order: Option<DateOrder>,
    /// Take tugs in served_by that the fleet lacks as another company's share of the job
    #[arg(long)]
    other_companies: bool,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(field, value)| (field.trim().to_owned(), value.trim().to_owned()))
        .ok_or("expected FIELD=TEXT")
}

impl MappingFlags {
    fn read(&self) -> Result<Mapping> {
        let mut mapping = match &self.mapping {
            Some(path) => Mapping::from_json(files::read(path)?).with_context(|| files::name(path))?,
            None => Mapping::default(),
        };
        mapping.columns.extend(self.column.clone());
        mapping.defaults.extend(self.default.clone());
        mapping.aliases.extend(self.alias.clone());
        if !self.bases.is_empty() {
            mapping.bases.clone_from(&self.bases);
        }
        if self.speed_kmh.or(self.speed_knots).is_some() {
            mapping.speed_kmh = self.speed_kmh;
            mapping.speed_knots = self.speed_knots;
        }
        mapping.time_zone = self.time_zone.clone().or(mapping.time_zone);
        mapping.encoding = self.encoding.clone().or(mapping.encoding);
        mapping.decimal = self.decimal.or(mapping.decimal);
        mapping.date_order = self.date_order.or(mapping.date_order);
        mapping.other_companies |= self.other_companies;
        Ok(mapping)
    }
}

impl Import {
    fn sources(&self) -> Result<Sources> {
        let read = |path: &Option<PathBuf>| path.as_deref().map(files::read_source).transpose();
        let mut sources = Sources::default();
        sources.workbook = read(&self.workbook)?;
        sources.jobs = read(&self.jobs)?;
        sources.fleet = read(&self.fleet)?;
        sources.places = self.places.iter().map(|path| files::read_source(path)).collect::<Result<_>>()?;
        sources.distances = read(&self.distances)?;
        sources.standard = read(&self.standard)?;
        Ok(sources)
    }

    fn ensure_writable(&self) -> Result<()> {
        let sheets = [&self.workbook, &self.jobs, &self.fleet, &self.distances, &self.standard];
        let mut inputs: Vec<&Path> = sheets.into_iter().flatten().chain(&self.places).map(PathBuf::as_path).collect();
        // A mapping may be saved over the one that it extends.
        files::ensure_writable(&self.mapping.save_mapping, &inputs)?;
        inputs.extend(self.mapping.mapping.as_deref());
        let extras = [&self.recorded, &self.unknown_places, &self.unknown_tugs];
        files::ensure_writable(extras.into_iter().flatten().chain([&self.output]), &inputs)
    }

    fn offer_unknown_names(&self, findings: &Findings) -> Result<()> {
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

    pub fn run(self) -> Result<bool> {
        self.ensure_writable()?;
        if self.print_standard {
            return files::write(&self.output, GUANGZHOU_STANDARD).map(|()| true);
        }
        let mut settings = Settings::default();
        settings.mapping = self.mapping.read()?;
        settings.name.clone_from(&self.name);
        settings.day = self.day.map(|day| day.to_string());
        settings.from.clone_from(&self.from);
        settings.until.clone_from(&self.until);
        settings.skip_bad_rows = self.skip_bad_rows;
        let imported = match import(&self.sources()?, &settings) {
            Ok(imported) => imported,
            Err(findings) => {
                self.offer_unknown_names(&findings)?;
                return Err(findings.into());
            }
        };
        for warning in &imported.findings.warnings {
            terminal::warn(warning);
        }
        self.offer_unknown_names(&imported.findings)?;
        if let Some(path) = &self.recorded {
            let cause = "--recorded needs the tugs that were sent; map their column with --column served_by=HEADER";
            files::write(path, &imported.recorded.context(cause)?.to_json())?;
        }
        if let Some(path) = &self.mapping.save_mapping {
            files::write(path, &settings.mapping.to_json())?;
        }
        files::write(&self.output, &imported.instance.to_json())?;
        Ok(true)
    }
}
