//! The rules about who serves what: crews and fairness.

use super::{Day, Rule, Violation};
use crate::TaskId;
use crate::fairness::Fairness;

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let mut found = Vec::new();
    let strongest_first = day.instance.strongest_first();
    (0..day.crews.len()).for_each(|task| crew_violations(day, task, &strongest_first, &mut found));
    fairness_violations(day, &mut found);
    found
}

fn crew_violations(day: &Day, task: TaskId, strongest_first: &[u32], found: &mut Vec<Violation>) {
    let need = day.instance.tasks()[task].need;
    let mut crew = Vec::new();
    for &(tug, _) in &day.crews[task] {
        // The entries come tug by tug, so a repeat follows its first.
        if crew.last() == Some(&tug) {
            found.push(day.violation(Rule::RepeatedTask, Some(tug), Some(task), 1.0, "serves it twice".to_owned()));
        } else {
            crew.push(tug);
        }
    }
    let powers = || crew.iter().map(|&tug| day.instance.tugs()[tug].power_hp);
    let mut broken = |rule, amount: u64, what| found.push(day.violation(rule, None, Some(task), amount as f64, what));
    if crew.len() < need.tugs {
        broken(Rule::Crew, (need.tugs - crew.len()) as u64, format!("needs {need} but has {}", crew.len()));
    } else if !need.is_met_by(powers()) {
        let total: u64 = powers().map(u64::from).sum();
        let listed: Vec<String> = powers().map(|power| power.to_string()).collect();
        let what = format!("needs {need} but has {} HP", listed.join(" + "));
        broken(Rule::CrewPower, need.total_power_hp() + 1 - total, what);
    }
    if day.rules.minimal_crew
        && let Some(least) = need.least_crew(strongest_first).filter(|&least| crew.len() > least)
    {
        broken(
            Rule::MinimalCrew,
            (crew.len() - least) as u64,
            format!("has {} tugs where {least} would do", crew.len()),
        );
    }
}

fn fairness_violations(day: &Day, found: &mut Vec<Violation>) {
    let total = day.routes.iter().map(Vec::len).sum();
    let (low, high) = Fairness::new(day.instance, day.parameters.fairness).allowed(total).into_inner();
    for (tug, count) in day.routes.iter().map(Vec::len).enumerate() {
        let (amount, limit) = match count {
            _ if count < low => (low - count, format!("asks for at least {low}")),
            _ if count > high => (count - high, format!("allows at most {high}")),
            _ => continue,
        };
        let what = format!("has {count} of the {total} jobs, but fairness {limit}");
        found.push(day.violation(Rule::Fairness, Some(tug), None, amount as f64, what));
    }
}
