//! The sheet of instruments: what stood where, how good it is, and whether it was verified.

use jiff::ToSpan;
use jiff::civil::Date;

use super::print::Words;
use super::requirements::Requirement;
use crate::document::table::Content;
use crate::document::{self, Table};
use crate::locale::{Locale, Message};
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, Kind, LINE, Notation, TableForm};
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, MINUTE, PERCENT};
use crate::workbook::{Cell, Contents};

pub static KIND: Field = Field::new("instrument-kind", Kind::Choice(&Measures::LABELS));
pub static SITE: Field = Field::new("instrument-site", Kind::Name);
static MODEL: Field = Field::new("instrument-model", Kind::Text);
static SERIAL: Field = Field::new("instrument-serial", Kind::Name);
pub static CLASS: Field = Field::number("instrument-class", 0.01, 10.0).shared().also_as(Notation::Percent);
pub static RANGE: Field = Field::measure("instrument-range", KGF_CM2, 0.1, 250.0).shared().also_as(Notation::Scale);
static THERMOMETER_ERROR: Field = Field::measure("instrument-thermometer-error", CELSIUS, 0.001, 5.0).shared();
static GAUGE_CORRECTION: Field = Field::measure("instrument-gauge-correction", KGF_CM2, -2.0, 2.0);
static METER_CORRECTION: Field = Field::measure("instrument-meter-correction", PERCENT, -20.0, 20.0);
static THERMOMETER_CORRECTION: Field = Field::measure("instrument-thermometer-correction", CELSIUS, -10.0, 10.0);
static SCALE: Field = Field::whole("instrument-scale", 10.0, 1000.0).shared();
static DIVISION_CORRECTION: Field = Field::measure("instrument-division-correction", DIVISION, -50.0, 50.0);
static CLOCK: Field = Field::measure("instrument-clock", MINUTE, -1440.0, 1440.0).shared();
static VERIFIED: Field = Field::new("instrument-verified", Kind::Date);
static VALID_UNTIL: Field = Field::new("instrument-valid-until", Kind::Date);

pub static INSTRUMENTS: TableForm = TableForm {
    id: "sheet-instruments",
    columns: &[
        &KIND,
        &SITE,
        &LINE,
        &MODEL,
        &SERIAL,
        &CLASS,
        &RANGE,
        &THERMOMETER_ERROR,
        &VERIFIED,
        &VALID_UNTIL,
        &GAUGE_CORRECTION,
        &METER_CORRECTION,
        &THERMOMETER_CORRECTION,
        &CLOCK,
    ],
    extra: &[],
    marks: &[&[&KIND], &[&SERIAL, &CLASS, &VERIFIED, &VALID_UNTIL]],
    is_open: false,
};

/// The same sheet for a test whose gauges may be read in divisions.
pub static WITH_SCALES: TableForm = TableForm {
    columns: &[
        &KIND,
        &SITE,
        &LINE,
        &MODEL,
        &SERIAL,
        &CLASS,
        &RANGE,
        &SCALE,
        &THERMOMETER_ERROR,
        &VERIFIED,
        &VALID_UNTIL,
        &GAUGE_CORRECTION,
        &DIVISION_CORRECTION,
        &METER_CORRECTION,
        &THERMOMETER_CORRECTION,
        &CLOCK,
    ],
    ..INSTRUMENTS
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Measures {
    Pressure,
    Flow,
    Temperature,
}

impl Measures {
    pub const ALL: [Measures; 3] = [Self::Pressure, Self::Flow, Self::Temperature];
    const LABELS: [&'static str; 3] = ["kind-gauge", "kind-flowmeter", "kind-thermometer"];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Instrument {
    pub measures: Measures,
    /// Where it stood; none for one that is only listed, such as a portable one of stage 2.
    pub site: Option<String>,
    /// None if it served both.
    pub line: Option<Line>,
    pub model: Option<String>,
    pub serial: Option<String>,
    /// A gauge's class, or a flowmeter's error in per cent.
    pub class: Option<f64>,
    pub range_kgf_cm2: Option<f64>,
    /// How many divisions its scale has, and the certificate's correction in them.
    pub divisions: Option<f64>,
    pub division_correction: Option<f64>,
    pub error_c: Option<f64>,
    /// In kgf/cm², per cent or °C.
    pub correction: Option<f64>,
    /// What is added to its log's times.
    pub clock_minutes: f64,
    pub verified: Option<Date>,
    pub valid_until: Option<Date>,
    pub place: Place,
}

impl Instrument {
    /// A reading with the certificate's correction.
    pub fn corrected(&self, reading: f64) -> f64 {
        let correction = self.correction.unwrap_or(0.0);
        if self.measures == Measures::Flow { reading * (1.0 + correction / 100.0) } else { reading + correction }
    }

    /// Without an end date, a verification is known to hold for a year: no instrument's term is shorter.
    fn is_verified_on(&self, day: Date) -> Option<bool> {
        match (self.verified, self.valid_until) {
            (Some(verified), _) if verified > day => Some(false),
            (_, Some(until)) => Some(until >= day),
            (verified, None) => (verified?.saturating_add(1.year()) >= day).then_some(true),
        }
    }
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Vec<Instrument> {
    let Some(table) = contents.optional(&INSTRUMENTS, findings) else { return Vec::new() };
    let rows = table.rows(findings);
    let instrument = |row: crate::workbook::Row| {
        let label = row.get(&KIND).required(findings, Cell::choice)?;
        let measures = Measures::ALL.into_iter().find(|measures| measures.label() == label)?;
        let corrections = [&GAUGE_CORRECTION, &METER_CORRECTION, &THERMOMETER_CORRECTION].map(|field| row.get(field));
        for (_, cell) in
            corrections.iter().enumerate().filter(|(index, cell)| *index != measures as usize && !cell.is_blank())
        {
            cell.fail::<()>(Message::new("correction-of-other-kind").with("kind", Message::new(label)), findings);
        }
        Some(Instrument {
            measures,
            site: row.get(&SITE).text(findings),
            line: row.get(&LINE).line(findings),
            model: row.get(&MODEL).text(findings),
            serial: row.get(&SERIAL).text(findings),
            class: row.get(&CLASS).number(findings),
            range_kgf_cm2: (measures == Measures::Pressure).then(|| row.get(&RANGE).number(findings)).flatten(),
            divisions: row.get(&SCALE).number(findings),
            division_correction: row.get(&DIVISION_CORRECTION).number(findings),
            error_c: row.get(&THERMOMETER_ERROR).number(findings),
            correction: corrections[measures as usize].number(findings),
            clock_minutes: row.get(&CLOCK).number(findings).unwrap_or(0.0),
            verified: row.get(&VERIFIED).date(findings),
            valid_until: row.get(&VALID_UNTIL).date(findings),
            place: row.get(&SITE).place(),
        })
    };
    rows.into_iter().filter_map(instrument).collect()
}

/// Instruments by what they measure, site and line, with the sites as a method knows them.
pub struct Installed<'a, Site>(std::collections::HashMap<(Measures, Site, Line), &'a Instrument>);

impl<'a, Site: Copy + Eq + std::hash::Hash> Installed<'a, Site> {
    /// `locate` reports a site that it does not know.
    pub fn new(
        instruments: &'a [Instrument],
        findings: &mut Findings,
        locate: impl Fn(&Instrument, &str, &mut Findings) -> Option<Site>,
    ) -> Self {
        let mut installed = std::collections::HashMap::new();
        for instrument in instruments {
            let Some(site) = instrument.site.as_ref().and_then(|name| locate(instrument, name, findings)) else {
                continue;
            };
            for line in Line::BOTH.into_iter().filter(|&line| instrument.line.is_none_or(|own| own == line)) {
                if let Some(earlier) = installed.insert((instrument.measures, site, line), instrument) {
                    findings.error(
                        instrument.place.clone(),
                        Message::new("given-twice").with("cell", earlier.place.address()),
                    );
                }
            }
        }
        Self(installed)
    }

    pub fn at(&self, measures: Measures, site: Site, line: Line) -> Option<&'a Instrument> {
        self.0.get(&(measures, site, line)).copied()
    }
}

/// Whether every instrument's verification held on the day. `is_complete` if the sheet lists all that were used.
pub fn verification(instruments: &[Instrument], day: Option<Date>, is_complete: bool) -> Requirement {
    let judge = |day: Date| {
        let lapsed: Vec<_> =
            instruments.iter().filter(|instrument| instrument.is_verified_on(day) == Some(false)).collect();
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

pub fn table(instruments: &[Instrument], locale: &Locale) -> Option<Table> {
    use document::Cell;
    let words = Words(locale);
    let typed = |field: &Field| document::Column::number(field.caption(locale), crate::locale::Digits::UpTo(3));
    let mut columns = vec![
        words.text(KIND.id),
        words.text(SITE.id),
        words.centred(LINE.id),
        words.text(MODEL.id),
        words.text(SERIAL.id),
    ];
    columns.extend([typed(&CLASS), typed(&RANGE), typed(&THERMOMETER_ERROR), words.centred("heading-correction")]);
    columns.extend([words.centred(VERIFIED.id), words.centred(VALID_UNTIL.id)]);
    let row = |instrument: &Instrument| {
        let unit = [KGF_CM2, PERCENT, CELSIUS][instrument.measures as usize].id;
        let correction = instrument.correction.map(|value| (value, unit));
        let in_divisions = instrument.division_correction.map(|value| (value, DIVISION.id));
        let amounts =
            Vec::from_iter(in_divisions.into_iter().chain(correction).map(|(value, unit)| {
                Message::new("amount").number("value", value, 4).with("unit", Message::new(unit))
            }));
        let correction = (!amounts.is_empty()).then(|| Message::new("bare-amount").list("value", amounts));
        vec![
            words.cell(instrument.measures.label()),
            Cell::optional_text(&instrument.site),
            instrument.line.map_or(Cell::NOTHING, |line| words.line(line)),
            Cell::optional_text(&instrument.model),
            Cell::optional_text(&instrument.serial),
            Cell::number(instrument.class),
            Cell::number(instrument.range_kgf_cm2),
            Cell::number(instrument.error_c),
            correction.map_or(Cell::NOTHING, |correction| words.say(&correction)),
            words.date(instrument.verified),
            words.date(instrument.valid_until),
        ]
    };
    let mut table = Table { rows: instruments.iter().map(row).collect(), ..words.table("instruments", [columns]) };
    for optional in [8, 7, 6] {
        if table.rows.iter().all(|row| row[optional].content == Content::Nothing) {
            table.columns.remove(optional);
            table.rows.iter_mut().for_each(|row| drop(row.remove(optional)));
        }
    }
    (!instruments.is_empty()).then_some(table)
}
