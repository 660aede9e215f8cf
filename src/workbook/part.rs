//! The rows that stand under one header.

use std::ops::RangeInclusive;

use super::form::Field;
use super::header::Header;
use super::sheet::{Sheet, SheetRow, Value};
use super::{number, words};
use crate::locale::Message;
use crate::problem::Place;

/// So many rows tell what a column holds.
pub const SAMPLE: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Data,
    /// One cell of text between rows of data: a subheading, or a name with nothing beside it.
    Lone,
    /// A row such as «Итого».
    Total,
    /// A row such as «Средние».
    Mean,
}

/// A table continued under a repeated header has several parts.
pub struct Part<'a> {
    pub sheet: &'a Sheet,
    pub band: RangeInclusive<u32>,
    pub header: Header,
    /// The row at which the next table begins.
    pub end: u32,
    pub rows: Vec<(&'a SheetRow, Role)>,
}

impl Part<'_> {
    pub fn place(&self) -> Place {
        let first = self.header.headings.first();
        first.map_or_else(|| Place::sheet(&self.sheet.name), |heading| self.sheet.place(heading.at))
    }

    pub fn is_continuation(&self) -> bool {
        let top = *self.header.rows.start();
        let titles = (top.saturating_sub(3)..top).filter_map(|index| self.sheet.row(index));
        titles
            .flat_map(|row| row.within(&self.band))
            .any(|(_, value)| value.as_text().is_some_and(words::is_continuation))
    }

    pub fn missing_column(&self, field: &Field) -> Message {
        Message::new("column-missing").with("table", Message::new(self.header.form.id)).with("column", field.name())
    }

    pub(super) fn has_data(&self, column: u32) -> bool {
        let is_filled = |value: &Value| !value.as_text().is_some_and(words::is_dash);
        self.rows.iter().any(|(row, role)| *role == Role::Data && row.get(column).is_some_and(is_filled))
    }

    pub(super) fn values(&self, column: u32) -> impl Iterator<Item = &Value> {
        let rows = self.rows.iter().filter(|(_, role)| *role == Role::Data);
        let values = rows.filter_map(move |(row, _)| row.get(column));
        values.filter(|value| !value.as_text().is_some_and(words::is_nothing)).take(SAMPLE)
    }

    /// Mostly numbers or «да», and neither all zeros nor a count of the rows.
    pub(super) fn holds_figures(&self, column: u32) -> bool {
        let figure = |value: &Value| match value {
            Value::Bool(truth) => Some(f64::from(u8::from(*truth))),
            Value::Text(text) if ["word-yes", "state-open", "state-shut"].iter().any(|word| words::is(word, text)) => {
                Some(1.0)
            }
            Value::Text(text) => value.as_number().or_else(|| number::parse(number::split_suffix(text)?.0)),
            _ => value.as_number(),
        };
        let figures: Vec<f64> = self.values(column).filter_map(figure).collect();
        let is_serial = figures.len() > 2 && figures.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        figures.len() * 2 >= self.values(column).count() && figures.iter().any(|&figure| figure != 0.0) && !is_serial
    }
}
