//! What the branch and cut needs to know about the compact model.

use good_lp::Variable;
use tugplan_core::check::Rule;
use tugplan_core::{TaskId, Term};
use tugplan_milp::search::{Cut, Guide, Role, Split, Support};
use tugplan_model::compact::{Compact, End, Grouping};

use crate::Watcher;
use crate::cuts::handover;
use crate::cuts::subtours::Subtours;
use crate::cuts::workload::Workloads;
use crate::refine::discretisation::{Refinements, does_without_buckets};

pub(crate) struct Guided<'a> {
    pub compact: &'a Compact<'a>,
    subtours: &'a Subtours,
    pub seeks_subtours: bool,
    workloads: Workloads,
    /// `None` where no buckets are wanted.
    pub refinements: Option<Refinements>,
    watcher: &'a dyn Watcher,
    /// The most fuel of an arc, if the goal does not count fuel.
    dearest_arc: Option<f64>,
}

impl<'a> Guided<'a> {
    pub fn new(compact: &'a Compact<'a>, subtours: &'a Subtours, watcher: &'a dyn Watcher) -> Self {
        let network = &compact.network;
        let dearest = || network.arcs.iter().map(|arc| network.fuel(arc)).fold(0.0, f64::max);
        let dearest_arc = (!network.request.goal.pays_for_fuel()).then(dearest);
        Self {
            compact,
            subtours,
            seeks_subtours: true,
            workloads: Workloads::new(network),
            refinements: (!does_without_buckets(network)).then(Refinements::default),
            watcher,
            dearest_arc,
        }
    }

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
        let hired = &self.compact.crews.hired[task];
        let starts: Vec<Vec<Variable>> = (0..)
            .zip(choices)
            .map(|(bucket, crews)| crews.iter().chain(hired.get(bucket)).copied().collect())
            .collect();
        splits.extend((1..starts.len()).map(|border| self.split(&starts, |bucket, _| bucket >= border)));
        let Some(mixes) = &staffing.mixes else { return };
        let kinds = staffing.most_of_kind.len();
        for range in (0..kinds).flat_map(|kind| [kind..kind + 1, kind..kinds]) {
            let counts: Vec<u16> = mixes.iter().map(|mix| mix[range.clone()].iter().sum()).collect();
            let fewest = counts.iter().copied().min().unwrap_or(0);
            let most = counts.iter().copied().max().unwrap_or(0);
            splits.extend((fewest..most).map(|count| self.split(choices, |_, mix| counts[mix] > count)));
        }
    }

    /// Under sync, one of two tasks starts first, and no tug goes to it from the other.
    fn order_splits(&self, task: TaskId, splits: &mut Vec<Split>) {
        let network = &self.compact.network;
        for &other in network
            .reach
            .open
            .iter()
            .filter(|&&other| other < task && network.reach.fit_in_either_order(network.problem, task, other))
        {
            let there = network.arcs_between(End::Task(task), Some(other));
            let back = network.arcs_between(End::Task(other), Some(task));
            splits.push([there.collect(), back.collect()]);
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
            "earners" | "late" | "spared" => Role::Lead,
            "big_earners" | "idle" | "link" => Role::Choice,
            "unserved" if self.compact.network.request.goal.values(Term::LeftOut) => Role::Lead,
            "unserved" | "hired" => Role::Choice,
            "serves" | "visits" | "or" => Role::Choice,
            _ if column >= self.compact.first_witness => Role::Witness,
            _ => Role::Detail,
        }
    }

    /// An LP that also saves fuel has nearly whole solutions whose tugs keep time, and one with random costs has not.
    fn second_cost(&self, column: usize) -> Option<f64> {
        let network = &self.compact.network;
        let dearest = self.dearest_arc.filter(|&fuel| fuel > 0.0)?;
        Some(network.arcs.get(column).map_or(0.0, |arc| network.fuel(arc) / dearest))
    }

    fn splits(&self) -> Vec<Split> {
        let network = &self.compact.network;
        let mut splits = Vec::new();
        for &task in &network.reach.open {
            self.crew_splits(task, &mut splits);
            if network.problem.crews_start_together() {
                self.order_splits(task, &mut splits);
            } else if network.fleet.has_clocks() {
                self.visit_splits(task, &mut splits);
            }
        }
        splits
    }

    fn cuts(&self, support: &Support) -> Vec<Cut> {
        let mut cuts = handover::separate(self.compact, support);
        if self.seeks_subtours {
            cuts.extend(self.subtours.separate(self.compact, &self.workloads, support));
        }
        cuts
    }

    fn notice(&self, support: &Support) {
        if let Some(refinements) = &self.refinements {
            refinements.learn_from(self.compact, support);
        }
    }

    fn wants_restart(&self) -> bool {
        self.refinements.as_ref().is_some_and(Refinements::are_worth_a_restart)
    }

    fn is_exact(&self) -> bool {
        self.compact.network.fleet.has_clocks()
    }

    /// If the grouping cannot see fairness, an unfair plan stands for its solution. Where shifts are pooled, only a
    /// bound is wanted, so a solution stands for itself.
    fn true_cost(&self, support: &Support) -> Option<f64> {
        let network = &self.compact.network;
        if let Some(refinements) = self.refinements.as_ref().filter(|_| !self.is_exact()) {
            refinements.insist_on(self.compact, support);
        }
        if network.fleet.pools_shifts {
            let model = &self.compact.model;
            let mut values = vec![0.0; model.column_names().len()];
            support.iter().for_each(|&(column, value)| values[column] = value);
            return model.first_broken(&values).is_none().then(|| model.objective(&values));
        }
        let waived = (network.fleet.grouping != Grouping::PerTug).then_some(Rule::Fairness);
        let solution = network.request.assess_apart_from(waived, self.compact.routes(support.iter().copied()))?;
        self.watcher.plan(&solution.routes);
        Some(solution.cost)
    }
}
