use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use tugplan_io::import::{Settings, Sources};
use tugplan_planner::{Objective, Options};
use tugplan_studies::period::{Findings, Kind, Outcome, Study, Variant};

use super::sheet_flags::{MappingFlags, PortSheets, UnknownNames};
use super::study::{JournalFlags, TableFormat};
use crate::flags::{GoalFlags, Limit, SearchFlags, limit};
use crate::{files, keywords, terminal};

/// A year's log has something to say of hundreds of rows.
const WARNINGS_SHOWN: usize = 30;

/// Plan the days of a log in turn, and total them beside what the port did
#[derive(Args)]
#[command(
    mut_arg("objective", |flag| flag.help("What to optimise [default: fuel]")),
    mut_arg("time_limit", |flag| flag.help("Wall-clock seconds for each search")),
    after_help = "Examples:
  tugplan period log.xlsx --mapping port.json --from 2026-03-01 --until 2026-03-31 --rules practice -o march.html
  tugplan period log.xlsx --mapping port.json --notice 120 --same-tugs --results days.jsonl --json
  tugplan period log.xlsx --variant 'sell Tern' fleet=small.csv --variant 'third base' fleet=moved.csv bases=A,B,C
  tugplan period log.xlsx --independent --shard 1/4 --results part-1.jsonl"
)]
pub struct Period {
    /// One workbook with the sheets jobs, fleet and places, and maybe distances
    #[arg(value_name = "WORKBOOK")]
    workbook: Option<PathBuf>,
    /// The log: a job list with dates, and maybe served_by and customer
    #[arg(long, value_name = "FILE", required_unless_present = "workbook")]
    jobs: Option<PathBuf>,
    /// The first day [default: the log's]
    #[arg(long, value_name = "YYYY-MM-DD")]
    from: Option<String>,
    /// The last day, which is included [default: the log's]
    #[arg(long, value_name = "YYYY-MM-DD")]
    until: Option<String>,
    /// Leave out the job rows that have faults, instead of stopping
    #[arg(long)]
    skip_bad_rows: bool,
    /// The period's title
    #[arg(long, default_value = "")]
    name: String,
    /// Begin each day with every tug at its base, and not where the day before left it
    #[arg(long)]
    independent: bool,
    /// Plan the days again with these flags changed, such as: --variant 'sell Tern' fleet=small.csv; repeat for more
    #[arg(long, value_name = "NAME FLAG=VALUE", num_args = 1..)]
    variant: Vec<String>,
    /// Print the figures of each day, tug or customer in place of the totals
    #[arg(long, conflicts_with = "json")]
    by: Option<By>,
    /// How to print the table
    #[arg(long, default_value = "text", conflicts_with = "json")]
    format: TableFormat,
    /// Print all figures as JSON
    #[arg(long)]
    json: bool,
    /// Also write a page with plots (.html), a workbook (.xlsx) or the JSON (.json); repeat for more
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Also save each day's instance and plan in this folder
    #[arg(long, value_name = "FOLDER")]
    plans: Option<PathBuf>,
    #[command(flatten)]
    unknown: UnknownNames,
    #[command(flatten)]
    way: VariantFlags,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    journal: JournalFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum By {
    Day,
    Tug,
    Customer,
}

/// What a variant may change.
#[derive(Args)]
struct VariantFlags {
    #[command(flatten)]
    port: PortSheets,
    /// Learn of each job only this long before its earliest start, and replan [default: none, the day is known]
    #[arg(long, value_name = "MINUTES|none", value_parser = limit::<u32>, allow_negative_numbers = true)]
    notice: Option<Limit>,
    /// With a notice, replan only this often, which is quicker [default: at each new job]
    #[arg(long, value_name = "MINUTES", allow_negative_numbers = true)]
    replan_every: Option<f64>,
    /// Give no job to a tug on a day on which the log shows it idle
    #[arg(long)]
    same_tugs: bool,
    /// Where no plan keeps every rule, leave jobs out and not start them late
    #[arg(long)]
    allow_unserved: bool,
    #[command(flatten)]
    mapping: MappingFlags,
    #[command(flatten)]
    goal: GoalFlags,
}

impl VariantFlags {
    fn over(&self, mut variant: Variant) -> Result<Variant> {
        self.port.read_into(&mut variant.sources)?;
        let settings = &mut variant.settings;
        settings.mapping = settings.mapping.overruled_by(&self.mapping.saved()?);
        settings.overrides = settings.overrides.overruled_by(&self.mapping.given());
        self.goal.apply(&mut variant.options)?;
        variant.options.allow_unserved |= self.allow_unserved;
        variant.same_tugs |= self.same_tugs;
        if let Some(Limit(notice)) = self.notice {
            variant.notice_min = notice.map(f64::from);
            variant.replan_every_min = variant.replan_every_min.min(variant.notice_min.unwrap_or(0.0));
        }
        variant.replan_every_min = self.replan_every.unwrap_or(variant.replan_every_min);
        Ok(variant)
    }
}

/// A word without `=` names a variant, and the words after it are its flags.
fn variant_flags(words: &[String]) -> Result<Vec<(&str, VariantFlags)>> {
    let mut variants = Vec::new();
    for words in words.chunk_by(|_, next| next.contains('=')) {
        let name = words[0].as_str();
        if name.contains('=') || words.len() == 1 {
            bail!("--variant {name:?}: expected a name and then FLAG=VALUE, such as: --variant small fleet=small.csv");
        }
        let keyword = |(flag, value): (&str, &str)| (flag.replace('-', "_"), value.to_owned());
        let given: Vec<_> = words[1..].iter().filter_map(|word| word.split_once('=')).map(keyword).collect();
        variants.push((name, keywords::parse(&given).with_context(|| format!("--variant {name:?}"))?));
    }
    Ok(variants)
}

impl Period {
    fn first(&self) -> Result<Variant> {
        let (mut sources, mut settings, mut options) = (Sources::default(), Settings::default(), Options::default());
        sources.workbook = self.workbook.as_deref().map(files::read_source).transpose()?;
        sources.jobs = self.jobs.as_deref().map(files::read_source).transpose()?;
        settings.name.clone_from(&self.name);
        settings.skip_bad_rows = self.skip_bad_rows;
        options.objective = Objective::Fuel;
        self.search.apply(&mut options)?;
        options.on_progress(|progress| terminal::tell(&progress.step));
        self.way.over(Variant::new(Variant::FIRST_NAME, sources, settings, options))
    }

    fn ensure_writable(&self, others: &[(&str, VariantFlags)]) -> Result<()> {
        if let Some(path) =
            self.output.iter().find(|path| !["html", "xlsx", "json"].contains(&&*files::extension(path)))
        {
            bail!("cannot write {}: the name must end in .html, .xlsx or .json", path.display());
        }
        let sheets = self.workbook.iter().chain(&self.jobs).chain(self.way.port.paths());
        let mut inputs: Vec<&Path> =
            sheets.chain(others.iter().flat_map(|(_, flags)| flags.port.paths())).map(PathBuf::as_path).collect();
        self.way.mapping.ensure_writable(&mut inputs)?;
        files::ensure_writable(self.output.iter().chain(self.unknown.files()), &inputs)?;
        self.plans.as_deref().map_or(Ok(()), files::make_folder)
    }

    pub fn run(self) -> Result<bool> {
        let flags = variant_flags(&self.variant)?;
        self.ensure_writable(&flags)?;
        let first = self.first()?;
        let mut others = Vec::new();
        for (name, flags) in &flags {
            let mut variant = flags.over(first.clone()).with_context(|| format!("--variant {name:?}"))?;
            variant.name = name.to_string();
            others.push(variant);
        }
        let study = match Study::read(&first, &others, [self.from.as_deref(), self.until.as_deref()], self.independent)
        {
            Ok(study) => study,
            Err(findings) => {
                self.unknown.offer(&findings)?;
                return Err(findings.into());
            }
        };
        let warnings = &study.findings.warnings;
        warnings.iter().take(WARNINGS_SHOWN).for_each(terminal::warn);
        if warnings.len() > WARNINGS_SHOWN {
            terminal::warn(&format!(
                "and {} more; `import --day` lists those of a day",
                warnings.len() - WARNINGS_SHOWN
            ));
        }
        self.unknown.offer(&study.findings)?;
        self.way.mapping.save(&first.settings)?;
        let mut journal = self.journal.open::<Outcome>()?;
        terminal::stop_on_interrupt(&first.options);
        let findings = study.run(self.journal.shard(), &mut journal)?;
        self.print(&findings)?;
        self.save(&findings, flags.len())?;
        // That a variant cannot do the work is an answer, not a failure.
        Ok(findings.keeps_every_rule(0) && !terminal::was_interrupted(&first.options))
    }

    fn print(&self, findings: &Findings) -> Result<()> {
        let table = match self.by {
            _ if self.json => return files::print(&findings.to_json()),
            None if self.format == TableFormat::Text => return files::print(&findings.to_text()),
            None => findings.summary(),
            Some(By::Day) => findings.table(Kind::Day),
            Some(By::Tug) => findings.table(Kind::Tug),
            Some(By::Customer) => findings.table(Kind::Customer),
        };
        findings.alerts().iter().for_each(terminal::warn);
        files::print(&self.format.render(&table))
    }

    fn save(&self, findings: &Findings, others: usize) -> Result<()> {
        for path in &self.output {
            let bytes = match files::extension(path).as_str() {
                "html" => findings.to_html().into_bytes(),
                "xlsx" => findings.to_xlsx()?,
                _ => findings.to_json().into_bytes(),
            };
            files::write_with(path, |out| out.write_all(&bytes))?;
        }
        let Some(folder) = &self.plans else { return Ok(()) };
        for variant in 0..=others {
            // A variant's name is the user's text, which need not be fit for a file.
            let suffix = if variant == 0 { String::new() } else { format!("-variant-{variant}") };
            for (instance, plan) in findings.plans(variant) {
                let date = instance.spec().date.as_deref().unwrap_or_default();
                files::write(&folder.join(format!("{date}{suffix}.json")), &instance.to_json())?;
                files::write(&folder.join(format!("{date}{suffix}-plan.json")), &plan.to_json())?;
            }
        }
        Ok(())
    }
}
