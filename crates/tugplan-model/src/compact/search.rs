//! The exact search on the compact model: strengthen its LP, then branch and cut.

use std::sync::Arc;

use tugplan_core::{Aim, Stop};
use tugplan_milp::Clock;
use tugplan_milp::search::{Limits, Root, WarmStart, explore, tune};

use super::fleet::Grouping;
use super::refine::refine;
use super::{Compact, Design};
use crate::{Found, ModelError, Request};

const MAX_ROUNDS: usize = 40;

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

/// A search in two stages, so that a caller can look for better plans beside the first.
pub struct Search<'a> {
    request: Request<'a>,
    design: Design,
    warm: WarmStart,
}

impl<'a> Search<'a> {
    pub fn new(request: &Request<'a>) -> Self {
        Self { request: *request, design: Design::new(request, Grouping::hopeful(request)), warm: WarmStart::default() }
    }

    fn limits(&self, effort: &Effort, found: &Found) -> Limits {
        let noise = if matches!(self.request.goal.aim, Aim::Compromise(_)) { 1e-9 } else { 1e-7 };
        let Effort { threads, gap, .. } = *effort;
        Limits { clock: effort.clock(), threads, gap, noise, incumbent: found.cost(), ceiling: f64::INFINITY, work: usize::MAX }
    }

    /// Solves a model's LP. `None` if that settles the request, or the time runs out.
    fn root<'m>(&self, compact: &'m Compact, effort: &Effort, found: &mut Found) -> Result<Option<Root<'m>>, ModelError> {
        let cuts = self.warm.cuts.iter().filter_map(|&name| compact.revive(name)).collect();
        let mut root = Root::new(&compact.model, self.first_columns(compact, found), cuts, &self.warm, &effort.clock())?;
        let cutoff = self.limits(effort, found).cutoff(found.cost());
        let in_time = root.solve(compact, tune("RCUT", 3.0) as usize, cutoff)?;
        found.raise_bound(root.bound().min(found.cost()));
        if !in_time || root.bound() >= cutoff {
            return Ok(None);
        }
        // An LP's solution is often whole, or so near that rounding it gives a plan.
        found.offer(self.request.assess(compact.routes(root.support().into_iter())));
        Ok(Some(root).filter(|_| found.bound < self.limits(effort, found).cutoff(found.cost())))
    }

    /// The columns that the LP starts with: those of the best plan, which keep it feasible, and the shortest legs.
    fn first_columns(&self, compact: &Compact, found: &Found) -> Vec<usize> {
        let (network, model) = (&compact.network, &compact.model);
        let of_plan = found.best.iter().flat_map(|best| compact.plan_columns(&best.routes).into_keys());
        let mut columns: Vec<usize> = of_plan.map(|column| model.column(column)).collect();
        let is_cold = found.best.is_none() || self.warm.is_empty();
        let others = network.arcs.len()..compact.first_witness;
        columns.extend(others.filter(|&column| is_cold || model.column_names()[column].group() != "crew"));
        if is_cold {
            let mut inward = vec![Vec::new(); network.grids.len()];
            for leg in &network.legs {
                match leg.to.filter(|_| leg.task_before().is_some()) {
                    Some(to) => inward[to].push(leg),
                    None => columns.extend(leg.arcs.clone().filter(|_| leg.to.is_none())),
                }
            }
            for legs in &mut inward {
                legs.sort_by(|a, b| a.way.minutes.total_cmp(&b.way.minutes));
                columns.extend(legs.iter().take(tune("KBEST", 3.0) as usize).flat_map(|leg| leg.arcs.clone()));
            }
        }
        columns.sort_unstable();
        columns
    }

    /// Raises the bound by refining buckets and adding cuts, for as long as that pays.
    pub fn strengthen(&mut self, effort: &Effort, found: &mut Found, progress: &dyn Fn(f64, f64)) -> Result<(), ModelError> {
        let mut bounds = Vec::new();
        let t = std::time::Instant::now();
        for _ in 0..MAX_ROUNDS {
            let compact = Compact::designed(&self.request, &self.design, &effort.stop)?;
            let built = t.elapsed();
            let Some(root) = self.root(&compact, effort, found)? else { break };
            progress(found.cost(), found.bound);
            self.warm = root.warm_start();
            bounds.push(root.bound());
            let room = (found.cost() - root.bound()).min(0.01 * root.bound().abs());
            let mut arcs: Vec<usize> = root.support().into_iter().map(|(column, _)| column).filter(|&column| column < compact.network.arcs.len()).collect();
            let near = tune("NEAR", 0.0);
            if near > 0.0 { arcs = (0..compact.network.arcs.len()).filter(|&arc| root.bound_with(arc) < root.bound() + near * room).collect(); }
            let has_stalled = bounds.iter().rev().nth(tune("STALL", 2.0) as usize).is_some_and(|earlier| root.bound() - earlier < tune("GAIN", 0.02) * room);
            let added = if has_stalled { 0 } else { refine(&compact.network, &arcs, &mut self.design) };
            if tune("LOG", 0.0) > 0.0 { eprintln!("  round {}x{} bound {:.3} best {:.3} added {added} cuts {} built {built:?} {:?}", compact.model.row_count(), compact.model.column_names().len(), root.bound(), found.cost(), self.warm.cuts.len(), t.elapsed()); }
            if added == 0 {
                break;
            }
        }
        Ok(())
    }

    /// Branches until the gap is closed or the time is over.
    pub fn prove(&mut self, effort: &Effort, found: &mut Found, progress: &dyn Fn(f64, f64)) -> Result<(), ModelError> {
        while self.branch(effort, found, progress)? && self.design.grouping != Grouping::PerTug {
            let exact = Grouping::exact(&self.request);
            self.design.grouping = if self.design.grouping == exact { Grouping::PerTug } else { exact };
            self.warm = WarmStart::default();
            self.strengthen(effort, found, progress)?;
        }
        Ok(())
    }

    /// Returns whether the best flow was unfair, so that a finer grouping must decide.
    fn branch(&self, effort: &Effort, found: &mut Found, progress: &dyn Fn(f64, f64)) -> Result<bool, ModelError> {
        if found.bound >= self.limits(effort, found).cutoff(found.cost()) {
            return Ok(false);
        }
        let compact = Compact::designed(&self.request, &self.design, &effort.stop)?;
        let Some(root) = self.root(&compact, effort, found)? else { return Ok(false) };
        let mut costs: Vec<f64> = (0..compact.network.arcs.len()).map(|arc| root.bound_with(arc)).collect();
        costs.sort_by(f64::total_cmp);
        // A first look among the most promising arcs finds a plan that rules out most of the others.
        let promising = costs.get((tune("CORE", 20.0) * compact.network.reach.open.len() as f64) as usize).copied().filter(|&ceiling| ceiling > root.bound() && ceiling - root.bound() < 0.7 * (found.cost() - root.bound()));
        let first_look = promising.map(|ceiling| (ceiling, tune("LOOKWORK", 8000.0) as usize));
        for (ceiling, work) in first_look.into_iter().chain([(f64::INFINITY, usize::MAX)]) {
            let known_bound = found.bound;
            let explored = explore(&root, &compact, &Limits { ceiling, work, ..self.limits(effort, found) }, &|cost, bound| progress(cost, bound.max(known_bound)))?;
            found.raise_bound(explored.bound);
            if let Some((support, _)) = explored.best {
                let Some(solution) = self.request.assess(compact.routes(support.into_iter())) else { return Ok(true) };
                found.offer(Some(solution));
            }
            if found.bound >= self.limits(effort, found).cutoff(found.cost()) {
                break;
            }
        }
        Ok(false)
    }
}
