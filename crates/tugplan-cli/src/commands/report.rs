use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::Args;
use tugplan_io::summary::verdict_text;
use tugplan_studies::report::{self, ReportError};

use crate::flags::PlanFlags;
use crate::{files, terminal};

/// Write a plan as a page, its chart as SVG, or its schedule as CSV or XLSX
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan report day.json plan.json -o day.html
  tugplan report day.json plan.json -o day.html -o chart.svg -o schedule.csv
  tugplan report day.json plan.json --against recorded.json --json")]
pub struct Report {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The plan file, or - for standard input
    plan: PathBuf,
    /// A file ending in .html, .svg, .csv or .xlsx; repeat for more
    #[arg(short, long, value_name = "FILE", required_unless_present = "against")]
    output: Vec<PathBuf>,
    /// Print the saving against another plan, such as the log that `import --recorded` writes, and add it to the page
    #[arg(long, value_name = "PLAN")]
    against: Option<PathBuf>,
    /// Print that saving as JSON
    #[arg(long, requires = "against")]
    json: bool,
    #[command(flatten)]
    flags: PlanFlags,
}

impl Report {
    pub fn run(self) -> Result<bool> {
        if let Some(path) = self
            .output
            .iter()
            .find(|path| !["html", "htm", "svg", "csv", "xlsx"].contains(&files::extension(path).as_str()))
        {
            bail!("{}: the name must end in .html, .svg, .csv or .xlsx", path.display());
        }
        let instance = files::read_instance(&self.instance)?;
        let plan = self.flags.read_plan(&self.plan)?;
        files::ensure_writable(&self.output, &[&self.instance, &self.plan])?;
        let mut report = match report::Report::new(&instance, &plan) {
            Err(ReportError::Broken(verdict)) => {
                terminal::tell(format_args!(
                    "{}\nNo report is written for a plan that breaks a rule.",
                    verdict_text(&verdict, &instance)
                ));
                return Ok(false);
            }
            report => report.with_context(|| files::name(&self.plan))?,
        };
        if let Some(path) = &self.against {
            let saving = report.set_against(&files::read_plan(path)?).with_context(|| files::name(path))?;
            files::print(&if self.json { saving.to_json() } else { saving.to_text() })?;
        }
        for path in &self.output {
            let content = match files::extension(path).as_str() {
                "svg" => report.to_svg().into_bytes(),
                "csv" => files::for_spreadsheets(report.to_csv()).into_bytes(),
                "xlsx" => report.to_xlsx()?,
                _ => report.to_html()?.into_bytes(),
            };
            files::write_with(path, |out| out.write_all(&content))?;
        }
        Ok(report.keeps_every_rule())
    }
}
