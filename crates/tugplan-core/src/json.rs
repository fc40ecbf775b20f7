//! Reading and writing JSON, with errors that name the field.

use serde::de::{self, DeserializeOwned, Deserializer, Visitor};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{InputError, text};

/// Reads a document of the given format; one that names no format is taken on trust.
pub fn read<T: DeserializeOwned>(bytes: &[u8], format: &str) -> Result<T, InputError> {
    #[derive(Deserialize)]
    struct Header {
        format: Option<String>,
    }
    let text = text::decode(bytes)?;
    match text.trim_start().chars().next() {
        None => return Err(InputError::new("", "the file is empty")),
        Some('{') => {}
        Some(_) => return Err(InputError::new("", format!("expected a JSON object of the format {format:?}"))),
    }
    if let Ok(Header { format: Some(found) }) = serde_json::from_str(&text)
        && found != format
    {
        return Err(InputError::new("format", format!("found {found:?}, but expected {format:?}")));
    }
    let mut reader = serde_json::Deserializer::from_str(&text);
    let document = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
        let path = error.path().to_string();
        InputError::new(text::printable(path.trim_end_matches(['.', '?'])), explain(error.inner(), &text))
    })?;
    reader.end().map_err(|error| InputError::new("", error.to_string()))?;
    Ok(document)
}

fn explain(error: &serde_json::Error, source: &str) -> String {
    let message = error.to_string();
    let position = format!("line {} column {}", error.line(), error.column());
    if let Some((field, known)) = message.strip_prefix("unknown field `").and_then(|rest| rest.split_once("`, ")) {
        let known: Vec<&str> = known.split('`').skip(1).step_by(2).collect();
        let cause = text::unknown("field", field, known.iter().copied());
        return format!("{cause} ({position}; the known fields are {})", known.join(", "));
    }
    let line = source.lines().nth(error.line().saturating_sub(1)).unwrap_or("");
    let rest = line.get(error.column().saturating_sub(1)..).unwrap_or("");
    if message.starts_with("number out of range") || rest.starts_with("NaN") || rest.starts_with("Inf") {
        return format!("not a finite number ({position})");
    }
    text::printable(&message)
}

/// JSON that people can read and diff: a list of numbers, or a list's plain item, stays on one line.
pub fn write(document: &impl Serialize) -> String {
    let mut out = String::new();
    write_value(&serde_json::to_value(document).expect("documents have only string keys"), 0, &mut out);
    out + "\n"
}

fn write_value(value: &Value, depth: usize, out: &mut String) {
    let items: Vec<(Option<&String>, &Value)> = match value {
        Value::Array(items) => items.iter().map(|item| (None, item)).collect(),
        Value::Object(fields) => fields.iter().map(|(key, item)| (Some(key), item)).collect(),
        scalar => return out.push_str(&scalar.to_string()),
    };
    let is_scalar = |value: &Value| !value.is_array() && !value.is_object();
    let is_plain = |item: &Value| match item {
        Value::Array(inner) => value.is_object() && inner.iter().all(is_scalar),
        other => is_scalar(other),
    };
    let one_line = depth > 0 && items.iter().all(|(_, item)| is_plain(item));
    let line_break = |depth: usize| if one_line { String::new() } else { format!("\n{}", "  ".repeat(depth)) };
    out.push(if value.is_array() { '[' } else { '{' });
    for (index, (key, item)) in items.iter().enumerate() {
        if index > 0 {
            out.push_str(if one_line { ", " } else { "," });
        }
        out.push_str(&line_break(depth + 1));
        if let Some(key) = key {
            out.push_str(&format!("{}: ", Value::from(key.as_str())));
        }
        write_value(item, depth + 1, out);
    }
    out.push_str(&line_break(depth));
    out.push(if value.is_array() { ']' } else { '}' });
}

/// A count or a power, which spreadsheets and scripts often write as `4000.0`.
pub(crate) fn whole<'de, D: Deserializer<'de>>(reader: D) -> Result<u32, D::Error> {
    struct Whole;
    impl Visitor<'_> for Whole {
        type Value = u32;
        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("a whole number")
        }
        fn visit_f64<E: de::Error>(self, number: f64) -> Result<u32, E> {
            match number {
                _ if number < 0.0 => Err(E::custom(format!("{number} is negative"))),
                _ if number.fract() != 0.0 => Err(E::custom(format!("{number} is not a whole number"))),
                _ if number > f64::from(u32::MAX) => Err(E::custom(format!("{number:?} is too large"))),
                _ => Ok(number as u32),
            }
        }
        fn visit_i64<E: de::Error>(self, number: i64) -> Result<u32, E> {
            self.visit_f64(number as f64)
        }
        fn visit_u64<E: de::Error>(self, number: u64) -> Result<u32, E> {
            self.visit_f64(number as f64)
        }
    }
    reader.deserialize_f64(Whole)
}

pub(crate) fn optional_whole<'de, D: Deserializer<'de>>(reader: D) -> Result<Option<u32>, D::Error> {
    #[derive(Deserialize)]
    struct Present(#[serde(deserialize_with = "whole")] u32);
    Ok(Option::<Present>::deserialize(reader)?.map(|present| present.0))
}
