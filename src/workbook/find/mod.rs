//! Finds a form's tables in a book by their captions, wherever they are.

pub mod header;
mod headless;
pub mod rows;
mod totals;

use std::ops::RangeInclusive;

use super::form::{Form, GENERAL, TableForm};
use super::settings::{MethodCell, Settings};
use super::sheet::{Book, Sheet};
use super::table::{Part, Table};
use super::words;
use crate::locale::{Language, Message};
use crate::problem::{Findings, Place};
use header::Header;

/// What a book holds of a form.
pub struct Contents<'a> {
    pub settings: Settings<'a>,
    pub language: Language,
    book: &'a Book,
    parts: Vec<Part<'a>>,
}

impl<'a> Contents<'a> {
    pub fn find(book: &'a Book, form: &'static Form, method: MethodCell<'a>, findings: &mut Findings) -> Self {
        let forms: Vec<&'static TableForm> = form.tables.iter().copied().chain([&GENERAL]).collect();
        let mut parts: Vec<Part> = Vec::new();
        for sheet in &book.sheets {
            let first_part = parts.len();
            let named = forms.iter().find(|form| words::is(form.id, &sheet.name)).map(|form| form.id);
            for (band, headers) in bands(sheet, &forms, named, &method) {
                let stop = method.stands_in(sheet, &band).then_some(method.caption.row);
                let starts: Vec<u32> = headers.iter().map(|header| *header.rows.start()).chain(stop).collect();
                for header in headers.into_iter().filter(|header| header.form.id != GENERAL.id) {
                    let first = header.rows.end() + 1;
                    let end = starts.iter().copied().filter(|&start| start >= first).min().unwrap_or(u32::MAX);
                    let rows = rows::classify(sheet, &header, first..end, &band);
                    parts.push(Part { sheet, band: band.clone(), header, rows });
                }
            }
            // A near miss gets a message of its own, which names the missing column.
            let is_told = |part: &Part| part.header.missing.is_empty() || !part.rows.is_empty();
            if sheet.name != method.sheet.name && !parts[first_part..].iter().any(is_told) {
                match headless::continuation(sheet, &parts) {
                    Some(part) => parts.push(part),
                    None if headless::shows_figures(sheet) => headless::report_unread(sheet, findings),
                    None => {}
                }
            }
        }
        totals::restore_names(&mut parts, findings);
        let settings = Settings::read(form, &method, &parts, findings);
        let mut votes = settings.votes();
        for (_, found) in parts.iter().flat_map(|part| part.header.matches()) {
            (0..3).for_each(|language| votes[language] += found.votes[language]);
        }
        let language = Language::ALL
            .into_iter()
            .rev()
            .max_by_key(|&language| votes[language as usize])
            .unwrap_or(Language::Russian);
        Self { settings, language, book, parts }
    }

    /// The sheets that something is read from.
    pub fn sheets(&self) -> impl Iterator<Item = &'a Sheet> {
        let is_used = |sheet: &&Sheet| {
            sheet.name == self.settings.sheet.name || self.parts.iter().any(|part| part.sheet.name == sheet.name)
        };
        self.book.sheets.iter().filter(is_used)
    }

    /// A table that the method cannot do without.
    pub fn required(&self, form: &'static TableForm, findings: &mut Findings) -> Option<Table<'_>> {
        let (table, is_clean) = findings.clean(|findings| self.table(form, true, findings));
        match &table {
            None if is_clean => findings.error(Place::default(), describe("table-missing", form)),
            Some(table) if table.is_empty() => {
                findings.error(table.place(), Message::new("table-empty").with("table", Message::new(form.id)));
                return None;
            }
            _ => {}
        }
        table
    }

    /// A table that may be absent or have no rows.
    pub fn optional(&self, form: &'static TableForm, findings: &mut Findings) -> Option<Table<'_>> {
        self.table(form, false, findings).filter(|table| !table.is_empty())
    }

    fn is_left_out(&self, sheet: &Sheet) -> bool {
        let is_read = |part: &Part| part.sheet.name == sheet.name && part.header.missing.is_empty();
        sheet.name != self.settings.sheet.name && !self.parts.iter().any(is_read) && headless::shows_figures(sheet)
    }

    fn table(&self, form: &'static TableForm, is_required: bool, findings: &mut Findings) -> Option<Table<'_>> {
        let is_named = |sheet: &Sheet| words::is(form.id, &sheet.name);
        let (mut whole, partial): (Vec<&Part>, Vec<&Part>) = self
            .parts
            .iter()
            .filter(|part| part.header.form.id == form.id)
            .partition(|part| part.header.missing.is_empty());
        if whole.iter().any(|part| !part.rows.is_empty()) {
            whole.retain(|part| !part.rows.is_empty());
        }
        if let Some(visible) = whole.iter().copied().find(|part| form.is_open && !part.sheet.is_hidden) {
            for hidden in whole.extract_if(.., |part| part.sheet.is_hidden) {
                let message = Message::new("hidden-log-skipped").with("sheet", &*visible.sheet.name);
                findings.warn(hidden.place(), message);
            }
        }
        // A log may have a sheet for each instrument.
        let sheet =
            if form.is_open { whole.first().map(|part| part.sheet) } else { choose_sheet(&whole, form, findings) };
        for part in partial.iter().filter(|part| !part.rows.is_empty()) {
            let is_ours = sheet.map_or(is_required || is_named(part.sheet), |sheet| sheet.name == part.sheet.name);
            if is_ours {
                part.header
                    .missing
                    .iter()
                    .for_each(|field| findings.error(Place::sheet(&part.sheet.name), part.missing_column(field)));
                part.warn_of_unread_columns(|_| false, findings);
            } else if part.header.field_count >= 3 || self.is_left_out(part.sheet) {
                let message = Message::new("table-skipped")
                    .with("table", Message::new(form.id))
                    .with("column", part.header.missing[0].name());
                findings.warn(part.place(), message);
            }
        }
        let Some(sheet) = sheet else {
            let has_no_table = |sheet: &&Sheet| self.parts.iter().all(|part| part.sheet.name != sheet.name);
            if let Some(sheet) =
                self.book.sheets.iter().filter(has_no_table).find(|sheet| is_named(sheet) && sheet.rows.len() > 1)
            {
                findings.error(Place::sheet(&sheet.name), describe("header-not-found", form));
            }
            return None;
        };
        whole.retain(|part| form.is_open || part.sheet.name == sheet.name || part.is_continuation());
        Some(Table::new(whole, findings))
    }
}

fn describe(key: &str, form: &TableForm) -> Message {
    Message::new(key).with("table", Message::new(form.id)).list("columns", form.marks.iter().map(|any| any[0].name()))
}

/// Of several sheets with the same table, the one that is plainly meant.
fn choose_sheet<'a>(parts: &[&Part<'a>], form: &TableForm, findings: &mut Findings) -> Option<&'a Sheet> {
    let mut rivals: Vec<&Part> = parts.iter().copied().filter(|part| !part.is_continuation()).collect();
    rivals.dedup_by_key(|part| part.sheet.name.clone());
    let merit = |part: &Part| (!part.sheet.is_hidden, words::is(form.id, &part.sheet.name));
    rivals.sort_by_key(|part| std::cmp::Reverse(merit(part)));
    let chosen = *rivals.first().or(parts.first())?;
    for rival in rivals.iter().skip(1) {
        let message = |key| Message::new(key).with("table", Message::new(form.id)).with("sheet", &*chosen.sheet.name);
        if merit(rival) == merit(chosen) {
            findings.error(rival.place(), message("table-twice"));
        } else {
            findings.warn(rival.place(), message("table-copy-skipped"));
        }
    }
    Some(chosen.sheet)
}

/// A sheet's headers by band of columns: one band, unless tables stand side by side.
fn bands(
    sheet: &Sheet,
    forms: &[&'static TableForm],
    named: Option<&str>,
    method: &MethodCell,
) -> Vec<(RangeInclusive<u32>, Vec<Header>)> {
    let filled: std::collections::BTreeSet<u32> =
        sheet.rows.iter().flat_map(|row| &row.cells).map(|(column, _)| *column).collect();
    let filled: Vec<u32> = filled.into_iter().collect();
    let runs: Vec<_> = filled
        .chunk_by(|a, b| a + 1 == *b)
        .filter(|run| run.len() > 1)
        .map(|run| run[0]..=run[run.len() - 1])
        .collect();
    let search = |band: RangeInclusive<u32>| {
        let headers = header::all(sheet, &band, forms, named);
        (band, headers)
    };
    if (2..=20).contains(&runs.len()) {
        let is_table = |(band, headers): &(_, Vec<Header>)| {
            method.stands_in(sheet, band) || headers.iter().any(|header| header.missing.is_empty())
        };
        let starts: Vec<u32> = runs.into_iter().map(search).filter(is_table).map(|(band, _)| *band.start()).collect();
        if starts.len() > 1 {
            // Columns after a gap that are no table by themselves belong to the table on their left.
            let ends = starts[1..].iter().map(|start| start - 1).chain([u32::MAX]);
            return [0].iter().chain(&starts[1..]).zip(ends).map(|(&start, end)| search(start..=end)).collect();
        }
    }
    vec![search(0..=u32::MAX)]
}
