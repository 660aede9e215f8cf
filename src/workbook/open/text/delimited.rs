//! Fields parted by tabs, semicolons or commas, and perhaps quoted.

use crate::problem::Address;
use crate::workbook::open::builder::BookBuilder;
use crate::workbook::open::limits::{Opened, damaged};
use crate::workbook::sheet::Value;

pub fn read(text: &str, separator: u8, book: &mut BookBuilder) -> Opened<()> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let (mut row, mut offset) = (0, 0);
    while reader.read_record(&mut record).map_err(damaged)? {
        // The parser skips empty lines, which a spreadsheet shows as rows.
        let skipped = text.as_bytes()[offset..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n'));
        let ends_last_line = offset > 0 && text.as_bytes()[offset - 1..].starts_with(b"\r\n");
        row += skipped.filter(|&&byte| byte == b'\n').count() as u32 - u32::from(ends_last_line);
        for (column, field) in (0..).zip(&record) {
            let at = Address { row, column };
            // `="10/1"` is the usual way to keep Excel from making a date of a name.
            match field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')) {
                Some(quoted) => book.text(at, quoted)?,
                None if field.starts_with("Err:5") => book.put(at, Value::Error(field.into()))?,
                None => book.text(at, field)?,
            }
        }
        (row, offset) = (row + 1, reader.position().byte() as usize);
    }
    Ok(())
}
