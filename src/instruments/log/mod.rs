//! A raw log: each instrument's readings in time, from a column for each instrument or a row
//! for each reading.

mod archive;
mod captions;
pub mod clocks;
mod columns;
mod doubts;
pub mod figure;
mod form;
mod places;
pub mod preamble;
mod read;
pub mod steady;
mod time;
mod unreadable;

use super::inventory::{self, Instrument, Measures};
use crate::forms::cover::TEST_DATE;
use crate::locale::Message;
use crate::network::Network;
use crate::network::gazetteer::{Gazetteer, IsSite};
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::date::SECONDS_A_DAY;
use crate::workbook::form::TableForm;
use crate::workbook::{Contents, names, words};
pub use archive::LONG_PERIOD;
pub use form::{DIFFERENTIAL, DIVISIONS, FLOW, HEAT_LOG, LOG, PRESSURE, RAW_LOG, SITE, TEMPERATURE, TIME, channels};
pub use time::Timeline;

/// A moment in seconds, and a value: kgf/cm², °C, or a flow as `is_mass` says.
pub type Reading = (f64, f64);

#[derive(Clone, Debug)]
pub struct Series {
    pub measures: Measures,
    /// In a gauge's divisions, or millimetres of an orifice's gauge.
    pub is_raw: bool,
    /// The site as the user wrote it; empty if the caption names none.
    pub site: String,
    pub line: Option<Line>,
    /// Flows are in t/h, not m³/h.
    pub is_mass: bool,
    /// Where the site is named.
    pub place: Place,
    /// In order of time.
    pub readings: Vec<Reading>,
    /// An archive's reading is the mean over this many seconds, and stands at their middle.
    pub period: f64,
    /// The readings' cells by their moments.
    cells: Vec<(f64, Place)>,
}

impl Series {
    pub fn new(channel: form::Channel, site: &str, line: Option<Line>, place: Place) -> Self {
        let (measures, is_raw, site) = (channel.measures, channel.is_raw, site.to_owned());
        Self {
            measures,
            is_raw,
            site,
            line,
            is_mass: false,
            place,
            readings: Vec::new(),
            period: 0.0,
            cells: Vec::new(),
        }
    }

    /// The same instrument with one reading.
    pub fn reduced_to(&self, reading: Reading) -> Self {
        Self { readings: vec![reading], site: self.site.clone(), place: self.place.clone(), cells: Vec::new(), ..*self }
    }

    fn identity(&self) -> (Measures, bool, String, Option<Line>) {
        (self.measures, self.is_raw, names::key(&self.site), self.line)
    }

    pub fn sheet(&self) -> &str {
        self.place.sheet.as_deref().unwrap_or_default()
    }

    pub fn shift(&mut self, seconds: f64) {
        self.readings.iter_mut().for_each(|reading| reading.0 += seconds);
        self.cells.iter_mut().for_each(|cell| cell.0 += seconds);
    }

    /// Where the readings stand whose steps reach into an interval.
    pub fn reaching(&self, (from, to): (f64, f64)) -> (f64, f64) {
        (from - self.period / 2.0 + 1.0, to + self.period / 2.0 - 1.0)
    }

    /// Where those stand whose steps lie within it, or over its edge by a clock's small error.
    pub fn inside(&self, (from, to): (f64, f64)) -> (f64, f64) {
        (from + 0.4 * self.period, to - 0.4 * self.period)
    }

    pub fn place_at(&self, moment: f64) -> Place {
        self.cells.iter().find(|(own, _)| (own - moment).abs() < 0.5).map_or(&self.place, |(_, place)| place).clone()
    }
}

/// How a method knows its places.
#[derive(Clone, Copy)]
pub struct Sites<'a> {
    pub gazetteer: &'a Gazetteer,
    pub is_site: IsSite<'a>,
    /// Where the lines meet, so that a thermometer is on neither.
    pub is_jumper: IsSite<'a>,
    pub source: &'a str,
    pub instruments: &'a [Instrument],
}

impl<'a> Sites<'a> {
    /// Those of a network of two lines, with the instruments' sites spelt as it has them.
    pub fn of_network(
        network: &'a Network,
        is_site: IsSite<'a>,
        instruments: &'a mut Vec<Instrument>,
        findings: &mut Findings,
    ) -> Self {
        inventory::place(instruments, &network.gazetteer, is_site, findings);
        let source = network.name(network.source);
        Self { gazetteer: &network.gazetteer, is_site, is_jumper: &|_| false, source, instruments }
    }
}

#[derive(Default)]
pub struct Log {
    pub series: Vec<Series>,
    pub timeline: Timeline,
    /// The beginning of the test's day, if the readings have dates.
    pub midnight: Option<f64>,
}

/// Every log of the book, on one timeline.
pub fn read(contents: &Contents, form: &'static TableForm, sites: Sites, findings: &mut Findings) -> Log {
    let Some(table) = contents.optional(form, findings) else { return Log::default() };
    let mut layouts = Vec::from_iter(table.split().map(|table| columns::lay_out(table, sites, findings)));
    let own_sites = places::settle(&mut layouts, contents, sites, findings);
    let date_cell = contents.settings.get(&TEST_DATE);
    let stated_day = date_cell.date(findings);
    let likely_day = stated_day.or_else(|| layouts.iter().find_map(|layout| time::plain_day(&layout.table)));

    let (mut timeline, mut sheets) = (Timeline::default(), Vec::new());
    let placed = Vec::from_iter(layouts.iter().zip(own_sites.iter().map(String::as_str)));
    for of_sheet in placed.chunk_by(|a, b| a.0.table.sheet().name == b.0.table.sheet().name) {
        let mut collector = read::Collector::default();
        of_sheet.iter().for_each(|&layout| collector.read(layout, sites, likely_day, &mut timeline, findings));
        // A date in a title that is far from the test's is that of something else.
        let is_near = |day: &jiff::civil::Date| likely_day.is_some_and(|likely| (likely - *day).get_days().abs() <= 3);
        let titled = preamble::dates(&of_sheet[0].0.table).first().copied().filter(is_near);
        let is_dated = collector.is_dated;
        let series = collector.finish(findings);
        let span = series.iter().map(|series| span(&series.readings)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        sheets.extend(span.map(|span| (series, span, is_dated, titled)));
    }

    let dated = Vec::from_iter(sheets.iter().filter(|(_, _, is_dated, _)| *is_dated).map(|(_, span, ..)| *span));
    let is_logged = |midnight: &f64| dated.iter().any(|span| span.0 < midnight + SECONDS_A_DAY && *midnight <= span.1);
    let stated = stated_day.filter(|_| !dated.is_empty()).map(|day| timeline.midnight(day));
    let midnight = stated.filter(is_logged).or_else(|| time::common_midnight(&dated));
    if let Some(day) = midnight.filter(|_| midnight != stated).and_then(|midnight| timeline.day(midnight)) {
        let day = day.strftime("%d.%m.%Y").to_string();
        match stated {
            Some(_) => findings.warn(date_cell.place(), Message::new("log-not-on-test-date").with("day", day)),
            None => _ = findings.ask(date_cell.question().proposing(Some(day))),
        }
    }
    let (mut all, mut first) = (Vec::new(), None);
    for (mut series, span, is_dated, titled) in sheets {
        let shift = match (titled, midnight) {
            _ if is_dated => 0.0,
            (Some(day), Some(_)) => timeline.midnight(day),
            (_, Some(midnight)) => time::anchoring(span, midnight, &dated),
            (_, None) => Timeline::near((span.0, false), Some(*first.get_or_insert(span.0))) - span.0,
        };
        series.iter_mut().for_each(|series| series.shift(shift));
        all.append(&mut series);
    }
    let mut series = doubts::merged(all, findings);
    midnight.into_iter().for_each(|midnight| time::settle_other_days(&mut series, midnight, &timeline, findings));
    Log { series, timeline, midnight }
}

/// From the first reading to the last.
pub fn span(readings: &[Reading]) -> (f64, f64) {
    readings.first().zip(readings.last()).map_or((0.0, 0.0), |(first, last)| (first.0, last.0))
}

/// The lower of the two middle ones.
pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values.get(values.len().saturating_sub(1) / 2).copied()
}

/// Says so where an instrument has both a typed mean and a log, which is the one that is used.
pub fn compare_with_typed(place: Place, [typed, logged]: [Option<f64>; 2], findings: &mut Findings) {
    // More than a volume differs from a mass, and than two honest meters from each other.
    const FAR: f64 = 0.1;
    let message = match typed
        .zip(logged)
        .filter(|(typed, logged)| (typed - logged).abs() > FAR * typed.abs().max(logged.abs()))
    {
        Some((typed, logged)) => {
            Message::new("log-far-from-typed").number("typed", typed, 2).number("logged", logged, 2)
        }
        None => Message::new("average-and-log"),
    };
    findings.warn(place, message);
}

/// An observer takes three readings 30 s apart for one moment (РД 153-34.1-20.526-00, 3.3).
const BURST_GAP: f64 = 60.0;
const LONGEST_BURST: f64 = 120.0;

/// Sorts the readings, and averages those that belong to one moment.
pub fn by_moment(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by(|a, b| a.0.total_cmp(&b.0));
    let bursts = || readings.chunk_by(|a, b| b.0 - a.0 <= BURST_GAP);
    // A logger that never pauses has no bursts: each of its readings is a moment.
    let is_observed =
        bursts().count() > 1 && bursts().all(|burst| burst[burst.len() - 1].0 - burst[0].0 <= LONGEST_BURST);
    let gap = if is_observed { BURST_GAP } else { 0.0 };
    readings.chunk_by(|a, b| b.0 - a.0 <= gap).filter_map(|burst| Some((burst[0].0, mean(burst)?))).collect()
}

pub fn mean(readings: &[Reading]) -> Option<f64> {
    (!readings.is_empty()).then(|| readings.iter().map(|reading| reading.1).sum::<f64>() / readings.len() as f64)
}

/// The readings from one moment to another, both included.
pub fn between(readings: &[Reading], (from, to): (f64, f64)) -> &[Reading] {
    let start = readings.partition_point(|reading| reading.0 < from);
    &readings[start..readings.partition_point(|reading| reading.0 <= to).max(start)]
}

/// The usual time between readings, in seconds: the median, so that a gap does not count.
pub fn usual_step(readings: &[Reading]) -> Option<f64> {
    median(readings.windows(2).map(|pair| pair[1].0 - pair[0].0))
}

/// A moment as `10:05`, with seconds if it has any.
pub fn clock(moment: f64) -> String {
    let seconds = moment.round().rem_euclid(SECONDS_A_DAY) as u32;
    let minutes = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    if seconds.is_multiple_of(60) { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// The value at any moment, between the readings on either side; none outside them or in a pause.
pub fn at(readings: &[Reading], moment: f64, longest_pause: f64) -> Option<f64> {
    let next = readings.partition_point(|reading| reading.0 < moment);
    let after = readings.get(next)?;
    if after.0 == moment {
        return Some(after.1);
    }
    let before = readings[next.checked_sub(1)?];
    (after.0 - before.0 <= longest_pause)
        .then(|| before.1 + (after.1 - before.1) * (moment - before.0) / (after.0 - before.0))
}

/// Whether a site's name has one of the words that this label lists.
pub fn is_about(site: &str, label: &'static str) -> bool {
    // «Make-up» is one word, and «грунт-1» is not.
    let mut all = site.split_whitespace().chain(site.split(|c: char| !c.is_alphabetic()));
    all.any(|word| words::is(label, word) || captions::symbol(word).is_some_and(|(_, index)| words::is(label, &index)))
}

/// The make-up, the air, the soil or a room: no place on the network.
pub fn is_surroundings(site: &str) -> bool {
    ["word-makeup", "word-air", "word-soil", "word-room"].into_iter().any(|label| is_about(site, label))
}
