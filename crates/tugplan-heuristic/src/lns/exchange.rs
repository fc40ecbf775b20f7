//! Lets two tugs swap the rest of their routes wherever a change has made that cheaper.

use tugplan_core::{Course, Problem, Speed, TIME_NOISE};

use super::data::SearchData;
use super::node::NodeId;
use super::state::State;
use super::stays::StayFinder;
use super::tuning::{LEAST_GAIN, MOST_EXCHANGE_TRIES, SLACK_MIN};

/// Minutes of sailing at the instance's speed and of work, or the price of one of each.
#[derive(Debug, Clone, Copy, Default)]
struct Minutes {
    sailing: f32,
    working: f32,
}

impl Minutes {
    #[inline]
    fn price_of(self, minutes: Self) -> f32 {
        self.sailing * minutes.sailing + self.working * minutes.working
    }
}

/// The way on from one node, in a form that is quick to compare with every other.
#[derive(Debug, Clone, Copy, Default)]
struct Gap {
    /// Indices for [`SearchData::shortest_from`].
    from: u32,
    to: u32,
    /// When the tug can leave, and by when it must arrive.
    free: f32,
    deadline: f32,
    rates: Minutes,
    /// The minutes from the next job on, and the number of those jobs.
    tail: Minutes,
    jobs: u32,
    /// The last node of the route.
    last: u32,
    /// The tug's power, and the least that is of use for every task of the tail.
    power_hp: u32,
    tail_needs_hp: u32,
    /// The price of this way and the tail now, and the most that buffer or the counts of jobs could gain by a change.
    budget: f32,
}

struct Swap {
    nodes: [NodeId; 2],
    legs: [Course; 2],
    change: f64,
}

#[derive(Default)]
pub(super) struct Exchanger {
    gaps: Vec<Gap>,
    /// The gaps that overlap in time with the one in hand.
    overlapping: Vec<u32>,
    tugs_at_work: usize,
    stays: StayFinder,
}

impl Exchanger {
    /// `strictness` is the price of a job that its tug should not have.
    pub fn improve(&mut self, data: &SearchData, state: &mut State, strictness: f64) {
        state.touched.sort_unstable();
        state.touched.dedup();
        self.survey(data, state, strictness);
        for _ in 0..MOST_EXCHANGE_TRIES {
            let Some(node) = state.touched.pop() else { return };
            if let Some(swap) = self.best_swap(data, state, node, strictness) {
                state.swap_tails(data, swap.nodes, swap.legs);
                state.settle(data);
                self.survey(data, state, strictness);
            }
        }
    }

    fn survey(&mut self, data: &SearchData, state: &State, strictness: f64) {
        let (problem, prices) = (data.problem, state.prices);
        self.tugs_at_work = state.tugs_at_work();
        let is_crowded = self.tugs_at_work > problem.most_tugs_at_work();
        self.gaps.clear();
        self.gaps.resize(state.nodes.len(), Gap { free: f32::INFINITY, deadline: f32::NEG_INFINITY, ..Gap::default() });
        for (index, tug) in data.tugs.iter().enumerate() {
            let rates = Minutes {
                sailing: (prices.fuel * problem.fuel_per_usual_minute(index)) as f32,
                working: (prices.fuel * tug.working_kg_per_min) as f32,
            };
            let miscount = strictness * data.miscount(index, state.job_count(index));
            let mut tail = Minutes::default();
            let mut tail_needs_hp = 0;
            let last = state.tail(index).last().unwrap_or(index);
            // Another tug may end its day at a nearer base.
            let nearer = |task| {
                problem.way_to_last_base(index, task).fuel_kg
                    - problem.fuel_per_usual_minute(index) * problem.usual_minutes_to_rest(task)
            };
            let to_gain = state.nodes[last].task().filter(|_| problem.end_base(index).is_some()).map_or(0.0, nearer)
                * prices.fuel;
            let backwards = std::iter::successors(Some(last), |&id| (id != index).then(|| state.nodes[id].previous()));
            for (jobs, id) in (0..).zip(backwards) {
                let node = &state.nodes[id];
                let next = state.after(node);
                let earning = next.slot.filter(|next| problem.tasks[next.task].dynamic);
                let mut budget = state.onward_cost(data, node) + miscount + if jobs > 0 { to_gain } else { 0.0 };
                budget += earning.map_or(0.0, |slot| prices.buffer * problem.window(slot).due);
                let (from, free) = match node.task() {
                    Some(task) => (task, node.end),
                    None => {
                        budget += if is_crowded && jobs > 0 { strictness } else { 0.0 };
                        budget += if jobs > 0 { prices.money * problem.call_out(index) } else { 0.0 };
                        (data.origin_of(index), data.first_leaving[index])
                    }
                };
                self.gaps[id] = Gap {
                    from: from as u32,
                    to: next.slot.map_or(data.home(), |next| next.task) as u32,
                    free: free as f32 - SLACK_MIN,
                    deadline: next.deadline as f32,
                    rates,
                    tail,
                    jobs,
                    last: last as u32,
                    power_hp: tug.power_hp,
                    tail_needs_hp,
                    budget: budget as f32 + rates.price_of(tail),
                };
                tail.sailing += (node.way.minutes / problem.pace(index, node.way.course.speed)) as f32;
                if let Some(task) = node.task() {
                    tail.working += data.service(task) as f32;
                    tail_needs_hp = tail_needs_hp.max(data.weakest_hp[task]);
                }
            }
        }
    }

    fn best_swap(&mut self, data: &SearchData, state: &State, own_id: NodeId, strictness: f64) -> Option<Swap> {
        let own = *self.gaps.get(own_id).filter(|gap| gap.free < f32::INFINITY)?;
        let (onward, inward) = (data.shortest_from(own.from as usize), data.shortest_to(own.to as usize));
        let mut stays = std::mem::take(&mut self.stays);
        let pace = data.problem.least_pace() as f32;
        let mut best = None;
        let mut to_beat = -LEAST_GAIN;
        // Each is written down and only then counted or not, since a branch here would be a coin toss.
        self.overlapping.resize(self.gaps.len() + 1, 0);
        let mut count = 0;
        for (other_id, other) in (0..).zip(&self.gaps) {
            self.overlapping[count] = other_id;
            count += usize::from((own.free <= other.deadline) & (other.free <= own.deadline));
        }
        for other_id in self.overlapping[..count].iter().map(|&id| id as usize) {
            let other = &self.gaps[other_id];
            let (there, back) = (onward[other.to as usize], inward[other.from as usize]);
            let price = own.rates.price_of(Minutes { sailing: there + other.tail.sailing, ..other.tail })
                + other.rates.price_of(Minutes { sailing: back + own.tail.sailing, ..own.tail });
            // One branch that is seldom taken is far faster than several that cannot be foreseen.
            if (own.free + pace * there <= other.deadline)
                & (other.free + pace * back <= own.deadline)
                & (own.power_hp >= other.tail_needs_hp)
                & (other.power_hp >= own.tail_needs_hp)
                & (price - own.budget - other.budget < to_beat as f32)
                && let Some(swap) = self.appraise(data, state, [own_id, other_id], strictness)
                && swap.change < to_beat
                && keeps_crews(data, state, swap.nodes)
                && let Some(swap) = self.with_breaks(data, state, swap, strictness, &mut stays)
                && let swap = with_orders(data, state, swap)
                && swap.change < to_beat
            {
                to_beat = swap.change;
                best = Some(swap);
            }
        }
        self.stays = stays;
        best
    }

    /// What a swap changes, breaks aside; `None` if a tug would be late.
    fn appraise(&self, data: &SearchData, state: &State, nodes: [NodeId; 2], strictness: f64) -> Option<Swap> {
        let mut swap = Swap { nodes, legs: [Course::THROUGH_BASE; 2], change: 0.0 };
        for (side, other) in [(0, 1), (1, 0)] {
            let (node, giver) = (&state.nodes[nodes[side]], &state.nodes[nodes[other]]);
            let next = state.after(giver);
            let link = data.link(node.origin(), next, state.prices);
            if node.tug() == giver.tug() || link.arrival > next.deadline + TIME_NOISE {
                return None;
            }
            let (gap, gained) = (&self.gaps[nodes[side]], &self.gaps[nodes[other]]);
            let more = Minutes {
                sailing: gained.tail.sailing - gap.tail.sailing,
                working: gained.tail.working - gap.tail.working,
            };
            swap.change += link.cost - state.onward_cost(data, node) + f64::from(gap.rates.price_of(more));
            swap.change += state.cost_of_pushing(data, giver.next(), link.arrival)
                + self.new_ending(data, state, [nodes[side], nodes[other]], link.way.minutes)?;
            swap.legs[side] = link.way.course;
        }
        swap.change += strictness * self.further_breach(data, state, nodes);
        Some(swap)
    }

    /// What it changes in a tug's last way, call-out and overtime that it goes on from a node with the tail of another;
    /// `None` if its duty would be too long.
    fn new_ending(
        &self,
        data: &SearchData,
        state: &State,
        [own, giver]: [NodeId; 2],
        link_minutes: f64,
    ) -> Option<f64> {
        let (problem, tug) = (data.problem, state.nodes[own].tug());
        let has_tail = state.nodes[giver].next().is_some();
        let (old, new) = (
            &state.nodes[self.gaps[own].last as usize],
            &state.nodes[if has_tail { self.gaps[giver].last as usize } else { own }],
        );
        if let Some(duty) = problem.open_duty(tug).filter(|_| has_tail) {
            let as_first = || Problem::last_duty_hour(state.after(&state.nodes[giver]).deadline - link_minutes) + duty;
            if new.end > if own == tug { as_first() } else { state.duty_ends(data, tug) } + TIME_NOISE {
                return None;
            }
        }
        let mut change = 0.0;
        if let Some(task) = new.task().filter(|_| has_tail && problem.end_base(tug) != problem.end_base(new.tug())) {
            let counted = problem.fuel_per_usual_minute(tug) * new.way.minutes / problem.pace(new.tug(), Speed::Cruise);
            change += state.prices.fuel * (problem.way_to_last_base(tug, task).fuel_kg - counted);
        }
        if state.prices.money > 0.0 {
            change += state.crew_cost(data, tug, new.task().map(|_| new.end))
                - state.crew_cost(data, tug, old.task().map(|_| old.end));
        }
        Some(change)
    }

    /// What a swap adds to the miscounted jobs and to the tugs too many.
    fn further_breach(&self, data: &SearchData, state: &State, nodes: [NodeId; 2]) -> f64 {
        let mut miscount = 0.0;
        let mut at_work = self.tugs_at_work;
        for (side, other) in [(0, 1), (1, 0)] {
            let tug = state.nodes[nodes[side]].tug();
            let before = state.job_count(tug);
            let after = before + self.gaps[nodes[other]].jobs as usize - self.gaps[nodes[side]].jobs as usize;
            miscount += data.miscount(tug, after) - data.miscount(tug, before);
            at_work = at_work + usize::from(after > 0) - usize::from(before > 0);
        }
        let surplus = |at_work: usize| at_work.saturating_sub(data.problem.most_tugs_at_work()) as f64;
        miscount + surplus(at_work) - surplus(self.tugs_at_work)
    }

    /// The swap's true change where a tug owes breaks, which it must place anew; `None` if they find no place.
    fn with_breaks(
        &self,
        data: &SearchData,
        state: &State,
        swap: Swap,
        strictness: f64,
        stays: &mut StayFinder,
    ) -> Option<Swap> {
        let nodes = swap.nodes;
        if !nodes.iter().any(|&node| data.owes_breaks(state.nodes[node].tug())) {
            return Some(swap);
        }
        let mut change = strictness * self.further_breach(data, state, nodes);
        for (side, other) in [(0, 1), (1, 0)] {
            let tug = state.nodes[nodes[side]].tug();
            let jobs = state.up_to(nodes[side]).chain(state.tail(nodes[other]));
            change += stays.find(data, tug, jobs.filter_map(|job| state.visit(data, job)), state.prices).ok()?;
            change -= state.cost_of_ways(data, tug);
            let (gap, gained) = (&self.gaps[nodes[side]], &self.gaps[nodes[other]]);
            change += f64::from(gap.rates.working * (gained.tail.working - gap.tail.working));
        }
        Some(Swap { change, ..swap })
    }
}

/// The swap's change with the orders that it takes back and restores.
fn with_orders(data: &SearchData, state: &State, mut swap: Swap) -> Swap {
    let tugs = swap.nodes.map(|node| state.nodes[node].tug());
    for (side, other) in [(0, 1), (1, 0)].into_iter().filter(|_| data.goal.minds_orders()) {
        for task in state.tail(swap.nodes[side]).filter_map(|job| state.nodes[job].task()) {
            let value = |tug| data.order_value(tug, task, &state.prices);
            swap.change += value(tugs[side]) - value(tugs[other]);
        }
    }
    swap
}

/// Whether each job that a swap moves suits its new tug.
fn keeps_crews(data: &SearchData, state: &State, nodes: [NodeId; 2]) -> bool {
    let heads = nodes.map(|node| &state.nodes[node]);
    let tug_after_swap = |job: NodeId| {
        let job = &state.nodes[job];
        let side = (0..2).find(|&side| job.tug() == heads[side].tug() && job.end > heads[side].end);
        side.map_or(job.tug(), |side| heads[1 - side].tug())
    };
    let are_alike = data.crew_class[heads[0].tug()] == data.crew_class[heads[1].tug()];
    let suits = |job: NodeId| {
        state.nodes[job].end <= data.problem.last_end(tug_after_swap(job)) + TIME_NOISE
            && if are_alike {
                state.has_tug_to_itself(job, tug_after_swap)
            } else {
                state.is_crew(data, job, tug_after_swap)
            }
    };
    nodes.into_iter().flat_map(|node| state.tail(node)).all(suits)
}
