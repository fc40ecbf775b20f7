//! LNS between the rounds of a long tree search. A tree that is far from a proof seldom finds the best plan either.

use tugplan_core::Criterion;
use tugplan_model::Request;

use crate::nearby::{Nearby, improve};
use crate::tuning::{FIRST_INTERLUDE, PIVOTS_PER_ITERATION, VERY_WIDE_GAP, WIDE_GAP};
use crate::{Effort, Found};

/// They are timed by pivots and not by the clock, so that a run repeats.
#[derive(Clone)]
pub(crate) struct Interludes<'a> {
    request: Request<'a>,
    pub effort: Effort<'a>,
    pivots: usize,
    next_at: usize,
}

impl<'a> Interludes<'a> {
    pub fn new(request: &Request<'a>, effort: &Effort<'a>) -> Self {
        // Where buffer counts, the tree's plans are better than LNS's.
        let is_of_use =
            effort.uses_lns && request.goal.aims_at(Criterion::Fuel) && !request.goal.involves(Criterion::Buffer);
        Self { request: *request, effort: effort.clone(), pivots: 0, next_at: if is_of_use { 0 } else { usize::MAX } }
    }

    pub fn count(&mut self, pivots: usize) {
        self.pivots += pivots;
    }

    pub fn is_due(&self) -> bool {
        self.pivots >= self.next_at
    }

    /// `bound` is that of the tree so far.
    pub fn run(&mut self, bound: f64, found: &mut Found) {
        self.next_at = FIRST_INTERLUDE.max(2 * self.pivots);
        let wide_gap = if self.pivots < FIRST_INTERLUDE { VERY_WIDE_GAP } else { WIDE_GAP };
        let has_wide_gap = match found.best {
            Some(_) => found.cost() - bound.max(found.bound) > wide_gap * found.cost(),
            None => self.pivots >= FIRST_INTERLUDE,
        };
        if has_wide_gap {
            let iterations = self.pivots.max(FIRST_INTERLUDE) as u64 / PIVOTS_PER_ITERATION;
            let nearby = Nearby::per_task(1 + iterations / 2 / self.request.problem.tasks.len() as u64);
            // Half go to a new start, as the best plan may have the wrong number of tugs or the wrong shape.
            let mut afresh = Found::nothing(&self.request);
            improve(&self.request, nearby, &self.effort.unwatched(), &mut afresh);
            found.offer(afresh.best);
            improve(&self.request, nearby, &self.effort, found);
        }
    }
}
