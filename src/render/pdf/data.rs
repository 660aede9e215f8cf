//! The document as the JSON that the layout reads. Text goes as data, never as Typst markup.

use serde_json::{Value, json};

use super::slots::Slot;
use crate::document::cover::{Cover, Role, Signatory};
use crate::document::{Block, Document, Margins, type_set};
use crate::locale::{Locale, Message, markup};

const LABELS: [&str; 12] = [
    "page",
    "page-of",
    "contents",
    "annex",
    "cover-client",
    "cover-firm",
    "cover-number",
    "cover-object",
    "cover-town",
    "sign-post",
    "sign-signature",
    "sign-name",
];

pub fn describe(
    document: &Document,
    slots: &[Option<Slot>],
    tight_parts: &[usize],
    locale: &Locale,
    logo: Option<&String>,
) -> Value {
    let labels: serde_json::Map<_, _> =
        LABELS.iter().map(|&key| (key.to_owned(), locale.text(&Message::new(key)).into())).collect();
    let blocks = document.blocks.iter().zip(slots).enumerate();
    let object = document.cover.object.iter().map(|object| printable(object));
    json!({
        "language": locale.language.code(),
        "margins": Margins::of(locale.language, false),
        "wide_margins": Margins::of(locale.language, true),
        "is_list": document.pages == crate::document::Pages::WideList,
        "is_sheet": document.pages == crate::document::Pages::Sheet,
        "is_strict": document.cover.is_strict,
        "tight_parts": tight_parts, "labels": labels,
        "symbols": crate::document::formulas::subscripts(locale),
        "logo": logo.map(|name| format!("/{name}")),
        "title": spans(&document.title),
        "subtitle": spans(&document.subtitle),
        "file_title": Vec::from_iter([markup::plain(&format!("{} {}", document.title, document.subtitle))].into_iter().chain(object)).join(". "),
        "cover": cover(&document.cover, locale),
        "blocks": Vec::from_iter(blocks.map(|(index, (content, slot))| block(index, content, slot.as_ref(), locale))),
    })
}

fn block(index: usize, block: &Block, slot: Option<&Slot>, locale: &Locale) -> Value {
    let caption = |key, number: &String, title: &str| {
        spans(&format!("{} – {title}", locale.markup(&Message::new(key).with("number", number))))
    };
    match block {
        Block::Heading { level, number, text } => {
            json!({"kind": "heading", "level": level, "number": number, "text": spans(text)})
        }
        Block::Annex { letter, text, is_wide } => {
            json!({"kind": "annex", "letter": letter, "text": spans(text), "wide": is_wide})
        }
        Block::Paragraph { text, is_indented } => {
            json!({"kind": "paragraph", "text": spans(text), "indented": is_indented})
        }
        Block::Verdict(text) => json!({"kind": "verdict", "text": spans(text)}),
        // A firm's layout may know only paragraphs.
        Block::Item { number, text } => {
            json!({"kind": "paragraph", "text": spans(&format!("{number}.\u{a0}{text}")), "indented": true})
        }
        Block::Legend(lines) => {
            json!({"kind": "paragraph", "text": spans(&lines.join(" ")), "indented": false, "lines": Vec::from_iter(lines.iter().map(|line| spans(line)))})
        }
        Block::List(items) => json!({"kind": "list", "items": Vec::from_iter(items.iter().map(|item| spans(item)))}),
        Block::Formula { id, numbers } => {
            json!({"kind": "formula", "id": id, "number": numbers.join(", "), "numbers": numbers})
        }
        Block::Table { number, table } => json!({
            "kind": "table",
            "slot": index,
            "caption": caption("table-number", number, &table.title),
            "own_page": table.has_own_page,
            "continuation": crate::render::table_layout::CONTINUATION,
            "heights": slot.map(Slot::heights),
        }),
        Block::Figure { number, figure } => json!({
            "kind": "figure",
            "slot": index,
            "caption": caption("figure-number", number, &figure.title),
            "width": slot.map(Slot::width),
            "height": slot.map(|slot| slot.heights()[0]),
        }),
        Block::Contents => json!({"kind": "contents"}),
        Block::Approval => json!({"kind": "approval"}),
        Block::Signatures => json!({"kind": "signatures"}),
        Block::Commission => json!({"kind": "signatures", "commission": true}),
        Block::PageBreak => json!({"kind": "page"}),
    }
}

fn cover(cover: &Cover, locale: &Locale) -> Value {
    let text = |text: &Option<String>| text.as_deref().map(|text| printable(&type_set::bind_words(text)));
    let described = |people: Vec<Signatory>| {
        Vec::from_iter(people.iter().map(|person| json!({"role": locale.label(cover.role_label(person.role)), "post": text(&person.post), "name": text(&person.name.as_deref().map(type_set::bind_initials))})))
    };
    json!({
        "object": text(&cover.object),
        "district": text(&cover.district_line(locale)),
        "firm": text(&cover.firm),
        "client": text(&cover.client),
        "town": text(&cover.town),
        "number": text(&cover.number),
        "year": cover.date().map(|date| date.year().to_string()),
        "report_date": cover.report_date_line(locale),
        "test_date": cover.work_date_line(locale),
        "blank_date": locale.label("blank-date"),
        "commission": described(cover.commission()),
        "approves": described(cover.signing(Role::Approves)),
        "agrees": described(cover.signing(Role::Agrees)),
        "signs": described(cover.authors()),
    })
}

fn spans(text: &str) -> Vec<markup::Span> {
    markup::parse(&type_set::bind_words(text))
        .into_iter()
        .map(|span| markup::Span { text: printable(&span.text), ..span })
        .collect()
}

/// Text that the fonts can show, and that can be broken into lines however long its words are.
fn printable(text: &str) -> String {
    const LONGEST_WORD: usize = 32;
    let mut run = 0;
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        run = if matches!(character, ' ' | '-') { 0 } else { run + 1 };
        if run > LONGEST_WORD && run % 8 == 1 {
            shown.push('\u{200b}');
        }
        shown.push(if type_set::is_printable(character) || character == '\u{200b}' {
            character
        } else {
            type_set::MISSING
        });
    }
    shown
}
