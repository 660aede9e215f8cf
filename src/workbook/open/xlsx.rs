//! xlsx and xlsm, streamed so that a far-away cell costs nothing.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};
use quick_xml::events::Event;

use super::archive::{Archive, folder_and_name};
use super::builder::BookBuilder;
use super::excel;
use super::limits::{Opened, damaged};
use super::styles::Styles;
use super::xml::{attribute, is_set, parsed};
use crate::locale::Message;
use crate::problem::Address;
use crate::workbook::sheet::Value;

pub fn read(bytes: &[u8], archive: &mut Archive, directory: &str, book: &mut BookBuilder) -> Opened<()> {
    let (mut relations, mut is_workbook) = (Vec::new(), false);
    archive.tags(directory, |name, tag| match name {
        "workbook" => is_workbook = true,
        "sheet" => relations.push(attribute(tag, "id").unwrap_or_default()),
        _ => {}
    })?;
    if !is_workbook {
        return Err(Message::new("file-document"));
    }
    let is_whole = relations.iter().all(|id| !id.is_empty());
    let bytes = if is_whole { Cow::from(bytes) } else { without_partless_sheets(archive, directory)?.into() };
    relations.retain(|id| !id.is_empty());
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let styles = styles(archive, &format!("{}styles.xml", folder_and_name(directory).0), workbook.has_1904_epoch())?;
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
        let entry = archive.related(directory, relation)?;
        read_layout(archive, &entry, &styles, book)?;
    }
    Ok(())
}

/// Excel lists an old macro module as a sheet that leads nowhere, which calamine refuses.
fn without_partless_sheets(archive: &mut Archive, directory: &str) -> Opened<Vec<u8>> {
    let (mut kept, mut is_dropped) = (quick_xml::Writer::new(Vec::new()), false);
    archive.events(directory, |event| {
        if let Event::Start(tag) = &event {
            is_dropped = tag.local_name().as_ref() == "sheet" && attribute(tag, "id").is_none_or(|id| id.is_empty());
        }
        let is_kept = !is_dropped;
        is_dropped &= !matches!(event, Event::End(_));
        if is_kept { kept.write_event(event).map_err(damaged) } else { Ok(()) }
    })?;
    archive.with_entry(directory, &kept.into_inner())
}

fn styles(archive: &mut Archive, entry: &str, from_1904: bool) -> Opened<Styles> {
    let (mut styles, mut are_for_cells) = (Styles::new(from_1904), false);
    if !archive.has(entry) {
        return Ok(styles);
    }
    archive.tags(entry, |name, tag| {
        let number = |name| parsed(tag, name).unwrap_or(0);
        match (name, are_for_cells) {
            ("numFmt", false) => {
                styles.add_format(number("numFmtId"), &attribute(tag, "formatCode").unwrap_or_default())
            }
            ("font", false) => styles.struck_fonts.push(false),
            ("strike", false) if attribute(tag, "val").is_none() || is_set(tag, "val") => {
                styles.struck_fonts.last_mut().into_iter().for_each(|is_struck| *is_struck = true);
            }
            ("cellXfs", _) => are_for_cells = true,
            ("xf", true) => styles.add(number("fontId"), number("numFmtId")),
            _ => {}
        }
    })?;
    Ok(styles)
}

/// Hidden rows and styles, which calamine does not tell, and merges in the same pass.
fn read_layout(archive: &mut Archive, entry: &str, styles: &Styles, book: &mut BookBuilder) -> Opened<()> {
    let (mut row, mut column) = (0_u32, 0_u32);
    let has_styles = styles.has_percent_or_struck();
    archive.tags(entry, |name, tag| match name {
        "row" => {
            (row, column) = (parsed(tag, "r").unwrap_or(row.saturating_add(1)), 0);
            if is_set(tag, "hidden") {
                book.hide_rows(row.checked_sub(1));
            }
        }
        "c" if has_styles => {
            let stated = attribute(tag, "r").and_then(|text| address(&text));
            let at = stated.unwrap_or(Address { row: row.saturating_sub(1), column });
            book.apply(at, styles.get(parsed(tag, "s").unwrap_or(0)));
            column = at.column.saturating_add(1);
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
