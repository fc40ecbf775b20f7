//! A lean crew as rows, for a formulation that does not list the crews.
//!
//! Without any one of its tugs, a lean crew is too small, short of the total power, or fails both branches of (18).
//! What holds for its weakest tug holds for every stronger one, so one reason serves the whole crew.

use good_lp::{Expression, Variable, variable};
use tugplan_core::TaskId;
use tugplan_core::crew::Need;
use tugplan_milp::{Model, Name};

/// Tugs of one power that may serve a task.
pub(crate) struct Members {
    pub power_hp: u32,
    /// How many of them do.
    pub serving: Expression,
    pub most: usize,
    /// A required tug is never spare.
    pub is_required: bool,
}

/// Which reason holds: too few tugs, too little total power, or (18).
pub(crate) struct LeanColumns([Variable; 3]);

pub(crate) fn add_lean_rows(model: &mut Model, task: TaskId, need: Need, members: &[Members]) -> LeanColumns {
    let reasons = ["lean_by_count_i#", "lean_by_total_i#", "lean_by_power_i#"]
        .map(|pattern| model.add_column(Name::new(pattern, [task + 1]), variable().binary()));
    let [by_count, by_total, by_power] = reasons;
    model.add_row(Name::new("lean_reason_i#", [task + 1]), reasons.iter().sum::<Expression>().eq(1));
    let is_strong = |power_hp: u32| f64::from(power_hp >= need.min_power_hp);
    // A weighted count of the crew, and the most that it can be, which is its row's M.
    let over_crew = |weight: &dyn Fn(u32) -> f64| {
        let sum: Expression = members.iter().map(|each| weight(each.power_hp) * each.serving.clone()).sum();
        (sum, members.iter().map(|each| weight(each.power_hp) * each.most as f64).sum::<f64>())
    };
    let (count, most_count) = over_crew(&|_| 1.0);
    let (total, most_total) = over_crew(&f64::from);
    let (strong, most_strong) = over_crew(&is_strong);
    model.add_row(Name::new("lean_count_i#", [task + 1]), count.leq(need.tugs as f64 + most_count * (1 - by_count)));
    for (index, each) in members.iter().enumerate().filter(|(_, each)| !each.is_required && each.most > 0) {
        let name = |pattern| Name::new(pattern, [index, task + 1]);
        let is_present = model.add_column(name("has_c#_i#"), variable().binary());
        model.add_row(name("lean_present_c#_i#"), each.serving.clone().leq(each.most as f64 * is_present));
        let unless = |reason: Variable| 2 - reason - is_present;
        let others_total = total.clone() - each.power_hp;
        let others_strong = strong.clone() - is_strong(each.power_hp);
        let too_little = f64::from(need.least_total_hp) - 1.0 + (most_total + 1.0) * unless(by_total);
        model.add_row(name("lean_total_c#_i#"), others_total.clone().leq(too_little));
        let not_over = need.total_power_hp() as f64 + most_total * unless(by_power);
        model.add_row(name("lean_power_c#_i#"), others_total.leq(not_over));
        let too_few = need.tugs_at_min_power as f64 - 1.0 + (most_strong + 1.0) * unless(by_power);
        model.add_row(name("lean_strong_c#_i#"), others_strong.leq(too_few));
    }
    LeanColumns(reasons)
}

impl LeanColumns {
    /// Their values for a lean crew, given as each tug's power and whether it is required.
    pub(crate) fn values(&self, need: Need, crew: &[(u32, bool)]) -> impl Iterator<Item = (Variable, f64)> + use<> {
        let total: u64 = crew.iter().map(|member| u64::from(member.0)).sum();
        let weakest = crew.iter().filter(|member| !member.1).map(|member| u64::from(member.0)).min();
        let by_count = crew.len() <= need.tugs;
        let by_total = !by_count && weakest.is_none_or(|weakest| total - weakest < need.least_total_hp.into());
        self.0.into_iter().zip([by_count, by_total, !by_count && !by_total].map(f64::from))
    }
}
