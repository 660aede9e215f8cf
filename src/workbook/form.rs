//! A method's workbook, declared once: it drives the reader, the blank workbook and the manual.
//! Every `id` is a label in `templates/`, which holds the captions, their variants and hints.

use super::units::Unit;
use crate::locale::{Locale, Message, markup};

#[derive(Debug)]
pub enum Kind {
    /// The name of a node or the like: a date here is Excel's doing, and an error.
    Name,
    Text,
    Number {
        least: f64,
        most: f64,
    },
    Whole {
        least: f64,
        most: f64,
    },
    /// One of these labels.
    Choice(&'static [&'static str]),
    Date,
    /// A time, with or without a date.
    Moment,
}

/// A column of a table, or a row of the general sheet.
#[derive(Debug)]
pub struct Field {
    pub id: &'static str,
    pub kind: Kind,
    pub unit: Option<Unit>,
    /// The caption above this one and its neighbours.
    pub group: Option<&'static str>,
    /// There may be a column for each line.
    pub is_per_line: bool,
    /// The column may stand several times.
    pub is_repeated: bool,
    /// A number in a cell merged over several rows holds for each of them.
    pub is_shared: bool,
    pub notation: Notation,
    /// Its standard sizes, by which a column under a vague caption is known.
    pub usual: &'static [f64],
    /// What its column is instead, where the sheet has one of that field's `.noted` words.
    pub rival: Option<&'static Field>,
}

/// What else a number may be typed as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    Plain,
    /// With a per cent sign, as an instrument's class.
    Percent,
    /// As a scale from zero, such as `0…16`.
    Scale,
    /// As `Ду150`, or `2Ду150` for a pair of pipes.
    Nominal,
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Field {
    pub const fn new(id: &'static str, kind: Kind) -> Self {
        Self {
            id,
            kind,
            unit: None,
            group: None,
            is_per_line: false,
            is_repeated: false,
            is_shared: false,
            notation: Notation::Plain,
            usual: &[],
            rival: None,
        }
    }

    pub const fn number(id: &'static str, least: f64, most: f64) -> Self {
        Self::new(id, Kind::Number { least, most })
    }

    /// A number in a unit, with its range in that unit.
    pub const fn measure(id: &'static str, unit: Unit, least: f64, most: f64) -> Self {
        Self::number(id, least, most).counted_in(unit)
    }

    pub const fn whole(id: &'static str, least: f64, most: f64) -> Self {
        Self::new(id, Kind::Whole { least, most })
    }

    pub const fn counted_in(self, unit: Unit) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub const fn under(self, group: &'static str) -> Self {
        Self { group: Some(group), ..self }
    }

    pub const fn per_line(self) -> Self {
        Self { is_per_line: true, ..self }
    }

    pub const fn repeated(self) -> Self {
        Self { is_repeated: true, ..self }
    }

    pub const fn shared(self) -> Self {
        Self { is_shared: true, ..self }
    }

    pub const fn also_as(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    pub const fn usually(self, usual: &'static [f64]) -> Self {
        Self { usual, ..self }
    }

    pub const fn unless_noted(self, rival: &'static Field) -> Self {
        Self { rival: Some(rival), ..self }
    }

    pub fn range(&self) -> Option<(f64, f64)> {
        match self.kind {
            Kind::Number { least, most } | Kind::Whole { least, most } => Some((least, most)),
            _ => None,
        }
    }

    /// The field's name in a message.
    pub fn name(&self) -> Message {
        match self.group {
            Some(group) => {
                Message::new("caption-under").with("group", Message::new(group)).with("caption", Message::new(self.id))
            }
            None => Message::new(self.id),
        }
    }

    /// The caption with its unit, as markup.
    pub fn caption(&self, locale: &Locale) -> String {
        with_unit(locale, self.id, self.unit)
    }
}

pub fn with_unit(locale: &Locale, label: &str, unit: Option<Unit>) -> String {
    match unit {
        Some(unit) => format!("{}, {}", locale.label(label), locale.label(unit.id)),
        None => locale.label(label),
    }
}

pub type Fields = &'static [&'static Field];

#[derive(Debug)]
pub struct TableForm {
    /// Its label is the sheet's name; `.title` is the official caption.
    pub id: &'static str,
    /// The columns of a blank workbook, in order.
    pub columns: Fields,
    /// Columns that are read but that a blank workbook does not have.
    pub extra: Fields,
    /// What tells this table from others: a column out of each list.
    pub marks: &'static [Fields],
    /// The method reads further columns by their captions, as in a log with a column for each gauge.
    pub is_open: bool,
}

impl TableForm {
    pub const fn new(id: &'static str, columns: Fields, marks: &'static [Fields]) -> Self {
        Self { id, columns, extra: &[], marks, is_open: false }
    }

    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.columns.iter().chain(self.extra).copied()
    }
}

#[derive(Debug)]
pub struct Form {
    /// The method's name on the command line and in JSON; `method-<name>` is its label.
    pub method: &'static str,
    pub settings: &'static [Fields],
    pub tables: &'static [&'static TableForm],
}

impl Form {
    pub fn settings(&self) -> impl Iterator<Item = &'static Field> + use<> {
        [&METHOD].into_iter().chain(self.settings.iter().flat_map(|fields| fields.iter().copied()))
    }

    pub fn label(&self) -> String {
        format!("method-{}", self.method)
    }
}

pub const YES_OR_NO: Kind = Kind::Choice(&["word-yes", "word-no"]);
pub static LINE: Field = Field::new("column-line", Kind::Choice(&["line-supply", "line-return"]));
pub static METHOD: Field = Field::new("setting-method", Kind::Text);
pub static PARAMETER: Field = Field::new("column-parameter", Kind::Text);
pub static VALUE: Field = Field::new("column-value", Kind::Text);

/// The header of the general sheet. Its rows are read by [`super::Settings`].
pub static GENERAL: TableForm = TableForm {
    id: "sheet-general",
    columns: &[&PARAMETER, &VALUE],
    extra: &[],
    marks: &[&[&PARAMETER], &[&VALUE]],
    is_open: false,
};

pub fn hint(field: &Field, locale: &Locale) -> String {
    markup::plain(&locale.attribute(field.id, "hint").unwrap_or_default())
}
