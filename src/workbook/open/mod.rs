//! Opens a workbook of any kind, telling the kind from the content.

mod archive;
mod biff;
mod builder;
mod csv;
mod excel;
mod ods;
mod xlsb;
mod xlsx;

use std::path::{Path, PathBuf};
use std::{fs, io, panic};

use super::sheet::Book;
use crate::locale::Message;
use builder::BookBuilder;

pub const MOST_ROWS: usize = 200_000;
pub const MOST_CELLS: usize = 6_000_000;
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

/// Reads a spreadsheet file, or a folder of CSV files.
pub fn open(path: &Path) -> Result<Book, Refusal> {
    let mut book = BookBuilder::default();
    let mut budget = MOST_BYTES;
    let mut read = |file: &Path| {
        let unreadable = |error| Refusal::Unreadable(file.to_owned(), error);
        let size = fs::metadata(file).map_err(unreadable)?.len();
        budget = budget.checked_sub(size).ok_or_else(|| Refusal::Unusable(too_large()))?;
        fs::read(file).map_err(unreadable)
    };
    if path.is_dir() {
        for file in text_files(path).map_err(|error| Refusal::Unreadable(path.to_owned(), error))? {
            csv::read(&stem(&file), &read(&file)?, &mut book).map_err(Refusal::Unusable)?;
        }
    } else {
        let bytes = read(path)?;
        // A parser's panic on a broken file is that file's fault, and is reported as such.
        let parse = panic::AssertUnwindSafe(|| read_by_content(&stem(path), bytes, &mut book));
        panic::catch_unwind(parse).unwrap_or_else(|_| Err(damaged(()))).map_err(Refusal::Unusable)?;
    }
    let book = book.finish();
    if book.sheets.iter().all(|sheet| sheet.rows.is_empty()) {
        return Err(Refusal::Unusable(Message::new("file-empty")));
    }
    Ok(book)
}

fn read_by_content(name: &str, bytes: Vec<u8>, book: &mut BookBuilder) -> Opened<()> {
    if bytes.starts_with(b"PK") {
        let mut archive = archive::Archive::open(&bytes)?;
        if archive.has("xl/workbook.bin") {
            xlsb::read(&bytes, &mut archive, book)
        } else if archive.has("content.xml") {
            ods::read(&mut archive, book)
        } else if archive.has("xl/workbook.xml") {
            xlsx::read(&bytes, &mut archive, book)
        } else {
            Err(Message::new("file-not-a-workbook"))
        }
    } else if bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
        biff::read(bytes, book)
    } else {
        csv::read(name, &bytes, book)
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
    files.sort();
    Ok(files)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
