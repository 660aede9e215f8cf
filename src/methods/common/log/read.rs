//! Reads a log sheet into series.

use std::collections::{HashMap, HashSet};

use super::Series;
use super::captions::{quantity, site_and_line};
use crate::locale::Message;
use crate::methods::common::instruments::Measures;
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::date::SECONDS_A_DAY;
use crate::workbook::form::{Field, Kind, LINE, TableForm};
use crate::workbook::sheet::Value;
use crate::workbook::units::{CELSIUS, DIVISION, KGF_CM2, M3_H, MILLIMETRE, Unit};
use crate::workbook::{Cell, Contents, Flow, OtherColumn, Row, names, number, words};

pub static TIME: Field = Field::new("log-time", Kind::Moment);
static DATE: Field = Field::new("log-date", Kind::Date);
pub static SITE: Field = Field::new("log-site", Kind::Name);
pub static PRESSURE: Field = Field::measure("log-pressure", KGF_CM2, -1.0, 64.0).per_line();
pub static FLOW: Field = Field::measure("log-flow", M3_H, 0.0, 100_000.0).per_line();
pub static TEMPERATURE: Field = Field::measure("log-temperature", CELSIUS, -60.0, 200.0).per_line();
pub static DIVISIONS: Field = Field::measure("log-divisions", DIVISION, 0.0, 1000.0).per_line();
pub static DIFFERENTIAL: Field = Field::measure("log-differential", MILLIMETRE, 0.0, 2000.0).per_line();
pub static FLAG: Field = Field::new("log-flag", Kind::Text);
static QUANTITY: Field = Field::new("log-quantity", Kind::Text);
static READING: Field = Field::number("log-reading", f64::MIN, f64::MAX);
static UNIT: Field = Field::new("log-unit", Kind::Text);

pub static LOG: TableForm = TableForm {
    id: "sheet-log",
    columns: &[&TIME, &SITE, &LINE, &PRESSURE, &FLOW, &TEMPERATURE, &FLAG],
    extra: &[&DATE, &QUANTITY, &READING, &UNIT],
    marks: &[&[&TIME, &DATE]],
    is_open: true,
};

/// The same log for a test that reads no pressures.
pub static HEAT_LOG: TableForm = TableForm { columns: &[&TIME, &SITE, &LINE, &FLOW, &TEMPERATURE, &FLAG], ..LOG };

/// The same for a test whose gauges may be read in divisions, and whose flow may be read at an orifice.
pub static RAW_LOG: TableForm = TableForm {
    columns: &[&TIME, &SITE, &LINE, &PRESSURE, &DIVISIONS, &FLOW, &DIFFERENTIAL, &TEMPERATURE, &FLAG],
    ..LOG
};

/// A kind of reading.
#[derive(Clone, Copy)]
pub struct Channel {
    pub measures: Measures,
    /// In a gauge's divisions, or millimetres of an orifice's gauge.
    pub is_raw: bool,
    pub field: &'static Field,
}

/// The kinds of reading that a log of this form may hold.
pub fn channels(form: &TableForm) -> Vec<Channel> {
    let usual = Measures::ALL.into_iter().zip([&PRESSURE, &FLOW, &TEMPERATURE]).map(|(measures, field)| Channel {
        measures,
        is_raw: false,
        field,
    });
    let raw = Measures::ALL.into_iter().zip([&DIVISIONS, &DIFFERENTIAL]).map(|(measures, field)| Channel {
        measures,
        is_raw: true,
        field,
    });
    usual.chain(raw.filter(|channel| form.columns.contains(&channel.field))).collect()
}

/// Turns cells into seconds. Times without a date run on past midnight.
#[derive(Default)]
pub struct Timeline {
    /// The first dated reading's midnight, which undated times count from.
    epoch: Option<jiff::civil::Date>,
}

impl Timeline {
    /// The moment, and whether it has a date.
    pub fn seconds(&mut self, moment: &Value, day: Option<jiff::civil::Date>) -> Option<(f64, bool)> {
        let mut since_epoch = |moment: jiff::civil::DateTime| {
            moment.duration_since(self.epoch.get_or_insert(moment.date()).at(0, 0, 0, 0)).as_secs_f64()
        };
        match (moment, day) {
            (Value::Moment(moment), _) => Some((since_epoch(*moment), true)),
            (Value::Clock(seconds), Some(day)) => Some((since_epoch(day.at(0, 0, 0, 0)) + seconds, true)),
            (Value::Clock(seconds), None) => Some((*seconds, false)),
            _ => None,
        }
    }

    /// An undated time on the day that puts it nearest to another moment.
    pub fn near((seconds, is_dated): (f64, bool), other: Option<f64>) -> f64 {
        match other.filter(|_| !is_dated) {
            Some(other) => seconds + ((other - seconds) / SECONDS_A_DAY).round() * SECONDS_A_DAY,
            None => seconds,
        }
    }
}

#[derive(Default)]
struct Collector {
    series: Vec<Series>,
    /// For each series, where each of its sheets begins: among its readings, and in the book.
    sheets: Vec<Vec<(usize, Place)>>,
    /// Where a twelve-hour clock first went from 12 to 1.
    first_afternoon: Option<Place>,
    by_key: HashMap<(&'static str, String, Option<Line>), usize>,
    channels: Vec<Channel>,
    first_moment: Option<f64>,
    dropped: usize,
    first_dropped: Option<Place>,
}

/// The log's series, and its timeline. `is_site` knows the method's sites by name.
pub fn read(
    contents: &Contents,
    form: &'static TableForm,
    is_site: impl Fn(&str) -> bool,
    findings: &mut Findings,
) -> (Vec<Series>, Timeline) {
    let mut timeline = Timeline::default();
    let Some(table) = contents.optional(form, findings) else { return (Vec::new(), timeline) };
    let mut log = Collector { channels: channels(form), ..Collector::default() };
    let mut columns: Vec<(OtherColumn, Channel, UnitFound, usize)> = Vec::new();
    let mut read_columns = Vec::new();
    for column in table.other_columns(&Vec::from_iter(log.channels.iter().map(|channel| channel.field)), &SITE) {
        let Some((channel, unit)) = quantity(column.caption(), &log.channels) else { continue };
        read_columns.push(column);
        let (site, line) = site_and_line(&column, channel, &is_site);
        if !is_site(&site) && column.caption().is_foreign_to(form.id) {
            if line.is_some() {
                findings.warn(column.place(), Message::new("column-unread").with("caption", &column.caption().text));
            }
            continue;
        }
        let index = log.open(channel, &site, line, column.place());
        match columns.iter().find(|other| other.3 == index && other.0.shares_header(&column) && !site.is_empty()) {
            Some((first, ..)) => {
                let message = Message::new("log-column-twice").with("cell", first.place().address());
                findings.error(column.place(), message.with("caption", &column.caption().text));
            }
            None => columns.push((column, channel, unit, index)),
        }
    }
    let rows = table.rows_knowing(|_| true, &read_columns, findings);
    let rows: Vec<&Row> = rows.chunk_by(Row::shares_header).flat_map(|rows| without_footer(rows, findings)).collect();
    let (mut day, mut moment) = (None, None);
    for row in rows {
        let mut cells: Vec<(usize, Cell)> = columns
            .iter()
            .filter_map(|(column, channel, unit, index)| {
                Some((*index, row.other(column, channel.field, unit.clone())?))
            })
            .collect();
        cells.retain(|(_, cell)| !cell.is_blank());
        cells.extend(log.row_readings(row, findings));
        if row.column(&TIME).is_some() {
            day = row.get(&DATE).date(findings).or(day);
        }
        // Several readings of one moment often have its time on their first row alone.
        let time = time_of(row);
        if !time.is_blank() || moment.is_none() && !cells.is_empty() {
            moment = time.required(findings, Cell::moment).and_then(|moment| timeline.seconds(&moment, day));
        }
        let is_flagged = row.get(&FLAG).text(findings).is_some_and(|flag| is_fault(&flag, row));
        for (index, cell) in cells {
            log.add(index, moment, &cell, is_flagged, findings);
        }
    }
    if let Some(place) = log.first_dropped {
        findings.warn(place, Message::new("readings-dropped").with("count", log.dropped));
    }
    if let Some(place) = log.first_afternoon {
        findings.warn(place, Message::new("twelve-hour-clock"));
    }
    for (series, sheets) in log.series.iter().zip(&log.sheets) {
        check_overlap(series, sheets, findings);
    }
    log.series.retain(|series| !series.readings.is_empty());
    log.series.iter_mut().for_each(|series| series.readings = super::by_moment(std::mem::take(&mut series.readings)));
    (log.series, timeline)
}

/// A log without a column of times has them with its dates.
fn time_of<'a>(row: &Row<'a>) -> Cell<'a> {
    row.get(if row.column(&TIME).is_some() { &TIME } else { &DATE })
}

/// Under «Признак сбоя» a «нет» is good news, and under «Достоверность» a «да».
fn is_fault(flag: &str, row: &Row) -> bool {
    let caption = row.column(&FLAG).map_or("", |column| &column.caption().text);
    let asks_if_valid = caption.split(' ').any(|word| words::is("word-validity", word));
    match () {
        () if words::is("word-no", flag) => asks_if_valid,
        () if words::is("word-yes", flag) => !asks_if_valid,
        () => !words::is("word-good-reading", flag),
    }
}

/// Last rows without a time are means or extremes, unless earlier moments take as many rows.
fn without_footer<'r, 'a>(rows: &'r [Row<'a>], findings: &mut Findings) -> &'r [Row<'a>] {
    let is_timed = |row: &Row| !time_of(row).is_blank() || !row.get(&SITE).is_blank();
    let lengths: Vec<usize> = rows.chunk_by(|_, next| !is_timed(next)).map(<[Row]>::len).collect();
    let Some((last, earlier)) = lengths.split_last() else { return rows };
    let excess = earlier.iter().max().map_or(0, |&usual| last.saturating_sub(usual));
    let (readings, footer) = rows.split_at(rows.len() - excess);
    footer.iter().for_each(|row| findings.warn(row.place(), Message::new("log-row-untimed")));
    readings
}

/// Two sheets may take turns with an instrument, but not give it other readings at the same moments.
fn check_overlap(series: &Series, sheets: &[(usize, Place)], findings: &mut Findings) {
    for (index, (start, place)) in sheets.iter().enumerate().skip(1) {
        let end = sheets.get(index + 1).map_or(series.readings.len(), |(next, _)| *next);
        let earlier = &series.readings[..*start];
        let moments: HashSet<u64> = earlier.iter().map(|reading| reading.0.to_bits()).collect();
        let same: HashSet<(u64, u64)> =
            earlier.iter().map(|reading| (reading.0.to_bits(), reading.1.to_bits())).collect();
        let clashes = series.readings[*start..end].iter().map(|reading| (reading.0.to_bits(), reading.1.to_bits()));
        if clashes.filter(|reading| moments.contains(&reading.0) && !same.contains(reading)).count() > 1 {
            let sheet = sheets[0].1.sheet.as_deref().unwrap_or_default();
            findings.error(place.clone(), Message::new("log-overlaps").with("name", &series.site).with("sheet", sheet));
        }
    }
}

impl Collector {
    fn open(&mut self, channel: Channel, site: &str, line: Option<Line>, place: Place) -> usize {
        *self.by_key.entry((channel.field.id, names::key(site), line)).or_insert_with(|| {
            self.series.push(Series {
                measures: channel.measures,
                is_raw: channel.is_raw,
                site: site.to_owned(),
                line,
                is_mass: false,
                place,
                readings: Vec::new(),
            });
            self.sheets.push(Vec::new());
            self.series.len() - 1
        })
    }

    /// The filled cells of a row that names its own site, each with its series.
    fn row_readings<'a>(&mut self, row: &Row<'a>, findings: &mut Findings) -> Vec<(usize, Cell<'a>)> {
        let has_sites = row.has_any(|field| field == &SITE);
        let mut cells = Vec::new();
        let lines: Vec<(Option<Line>, Row)> = match row.is_paired() {
            true => row.by_line(findings).into_iter().map(|(line, row)| (Some(line), row)).collect(),
            false => vec![(row.get(&LINE).line(findings), *row)],
        };
        for (line, row) in lines {
            let own_columns = self
                .channels
                .clone()
                .into_iter()
                .filter(|_| has_sites)
                .map(|channel| (channel, row.get(channel.field)));
            for (channel, cell) in
                own_columns.chain(named_reading(&row, &self.channels, findings)).filter(|(_, cell)| !cell.is_blank())
            {
                let site = row.get(&SITE);
                let place = if site.is_blank() { cell.place() } else { site.place() };
                cells.push((self.open(channel, &site.text(findings).unwrap_or_default(), line, place), cell));
            }
        }
        cells
    }

    fn add(
        &mut self,
        index: usize,
        moment: Option<(f64, bool)>,
        cell: &Cell,
        is_flagged: bool,
        findings: &mut Findings,
    ) {
        let is_doubted = |text: &str| {
            words::is("word-bad-reading", text)
                || text
                    .strip_suffix(['*', '?', '!'])
                    .is_some_and(|rest| rest.is_empty() || number::parse(rest).is_some())
        };
        if is_flagged || cell.words().is_some_and(is_doubted) {
            self.dropped += 1;
            self.first_dropped.get_or_insert_with(|| cell.place());
            return;
        }
        let series = &mut self.series[index];
        let (is_mass, value) = match cell.flow(findings) {
            Some(Flow::TonnesAnHour(value)) => (true, value),
            Some(Flow::CubicMetresAnHour(value)) => (false, value),
            None => return,
        };
        if !series.readings.is_empty() && series.is_mass != is_mass {
            cell.fail::<()>(Message::new("log-units-mixed"), findings);
        }
        series.is_mass = is_mass;
        if let Some(moment) = moment {
            const HALF_A_DAY: f64 = SECONDS_A_DAY / 2.0;
            const HOUR: f64 = 3600.0;
            let previous = series.readings.last().map(|reading| reading.0).or(self.first_moment);
            let mut seconds = Timeline::near(moment, previous);
            // 01:00 after 12:55 is five minutes later, not twelve hours earlier.
            let is_afternoon = self.first_afternoon.is_some();
            let wraps = |previous: f64| {
                let step = seconds + HALF_A_DAY - previous;
                let is_due = is_afternoon
                    || step > 0.0 && (11.0 * HOUR..13.0 * HOUR).contains(&previous.rem_euclid(SECONDS_A_DAY));
                is_due && (0.0..2.0 * HOUR).contains(&step) && moment.0.rem_euclid(SECONDS_A_DAY) < 13.0 * HOUR
            };
            if previous.is_some_and(wraps) {
                seconds += HALF_A_DAY;
                self.first_afternoon.get_or_insert_with(|| cell.place());
            }
            let place = cell.place();
            if self.sheets[index].last().is_none_or(|(_, last)| last.sheet != place.sheet) {
                self.sheets[index].push((series.readings.len(), place));
            }
            self.first_moment.get_or_insert(seconds);
            series.readings.push((seconds, value));
        }
    }
}

/// The reading of a row whose other cells say what was measured and in which unit.
fn named_reading<'a>(row: &Row<'a>, channels: &[Channel], findings: &mut Findings) -> Option<(Channel, Cell<'a>)> {
    let reading = Some(row.get(&READING)).filter(|cell| !cell.is_blank())?;
    let (named, unit) = (row.get(&QUANTITY), row.get(&UNIT));
    let texts: Vec<String> = [named.text(findings), unit.text(findings)].into_iter().flatten().collect();
    let mut caption = Caption::new(&texts.iter().map(String::as_str).collect::<Vec<_>>(), !unit.is_blank());
    caption.units.extend(texts.first().filter(|_| texts.len() == 1).and_then(|text| Unit::parse(text)));
    let source = if unit.is_blank() { &named } else { &unit };
    let (channel, unit) =
        quantity(&caption, channels).or_else(|| source.fail(Message::new("log-quantity-unknown"), findings))?;
    Some((channel, reading.read_as(channel.field, unit, source)))
}
