//! A dBase or FoxPro table as one sheet, with the fields' names in its first row.

use super::builder::BookBuilder;
use super::encoding;
use super::limits::{Opened, damaged};
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

const DESCRIPTOR_BYTES: usize = 32;
/// The Julian day of 30 December 1899, from which spreadsheets count.
const EPOCH: f64 = 2_415_019.0;

struct Field<'a> {
    name: &'a [u8],
    kind: u8,
    /// In a record, whose first byte marks it as deleted.
    bytes: std::ops::Range<usize>,
}

struct Table<'a> {
    fields: Vec<Field<'a>>,
    count: usize,
    header_bytes: usize,
    record_bytes: usize,
}

/// The format has no signature, but its fields' widths add up to a record's.
fn table(bytes: &[u8]) -> Option<Table<'_>> {
    let &[_, _, _, _, a, b, c, d, e, f, g, h] = bytes.first_chunk()?;
    let (header_bytes, record_bytes) = (u16::from_le_bytes([e, f]).into(), u16::from_le_bytes([g, h]).into());
    let (mut fields, mut end) = (Vec::new(), 1);
    let descriptors = bytes.get(DESCRIPTOR_BYTES..header_bytes)?.chunks_exact(DESCRIPTOR_BYTES);
    for descriptor in descriptors.take_while(|descriptor| descriptor[0] != b'\r') {
        let (name, start) = (descriptor[..11].split(|&byte| byte == 0).next()?, end);
        end += usize::from(descriptor[16]);
        fields.push(Field { name, kind: descriptor[11], bytes: start..end });
    }
    let is_sound = end == record_bytes && end > 1 && fields.iter().all(|field| field.kind.is_ascii_alphanumeric());
    is_sound.then_some(Table { fields, count: u32::from_le_bytes([a, b, c, d]) as usize, header_bytes, record_bytes })
}

pub fn is_table(bytes: &[u8]) -> bool {
    table(bytes).is_some()
}

pub fn read(name: &str, bytes: &[u8], book: &mut BookBuilder) -> Opened<()> {
    let Table { mut fields, count, header_bytes, record_bytes } = table(bytes).ok_or_else(|| damaged(name))?;
    let records = bytes[header_bytes..].chunks_exact(record_bytes).take(count);
    if records.len() < count {
        return Err(damaged(count));
    }
    // The other kinds point into a memo file, or are the program's own.
    fields.retain(|field| b"CVNFDLIBYT".contains(&field.kind));
    // The header's mark of a code page is too often unset or wrong.
    let texts = fields.iter().filter(|field| field.kind == b'C');
    let texts = texts.flat_map(|field| records.clone().take(1000).map(|record| &record[field.bytes.clone()]));
    let encoding = encoding::of_texts(texts.chain(fields.iter().map(|field| field.name)));
    book.begin_sheet(name, false)?;
    for (column, field) in (0..).zip(&fields) {
        book.text(Address { row: 0, column }, &encoding.decode_without_bom_handling(field.name).0)?;
    }
    for (row, record) in (1..).zip(records.filter(|record| record[0] != b'*')) {
        for (column, field) in (0..).zip(&fields) {
            let (at, content) = (Address { row, column }, &record[field.bytes.clone()]);
            let text = encoding.decode_without_bom_handling(content).0;
            match typed_value(field.kind, content, text.trim()) {
                Some(value) => book.put(at, value)?,
                None if b"CVNFD".contains(&field.kind) => book.text(at, &text)?,
                None => {}
            }
        }
    }
    Ok(())
}

fn typed_value(kind: u8, bytes: &[u8], text: &str) -> Option<Value> {
    let integer = |offset: usize| Some(f64::from(i32::from_le_bytes(*bytes.get(offset..)?.first_chunk()?)));
    match kind {
        b'N' | b'F' => text.parse().ok().map(Value::Number),
        b'D' => date::parse(&format!("{}-{}-{}", text.get(..4)?, text.get(4..6)?, text.get(6..)?)).ok(),
        b'L' if !["", "?"].contains(&text) => Some(Value::Bool(["T", "t", "Y", "y"].contains(&text))),
        b'I' => integer(0).map(Value::Number),
        b'B' => Some(Value::Number(f64::from_le_bytes(bytes.try_into().ok()?))),
        b'Y' => Some(Value::Number(i64::from_le_bytes(bytes.try_into().ok()?) as f64 / 1e4)),
        b'T' if !text.is_empty() && integer(0)? >= EPOCH => {
            Some(date::from_serial(integer(0)? - EPOCH + integer(4)? / 1e3 / date::SECONDS_A_DAY, false))
        }
        _ => None,
    }
}
