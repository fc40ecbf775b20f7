//! Finds a table's header among its rows, and reads cells by what their column means.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use tugplan_core::text;

use super::numbers::{self, Quantity};
use super::times::{self, DateOrder, Moment};
use super::{Conventions, Grid, Headers, Log, Raw, Remark, Source, grids, loose};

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

pub struct Sheet<'a> {
    name: String,
    layout: Layout,
    pub(crate) header: Vec<Raw>,
    pub(crate) rows: Vec<(usize, Vec<Raw>)>,
    columns: HashMap<&'static str, usize>,
    defaults: HashMap<&'static str, Raw>,
    decimal_mark: Option<char>,
    date_order: Option<DateOrder>,
    log: &'a Log,
}

impl Layout {
    /// The field that a header stands for, and how surely: mapped by the user, then by the order of the synonyms.
    fn field_of(&self, header: &str, conventions: &Conventions) -> Option<(&'static str, usize)> {
        let header = loose(header);
        let mapped = conventions.headers.iter().filter(|(_, theirs)| loose(theirs) == header && !header.is_empty());
        let by_user =
            mapped.filter_map(|(ours, _)| self.fields.iter().find(|field| field[0] == ours)).map(|field| (field[0], 0));
        by_user
            .chain(self.fields.iter().filter_map(|field| {
                Some((
                    field[0],
                    1 + field.iter().position(|name| name.bytes().filter(|&byte| byte != b'_').eq(header.bytes()))?,
                ))
            }))
            .next()
    }

    /// The number of fields in the row that has the most, and that row.
    fn best_header(&self, grid: &Grid, conventions: &Conventions) -> (usize, usize) {
        let count = |cells: &Vec<Raw>| {
            cells
                .iter()
                .filter_map(|cell| Some(self.field_of(&cell.text, conventions)?.0))
                .collect::<std::collections::HashSet<_>>()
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

    /// Whether the source is a workbook with a sheet of this name.
    pub fn is_in(&self, source: &Source) -> bool {
        grids(source, &Conventions::default(), &Log::default())
            .is_ok_and(|grids| grids.iter().any(|grid| self.is_tab(grid)))
    }
}

impl<'a> Sheet<'a> {
    /// Takes the workbook's sheet of the layout's name, or else the reading whose header fits best.
    pub fn open(source: &Source, layout: Layout, conventions: &Conventions, log: &'a Log) -> Option<Self> {
        let grids =
            grids(source, conventions, log).map_err(|cause| log.fault(Remark::on_file(&source.name, cause))).ok()?;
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
            name: grid.tab.map_or_else(|| source.name.clone(), |tab| format!("{}, sheet {tab}", source.name)),
            layout,
            header: rows.next().map(|(_, cells)| cells).unwrap_or_default(),
            rows: rows.collect(),
            columns: HashMap::new(),
            defaults: conventions.defaults.iter().filter_map(known).collect(),
            decimal_mark: None,
            date_order: None,
            log,
        };
        sheet.match_columns(conventions);
        let is_with_commas = grid.separator == Some(b',');
        sheet.decimal_mark = conventions
            .decimal_mark
            .or(sheet.agreed(|cell| numbers::evident_mark(&cell.text).filter(|_| !cell.is_number)))
            .or(is_with_commas.then_some('.'));
        sheet.date_order = conventions
            .date_order
            .or(sheet.agreed(|cell| cell.text.contains(['/', '.', '-']).then(|| times::evident_order(&cell.text))?));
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
            match self.columns.iter().find(|&(_, &used)| used == column) {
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
            self.columns.insert(rivals[0].0.0, rivals[0].1);
            if rivals.get(1).is_some_and(|second| second.0 == rivals[0].0) {
                self.fault(format!("two columns are headed {:?}", self.header[rivals[0].1].text));
            }
        }
    }

    /// What all the cells that show a convention agree on.
    fn agreed<T: PartialEq>(&self, shown_by: impl Fn(&Raw) -> Option<T>) -> Option<T> {
        let mut shown = self
            .rows
            .iter()
            .flat_map(|(_, cells)| self.columns.values().filter_map(|&column| cells.get(column)))
            .filter_map(shown_by);
        shown.next().filter(|first| shown.all(|other| other == *first))
    }

    /// Says which columns go unread, as one may be a misspelt field whose default would then be used.
    pub fn warn_of_unused_columns(&self) {
        let missing =
            || self.layout.fields.iter().map(|field| field[0]).filter(|field| !self.columns.contains_key(field));
        let unused = self
            .header
            .iter()
            .enumerate()
            .filter(|(column, cell)| !cell.text.is_empty() && !self.columns.values().any(|used| used == column));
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

/// One row. A getter gives `None` for an empty cell, and for a wrong one, which it also logs.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    sheet: &'a Sheet<'a>,
    pub row: usize,
    cells: &'a [Raw],
}

impl<'a> Record<'a> {
    fn remark(&self, column: Option<String>, cause: String) -> Remark {
        Remark { file: self.sheet.name.clone(), row: Some(self.row), column, cause }
    }

    fn header_of(&self, field: &str) -> String {
        self.sheet.columns.get(field).map_or(field, |&column| &self.sheet.header[column].text).to_owned()
    }

    /// Logs a fault, and gives `None` to pass on.
    pub fn fault<T>(&self, field: &str, cause: impl Into<String>) -> Option<T> {
        self.sheet.log.fault(self.remark(Some(self.header_of(field)), cause.into()));
        None
    }

    pub fn warn(&self, field: &str, cause: impl Into<String>) {
        self.sheet.log.warn(self.remark(Some(self.header_of(field)), cause.into()));
    }

    /// Logs a fault if the row has cells past the header, which shift or hide the others.
    pub fn check_width(&self) {
        if self.cells.iter().skip(self.sheet.header.len()).any(|cell| !cell.text.is_empty()) {
            let cause = "it has more cells than the header; a decimal comma, an unquoted separator or an unclosed quote can do that";
            self.sheet.log.fault(self.remark(None, cause.to_owned()));
        }
    }

    pub fn raw(&self, field: &str) -> Option<&'a Raw> {
        let cell = self.sheet.columns.get(field).and_then(|&column| self.cells.get(column));
        cell.filter(|cell| !cell.text.is_empty()).or(self.sheet.defaults.get(field))
    }

    pub fn text(&self, field: &str) -> Option<&'a str> {
        self.raw(field).map(|raw| raw.text.as_str())
    }

    /// Logs a fault if the cell is empty, and gives the field back if it is not.
    pub fn required<'f>(&self, field: &'f str) -> Option<&'f str> {
        self.raw(field).map(|_| field).or_else(|| self.fault(field, "the cell is empty"))
    }

    pub fn parse_number(&self, field: &str, raw: &Raw, quantity: Quantity, range: RangeInclusive<f64>) -> Option<f64> {
        match numbers::parse(raw, quantity, self.sheet.decimal_mark) {
            Ok(number) if range.contains(&number) => Some(number),
            Ok(_) => {
                self.fault(field, format!("{:?} is outside the range {} to {}", raw.text, range.start(), range.end()))
            }
            Err(cause) => self.fault(field, cause),
        }
    }

    pub fn number(&self, field: &str, quantity: Quantity, range: RangeInclusive<f64>) -> Option<f64> {
        self.parse_number(field, self.raw(field)?, quantity, range)
    }

    pub fn count(&self, field: &str, range: RangeInclusive<f64>) -> Option<u32> {
        let number = self.number(field, Quantity::Plain, range)?;
        if number.fract() == 0.0 {
            Some(number as u32)
        } else {
            self.fault(field, format!("{number} is not a whole number"))
        }
    }

    /// A power from its column in HP or in kW, to the nearest whole HP.
    pub fn power(&self, [in_hp, in_kw]: [&str; 2], least: f64) -> Option<u32> {
        let (field, quantity) =
            if self.raw(in_hp).is_some() { (in_hp, Quantity::Horsepower) } else { (in_kw, Quantity::Kilowatts) };
        self.number(field, quantity, least..=1e6).map(|hp| hp.round() as u32)
    }

    pub fn yes_or_no(&self, field: &str) -> Option<bool> {
        match self.text(field)?.to_lowercase().as_str() {
            "yes" | "y" | "true" | "1" | "1.0" | "x" | "✓" | "ja" | "wahr" | "oui" | "vrai" | "sí" | "是"
            | "dynamic" | "base" => Some(true),
            "no" | "n" | "false" | "0" | "0.0" | "-" | "nein" | "falsch" | "non" | "faux" | "否" | "static" => {
                Some(false)
            }
            other => self.fault(field, format!("{other:?} is neither yes nor no")),
        }
    }

    pub fn moment(&self, field: &str) -> Option<Moment> {
        let raw = self.raw(field)?;
        // A workbook's 0.25 is a quarter of a day for certain.
        let text =
            if raw.is_number && raw.text.starts_with("0.") { format!("{}000", raw.text) } else { raw.text.clone() };
        times::parse(&text, self.sheet.date_order).map_err(|cause| self.fault::<()>(field, cause)).ok()
    }
}
