use crate::crew::Need;
use crate::fairness::Fairness;
use crate::{BaseId, Instance, Parameters, Routes, Rules, Scores, TIME_NOISE, TaskId, Tug, TugId, check};

/// A task with its fuzzy times settled.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CrispTask {
    pub need: Need,
    /// The dispatcher's optimum (16); `None` when the whole fleet does not meet the need.
    pub least_crew: Option<usize>,
    pub dynamic: bool,
    pub earliest: f64,
    /// The latest start. A dynamic task's buffer is counted up to it.
    pub latest: f64,
    /// The shortest admitted service time, which every plan uses.
    pub service: f64,
    pub longest_service: f64,
}

impl CrispTask {
    /// Whether the task has a crew, a start and a service time, whatever else the day holds.
    pub fn is_possible(&self) -> bool {
        self.least_crew.is_some()
            && self.earliest <= self.latest + TIME_NOISE
            && self.service <= self.longest_service + TIME_NOISE
    }
}

/// An instance under given rules and parameters, in minutes: what every method works on.
#[derive(Debug, Clone)]
pub struct Problem {
    pub instance: Instance,
    pub rules: Rules,
    pub parameters: Parameters,
    pub tasks: Vec<CrispTask>,
    pub fairness: Fairness,
    direct: Vec<f64>,
    through_base: Vec<f64>,
    home: Vec<(BaseId, f64)>,
}

impl Problem {
    /// The parameters must have passed [`Parameters::validate`].
    pub fn new(instance: &Instance, rules: Rules, parameters: Parameters) -> Self {
        let strongest_first = instance.strongest_first();
        let crisp = |task: &crate::Task| {
            let service = task.shortest_service(&parameters);
            CrispTask {
                need: task.need,
                least_crew: task.need.least_crew(&strongest_first),
                dynamic: task.dynamic,
                earliest: task.earliest,
                latest: task.earliest + task.window - if task.dynamic { service } else { 0.0 },
                service,
                longest_service: task.longest_service(&parameters),
            }
        };
        let (km, count) = (instance.km(), instance.tasks().len());
        let mut through_base = vec![f64::INFINITY; count * count];
        for (from, shortest) in through_base.chunks_mut(count.max(1)).enumerate() {
            for (inward, onward) in km.base_to_end.iter().zip(&km.base_to_start) {
                let inward = inward[from];
                for (shortest, onward) in shortest.iter_mut().zip(onward) {
                    // Distances are never NaN, and `f64::min`'s care for it slows the largest days by a second.
                    let length = inward + onward;
                    *shortest = if length < *shortest { length } else { *shortest };
                }
            }
        }
        let home = |task: TaskId| {
            let bases = km.base_to_end.iter().map(|row| instance.sailing_minutes(row[task])).enumerate();
            bases.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, f64::INFINITY))
        };
        Self {
            instance: instance.clone(),
            rules,
            parameters,
            tasks: instance.tasks().iter().map(crisp).collect(),
            fairness: Fairness::new(instance, parameters.fairness),
            direct: km.end_to_start.iter().flatten().map(|&km| instance.sailing_minutes(km)).collect(),
            through_base: through_base.into_iter().map(|km| instance.sailing_minutes(km)).collect(),
            home: (0..count).map(home).collect(),
        }
    }

    #[inline]
    pub fn tugs(&self) -> &[Tug] {
        self.instance.tugs()
    }

    pub fn base_count(&self) -> usize {
        self.instance.bases().len()
    }

    /// Minutes from a base to the start of a task.
    #[inline]
    pub fn from_base(&self, base: BaseId, task: TaskId) -> f64 {
        self.instance.sailing_minutes(self.instance.km().base_to_start[base][task])
    }

    /// Minutes from the end of a task to a base.
    #[inline]
    pub fn to_base(&self, task: TaskId, base: BaseId) -> f64 {
        self.instance.sailing_minutes(self.instance.km().base_to_end[base][task])
    }

    /// Minutes straight from the end of one task to the start of another.
    #[inline]
    pub fn direct(&self, from: TaskId, to: TaskId) -> f64 {
        self.direct[from * self.tasks.len() + to]
    }

    /// Minutes between two tasks through [`Self::best_base`].
    #[inline]
    pub fn through_best_base(&self, from: TaskId, to: TaskId) -> f64 {
        self.through_base[from * self.tasks.len() + to]
    }

    /// The base on the shortest way between two tasks. No other matters: buffer is the same through each.
    pub fn best_base(&self, from: TaskId, to: TaskId) -> BaseId {
        let km = self.instance.km();
        let length = |&base: &BaseId| km.base_to_end[base][from] + km.base_to_start[base][to];
        (0..self.base_count()).min_by(|a, b| length(a).total_cmp(&length(b))).unwrap_or(0)
    }

    /// Minutes between two tasks, straight or through the given base.
    #[inline]
    pub fn leg(&self, from: TaskId, via: Option<BaseId>, to: TaskId) -> f64 {
        via.map_or_else(|| self.direct(from, to), |base| self.to_base(from, base) + self.from_base(base, to))
    }

    /// The base nearest to the end of a task, and the minutes to it.
    #[inline]
    pub fn home(&self, task: TaskId) -> (BaseId, f64) {
        self.home[task]
    }

    /// The earliest that a tug can begin `task` as its first job, the task's own window aside.
    #[inline]
    pub fn first_arrival(&self, tug: TugId, task: TaskId) -> f64 {
        let tug = &self.tugs()[tug];
        tug.available_from + if self.rules.first_leg { self.from_base(tug.base, task) } else { 0.0 }
    }

    /// The latest start of a task for a tug: within the window, and ending within the tug's hours.
    #[inline]
    pub fn latest_for(&self, tug: TugId, task: TaskId) -> f64 {
        self.tasks[task].latest.min(self.tugs()[tug].available_until - self.tasks[task].service)
    }

    /// The scores of routes that pass the checker; `None` for any others.
    pub fn score_if_valid(&self, routes: &Routes) -> Option<Scores> {
        let verdict = check(&self.instance, self.rules, &self.parameters, routes);
        verdict.valid.then_some(verdict.scores)
    }
}
