//! How a job's folder was read, as the page shows it: its questions, its settings and each table.

use serde::Serialize;

use super::problems::Snippet;
use crate::import::Imported;
use crate::locale::Locale;
use crate::problem::Address;
use crate::problem::question::Question;
use crate::workbook::sheet::Sheet;

const ROWS_UNDER_HEADER: usize = 4;
const COLUMNS_OF_UNREAD: u32 = 10;

#[derive(Serialize)]
pub struct Reading {
    questions: Vec<Asked>,
    settings: Vec<Asked>,
    sheets: Vec<SheetRead>,
}

#[derive(Serialize)]
struct Asked {
    key: String,
    place: String,
    text: String,
    /// Each one's id and words.
    choices: Vec<[String; 2]>,
    is_free: bool,
    is_open: bool,
    proposed: Option<String>,
    /// What holds now: the answer, or what the thing was taken for.
    value: Option<String>,
}

#[derive(Serialize)]
struct SheetRead {
    title: String,
    tables: Vec<TableRead>,
    /// Its place, its clock, its words.
    others: Vec<Asked>,
}

#[derive(Serialize)]
struct TableRead {
    kind: Asked,
    /// One for each of the snippet's columns, or none at all for a table that is not used.
    columns: Vec<Asked>,
    snippet: Snippet,
}

fn asked(question: &Question, locale: &Locale) -> Asked {
    Asked {
        key: question.key.clone(),
        place: question.place.shown(),
        text: locale.text(&question.message),
        choices: question.choices.iter().map(|choice| [choice.id.clone(), locale.text(&choice.text)]).collect(),
        is_free: question.is_free,
        is_open: question.is_open(),
        proposed: question.proposed.clone(),
        value: question.answer.clone().or(question.proposed.clone().filter(|_| !question.needs_answer)),
    }
}

fn sheet_read(sheet: &Sheet, all: &[Question], locale: &Locale) -> SheetRead {
    let own = || all.iter().filter(|question| question.place.sheet.as_ref() == Some(&sheet.name));
    let is = |question: &Question, kind: &str| Question::is_of_kind(&question.key, kind);
    let at = |question: &Question| question.place.cell.unwrap_or(Address { row: 0, column: 0 });
    let kinds = Vec::from_iter(own().filter(|question| is(question, "table")));
    let table_of = |column: Address| {
        let on_the_left = kinds.iter().map(|kind| at(kind)).filter(|corner| corner.column <= column.column);
        on_the_left.min_by_key(|corner| (corner.row.abs_diff(column.row), column.column - corner.column))
    };
    let table = |kind: &&Question| {
        let mut columns = Vec::from_iter(own().filter(|own| is(own, "column") && table_of(at(own)) == Some(at(kind))));
        columns.sort_by_key(|own| at(own).column);
        let captions = || columns.iter().chain([kind]).map(|own| at(own).row);
        let (top, bottom) = (captions().min().unwrap_or(0), captions().max().unwrap_or(0));
        let rows = || sheet.rows.iter().map(|row| row.index);
        let rows = rows()
            .filter(|row| (top..=bottom).contains(row))
            .chain(rows().filter(|&row| row > bottom).take(ROWS_UNDER_HEADER));
        let shown = match columns.is_empty() {
            true => Vec::from_iter(at(kind).column..at(kind).column + COLUMNS_OF_UNREAD),
            false => Vec::from_iter(columns.iter().map(|own| at(own).column)),
        };
        let columns = columns.iter().map(|own| asked(own, locale)).collect();
        TableRead { kind: asked(kind, locale), columns, snippet: Snippet::of(sheet, rows, &shown) }
    };
    let others = own().filter(|own| !own.needs_answer && !is(own, "table") && !is(own, "column"));
    SheetRead {
        title: sheet.name.to_string(),
        tables: kinds.iter().map(table).collect(),
        others: others.map(|own| asked(own, locale)).collect(),
    }
}

pub fn reading(imported: &Imported, locale: &Locale) -> Reading {
    let sheets = imported.run.book.sheets.iter().map(|sheet| sheet_read(sheet, &imported.questions, locale));
    Reading {
        questions: imported.asked().map(|question| asked(question, locale)).collect(),
        settings: imported.settings().iter().map(|question| asked(question, locale)).collect(),
        sheets: sheets.filter(|sheet| !sheet.tables.is_empty() || !sheet.others.is_empty()).collect(),
    }
}
