//! A workbook's bytes, whether one file or a folder, and the book that they make.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::builder::BookBuilder;
use super::folder::{Folder, JOB_NAME, SPREADSHEETS, extension};
use super::kind::read_file;
use super::limits::{MOST_BYTES, MOST_CELLS, MOST_SHEETS, Opened, Refusal, read_within, too_large};
use crate::locale::Message;
use crate::workbook::sheet::Book;

const ZIP: &[u8] = b"PK";
const COMPOUND_FILE: &[u8] = &[0xD0, 0xCF, 0x11, 0xE0];

/// A workbook's bytes, as they were on the disk.
#[derive(Clone)]
pub enum Source {
    Spreadsheet {
        extension: String,
        bytes: Vec<u8>,
    },
    /// CSV files by name.
    Texts(BTreeMap<String, Vec<u8>>),
    Job(Folder),
}

impl Default for Source {
    fn default() -> Self {
        Self::Texts(BTreeMap::new())
    }
}

impl Source {
    /// Reads a spreadsheet file, a job's folder, or a folder of CSV files.
    pub fn read(path: &Path) -> Result<Self, Refusal> {
        if Folder::is_job(path) {
            return Folder::read(path).map(Self::Job);
        }
        let mut budget = MOST_BYTES;
        if path.is_dir() {
            let files = text_files(path).map_err(|error| Refusal::Unreadable(path.to_owned(), error))?;
            let read = |file: &PathBuf| Ok((name(file), read_within(&mut budget, file)?));
            return files.iter().map(read).collect::<Result<_, _>>().map(Self::Texts);
        }
        Ok(Self::of_file(path, read_within(&mut budget, path)?))
    }

    /// The path only names the file.
    pub fn of_file(path: &Path, bytes: Vec<u8>) -> Self {
        if !bytes.starts_with(ZIP) && !bytes.starts_with(COMPOUND_FILE) {
            return Self::Texts([(name(path), bytes)].into());
        }
        let typed = extension(path);
        let usual = if bytes.starts_with(ZIP) { "xlsx" } else { "xls" };
        let extension = if SPREADSHEETS.contains(&typed.as_str()) { typed } else { usual.to_owned() };
        Self::Spreadsheet { extension, bytes }
    }

    pub fn open(&self) -> Opened<Book> {
        let mut book = BookBuilder::default();
        match self {
            Self::Spreadsheet { extension, bytes } => read_file(extension, bytes, &mut book)?,
            Self::Job(folder) => return folder.open(),
            Self::Texts(files) => {
                files.iter().try_for_each(|(name, bytes)| read_file(&stem(name.as_ref()), bytes, &mut book))?;
            }
        }
        Some(book.finish())
            .filter(|book| book.sheets.iter().any(|sheet| !sheet.rows.is_empty()))
            .ok_or_else(|| Message::new("file-empty"))
    }
}

impl Folder {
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

fn text_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();

        let is_temporary = stem(&path).starts_with(['.', '~']);
        if path.is_file() && !is_temporary && ["csv", "tsv", "txt"].contains(&extension(&path).as_str()) {
            files.push(path);
        }
    }
    Ok(files)
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
