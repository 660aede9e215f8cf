//! The sheets of questions and of readings in a job's workbook or a profile.

use super::sheet::{Book, Sheet};
use super::words;
use crate::problem::Place;
use crate::problem::question::Typed;

/// Where the captions «Ключ» and «Ответ» stand.
struct Captions {
    row: u32,
    key_column: u32,
    answer_column: u32,
}

fn captions(sheet: &Sheet) -> Option<Captions> {
    let find = |label| sheet.texts().take(20).find(|(_, text)| words::is(label, text)).map(|(at, _)| at);
    let key = find("column-key")?;
    let answer = find("column-answer").or_else(|| find("column-amendment")).filter(|at| at.row == key.row)?;
    Some(Captions { row: key.row, key_column: key.column, answer_column: answer.column })
}

/// Whether the sheet holds answers, their lists of choices or the engineer's own words, and no data.
pub fn is_ours(sheet: &Sheet) -> bool {
    captions(sheet).is_some() || words::is("sheet-choices", &sheet.title) || super::narrative::captions(sheet).is_some()
}

/// Each question's key, with its answer if it has one.
pub fn read(sheet: &Sheet) -> Vec<(String, Option<Typed>)> {
    let Some(Captions { row: top, key_column, answer_column }) = captions(sheet) else { return Vec::new() };
    let listed = sheet.rows.iter().filter(|row| row.index > top).filter_map(|row| {
        let place = Place::new(&sheet.name, row.index, answer_column);
        Some((row.get(key_column)?.shown(), row.get(answer_column).map(|value| Typed { text: value.shown(), place })))
    });
    listed.collect()
}

/// The answers that a book gives, by key.
pub fn given(book: &Book) -> impl Iterator<Item = (String, Typed)> {
    book.sheets.iter().flat_map(read).filter_map(|(key, typed)| Some((key, typed?)))
}
