//! What surrounds any method's draft: the engineer's own words and pictures, and the table of measures.

use serde_json::{Map, Value, json};

use crate::document::conclusions::Conclusions;
use crate::document::drawing::Shape;
use crate::document::prose::Draft;
use crate::document::{Cell, Drawing, Figure, Table, text_area};
use crate::drafting::words::Words;
use crate::forms::narrative::Narrative;
use crate::locale::{Locale, markup};
use crate::problem::{Finding, Place};
use crate::workbook::narrative::PARTS;
use crate::workbook::sheet::Book;
use crate::workbook::words;

/// An annex's heading and a caption share the page with a picture.
const HEADINGS_HEIGHT: f64 = 125.0;

pub fn add(draft: &mut Draft, narrative: &Narrative, conclusions: &Conclusions, locale: &Locale) {
    let paragraphs = |part: &str| json!(narrative.paragraphs.get(part).unwrap_or(&Vec::new()));
    let own = Map::from_iter(PARTS.map(|part| (part.trim_start_matches("own-").replace('-', "_"), paragraphs(part))));
    draft.facts["own"] = Value::Object(own);
    draft.facts["own"]["measure"] = json!(narrative.measures);
    let typed = |text: &String| if text.is_empty() { Cell::BLANK } else { Cell::text(text) };
    let words = Words { locale };
    // Without the engineer's own, the recommendations are the measures, to be dated and assigned by hand.
    let rows = match narrative.measures.is_empty() {
        true => Vec::from_iter(conclusions.actions.iter().map(|action| [words.say(action), Cell::BLANK, Cell::BLANK])),
        false => narrative.measures.iter().map(|measure| measure.each_ref().map(typed)).collect(),
    };
    let mut listing = words.listing("measures", rows).numbered();
    for (column, label) in ["own-measure", "own-deadline", "own-person"].into_iter().enumerate() {
        listing = listing.cells(label, |row| row[column].clone());
    }
    let table = Table { is_for_handwriting: true, is_plain: true, ..listing.done() };
    draft.tables.extend((!table.rows.is_empty()).then_some(table));
    for (part, caption, picture) in &narrative.pictures {
        let (width, height) = text_area(locale.language, *part == "own-scheme");
        let (width, height) = picture.fitted((width, height - HEADINGS_HEIGHT - caption.len() as f64 / 8.0));
        let mut drawing = Drawing::new(width, height);
        drawing.shapes.push(Shape::Picture(picture.clone()));
        draft.figures.push(Figure { key: part, title: markup::escape(caption), drawing });
    }
}

/// Gives each finding the names in its cell's row, which a signed page prints in place of the cell's address.
pub fn name_subjects(findings: &mut [Finding], book: &Book) {
    let subject = |place: &Place| {
        let sheet = book.sheets.iter().find(|sheet| Some(&sheet.name) == place.sheet.as_ref())?;
        let cells = sheet.row(place.cell?.row)?.cells.iter().filter(|(_, value)| value.as_number().is_none());
        let is_name = |text: &&str| {
            text.chars().count() < 90 && !["line-supply", "line-return"].iter().any(|line| words::is(line, text))
        };
        let first = cells.clone().next()?.0;
        let names =
            cells.filter(|(column, _)| *column <= first + 1).map_while(|(_, value)| value.as_text()).filter(is_name);
        Some(Vec::from_iter(names).join(" – ")).filter(|names| !names.is_empty())
    };
    findings.iter_mut().for_each(|finding| finding.subject = subject(&finding.place));
}
