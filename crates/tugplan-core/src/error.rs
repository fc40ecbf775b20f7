use std::fmt;

/// Bad input: the path of the field at fault and what is wrong with it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct InputError {
    /// Such as `tasks[3].window_min`; empty when the fault is the whole file's.
    pub path: String,
    /// What is wrong, in words.
    pub cause: String,
}

impl InputError {
    #[doc(hidden)]
    pub fn new(path: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { path: path.into(), cause: cause.into() }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.path.is_empty() { f.write_str(&self.cause) } else { write!(f, "{}: {}", self.path, self.cause) }
    }
}

/// Passes a finite number in `low..=high`.
pub(crate) fn in_range(value: f64, low: f64, high: f64, path: impl Fn() -> String) -> Result<f64, InputError> {
    let cause = if !value.is_finite() {
        format!("{value} is not a finite number")
    } else if value < 0.0 && low >= 0.0 {
        format!("{value:?} is negative")
    } else if value < low || value > high {
        format!("{value:?} is outside the range {low} to {high}")
    } else {
        return Ok(value);
    };
    Err(InputError::new(path(), cause))
}
