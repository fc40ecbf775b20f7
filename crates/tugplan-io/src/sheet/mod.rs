//! Tables as people save them: any common encoding, separator and spelling, as text or in a workbook.

mod columns;
pub mod degrees;
mod delimited;
mod findings;
pub mod numbers;
mod numerals;
mod ods;
mod record;
pub mod times;
mod totals;
mod units;
mod workbook;
mod xls_extent;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use columns::{Field, Layout, Sheet};
pub use findings::{Findings, Headers, Log, Remark, UnknownName};
pub use record::Record;
use tugplan_core::text::MAX_FILE_BYTES;
use unicode_normalization::UnicodeNormalization;

/// A file's name, for messages, and its bytes.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Source {
    /// What messages call it.
    pub name: String,
    /// Its content, which also tells its format.
    pub bytes: Vec<u8>,
}

impl Source {
    /// A file that has been read.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    /// Reads a file, unless it is larger than any reader takes.
    pub fn read(path: impl AsRef<Path>) -> io::Result<Self> {
        let name = path.as_ref().display().to_string();
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| io::Error::new(error.kind(), format!("{name}: {error}")))?;
        if bytes.len() > MAX_FILE_BYTES {
            let cause = format!("{name}: the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, cause));
        }
        Ok(Self { name, bytes })
    }

    pub(crate) fn is_workbook(&self) -> bool {
        self.bytes.starts_with(b"PK\x03\x04") || self.bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0])
    }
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
    /// It is a later column of a merged cell.
    is_spread: bool,
    /// Why it has no value, though it is not empty.
    flaw: Option<String>,
}

impl Raw {
    pub(crate) fn text(text: &str) -> Self {
        let plain = |c: char| if c.is_whitespace() { ' ' } else { c };
        let text: String = text.nfc().filter(|c| !matches!(c, '\0' | '\u{feff}' | '\u{200b}')).map(plain).collect();
        Self { text: text.trim().to_owned(), ..Self::default() }
    }

    fn number(number: f64) -> Self {
        Self { text: number.to_string(), is_number: true, ..Self::default() }
    }

    fn flawed(shown: &str, flaw: String) -> Self {
        Self { flaw: Some(flaw), ..Self::text(if shown.is_empty() { "#" } else { shown }) }
    }
}

/// A row's number as a spreadsheet shows it, and its cells.
type Row = (usize, Vec<Raw>);

/// The rows of a file or of one sheet of a workbook.
#[derive(Debug, Clone)]
struct Grid {
    /// The sheet's name in a workbook.
    tab: Option<String>,
    separator: Option<u8>,
    rows: Vec<Row>,
}

/// Names and headers match whatever their case, spaces and punctuation.
pub(crate) fn loose(text: &str) -> String {
    text.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Ids match whatever their case and spacing, but `1-2` is not `12`.
pub(crate) fn folded(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Every reading of a file as a table: its sheets, or its text under each separator.
#[derive(Debug, Clone)]
pub(crate) struct Tables {
    name: String,
    grids: Vec<Grid>,
}

impl Tables {
    pub fn read(source: &Source, conventions: &Conventions, log: &Log) -> Option<Self> {
        let grids = if source.is_workbook() {
            workbook::read(&source.bytes)
        } else {
            delimited::read(source, conventions, log)
        };
        let grids = grids.map_err(|cause| log.fault(Remark::on_file(&source.name, cause))).ok()?;
        Some(Self { name: source.name.clone(), grids })
    }
}
