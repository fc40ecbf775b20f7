use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tugplan_planner::Options;
use tugplan_studies::pareto::{Front, front};

use super::study::TableFormat;
use crate::flags::SolveFlags;
use crate::{files, terminal};

/// Find efficient plans: the least fuel for each limit on buffer and makespan
#[derive(Args)]
#[command(after_help = "Examples:
  tugplan pareto day.json --grid 8 -o front
  tugplan pareto day.json --grid 20,3 --time-limit 600 --format csv")]
pub struct Pareto {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// How many limits to try from nadir to ideal: one number for both buffer and makespan, or one for each
    #[arg(long, value_name = "N[,M]", default_value = "5", value_parser = grid)]
    grid: [usize; 2],
    /// Save each plan, front.csv and the plot front.svg in this folder
    #[arg(short, long, value_name = "FOLDER")]
    output: Option<PathBuf>,
    /// How to print the table
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    flags: SolveFlags,
}

fn grid(text: &str) -> Result<[usize; 2], &'static str> {
    let (buffer, makespan) = text.split_once(',').unwrap_or((text, text));
    let count = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|count| (1..=1000).contains(count))
            .ok_or("expected one or two numbers from 1 to 1000")
    };
    Ok([count(buffer)?, count(makespan)?])
}

impl Pareto {
    pub fn run(self) -> Result<bool> {
        let (mut options, instance) = (self.flags.over(Options::default())?, files::read_instance(&self.instance)?);
        self.output.as_deref().map_or(Ok(()), files::make_folder)?;
        let front = terminal::watch(&mut options, |options| front(&instance, options, self.grid))?;
        files::print(&self.format.render(&front.table()))?;
        if front.unsettled > 0 {
            terminal::warn(&format!("the search ended before {} cells of the grid were proven", front.unsettled));
        }
        if let Some(folder) = &self.output {
            let plans =
                front.points.iter().enumerate().map(|(index, point)| (Front::file_name(index), point.plan.to_json()));
            let others = [
                ("compromise.json", front.compromise.to_json()),
                ("front.csv", front.table().to_csv()),
                ("front.svg", front.plot().to_svg()),
            ];
            plans
                .chain(others.map(|(name, content)| (name.to_owned(), content)))
                .try_for_each(|(name, content)| files::write(&folder.join(name), &content))?;
        }
        Ok(true)
    }
}
