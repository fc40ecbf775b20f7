//! What is written for others: reports and models.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pyo3::prelude::*;
use tugplan::{InputError, ModelFormat, Plan};
use tugplan_cli::files;

use crate::errors::{Failure, Outcome, detached};
use crate::instance::Instance;
use crate::options::Options;

fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome<()> {
    files::write_with(path, fill).map_err(|error| Failure::of_writing(&error, path))
}

#[pyfunction]
pub fn write_file(py: Python<'_>, path: PathBuf, content: &[u8]) -> PyResult<()> {
    detached(py, || write_with(&path, |out| out.write_all(content)))
}

#[pyclass(frozen, module = "tugplan._native")]
pub struct Report {
    inner: tugplan::report::Report,
    /// Against the other plan, as JSON.
    #[pyo3(get)]
    saving: Option<String>,
}

#[pymethods]
impl Report {
    #[new]
    fn new(py: Python<'_>, instance: &Instance, plan: &str, against: Option<&str>) -> PyResult<Self> {
        detached(py, || {
            let mut inner = tugplan::report::Report::new(&instance.0, &Plan::from_json(plan)?)?;
            let saving = match against {
                Some(other) => Some(inner.set_against(&Plan::from_json(other)?)?.to_json()),
                None => None,
            };
            Ok(Self { inner, saving })
        })
    }

    fn render(&self, py: Python<'_>, format: &str) -> PyResult<Vec<u8>> {
        detached(py, || match format {
            "text" => Ok(self.inner.to_text().into()),
            "csv" => Ok(files::for_spreadsheets(self.inner.to_csv()).into()),
            "xlsx" => Ok(self.inner.to_xlsx()?),
            "svg" => Ok(self.inner.to_svg().into()),
            "html" => Ok(self.inner.to_html()?.into()),
            _ => Err(InputError::new("format", format!("there is no report as {format:?}")).into()),
        })
    }
}

#[pyclass(frozen, module = "tugplan._native")]
pub struct Export(tugplan::Export);

#[pymethods]
impl Export {
    #[new]
    fn new(py: Python<'_>, instance: &Instance, options: &Options) -> PyResult<Self> {
        detached(py, || Ok(Self(tugplan::Export::new(&instance.0, &options.inner)?)))
    }

    #[getter]
    fn notes(&self) -> &[String] {
        self.0.notes()
    }

    fn write(&self, py: Python<'_>, path: PathBuf, is_mps: bool, map: Option<PathBuf>) -> PyResult<()> {
        detached(py, || {
            let model = self.0.build()?;
            write_with(&path, |out| model.write(if is_mps { ModelFormat::Mps } else { ModelFormat::Lp }, out))?;
            if let Some(map) = map {
                write_with(&map, |out| model.write_column_map(out))?;
            }
            Ok(())
        })
    }

    fn read_solution(&self, py: Python<'_>, content: &[u8]) -> PyResult<String> {
        detached(py, || Ok(self.0.build()?.read_solution(content)?.to_json()))
    }
}
