//! A workbook's cells, whatever file they came from. Only filled cells take memory.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use jiff::civil::DateTime;

use super::number;
use crate::locale::Message;
use crate::problem::{Address, Place};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Text(Box<str>),
    Bool(bool),
    Moment(DateTime),
    /// A time without a date, in seconds; 24:00 and later are allowed.
    Clock(f64),
    /// A spreadsheet's error, such as `#REF!`.
    Error(Box<str>),
    /// A formula whose result the file does not hold.
    Uncalculated,
}

impl Value {
    /// 0.025 as `2.5 %`.
    pub fn percent(share: f64) -> Self {
        Self::Text(format!("{} %", Self::Number(share * 100.0).shown()).into())
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The number, typed as one or as text.
    pub fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Text(text) => number::parse(text),
            _ => None,
        }
    }

    /// The value much as a spreadsheet shows it.
    pub fn shown(&self) -> String {
        match self {
            Self::Number(number) => format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(),
            Self::Text(text) | Self::Error(text) => text.to_string(),
            Self::Bool(truth) => u8::from(*truth).to_string(),
            Self::Moment(moment) if moment.time() == jiff::civil::Time::MIN => moment.strftime("%d.%m.%Y").to_string(),
            Self::Moment(moment) => moment.strftime("%d.%m.%Y %H:%M:%S").to_string(),
            Self::Clock(seconds) => format!("{:02}:{:02}", (seconds / 3600.0) as i64, (seconds / 60.0) as i64 % 60),
            Self::Uncalculated => "=".to_owned(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct SheetRow {
    pub index: u32,
    /// By column.
    pub cells: Vec<(u32, Value)>,
}

impl SheetRow {
    pub fn get(&self, column: u32) -> Option<&Value> {
        let found = self.cells.binary_search_by_key(&column, |(column, _)| *column).ok()?;
        Some(&self.cells[found].1)
    }

    /// The cells in a range of columns.
    pub fn within(&self, columns: &std::ops::RangeInclusive<u32>) -> &[(u32, Value)] {
        let start = self.cells.partition_point(|(column, _)| column < columns.start());
        let end = self.cells.partition_point(|(column, _)| column <= columns.end());
        &self.cells[start..end.max(start)]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    pub first: Address,
    pub last: Address,
}

/// A picture as it lies on a sheet.
#[derive(Debug, Default)]
pub struct Placed {
    pub row: u32,
    pub bytes: Vec<u8>,
    /// The shares that are cropped off its left, top, right and bottom.
    pub cut: [f64; 4],
    pub quarter_turns: u32,
}

#[derive(Debug, Default)]
pub struct Sheet {
    /// Only the sheet of the engineer's own words keeps them.
    pub pictures: Vec<Placed>,
    /// As messages name it, and like no other in the book: in a folder, with its file.
    pub name: Arc<str>,
    /// Its own name; a text file's is that of the file.
    pub title: Arc<str>,
    /// Its file's path, in a job's folder.
    pub file: Arc<str>,
    pub is_hidden: bool,
    /// By index; empty rows are absent.
    pub rows: Vec<SheetRow>,
    /// Sorted.
    pub hidden_rows: Vec<u32>,
    /// In each row, the first filled cell that is struck through.
    pub struck: Vec<Address>,
    pub merges: Vec<Merge>,
    /// For each cell under a merge, the merge's first cell.
    pub covered: HashMap<Address, Address>,
    /// Its numbers in text have decimal points and never a decimal comma, so `1,234` is in doubt.
    pub has_decimal_points: bool,
    /// Some of its numbers are stored as numbers, not as text.
    pub has_true_numbers: bool,
    /// Its rows are another sheet's columns.
    pub is_turned: bool,
    pub(super) turned: OnceLock<Option<Box<Sheet>>>,
    pub(super) timed: std::sync::OnceLock<Option<Box<[Sheet; 2]>>>,
}

impl Sheet {
    pub fn get(&self, at: Address) -> Option<&Value> {
        self.row(at.row)?.get(at.column)
    }

    pub fn row(&self, index: u32) -> Option<&SheetRow> {
        Some(&self.rows[self.rows.binary_search_by_key(&index, |row| row.index).ok()?])
    }

    /// The first cell of the merge that covers this one, or the cell itself.
    pub fn origin(&self, at: Address) -> Address {
        self.covered.get(&at).copied().unwrap_or(at)
    }

    pub fn place(&self, at: Address) -> Place {
        if self.is_turned {
            Place::new(&self.name, at.column, at.row)
        } else {
            Place::new(&self.name, at.row, at.column)
        }
    }

    /// Every cell that holds text.
    pub fn texts(&self) -> impl Iterator<Item = (Address, &str)> {
        self.rows.iter().flat_map(|row| {
            let at = |column| Address { row: row.index, column };
            row.cells.iter().filter_map(move |(column, value)| Some((at(*column), value.as_text()?)))
        })
    }
}

#[derive(Debug, Default)]
pub struct Book {
    pub sheets: Vec<Sheet>,
    /// It is a folder with a workbook for questions.
    pub is_job: bool,
    /// A folder's files that gave no sheets, with the cause where they should have.
    pub unopened: Vec<(String, Option<Message>)>,
}

impl Book {
    pub fn sheet(&self, place: &Place) -> Option<&Sheet> {
        self.sheets.iter().find(|sheet| Some(&sheet.name) == place.sheet.as_ref())
    }
}
