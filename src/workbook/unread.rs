//! Warns of a table's columns that are not read and may be data.

use std::collections::BTreeSet;

use super::caption::UnitFound;
use super::form::Field;
use super::header::Heading;
use super::part::{Part, SAMPLE};
use crate::locale::Message;
use crate::problem::{Address, Findings};

impl Part<'_> {
    /// Those that look like ours, and those that hold figures, unless they are known to be foreign.
    pub fn warn_of_unread_columns(&self, is_read: impl Fn(&Heading) -> bool, findings: &mut Findings) {
        let form = self.header.form;
        let unknown = self.header.headings.iter().filter(|heading| heading.found.is_none() && !heading.is_answered);
        for heading in unknown.filter(|heading| !is_read(heading)) {
            let caption = &heading.caption;
            if !self.has_data(heading.column) || caption.is_clerical() {
                continue;
            }
            // «Расход ГВС (открытая схема), м³/ч» has a foreign word and may still be wanted.
            let fills_gap = |field: &'static Field| {
                matches!(caption.unit_for(field), UnitFound::Known(_))
                    && !self.header.has(field)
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
}
