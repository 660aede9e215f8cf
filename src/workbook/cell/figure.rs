//! A cell's number, in its field's unit and range.

use super::{Cell, Flow, Position};
use crate::locale::{Arg, Message};
use crate::problem::Findings;
use crate::problem::question::{Choice, Question};
use crate::workbook::caption::{UnitFound, caption_key};
use crate::workbook::form::{Kind, Notation};
use crate::workbook::sheet::Value;
use crate::workbook::units::{MILLIMETRE, Quantity, Unit};
use crate::workbook::{date, number, words};

impl Cell<'_> {
    /// The number in the field's unit.
    pub fn number(&self, findings: &mut Findings) -> Option<f64> {
        self.measure(findings).map(|(value, _)| value)
    }

    /// An outer diameter, mm, which must be there, and the wall if it is typed as `219х6`.
    pub fn outer_and_wall(&self, findings: &mut Findings) -> Option<(f64, Option<f64>)> {
        match self.words().and_then(number::outer_and_wall).filter(|(outer, wall)| *wall > 0.0 && wall * 4.0 < *outer) {
            Some((outer, wall)) => Some((self.within_range(outer, Some(MILLIMETRE), findings)?, Some(wall))),
            None => Some((self.required(findings, Self::number)?, None)),
        }
    }

    pub fn flow(&self, findings: &mut Findings) -> Option<Flow> {
        let (value, unit) = self.measure(findings)?;
        let is_mass = unit.is_some_and(|unit| unit.quantity == Quantity::MassFlow);
        Some(if is_mass { Flow::TonnesAnHour(value) } else { Flow::CubicMetresAnHour(value) })
    }

    /// Whether its millimetres are captioned as those of mercury.
    pub fn is_of_mercury(&self) -> bool {
        matches!(&self.position, Position::At { unit: UnitFound::Known(unit), .. } if unit.quantity == Quantity::Mercury)
    }

    fn measure(&self, findings: &mut Findings) -> Option<(f64, Option<Unit>)> {
        let (typed, own_unit) = self.typed_number(findings)?;
        if self.is_inherited && !self.field.is_shared {
            return self.fail(Message::new("cell-merged"), findings);
        }
        let unit = match self.field.unit {
            Some(wanted) => Some((own_unit.or_else(|| self.caption_unit(wanted, findings))?, wanted)),
            None => None,
        };
        let value = unit.map_or(typed, |(unit, wanted)| unit.convert(typed, wanted));
        if matches!(self.field.kind, Kind::Whole { .. }) && value.fract() != 0.0 {
            return self.fail(Message::new("not-whole"), findings);
        }
        Some((self.within_range(value, unit.map(|(unit, _)| unit), findings)?, unit.map(|(unit, _)| unit)))
    }

    /// Passes a value in the field's unit, or reports the range in the unit that the user has.
    pub fn within_range(&self, value: f64, unit: Option<Unit>, findings: &mut Findings) -> Option<f64> {
        let (least, most) = self.field.range().unwrap_or((f64::MIN, f64::MAX));
        if (least..=most).contains(&value) {
            return Some(value);
        }
        let [least, most] = [least, most]
            .map(|limit| self.field.unit.zip(unit).map_or(limit, |(wanted, unit)| wanted.convert(limit, unit)));
        let unit =
            unit.map_or(Arg::from(""), |unit| Message::new("after-number").with("unit", Message::new(unit.id)).into());
        self.fail(
            Message::new("out-of-range").number("least", least, 6).number("most", most, 6).with("unit", unit),
            findings,
        )
    }

    fn typed_number(&self, findings: &mut Findings) -> Option<(f64, Option<Unit>)> {
        let text = match self.filled(findings)? {
            Value::Number(number) => return Some((*number, None)),
            Value::Moment(_) | Value::Clock(_) => return self.fail(Message::new("number-became-date"), findings),
            Value::Text(text) if date::is_day_and_month(text) => {
                return self.fail(Message::new("number-became-date"), findings);
            }
            value => value.as_text().unwrap_or_default(),
        };
        let text = match self.field.notation {
            Notation::Scale => number::top_of_scale(text).unwrap_or(text),
            Notation::Percent => text.trim_end_matches(['%', ' ']),
            Notation::Nominal => number::nominal(text).unwrap_or(text),
            Notation::Plain => text.trim_start_matches(number::DIAMETER_SIGNS),
        };
        let with_unit = || {
            let (digits, suffix) = number::split_suffix(text)?;
            match self.field.unit {
                Some(wanted) => Some((digits, Some(Unit::parse(suffix).filter(|unit| unit.serves_for(wanted))?))),
                None => words::is("word-year", suffix).then_some((digits, None)),
            }
        };
        let (digits, unit) = with_unit().unwrap_or((text, None));
        match number::parse(digits) {
            None => Some((self.number_among_words(text, findings)?, None)),
            Some(_) if self.sheet.has_decimal_points && number::may_group_thousands(digits, ',') => {
                self.fail(Message::new("number-ambiguous"), findings)
            }
            Some(number) => {
                if unit.is_none() && self.looks_like_thousands(digits, number) {
                    let message = Message::new("number-doubtful").with("text", digits).number("value", number, 3);
                    findings.warn(self.place(), message.number("other", number * 1000.0, 0));
                }
                Some((number, unit))
            }
        }
    }

    /// «380 (по факту)» is 380. «До 1980» is asked about, once for all that are worded alike.
    fn number_among_words(&self, text: &str, findings: &mut Findings) -> Option<f64> {
        let only = number::among_words(text);
        let note = text.split_once('(').filter(|(number, note)| number::parse(number).is_some() && note.ends_with(')'));
        if let Some(((number, _), _)) = only.zip(note.filter(|(_, note)| Unit::parse(note).is_none())) {
            findings.remark(self.place(), Message::new("number-with-note").with("text", text));
            return Some(number);
        }
        let question = self.ask_word(text, &only.map_or(text.to_owned(), |(_, digits)| text.replace(digits, "…")));
        let has_unit = text.split(|c: char| c.is_ascii_digit() || c == ' ').any(|word| Unit::parse(word).is_some());
        let question = question.among_labels(&["choice-blank", "choice-figure"][..1 + usize::from(only.is_some())]);
        match findings.ask(question.free().proposing(only.filter(|_| !has_unit).map(|_| "choice-figure"))).as_deref() {
            Some("choice-blank") => None,
            Some("choice-figure") => only.map(|(number, _)| number),
            typed => typed.and_then(number::parse).or_else(|| self.fail(Message::new("not-a-number"), findings)),
        }
    }

    /// Whether a text such as `1,136` is far smaller than the true numbers above and below it.
    fn looks_like_thousands(&self, digits: &str, number: f64) -> bool {
        const NEIGHBOURS: usize = 8;
        let Position::At { at, .. } = self.position else { return false };
        if !self.sheet.has_true_numbers || ![',', '.'].into_iter().any(|mark| number::may_group_thousands(digits, mark))
        {
            return false;
        }
        let first = self.sheet.rows.partition_point(|row| row.index < at.row).saturating_sub(NEIGHBOURS);
        let near =
            self.sheet.rows[first..].iter().take(2 * NEIGHBOURS + 1).filter_map(|row| match row.get(at.column) {
                Some(Value::Number(other)) => Some(other.abs()),
                _ => None,
            });
        let (larger, rest): (Vec<f64>, Vec<f64>) = near.partition(|&other| other > 10.0 * number.abs());
        larger.len() > rest.len()
    }

    /// The unit of the caption, whose faults are reported at the caption, once.
    fn caption_unit(&self, wanted: Unit, findings: &mut Findings) -> Option<Unit> {
        let Position::At { caption_at, unit, .. } = &self.position else { return None };
        if let UnitFound::Known(unit) = unit {
            return Some(*unit);
        }
        let needs_unit =
            matches!(wanted.quantity, Quantity::Pressure | Quantity::VolumeFlow | Quantity::MassFlow | Quantity::Power);
        if needs_unit || *unit != UnitFound::Absent {
            let caption = self.sheet.get(*caption_at).map(Value::shown).unwrap_or_default();
            let message = Message::new("ask-unit").with("caption", &caption).with("column", self.field.name());
            let question =
                Question::new(message, &[self.field.id, &caption_key(&caption)], self.sheet.place(*caption_at));
            let answer = findings.ask(question.among(wanted.alternatives().map(|unit| Choice::label(unit.id))));
            if let Some(answer) = wanted.alternatives().find(|unit| Some(unit.id) == answer.as_deref()) {
                return Some(answer);
            }
        }
        let message = match (unit, wanted.quantity) {
            (UnitFound::Unknown(text), _) => Message::new("unit-unknown").with("text", text),
            (UnitFound::Several, _) => Message::new("unit-several"),
            _ if needs_unit => Message::new("unit-missing"),
            (_, Quantity::Length | Quantity::Duration) => {
                let message = Message::new("unit-assumed")
                    .with("column", self.field.name())
                    .with("unit", Message::new(wanted.id));
                findings.remark(self.sheet.place(*caption_at), message);
                return Some(wanted);
            }
            _ => return Some(wanted),
        };
        let known = wanted.alternatives().map(|unit| Message::new(unit.id));
        findings.error(self.sheet.place(*caption_at), message.with("column", self.field.name()).list("units", known));
        None
    }
}
