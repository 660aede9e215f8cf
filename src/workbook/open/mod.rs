//! Opens a workbook of any kind, telling the kind from the content.

mod archive;
mod biff;
mod builder;
mod dbase;
mod encoding;
mod excel;
mod excel_2003;
mod folder;
mod html;
mod kind;
mod ods;
mod styles;
#[cfg(test)]
mod tests;
mod text;
mod xlsb;
mod xlsx;
mod xml;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::sheet::Book;
use crate::locale::Message;
use builder::BookBuilder;
pub use folder::{Folder, JOB_NAME, PROFILE_NAME};
use kind::read_file;

pub const MOST_ROWS: usize = 200_000;
pub const MOST_CELLS: usize = 6_000_000;
const MOST_COLUMNS: u32 = 16_384;
pub const MOST_SHEETS: usize = 500;
pub const MOST_BYTES: u64 = 200_000_000;

#[derive(Debug)]
pub enum Refusal {
    Unreadable(PathBuf, io::Error),
    /// The file was read, but is no workbook that we can use.
    Unusable(Message),
}

type Opened<T> = Result<T, Message>;

fn damaged(_cause: impl std::fmt::Debug) -> Message {
    Message::new("file-damaged")
}

fn too_large() -> Message {
    Message::new("file-too-large")
        .number("rows", MOST_ROWS as f64, 0)
        .number("cells", MOST_CELLS as f64, 0)
        .with("sheets", MOST_SHEETS)
        .number("megabytes", MOST_BYTES as f64 / 1e6, 0)
}

pub const SPREADSHEETS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];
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
        let mut read = |file: &Path| {
            let unreadable = |error| Refusal::Unreadable(file.to_owned(), error);
            let size = fs::metadata(file).map_err(unreadable)?.len();
            budget = budget.checked_sub(size).ok_or_else(|| Refusal::Unusable(too_large()))?;
            Ok((
                file.file_name().unwrap_or_default().to_string_lossy().into_owned(),
                fs::read(file).map_err(unreadable)?,
            ))
        };
        if path.is_dir() {
            let files = text_files(path).map_err(|error| Refusal::Unreadable(path.to_owned(), error))?;
            return files.iter().map(|file| read(file)).collect::<Result<_, _>>().map(Self::Texts);
        }
        Ok(Self::of_file(path, read(path)?.1))
    }

    /// The path only names the file.
    pub fn of_file(path: &Path, bytes: Vec<u8>) -> Self {
        if !bytes.starts_with(ZIP) && !bytes.starts_with(COMPOUND_FILE) {
            return Self::Texts([(path.file_name().unwrap_or_default().to_string_lossy().into_owned(), bytes)].into());
        }
        let typed = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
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

fn text_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_temporary = stem(&path).starts_with(['.', '~']);
        if path.is_file() && !is_temporary && ["csv", "tsv", "txt"].contains(&ending.as_str()) {
            files.push(path);
        }
    }
    Ok(files)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
