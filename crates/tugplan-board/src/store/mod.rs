//! What the board keeps on disk.

mod folder;
mod logbook;

pub use folder::Folder;
pub use logbook::{Latest, Logbook, Step};
