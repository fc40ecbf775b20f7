//! Gives each unserved task the cheapest crew that can fit it in.

use rand::RngExt;
use rand::seq::SliceRandom;
use tugplan_core::{Course, Slot, TIME_NOISE, TaskId, TugId};

use super::chains::Chains;
use super::data::SearchData;
use super::link::{Origin, Target};
use super::node::{Node, NodeId};
use super::state::{Place, State};
use super::stays::{StayFinder, Visit};
use super::tuning::{MOST_STRICTNESS, NOISE, NOISE_CHANCE, SLACK_MIN};
use crate::Random;
use crate::crew_choice::{Offer, Pick, Span};

/// Puts the tasks in one of several orders. The last one is served first.
pub(super) fn order(data: &SearchData, tasks: &mut [TaskId], random: &mut Random) {
    tasks.shuffle(random);
    let crisp = &data.problem.tasks;
    match random.random_range(0..8) {
        0 => tasks.sort_by(|&a, &b| crisp[a].earliest.total_cmp(&crisp[b].earliest)),
        1 => tasks.sort_by(|&a, &b| crisp[b].latest.total_cmp(&crisp[a].latest)),
        2 | 3 => tasks.sort_by_key(|&task| (crisp[task].need.total_power_hp(), crisp[task].need.tugs)),
        4 if data.typical_priority.is_some() => tasks.sort_by(|&a, &b| crisp[a].priority.total_cmp(&crisp[b].priority)),
        _ => {}
    }
}

/// How a job would fit into one place.
struct Fit {
    place: Place,
    span: Span,
    /// What it adds to the fuel and buffer of its tug's ways.
    cost: f64,
}

/// The shortest ways to a task from a node, and on to what follows that node, in minutes at the instance's speed.
struct Legs([f64; 2]);

impl Legs {
    #[inline]
    fn around(data: &SearchData, state: &State, after: NodeId, task: TaskId) -> Self {
        let node = &state.nodes[after];
        let to = data.shortest_to(task)[node.task().unwrap_or_else(|| data.origin_of(node.tug()))];
        let on = data.shortest_from(task)[state.task_after(after).unwrap_or(data.home())];
        Self([to.into(), on.into()])
    }

    #[inline]
    fn least_detour_kg(&self, data: &SearchData, node: &Node) -> f64 {
        let (problem, [to, on]) = (data.problem, self.0);
        problem.fuel_per_usual_minute(node.tug()) * (to + on) - problem.fuel_on(node.tug(), &node.way)
    }

    #[inline]
    fn least_minutes(&self, data: &SearchData) -> [f64; 2] {
        self.0.map(|minutes| data.problem.least_pace() * minutes - f64::from(SLACK_MIN))
    }
}

#[derive(Default)]
pub(super) struct Recreator {
    offers: Vec<Offer<Place>>,
    /// The best crew so far for the task in hand.
    crew: Vec<Offer<Place>>,
    places: Vec<NodeId>,
    waiting: Vec<TaskId>,
    stays: StayFinder,
    chains: Chains,
}

impl Recreator {
    /// `strictness` is the price of a job that its tug should not have.
    pub fn serve_all(&mut self, data: &SearchData, state: &mut State, strictness: f64, random: &mut Random) {
        self.waiting.append(&mut state.unserved);
        while let Some(task) = self.waiting.pop() {
            let Some(slot) = self.best_slot(data, state, task, strictness, random) else {
                state.unserved.push(task);
                continue;
            };
            let crew = &self.crew;
            let span = crew.iter().map(|member| member.span).fold(Span::ANY_TIME, Span::shared_with);
            for member in crew {
                state.insert(data, slot, member.detail, span);
            }
            state.settle(data);
        }
        if data.typical_priority.is_some() {
            shed_surplus_tugs(data, state);
        }
        state.choose_speeds(data);
    }

    /// The window with the cheapest crew, which it leaves in `crew`; `None` if there is none, or hiring is cheaper.
    fn best_slot(
        &mut self,
        data: &SearchData,
        state: &State,
        task: TaskId,
        strictness: f64,
        random: &mut Random,
    ) -> Option<Slot> {
        let hire = data.hire_cost(task).filter(|_| state.prices.money > 0.0);
        let hire = hire.map(|hire| state.prices.money * state.prices.hire_share * hire);
        let mut to_beat = hire.map_or(f64::INFINITY, |hire| {
            hire + data.start_cost(Slot::first(task), data.earliest[task], &state.prices)
        });
        let mut best = None;
        self.chains.trace(data, state, task);
        for slot in data.problem.slots(task) {
            let noise = if random.random_bool(NOISE_CHANCE) { NOISE } else { 0.0 };
            self.collect_offers(data, state, slot, strictness, noise);
            for offer in self.offers.iter_mut().filter(|_| noise > 0.0) {
                offer.cost += noise * random.random::<f64>();
            }
            let Some(size) = self.choose_crew(data, task) else { continue };
            let opening = data.start_cost(slot, state.first_start(data, slot), &state.prices);
            let cost = opening + self.offers[..size].iter().map(|offer| offer.cost).sum::<f64>();
            if cost < to_beat {
                (to_beat, best) = (cost, Some(slot));
                self.crew.clear();
                self.crew.extend(&self.offers[..size]);
            }
        }
        best
    }

    /// Where one tug is wanted, only the offers that may be within `margin` of the cheapest.
    fn collect_offers(&mut self, data: &SearchData, state: &State, slot: Slot, strictness: f64, margin: f64) {
        let (task, prices, service) = (slot.task, state.prices, data.service(slot.task));
        let allowed = Span { first: state.first_start(data, slot), last: state.last_start(data, slot) };
        let crowding = state.crowding(data);
        // An optional task that gets a tug too many is shed, so that is its last resort.
        let crowding_price = if data.is_optional(task) { MOST_STRICTNESS } else { strictness };
        let wants_one = data.wanted[task].as_ref().is_some_and(|wanted| wanted.most == 1)
            && data.problem.crews_have_no_spare()
            && prices.buffer == 0.0;
        let mut to_beat = f64::INFINITY;
        self.offers.clear();
        for index in 0..self.sift_places(data, state, task, allowed) {
            let after = self.places[index];
            let (node, tug) = (&state.nodes[after], state.nodes[after].tug());
            if !data.is_of_use(tug, task) {
                continue;
            }
            let jobs = state.job_count(tug);
            let for_the_tug = prices.fuel * data.problem.working_fuel(tug, task) - data.order_value(tug, task, &prices)
                + strictness * (data.miscount(tug, jobs + 1) - data.miscount(tug, jobs))
                + if state.would_crowd(data, tug, crowding) { crowding_price } else { 0.0 };
            if wants_one || self.chains.is_linked {
                let legs = Legs::around(data, state, after, task);
                let is_dear = wants_one && for_the_tug + prices.fuel * legs.least_detour_kg(data, node) > to_beat;
                let [to, on] = legs.least_minutes(data);
                if is_dear || self.chains.rule_out(state, after, node.end - node.start + to, service + on) {
                    continue;
                }
            }
            let fit = match node.way.course.breaks {
                0 => fit_into_sailing(data, state, slot, allowed, after),
                _ => self.fit_into_stay(data, state, slot, allowed, after),
            };
            let Some(Fit { place, span, cost }) = fit else { continue };
            let cost = cost
                + for_the_tug
                + prices.makespan * (span.first + service - data.guidance.makespan_floor).max(0.0)
                + cost_of_time(data, state, slot, allowed.first, span.first, after);
            to_beat = to_beat.min(cost + margin);
            let span = if data.crews_start_together { span } else { Span::ANY_TIME };
            self.offers.push(Offer { tug, power_hp: data.tugs[tug].power_hp, cost, span, detail: place });
        }
    }

    /// Lists the nodes after which there may be time for the task, and returns their number. Sifting without branches
    /// first is much faster than working out every place.
    fn sift_places(&mut self, data: &SearchData, state: &State, task: TaskId, allowed: Span) -> usize {
        let (opens, closes, service) = (allowed.first, allowed.last, data.service(task));
        let pace = data.problem.least_pace();
        let (inward, onward) = (data.shortest_to(task), data.shortest_from(task));
        self.places.resize(state.nodes.len() + 1, 0);
        let mut count = 0;
        for (place, node) in state.nodes.iter().enumerate() {
            let next = state.after(node);
            let arrival = node.end + node.task().map_or(0.0, |from| pace * f64::from(inward[from]));
            let start = opens.max(arrival) - f64::from(SLACK_MIN);
            let next_arrival =
                start + service + pace * f64::from(onward[next.slot.map_or(data.home(), |next| next.task)]);
            self.places[count] = place;
            count += usize::from((start <= closes) & (next_arrival <= next.deadline));
        }
        count
    }

    /// Where the tug now rests. Its breaks may go before the job, after it, or elsewhere on the route.
    fn fit_into_stay(
        &mut self,
        data: &SearchData,
        state: &State,
        slot: Slot,
        allowed: Span,
        after: NodeId,
    ) -> Option<Fit> {
        let (problem, task, tug) = (data.problem, slot.task, state.nodes[after].tug());
        let visit = |job: NodeId| state.visit(data, job);
        let earlier = state.up_to(after).filter_map(visit);
        let visits = earlier.chain([Visit { slot, span: allowed }]).chain(state.tail(after).filter_map(visit));
        let cost = self.stays.find(data, tug, visits, state.prices).ok()? - state.cost_of_ways(data, tug);
        let position = state.up_to(after).count();
        let labels = self.stays.labels();
        let (here, onward) = (labels[position], labels[position + 1]);
        let next = state.after(&state.nodes[after]);
        let stages = here.breaks_taken..here.breaks_taken + usize::from(onward.course.breaks);
        let way = match next.slot {
            None => problem.last_way(tug, here.breaks_taken, task),
            Some(to) if stages.is_empty() => problem.way(tug, task, onward.course, to.task),
            Some(to) => problem.resting_way(tug, stages, task, to.task, onward.course.speed),
        };
        let leave_by = way.leave_by.min(next.deadline - way.duration);
        let first = here.end - data.service(task);
        let last = data.latest_for(tug, slot).min(allowed.last).min(leave_by - data.service(task)).max(first);
        let place = Place { after, way_to: Course::THROUGH_BASE, way_on: Course::THROUGH_BASE };
        Some(Fit { place, span: Span { first, last }, cost })
    }

    /// Moves the task's crew to the front of the offers, and returns its size.
    fn choose_crew(&mut self, data: &SearchData, task: TaskId) -> Option<usize> {
        let offers = &mut self.offers;
        let mut size = data.wanted[task].as_ref()?.choose(offers, Pick::Cheapest)?;
        if !data.problem.crews_have_no_spare() {
            // A further tug can gain buffer, a short cut or its fair share.
            let others = size..offers.len();
            for extra in others {
                if size < data.problem.tasks[task].most_crew
                    && offers[extra].cost < 0.0
                    && offers[..size].iter().all(|member| member.fits_with(&offers[extra]))
                {
                    offers.swap(size, extra);
                    size += 1;
                }
            }
        }
        Some(size)
    }
}

/// Where the tug now takes no break.
#[inline(always)]
fn fit_into_sailing(data: &SearchData, state: &State, slot: Slot, allowed: Span, after: NodeId) -> Option<Fit> {
    let (problem, node) = (data.problem, &state.nodes[after]);
    let (tug, next, service) = (node.tug(), state.after(node), data.service(slot.task));
    let duty_ends = if next.slot.is_none() { state.duty_ends(data, tug) } else { f64::INFINITY };
    let own_latest = data.latest_for(tug, slot).min(allowed.last).min(duty_ends - service);
    let quickest = next.slot.map_or(0.0, |to| data.problem.least_pace() * problem.usual_minutes(slot.task, to.task));
    let deadline = own_latest.min(next.deadline - quickest - service);
    let way_to = data.link(node.origin(), Target { slot: Some(slot), deadline, start: allowed.first }, state.prices);
    let mut start = allowed.first.max(way_to.arrival);
    if node.task().is_none() {
        start = start.max(state.first_departure(data, tug) + way_to.way.minutes);
    }
    if start > deadline + TIME_NOISE {
        return None;
    }
    let way_on = data.link(Origin { tug, slot: Some(slot), free: start + service }, next, state.prices);
    if way_on.arrival > next.deadline + TIME_NOISE {
        return None;
    }
    Some(Fit {
        place: Place { after, way_to: way_to.way.course, way_on: way_on.way.course },
        span: Span { first: start, last: own_latest.min(next.deadline - way_on.way.duration - service) },
        cost: way_to.cost + way_on.cost - state.onward_cost(data, node)
            + state.cost_of_pushing(data, node.next(), way_on.arrival),
    })
}

/// What a start later than `opens` adds in the task's own delay and in that of linked tasks, and what a last job adds
/// to its tug's call-out and overtime.
#[inline]
fn cost_of_time(data: &SearchData, state: &State, slot: Slot, opens: f64, start: f64, after: NodeId) -> f64 {
    let (node, prices) = (&state.nodes[after], &state.prices);
    if prices.money + prices.lateness == 0.0 {
        return 0.0;
    }
    let linked = data.lags_out[slot.task]
        .iter()
        .map(|lag| state.cost_of_pushing(data, state.a_job_of(lag.to), start + lag.minutes));
    let mut cost = data.start_cost(slot, start, prices) - data.start_cost(slot, opens, prices) + linked.sum::<f64>();
    if node.next().is_none() {
        cost += state.crew_cost(data, node.tug(), Some(start + data.service(slot.task)));
        cost -= state.crew_cost(data, node.tug(), node.task().map(|_| node.end));
    }
    cost
}

/// While too many tugs work, frees the one whose tasks matter least, as far as those may be left out.
fn shed_surplus_tugs(data: &SearchData, state: &mut State) {
    while state.has_too_many_at_work(data) {
        let tasks = |tug: TugId| state.tail(tug).filter_map(|job| state.nodes[job].task());
        let priority = |&tug: &TugId| tasks(tug).map(|task| data.problem.tasks[task].priority).sum::<f64>();
        let dispensable = state.tugs_that_could_idle(data).filter(|&tug| tasks(tug).all(|task| data.is_optional(task)));
        let Some(tug) = dispensable.min_by(|a, b| priority(a).total_cmp(&priority(b))) else { return };
        while let Some(task) = state.task_after(tug) {
            state.remove(data, task);
        }
        state.settle(data);
    }
}
