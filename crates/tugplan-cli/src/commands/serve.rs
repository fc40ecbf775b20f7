use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use clap::Args;
use tugplan_board::Board;

use crate::{files, terminal};

const USUAL_PORT: u16 = 8642;
/// Where a double click keeps its days, in the user's home folder.
const HOME_BOARD: &str = "tugplan-board";
/// Leads a second double click to the board that the first one started.
const ADDRESS_FILE: &str = "address.txt";

/// Open the dispatch board, the whole day in a browser
#[derive(Args)]
#[command(after_help = "The first line printed is the address to open. Only this computer can reach it.

Examples:
  tugplan serve harbour --open
  tugplan serve harbour --port 0")]
pub struct Serve {
    /// Where the board keeps its days; made if it is missing
    folder: PathBuf,
    /// The port to listen on; 0 picks a free one
    #[arg(long, default_value_t = USUAL_PORT)]
    port: u16,
    /// Open the board in the default browser
    #[arg(long)]
    open: bool,
}

impl Serve {
    pub fn run(self) -> Result<bool> {
        let board = Board::open(&self.folder, self.port)?;
        files::print(&format!("{}\n", board.address()?))?;
        terminal::tell("Open that address in a browser. Ctrl-C ends the board; every accepted change is saved.");
        if self.open {
            show(&board)?;
        }
        board.run()?;
        Ok(true)
    }
}

/// What a double click does, which can give no folder and no port.
pub fn serve_at_home() -> Result<()> {
    let folder = std::env::home_dir().context("this user has no home folder")?.join(HOME_BOARD);
    match start_or_find(&folder, USUAL_PORT)? {
        Found::Started(board) => {
            terminal::tell(format_args!("The board is at {}", board.address()?));
            terminal::tell(format_args!("It keeps its days in {}", folder.display()));
            terminal::tell("Closing this window ends the board; every accepted change is saved.");
            show(&board)?;
            Ok(board.run()?)
        }
        Found::Running(address) => open_in_browser(&address),
    }
}

enum Found {
    Started(Board),
    Running(String),
}

fn start_or_find(folder: &Path, port: u16) -> Result<Found> {
    let note = folder.join(ADDRESS_FILE);
    // Another program may have the port, and Windows reserves whole ranges of them.
    match Board::open(folder, port).or_else(|_| Board::open(folder, 0)) {
        Ok(board) => {
            files::write(&note, &board.address()?)?;
            Ok(Found::Started(board))
        }
        Err(error) if error.kind() == ErrorKind::ResourceBusy => {
            let address = std::fs::read_to_string(note).ok().filter(|address| is_a_boards(address));
            Ok(Found::Running(address.ok_or(error)?))
        }
        Err(error) => Err(error.into()),
    }
}

/// The opener would as well start a program that the file named.
fn is_a_boards(address: &str) -> bool {
    let port = address.strip_prefix("http://127.0.0.1:").and_then(|rest| rest.strip_suffix('/'));
    port.is_some_and(|port| port.parse::<u16>().is_ok())
}

/// On a thread of its own, since some openers last as long as the browser. The board runs even if this fails.
fn show(board: &Board) -> Result<()> {
    let address = board.address()?;
    std::thread::spawn(move || open_in_browser(&address).map_err(terminal::tell));
    Ok(())
}

fn open_in_browser(address: &str) -> Result<()> {
    let opener: &[&str] = match std::env::consts::OS {
        "windows" => &["rundll32", "url.dll,FileProtocolHandler"],
        "macos" => &["open"],
        _ => &["xdg-open"],
    };
    let mut command = Command::new(opener[0]);
    command.args(&opener[1..]).arg(address).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let is_open = command.status().is_ok_and(|status| status.success());
    ensure!(is_open, "No browser could be started. Open {address} by hand.");
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::net::{Ipv4Addr, TcpListener};

    use super::*;

    #[test]
    fn a_double_click_avoids_a_taken_port_and_a_second_one_finds_the_board() {
        let folder = tempfile::tempdir().unwrap();
        let taken = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let click = || start_or_find(folder.path(), taken.local_addr().unwrap().port());
        let Ok(Found::Started(board)) = click() else { panic!("no board started") };
        assert!(matches!(click(), Ok(Found::Running(address)) if address == board.address().unwrap()));

        std::fs::write(folder.path().join(ADDRESS_FILE), "notes.txt").unwrap();
        assert!(click().is_err_and(|error| error.to_string().contains("another board is running")));
        drop(board);
        assert!(matches!(click(), Ok(Found::Started(_))));
    }
}
