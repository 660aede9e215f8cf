//! A problem as the library's users get it.

use serde::Serialize;

use crate::locale::{Locale, Message};

/// How much a [`Problem`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// No report is made.
    Error,
    /// The report is made, and lists the problem unless it only tells how a file was read.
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
    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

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
