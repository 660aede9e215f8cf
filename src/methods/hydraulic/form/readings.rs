//! Stage 1's averaged pressures and flows: as typed, or from the stable interval of the log (3.3–3.5).

use std::collections::HashMap;

use super::Sites;
use super::fields::*;
use crate::locale::Message;
use crate::methods::common::instruments::{Installed, Measures};
use crate::methods::common::log::{self, Reading, Series, Timeline, steady};
use crate::methods::common::print::line_name;
use crate::methods::hydraulic::input::{Log, Site, Timing};
use crate::physics::{Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, TableForm};
use crate::workbook::{Cell, Contents, Flow, Row};

/// One instrument's mean, with its certificate's correction.
pub struct Average {
    pub site: Site,
    pub line: Line,
    pub value: f64,
    pub is_mass: bool,
    pub note: Option<String>,
    pub site_place: Place,
    pub value_place: Place,
}

pub struct Averages {
    pub pressures: Vec<Average>,
    pub are_pressures_sound: bool,
    pub flows: Vec<Average>,
    pub are_flows_sound: bool,
    pub temperatures: PerLine<Option<f64>>,
    pub log: Option<Log>,
}

/// Without a network there are no names to check, but the figures still can be.
pub fn check_cells(contents: &Contents, findings: &mut Findings) {
    for (form, field) in [(&PRESSURES, &PRESSURE), (&FLOWS, &FLOW)] {
        for row in contents.optional(form, findings).map(|table| table.rows(findings)).unwrap_or_default() {
            for (_, row) in row.by_line(findings) {
                row.get(field).number(findings);
            }
        }
    }
}

impl Averages {
    pub fn read(contents: &Contents, sites: Sites, installed: &Installed<Site>, findings: &mut Findings) -> Self {
        let ((logged, temperatures, log), is_log_sound) =
            findings.clean(|findings| read_log(contents, sites, installed, findings));
        let (logged_pressures, logged_flows): (Vec<_>, Vec<_>) =
            logged.into_iter().partition(|average| matches!(average.site, Site::Node(_)));
        let mut read = |measures, form, fields, logged: Vec<Average>| {
            let has_log = !logged.is_empty() || !is_log_sound;
            let (mut averages, is_sound) = findings
                .clean(|findings| read_sheet(contents, sites, (measures, form, fields), logged, has_log, findings));
            for average in &mut averages {
                average.value = installed
                    .at(measures, average.site, average.line)
                    .map_or(average.value, |instrument| instrument.corrected(average.value));
            }
            (averages, is_sound && is_log_sound)
        };
        let (pressures, are_pressures_sound) =
            read(Measures::Pressure, &PRESSURES, [&POINT, &PRESSURE], logged_pressures);
        let (flows, are_flows_sound) = read(Measures::Flow, &FLOWS, [&METER_SITE, &FLOW], logged_flows);
        Self { pressures, are_pressures_sound, flows, are_flows_sound, temperatures, log }
    }
}

/// Each row's name cell. The second row of a pair often leaves the name out.
pub fn pair_names<'a>(rows: &[Row<'a>], field: &'static Field) -> Vec<Cell<'a>> {
    let name = |index: usize| {
        let own = rows[index].get(field);
        let above = index
            .checked_sub(1)
            .filter(|_| (own.is_blank() || own.is_ditto()) && !rows[index].is_paired())
            .map(|above| rows[above].get(field));
        above.filter(|above| !above.is_blank()).unwrap_or(own)
    };
    (0..rows.len()).map(name).collect()
}

/// Adds a sheet of averages to those of the log.
fn read_sheet(
    contents: &Contents,
    sites: Sites,
    (measures, form, [site_field, value_field]): (Measures, &'static TableForm, [&'static Field; 2]),
    mut averages: Vec<Average>,
    has_log: bool,
    findings: &mut Findings,
) -> Vec<Average> {
    let table = if has_log { contents.optional(form, findings) } else { contents.required(form, findings) };
    let logged = averages.len();
    let mut known: HashMap<(Site, Line), usize> =
        averages.iter().enumerate().map(|(index, average)| ((average.site, average.line), index)).collect();
    let rows = table.map(|table| table.rows(findings)).unwrap_or_default();
    for (row, name) in rows.iter().zip(pair_names(&rows, site_field)) {
        let site =
            name.required(findings, Cell::text).and_then(|text| sites.locate(measures, &text, &name.place(), findings));
        for (line, row) in row.by_line(findings) {
            let cell = row.get(value_field);
            let value = cell.flow(findings);
            let Some(site) = site else { continue };
            let note = if measures == Measures::Flow { row.get(&NOTE).text(findings) } else { None };
            match (known.get(&(site, line)), value) {
                (Some(&index), None) if index < logged => averages[index].note = note,
                (Some(&index), Some(_)) if index < logged => {
                    findings.warn(cell.place(), Message::new("average-and-log"))
                }
                (Some(&index), Some(_)) => drop(row.get(site_field).fail::<()>(
                    Message::new("given-twice").with("cell", averages[index].value_place.address()),
                    findings,
                )),
                (None, None) if cell.is_blank() && !row.is_paired() => {
                    findings.warn(
                        cell.place(),
                        Message::new("reading-blank")
                            .with("name", site.name(sites.network))
                            .with("line", line_name(line)),
                    );
                }
                (_, None) => {}
                (None, Some(flow)) => {
                    let (Flow::CubicMetresAnHour(value) | Flow::TonnesAnHour(value)) = flow;
                    let is_mass = matches!(flow, Flow::TonnesAnHour(_));
                    known.insert((site, line), averages.len());
                    averages.push(Average {
                        site,
                        line,
                        value,
                        is_mass,
                        note,
                        site_place: name.place(),
                        value_place: cell.place(),
                    });
                }
            }
        }
    }
    averages
}

fn read_log(
    contents: &Contents,
    sites: Sites,
    installed: &Installed<Site>,
    findings: &mut Findings,
) -> (Vec<Average>, PerLine<Option<f64>>, Option<Log>) {
    let (all, mut timeline) = log::read(contents, &log::LOG, |name| sites.is_known(name), findings);
    let mut located: Vec<(Site, Line, Series)> = Vec::new();
    let mut known = HashMap::new();
    for mut series in all {
        let is_named = !series.site.is_empty() && series.line.is_some();
        let site = is_named.then(|| sites.locate(series.measures, &series.site, &series.place, findings)).flatten();
        match site.zip(series.line) {
            Some((site, line)) => {
                let shift =
                    installed.at(series.measures, site, line).map_or(0.0, |instrument| instrument.clock_minutes * 60.0);
                series.readings.iter_mut().for_each(|reading| reading.0 += shift);
                match known.insert((series.measures, site, line), series.place.address()) {
                    Some(cell) => findings.error(series.place, Message::new("given-twice").with("cell", cell)),
                    None => located.push((site, line, series)),
                }
            }
            None if is_named => {}
            // Such as the air's temperature, which the method does not use.
            None if series.measures == Measures::Temperature => {
                findings.warn(series.place, Message::new("log-temperature-skipped"))
            }
            None => findings.error(series.place, Message::new("log-site-missing")),
        }
    }
    // 3.4 has temperatures read before and after the test, so all their readings count.
    let temperatures = PerLine::from_fn(|line| {
        let mean = |(site, _, series): &(Site, Line, Series)| {
            let mean = log::mean(&series.readings)?;
            Some((
                0.0,
                installed.at(Measures::Temperature, *site, line).map_or(mean, |instrument| instrument.corrected(mean)),
            ))
        };
        let own = located.iter().filter(|(_, own, series)| *own == line && series.measures == Measures::Temperature);
        log::mean(&own.filter_map(mean).collect::<Vec<_>>())
    });
    located.retain(|(_, _, series)| series.measures != Measures::Temperature);

    // A table of means with a column for the time is no log.
    let is_log = located.iter().any(|(_, _, series)| series.readings.len() > 1);
    let timing = is_log.then(|| time_log(contents, &located, &mut timeline, findings)).flatten();
    let mut averages = Vec::new();
    for (site, line, series) in &located {
        // The gauges set the interval; a flow read a little before or after them belongs with them.
        let is_loose = series.measures == Measures::Flow && timing.is_some_and(|(_, is_given)| !is_given);
        let slack = log::usual_step(&series.readings).filter(|_| is_loose).map_or(0.0, |step| step * 0.49);
        let readings = timing.map_or(&series.readings[..], |(Timing { interval, .. }, _)| {
            log::between(&series.readings, (interval.0 - slack, interval.1 + slack))
        });
        // A flow that was written down once stands for the whole test.
        match log::mean(if series.readings.len() == 1 { &series.readings } else { readings }) {
            Some(value) => {
                let place = series.place.clone();
                averages.push(Average {
                    site: *site,
                    line: *line,
                    value,
                    is_mass: series.is_mass,
                    note: None,
                    site_place: place.clone(),
                    value_place: place,
                });
            }
            None => findings.error(
                series.place.clone(),
                Message::new("no-readings-in-interval").with("name", &series.site).with("line", line_name(*line)),
            ),
        }
    }
    let log = timing.map(|(timing, is_given)| Log {
        series: located.into_iter().map(|(_, _, series)| series).collect(),
        timing,
        is_given,
    });
    (averages, temperatures, log)
}

/// The interval to average over, and whether the user gave it.
fn time_log(
    contents: &Contents,
    located: &[(Site, Line, Series)],
    timeline: &mut Timeline,
    findings: &mut Findings,
) -> Option<(Timing, bool)> {
    let has_gauges = located.iter().any(|(_, _, series)| series.measures == Measures::Pressure);
    let judged: Vec<_> = located
        .iter()
        .filter(
            |(_, _, series)| if has_gauges { series.measures == Measures::Pressure } else { series.readings.len() > 1 },
        )
        .collect();
    let readings: Vec<&[Reading]> = judged.iter().map(|(_, _, series)| &series.readings[..]).collect();
    let cells = INTERVAL.each_ref().map(|field| contents.settings.get(field));
    if cells.iter().all(Cell::is_blank) {
        let Some(interval) = steady::longest_interval(&readings) else {
            let (index, message) = unsteady(&readings);
            let (_, line, series) = judged[index];
            findings.error(series.place.clone(), message.with("name", &series.site).with("line", line_name(*line)));
            return None;
        };
        return Some((timing(&readings, interval), false));
    }
    let middle = readings[0][readings[0].len() / 2].0;
    let [start, end] = cells.each_ref().map(|cell| {
        let moment = cell.required(findings, Cell::moment)?;
        Some(Timeline::near(timeline.seconds(&moment, None)?, Some(middle)))
    });
    let interval = start.zip(end)?;
    if interval.0 >= interval.1 || readings.iter().all(|readings| log::between(readings, interval).is_empty()) {
        return cells[1].fail(Message::new("interval-empty"), findings);
    }
    let timing = timing(&readings, interval);
    if timing.change > steady::MOST_CHANGE {
        findings.warn(cells[0].place(), Message::new("interval-unsteady").number("change", timing.change * 100.0, 1));
    }
    Some((timing, true))
}

pub fn timing(series: &[&[Reading]], interval: (f64, f64)) -> Timing {
    let durations = series.iter().filter_map(|readings| Some(readings.last()?.0 - readings.first()?.0));
    Timing {
        duration: durations.reduce(f64::min).unwrap_or(0.0),
        step: series.iter().filter_map(|readings| log::usual_step(readings)).fold(0.0, f64::max),
        interval,
        change: steady::greatest_change(series, interval),
    }
}

/// The series to blame for there being no stable interval, and why.
pub fn unsteady(series: &[&[Reading]]) -> (usize, Message) {
    let shortest = (0..series.len()).min_by_key(|&index| series[index].len()).unwrap_or(0);
    let at = |key, from, to| Message::new(key).with("from", log::clock(from)).with("to", log::clock(to));
    match steady::culprit(series).filter(|_| series[shortest].len() >= 3) {
        Some(steady::Upset { series, from, to, change: Some(change) }) => {
            (series, at("no-stable-interval", from, to).number("change", change * 100.0, 1))
        }
        Some(steady::Upset { series, from, to, change: None }) => (series, at("log-pause", from, to)),
        None => {
            let latest = (0..series.len()).max_by(|&a, &b| series[a][0].0.total_cmp(&series[b][0].0)).unwrap_or(0);
            let index = if series[shortest].len() < 3 { shortest } else { latest };
            (index, at("log-too-short", series[index][0].0, series[index][series[index].len() - 1].0))
        }
    }
}
