//! `tugplan._native`, the module under the Python package in `python/tugplan`.

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    /// Runs the command line, and returns its exit code.
    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| tugplan_cli::run(arguments))
    }
}
