//! Finds the workbooks below a folder.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::job::error::Error;
use crate::job::output;
use crate::workbook::open::{Folder, PROFILE_NAME, SPREADSHEETS, extension, slashed};
use crate::workbook::writer;

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Found {
    pub path: PathBuf,
    /// From the folder, with forward slashes: the same on every machine.
    pub name: String,
    /// Its outputs' folder, from the output folder, and their names' beginning.
    pub folder: PathBuf,
    pub stem: OsString,
}

fn is_spreadsheet(path: &Path) -> bool {
    SPREADSHEETS.contains(&extension(path).as_str())
}

/// A plan's workbook is ours until it has been saved by someone else.
fn is_ours(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_untouched = || fs::read(path).is_ok_and(|bytes| writer::is_untouched(&bytes));
    name.ends_with(".results.xlsx")
        || name == PROFILE_NAME
        || (name.ends_with(".readings.xlsx") || name == "register.xlsx") && is_untouched()
}

/// Beside a spreadsheet, CSV files are taken for its loggers' exports unless they name a method.
fn is_csv_book(folder: &Path) -> bool {
    let files = Vec::from_iter(fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()));
    files.iter().any(|file| extension(file) == "csv")
        && (!files.iter().any(|file| is_spreadsheet(file) && !is_ours(file))
            || crate::job::pipeline::names_a_method(folder))
}

/// In order of name. What cannot be opened is among them, to fail with its cause.
pub fn workbooks(root: &Path, out: &Path, profile: Option<&Path>) -> Result<Vec<Found>, Error> {
    fs::read_dir(root).map_err(Error::reading(root))?;
    let is_wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        let is_hidden = name.starts_with("~$") || name.starts_with('.');
        !(is_hidden || entry.file_type().is_dir() && output::is_same_file(entry.path(), out))
    };
    let mut paths = Vec::new();
    let mut entries =
        WalkDir::new(root).follow_links(true).into_iter().filter_entry(|entry| entry.depth() == 0 || is_wanted(entry));
    while let Some(entry) = entries.next() {
        match entry {
            // All that is in a job's folder is the job's.
            Ok(entry) if Folder::is_job(entry.path()) => {
                paths.push(entry.into_path());
                entries.skip_current_dir();
            }
            Ok(entry) if entry.depth() == 0 => {}
            Ok(entry) if entry.file_type().is_dir() => {
                paths.extend(is_csv_book(entry.path()).then(|| entry.into_path()))
            }
            Ok(entry) if entry.file_type().is_file() && is_spreadsheet(entry.path()) => paths.push(entry.into_path()),
            Ok(_) => {}
            Err(error) => paths.extend(error.path().filter(|_| error.loop_ancestor().is_none()).map(Path::to_owned)),
        }
    }
    paths.retain(|path| !is_ours(path) && !profile.is_some_and(|profile| output::is_same_file(path, profile)));
    let found = |path: PathBuf| {
        let own_name =
            fs::canonicalize(root).ok().and_then(|root| Some(PathBuf::from(root.file_name()?))).unwrap_or_default();
        let within = if path == root { &own_name } else { path.strip_prefix(root).unwrap_or(&path) };
        let stem = if path.is_dir() { within.file_name() } else { within.file_stem() }.unwrap_or_default().to_owned();
        Found { name: slashed(within), folder: within.with_file_name(""), stem, path: path.clone() }
    };
    let mut all: Vec<Found> = paths.into_iter().map(found).collect();
    all.sort_by(|a, b| a.name.cmp(&b.name));
    // `a.xlsx` and `a.ods` would write the same files.
    let target = |one: &Found| slashed(&one.folder.join(&one.stem)).to_lowercase();
    let mut counts = HashMap::new();
    all.iter().for_each(|one| *counts.entry(target(one)).or_insert(0) += 1);
    for one in all.iter_mut().filter(|one| counts[&target(one)] > 1) {
        one.stem = one.path.file_name().unwrap_or_default().to_owned();
    }
    Ok(all)
}
