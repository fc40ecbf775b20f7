//! A plan file read together with its record of the past: the day that it was made for, and each tug's voyage.

use std::sync::Arc;

use crate::check::{Day, Leeway, Record, Rule, Span, TOLERANCE_MIN, Verdict, Violation, Voyage, Waypoint};
use crate::instance::{InstanceSpec, MIN_SERVICE_MIN, Spot, TaskSpec};
use crate::plan::Route;
use crate::sailed::{AsSailed, Doing, FormerTug, Position, Relief};
use crate::text::{self, short};
use crate::{Bill, FleetState, Hire, InputError, Instance, Objective, Plan, Routes, TaskId, Tug, TugId};

pub struct Logbook<'a> {
    plan: &'a Plan,
    /// The instance, with what is left of interrupted tasks, the starts of settled ones, and overdue breaks.
    pub day: Instance,
    /// Its tugs, and then the former ones.
    pub tugs: Vec<Tug>,
    pub routes: Routes,
    waypoints: Vec<Vec<Waypoint>>,
    pub unserved: Vec<TaskId>,
    pub hired: Vec<Hire>,
    morning: FleetState,
}

impl<'a> Logbook<'a> {
    /// Fails if the plan names a tug, task or place that the instance does not have.
    pub fn new(instance: &Instance, plan: &'a Plan) -> Result<Self, InputError> {
        let day = amended(instance, plan)?;
        let mut tugs = day.tugs().to_vec();
        for former in &plan.as_sailed.former_tugs {
            if tugs.iter().all(|tug| tug.id != former.tug) {
                tugs.push(former_tug(&day, plan, former));
            }
        }
        let mut waypoints = vec![Vec::new(); tugs.len()];
        for (index, position) in plan.as_sailed.positions.iter().enumerate() {
            let path = |field: &str| format!("as_sailed.positions[{index}].{field}");
            let tug = find("tug", tugs.iter().map(|tug| &tug.id), &position.tug, || path("tug"))?;
            waypoints[tug].push(waypoint(&day, &tugs[tug], position, path)?);
        }
        let (routes, unserved) = (plan.resolve_among(&day, &tugs)?, plan.resolve_unserved(&day)?);
        let hired = plan.resolve_hired(&day)?;
        Ok(Self { hired, plan, morning: FleetState::morning(&day), day, tugs, routes, waypoints, unserved })
    }

    fn traced(&self, unserved: &[TaskId]) -> Day<'_> {
        let (rules, parameters) = (self.plan.rules, &self.plan.parameters);
        let leeway = Leeway { unserved, late_min: 0.0 };
        let record = Record {
            tugs: &self.tugs,
            routes: &self.routes,
            hired: &self.hired,
            waypoints: &self.waypoints,
            duties: &self.plan.as_sailed.duties,
        };
        Day::new(&self.day, rules, parameters, &self.morning, record, leeway)
    }

    /// One for each of [`Self::tugs`].
    pub fn voyages(&self) -> Vec<Voyage> {
        self.traced(&[]).voyages
    }

    /// The rules that the plan breaks if its record is true. A task that is left unserved breaks one.
    pub fn verdict(&self) -> Verdict {
        let day = self.traced(&self.unserved);
        let former_jobs = self.routes[self.day.tugs().len()..].iter().flatten();
        let by_former_tugs: Vec<&String> = former_jobs.map(|job| &self.day.tasks()[job.task].id).collect();
        let is_settled = |id: &String| self.plan.as_sailed.settled.contains(id) || by_former_tugs.contains(&id);
        let mut violations = day.violations();
        violations.retain(|broken| broken.rule == Rule::EndAtBase || !broken.task.as_ref().is_some_and(is_settled));
        violations.extend(day.left_unserved());
        Verdict::new(day.scores(), self.bill_of(&day), violations)
    }

    fn bill_of(&self, day: &Day) -> Option<Bill> {
        (self.plan.objective == Objective::Cost || self.day.is_priced(&self.plan.parameters)).then(|| day.bill())
    }

    /// The state of the fleet at the end of these routes, none of whose tugs goes on before `now`. `breaks` gives
    /// those that a tug has begun.
    pub fn state(&self, now: f64, breaks: impl Fn(TugId) -> Vec<Span>) -> FleetState {
        let all_tasks: Vec<TaskId> = (0..self.day.tasks().len()).collect();
        let day = self.traced(&all_tasks);
        let mut state = FleetState { now, scores: day.scores(), asked: day.asked(), ..self.morning.clone() };
        state.former_tugs = day.former_tugs();
        for hire in &self.hired {
            state.starts[hire.task] = Some(hire.start);
            state.hired.push(hire.task);
        }
        for job in self.routes.iter().flatten() {
            state.starts[job.task] = Some(job.start);
        }
        for (index, (tug, voyage)) in state.tugs.iter_mut().zip(&day.voyages).enumerate() {
            let (taken, own) = (breaks(index), &self.tugs[index]);
            *tug = voyage.end.clone();
            if let Some(spot) = tug.moored_at.map(Spot::Base).or(voyage.last_task.map(Spot::End)) {
                tug.km = Arc::new(self.day.km_from_spot(spot).unwrap_or_default());
            }
            let moored = voyage.stays.last().filter(|_| tug.moored_at == Some(own.base)).map_or(0.0, |stay| stay.0);
            tug.breaks_taken = taken.len();
            tug.rests_from = taken.last().map_or(now, |last| last.1.max(now)).max(moored);
            // A reported job may lie within another, which still holds the tug.
            let ends = voyage.calls.iter().map(|call| call.end + self.plan.rules.margin);
            tug.ready = ends.fold(tug.ready.max(tug.rests_from).max(self.first_departure(own, voyage)), f64::max);
            if tug.moored_at.is_some() {
                tug.spare_from = 0.0;
                tug.may_wait_for = None;
            }
        }
        state.past = Some(Arc::new(self.plan.clone()));
        state
    }

    /// Hours that begin when a job of the day before would have brought the tug home only stand for that job.
    fn first_departure(&self, tug: &Tug, voyage: &Voyage) -> f64 {
        let stands_for_it = |(first, _): &(Waypoint, _)| {
            let (began, ended) = first.position.span();
            began < 0.0 && tug.available_from <= (ended + 60.0 * first.km.to_bases[tug.base] / tug.speed_kmh).ceil()
        };
        let work = voyage.waypoints.iter().find(|(waypoint, _)| waypoint.position.doing == Doing::Job);
        if work.is_some_and(stands_for_it) { 0.0 } else { tug.available_from }
    }
}

/// The verdict on a plan, with all that its record of the past made the checker take on trust.
pub fn check_on_trust(instance: &Instance, plan: &Plan) -> Result<Verdict, InputError> {
    let logbook = Logbook::new(instance, plan)?;
    let mut verdict = logbook.verdict();
    if plan.as_sailed.is_empty() {
        return Ok(verdict);
    }
    let bare = without_record(instance, plan);
    let strict = Logbook::new(instance, &bare)?;
    let mut waived = recorded_exceptions(instance, plan);
    // A position is a matter of trust only where the routes alone would score otherwise.
    let differ = |a: f64, b: f64| (a - b).abs() > TOLERANCE_MIN;
    let strict_scores = strict.verdict().scores.costs();
    let has_other_scores = verdict.scores.costs().into_iter().zip(strict_scores).any(|(a, b)| differ(a, b));
    for (recorded, plain) in logbook.voyages().iter().zip(strict.voyages()).filter(|_| has_other_scores) {
        let last_end = |voyage: &Voyage| voyage.end.last_end.unwrap_or(0.0);
        if differ(recorded.fuel_kg, plain.fuel_kg)
            || differ(recorded.buffer(), plain.buffer())
            || differ(last_end(recorded), last_end(&plain))
        {
            waived.extend(recorded.waypoints.iter().map(|(waypoint, _)| trusted(instance, &waypoint.position)));
        }
    }
    let is_alike = |a: &Violation, b: &Violation| (a.rule, &a.tug, &a.task) == (b.rule, &b.tug, &b.task);
    let is_excused = |broken: &Violation| !verdict.violations.iter().any(|kept| is_alike(kept, broken));
    waived.extend(strict.verdict().violations.into_iter().filter(is_excused));
    if waived.is_empty() && has_other_scores {
        let settled = |id: &String| Violation::new(Rule::Window, None, Some(id), 0.0, "is taken to stand as it began");
        waived.extend(plan.as_sailed.settled.iter().map(settled));
    }
    verdict.waived = waived;
    Ok(verdict)
}

/// The verdict on a plan's routes alone.
pub fn check_strictly(instance: &Instance, plan: &Plan) -> Result<Verdict, InputError> {
    let Verdict { scores, bill, mut violations, .. } =
        Logbook::new(instance, &without_record(instance, plan))?.verdict();
    for route in plan.routes.iter().filter(|route| is_former(instance, plan, route) && !route.jobs.is_empty()) {
        violations.push(Violation::new(Rule::Availability, Some(&route.tug), None, 1.0, "is not in the fleet"));
    }
    Ok(Verdict::new(scores, bill, violations))
}

fn is_former(instance: &Instance, plan: &Plan, route: &Route) -> bool {
    plan.as_sailed.former_tugs.iter().any(|former| former.tug == route.tug)
        && instance.tugs().iter().all(|tug| tug.id != route.tug)
}

/// The plan without its record of the past, and without the tugs that only this knows.
pub fn without_record(instance: &Instance, plan: &Plan) -> Plan {
    let mut bare = plan.clone();
    bare.routes.retain(|route| !is_former(instance, plan, route));
    bare.as_sailed = AsSailed::default();
    bare
}

fn recorded_exceptions(instance: &Instance, plan: &Plan) -> Vec<Violation> {
    let AsSailed { reliefs, late_breaks, kept_home, former_tugs, .. } = &plan.as_sailed;
    let mut waived = Vec::new();
    for Relief { task, remaining_min, resume_by_min, .. } in reliefs {
        let (left, by) = (short(*remaining_min), instance.clock(*resume_by_min));
        let what = format!("is taken to have been cut short, with {left} min left to resume by {by}");
        waived.push(Violation::new(Rule::Service, None, Some(task), *remaining_min, &what));
    }
    for late in late_breaks {
        let outcome =
            late.begin_by_min.map_or("missed".to_owned(), |by| format!("put off until {}", instance.clock(by)));
        let what = format!("is taken to have had its break of {} {outcome}", instance.clock(late.earliest_min));
        waived.push(Violation::new(Rule::Break, Some(&late.tug), None, 1.0, &what));
    }
    for tug in kept_home {
        waived.push(Violation::new(
            Rule::EndBase,
            Some(tug),
            None,
            1.0,
            "is taken to end at its own base, for a break",
        ));
    }
    for former in former_tugs {
        let what = format!("is taken to have been in the fleet until {}", instance.clock(former.until_min));
        waived.push(Violation::new(Rule::Availability, Some(&former.tug), None, 1.0, &what));
    }
    waived
}

fn trusted(instance: &Instance, position: &Position) -> Violation {
    let rule = if position.after_jobs == 0 { Rule::FirstLeg } else { Rule::Sequence };
    let (place, at, fuel) = (&position.place, instance.clock(position.span().1), short(position.fuel_kg));
    let what = format!("is taken to have come to {place} by {at}, on {fuel} kg");
    Violation::new(rule, Some(&position.tug), position.task.as_ref(), position.fuel_kg, &what)
}

fn find<'n>(
    what: &str,
    names: impl Iterator<Item = &'n String> + Clone,
    name: &str,
    path: impl Fn() -> String,
) -> Result<usize, InputError> {
    let unknown = || InputError::new(path(), text::unknown(what, name, names.clone().map(String::as_str)));
    names.clone().position(|known| known == name).ok_or_else(unknown)
}

/// A tug whose rates the plan does not give burns nothing.
fn former_tug(day: &Instance, plan: &Plan, former: &FormerTug) -> Tug {
    let mut tug = Tug { speed_kmh: day.spec().speed_kmh, ..Tug::unknown(&former.tug, former.until_min) };
    if let Some(vessel) = plan.fleet.iter().find(|vessel| vessel.tug == former.tug) {
        tug.base = day.bases().iter().position(|base| *base == vessel.base).unwrap_or(0);
        tug.sailing_kg_per_min = vessel.sailing_kg_per_min;
        tug.working_kg_per_min = vessel.working_kg_per_min;
        tug.speed_kmh = vessel.speed_kmh.filter(|&kmh| kmh > 0.0).unwrap_or(tug.speed_kmh);
        tug.full_speed = vessel.full_speed.filter(|full| full.kmh > 0.0);
    }
    tug
}

fn waypoint(
    day: &Instance,
    tug: &Tug,
    given: &Position,
    path: impl Fn(&str) -> String,
) -> Result<Waypoint, InputError> {
    let unknown = || InputError::new(path("place"), format!("unknown place {:?}", given.place));
    let mut km = day.km_from(&given.place).ok_or_else(unknown)?;
    let base = |name: &String| find("base", day.bases().iter(), name, || path("then_base"));
    let bound_for = given.bound_for.as_ref().and_then(|id| day.task_named(id));
    let mut position = given.clone();
    crate::error::in_range(position.fuel_kg, 0.0, 1e15, || path("fuel_kg"))?;
    // Older files give a job no span. It is scored as the shortest one, and the sailing since only from minute 0.
    if given.doing == Doing::Job && given.span_min.is_none() {
        position.minute = given.minute.max(MIN_SERVICE_MIN);
        position.fuel_kg += tug.working_kg_per_min * MIN_SERVICE_MIN;
        if let Some(task) = bound_for {
            let sailed_km = (position.minute - given.minute) * day.spec().speed_kmh / 60.0;
            km.to_tasks[task] = (km.to_tasks[task] - sailed_km).max(0.0);
        }
    }
    Ok(Waypoint { position, km: Arc::new(km), then_base: given.then_base.as_ref().map(base).transpose()?, bound_for })
}

fn amended(instance: &Instance, plan: &Plan) -> Result<Instance, InputError> {
    let (sailed, routes) = (&plan.as_sailed, &plan.routes);
    let has_order = !instance.tugs().iter().any(|tug| tug.breaks_in_any_order);
    if has_order
        && sailed.reliefs.is_empty()
        && sailed.settled.is_empty()
        && sailed.late_breaks.is_empty()
        && sailed.kept_home.is_empty()
    {
        return Ok(instance.clone());
    }
    let mut spec = instance.spec().clone();
    let task = |id: &str, path: String| find("task", instance.tasks().iter().map(|task| &task.id), id, || path.clone());
    move_breaks(&mut spec, sailed);
    order_breaks(&mut spec, routes);
    for tug in spec.tugs.iter_mut().filter(|tug| sailed.kept_home.contains(&tug.id)) {
        tug.end_base.clone_from(&tug.base);
    }
    for (index, relief) in sailed.reliefs.iter().enumerate() {
        let task = &mut spec.tasks[task(&relief.task, format!("as_sailed.reliefs[{index}].task"))?];
        leave_the_rest(task, relief, sailed.settled.contains(&relief.task));
        task.with_tugs.retain(|id| instance.tugs().iter().any(|tug| tug.id == *id));
    }
    for (index, id) in sailed.settled.iter().enumerate() {
        settle(&mut spec.tasks[task(id, format!("as_sailed.settled[{index}]"))?], plan);
    }
    Instance::new(spec)
}

fn move_breaks(spec: &mut InstanceSpec, sailed: &AsSailed) {
    for late in &sailed.late_breaks {
        let Some(tug) = spec.tugs.iter_mut().find(|tug| tug.id == late.tug) else { continue };
        let Some(index) = tug.breaks.iter().position(|own| own.earliest_min == late.earliest_min) else { continue };
        let Some(mut begin) = late.begin_by_min else {
            tug.breaks.remove(index);
            continue;
        };
        // Breaks are taken in order, so those after it may have to wait too.
        for own in tug.breaks[index..].iter_mut().take(if tug.breaks_in_any_order { 1 } else { usize::MAX }) {
            own.window_min = own.window_min.max(begin - own.earliest_min);
            begin = begin.max(own.earliest_min) + own.duration_min;
        }
    }
}

/// Where breaks may come in any order, lists those first that the routes give, in their order.
fn order_breaks(spec: &mut InstanceSpec, routes: &[Route]) {
    for tug in spec.tugs.iter_mut().filter(|tug| tug.breaks_in_any_order) {
        let planned = routes.iter().filter(|route| route.tug == tug.id).flat_map(|route| &route.breaks);
        let mut listed = 0;
        for entry in planned {
            let fitting = (listed..tug.breaks.len()).filter(|&index| entry.is_one_of(&tug.breaks[index]));
            let closes = |index: &usize| tug.breaks[*index].earliest_min + tug.breaks[*index].window_min;
            if let Some(index) = fitting.min_by(|a, b| closes(a).total_cmp(&closes(b))) {
                tug.breaks[listed..=index].rotate_right(1);
                listed += 1;
            }
        }
    }
}

/// Makes a task the part of it that is still to be done.
fn leave_the_rest(task: &mut TaskSpec, relief: &Relief, is_settled: bool) {
    match relief.stopped_min {
        Some(stopped) => {
            // A ship that is reported to have begun is there, whenever it was booked for.
            task.earliest_min = if task.started_min.is_some() { stopped } else { task.earliest_min.max(stopped) };
            task.ended_min = task.ended_min.filter(|_| is_settled);
        }
        None => task.earliest_min = task.earliest_min.min(relief.began_min.max(0.0)),
    }
    task.window_min = (relief.resume_by_min - task.earliest_min).max(0.0);
    task.service_min = relief.remaining_min.max(MIN_SERVICE_MIN).into();
    task.dynamic = false;
    task.later_windows.clear();
    // Its links were about when it began.
    task.after.clear();
    task.started_min = None;
    task.with_tugs.clone_from(&relief.tugs_kept);
    task.without_tugs.retain(|tug| !relief.tugs_kept.contains(tug));
}

/// Gives a task the start and the number of tugs that it had.
fn settle(task: &mut TaskSpec, plan: &Plan) {
    let start_in = |route: &Route| Some(route.jobs.iter().find(|job| job.task == task.id)?.start_min);
    let starts: Vec<f64> = plan.routes.iter().filter_map(start_in).collect();
    let hired = plan.hired.iter().flatten().find(|hired| hired.task == task.id).map(|hired| hired.start_min);
    let Some(start) = starts.first().copied().or(hired) else { return };
    task.tugs = starts.len().max(1) as u32;
    task.started_min = Some(start);
    task.ended_min = task.ended_min.map(|ended| ended.max(start + 2.0 * MIN_SERVICE_MIN));
}
