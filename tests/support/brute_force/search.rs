//! Builds every plan, one start after another in order of time.
//!
//! It leaves out only what can never be better: a start later than the earliest, and a way through a base that is
//! neither the shortest nor the one where the tug takes its breaks.

use super::SLACK;
use super::day::{Crew, Day, Job, Routes, members};
use super::judge::{Costs, Leeway};

/// What one tug has done by now, and what it is committed to.
#[derive(Debug, Clone, Default)]
pub struct Footing {
    /// The jobs that have begun.
    pub jobs: Vec<Job>,
    /// Whether it has left the last of them, so that its `then_base` stands.
    pub has_left: bool,
    /// The task that it is sailing to, and its arrival.
    pub bound_for: Option<(usize, f64)>,
    /// How many breaks have begun.
    pub breaks_taken: usize,
    /// No further break begins earlier, and the tug leaves its base no earlier.
    pub rested: f64,
}

/// Where the enumeration begins.
#[derive(Debug, Clone)]
pub struct Start {
    /// Nothing new begins earlier.
    pub now: f64,
    pub tugs: Vec<Footing>,
}

/// One way for a tug to reach a task.
#[derive(Clone, Copy)]
struct Way {
    tug: usize,
    base: Option<usize>,
    breaks_taken: usize,
    arrival: f64,
}

/// The start, task and tugs of the latest step. Steps come in this order, so that each plan is built once.
type Step = (f64, usize, Crew);

struct Search<'a> {
    day: &'a Day,
    start: &'a Start,
    leeway: Leeway,
    routes: Routes,
    crews: Vec<Crew>,
    breaks_taken: Vec<usize>,
    passes: &'a mut dyn FnMut(&Routes) -> bool,
    has_passed: bool,
}

impl Day {
    pub fn morning(&self) -> Start {
        Start { now: 0.0, tugs: vec![Footing::default(); self.tugs.len()] }
    }

    /// Whether some plan passes a test.
    pub fn any_plan(&self, start: &Start, leeway: Leeway, passes: &mut dyn FnMut(&Routes) -> bool) -> bool {
        let routes: Routes = start.tugs.iter().map(|tug| tug.jobs.clone()).collect();
        let breaks_taken = start.tugs.iter().map(|tug| tug.breaks_taken).collect();
        let crews = self.crews(&routes);
        let mut search = Search { day: self, start, leeway, routes, crews, breaks_taken, passes, has_passed: false };
        search.extend((f64::NEG_INFINITY, 0, 0));
        search.has_passed
    }

    pub fn for_each_plan(&self, start: &Start, leeway: Leeway, visit: &mut dyn FnMut(&Routes)) {
        self.any_plan(start, leeway, &mut |routes| {
            visit(routes);
            false
        });
    }

    pub fn plans(&self, start: &Start, leeway: Leeway) -> Vec<Routes> {
        let mut plans = Vec::new();
        self.for_each_plan(start, leeway, &mut |routes| plans.push(routes.clone()));
        plans
    }

    pub fn all_costs(&self) -> Vec<Costs> {
        let mut all = Vec::new();
        self.for_each_plan(&self.morning(), Leeway::None, &mut |routes| all.push(self.costs(routes)));
        all
    }
}

impl Search<'_> {
    /// The tug's footing, while it has no new job.
    fn footing(&self, tug: usize) -> Option<&Footing> {
        Some(&self.start.tugs[tug]).filter(|footing| footing.jobs.len() == self.routes[tug].len())
    }

    /// The base that the tug has already set out for.
    fn committed_base(&self, tug: usize) -> Option<usize> {
        self.footing(tug).filter(|footing| footing.has_left)?.jobs.last()?.then_base
    }

    fn moored(&self, tug: usize, base: usize) -> f64 {
        let arrival =
            self.routes[tug].last().map_or(0.0, |last| self.day.end(last) + self.day.to_base[base][last.task]);
        arrival.max(self.start.tugs[tug].rested)
    }

    /// When the tug is free to leave a base, after none of its remaining breaks, after one, and so on.
    fn departures(&self, tug: usize, base: usize) -> Vec<f64> {
        let mut free = self.moored(tug, base);
        let mut departures = vec![free];
        if base == self.day.tugs[tug].base {
            for rest in &self.day.tugs[tug].breaks[self.breaks_taken[tug]..] {
                if free > rest.latest + SLACK {
                    break;
                }
                free = free.max(rest.earliest) + rest.duration;
                departures.push(free);
            }
        }
        departures
    }

    fn ways(&self, tug: usize, task: usize) -> Vec<Way> {
        let (day, own) = (self.day, &self.day.tugs[tug]);
        let (last, taken) = (self.routes[tug].last(), self.breaks_taken[tug]);
        let mut ways = Vec::new();
        if let Some((next, arrival)) = self.footing(tug).and_then(|footing| footing.bound_for) {
            if next == task {
                ways.push(Way { tug, base: last.and_then(|last| last.then_base), breaks_taken: taken, arrival });
            }
            return ways;
        }
        let mut bases = Vec::new();
        match (last, self.committed_base(tug)) {
            (None, _) => bases.push(own.base),
            (_, Some(base)) => bases.push(base),
            (Some(last), None) => {
                if day.may_sail_straight(last.task, task) {
                    let arrival = day.end(last) + day.direct[last.task][task];
                    ways.push(Way { tug, base: None, breaks_taken: taken, arrival });
                }
                bases.push(day.base_between(last.task, task));
                if taken < own.breaks.len() && bases[0] != own.base {
                    bases.push(own.base);
                }
            }
        }
        for base in bases {
            let sailing = if last.is_some() || day.rules.first_leg { day.from_base[base][task] } else { 0.0 };
            for (breaks, free) in self.departures(tug, base).into_iter().enumerate() {
                let arrival = free.max(own.from).max(self.start.now) + sailing;
                ways.push(Way { tug, base: Some(base), breaks_taken: taken + breaks, arrival });
            }
        }
        ways
    }

    /// The sets of tugs that could start on a task next: a whole crew under sync, or else any one more tug of a crew.
    fn groups(&self, task: usize) -> Vec<Crew> {
        let (crews, present) = (&self.day.tasks[task].crews, self.crews[task]);
        if self.day.rules.sync {
            return if present == 0 { crews.clone() } else { Vec::new() };
        }
        let can_join = |&tug: &Crew| present & tug == 0 && crews.iter().any(|crew| (present | tug) & !crew == 0);
        (0..self.day.tugs.len()).map(|tug| 1 << tug).filter(can_join).collect()
    }

    fn extend(&mut self, latest_step: Step) {
        if self.has_passed {
            return;
        }
        let mut is_complete = true;
        for (task, crew) in self.day.tasks.iter().zip(&self.crews) {
            if !task.crews.contains(crew) && (*crew != 0 || self.leeway != Leeway::Unserved) {
                if self.leeway != Leeway::Late && latest_step.0 > task.latest + SLACK {
                    return;
                }
                is_complete = false;
            }
        }
        if is_complete {
            self.send_home();
        }
        for task in 0..self.day.tasks.len() {
            for group in self.groups(task) {
                let choices: Vec<Vec<Way>> = members(group).map(|tug| self.ways(tug, task)).collect();
                self.assemble(task, group, &choices, &mut Vec::new(), latest_step);
            }
        }
    }

    /// Chooses a way for each tug of the group, and starts them on the task.
    fn assemble(&mut self, task: usize, group: Crew, choices: &[Vec<Way>], chosen: &mut Vec<Way>, latest_step: Step) {
        if let Some((ways, others)) = choices.split_first() {
            for &way in ways {
                chosen.push(way);
                self.assemble(task, group, others, chosen, latest_step);
                chosen.pop();
            }
            return;
        }
        let timing = &self.day.tasks[task];
        let start = chosen.iter().map(|way| way.arrival).fold(timing.earliest.max(self.start.now), f64::max);
        let is_late = start > timing.latest + SLACK && self.leeway != Leeway::Late;
        let is_after_hours = |way: &Way| start + timing.service > self.day.tugs[way.tug].until + SLACK;
        if (start, task, group) <= latest_step || is_late || chosen.iter().any(is_after_hours) {
            return;
        }
        let mut undo = Vec::new();
        for way in chosen.iter() {
            let jobs = &mut self.routes[way.tug];
            undo.push((way.tug, jobs.last().copied(), self.breaks_taken[way.tug]));
            if let Some(last) = jobs.last_mut() {
                last.then_base = way.base;
            }
            jobs.push(Job { task, start, then_base: None });
            self.breaks_taken[way.tug] = way.breaks_taken;
        }
        self.crews[task] ^= group;
        self.extend((start, task, group));
        self.crews[task] ^= group;
        for (tug, last, breaks_taken) in undo {
            self.routes[tug].pop();
            if let Some(last) = last {
                *self.routes[tug].last_mut().unwrap() = last;
            }
            self.breaks_taken[tug] = breaks_taken;
        }
    }

    /// The base where a tug ends its day, if it can end it now.
    fn last_base(&self, tug: usize) -> Option<usize> {
        if self.footing(tug).is_some_and(|footing| footing.bound_for.is_some()) {
            return None;
        }
        let (day, own) = (self.day, &self.day.tugs[tug]);
        let remaining = own.breaks.len() - self.breaks_taken[tug];
        let base = self.committed_base(tug).unwrap_or_else(|| match self.routes[tug].last() {
            Some(last) if remaining == 0 => {
                let minutes = |base: usize| day.to_base[base][last.task];
                (0..day.bases.len()).min_by(|&a, &b| minutes(a).total_cmp(&minutes(b))).unwrap()
            }
            _ => own.base,
        });
        (remaining == 0 || self.departures(tug, base).len() > remaining).then_some(base)
    }

    fn send_home(&mut self) {
        let mut routes = self.routes.clone();
        for (tug, jobs) in routes.iter_mut().enumerate() {
            let Some(base) = self.last_base(tug) else { return };
            if let Some(last) = jobs.last_mut() {
                last.then_base = Some(base);
            }
        }
        self.has_passed = self.day.is_plan(&routes, self.leeway) && (self.passes)(&routes);
    }
}
