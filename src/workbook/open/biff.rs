//! xls, from Excel 95 on. calamine reads the cells; a pass over the records before it finds
//! what calamine does not tell. Record numbers are those of [MS-XLS] 2.3.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io::{Cursor, Read, Seek, Write};

use calamine::{Data, DataRef, Reader, Xls, XlsOptions};

use super::builder::BookBuilder;
use super::{Opened, damaged, excel, too_large};
use crate::locale::Message;

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const CODE_PAGE: u16 = 0x0042;
const SHEET: u16 = 0x0085;
const DIMENSIONS: u16 = 0x0200;
const LABEL: u16 = 0x0204;
const ROW: u16 = 0x0208;
const BEGIN: u16 = 0x0809;
const CELLS: [u16; 8] = [FORMULA, 0x00BD, 0x00D6, 0x00FD, 0x0203, LABEL, 0x0205, 0x027E];
/// No record has this number, so calamine passes over it.
const IGNORED: [u8; 2] = [0xFF, 0x7F];
/// calamine keeps the whole rectangle around a sheet's cells: 56 bytes each, filled or not.
const LARGEST_AREA: usize = 8_000_000;
const CHEAP_AREA: usize = 250_000;

struct Record {
    offset: usize,
    kind: u16,
    size: usize,
}

pub fn read(bytes: Vec<u8>, book: &mut BookBuilder) -> Opened<()> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Message::new("file-password"));
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.exists(name));
    let mut stream = file.open_stream(name.ok_or_else(|| Message::new("file-not-a-workbook"))?).map_err(damaged)?;
    let mut data = Vec::new();
    (&mut stream).take(super::MOST_BYTES).read_to_end(&mut data).map_err(damaged)?;

    let globals = records(&data, 0);
    if globals.iter().any(|record| record.kind == PASSWORD) {
        return Err(Message::new("file-password"));
    }
    let starts = globals.iter().filter(|record| record.kind == SHEET);
    let sheets: Vec<_> = starts
        .take(super::MOST_SHEETS + 1)
        .map(|record| records(&data, usize::from(short(&data, record, 0)) | usize::from(short(&data, record, 2)) << 16))
        .collect();
    let mut options = XlsOptions::default();
    options.force_codepage = unstated_code_page(&data, &globals, &sheets);
    let hidden: HashMap<usize, Vec<u32>> = sheets.iter().map(|sheet| hidden_rows(&data, sheet)).enumerate().collect();
    let area: usize = sheets.iter().map(|sheet| drop_stray_cells(&mut data, sheet)).sum();
    if area > LARGEST_AREA {
        return Err(too_large());
    }
    stream.rewind().and_then(|()| stream.write_all(&data)).and_then(|()| stream.flush()).map_err(damaged)?;
    drop(stream);

    let mut workbook = Xls::new_with_options(Cursor::new(file.into_inner().into_inner()), options).map_err(damaged)?;
    for (index, name, is_hidden) in excel::worksheets(workbook.sheets_metadata()) {
        book.begin_sheet(&name, is_hidden)?;
        book.hide_rows(hidden.get(&index).into_iter().flatten().copied());
        excel::merge_all(book, workbook.merge_cells_by_sheet_name(&name).unwrap_or_default());
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            excel::put(book, excel::address((top + row as u32, left + column as u32)), &borrowed(data))?;
        }
    }
    Ok(())
}

fn borrowed(data: &Data) -> DataRef<'_> {
    match data {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(serial) => DataRef::DateTime(*serial),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

/// The records of the part that begins at this offset, without those of charts inside it.
fn records(data: &[u8], mut offset: usize) -> Vec<Record> {
    let (mut found, mut depth) = (Vec::new(), 0);
    while let Some(&[a, b, c, d]) = data.get(offset..).and_then(<[u8]>::first_chunk) {
        let (kind, size) = (u16::from_le_bytes([a, b]), usize::from(u16::from_le_bytes([c, d])));
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        if depth <= 0 || offset + 4 + size > data.len() {
            break;
        }
        if depth == 1 {
            found.push(Record { offset, kind, size });
        }
        offset += 4 + size;
    }
    found
}

fn body<'a>(data: &'a [u8], record: &Record) -> &'a [u8] {
    &data[record.offset + 4..record.offset + 4 + record.size]
}

fn short(data: &[u8], record: &Record, at: usize) -> u16 {
    body(data, record).get(at..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u16::from_le_bytes(*bytes))
}

fn hidden_rows(data: &[u8], sheet: &[Record]) -> Vec<u32> {
    let hidden = sheet.iter().filter(|record| record.kind == ROW && short(data, record, 12) & 0x20 != 0);
    hidden.map(|record| u32::from(short(data, record, 0))).collect()
}

/// An Excel 95 file often states no code page, or the Western one whatever it holds.
fn unstated_code_page(data: &[u8], globals: &[Record], sheets: &[Vec<Record>]) -> Option<u16> {
    let is_excel_95 = globals.first().is_some_and(|begin| short(data, begin, 0) < 0x0600);
    let stated = globals.iter().find(|record| record.kind == CODE_PAGE).map(|record| short(data, record, 0));
    if !is_excel_95 || !matches!(stated, None | Some(1200 | 1252)) {
        return None;
    }
    let labels = sheets.iter().flatten().filter(|record| record.kind == LABEL);
    let letters = labels.flat_map(|record| body(data, record).get(8..).unwrap_or_default());
    let (cyrillic, latin) = letters.fold((0, 0), |(cyrillic, latin), byte| {
        (cyrillic + usize::from(*byte >= 0xC0), latin + usize::from(byte.is_ascii_alphabetic()))
    });
    Some(if cyrillic * 10 > latin { 1251 } else { 1252 })
}

/// Hides from calamine the odd cell far beyond all others, and returns the area that is left.
fn drop_stray_cells(data: &mut [u8], sheet: &[Record]) -> usize {
    let cells: Vec<_> = sheet.iter().filter(|record| CELLS.contains(&record.kind)).collect();
    let places: Vec<[u16; 2]> = cells.iter().map(|record| [short(data, record, 0), short(data, record, 2)]).collect();
    let area = |limits: [u16; 2]| (usize::from(limits[0]) + 1) * (usize::from(limits[1]) + 1);
    let mut limits = [0, 1].map(|axis| places.iter().map(|place| place[axis]).max().unwrap_or(0));
    if area(limits) > CHEAP_AREA {
        // A row of one cell, or a column of one cell, after a wide gap is no part of a table.
        for (axis, gap) in [(0, 1000), (1, 50)] {
            let mut counts = BTreeMap::new();
            places.iter().for_each(|place| *counts.entry(place[axis]).or_insert(0) += 1);
            let wide: BTreeSet<_> = cells
                .iter()
                .zip(&places)
                .filter(|(record, _)| record.kind == 0x00BD)
                .map(|(_, place)| place[axis])
                .collect();
            while let Some((last, 1)) = counts.pop_last()
                && let Some((&before, _)) = counts.last_key_value()
                && last - before > gap
                && !wide.contains(&last)
            {
                limits[axis] = before;
            }
        }
    }
    let strays = cells.iter().zip(&places).filter(|(_, place)| place[0] > limits[0] || place[1] > limits[1]);
    let dimensions = sheet.iter().filter(|record| record.kind == DIMENSIONS);
    for record in strays.map(|(record, _)| *record).chain(dimensions) {
        data[record.offset..record.offset + 2].copy_from_slice(&IGNORED);
    }
    area(limits)
}
