//! The exact search on the compact model: strengthen its LP, then branch and cut.

use std::sync::Arc;

use tugplan_core::{Aim, Criterion, Goal, Routes, Stop};
use tugplan_milp::search::{Limits, Root, WarmStart, explore, tune};
use tugplan_milp::{Clock, Name};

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
        Self { request: *request, effort, progress, design, warm: WarmStart::default(), warm_grids: Vec::new(), shortlist: None }
    }

    fn limits(&self, found: &Found) -> Limits {
        let noise = match (self.request.goal.aim, self.request.penalty) {
            // Changes come in whole numbers.
            (_, Some(crate::Penalty::Changes(_))) => 1.0 - 1e-3,
            (Aim::Compromise(_), _) => 1e-9,
            _ => 1e-7,
        };
        let Effort { threads, gap, .. } = self.effort;
        Limits { clock: self.effort.clock(), threads, gap, noise, incumbent: found.cost(), ceiling: f64::INFINITY, work: usize::MAX }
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
                let (old, minute) = (self.warm_grids.get(task - 1)?, self.design.thresholds[task - 1].get(label.checked_sub(1)?)?);
                Some(old.labels[old.bucket(*minute)])
            });
            split_from.map_or(name, |label| name.with_index('p', label))
        };
        Root::new(&compact.model, cuts, &self.warm, &ancestor)
    }

    /// Solves the whole model's LP, or with `found` absent a sieved one's, and keeps it as the next start.
    fn solve_root(&mut self, root: &mut Root, compact: &Compact, (accuracy, sweeps): (f64, usize), found: Option<&mut Found>) {
        root.solve(compact, accuracy, sweeps, found.as_deref().map_or(f64::INFINITY, |found| self.cutoff(found)), &self.effort.clock());
        (self.warm, self.warm_grids) = (root.warm_start(), compact.network.grids.clone());
        let Some(found) = found else { return };
        // An LP's solution is often whole, or so near that rounding it gives a plan.
        found.offer(self.request.assess(compact.routes(root.support().into_iter())));
        found.raise_bound(root.bound().min(found.cost()));
        (self.progress)(found.cost(), found.bound);
        if compact.network.arcs.len() > MANY_ARCS && !self.effort.stop.is_due() {
            self.shortlist = Some(Sieve::cheapest(&compact.network, tune("FEWARCS", FEW_ARCS as f64) as usize, |arc| root.reduced_cost(arc)));
        }
    }

    /// Where fuel is limited but not minimised, the LP of fuel shows which legs no plan within the limit can have.
    pub fn narrow_by_fuel(&mut self) -> Result<(), ModelError> {
        let limit = self.request.goal.limits[Criterion::Fuel as usize];
        let request = Request { goal: Goal::single(Criterion::Fuel), penalty: None, ..self.request };
        let (mut search, mut found) = (Search::new(&request, self.effort.clone(), &|_, _| {}), Found { best: None, bound: f64::NEG_INFINITY });
        search.strengthen(&mut found)?;
        let compact = search.model(false)?;
        // Taking the shortest way between the same tasks never spoils a plan or adds fuel, so this holds for every way.
        let bounds = compact.bounds_with(&search.root(&compact));
        self.design.sieve = Some(Sieve::of(&compact.network, (0..compact.network.arcs.len()).filter(|&arc| bounds[arc] <= limit + 1e-3)));
        self.design.thresholds = search.design.thresholds;
        Ok(())
    }

    /// Raises the bound by refining buckets and adding cuts, for as long as that pays.
    pub fn strengthen(&mut self, found: &mut Found) -> Result<(), ModelError> {
        let (mut bounds, mut is_refined) = (Vec::new(), false);
        let t = std::time::Instant::now();
        while !self.is_over(found) {
            let is_sieved = self.shortlist.is_some() && !is_refined;
            let compact = self.model(is_sieved)?;
            let built = t.elapsed();
            let mut root = self.root(&compact);
            if !is_refined {
                self.solve_root(&mut root, &compact, (tune("ACC1", 2e-3), tune("SW1", 15.0) as usize), Some(&mut *found).filter(|_| !is_sieved));
                bounds.push(root.bound());
                let room = (found.cost() - root.bound()).min(0.01 * root.bound().abs());
                let has_stalled = bounds.iter().rev().nth(tune("STALL", 3.0) as usize).is_some_and(|earlier| root.bound() - earlier < tune("GAIN", 0.02) * room);
                let flow = tune("FLOW", 0.03);
                let in_use = root.support().into_iter().filter(|&(column, value)| column < compact.network.arcs.len() && value > flow);
                let arcs: Vec<usize> = in_use.map(|(arc, _)| arc).collect();
                is_refined = has_stalled || bounds.len() >= MAX_ROUNDS || refine(&compact.network, &arcs, &mut self.design) == 0;
                if tune("LOG", 0.0) > 0.0 { eprintln!("  round {} {}x{} bound {:.3} best {:.3} cuts {} built {built:?} {:?}", bounds.len(), compact.model.row_count(), compact.model.column_names().len(), root.bound(), found.cost(), self.warm.cuts.len(), t.elapsed()); }
            }
            if is_refined && !is_sieved {
                self.solve_root(&mut root, &compact, (tune("ACC2", 1e-4), tune("SW2", 30.0) as usize), Some(found));
                if tune("LOG", 0.0) > 0.0 { eprintln!("  polished {:.3} {:?}", root.bound(), t.elapsed()); }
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
        while !self.is_over(found) && self.branch(found)? == Ending::Unfair && self.design.grouping != Grouping::PerTug {
            let exact = Grouping::exact(&self.request);
            self.design.grouping = if self.design.grouping == exact { Grouping::PerTug } else { exact };
            self.warm = WarmStart::default();
            self.strengthen(found)?;
        }
        Ok(())
    }

    /// First among the crews that the LP or the best plan has, and then among a few more, since a good plan rules out
    /// most columns; at last among all that are left.
    fn branch(&self, found: &mut Found) -> Result<Ending, ModelError> {
        let compact = self.model(false)?;
        let root = self.root(&compact);
        let bounds_with = compact.bounds_with(&root);
        let mut look = |found: &mut Found, bounds_with: &[f64], work: Option<usize>| -> Result<Ending, ModelError> {
            let known_bound = found.bound;
            let progress = |cost, bound: f64| (self.progress)(cost, if work.is_some() { known_bound } else { bound.max(known_bound) });
            let explored = explore(&root, &compact, bounds_with, &Limits { work: work.unwrap_or(usize::MAX), ..self.limits(found) }, &progress)?;
            if work.is_none() {
                found.raise_bound(explored.bound);
            }
            let solution = explored.best.map(|(support, _)| self.request.assess(compact.routes(support.into_iter())));
            let ending = if solution == Some(None) { Ending::Unfair } else { Ending::Settled };
            found.offer(solution.flatten());
            Ok(ending)
        };
        for extra in [tune("X1", 0.0), tune("X2", 3.0), tune("X3", -1.0)] {
            if extra < 0.0 { continue; }
            let narrowed = compact.likely_crews(&root, &bounds_with, found, extra);
            if let Some(narrowed) = narrowed.filter(|_| !self.is_over(found)) {
                look(found, &narrowed, Some(tune("LOOKWORK", 5000.0) as usize))?;
            }
        }
        if self.is_over(found) { Ok(Ending::Settled) } else { look(found, &bounds_with, None) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Ending {
    Settled,
    /// The best flow is no fair plan, so a finer grouping must decide.
    Unfair,
}

impl Compact<'_> {
    /// `bounds_with`, but ruling out every crew except those of the LP, those of the best plan, and the most promising
    /// `extra` per task. `None` if that leaves most of what is in question.
    fn likely_crews(&self, root: &Root, bounds_with: &[f64], found: &Found, extra: f64) -> Option<Vec<f64>> {
        let mut is_kept = vec![false; bounds_with.len()];
        root.support().into_iter().for_each(|(column, _)| is_kept[column] = true);
        let of_best = found.best.iter().flat_map(|best| self.plan_columns(&best.routes).into_keys());
        of_best.for_each(|column| is_kept[self.model.column(column)] = true);
        let per_tug = self.network.fleet.grouping == Grouping::PerTug;
        let deciding = if per_tug { &self.crews.visits } else { &self.crews.choices };
        let mut crews: Vec<usize> = deciding.iter().flatten().flatten().map(|&choice| self.model.column(choice)).collect();
        crews.retain(|&crew| !is_kept[crew] && bounds_with[crew] < found.cost());
        crews.sort_by(|&a, &b| bounds_with[a].total_cmp(&bounds_with[b]));
        let (tasks, mut narrowed) = (self.network.reach.open.len() as f64, bounds_with.to_vec());
        let dropped = crews.get((extra * tasks) as usize..).filter(|dropped| dropped.len() as f64 > tune("WORTH", 2.0) * (extra + 2.0) * tasks)?;
        dropped.iter().for_each(|&crew| narrowed[crew] = f64::INFINITY);
        Some(narrowed)
    }
}
