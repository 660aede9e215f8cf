//! A document's tables as a workbook, a sheet for each.

mod chart;
mod print;
mod sheet;

use std::collections::{HashMap, HashSet};

use rust_xlsxwriter::XlsxError;
use sheet::Anchor;

use crate::document::{Block, Document, Table};
use crate::locale::{Locale, Message, markup};
use crate::workbook::writer::{self, sheet_name};

/// `fingerprint` is that of the report which the workbook goes with.
pub fn render(document: &Document, fingerprint: Option<&str>, locale: &Locale) -> Result<Vec<u8>, XlsxError> {
    let numbered = document.blocks.iter().filter_map(|block| match block {
        Block::Table { number, table } => Some((
            format!("{} – {}", locale.markup(&Message::new("table-number").with("number", number)), table.title),
            table,
        )),
        _ => None,
    });
    let mut tables: Vec<(String, &Table)> =
        numbered.chain(document.workbook_tables.iter().map(|table| (table.title.clone(), table))).collect();
    tables.sort_by_key(|(_, table)| !table.is_first_sheet);
    let mut taken = HashSet::new();
    let anchors: Vec<Anchor> =
        tables.iter().map(|(_, table)| Anchor::new(sheet_name(&table.sheet_name, &mut taken), table)).collect();
    let by_key: HashMap<&str, &Anchor> = tables.iter().map(|(_, table)| table.key.as_str()).zip(&anchors).collect();

    let title = markup::plain(&format!("{} {}", document.title, document.subtitle));
    let mut workbook = writer::workbook(&title)?;
    let code = fingerprint.map(|code| locale.text(&Message::new("page-fingerprint").with("code", code)));
    for ((title, table), anchor) in tables.iter().zip(&anchors) {
        let worksheet = workbook.add_worksheet();
        let end = sheet::write(worksheet, title, table, anchor, &by_key, locale)?;
        print::label_pages(worksheet, document.cover.object.as_deref(), code.as_deref());
        if table.is_first_sheet {
            let others = tables.iter().zip(&anchors).filter(|((_, table), _)| !table.is_first_sheet);
            let links = others.map(|((title, _), anchor)| (anchor.sheet.as_str(), title.as_str()));
            sheet::write_index(worksheet, end, code.as_deref(), links, locale)?;
        }
        if let Some(chart) = &table.chart {
            chart::insert(worksheet, chart, table, anchor)?;
        }
    }
    workbook.save_to_buffer()
}
