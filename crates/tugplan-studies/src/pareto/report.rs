//! The efficient plans as a table and as a plot.

use tugplan_core::{Criterion, Scores};
use tugplan_io::report::{Drawing, Mark, Plot, Series};
use tugplan_io::summary::score_cells;
use tugplan_io::{Cell, Table};

use super::Front;

pub(super) fn claim(is_proven: bool) -> &'static str {
    if is_proven { "proven" } else { "unproven" }
}

impl Front {
    /// The name of the file for the point at this index.
    pub fn file_name(index: usize) -> String {
        format!("plan-{:02}.json", index + 1)
    }

    pub fn table(&self) -> Table {
        let mut table = Table::new(["plan", "fuel kg", "buffer min", "makespan min", "efficient"]);
        let mut add = |name: String, scores: Option<&Scores>, is_proven: bool| {
            let mut row = vec![Cell::from(name)];
            row.extend(score_cells(scores));
            row.push(claim(is_proven).into());
            table.push(row);
        };
        for (index, point) in self.points.iter().enumerate() {
            add(Self::file_name(index), Some(&point.scores), point.is_proven);
        }
        add("compromise.json".to_owned(), self.compromise.scores.as_ref(), self.is_compromise_efficient);
        table
    }

    pub fn plot(&self) -> Drawing {
        Plot::grid(
            &[self.fuel_against(Criterion::Buffer), self.fuel_against(Criterion::Makespan)],
            2,
            "Efficient plans",
        )
    }

    fn fuel_against(&self, criterion: Criterion) -> Plot {
        let at = |scores: &Scores| (scores.get(criterion), scores.fuel_kg);
        let points = |is_proven| {
            self.points.iter().filter(|point| point.is_proven == is_proven).map(|point| at(&point.scores)).collect()
        };
        let compromise = self.compromise.scores.iter().map(at).collect();
        let mut series = vec![
            Series { name: "efficient plans".to_owned(), mark: Mark::Dots, points: points(true) },
            Series { name: "compromise".to_owned(), mark: Mark::Ring, points: compromise },
            Series { name: "unproven".to_owned(), mark: Mark::Dots, points: points(false) },
        ];
        series.retain(|series| !series.points.is_empty());
        Plot {
            title: format!("Fuel against {}", criterion.name()),
            x_label: format!("{}, min", criterion.name()),
            y_label: "fuel, kg".to_owned(),
            series,
        }
    }
}
