//! The compact model as it is refined: its design, and the LP that each model hands on to the next.

use tugplan_core::Routes;
use tugplan_milp::Name;
use tugplan_milp::search::{Limits, Root, WarmStart};
use tugplan_model::compact::{ArcFilter, Compact, Design, Grid, Grouping};
use tugplan_model::{ModelError, Request};

use crate::cuts::handover;
use crate::cuts::subtours::Subtours;
use crate::primal::dive::dive;
use crate::primal::lns_rounds::LnsRounds;
use crate::reduce::arc_fixing::bounds_with;
use crate::reduce::memory::Memory;
use crate::reduce::shortlist::shortlist;
use crate::refine::discretisation::{add_breakpoints, does_without_buckets, wanted_breakpoints};
use crate::refine::state_space::make_dynamic_tasks_critical;
use crate::tree::guide::Guided;
use crate::tuning::{self, Precision};
use crate::{Effort, Found};

/// A bound within this share of a limit may be rounding.
const BOUND_NOISE: f64 = 1e-7;

pub(crate) struct Relaxation<'a> {
    pub request: Request<'a>,
    effort: Effort<'a>,
    pub design: Design,
    warm: WarmStart,
    /// The grids of the model that `warm` comes from.
    warm_grids: Vec<Grid>,
    /// The arcs that the last LP favoured, if the model has many.
    shortlist: Option<ArcFilter>,
    subtours: Subtours,
    pub lns_rounds: LnsRounds<'a>,
    pub uses_first_order_method: bool,
    /// The design's filter may have lost plans of this cost or more, so no bound past it holds.
    pub filtered_from: f64,
}

impl<'a> Relaxation<'a> {
    pub fn new(request: &Request<'a>, effort: &Effort<'a>, memory: &Memory) -> Self {
        let mut design = Design::new(request, Grouping::hopeful(request));
        design.has_counters = true;
        make_dynamic_tasks_critical(&mut design, request);
        design.room_for_long_lists = tuning::ROOM_FOR_LONG_LISTS;
        if let Some(breakpoints) = memory.breakpoints() {
            design.breakpoints.clone_from(breakpoints);
        }
        Self {
            request: *request,
            effort: effort.clone(),
            design,
            warm: WarmStart::default(),
            warm_grids: Vec::new(),
            shortlist: None,
            subtours: Subtours::default(),
            lns_rounds: LnsRounds::new(request, effort),
            uses_first_order_method: true,
            filtered_from: f64::INFINITY,
        }
    }

    /// The same model, to be searched afresh on another budget.
    pub fn with_effort<'e>(&self, effort: &Effort<'e>) -> Relaxation<'e>
    where
        'a: 'e,
    {
        Relaxation { design: self.design.clone(), ..Relaxation::new(&self.request, effort, &Memory::default()) }
    }

    /// Where most columns cost nothing, first-order duals are noise that the simplex would have to undo.
    #[must_use]
    pub fn without_first_order_method(self) -> Self {
        Self { uses_first_order_method: false, ..self }
    }

    pub fn breakpoints(&self) -> &[Vec<f64>] {
        &self.design.breakpoints
    }

    /// A cost that no solution reaches, if the goal limits the very score that it minimises.
    pub fn ceiling(&self) -> f64 {
        let goal = self.request.goal;
        let outlay = self.request.problem.outlay();
        let limit = goal.limits[outlay];
        if goal.aims_at(outlay) { limit + outlay.noise(limit) + f64::MIN_POSITIVE } else { f64::INFINITY }
    }

    pub fn limits(&self, found: &Found) -> Limits {
        Limits {
            clock: self.effort.clock(),
            threads: self.effort.threads,
            gap: self.effort.gap,
            noise: found.least_gain(),
            incumbent: found.cost(),
            ceiling: self.ceiling(),
            work: usize::MAX,
            patience: usize::MAX,
            tie: None,
        }
    }

    pub fn cutoff(&self, found: &Found) -> f64 {
        self.limits(found).cutoff(found.cost())
    }

    pub fn is_over(&self, found: &Found) -> bool {
        found.bound >= self.cutoff(found) || self.effort.stop.is_due()
    }

    /// The model that gives bounds.
    pub fn whole_model(&self) -> Result<Compact<'a>, ModelError> {
        let compact = Compact::designed(&self.request, &self.design, &self.effort.stop)?;
        self.effort.counters.note_model(&compact.model);
        Ok(compact)
    }

    /// The model of the shortlist, if there is one. It may have lost the optimum.
    fn short_model(&self) -> Result<Compact<'a>, ModelError> {
        let filter = self.shortlist.clone().or_else(|| self.design.filter.clone());
        Compact::designed(&self.request, &Design { filter, ..self.design.clone() }, &self.effort.stop)
    }

    pub fn guide<'g>(&'g self, compact: &'g Compact) -> Guided<'g> {
        Guided::new(compact, &self.subtours, self.effort.watcher)
    }

    /// A model's LP, started from that of the model before.
    pub fn root<'m>(&self, compact: &'m Compact) -> Root<'m> {
        let cuts = self
            .warm
            .cuts
            .iter()
            .filter_map(|&name| handover::revive(compact, name).or_else(|| self.subtours.revive(compact, name)))
            .collect();
        let mut root = Root::new(&compact.model, cuts, &self.warm, &|name| self.ancestor(name));
        if self.request.problem.has_open_duty() {
            root.steps_per_sweep = tuning::STEPS_UNDER_DUTY;
        }
        root
    }

    /// The name in the model before of a bucket's row: that of the bucket it was cut from.
    fn ancestor(&self, name: Name) -> Name {
        let old_label = || {
            let task = name.index('i').filter(|_| name.index('j').is_none())? - 1;
            let minute = self.design.breakpoints[task].get(name.index('p')?.checked_sub(1)?)?;
            let old = self.warm_grids.get(task)?;
            Some(old.labels[old.bucket(*minute)])
        };
        old_label().map_or(name, |label| name.with_index('p', label))
    }

    /// Solves a model's LP, and keeps it as the next one's start.
    pub fn solve_lp(&mut self, root: &mut Root, compact: &Compact, precision: Precision, cutoff: f64) {
        let is_large = self.request.problem.tasks.len() > self.effort.sizes.large_day;
        let sweeps = precision.sweeps * if is_large { tuning::LARGE_DAY_SWEEPS } else { 1 };
        let mut guide = self.guide(compact);
        guide.seeks_subtours = precision.is_for_a_tree || guide.refinements.is_none();
        root.solve(&guide, precision.accuracy, sweeps, cutoff, &self.effort.clock());
        if precision.is_for_a_tree {
            root.keep_best_duals();
        }
        self.warm = root.warm_start();
        self.warm_grids.clone_from(&compact.network.grids);
    }

    /// Takes the bound of the whole model's LP, and a shortlist if the model is large.
    fn learn_from(&mut self, root: &Root, compact: &Compact, found: &mut Found) {
        // An LP's solution is often whole, or so near that rounding it gives a plan.
        found.offer(self.request.assess(compact.routes(root.support().into_iter())));
        found.raise_bound(root.bound().min(found.cost()).min(self.filtered_from));
        self.effort.watcher.progress(found.cost(), found.bound);
        let share = if self.design.pools_shifts { tuning::POOLED_SHORTLIST_SHARE } else { 1.0 };
        let has_many_arcs = compact.network.arcs.len() as f64 > share * self.effort.sizes.many_arcs as f64;
        if has_many_arcs && !self.effort.stop.is_due() {
            self.shortlist = Some(shortlist(&compact.network, root));
        }
    }

    /// Limits the model to the legs of the plans of least outlay, if the goal admits no others. Returns whether it does.
    pub fn narrow_to_ties(&mut self, memory: &Memory) -> bool {
        let Some(ties) = memory.ties_for(&self.request.goal) else { return false };
        self.design.filter = Some(ties.filter.clone());
        self.design.breakpoints.clone_from(&ties.breakpoints);
        true
    }

    /// Where the outlay is limited but not minimised, its own LP shows which legs no plan within the limit can have.
    ///
    /// Assumes that a way which the outlay's model lacks can give way to one that it has between the same tasks, at no
    /// greater outlay and no later. That holds for the detours that earn buffer, which are the only such ways.
    pub fn narrow_by_outlay(&mut self) -> Result<(), ModelError> {
        let outlay = self.request.problem.outlay();
        let limit = self.request.goal.limits[outlay];
        let mut for_outlay = Request { goal: self.request.goal.aiming_at(outlay), ..self.request };
        for_outlay.goal.limits[outlay] = f64::INFINITY;
        let mut of_outlay = Relaxation::new(&for_outlay, &self.effort.unwatched(), &Memory::default());
        of_outlay.design.pools_shifts = self.request.problem.has_open_duty();
        of_outlay.strengthen(&mut Found::nothing(&for_outlay))?;
        let compact = of_outlay.whole_model()?;
        let bounds = bounds_with(&compact, &of_outlay.root(&compact));
        let affordable = (0..compact.network.arcs.len()).filter(|&arc| bounds[arc] <= limit * (1.0 + BOUND_NOISE));
        self.design.filter = Some(ArcFilter::of(&compact.network, affordable));
        self.design.breakpoints = of_outlay.design.breakpoints;
        Ok(())
    }

    /// Raises the bound by refining buckets and adding cuts, for as long as that pays.
    pub fn strengthen(&mut self, found: &mut Found) -> Result<(), ModelError> {
        let mut bounds = Vec::new();
        let most_rounds = if self.design.pools_shifts { tuning::POOLED_ROUNDS } else { tuning::MAX_ROUNDS };
        let mut is_refined = false;
        while !self.is_over(found) {
            let is_whole = self.shortlist.is_none() || is_refined;
            let compact = if is_whole { self.whole_model()? } else { self.short_model()? };
            let mut root = self.root(&compact);
            if !is_refined {
                let cutoff = if is_whole { self.cutoff(found) } else { f64::INFINITY };
                self.solve_lp(&mut root, &compact, tuning::COARSE, cutoff);
                if is_whole {
                    self.learn_from(&root, &compact, found);
                }
                bounds.push(root.bound());
                if bounds.len() > tuning::STALL_ROUNDS && self.lns_rounds.is_due() {
                    self.lns_rounds.run(root.bound(), found);
                }
                is_refined = found.is_closed(tuning::NEARLY_CLOSED)
                    || bounds.len() >= most_rounds
                    || has_stalled(&bounds, found)
                    || does_without_buckets(&compact.network)
                    || add_breakpoints(&mut self.design, wanted_breakpoints(&compact, &root.support())) == 0;
            }
            if is_refined && is_whole {
                let is_small = 2 * self.request.problem.tasks.len() < self.effort.sizes.middling_day;
                let precision = if is_small { tuning::FINE } else { tuning::FURTHER_FINE };
                self.solve_lp(&mut root, &compact, precision, self.cutoff(found));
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

    /// Starts again from a model whose rows have other names.
    pub fn redesign(&mut self, change: impl FnOnce(&mut Design), found: &mut Found) -> Result<(), ModelError> {
        change(&mut self.design);
        self.warm = WarmStart::default();
        self.subtours = Subtours::default();
        self.strengthen(found)
    }
}

/// `bounds` has the bound of each round so far.
fn has_stalled(bounds: &[f64], found: &Found) -> bool {
    let Some(&bound) = bounds.last() else { return false };
    let gap = (found.cost() - bound).min(tuning::WIDEST_GAP * bound.abs());
    let earlier = bounds.iter().rev().nth(tuning::STALL_ROUNDS);
    earlier.is_some_and(|earlier| bound - earlier < tuning::STALL_SHARE * gap)
}
