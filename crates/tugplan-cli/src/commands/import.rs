use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use tugplan_io::import::{GUANGZHOU_STANDARD, Settings, Sources, import};

use super::sheet_flags::{MappingFlags, PortSheets, UnknownNames};
use crate::{files, terminal};

/// Print an instance made from spreadsheets
#[derive(Args)]
#[command(after_help = "Files may be CSV, XLSX, XLS or ODS.

Examples:
  tugplan import --jobs jobs.csv --fleet fleet.csv --places places.csv -o day.json
  tugplan import day.xlsx --speed-knots 8 --time-zone Europe/Berlin -o day.json
  tugplan import --jobs log.csv --fleet fleet.csv --places places.csv --day 2017-02-10 \\
      --column served_by=tugs_used --default window_min=15 --bases 9001,9002 --save-mapping port.json
  tugplan import log.xlsx --mapping port.json --from '2017-02-11 18:00' --until 06:00
  tugplan import week.xlsx --sheet jobs=Thu --header-row jobs=3 --skip status=cancelled
  tugplan import day.xlsx --land coast.geojson --fuel-model engine --speed-knots 8
  tugplan import day.xlsx --price fuel_cost_per_tonne=700 --price call_out_cost=400 --berth-order")]
pub struct Import {
    /// One workbook with the sheets jobs, fleet and places, and maybe distances
    #[arg(value_name = "WORKBOOK")]
    workbook: Option<PathBuf>,
    /// The job list: job or ship, start, from, to, service_min, tugs, min_power_hp, window_min, dynamic and more
    #[arg(long, value_name = "FILE", required_unless_present_any = ["workbook", "print_standard"])]
    jobs: Option<PathBuf>,
    #[command(flatten)]
    port: PortSheets,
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
    #[command(flatten)]
    unknown: UnknownNames,
    #[command(flatten)]
    mapping: MappingFlags,
}

impl Import {
    fn sources(&self) -> Result<Sources> {
        let read = |path: &Option<PathBuf>| path.as_deref().map(files::read_source).transpose();
        let mut sources = Sources::default();
        sources.workbook = read(&self.workbook)?;
        sources.jobs = read(&self.jobs)?;
        self.port.read_into(&mut sources)?;
        Ok(sources)
    }

    fn ensure_writable(&self) -> Result<()> {
        let sheets = self.workbook.iter().chain(&self.jobs).chain(self.port.paths());
        let mut inputs: Vec<&Path> = sheets.map(PathBuf::as_path).collect();
        self.mapping.ensure_writable(&mut inputs)?;
        files::ensure_writable(self.recorded.iter().chain(self.unknown.files()).chain([&self.output]), &inputs)
    }

    pub fn run(self) -> Result<bool> {
        self.ensure_writable()?;
        if self.print_standard {
            return files::write(&self.output, GUANGZHOU_STANDARD).map(|()| true);
        }
        let mut settings = Settings::default();
        settings.mapping = self.mapping.saved()?;
        settings.overrides = self.mapping.given();
        settings.name.clone_from(&self.name);
        settings.day = self.day.map(|day| day.to_string());
        settings.from.clone_from(&self.from);
        settings.until.clone_from(&self.until);
        settings.skip_bad_rows = self.skip_bad_rows;
        let imported = match import(&self.sources()?, &settings) {
            Ok(imported) => imported,
            Err(findings) => {
                self.unknown.offer(&findings)?;
                return Err(findings.into());
            }
        };
        for warning in &imported.findings.warnings {
            terminal::warn(warning);
        }
        self.unknown.offer(&imported.findings)?;
        if let Some(path) = &self.recorded {
            let cause = "--recorded needs the tugs that were sent; map their column with --column served_by=HEADER";
            files::write(path, &imported.recorded.context(cause)?.to_json())?;
        }
        self.mapping.save(&settings)?;
        files::write(&self.output, &imported.instance.to_json())?;
        Ok(true)
    }
}
