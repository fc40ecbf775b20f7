//! One tree after another. A tree whose nodes keep asking for the same breakpoints pauses, and the next one has them,
//! and only the legs that can still be of use.

use tugplan_core::TaskId;
use tugplan_model::ModelError;
use tugplan_model::compact::{ArcFilter, Compact, Grouping};

use crate::reduce::arc_fixing::bounds_with;
use crate::reduce::memory::TIE;
use crate::refine::discretisation::{Refinements, add_breakpoints};
use crate::refine::state_space::make_critical;
use crate::relaxation::Relaxation;
use crate::tree::branch::{Ending, SubMips, branch};
use crate::{Found, Memory, tuning};

/// Branches until the gap is closed or the time is over.
pub(crate) fn prove(relaxation: &mut Relaxation, found: &mut Found, memory: &mut Memory) -> Result<(), ModelError> {
    let tie = memory.wants_ties_of(&relaxation.request).then_some(TIE);
    let is_for_outlay = relaxation.request.goal.aims_at(relaxation.request.problem.outlay());
    let mut patience = if is_for_outlay { tuning::FIRST_PATIENCE_FOR_OUTLAY } else { tuning::FIRST_PATIENCE };
    let mut is_restart = false;
    let mut lns_rounds = relaxation.lns_rounds.clone();
    let mut cost_before = f64::INFINITY;
    while !relaxation.is_over(found) {
        let compact = relaxation.whole_model()?;
        let mut root = relaxation.root(&compact);
        if is_restart && relaxation.uses_first_order_method {
            relaxation.solve_lp(&mut root, &compact, tuning::AGAIN, relaxation.cutoff(found));
        }
        let limits = tugplan_milp::search::Limits { tie, patience, ..relaxation.limits(found) };
        let bounds = bounds_with(&compact, &root);
        // More sub-MIPs are worth their time only while the last tree was still finding plans.
        let has_stalled = is_restart && found.cost() == cost_before && found.best.is_some();
        let sub_mips = if has_stalled { SubMips::None } else { SubMips::First };
        let bound_before = found.bound;
        cost_before = found.cost();
        let guide = relaxation.guide(&compact);
        let ending = branch(&guide, &root, &bounds, &limits, sub_mips, &mut lns_rounds, found);
        let breakpoints = guide.refinements.as_ref().map_or_else(Vec::new, Refinements::breakpoints);
        let revisited = guide.refinements.as_ref().map_or_else(Vec::new, Refinements::revisited);
        is_restart = matches!(ending, Ending::Paused | Ending::Stuck);
        match ending {
            Ending::Paused | Ending::Stuck => {
                fix_arcs(relaxation, &compact, &bounds, limits.past_ties(found.cost()));
                let is_refined = add_breakpoints(&mut relaxation.design, breakpoints) > 0;
                if ending == Ending::Paused {
                    let growth =
                        if found.bound > bound_before { tuning::PATIENCE_GROWTH } else { tuning::FRUITLESS_GROWTH };
                    patience = if is_refined { patience.saturating_mul(growth) } else { usize::MAX };
                } else if !is_refined {
                    add_critical_or_regroup(relaxation, revisited, found)?;
                }
            }
            _ if relaxation.design.pools_shifts => break,
            Ending::Unfair if relaxation.design.grouping != Grouping::PerTug => regroup(relaxation, found)?,
            Ending::Settled { ties: Some(columns) } => {
                let arcs = columns.into_iter().filter(|&column| column < compact.network.arcs.len());
                let filter = ArcFilter::of(&compact.network, arcs);
                memory.keep_ties(&relaxation.request, found.cost(), filter, relaxation.design.breakpoints.clone());
                break;
            }
            Ending::Settled { ties: None } | Ending::Unfair => break,
        }
    }
    if found.best.is_none() && found.bound >= relaxation.ceiling() {
        found.bound = f64::INFINITY;
    }
    Ok(())
}

/// Keeps only the legs of the plans that can cost less than `ceiling`.
fn fix_arcs(relaxation: &mut Relaxation, compact: &Compact, bounds_with: &[f64], ceiling: f64) {
    let of_use = (0..compact.network.arcs.len()).filter(|&arc| bounds_with[arc] < ceiling);
    relaxation.design.filter = Some(ArcFilter::of(&compact.network, of_use));
    relaxation.filtered_from = ceiling;
}

/// Where no breakpoint can mend a flow without clocks, its tugs mostly come back to a task.
fn add_critical_or_regroup(
    relaxation: &mut Relaxation,
    revisited: Vec<TaskId>,
    found: &mut Found,
) -> Result<(), ModelError> {
    match make_critical(&mut relaxation.design, &relaxation.request, revisited) {
        0 => regroup(relaxation, found),
        _ => relaxation.redesign(|_| {}, found),
    }
}

/// Goes on to a grouping that sees more of each tug.
fn regroup(relaxation: &mut Relaxation, found: &mut Found) -> Result<(), ModelError> {
    let exact = Grouping::exact(&relaxation.request);
    let finer = |design: &mut tugplan_model::compact::Design| {
        design.grouping = if design.grouping == exact { Grouping::PerTug } else { exact };
        design.critical.clear();
    };
    relaxation.redesign(finer, found)
}
