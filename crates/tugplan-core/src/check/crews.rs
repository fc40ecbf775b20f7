//! The rules about who serves a task: its need, tags, named tugs, and a minimal or lean crew.

use super::{Day, Rule, Violation};
use crate::crew::Need;
use crate::{Task, TaskId, TugId};

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let mut strongest_first: Vec<TugId> = (0..day.instance.tugs().len()).collect();
    strongest_first.sort_by_key(|&tug| std::cmp::Reverse(day.instance.tugs()[tug].power_hp));
    let mut found = Vec::new();
    for task in (0..day.crews.len()).filter(|&task| day.is_counted[task]) {
        let crew = distinct_tugs(day, task, &mut found);
        too_small(day, task, &crew, &mut found);
        wrong_members(day, task, &crew, &mut found);
        too_large(day, task, &crew, &strongest_first, &mut found);
    }
    found
}

fn distinct_tugs(day: &Day, task: TaskId, found: &mut Vec<Violation>) -> Vec<TugId> {
    let mut crew = Vec::new();
    for &(tug, _) in &day.crews[task] {
        // The entries come tug by tug, so a repeat follows its first.
        if crew.last() == Some(&tug) {
            found.push(day.violation(Rule::RepeatedTask, Some(tug), Some(task), 1.0, "serves it twice".to_owned()));
        } else {
            crew.push(tug);
        }
    }
    crew
}

fn too_small(day: &Day, task: TaskId, crew: &[TugId], found: &mut Vec<Violation>) {
    let need = day.instance.tasks()[task].need;
    let of_the_paper = Need { least_total_hp: 0, ..need };
    let powers = || crew.iter().map(|&tug| day.instance.tugs()[tug].power_hp);
    let total: u64 = powers().map(u64::from).sum();
    let listed = || powers().map(|power| power.to_string()).collect::<Vec<_>>().join(" + ");
    let mut broken = |rule, amount: u64, what| found.push(day.violation(rule, None, Some(task), amount as f64, what));
    if crew.len() < need.tugs {
        return broken(Rule::Crew, (need.tugs - crew.len()) as u64, format!("needs {need} but has {}", crew.len()));
    }
    if !of_the_paper.is_met_by(powers()) {
        let what = format!("needs {of_the_paper} but has {} HP", listed());
        broken(Rule::CrewPower, need.total_power_hp() + 1 - total, what);
    }
    if total < need.least_total_hp.into() {
        let what = format!("needs {} HP in all but has {} HP", need.least_total_hp, listed());
        broken(Rule::TotalPower, u64::from(need.least_total_hp) - total, what);
    }
}

fn wrong_members(day: &Day, index: TaskId, crew: &[TugId], found: &mut Vec<Violation>) {
    let task = &day.instance.tasks()[index];
    let mut broken = |rule, tug, what| found.push(day.violation(rule, Some(tug), Some(index), 1.0, what));
    for &tug in crew {
        for tag in task.needs_tags.iter().filter(|tag| !day.instance.tugs()[tug].tags.contains(tag)) {
            broken(Rule::Tags, tug, format!("lacks the tag {tag}"));
        }
        if task.without_tugs.contains(&tug) {
            broken(Rule::WithoutTugs, tug, "is barred from it".to_owned());
        }
    }
    for &tug in task.with_tugs.iter().filter(|tug| !crew.contains(tug)) {
        broken(Rule::WithTugs, tug, "must be in the crew, but is not".to_owned());
    }
}

fn too_large(day: &Day, index: TaskId, crew: &[TugId], strongest_first: &[TugId], found: &mut Vec<Violation>) {
    let task = &day.instance.tasks()[index];
    if day.rules.minimal_crew
        && let Some(least) = least_crew(day, task, strongest_first).filter(|&least| crew.len() > least)
    {
        let what = format!("has {} tugs where {least} would do", crew.len());
        found.push(day.violation(Rule::MinimalCrew, None, Some(index), (crew.len() - least) as f64, what));
    }
    let is_spare = |&spare: &TugId| {
        let others: Vec<TugId> = crew.iter().copied().filter(|&tug| tug != spare).collect();
        fits(day, task, &others)
    };
    if day.rules.lean_crew
        && let Some(spare) = crew.iter().copied().find(is_spare)
    {
        let what = "is spare: the crew fits without it".to_owned();
        found.push(day.violation(Rule::LeanCrew, Some(spare), Some(index), 1.0, what));
    }
}

fn is_welcome(day: &Day, task: &Task, tug: TugId) -> bool {
    !task.without_tugs.contains(&tug) && task.needs_tags.iter().all(|tag| day.instance.tugs()[tug].tags.contains(tag))
}

fn fits(day: &Day, task: &Task, crew: &[TugId]) -> bool {
    task.need.is_met_by(crew.iter().map(|&tug| day.instance.tugs()[tug].power_hp))
        && task.with_tugs.iter().all(|tug| crew.contains(tug))
        && crew.iter().all(|&tug| is_welcome(day, task, tug))
}

/// The size of the fleet's smallest fitting crew: the named tugs, and then the strongest that are welcome.
fn least_crew(day: &Day, task: &Task, strongest_first: &[TugId]) -> Option<usize> {
    let mut crew = task.with_tugs.clone();
    let mut others =
        strongest_first.iter().filter(|&&tug| !task.with_tugs.contains(&tug) && is_welcome(day, task, tug));
    while crew.len() < task.need.tugs || !fits(day, task, &crew) {
        crew.push(*others.next()?);
    }
    Some(crew.len())
}
