//! OpenDocument spreadsheets, zipped or flat. They are streamed here because calamine gives neither their
//! merges, hidden rows nor error cells, and keeps every empty cell up to the farthest filled one.

use std::collections::HashSet;

use jiff::civil::Time;
use quick_xml::events::{BytesStart, Event};

use super::archive::Archive;
use super::builder::BookBuilder;
use super::limits::{MOST_COLUMNS, Opened, too_large};
use super::styles::NamedStyles;
use super::xml::{self, attribute, parsed};
use crate::locale::Message;
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

#[derive(Default)]
struct OpenCell {
    value: Option<Value>,
    text: String,
    is_error: bool,
    is_uncalculated: bool,
    repeats: u32,
    style: Option<String>,
}

#[derive(Default)]
struct Reading {
    is_body_next: bool,
    from_1904: bool,
    styles: NamedStyles,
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
    let mut reading = Reading::default();
    if archive.has("styles.xml") {
        archive.events("styles.xml", |event| reading.take(event, book))?;
    }
    archive.events("content.xml", |event| reading.take(event, book))
}

pub fn read_flat(text: &str, book: &mut BookBuilder) -> Opened<()> {
    let mut reading = Reading::default();
    xml::decoded_events(text, |event| reading.take(event, book))
}

pub fn is_enciphered(archive: &mut Archive) -> bool {
    let mut is_enciphered = false;
    archive.tags("META-INF/manifest.xml", |name, _| is_enciphered |= name == "encryption-data").is_ok() && is_enciphered
}

impl Reading {
    fn take(&mut self, event: Event, book: &mut BookBuilder) -> Opened<()> {
        match event {
            Event::Start(tag) => return self.start(&tag, book),
            Event::End(tag) => return self.end(tag.local_name().as_ref(), book),
            event => self.push_text(&xml::text(&event)),
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart, book: &mut BookBuilder) -> Opened<()> {
        let count = |name| parsed(tag, name).unwrap_or(1_u32).max(1);
        let is = |name, expected: &str| attribute(tag, name).is_some_and(|value| value == expected);
        let is_body = std::mem::take(&mut self.is_body_next);
        match tag.local_name().as_ref() {
            _ if self.aside_depth > 0 => self.aside_depth += 1,
            "body" => self.is_body_next = true,
            "text" | "presentation" | "drawing" if is_body => return Err(Message::new("file-document")),
            "shapes" | "dde-links" | "master-styles" | "tracked-changes" => self.aside_depth = 1,
            "null-date" => self.from_1904 = is("date-value", "1904-01-01"),
            "style" => {
                self.style = attribute(tag, "name").unwrap_or_default();
                self.styles.begin(&self.style, attribute(tag, "parent-style-name"));
            }
            "text-properties" if !self.style.is_empty() => {
                if let Some(line) = attribute(tag, "text-line-through-style") {
                    self.styles.named(&self.style).is_struck = line != "none";
                }
            }
            "table-column" => {
                let style = attribute(tag, "default-cell-style-name");
                self.styles.add_columns(None, count("number-columns-repeated"), style);
            }
            "table-properties" if is("display", "false") => drop(self.hidden_styles.insert(self.style.clone())),
            "table" => {
                self.row = 0;
                self.styles.begin_sheet();
                book.begin_sheet(&attribute(tag, "name").unwrap_or_default(), false)?;
                if attribute(tag, "style-name").is_some_and(|style| self.hidden_styles.contains(&style)) {
                    book.hide_sheet();
                }
            }
            "table-row" => {
                (self.column, self.row_repeats) = (0, count("number-rows-repeated"));
                self.styles.row = attribute(tag, "default-cell-style-name");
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
                    value: typed_value(tag, self.from_1904),
                    style: attribute(tag, "style-name"),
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
            "style" => self.style.clear(),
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
                        for column in *first..first + cell.repeats {
                            let at = Address { row, column };
                            cell.put(at, book)?;
                            book.apply(at, self.styles.of_cell(cell.style.as_deref(), column));
                        }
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

fn typed_value(tag: &BytesStart, from_1904: bool) -> Option<Value> {
    match attribute(tag, "value-type")?.as_str() {
        "percentage" => attribute(tag, "value")?.parse().ok().map(Value::percent),
        "float" | "currency" => attribute(tag, "value")?.parse().ok().map(Value::Number),
        "boolean" => Some(Value::Bool(attribute(tag, "boolean-value")? == "true")),
        "date" => match date::parse(&attribute(tag, "date-value")?).ok()? {
            // A time of day that is formatted as a date falls in the first month of the count.
            Value::Moment(moment) => {
                let epoch = if from_1904 { jiff::civil::date(1904, 1, 1) } else { jiff::civil::date(1899, 12, 30) };
                let days = moment.duration_since(epoch.to_datetime(Time::MIN)).as_secs_f64() / date::SECONDS_A_DAY;
                Some(if days < 0.0 { Value::Moment(moment) } else { date::from_serial(days, from_1904) })
            }
            value => Some(value),
        },
        "time" => {
            let duration: jiff::SignedDuration = attribute(tag, "time-value")?.parse().ok()?;
            Some(date::from_serial(duration.as_secs_f64() / date::SECONDS_A_DAY, from_1904))
        }
        _ => None,
    }
}
