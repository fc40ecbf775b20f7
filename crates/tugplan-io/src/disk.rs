//! Getting a file onto the disk.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

/// How often, and how far apart, a file that another program holds is tried again.
const RETRIES: u32 = 20;
const PAUSE: Duration = Duration::from_millis(50);

/// Renames a finished draft over its target.
///
/// Windows refuses while either is open in another program, as a new file briefly is in a virus scanner.
pub fn replace(draft: &Path, target: &Path) -> io::Result<()> {
    // ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION.
    let is_held = |error: &io::Error| cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32));
    let mut retries = 0;
    loop {
        match std::fs::rename(draft, target) {
            Err(error) if is_held(&error) && retries < RETRIES => std::thread::sleep(PAUSE),
            Err(error) if is_held(&error) => {
                return Err(io::Error::new(error.kind(), "it is open in another program, or read-only"));
            }
            renamed => return renamed,
        }
        retries += 1;
    }
}

/// Some network shares cannot flush, each with an error of its own. That a disk is full or failing still counts.
pub fn flush(file: &File) -> io::Result<()> {
    file.sync_all().or_else(|error| if cannot_flush(&error) { Ok(()) } else { Err(error) })
}

fn cannot_flush(error: &io::Error) -> bool {
    // ENOTSUP and ENOTTY on a Mac; ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED on Windows.
    let codes: &[i32] = if cfg!(windows) {
        &[1, 50]
    } else if cfg!(target_os = "macos") {
        &[45, 25]
    } else {
        &[]
    };
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_that_cannot_flush_is_used_but_a_full_disk_is_not() {
        assert!(cannot_flush(&ErrorKind::Unsupported.into()) && !cannot_flush(&ErrorKind::StorageFull.into()));
    }

    #[test]
    #[cfg(windows)]
    fn a_file_that_another_program_holds_is_named_so_and_kept() {
        use std::os::windows::fs::OpenOptionsExt;

        let [draft, target] =
            ["draft", "target"].map(|name| std::env::temp_dir().join(format!("tugplan-{}-{name}", std::process::id())));
        std::fs::write(&draft, "new").unwrap();
        std::fs::write(&target, "old").unwrap();
        let held = File::options().read(true).share_mode(0).open(&target).unwrap();
        assert!(replace(&draft, &target).unwrap_err().to_string().contains("another program"));
        drop(held);
        assert_eq!(std::fs::read(&target).unwrap(), b"old");
        replace(&draft, &target).unwrap();
        assert_eq!(std::fs::read(&target).unwrap(), b"new");
        std::fs::remove_file(target).unwrap();
    }
}
