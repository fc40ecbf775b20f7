//! Each task's crew: which mix of kinds serves it, and in which bucket.

use good_lp::{Expression, Variable, variable};
use tugplan_core::{Stop, TaskId};
use tugplan_milp::Name;

use super::Builder;
use crate::ModelError;

#[derive(Default)]
pub(super) struct Crews {
    /// By task, bucket and mix: whether that is the task's. Without sync there is one bucket here, as each tug has
    /// its own; where mixes are not listed there is one mix.
    pub choices: Vec<Vec<Vec<Variable>>>,
    /// By task, layer and bucket: the tugs that serve it. Empty for a layer whose count follows from the choices.
    pub visits: Vec<Vec<Vec<Variable>>>,
    /// By task and layer, without sync: whether that tug serves it, in any bucket.
    pub serves: Vec<Vec<Option<Variable>>>,
    /// By task, where mixes are not listed: whether the first branch of (18) holds.
    pub selectors: Vec<Option<Variable>>,
}

impl Builder<'_, '_> {
    pub(super) fn crew_rows(&mut self, stop: &Stop) -> Result<(), ModelError> {
        let (network, tasks) = (self.network, self.network.problem.tasks.len());
        self.crews = Crews {
            choices: vec![Vec::new(); tasks],
            visits: vec![Vec::new(); tasks],
            serves: vec![Vec::new(); tasks],
            selectors: vec![None; tasks],
        };
        for &task in &network.reach.open {
            if stop.is_due() {
                return Err(ModelError::Stopped);
            }
            self.choose_one_crew(task);
            self.visit_columns(task);
            (0..self.crews.choices[task].len()).for_each(|bucket| self.visits_make_the_crew(task, bucket));
            if network.staffing[task].mixes.is_none() {
                self.crew_power(task);
            }
        }
        if !network.reach.is_possible {
            self.model.add_row(Name::new("impossible", []), Expression::from(1).leq(0));
        }
        Ok(())
    }

    fn choose_one_crew(&mut self, task: TaskId) {
        let (grid, mixes) = (&self.network.grids[task], self.network.staffing[task].mixes.as_ref().map_or(1, Vec::len));
        let labels = if self.network.problem.rules.sync { &grid.labels[..] } else { &[0] };
        let mut column =
            |label, mix| self.model.add_column(Name::new("crew_i#_p#_m#", [task + 1, label, mix]), variable().binary());
        self.crews.choices[task] =
            labels.iter().map(|&label| (0..mixes).map(|mix| column(label, mix)).collect()).collect();
        let chosen: Expression = self.crews.choices[task].iter().flatten().sum();
        self.model.add_row(Name::new("one_crew_i#", [task + 1]), chosen.eq(1));
    }

    fn visit_columns(&mut self, task: TaskId) {
        let (network, rules) = (self.network, self.network.problem.rules);
        let mix_is_crew = rules.sync && rules.minimal_crew && network.staffing[task].mixes.is_some();
        for (index, layer) in network.fleet.layers.iter().enumerate() {
            let capacity = network.capacity(index, task);
            let follows = capacity == 0 || (mix_is_crew && network.fleet.layers_of(layer.kind).len() == 1);
            let column = |&label: &usize| {
                self.model.add_column(
                    Name::new("visits_g#_i#_p#", [index, task + 1, label]),
                    variable().integer().clamp(0, capacity as f64),
                )
            };
            let visits: Vec<Variable> =
                if follows { Vec::new() } else { network.grids[task].labels.iter().map(column).collect() };
            let serves = (!rules.sync && visits.len() > 1).then(|| {
                let serves = self.model.add_column(Name::new("serves_g#_i#", [index, task + 1]), variable().binary());
                self.model.add_row(
                    Name::new("one_visit_g#_i#", [index, task + 1]),
                    visits.iter().sum::<Expression>().eq(serves),
                );
                serves
            });
            self.crews.serves[task].push(serves.or(visits.first().copied().filter(|_| !rules.sync)));
            self.crews.visits[task].push(visits);
        }
    }

    /// The tugs of a kind in the mix that is chosen in a bucket.
    fn in_mix(&self, task: TaskId, kind: usize, bucket: usize) -> Expression {
        let mixes = self.network.staffing[task].mixes.iter().flatten();
        let mut count = Expression::default();
        mixes
            .zip(&self.crews.choices[task][bucket])
            .filter(|(mix, _)| mix[kind] > 0)
            .for_each(|(mix, chosen)| count.add_mul(mix[kind], chosen));
        count
    }

    /// The tugs of a layer that start a task in a bucket.
    pub(super) fn visits(&self, task: TaskId, layer: usize, bucket: usize) -> Expression {
        match self.crews.visits[task][layer].get(bucket) {
            Some(&visits) => visits.into(),
            None if self.network.capacity(layer, task) == 0 => Expression::default(),
            None => self.in_mix(task, self.network.fleet.layers[layer].kind, bucket),
        }
    }

    /// The tugs of these layers that serve a task.
    pub(super) fn tugs_on(&self, task: TaskId, layers: impl IntoIterator<Item = usize>) -> Expression {
        let of_layer = |layer: usize| match self.crews.serves[task][layer] {
            Some(serves) => serves.into(),
            None => {
                (0..self.network.grids[task].len()).map(|bucket| self.visits(task, layer, bucket)).sum::<Expression>()
            }
        };
        layers.into_iter().map(of_layer).sum()
    }

    /// Whether a task starts in a bucket, on a clock.
    pub(super) fn starts_in(&self, task: TaskId, clock: usize, bucket: usize) -> Expression {
        if self.network.problem.rules.sync {
            return self.crews.choices[task][bucket].iter().sum();
        }
        let layer = self.network.fleet.layers.iter().position(|layer| layer.clock == clock);
        layer.map_or_else(Expression::default, |layer| self.visits(task, layer, bucket))
    }

    fn visits_make_the_crew(&mut self, task: TaskId, bucket: usize) {
        let (network, rules, staffing) = (self.network, self.network.problem.rules, &self.network.staffing[task]);
        let label = network.grids[task].labels[bucket];
        let present = |builder: &Self, layers: std::ops::Range<usize>| match rules.sync {
            true => layers.map(|layer| builder.visits(task, layer, bucket)).sum(),
            false => builder.tugs_on(task, layers),
        };
        let chosen: Expression = self.crews.choices[task][bucket].iter().sum();
        for kind in 0..network.fleet.kinds.len() {
            let (layers, index) = (network.fleet.layers_of(kind), [kind, task + 1, label]);
            if staffing.mixes.is_some() && layers.clone().any(|layer| !self.crews.visits[task][layer].is_empty()) {
                let (present, wanted) = (present(self, layers.clone()), self.in_mix(task, kind, bucket));
                self.model.add_row(
                    Name::new("mix_c#_i#_p#", index),
                    if rules.minimal_crew { present.eq(wanted) } else { present.geq(wanted) },
                );
            }
            if !rules.minimal_crew && self.crews.choices[task].len() > 1 {
                let row = present(self, layers).leq(staffing.most_of_kind[kind] as f64 * chosen.clone());
                self.model.add_row(Name::new("together_c#_i#_p#", index), row);
            }
        }
        if staffing.mixes.is_none() {
            let (present, wanted) = (
                present(self, 0..network.fleet.layers.len()),
                network.problem.tasks[task].least_crew.unwrap_or(1) as f64 * chosen,
            );
            self.model.add_row(
                Name::new("crew_size_i#_p#", [task + 1, label]),
                if rules.minimal_crew { present.eq(wanted) } else { present.geq(wanted) },
            );
        }
    }

    /// (18) as rows.
    fn crew_power(&mut self, task: TaskId) {
        let (fleet, need) = (&self.network.fleet, self.network.problem.tasks[task].need);
        let selector = self.model.add_column(Name::new("or_i#", [task + 1]), variable().binary());
        let (mut strong, mut total) = (Expression::default(), Expression::default());
        for (index, kind) in fleet.kinds.iter().enumerate() {
            let tugs = self.tugs_on(task, fleet.layers_of(index));
            strong.add_mul(kind.power_hp >= need.min_power_hp, &tugs);
            total.add_mul(kind.power_hp, &tugs);
        }
        self.model
            .add_row(Name::new("enough_strong_i#", [task + 1]), strong.geq(need.tugs_at_min_power as f64 * selector));
        self.model.add_row(
            Name::new("enough_power_i#", [task + 1]),
            total.geq((need.total_power_hp() + 1) as f64 * (1 - selector)),
        );
        self.crews.selectors[task] = Some(selector);
    }
}
