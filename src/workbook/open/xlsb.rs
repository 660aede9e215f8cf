//! xlsb. Record numbers are those of [MS-XLSB] 2.3.

use std::io::Cursor;

use calamine::{Reader, Xlsb};

use super::archive::Archive;
use super::builder::BookBuilder;
use super::{Opened, damaged, excel};

const ROW_HEADER: usize = 0;
const SHEET: usize = 156;

pub fn read(bytes: &[u8], archive: &mut Archive, book: &mut BookBuilder) -> Opened<()> {
    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let directory = archive.bytes("xl/workbook.bin")?;
    let relations: Vec<_> =
        records(&directory).filter(|(kind, _)| *kind == SHEET).filter_map(|(_, data)| relation(data)).collect();
    for (index, name, is_hidden) in excel::worksheets(workbook.sheets_metadata()) {
        book.begin_sheet(&name, is_hidden)?;
        excel::merge_all(book, workbook.merge_cells_by_sheet_name(&name).map_err(damaged)?);
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            excel::put(book, excel::address(cell.get_position()), cell.get_value())?;
        }
        let relation = relations.get(index).ok_or_else(|| damaged(index))?;
        let entry = archive.related("xl/_rels/workbook.bin.rels", relation)?;
        let sheet = archive.bytes(&entry)?;
        let is_hidden_row =
            |&(kind, data): &(usize, &[u8])| kind == ROW_HEADER && data.get(11).is_some_and(|flags| flags & 0x10 != 0);
        book.hide_rows(records(&sheet).filter(is_hidden_row).filter_map(|(_, data)| word(data, 0)));
    }
    Ok(())
}

fn word(data: &[u8], offset: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*data.get(offset..)?.first_chunk()?))
}

/// The id of the relationship that leads to a sheet's entry.
fn relation(data: &[u8]) -> Option<String> {
    let units = data.get(12..)?.chunks_exact(2).take(word(data, 8)? as usize);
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
