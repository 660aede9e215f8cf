//! Collects cells into a book, tidying their text and holding the size limits.

use unicode_normalization::UnicodeNormalization;

use super::limits::{MOST_BYTES, MOST_CELLS, MOST_ROWS, MOST_SHEETS, Opened, too_large};
use super::styles::{Shown, Style};
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::narrative::is_its_name;
use crate::workbook::number::{self, DecimalMark};
use crate::workbook::sheet::{Book, Merge, Sheet, SheetRow, Value};

const ERRORS: &str =
    "#REF! #DIV/0! #VALUE! #NAME? #N/A #NUM! #NULL! #ССЫЛКА! #ДЕЛ/0! #ЗНАЧ! #ИМЯ? #Н/Д #ЧИСЛО! #ПУСТО!";
/// Cells under merges are indexed one by one; a decorative merge over a whole sheet is not.
const LARGEST_MERGE: u64 = 20_000;
const MOST_COVERED: usize = 2_000_000;

#[derive(Default)]
pub struct BookBuilder {
    sheets: Vec<Sheet>,
    cells: usize,
    text_bytes: u64,
    covered: usize,
}

impl BookBuilder {
    /// Cells, merges and hidden rows go to the sheet begun last.
    pub fn begin_sheet(&mut self, name: &str, is_hidden: bool) -> Opened<()> {
        self.sheets.push(Sheet { name: name.into(), title: name.into(), is_hidden, ..Sheet::default() });
        if self.sheets.len() > MOST_SHEETS { Err(too_large()) } else { Ok(()) }
    }

    pub fn hide_sheet(&mut self) {
        self.sheets.last_mut().into_iter().for_each(|sheet| sheet.is_hidden = true);
    }

    pub fn text(&mut self, at: Address, text: &str) -> Opened<()> {
        self.text_bytes += text.len() as u64;
        // Only in the engineer's own words is a line break a paragraph's end.
        let has_paragraphs = text.contains('\n') && self.sheets.last().is_some_and(|own| is_its_name(&own.title));
        let paragraphs = || Vec::from_iter(text.lines().map(tidy).filter(|line| !line.is_empty())).join("\n");
        match if has_paragraphs { paragraphs() } else { tidy(text) } {
            _ if self.text_bytes > MOST_BYTES => Err(too_large()),
            text if text.is_empty() => Ok(()),
            text if text.starts_with('#') && ERRORS.split(' ').any(|error| error == text) => {
                self.put(at, Value::Error(text.into()))
            }
            text => self.put(at, Value::Text(text.into())),
        }
    }

    pub fn place(&mut self, pictures: Vec<crate::workbook::sheet::Placed>) {
        self.sheets.last_mut().into_iter().zip([pictures]).for_each(|(sheet, pictures)| sheet.pictures = pictures);
    }

    pub fn put(&mut self, at: Address, value: Value) -> Opened<()> {
        let Some(Sheet { rows, .. }) = self.sheets.last_mut() else { return Ok(()) };
        let value = match value {
            Value::Number(number) if !number.is_finite() => Value::Error("#NUM!".into()),
            value => value,
        };
        let position = match rows.last() {
            Some(last) if last.index == at.row => Ok(rows.len() - 1),
            _ => rows.binary_search_by_key(&at.row, |row| row.index),
        };
        let position = position.unwrap_or_else(|position| {
            let width = rows.last().map_or(0, |row| row.cells.len().min(64));
            rows.insert(position, SheetRow { index: at.row, cells: Vec::with_capacity(width) });
            position
        });
        let cells = &mut rows[position].cells;
        match cells.binary_search_by_key(&at.column, |(column, _)| *column) {
            Ok(found) => cells[found].1 = value,
            Err(gap) => cells.insert(gap, (at.column, value)),
        }
        self.cells += 1;
        if self.cells > MOST_CELLS || rows.len() > MOST_ROWS { Err(too_large()) } else { Ok(()) }
    }

    /// Makes a cell that is already filled what its user sees.
    pub fn apply(&mut self, at: Address, style: Style) {
        let Some(Sheet { rows, struck, .. }) = self.sheets.last_mut().filter(|_| style != Style::default()) else {
            return;
        };
        let Ok(row) = rows.binary_search_by_key(&at.row, |row| row.index) else { return };
        let Ok(cell) = rows[row].cells.binary_search_by_key(&at.column, |(column, _)| *column) else { return };
        let value = &mut rows[row].cells[cell].1;
        match (style.shown, &*value) {
            (Shown::Percent, &Value::Number(share)) => *value = Value::percent(share),
            (Shown::Date { from_1904 }, &Value::Number(days)) => *value = date::from_serial(days, from_1904),
            _ => {}
        }
        if style.is_struck && struck.last().is_none_or(|last| last.row != at.row) {
            struck.push(at);
        }
    }

    pub fn merge(&mut self, first: Address, last: Address) {
        let Some(sheet) = self.sheets.last_mut() else { return };
        let span = |from: u32, to: u32| u64::from(to.saturating_sub(from)) + 1;
        let area = span(first.row, last.row).saturating_mul(span(first.column, last.column));
        if !(2..=LARGEST_MERGE).contains(&area) || self.covered > MOST_COVERED {
            return;
        }
        self.covered += area as usize;
        sheet.merges.push(Merge { first, last });
        for row in first.row..=last.row {
            sheet.covered.extend((first.column..=last.column).map(|column| (Address { row, column }, first)));
        }
    }

    pub fn hide_rows(&mut self, rows: impl IntoIterator<Item = u32>) {
        if let Some(sheet) = self.sheets.last_mut() {
            let room = (1_usize << 20).saturating_sub(sheet.hidden_rows.len());
            sheet.hidden_rows.extend(rows.into_iter().take(room));
        }
    }

    pub fn finish(mut self) -> Book {
        for sheet in &mut self.sheets {
            sheet.hidden_rows.sort_unstable();
            if !sheet.covered.is_empty() {
                // A value left under a merge is not on the screen, so it is not data.
                for SheetRow { index, cells } in &mut sheet.rows {
                    cells.retain(|&(column, _)| {
                        let at = Address { row: *index, column };
                        sheet.covered.get(&at).is_none_or(|first| *first == at)
                    });
                }
                sheet.rows.retain(|row| !row.cells.is_empty());
            }
            sheet.has_true_numbers =
                sheet.rows.iter().flat_map(|row| &row.cells).any(|(_, value)| matches!(value, Value::Number(_)));
            let has = |mark| sheet.texts().any(|(_, text)| number::certain_decimal_mark(text) == Some(mark));
            sheet.has_decimal_points = has(DecimalMark::Point) && !has(DecimalMark::Comma);
        }
        Book { sheets: self.sheets, ..Book::default() }
    }
}

/// One line, composed letters, single spaces, and nothing invisible.
fn tidy(text: &str) -> String {
    let is_invisible =
        |c| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}');
    let mut tidied = String::with_capacity(text.len());
    for word in text.split(|c: char| c.is_whitespace() || c.is_control()) {
        let start = tidied.len();
        tidied.extend(word.chars().filter(|&c| !is_invisible(c)).map(|c| if c == '\u{2011}' { '-' } else { c }));
        if tidied.len() > start {
            tidied.push(' ');
        }
    }
    tidied.pop();
    if unicode_normalization::is_nfc(&tidied) { tidied } else { tidied.nfc().collect() }
}
