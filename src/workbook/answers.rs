//! The sheets of questions and of readings in a job's workbook or a profile.

use super::sheet::{Book, Sheet, Value};
use super::words;
use crate::problem::{Address, Place};

/// A question's key, its answer, and the answer's cell.
pub type Typed = (String, Option<String>, Place);

/// The cells of the captions «Ключ» and «Ответ».
fn captions(sheet: &Sheet) -> Option<[Address; 2]> {
    let find = |label| sheet.texts().take(20).find(|(_, text)| words::is(label, text)).map(|(at, _)| at);
    let key = find("column-key")?;
    Some([key, find("column-answer").or_else(|| find("column-amendment")).filter(|at| at.row == key.row)?])
}

/// Whether the sheet holds answers or their lists of choices, and no data.
pub fn is_ours(sheet: &Sheet) -> bool {
    captions(sheet).is_some() || words::is("sheet-choices", &sheet.title)
}

pub fn read(sheet: &Sheet) -> Vec<Typed> {
    let Some([key, answer]) = captions(sheet) else { return Vec::new() };
    let rows = sheet.rows.iter().filter(|row| row.index > key.row);
    let typed = rows.filter_map(|row| {
        let place = Place::new(&sheet.name, row.index, answer.column);
        Some((row.get(key.column)?.shown(), row.get(answer.column).map(Value::shown), place))
    });
    typed.collect()
}

/// The answers that a book gives, by key.
pub fn given(book: &Book) -> impl Iterator<Item = (String, (String, Place))> {
    book.sheets.iter().flat_map(read).filter_map(|(key, answer, place)| Some((key, (answer?, place))))
}
