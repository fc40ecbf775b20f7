//! Choosing a crew from the tugs that offer to serve a task.

use tugplan_core::crew::Need;
use tugplan_core::{TIME_NOISE, TugId};

/// Bounds the search on large crews and fleets.
const MAX_STEPS: usize = 2000;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Offer<T> {
    pub tug: TugId,
    pub power_hp: u32,
    pub cost: f64,
    /// The tug can start at any minute from the first to the second, and a crew needs a minute in common.
    pub span: (f64, f64),
    pub detail: T,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pick {
    /// The least sum of costs.
    Cheapest,
    /// The cheapest tug that any crew can have, then the next, as a dispatcher goes down a list.
    InOrder,
}

/// Moves a crew of `size` offers to the front. Returns whether there is one.
pub(crate) fn choose<T: Copy>(offers: &mut [Offer<T>], need: Need, size: usize, pick: Pick) -> bool {
    if offers.len() < size {
        return false;
    }
    // The cheapest offers mostly make a crew, which spares the sort.
    for place in 0..size {
        let cheapest =
            (place..offers.len()).reduce(|best, next| if offers[next].cost < offers[best].cost { next } else { best });
        offers.swap(place, cheapest.unwrap_or(place));
    }
    let front = &offers[..size];
    if (1..size).all(|last| front[..last].iter().all(|offer| offer.fits_with(&front[last])))
        && need.is_met_by(front.iter().map(|offer| offer.power_hp))
    {
        return true;
    }
    offers[size..].sort_unstable_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut strongest_from: Vec<u32> = offers.iter().map(|offer| offer.power_hp).collect();
    (1..offers.len())
        .rev()
        .for_each(|index| strongest_from[index - 1] = strongest_from[index - 1].max(strongest_from[index]));
    let mut search = Search {
        offers,
        need,
        size,
        pick,
        strongest_from,
        crew: Vec::with_capacity(size),
        best: Vec::new(),
        best_cost: f64::INFINITY,
        steps: 0,
    };
    search.extend(0, 0.0);
    let best = search.best;
    best.iter().enumerate().for_each(|(place, &offer)| offers.swap(place, offer));
    !best.is_empty()
}

impl<T> Offer<T> {
    pub fn fits_with(&self, other: &Self) -> bool {
        self.tug != other.tug && self.span.0 <= other.span.1 + TIME_NOISE && other.span.0 <= self.span.1 + TIME_NOISE
    }
}

struct Search<'a, T> {
    offers: &'a [Offer<T>],
    need: Need,
    size: usize,
    pick: Pick,
    strongest_from: Vec<u32>,
    crew: Vec<usize>,
    best: Vec<usize>,
    best_cost: f64,
    steps: usize,
}

impl<T> Search<'_, T> {
    fn could_meet_need(&self, joining_hp: u32, others_hp: u32) -> bool {
        let crew = self.crew.iter().map(|&member| self.offers[member].power_hp).chain([joining_hp]);
        self.need.is_met_by(crew.chain(std::iter::repeat(others_hp)).take(self.size))
    }

    fn extend(&mut self, first: usize, cost: f64) {
        let missing = self.size - self.crew.len();
        if missing == 0 {
            self.best.clone_from(&self.crew);
            self.best_cost = if self.pick == Pick::InOrder { f64::NEG_INFINITY } else { cost };
            return;
        }
        for next in first..=self.offers.len() - missing {
            let (offer, strongest) = (&self.offers[next], self.strongest_from[next]);
            if cost + missing as f64 * offer.cost >= self.best_cost || self.steps > MAX_STEPS + self.size {
                return;
            }
            if self.could_meet_need(offer.power_hp, strongest)
                && self.crew.iter().all(|&member| self.offers[member].fits_with(offer))
            {
                self.steps += 1;
                self.crew.push(next);
                self.extend(next + 1, cost + offer.cost);
                self.crew.pop();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn crew(pick: Pick, spans: [(f64, f64); 4]) -> Option<Vec<TugId>> {
        let tugs = [(1600, 1.0), (4000, 2.0), (4000, 3.0), (6900, 9.0)].into_iter().zip(spans).enumerate();
        let mut offers: Vec<_> =
            tugs.map(|(tug, ((power_hp, cost), span))| Offer { tug, power_hp, cost, span, detail: () }).collect();
        let need = Need { tugs: 2, min_power_hp: 4000, tugs_at_min_power: 2, least_total_hp: 0 };
        choose(&mut offers, need, 2, pick).then(|| offers[..2].iter().map(|offer| offer.tug).collect())
    }

    #[test]
    fn the_cheapest_crew_need_not_have_the_cheapest_tug() {
        assert_eq!(crew(Pick::Cheapest, [(0.0, 9.0); 4]), Some(vec![1, 2]));
        assert_eq!(crew(Pick::InOrder, [(0.0, 9.0); 4]), Some(vec![0, 3]));
    }

    #[test]
    fn a_crew_needs_a_minute_in_common() {
        assert_eq!(crew(Pick::Cheapest, [(0.0, 1.0), (0.0, 4.0), (5.0, 9.0), (5.0, 9.0)]), Some(vec![2, 3]));
        assert_eq!(crew(Pick::Cheapest, [(0.0, 1.0), (2.0, 3.0), (4.0, 5.0), (6.0, 7.0)]), None);
    }
}
