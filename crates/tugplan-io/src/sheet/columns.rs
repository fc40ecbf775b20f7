//! Finds a table's header among its rows, and what each column means.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use tugplan_core::text;

use super::numerals::Numerals;
use super::times::{self, DateOrder};
use super::units::ColumnUnit;
use super::{Conventions, Grid, Headers, Log, Raw, Record, Remark, Row, Source, Tables, loose, numbers, totals};

/// A title and export details may stand above the header, but not more rows than this.
const MAX_PREAMBLE: usize = 50;

/// A column's standard header, and then the others that plainly mean the same.
pub type Field = &'static [&'static str];

/// What one kind of table holds.
#[derive(Debug, Clone, Copy)]
pub struct Layout {
    /// The usual names of its sheet in a workbook, the standard one first.
    pub tabs: &'static [&'static str],
    pub fields: &'static [Field],
}

pub(super) struct Column {
    pub index: usize,
    pub unit: Option<ColumnUnit>,
    pub numerals: OnceCell<Numerals>,
}

pub struct Sheet<'a> {
    pub(super) name: String,
    layout: Layout,
    pub(crate) header: Vec<Raw>,
    pub(crate) rows: Vec<Row>,
    pub(super) columns: HashMap<&'static str, Column>,
    pub(super) defaults: HashMap<&'static str, Raw>,
    pub(super) decimal_mark: Option<char>,
    pub(super) date_order: Option<DateOrder>,
    pub(super) log: &'a Log,
}

/// How surely a header stands for a field, the surest first. A synonym has its place in the field's list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Mapped,
    Synonym(usize),
    SynonymWithUnit(usize),
}

impl Layout {
    fn field_of(&self, header: &str, conventions: &Conventions) -> Option<(&'static str, Match)> {
        let name = loose(header);
        let mut mapped = conventions.headers.iter().filter(|(_, theirs)| loose(theirs) == name && !name.is_empty());
        if let Some(field) = mapped.find_map(|(ours, _)| self.fields.iter().find(|field| field[0] == ours)) {
            return Some((field[0], Match::Mapped));
        }
        if let Some((field, place)) = self.synonym(&name) {
            return Some((field, Match::Synonym(place)));
        }
        let (field, place) = self.synonym(&loose(&ColumnUnit::of_header(header)?.0))?;
        Some((field, Match::SynonymWithUnit(place)))
    }

    fn synonym(&self, name: &str) -> Option<(&'static str, usize)> {
        let is_name = |synonym: &&str| synonym.bytes().filter(|&byte| byte != b'_').eq(name.bytes());
        self.fields.iter().find_map(|field| Some((field[0], field.iter().position(is_name)?)))
    }

    /// The number of fields in the row that has the most, and that row.
    fn best_header(&self, grid: &Grid, conventions: &Conventions) -> (usize, usize) {
        let count = |cells: &Vec<Raw>| {
            cells
                .iter()
                .filter_map(|cell| Some(self.field_of(&cell.text, conventions)?.0))
                .collect::<HashSet<_>>()
                .len()
        };
        grid.rows
            .iter()
            .take(MAX_PREAMBLE)
            .map(|(_, cells)| count(cells))
            .zip(0..)
            .min_by_key(|&(count, _)| std::cmp::Reverse(count))
            .unwrap_or_default()
    }

    fn is_tab(&self, grid: &Grid) -> bool {
        grid.tab.as_ref().is_some_and(|tab| self.tabs.contains(&loose(tab).as_str()))
    }

    /// Whether a workbook has a sheet of this name.
    pub(crate) fn is_in(&self, book: &Tables) -> bool {
        book.grids.iter().any(|grid| self.is_tab(grid))
    }
}

impl<'a> Sheet<'a> {
    pub fn open(source: &Source, layout: Layout, conventions: &Conventions, log: &'a Log) -> Option<Self> {
        Self::among(Tables::read(source, conventions, log)?, layout, conventions, log)
    }

    /// Takes the workbook's sheet of the layout's name, or else the reading whose header fits best.
    pub(crate) fn among(tables: Tables, layout: Layout, conventions: &Conventions, log: &'a Log) -> Option<Self> {
        let Tables { name, grids } = tables;
        let widest = |grid: &Grid| grid.rows.iter().take(MAX_PREAMBLE).map(|row| row.1.len()).max();
        let mut grid = grids
            .into_iter()
            .rev()
            .max_by_key(|grid| (layout.is_tab(grid), layout.best_header(grid, conventions).0, widest(grid)))?;
        grid.rows.retain(|(_, cells)| cells.iter().any(|cell| !cell.text.is_empty()));
        let (found, mut header_row) = layout.best_header(&grid, conventions);
        if found == 0 {
            header_row = grid.rows.iter().position(|(_, cells)| Some(cells.len()) == widest(&grid)).unwrap_or(0);
        }
        let mut rows = grid.rows.into_iter().skip(header_row);
        let known = |(name, value): &(String, String)| {
            Some((layout.fields.iter().find(|field| field[0] == name)?[0], Raw::text(value)))
        };
        let mut sheet = Self {
            name: grid.tab.map_or_else(|| name.clone(), |tab| format!("{name}, sheet {tab}")),
            layout,
            header: rows.next().map(|(_, cells)| cells).unwrap_or_default(),
            rows: rows.collect(),
            columns: HashMap::new(),
            defaults: conventions.defaults.iter().filter_map(known).collect(),
            decimal_mark: None,
            date_order: None,
            log,
        };
        for cell in sheet.header.iter_mut().filter(|cell| cell.is_spread) {
            cell.text.clear();
        }
        sheet.match_columns(conventions);
        sheet.take_row_of_units();
        sheet.drop_rows_that_are_no_records();
        let is_with_commas = grid.separator == Some(b',');
        sheet.decimal_mark = conventions
            .decimal_mark
            .or(sheet.agreed(|cell| numbers::evident_mark(&cell.text).filter(|_| !cell.is_number)))
            .or(is_with_commas.then_some('.'));
        sheet.date_order = conventions.date_order.or(sheet.agreed(|cell| times::evident_order(&cell.text)));
        log.edit(|findings| findings.headers.push(sheet.headers()));
        Some(sheet)
    }

    fn headers(&self) -> Headers {
        let mut headers = Headers {
            sheet: self.layout.tabs[0].to_owned(),
            file: self.name.clone(),
            known: Vec::new(),
            unknown: Vec::new(),
            missing: Vec::new(),
            fields: self.layout.fields.iter().map(|field| field[0].to_owned()).collect(),
        };
        for (column, cell) in self.header.iter().enumerate() {
            match self.columns.iter().find(|(_, used)| used.index == column) {
                Some((&field, _)) => headers.known.push((cell.text.clone(), field.to_owned())),
                None if cell.text.is_empty() => {}
                None => headers.unknown.push(cell.text.clone()),
            }
        }
        headers
    }

    fn match_columns(&mut self, conventions: &Conventions) {
        let mut matches: Vec<_> = self
            .header
            .iter()
            .enumerate()
            .filter_map(|(column, cell)| Some((self.layout.field_of(&cell.text, conventions)?, column)))
            .collect();
        matches.sort_unstable();
        for rivals in matches.chunk_by(|a, b| a.0.0 == b.0.0) {
            let ((field, how), index) = rivals[0];
            let header = &self.header[index].text;
            let unit = ColumnUnit::of_header(header).map(|(_, unit)| unit);
            if rivals.get(1).is_some_and(|&((_, other), _)| other == how) && !matches!(how, Match::SynonymWithUnit(_)) {
                self.fault(format!("two columns are headed {header:?}"));
            }
            if unit.is_none() && header.ends_with([')', ']', '）']) {
                self.warn_of_unknown_unit(field, header);
            }
            self.columns.insert(field, Column { index, unit, numerals: OnceCell::new() });
        }
    }

    /// A first row such as `, hh:mm, -, kW, h` gives the columns' units.
    fn take_row_of_units(&mut self) {
        let Some((_, cells)) = self.rows.first() else { return };
        // A header that is merged over both rows repeats itself.
        let own = |column: &Column| cells.get(column.index).filter(|cell| cell.text != self.header[column.index].text);
        let texts = || self.columns.values().filter_map(own).map(|cell| cell.text.as_str());
        let is_unit = |text: &str| ColumnUnit::of_cell(text).is_some();
        let is_plainly_units =
            texts().any(is_unit) || texts().all(|text| text.is_empty() || text.starts_with(['-', '(', '[']));
        let has_figure = texts().any(|text| text.contains(|c: char| c.is_ascii_digit()));
        // A first place may be named "M" or "S", and have no position.
        let is_place = self.columns.get("place").and_then(own).is_some_and(|cell| is_unit(&cell.text));
        if !is_plainly_units || has_figure || is_place || texts().all(str::is_empty) {
            return;
        }
        let mut units = Vec::new();
        for (&field, column) in &self.columns {
            let Some(cell) =
                own(column).filter(|cell| cell.text.contains(|c: char| c != '-' && !c.is_ascii_punctuation()))
            else {
                continue;
            };
            match ColumnUnit::of_cell(&cell.text) {
                Some(unit) => units.push((field, unit)),
                None => self.warn_of_unknown_unit(field, &cell.text),
            }
        }
        for (field, unit) in units {
            self.columns.entry(field).and_modify(|column| column.unit = Some(unit));
        }
        self.rows.remove(0);
    }

    /// For a field whose name ends in its unit.
    fn warn_of_unknown_unit(&self, field: &str, written: &str) {
        if ColumnUnit::of_header(field).is_some() {
            self.warn(format!("{written:?} names no unit that is known, so the column is read as {field}"));
        }
    }

    fn names_places(&self) -> bool {
        matches!(self.layout.tabs[0], "places" | "distances")
    }

    /// Totals, and the header again at the top of each printed page.
    fn drop_rows_that_are_no_records(&mut self) {
        let count = self.rows.len();
        let mut kept = Vec::with_capacity(count);
        for (index, (row, cells)) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            let repeats = |column: &Column| cells.get(column.index) == Some(&self.header[column.index]);
            if totals::is_total(&cells, &kept, index + 1 == count, self.names_places()) {
                let remark = Remark::on_file(&self.name, "it is a row of totals, so it is skipped");
                self.log.warn(Remark { row: Some(row), ..remark });
            } else if self.columns.len() < 2 || !self.columns.values().all(repeats) {
                kept.push((row, cells));
            }
        }
        self.rows = kept;
    }

    /// What all the cells that show a convention agree on.
    fn agreed<T: PartialEq>(&self, shown_by: impl Fn(&Raw) -> Option<T>) -> Option<T> {
        let mut shown = self
            .rows
            .iter()
            .flat_map(|(_, cells)| self.columns.values().filter_map(|column| cells.get(column.index)))
            .filter_map(shown_by);
        shown.next().filter(|first| shown.all(|other| other == *first))
    }

    /// Says which columns go unread, as one may be a misspelt field whose default would then be used.
    pub fn warn_of_unused_columns(&self) {
        let missing =
            || self.layout.fields.iter().map(|field| field[0]).filter(|field| !self.columns.contains_key(field));
        let unused =
            self.header.iter().enumerate().filter(|(column, cell)| {
                !cell.text.is_empty() && !self.columns.values().any(|used| used.index == *column)
            });
        let describe = |(_, cell): (usize, &Raw)| match text::nearest(&cell.text, missing())
            .filter(|field| field.len().abs_diff(cell.text.len()) <= 2)
        {
            Some(field) => format!("{:?} (if it is {field}, map it with --column)", cell.text),
            None => format!("{:?}", cell.text),
        };
        let unused: Vec<String> = unused.map(describe).collect();
        if !unused.is_empty() {
            self.warn(format!("these columns are not used: {}", unused.join(", ")));
        }
    }

    pub fn has_column(&self, field: &str) -> bool {
        self.columns.contains_key(field)
    }

    /// Whether a field has a column or a default.
    pub fn has(&self, field: &str) -> bool {
        self.has_column(field) || self.defaults.contains_key(field)
    }

    /// Logs a fault for each list of fields of which the sheet has none. Returns whether there was no such list.
    pub fn requires(&self, lists: &[&[&str]]) -> bool {
        let missing: Vec<_> = lists.iter().filter(|fields| !fields.iter().any(|field| self.has(field))).collect();
        for fields in &missing {
            self.log.edit(|findings| {
                let is_own = |headers: &&mut Headers| headers.file == self.name && headers.sheet == self.layout.tabs[0];
                if let Some(headers) = findings.headers.iter_mut().find(is_own) {
                    headers.missing.push(fields[0].to_owned());
                }
            });
            let headers: Vec<&str> = self.header.iter().take(30).map(|cell| cell.text.as_str()).collect();
            self.fault(format!(
                "no column {} among {headers:?}; map one with --column {1}=HEADER, or give --default {1}=VALUE",
                fields.join(" or "),
                fields[0]
            ));
        }
        missing.is_empty()
    }

    pub fn fault(&self, cause: impl Into<String>) {
        self.log.fault(Remark::on_file(&self.name, cause));
    }

    pub fn warn(&self, cause: impl Into<String>) {
        self.log.warn(Remark::on_file(&self.name, cause));
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.rows.iter().map(|(row, cells)| Record { sheet: self, row: *row, cells })
    }
}
