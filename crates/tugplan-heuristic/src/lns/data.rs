//! What the search knows about the day and never changes.

use tugplan_core::{Criterion, Goal, Lag, Presence, Problem, Scores, Slot, Speed, TaskId, Term, Tug, TugId};

use super::tuning::{LATENESS_WEIGHT, LONE_CREW, NEIGHBOURS, WAITING_WEIGHT, WORST_WAIT_SHARE};
use crate::crew_choice::{Span, Wanted};
use crate::departures::Departures;
use crate::guidance::{Guidance, Prices};

/// An index into [`SearchData::kinds`].
pub(super) type KindId = usize;

pub(super) struct SearchData<'a> {
    pub problem: &'a Problem,
    pub tugs: &'a [Tug],
    pub goal: &'a Goal,
    pub guidance: Guidance,
    pub departures: &'a Departures,
    /// What the jobs that have begun score.
    pub past: Scores,
    /// The open tasks that some plan might serve.
    pub tasks: Vec<TaskId>,
    /// The priority of the other tasks that have not begun.
    pub hopeless_priority: f64,
    /// What is paid whatever the routes: the past, and the hire of those tasks.
    pub fixed_charges: f64,
    pub past_worst_delay: f64,
    /// The tugs that fairness counts as asked for, if only those are hired out.
    pub asked: usize,
    /// The mean priority of those that may be left out; `None` if none may.
    pub typical_priority: Option<f64>,
    pub crews_start_together: bool,
    pub has_full_speed: bool,
    /// Whether most tasks take one tug.
    pub tugs_work_alone: bool,
    /// Whether starts can hold each other up in a circle, by a greatest gap.
    pub has_lag_cycles: bool,
    /// By task, the lags between it and other open tasks.
    pub lags_in: Vec<Vec<Lag>>,
    pub lags_out: Vec<Vec<Lag>>,
    /// By slot, as the next two are by task.
    spans: Vec<Span>,
    /// Its first start and its last, within its links and the goal's limits.
    pub earliest: Vec<f64>,
    pub latest: Vec<f64>,
    pub wanted: Vec<Option<Wanted<'a>>>,
    /// By task: no crew that is wanted has a weaker tug.
    pub weakest_hp: Vec<u32>,
    /// For each task, those that a tug could most easily do just before or after it, or in its place.
    pub neighbours: Vec<Vec<TaskId>>,
    /// By tug: the jobs, with those that have begun, that it must and may have.
    job_limits: Vec<(usize, usize)>,
    /// By tug: [`Departures::earliest_leaving`].
    pub first_leaving: Vec<f64>,
    /// By tug: a number that it shares with those that can take its place in any crew.
    pub crew_class: Vec<usize>,
    /// The tugs that can swap the rest of their routes at any task, breaks aside, and by tug its place among them.
    pub kinds: Vec<Vec<TugId>>,
    pub kind_of: Vec<KindId>,
    /// The shortest minutes at the instance's speed from each task and then each group of the initial state, to each task and then home.
    /// Single precision keeps the table small; it only sifts moves, which are then worked out exactly.
    shortest: Vec<f32>,
    /// The same the other way round, so that both are read in order.
    shortest_back: Vec<f32>,
}

impl<'a> SearchData<'a> {
    pub fn new(problem: &'a Problem, goal: &'a Goal, departures: &'a Departures) -> Self {
        let all_tasks = || 0..problem.tasks.len();
        let all_tugs = || 0..problem.tugs().len();
        let wanted: Vec<_> = all_tasks().map(|task| Wanted::new(problem, task)).collect();
        let is_possible = |&task: &TaskId| problem.tasks[task].is_possible() && wanted[task].is_some();
        let (tasks, hopeless): (Vec<_>, Vec<_>) = problem.open_tasks().into_iter().partition(is_possible);
        let (hired, hopeless): (Vec<_>, Vec<_>) =
            hopeless.into_iter().partition(|&task| problem.tasks[task].presence == Presence::Hireable);
        let left_out = all_tasks().filter(|&task| problem.tasks[task].presence == Presence::LeftOut);
        let optional =
            tasks.iter().map(|&task| &problem.tasks[task]).filter(|task| task.presence == Presence::Optional);
        let priorities: Vec<f64> = optional.map(|task| task.priority).collect();
        let mut bounds = problem.start_bounds();
        for task in problem.open_tasks() {
            let last_start = goal.limits[Criterion::Makespan] - problem.tasks[task].service;
            bounds.latest[task] =
                problem.last_start_by(task, last_start.min(problem.last_due(task) + goal.limits[Term::Lateness]));
        }
        // Where the links cannot hold, the checker refuses every state.
        let _ = problem.narrow_by_lags(&mut bounds);
        let span = |slot: Slot| {
            let window = problem.window(slot);
            Span {
                first: window.earliest.max(bounds.earliest[slot.task]),
                last: window.latest.min(bounds.latest[slot.task]),
            }
        };
        let spans = all_tasks().flat_map(|task| problem.slots(task)).map(span).collect();
        let (mut lags_in, mut lags_out) =
            (vec![Vec::new(); problem.tasks.len()], vec![Vec::new(); problem.tasks.len()]);
        for &lag in problem.lags().iter().filter(|lag| problem.is_open(lag.from) && problem.is_open(lag.to)) {
            lags_in[lag.to].push(lag);
            lags_out[lag.from].push(lag);
        }
        let fair = problem.fair_counts_unhired();
        let job_limits = departures
            .tugs
            .iter()
            .map(|tug| (fair.least.max(usize::from(tug.is_stranded) * (tug.past_jobs + 1)), fair.most));
        let crew_class = crew_classes(problem);
        let kinds = problem.like_tugs().into_iter().map(|kind| kind.tugs).collect::<Vec<_>>();
        let jobs: usize = tasks.iter().filter_map(|&task| problem.tasks[task].least_crew).sum();
        let shortest = shortest(problem, departures);
        let width = problem.tasks.len() + 1;
        Self {
            problem,
            tugs: problem.tugs(),
            goal,
            guidance: Guidance::new(problem, goal),
            departures,
            past: problem.state().scores,
            hopeless_priority: left_out.chain(hopeless).map(|task| problem.tasks[task].priority).sum(),
            fixed_charges: problem.past_charges()
                + hired.iter().filter_map(|&task| problem.tasks[task].hire_cost).sum::<f64>(),
            past_worst_delay: problem.past_worst_delay(),
            asked: problem.asked_range().end() - hired.iter().map(|&task| problem.tasks[task].need.tugs).sum::<usize>(),
            typical_priority: (!priorities.is_empty())
                .then(|| priorities.iter().sum::<f64>() / priorities.len() as f64),
            crews_start_together: problem.crews_start_together(),
            has_full_speed: all_tugs().any(|tug| problem.speeds(tug).count() > 1),
            tugs_work_alone: (jobs as f64) < LONE_CREW * tasks.len() as f64,
            has_lag_cycles: problem.lags().iter().any(|lag| lag.is_greatest_gap),
            lags_in,
            lags_out,
            spans,
            earliest: bounds.earliest,
            latest: bounds.latest,
            weakest_hp: weakest_powers(problem, &wanted),
            wanted,
            neighbours: all_tasks().map(|task| neighbours(problem, task, &tasks)).collect(),
            tasks,
            job_limits: job_limits.collect(),
            first_leaving: all_tugs().map(|tug| departures.earliest_leaving(problem, tug)).collect(),
            crew_class,
            kind_of: group_of_each(problem, &kinds),
            kinds,
            shortest_back: (0..width).flat_map(|to| shortest.iter().skip(to).step_by(width).copied()).collect(),
            shortest,
        }
    }

    /// Whether each required task might be served.
    pub fn may_have_a_plan(&self) -> bool {
        let is_hopeless = |task: &TaskId| self.tasks.binary_search(task).is_err();
        self.problem.open_tasks().into_iter().filter(is_hopeless).all(|task| !self.is_required(task))
    }

    #[inline]
    pub fn is_optional(&self, task: TaskId) -> bool {
        self.problem.tasks[task].presence == Presence::Optional
    }

    #[inline]
    pub fn is_required(&self, task: TaskId) -> bool {
        self.problem.tasks[task].presence == Presence::Required
    }

    /// What a task costs if it gets no crew, where that hires it out.
    #[inline]
    pub fn hire_cost(&self, task: TaskId) -> Option<f64> {
        let crisp = &self.problem.tasks[task];
        crisp.hire_cost.filter(|_| crisp.presence == Presence::Hireable)
    }

    #[inline]
    pub fn span(&self, slot: Slot) -> Span {
        self.spans[self.departures.number(slot)]
    }

    /// The price of a task's delay and lateness at a start.
    #[inline]
    pub fn start_cost(&self, slot: Slot, start: f64, prices: &Prices) -> f64 {
        if prices.money + prices.lateness == 0.0 {
            return 0.0;
        }
        let problem = self.problem;
        let per_min = problem.tasks[slot.task].wait_price + WORST_WAIT_SHARE * problem.worst_wait_price();
        prices.money * per_min * problem.delay(slot.task, start) + prices.lateness * problem.lateness(slot, start)
    }

    /// Whether a tug could be in a crew of the task, the clock aside.
    #[inline]
    pub fn is_of_use(&self, tug: TugId, task: TaskId) -> bool {
        self.tugs[tug].power_hp >= self.weakest_hp[task] && self.problem.may_join(tug, task)
    }

    /// Whether a task has one start, nothing but starts decides which links are in time, and like tugs cost alike.
    /// `draft` and `flows` assume all this, and the instance's speed and the nearest base for every tug.
    pub fn has_independent_links(&self) -> bool {
        let problem = self.problem;
        let is_usual = |tug: TugId| problem.pace(tug, Speed::Cruise) == 1.0 && problem.end_base(tug).is_none();
        self.crews_start_together
            && (0..self.tugs.len()).all(is_usual)
            && !(self.has_full_speed || problem.has_open_duty() || problem.has_later_windows())
            && (problem.lags().is_empty() && !problem.has_margin())
            && !self.goal.involves(Term::Bill)
            && !self.goal.minds_orders()
            && !self.goal.involves(Term::Lateness)
            && (0..self.tugs.len()).all(|tug| !self.owes_breaks(tug))
    }

    /// Whether the fleet has a crew with a tug of each of these kinds, and the task allows it.
    pub fn allows_mix(&self, task: TaskId, kinds: &[KindId]) -> bool {
        let stand_in = |member: usize| {
            let alike_before = kinds[..member].iter().filter(|&&kind| kind == kinds[member]).count();
            self.kinds[kinds[member]].get(alike_before).copied()
        };
        (0..kinds.len()).all(|member| stand_in(member).is_some())
            && self.problem.allows_crew(task, (0..kinds.len()).filter_map(stand_in))
    }

    /// What a tug's order for a task, if it has one, is worth keeping.
    #[inline]
    pub fn order_value(&self, tug: TugId, task: TaskId, prices: &Prices) -> f64 {
        let orders =
            if prices.change + prices.frozen_change > 0.0 { &self.problem.state().orders[tug][..] } else { &[] };
        let order = orders.iter().find(|order| order.task == task);
        order.map_or(0.0, |order| prices.change + if order.is_frozen { prices.frozen_change } else { 0.0 })
    }

    #[inline]
    pub fn owes_breaks(&self, tug: TugId) -> bool {
        self.departures.tugs[tug].owes_breaks
    }

    #[inline]
    pub fn service(&self, task: TaskId) -> f64 {
        self.problem.tasks[task].service
    }

    #[inline]
    pub fn latest_for(&self, tug: TugId, slot: Slot) -> f64 {
        self.span(slot).last.min(self.problem.last_end(tug) - self.service(slot.task))
    }

    /// The index of home in a row of [`Self::shortest_from`].
    #[inline]
    pub fn home(&self) -> usize {
        self.latest.len()
    }

    /// The index of a tug's initial state in a row of [`Self::shortest_to`].
    #[inline]
    pub fn origin_of(&self, tug: TugId) -> usize {
        self.latest.len() + self.departures.tugs[tug].group
    }

    /// The minutes from a task or an initial state to each task, and last home.
    #[inline]
    pub fn shortest_from(&self, from: usize) -> &[f32] {
        let width = self.latest.len() + 1;
        &self.shortest[from * width..][..width]
    }

    /// The minutes to a task or home, from each task and then each initial state.
    #[inline]
    pub fn shortest_to(&self, to: usize) -> &[f32] {
        let height = self.latest.len() + self.departures.groups.len();
        &self.shortest_back[to * height..][..height]
    }

    /// By how many jobs a tug's count misses its limits.
    #[inline]
    pub fn miscount(&self, tug: TugId, jobs: usize) -> f64 {
        let (least, most) = self.job_limits[tug];
        (least.saturating_sub(jobs) + jobs.saturating_sub(most)) as f64
    }
}

fn shortest(problem: &Problem, departures: &Departures) -> Vec<f32> {
    let tasks = || 0..problem.tasks.len();
    let mut minutes = Vec::with_capacity((problem.tasks.len() + departures.groups.len()) * (problem.tasks.len() + 1));
    for from in tasks() {
        minutes.extend(tasks().map(|to| problem.usual_minutes(from, to) as f32));
        minutes.push(problem.usual_minutes_to_rest(from) as f32);
    }
    for &tug in &departures.groups {
        let own = tasks().map(|to| departures.minutes(tug, to)).chain([departures.tugs[tug].way_to_rest.minutes]);
        minutes.extend(own.map(|own| (own / problem.pace(tug, Speed::Cruise)) as f32));
    }
    minutes
}

fn weakest_powers(problem: &Problem, wanted: &[Option<Wanted>]) -> Vec<u32> {
    let strongest_first = problem.instance.strongest_first();
    let weakest = |wanted: &Wanted| {
        let mates = strongest_first.iter().copied().take(wanted.most.saturating_sub(1));
        let of_use = strongest_first.partition_point(|&power| wanted.need.is_met_by(mates.clone().chain([power])));
        strongest_first[..of_use].last().copied()
    };
    wanted.iter().map(|wanted| wanted.as_ref().and_then(weakest).unwrap_or(0)).collect()
}

fn crew_classes(problem: &Problem) -> Vec<usize> {
    let classes: Vec<Vec<TugId>> = problem.crew_classes().into_iter().map(|class| class.tugs).collect();
    group_of_each(problem, &classes)
}

fn group_of_each(problem: &Problem, groups: &[Vec<TugId>]) -> Vec<usize> {
    let mut group_of = vec![0; problem.tugs().len()];
    for (index, tugs) in groups.iter().enumerate() {
        for &tug in tugs {
            group_of[tug] = index;
        }
    }
    group_of
}

fn neighbours(problem: &Problem, task: TaskId, among: &[TaskId]) -> Vec<TaskId> {
    let effort = |from: TaskId, to: TaskId| {
        let (first, second, minutes) = (&problem.tasks[from], &problem.tasks[to], problem.least_duration(from, to));
        let arrival = first.earliest + first.service + minutes;
        let waiting = (second.earliest - arrival).max(0.0);
        let lateness = (arrival - second.latest).max(0.0);
        minutes + WAITING_WEIGHT * waiting + LATENESS_WEIGHT * lateness
    };
    let others = among.iter().copied().filter(|&other| other != task);
    let mut ranked: Vec<(f64, TaskId)> =
        others.map(|other| (effort(task, other).min(effort(other, task)), other)).collect();
    ranked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    ranked.into_iter().take(NEIGHBOURS).map(|(_, other)| other).collect()
}
