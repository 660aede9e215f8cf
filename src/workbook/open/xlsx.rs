//! xlsx and xlsm, streamed so that a far-away cell costs nothing.

use std::collections::HashSet;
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
    let styles = styles(archive)?;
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
        read_layout(archive, &entry, &styles, book)?;
    }
    Ok(())
}

/// The numbers of the cell styles that change what a value seems to say.
#[derive(Default)]
struct Styles {
    /// Shown as a hundred times the value, with a per cent sign.
    percent: HashSet<String>,
    struck: HashSet<String>,
}

fn styles(archive: &mut Archive) -> Opened<Styles> {
    const STYLES: &str = "xl/styles.xml";
    let mut formats = HashSet::from(["9".to_owned(), "10".to_owned()]);
    let (mut fonts, mut struck_fonts) = (0_usize, HashSet::new());
    let (mut styles, mut next) = (Styles::default(), None::<usize>);
    if !archive.has(STYLES) {
        return Ok(styles);
    }
    archive.tags(STYLES, |name, tag| match (name, next) {
        ("numFmt", None) => {
            // A quoted or escaped sign is only printed.
            let code = attribute(tag, "formatCode").unwrap_or_default().replace("\\%", "");
            if code.split('"').step_by(2).any(|unquoted| unquoted.contains('%')) {
                formats.extend(attribute(tag, "numFmtId"));
            }
        }
        ("font", None) => fonts += 1,
        ("strike", None) if !matches!(attribute(tag, "val").as_deref(), Some("0" | "false")) => {
            struck_fonts.extend(fonts.checked_sub(1).map(|font| font.to_string()));
        }
        ("cellXfs", _) => next = Some(0),
        ("xf", Some(style)) => {
            let has = |name, known: &HashSet<String>| {
                attribute(tag, name).filter(|id| known.contains(id)).map(|_| style.to_string())
            };
            styles.percent.extend(has("numFmtId", &formats));
            styles.struck.extend(has("fontId", &struck_fonts));
            next = Some(style + 1);
        }
        _ => {}
    })?;
    Ok(styles)
}

/// Hidden rows and styles, which calamine does not tell, and merges in the same pass.
fn read_layout(archive: &mut Archive, entry: &str, styles: &Styles, book: &mut BookBuilder) -> Opened<()> {
    let mut row: u32 = 0;
    archive.tags(entry, |name, tag| match name {
        "row" => {
            row = attribute(tag, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
            if matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true")) {
                book.hide_rows(row.checked_sub(1));
            }
        }
        "c" if !styles.percent.is_empty() || !styles.struck.is_empty() => {
            let style = attribute(tag, "s").unwrap_or_default();
            let at = |known: &HashSet<String>| known.contains(&style).then(|| address(&attribute(tag, "r")?)).flatten();
            at(&styles.percent).into_iter().for_each(|at| book.show_as_percent(at));
            at(&styles.struck).into_iter().for_each(|at| book.strike(at));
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
