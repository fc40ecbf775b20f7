//! A sweep as a table and as figures.

use tugplan_io::report::{Mark, Page, Plot, Series};
use tugplan_io::schedule::score_cells;
use tugplan_io::{Cell, Table};

use super::{Frame, Outcome, Scale};
use tugplan_planner::{Objective, Parameters, Plan, Status};

/// A parameter that a figure can vary: its name, its value in a scenario that can be on this axis, and how to set it.
type Axis = (&'static str, fn(&Parameters) -> Option<f64>, fn(&mut Parameters));

const AXES: [Axis; 7] = [
    ("psi", |scenario| Some(scenario.psi), |scenario| scenario.psi = 0.5),
    ("lambda", |scenario| Some(scenario.lambda), |scenario| scenario.lambda = 0.5),
    (
        "alpha = beta",
        |scenario| (scenario.alpha == scenario.beta).then_some(scenario.alpha),
        |scenario| (scenario.alpha, scenario.beta) = (0.5, 0.5),
    ),
    ("alpha", |scenario| Some(scenario.alpha), |scenario| scenario.alpha = 0.5),
    ("beta", |scenario| Some(scenario.beta), |scenario| scenario.beta = 0.5),
    ("fairness", |scenario| Some(scenario.fairness), |scenario| scenario.fairness = 0.5),
    ("theta1", |scenario| Some(scenario.theta[0]), |scenario| scenario.theta = Parameters::default().theta),
];

/// The paper's figure for each of the first axes, and for aggregate, fuel, buffer and makespan.
const FIGURES: [[Option<u8>; 4]; 3] =
    [[Some(5), Some(6), Some(7), None], [Some(8), Some(9), Some(10), Some(11)], [Some(12), Some(13), Some(14), None]];

/// The finished scenarios, each with its number.
pub struct Findings<'a> {
    frame: &'a Frame,
    outcomes: Vec<(usize, &'a Outcome)>,
    is_the_papers: bool,
    pub missing: usize,
}

/// How a scenario differs from the default.
fn differences(scenario: &Parameters) -> String {
    let listed = |scenario: &Parameters| {
        let Parameters { alpha, beta, lambda, fairness, psi, theta: [a, b, c], .. } = *scenario;
        [
            format!("psi {psi}"),
            format!("theta {a},{b},{c}"),
            format!("fairness {fairness}"),
            format!("alpha {alpha}"),
            format!("beta {beta}"),
            format!("lambda {lambda}"),
        ]
    };
    let changed: Vec<String> = listed(scenario)
        .into_iter()
        .zip(listed(&Parameters::default()))
        .filter(|(own, default)| own != default)
        .map(|pair| pair.0)
        .collect();
    if changed.is_empty() { "defaults".to_owned() } else { changed.join(", ") }
}

impl<'a> Findings<'a> {
    pub fn new(frame: &'a Frame, scenarios: &[Parameters], known: &'a [Outcome]) -> Self {
        let outcome = |(scenario, number): (&Parameters, usize)| {
            Some((number, known.iter().find(|known| known.frame == *frame && known.plan.parameters == *scenario)?))
        };
        let outcomes: Vec<_> = scenarios.iter().zip(1..).filter_map(outcome).collect();
        Self {
            frame,
            missing: scenarios.len() - outcomes.len(),
            outcomes,
            is_the_papers: scenarios == super::scenarios::of_the_paper(),
        }
    }

    pub fn plans(&self) -> impl Iterator<Item = (usize, &'a Plan)> {
        self.outcomes.iter().map(|&(number, outcome)| (number, &outcome.plan))
    }

    /// What the memberships are measured on.
    pub fn scale_note(&self) -> String {
        let beyond = "A scenario whose plans are all worse than the nadir has none, and shows as infeasible.";
        match self.frame.scale {
            _ if self.frame.objective != Objective::Compromise => {
                format!("The objective is {}, so there are no memberships.", self.frame.objective)
            }
            Scale::Each => {
                "Memberships use one payoff table per scenario, so aggregates compare only where the tables agree."
                    .to_owned()
            }
            Scale::Common => format!(
                "Memberships use one common payoff table, that of the default parameters, as the paper does. {beyond}"
            ),
            Scale::Given(..) => format!("Memberships use the given ideal and nadir in every scenario. {beyond}"),
        }
    }

    pub fn table(&self) -> Table {
        let value = if self.frame.objective == Objective::Compromise { "aggregate" } else { "value" };
        let parameters = ["scenario", "psi", "theta1", "theta2", "theta3", "fairness", "alpha", "beta", "lambda"];
        let mut table = Table::new(parameters.into_iter().chain([
            value,
            "fuel kg",
            "buffer min",
            "makespan min",
            "status",
            "payoff table",
            "seconds",
        ]));
        for &(number, Outcome { plan, seconds, .. }) in &self.outcomes {
            let Parameters { alpha, beta, lambda, fairness, psi, theta: [a, b, c], .. } = plan.parameters;
            let scale = match self.frame.scale {
                _ if plan.objective != Objective::Compromise => "",
                Scale::Each => "own",
                Scale::Common => "common",
                Scale::Given(..) => "given",
            };
            let parameters = [psi, a, b, c, fairness, alpha, beta, lambda].map(|parameter| Cell::number(parameter, 2));
            let results = [Cell::number(plan.value, 4)].into_iter().chain(score_cells(plan.scores.as_ref()));
            table.push([Cell::count(number)].into_iter().chain(parameters).chain(results).chain([
                plan.status.to_string().into(),
                scale.into(),
                Cell::number(*seconds, 2),
            ]));
        }
        table
    }

    /// The plans that differ only along an axis, by what they share, each with its place on the axis.
    fn lines(&self, (_, position, reset): Axis) -> Vec<(Parameters, Vec<(f64, &'a Plan)>)> {
        let mut lines: Vec<(Parameters, Vec<(f64, &Plan)>)> = Vec::new();
        for (_, plan) in self.plans().filter(|(_, plan)| plan.status.has_plan()) {
            let (mut rest, Some(place)) = (plan.parameters, position(&plan.parameters)) else { continue };
            reset(&mut rest);
            match lines.iter_mut().find(|line| line.0 == rest) {
                Some(line) => line.1.push((place, plan)),
                None => lines.push((rest, vec![(place, plan)])),
            }
        }
        lines.retain(|line| line.1.len() > 1);
        lines.iter_mut().for_each(|line| line.1.sort_by(|a, b| a.0.total_cmp(&b.0)));
        lines.sort_by_key(|line| std::cmp::Reverse(line.1.len()));
        lines.truncate(4);
        lines
    }

    pub fn page(&self, instance_name: &str) -> Page {
        let mut page = Page::new(&format!("Sweep of {instance_name}"));
        page.text(&format!(
            "Objective {}, {}, method {}. {}",
            self.frame.objective,
            self.frame.rules,
            self.frame.effort.method,
            self.scale_note()
        ));
        let unproven =
            self.plans().filter(|(_, plan)| matches!(plan.status, Status::Feasible | Status::Unknown)).count();
        if unproven + self.missing > 0 {
            page.alert(&format!("Unproven scenarios: {unproven}. Scenarios not yet run: {}.", self.missing));
        }
        page.heading(if self.is_the_papers { "Table 21" } else { "Scenarios" }).table(&self.table());
        for (index, axis) in AXES.into_iter().enumerate() {
            let lines = self.lines(axis);
            let plot = |(column, measure): (usize, &str)| {
                let figure = FIGURES.get(index).and_then(|figures| figures[column]).filter(|_| self.is_the_papers);
                let measured = |plan: &Plan| {
                    column
                        .checked_sub(1)
                        .map_or(plan.value, |score| plan.scores.map(|scores| scores.costs()[score].abs()))
                };
                let series = |(rest, plans): &(Parameters, Vec<(f64, &Plan)>)| Series {
                    name: differences(rest),
                    mark: Mark::Line,
                    points: plans.iter().filter_map(|&(place, plan)| Some((place, measured(plan)?))).collect(),
                };
                let title = figure.map_or(measure.to_owned(), |figure| format!("Figure {figure}: {measure}"));
                Plot {
                    title,
                    x_label: axis.0.to_owned(),
                    y_label: ["", "kg", "min", "min"][column].to_owned(),
                    series: lines.iter().map(series).collect(),
                }
            };
            if !lines.is_empty() {
                let value = if self.frame.objective == Objective::Compromise { "aggregate" } else { "value" };
                let plots: Vec<Plot> =
                    [value, "fuel", "buffer", "makespan"].into_iter().enumerate().map(plot).collect();
                page.heading(&format!("As {} varies", axis.0)).drawing(&Plot::grid(&plots, 4, axis.0));
            }
        }
        page
    }
}
