//! Reads the engineer's own words and pictures.

use std::collections::BTreeMap;

use crate::document::picture::Picture;
use crate::locale::Message;
use crate::problem::{Findings, Place};
use crate::workbook::narrative::{NARRATIVE, PARTS, captions, is_its_name};
use crate::workbook::sheet::{Book, Sheet, Value};
use crate::workbook::words;

/// No table's row could hold a longer measure, nor a page a longer caption.
const LONGEST_LINE: usize = 600;

/// Plain text, all of it.
#[derive(Default)]
pub struct Narrative {
    /// By their part's label.
    pub paragraphs: BTreeMap<&'static str, Vec<String>>,
    /// Each one's work, deadline and person.
    pub measures: Vec<[String; 3]>,
    /// Each one's part and caption.
    pub pictures: Vec<(&'static str, String, Picture)>,
}

pub fn read(book: &Book, findings: &mut Findings) -> Narrative {
    let mut narrative = Narrative::default();
    for sheet in book.sheets.iter().filter(|sheet| !sheet.is_hidden && is_its_name(&sheet.title)) {
        match captions(sheet) {
            Some((top, columns @ [_, Some(_), ..])) => narrative.add(sheet, top, columns, findings),
            _ if sheet.rows.is_empty() && sheet.pictures.is_empty() => {}
            _ => findings.warn(
                Place::sheet(&sheet.name),
                Message::new("own-text-unread").with("table", Message::new(NARRATIVE.id)),
            ),
        }
    }
    narrative
}

impl Narrative {
    fn add(&mut self, sheet: &Sheet, top: u32, columns: [Option<u32>; 4], findings: &mut Findings) {
        let place = |row, column: usize| Place::new(&sheet.name, row, columns[column].unwrap_or(0));
        let (mut part, mut captioned) = (None, Vec::new());
        for row in sheet.rows.iter().filter(|row| row.index > top && !sheet.hidden_rows.contains(&row.index)) {
            let values = columns.map(|column| row.get(column?));
            let [name, text, deadline, person] = values.map(|value| value.map(Value::shown).unwrap_or_default());
            if [&name, &text] == ["1", "2"] {
                continue;
            }
            // A part's name holds for the rows under it.
            part = if name.is_empty() { part } else { PARTS.into_iter().find(|label| words::is(label, &name)) };
            let mut fail = |column, message: Message| findings.error(place(row.index, column), message);
            let is_line = matches!(part, Some("own-measure" | "own-scheme" | "own-picture" | "own-act-number"));
            let is_faulty = |value: &Option<&Value>| matches!(value, Some(Value::Error(_) | Value::Uncalculated));
            match part {
                _ if values.iter().any(is_faulty) => {
                    fail(values.iter().position(is_faulty).unwrap_or(0), Message::new("own-text-formula"))
                }
                None => fail(0, Message::new("own-part-unknown").list("choices", PARTS.map(Message::new))),
                _ if text.is_empty() && deadline.is_empty() && person.is_empty() => {}
                _ if is_line && [&text, &deadline, &person].iter().any(|own| own.chars().count() > LONGEST_LINE) => {
                    fail(1, Message::new("text-too-long").with("most", LONGEST_LINE))
                }
                Some("own-measure") => self.measures.push([text, deadline, person]),
                _ if !deadline.is_empty() || !person.is_empty() => fail(2, Message::new("own-deadline-unused")),
                Some(part @ ("own-scheme" | "own-picture")) => captioned.push((row.index, part, text)),
                Some(part) => self.paragraphs.entry(part).or_default().extend(text.lines().map(str::to_owned)),
            }
        }
        // Pictures are larger than rows, so only their order ties them to their captions.
        if captioned.len() != sheet.pictures.len() {
            let message = Message::new("own-pictures-differ").with("captions", captioned.len());
            let at = captioned.first().map_or(Place::sheet(&sheet.name), |own| place(own.0, 1));
            return findings.error(at, message.with("pictures", sheet.pictures.len()));
        }
        for ((row, part, caption), placed) in captioned.into_iter().zip(&sheet.pictures) {
            match Picture::new(&placed.bytes, placed.cut, placed.quarter_turns) {
                Some(picture) => self.pictures.push((part, caption, picture)),
                None => findings.error(place(row, 1), Message::new("own-picture-unreadable")),
            }
        }
    }
}
