//! A job's folder as one book: every sheet of every file, and the names of the files that are none.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use super::{MOST_BYTES, MOST_CELLS, MOST_SHEETS, Opened, Refusal, SPREADSHEETS, Source, too_large};
use crate::workbook::sheet::Book;

/// The workbook that `import` writes, and that makes a folder a job.
pub const JOB_NAME: &str = "teplotest-job.xlsx";
pub const PROFILE_NAME: &str = "teplotest-profile.xlsx";
const OTHER_TABLES: [&str; 13] =
    ["csv", "tsv", "txt", "prn", "dat", "log", "asc", "rep", "htm", "html", "xml", "dbf", "fods"];
const OUR_ENDINGS: [&str; 6] = [".report.", ".results.", ".programme.", ".plan.json", ".readings.xlsx", ".marked.xlsx"];

#[derive(Clone, Default)]
pub struct Folder {
    /// By path within the folder, with forward slashes.
    pub files: BTreeMap<String, Vec<u8>>,
    /// Pictures, letters and the like, which are only named.
    pub others: Vec<String>,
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
            let parts =
                entry.path().strip_prefix(root).unwrap_or(entry.path()).iter().map(|part| part.to_string_lossy());
            let unreadable = |error| Refusal::Unreadable(entry.path().to_owned(), error);
            if entry.file_type().is_file() {
                folder.add(&Vec::from_iter(parts).join("/"), || {
                    let size = fs::metadata(entry.path()).map_err(unreadable)?.len();
                    budget = budget.checked_sub(size).ok_or_else(|| Refusal::Unusable(too_large()))?;
                    fs::read(entry.path()).map_err(unreadable)
                })?;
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

    /// The job's own workbook comes first. Another file that cannot be opened is only named.
    pub fn open(&self) -> Opened<Book> {
        let mut book = Book { is_job: true, ..Book::default() };
        let (mut cells, (own, rest)) = (0, self.files.iter().partition::<Vec<_>, _>(|(path, _)| *path == JOB_NAME));
        for (path, bytes) in own.into_iter().chain(rest) {
            match Source::of_file(path.as_ref(), bytes.clone()).open() {
                Ok(mut file) => {
                    file.sheets.retain(|sheet| !sheet.rows.is_empty());
                    let is_alone = file.sheets.len() == 1;
                    for mut sheet in file.sheets {
                        sheet.file = path.as_str().into();
                        if path != JOB_NAME {
                            sheet.name =
                                if is_alone { path.clone() } else { format!("{path}: {}", sheet.title) }.into();
                        }
                        cells += sheet.rows.iter().map(|row| row.cells.len()).sum::<usize>();
                        book.sheets.push(sheet);
                    }
                }
                Err(cause) if path == JOB_NAME => return Err(cause),
                Err(cause) => book.unopened.push((path.clone(), Some(cause))),
            }
            if cells > MOST_CELLS || book.sheets.len() > MOST_SHEETS {
                return Err(too_large());
            }
        }
        book.unopened.extend(self.others.iter().map(|path| (path.clone(), None)));
        Ok(book)
    }
}
