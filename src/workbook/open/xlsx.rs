//! xlsx and xlsm, streamed so that a far-away cell costs nothing.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{DataRef, Reader, Sheet, SheetVisible, Xlsx};
use quick_xml::events::Event;

use super::archive::Archive;
use super::builder::BookBuilder;
use super::excel;
use super::limits::{Opened, damaged};
use super::styles::{Shown, Style};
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
    let (from_1904, mut styles) = (workbook.has_1904_epoch(), None);
    for (index, Sheet { name, visible, .. }) in excel::worksheets(workbook.sheets_metadata()) {
        book.begin_sheet(&name, visible != SheetVisible::Visible)?;
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let styles =
            styles.get_or_insert_with(|| Vec::from_iter(cells.styles().iter().map(|own| style(own, from_1904))));
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let at = excel::address(cell.pos);
            match cell.value {
                DataRef::Empty if cell.formula.is_some() => book.put(at, Value::Uncalculated)?,
                value => excel::put(book, at, &value)?,
            }
        }
        let relation = relations.get(index).ok_or_else(|| damaged(index))?;
        let entry = archive.related(directory, relation)?;
        read_layout(archive, &entry, styles, book)?;
        if crate::workbook::narrative::is_its_name(&name) {
            book.place(super::drawings::read(archive, &entry)?);
        }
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

fn style(style: &calamine::Style, from_1904: bool) -> Style {
    let shown = style.number_format.as_ref().map(|format| match (format.format_id, format.format_code.as_str()) {
        // calamine has no codes for the built-in dates of East Asia.
        (Some(27..=36 | 50..=58), "General") => Shown::Date { from_1904 },
        (_, code) => Shown::by_code(code, from_1904),
    });
    Style { shown: shown.unwrap_or_default(), is_struck: style.font.as_ref().is_some_and(|font| font.strikethrough) }
}

/// calamine does not tell hidden rows. It would take a pass for the merges, and another for the cells' styles.
fn read_layout(archive: &mut Archive, entry: &str, styles: &[Style], book: &mut BookBuilder) -> Opened<()> {
    let (mut row, mut column) = (0_u32, 0_u32);
    let has_styles = styles.iter().any(|style| style.is_struck || style.shown == Shown::Percent);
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
            book.apply(at, styles.get(parsed(tag, "s").unwrap_or(0_usize)).copied().unwrap_or_default());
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
