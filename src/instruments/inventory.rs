//! The sheet of instruments: what stood where, how good it is, and whether it was verified.

use crate::instruments::gauge::{Level, Levels};
use crate::instruments::instrument::{Instrument, Measures};
use crate::locale::{Locale, Message};
use crate::network::gazetteer::{Gazetteer, IsSite};
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::problem::Findings;
use crate::workbook::form::{Field, Kind, LINE, Notation, TableForm};
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, METRE, MINUTE, PERCENT};
use crate::workbook::{Cell, Contents, Row, names, words};

pub static KIND: Field = Field::new("instrument-kind", Kind::Choice(&Measures::LABELS));
pub static SITE: Field = Field::new("instrument-site", Kind::Name).repeated();
pub static MODEL: Field = Field::new("instrument-model", Kind::Text);
pub static SERIAL: Field = Field::new("instrument-serial", Kind::Name).per_line();
pub static CLASS: Field = Field::number("instrument-class", 0.01, 10.0).per_line().shared().also_as(Notation::Percent);
pub static RANGE: Field =
    Field::measure("instrument-range", KGF_CM2, 0.1, 250.0).per_line().shared().also_as(Notation::Scale);
pub static THERMOMETER_ERROR: Field = Field::measure("instrument-thermometer-error", CELSIUS, 0.001, 5.0).shared();
static GAUGE_CORRECTION: Field = Field::measure("instrument-gauge-correction", KGF_CM2, -2.0, 2.0).per_line();
static METER_CORRECTION: Field = Field::measure("instrument-meter-correction", PERCENT, -20.0, 20.0);
static THERMOMETER_CORRECTION: Field =
    Field::measure("instrument-thermometer-correction", CELSIUS, -10.0, 10.0).per_line();
static SCALE: Field = Field::whole("instrument-scale", 10.0, 1000.0).shared();
static DIVISION_CORRECTION: Field = Field::measure("instrument-division-correction", DIVISION, -50.0, 50.0);
static CLOCK: Field = Field::measure("instrument-clock", MINUTE, -1440.0, 1440.0).shared();
pub static CERTIFICATE: Field = Field::new("instrument-certificate", Kind::Name);
pub static VERIFIED: Field = Field::new("instrument-verified", Kind::Date);
pub static VALID_UNTIL: Field = Field::new("instrument-valid-until", Kind::Date);
pub static ABOVE_GROUND: Field = Field::measure("gauge-above-ground", METRE, -30.0, 100.0).per_line().shared();
static DEPTH: Field = Field::measure("gauge-depth", METRE, -30.0, 30.0).per_line().shared();
static GROUND: Field = Field::measure("gauge-ground", METRE, -500.0, 5000.0).shared();
// As on a sheet of control points.
static HEIGHT: Field = Field::measure("instrument-height-correction", METRE, -500.0, 5000.0).per_line().shared();
static AT_REST: Field = Field::measure("point-static-pressure", KGF_CM2, 0.01, 40.0).per_line();
static ELEVATION: Field = Field::measure("point-elevation", METRE, -500.0, 5000.0).per_line().shared();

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
        &CERTIFICATE,
    ],
    extra: &[&ABOVE_GROUND, &DEPTH, &HEIGHT, &AT_REST, &ELEVATION, &GROUND],
    marks: &[&[&KIND, &SITE], &[&SERIAL, &CLASS, &VERIFIED, &VALID_UNTIL, &RANGE, &ABOVE_GROUND, &AT_REST, &ELEVATION]],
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
        &CERTIFICATE,
    ],
    ..INSTRUMENTS
};

/// What the row says that it is, or else what its figures show. `usual` is what a list without kinds is a list of.
fn kind(row: &Row, usual: Measures, findings: &mut Findings) -> Option<Measures> {
    let cell = row.get(&KIND);
    let text = cell.words().into_iter().chain(row.get(&MODEL).words()).collect::<Vec<_>>().join(" ");
    let is_named = |measures: &Measures| {
        cell.words().into_iter().chain(text.split(' ')).any(|word| words::is(measures.label(), word))
    };
    let quiet = &mut Findings::default();
    let has = |fields: &[&'static Field], quiet: &mut Findings| {
        fields
            .iter()
            .any(|field| Line::BOTH.into_iter().any(|line| row.of_line(line).get(field).number(quiet).is_some()))
    };
    // In a list of gauges, a make with no range is some other instrument.
    let is_odd = findings.answers.can_ask
        && row.column(&KIND).is_none()
        && row.column(&RANGE).is_some()
        && !text.is_empty()
        && row.get(&LINE).is_blank()
        && !row.is_paired();
    let shown = match () {
        () if has(&[&THERMOMETER_ERROR, &THERMOMETER_CORRECTION], quiet) => Some(Measures::Temperature),
        () if has(&[&RANGE, &ABOVE_GROUND, &DEPTH, &AT_REST, &ELEVATION], quiet) => Some(Measures::Pressure),
        () if text
            .split([' ', '-'])
            .any(|word| words::is("word-meter-make", word.trim_end_matches(|c: char| !c.is_alphabetic()))) =>
        {
            Some(Measures::Flow)
        }
        () => (row.column(&KIND).is_none() && !is_odd).then_some(usual),
    };
    Measures::ALL.into_iter().find(is_named).or(shown).or_else(|| {
        let likely =
            words::likeliest(&Measures::LABELS, &text).unwrap_or(if is_odd { Measures::Flow } else { usual }.label());
        let cell = if is_odd { row.get(&MODEL) } else { cell.clone() };
        let answer = cell.words().and_then(|text| {
            findings.ask(cell.ask_word(text, text).among_labels(&Measures::LABELS).proposing(Some(likely)))
        });
        let label = answer.as_deref().or_else(|| cell.required(findings, Cell::choice))?;
        Measures::ALL.into_iter().find(|measures| measures.label() == label)
    })
}

fn levels(row: &Row, findings: &mut Findings) -> Levels {
    let mut level = |field| row.get(field).number(findings).map(|value| Level { value, place: row.get(field).place() });
    let above_ground_m = level(&ABOVE_GROUND).or(level(&DEPTH).map(|depth| Level { value: -depth.value, ..depth }));
    let over_ground = above_ground_m.clone().zip(level(&GROUND));
    let over_ground = over_ground.map(|(height, ground)| Level { value: ground.value + height.value, ..height });
    let elevation_m = level(&ELEVATION).or(over_ground);
    Levels { height_m: level(&HEIGHT), static_kgf_cm2: level(&AT_REST), elevation_m, above_ground_m }
}

pub fn read(contents: &Contents, usual: Measures, findings: &mut Findings) -> Vec<Instrument> {
    let Some(table) = contents.optional(&INSTRUMENTS, findings) else { return Vec::new() };
    let mut rows = Vec::new();
    let mut above: Vec<Cell> = Vec::new();
    for row in table.rows(findings) {
        let mut sites = Vec::from_iter(row.all(&SITE).filter(|cell| !cell.is_blank()));
        // In a list of gauges alone, the second of a pair may leave its place out.
        let is_second = sites.is_empty() && row.column(&KIND).is_none() && !row.get(&LINE).is_blank()
            || sites.iter().any(Cell::is_ditto);
        sites = if is_second { above.clone() } else { sites };
        above.clone_from(&sites);
        let lines = if row.is_paired() { Line::BOTH.map(Some).to_vec() } else { vec![None] };
        rows.extend(lines.into_iter().map(|line| (line.map_or(row, |line| row.of_line(line)), line, sites.clone())));
    }
    let instrument = |(row, line, sites): (Row, Option<Line>, Vec<Cell>)| {
        let measures = kind(&row, usual, findings)?;
        let label = measures.label();
        let mut names = Vec::from_iter(sites.iter().filter_map(|cell| cell.text(findings)));
        // «4410/4411» on a row for both lines.
        let serial = row.get(&SERIAL).text(findings);
        let own_serial = line
            .zip(serial.as_ref())
            .and_then(|(line, both)| both.split('/').nth(line as usize).filter(|_| both.matches('/').count() == 1));
        let make = row.get(&KIND).words().filter(|text| !words::is(label, text) && row.column(&MODEL).is_none());
        // «подающий, обратный, подпитка» and «перемычка» name no one line.
        let several = row.get(&LINE).words().filter(|text| {
            text.contains([',', '/', '+']) || text.split(' ').any(|word| words::is("word-jumper", word))
        });
        let is_both =
            several.is_some() || row.get(&LINE).words().is_some_and(|text| words::is("word-both-lines", text));
        let levels = levels(&row, findings);
        let corrections = [&GAUGE_CORRECTION, &METER_CORRECTION, &THERMOMETER_CORRECTION].map(|field| row.get(field));
        for (_, cell) in
            corrections.iter().enumerate().filter(|(index, cell)| *index != measures as usize && !cell.is_blank())
        {
            cell.fail::<()>(Message::new("correction-of-other-kind").with("kind", Message::new(label)), findings);
        }
        Some(Instrument {
            measures,
            site: names.pop(),
            labels: names,
            notes: row.other_texts().map(str::to_owned).collect(),
            line: line.or_else(|| if is_both { None } else { row.get(&LINE).line(findings) }),
            model: row.get(&MODEL).text(findings).or(make.map(str::to_owned)),
            serial: own_serial.map(|own| own.trim().to_owned()).or(serial.clone()),
            levels,
            class: row.get(&CLASS).number(findings),
            range: (measures == Measures::Pressure)
                .then(|| row.get(&RANGE).number(findings))
                .flatten()
                .map(Pressure::KgfCm2),
            divisions: row.get(&SCALE).number(findings),
            division_correction: row.get(&DIVISION_CORRECTION).number(findings),
            error_c: row.get(&THERMOMETER_ERROR).number(findings),
            correction: corrections[measures as usize].number(findings),
            clock_minutes: row.get(&CLOCK).number(findings).unwrap_or(0.0),
            certificate: row.get(&CERTIFICATE).text(findings),
            verified: stamped(row.get(&VERIFIED), findings),
            valid_until: stamped(row.get(&VALID_UNTIL), findings),
            place: sites.last().map_or_else(|| row.get(&SITE).place(), Cell::place),
        })
    };
    rows.into_iter().filter_map(instrument).collect()
}

/// Spells each instrument's site as the network does, and lets its other names stand for it in logs.
pub fn place(instruments: &mut Vec<Instrument>, gazetteer: &Gazetteer, is_site: IsSite, findings: &mut Findings) {
    let mut labels = std::collections::HashMap::new();
    instruments.retain_mut(|own| {
        let Some(last) = own.site.take() else { return true };
        own.labels.push(last);
        if own.labels.iter().all(|label| gazetteer.guess(label, is_site).is_none()) {
            own.labels.extend(own.notes.iter().find(|note| gazetteer.sure(note, is_site).is_some()).cloned());
        }
        // A log writes the point «1» as «т.1».
        let numbers = Vec::from_iter(own.labels.iter().filter(|label| label.parse::<u16>().is_ok()).cloned());
        let prefixes = Vec::from_iter(Locale::all().flat_map(|locale| locale.spellings("word-point")));
        own.labels.splice(
            0..0,
            numbers.iter().flat_map(|number| prefixes.iter().map(move |prefix| format!("{prefix}{number}"))),
        );
        let confidence = |name: &String| gazetteer.guess(name, is_site).map(|(confidence, _)| confidence);
        let best = (0..own.labels.len())
            .max_by_key(|&index| if own.labels.len() > 1 { confidence(&own.labels[index]) } else { None });
        own.site = gazetteer.resolve(&own.labels[best.unwrap_or(0)], &own.place, is_site, findings);
        let site = &own.site;
        for label in own.labels.iter().filter(|label| !is_site(label)) {
            // A label that two places have names neither.
            let known = labels.entry(names::key(label)).or_insert(site.clone());
            *known = known.take().filter(|known| Some(known) == site.as_ref());
        }
        own.site.is_some()
    });
    let _ = gazetteer.labels.set(labels.into_iter().filter_map(|(label, site)| Some((label, site?))).collect());
}

/// A stamp may give only a quarter or a month. Where nobody can be asked, that is its first day.
fn stamped(cell: Cell, findings: &mut Findings) -> Option<jiff::civil::Date> {
    let day = cell.words().and_then(crate::workbook::date::first_day).filter(|_| !findings.answers.can_ask);
    if day.is_some() && !findings.has("first-day-taken") {
        findings.warn(cell.place(), Message::new("first-day-taken"));
    }
    day.or_else(|| cell.date(findings))
}
