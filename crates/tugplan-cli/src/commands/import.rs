use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use tugplan_io::import::{DecimalMark, GUANGZHOU_STANDARD, Settings, Sources, import};
use tugplan_io::sheet::times::DateOrder;

use crate::flags::one_of;
use crate::{files, terminal};

/// Print an instance made from spreadsheets
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json
  tugplan import day.xlsx --speed-knots 8 -o day.json
  tugplan import --jobs log.csv --fleet fleet.csv --places places.csv --day 2017-02-10 \\
      --column served_by=tugs_used --default window_min=15 --bases 9001,9002")]
pub struct Import {
    /// One XLSX workbook with the sheets jobs, fleet and places, and maybe distances
    #[arg(value_name = "WORKBOOK")]
    workbook: Option<PathBuf>,
    /// CSV or XLSX: job, start, from, to, tugs, min_power_hp, tugs_at_min_power, window_min, dynamic, service_min
    #[arg(long, value_name = "FILE", required_unless_present_any = ["workbook", "print_standard"])]
    jobs: Option<PathBuf>,
    /// CSV or XLSX: tug, power_hp, base, and maybe available_from and available_until
    #[arg(long, value_name = "FILE")]
    fleet: Option<PathBuf>,
    /// CSV or XLSX: place, lat, lon, base
    #[arg(long, value_name = "FILE")]
    places: Option<PathBuf>,
    /// Distances by water, as rows of from, to and km, or as a matrix; they win over positions
    #[arg(long, value_name = "FILE")]
    distances: Option<PathBuf>,
    /// The allocation standard, for jobs that give length_m in place of tugs [default: Guangzhou's]
    #[arg(long, value_name = "FILE")]
    standard: Option<PathBuf>,
    /// Print Guangzhou's standard, as a start for another port's
    #[arg(long)]
    print_standard: bool,
    /// Read a field from the column with this header; repeat for more
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair)]
    column: Vec<(String, String)>,
    /// A field's value where its column is missing or its cell is empty; repeat for more
    #[arg(long, value_name = "FIELD=VALUE", value_parser = pair)]
    default: Vec<(String, String)>,
    /// Keep only the jobs that start on this day
    #[arg(long, value_name = "YYYY-MM-DD")]
    day: Option<jiff::civil::Date>,
    /// Places that are bases; tugs without a base start from them in turn
    #[arg(long, value_name = "PLACE,...", value_delimiter = ',')]
    bases: Vec<String>,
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
    /// Leave out the job rows that have faults, and list them, instead of stopping
    #[arg(long)]
    skip_bad_rows: bool,
    /// The day's title
    #[arg(long, default_value = "")]
    name: String,
    /// Write the instance here
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(field, value)| (field.trim().to_owned(), value.trim().to_owned()))
        .ok_or("expected FIELD=TEXT")
}

impl Import {
    fn sources(&self) -> Result<Sources> {
        let read = |path: &Option<PathBuf>| path.as_deref().map(files::read_source).transpose();
        let mut sources = Sources::default();
        sources.workbook = read(&self.workbook)?;
        sources.jobs = read(&self.jobs)?;
        sources.fleet = read(&self.fleet)?;
        sources.places.extend(read(&self.places)?);
        sources.distances = read(&self.distances)?;
        sources.standard = read(&self.standard)?;
        Ok(sources)
    }

    pub fn run(self) -> Result<bool> {
        let inputs = [&self.workbook, &self.jobs, &self.fleet, &self.places, &self.distances, &self.standard];
        files::ensure_writable(
            [&self.output],
            &inputs.into_iter().filter_map(|path| path.as_deref()).collect::<Vec<&Path>>(),
        )?;
        if self.print_standard {
            return files::write(&self.output, GUANGZHOU_STANDARD).map(|()| true);
        }
        let sources = self.sources()?;
        let mut settings = Settings::default();
        settings.mapping.encoding = self.encoding;
        settings.mapping.decimal = self.decimal;
        settings.mapping.date_order = self.date_order;
        settings.mapping.columns.extend(self.column);
        settings.mapping.defaults.extend(self.default);
        settings.mapping.speed_kmh = self.speed_kmh;
        settings.mapping.speed_knots = self.speed_knots;
        settings.mapping.bases = self.bases;
        settings.name = self.name;
        settings.day = self.day.map(|day| day.to_string());
        settings.skip_bad_rows = self.skip_bad_rows;
        let imported = import(&sources, &settings)?;
        imported.findings.warnings.iter().for_each(terminal::warn);
        files::write(&self.output, &imported.instance.to_json())?;
        Ok(true)
    }
}
