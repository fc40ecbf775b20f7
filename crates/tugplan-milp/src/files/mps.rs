use std::io::{self, Write};

use super::{CONSTANT, Number};
use crate::Model;
use crate::matrix::Sense;

const INTEGERS_BEGIN: &str = " MARKER 'MARKER' 'INTORG'";
const INTEGERS_END: &str = " MARKER 'MARKER' 'INTEND'";

/// Writes the model as free MPS, after `comments`, which must be short lines of ASCII.
pub fn write_mps(model: &Model, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let matrix = &model.matrix;
    for comment in comments {
        writeln!(out, "* {comment}")?;
    }
    // Without the word FREE, CBC reads fixed columns.
    writeln!(out, "NAME tugplan FREE\nROWS\n N cost")?;
    for (name, row) in model.row_names.iter().zip(matrix.rows.iter()) {
        writeln!(out, " {} {name}", if row.sense == Sense::Equal { 'E' } else { 'L' })?;
    }
    writeln!(out, "COLUMNS")?;
    let columns = matrix.by_row().transposed(matrix.width());
    let mut among_integers = false;
    for (column, name) in model.column_names.iter().enumerate() {
        if matrix.integer[column] != among_integers {
            among_integers = matrix.integer[column];
            writeln!(out, "{}", if among_integers { INTEGERS_BEGIN } else { INTEGERS_END })?;
        }
        let name = name.to_string();
        if matrix.cost[column] != 0.0 || columns.get(column).next().is_none() {
            writeln!(out, " {name} cost {}", Number(matrix.cost[column]))?;
        }
        for (row, factor) in columns.get(column) {
            writeln!(out, " {name} {} {}", model.row_names[row], Number(factor))?;
        }
    }
    if among_integers {
        writeln!(out, "{INTEGERS_END}")?;
    }
    writeln!(out, " {CONSTANT} cost {}\nRHS", Number(matrix.offset))?;
    for (name, row) in model.row_names.iter().zip(matrix.rows.iter()).filter(|(_, row)| row.limit != 0.0) {
        writeln!(out, " rhs {name} {}", Number(row.limit))?;
    }
    writeln!(out, "BOUNDS\n FX bound {CONSTANT} 1")?;
    // Readers disagree on an integer column's default bounds.
    for (column, name) in model.column_names.iter().enumerate() {
        writeln!(out, " LO bound {name} {}", Number(matrix.lower[column]))?;
        writeln!(out, " UP bound {name} {}", Number(matrix.upper[column]))?;
    }
    writeln!(out, "ENDATA")
}
