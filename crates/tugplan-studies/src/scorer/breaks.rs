//! Where in given routes the tugs take their breaks: a branch and bound that places one break after another.
//!
//! A break only ever delays jobs and adds sailing, so the cost of some breaks bounds that of all.

use std::cmp::Ordering;

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::{Problem, Routes, TugId};

use super::{Onward, Visit};

/// After this many schedules the best placement so far stands, so that no plan takes long to score.
const MOST_TRIALS: usize = 2000;

/// The routes with the places for their breaks that miss windows least, and among those burn the least fuel.
pub(super) fn place(problem: &Problem, visits: &[Vec<Visit>], plain: Routes) -> Routes {
    let working = (0..plain.len()).filter(|&tug| !plain[tug].is_empty());
    let owners = working.flat_map(|tug| std::iter::repeat_n(tug, problem.break_count(tug))).collect();
    let positions = vec![Vec::new(); plain.len()];
    let mut search = Search { problem, visits, plain, owners, positions, best: None, trials: 0 };
    let root = search.trial();
    search.descend(0, root);
    search.best.map_or(search.plain, |best| best.routes)
}

struct Trial {
    routes: Routes,
    /// The minutes by which jobs and breaks begin too late.
    overrun: f64,
    /// What the ways through the tugs' own bases add.
    fuel: f64,
}

impl Trial {
    fn compare(&self, other: &Self) -> Ordering {
        self.overrun.total_cmp(&other.overrun).then(self.fuel.total_cmp(&other.fuel))
    }
}

struct Search<'a> {
    problem: &'a Problem,
    visits: &'a [Vec<Visit>],
    /// The routes without any break.
    plain: Routes,
    /// The tug of each break to place.
    owners: Vec<TugId>,
    /// By tug, for each of its breaks that is placed, how many jobs come before it.
    positions: Vec<Vec<usize>>,
    best: Option<Trial>,
    trials: usize,
}

impl Search<'_> {
    fn descend(&mut self, placed: usize, so_far: Trial) {
        if self.best.as_ref().is_some_and(|best| self.trials > MOST_TRIALS || so_far.compare(best).is_ge()) {
            return;
        }
        let Some(&tug) = self.owners.get(placed) else {
            self.best = Some(so_far);
            return;
        };
        let mut choices = Vec::new();
        for position in self.positions[tug].last().copied().unwrap_or(0)..=self.plain[tug].len() {
            if self.may_rest(tug, position) {
                self.positions[tug].push(position);
                choices.push((position, self.trial()));
                self.positions[tug].pop();
            }
        }
        choices.sort_by(|(_, one), (_, other)| one.compare(other));
        for (position, trial) in choices {
            self.positions[tug].push(position);
            self.descend(placed + 1, trial);
            self.positions[tug].pop();
        }
    }

    /// Whether the caller has left a tug free to be at its own base after so many jobs.
    fn may_rest(&self, tug: TugId, position: usize) -> bool {
        let home = Onward::Through(self.problem.tugs()[tug].base);
        position == 0 || [Onward::Shortest, home].contains(&self.visits[tug][position - 1].then)
    }

    /// Each of a tug's stays after a job: the position of that job, and the breaks.
    fn stays(&self, tug: TugId) -> impl Iterator<Item = (usize, std::ops::Range<usize>)> {
        let mut taken = 0;
        self.positions[tug].chunk_by(usize::eq).filter_map(move |stay| {
            taken += stay.len();
            Some((stay[0].checked_sub(1)?, taken - stay.len()..taken))
        })
    }

    fn trial(&mut self) -> Trial {
        self.trials += 1;
        let problem = self.problem;
        let mut routes = self.plain.clone();
        for (tug, jobs) in routes.iter_mut().enumerate() {
            for (position, job) in jobs.iter_mut().enumerate() {
                job.breaks_before = self.positions[tug].partition_point(|&before| before <= position);
            }
            for (after, _) in self.stays(tug) {
                jobs[after].then_base = Some(problem.tugs()[tug].base);
            }
        }
        problem.schedule(&mut routes).expect("breaks do not change who waits for whom");
        let excess = |minutes: f64| if minutes > TOLERANCE_MIN { minutes } else { 0.0 };
        let mut overrun = 0.0;
        let mut fuel = 0.0;
        for (tug, jobs) in routes.iter().enumerate() {
            overrun += jobs.iter().map(|job| excess(job.start - problem.latest_for(tug, job.task))).sum::<f64>();
            for (after, breaks) in self.stays(tug) {
                let job = jobs[after];
                let next = jobs.get(after + 1).map(|next| next.task);
                let way = problem.resting_way(tug, breaks, job.task, next);
                let plain_minutes = match (self.plain[tug][after].then_base, next) {
                    (via, Some(next)) => problem.leg(job.task, via, next),
                    (via, None) => via.map_or(0.0, |base| problem.to_base(job.task, base)),
                };
                overrun += excess(job.start + problem.tasks[job.task].service - way.leave_by);
                fuel += problem.fuel(tug, way.minutes - plain_minutes, None);
            }
        }
        Trial { routes, overrun, fuel }
    }
}
