//! What every report's draft has: its warnings and its title page's facts.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::words::Words;
use crate::document::cover::Signatory;
use crate::document::prose::Draft;
use crate::document::{Cell, Cover, Figure, Table};
use crate::locale::{Arg, Locale, Message};
use crate::problem::Finding;

/// The title page's facts, for the prose.
pub fn cover_facts(cover: &Cover, locale: &Locale) -> Value {
    let member = |own: &Signatory| {
        let given = Vec::from_iter([&own.post, &own.name].into_iter().flatten().map(String::as_str)).join(" ");
        json!({"role": cover.role_label(own.role), "person": given})
    };
    json!({"town": cover.town, "report_date": cover.report_date.map(|date| locale.date(date)), "commission": Vec::from_iter(cover.commission().iter().map(member)), "object": cover.object, "district": cover.district, "firm": cover.firm, "client": cover.client, "test_date": cover.test_date.map(|date| locale.date(date))})
}

/// The warnings as a table. Of a kind that repeats, the report shows the first few and counts
/// the rest. The second table, for the workbook, has them all, with their cells.
pub fn warning_tables(warnings: &[Finding], locale: &Locale) -> (Option<Table>, Option<Table>) {
    const OF_A_KIND: usize = 8;
    let words = Words { locale };
    let mut counts = HashMap::new();
    let is_shown = |finding: &&Finding| {
        *counts.entry(finding.message.key.clone()).and_modify(|count| *count += 1).or_insert(1) <= OF_A_KIND
    };
    let listed = words.listing("warnings", warnings.iter().filter(is_shown)).numbered();
    let listed = listed.cells("heading-subject", |own| Cell::optional_text(&own.subject)).if_any(1);
    let mut shown = Table { is_plain: true, ..listed.say("heading-remark", |own| own.message.clone()).done() };
    let left_out = warnings.len() - shown.rows.len();
    if left_out > 0 {
        shown.notes.push(locale.markup(&Message::new("note-more-warnings").with("count", left_out)));
    }
    let all = words.listing("all-warnings", warnings).name("heading-sheet-and-cell", |own| own.place.shown());
    let all = Table { is_plain: true, ..all.say("problem-message", |own| own.message.clone()).done() };
    (!warnings.is_empty()).then_some((shown, all)).unzip()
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
