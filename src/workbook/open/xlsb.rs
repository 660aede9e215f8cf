//! xlsb. Record numbers are those of [MS-XLSB] 2.3.

use std::io::Cursor;

use calamine::{Reader, Sheet, SheetVisible, Xlsb};

use super::archive::Archive;
use super::builder::BookBuilder;
use super::excel;
use super::limits::{Opened, damaged};
use super::styles::Styles;
use crate::problem::Address;

const ROW_HEADER: usize = 0;
const FONT: usize = 43;
const FORMAT: usize = 44;
const STYLE: usize = 47;
const SHEET: usize = 156;
const CELL_STYLES: usize = 617;
const DIRECTORY: &str = "xl/workbook.bin";

pub fn read(bytes: &[u8], archive: &mut Archive, book: &mut BookBuilder) -> Opened<()> {
    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let directory = archive.bytes(DIRECTORY)?;
    let relations: Vec<_> =
        records(&directory).filter(|(kind, _)| *kind == SHEET).filter_map(|(_, data)| text(data, 8)).collect();
    let styles = styles(archive, workbook.has_1904_epoch())?;
    for (index, Sheet { name, visible, .. }) in excel::worksheets(workbook.sheets_metadata()) {
        book.begin_sheet(&name, visible != SheetVisible::Visible)?;
        for merge in workbook.merge_cells_by_sheet_name(&name).map_err(damaged)? {
            book.merge(excel::address(merge.start), excel::address(merge.end));
        }
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            excel::put(book, excel::address(cell.get_position()), cell.get_value())?;
        }
        let relation = relations.get(index).ok_or_else(|| damaged(index))?;
        let entry = archive.related(DIRECTORY, relation)?;
        read_layout(&archive.bytes(&entry)?, &styles, book).ok_or_else(|| damaged(entry))?;
    }
    Ok(())
}

fn styles(archive: &mut Archive, from_1904: bool) -> Opened<Styles> {
    const ENTRY: &str = "xl/styles.bin";
    let (mut styles, mut are_for_cells) = (Styles::default(), false);
    styles.from_1904 = from_1904;
    let bytes = if archive.has(ENTRY) { archive.bytes(ENTRY)? } else { Vec::new() };
    for (kind, data) in records(&bytes) {
        let short = |offset| word(data, offset).unwrap_or(0) as usize & 0xFFFF;
        match kind {
            FORMAT => styles.add_format(short(0), &text(data, 2).unwrap_or_default()),
            FONT => styles.struck_fonts.push(short(2) & 0x08 != 0),
            CELL_STYLES => are_for_cells = true,
            STYLE if are_for_cells => styles.add(short(4), short(2)),
            _ => {}
        }
    }
    Ok(styles)
}

/// Hidden rows and styles, which calamine does not tell.
fn read_layout(sheet: &[u8], styles: &Styles, book: &mut BookBuilder) -> Option<()> {
    let (mut row, mut next_column) = (0, 0);
    for (kind, data) in records(sheet) {
        let (column, style) = match kind {
            ROW_HEADER => {
                (row, next_column) = (word(data, 0)?, 0);
                book.hide_rows(data.get(11).filter(|&flags| flags & 0x10 != 0).map(|_| row));
                continue;
            }
            1..=11 => (word(data, 0)?, word(data, 4)?),
            // The short form of a cell stands right after the one before.
            12..=18 => (next_column, word(data, 0)?),
            _ => continue,
        };
        book.apply(Address { row, column }, styles.get(style as usize & 0xFF_FFFF));
        next_column = column.saturating_add(1);
    }
    Some(())
}

fn word(data: &[u8], offset: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*data.get(offset..)?.first_chunk()?))
}

fn text(data: &[u8], offset: usize) -> Option<String> {
    let units = data.get(offset + 4..)?.chunks_exact(2).take(word(data, offset)? as usize);
    String::from_utf16(&units.map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect::<Vec<_>>()).ok()
}

fn records(mut rest: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    fn varint(rest: &mut &[u8]) -> Option<usize> {
        let length = rest.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1;
        let bytes = rest.split_off(..length)?;
        Some(bytes.iter().rev().fold(0, |value, byte| value << 7 | usize::from(byte & 0x7f)))
    }
    std::iter::from_fn(move || {
        let (kind, size) = (varint(&mut rest)?, varint(&mut rest)?);
        Some((kind, rest.split_off(..size)?))
    })
}
