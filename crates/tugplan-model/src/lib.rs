//! The MILP formulations of [tugplan](https://docs.rs/tugplan), and the searches that solve them.
//!
//! This crate is a part of `tugplan`; only what that crate re-exports is a stable interface.

pub mod compact;
mod encoding;
mod goal_rows;
pub mod m3;
mod outset;
mod reach;
mod request;
mod whole;

pub use encoding::{Encoding, Meaning, ModelError};
pub use outset::{Origin, Outset, Whereabouts};
pub use reach::{Reach, cost_floor};
pub use request::{Found, Penalty, Request, Solution};
pub use whole::solve_whole;
