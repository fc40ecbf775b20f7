//! Reading with a limit, and writing whole or not at all. `-` is standard input or output.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Component, Path, PathBuf, Prefix};

use anyhow::{Context, Result, bail};
use tugplan_core::text::MAX_FILE_BYTES;
use tugplan_io::sheet::Source;
use tugplan_planner::{Export, ExportedModel, InputError, Instance, ModelFormat, Plan};

fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn name(path: &Path) -> String {
    if is_standard_stream(path) { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let read = || -> Result<Vec<u8>> {
        let (source, size): (Box<dyn Read>, u64) = match is_standard_stream(path) {
            true => (Box::new(io::stdin()), 0),
            false => (Box::new(File::open(path)?), path.metadata()?.len()),
        };
        let (limit, mut bytes) = (MAX_FILE_BYTES as u64, Vec::new());
        if size > limit || source.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
            bail!("the file is larger than the limit of {} MiB", limit >> 20);
        }
        Ok(bytes)
    };
    read().with_context(|| name(path))
}

pub fn read_instance(path: &Path) -> Result<Instance> {
    Instance::from_json(read(path)?).with_context(|| name(path))
}

pub fn read_plan(path: &Path) -> Result<Plan> {
    Plan::from_json(read(path)?).with_context(|| name(path))
}

pub fn read_source(path: &Path) -> Result<Source> {
    Ok(Source::new(name(path), read(path)?))
}

/// Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
pub fn for_spreadsheets(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }
}

pub fn is_same(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

pub fn make_folder(path: &Path) -> Result<()> {
    std::fs::create_dir_all(path).with_context(|| format!("cannot make the folder {}", path.display()))
}

/// The ending of a file's name, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Such as `NUL`, which is in every folder and has no metadata.
fn is_windows_device(path: &Path) -> bool {
    let is_device =
        |part: Component| matches!(part, Component::Prefix(prefix) if matches!(prefix.kind(), Prefix::DeviceNS(_)));
    std::path::absolute(path).is_ok_and(|path| path.components().any(is_device))
}

/// Fails now, rather than after a long search, if an output cannot be written or would replace an input.
pub fn ensure_writable<'a>(outputs: impl IntoIterator<Item = &'a PathBuf>, inputs: &[&Path]) -> Result<()> {
    for output in outputs.into_iter().filter(|output| !is_standard_stream(output) && !is_windows_device(output)) {
        let name = output.file_name().unwrap_or_default().to_string_lossy();
        if cfg!(windows)
            && let Some(sign) = name.chars().find(|&sign| r#"<>:"|?*"#.contains(sign))
        {
            bail!("cannot write {}: Windows allows no {sign} in a file's name", output.display());
        }
        if output.is_dir() {
            bail!("cannot write {}: it is a folder", output.display());
        }
        if inputs.iter().any(|input| is_same(input, output)) {
            bail!("cannot write {}: it is also an input", output.display());
        }
        if !output.exists() {
            tempfile::tempfile_in(folder_of(output)).with_context(|| format!("cannot write {}", output.display()))?;
        }
    }
    Ok(())
}

pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let buffered = |out: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        fill(&mut out).and_then(|()| out.flush())
    };
    let write = || -> io::Result<()> {
        if is_standard_stream(path) {
            // A reader that has seen enough, such as `head`, is no error.
            return buffered(&mut io::stdout().lock())
                .or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) });
        }
        let existing = path.metadata().ok();
        if is_windows_device(path) || existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            // A device or a pipe must not be replaced by a file.
            return buffered(&mut File::options().write(true).open(path)?);
        }
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let mut draft = tempfile::Builder::new().make_in(folder_of(&target), |draft| File::create_new(draft))?;
        existing.map_or(Ok(()), |existing| draft.as_file().set_permissions(existing.permissions()))?;
        buffered(&mut draft)?;
        tugplan_io::disk::flush(draft.as_file())?;
        let mut draft = draft.into_temp_path();
        tugplan_io::disk::replace(&draft, &target)?;
        draft.disable_cleanup(true);
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// The two files of a bilevel model.
pub struct BilevelFiles {
    pub aux: PathBuf,
    mps_name: String,
}

impl BilevelFiles {
    /// Fails unless an AUX file can lie beside the model's file and name it.
    pub fn beside(path: &Path, format: ModelFormat) -> Result<Self, InputError> {
        let refused = |cause: &str| InputError::new(path.display().to_string(), cause);
        if format != ModelFormat::Mps || extension(path) != "mps" {
            return Err(refused("the bilevel model is two files, so its name must end in .mps"));
        }
        let mps_name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Export::admit_mps_name(&mps_name).map_err(refused)?;
        Ok(Self { aux: path.with_extension("aux"), mps_name })
    }

    pub fn write_aux(&self, model: &ExportedModel) -> Result<()> {
        write_with(&self.aux, |out| model.write_aux(&self.mps_name, out))
    }
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    write_with(path, |out| out.write_all(text.as_bytes()))
}

pub fn print(text: &str) -> Result<()> {
    write(Path::new("-"), text)
}
