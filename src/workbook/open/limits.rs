//! How much a file may hold, and why one is refused.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::locale::Message;

pub const MOST_ROWS: usize = 200_000;
pub const MOST_CELLS: usize = 6_000_000;
pub const MOST_COLUMNS: u32 = 16_384;
pub const MOST_SHEETS: usize = 500;
pub const MOST_BYTES: u64 = 200_000_000;

#[derive(Debug)]
pub enum Refusal {
    Unreadable(PathBuf, io::Error),
    /// The file was read, but is no workbook that we can use.
    Unusable(Message),
}

pub type Opened<T> = Result<T, Message>;

pub fn damaged(_cause: impl std::fmt::Debug) -> Message {
    Message::new("file-damaged")
}

pub fn too_large() -> Message {
    Message::new("file-too-large")
        .number("rows", MOST_ROWS as f64, 0)
        .number("cells", MOST_CELLS as f64, 0)
        .with("sheets", MOST_SHEETS)
        .number("megabytes", MOST_BYTES as f64 / 1e6, 0)
}

/// Takes a file's size off the budget before it is read.
pub fn read_within(budget: &mut u64, file: &Path) -> Result<Vec<u8>, Refusal> {
    let unreadable = |error| Refusal::Unreadable(file.to_owned(), error);
    let size = fs::metadata(file).map_err(unreadable)?.len();
    *budget = budget.checked_sub(size).ok_or_else(|| Refusal::Unusable(too_large()))?;
    fs::read(file).map_err(unreadable)
}
