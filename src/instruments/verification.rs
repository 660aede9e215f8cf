//! What a report says of the instruments: which they were, and whether they were verified.

use jiff::civil::Date;

use super::inventory::{CLASS, KIND, MODEL, RANGE, SERIAL, SITE, THERMOMETER_ERROR, VALID_UNTIL, VERIFIED};
use crate::document::{Cell, Table};
use crate::drafting::requirements::Requirement;
use crate::drafting::words::Words;
use crate::instruments::instrument::{Instrument, Measures};
use crate::locale::{Locale, Message};
use crate::physics::units::Pressure;
use crate::workbook::form::LINE;
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, PERCENT, Unit};

/// Whether every instrument's verification held on the day. `is_complete` if the sheet lists all that were used.
pub fn requirement(instruments: &[Instrument], day: Option<Date>, is_complete: bool) -> Requirement {
    let judge = |day: Date| {
        let lapsed: Vec<_> = instruments.iter().filter(|instrument| instrument.has_lapsed_on(Some(day))).collect();
        let name = |instrument: &&Instrument| {
            instrument.serial.clone().or_else(|| instrument.site.clone()).unwrap_or_else(|| instrument.place.address())
        };
        if !lapsed.is_empty() {
            return Some((false, Message::new("found-lapsed").list("instruments", lapsed.iter().map(name))));
        }
        let is_known = is_complete
            && !instruments.is_empty()
            && instruments.iter().all(|instrument| instrument.is_verified_on(day).is_some());
        is_known.then(|| (true, Message::new("found-verified").with("count", instruments.len())))
    };
    Requirement::new("verification", day.and_then(judge))
}

pub fn table(instruments: &[Instrument], locale: &Locale) -> Table {
    let words = Words { locale };
    let correction = |own: &&Instrument| {
        let unit = match own.measures {
            Measures::Pressure => KGF_CM2,
            Measures::Flow => PERCENT,
            Measures::Temperature => CELSIUS,
        };
        let amount = |(value, unit): (Option<f64>, Unit)| {
            Some(Message::new("amount").number("value", value?, 4).with("unit", Message::new(unit.id)))
        };
        let amounts = Vec::from_iter(
            [(own.division_correction, DIVISION), (own.correction, unit)].into_iter().filter_map(amount),
        );
        if amounts.is_empty() { Cell::NOTHING } else { words.say(&Message::new("bare-amount").list("value", amounts)) }
    };
    // A list of gauges' heights alone is no list of instruments.
    let is_described = |own: &&Instrument| {
        let has_make = own.model.is_some() || own.serial.is_some();
        own.levels.iter().next().is_none() || has_make || own.class.is_some() || own.range.is_some()
    };
    words
        .listing("instruments", instruments.iter().filter(is_described))
        .cells(KIND.id, |own| words.cell(own.measures.label()))
        .cells(SITE.id, |own| Cell::optional_text(&own.site))
        .centred(LINE.id, |own| own.line.map_or(Cell::NOTHING, |line| words.line(line)))
        .cells(MODEL.id, |own| Cell::optional_text(&own.model))
        .cells(SERIAL.id, |own| Cell::optional_text(&own.serial))
        .typed(&CLASS, 3, |own| own.class)
        .typed(&RANGE, 3, |own| own.range.map(Pressure::kgf_cm2))
        .if_any(1)
        .typed(&THERMOMETER_ERROR, 3, |own| own.error_c)
        .if_any(1)
        .centred("heading-correction", correction)
        .if_any(1)
        .centred(VERIFIED.id, |own| words.date(own.verified))
        .centred(VALID_UNTIL.id, |own| words.date(own.valid_until))
        .done()
}
