//! Writes files whole or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{ffi, fs};

use super::error::Error;

/// Moves the files in only when all are ready and nothing is seen to be in the way.
pub fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<(), Error> {
    stage(files)?.move_in()
}

/// As [`write_all`], but a file that already has its bytes keeps its date.
pub fn write_changed(mut files: Vec<(PathBuf, Vec<u8>)>) -> Result<(), Error> {
    files.retain(|(path, bytes)| !fs::read(path).is_ok_and(|old| old == *bytes));
    write_all(&files)
}

/// Files written beside their places. They vanish unless they are moved in.
pub struct Staged(Vec<(tempfile::TempPath, PathBuf)>);

impl Staged {
    pub fn move_in(self) -> Result<(), Error> {
        for (mut file, path) in self.0 {
            // Unlike `persist`, this takes Windows paths of over 260 characters.
            fs::rename(&file, &path).map_err(Error::writing(&path))?;
            file.disable_cleanup(true);
        }
        Ok(())
    }
}

fn folder_of(path: &Path) -> io::Result<&Path> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder).map_err(|error| {
        if error.kind() == io::ErrorKind::AlreadyExists { io::ErrorKind::NotADirectory.into() } else { error }
    })?;
    Ok(folder)
}

/// A folder beside a file's place, removed when dropped.
pub fn scratch_folder(path: &Path) -> Result<tempfile::TempDir, Error> {
    folder_of(path)
        .and_then(|folder| tempfile::Builder::new().prefix(TEMPORARY_PREFIX).tempdir_in(folder))
        .map_err(Error::writing(path))
}

pub fn stage(files: &[(PathBuf, Vec<u8>)]) -> Result<Staged, Error> {
    let mut ready = Vec::new();
    for (path, bytes) in files {
        let stage = || {
            let folder = folder_of(path)?;
            check_free(path)?;
            // Opened as any file is, so that it gets the usual permissions and not a secret's.
            let mut file =
                tempfile::Builder::new().prefix(TEMPORARY_PREFIX).make_in(folder, |path| fs::File::create_new(path))?;
            file.write_all(bytes)?;
            Ok(file.into_temp_path())
        };
        ready.push((stage().map_err(Error::writing(path))?, path.clone()));
    }
    Ok(Staged(ready))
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
    let name = path.file_name().unwrap_or_default();
    let mark = |before: &str, after: &str| {
        path.with_file_name(ffi::OsString::from_iter([before.as_ref(), name, after.as_ref()]))
    };
    let is_open = mark(".~lock.", "#").exists() || !cfg!(windows) && mark("~$", "").exists();
    if is_open { Err(io::ErrorKind::ResourceBusy.into()) } else { Ok(()) }
}

/// A workbook of ours may since have been filled in, so a different one is not written over it.
pub fn keep_users_file(path: &Path, new: &[u8], is_forced: bool) -> Result<(), Error> {
    let differs = fs::read(path).is_ok_and(|old| old != new);
    if differs && !is_forced { Err(Error::writing(path)(io::ErrorKind::AlreadyExists.into())) } else { Ok(()) }
}

/// Whether two paths lead to one file.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    fs::canonicalize(a).is_ok_and(|a| fs::canonicalize(b).is_ok_and(|b| a == b))
}

pub fn appended(path: &Path, ending: &str) -> PathBuf {
    ffi::OsString::from_iter([path.as_os_str(), ending.as_ref()]).into()
}

/// Text as one file's name on any system. A name that had to change is kept apart by a hash.
pub fn safe_name(text: &str) -> String {
    const MOST_LETTERS: usize = 80;
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let allowed =
        text.chars().take(MOST_LETTERS).map(|c| if c.is_control() || r#"<>:"/\|?*"#.contains(c) { '_' } else { c });
    let name = String::from_iter(allowed).trim_matches([' ', '.']).to_owned();
    let device =
        name.split('.').next().unwrap_or_default().trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
    let hash = &crate::job::hash::hex_digest([text.as_bytes()])[..6];
    match () {
        () if name.is_empty() || DEVICES.contains(&device.as_str()) => format!("{hash} {name}").trim().to_owned(),
        () if name != text => format!("{name} {hash}"),
        () => name,
    }
}

/// A folder as a ZIP file, without its hidden files.
pub fn archive(folder: &Path) -> io::Result<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(io::Cursor::new(Vec::new()));
    let all = walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    for entry in all.filter_entry(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = crate::workbook::open::slashed(entry.path().strip_prefix(folder).unwrap_or(entry.path()));
            archive.start_file(name, zip::write::SimpleFileOptions::default())?;
            io::copy(&mut fs::File::open(entry.path())?, &mut archive)?;
        }
    }
    Ok(archive.finish()?.into_inner())
}

#[cfg(test)]
mod tests {
    use super::safe_name;

    #[test]
    fn a_safe_name_stays_in_its_folder_and_apart_from_others() {
        assert_eq!(safe_name("Котельная № 3"), "Котельная № 3");
        let names = ["..", "../a", "..\\a", "/a", "C:a", "", "NUL.txt", "a."].map(safe_name);
        assert!(
            names
                .iter()
                .all(|name| !name.contains(['/', '\\', ':']) && !name.starts_with(['.', 'N']) && !name.is_empty())
        );
        assert_eq!(std::collections::HashSet::<&String>::from_iter(&names).len(), names.len());
    }
}
