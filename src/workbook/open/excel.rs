//! What xlsx and xlsb share: calamine's values as ours.

use calamine::{DataRef, SheetType, SheetVisible};

use super::builder::BookBuilder;
use super::limits::Opened;
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

/// Each worksheet's position among all the sheets, its name, and whether it is hidden.
pub fn worksheets(sheets: &[calamine::Sheet]) -> Vec<(usize, String, bool)> {
    let numbered = sheets.iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    numbered.map(|(index, sheet)| (index, sheet.name.clone(), sheet.visible != SheetVisible::Visible)).collect()
}

pub fn address((row, column): (u32, u32)) -> Address {
    Address { row, column }
}

pub fn put(book: &mut BookBuilder, at: Address, data: &DataRef) -> Opened<()> {
    let value = match data {
        DataRef::Empty => return Ok(()),
        DataRef::SharedString(text) => return book.text(at, text),
        DataRef::String(text) | DataRef::DurationIso(text) => return book.text(at, text),
        DataRef::DateTimeIso(text) => match date::parse(text) {
            Ok(value) => value,
            Err(_) => return book.text(at, text),
        },
        DataRef::Int(number) => Value::Number(*number as f64),
        DataRef::Float(number) => Value::Number(*number),
        DataRef::Bool(truth) => Value::Bool(*truth),
        DataRef::Error(error) => Value::Error(error.to_string().into()),
        DataRef::DateTime(serial) => {
            let in_1900 = calamine::ExcelDateTime::new(serial.as_f64(), calamine::ExcelDateTimeType::DateTime, false);
            date::from_serial(serial.as_f64(), serial.is_datetime() && *serial != in_1900)
        }
    };
    book.put(at, value)
}
