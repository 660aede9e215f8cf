//! The readings that were averaged, as a table.

use super::{Reading, Series, span};
use crate::document::plot::bounds;
use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::instruments::instrument::Measures;
use crate::locale::{Digits, Message};
use crate::physics::Line;
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, M3_H, MILLIMETRE, T_H, Unit};

/// A logger's readings are too many to print; the PDF carries them.
const MOST_PRINTED: usize = 40;

/// One instrument's, without its certificate's correction.
#[derive(Clone)]
pub struct Taken {
    pub site: String,
    pub line: Option<Line>,
    pub unit: Unit,
    pub readings: Vec<Reading>,
}

impl Taken {
    pub fn of(series: &Series, readings: &[Reading]) -> Self {
        let unit = match (series.measures, series.is_raw) {
            (Measures::Pressure, false) => KGF_CM2,
            (Measures::Pressure, true) => DIVISION,
            (Measures::Flow, false) if series.is_mass => T_H,
            (Measures::Flow, false) => M3_H,
            (Measures::Flow, true) => MILLIMETRE,
            (Measures::Temperature, _) => CELSIUS,
        };
        Self { site: series.site.clone(), line: series.line, unit, readings: readings.to_vec() }
    }
}

/// Each with the label of its regime, if the test has several.
pub fn table<'a>(all: impl IntoIterator<Item = (Option<&'static str>, &'a Taken)>, words: Words) -> Table {
    let values = |own: &Taken| {
        let all = || own.readings.iter().map(|reading| reading.value);
        let is_printed =
            |decimals: &u8| all().all(|value| (value * 10_f64.powi((*decimals).into()) + 1e-7).fract().abs() < 1e-6);
        let most = if own.unit == KGF_CM2 { 3 } else { 2 };
        let shown = |value| words.locale.number(value, Digits::Fixed((0..most).find(is_printed).unwrap_or(most)));
        let (least, greatest) = bounds(all());
        match own.readings.len() > MOST_PRINTED {
            true => {
                words.say(&Message::new("readings-range").number("least", least, most).number("most", greatest, most))
            }
            false => Cell::markup(Vec::from_iter(all().map(shown)).join("; ")),
        }
    };
    let mut table = words
        .listing("readings", all.into_iter().filter(|(_, own)| !own.readings.is_empty()))
        .cells("readings-regime", |(regime, _)| regime.map_or(Cell::NOTHING, |label| words.cell(label)))
        .if_any(1)
        .cells("instrument-site", |(_, own)| {
            Cell::optional_text(&Some(own.site.clone()).filter(|site| !site.is_empty()))
        })
        .centred("column-line", |(_, own)| own.line.map_or(Cell::NOTHING, |line| words.line(line)))
        .centred("log-time", |(_, own)| Cell::text(&span(&own.readings).clocks()))
        .fixed("readings-count", 0, |(_, own)| own.readings.len() as f64)
        .centred("readings-unit", |(_, own)| words.cell(own.unit.id))
        .cells("readings-values", |(_, own)| values(own))
        .done();
    table.notes.push(words.locale.label("readings-note"));
    table
}
