//! Workbooks in XLSX, XLS and ODS.

use std::collections::BTreeMap;
use std::error::Error;
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, Xls, Xlsx};

use super::{Grid, Raw, ods, xls_extent};

const MAX_CELLS: usize = 5_000_000;
const TOO_LARGE: &str = "it has more cells than the limit of five million";

pub(super) type Failure = Box<dyn Error>;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Grid>, String> {
    let read = || {
        let mut book = Book::default();
        let outcome = match bytes {
            _ if ods::is_ods(bytes) => ods::read(bytes, &mut book),
            [b'P', b'K', ..] => read_xlsx(bytes, &mut book),
            _ => read_xls(bytes, &mut book),
        };
        outcome.map(|()| book.grids).map_err(|error| error.to_string())
    };
    // The readers can panic on a damaged file.
    match std::panic::catch_unwind(read).unwrap_or_else(|_| Err("it is damaged".to_owned())) {
        Ok(grids) if grids.is_empty() => Err("the workbook has no sheet".to_owned()),
        Ok(grids) => Ok(grids),
        Err(cause) => Err(format!("not a readable XLSX, XLS or ODS workbook: {cause}")),
    }
}

/// Takes cells one by one, so that one far-off cell does not ask for a huge grid. Positions count from 0.
#[derive(Default)]
pub(super) struct Book {
    grids: Vec<Grid>,
    rows: BTreeMap<u32, Vec<Raw>>,
    cells: usize,
}

impl Book {
    pub fn set(&mut self, (row, column): (u32, u32), raw: Raw) -> Result<(), Failure> {
        if raw.text.is_empty() {
            return Ok(());
        }
        let cells = self.rows.entry(row).or_default();
        let column = column as usize;
        self.cells += (column + 1).saturating_sub(cells.len()).max(1) + raw.text.len() / 64;
        if self.cells > MAX_CELLS {
            return Err(TOO_LARGE.into());
        }
        cells.resize(cells.len().max(column + 1), Raw::default());
        cells[column] = raw;
        Ok(())
    }

    /// Ends a sheet. A merged cell holds for all its columns, and for those of its rows that have anything else.
    pub fn end_sheet(&mut self, name: &str, merged: &[Dimensions]) -> Result<(), Failure> {
        for area in merged.iter().filter(|area| area.start.0 <= area.end.0) {
            let first = self.rows.get(&area.start.0).and_then(|cells| cells.get(area.start.1 as usize));
            let Some(first) = first.filter(|first| !first.text.is_empty()).cloned() else { continue };
            let rows: Vec<u32> = self.rows.range(area.start.0..=area.end.0).map(|(&row, _)| row).collect();
            for row in rows {
                for column in area.start.1..=area.end.1 {
                    self.set((row, column), Raw { is_spread: column > area.start.1, ..first.clone() })?;
                }
            }
        }
        let rows = std::mem::take(&mut self.rows).into_iter().map(|(row, cells)| (row as usize + 1, cells));
        self.grids.push(Grid { tab: Some(name.to_owned()), separator: None, rows: rows.collect() });
        Ok(())
    }
}

fn worksheets(sheets: &[calamine::Sheet]) -> Vec<String> {
    sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| sheet.name.clone()).collect()
}

fn read_xlsx(bytes: &[u8], book: &mut Book) -> Result<(), Failure> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    for tab in worksheets(workbook.sheets_metadata()) {
        let merged = workbook.merge_cells_by_sheet_name(&tab)?;
        let mut reader = workbook.worksheet_cells_reader(&tab)?;
        while let Some(cell) = reader.next_cell_with_formula_metadata()? {
            let raw = match Data::from(cell.value) {
                Data::Empty if cell.formula.is_some() => unsaved_formula(cell.pos),
                value => raw(&value),
            };
            book.set(cell.pos, raw)?;
        }
        book.end_sheet(&tab, &merged)?;
    }
    Ok(())
}

fn read_xls(bytes: &[u8], book: &mut Book) -> Result<(), Failure> {
    if xls_extent::cells(bytes)? > MAX_CELLS {
        return Err(TOO_LARGE.into());
    }
    let mut workbook = Xls::new(Cursor::new(bytes))?;
    for tab in worksheets(workbook.sheets_metadata()) {
        let values = workbook.worksheet_range(&tab)?;
        let (top, left) = values.start().unwrap_or_default();
        for (row, column, value) in values.used_cells() {
            book.set((top + row as u32, left + column as u32), raw(value))?;
        }
        book.end_sheet(&tab, &workbook.merge_cells_by_sheet_name(&tab)?)?;
    }
    Ok(())
}

pub(super) fn unsaved_formula((row, column): (u32, u32)) -> Raw {
    let letters = rust_xlsxwriter::column_number_to_name(column.min(16_383) as u16);
    let cell = format!("{letters}{}", u64::from(row) + 1);
    Raw::flawed("=", format!("cell {cell} is a formula with no saved value; open the workbook and save it again"))
}

pub(super) fn error_value(shown: &str) -> Raw {
    Raw::flawed(shown, format!("the cell shows the error {shown}"))
}

/// A time of day, or a duration.
pub(super) fn clock(seconds: f64) -> Raw {
    let sign = if seconds < 0.0 { "-" } else { "" };
    let seconds = seconds.abs().round() as u64;
    Raw::text(&format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60))
}

fn raw(value: &Data) -> Raw {
    match value {
        Data::Int(number) => Raw::number(*number as f64),
        Data::Float(number) => Raw::number(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => Raw::text(text),
        Data::Bool(truth) => Raw::text(if *truth { "yes" } else { "no" }),
        Data::DateTime(moment) if moment.is_duration() || !(2.0..1e6).contains(&moment.as_f64()) => {
            clock(moment.as_f64() * 86_400.0)
        }
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, millisecond) = moment.to_ymd_hms_milli();
            Raw::text(&format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{millisecond:03}"))
        }
        Data::Error(error) => error_value(&error.to_string()),
        Data::Empty => Raw::default(),
    }
}
