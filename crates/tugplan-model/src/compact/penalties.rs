//! What a request adds to its goal: lateness, changes, and tasks left unserved.

use good_lp::{Expression, variable};
use tugplan_core::{Presence, TaskId};
use tugplan_milp::Name;

use super::Builder;
use crate::Penalty;

/// The limit on priority is scaled to this, as a solver's tolerance on a row is absolute.
const SCALED_PRIORITY: f64 = 1000.0;

impl Builder<'_, '_> {
    pub(super) fn add_penalty(&mut self) {
        match self.network.request.penalty {
            None => {}
            Some(Penalty::Lateness(due)) => self.charge_lateness(due),
            Some(Penalty::Changes(before)) => self.charge_changes(before),
            Some(Penalty::Unserved) => {
                let priority = self.unserved_priority();
                self.model.add_cost(&priority);
            }
        }
    }

    fn charge_lateness(&mut self, due: &[f64]) {
        let network = self.network;
        for &task in &network.reach.open {
            let most = (network.reach.latest[task] - due[task]).max(0.0);
            let late = self.model.add_column(Name::new("late_i#", [task + 1]), variable().clamp(0, most));
            self.covers_delay(late, task, due[task], ["late_by_bucket_t#_i#", "late_by_t#_i#"]);
            self.model.add_cost(&late.into());
        }
    }

    /// Each group is one tug here.
    fn charge_changes(&mut self, before: &[Vec<TaskId>]) {
        let network = self.network;
        for group in &network.fleet.groups {
            for &task in before[group.tugs[0]].iter().filter(|task| network.reach.open.contains(task)) {
                let dropped = 1 - self.tugs_on(task, group.layers.clone());
                self.model.add_cost(&dropped);
            }
        }
    }

    /// Whether a task is left unserved. One that is not required and has no column cannot be served.
    fn is_unserved(&self, task: TaskId) -> Expression {
        let problem = self.network.problem;
        let may_be_left = match problem.tasks[task].presence {
            Presence::Required => false,
            Presence::Optional => problem.is_open(task),
            Presence::LeftOut => true,
        };
        self.crews.unserved[task].map_or_else(|| f64::from(may_be_left).into(), Expression::from)
    }

    fn unserved_priority(&self) -> Expression {
        self.network.problem.tasks.iter().enumerate().map(|(index, task)| task.priority * self.is_unserved(index)).sum()
    }

    pub(super) fn shortfall_rows(&mut self) {
        let shortfall = self.network.request.shortfall;
        let limit = shortfall.limit();
        if limit.is_finite() {
            let scale = if limit > 0.0 { SCALED_PRIORITY / limit } else { 1.0 };
            self.model.add_row(Name::new("limit_unserved", []), (scale * self.unserved_priority()).leq(scale * limit));
        }
        for (number, excluded) in shortfall.excluded.iter().enumerate() {
            let differs = |task: TaskId| {
                if excluded.contains(&task) { 1 - self.is_unserved(task) } else { self.is_unserved(task) }
            };
            let differences: Expression = (0..self.network.problem.tasks.len()).map(differs).sum();
            self.model.add_row(Name::new("other_unserved_n#", [number]), differences.geq(1));
        }
    }
}
