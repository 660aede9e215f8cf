//! Small pieces that every method's report is built from.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::network::Network;
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Cover, Figure, Table};
use crate::locale::{Arg, Digits, Locale, Message, markup};
use crate::physics::Line;
use crate::problem::Finding;

/// Builds columns and cells from labels.
#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a Locale);

impl Words<'_> {
    pub fn text(self, label: &str) -> Column {
        Column::text(self.0.label(label))
    }

    pub fn centred(self, label: &str) -> Column {
        Column::centred(self.0.label(label))
    }

    pub fn fixed(self, label: &str, decimals: u8) -> Column {
        Column::number(self.0.label(label), Digits::Fixed(decimals))
    }

    /// For figures that the user typed.
    pub fn typed(self, label: &str, most_decimals: u8) -> Column {
        Column::number(self.0.label(label), Digits::UpTo(most_decimals))
    }

    pub fn scientific(self, label: &str) -> Column {
        Column::number(self.0.label(label), Digits::Scientific)
    }

    /// A column whose unit is a setting.
    pub fn in_unit(self, label: &str, unit: &str, decimals: u8) -> Column {
        Column::number(self.with_unit(label, unit), Digits::Fixed(decimals))
    }

    pub fn with_unit(self, label: &str, unit: &str) -> String {
        format!("{}, {}", self.0.label(label), self.0.label(unit))
    }

    pub fn group<const N: usize>(self, label: &str, columns: [Column; N]) -> Vec<Column> {
        let group = self.0.label(label);
        columns.into_iter().map(|column| column.under(&group)).collect()
    }

    /// The two columns of a 95 % interval.
    pub fn interval(self, label: &str, digits: Digits) -> Vec<Column> {
        self.group(label, ["heading-low", "heading-high"].map(|end| Column::number(self.0.label(end), digits)))
    }

    pub fn cell(self, label: &str) -> Cell {
        Cell::markup(self.0.label(label))
    }

    pub fn say(self, message: &Message) -> Cell {
        Cell::markup(self.0.markup(message))
    }

    pub fn line(self, line: Line) -> Cell {
        self.cell(line_label(line))
    }

    pub fn date(self, date: Option<jiff::civil::Date>) -> Cell {
        date.map_or(Cell::NOTHING, |date| Cell::text(&self.0.date(date)))
    }

    pub fn table<const N: usize>(self, key: &str, columns: [Vec<Column>; N]) -> Table {
        Table::new(self.0, key, columns.concat())
    }

    /// A table of names and values. Rows without a value are left out.
    pub fn facts(self, key: &str, rows: impl IntoIterator<Item = (String, Option<Cell>)>) -> Table {
        let rows = rows.into_iter().filter_map(|(name, value)| Some(vec![Cell::markup(name), value?])).collect();
        Table {
            rows,
            is_plain: true,
            ..self.table(key, [vec![self.text("column-parameter"), self.text("column-value")]])
        }
    }
}

/// The label of a line's letter, as the forms have it.
pub fn line_label(line: Line) -> &'static str {
    if line == Line::Supply { "line-supply" } else { "line-return" }
}

/// «подающая линия» or «обратная линия».
pub fn line_name(line: Line) -> Message {
    Message::new(format!("line-name-{}", line.id()))
}

/// The columns that name a section or a branch, under this group's caption, and its line.
pub fn span_columns(group: &str, words: Words) -> Vec<Column> {
    [words.group(group, [words.text("heading-start"), words.text("heading-end")]), vec![words.centred("column-line")]]
        .concat()
}

pub fn span_cells(network: &Network, ends: [usize; 2], line: Line, words: Words) -> Vec<Cell> {
    vec![Cell::text(network.name(ends[0])), Cell::text(network.name(ends[1])), words.line(line)]
}

/// The label of a value of an enum that JSON also names.
pub fn label_of(prefix: &str, value: impl serde::Serialize) -> String {
    format!("{prefix}-{}", serde_json::json!(value).as_str().unwrap_or_default().replace('_', "-"))
}

/// The title page's facts, for the prose.
pub fn cover_facts(cover: &Cover, locale: &Locale) -> Value {
    json!({"object": cover.object, "district": cover.district, "firm": cover.firm, "client": cover.client, "test_date": cover.test_date.map(|date| locale.date(date))})
}

/// The warnings as a table. Of a kind that repeats, the report shows the first few and counts
/// the rest; the second table, for the workbook, then has them all.
pub fn warning_tables(warnings: &[Finding], locale: &Locale) -> (Option<Table>, Option<Table>) {
    const OF_A_KIND: usize = 8;
    let words = Words(locale);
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
    let tables = super::listing::filled(tables.into_iter().chain(shown));
    Draft { template, cover: cover.clone(), facts, tables, figures, workbook_tables: Vec::from_iter(all) }
}

/// For prose: how many they are, and their names in a row.
pub fn names_fact<T: Into<Arg>>(names: impl IntoIterator<Item = T>, locale: &Locale) -> Value {
    let names = Vec::from_iter(names);
    json!({"count": names.len(), "names": locale.text(&Message::new("bare-amount").list("value", names))})
}

/// A ring test's programme leaves these two to be filled in: its preparatory works, and its people.
pub fn works_and_people(works: &[&str], words: Words) -> [Table; 2] {
    let duties = ["duty-lead", "duty-source", "duty-network", "duty-instruments", "duty-safety"];
    let texts = |labels: &[&str]| labels.iter().map(|&label| Message::new(label)).collect();
    [
        to_fill_in("preparation", ["heading-work", "heading-deadline", "heading-performer"], texts(works), words),
        to_fill_in("people", ["heading-duty", "heading-post-and-name", "heading-signature"], texts(&duties), words),
    ]
}

/// A table of these texts, with empty columns to fill in by hand.
pub fn to_fill_in(key: &str, captions: [&str; 3], texts: Vec<Message>, words: Words) -> Table {
    let row = |text: &Message| vec![words.say(text), Cell::BLANK, Cell::BLANK];
    Table {
        rows: texts.iter().map(row).collect(),
        is_for_handwriting: true,
        ..words.table(key, [captions.map(|caption| words.text(caption)).into()])
    }
}

/// What a results workbook is about, since it has no title page and no prose.
pub fn summary(basis: &str, cover: &Cover, verdict: &Message, locale: &Locale) -> Table {
    let rows = [
        ("setting-object", cover.object.as_deref().map(markup::escape)),
        (cover.date_label(), cover.test_date.map(|date| markup::escape(&locale.date(date)))),
        ("setting-method", Some(locale.label(basis))),
        ("heading-verdict", Some(locale.markup(verdict))),
    ];
    Table {
        is_first_sheet: true,
        ..Words(locale).facts("summary", rows.map(|(label, value)| (locale.label(label), value.map(Cell::markup))))
    }
}
