//! OpenDocument spreadsheets. They are streamed here because calamine gives neither their
//! merges, hidden rows nor error cells, and keeps every empty cell up to the farthest filled one.

use std::collections::HashSet;

use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::builder::BookBuilder;
use super::{Opened, too_large};
use crate::locale::Message;
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

const MOST_COLUMNS: u32 = 16_384;

#[derive(Default)]
struct OpenCell {
    value: Option<Value>,
    text: String,
    is_error: bool,
    is_uncalculated: bool,
    repeats: u32,
}

#[derive(Default)]
struct Reading {
    style: String,
    hidden_styles: HashSet<String>,
    row: u32,
    row_repeats: u32,
    column: u32,
    row_cells: Vec<(u32, OpenCell)>,
    cell: Option<OpenCell>,
    paragraph_depth: u32,
    /// Comments and drawings hold paragraphs that are not the cell's text.
    aside_depth: u32,
}

pub fn read(archive: &mut Archive, book: &mut BookBuilder) -> Opened<()> {
    let mut is_encrypted = false;
    if archive.has("META-INF/manifest.xml") {
        archive.tags("META-INF/manifest.xml", |name, _| is_encrypted |= name == "encryption-data")?;
    }
    if is_encrypted {
        return Err(Message::new("file-password"));
    }
    let mut reading = Reading::default();
    archive.events("content.xml", |event| {
        match event {
            Event::Start(tag) => return reading.start(&tag, book),
            Event::End(tag) => return reading.end(tag.local_name().as_ref(), book),
            Event::Text(text) => reading.push_text(&text.xml10_content()),
            Event::GeneralRef(entity) => {
                let written = format!("&{};", entity.xml10_content());
                reading.push_text(&quick_xml::escape::unescape(&written).unwrap_or_default());
            }
            _ => {}
        }
        Ok(())
    })
}

impl Reading {
    fn start(&mut self, tag: &BytesStart, book: &mut BookBuilder) -> Opened<()> {
        let count = |name| attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1_u32).max(1);
        let is = |name, expected: &str| attribute(tag, name).is_some_and(|value| value == expected);
        match tag.local_name().as_ref() {
            _ if self.aside_depth > 0 => self.aside_depth += 1,
            "style" => self.style = attribute(tag, "name").unwrap_or_default(),
            "table-properties" if is("display", "false") => drop(self.hidden_styles.insert(self.style.clone())),
            "table" => {
                self.row = 0;
                book.begin_sheet(&attribute(tag, "name").unwrap_or_default(), false)?;
                if attribute(tag, "style-name").is_some_and(|style| self.hidden_styles.contains(&style)) {
                    book.hide_sheet();
                }
            }
            "table-row" => {
                (self.column, self.row_repeats) = (0, count("number-rows-repeated"));
                if is("visibility", "collapse") || is("visibility", "filter") {
                    book.hide_rows(self.row..self.row.saturating_add(self.row_repeats));
                }
            }
            "table-cell" | "covered-table-cell" => {
                let last = Address {
                    row: self.row.saturating_add(count("number-rows-spanned") - 1),
                    column: self.column.saturating_add(count("number-columns-spanned") - 1),
                };
                book.merge(Address { row: self.row, column: self.column }, last);
                self.cell = Some(OpenCell {
                    value: typed_value(tag),
                    text: String::new(),
                    is_error: is("value-type", "error"),
                    is_uncalculated: attribute(tag, "formula").is_some() && attribute(tag, "value-type").is_none(),
                    repeats: count("number-columns-repeated"),
                });
            }
            "p" | "h" => self.paragraph_depth += 1,
            "s" | "tab" | "line-break" => self.push_text(" "),
            _ if self.cell.is_some() && self.paragraph_depth == 0 => self.aside_depth = 1,
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str, book: &mut BookBuilder) -> Opened<()> {
        match name {
            _ if self.aside_depth > 0 => self.aside_depth -= 1,
            "p" | "h" => {
                self.push_text(" ");
                self.paragraph_depth = self.paragraph_depth.saturating_sub(1);
            }
            "table-cell" | "covered-table-cell" => {
                let Some(cell) = self.cell.take() else { return Ok(()) };
                let first = self.column;
                self.column = first.saturating_add(cell.repeats);
                if cell.value.is_some() || !cell.text.trim().is_empty() || cell.is_uncalculated {
                    if self.column > MOST_COLUMNS {
                        return Err(too_large());
                    }
                    self.row_cells.push((first, cell));
                }
            }
            "table-row" => {
                let rows = self.row..self.row.saturating_add(self.row_repeats);
                self.row = rows.end;
                let cells = std::mem::take(&mut self.row_cells);
                for row in rows.take_while(|_| !cells.is_empty()) {
                    for (first, cell) in &cells {
                        (*first..first + cell.repeats)
                            .try_for_each(|column| cell.put(Address { row, column }, book))?;
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn push_text(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| self.paragraph_depth > 0 && self.aside_depth == 0) {
            cell.text.push_str(text);
        }
    }
}

impl OpenCell {
    fn put(&self, at: Address, book: &mut BookBuilder) -> Opened<()> {
        match &self.value {
            _ if self.is_error => book.put(at, Value::Error(self.text.trim().into())),
            Some(value) => book.put(at, value.clone()),
            None if self.is_uncalculated && self.text.is_empty() => book.put(at, Value::Uncalculated),
            None => book.text(at, &self.text),
        }
    }
}

fn typed_value(tag: &BytesStart) -> Option<Value> {
    match attribute(tag, "value-type")?.as_str() {
        "percentage" => attribute(tag, "value")?.parse().ok().map(Value::percent),
        "float" | "currency" => attribute(tag, "value")?.parse().ok().map(Value::Number),
        "boolean" => Some(Value::Bool(attribute(tag, "boolean-value")? == "true")),
        "date" => date::parse(&attribute(tag, "date-value")?).ok(),
        "time" => {
            let duration: jiff::SignedDuration = attribute(tag, "time-value")?.parse().ok()?;
            Some(date::from_serial(duration.as_secs_f64() / 86_400.0, false))
        }
        _ => None,
    }
}
