//! xlsx and xlsm, streamed so that a far-away cell costs nothing.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};

use super::archive::{Archive, attribute};
use super::builder::BookBuilder;
use super::{Opened, damaged, excel};
use crate::problem::Address;
use crate::workbook::sheet::Value;

pub fn read(bytes: &[u8], archive: &mut Archive, book: &mut BookBuilder) -> Opened<()> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut relations = Vec::new();
    archive.tags("xl/workbook.xml", |name, tag| {
        if name == "sheet" {
            relations.push(attribute(tag, "id").unwrap_or_default());
        }
    })?;
    for (index, name, is_hidden) in excel::worksheets(workbook.sheets_metadata()) {
        book.begin_sheet(&name, is_hidden)?;
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let at = excel::address(cell.pos);
            match cell.value {
                DataRef::Empty if cell.formula.is_some() => book.put(at, Value::Uncalculated)?,
                value => excel::put(book, at, &value)?,
            }
        }
        let relation = relations.get(index).ok_or_else(|| damaged(index))?;
        let entry = archive.related("xl/_rels/workbook.xml.rels", relation)?;
        read_layout(archive, &entry, book)?;
    }
    Ok(())
}

/// Hidden rows, which calamine does not tell, and merges in the same pass.
fn read_layout(archive: &mut Archive, entry: &str, book: &mut BookBuilder) -> Opened<()> {
    let mut row: u32 = 0;
    archive.tags(entry, |name, tag| match name {
        "row" => {
            row = attribute(tag, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
            if matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true")) {
                book.hide_rows(row.checked_sub(1));
            }
        }
        "mergeCell" => {
            let range = attribute(tag, "ref").unwrap_or_default();
            if let Some((Some(first), Some(last))) = range.split_once(':').map(|(a, b)| (address(a), address(b))) {
                book.merge(first, last);
            }
        }
        _ => {}
    })
}

fn address(text: &str) -> Option<Address> {
    let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_uppercase()).filter(|&count| count <= 3)?);
    let column = letters.bytes().fold(0_u32, |sum, letter| sum * 26 + u32::from(letter - b'A') + 1);
    Some(Address { row: digits.parse::<u32>().ok()?.checked_sub(1)?, column: column.checked_sub(1)? })
}
