//! A table's header, and what each of its columns is taken for.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::caption::{Caption, Match};
use super::form::{Field, Kind, TableForm};
use crate::problem::Address;

/// A column that has a caption, ours or not.
#[derive(Clone, Debug)]
pub struct Heading {
    pub column: u32,
    /// The caption's lowest cell.
    pub at: Address,
    /// The caption's cells from the top, with those of the groups above it.
    pub cells: Vec<String>,
    pub caption: Caption,
    pub found: Option<Match>,
    /// The user has said what it holds.
    pub is_answered: bool,
}

#[derive(Clone, Debug)]
pub struct Header {
    pub form: &'static TableForm,
    pub rows: RangeInclusive<u32>,
    pub headings: Vec<Heading>,
    /// Marks of the form that no column bears.
    pub missing: Vec<&'static Field>,
    pub field_count: usize,
}

impl Header {
    pub fn matches(&self) -> impl Iterator<Item = (&Heading, &Match)> {
        self.headings.iter().filter_map(|heading| Some((heading, heading.found.as_ref()?)))
    }

    /// The first that is taken for a field, whatever its line.
    pub fn heading_of(&self, field: &Field) -> Option<&Heading> {
        self.matches().find(|(_, found)| found.field == field).map(|(heading, _)| heading)
    }

    pub fn has(&self, field: &Field) -> bool {
        self.heading_of(field).is_some()
    }

    /// Of the field that a column is taken for.
    pub fn kind(&self, column: u32) -> Option<&'static Kind> {
        self.matches().find(|(heading, _)| heading.column == column).map(|(_, found)| &found.field.kind)
    }

    /// After a change of what its columns are taken for.
    pub fn recount(&mut self) {
        let slots: HashSet<_> = self.matches().map(|(_, found)| (found.field.id, found.line)).collect();
        let has = |field: &&Field| slots.iter().any(|(id, _)| *id == field.id);
        self.missing = self.form.marks.iter().filter(|any| !any.iter().any(has)).map(|any| any[0]).collect();
        self.field_count = slots.len();
    }

    /// How many fields it names without doubt.
    pub fn certain(&self) -> usize {
        let sure = self.matches().filter(|(_, found)| !found.is_vague).map(|(_, found)| (found.field.id, found.line));
        HashSet::<_>::from_iter(sure).len()
    }
}
