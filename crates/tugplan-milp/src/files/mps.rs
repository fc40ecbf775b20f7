use std::io::{self, Write};

use super::{CONSTANT, Number};
use crate::Model;
use crate::matrix::Sense;

/// Writes the model as free MPS, after `comments`, which must be short lines of ASCII.
pub fn write_mps(model: &Model, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let matrix = &model.matrix;
    comments.iter().try_for_each(|comment| writeln!(out, "* {comment}"))?;
    // Without the word FREE, CBC reads fixed columns.
    writeln!(out, "NAME tugplan FREE\nROWS\n N cost")?;
    for (name, row) in model.row_names.iter().zip(matrix.rows.iter()) {
        writeln!(out, " {} {name}", if row.sense == Sense::Equal { 'E' } else { 'L' })?;
    }
    writeln!(out, "COLUMNS")?;
    let columns = matrix.by_row().transposed(matrix.width());
    let mut among_integers = false;
    let mut mark = |integer: bool, out: &mut dyn Write| match std::mem::replace(&mut among_integers, integer) {
        before if before == integer => Ok(()),
        _ => writeln!(out, " MARKER 'MARKER' '{}'", if integer { "INTORG" } else { "INTEND" }),
    };
    for (column, name) in model.column_names.iter().enumerate() {
        mark(matrix.integer[column], out)?;
        let name = name.to_string();
        if matrix.cost[column] != 0.0 || columns.get(column).next().is_none() {
            writeln!(out, " {name} cost {}", Number(matrix.cost[column]))?;
        }
        columns
            .get(column)
            .try_for_each(|(row, factor)| writeln!(out, " {name} {} {}", model.row_names[row], Number(factor)))?;
    }
    mark(false, out)?;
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
