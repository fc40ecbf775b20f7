//! The runs of a comparison as tables.

use tugplan_core::plan::relative_gap;
use tugplan_io::{Cell, Table};
use tugplan_planner::{Objective, Parameters, Status};

use super::{Question, Run};

const METHOD_ORDER: [&str; 9] = ["exact", "lns", "soapg", "ga", "soa", "sa", "tsd", "fat", "uwat"];
/// The gap within which a value is called optimal.
const AT_THE_OPTIMUM_PERCENT: f64 = 1e-4;

pub struct Comparison<'a> {
    pub(super) heats: Vec<Heat<'a>>,
}

/// The runs whose values compare with each other.
pub(super) struct Heat<'a> {
    pub question: &'a Question,
    /// Each method's runs, of which it has at least one.
    pub methods: Vec<Vec<&'a Run>>,
    reference: Reference,
}

/// What gaps are measured to.
#[derive(Clone, Copy)]
enum Reference {
    Optimum(f64),
    Bound(f64),
    Infeasible,
    Nothing,
}

impl Reference {
    fn of(runs: &[&Run], objective: Objective) -> Self {
        let optimum = runs.iter().find(|run| run.status == Status::Optimal).and_then(|run| run.value);
        let tighter = if objective.is_maximised() { f64::min } else { f64::max };
        match (optimum, runs.iter().filter_map(|run| run.bound).reduce(tighter)) {
            (Some(optimum), _) => Self::Optimum(optimum),
            (None, Some(bound)) => Self::Bound(bound),
            (None, None) if runs.iter().any(|run| run.status == Status::Infeasible) => Self::Infeasible,
            (None, None) => Self::Nothing,
        }
    }

    fn gap_percent(self, value: Option<f64>) -> Option<f64> {
        match self {
            Self::Optimum(reference) | Self::Bound(reference) => Some(100.0 * relative_gap(reference, value?)),
            Self::Infeasible | Self::Nothing => None,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Optimum(_) => "optimum",
            Self::Bound(_) => "bound",
            Self::Infeasible => "infeasible",
            Self::Nothing => "",
        }
    }
}

impl<'a> Heat<'a> {
    fn new(runs: Vec<&'a Run>) -> Self {
        let question = &runs[0].question;
        let reference = Reference::of(&runs, question.objective);
        Self { question, methods: grouped(runs, |a, b| a.effort == b.effort), reference }
    }

    fn runs(&self) -> impl Iterator<Item = &'a Run> {
        self.methods.iter().flatten().copied()
    }

    fn value_cell(&self, value: Option<f64>) -> Cell {
        Cell::number(value, if self.question.objective == Objective::Compromise { 4 } else { 2 })
    }

    fn gap_cell(&self, value: Option<f64>) -> Cell {
        Cell::number(self.reference.gap_percent(value), 2)
    }
}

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

/// Other people's methods come last.
fn rank(run: &Run) -> usize {
    let family = run.effort.method.split(' ').next();
    METHOD_ORDER.iter().position(|&name| Some(name) == family).unwrap_or(METHOD_ORDER.len())
}

impl<'a> Comparison<'a> {
    pub fn new(runs: impl IntoIterator<Item = &'a Run>) -> Self {
        let mut runs: Vec<&Run> = runs.into_iter().collect();
        // The order must not depend on how the study was sharded.
        runs.sort_by_key(|&run| (&run.question.instance, rank(run), &run.effort.method, run.seed));
        let heats = grouped(runs, |a, b| a.question == b.question && a.scale == b.scale);
        Self { heats: heats.into_iter().map(Heat::new).collect() }
    }

    fn runs(&self) -> impl Iterator<Item = &'a Run> {
        self.heats.iter().flat_map(Heat::runs)
    }

    /// A method's name, with its limits if the same method was also run with others.
    pub(super) fn method_name(&self, run: &Run) -> String {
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
    pub(super) fn instance_name(&self, question: &Question) -> String {
        let mut others = self.heats.iter().map(|heat| heat.question);
        if others.all(|other| other.instance != question.instance || other == question) {
            return question.instance.clone();
        }
        let Parameters { alpha, beta, lambda, fairness, .. } = question.parameters;
        format!(
            "{} ({}, {}, alpha {alpha}, beta {beta}, lambda {lambda}, fairness {fairness})",
            question.instance, question.objective, question.rules
        )
    }

    /// A row per run.
    pub fn each_run(&self) -> Table {
        let mut table = Table::new(["instance", "method", "seed", "status", "value", "seconds", "gap %", "gap to"]);
        for heat in &self.heats {
            let instance = self.instance_name(heat.question);
            for runs in &heat.methods {
                let method = self.method_name(runs[0]);
                for run in runs {
                    table.push([
                        instance.as_str().into(),
                        method.as_str().into(),
                        Cell::number(run.seed as f64, 0),
                        run.status.to_string().into(),
                        heat.value_cell(run.value),
                        Cell::number(Some(run.seconds).filter(|seconds| seconds.is_finite()), 2),
                        heat.gap_cell(run.value),
                        heat.reference.name().into(),
                    ]);
                }
            }
        }
        table
    }

    /// A row per instance and method.
    pub fn details(&self) -> Table {
        let header =
            ["instance", "method", "runs", "valid", "best", "mean", "seconds", "best gap %", "mean gap %", "gap to"];
        let mut table = Table::new(header);
        for heat in &self.heats {
            let better = if heat.question.objective.is_maximised() { f64::max } else { f64::min };
            for runs in &heat.methods {
                let values: Vec<f64> = runs.iter().filter_map(|run| run.value).collect();
                let best = values.iter().copied().reduce(better);
                let mean_value = mean(values.iter().copied());
                table.push([
                    self.instance_name(heat.question).into(),
                    self.method_name(runs[0]).into(),
                    Cell::count(runs.len()),
                    Cell::count(values.len()),
                    heat.value_cell(best),
                    heat.value_cell(mean_value),
                    Cell::number(mean(runs.iter().map(|run| run.seconds)), 2),
                    heat.gap_cell(best),
                    heat.gap_cell(mean_value),
                    heat.reference.name().into(),
                ]);
            }
        }
        table
    }

    /// A row per method, over all instances.
    pub fn summary(&self) -> Table {
        let mut table =
            Table::new(["method", "runs", "valid", "at the optimum", "mean gap %", "worst gap %", "mean seconds"]);
        let all_runs = self.heats.iter().flat_map(|heat| heat.runs().map(|run| (run, heat.reference)));
        for group in grouped(all_runs, |(one, _), (other, _)| one.effort == other.effort) {
            let runs: Vec<&Run> = group.iter().map(|&(run, _)| run).collect();
            let gaps: Vec<f64> = group.iter().filter_map(|(run, reference)| reference.gap_percent(run.value)).collect();
            table.push([
                self.method_name(runs[0]).into(),
                Cell::count(runs.len()),
                Cell::count(runs.iter().filter(|run| run.value.is_some()).count()),
                Cell::count(gaps.iter().filter(|&&gap| gap <= AT_THE_OPTIMUM_PERCENT).count()),
                Cell::number(mean(gaps.iter().copied()), 2),
                Cell::number(gaps.iter().copied().reduce(f64::max), 2),
                Cell::number(mean(runs.iter().map(|run| run.seconds)), 2),
            ]);
        }
        table
    }
}
