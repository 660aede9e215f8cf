//! Sheets without a header of ours: a table that goes on under the numbers of its columns, or
//! figures that nobody would otherwise know to be left out.

use super::rows;
use crate::locale::Message;
use crate::problem::question::{Question, SKIP};
use crate::problem::{Address, Findings, Place};
use crate::workbook::part::Part;
use crate::workbook::sheet::{Book, Sheet, SheetRow, Value};
use crate::workbook::{date, words};

/// «Продолжение таблицы Д.4» at the top of a sheet.
fn title(sheet: &Sheet) -> Option<(Address, &str)> {
    let last = sheet.rows.iter().take(3).next_back()?.index;
    sheet.texts().take_while(|(at, _)| at.row <= last).find(|(_, text)| words::is_continuation(text))
}

/// The sheet as a part of the table that its title names, or else of the last one before it.
/// The row of numbers has to stand in that table's own columns.
pub fn continuation<'a>(sheet: &'a Sheet, earlier: &[Part<'a>]) -> Option<Part<'a>> {
    let (at, title) = title(sheet)?;
    let numbers =
        sheet.rows.iter().find(|row| row.index > at.row).filter(|row| rows::is_column_numbers(&row.cells, true))?;
    let whole = || earlier.iter().rev().filter(|part| part.header.missing.is_empty() && !part.rows.is_empty());
    let is_named = |part: &&Part| title.split(' ').any(|word| words::is(part.header.form.id, word));
    let table = whole().find(is_named).or_else(|| whole().next())?;
    let mut header = table.header.clone();
    if !header.headings.iter().map(|heading| heading.column).eq(numbers.cells.iter().map(|(column, _)| *column)) {
        return None;
    }
    header.rows = numbers.index..=numbers.index;
    header.headings.iter_mut().for_each(|heading| heading.at = Address { row: numbers.index, column: heading.column });
    let band = 0..=u32::MAX;
    let rows = rows::classify(sheet, &header, numbers.index + 1..u32::MAX, &band);
    Some(Part { sheet, band, header, end: u32::MAX, rows })
}

/// Whether leaving the sheet out could lose data that the user sees.
pub fn shows_figures(sheet: &Sheet) -> bool {
    // A first column of numbers only counts the lines of a list.
    let has_figures = |row: &SheetRow| row.cells.iter().skip(1).any(|(_, value)| value.as_number().is_some());
    !sheet.is_hidden && sheet.rows.iter().any(has_figures) && !words::is("sheet-problems", &sheet.title)
}

pub fn report_unread(sheet: &Sheet, findings: &mut Findings) {
    let is_day = |row: &&SheetRow| {
        matches!(row.cells[0].1.as_text().and_then(date::loosely).as_ref().unwrap_or(&row.cells[0].1), Value::Moment(_))
    };
    if sheet.rows.iter().filter(is_day).count() * 2 > sheet.rows.len() && shows_figures(sheet) {
        return findings.remark(Place::sheet(&sheet.name), Message::new("sheet-of-days"));
    }
    let is_list = findings.answers.can_ask && sheet.rows.iter().all(|row| row.cells.len() <= 2);
    match title(sheet) {
        Some((at, _)) => findings.remark(sheet.place(at), Message::new("continuation-unread")),
        None if shows_figures(sheet) && !is_list => {
            findings.remark(Place::sheet(&sheet.name), Message::new("sheet-unread"))
        }
        None => findings.remark(Place::sheet(&sheet.name), Message::new("sheet-unused")),
    }
}

/// A file that should hold a table and cannot be opened is left out only on the user's word.
pub fn report_unopened(book: &Book, findings: &mut Findings) {
    for (path, cause) in &book.unopened {
        let place = Place::sheet(&path.as_str().into());
        let question = Question::new(Message::new("ask-unopened").list("cause", cause.clone()), &[path], place.clone());
        let question = question.among_labels(&[SKIP]);
        findings.ask(if cause.is_some() { question.proposing(Some(SKIP)) } else { question.taken_as(SKIP) });
        findings.remark(place, Message::new("file-unread").list("cause", cause.clone()));
    }
}
