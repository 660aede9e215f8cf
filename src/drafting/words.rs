//! Columns, cells and tables from labels.

use crate::document::{Cell, Column, Table};
use crate::locale::{Digits, Locale, Message};
use crate::physics::Line;

/// Builds columns and cells from labels.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub locale: &'a Locale,
}

impl Words<'_> {
    pub fn text(self, label: &str) -> Column {
        Column::text(self.locale.label(label)).named(label)
    }

    pub fn centred(self, label: &str) -> Column {
        Column::centred(self.locale.label(label)).named(label)
    }

    pub fn fixed(self, label: &str, decimals: u8) -> Column {
        Column::number(self.locale.label(label), Digits::Fixed(decimals)).named(label)
    }

    /// A column whose unit is a setting.
    pub fn in_unit(self, label: &str, unit: &str, decimals: u8) -> Column {
        Column::number(self.with_unit(label, unit), Digits::Fixed(decimals)).named(label)
    }

    pub fn with_unit(self, label: &str, unit: &str) -> String {
        format!("{}, {}", self.locale.label(label), self.locale.label(unit))
    }

    pub fn group<const N: usize>(self, label: &str, columns: [Column; N]) -> Vec<Column> {
        let group = self.locale.label(label);
        columns.into_iter().map(|column| column.under(&group)).collect()
    }

    pub fn cell(self, label: &str) -> Cell {
        Cell::markup(self.locale.label(label))
    }

    pub fn say(self, message: &Message) -> Cell {
        Cell::markup(self.locale.markup(message))
    }

    pub fn line(self, line: Line) -> Cell {
        self.cell(line_label(line))
    }

    pub fn line_or_both(self, line: Option<Line>) -> Cell {
        line.map_or_else(|| self.cell("line-both"), |line| self.line(line))
    }

    pub fn date(self, date: Option<jiff::civil::Date>) -> Cell {
        date.map_or(Cell::NOTHING, |date| Cell::text(&self.locale.date(date)))
    }

    pub fn table<const N: usize>(self, key: &str, columns: [Vec<Column>; N]) -> Table {
        Table::new(self.locale, key, columns.concat())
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

/// The label of a value of an enum that JSON also names.
pub fn label_of(prefix: &str, value: impl serde::Serialize) -> String {
    format!("{prefix}-{}", id_of(value).replace('_', "-"))
}

/// «кт.0 – т.2 (подающая линия)».
pub fn span_on_line(span: String, line: Line) -> Message {
    Message::new("span-on-line").with("span", span).with("line", line_name(line))
}

/// What JSON calls a value of an enum.
pub fn id_of(value: impl serde::Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}
