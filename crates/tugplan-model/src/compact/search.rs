//! The exact search on the compact model: strengthen its LP, then branch and cut.

use std::sync::Arc;

use tugplan_core::{Aim, Criterion, Goal, Routes, Stop};
use tugplan_milp::search::{Limits, Root, WarmStart};
use tugplan_milp::{Clock, Name};

use super::branch::{Ending, branch};
use super::fleet::Grouping;
use super::grid::Grid;
use super::refine::refine;
use super::sieve::Sieve;
use super::{Compact, Design};
use crate::{Found, ModelError, Request};

const MAX_ROUNDS: usize = 30;
/// Past this many arcs, the rounds of refinement work on a few arcs per task.
const MANY_ARCS: usize = 150_000;
const FEW_ARCS: usize = 8;
/// How far an LP is solved.
#[derive(Clone, Copy)]
struct Precision {
    /// The relative gap at which it stops.
    accuracy: f64,
    sweeps: usize,
    /// Whether it ends on the duals that gave its bound, not on the last ones.
    keeps_best_duals: bool,
}

/// For an LP that only guides the refinement.
const ROUGH: Precision = Precision { accuracy: 2e-3, sweeps: 15, keeps_best_duals: false };
/// For the LP that gives the bound.
const FINE: Precision = Precision { accuracy: 1e-4, sweeps: 30, keeps_best_duals: true };
/// Less flow than this is the rough solution's noise.
const IN_USE: f64 = 0.03;

#[derive(Debug, Clone)]
pub struct Effort {
    pub stop: Stop,
    pub threads: usize,
    /// The relative gap at which the search may end.
    pub gap: f64,
}

impl Effort {
    fn clock(&self) -> Clock {
        let stop = self.stop.clone();
        Arc::new(move || stop.seconds_left())
    }
}

/// A search in stages, so that a caller can look for better plans beside and between them.
pub struct Search<'a> {
    request: Request<'a>,
    effort: Effort,
    progress: &'a dyn Fn(f64, f64),
    design: Design,
    warm: WarmStart,
    /// The grids of the model that `warm` comes from.
    warm_grids: Vec<Grid>,
    /// The arcs that the last LP favoured, if the model has many.
    shortlist: Option<Sieve>,
}

impl<'a> Search<'a> {
    /// `progress` hears the best cost and the bound.
    pub fn new(request: &Request<'a>, effort: Effort, progress: &'a dyn Fn(f64, f64)) -> Self {
        let design = Design::new(request, Grouping::hopeful(request));
        Self {
            request: *request,
            effort,
            progress,
            design,
            warm: WarmStart::default(),
            warm_grids: Vec::new(),
            shortlist: None,
        }
    }

    /// A cost that no solution reaches, if the goal limits the very score that it minimises.
    fn ceiling(&self) -> f64 {
        let Request { goal, penalty, .. } = self.request;
        let is_fuel = goal.aim == Goal::single(Criterion::Fuel).aim && penalty.is_none();
        if is_fuel { goal.limits[Criterion::Fuel as usize] + 1e-6 } else { f64::INFINITY }
    }

    fn limits(&self, found: &Found) -> Limits {
        let noise = match (self.request.goal.aim, self.request.penalty) {
            // Changes come in whole numbers.
            (_, Some(crate::Penalty::Changes(_))) => 1.0 - 1e-3,
            (Aim::Compromise(_), _) => 1e-9,
            _ => 1e-7,
        };
        let Effort { threads, gap, .. } = self.effort;
        Limits {
            clock: self.effort.clock(),
            threads,
            gap,
            noise,
            incumbent: found.cost(),
            ceiling: self.ceiling(),
            work: usize::MAX,
        }
    }

    fn cutoff(&self, found: &Found) -> f64 {
        self.limits(found).cutoff(found.cost())
    }

    fn is_over(&self, found: &Found) -> bool {
        found.bound >= self.cutoff(found) || self.effort.stop.is_due()
    }

    /// The model, limited to the shortlist if `is_sieved`. Only the whole one gives bounds.
    fn model(&self, is_sieved: bool) -> Result<Compact<'a>, ModelError> {
        let sieve = self.shortlist.clone().filter(|_| is_sieved).or_else(|| self.design.sieve.clone());
        Compact::designed(&self.request, &Design { sieve, ..self.design.clone() }, &self.effort.stop)
    }

    /// A model's LP, started from that of the model before.
    fn root<'m>(&self, compact: &'m Compact) -> Root<'m> {
        let cuts = self.warm.cuts.iter().filter_map(|&name| compact.revive(name)).collect();
        let ancestor = |name: Name| {
            let bucket = name.index('i').zip(name.index('p')).filter(|_| name.index('j').is_none());
            let split_from = bucket.and_then(|(task, label)| {
                let (old, minute) =
                    (self.warm_grids.get(task - 1)?, self.design.thresholds[task - 1].get(label.checked_sub(1)?)?);
                Some(old.labels[old.bucket(*minute)])
            });
            split_from.map_or(name, |label| name.with_index('p', label))
        };
        Root::new(&compact.model, cuts, &self.warm, &ancestor)
    }

    /// Solves the whole model's LP, or with `found` absent a sieved one's, and keeps it as the next start.
    fn solve_root(&mut self, root: &mut Root, compact: &Compact, precision: Precision, found: Option<&mut Found>) {
        root.solve(
            compact,
            precision.accuracy,
            precision.sweeps,
            found.as_deref().map_or(f64::INFINITY, |found| self.cutoff(found)),
            &self.effort.clock(),
        );
        if precision.keeps_best_duals {
            root.keep_best_duals();
        }
        (self.warm, self.warm_grids) = (root.warm_start(), compact.network.grids.clone());
        let Some(found) = found else { return };
        // An LP's solution is often whole, or so near that rounding it gives a plan.
        found.offer(self.request.assess(compact.routes(root.support().into_iter())));
        found.raise_bound(root.bound().min(found.cost()));
        (self.progress)(found.cost(), found.bound);
        if compact.network.arcs.len() > MANY_ARCS && !self.effort.stop.is_due() {
            self.shortlist = Some(Sieve::cheapest(&compact.network, FEW_ARCS, |arc| root.reduced_cost(arc)));
        }
    }

    /// Where fuel is limited but not minimised, the LP of fuel shows which legs no plan within the limit can have.
    pub fn narrow_by_fuel(&mut self) -> Result<(), ModelError> {
        let limit = self.request.goal.limits[Criterion::Fuel as usize];
        let mut goal = Goal { aim: Goal::single(Criterion::Fuel).aim, ..self.request.goal };
        goal.limits[Criterion::Fuel as usize] = f64::INFINITY;
        let request = Request { goal, penalty: None, ..self.request };
        let (mut search, mut found) =
            (Search::new(&request, self.effort.clone(), &|_, _| {}), Found { best: None, bound: f64::NEG_INFINITY });
        search.strengthen(&mut found)?;
        let compact = search.model(false)?;
        // A way that this model lacks can give way to the shortest, which adds no fuel and breaks no limit.
        let bounds = compact.bounds_with(&search.root(&compact));
        self.design.sieve = Some(Sieve::of(
            &compact.network,
            (0..compact.network.arcs.len()).filter(|&arc| bounds[arc] <= limit + 1e-3),
        ));
        self.design.thresholds = search.design.thresholds;
        Ok(())
    }

    /// Raises the bound by refining buckets and adding cuts, for as long as that pays.
    pub fn strengthen(&mut self, found: &mut Found) -> Result<(), ModelError> {
        let (mut bounds, mut is_refined) = (Vec::new(), false);
        while !self.is_over(found) {
            let is_sieved = self.shortlist.is_some() && !is_refined;
            let compact = self.model(is_sieved)?;
            let mut root = self.root(&compact);
            if !is_refined {
                self.solve_root(&mut root, &compact, ROUGH, Some(&mut *found).filter(|_| !is_sieved));
                bounds.push(root.bound());
                let room = (found.cost() - root.bound()).min(0.01 * root.bound().abs());
                let has_stalled =
                    bounds.iter().rev().nth(3).is_some_and(|earlier| root.bound() - earlier < 0.02 * room);
                let in_use = root
                    .support()
                    .into_iter()
                    .filter(|&(column, value)| column < compact.network.arcs.len() && value > IN_USE);
                let arcs: Vec<usize> = in_use.map(|(arc, _)| arc).collect();
                is_refined =
                    has_stalled || bounds.len() >= MAX_ROUNDS || refine(&compact.network, &arcs, &mut self.design) == 0;
            }
            if is_refined && !is_sieved {
                self.solve_root(&mut root, &compact, FINE, Some(found));
                break;
            }
        }
        Ok(())
    }

    /// Rounds the strengthened LP into routes that are nearly a plan.
    pub fn draft(&self, stop: &Stop) -> Result<Routes, ModelError> {
        let compact = self.model(true)?;
        Ok(compact.dive(self.root(&compact), &Effort { stop: stop.clone(), ..self.effort }.clock()))
    }

    /// Branches until the gap is closed or the time is over.
    pub fn prove(&mut self, found: &mut Found) -> Result<(), ModelError> {
        while !self.is_over(found) {
            let compact = self.model(false)?;
            let ending = branch(&compact, &self.root(&compact), &self.limits(found), found, self.progress)?;
            if ending == Ending::Settled || self.design.grouping == Grouping::PerTug {
                break;
            }
            let exact = Grouping::exact(&self.request);
            self.design.grouping = if self.design.grouping == exact { Grouping::PerTug } else { exact };
            self.warm = WarmStart::default();
            self.strengthen(found)?;
        }
        if found.best.is_none() && found.bound >= self.ceiling() {
            found.bound = f64::INFINITY;
        }
        Ok(())
    }
}
