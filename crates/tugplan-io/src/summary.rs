//! What is said about a plan as a whole: its status, scores, payoff table, changes and verdict.

use tugplan_core::check::Verdict;
use tugplan_core::plan::Change;
use tugplan_core::text::{printable, short};
use tugplan_core::{Instance, Objective, Payoff, Plan, Scores, Status};

use crate::bill::bill_table;
use crate::{Cell, Table};

pub(crate) fn status_line(plan: &Plan) -> String {
    let decimals = if plan.objective == Objective::Compromise { 4 } else { 2 };
    match (plan.status, plan.value, plan.bound.zip(plan.gap())) {
        (status, ..) if plan.lateness_min.is_some() => {
            let late =
                format!("{status}. This plan is LATE by {} min in all", short(plan.lateness_min.unwrap_or_default()));
            if plan.unserved.is_empty() { late } else { format!("{late}, and leaves {} UNSERVED", counted_tasks(plan)) }
        }
        (status, ..) if !plan.unserved.is_empty() => {
            format!("{status}. This plan leaves {} UNSERVED", counted_tasks(plan))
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

fn counted_tasks(plan: &Plan) -> String {
    format!("{} task{}", plan.unserved.len(), if plan.unserved.len() == 1 { "" } else { "s" })
}

pub(crate) fn scores_text(scores: &Scores, plan: &Plan, last_end: &str) -> String {
    let degrees = plan.memberships.map(|memberships| [memberships.fuel, memberships.buffer, memberships.makespan]);
    let amounts = [
        format!("Fuel      {:.1} kg", scores.fuel_kg),
        format!("Buffer    {:.1} min", scores.buffer_min),
        format!("Makespan  {:.1} min ({last_end})", scores.makespan_min),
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

pub(crate) fn changes_table(changes: &[Change], day: &Instance) -> Table {
    let clock = |minute: f64| day.clock(minute);
    let mut table = Table::new(["task", "start", "tugs off", "tugs on"]);
    for change in changes {
        let start = match (change.old_start_min.map(clock), change.new_start_min.map(clock)) {
            (Some(old), Some(new)) if old == new => new,
            (Some(old), Some(new)) => format!("{old} -> {new}"),
            (None, Some(new)) => format!("{new} (added)"),
            (_, None) if day.tasks().iter().any(|task| task.id == change.task) => "UNSERVED".to_owned(),
            (_, None) => "cancelled".to_owned(),
        };
        table.push([change.task.clone(), start, change.tugs_off.join(", "), change.tugs_on.join(", ")].map(Cell::from));
    }
    table
}

pub fn verdict_text(verdict: &Verdict, day: &Instance) -> String {
    let listed = |items: &[tugplan_core::check::Violation]| -> String {
        items.iter().map(|item| format!("- {}: {}\n", item.rule, printable(&item.message))).collect()
    };
    let mut violations = listed(&verdict.violations);
    if !verdict.waived.is_empty() {
        violations += &format!("Taken on trust, as --strict does not:\n{}", listed(&verdict.waived));
    }
    let headline = match verdict.violations.len() {
        0 if verdict.waived.is_empty() => "Valid: the plan keeps every rule.".to_owned(),
        0 => "Valid only if the plan's own record of the past is true.".to_owned(),
        count => format!("Not valid: {count} violation{}.", if count == 1 { "" } else { "s" }),
    };
    let bill = verdict.bill.map(|bill| format!("Bill\n{}\n", bill_table(&bill, day).to_text())).unwrap_or_default();
    format!(
        "{headline}\n{violations}\n{bill}{}",
        scores_text(&verdict.scores, &Plan::default(), &day.clock(verdict.scores.makespan_min))
    )
}
