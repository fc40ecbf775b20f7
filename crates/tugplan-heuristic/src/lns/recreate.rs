//! Gives each unserved task the cheapest crew that can fit it in.

use rand::RngExt;
use rand::seq::SliceRandom;
use tugplan_core::{TIME_NOISE, TaskId};

use super::state::{NodeId, State};
use super::terrain::Terrain;
use crate::Random;
use crate::crew_choice::{Offer, Pick, choose};
use crate::guidance::Prices;

/// The node that the job would follow, and whether the ways to it and on from it lead through a base.
type Place = (NodeId, [bool; 2]);

/// Puts the tasks in one of several orders. The last one is served first.
pub(super) fn order(terrain: &Terrain, tasks: &mut [TaskId], random: &mut Random) {
    tasks.shuffle(random);
    let crisp = &terrain.problem.tasks;
    match random.random_range(0..8) {
        0 => tasks.sort_by(|&a, &b| crisp[a].earliest.total_cmp(&crisp[b].earliest)),
        1 => tasks.sort_by(|&a, &b| crisp[b].latest.total_cmp(&crisp[a].latest)),
        2 | 3 => tasks.sort_by_key(|&task| (crisp[task].need.total_power_hp(), crisp[task].need.tugs)),
        _ => {}
    }
}

#[derive(Default)]
pub(super) struct Recreator {
    offers: Vec<Offer<Place>>,
    places: Vec<NodeId>,
    waiting: Vec<TaskId>,
}

impl Recreator {
    /// `strictness` is the price of one job of unfairness.
    pub fn serve_all(
        &mut self,
        terrain: &Terrain,
        state: &mut State,
        prices: Prices,
        strictness: f64,
        random: &mut Random,
    ) {
        self.waiting.append(&mut state.unserved);
        while let Some(task) = self.waiting.pop() {
            self.collect_offers(terrain, state, task, prices, strictness);
            // Overlooking a good offer now and then lets a later task have that tug.
            if random.random_bool(0.15) {
                self.offers.iter_mut().for_each(|offer| offer.cost += 0.3 * random.random::<f64>());
            }
            match self.crew_size(terrain, task, random) {
                Some(size) => self.offers[..size]
                    .iter()
                    .for_each(|offer| _ = state.insert(terrain, task, offer.detail.0, offer.detail.1)),
                None => state.unserved.push(task),
            }
            state.settle(terrain);
        }
    }

    fn collect_offers(&mut self, terrain: &Terrain, state: &State, task: TaskId, prices: Prices, strictness: f64) {
        let (crisp, closes) = (&terrain.problem.tasks[task], terrain.latest[task] + TIME_NOISE);
        self.offers.clear();
        let (inward, onward, home) = (terrain.shortest_to(task), terrain.shortest_from(task), terrain.latest.len());
        // Sifting without branches first is much faster than working out every place.
        self.places.resize(state.nodes.len() + 1, 0);
        let mut count = 0;
        for (place, node) in state.nodes.iter().enumerate() {
            let (next, deadline) = state.after(node);
            let start = crisp.earliest.max(node.end + node.task().map_or(0.0, |from| f64::from(inward[from]))) - 0.1;
            self.places[count] = place;
            count += usize::from(
                (start <= closes) & (start + crisp.service + f64::from(onward[next.unwrap_or(home)]) <= deadline),
            );
        }
        for &place in &self.places[..count] {
            let node = &state.nodes[place];
            let (next_task, deadline) = state.after(node);
            let (index, tug) = (node.tug(), &terrain.tugs[node.tug()]);
            let shortest_on = terrain.link(index, Some(task), 0.0, next_task, f64::NEG_INFINITY, prices);
            let own_latest = terrain.latest[task].min(tug.available_until - crisp.service);
            let latest = own_latest.min(deadline - shortest_on.delay - crisp.service);
            let way_to = terrain.link(index, node.task(), node.end, Some(task), latest, prices);
            let start = crisp.earliest.max(node.end + way_to.delay);
            if start > latest + TIME_NOISE {
                continue;
            }
            let end = start + crisp.service;
            let way_on = if prices.buffer > 0.0 {
                terrain.link(index, Some(task), end, next_task, deadline, prices)
            } else {
                shortest_on
            };
            let jobs = state.job_counts[index] as usize;
            let cost = way_to.cost + way_on.cost - state.onward_cost(terrain, node, prices)
                + prices.fuel * tug.working_kg_per_min * crisp.service
                + prices.makespan * (end - terrain.guidance.makespan_floor).max(0.0)
                + strictness * (terrain.unfairness(jobs + 1) - terrain.unfairness(jobs));
            let span = if terrain.problem.rules.sync {
                (start, own_latest.min(deadline - way_on.delay - crisp.service))
            } else {
                (0.0, 0.0)
            };
            self.offers.push(Offer {
                tug: index,
                power_hp: tug.power_hp,
                cost,
                span,
                detail: (place, [way_to.through_base, way_on.through_base]),
            });
        }
    }

    /// Moves the task's crew to the front of the offers, and returns its size.
    fn crew_size(&mut self, terrain: &Terrain, task: TaskId, random: &mut Random) -> Option<usize> {
        let (need, least, offers) = (terrain.problem.tasks[task].need, terrain.crew_size(task), &mut self.offers);
        if terrain.problem.rules.minimal_crew {
            return choose(offers, need, least, Pick::Cheapest).then_some(least);
        }
        // More weak tugs can be cheaper than few strong ones.
        let first_size = least + usize::from(need.total_power_hp() > 0 && random.random_bool(0.1));
        let mut size =
            (first_size..=least + 2).chain([least]).find(|&size| choose(offers, need, size, Pick::Cheapest))?;
        // A further tug can gain buffer, a short cut or its fair share.
        let others = size..offers.len();
        for extra in others {
            if offers[extra].cost < 0.0 && offers[..size].iter().all(|member| member.fits_with(&offers[extra])) {
                offers.swap(size, extra);
                size += 1;
            }
        }
        Some(size)
    }
}
