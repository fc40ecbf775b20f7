//! Spreadsheets in; tables, charts and reports out, for [tugplan](https://docs.rs/tugplan).
//!
//! This crate is a part of `tugplan`; only what that crate re-exports is a stable interface.

mod itinerary;
pub mod schedule;
mod table;

pub use table::{Cell, Table, write_csv};
