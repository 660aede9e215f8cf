//! What is wrong or doubtful in a workbook, where it is, and what to do about it.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use crate::locale::{Locale, Message};

/// How much a [`Problem`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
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

impl Problem {
    /// All but the hint, in a line.
    pub(crate) fn headline(&self, locale: &Locale) -> String {
        let place = match (&self.sheet, &self.cell) {
            (Some(sheet), Some(cell)) => Message::new("place-cell").with("sheet", sheet).with("cell", cell),
            (Some(sheet), None) => Message::new("place-sheet").with("sheet", sheet),
            _ => Message::new("place-book"),
        };
        format!("{} ({}): {}", locale.label(self.severity.label()), locale.text(&place), self.message)
    }
}

/// A cell's zero-based position; it prints as `F30`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

impl Address {
    /// Of its column.
    pub fn letters(self) -> String {
        let mut letters = String::new();
        let mut rest = self.column + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        letters
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.letters(), self.row + 1)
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
            hint: locale.plain_hint(&self.message).unwrap_or_default(),
        }
    }
}

/// More problems of one kind in one column are a habit, which a few examples show as well.
const MOST_ALIKE: usize = 20;
const EXAMPLES: usize = 3;

/// A severity, a code, and a column's top cell.
type Likeness = (Severity, String, Place);

fn likeness(severity: Severity, place: &Place, message: &Message) -> Option<Likeness> {
    // A warning about a named part of the network is a result, and the report lists each.
    let is_named = || message.args.iter().any(|(name, _)| ["name", "section", "branch"].contains(name));
    if severity == Severity::Warning && is_named() {
        return None;
    }
    Some((severity, message.key.clone(), Place::new(place.sheet.as_ref()?, 0, place.cell?.column)))
}

/// All the findings of a run. A cell gets one error however often it is read.
#[derive(Debug, Default)]
pub struct Findings {
    list: Vec<Finding>,
    seen: HashSet<(Place, String)>,
    rows_alike: HashMap<Likeness, BTreeSet<u32>>,
    errors_met: usize,
}

impl Findings {
    pub fn error(&mut self, place: Place, message: Message) {
        self.errors_met += 1;
        self.add(Severity::Error, place, message);
    }

    pub fn warn(&mut self, place: Place, message: Message) {
        self.add(Severity::Warning, place, message);
    }

    fn add(&mut self, severity: Severity, place: Place, message: Message) {
        let alike = likeness(severity, &place, &message).zip(place.cell);
        if let Some((likeness, cell)) = &alike
            && let Some(rows) = self.rows_alike.get_mut(likeness).filter(|rows| rows.len() > MOST_ALIKE)
        {
            rows.insert(cell.row);
        } else if self.is_new(&place, &message, severity) {
            if let Some((likeness, cell)) = alike {
                self.rows_alike.entry(likeness).or_default().insert(cell.row);
            }
            self.list.push(Finding { severity, place, message });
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

    pub fn has(&self, code: &str) -> bool {
        self.list.iter().any(|finding| finding.message.key == code)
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

    /// Errors first, then by sheet and cell. A habit is a few examples and a count of the rest.
    pub fn sorted(&self) -> Vec<Finding> {
        let mut all = self.list.clone();
        all.sort_by(|a, b| (a.severity, &a.place).cmp(&(b.severity, &b.place)));
        let mut shown: HashMap<Likeness, Vec<u32>> = HashMap::new();
        let mut list = Vec::new();
        for finding in all {
            let habit = likeness(finding.severity, &finding.place, &finding.message)
                .and_then(|likeness| Some((self.rows_alike.get(&likeness)?, likeness)))
                .filter(|(rows, _)| rows.len() > MOST_ALIKE);
            let Some(((rows, likeness), cell)) = habit.zip(finding.place.cell) else {
                list.push(finding);
                continue;
            };
            let shown = shown.entry(likeness).or_default();
            if shown.len() < EXAMPLES {
                list.push(finding);
            } else if shown.len() == EXAMPLES {
                let rest = rows.iter().filter(|row| !shown.contains(row)).take(MOST_ALIKE / 2);
                let message = Message::new("more-alike")
                    .with("cell", Address { row: shown[0], ..cell }.to_string())
                    .with("count", rows.len() - EXAMPLES)
                    .list("cells", rest.map(|&row| Address { row, ..cell }.to_string()));
                list.push(Finding { message, ..finding });
            }
            shown.push(cell.row);
        }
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
