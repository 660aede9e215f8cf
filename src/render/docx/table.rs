//! A table as Word's own, with the columns that the PDF has.

use std::fmt::Write;
use std::ops::Range;

use rayon::prelude::*;

use super::pagination::Piece;
use super::styles::{self, Styles};
use super::text::{runs, twips};
use crate::document::table::{Align, Content};
use crate::document::type_set;
use crate::locale::Locale;
use crate::render::table_layout::TableLayout;

/// A table of so many rows stays on one page.
const SHORT: usize = 6;

fn start(properties: &str, edges: &[f64]) -> String {
    let columns = edges.windows(2).map(|pair| format!(r#"<w:gridCol w:w="{}"/>"#, twips(pair[1]) - twips(pair[0])));
    let width = twips(edges[edges.len() - 1]);
    format!(
        r#"<w:tbl><w:tblPr>{properties}<w:tblW w:w="{width}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{}</w:tblGrid>"#,
        String::from_iter(columns)
    )
}

fn cell(edges: &[f64], columns: &Range<usize>, properties: &str, paragraphs: &str) -> String {
    let mut xml = format!(
        r#"<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>"#,
        twips(edges[columns.end]) - twips(edges[columns.start])
    );
    if columns.len() > 1 {
        _ = write!(xml, r#"<w:gridSpan w:val="{}"/>"#, columns.len());
    }
    xml + properties + "</w:tcPr>" + paragraphs + "</w:tc>"
}

fn row(height: f64, is_header: bool, cells: &str) -> String {
    let header = if is_header { "<w:tblHeader/>" } else { "" };
    format!(r#"<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="{}"/>{header}</w:trPr>{cells}</w:tr>"#, twips(height))
}

/// A table without rules that puts things side by side. A row of one cell takes the whole width.
pub fn grid(edges: &[f64], height: f64, align: &str, rows: &[Vec<String>]) -> String {
    let align = format!(
        r#"<w:tcMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tcMar><w:vAlign w:val="{align}"/>"#
    );
    let rows = rows.iter().map(|cells| {
        let columns = |index| if cells.len() == 1 { 0..edges.len() - 1 } else { index..index + 1 };
        row(
            height,
            false,
            &String::from_iter(cells.iter().enumerate().map(|(index, own)| cell(edges, &columns(index), &align, own))),
        )
    });
    start("", edges) + &String::from_iter(rows) + "</w:tbl>"
}

/// `keeps_next` holds its end to what follows.
pub fn write(layout: &TableLayout, keeps_next: bool, styles: &Styles, locale: &Locale) -> (String, Vec<Piece>) {
    const BEGINS: &str = r#"<w:vMerge w:val="restart"/>"#;
    const GOES_ON: &str = "<w:vMerge/>";
    let (table, edges, id) = (layout.table, &layout.edges, styles.id(styles::of_cells(layout.size).name));
    let paragraph = |keeps_next: bool, properties: &str, text: &str| {
        let keep = if keeps_next { "<w:keepNext/>" } else { "" };
        format!(r#"<w:p><w:pPr><w:pStyle w:val="{id}"/>{keep}{properties}</w:pPr>{}</w:p>"#, runs(text))
    };
    let centred = r#"<w:jc w:val="center"/>"#;
    let heading = |text: &str, columns: Range<usize>, merge: &str| {
        let room = (edges[columns.end] - edges[columns.start] - 5.0) / layout.size;
        let text = type_set::with_soft_hyphens(text, room, locale.language);
        cell(edges, &columns, merge, &paragraph(true, centred, &text))
    };
    let (header, mut lines) = (layout.header, [const { String::new() }; 3]);
    for (columns, group) in table.column_groups() {
        lines[0] += &heading(
            group.unwrap_or(&table.columns[columns.start].caption),
            columns.clone(),
            if group.is_some() { "" } else { BEGINS },
        );
        for index in columns {
            let is_merged = header.groups > 0.0 && group.is_none();
            let (text, merge) = if is_merged { ("", GOES_ON) } else { (&*table.columns[index].caption, "") };
            lines[1] += &heading(text, index..index + 1, merge);
            lines[2] += &heading(&(index + 1).to_string(), index..index + 1, "");
        }
    }
    let mut xml = start(&format!(r#"<w:tblStyle w:val="{}"/>"#, styles.id(styles::TABLE)), edges);
    let mut repeated = 0.0;
    for (height, cells) in
        [header.groups, header.captions, header.numbers].into_iter().zip(lines).filter(|own| own.0 > 0.0)
    {
        xml += &row(height, true, &cells);
        repeated += height;
    }
    let aligns = Vec::from_iter(table.columns.iter().enumerate().map(|(index, column)| match column.align {
        Align::Left => String::new(),
        Align::Centre => centred.to_owned(),
        // Figures line up on their last digit, in the middle of their column.
        Align::Right => {
            format!(r#"<w:ind w:right="{}"/><w:jc w:val="right"/>"#, twips(layout.spare_width(index) / 2.0))
        }
    }));
    let (count, has_notes) = (table.rows.len(), !table.notes.is_empty());
    let is_kept = |index: usize| {
        if index + 1 == count { has_notes || keeps_next } else { index == 0 || index + 2 == count || count <= SHORT }
    };
    let body = table.rows.par_iter().enumerate().map(|(index, cells)| {
        let cells = cells.iter().zip(&table.columns).enumerate().map(|(place, (own, column))| {
            let merge = if own.content == Content::Above {
                GOES_ON
            } else if table.is_continued(index, place) {
                BEGINS
            } else {
                ""
            };
            cell(
                edges,
                &(place..place + 1),
                merge,
                &paragraph(is_kept(index), &aligns[place], &own.printed(column, locale)),
            )
        });
        row(layout.row_height(index), false, &String::from_iter(cells))
    });
    xml.par_extend(body);
    let mut pieces = vec![Piece::solid(repeated, count > 0)];
    pieces.extend((0..count).map(|index| Piece { repeated, ..Piece::solid(layout.row_height(index), is_kept(index)) }));
    if has_notes {
        let (notes, height) =
            (table.notes.iter().map(|note| paragraph(keeps_next, "", note)), layout.run_height(&(count..count)));
        xml += &row(height, false, &cell(edges, &(0..table.columns.len()), "", &String::from_iter(notes)));
        pieces.push(Piece { repeated, ..Piece::solid(height, keeps_next) });
    }
    (xml + "</w:tbl>", pieces)
}
