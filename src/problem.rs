//! What is wrong or doubtful in a workbook, where it is, and what to do about it.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use crate::locale::{Locale, Message, markup};

/// How much a [`Problem`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// No report is made.
    Error,
    /// The report is made, and lists the problem.
    Warning,
}

impl Severity {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Error => "severity-error",
            Self::Warning => "severity-warning",
        }
    }
}

/// A problem as the user reads it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// Whether it stops the report.
    pub severity: Severity,
    /// The kind of problem, the same in every language, such as `not-a-number`.
    pub code: String,
    /// The sheet's name, unless the problem is with the whole file.
    pub sheet: Option<String>,
    /// The cell, such as `F30`, unless the problem is with a whole sheet.
    pub cell: Option<String>,
    /// What is wrong.
    pub message: String,
    /// What to do.
    pub hint: String,
}

/// A cell's zero-based position; it prints as `F30`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut letters = String::new();
        let mut rest = self.column + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        write!(out, "{letters}{}", self.row + 1)
    }
}

/// Where a problem is. The default is the file as a whole.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place {
    pub sheet: Option<Arc<str>>,
    pub cell: Option<Address>,
}

impl Place {
    pub fn new(sheet: &Arc<str>, row: u32, column: u32) -> Self {
        Self { sheet: Some(sheet.clone()), cell: Some(Address { row, column }) }
    }

    pub fn sheet(sheet: &Arc<str>) -> Self {
        Self { sheet: Some(sheet.clone()), cell: None }
    }

    /// The cell's address, for a message about another cell.
    pub fn address(&self) -> String {
        self.cell.map(|cell| cell.to_string()).unwrap_or_default()
    }
}

/// A problem before it is worded.
#[derive(Clone, Debug)]
pub struct Finding {
    pub severity: Severity,
    pub place: Place,
    pub message: Message,
}

impl Finding {
    pub fn worded(&self, locale: &Locale) -> Problem {
        Problem {
            severity: self.severity,
            code: self.message.key.clone(),
            sheet: self.place.sheet.as_deref().map(str::to_owned),
            cell: self.place.cell.map(|cell| cell.to_string()),
            message: locale.text(&self.message),
            hint: markup::plain(&locale.hint(&self.message).unwrap_or_default()),
        }
    }
}

/// All the findings of a run. A cell gets one error however often it is read.
#[derive(Debug, Default)]
pub struct Findings {
    list: Vec<Finding>,
    seen: HashSet<(Place, String)>,
    errors_met: usize,
}

impl Findings {
    pub fn error(&mut self, place: Place, message: Message) {
        self.errors_met += 1;
        if self.is_new(&place, &message, Severity::Error) {
            self.list.push(Finding { severity: Severity::Error, place, message });
        }
    }

    pub fn warn(&mut self, place: Place, message: Message) {
        if self.is_new(&place, &message, Severity::Warning) {
            self.list.push(Finding { severity: Severity::Warning, place, message });
        }
    }

    fn is_new(&mut self, place: &Place, message: &Message, severity: Severity) -> bool {
        let kind = match (place.cell, severity) {
            (Some(_), Severity::Error) => String::new(),
            (Some(_), Severity::Warning) => message.key.clone(),
            (None, _) => format!("{message:?}"),
        };
        self.seen.insert((place.clone(), kind))
    }

    pub fn has_errors(&self) -> bool {
        self.errors_met > 0
    }

    /// Runs a step and says whether it met no error.
    pub fn clean<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let before = self.errors_met;
        let value = step(self);
        (value, self.errors_met == before)
    }

    /// Errors first, then by sheet and cell.
    pub fn sorted(&self) -> Vec<Finding> {
        let mut list = self.list.clone();
        list.sort_by(|a, b| (a.severity, &a.place).cmp(&(b.severity, &b.place)));
        list
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_read_as_in_a_spreadsheet() {
        let name = |row, column| Address { row, column }.to_string();
        assert_eq!([name(29, 5), name(0, 26), name(1_048_575, 16_383)], ["F30", "AA1", "XFD1048576"]);
    }
}
