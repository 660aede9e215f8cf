//! Each regime's mean readings: as typed, or the steadiest run of its part of the log (5.4).

use super::fields::*;
use super::sites::{find_site, is_makeup};
use crate::document::plot::bounds;
use crate::instruments::instrument::{Installed, Measures};
use crate::instruments::log::{self, Reading, Series, Span, Timeline};
use crate::locale::Message;
use crate::methods::jumper::input::{Record, Regime, Ring, Site};
use crate::physics::{Bounds, Line};
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::form::LINE;
use crate::workbook::{Cell, Contents, Flow, Row, names};

/// Averaged readings that spread wider than these shares get a warning, and an error.
const SPREADS: Bounds = Bounds::new(0.03, 0.15);

/// 5.3 asks for ten.
const STATIC_READINGS: usize = 10;

/// A regime's means, each as a series of one reading.
pub struct Means {
    pub regime: Regime,
    pub temperature_c: f64,
    pub makeup: Option<Flow>,
    pub series: Vec<Series>,
    pub record: Option<Record>,
    pub place: Place,
}

fn regime(row: &Row, findings: &mut Findings) -> Option<Regime> {
    let label = row.get(&REGIME).required(findings, Cell::choice)?;
    Regime::ALL.into_iter().find(|regime| regime.label() == label)
}

pub fn typed_means(contents: &Contents, findings: &mut Findings) -> Vec<(Regime, Series)> {
    let mut means: Vec<(Regime, Series)> = Vec::new();
    let mut known = std::collections::HashMap::new();
    let mut above = None;
    for row in contents.optional(&MEANS, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        if above.is_none() || !row.get(&REGIME).is_blank() {
            above = Some(regime(&row, findings));
        }
        let lines = match row.is_paired() {
            true => Vec::from_iter(row.by_line(findings).into_iter().map(|(line, row)| (Some(line), row))),
            false => vec![(row.get(&LINE).line(findings), row)],
        };
        let site = row.get(&log::SITE).required(findings, Cell::text);
        for ((line, row), channel) in
            lines.iter().flat_map(|own| log::channels(&log::RAW_LOG).into_iter().map(move |channel| (own, channel)))
        {
            let cell = row.get(channel.field);
            let Some(((flow, regime), site)) = cell.flow(findings).zip(above.flatten()).zip(site.clone()) else {
                continue;
            };

            let key = (regime.label(), channel.field.id, names::key(&site), *line);
            if let Some(earlier) = known.insert(key, cell.place().address()) {
                cell.fail::<()>(Message::new("given-twice").with("cell", earlier), findings);
                continue;
            }
            let (is_mass, place) = (matches!(flow, Flow::TonnesAnHour(_)), row.get(&log::SITE).place());
            let mut series = Series::new(channel, &site, *line, place);
            (series.is_mass, series.readings) = (is_mass, vec![Reading { moment: 0.0, value: flow.figure() }]);
            series.is_of_mercury = cell.is_of_mercury();
            means.push((regime, series));
        }
    }
    means
}

pub fn read(
    contents: &Contents,
    ring: &Ring,
    mut log: log::Log,
    installed: (&Installed<usize>, &Installed<Site>),
    findings: &mut Findings,
) -> Vec<Means> {
    for series in &mut log.series {
        let line = series.line.unwrap_or(Line::Supply);
        let instrument = match series.measures {
            Measures::Flow => find_site(ring, &series.site).and_then(|site| installed.1.at(Measures::Flow, site, line)),
            measures => ring.network.nodes.find(&series.site).and_then(|node| installed.0.at(measures, node, line)),
        };
        series.shift(instrument.map_or(0.0, |own| own.clock_minutes * 60.0));
    }
    log::clocks::settle(&mut Vec::from_iter(&mut log.series), findings);
    let mut typed = typed_means(contents, findings);
    if contents.answers.can_ask
        && !log.series.is_empty()
        && typed.is_empty()
        && contents.optional(&REGIMES, findings).is_none()
    {
        return as_asked(contents, ring, log, findings);
    }
    let log::Log { series: logged, mut timeline, midnight } = log;
    let Some(table) = contents.required(&REGIMES, findings) else { return Vec::new() };
    let (mut all, mut spans, mut listed) = (Vec::new(), Vec::<(Span, Place)>::new(), Vec::<(Regime, Place)>::new());
    // A meter's archive may run for days around the test.
    let gauges = logged.iter().filter(|series| series.measures == Measures::Pressure || midnight.is_none());
    let (first, last) = bounds(gauges.flat_map(|series| &series.readings).map(|reading| reading.moment));
    for row in table.rows_knowing(|_| true, &[], findings) {
        let (Some(regime), cell) = (regime(&row, findings), row.get(&REGIME)) else { continue };
        if let Some((_, earlier)) = listed.iter().find(|(known, _)| *known == regime) {
            cell.fail::<()>(Message::new("given-twice").with("cell", earlier.address()), findings);
            continue;
        }
        listed.push((regime, cell.place()));
        let own = Vec::from_iter(typed.extract_if(.., |(known, _)| *known == regime).map(|(_, series)| series));
        let has_times = SPAN.iter().any(|field| !row.get(field).is_blank());
        let (mut series, record) = if !logged.is_empty() && (has_times || own.is_empty() && regime == Regime::Full) {
            let Some(span) = read_span(&row, &mut timeline, Span::new(first, last), findings) else { continue };
            if let Some((_, other)) = spans.iter().find(|(other, _)| other.shared(span).length() >= 0.0) {
                row.get(&SPAN.from).fail::<()>(Message::new("regimes-overlap").with("cell", other.address()), findings);
            }
            spans.push((span, cell.place()));
            let Some((mut series, record)) =
                averaged(ring, &logged, regime, (span, &row.get(&SPAN.from).place()), findings)
            else {
                continue;
            };
            // What the log lacks may be typed as a mean.
            for mean in own {
                let is_same = |other: &Series| {
                    (other.measures, other.line, names::key(&other.site))
                        == (mean.measures, mean.line, names::key(&mean.site))
                };
                match series.iter().find(|other| is_same(other)) {
                    Some(logged) => {
                        let [typed, logged] = [&mean, logged].map(|own| Some(own.readings[0].value));
                        log::compare_with_typed(mean.place, typed, logged, findings)
                    }
                    None => series.push(mean),
                }
            }
            (series, Some(record))
        } else {
            (own, None)
        };
        if series.is_empty() {
            let message = |code| Message::new(code).with("regime", Message::new(regime.label()));
            if regime == Regime::Full {
                findings.error(cell.place(), message("regime-empty"))
            } else {
                findings.warn(cell.place(), message("regime-skipped"))
            }
            continue;
        }
        let (temperature, makeup) = take_conditions(ring, &mut series);
        for (field, _) in [(&TEMPERATURE, temperature.is_some()), (&MAKEUP, makeup.is_some())]
            .into_iter()
            .filter(|(field, is_logged)| *is_logged && !row.get(field).is_blank())
        {
            findings.warn(row.get(field).place(), Message::new("average-and-log"));
        }
        let Some(temperature_c) = temperature.or_else(|| row.get(&TEMPERATURE).required(findings, Cell::number)) else {
            continue;
        };
        let makeup = makeup.or(row.get(&MAKEUP).flow(findings));
        all.push(Means { regime, temperature_c, makeup, series, record, place: cell.place() });
    }
    let unlisted = typed.iter().map(|(regime, series)| (*regime, series.place.clone())).take(1);
    let is_full_listed = listed.iter().any(|(regime, _)| *regime == Regime::Full);
    for (regime, place) in unlisted.chain((!is_full_listed).then(|| (Regime::Full, table.place()))) {
        findings.error(place, Message::new("regime-unlisted").with("regime", Message::new(regime.label())));
    }
    all
}

/// Takes the water's temperature and the make-up out of a regime's means.
fn take_conditions(ring: &Ring, all: &mut Vec<Series>) -> (Option<f64>, Option<Flow>) {
    let temperatures =
        all.extract_if(.., |series| series.measures == Measures::Temperature).map(|series| series.readings[0]);
    let temperature = log::mean(&Vec::from_iter(temperatures));
    let is_makeup_meter =
        |series: &mut Series| series.measures == Measures::Flow && !series.is_raw && is_makeup(ring, &series.site);
    (temperature, all.extract_if(.., is_makeup_meter).last().map(|series| series.flow(series.readings[0].value)))
}

/// The regimes of a job that has no sheet for them.
fn as_asked(contents: &Contents, ring: &Ring, mut log: log::Log, findings: &mut Findings) -> Vec<Means> {
    let mut all: Vec<Means> = Vec::new();
    let mut regimes = super::plateaus::ask_regimes(&mut log, ring.network.name(ring.network.source), findings);
    regimes.sort_by_key(|(regime, ..)| regime.is_static());
    for (regime, span, place) in regimes {
        let Some((mut series, record)) = averaged(ring, &log.series, regime, (span, &place), findings) else {
            continue;
        };
        let (temperature, makeup) = take_conditions(ring, &mut series);
        let ask = || {
            // A degree moves the water's density by 0.04 %, so the neighbouring regime's will do.
            let noted =
                contents.book.sheet(&place).and_then(|sheet| crate::workbook::prose::figure_on(sheet, &TEMPERATURE));
            let likely = noted.or(all.first().map(|other| other.temperature_c)).map(|value| format!("{value:.0}"));
            let kind = if regime.is_static() { "ask-static-temperature" } else { "ask-moving-temperature" };
            let answer =
                findings.ask(Question::new(Message::new(kind), &[], place.clone()).free().proposing(likely))?;
            let (least, most) = TEMPERATURE.range()?;
            crate::workbook::number::parse(&answer).filter(|value| (least..=most).contains(value)).or_else(|| {
                let message = Message::new("not-a-number").with("text", answer).with("column", TEMPERATURE.name());
                findings.error(place.clone(), message);
                None
            })
        };
        if let Some(temperature_c) = temperature.or_else(ask) {
            all.push(Means { regime, temperature_c, makeup, series, record: Some(record), place });
        }
    }
    all.sort_by_key(|means| means.regime as usize);
    all
}

/// A time without a date is taken on the day that puts it within the log, so that must be under a day long.
fn read_span(row: &Row, timeline: &mut Timeline, whole_log: Span, findings: &mut Findings) -> Option<Span> {
    let span = SPAN.as_ref().map(|field| {
        let moment = timeline.seconds(&row.get(field).required(findings, Cell::moment)?, None)?;
        if !moment.is_dated && whole_log.length() >= crate::workbook::date::SECONDS_A_DAY {
            return row.get(field).fail(Message::new("regime-needs-date"), findings);
        }
        Some(moment.near(Some(whole_log.middle())))
    });
    let span = span.both()?;
    if span.from < span.to { Some(span) } else { row.get(&SPAN.to).fail(Message::new("interval-empty"), findings) }
}

/// A share of the mean. A low pressure counts as 1 kgf/cm², and an orifice's reading as the flow that it stands for.
fn spread(series: &Series, readings: &[Reading]) -> f64 {
    let (least, most) = bounds(readings.iter().map(|reading| reading.value));
    let share = log::mean(readings).map_or(0.0, |mean| (most - least) / mean.abs().max(1.0));
    if series.is_raw && series.measures == Measures::Flow { share / 2.0 } else { share }
}

fn averaged(
    ring: &Ring,
    logged: &[Series],
    regime: Regime,
    (span, place): (Span, &Place),
    findings: &mut Findings,
) -> Option<(Vec<Series>, Record)> {
    let parts =
        logged.iter().map(|series| (series, log::between(&series.readings, span))).filter(|(_, part)| !part.is_empty());
    let parts = Vec::from_iter(parts.map(|(series, part)| (series, part, log::usual_step(part).unwrap_or(0.0))));
    let is_judged = |series: &Series| {
        series.measures == Measures::Pressure
            || series.measures == Measures::Flow && !regime.is_static() && !is_makeup(ring, &series.site)
    };
    let judged = Vec::from_iter(parts.iter().filter(|(series, ..)| is_judged(series)));
    // The slowest instrument that has enough readings sets the pace, so that the others have as many.
    let wanted = if regime.is_static() { STATIC_READINGS } else { ring.rules.averaged };
    let pace = judged.iter().max_by_key(|(_, part, _)| (part.len().min(wanted), std::cmp::Reverse(part.len())));
    let Some(&&(_, pace, _)) = pace else {
        findings.error(place.clone(), Message::new("interval-empty"));
        return None;
    };
    // Observers do not read at quite the same moments.
    let slack = log::usual_step(pace).unwrap_or(0.0) / 2.0;
    let within = |part, Span { from, to }| log::between(part, Span::new(from - slack, to + slack * 0.999));
    // A gauge whose log broke off must not draw the window to its few readings.
    let is_lost = |series: &Series, part: &[Reading]| {
        series.measures == Measures::Pressure
            && part.len() < wanted
            && log::span(part).length() < log::span(pace).length() / 2.0
    };
    let unsteadiness = |window: Span| {
        let of_series = |&&(series, part, _): &&(&Series, _, f64)| {
            Some(within(part, window)).filter(|run| !run.is_empty()).map_or(1.0, |run| spread(series, run))
        };
        judged.iter().filter(|(series, part, _)| !is_lost(series, part)).map(of_series).sum::<f64>()
    };
    let windows = pace.windows(wanted.min(pace.len())).map(log::span);
    let (window, _) = windows.map(|window| (window, unsteadiness(window))).min_by(|a, b| a.1.total_cmp(&b.1))?;

    let (mut means, mut readings) = (Vec::new(), Vec::new());
    for &(series, part, _) in &parts {
        let run = Some(within(part, window)).filter(|run| !run.is_empty() || is_judged(series)).unwrap_or(part);
        readings.push(log::annex::Taken::of(series, run));
        let about = |code| Message::new(code).with("name", &series.site).with("regime", Message::new(regime.label()));
        let change = if is_judged(series) { spread(series, run) } else { 0.0 };
        match log::mean(run) {
            None if series.measures == Measures::Pressure => {
                findings.warn(series.place.clone(), about("regime-reading-missing"))
            }
            None => findings.error(series.place.clone(), about("regime-reading-missing")),
            Some(_) if change > SPREADS.high => {
                findings.error(series.place.clone(), about("regime-unsteady").number("percent", change * 100.0, 1))
            }
            Some(mean) => means.push(series.reduced_to(Reading { moment: window.from, value: mean })),
        }
        if SPREADS.contains(change) {
            findings.warn(series.place.clone(), about("regime-wavering").number("percent", change * 100.0, 1));
        }
    }
    let judged = Vec::from_iter(judged.iter().filter(|(_, part, _)| !within(part, window).is_empty()));
    let record = Record {
        readings,
        window,
        averaged: judged.iter().map(|(_, part, _)| within(part, window).len()).min()?,
        taken: judged.iter().map(|(_, part, _)| part.len()).min()?,
        step: judged.iter().map(|(.., step)| *step).fold(0.0, f64::max),
        duration: judged.iter().map(|(_, part, _)| log::span(part).length()).fold(f64::MAX, f64::min),
    };
    Some((means, record))
}
