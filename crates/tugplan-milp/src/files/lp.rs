use std::io::{self, Write};

use super::{CONSTANT, CONSTANT_ROW, Number};
use crate::Model;
use crate::matrix::Sense;

/// Keeps lines under the 255 characters that some readers stop at.
const TERMS_PER_LINE: usize = 3;

/// Writes the model in the CPLEX LP format, after `comments`, which must be short lines of ASCII.
pub fn write_lp(model: &Model, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let matrix = &model.matrix;
    for comment in comments {
        writeln!(out, "\\ {comment}")?;
    }
    write!(out, "Minimize\n cost: {} {CONSTANT}", Number(matrix.offset))?;
    // A column that no row names is declared here, since readers drop or refuse one that only has bounds.
    let mut in_a_row = vec![false; matrix.width()];
    for (column, _) in matrix.rows.iter().flat_map(|row| row.terms()) {
        in_a_row[column] = true;
    }
    let costs = matrix.cost.iter().copied().enumerate();
    write_terms(model, costs.filter(|&(column, cost)| cost != 0.0 || !in_a_row[column]), out)?;
    writeln!(out, "\nSubject To\n {CONSTANT_ROW}: {CONSTANT} = 1")?;
    for (name, row) in model.row_names.iter().zip(matrix.rows.iter()) {
        write!(out, " {name}:")?;
        if row.columns.is_empty() {
            write!(out, " 0 {CONSTANT}")?;
        }
        write_terms(model, row.terms(), out)?;
        writeln!(out, " {} {}", if row.sense == Sense::Equal { "=" } else { "<=" }, Number(row.limit))?;
    }
    writeln!(out, "Bounds")?;
    for (column, name) in model.column_names.iter().enumerate() {
        writeln!(out, " {} <= {name} <= {}", Number(matrix.lower[column]), Number(matrix.upper[column]))?;
    }
    if matrix.integer.contains(&true) {
        writeln!(out, "General")?;
    }
    for (name, _) in model.column_names.iter().zip(&matrix.integer).filter(|(_, integer)| **integer) {
        writeln!(out, " {name}")?;
    }
    writeln!(out, "End")
}

fn write_terms(model: &Model, terms: impl Iterator<Item = (usize, f64)>, out: &mut dyn Write) -> io::Result<()> {
    for (position, (column, factor)) in terms.enumerate() {
        let gap = if position > 0 && position % TERMS_PER_LINE == 0 { "\n   " } else { " " };
        write!(out, "{gap}{} ", if factor < 0.0 { '-' } else { '+' })?;
        if factor.abs() != 1.0 {
            write!(out, "{} ", Number(factor.abs()))?;
        }
        write!(out, "{}", model.column_names[column])?;
    }
    Ok(())
}
