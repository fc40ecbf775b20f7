//! Sets of legs that a smaller model is limited to.

use rustc_hash::FxHashSet;
use tugplan_core::{TaskId, TugId};

use super::network::{Arc, Network};

/// Tugs with the two tasks that they may go between. Ways from a source and to a base always pass.
///
/// It names the first tug of each set of like tugs, so that it holds under any grouping.
#[derive(Debug, Clone)]
pub struct Sieve(FxHashSet<(u16, u16, u16)>);

impl Sieve {
    pub(super) fn passes(&self, first_like: TugId, from: TaskId, to: TaskId) -> bool {
        self.0.contains(&(first_like as u16, from as u16, to as u16))
    }

    /// The legs of these arcs.
    pub fn of(network: &Network, arcs: impl Iterator<Item = usize>) -> Self {
        let key = |arc: &Arc| {
            let leg = network.leg(arc);
            let first_like = network.layer(arc).first_like;
            Some((first_like as u16, leg.task_before()? as u16, leg.to? as u16))
        };
        Self(arcs.filter_map(|arc| key(&network.arcs[arc])).collect())
    }
}
