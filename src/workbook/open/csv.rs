//! One CSV file as one sheet, in whatever encoding and with whatever separator it has.

use std::borrow::Cow;

use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_16BE, UTF_16LE, WINDOWS_1251};

use super::builder::BookBuilder;
use super::{Opened, damaged};
use crate::locale::Message;
use crate::problem::Address;
use crate::workbook::sheet::Value;

/// How much of a file its encoding and separator are judged by.
const SAMPLE_BYTES: usize = 64_000;

pub fn read(name: &str, bytes: &[u8], book: &mut BookBuilder) -> Opened<()> {
    let text = decode(bytes);
    if text.contains('\0') || text.starts_with("%PDF") || text.trim_start().starts_with('<') {
        return Err(Message::new("file-not-a-workbook"));
    }
    book.begin_sheet(name, false)?;
    // Excel obeys a first line such as `sep=;`, and does not show it.
    let (text, separator) = match text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n')) {
        Some((stated, rest)) if stated.trim_end_matches('\r').len() == 1 => (rest, stated.as_bytes()[0]),
        _ => (&*text, separator(&text)),
    };
    let text = if text.contains('\n') { Cow::from(text) } else { text.replace('\r', "\n").into() };
    let mut reader = records(text.as_bytes(), separator);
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

fn records(bytes: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(bytes)
}

/// A tab or semicolon that splits most lines is the separator: commas are also decimal marks.
fn separator(text: &str) -> u8 {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let lines_split =
        |separator| records(sample, separator).byte_records().flatten().filter(|record| record.len() > 1).count();
    let [tabs, semicolons, commas] = b"\t;,".map(lines_split);
    match () {
        () if tabs >= semicolons && tabs * 2 > commas => b'\t',
        () if semicolons * 2 > commas => b';',
        () => b',',
    }
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return encoding.decode_without_bom_handling(&bytes[mark..]).0;
    }
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    // In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4.
    let is_high_half =
        |first| sample.iter().skip(first).step_by(2).filter(|byte| matches!(byte, 0 | 4)).count() * 3 > sample.len();
    for (encoding, first) in [(UTF_16LE, 1), (UTF_16BE, 0)] {
        if is_high_half(first) {
            return encoding.decode_without_bom_handling(bytes).0;
        }
    }
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let likeness = |encoding: &&'static Encoding| cyrillic_likeness(&encoding.decode_without_bom_handling(sample).0);
    let best = [KOI8_U, IBM866, WINDOWS_1251].into_iter().max_by_key(likeness).unwrap_or(WINDOWS_1251);
    best.decode_without_bom_handling(bytes).0
}

/// A wrong code page turns the commonest letters into rare ones or into box-drawing signs.
/// Letters are counted because a general detector goes astray on short files of abbreviations.
fn cyrillic_likeness(text: &str) -> i64 {
    let score = |character: char| match character.to_lowercase().next().unwrap_or(character) {
        'о' | 'а' | 'е' | 'и' | 'н' | 'т' | 'і' | 'р' | 'с' | 'л' | 'в' | 'к' => {
            3 + i64::from(character.is_lowercase())
        }
        'а'..='я' | 'ё' | 'ї' | 'є' | 'ґ' => i64::from(character.is_lowercase()),
        _ if character.is_ascii() || "°№–—«»·²³’".contains(character) => 0,
        _ => -4,
    };
    text.chars().map(score).sum()
}
