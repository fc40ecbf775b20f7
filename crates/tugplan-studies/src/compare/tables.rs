//! What the runs of a comparison show.

use tugplan_core::plan::relative_gap;
use tugplan_io::report::{Drawing, Mark, Plot, Series};
use tugplan_io::{Cell, Table};

use super::Run;
use tugplan_planner::{Objective, Status};

/// The runs of each question, and within it of each method.
pub struct Comparison<'a>(Vec<Vec<Vec<&'a Run>>>);

/// Groups in the order of their first members.
fn grouped<T: Copy>(items: impl IntoIterator<Item = T>, belong_together: impl Fn(T, T) -> bool) -> Vec<Vec<T>> {
    let mut groups: Vec<Vec<T>> = Vec::new();
    for item in items {
        match groups.iter_mut().find(|group| belong_together(group[0], item)) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    groups
}

fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let values: Vec<f64> = values.into_iter().filter(|value| value.is_finite()).collect();
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

fn best(objective: Objective, values: impl Iterator<Item = f64>) -> Option<f64> {
    values.reduce(if objective.is_maximised() { f64::max } else { f64::min })
}

/// The tightest proven bound among one question's runs, and whether it is the optimum.
fn reference(methods: &[Vec<&Run>]) -> Option<(f64, bool)> {
    let runs = || methods.iter().flatten();
    let tightest = runs().filter_map(|run| run.bound).reduce(if methods[0][0].question.objective.is_maximised() {
        f64::min
    } else {
        f64::max
    });
    runs()
        .find(|run| run.status == Status::Optimal)
        .and_then(|run| run.value)
        .map(|optimum| (optimum, true))
        .or(tightest.map(|bound| (bound, false)))
}

fn gap_percent(reference: Option<(f64, bool)>, value: Option<f64>) -> Option<f64> {
    Some(100.0 * relative_gap(reference?.0, value?))
}

impl<'a> Comparison<'a> {
    pub fn new(runs: impl IntoIterator<Item = &'a Run>) -> Self {
        let mut runs: Vec<&Run> = runs.into_iter().collect();
        // The order must not depend on how the study was sharded.
        let rank = |run: &Run| {
            ["exact", "lns", "soapg", "ga", "soa", "sa", "tsd", "fat", "uwat"]
                .iter()
                .position(|&name| run.effort.method.split(' ').next() == Some(name))
        };
        runs.sort_by_key(|run| {
            (run.question.instance.clone(), rank(run).unwrap_or(usize::MAX), run.effort.method.clone(), run.seed)
        });
        let questions = grouped(runs, |a, b| a.question == b.question && a.scale == b.scale);
        Self(questions.into_iter().map(|runs| grouped(runs, |a, b| a.effort == b.effort)).collect())
    }

    fn runs(&self) -> impl Iterator<Item = &'a Run> {
        self.0.iter().flatten().flatten().copied()
    }

    /// A method's name, with its limits if the same method was also run with others.
    fn method_name(&self, run: &Run) -> String {
        let effort = &run.effort;
        if self.runs().all(|other| other.effort.method != effort.method || other.effort == *effort) {
            return effort.method.clone();
        }
        let counts = [
            (effort.iterations, "iterations"),
            (effort.stagnation, "stagnation"),
            (effort.population.map(|size| size as u64), "population"),
        ];
        let counts: String =
            counts.into_iter().filter_map(|(count, name)| Some(format!(", {name} {}", count?))).collect();
        format!("{} ({} s{counts})", effort.method, effort.time_limit_s)
    }

    /// An instance's name, with what was asked of it if it was also asked something else.
    fn instance_name(&self, run: &Run) -> String {
        let question = &run.question;
        if self.runs().all(|other| other.question.instance != question.instance || other.question == *question) {
            return question.instance.clone();
        }
        let tugplan_planner::Parameters { alpha, beta, lambda, fairness, .. } = question.parameters;
        format!(
            "{} ({}, {}, alpha {alpha}, beta {beta}, lambda {lambda}, fairness {fairness})",
            question.instance, question.objective, question.rules
        )
    }

    /// A row per instance and method.
    pub fn details(&self) -> Table {
        let mut table = Table::new([
            "instance",
            "method",
            "runs",
            "valid",
            "best",
            "mean",
            "seconds",
            "best gap %",
            "mean gap %",
            "gap to",
        ]);
        for (methods, runs) in self.0.iter().flat_map(|methods| methods.iter().map(move |runs| (methods, runs))) {
            let (objective, values, reference) =
                (runs[0].question.objective, || runs.iter().filter_map(|run| run.value), reference(methods));
            let (best, mean_value, decimals) =
                (best(objective, values()), mean(values()), if objective == Objective::Compromise { 4 } else { 2 });
            let is_infeasible = methods.iter().flatten().any(|run| run.status == Status::Infeasible);
            table.push([
                self.instance_name(runs[0]).into(),
                self.method_name(runs[0]).into(),
                Cell::count(runs.len()),
                Cell::count(values().count()),
                Cell::number(best, decimals),
                Cell::number(mean_value, decimals),
                Cell::number(mean(runs.iter().map(|run| run.seconds)), 2),
                Cell::number(gap_percent(reference, best), 2),
                Cell::number(gap_percent(reference, mean_value), 2),
                reference
                    .map_or(
                        if is_infeasible { "infeasible" } else { "" },
                        |(_, is_optimum)| if is_optimum { "optimum" } else { "bound" },
                    )
                    .into(),
            ]);
        }
        table
    }

    /// A row per method, over all instances.
    pub fn summary(&self) -> Table {
        let with_gap = |methods: &'_ Vec<Vec<&'a Run>>| {
            let reference = reference(methods);
            methods.iter().flatten().map(|&run| (run, gap_percent(reference, run.value))).collect::<Vec<_>>()
        };
        let mut table =
            Table::new(["method", "runs", "valid", "at the optimum", "mean gap %", "worst gap %", "mean seconds"]);
        for runs in grouped(self.0.iter().flat_map(with_gap), |a, b| a.0.effort == b.0.effort) {
            let gaps = || runs.iter().filter_map(|run| run.1);
            let counts = [
                runs.len(),
                runs.iter().filter(|run| run.0.value.is_some()).count(),
                gaps().filter(|&gap| gap <= 1e-4).count(),
            ];
            let numbers = [mean(gaps()), gaps().reduce(f64::max), mean(runs.iter().map(|run| run.0.seconds))]
                .map(|number| Cell::number(number, 2));
            table.push([self.method_name(runs[0].0).into()].into_iter().chain(counts.map(Cell::count)).chain(numbers));
        }
        table
    }

    /// For each instance, the first seed's best value by iteration, as in Figure 4, and by time.
    pub fn curves(&self) -> Drawing {
        let plot = |methods: &Vec<Vec<&Run>>, by_iteration: bool| {
            // An iteration of LNS is one small move, not a generation.
            let has_generations =
                |run: &Run| run.effort.method != "lns" && run.curve.iter().any(|point| point.0.is_some());
            let mut firsts: Vec<&Run> = methods.iter().map(|runs| runs[0]).collect();
            firsts.retain(|run| !by_iteration || has_generations(run));
            // The methods that are in both plots come first, so that they have the same colours in both.
            firsts.sort_by_key(|run| !has_generations(run));
            let series = |run: &Run| {
                let point = |&(iteration, seconds, value): &(Option<u64>, f64, f64)| {
                    Some((if by_iteration { iteration? as f64 } else { seconds }, value))
                };
                Series {
                    name: self.method_name(run),
                    mark: Mark::Steps,
                    points: run.curve.iter().filter_map(point).collect(),
                }
            };
            let mut series: Vec<Series> =
                firsts.into_iter().map(series).filter(|series| !series.points.is_empty()).collect();
            let end = series.iter().flat_map(|series| &series.points).fold(0.0, |end: f64, point| end.max(point.0));
            series.iter_mut().for_each(|series| series.points.push((end, series.points[series.points.len() - 1].1)));
            let (x_label, y_label) = (
                if by_iteration { "iteration" } else { "seconds" }.to_owned(),
                format!("best {}", methods[0][0].question.objective),
            );
            Plot { title: self.instance_name(methods[0][0]), x_label, y_label, series }
        };
        let plots: Vec<Plot> = self.0.iter().flat_map(|methods| [plot(methods, true), plot(methods, false)]).collect();
        Plot::grid(&plots, 2, "Convergence of each method")
    }
}
