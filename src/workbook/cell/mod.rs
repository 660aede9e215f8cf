//! One cell, read as its field says. Every reader gives `None` for a blank or faulty cell, and
//! reports the fault.

mod figure;

use jiff::civil::Date;

use super::caption::{Caption, UnitFound, caption_key};
use super::date::{self, DateFault};
use super::form::{Field, Kind};
use super::sheet::{Sheet, Value};
use super::words;
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::water::Water;
use crate::problem::question::Question;
use crate::problem::{Address, Findings, Place};

/// A flow as the workbook gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flow {
    CubicMetresAnHour(f64),
    TonnesAnHour(f64),
}

impl Flow {
    /// In whichever unit it is.
    pub fn figure(self) -> f64 {
        let (Self::CubicMetresAnHour(figure) | Self::TonnesAnHour(figure)) = self;
        figure
    }

    pub fn mass_t_h(self, water: &Water) -> f64 {
        match self {
            Self::CubicMetresAnHour(volume) => water.mass_t_h(volume),
            Self::TonnesAnHour(mass) => mass,
        }
    }

    pub fn volume_m3h(self, water: &Water) -> f64 {
        match self {
            Self::CubicMetresAnHour(volume) => volume,
            Self::TonnesAnHour(mass) => water.volume_m3h(mass),
        }
    }
}

#[derive(Clone)]
enum Position {
    At {
        at: Address,
        caption_at: Address,
        unit: UnitFound,
    },
    /// The table with this label has no such column.
    Absent(&'static str),
}

#[derive(Clone)]
pub struct Cell<'a> {
    sheet: &'a Sheet,
    field: &'static Field,
    position: Position,
    value: Option<&'a Value>,
    /// The value is that of a cell above, merged with this one.
    is_inherited: bool,
    is_setting: bool,
    /// As much of its text as is meant, where it holds two things.
    part: Option<&'a str>,
}

impl<'a> Cell<'a> {
    pub(super) fn new(
        sheet: &'a Sheet,
        at: Address,
        own: Option<&'a Value>,
        field: &'static Field,
        caption_at: Address,
        unit: UnitFound,
    ) -> Self {
        let origin = if own.is_some() { at } else { sheet.origin(at) };
        let is_inherited = origin.row != at.row && origin.column == at.column && origin.row > caption_at.row;
        let (at, value) = if is_inherited { (origin, sheet.get(origin)) } else { (at, own) };
        let position = Position::At { at, caption_at, unit };
        Self { sheet, field, position, value, is_inherited, is_setting: false, part: None }
    }

    pub(super) fn absent(sheet: &'a Sheet, field: &'static Field, table: &'static str) -> Self {
        let position = Position::Absent(table);
        Self { sheet, field, position, value: None, is_inherited: false, is_setting: false, part: None }
    }

    pub(super) fn of_settings(self) -> Self {
        Self { is_setting: true, ..self }
    }

    /// An empty part stands for one that could not be told.
    pub fn part(&self, text: &'a str) -> Self {
        Self { part: Some(text), ..self.clone() }
    }

    /// The question for a setting that is blank. Its answer is read as the setting's own cell would be.
    pub fn question(&self) -> Question {
        let unit = self.field.unit.map(|unit| Message::new("after-caption").with("unit", Message::new(unit.id)));
        let message = Message::new("ask-setting").with("column", self.field.name()).list("unit", unit);
        let choices = if let Kind::Choice(choices) = self.field.kind { choices } else { &[] };
        Question::new(message, &[self.field.id], self.place()).among_labels(choices).free()
    }

    /// Asks what a word in this field stands for, once for all the cells that have it.
    pub fn ask_word(&self, text: &str, pattern: &str) -> Question {
        let message = Message::new("ask-word").with("text", text).with("column", self.field.name());
        Question::new(message, &[self.field.id, &caption_key(pattern)], self.place())
    }

    /// The same cell read as another field, in a unit that a neighbouring cell names.
    pub fn read_as(&self, field: &'static Field, unit: UnitFound, unit_cell: &Cell) -> Self {
        let position = match (&self.position, unit_cell.place().cell) {
            (Position::At { at, caption_at, .. }, named_at) => {
                Position::At { at: *at, caption_at: named_at.unwrap_or(*caption_at), unit }
            }
            (absent, _) => absent.clone(),
        };
        Self { field, position, ..*self }
    }

    pub fn place(&self) -> Place {
        match self.position {
            Position::At { at, .. } => self.sheet.place(at),
            Position::Absent(_) => Place::sheet(&self.sheet.name),
        }
    }

    pub(super) fn is_present(&self) -> bool {
        self.value.is_some()
    }

    /// Empty, a dash, or for a figure a word such as «нет».
    pub fn is_blank(&self) -> bool {
        match (self.value, &self.field.kind) {
            (None, _) => true,
            (Some(Value::Text(text)), Kind::Name | Kind::Text | Kind::Choice(_)) => words::is_dash(text),
            (Some(Value::Text(text)), _) => words::is_nothing(text),
            _ => false,
        }
    }

    /// The cell's text if it is words, and not a number or a word for nothing.
    pub fn words(&self) -> Option<&'a str> {
        self.value.filter(|value| value.as_number().is_none() && !self.is_blank())?.as_text()
    }

    /// Whether it says «as in the row above».
    pub fn is_ditto(&self) -> bool {
        self.words().is_some_and(words::is_ditto)
    }

    /// The coefficient that its column's caption states.
    pub fn caption_figure(&self) -> Option<f64> {
        let Position::At { caption_at, .. } = self.position else { return None };
        let text = self.sheet.get(caption_at)?.as_text().filter(|text| text.contains(['(', '=']))?;
        Caption::new(&[text], false).figure
    }

    /// The number as typed, whatever its unit and range.
    pub fn raw_number(&self) -> Option<f64> {
        self.value?.as_number()
    }

    /// Reports an error here. The message can use `$column` and `$text`.
    pub fn fail<T>(&self, message: Message, findings: &mut Findings) -> Option<T> {
        let shown: String = self.value.map(Value::shown).unwrap_or_default().chars().take(80).collect();
        findings.error(self.place(), message.with("column", self.field.name()).with("text", shown));
        None
    }

    /// Reads a cell that must be filled.
    pub fn required<T>(
        &self,
        findings: &mut Findings,
        read: impl FnOnce(&Self, &mut Findings) -> Option<T>,
    ) -> Option<T> {
        if self.is_setting && self.is_blank() {
            findings.ask(self.question());
        }
        match self.position {
            Position::Absent(table) if table == super::form::GENERAL.id => {
                self.fail(Message::new("setting-missing"), findings)
            }
            Position::Absent(table) => {
                self.fail(Message::new("column-missing").with("table", Message::new(table)), findings)
            }
            _ if self.is_blank() => self.fail(Message::new("cell-blank"), findings),
            _ => read(self, findings),
        }
    }

    fn filled(&self, findings: &mut Findings) -> Option<&'a Value> {
        match self.value.filter(|_| !self.is_blank())? {
            Value::Error(_) => self.fail(Message::new("cell-error"), findings),
            Value::Uncalculated => self.fail(Message::new("cell-uncalculated"), findings),
            value => Some(value),
        }
    }

    pub fn text(&self, findings: &mut Findings) -> Option<String> {
        let is_name = matches!(self.field.kind, Kind::Name);
        // Longer texts are pasted by mistake, and no table's row could hold them.
        let longest = if is_name { 200 } else { 600 };
        match self.filled(findings)? {
            Value::Moment(_) | Value::Clock(_) if is_name => self.fail(Message::new("name-became-date"), findings),
            Value::Text(text) if is_name && date::is_day_and_month(text) => {
                self.fail(Message::new("name-became-date"), findings)
            }
            Value::Text(text) if text.chars().count() > longest => {
                self.fail(Message::new("text-too-long").with("most", longest), findings)
            }
            _ if self.part == Some("") => self.fail(Message::new("ends-unclear"), findings),
            value => Some(self.part.map_or_else(|| value.shown(), str::to_owned)),
        }
    }

    /// The label of the choice that the cell spells.
    pub fn choice(&self, findings: &mut Findings) -> Option<&'static str> {
        let Kind::Choice(choices) = self.field.kind else { return None };
        let text = self.filled(findings)?.shown();
        let found = choices.iter().copied().find(|choice| words::is(choice, &text)).or_else(|| {
            let question =
                self.ask_word(&text, &text).among_labels(choices).proposing(words::likeliest(choices, &text));
            let answer = findings.ask(question)?;
            choices.iter().copied().find(|choice| *choice == answer)
        });
        let listed = choices.iter().map(|&choice| Message::new(choice));
        found.or_else(|| self.fail(Message::new("not-a-choice").list("choices", listed), findings))
    }

    pub fn yes(&self, findings: &mut Findings) -> bool {
        self.choice(findings) == Some("word-yes")
    }

    pub fn line(&self, findings: &mut Findings) -> Option<Line> {
        Some(if self.choice(findings)? == "line-supply" { Line::Supply } else { Line::Return })
    }

    /// A [`Value::Moment`] or a [`Value::Clock`].
    pub fn moment(&self, findings: &mut Findings) -> Option<Value> {
        self.moment_in(date::Style::default(), findings)
    }

    pub fn moment_in(&self, style: date::Style, findings: &mut Findings) -> Option<Value> {
        let parsed = match self.filled(findings)? {
            value @ (Value::Moment(_) | Value::Clock(_)) => Ok(value.clone()),
            Value::Text(text) if matches!(self.field.kind, Kind::Moment) => style.parse_moment(text),
            Value::Text(text) => style.parse(text),
            _ => Err(DateFault::NotADate),
        };
        match parsed {
            Ok(Value::Moment(moment)) if !(1950..=2200).contains(&moment.year()) => {
                self.fail(Message::new("not-a-date"), findings)
            }
            Ok(value) => Some(value),
            Err(DateFault::Ambiguous) => self.fail(Message::new("date-ambiguous"), findings),
            Err(DateFault::NotADate) => self.fail(Message::new("not-a-date"), findings),
        }
    }

    pub fn date(&self, findings: &mut Findings) -> Option<Date> {
        // A verification is dated by its quarter or month, which is sure to hold on the first day alone.
        if let Some((text, first_day)) =
            self.value.and_then(Value::as_text).and_then(|text| Some((text, date::first_day(text)?)))
        {
            let question = self.ask_word(text, &text.replace(|c: char| c.is_ascii_digit() || "IVІ".contains(c), ""));
            let question = question.among_labels(&["choice-first-day", "choice-blank"]);
            match findings.ask(question.proposing(Some("choice-first-day"))).as_deref() {
                Some("choice-blank") => return None,
                Some(_) => return Some(first_day),
                None => {}
            }
        }
        match self.moment(findings)? {
            Value::Moment(moment) => Some(moment.date()),
            _ => self.fail(Message::new("not-a-date"), findings),
        }
    }
}
