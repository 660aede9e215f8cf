//! What a report says of the instruments: which they were, and whether they were verified.

use jiff::civil::Date;

use super::inventory::{
    CERTIFICATE, CLASS, KIND, MODEL, RANGE, SERIAL, SITE, THERMOMETER_ERROR, VALID_UNTIL, VERIFIED,
};
use crate::document::{Cell, Table};
use crate::drafting::requirements::Requirement;
use crate::drafting::words::Words;
use crate::instruments::instrument::{Instrument, Measures, Unlisted};
use crate::locale::{Locale, Message};
use crate::physics::units::Pressure;
use crate::workbook::form::LINE;
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, PERCENT, Unit};

/// Whether every instrument's verification held on the day. `is_complete` if the sheet lists all that were used.
pub fn requirement(instruments: &[Instrument], day: Option<Date>, is_complete: bool) -> Requirement {
    let judge = |day: Date| {
        let lapsed: Vec<_> = instruments.iter().filter(|instrument| instrument.has_lapsed_on(Some(day))).collect();
        let name = |instrument: &&Instrument| {
            let serial =
                instrument.serial.as_ref().map(|serial| Message::new("instrument-numbered").with("serial", serial));
            let site = instrument.site.as_ref().map(|site| Message::new("instrument-placed").with("site", site));
            Message::new(instrument.measures.label()).then(serial).then(site)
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

/// A row for every place of measurement; what is not known is left to be written in.
pub fn table(instruments: &[Instrument], unlisted: &[Unlisted], locale: &Locale) -> Table {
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
    let written = |text: &Option<String>| text.as_deref().map_or(Cell::BLANK, Cell::text);
    let day = |date: Option<Date>| if date.is_some() { words.date(date) } else { Cell::BLANK };
    let mut table = words
        .listing("instruments", instruments)
        .cells(KIND.id, |own| words.cell(own.measures.label()))
        .cells(SITE.id, |own| Cell::optional_text(&own.site))
        .centred(LINE.id, |own| own.line.map_or(Cell::NOTHING, |line| words.line(line)))
        .cells(MODEL.id, |own| written(&own.model))
        .cells(SERIAL.id, |own| written(&own.serial))
        .typed(&CLASS, 3, |own| own.class)
        .typed(&RANGE, 3, |own| own.range.map(Pressure::kgf_cm2))
        .if_any(1)
        .typed(&THERMOMETER_ERROR, 3, |own| own.error_c)
        .if_any(1)
        .centred("heading-correction", correction)
        .if_any(1)
        .cells(CERTIFICATE.id, |own| written(&own.certificate))
        .centred(VERIFIED.id, |own| day(own.verified))
        .centred(VALID_UNTIL.id, |own| day(own.valid_until))
        .done();
    // One that is listed with no place may be any of those that have no row.
    let is_lacking =
        |(measures, ..): &&Unlisted| !instruments.iter().any(|own| own.measures == *measures && own.site.is_none());
    for (measures, site, line) in unlisted.iter().filter(is_lacking) {
        let mut row = vec![words.cell(measures.label()), Cell::text(site), words.line(*line)];
        row.resize(table.columns.len(), Cell::BLANK);
        table.rows.push(row);
    }
    table
}
