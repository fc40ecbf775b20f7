//! LNS between the rounds of a long tree search. A tree that is far from a proof seldom finds the best plan either.

use tugplan_core::{Criterion, Term};
use tugplan_model::Request;

use crate::primal::lns::{LnsRun, improve};
use crate::tuning::{
    FIRST_LNS_ROUND, FRESH_START_LENGTH, MOST_LNS_BOOST, PIVOTS_PER_ITERATION, VERY_WIDE_GAP, WIDE_COMPROMISE_GAP,
    WIDE_GAP,
};
use crate::{Effort, Found};

/// They are timed by pivots and not by the clock, so that a run repeats.
#[derive(Clone)]
pub(crate) struct LnsRounds<'a> {
    request: Request<'a>,
    pub effort: Effort<'a>,
    pivots: usize,
    next_at: usize,
}

impl<'a> LnsRounds<'a> {
    pub fn new(request: &Request<'a>, effort: &Effort<'a>) -> Self {
        // Under a limit on buffer, or for buffer alone, the tree's plans are better than LNS's.
        let goal = request.goal;
        let is_for_outlay =
            (goal.aims_at(Criterion::Fuel) || goal.aims_at(Term::Bill)) && !goal.involves(Criterion::Buffer);
        let is_of_use = effort.uses_lns && (is_for_outlay || goal.compromise.is_some());
        let next_at = if is_of_use { 0 } else { usize::MAX };
        Self { request: *request, effort: effort.clone(), pivots: 0, next_at }
    }

    pub fn count(&mut self, pivots: usize) {
        self.pivots += pivots;
    }

    pub fn is_due(&self) -> bool {
        self.pivots >= self.next_at
    }

    /// `bound` is that of the tree so far.
    pub fn run(&mut self, bound: f64, found: &mut Found) {
        self.next_at = FIRST_LNS_ROUND.max(2 * self.pivots);
        let is_under_way = self.pivots >= FIRST_LNS_ROUND;
        let wide_gap = match self.request.goal.compromise {
            Some(_) if !is_under_way => return,
            Some(_) => WIDE_COMPROMISE_GAP,
            None if is_under_way => WIDE_GAP,
            None => VERY_WIDE_GAP,
        };
        let before = found.cost();
        let width = match found.best {
            Some(_) => (before - bound.max(found.bound)) / (wide_gap * before.abs()),
            None => f64::from(is_under_way),
        };
        if width.is_nan() || width < 1.0 {
            return;
        }
        let tasks = self.request.problem.tasks.len() as f64;
        let boost = width.min(tasks / 10.0).powi(2).clamp(1.0, MOST_LNS_BOOST);
        let half = self.pivots.max(FIRST_LNS_ROUND) as u64 / PIVOTS_PER_ITERATION / 2;
        let per_task = 1 + (boost * half as f64 / tasks) as u64;
        self.start_afresh(per_task, found);
        improve(&self.request, LnsRun::per_task(per_task), &self.effort, found);
        if found.cost() == before {
            self.next_at *= 2;
        }
    }

    /// The best plan may have the wrong number of tugs or the wrong shape, which annealing seldom leaves. So the
    /// iterations are shared among new starts, which grow in number as they grow in length.
    fn start_afresh(&self, iterations_per_task: u64, found: &mut Found) {
        let starts = (iterations_per_task / FRESH_START_LENGTH).isqrt().max(1);
        for start in (0..starts).take_while(|_| !self.effort.stop.is_due()) {
            let effort =
                Effort { seed: self.effort.seed.wrapping_add(self.pivots as u64 + start), ..self.effort.unwatched() };
            let mut afresh = Found::nothing(&self.request);
            improve(&self.request, LnsRun::per_task(iterations_per_task / starts), &effort, &mut afresh);
            found.offer(afresh.best);
        }
    }
}
