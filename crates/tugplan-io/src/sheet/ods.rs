//! OpenDocument spreadsheets. The library that reads the other workbooks does not tell their merged cells.

use std::io::{Cursor, Read};

use calamine::Dimensions;
use roxmltree::{Document, Node};
use tugplan_core::text::MAX_FILE_BYTES;
use zip::ZipArchive;

use super::Raw;
use super::workbook::{Book, Failure, clock, error_value, unsaved_formula};

const CONTENT: &str = "content.xml";

pub(super) fn is_ods(bytes: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(bytes)).is_ok_and(|archive| archive.index_for_name(CONTENT).is_some())
}

pub(super) fn read(bytes: &[u8], book: &mut Book) -> Result<(), Failure> {
    let mut xml = String::new();
    ZipArchive::new(Cursor::new(bytes))?.by_name(CONTENT)?.take(MAX_FILE_BYTES as u64).read_to_string(&mut xml)?;
    let document = Document::parse(&xml)?;
    for table in document.descendants().filter(|node| node.has_tag_name("table")) {
        let mut merged = Vec::new();
        let mut top = 0_u32;
        for row in table.descendants().filter(|node| node.has_tag_name("table-row")) {
            let bottom = top.saturating_add(count(row, "number-rows-repeated"));
            let mut left = 0_u32;
            for cell in row.children().filter(Node::is_element) {
                let right = left.saturating_add(count(cell, "number-columns-repeated"));
                let raw = raw(cell, (top, left));
                if !raw.text.is_empty() {
                    for position in (top..bottom).flat_map(|row| (left..right).map(move |column| (row, column))) {
                        book.set(position, raw.clone())?;
                    }
                    let end = (
                        top.saturating_add(count(cell, "number-rows-spanned") - 1),
                        left.saturating_add(count(cell, "number-columns-spanned") - 1),
                    );
                    merged.extend((end != (top, left)).then(|| Dimensions::new((top, left), end)));
                }
                left = right;
            }
            top = bottom;
        }
        book.end_sheet(attribute(table, "name").unwrap_or_default(), &merged)?;
    }
    Ok(())
}

/// An attribute of any namespace.
fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

fn count(node: Node, name: &str) -> u32 {
    attribute(node, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}

fn raw(cell: Node, position: (u32, u32)) -> Raw {
    let shown = shown_text(cell);
    if cell.attributes().any(|attribute| attribute.name() == "value-type" && attribute.value() == "error") {
        return error_value(&shown);
    }
    if let Some(number) = attribute(cell, "value").and_then(|value| value.parse().ok()) {
        return Raw::number(number);
    }
    if let Some(duration) = attribute(cell, "time-value").and_then(|value| value.parse::<jiff::SignedDuration>().ok()) {
        return clock(duration.as_secs_f64());
    }
    let is_unsaved = attribute(cell, "formula").is_some() && !cell.has_children();
    match attribute(cell, "date-value").or(attribute(cell, "boolean-value")).or(attribute(cell, "string-value")) {
        Some(value) => Raw::text(value),
        None if is_unsaved => unsaved_formula(position),
        None => Raw::text(&shown),
    }
}

/// The cell's own paragraphs, without its comments.
fn shown_text(cell: Node) -> String {
    let mut text = String::new();
    for part in cell.children().filter(|node| node.has_tag_name("p")).flat_map(|paragraph| paragraph.descendants()) {
        match part.tag_name().name() {
            "p" | "s" | "tab" | "line-break" => text.push(' '),
            _ if part.is_text() => text.push_str(part.text().unwrap_or_default()),
            _ => {}
        }
    }
    text.trim().to_owned()
}
