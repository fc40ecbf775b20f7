use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tugplan_board::Board;

use crate::{files, terminal};

/// Open the dispatch board, the whole day in a browser
#[derive(Args)]
#[command(after_help = "The first line printed is the address to open. Only this computer can reach it.

Examples:
  tugplan serve harbour
  tugplan serve harbour --port 0")]
pub struct Serve {
    /// Where the board keeps its days; made if it is missing
    folder: PathBuf,
    /// The port to listen on; 0 picks a free one
    #[arg(long, default_value_t = 8642)]
    port: u16,
}

impl Serve {
    pub fn run(self) -> Result<bool> {
        let board = Board::open(&self.folder, self.port)?;
        files::print(&format!("{}\n", board.address()?))?;
        terminal::tell("Open that address in a browser. Ctrl-C ends the board; every accepted change is saved.");
        board.run()?;
        Ok(true)
    }
}
