//! Files that are written whole or not at all, and never through a link.
//!
//! Every name comes from the board's own code, so no request can name a path.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use fs4::{FileExt, TryLockError};
use tugplan_io::disk::{flush, replace};

const LOCK: &str = "board.lock";
const DRAFT_PREFIX: &str = ".tmp";

#[derive(Debug, Clone)]
pub struct Folder(PathBuf);

impl Folder {
    pub fn open(path: &Path) -> io::Result<Self> {
        fs::create_dir_all(path)?;
        // Some of Windows's virtual drives have no canonical paths.
        Ok(Self(path.canonicalize().or_else(|_| std::path::absolute(path))?))
    }

    /// Keeps other boards out for as long as the file is open, which a killed process does not outlast.
    pub fn lock(&self) -> io::Result<File> {
        // Windows does not lock a file that is open only for appending.
        let file = File::options().create(true).read(true).write(true).truncate(false).open(self.path_of(LOCK)?)?;
        match FileExt::try_lock(&file) {
            Ok(()) => Ok(file),
            Err(TryLockError::WouldBlock) => {
                Err(io::Error::new(ErrorKind::ResourceBusy, "another board is running on this folder"))
            }
            Err(TryLockError::Error(error)) => Err(error),
        }
    }

    fn path_of(&self, name: &str) -> io::Result<PathBuf> {
        let path = self.0.join(name);
        if path.is_symlink() {
            return Err(io::Error::other(format!("{name} is a link, and the board follows none")));
        }
        Ok(path)
    }

    /// A folder inside this one, made if it is missing.
    pub fn inner(&self, name: &str) -> io::Result<Self> {
        let path = self.path_of(name)?;
        if !path.is_dir() {
            fs::create_dir(&path)?;
            self.sync()?;
        }
        Ok(Self(path))
    }

    /// The numbers in the names that have this prefix and suffix, in rising order.
    pub fn numbers(&self, prefix: &str, suffix: &str) -> io::Result<Vec<u32>> {
        let mut numbers = Vec::new();
        for entry in fs::read_dir(&self.0)? {
            let name = entry?.file_name();
            let digits = name.to_str().and_then(|name| name.strip_prefix(prefix)?.strip_suffix(suffix));
            numbers.extend(digits.and_then(|digits| digits.parse::<u32>().ok()));
        }
        numbers.sort_unstable();
        Ok(numbers)
    }

    /// `None` if there is no such file.
    pub fn read(&self, name: &str) -> io::Result<Option<Vec<u8>>> {
        match fs::read(self.path_of(name)?) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            read => read.map(Some),
        }
    }

    /// When this returns, the file survives a power cut.
    pub fn write(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let mut draft =
            tempfile::Builder::new().prefix(DRAFT_PREFIX).make_in(&self.0, |path| File::create_new(path))?;
        draft.write_all(bytes)?;
        flush(draft.as_file())?;
        let mut draft = draft.into_temp_path();
        replace(&draft, &self.path_of(name)?)?;
        draft.disable_cleanup(true);
        self.sync()
    }

    pub fn remove(&self, name: &str) -> io::Result<()> {
        match fs::remove_file(self.path_of(name)?) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
            removed => removed,
        }
    }

    /// Removes what a killed board had half written, here and in the folders inside. Only the lock's holder may.
    pub fn sweep(&self) -> io::Result<()> {
        for entry in fs::read_dir(&self.0)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if entry.file_type()?.is_dir() && (name == "port" || name.starts_with("day-")) {
                Self(entry.path()).sweep()?;
            } else if entry.file_type()?.is_file()
                && name.starts_with(DRAFT_PREFIX)
                && name.len() == DRAFT_PREFIX.len() + 6
            {
                fs::remove_file(entry.path())?;
            }
        }
        Ok(())
    }

    /// A new name lasts only once its folder is on disk too. Windows cannot open a folder for that.
    fn sync(&self) -> io::Result<()> {
        if cfg!(unix) { flush(&File::open(&self.0)?) } else { Ok(()) }
    }
}
