//! A plan as what each tug is to do after what, with the minutes that lie between. They come from the checker's voyages.

use tugplan_core::check::{Call, Span, TOLERANCE_MIN, Voyage};
use tugplan_core::instance::{Break, Moment, Window};
use tugplan_core::logbook::Logbook;
use tugplan_core::{InputError, Instance, Plan, TaskId, Tug, TugId};

pub(super) struct Orders {
    /// With what is left of interrupted tasks.
    pub day: Instance,
    /// By task; `None` for one that is left unserved.
    pub planned: Vec<Option<Planned>>,
    /// In the order of their planned starts, which is also each tug's.
    pub steps: Vec<Step>,
    pub tugs: Vec<Duty>,
}

#[derive(Clone, Copy)]
pub(super) struct Planned {
    pub start: f64,
    pub service: f64,
    /// The one that the plan has chosen.
    pub window: Window,
    /// A start before this would leave a later task too far behind for its link.
    pub not_before: f64,
    /// The plan's record of the past has it, so it stands as it is.
    pub is_past: bool,
    pub is_hired: bool,
}

/// A start of a task with the tugs that wait for each other: its crew, without sync one of them, and if hired none.
pub(super) struct Step {
    pub task: TaskId,
    pub planned_start: f64,
    pub crew: Vec<(TugId, Way)>,
}

/// What a tug owes apart from its jobs.
pub(super) struct Duty {
    /// The breaks after its last job.
    pub last_rest: Option<Rest>,
    /// When its last job must end, if it works and its duty is limited.
    pub ends_by: Option<f64>,
}

pub(super) enum Way {
    /// Nothing that varies comes before it.
    ThereBy(f64),
    /// So many minutes from the end of the job before.
    Sailing(f64),
    Resting {
        rest: Rest,
        onward_min: f64,
    },
}

/// The way home after a job, and the breaks that are taken there.
pub(super) struct Rest {
    pub home_min: f64,
    pub breaks: Vec<Break>,
}

fn length((from, until): Span) -> f64 {
    until - from
}

impl Orders {
    pub fn new(instance: &Instance, plan: &Plan) -> Result<Self, InputError> {
        let logbook = Logbook::new(instance, plan)?;
        let voyages = logbook.voyages();
        let past_until = past_until(instance, plan, &voyages);
        let planned = vec![None; instance.tasks().len()];
        let mut orders = Self { day: logbook.day.clone(), planned, steps: Vec::new(), tugs: Vec::new() };
        for (index, (tug, voyage)) in logbook.tugs.iter().zip(&voyages).enumerate() {
            let breaks = placed_breaks(tug, voyage, plan);
            let limit = tug.max_duty.or(plan.rules.max_duty);
            let is_ahead = |call: &&Call| call.job.start > past_until;
            for (position, call) in voyage.calls.iter().enumerate() {
                let way = match position.checked_sub(1).map(|before| &voyage.calls[before]).filter(is_ahead) {
                    Some(before) => way_on(before, call, &breaks),
                    None => first_way(call, &breaks, call.on_duty.filter(|_| limit.is_some()), plan),
                };
                orders.add(call.job.task, call.job.start, Some((index, way)), plan, past_until);
            }
            let last_rest = voyage.calls.last().filter(is_ahead).and_then(|last| rest(last, f64::INFINITY, &breaks));
            let ends_by = voyage.calls.last().and_then(|last| Some(last.on_duty? + limit?));
            orders.tugs.push(Duty { last_rest, ends_by });
        }
        for hire in &logbook.hired {
            orders.add(hire.task, hire.start, None, plan, past_until);
        }
        orders.steps.sort_by(|a, b| a.planned_start.total_cmp(&b.planned_start));
        orders.hold_for_later_tasks();
        Ok(orders)
    }

    fn add(&mut self, task: TaskId, start: f64, tug: Option<(TugId, Way)>, plan: &Plan, past_until: f64) {
        let own = &self.day.tasks()[task];
        let opened = own.windows().filter(|window| window.earliest_min <= start + TOLERANCE_MIN).last();
        let latest = self.planned[task].map_or(start, |other| other.start.max(start));
        self.planned[task] = Some(Planned {
            start: latest,
            service: own.shortest_service(&plan.parameters),
            window: opened.unwrap_or(Window::new(own.earliest, own.window)),
            not_before: f64::MIN,
            is_past: start <= past_until,
            is_hired: tug.is_none(),
        });
        match self.steps.iter_mut().find(|step| plan.rules.sync && step.task == task) {
            Some(step) => step.crew.extend(tug),
            None => self.steps.push(Step { task, planned_start: start, crew: tug.into_iter().collect() }),
        }
    }

    /// Nobody knows ahead when a later task will really start, so a greatest gap counts back from its planned start.
    fn hold_for_later_tasks(&mut self) {
        for (task, own) in self.day.tasks().iter().enumerate() {
            let Some(later) = self.planned[task] else { continue };
            for (other, link) in &own.after {
                if let (Some(earlier), Some(most)) = (&mut self.planned[*other], link.max_gap_min) {
                    let lead = if link.from == Moment::End { earlier.service } else { 0.0 };
                    earlier.not_before = earlier.not_before.max(later.start - most - lead);
                }
            }
        }
    }

    /// The tasks that have tugs of ours.
    pub fn served(&self) -> Vec<TaskId> {
        (0..self.planned.len()).filter(|&task| self.planned[task].is_some_and(|planned| !planned.is_hired)).collect()
    }
}

/// The start of the last job that the plan records as past; for a morning's plan, none is.
fn past_until(instance: &Instance, plan: &Plan, voyages: &[Voyage]) -> f64 {
    let mut until = f64::MIN;
    for (tug, voyage) in voyages.iter().enumerate() {
        for (index, call) in voyage.calls.iter().enumerate() {
            if tug >= instance.tugs().len()
                || plan.as_sailed.settled.contains(&instance.tasks()[call.job.task].id)
                || voyage.waypoints.iter().any(|(waypoint, _)| waypoint.position.after_jobs > index)
            {
                until = until.max(call.job.start + TOLERANCE_MIN);
            }
        }
    }
    until
}

/// Each break in the stay that the plan gives it or, where its times leave one no place, in the first that holds it.
fn placed_breaks(tug: &Tug, voyage: &Voyage, plan: &Plan) -> Vec<(Break, Span)> {
    let mut spans = voyage.breaks(tug, &plan.break_begins(tug));
    if spans.contains(&None) {
        spans = voyage.breaks(tug, &[]);
    }
    let mut placed: Vec<_> = tug.breaks.iter().zip(spans).filter_map(|(&own, span)| Some((own, span?))).collect();
    placed.sort_by(|a, b| a.1.0.total_cmp(&b.1.0));
    placed
}

/// `None` if no break begins between a job and a later minute.
fn rest(after: &Call, until: f64, placed: &[(Break, Span)]) -> Option<Rest> {
    let between = placed.iter().filter(|(_, (begin, _))| (after.job.start..until).contains(begin));
    let breaks: Vec<Break> = between.map(|&(own, _)| own).collect();
    (!breaks.is_empty()).then(|| Rest { home_min: after.retreat.map_or(0.0, length), breaks })
}

/// A tug whose duty is limited goes on duty at the plan's hour.
fn first_way(call: &Call, placed: &[(Break, Span)], on_duty: Option<f64>, plan: &Plan) -> Way {
    let rests = placed.iter().filter(|(_, (begin, _))| *begin < call.job.start).map(|(_, (_, end))| *end);
    let arrival = rests.chain(on_duty).map(|free| free + length(call.approach)).fold(call.arrival, f64::max);
    Way::ThereBy(if plan.rules.first_leg { arrival } else { arrival.min(call.job.start) })
}

/// At the plan's speed. A margin is room to run over, so the tug does not wait it out.
fn way_on(before: &Call, call: &Call, placed: &[(Break, Span)]) -> Way {
    let onward_min = length(call.approach);
    match rest(before, call.job.start, placed) {
        Some(rest) => Way::Resting { rest, onward_min },
        None => Way::Sailing(before.retreat.map_or(0.0, length) + onward_min),
    }
}
