//! Tables as people save them: any common encoding, separator and spelling, in CSV or XLSX.

mod columns;
mod delimited;
pub mod numbers;
pub mod times;
mod workbook;

use std::cell::RefCell;
use std::fmt;

pub use columns::{Field, Layout, Record, Sheet};
use tugplan_core::text::printable;
use unicode_normalization::UnicodeNormalization;

/// A file's name, for messages, and its bytes.
#[derive(Debug, Clone)]
pub struct Source {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// What a file does not say about itself.
#[derive(Debug, Clone, Default)]
pub struct Conventions {
    pub encoding: Option<String>,
    pub decimal_mark: Option<char>,
    pub date_order: Option<times::DateOrder>,
    /// A field, and the header that stands for it.
    pub headers: Vec<(String, String)>,
    /// A field, and its value where its column is missing or its cell is empty.
    pub defaults: Vec<(String, String)>,
}

/// One cell.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Raw {
    pub text: String,
    /// The workbook stores it as a number, so its spelling is not in doubt.
    pub is_number: bool,
}

impl Raw {
    fn text(text: &str) -> Self {
        let plain = |c: char| if c.is_whitespace() { ' ' } else { c };
        let text: String = text.nfc().filter(|c| !matches!(c, '\0' | '\u{feff}' | '\u{200b}')).map(plain).collect();
        Self { text: text.trim().to_owned(), is_number: false }
    }
}

/// The rows of a file or of one sheet of a workbook, with their numbers as a spreadsheet shows them.
#[derive(Debug, Clone)]
struct Grid {
    /// The sheet's name in a workbook.
    tab: Option<String>,
    separator: Option<u8>,
    rows: Vec<(usize, Vec<Raw>)>,
}

/// Something wrong, or worth knowing, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remark {
    pub file: String,
    pub row: Option<usize>,
    pub column: Option<String>,
    pub cause: String,
}

impl Remark {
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

/// Collects every fault, so that a user can mend them all at once.
#[derive(Debug, Default)]
pub struct Log {
    faults: RefCell<Vec<Remark>>,
    warnings: RefCell<Vec<Remark>>,
}

impl Log {
    pub fn fault(&self, remark: Remark) {
        self.faults.borrow_mut().push(remark);
    }

    pub fn warn(&self, remark: Remark) {
        self.warnings.borrow_mut().push(remark);
    }

    pub fn fault_count(&self) -> usize {
        self.faults.borrow().len()
    }

    /// Turns the faults after the first `count` into warnings that their rows are left out.
    pub(crate) fn excuse_since(&self, count: usize) {
        let excused = self.faults.borrow_mut().split_off(count);
        excused
            .into_iter()
            .for_each(|fault| self.warn(Remark { cause: format!("{}; the row is left out", fault.cause), ..fault }));
    }

    /// The value and the warnings, if there is no fault.
    pub fn finish<T>(self, value: Option<T>) -> Result<(T, Vec<Remark>), Faults> {
        let (faults, warnings) = (self.faults.into_inner(), self.warnings.into_inner());
        match value.filter(|_| faults.is_empty()) {
            Some(value) => Ok((value, warnings)),
            None => Err(Faults { faults, warnings }),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct Faults {
    pub faults: Vec<Remark>,
    /// These may explain the faults: a guessed encoding, an ignored column.
    pub warnings: Vec<Remark>,
}

impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.faults.len() > 1 {
            writeln!(f, "{} faults", self.faults.len())?;
        }
        let warnings = self.warnings.iter().map(|warning| format!("warning: {warning}"));
        f.write_str(&self.faults.iter().map(Remark::to_string).chain(warnings).collect::<Vec<_>>().join("\n"))
    }
}

/// Names and headers match whatever their case, spaces and punctuation.
pub(crate) fn loose(text: &str) -> String {
    text.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Ids match whatever their case and spacing, but `1-2` is not `12`.
pub(crate) fn folded(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Every reading of the file as a table: its sheets, or its text under each separator.
fn grids(source: &Source, conventions: &Conventions, log: &Log) -> Result<Vec<Grid>, String> {
    match source.bytes[..] {
        [b'P', b'K', 3, 4, ..] => workbook::read(&source.bytes),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Err("this is an old or an encrypted Excel file; save it as XLSX or CSV".to_owned())
        }
        _ => delimited::read(source, conventions, log),
    }
}
