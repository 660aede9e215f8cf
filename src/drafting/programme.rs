//! What every test's programme has, and the log of the workbook that goes with it.

use serde_json::Value;

use super::draft;
use super::words::{Words, line_label};
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Cover, Figure, Table};
use crate::locale::{Locale, Message};
use crate::physics::Line;
use crate::problem::Finding;
use crate::workbook::blank::Entry;
use crate::workbook::form::Field;

pub const WORKS: &[&str] = &["heading-work", "heading-deadline", "heading-performer"];
pub const PEOPLE: &[&str] = &["heading-duty", "heading-post-and-name", "heading-signature"];
/// Who agrees a ring test's programme.
pub const AGREEING: [&str; 2] = ["duty-agrees-source", "duty-agrees-dispatcher"];
/// The rows of a ring test's log sheet.
pub const LOG_ROWS: usize = 21;

/// A programme has no results workbook, and so no tables for one.
pub fn draft(
    template: &'static str,
    cover: &Cover,
    facts: Value,
    shown: (Vec<Table>, Vec<Figure>),
    warnings: &[Finding],
    locale: &Locale,
) -> Draft {
    Draft { workbook_tables: Vec::new(), ..draft::draft(template, cover, facts, shown, warnings, locale) }
}

/// The two tables that are left to be filled in: the preparatory works, and the people, with those who are to agree.
pub fn works_and_people(works: &[Message], agreeing: &[&str], words: Words) -> [Table; 2] {
    let duties = ["duty-lead", "duty-source", "duty-network", "duty-instruments", "duty-safety"];
    let duties = Vec::from_iter(duties.iter().chain(agreeing).map(|&duty| Message::new(duty)));
    [to_fill_in("preparation", WORKS, works, words), to_fill_in("people", PEOPLE, &duties, words)]
}

/// A table of these texts, with two empty columns to fill in by hand.
pub fn to_fill_in(key: &str, captions: &[&str], texts: &[Message], words: Words) -> Table {
    Table {
        rows: texts.iter().map(|text| vec![words.say(text), Cell::BLANK, Cell::BLANK]).collect(),
        is_for_handwriting: true,
        ..words.table(key, [captions.iter().map(|caption| words.text(caption)).collect()])
    }
}

/// An observer's page.
pub struct LogSheet<'a> {
    /// None if the observer writes it in.
    pub place: Option<&'a str>,
    /// What is read at each time.
    pub readings: Vec<Column>,
    /// How many runs of readings stand side by side.
    pub runs: usize,
    pub rows: usize,
    /// The labels of what else is to be noted.
    pub notes: &'a [&'a str],
}

impl LogSheet<'_> {
    pub fn table(self, words: Words) -> Table {
        let run = [vec![words.centred("log-time")], self.readings].concat();
        let mut table = words.table("log-sheet", [vec![run; self.runs].concat()]);
        if let Some(name) = self.place {
            table.title = words.locale.markup(&Message::new("log-sheet-title").with("name", name));
        }
        let notes = ["log-sheet-point", "log-sheet-instruments"].iter().skip(usize::from(self.place.is_some()));
        table.notes =
            notes.chain(self.notes).chain(&["log-sheet-observer"]).map(|note| words.locale.label(note)).collect();
        table.rows = vec![vec![Cell::BLANK; table.columns.len()]; self.rows];
        Table { is_plain: true, is_for_handwriting: true, has_own_page: true, ..table }
    }
}

/// A log sheet's columns for one reading on both lines.
pub fn on_both_lines(label: &str, words: Words) -> Vec<Column> {
    words.group(label, [words.centred("heading-supply-short"), words.centred("heading-return-short")])
}

/// The heading of a wide log: columns that name no place, then each instrument's reading, place and line.
pub fn log_heading(
    plain: &[&'static Field],
    instruments: impl Iterator<Item = (&'static Field, String, Line)>,
) -> Vec<Vec<Entry>> {
    let plain = plain.iter().map(|field| [Entry::Caption(field), Entry::Blank, Entry::Blank]);
    let placed = instruments
        .map(|(field, place, line)| [Entry::Caption(field), Entry::Text(place), Entry::Label(line_label(line))]);
    let columns = Vec::from_iter(plain.chain(placed));
    (0..3).map(|row| columns.iter().map(|column| column[row].clone()).collect()).collect()
}
