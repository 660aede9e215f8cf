//! Reads one sheet's rows into series.

use std::collections::HashMap;

use jiff::civil::Date;

use super::captions::{is_absolute, quantity};
use super::columns::Layout;
use super::form::{
    AMOUNTS, Channel, DATE, FLAG, MASS, PRESSURE, QUANTITY, READING, RUNNING, SITE, TIME, UNIT, channels,
};
use super::readings::{HOUR, Reading};
use super::series::Series;
use super::sites::Sites;
use super::time::{self, Stamp, Timeline};
use super::unreadable::Unreadable;
use super::{archive, doubts};
use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::units::{ATMOSPHERE_PA, PA_PER_KGF_CM2};
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::caption::Caption;
use crate::workbook::date::{SECONDS_A_DAY, Style};
use crate::workbook::form::LINE;
use crate::workbook::sheet::Value;
use crate::workbook::units::Unit;
use crate::workbook::{Cell, Flow, Row, names, number, words};

/// What loggers write where they have no reading, besides anything from −99 down.
const SENTINELS: [f64; 6] = [999.9, 9999.0, 9999.9, 32767.0, 65535.0, 99999.0];

const ATMOSPHERE_KGF_CM2: f64 = ATMOSPHERE_PA / PA_PER_KGF_CM2;

#[derive(Default)]
pub struct Collector {
    series: Vec<(Channel, Series)>,
    by_key: HashMap<(&'static str, String, Option<Line>), usize>,
    /// The sites that rows name, as the network does.
    sites: HashMap<String, Option<String>>,
    /// The meter's running hours.
    running: Vec<Reading>,
    /// Where a twelve-hour clock first went from 12 to 1.
    first_afternoon: Option<Place>,
    first_moment: Option<f64>,
    day: Option<Date>,
    pub is_dated: bool,
    dropped: usize,
    first_dropped: Option<Place>,
    unreadable: Unreadable,
    /// The captions of absolute pressures in the table that is being read, and the sheet's first.
    absolute: Vec<Place>,
    first_absolute: Option<Place>,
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
        () => !words::is("word-good-reading", flag) && !flag.chars().all(|c| "0x. ".contains(c)),
    }
}

/// Each row's fault. A mark that most rows bear may be the meter's way of saying that all is well.
fn faults(rows: &[&Row], findings: &mut Findings) -> Vec<bool> {
    let fault = |row: &&Row| {
        row.all(&FLAG).find_map(|cell| Some((cell.text(findings).filter(|flag| is_fault(flag, row))?, cell.place())))
    };
    let marks = Vec::from_iter(rows.iter().map(fault));
    let usual = marks.get(marks.len() / 2).cloned().flatten();
    let usual =
        usual.filter(|(usual, _)| marks.iter().flatten().filter(|(mark, _)| mark == usual).count() * 2 > marks.len());
    let harmless = usual.filter(|(mark, place)| {
        let is_nearly_all = marks.iter().flatten().count() == marks.len();
        let mut question = Question::new(Message::new("ask-flag").with("text", mark), &[], place.clone());
        question.key = Question::key("word", &[FLAG.id, mark]);
        findings
            .ask(
                question
                    .among_labels(&["choice-keep", "choice-drop"])
                    .proposing(is_nearly_all.then_some("choice-keep")),
            )
            .map_or(findings.answers.can_ask, |answer| answer == "choice-keep")
    });
    marks
        .iter()
        .map(|own| own.as_ref().is_some_and(|(mark, _)| harmless.as_ref().is_none_or(|(usual, _)| usual != mark)))
        .collect()
}

/// Last rows without a time are means or extremes, unless earlier moments take as many rows.
fn without_footer<'r, 'a>(rows: &'r [Row<'a>], findings: &mut Findings) -> &'r [Row<'a>] {
    let has_time =
        |cell: Cell| !cell.is_blank() && cell.words().is_none_or(|text| text.contains(|c: char| c.is_ascii_digit()));
    let is_timed = |row: &Row| has_time(time_of(row)) || !row.get(&SITE).is_blank();
    let lengths: Vec<usize> = rows.chunk_by(|_, next| !is_timed(next)).map(<[Row]>::len).collect();
    let Some((last, earlier)) = lengths.split_last() else { return rows };
    let excess = earlier.iter().max().map_or(0, |&usual| last.saturating_sub(usual));
    let (readings, footer) = rows.split_at(rows.len() - excess);
    footer.iter().for_each(|row| findings.remark(row.place(), Message::new("log-row-untimed")));
    readings
}

/// `15`, or the end of `14-15`.
fn numbered_hour(row: &Row) -> Option<f64> {
    let of_span = |text: &str| {
        let (from, to) = text.split_once(['-', '–'])?;
        let [from, to] = [from, to].map(|hour| hour.trim().parse::<u8>().ok().filter(|hour| *hour <= 24));
        Some(from? + 1).filter(|next| Some(next % 24) == to.map(|to| to % 24)).map(f64::from)
    };
    let cell = row.get(&TIME);
    cell.raw_number()
        .or_else(|| of_span(cell.words()?))
        .filter(|hour| hour.fract() == 0.0 && (0.0..=24.0).contains(hour))
}

/// An archive may number its hours: 1 to 24 by their ends, or 0 to 23 by their beginnings.
fn hour_offset(rows: &[&Row]) -> Option<f64> {
    let hours: Vec<f64> = rows.iter().map(|row| numbered_hour(row)).collect::<Option<_>>()?;
    let is_plain = rows.first()?.column(&DATE).is_some() || rows.len() > 2 && rows[0].get(&TIME).words().is_some();
    is_plain.then(|| f64::from(u8::from(hours.contains(&0.0) && !hours.contains(&24.0))))
}

impl Collector {
    /// `site` is the table's own, for rows that name none.
    pub fn read(
        &mut self,
        layout: &Layout,
        site: &str,
        sites: Sites,
        test_day: Option<Date>,
        timeline: &mut Timeline,
        findings: &mut Findings,
    ) {
        let table = &layout.table;
        for (index, own) in layout.columns.iter().enumerate().filter(|(_, own)| !own.channel.is_amount()) {
            let is_same = |other: &&super::columns::Column| {
                (other.channel.field, names::key(&other.site), other.line)
                    == (own.channel.field, names::key(&own.site), own.line)
            };
            if let Some(first) =
                layout.columns[..index].iter().find(is_same).filter(|_| !own.site.is_empty() || table.has(&SITE))
            {
                let message = Message::new("log-column-twice").with("cell", first.column.place().address());
                findings.error(own.column.place(), message.with("caption", &own.column.caption().text));
            }
        }
        let absolute =
            layout.columns.iter().filter(|own| own.channel.field == &PRESSURE && is_absolute(own.column.caption()));
        self.absolute = absolute.map(|own| own.column.place()).collect();
        self.first_absolute = self.first_absolute.take().or(self.absolute.first().cloned());
        let known = Vec::from_iter(layout.columns.iter().map(|own| own.column).chain(layout.passed.iter().copied()));
        let rows = table.rows_knowing(|text| crate::workbook::date::parse_moment(text).is_ok(), &known, findings);
        let rows = Vec::from_iter(without_footer(&rows, findings));
        let (style, hour_offset) = (time::style(table, test_day, findings), hour_offset(&rows));
        let all = [channels(table.header().form), AMOUNTS.to_vec()].concat();
        let (mut moment, earlier) =
            (None::<Stamp>, Vec::from_iter(self.series.iter().map(|(_, series)| series.readings.len())));
        for (row, is_flagged) in rows.iter().zip(faults(&rows, findings)) {
            let own_columns = layout.columns.iter().filter_map(|own| {
                let cell =
                    row.other(&own.column, own.channel.field, own.unit.clone()).filter(|cell| !cell.is_blank())?;
                Some((own.channel, cell, own.site.as_str(), own.line, own.column.place()))
            });
            let in_row = named_reading(row, &all, findings)
                .map(|(channel, cell)| (channel, cell.clone(), site, None, cell.place()));
            let cells = Vec::from_iter(own_columns.chain(in_row));
            // Several readings of one moment often have its time on their first row alone.
            if !time_of(row).is_blank() || moment.is_none() && !cells.is_empty() {
                moment = self
                    .moment(row, style, hour_offset, findings)
                    .and_then(|moment| timeline.seconds(&moment, self.day));
            }
            self.is_dated |= moment.is_some_and(|stamp| stamp.is_dated);
            self.running
                .extend(moment.zip(running_hours(row)).map(|(stamp, value)| Reading { moment: stamp.seconds, value }));
            // A heat meter that flags a flow of zero goes on measuring the rest.
            let is_stopped = |(channel, cell, ..): &(Channel, Cell, _, _, _)| {
                channel.measures == Measures::Flow && cell.raw_number() == Some(0.0)
            };
            let is_flow_at_fault = is_flagged && cells.iter().any(is_stopped);
            let (row_site, row_line) = (row.get(&SITE), row.get(&LINE).line(findings));
            for (channel, cell, site, line, place) in cells {
                let (site, place) = match site.is_empty() && !row_site.is_blank() {
                    true => (self.site_of(&row_site, sites, findings), row_site.place()),
                    false => (Some(site.to_owned()), place),
                };
                if let Some(site) = site {
                    let index = self.open(channel, &site, line.or(row_line), place);
                    let is_spared = is_flow_at_fault && channel.measures == Measures::Pressure;
                    self.add(index, moment, &cell, is_flagged && !is_spared, findings);
                }
            }
        }
        self.series
            .iter()
            .zip(earlier)
            .for_each(|((_, series), count)| doubts::check_tables_agree(series, count, findings));
    }

    fn moment(&mut self, row: &Row, style: Style, hour_offset: Option<f64>, findings: &mut Findings) -> Option<Value> {
        let faults = self.unreadable.count();
        if let Some(Value::Moment(day)) = row.column(&TIME).and_then(|_| {
            self.unreadable.read(&row.get(&DATE), findings, |cell, findings| cell.moment_in(style, findings))
        }) {
            self.day = Some(day.date());
        }
        if self.unreadable.count() > faults {
            return None;
        }
        let numbered = hour_offset.zip(numbered_hour(row)).map(|(offset, hour)| Value::Clock((hour + offset) * 3600.0));
        numbered.or_else(|| {
            self.unreadable.read(&time_of(row), findings, |cell, findings| {
                cell.required(findings, |cell, findings| cell.moment_in(style, findings))
            })
        })
    }

    fn site_of(&mut self, cell: &Cell, sites: Sites, findings: &mut Findings) -> Option<String> {
        let text = cell.text(findings)?;
        let resolve = |text: &String| sites.gazetteer.resolve(text, &cell.place(), sites.is_site, findings);
        self.sites.entry(text).or_insert_with_key(resolve).clone()
    }

    fn open(&mut self, channel: Channel, site: &str, line: Option<Line>, place: Place) -> usize {
        *self.by_key.entry((channel.field.id, names::key(site), line)).or_insert_with(|| {
            self.series.push((channel, Series::new(channel, site, line, place)));
            self.series.len() - 1
        })
    }

    fn add(&mut self, index: usize, moment: Option<Stamp>, cell: &Cell, is_flagged: bool, findings: &mut Findings) {
        let is_doubted = |text: &str| {
            !text.contains(|c: char| c.is_ascii_digit())
                || text.strip_suffix(['*', '?', '!']).is_some_and(|rest| number::parse(rest).is_some())
                || text.starts_with(['E', 'Е']) && text.len() <= 6
        };
        let (channel, series) = &mut self.series[index];
        let is_sentinel = |figure: f64| figure <= -99.0 || SENTINELS.contains(&figure) && !channel.is_amount();
        if is_flagged || cell.words().is_some_and(is_doubted) || cell.raw_number().is_some_and(is_sentinel) {
            self.dropped += 1;
            self.first_dropped.get_or_insert_with(|| cell.place());
            return;
        }
        let (is_mass, value) = match self.unreadable.read(cell, findings, |cell, findings| cell.flow(findings)) {
            Some(Flow::TonnesAnHour(value)) => (true, value),
            Some(Flow::CubicMetresAnHour(value)) => (channel.field == &MASS, value),
            None => return,
        };
        let column = |place: &Place| place.cell.map(|at| at.column);
        let is_absolute = self.absolute.iter().any(|caption| column(caption) == column(&cell.place()));
        let value = if is_absolute { value - ATMOSPHERE_KGF_CM2 } else { value };
        if !series.readings.is_empty() && series.is_mass != is_mass {
            cell.fail::<()>(Message::new("log-units-mixed"), findings);
        }
        (series.is_mass, series.is_of_mercury) = (is_mass, cell.is_of_mercury());
        if let Some(moment) = moment {
            const HALF_A_DAY: f64 = SECONDS_A_DAY / 2.0;

            let previous = series.readings.last().map(|reading| reading.moment).or(self.first_moment);
            let mut seconds = moment.near(previous);
            // 01:00 after 12:55 is five minutes later, not twelve hours earlier.
            let is_afternoon = self.first_afternoon.is_some();
            let wraps = |previous: f64| {
                let step = seconds + HALF_A_DAY - previous;
                let is_due = is_afternoon
                    || step > 0.0 && (11.0 * HOUR..13.0 * HOUR).contains(&previous.rem_euclid(SECONDS_A_DAY));
                is_due && (0.0..2.0 * HOUR).contains(&step) && moment.seconds.rem_euclid(SECONDS_A_DAY) < 13.0 * HOUR
            };
            if previous.is_some_and(wraps) {
                seconds += HALF_A_DAY;
                self.first_afternoon.get_or_insert_with(|| cell.place());
            }
            self.first_moment.get_or_insert(seconds);
            series.readings.push(Reading { moment: seconds, value });
            series.cells.push((seconds, cell.place()));
        }
    }

    pub fn finish(mut self, findings: &mut Findings) -> Vec<Series> {
        let longest = self.series.iter().map(|(_, series)| series.readings.len()).max();
        self.unreadable.settle(longest.unwrap_or(0), findings);
        if let Some(place) = self.first_dropped {
            findings.remark(place, Message::new("readings-dropped").with("count", self.dropped));
        }
        if let Some(place) = self.first_absolute {
            findings.warn(place, Message::new("pressure-absolute"));
        }
        if let Some(place) = self.first_afternoon {
            findings.remark(place, Message::new("twelve-hour-clock"));
        }
        self.series.retain(|(_, series)| !series.readings.is_empty());
        self.series
            .iter_mut()
            .for_each(|(_, series)| series.readings = super::readings::by_moment(std::mem::take(&mut series.readings)));
        let mut all = archive::convert(self.series, &super::readings::by_moment(self.running), findings);
        doubts::settle(&mut all, findings);
        all
    }
}

/// As a number of hours, or as `0:37`.
fn running_hours(row: &Row) -> Option<f64> {
    let (cell, quiet) = (row.column(&RUNNING).map(|_| row.get(&RUNNING))?, &mut Findings::default());
    cell.number(quiet)
        .or_else(|| if let Value::Clock(seconds) = cell.moment(quiet)? { Some(seconds / 3600.0) } else { None })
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
