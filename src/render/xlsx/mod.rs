//! A document's tables as a workbook, a sheet for each.

mod chart;
mod sheet;

use std::collections::{HashMap, HashSet};

use rust_xlsxwriter::XlsxError;
use sheet::Anchor;

use crate::document::{Block, Document, Table};
use crate::locale::{Locale, Message, markup};
use crate::workbook::writer::{self, sheet_name};

pub fn render(document: &Document, locale: &Locale) -> Result<Vec<u8>, XlsxError> {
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
    for ((title, table), anchor) in tables.iter().zip(&anchors) {
        let worksheet = workbook.add_worksheet();
        sheet::write(worksheet, title, table, anchor, &by_key, locale)?;
        if let Some(chart) = &table.chart {
            chart::insert(worksheet, chart, table, anchor)?;
        }
    }
    workbook.save_to_buffer()
}
