//! What the branch and cut needs to know about the compact model.

use good_lp::Variable;
use tugplan_core::TaskId;
use tugplan_core::check::Rule;
use tugplan_milp::search::{Cut, Guide, Role, Split, Support};

use super::Compact;
use super::fleet::Grouping;
use crate::Solution;

impl Compact<'_> {
    /// The task, bucket and mix of a column that chooses a crew.
    pub(super) fn choice_at(&self, column: usize) -> Option<(TaskId, usize, usize)> {
        let name = self.model.column_names()[column];
        let mut index = name.indices().map(|(_, index)| index);
        let (task, label, mix) =
            (name.group() == "crew").then(|| Some((index.next()? - 1, index.next()?, index.next()?)))??;
        Some((task, self.network.grids[task].labels.iter().position(|&other| other == label)?, mix))
    }

    /// The plan in a whole solution. If the grouping cannot see fairness, an unfair plan stands for that solution.
    pub(super) fn relaxed_solution(&self, support: &Support) -> Option<Solution> {
        let waived = (self.network.fleet.grouping != Grouping::PerTug).then_some(Rule::Fairness);
        self.network.request.assess_apart_from(waived, self.routes(support.iter().copied()))
    }

    /// The columns that fail a test and those that pass it, by bucket and position.
    fn split(&self, by_bucket: &[Vec<Variable>], test: impl Fn(usize, usize) -> bool) -> Split {
        let mut sides = [Vec::new(), Vec::new()];
        for (bucket, columns) in by_bucket.iter().enumerate() {
            columns.iter().enumerate().for_each(|(position, &column)| {
                sides[usize::from(test(bucket, position))].push(self.model.column(column))
            });
        }
        sides
    }

    /// Early or late, and whether the crew has so many tugs of one kind, or of that kind and all stronger ones.
    fn crew_splits(&self, task: TaskId, splits: &mut Vec<Split>) {
        let (choices, staffing) = (&self.crews.choices[task], &self.network.staffing[task]);
        splits.extend((1..choices.len()).map(|border| self.split(choices, |bucket, _| bucket >= border)));
        let Some(mixes) = &staffing.mixes else { return };
        let kinds = staffing.most_of_kind.len();
        for range in (0..kinds).flat_map(|kind| [kind..kind + 1, kind..kinds]) {
            let counts: Vec<u16> = mixes.iter().map(|mix| mix[range.clone()].iter().sum()).collect();
            let (fewest, most) = (counts.iter().copied().min().unwrap_or(0), counts.iter().copied().max().unwrap_or(0));
            splits.extend((fewest..most).map(|count| self.split(choices, |_, mix| counts[mix] > count)));
        }
    }

    /// Without sync: early or late for each tug.
    fn visit_splits(&self, task: TaskId, splits: &mut Vec<Split>) {
        for visits in &self.crews.visits[task] {
            let by_bucket: Vec<Vec<Variable>> = visits.iter().map(|&visit| vec![visit]).collect();
            splits.extend((1..visits.len()).map(|border| self.split(&by_bucket, |bucket, _| bucket >= border)));
        }
    }
}

impl Guide for Compact<'_> {
    fn role(&self, column: usize) -> Role {
        match self.model.column_names()[column].group() {
            "earners" => Role::Lead,
            "serves" | "visits" | "or" => Role::Choice,
            _ if column >= self.first_witness => Role::Witness,
            _ => Role::Detail,
        }
    }

    fn splits(&self) -> Vec<Split> {
        let mut splits = Vec::new();
        for &task in &self.network.reach.open {
            self.crew_splits(task, &mut splits);
            if !self.network.problem.rules.sync {
                self.visit_splits(task, &mut splits);
            }
        }
        splits
    }

    fn cuts(&self, support: &Support) -> Vec<Cut> {
        self.separate(support)
    }

    fn true_cost(&self, support: &Support) -> Option<f64> {
        self.relaxed_solution(support).map(|solution| solution.cost)
    }
}
