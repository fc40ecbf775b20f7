//! Tests through the library's front door and the command line.

mod support {
    pub mod brute_force;
    pub mod command;
    pub mod days;
}

mod checker;
mod command_line;
mod damaged_files;
mod docs;
mod exactness;
mod exports;
mod heuristics;
mod instances;
mod no_plan;
mod paper;
mod released;
mod replanning;
mod reports;
mod sheets;
mod studies;
