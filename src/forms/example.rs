//! A method's worked example, kept as text and filled into its form in any language.
//!
//! `[sheet-…]` begins a table, whose lines hold the form's columns parted by `|`. Lines before
//! a text's first table are `setting-…|value`. A choice is its label, `@label` is a translated text,
//! a line that begins with `>` is a row of a wide log, and names are replaced as the `.names` of the label `example-<method>` says.

use std::collections::HashMap;

use crate::locale::{Locale, Message, alternatives};
use crate::workbook::blank::{Entry, Filling};
use crate::workbook::form::{Field, Form, Kind};

pub fn filling(form: &Form, texts: &[&str], locale: &Locale) -> Filling {
    let names = locale.attribute(&format!("example-{}", form.method), "names").unwrap_or_default();
    let names: HashMap<String, String> = alternatives(&names)
        .filter_map(|pair| pair.split_once('=').map(|(a, b)| (a.to_owned(), b.to_owned())))
        .collect();
    let entry = |field: &Field, text: &str| match field.kind {
        _ if text.is_empty() => Entry::Blank,
        _ if text.starts_with('@') => Entry::Text(locale.text(&Message::new(&text[1..]))),
        Kind::Choice(choices) => {
            choices.iter().find(|choice| choice.ends_with(text)).map_or(Entry::Blank, |choice| Entry::Label(choice))
        }
        Kind::Number { .. } | Kind::Whole { .. } => text.parse::<f64>().ok().into(),
        Kind::Moment => Entry::Text(text.to_owned()),
        Kind::Date => text.parse().map_or(Entry::Blank, Entry::Date),
        _ => Entry::Text(Vec::from_iter(text.split(" – ").map(|name| translated(name, &names))).join(" – ")),
    };
    let mut filling = Filling::default();
    let mut table = None;
    for line in texts
        .iter()
        .flat_map(|text| ["[]"].into_iter().chain(text.lines()))
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        if let Some(id) = line.strip_prefix('[') {
            table = form.tables.iter().find(|table| Some(table.id) == id.strip_suffix(']'));
            table.into_iter().for_each(|table| drop(filling.tables.remove(table.id)));
        } else if let Some(cells) = line.strip_prefix('>') {
            let fields = || table.into_iter().flat_map(|table| table.fields()).chain(form.settings());
            let cell = |text: &str| match (fields().find(|field| field.id == text), text.parse::<f64>()) {
                (Some(field), _) => Entry::Caption(field),
                (_, Ok(number)) => Entry::Number(number),
                _ => entry(&crate::workbook::form::VALUE, text),
            };
            filling.wide_log.push(cells.split('|').map(cell).collect());
        } else if let Some(table) = table {
            let row = table.fields().zip(line.split('|')).map(|(field, text)| (field, entry(field, text))).collect();
            filling.tables.entry(table.id).or_default().push(row);
        } else if let Some((id, text)) = line.split_once('|') {
            filling.settings.retain(|(field, _)| field.id != id);
            filling
                .settings
                .extend(form.settings().find(|field| field.id == id).map(|field| (field, entry(field, text))));
        }
    }
    filling
}

/// A whole name, or else its part before the first digit, as `т.` in `т.10/1`.
fn translated(name: &str, names: &HashMap<String, String>) -> String {
    let (stem, number) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let by_stem = || {
        Some(format!("{}{number}", names.get(stem.trim_end())?.clone() + if stem.ends_with(' ') { " " } else { "" }))
    };
    names.get(name).cloned().or_else(by_stem).unwrap_or_else(|| name.to_owned())
}
