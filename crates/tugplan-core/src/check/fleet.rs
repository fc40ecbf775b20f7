//! The rules about the fleet as a whole: fairness, and how many tugs work.

use super::{Day, Rule, Violation};
use crate::fairness::Fairness;

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let mut found = unfair_counts(day);
    let working = day.routes.iter().filter(|jobs| !jobs.is_empty()).count();
    if let Some(allowed) = day.rules.max_tugs.map(|most| most as usize).filter(|&most| working > most) {
        let what = format!("uses {working} tugs, but at most {allowed} may work");
        found.push(day.violation(Rule::MaxTugs, None, None, (working - allowed) as f64, what));
    }
    found
}

fn unfair_counts(day: &Day) -> Vec<Violation> {
    let counted = day.instance.tasks().iter().zip(&day.is_counted).filter(|(_, is_counted)| **is_counted);
    let asked = counted.map(|(task, _)| task.need.tugs).sum();
    let total = day.routes.iter().map(Vec::len).sum();
    let fairness = Fairness::of_demand(asked, day.instance.tugs().len(), day.parameters.fairness);
    let (low, high) = fairness.allowed(total).into_inner();
    let mut found = Vec::new();
    for (tug, count) in day.routes.iter().map(Vec::len).enumerate() {
        let (amount, limit) = match count {
            _ if count < low => (low - count, format!("asks for at least {low}")),
            _ if count > high => (count - high, format!("allows at most {high}")),
            _ => continue,
        };
        let what = format!("has {count} of the {total} jobs, but fairness {limit}");
        found.push(day.violation(Rule::Fairness, Some(tug), None, amount as f64, what));
    }
    found
}
