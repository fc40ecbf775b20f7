//! Reads the solution files of HiGHS, CBC, Gurobi and CPLEX.

use rustc_hash::FxHashMap;

use super::CONSTANT;
use crate::Model;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SolutionError {
    #[error("the file holds no solution: {0}")]
    NoSolution(String),
    #[error("line {line}: {cause}")]
    Line { line: usize, cause: String },
    #[error("not well-formed XML: {0}")]
    Xml(String),
}

/// A line number, a column's name and its value as written.
type Entry = (usize, String, String);

/// A value for each of the model's columns; zero for those that the file leaves out.
pub fn read_solution(model: &Model, text: &str) -> Result<Vec<f64>, SolutionError> {
    let first_line = text.lines().map(str::trim).find(|line| !line.is_empty()).unwrap_or_default();
    let entries = match first_line {
        _ if first_line.starts_with('<') => cplex(text)?,
        "Model status" => highs(text)?,
        "Columns" => highs_table(text)?,
        _ if first_line.contains("objective value") && !first_line.starts_with('#') => cbc(text, first_line)?,
        _ => words(text)
            .filter(|(_, words)| !words[0].starts_with('#'))
            .map(|(line, words)| entry(line, &words))
            .collect::<Result<_, _>>()?,
    };
    if entries.is_empty() {
        return Err(SolutionError::NoSolution("it lists no column".into()));
    }
    let columns: FxHashMap<String, usize> = model.column_names.iter().map(ToString::to_string).zip(0..).collect();
    let mut values = vec![0.0; columns.len()];
    for (line, name, written) in entries.into_iter().filter(|entry| entry.1 != CONSTANT) {
        let fault = |cause: String| SolutionError::Line { line, cause };
        let unknown = || fault(format!("the model has no column {name:?}; was it exported with the same flags?"));
        let column = *columns.get(&name).ok_or_else(unknown)?;
        let value = written.parse::<f64>().ok().filter(|value| value.abs() < 1e15);
        let value = value.ok_or_else(|| fault(format!("{written:?} is not a finite number")))?;
        let bounds = model.matrix.lower[column] - 1e-4..=model.matrix.upper[column] + 1e-4;
        if model.matrix.integer[column] && ((value - value.round()).abs() > 1e-4 || !bounds.contains(&value)) {
            return Err(fault(format!("{name} = {value} is not a whole number within its bounds")));
        }
        values[column] = value;
    }
    Ok(values)
}

/// The lines that are not blank, numbered and split.
fn words(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    (1..)
        .zip(text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>()))
        .filter(|(_, words)| !words.is_empty())
}

fn entry(line: usize, words: &[&str]) -> Result<Entry, SolutionError> {
    match words {
        [name, value] => Ok((line, (*name).to_owned(), (*value).to_owned())),
        _ => Err(SolutionError::Line {
            line,
            cause: "expected a column's name and its value, as HiGHS, CBC or Gurobi write them".into(),
        }),
    }
}

fn highs(text: &str) -> Result<Vec<Entry>, SolutionError> {
    let mut lines = words(text).take_while(|(_, words)| !words.starts_with(&["#", "Dual"]));
    if !lines.any(|(_, words)| words.starts_with(&["#", "Columns"])) {
        let status = words(text).nth(1).map(|(_, words)| words.join(" ")).unwrap_or_default();
        return Err(SolutionError::NoSolution(format!("HiGHS says {status:?}")));
    }
    // The sparse style adds the column's index.
    lines
        .take_while(|(_, words)| words[0] != "#")
        .map(|(line, words)| entry(line, &words[..words.len().min(2)]))
        .collect()
}

/// HiGHS's "pretty" style: an index, maybe a status, two bounds and the value, and last the name.
fn highs_table(text: &str) -> Result<Vec<Entry>, SolutionError> {
    let columns = words(text).skip(2).take_while(|(_, words)| words[0] != "Rows");
    let entry = |(line, words): (usize, Vec<&str>)| {
        let value = words.iter().filter(|word| word.parse::<f64>().is_ok()).nth(3);
        entry(line, &words.last().into_iter().chain(value).copied().collect::<Vec<_>>())
    };
    columns.map(entry).collect()
}

fn cbc(text: &str, status: &str) -> Result<Vec<Entry>, SolutionError> {
    if ["infeasible", "unbounded", "no integer solution"].iter().any(|word| status.to_lowercase().contains(word)) {
        return Err(SolutionError::NoSolution(format!("CBC says {status:?}")));
    }
    let mut entries = Vec::new();
    for (line, words) in words(text).skip(1) {
        let words = words.strip_prefix(&["**"]).unwrap_or(&words);
        // With `printingOptions all` the rows come first, and the numbering starts again at the columns.
        if words.first() == Some(&"0") {
            entries.clear();
        }
        entries.push(entry(line, words.get(1..3).unwrap_or_default())?);
    }
    Ok(entries)
}

fn cplex(text: &str) -> Result<Vec<Entry>, SolutionError> {
    // The parser recurses once per level, and a real file has four.
    let mut depth = 0_i64;
    for tag in text.split('<').skip(1).filter(|tag| !tag.starts_with(['?', '!'])) {
        depth += if tag.starts_with('/') { -1 } else { i64::from(!tag.trim_end().ends_with("/>")) };
        if depth > 64 {
            return Err(SolutionError::Xml("its elements are nested too deeply".into()));
        }
    }
    let document = roxmltree::Document::parse(text).map_err(|error| SolutionError::Xml(error.to_string()))?;
    // A file with several solutions has the best one first.
    let list = document.descendants().find(|node| node.has_tag_name("variables"));
    let (mut line, mut counted) = (1, 0);
    let entry = |node: roxmltree::Node| {
        line += text[counted..node.range().start].matches('\n').count();
        counted = node.range().start;
        let [name, value] = ["name", "value"].map(|attribute| node.attribute(attribute).unwrap_or_default().to_owned());
        (line, name, value)
    };
    Ok(list
        .iter()
        .flat_map(roxmltree::Node::children)
        .filter(|node| node.has_tag_name("variable"))
        .map(entry)
        .collect())
}

#[cfg(test)]
mod tests {
    use good_lp::variable;

    use super::*;
    use crate::Name;

    fn read(text: &str) -> Result<Vec<f64>, SolutionError> {
        let mut model = Model::default();
        model.add_column(Name::new("x_i#", [1]), variable().binary());
        model.add_column(Name::new("x_i#", [2]), variable().binary());
        model.add_column(Name::new("start", []), variable().clamp(0, 99));
        read_solution(&model, text)
    }

    #[test]
    fn each_solvers_format_gives_the_same_values() {
        for text in [
            "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 3\n# Columns 4\nconstant 1\nx_i1 0\nx_i2 1\nstart 7.5\n# Rows 1\nr 4\n\n# Dual solution values\nNone\n",
            "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 3\n# Columns -2\nx_i2 1 1\nstart 7.5 2\n",
            "Columns\n Index Status Lower Upper Primal Dual Type Name\n 0 0 inf 1 Continuous constant\n 2 0 1 1 Integer x_i2\n 3 BS 0 99 7.5 0 start\nRows\n",
            "Optimal - objective value 3.00000000\n      1 x_i2   1   0\n**    2 start  7.5  0\n",
            "Optimal - objective value 3\n 0 row 4 0\n 0 x_i1 0 0\n 1 x_i2 1 0\n 2 start 7.5 0\n",
            "# Solution for model cost\r\n# Objective value = 3\r\nx_i1 -0\r\nx_i2 1\r\nstart 7.5e+00\r\n",
            "<?xml version=\"1.0\"?>\n<CPLEXSolution><header/><variables>\n<variable name=\"x_i2\" index=\"1\" value=\"1\"/>\n<variable name=\"start\" index=\"2\" value=\"7.5\"/></variables></CPLEXSolution>",
        ] {
            assert_eq!(read(text), Ok(vec![0.0, 1.0, 7.5]), "{text}");
        }
    }

    #[test]
    fn faults_name_their_cause() {
        for (text, cause) in [
            ("", "lists no column"),
            ("Infeasible - objective value 0\n 0 x_i1 0.5 0\n", "CBC says"),
            ("Model status\nInfeasible\n\n# Primal solution values\nNone\n", "HiGHS says \"Infeasible\""),
            ("x_i1 1\nx_i9 1\n", "line 2: the model has no column \"x_i9\""),
            ("x_i1 0.5\n", "not a whole number"),
            ("x_i1 1e9\n", "within its bounds"),
            ("start nan\n", "not a finite number"),
            (&"<a>".repeat(100_000), "nested too deeply"),
        ] {
            let error = read(text).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
