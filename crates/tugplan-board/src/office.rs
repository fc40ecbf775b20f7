//! The folder's days, each with a desk once it has been opened.

use std::collections::HashMap;
use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;

use crate::day::{Day, Settings};
use crate::desk::Desk;
use crate::refusal::Refusal;
use crate::store::{Folder, Logbook, Step};

const DAY_PREFIX: &str = "day-";
const LAST_OPENED_FILE: &str = "last-opened.txt";

pub struct Office {
    folder: Folder,
    desks: Mutex<HashMap<u32, Arc<Desk>>>,
    _lock: File,
}

#[derive(Serialize)]
pub struct Listing {
    /// The newest first.
    days: Vec<ListedDay>,
    last_opened: Option<u32>,
}

#[derive(Serialize)]
struct ListedDay {
    number: u32,
    title: String,
    /// Its size, or why it cannot be opened.
    detail: String,
}

impl Office {
    pub fn open(path: &Path) -> io::Result<Self> {
        let folder = Folder::open(path)?;
        Ok(Self { _lock: folder.lock()?, folder, desks: Mutex::default() })
    }

    /// Where the port's sheets and mapping are kept from day to day.
    pub fn port_folder(&self) -> io::Result<Folder> {
        self.folder.inner("port")
    }

    fn day_numbers(&self) -> io::Result<Vec<u32>> {
        self.folder.numbers(DAY_PREFIX, "")
    }

    fn logbook(&self, number: u32) -> Result<Logbook, Refusal> {
        Ok(Logbook::new(self.folder.inner(&format!("{DAY_PREFIX}{number:04}"))?))
    }

    pub fn list(&self) -> Result<Listing, Refusal> {
        let mut days = Vec::new();
        for number in self.day_numbers()?.into_iter().rev() {
            match self.logbook(number).and_then(|logbook| logbook.latest()) {
                Ok(Some(latest)) => {
                    let day = &latest.step.day;
                    let detail = format!("{} jobs, {} tugs", day.instance.tasks.len(), day.instance.tugs.len());
                    days.push(ListedDay { number, title: day.title(), detail });
                }
                // The board was killed before this day was confirmed.
                Ok(None) => {}
                Err(fault) => {
                    days.push(ListedDay { number, title: format!("Day {number}"), detail: fault.to_string() })
                }
            }
        }
        let noted = self.folder.read(LAST_OPENED_FILE)?.and_then(|bytes| String::from_utf8(bytes).ok()?.parse().ok());
        let last_opened = noted.filter(|&noted| days.iter().any(|day| day.number == noted));
        Ok(Listing { days, last_opened })
    }

    /// A new day is planned as the one before it was.
    pub fn usual_settings(&self) -> Settings {
        let newest = self.day_numbers().ok().and_then(|numbers| self.logbook(*numbers.last()?).ok()?.latest().ok()?);
        newest.map_or_else(Settings::default, |latest| latest.step.day.settings)
    }

    /// Saves a new day, with its clock set by hand if a minute is given, and returns its number.
    pub fn add(&self, day: Day, clock_min: Option<f64>) -> Result<u32, Refusal> {
        // The lock keeps two new days from taking one number.
        let _desks = self.desks.lock().unwrap_or_else(PoisonError::into_inner);
        let number = self.day_numbers()?.last().map_or(1, |last| last.saturating_add(1));
        let logbook = self.logbook(number)?;
        logbook.set_clock(clock_min)?;
        logbook.append(&Step::new(day, None, Vec::new(), None))?;
        Ok(number)
    }

    pub fn note_opened(&self, number: u32) -> Result<(), Refusal> {
        Ok(self.folder.write(LAST_OPENED_FILE, number.to_string().as_bytes())?)
    }

    pub fn desk(&self, number: u32) -> Result<Arc<Desk>, Refusal> {
        let mut desks = self.desks.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(desk) = desks.get(&number) {
            return Ok(Arc::clone(desk));
        }
        let missing = || Refusal::NotFound(format!("This folder has no day {number}."));
        if !self.day_numbers()?.contains(&number) {
            return Err(missing());
        }
        let logbook = self.logbook(number)?;
        let latest = logbook.latest()?.ok_or_else(missing)?;
        let desk = Desk::open(logbook, latest)?;
        desks.insert(number, Arc::clone(&desk));
        Ok(desk)
    }
}
