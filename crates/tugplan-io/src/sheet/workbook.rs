//! XLSX workbooks, read cell by cell so that one far-off cell does not ask for a huge grid.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx, XlsxError};

use super::{Grid, Raw};

const MAX_CELLS: usize = 5_000_000;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Grid>, String> {
    // The reader can panic on a damaged file.
    match std::panic::catch_unwind(|| sheets(bytes)) {
        Ok(Ok(grids)) => Ok(grids),
        Ok(Err(error)) => Err(format!("not a readable XLSX workbook: {error}")),
        Err(_) => Err("not a readable XLSX workbook: it is damaged".to_owned()),
    }
}

fn sheets(bytes: &[u8]) -> Result<Vec<Grid>, XlsxError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let tabs = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let (tabs, mut grids, mut cells): (Vec<String>, _, _) =
        (tabs.map(|sheet| sheet.name.clone()).collect(), Vec::new(), 0);
    for tab in tabs {
        let mut rows = std::collections::BTreeMap::<usize, Vec<Raw>>::new();
        let mut reader = workbook.worksheet_cells_reader(&tab)?;
        while let Some(cell) = reader.next_cell()? {
            let ((row, column), raw) = (cell.get_position(), raw(cell.get_value()));
            if raw.text.is_empty() {
                continue;
            }
            let row = rows.entry(row as usize + 1).or_default();
            cells += (column as usize + 1).saturating_sub(row.len());
            if cells > MAX_CELLS {
                return Err(XlsxError::Unexpected("it has more cells than the limit of five million"));
            }
            row.resize(row.len().max(column as usize + 1), Raw::default());
            row[column as usize] = raw;
        }
        grids.push(Grid { tab: Some(tab), separator: None, rows: rows.into_iter().collect() });
    }
    Ok(grids)
}

fn raw(value: &DataRef) -> Raw {
    match value {
        DataRef::Int(number) => Raw { text: number.to_string(), is_number: true },
        DataRef::Float(number) => Raw { text: number.to_string(), is_number: true },
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Raw::text(text),
        DataRef::SharedString(text) => Raw::text(text),
        DataRef::Bool(truth) => Raw::text(if *truth { "yes" } else { "no" }),
        // A time of day, or a duration, is a small fraction of days.
        DataRef::DateTime(moment) if moment.is_duration() || !(2.0..1e6).contains(&moment.as_f64()) => {
            let seconds = (moment.as_f64() * 86_400.0).round() as i64;
            Raw::text(&format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60))
        }
        DataRef::DateTime(moment) => {
            let (year, month, day, hour, minute, second, millisecond) = moment.to_ymd_hms_milli();
            Raw::text(&format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{millisecond:03}"))
        }
        DataRef::Error(error) => Raw::text(&error.to_string()),
        DataRef::Empty => Raw::default(),
    }
}
