//! A job's folder: the files that may hold tables, and the names of the rest.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use super::limits::{MOST_BYTES, Refusal, read_within};

/// The workbook that `import` writes, and that makes a folder a job.
pub const JOB_NAME: &str = "teplotest-job.xlsx";
pub const PROFILE_NAME: &str = "teplotest-profile.xlsx";
pub const SPREADSHEETS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];
const OTHER_TABLES: [&str; 13] =
    ["csv", "tsv", "txt", "prn", "dat", "log", "asc", "rep", "htm", "html", "xml", "dbf", "fods"];
const OUR_ENDINGS: [&str; 7] =
    [".act.", ".report.", ".results.", ".programme.", ".plan.json", ".readings.xlsx", ".marked.xlsx"];

#[derive(Clone, Default)]
pub struct Folder {
    /// By path within the folder, with forward slashes.
    pub files: BTreeMap<String, Vec<u8>>,
    /// Pictures, letters and the like, which are only named.
    pub others: Vec<String>,
}

/// In lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// A path as it is written on every machine.
pub fn slashed(path: &Path) -> String {
    Vec::from_iter(path.iter().map(|part| part.to_string_lossy())).join("/")
}

fn is_hidden(name: &str) -> bool {
    name.starts_with(['.', '~']) || ["thumbs.db", "desktop.ini"].contains(&name.to_lowercase().as_str())
}

impl Folder {
    pub fn is_job(path: &Path) -> bool {
        path.join(JOB_NAME).is_file()
    }

    pub fn read(root: &Path) -> Result<Self, Refusal> {
        fs::read_dir(root).map_err(|error| Refusal::Unreadable(root.to_owned(), error))?;
        let (mut folder, mut budget) = (Self::default(), MOST_BYTES);
        let all = WalkDir::new(root).min_depth(1).follow_links(true).into_iter();
        for entry in all.filter_entry(|entry| !is_hidden(&entry.file_name().to_string_lossy())) {
            let entry =
                entry.map_err(|error| Refusal::Unreadable(error.path().unwrap_or(root).into(), error.into()))?;
            if entry.file_type().is_file() {
                let path = slashed(entry.path().strip_prefix(root).unwrap_or(entry.path()));
                folder.add(&path, || read_within(&mut budget, entry.path()))?;
            }
        }
        Ok(folder)
    }

    /// Asks for the bytes only of a file that may hold a table. Our own outputs are no part of a job,
    /// but for a plan's workbook once it has been filled in.
    pub fn add<E>(&mut self, path: &str, bytes: impl FnOnce() -> Result<Vec<u8>, E>) -> Result<(), E> {
        let name = path.rsplit('/').next().unwrap_or(path).to_lowercase();
        let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
        let is_ours = name == PROFILE_NAME || OUR_ENDINGS.iter().any(|ending| name.contains(ending));
        if path.split('/').any(is_hidden) || is_ours && !name.ends_with(".readings.xlsx") {
            return Ok(());
        }
        if SPREADSHEETS.contains(&extension) || OTHER_TABLES.contains(&extension) {
            let bytes = Some(bytes()?).filter(|bytes| !(is_ours && crate::workbook::writer::is_untouched(bytes)));
            self.files.extend(bytes.map(|bytes| (path.to_owned(), bytes)));
        } else {
            self.others.insert(self.others.partition_point(|other| other.as_str() < path), path.to_owned());
        }
        Ok(())
    }
}
