//! Rows that sum a table up, and are no record of it.

use super::{Raw, Row};

const LABELS: [&str; 16] = [
    "total", "totals", "subtotal", "sum", "average", "count", "summe", "gesamt", "totaal", "totale", "totalt", "合计",
    "总计", "小计", "合計", "總計",
];
/// Words that may stand beside a label. Any other makes it a name, as in "Total Energy".
const COMPANIONS: [&str; 16] = [
    "grand", "sub", "of", "all", "the", "for", "day", "daily", "fleet", "tugs", "jobs", "moves", "power", "hp", "kw",
    "minutes",
];

fn is_label(text: &str) -> bool {
    let text = text.to_lowercase();
    let words = || text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words().any(|word| LABELS.contains(&word))
        && words().all(|word| LABELS.contains(&word) || COMPANIONS.contains(&word))
}

fn is_figure(text: &str) -> bool {
    matches!(text, "-" | "–") || text.starts_with(|c: char| c.is_ascii_digit())
}

fn value(cell: &Raw) -> Option<f64> {
    cell.text.replace(',', ".").parse().ok()
}

/// Whether each of the row's figures is the sum of the column above it.
fn adds_up(figures: &[(usize, &Raw)], above: &[Row]) -> bool {
    let is_sum = |&(column, cell): &(usize, &Raw)| {
        let sum: f64 = above.iter().filter_map(|(_, cells)| value(cells.get(column)?)).sum();
        value(cell).is_some_and(|value| (value - sum).abs() < 0.01)
    };
    above.len() > 1 && figures.iter().all(is_sum)
}

/// In a table of places, a row "Total" with a position is a berth of that name, so there the figures must add up.
pub(super) fn is_total(cells: &[Raw], above: &[Row], is_last: bool, names_places: bool) -> bool {
    let filled = cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty() && !cell.is_spread);
    let (labels, figures): (Vec<_>, Vec<_>) = filled.partition(|(_, cell)| is_label(&cell.text));
    if !figures.iter().all(|(_, cell)| is_figure(&cell.text) || cell.flaw.is_some()) {
        return false;
    }
    match (labels.first(), figures.first()) {
        (Some(_), None) => true,
        (Some(label), Some(figure)) if label.0 < figure.0 => {
            !names_places || adds_up(&figures, above) || (figures.len() == 1 && is_last)
        }
        (None, Some(figure)) => is_last && figure.0 > 0 && adds_up(&figures, above),
        _ => false,
    }
}
