//! The sheet that a results workbook opens on, since it has no title page and no prose.

use super::words::Words;
use crate::document::{Cell, Cover, Table};
use crate::locale::{Arg, Locale, Message, markup};

/// `figures` are the phrases of a digest, each with a `value`.
pub fn summary(
    basis: &str,
    cover: &Cover,
    verdict: &Message,
    figures: impl Iterator<Item = Message>,
    locale: &Locale,
) -> Table {
    let words = Words { locale };
    let rows = [
        ("setting-object", cover.object.as_deref().map(Cell::text)),
        (cover.date_label(), cover.test_date.map(|date| words.date(Some(date)))),
        ("setting-method", Some(words.cell(basis))),
        ("heading-verdict", Some(words.say(verdict).bold_if(true))),
    ];
    let rows = rows.map(|(label, cell)| (locale.label(label), cell));
    let table = words.facts("summary", rows.into_iter().chain(figures.map(|phrase| figure(phrase, locale))));
    Table { is_first_sheet: true, notes: vec![locale.label("summary-live")], ..table }
}

/// Takes the number out of a phrase: «потери 5 кВт» becomes «Потери, кВт» and 5.
fn figure(mut phrase: Message, locale: &Locale) -> (String, Option<Cell>) {
    const GAP: &str = "\u{fffc}";
    let value = phrase.args.iter_mut().find(|(name, _)| *name == "value");
    let cell = match value.map(|(_, value)| std::mem::replace(value, GAP.into())) {
        Some(Arg::Number(value, digits)) => Some(Cell::number(value).with_digits(digits)),
        _ => None,
    };
    let text = locale.text(&phrase);
    let parts = text.split(GAP).map(|part| part.trim_matches(|c: char| c.is_whitespace() || "–=:,".contains(c)));
    let name = Vec::from_iter(parts.filter(|part| !part.is_empty())).join(", ");
    let mut letters = name.chars();
    (markup::escape(&String::from_iter(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters))), cell)
}
