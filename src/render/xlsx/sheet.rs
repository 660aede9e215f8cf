//! One table on one sheet, ready to read and to print.

use std::collections::HashMap;

use rust_xlsxwriter::{
    Format, FormatAlign, FormatBorder, FormatScript, FormatUnderline, Formula, Url, Worksheet, XlsxError,
};

use super::print;
use crate::document::table::{Align, Cell, Column, Content, Table};
use crate::document::type_set;
use crate::locale::{Digits, Locale, markup};
use crate::problem::Address;

const HEADER_ROW: u32 = 1;
const LINE_HEIGHT: f64 = 13.5;
const ROW_HEIGHT: f64 = 14.25;
/// Ems of our 10 pt text in a unit of column width, with some to spare for other fonts.
const EMS_PER_UNIT: f64 = 0.47;
const WIDEST_COLUMN: f64 = 70.0;
/// What a cell's indent and its margins take of a column's width.
const PADDING: f64 = 2.5;
/// The first sheet's two columns fill an upright page.
const FIRST_WIDTHS: [f64; 2] = [36.0, 58.0];

/// Where a table's body is.
pub struct Anchor {
    pub sheet: String,
    pub first_row: u32,
    columns: Vec<String>,
}

impl Anchor {
    pub fn new(sheet: String, table: &Table) -> Self {
        let has_groups = table.columns.iter().any(|column| column.group.is_some());
        let columns = table.columns.iter().map(|column| column.name.clone()).collect();
        Self { sheet, columns, first_row: HEADER_ROW + 1 + u32::from(has_groups) + u32::from(!table.is_plain) }
    }
}

fn text_format() -> Format {
    Format::new().set_font_name("Times New Roman").set_font_size(10).set_align(FormatAlign::VerticalCenter)
}

fn line_count(text: &str, width: f64) -> f64 {
    type_set::wrap(&type_set::shape(text), width * EMS_PER_UNIT, None).len() as f64
}

/// Returns the first row left empty.
pub fn write(
    sheet: &mut Worksheet,
    title: &str,
    table: &Table,
    anchor: &Anchor,
    anchors: &HashMap<&str, &Anchor>,
    locale: &Locale,
) -> Result<u32, XlsxError> {
    sheet.set_name(&anchor.sheet)?;
    let wanted = Vec::from_iter((0..table.columns.len()).map(|index| column_width(table, index, locale)));
    let widths = if table.is_first_sheet { FIRST_WIDTHS.into() } else { narrowed(&wanted, table) };
    for (index, &width) in widths.iter().enumerate() {
        sheet.set_column_width(index as u16, width)?;
    }
    write_across(sheet, 0, title, &widths, &text_format().set_bold())?;
    let header_height = write_header(sheet, table, anchor, &widths)?;

    let mut formats = HashMap::new();
    let mut height = table.notes.iter().map(|note| height_across(note, &widths)).sum::<f64>();
    let rows = Vec::from_iter(table.rows.iter().chain(&table.workbook_rows));
    for (index, cells) in rows.iter().enumerate() {
        let below = rows.get(index + 1);
        let row = anchor.first_row + index as u32;
        let mut lines: f64 = 1.0;
        for (at, (cell, column)) in cells.iter().zip(&table.columns).enumerate() {
            let (joins_above, joins_below) =
                (cell.content == Content::Above, below.is_some_and(|below| below[at].content == Content::Above));
            let decimals = decimals(cell, column);
            let format = formats
                .entry((at, joins_above, joins_below, cell.is_bold, cell.mark, decimals, is_grouped(cell)))
                .or_insert_with(|| cell_format(cell, column, joins_above, joins_below, decimals));
            match (&cell.content, cell.formula.as_ref().and_then(|formula| resolve(formula, index, anchor, anchors))) {
                (Content::Number(value), Some(formula)) => {
                    let formula = Formula::new(formula).set_result(value.to_string());
                    sheet.write_formula_with_format(row, at as u16, formula, format)?;
                }
                (Content::Number(value), None) => drop(sheet.write_number_with_format(row, at as u16, *value, format)?),
                (Content::Blank | Content::Above, _) => drop(sheet.write_blank(row, at as u16, format)?),
                (Content::Text(_) | Content::Nothing, formula) => {
                    let text = cell.printed(column, locale);
                    if widths[at] < wanted[at] {
                        lines = lines.max(line_count(&text, widths[at] - PADDING));
                    }
                    match formula.map(|formula| Formula::new(formula).set_result(markup::plain(&text))) {
                        Some(formula) => drop(sheet.write_formula_with_format(row, at as u16, formula, format)?),
                        None => write_text(sheet, row, at as u16, &text, format)?,
                    }
                }
            }
        }
        // Every height is set, so that the count of pages holds in any spreadsheet program.
        let row_height = f64::max(lines * LINE_HEIGHT, ROW_HEIGHT);
        sheet.set_row_height(row, row_height)?;
        height += row_height;
    }
    let end = anchor.first_row + rows.len() as u32;
    for (row, note) in (end..).zip(&table.notes) {
        write_across(sheet, row, note, &widths, &text_format())?;
    }

    sheet.set_freeze_panes(anchor.first_row, 0)?.set_repeat_rows(HEADER_ROW, anchor.first_row - 1)?;
    print::set_up(sheet, table, &widths, header_height, height + height_across(title, &widths))?;
    Ok(end + table.notes.len() as u32)
}

/// The report's code and a link to each sheet, from this row of the first sheet down.
pub fn write_index<'a>(
    sheet: &mut Worksheet,
    row: u32,
    code: Option<&str>,
    links: impl Iterator<Item = (&'a str, &'a str)>,
    locale: &Locale,
) -> Result<(), XlsxError> {
    write_across(sheet, row, &markup::escape(code.unwrap_or_default()), &FIRST_WIDTHS, &text_format())?;
    write_across(sheet, row + 2, &locale.label("summary-index"), &FIRST_WIDTHS, &text_format().set_bold())?;
    let boxed = text_format().set_border(FormatBorder::Thin).set_align(FormatAlign::Left).set_indent(1).set_text_wrap();
    let link = boxed.clone().set_font_color(0x1F4E9E).set_underline(FormatUnderline::Single);
    for (row, (name, title)) in (row + 3..).zip(links) {
        sheet.write_url_with_format(row, 0, Url::new(format!("internal:'{name}'!A1")).set_text(name), &link)?;
        write_text(sheet, row, 1, title, &boxed)?;
        sheet.set_row_height(row, line_count(title, FIRST_WIDTHS[1] - PADDING) * LINE_HEIGHT + 1.0)?;
    }
    Ok(())
}

/// Long texts are wrapped, as tightly as it takes to fit one page across.
fn narrowed(wanted: &[f64], table: &Table) -> Vec<f64> {
    let within = |most: f64| {
        let most = |column: &Column| if column.align == Align::Left { most } else { WIDEST_COLUMN };
        Vec::from_iter(wanted.iter().zip(&table.columns).map(|(width, column)| width.min(most(column))))
    };
    let fitting = [WIDEST_COLUMN, 60.0, 50.0, 40.0, 30.0, 22.0]
        .map(within)
        .into_iter()
        .find(|widths| print::columns_within(widths, 1.0) == widths.len());
    fitting.unwrap_or_else(|| within(40.0))
}

fn column_width(table: &Table, index: usize, locale: &Locale) -> f64 {
    let column = &table.columns[index];
    let rows = table.rows.iter().chain(&table.workbook_rows);
    let body = rows.map(|row| type_set::measure(&row[index].printed(column, locale), 1.0)).fold(0.0, f64::max);
    let caption = type_set::shape(&column.caption);
    let ems = body.max(type_set::widest_word(&caption)).max(type_set::width(&caption) / 4.0);
    (ems / EMS_PER_UNIT + PADDING).ceil().max(7.0)
}

/// A title or a note over as much of the table's width as one page holds.
fn write_across(sheet: &mut Worksheet, row: u32, text: &str, widths: &[f64], format: &Format) -> Result<(), XlsxError> {
    let (format, widths) = (format.clone().set_text_wrap(), &widths[..print::columns_within(widths, 0.97).max(1)]);
    write_merged(sheet, (row, 0), (row, widths.len() - 1), text, &format)?;
    sheet.set_row_height(row, height_across(text, widths))?;
    Ok(())
}

fn height_across(text: &str, widths: &[f64]) -> f64 {
    line_count(text, widths.iter().sum::<f64>() * 0.92) * LINE_HEIGHT + 5.0
}

fn write_merged(
    sheet: &mut Worksheet,
    first: (u32, usize),
    last: (u32, usize),
    text: &str,
    format: &Format,
) -> Result<(), XlsxError> {
    if first != last {
        sheet.merge_range(first.0, first.1 as u16, last.0, last.1 as u16, "", format)?;
    }
    write_text(sheet, first.0, first.1 as u16, text, format)
}

/// Always a string, so that text such as `=1+1` stays text.
fn write_text(sheet: &mut Worksheet, row: u32, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
    let spans = markup::parse(text);
    if !spans.iter().any(|span| span.style.subscript || span.style.superscript) {
        return sheet.write_string_with_format(row, column, markup::plain(text), format).map(drop);
    }
    let styled = |span: &markup::Span| match span.style {
        markup::Style { subscript: true, .. } => format.clone().set_font_script(FormatScript::Subscript),
        markup::Style { superscript: true, .. } => format.clone().set_font_script(FormatScript::Superscript),
        markup::Style { italic: true, .. } => format.clone().set_italic(),
        _ => format.clone(),
    };
    let formats: Vec<Format> = spans.iter().map(styled).collect();
    let parts: Vec<(&Format, &str)> = formats.iter().zip(spans.iter().map(|span| span.text.as_str())).collect();
    sheet.write_rich_string_with_format(row, column, &parts, format).map(drop)
}

/// Returns its height.
fn write_header(sheet: &mut Worksheet, table: &Table, anchor: &Anchor, widths: &[f64]) -> Result<f64, XlsxError> {
    let format = text_format()
        .set_align(FormatAlign::Center)
        .set_text_wrap()
        .set_border(FormatBorder::Thin)
        .set_background_color(0xF2F2F2);
    let caption_row = anchor.first_row - 1 - u32::from(!table.is_plain);
    let (mut group_lines, mut caption_lines): (f64, f64) = (1.0, 1.0);
    for (columns, group) in table.column_groups() {
        if let Some(group) = group {
            write_merged(sheet, (HEADER_ROW, columns.start), (HEADER_ROW, columns.end - 1), group, &format)?;
            group_lines = group_lines.max(line_count(group, widths[columns.clone()].iter().sum()));
        }
        for index in columns {
            let caption = &table.columns[index].caption;
            let top = if group.is_some() { caption_row } else { HEADER_ROW };
            write_merged(sheet, (top, index), (caption_row, index), caption, &format)?;
            caption_lines = caption_lines.max(line_count(caption, widths[index]));
            if !table.is_plain {
                sheet.write_number_with_format(caption_row + 1, index as u16, index as u32 + 1, &format)?;
            }
        }
    }
    sheet
        .set_row_height(HEADER_ROW, group_lines * LINE_HEIGHT + 3.0)?
        .set_row_height(caption_row, caption_lines * LINE_HEIGHT + 3.0)?;
    Ok(caption_lines * LINE_HEIGHT + ROW_HEIGHT * f64::from(anchor.first_row - HEADER_ROW - 1) + 3.0)
}

/// The decimals that the PDF shows; none for a power of ten.
fn decimals(cell: &Cell, column: &Column) -> Option<usize> {
    match (cell.digits.unwrap_or(column.digits), &cell.content) {
        (Digits::Fixed(decimals), _) => Some(decimals.into()),
        (Digits::UpTo(most), Content::Number(value)) => {
            let text = format!("{value:.*}", usize::from(most));
            Some(text.split_once('.').map_or(0, |(_, fraction)| fraction.trim_end_matches('0').len()))
        }
        _ => None,
    }
}

/// Four figures stay together, as in a year.
fn is_grouped(cell: &Cell) -> bool {
    matches!(cell.content, Content::Number(value) if value.abs() >= 1e4)
}

fn cell_format(cell: &Cell, column: &Column, joins_above: bool, joins_below: bool, decimals: Option<usize>) -> Format {
    let whole = if is_grouped(cell) { "#,##0" } else { "0" };
    let digits = match decimals {
        None => "0.00E+00".to_owned(),
        Some(0) => whole.to_owned(),
        Some(decimals) => format!("{whole}.{}", "0".repeat(decimals)),
    };
    let mark = if cell.mark.is_empty() { String::new() } else { format!("\"{}\"", cell.mark) };
    let border = |is_open| if is_open { FormatBorder::None } else { FormatBorder::Thin };
    // `_)` keeps a figure off the rule; LibreOffice drops a right indent from runs of like cells.
    let format = text_format()
        .set_num_format(format!("{digits}{mark}_);@_)"))
        .set_border(FormatBorder::Thin)
        .set_border_top(border(joins_above))
        .set_border_bottom(border(joins_below));
    let format = match column.align {
        Align::Left => format.set_align(FormatAlign::Left).set_indent(1).set_text_wrap(),
        Align::Centre => format.set_align(FormatAlign::Center),
        Align::Right => format.set_align(FormatAlign::Right),
    };
    if cell.is_bold { format.set_bold() } else { format }
}

/// Puts addresses in place of references; one without a table or a row means the formula's own.
/// None if a firm's template left out a table named there.
fn resolve(formula: &str, own_row: usize, own: &Anchor, anchors: &HashMap<&str, &Anchor>) -> Option<String> {
    let mut pieces = formula.split('{');
    let mut resolved = format!("={}", pieces.next()?);
    for piece in pieces {
        let (reference, rest) = piece.split_once('}')?;
        let mut parts = reference.split(':');
        let (key, row, name) = (parts.next()?, parts.next()?, parts.next()?);
        let anchor = if key.is_empty() { own } else { anchors.get(key)? };
        let row = if row.is_empty() { own_row as u32 } else { row.parse().ok()? };
        let column = anchor.columns.iter().position(|own| own == name)? as u32;
        let at = Address { row: anchor.first_row + row, column };
        if anchor.sheet != own.sheet && !resolved.ends_with(':') {
            resolved += &format!("'{}'!", anchor.sheet);
        }
        resolved += &format!("{at}{rest}");
    }
    Some(resolved)
}
