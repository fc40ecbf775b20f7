//! The compact model as it is refined: its design, and the LP that each model hands on to the next.

use tugplan_core::{Criterion, Routes};
use tugplan_milp::Name;
use tugplan_milp::search::{Limits, Root, WarmStart};
use tugplan_model::compact::{Compact, Design, Grid, Grouping, Sieve};
use tugplan_model::{ModelError, Request};

use crate::branch::{Ending, branch};
use crate::dive::dive;
use crate::guide::Guided;
use crate::refine::refine;
use crate::route_bounds::bounds_with;
use crate::shortlist::shortlist;
use crate::tuning::{self, Precision};
use crate::{Effort, Found, cuts};

/// A bound within this share of a limit may be rounding.
const BOUND_NOISE: f64 = 1e-7;

pub(crate) struct Relaxation<'a> {
    request: Request<'a>,
    effort: Effort<'a>,
    design: Design,
    warm: WarmStart,
    /// The grids of the model that `warm` comes from.
    warm_grids: Vec<Grid>,
    /// The arcs that the last LP favoured, if the model has many.
    shortlist: Option<Sieve>,
}

impl<'a> Relaxation<'a> {
    pub fn new(request: &Request<'a>, effort: &Effort<'a>) -> Self {
        Self {
            request: *request,
            effort: effort.clone(),
            design: Design::new(request, Grouping::hopeful(request)),
            warm: WarmStart::default(),
            warm_grids: Vec::new(),
            shortlist: None,
        }
    }

    /// A cost that no solution reaches, if the goal limits the very score that it minimises.
    fn ceiling(&self) -> f64 {
        let Request { goal, penalty, .. } = self.request;
        let limit = goal.limits[Criterion::Fuel];
        let is_fuel = goal.aims_at(Criterion::Fuel) && penalty.is_none();
        if is_fuel { limit + Criterion::Fuel.noise(limit) + f64::MIN_POSITIVE } else { f64::INFINITY }
    }

    fn limits(&self, found: &Found) -> Limits {
        Limits {
            clock: self.effort.clock(),
            threads: self.effort.threads,
            gap: self.effort.gap,
            noise: found.least_gain(),
            incumbent: found.cost(),
            ceiling: self.ceiling(),
            work: usize::MAX,
            large_lp: self.effort.sizes.large_lp,
        }
    }

    fn cutoff(&self, found: &Found) -> f64 {
        self.limits(found).cutoff(found.cost())
    }

    fn is_over(&self, found: &Found) -> bool {
        found.bound >= self.cutoff(found) || self.effort.stop.is_due()
    }

    /// The model that gives bounds.
    fn whole_model(&self) -> Result<Compact<'a>, ModelError> {
        Compact::designed(&self.request, &self.design, &self.effort.stop)
    }

    /// The model of the shortlist, if there is one. It may have lost the optimum.
    fn short_model(&self) -> Result<Compact<'a>, ModelError> {
        let sieve = self.shortlist.clone().or_else(|| self.design.sieve.clone());
        Compact::designed(&self.request, &Design { sieve, ..self.design.clone() }, &self.effort.stop)
    }

    /// A model's LP, started from that of the model before.
    fn root<'m>(&self, compact: &'m Compact) -> Root<'m> {
        let cuts = self.warm.cuts.iter().filter_map(|&name| cuts::revive(compact, name)).collect();
        Root::new(&compact.model, cuts, &self.warm, &|name| self.ancestor(name))
    }

    /// The name in the model before of a bucket's row: that of the bucket it was cut from.
    fn ancestor(&self, name: Name) -> Name {
        let old_label = || {
            let task = name.index('i').filter(|_| name.index('j').is_none())? - 1;
            let minute = self.design.thresholds[task].get(name.index('p')?.checked_sub(1)?)?;
            let old = self.warm_grids.get(task)?;
            Some(old.labels[old.bucket(*minute)])
        };
        old_label().map_or(name, |label| name.with_index('p', label))
    }

    /// Solves a model's LP, and keeps it as the next one's start.
    fn solve_lp(&mut self, root: &mut Root, compact: &Compact, precision: Precision, cutoff: f64) {
        let guide = Guided { compact, watcher: self.effort.watcher };
        root.solve(&guide, precision.accuracy, precision.sweeps, cutoff, &self.effort.clock());
        if precision.keeps_best_duals {
            root.keep_best_duals();
        }
        self.warm = root.warm_start();
        self.warm_grids.clone_from(&compact.network.grids);
    }

    /// Takes the bound of the whole model's LP, and a shortlist if the model is large.
    fn learn_from(&mut self, root: &Root, compact: &Compact, found: &mut Found) {
        // An LP's solution is often whole, or so near that rounding it gives a plan.
        found.offer(self.request.assess(compact.routes(root.support().into_iter())));
        found.raise_bound(root.bound().min(found.cost()));
        self.effort.watcher.progress(found.cost(), found.bound);
        if compact.network.arcs.len() > self.effort.sizes.many_arcs && !self.effort.stop.is_due() {
            self.shortlist = Some(shortlist(&compact.network, root));
        }
    }

    /// Where fuel is limited but not minimised, the LP of fuel shows which legs no plan within the limit can have.
    pub fn narrow_by_fuel(&mut self) -> Result<(), ModelError> {
        let limit = self.request.goal.limits[Criterion::Fuel];
        let mut for_fuel =
            Request { goal: self.request.goal.aiming_at(Criterion::Fuel), penalty: None, ..self.request };
        for_fuel.goal.limits[Criterion::Fuel] = f64::INFINITY;
        let mut of_fuel = Relaxation::new(&for_fuel, &self.effort.unwatched());
        of_fuel.strengthen(&mut Found::nothing(&for_fuel))?;
        let compact = of_fuel.whole_model()?;
        // A way that this model lacks can give way to the shortest, which adds no fuel and breaks no limit.
        let bounds = bounds_with(&compact, &of_fuel.root(&compact));
        let affordable = (0..compact.network.arcs.len()).filter(|&arc| bounds[arc] <= limit * (1.0 + BOUND_NOISE));
        self.design.sieve = Some(Sieve::of(&compact.network, affordable));
        self.design.thresholds = of_fuel.design.thresholds;
        Ok(())
    }

    /// Raises the bound by refining buckets and adding cuts, for as long as that pays.
    pub fn strengthen(&mut self, found: &mut Found) -> Result<(), ModelError> {
        let mut bounds = Vec::new();
        let mut is_refined = false;
        while !self.is_over(found) {
            let is_whole = self.shortlist.is_none() || is_refined;
            let compact = if is_whole { self.whole_model()? } else { self.short_model()? };
            let mut root = self.root(&compact);
            if !is_refined {
                let cutoff = if is_whole { self.cutoff(found) } else { f64::INFINITY };
                self.solve_lp(&mut root, &compact, tuning::ROUGH, cutoff);
                if is_whole {
                    self.learn_from(&root, &compact, found);
                }
                bounds.push(root.bound());
                is_refined = has_stalled(&bounds, found) || refine(&compact.network, &root, &mut self.design) == 0;
            }
            if is_refined && is_whole {
                self.solve_lp(&mut root, &compact, tuning::FINE, self.cutoff(found));
                self.learn_from(&root, &compact, found);
                break;
            }
        }
        Ok(())
    }

    /// Rounds the strengthened LP into routes that are nearly a plan.
    pub fn draft(&self, effort: &Effort) -> Result<Routes, ModelError> {
        let compact = self.short_model()?;
        Ok(dive(&compact, self.root(&compact), &effort.clock()))
    }

    /// Branches until the gap is closed or the time is over.
    pub fn prove(&mut self, found: &mut Found) -> Result<(), ModelError> {
        while !self.is_over(found) {
            let compact = self.whole_model()?;
            let ending = branch(&compact, &self.root(&compact), &self.limits(found), &self.effort, found)?;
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

/// `bounds` has the bound of each round so far.
fn has_stalled(bounds: &[f64], found: &Found) -> bool {
    let Some(&bound) = bounds.last() else { return false };
    let gap = (found.cost() - bound).min(tuning::WIDEST_GAP * bound.abs());
    let earlier = bounds.iter().rev().nth(tuning::STALL_ROUNDS);
    bounds.len() >= tuning::MAX_ROUNDS || earlier.is_some_and(|earlier| bound - earlier < tuning::STALL_SHARE * gap)
}
