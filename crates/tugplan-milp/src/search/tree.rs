//! The tree search: lanes that work in rounds and pool what they learn in between, so that a run repeats exactly.

use std::collections::BinaryHeap;

use super::branching::History;
use super::lane::{Lane, Node};
use super::reduced::Reduced;
use super::relaxation::Relaxation;
use super::{Guide, Root, Split};
use crate::{Clock, SolverError};

/// The simplex iterations of one lane in one round.
const ROUND: usize = 800;
/// A search without a limit on its work lengthens its rounds by this step, up to the longest: lanes then wait less.
const ROUND_GROWTH: usize = 100;
const LONGEST_ROUND: usize = 4000;
/// The waiting nodes past which no more keep a basis, which holds a long search's memory down.
const MOST_BASES: usize = 2000;
/// The nodes that a lane is dealt for one round.
const HAND: usize = 24;

#[derive(Clone)]
pub struct Limits {
    pub clock: Clock,
    pub threads: usize,
    /// The relative gap that counts as closed.
    pub gap: f64,
    /// The absolute gap that counts as closed.
    pub noise: f64,
    /// The cost of the best known solution; infinite without one.
    pub incumbent: f64,
    /// Only solutions that cost less than this are looked for.
    pub ceiling: f64,
    /// The simplex iterations after which each lane gives up.
    pub work: usize,
    /// With more rows, an LP is worth tilting, probing and keeping bases for.
    pub large_lp: usize,
}

impl Limits {
    /// The bound at which a node cannot improve on `incumbent` by enough to matter.
    pub fn cutoff(&self, incumbent: f64) -> f64 {
        let improving =
            if incumbent.is_finite() { incumbent - self.noise - self.gap * incumbent.abs() } else { incumbent };
        improving.min(self.ceiling)
    }

    fn work_in(&self, round: usize) -> usize {
        match round {
            // One node each, until there are enough to deal.
            0..4 => 1,
            _ if self.work == usize::MAX => (round * ROUND_GROWTH).clamp(ROUND, LONGEST_ROUND),
            _ => ROUND,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Explored {
    /// A solution better than the incumbent, and its true cost.
    pub best: Option<(Vec<(usize, f64)>, f64)>,
    /// No solution of the whole model costs less, within the ceiling or beyond it.
    pub bound: f64,
    /// Whether the search ran out of nodes, rather than of time or work.
    pub exhausted: bool,
}

/// Searches below one solved root, as often as is asked. What one search learns about branching serves the next.
pub struct Tree<'a> {
    root: &'a Root<'a>,
    guide: &'a dyn Guide,
    splits: Vec<Split>,
    history: History,
}

impl<'a> Tree<'a> {
    pub fn new(root: &'a Root<'a>, guide: &'a dyn Guide) -> Self {
        Self { root, guide, splits: guide.splits(), history: History::default() }
    }

    /// `bounds_with` bounds, for each integer column, the solutions in which it is not zero.
    /// `progress` hears the best cost and the bound after each round.
    pub fn explore(
        &mut self,
        bounds_with: &[f64],
        limits: &Limits,
        progress: &dyn Fn(f64, f64),
    ) -> Result<Explored, SolverError> {
        let (root, guide) = (self.root, self.guide);
        let reduced = Reduced::new(root, guide, &self.splits, bounds_with, limits.cutoff(limits.incumbent));
        let mut lanes = Vec::new();
        for _ in 0..limits.threads.max(2) {
            lanes.push(Lane::new(&reduced, guide, limits, relaxation(&reduced, root, limits)?, self.history.clone()));
        }
        if let [first, others @ ..] = &mut lanes[..] {
            first.open_up();
            for lane in others {
                lane.follow(first);
            }
        }
        let mut open = BinaryHeap::from([Node::root(root.bound())]);
        let mut explored = Explored { best: None, bound: root.bound(), exhausted: false };
        let mut incumbent = limits.incumbent;
        for round in 0.. {
            if explored.exhausted || round * ROUND >= limits.work || (limits.clock)() <= 0.0 {
                break;
            }
            let count = lanes.len();
            // A lane in mid-plunge gets the lesser cards.
            lanes.sort_by_key(|lane| lane.current.is_some());
            (0..count * HAND)
                .map_while(|card| Some((card % count, open.pop()?)))
                .for_each(|(lane, node)| lanes[lane].open.push(node));
            run_round(&mut lanes, limits.threads, limits.work_in(round))?;
            for index in 0..count {
                let lane = &mut lanes[index];
                open.append(&mut lane.open);
                if let Some(solution) = lane.found.take().filter(|_| lane.incumbent < incumbent) {
                    incumbent = lane.incumbent;
                    explored.best = Some((solution, incumbent));
                }
                for observation in std::mem::take(&mut lane.observations) {
                    (0..count)
                        .filter(|&other| other != index)
                        .for_each(|other| lanes[other].history.record(observation));
                }
            }
            for lane in &mut lanes {
                (lane.incumbent, lane.has_room) = (incumbent, open.len() < MOST_BASES);
            }
            let cutoff = limits.cutoff(incumbent);
            let least_open = open
                .peek()
                .into_iter()
                .chain(lanes.iter().flat_map(|lane| &lane.current))
                .map(|node| node.bound)
                .fold(f64::INFINITY, f64::min);
            let unsettled = lanes.iter().map(|lane| lane.unsettled).fold(f64::INFINITY, f64::min);
            explored.exhausted = least_open >= cutoff;
            explored.bound = root.bound().max(least_open.min(unsettled).min(cutoff));
            progress(incumbent, explored.bound);
        }
        self.history = std::mem::take(&mut lanes[0].history);
        Ok(explored)
    }
}

/// A lane's LP.
fn relaxation<'m>(reduced: &'m Reduced, root: &Root, limits: &Limits) -> Result<Relaxation<'m>, SolverError> {
    let columns: Vec<usize> = reduced.matrix.eager_columns().collect();
    let mut lp = Relaxation::new(reduced, &columns, limits)?;
    lp.add_cuts(reduced.own_cuts(root.binding_cuts().collect()))?;
    Ok(lp)
}

fn run_round(lanes: &mut [Lane], threads: usize, work: usize) -> Result<(), SolverError> {
    if threads < 2 {
        return lanes.iter_mut().try_for_each(|lane| lane.work(work));
    }
    std::thread::scope(|scope| {
        let (first, others) = lanes.split_first_mut().expect("there are at least two lanes");
        let busy = others.iter_mut().filter(|lane| lane.current.is_some() || !lane.open.is_empty());
        let running: Vec<_> = busy.map(|lane| scope.spawn(move || lane.work(work))).collect();
        first.work(work)?;
        running.into_iter().try_for_each(|lane| lane.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
