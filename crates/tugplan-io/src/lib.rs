//! Spreadsheets in; tables, charts and reports out, for [tugplan](https://docs.rs/tugplan).
//!
//! This crate is a part of `tugplan`; only what that crate re-exports is a stable interface.

mod accounts;
mod bill;
pub mod disk;
pub mod import;
pub mod recorded;
pub mod report;
pub mod saving;
pub mod schedule;
pub mod sheet;
pub mod summary;
mod table;

pub use table::{Cell, Table, workbook, write_csv};
