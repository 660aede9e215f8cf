//! xls, from Excel 2 on. It is streamed here because calamine gives neither its styles nor hidden rows,
//! and keeps every empty cell up to the farthest filled one.

mod cipher;
mod record;

use encoding_rs::{Encoding, WINDOWS_1252};
use record::*;

use super::builder::BookBuilder;
use super::encoding;
use super::limits::{MOST_CELLS, MOST_SHEETS, Opened, damaged, too_large};
use super::styles::{Style, Styles};
use crate::problem::Address;
use crate::workbook::sheet::Value;

pub fn read(name: &str, mut data: Vec<u8>, book: &mut BookBuilder) -> Opened<()> {
    cipher::decipher(&mut data)?;
    let (version, is_lone_sheet) = match data[..] {
        [9, 8, _, _, _, minor, part, ..] => {
            (if minor == 6 || minor != 5 && part != 0x10 { 8 } else { 5 }, part == 0x10)
        }
        [9, major @ (0 | 2 | 4), _, _, _, _, 0x10, ..] => (2 + major / 2, true),
        _ => return Err(damaged(())),
    };
    let encoding = if version < 8 { code_page(&data) } else { WINDOWS_1252 };
    let mut workbook = Workbook { version, encoding, styles: Styles::default(), texts: Vec::new(), sheets: Vec::new() };
    each_record(&data, |record| workbook.take_global(record).ok_or_else(|| damaged(())))?;
    if workbook.sheets.len() > MOST_SHEETS || workbook.texts.len() > MOST_CELLS {
        return Err(too_large());
    }
    if is_lone_sheet {
        workbook.sheets = vec![Worksheet { offset: 0, name: name.to_owned(), is_hidden: false }];
    }
    for Worksheet { offset, name, is_hidden } in &workbook.sheets {
        book.begin_sheet(name, *is_hidden)?;
        let mut awaiting_text = None;
        each_record(data.get(*offset..).unwrap_or_default(), |record| {
            workbook.take_cells(record, &mut awaiting_text, book).unwrap_or_else(|| Err(damaged(())))
        })?;
        awaiting_text.map_or(Ok(()), |(at, _)| book.put(at, Value::Uncalculated))?;
    }
    Ok(())
}

/// A file older than Excel 97 often states no code page, or the Western one whatever it holds.
fn code_page(data: &[u8]) -> &'static Encoding {
    let stated = Record::all(data).find(|record| record.kind == CODE_PAGE).and_then(|mut record| record.number(2));
    let stated = stated.filter(|page| ![1200, 1252].contains(page)).and_then(|page| codepage::to_encoding(page as u16));
    stated.unwrap_or_else(|| {
        let labels = Record::all(data).filter(|record| [LABEL, LABEL_2, RICH_LABEL].contains(&record.kind));
        encoding::of_texts(labels.filter_map(|label| label.body.get(8..)))
    })
}

struct Workbook {
    /// Of the file format: 5 is Excel 95, and 8 is Excel 97.
    version: u8,
    encoding: &'static Encoding,
    styles: Styles,
    texts: Vec<String>,
    sheets: Vec<Worksheet>,
}

struct Worksheet {
    offset: usize,
    name: String,
    is_hidden: bool,
}

impl Workbook {
    fn text(&self, record: &mut Record, length_bytes: usize) -> Option<String> {
        let length = record.number(length_bytes)?;
        if self.version == 8 {
            return record.unicode(length);
        }
        let bytes: Vec<u8> = std::iter::from_fn(|| record.byte()).take(length).collect();
        Some(self.encoding.decode_without_bom_handling(&bytes).0.into_owned())
    }

    fn take_global(&mut self, mut record: Record) -> Option<()> {
        match record.kind {
            COUNTS_FROM_1904 => self.styles.from_1904 = record.byte()? == 1,
            FONT | FONT_3 => {
                let fonts = &mut self.styles.struck_fonts;
                // No font has the number 4.
                fonts.extend((fonts.len() == 4).then_some(false));
                fonts.push(record.skip(2)?.byte()? & 0x08 != 0);
            }
            FORMAT | FORMAT_2 => {
                let stated = if record.kind == FORMAT { record.number(2) } else { None };
                let number = stated.filter(|_| self.version >= 5).unwrap_or(self.styles.formats.len());
                let code = self.text(&mut record, if self.version == 8 { 2 } else { 1 })?;
                self.styles.add_format(number, &code);
            }
            STYLE => self.styles.add(record.number(2)?, record.number(2)?),
            STYLE_3 | STYLE_4 => self.styles.add(record.number(1)?, record.number(1)?),
            SHEET => {
                let (offset, is_hidden, is_worksheet) =
                    (record.number(4)?, record.byte()? & 3 != 0, record.byte()? == 0);
                let name = self.text(&mut record, 1)?.replace('\0', "");
                self.sheets.extend(is_worksheet.then_some(Worksheet { offset, name, is_hidden }));
            }
            SHARED_TEXTS => {
                // Writers misstate the count; a text that is missing shows when a cell asks for it.
                record.skip(8)?;
                self.texts = std::iter::from_fn(|| self.text(&mut record, 2)).take(MOST_CELLS + 1).collect();
            }
            _ => {}
        }
        Some(())
    }

    /// None if the record is cut short. A formula's text comes in a later record, which its cell awaits.
    fn take_cells(
        &self,
        mut record: Record,
        awaiting_text: &mut Option<(Address, Style)>,
        book: &mut BookBuilder,
    ) -> Option<Opened<()>> {
        let kind = record.kind;
        match kind {
            ROW => {
                let row = record.number(2)? as u32;
                book.hide_rows((record.skip(10)?.byte()? & 0x20 != 0).then_some(row));
            }
            MERGES => {
                for _ in 0..record.number(2)? {
                    let mut next = || record.number(2).map(|number| number as u32);
                    let (top, bottom, left, right) = (next()?, next()?, next()?, next()?);
                    book.merge(Address { row: top, column: left }, Address { row: bottom, column: right });
                }
            }
            SHORT_NUMBERS => {
                let Address { row, column } = record.address()?;
                for column in (column..).take(record.body.len() / 6) {
                    let (at, style) = (Address { row, column }, self.styles.get(record.number(2)?));
                    if let Err(error) = book.put(at, short_number(record.number(4)? as u32)) {
                        return Some(Err(error));
                    }
                    book.apply(at, style);
                }
            }
            FORMULA_TEXT | FORMULA_TEXT_2 => {
                let text = self.text(&mut record, if kind == FORMULA_TEXT { 2 } else { 1 })?;
                if let Some((at, style)) = awaiting_text.take() {
                    return Some(book.text(at, &text).map(|()| book.apply(at, style)));
                }
            }
            INTEGER_2..=FORMULA | NUMBER..=FORMULA_3 | FORMULA_4 | SHORT_NUMBER | SHARED_LABEL | RICH_LABEL => {
                return self.take_cell(record, awaiting_text, book);
            }
            _ => {}
        }
        Some(Ok(()))
    }

    fn take_cell(
        &self,
        mut record: Record,
        awaiting_text: &mut Option<(Address, Style)>,
        book: &mut BookBuilder,
    ) -> Option<Opened<()>> {
        let (kind, at) = (record.kind, record.address()?);
        let style = if kind < FORMULA || kind == FORMULA && self.version == 2 {
            let font_and_format = record.number(3)? >> 8 & 0xFF;
            self.styles.of(font_and_format >> 6, font_and_format & 0x3F)
        } else {
            self.styles.get(record.number(2)?)
        };
        let outcome = match kind {
            LABEL | RICH_LABEL => book.text(at, &self.text(&mut record, 2)?),
            LABEL_2 => book.text(at, &self.text(&mut record, 1)?),
            SHARED_LABEL => book.text(at, self.texts.get(record.number(4)?)?),
            INTEGER_2 => book.put(at, Value::Number(record.number(2)? as f64)),
            SHORT_NUMBER => book.put(at, short_number(record.number(4)? as u32)),
            NUMBER | NUMBER_2 => book.put(at, Value::Number(f64::from_le_bytes(*record.body.first_chunk()?))),
            TRUTH_OR_ERROR | TRUTH_OR_ERROR_2 => book.put(at, truth_or_error(record.byte()?, record.byte()? != 0)),
            _ => match *record.body.first_chunk::<8>()? {
                [0, .., 0xFF, 0xFF] => {
                    awaiting_text.replace((at, style)).map_or(Ok(()), |(at, _)| book.put(at, Value::Uncalculated))
                }
                [sort @ (1 | 2), _, code, .., 0xFF, 0xFF] => book.put(at, truth_or_error(code, sort == 2)),
                [.., 0xFF, 0xFF] => Ok(()),
                number => book.put(at, Value::Number(f64::from_le_bytes(number))),
            },
        };
        Some(outcome.map(|()| book.apply(at, style)))
    }
}

/// [MS-XLS] 2.5.217: an integer or the top of a double, perhaps in hundredths.
fn short_number(bits: u32) -> Value {
    let number = if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { f64::from(bits as i32 >> 2) };
    Value::Number(if bits & 1 == 0 { number } else { number / 100.0 })
}

fn truth_or_error(code: u8, is_error: bool) -> Value {
    let error = match code {
        _ if !is_error => return Value::Bool(code != 0),
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    Value::Error(error.into())
}
