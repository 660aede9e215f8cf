//! What a cell of a new workbook is filled with.

use super::cell::Cell;
use super::form::{Field, Kind};
use crate::locale::{Digits, Locale, markup};
use crate::problem::Findings;

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Blank,
    Text(String),
    Number(f64),
    /// A choice's label.
    Label(&'static str),
    /// A field's caption with its unit.
    Caption(&'static Field),
    Date(jiff::civil::Date),
}

impl From<Option<f64>> for Entry {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Blank, Self::Number)
    }
}

impl From<Option<String>> for Entry {
    fn from(text: Option<String>) -> Self {
        text.map_or(Self::Blank, Self::Text)
    }
}

impl Entry {
    pub fn shown(&self, locale: &Locale) -> String {
        match self {
            Self::Blank => String::new(),
            Self::Text(text) => text.clone(),
            Self::Number(number) => markup::plain(&locale.number(*number, Digits::UpTo(6))),
            Self::Label(label) => locale.label(label),
            Self::Caption(field) => markup::plain(&field.caption(locale)),
            Self::Date(date) => locale.date(*date),
        }
    }

    /// What a cell holds, in its field's own unit.
    pub fn of(cell: &Cell, field: &Field, quiet: &mut Findings) -> Self {
        match field.kind {
            Kind::Name | Kind::Text => cell.text(quiet).into(),
            Kind::Number { .. } | Kind::Whole { .. } => cell.number(quiet).into(),
            Kind::Choice(_) => cell.choice(quiet).map_or(Self::Blank, Self::Label),
            Kind::Date => cell.date(quiet).map_or(Self::Blank, Self::Date),
            Kind::Moment => cell.moment(quiet).map(|moment| moment.shown()).into(),
        }
    }
}
