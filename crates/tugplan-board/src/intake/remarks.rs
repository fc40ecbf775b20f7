//! An import's remarks advise flags, where the page has fields.

use tugplan_io::sheet::Remark;

const MOST_REMARKS: usize = 200;

/// Each flag with its field's label on the page.
const FIELDS: [(&str, &str); 9] = [
    ("--date-order", "Dates"),
    ("--day", "Only this day"),
    ("--from", "Or from"),
    ("--until", "Until"),
    ("--bases", "Bases"),
    ("--time-zone", "Time zone"),
    ("--decimal", "Decimals"),
    ("--encoding", "Encoding"),
    ("--other-companies", "Tugs that the fleet lacks are another company's"),
];

/// Returns how many remarks were dropped as too many.
pub fn fit_for_the_page(remarks: &mut Vec<Remark>) -> usize {
    let surplus = remarks.len().saturating_sub(MOST_REMARKS);
    remarks.truncate(MOST_REMARKS);
    for remark in remarks {
        remark.file = without_flags(&remark.file);
        remark.cause = without_flags(&remark.cause);
    }
    surplus
}

/// Advice on a flag that has no field of its own, such as `--column`, is dropped: the form shows what to do.
fn without_flags(text: &str) -> String {
    let text = FIELDS.iter().fold(text.to_owned(), |text, (flag, label)| text.replace(flag, &format!("“{label}”")));
    let text = text.replace(", map it with --column", ", choose that above");
    let mut clauses = text.split("; ");
    let fault = clauses.next();
    fault.into_iter().chain(clauses.filter(|advice| !advice.contains(" --"))).collect::<Vec<_>>().join("; ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn advice_names_the_field_or_is_dropped() {
        assert_eq!(
            without_flags("too many jobs; choose one with --day"),
            "too many jobs; choose one with “Only this day”"
        );
        assert_eq!(without_flags("no column start; map one with --column start=HEADER"), "no column start");
        assert_eq!(without_flags("\" --\" is not a number"), "\" --\" is not a number");
    }
}
