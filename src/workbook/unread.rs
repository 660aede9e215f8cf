//! Warns of a table's columns that are not read and may be data.

use std::collections::BTreeSet;

use super::caption::UnitFound;
use super::find::header::Heading;
use super::find::rows::Role;
use super::form::Field;
use super::sheet::Value;
use super::table::Part;
use super::words;
use crate::locale::Message;
use crate::problem::{Address, Findings};

/// So many rows tell what a column holds.
const SAMPLE: usize = 2000;

impl Part<'_> {
    /// Those that look like ours, and those that hold figures, unless they are known to be foreign.
    pub fn warn_of_unread_columns(&self, is_read: impl Fn(&Heading) -> bool, findings: &mut Findings) {
        let form = self.header.form;
        for heading in self
            .header
            .headings
            .iter()
            .filter(|heading| heading.found.is_none() && !heading.is_answered && !is_read(heading))
        {
            let caption = &heading.caption;
            if !self.has_data(heading.column) || caption.is_clerical() {
                continue;
            }
            // «Расход ГВС (открытая схема), м³/ч» has a foreign word and may still be wanted.
            let fills_gap = |field: &'static Field| {
                matches!(caption.unit_for(field), UnitFound::Known(_))
                    && self.header.matches().all(|(_, found)| found.field != field)
                    && caption.resembles(field)
            };
            if caption.is_foreign_to(form.id) && !form.fields().any(fills_gap) {
                continue;
            }
            let similar = form
                .fields()
                .filter(|field| caption.resembles(field) && (field.range().is_some() || caption.units.is_empty()));
            let message = match similar.min_by_key(|field| field.range().is_none()) {
                Some(field) => Message::new("column-skipped").with("column", field.name()),
                None if self.holds_figures(heading.column) => Message::new("column-unread"),
                None => continue,
            };
            findings.remark(self.sheet.place(heading.at), message.with("caption", &caption.text));
        }
        let rows = self.rows.iter().take(SAMPLE);
        let filled: BTreeSet<u32> =
            rows.flat_map(|(row, _)| row.within(&self.band)).map(|(column, _)| *column).collect();
        for column in filled {
            // A stray number beside a table is somebody's arithmetic.
            if self.header.headings.iter().all(|heading| heading.column != column)
                && self.values(column).count() * 2 >= self.rows.len().min(SAMPLE)
                && self.holds_figures(column)
            {
                let at = Address { row: *self.header.rows.end(), column };
                findings.remark(self.sheet.place(at), Message::new("column-without-caption"));
            }
        }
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
            Value::Text(text) => {
                value.as_number().or_else(|| super::number::parse(super::number::split_suffix(text)?.0))
            }
            _ => value.as_number(),
        };
        let figures: Vec<f64> = self.values(column).filter_map(figure).collect();
        let is_serial = figures.len() > 2 && figures.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        figures.len() * 2 >= self.values(column).count() && figures.iter().any(|&figure| figure != 0.0) && !is_serial
    }
}
