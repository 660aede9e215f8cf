//! Writes files whole or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{ffi, fs};

use crate::Error;

/// Writes every file beside its place, and moves them in only when all are ready and nothing
/// is seen to be in the way.
pub fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<(), Error> {
    let mut ready = Vec::new();
    for (path, bytes) in files {
        let stage = || {
            let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
            fs::create_dir_all(folder).map_err(|error| {
                if error.kind() == io::ErrorKind::AlreadyExists { io::ErrorKind::NotADirectory.into() } else { error }
            })?;
            check_free(path)?;
            // Opened as any file is, so that it gets the usual permissions and not a secret's.
            let mut file =
                tempfile::Builder::new().prefix(TEMPORARY_PREFIX).make_in(folder, |path| fs::File::create_new(path))?;
            file.write_all(bytes)?;
            Ok(file)
        };
        ready.push(stage().map_err(Error::writing(path))?);
    }
    for (file, (path, _)) in ready.into_iter().zip(files) {
        file.persist(path).map_err(|failure| Error::writing(path)(failure.error))?;
    }
    Ok(())
}

pub const TEMPORARY_PREFIX: &str = ".teplotest-";

/// Windows locks a file that Excel has open. Elsewhere an office suite only leaves a mark beside
/// the file, and would save its stale copy over ours.
fn check_free(path: &Path) -> io::Result<()> {
    const SHARING_VIOLATION: i32 = 32;
    match fs::OpenOptions::new().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
        Err(error) if cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION) => {
            return Err(io::ErrorKind::ResourceBusy.into());
        }
        opened => drop(opened?),
    }
    let mark = |before: &str, after: &str| {
        path.with_file_name(ffi::OsString::from_iter([
            before.as_ref(),
            path.file_name().unwrap_or_default(),
            after.as_ref(),
        ]))
    };
    if mark(".~lock.", "#").exists() || !cfg!(windows) && mark("~$", "").exists() {
        Err(io::ErrorKind::ResourceBusy.into())
    } else {
        Ok(())
    }
}

/// Whether two paths lead to one file.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    fs::canonicalize(a).is_ok_and(|a| fs::canonicalize(b).is_ok_and(|b| a == b))
}
