//! What a document's pages say, apart from how they are set. A report carries it, so that a release which sets
//! its pages otherwise can still hold them to it, and it to the results.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::table::Content;
use super::{Block, Cell, Document};
use crate::locale::{Locale, markup};

/// Between the cells of a row.
pub const CELLS: &str = "\t";

/// In the order of the pages, as plain text.
#[derive(Default, Serialize, Deserialize)]
pub struct Printed {
    pub report: Vec<Part>,
    pub certificate: Vec<Part>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    Verdict(String),
    Text(String),
    /// `key` and `columns` are the program's own names, which no rewording changes.
    Table {
        key: String,
        columns: Vec<String>,
        rows: Vec<String>,
    },
}

impl Printed {
    pub fn of(document: &Document, locale: &Locale) -> Self {
        let (report, certificate) =
            document.blocks.split_at(document.certificate_start().unwrap_or(document.blocks.len()));
        let parts = |blocks: &[Block]| blocks.iter().flat_map(|block| parts(block, locale)).collect();
        Self { report: parts(report), certificate: parts(certificate) }
    }
}

fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    markup::walk(text, |character, _| plain.push(character));
    plain
}

fn parts(block: &Block, locale: &Locale) -> Vec<Part> {
    match block {
        Block::Verdict(text) => vec![Part::Verdict(plain(text))],
        Block::Paragraph { text, .. } | Block::Item { text, .. } => vec![Part::Text(plain(text))],
        Block::List(items) => items.iter().map(|text| Part::Text(plain(text))).collect(),
        Block::Table { table, .. } => {
            let row = |cells: &Vec<Cell>| {
                let cells = cells.iter().zip(&table.columns).map(|(cell, column)| match cell.content {
                    Content::Nothing => String::new(),
                    _ => plain(&cell.printed(column, locale)),
                });
                Vec::from_iter(cells).join(CELLS)
            };
            let columns = table.columns.iter().map(|column| column.name.clone()).collect();
            vec![Part::Table { key: table.key.clone(), columns, rows: table.rows.par_iter().map(row).collect() }]
        }
        _ => Vec::new(),
    }
}
