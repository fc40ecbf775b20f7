//! The runs of a comparison as tables.

use tugplan_core::plan::relative_gap;
use tugplan_io::summary::score_cells;
use tugplan_io::{Cell, Table};
use tugplan_planner::{Objective, Parameters, Status};

use super::{Question, Run};

const METHOD_ORDER: [&str; 9] = ["exact", "lns", "soapg", "ga", "soa", "sa", "tsd", "fat", "uwat"];
/// The gap within which a value is called optimal.
const AT_THE_OPTIMUM_PERCENT: f64 = 1e-4;

pub struct Comparison<'a> {
    pub(super) heats: Vec<Heat<'a>>,
    /// Methods, each with the name that it goes by here.
    pub labels: &'a [(String, String)],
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

    fn value(self) -> Option<f64> {
        match self {
            Self::Optimum(reference) | Self::Bound(reference) => Some(reference),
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

    pub fn runs(&self) -> impl Iterator<Item = &'a Run> {
        self.methods.iter().flatten().copied()
    }

    pub fn has_reference(&self) -> bool {
        self.reference.value().is_some()
    }

    pub fn gap_percent(&self, value: Option<f64>) -> Option<f64> {
        Some(100.0 * relative_gap(self.reference.value()?, value?))
    }

    pub fn is_at_optimum(&self, run: &Run) -> bool {
        self.gap_percent(run.value).is_some_and(|gap| gap <= AT_THE_OPTIMUM_PERCENT)
    }

    /// A run that reaches another's bound shows the optimum too.
    pub fn has_optimum(&self) -> bool {
        self.runs().any(|run| self.is_at_optimum(run))
    }

    fn value_cell(&self, value: Option<f64>) -> Cell {
        Cell::number(value, if self.question.objective == Objective::Compromise { 4 } else { 2 })
    }

    fn gap_cell(&self, value: Option<f64>) -> Cell {
        Cell::number(self.gap_percent(value), 2)
    }
}

/// Groups in the order of their first members.
pub(super) fn grouped<T: Copy>(
    items: impl IntoIterator<Item = T>,
    belong_together: impl Fn(T, T) -> bool,
) -> Vec<Vec<T>> {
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

fn count<T: Copy>(items: &[T], counts: impl Fn(T) -> bool) -> Cell {
    Cell::count(items.iter().filter(|&&item| counts(item)).count())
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
        Self { heats: heats.into_iter().map(Heat::new).collect(), labels: &[] }
    }

    /// In the order of [`Self::each_run`].
    pub fn runs(&self) -> impl Iterator<Item = &'a Run> {
        self.heats.iter().flat_map(Heat::runs)
    }

    /// A method's name, with its limits if the same method was also run with others.
    pub(super) fn method_name(&self, run: &Run) -> String {
        let effort = &run.effort;
        let name =
            self.labels.iter().find(|(method, _)| *method == effort.method).map_or(&effort.method, |(_, label)| label);
        if self.runs().all(|other| other.effort.method != effort.method || other.effort == *effort) {
            return name.clone();
        }
        let counts = [
            (effort.iterations, "iterations"),
            (effort.stagnation, "stagnation"),
            (effort.population.map(|size| size as u64), "population"),
        ];
        let counts: String =
            counts.into_iter().filter_map(|(count, name)| Some(format!(", {name} {}", count?))).collect();
        format!("{name} ({} s{counts})", effort.time_limit_s)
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

    fn has_compromise(&self) -> bool {
        self.heats.iter().any(|heat| heat.question.objective == Objective::Compromise)
    }

    /// What is wrong with other people's plans.
    pub fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for run in self.runs().filter(|run| !run.faults.is_empty()) {
            let whose = format!("{}, {}, seed {}", self.instance_name(&run.question), self.method_name(run), run.seed);
            faults.extend(run.faults.iter().map(|fault| format!("{whose}: {fault}")));
        }
        faults
    }

    /// Which runs the gaps of the summary leave out or measure to a bound, if there are any.
    pub fn note(&self) -> Option<String> {
        let runs: Vec<(&Run, &Heat)> = self.runs_in_heats().collect();
        let counted = |words: &str, counts: &dyn Fn(&Run, &Heat) -> bool| {
            let count = runs.iter().filter(|(run, heat)| counts(run, heat)).count();
            (count > 0).then(|| format!("{count} {words}"))
        };
        let left_out = [
            counted("without a valid plan", &|run, _| !run.is_valid()),
            counted("past the nadir, which keep every rule but have no value", &|run, _| run.is_past_nadir()),
            counted("with no optimum or bound to compare with", &|run, heat| {
                run.is_valid() && !run.is_past_nadir() && heat.gap_percent(run.value).is_none()
            }),
        ];
        let left_out = left_out.into_iter().flatten().reduce(|list, words| list + "; " + &words);
        let to_bounds = counted("of the gaps are to a bound, as no optimum is known.", &|run, heat| {
            heat.gap_percent(run.value).is_some() && !heat.has_optimum()
        });
        let left_out = left_out.map(|list| format!("Mean and worst gaps leave out these runs: {list}."));
        left_out.into_iter().chain(to_bounds).reduce(|note, more| note + " " + &more)
    }

    fn runs_in_heats(&self) -> impl Iterator<Item = (&'a Run, &Heat<'a>)> {
        self.heats.iter().flat_map(|heat| heat.runs().map(move |run| (run, heat)))
    }

    /// A row per run.
    pub fn each_run(&self) -> Table {
        let header = ["instance", "method", "seed", "status", "value", "seconds", "gap %", "gap to"];
        let mut table = Table::new(header.into_iter().chain(["fuel kg", "buffer min", "makespan min"]));
        for heat in &self.heats {
            let instance = self.instance_name(heat.question);
            for runs in &heat.methods {
                let method = self.method_name(runs[0]);
                for run in runs {
                    let row = [
                        instance.as_str().into(),
                        method.as_str().into(),
                        Cell::number(run.seed as f64, 0),
                        if run.is_past_nadir() { "past nadir".into() } else { run.status.to_string().into() },
                        heat.value_cell(run.value),
                        Cell::number(run.seconds, 2),
                        heat.gap_cell(run.value),
                        heat.reference.name().into(),
                    ];
                    table.push(row.into_iter().chain(score_cells(run.scores.as_ref())));
                }
            }
        }
        table
    }

    /// A row per instance and method.
    pub fn details(&self) -> Table {
        let mut header = vec![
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
        ];
        // Under any other objective, a mean covers the valid runs.
        if self.has_compromise() {
            header.extend(["in mean", "past nadir"]);
        }
        let mut table = Table::new(header);
        for heat in &self.heats {
            let better = if heat.question.objective.is_maximised() { f64::max } else { f64::min };
            for runs in &heat.methods {
                let values: Vec<f64> = runs.iter().filter_map(|run| run.value).collect();
                let best = values.iter().copied().reduce(better);
                let mean_value = mean(values.iter().copied());
                let mut row = vec![
                    self.instance_name(heat.question).into(),
                    self.method_name(runs[0]).into(),
                    Cell::count(runs.len()),
                    count(runs, Run::is_valid),
                    heat.value_cell(best),
                    heat.value_cell(mean_value),
                    Cell::number(mean(runs.iter().filter_map(|run| run.seconds)), 2),
                    heat.gap_cell(best),
                    heat.gap_cell(mean_value),
                    heat.reference.name().into(),
                ];
                if self.has_compromise() {
                    row.extend([Cell::count(values.len()), count(runs, Run::is_past_nadir)]);
                }
                table.push(row);
            }
        }
        table
    }

    /// A row per method, over all instances.
    pub fn summary(&self) -> Table {
        let header = [
            "method",
            "runs",
            "valid",
            "at the optimum",
            "mean gap %",
            "worst gap %",
            "mean seconds",
            "optimum known",
            "in mean",
        ];
        let mut table = Table::new(header.into_iter().chain(self.has_compromise().then_some("past nadir")));
        for group in grouped(self.runs_in_heats(), |(one, _), (other, _)| one.effort == other.effort) {
            let runs: Vec<&Run> = group.iter().map(|&(run, _)| run).collect();
            let gaps: Vec<f64> = group.iter().filter_map(|(run, heat)| heat.gap_percent(run.value)).collect();
            let with_optimum: Vec<_> = group.iter().filter(|(_, heat)| heat.has_optimum()).collect();
            let row = [
                self.method_name(runs[0]).into(),
                Cell::count(runs.len()),
                count(&runs, Run::is_valid),
                if with_optimum.is_empty() {
                    Cell::number(None, 0)
                } else {
                    count(&with_optimum, |(run, heat)| heat.is_at_optimum(run))
                },
                Cell::number(mean(gaps.iter().copied()), 2),
                Cell::number(gaps.iter().copied().reduce(f64::max), 2),
                Cell::number(mean(runs.iter().filter_map(|run| run.seconds)), 2),
                Cell::count(with_optimum.len()),
                Cell::count(gaps.len()),
            ];
            table.push(row.into_iter().chain(self.has_compromise().then(|| count(&runs, Run::is_past_nadir))));
        }
        table
    }
}
