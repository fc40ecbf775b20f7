//! A plan as a dispatcher reads it.

use tugplan_core::check::Verdict;
use tugplan_core::plan::Change;
use tugplan_core::text::{clock, printable, short};
use tugplan_core::{InputError, Instance, Objective, Payoff, Plan, Problem, Routes, Scores, Status};

use crate::itinerary::{Call, calls};
use crate::{Cell, Table};

/// A plan together with its day, under the rules and parameters that the plan records.
pub struct Schedule<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) problem: Problem,
    pub(crate) routes: Routes,
    pub(crate) calls: Vec<Vec<Call>>,
}

impl<'a> Schedule<'a> {
    pub fn new(instance: &Instance, plan: &'a Plan) -> Result<Self, InputError> {
        let (problem, routes) = (Problem::new(instance, plan.rules, plan.parameters), plan.resolve(instance)?);
        let calls = routes.iter().enumerate().map(|(tug, jobs)| calls(&problem, tug, jobs)).collect();
        Ok(Self { plan, problem, routes, calls })
    }

    fn then(&self, call: &Call) -> &str {
        call.job.then_base.map_or("", |base| &self.problem.instance.bases()[base])
    }

    /// Each tug's jobs in clock time.
    pub(crate) fn table(&self) -> Table {
        let (instance, mut table) =
            (&self.problem.instance, Table::new(["tug", "leave", "start", "end", "task", "then", "note"]));
        for (tug, calls) in instance.tugs().iter().zip(&self.calls) {
            for (position, call) in calls.iter().enumerate() {
                let task = &instance.tasks()[call.job.task];
                let notes = [
                    task.dynamic.then(|| "dynamic".to_owned()),
                    (call.lateness > 0.0).then(|| format!("LATE by {} min", short(call.lateness))),
                ];
                let then = if call.job.then_base.is_some() {
                    format!("to {}", self.then(call))
                } else {
                    "straight on".to_owned()
                };
                let name = if position == 0 {
                    format!("{} ({} HP, {})", tug.id, tug.power_hp, instance.bases()[tug.base])
                } else {
                    String::new()
                };
                let note = notes.into_iter().flatten().collect::<Vec<_>>().join(", ");
                table.push(
                    [name, clock(call.approach.0), clock(call.job.start), clock(call.end), task.id.clone(), then, note]
                        .map(Cell::from),
                );
            }
        }
        table
    }

    pub fn to_csv(&self) -> String {
        self.sheet().to_csv()
    }

    /// One row per job, for a spreadsheet.
    pub fn sheet(&self) -> Table {
        let instance = &self.problem.instance;
        let mut table = Table::new([
            "tug",
            "task",
            "from",
            "to",
            "leave",
            "start",
            "end",
            "then_base",
            "start_min",
            "end_min",
            "late_min",
            "fuel_kg",
        ]);
        for (tug, call) in
            instance.tugs().iter().zip(&self.calls).flat_map(|(tug, calls)| calls.iter().map(move |call| (tug, call)))
        {
            let task = &instance.spec().tasks[call.job.task];
            let [from, to] =
                [task.from.as_deref(), task.to.as_deref().or(task.from.as_deref())].map(Option::unwrap_or_default);
            let names = [&tug.id, &task.id, from, to].map(Cell::from);
            let times = [call.approach.0, call.job.start, call.end].map(|minute| self.timestamp(minute).into());
            let numbers =
                [call.job.start, call.end, call.lateness, call.fuel_kg(tug)].map(|number| Cell::number(number, 2));
            table.push(names.into_iter().chain(times).chain([self.then(call).into()]).chain(numbers));
        }
        table
    }

    /// With its date, if the day has one.
    fn timestamp(&self, minute: f64) -> String {
        let midnight =
            self.problem.instance.spec().date.as_ref().and_then(|date| date.parse::<jiff::civil::DateTime>().ok());
        let moment = midnight
            .and_then(|midnight| midnight.checked_add(jiff::SignedDuration::from_mins(minute.round() as i64)).ok());
        moment.map_or_else(|| clock(minute), |moment| moment.strftime("%Y-%m-%d %H:%M").to_string())
    }

    pub fn to_text(&self) -> String {
        let (plan, instance) = (self.plan, &self.problem.instance);
        let name =
            Some(printable(&instance.spec().name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Day".to_owned());
        let mut parts =
            vec![format!("{name}: {} tasks, {} tugs, {}\n", instance.tasks().len(), instance.tugs().len(), plan.rules)];
        if self.calls.iter().any(|calls| !calls.is_empty()) {
            let idle: Vec<String> = instance
                .tugs()
                .iter()
                .zip(&self.calls)
                .filter(|(_, calls)| calls.is_empty())
                .map(|(tug, _)| printable(&tug.id))
                .collect();
            parts.push(
                self.table().to_text()
                    + &if idle.is_empty() { String::new() } else { format!("Idle: {}\n", idle.join(", ")) },
            );
        }
        parts.extend(plan.changes.as_deref().map(|changes| match changes {
            [] => "Nothing changes.\n".to_owned(),
            changes => format!("Changes\n{}", changes_table(changes).to_text()),
        }));
        parts.extend(plan.payoff.map(|payoff| format!("Payoff table\n{}", payoff_table(&payoff).to_text())));
        parts.extend(plan.scores.map(|scores| scores_text(&scores, plan)));
        let remarks =
            plan.reasons.iter().map(|reason| ("Reason", reason)).chain(plan.notes.iter().map(|note| ("Note", note)));
        let remarks: String = remarks.map(|(label, text)| format!("{label}: {}\n", printable(text))).collect();
        parts.push(format!("Status: {}\n{remarks}", status_line(plan)));
        parts.join("\n")
    }
}

pub(crate) fn status_line(plan: &Plan) -> String {
    let decimals = if plan.objective == Objective::Compromise { 4 } else { 2 };
    match (plan.status, plan.value, plan.bound.zip(plan.gap())) {
        (status, ..) if plan.lateness_min.is_some() => {
            format!("{status}. This plan is LATE by {} min in all", short(plan.lateness_min.unwrap_or_default()))
        }
        (Status::Infeasible, ..) => "infeasible. No plan keeps every rule".to_owned(),
        (status, None, _) => format!("{status}. No plan was found"),
        (status, Some(value), None) => format!("{status}. {} {value:.decimals$}, no bound", plan.objective),
        (status, Some(value), Some((bound, gap))) => format!(
            "{status}. {} {value:.decimals$}, bound {bound:.decimals$}, gap {:.2}%",
            plan.objective,
            100.0 * gap
        ),
    }
}

fn scores_text(scores: &Scores, plan: &Plan) -> String {
    let degrees = plan.memberships.map(|memberships| [memberships.fuel, memberships.buffer, memberships.makespan]);
    let amounts = [
        format!("Fuel      {:.1} kg", scores.fuel_kg),
        format!("Buffer    {:.1} min", scores.buffer_min),
        format!("Makespan  {:.1} min ({})", scores.makespan_min, clock(scores.makespan_min)),
    ];
    let line = |(index, amount): (usize, String)| {
        degrees.map_or(format!("{amount}\n"), |degrees| format!("{amount:32}membership {:.3}\n", degrees[index]))
    };
    amounts.into_iter().enumerate().map(line).collect()
}

pub fn score_cells(scores: Option<&Scores>) -> [Cell; 3] {
    tugplan_core::Criterion::ALL.map(|criterion| Cell::number(scores.map(|scores| scores.get(criterion)), 2))
}

pub fn payoff_table(payoff: &Payoff) -> Table {
    let mut table = Table::new(["best for", "fuel kg", "buffer min", "makespan min"]);
    for (name, scores) in ["fuel", "buffer", "makespan"].into_iter().zip(payoff.rows()) {
        table.push([name.into()].into_iter().chain(score_cells(Some(&scores))));
    }
    table
}

pub(crate) fn changes_table(changes: &[Change]) -> Table {
    let mut table = Table::new(["task", "start", "tugs off", "tugs on"]);
    for change in changes {
        let start = match (change.old_start_min.map(clock), change.new_start_min.map(clock)) {
            (Some(old), Some(new)) if old == new => new,
            (Some(old), Some(new)) => format!("{old} -> {new}"),
            (None, Some(new)) => format!("{new} (added)"),
            (_, None) => "cancelled".to_owned(),
        };
        table.push([change.task.clone(), start, change.tugs_off.join(", "), change.tugs_on.join(", ")].map(Cell::from));
    }
    table
}

pub fn verdict_text(verdict: &Verdict) -> String {
    let violations: String = verdict
        .violations
        .iter()
        .map(|violation| format!("- {}: {}\n", violation.rule, printable(&violation.message)))
        .collect();
    let headline = match verdict.violations.len() {
        0 => "Valid: the plan keeps every rule.".to_owned(),
        count => format!("Not valid: {count} violation{}.", if count == 1 { "" } else { "s" }),
    };
    format!("{headline}\n{violations}\n{}", scores_text(&verdict.scores, &Plan::default()))
}
