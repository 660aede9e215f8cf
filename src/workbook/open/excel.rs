//! What xlsx and xlsb share: calamine's values as ours.

use calamine::{DataRef, Sheet, SheetType};

use super::builder::BookBuilder;
use super::limits::Opened;
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

/// Each with its position among all the sheets.
pub fn worksheets(sheets: &[Sheet]) -> Vec<(usize, Sheet)> {
    sheets.iter().cloned().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet).collect()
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
