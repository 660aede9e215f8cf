//! The XML spreadsheets of Excel 2003, which many programs save under the name xls.

use quick_xml::events::{BytesStart, Event};

use super::builder::BookBuilder;
use super::limits::Opened;
use super::styles::{NamedStyles, Shown, Style};
use super::xml::{self, attribute, is_set, parsed};
use crate::problem::Address;
use crate::workbook::date;
use crate::workbook::sheet::Value;

#[derive(Default)]
struct Reading {
    styles: NamedStyles,
    style: String,
    from_1904: bool,
    row: u32,
    next_row: u32,
    next_column: u32,
    /// None once its value is read.
    cell: Option<(Address, Style)>,
    has_formula: bool,
    is_in_comment: bool,
    data_type: String,
    text: String,
}

pub fn read(text: &str, book: &mut BookBuilder) -> Opened<()> {
    let mut reading = Reading::default();
    xml::decoded_events(text, |event| match event {
        Event::Start(tag) => reading.start(&tag, book),
        Event::End(tag) => reading.end(tag.local_name().as_ref(), book),
        event => {
            reading.text.push_str(&xml::text(&event));
            Ok(())
        }
    })
}

impl Reading {
    fn start(&mut self, tag: &BytesStart, book: &mut BookBuilder) -> Opened<()> {
        let index = || parsed::<u32>(tag, "Index").map(|number| number.saturating_sub(1));
        let past = |first: u32, more| first.saturating_add(parsed(tag, more).unwrap_or(0));
        match tag.local_name().as_ref() {
            "Date1904" => self.from_1904 = true,
            "Style" => {
                self.style = attribute(tag, "ID").unwrap_or_default();
                self.styles.begin(&self.style, attribute(tag, "Parent"));
            }
            "Font" if !self.style.is_empty() => self.styles.named(&self.style).is_struck = is_set(tag, "StrikeThrough"),
            "NumberFormat" => {
                self.styles.named(&self.style).shown = match attribute(tag, "Format").unwrap_or_default().as_str() {
                    "Percent" => Shown::Percent,
                    name if name.ends_with(" Date") || name.ends_with(" Time") => {
                        Shown::Date { from_1904: self.from_1904 }
                    }
                    "General Number" | "Fixed" | "Scientific" | "Yes/No" | "True/False" => Shown::AsItIs,
                    name if name.ends_with("Currency") => Shown::AsItIs,
                    code => Shown::by_code(code, self.from_1904),
                };
            }
            "Worksheet" => {
                self.next_row = 0;
                self.styles.begin_sheet();
                book.begin_sheet(&attribute(tag, "Name").unwrap_or_default(), false)?;
            }
            "Column" => self.styles.add_columns(index(), past(1, "Span"), attribute(tag, "StyleID")),
            "Row" => {
                self.row = index().unwrap_or(self.next_row);
                (self.next_row, self.next_column) = (past(self.row, "Span").saturating_add(1), 0);
                self.styles.row = attribute(tag, "StyleID");
                if is_set(tag, "Hidden") {
                    book.hide_rows(self.row..self.next_row);
                }
            }
            "Cell" => {
                let at = Address { row: self.row, column: index().unwrap_or(self.next_column) };
                let last = Address { row: past(at.row, "MergeDown"), column: past(at.column, "MergeAcross") };
                book.merge(at, last);
                self.next_column = last.column.saturating_add(1);
                let style = self.styles.of_cell(attribute(tag, "StyleID").as_deref(), at.column);
                (self.cell, self.has_formula) = (Some((at, style)), attribute(tag, "Formula").is_some());
            }
            "Comment" => self.is_in_comment = true,
            "Data" | "Visible" => {
                (self.data_type, self.text) = (attribute(tag, "Type").unwrap_or_default(), String::new())
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str, book: &mut BookBuilder) -> Opened<()> {
        match (name, self.cell) {
            ("Style", _) => self.style.clear(),
            ("Comment", _) => self.is_in_comment = false,
            ("Visible", _) if self.text.contains("Hidden") => book.hide_sheet(),
            ("Data", Some((at, style))) if !self.is_in_comment => {
                self.cell = None;
                match typed_value(&self.data_type, self.text.trim()) {
                    Some(value) => book.put(at, value)?,
                    None => book.text(at, &self.text)?,
                }
                book.apply(at, style);
            }
            ("Cell", Some((at, _))) if self.has_formula => book.put(at, Value::Uncalculated)?,
            _ => {}
        }
        Ok(())
    }
}

fn typed_value(data_type: &str, text: &str) -> Option<Value> {
    match data_type {
        "Number" => text.parse().ok().map(Value::Number),
        "Boolean" => Some(Value::Bool(text == "1")),
        "Error" => Some(Value::Error(text.into())),
        "DateTime" => match date::parse(text).ok()? {
            // A time without a date is counted from this day.
            Value::Moment(moment) if moment < jiff::civil::datetime(1900, 1, 31, 0, 0, 0, 0) => {
                let since = moment.duration_since(jiff::civil::datetime(1899, 12, 31, 0, 0, 0, 0));
                Some(Value::Clock(
                    since.as_secs_f64().max(moment.time().duration_since(jiff::civil::Time::MIN).as_secs_f64()),
                ))
            }
            value => Some(value),
        },
        _ => None,
    }
}
