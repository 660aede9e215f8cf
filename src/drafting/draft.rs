//! What every report's draft has: its warnings and its title page's facts.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::words::Words;
use crate::document::prose::Draft;
use crate::document::{Cell, Cover, Figure, Table};
use crate::locale::{Arg, Locale, Message};
use crate::problem::Finding;

/// The title page's facts, for the prose.
pub fn cover_facts(cover: &Cover, locale: &Locale) -> Value {
    json!({"object": cover.object, "district": cover.district, "firm": cover.firm, "client": cover.client, "test_date": cover.test_date.map(|date| locale.date(date))})
}

/// The warnings as a table. Of a kind that repeats, the report shows the first few and counts
/// the rest; the second table, for the workbook, then has them all.
pub fn warning_tables(warnings: &[Finding], locale: &Locale) -> (Option<Table>, Option<Table>) {
    const OF_A_KIND: usize = 8;
    let words = Words { locale };
    let row = |finding: &Finding| {
        let place =
            finding.place.sheet.iter().map(ToString::to_string).chain(finding.place.cell.map(|cell| cell.to_string()));
        let place = Some(Vec::from_iter(place).join(", ")).filter(|place| !place.is_empty());
        vec![Cell::optional_text(&place), words.say(&finding.message)]
    };
    let table = |key, rows| Table {
        rows,
        is_plain: true,
        ..words.table(key, [vec![words.text("heading-sheet-and-cell"), words.text("problem-message")]])
    };
    let mut counts = HashMap::new();
    let is_shown = |finding: &&Finding| {
        *counts.entry(finding.message.key.clone()).and_modify(|count| *count += 1).or_insert(1) <= OF_A_KIND
    };
    let mut shown = table("warnings", warnings.iter().filter(is_shown).map(row).collect());
    let left_out = warnings.len() - shown.rows.len();
    if left_out > 0 {
        shown.notes.push(locale.markup(&Message::new("note-more-warnings").with("count", left_out)));
    }
    (
        (!warnings.is_empty()).then_some(shown),
        (left_out > 0).then(|| table("all-warnings", warnings.iter().map(row).collect())),
    )
}

/// A report's draft, with its warnings, and without the tables that have no rows.
pub fn draft(
    template: &'static str,
    cover: &Cover,
    facts: Value,
    (tables, figures): (Vec<Table>, Vec<Figure>),
    warnings: &[Finding],
    locale: &Locale,
) -> Draft {
    let (shown, all) = warning_tables(warnings, locale);
    let tables = filled(tables.into_iter().chain(shown));
    Draft { template, cover: cover.clone(), facts, tables, figures, workbook_tables: Vec::from_iter(all) }
}

/// For prose: how many they are, and their names in a row.
pub fn names_fact<T: Into<Arg>>(names: impl IntoIterator<Item = T>, locale: &Locale) -> Value {
    let names = Vec::from_iter(names);
    json!({"count": names.len(), "names": locale.text(&Message::new("bare-amount").list("value", names))})
}

/// The tables that have rows.
pub fn filled(tables: impl IntoIterator<Item = Table>) -> Vec<Table> {
    tables.into_iter().filter(|table| !table.rows.is_empty()).collect()
}
