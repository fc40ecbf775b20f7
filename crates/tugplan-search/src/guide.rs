//! What the branch and cut needs to know about the compact model.

use good_lp::Variable;
use tugplan_core::TaskId;
use tugplan_core::check::Rule;
use tugplan_milp::search::{Cut, Guide, Role, Split, Support};
use tugplan_model::compact::{Compact, Grouping};

use crate::{Watcher, cuts};

pub(crate) struct Guided<'a> {
    pub compact: &'a Compact<'a>,
    pub watcher: &'a dyn Watcher,
}

impl Guided<'_> {
    /// The columns that fail a test and those that pass it, by bucket and position.
    fn split(&self, by_bucket: &[Vec<Variable>], test: impl Fn(usize, usize) -> bool) -> Split {
        let mut sides = [Vec::new(), Vec::new()];
        for (bucket, columns) in by_bucket.iter().enumerate() {
            for (position, &column) in columns.iter().enumerate() {
                sides[usize::from(test(bucket, position))].push(self.compact.model.column(column));
            }
        }
        sides
    }

    /// Early or late, and whether the crew has so many tugs of one kind, or of that kind and all stronger ones.
    fn crew_splits(&self, task: TaskId, splits: &mut Vec<Split>) {
        let choices = &self.compact.crews.choices[task];
        let staffing = &self.compact.network.staffing[task];
        splits.extend((1..choices.len()).map(|border| self.split(choices, |bucket, _| bucket >= border)));
        let Some(mixes) = &staffing.mixes else { return };
        let kinds = staffing.most_of_kind.len();
        for range in (0..kinds).flat_map(|kind| [kind..kind + 1, kind..kinds]) {
            let counts: Vec<u16> = mixes.iter().map(|mix| mix[range.clone()].iter().sum()).collect();
            let fewest = counts.iter().copied().min().unwrap_or(0);
            let most = counts.iter().copied().max().unwrap_or(0);
            splits.extend((fewest..most).map(|count| self.split(choices, |_, mix| counts[mix] > count)));
        }
    }

    /// Without sync: early or late for each tug.
    fn visit_splits(&self, task: TaskId, splits: &mut Vec<Split>) {
        for visits in &self.compact.crews.visits[task] {
            let by_bucket: Vec<Vec<Variable>> = visits.iter().map(|&visit| vec![visit]).collect();
            splits.extend((1..visits.len()).map(|border| self.split(&by_bucket, |bucket, _| bucket >= border)));
        }
    }
}

impl Guide for Guided<'_> {
    fn role(&self, column: usize) -> Role {
        match self.compact.model.column_names()[column].group() {
            "earners" | "unserved" => Role::Lead,
            "serves" | "visits" | "or" => Role::Choice,
            _ if column >= self.compact.first_witness => Role::Witness,
            _ => Role::Detail,
        }
    }

    fn splits(&self) -> Vec<Split> {
        let network = &self.compact.network;
        let mut splits = Vec::new();
        for &task in &network.reach.open {
            self.crew_splits(task, &mut splits);
            if !network.problem.rules.sync {
                self.visit_splits(task, &mut splits);
            }
        }
        splits
    }

    fn cuts(&self, support: &Support) -> Vec<Cut> {
        cuts::separate(self.compact, support)
    }

    /// If the grouping cannot see fairness, an unfair plan stands for its solution.
    fn true_cost(&self, support: &Support) -> Option<f64> {
        let network = &self.compact.network;
        let waived = (network.fleet.grouping != Grouping::PerTug).then_some(Rule::Fairness);
        let solution = network.request.assess_apart_from(waived, self.compact.routes(support.iter().copied()))?;
        self.watcher.plan(&solution.routes);
        Some(solution.cost)
    }
}
