//! The document as the JSON that the layout reads. Text goes as data, never as Typst markup.

use serde_json::{Value, json};

use super::slots::Slot;
use crate::document::cover::{Cover, Role, Work};
use crate::document::{Block, Document, Margins, type_set};
use crate::locale::{Locale, Message, Templates, alternatives, markup};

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
    templates: &Templates,
) -> Value {
    let labels: serde_json::Map<_, _> =
        LABELS.iter().map(|&key| (key.to_owned(), locale.text(&Message::new(key)).into())).collect();
    let symbols = locale.label("formula-subscripts");
    let symbols = alternatives(&symbols)
        .filter_map(|pair| pair.split_once('=').map(|(name, text)| (name.to_owned(), Value::from(text))));
    let blocks = document.blocks.iter().zip(slots).enumerate();
    let object = document.cover.object.iter().map(|object| printable(object));
    json!({
        "language": locale.language.code(),
        "margins": Margins::of(locale.language, false),
        "wide_margins": Margins::of(locale.language, true),
        "is_list": document.pages == crate::document::Pages::WideList,
        "tight_parts": tight_parts, "labels": labels,
        "symbols": serde_json::Map::from_iter(symbols),
        "logo": templates.logo().map(|(name, _)| format!("/{name}")),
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
        Block::List(items) => json!({"kind": "list", "items": Vec::from_iter(items.iter().map(|item| spans(item)))}),
        Block::Formula { id, number } => json!({"kind": "formula", "id": id, "number": number}),
        Block::Table { number, table } => json!({
            "kind": "table",
            "slot": index,
            "caption": caption("table-number", number, &table.title),
            "own_page": table.has_own_page,
            "continuation": super::table_layout::CONTINUATION,
            "heights": slot.map(Slot::heights),
        }),
        Block::Figure { number, figure } => json!({
            "kind": "figure",
            "slot": index,
            "caption": caption("figure-number", number, &figure.title),
            "width": figure.drawing.width,
            "height": figure.drawing.height,
        }),
        Block::Contents => json!({"kind": "contents"}),
        Block::Approval => json!({"kind": "approval"}),
        Block::Signatures => json!({"kind": "signatures"}),
        Block::PageBreak => json!({"kind": "page"}),
    }
}

fn cover(cover: &Cover, locale: &Locale) -> Value {
    let text = |text: &Option<String>| text.as_deref().map(printable);
    let signing = |roles: &[Role]| {
        let people = roles.iter().flat_map(|&role| cover.signing(role));
        Vec::from_iter(people.map(|person| json!({"role": locale.label(cover.role_label(person.role)), "post": text(&person.post), "name": text(&person.name.as_deref().map(type_set::bind_initials))})))
    };
    let dated = |key, date: Option<jiff::civil::Date>| {
        let date =
            date.map_or_else(|| Message::new("blank-date").into(), |date| crate::locale::Arg::from(locale.date(date)));
        locale.text(&Message::new(key).with("date", date))
    };
    json!({
        "object": text(&cover.object),
        "district": text(&cover.district).map(|district| locale.text(&Message::new("cover-district").with("district", district))),
        "firm": text(&cover.firm),
        "client": text(&cover.client),
        "town": text(&cover.town),
        "number": text(&cover.number),
        "year": cover.date().map(|date| date.year().to_string()),
        "report_date": dated("cover-report-date", cover.report_date),
        "test_date": match cover.work { Work::Test => Some("cover-test-date"), Work::Survey => Some("cover-survey-date"), Work::Calculation => None }.map(|label| dated(label, cover.test_date)),
        "blank_date": locale.label("blank-date"),
        "approves": signing(&[Role::Approves]),
        "agrees": signing(&[Role::Agrees]),
        "signs": signing(&[Role::Leads, Role::Performs, Role::RepresentsClient]),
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
        run = if character == ' ' { 0 } else { run + 1 };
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
