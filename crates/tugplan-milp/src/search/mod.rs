//! Branch and cut for models that know their own structure.
//!
//! A general MILP solver sees only columns. A [`Guide`] adds what it cannot see: strong cuts, and choices that split
//! the solutions evenly. Every bound is recomputed here from the duals over all columns, so it holds however few
//! columns the LP had and however rough its solution was. That needs finite bounds on every column.

mod branching;
mod gradient;
mod node;
mod node_lp;
mod reduced;
mod root;
mod sliced;
mod tree;
mod worker;

pub use root::{Root, WarmStart};
pub use tree::{Explored, Limits, Round, Tree};

use crate::Name;

/// The columns of a solution that are not zero, with their values.
pub type Support = [(usize, f64)];

/// An inequality, `terms <= 0`, that every solution worth having keeps.
#[derive(Debug, Clone)]
pub struct Cut {
    pub name: Name,
    pub terms: Vec<(usize, f64)>,
}

/// Two sets of columns, none of them negative, of which every solution worth having leaves one all zero.
pub type Split = [Vec<usize>; 2];

/// What an integer column means to the search.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Moves the cost in large steps: branched on first.
    Lead,
    /// Shapes the solution: branched on along with the splits.
    Choice,
    /// Mostly whole once the choices are made.
    Detail,
    /// Only serves the lazy rows: the other columns say what the solution is.
    Witness,
}

/// A model's knowledge of itself.
pub trait Guide: Sync {
    fn role(&self, column: usize) -> Role;
    /// Where most columns cost nothing, a cost from 0 to 1 by which to prefer one of equal solutions.
    fn second_cost(&self, column: usize) -> Option<f64>;
    fn splits(&self) -> Vec<Split>;
    /// Cuts that a fractional solution breaks.
    fn cuts(&self, support: &Support) -> Vec<Cut>;
    /// Hears the solution of a node that the search must go on from.
    fn notice(&self, support: &Support);
    /// Whether what it has noticed would make a better model, so that a long search should pause for it.
    fn wants_restart(&self) -> bool;
    /// Whether a whole solution that keeps every row has its true cost. If not, the search cannot settle its node.
    fn is_exact(&self) -> bool;
    /// The true cost of a solution whose choices and details are whole; `None` if it cannot be realised.
    fn true_cost(&self, support: &Support) -> Option<f64>;
}
