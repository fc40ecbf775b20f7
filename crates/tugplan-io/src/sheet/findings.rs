//! What reading has to tell the user: faults, warnings, and names that it does not know.

use std::cell::RefCell;
use std::fmt;

use serde::Serialize;
use tugplan_core::text::printable;

use crate::{Cell, Table};

/// Something wrong, or worth knowing, and where.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Remark {
    /// The file, with its sheet if it is a workbook; or the setting at fault.
    pub file: String,
    /// The row as a spreadsheet numbers it.
    pub row: Option<usize>,
    /// The column's header.
    pub column: Option<String>,
    /// What is the matter, in words.
    pub cause: String,
}

impl Remark {
    #[doc(hidden)]
    pub fn on_file(file: &str, cause: impl Into<String>) -> Self {
        Self { file: file.to_owned(), row: None, column: None, cause: cause.into() }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row.map(|row| format!(", row {row}")).unwrap_or_default();
        let column = self.column.as_ref().map(|column| format!(", column {column}")).unwrap_or_default();
        f.write_str(&printable(&format!("{}{row}{column}: {}", self.file, self.cause)))
    }
}

/// A place or a tug that jobs name, and its own sheet lacks.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct UnknownName {
    /// As it is first spelt.
    pub name: String,
    /// How many jobs name it.
    pub jobs: usize,
    /// The known name that is most like it, if one is close.
    pub nearest: Option<String>,
}

/// How one sheet's headers were understood; what a form for a mapping needs.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Headers {
    /// `jobs`, `fleet`, `places`, `distances` or `standard`.
    pub sheet: String,
    /// The file, as remarks name it.
    pub file: String,
    /// Each header that is read, with its field.
    pub known: Vec<(String, String)>,
    /// The headers that are not read.
    pub unknown: Vec<String>,
    /// The fields that are needed, and have neither a column nor a default.
    pub missing: Vec<String>,
    /// Every field that such a sheet may have.
    pub fields: Vec<String>,
}

/// All that an import has to say. As an error, it has at least one fault.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, thiserror::Error)]
#[non_exhaustive]
pub struct Findings {
    /// What must be mended.
    pub faults: Vec<Remark>,
    /// What was guessed, left out or looks implausible. These may explain the faults.
    pub warnings: Vec<Remark>,
    /// The headers of each sheet that could be opened.
    pub headers: Vec<Headers>,
    /// Each unknown place once, the most used first.
    pub unknown_places: Vec<UnknownName>,
    /// Each unknown tug once, the most used first.
    pub unknown_tugs: Vec<UnknownName>,
}

impl Findings {
    /// A sheet of the unknown places to fill in, and then to add to the files of places.
    pub fn places_to_fill_in(&self) -> String {
        to_fill_in(&["place", "lat", "lon", "same_as", "jobs"], &self.unknown_places)
    }

    /// A sheet of the unknown tugs to fill in, and then to add to the fleet.
    pub fn tugs_to_fill_in(&self) -> String {
        to_fill_in(&["tug", "power_hp", "base", "jobs"], &self.unknown_tugs)
    }
}

fn to_fill_in(header: &[&str], names: &[UnknownName]) -> String {
    let mut table = Table::new(header.iter().copied());
    for unknown in names {
        let mut row = vec![Cell::from(""); header.len() - 1];
        row[0] = unknown.name.as_str().into();
        row.push(Cell::count(unknown.jobs));
        table.push(row);
    }
    table.to_csv()
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.faults.len() > 1 {
            writeln!(f, "{} faults", self.faults.len())?;
        }
        let warnings = self.warnings.iter().map(|warning| format!("warning: {warning}"));
        f.write_str(&self.faults.iter().map(Remark::to_string).chain(warnings).collect::<Vec<_>>().join("\n"))
    }
}

/// Collects every fault, so that a user can mend them all at once.
#[derive(Debug, Default)]
pub struct Log(RefCell<Findings>);

impl Log {
    /// A cell that is read twice is still one fault.
    pub fn fault(&self, remark: Remark) {
        let faults = &mut self.0.borrow_mut().faults;
        if !faults.iter().rev().take_while(|earlier| earlier.row == remark.row).any(|earlier| *earlier == remark) {
            faults.push(remark);
        }
    }

    pub fn warn(&self, remark: Remark) {
        self.0.borrow_mut().warnings.push(remark);
    }

    pub fn fault_count(&self) -> usize {
        self.0.borrow().faults.len()
    }

    pub(crate) fn edit(&self, change: impl FnOnce(&mut Findings)) {
        change(&mut self.0.borrow_mut());
    }

    /// Reads rows that are not imported, and forgets what was wrong with them.
    pub(crate) fn quietly<T>(&self, read: impl FnOnce() -> T) -> T {
        let findings = self.0.take();
        let value = read();
        self.0.replace(findings);
        value
    }

    /// Turns the faults after the first `count` into warnings that their rows are left out.
    pub(crate) fn excuse_since(&self, count: usize) {
        let excused = self.0.borrow_mut().faults.split_off(count);
        for fault in excused {
            self.warn(Remark { cause: format!("{}; the row is left out", fault.cause), ..fault });
        }
    }

    /// The value with the findings, if there is no fault.
    pub fn finish<T>(self, value: Option<T>) -> Result<(T, Findings), Box<Findings>> {
        let findings = self.0.into_inner();
        match value {
            Some(value) if findings.faults.is_empty() => Ok((value, findings)),
            _ => Err(Box::new(findings)),
        }
    }
}
