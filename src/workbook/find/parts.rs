//! Cuts a sheet into tables, and settles what each is.

use std::ops::RangeInclusive;

use super::shape::{self, STRANGER};
use super::{header, rows};
use crate::locale::Message;
use crate::problem::Findings;
use crate::problem::question::{Choice, Question, SKIP};
use crate::workbook::caption::caption_key;
use crate::workbook::form::{GENERAL, Kind, TableForm};
use crate::workbook::header::Header;
use crate::workbook::part::Part;
use crate::workbook::settings::MethodCell;
use crate::workbook::sheet::Sheet;
use crate::workbook::words;

/// With fewer columns than this for certain, a table that lacks a mark may be anything.
pub const TELLING_COLUMNS: usize = 3;

impl Part<'_> {
    pub fn question(&self, forms: &[&'static TableForm]) -> Question {
        let captions = Vec::from_iter(
            self.header.headings.iter().take(3).map(|heading| heading.cells[heading.cells.len() - 1].as_str()),
        );
        let message = Message::new("ask-table")
            .list("captions", self.header.headings.iter().take(3).map(|heading| &heading.caption.text));
        let question = Question::new(message, &[&self.sheet.name, &caption_key(&captions.join(" "))], self.place());
        question.among_labels(&[SKIP]).among(forms.iter().map(|form| Choice::label(form.id)))
    }

    pub fn is_stranger(&self) -> bool {
        self.header.form.id == STRANGER.id
    }

    /// The same rows read as another form's.
    pub fn taken_for(&self, form: &'static TableForm) -> Self {
        let header = header::taken_for(form, self.sheet, &self.band, self.header.rows.clone());
        Self { header, band: self.band.clone(), rows: Vec::new(), ..*self }
    }

    pub fn classify(&mut self) {
        self.rows = rows::classify(self.sheet, &self.header, self.header.rows.end() + 1..self.end, &self.band);
    }
}

/// A sheet's tables, strangers among them. `general` gets the headers of lists of settings.
pub fn of_sheet<'a>(
    sheet: &'a Sheet,
    tables: &[&'static TableForm],
    method: &MethodCell,
    general: &mut Vec<(&'a Sheet, Header)>,
    findings: &mut Findings,
) -> Vec<Part<'a>> {
    let forms: Vec<&'static TableForm> = tables.iter().copied().chain([&GENERAL]).collect();
    let named = forms.iter().find(|form| words::is(form.id, &sheet.title)).map(|form| form.id);
    let mut parts = Vec::new();
    for (band, headers) in bands(sheet, &forms, named, method) {
        let stop = method.stands_in(sheet, &band).then_some(method.caption.row);
        let headers = if stop.is_some() { headers } else { shape::complete(sheet, &band, headers, &forms) };
        let starts: Vec<u32> = headers.iter().map(|header| *header.rows.start()).chain(stop).collect();
        for header in headers {
            if header.form.id == GENERAL.id {
                general.push((sheet, header));
                continue;
            }
            let end = starts.iter().copied().filter(|start| start > header.rows.end()).min().unwrap_or(u32::MAX);
            let part = Part { sheet, band: band.clone(), header, end, rows: Vec::new() };
            parts.push(settled(part, tables, named, findings));
        }
    }
    // What stands over a log is its preamble.
    let first_log = parts.iter().find(|part| part.header.form.is_open).map_or(0, |log| *log.header.rows.start());
    parts.retain(|part| !part.is_stranger() || part.end > first_log || part.rows.len() > 8);
    parts
}

fn settled<'a>(
    mut part: Part<'a>,
    forms: &[&'static TableForm],
    named: Option<&str>,
    findings: &mut Findings,
) -> Part<'a> {
    let has_names =
        |part: &Part| part.header.matches().any(|(_, found)| matches!(found.field.kind, Kind::Name | Kind::Choice(_)));
    let is_ours = |part: &Part| {
        !part.is_stranger()
            && (part.header.missing.is_empty() || part.header.certain() >= TELLING_COLUMNS && has_names(part))
    };
    if let Some(log) =
        forms.iter().find(|form| form.is_open).filter(|_| !is_ours(&part) && named != Some(part.header.form.id))
    {
        let is_title = |index: &u32| {
            part.sheet
                .row(*index)
                .is_none_or(|row| row.cells.len() == 1 && row.cells[0].0 <= part.header.headings[0].column)
        };
        let (top, bottom) = part.header.rows.clone().into_inner();
        let top = (top..bottom).find(|index| !is_title(index)).unwrap_or(bottom);
        let mut header = header::taken_for(log, part.sheet, &part.band, top..=bottom);
        if shape::find_times(&mut header, part.sheet, part.end) {
            part.header = header;
        }
    }
    let mut is_meant = named == Some(part.header.form.id);
    if findings.answers.can_ask {
        // A column's answer may have made it whole.
        part.header.take_answers(findings);
        let taken = if is_meant || part.header.missing.is_empty() { part.header.form.id } else { SKIP };
        let question = part.question(forms);
        let is_answered = findings.answers.typed.contains_key(&question.key);
        let is_near = taken == SKIP && is_ours(&part) && !part.sheet.is_hidden;
        let question = if is_near { question.proposing(Some(part.header.form.id)) } else { question.taken_as(taken) };
        let answer = findings.ask(question).unwrap_or_default();
        is_meant |= is_answered || is_near;
        if is_meant && answer != part.header.form.id {
            part = part.taken_for(forms.iter().copied().find(|form| form.id == answer).unwrap_or(&STRANGER));
        }
    }
    part.header.take_answers(findings);
    if part.header.form.is_open {
        shape::find_times(&mut part.header, part.sheet, part.end);
    }
    part.classify();
    if findings.answers.can_ask && !part.is_stranger() && (is_meant || part.header.missing.is_empty()) {
        part.settle_columns(findings);
        part.classify();
    }
    part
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
    let runs = filled.chunk_by(|a, b| a + 1 == *b).filter(|run| run.len() > 1);
    let runs = Vec::from_iter(runs.map(|run| run[0]..=run[run.len() - 1]));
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
