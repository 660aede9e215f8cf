//! Stage 1's means from the stable interval of the log (3.3–3.5).

use std::collections::HashMap;

use super::fields::INTERVAL;
use super::sites::{Average, Sites};
use crate::document::plot;
use crate::drafting::words::line_name;
use crate::instruments::instrument::{Installed, Measures};
use crate::instruments::log;
use crate::instruments::log::{HOUR, Reading, Series, Span, Timeline, steady};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Log, Site, Timing};
use crate::physics::{Line, PerLine};
use crate::problem::Findings;
use crate::problem::question::{Question, SKIP};
use crate::workbook::date::SECONDS_A_DAY;
use crate::workbook::{Cell, Contents};

type Located = (Site, Line, Series);

pub fn read(
    contents: &Contents,
    sites: Sites,
    mut logged: log::Log,
    installed: &Installed<Site>,
    findings: &mut Findings,
) -> (Vec<Average>, PerLine<Option<f64>>, Option<Log>) {
    let mut located = locate(std::mem::take(&mut logged.series), sites, installed, findings);
    settle_archived_pressures(&mut located, sites, installed, findings);
    log::clocks::settle(&mut Vec::from_iter(located.iter_mut().map(|(.., series)| series)), findings);
    let mut thermometers =
        Vec::from_iter(located.extract_if(.., |(.., series)| series.measures == Measures::Temperature));
    for (.., series) in &mut located {
        // A logger that ran for days has only the test's day to offer, and the night after it.
        let length = log::span(&series.readings).length();
        if let Some(midnight) = logged.midnight.filter(|_| length > 1.1 * SECONDS_A_DAY) {
            series
                .readings
                .retain(|reading| (midnight..=midnight + SECONDS_A_DAY + 3.0 * HOUR).contains(&reading.moment));
        }
    }
    located.retain(|(.., series)| !series.readings.is_empty());

    // A table of means with a column for the time is no log.
    let is_log = located.iter().any(|(_, _, series)| series.readings.len() > 1);
    let timing = is_log.then(|| time_log(contents, &located, &mut logged.timeline, findings)).flatten();
    let calm = timing.map(|(timing, _)| settle_long_steps(&mut located, timing.interval, findings)).unwrap_or_default();
    timing.iter().for_each(|(timing, _)| settle_idle_meters(&mut located, timing.interval, findings));
    let mut averages = Vec::new();
    for (site, line, series) in &mut located {
        let mean = match timing {
            // A flow that was written down once stands for the whole test.
            Some((timing, is_given)) if series.readings.len() > 1 => {
                mean_over(series, timing.interval, calm, is_given, findings)
            }
            _ => log::mean(&series.readings),
        };
        let (place, is_mass) = (series.place.clone(), series.is_mass);
        match mean {
            Some(value) => averages.push(Average {
                site: *site,
                line: *line,
                value,
                is_mass,
                note: None,
                site_place: place.clone(),
                value_place: place,
            }),
            None => findings.error(
                place,
                Message::new("no-readings-in-interval").with("name", &series.site).with("line", line_name(*line)),
            ),
        }
    }
    // 3.4 has temperatures read before and after the test, so all their readings count; but an archive has the whole day's.
    for (.., series) in thermometers.iter_mut().filter(|(.., series)| series.readings.len() > 12) {
        let near = timing.map(|(timing, _)| log::between(&series.readings, timing.interval.widened(HOUR)).to_vec());
        series.readings = near.filter(|near| !near.is_empty()).unwrap_or(std::mem::take(&mut series.readings));
    }
    let temperatures = PerLine::from_fn(|line| {
        let mean = |(site, _, series): &Located| {
            Some(installed.corrected(Measures::Temperature, *site, line, log::mean(&series.readings)?))
        };
        let means = Vec::from_iter(thermometers.iter().filter(|(_, own, _)| *own == line).filter_map(mean));
        (!means.is_empty()).then(|| means.iter().sum::<f64>() / means.len() as f64)
    });
    let log = timing.map(|(timing, is_given)| {
        let drift = |(.., series): &Located| {
            let during = Some(log::between(&series.readings, timing.interval)).filter(|own| own.len() > 1);
            let (least, most) = plot::bounds(during.unwrap_or(&series.readings).iter().map(|reading| reading.value));
            most - least
        };
        let at_source = thermometers.iter().filter(|(site, line, series)| {
            *line == Line::Supply
                && series.readings.len() > 1
                && [Site::Source, Site::Node(sites.network.source)].contains(site)
        });
        let supply_drift_c = at_source.map(drift).reduce(f64::max);
        // The chart is of the test, and not of the day that an archive covers.
        let gauges = located
            .iter()
            .filter(|(.., series)| series.measures == Measures::Pressure && series.period == 0.0)
            .map(|(.., series)| log::span(&series.readings));
        let shown = gauges.reduce(Span::joined).unwrap_or(Span::ALWAYS).shared(timing.interval.widened(3.0 * HOUR));
        let mut series = Vec::from_iter(located.into_iter().map(|(.., series)| series));
        for own in series.iter_mut().filter(|own| own.readings.len() > 1) {
            own.readings.retain(|reading| shown.widened(HOUR / 2.0).holds(reading.moment));
        }
        series.retain(|own| !own.readings.is_empty());
        Log { series, timing, is_given, supply_drift_c }
    });
    (averages, temperatures, log)
}

fn locate(all: Vec<Series>, sites: Sites, installed: &Installed<Site>, findings: &mut Findings) -> Vec<Located> {
    let (mut located, mut known) = (Vec::new(), HashMap::new());
    for mut series in all {
        let site = match (series.measures, series.line) {
            (Measures::Temperature, Some(_)) if series.site.is_empty() => Some(Site::Source),
            // Such as the air's temperature, which the method does not use.
            (Measures::Temperature, line) if line.is_none() || sites.network.find_point(&series.site).is_none() => {
                findings.remark(series.place.clone(), Message::new("log-temperature-skipped"));
                None
            }
            (_, line) if line.is_none() || series.site.is_empty() => {
                findings.error(series.place.clone(), Message::new("log-site-missing"));
                None
            }
            (measures, _) => sites.locate(measures, &series.site, &series.place, findings),
        };
        let Some((site, line)) = site.zip(series.line) else { continue };
        series.shift(installed.clock_shift(series.measures, site, line));
        match known.insert((series.measures, site, line), series.place.address()) {
            Some(cell) if series.measures != Measures::Temperature => {
                findings.error(series.place, Message::new("given-twice").with("cell", cell))
            }
            _ => located.push((site, line, series)),
        }
    }
    located
}

/// An hourly mean cannot show that the regime was stable (3.5), and a heat meter's sensor is no reference
/// gauge; so its pressures count only where the list of gauges has them, or on the user's word.
fn settle_archived_pressures(
    located: &mut Vec<Located>,
    sites: Sites,
    installed: &Installed<Site>,
    findings: &mut Findings,
) {
    let is_archived = |series: &Series| series.measures == Measures::Pressure && series.period >= log::LONG_PERIOD;
    let is_unlisted = |(site, line, series): &Located| {
        is_archived(series) && installed.at(Measures::Pressure, *site, *line).is_none()
    };
    let unlisted = Vec::from_iter(located.iter().filter(|own| is_unlisted(own)));
    if let Some((.., first)) = unlisted.first() {
        let mut names = Vec::from_iter(unlisted.iter().map(|(.., series)| &series.site));
        names.dedup();
        let question =
            Question::new(Message::new("ask-archived-pressures").list("names", names), &[], first.place.clone());
        let has_source = unlisted.iter().any(|(site, ..)| *site == Site::Node(sites.network.source));
        if findings
            .ask(question.among_labels(&[SKIP, "choice-use"]).proposing((!has_source).then_some(SKIP)))
            .as_deref()
            != Some("choice-use")
        {
            for (.., series) in located.extract_if(.., |own| is_unlisted(own)) {
                findings.remark(series.place, Message::new("archive-pressure-skipped"));
            }
        }
    }
}

/// An archive's steps that lie within the interval; or else those that reach into it and lie within the calm around it.
fn whole_steps(series: &Series, interval: Span, calm: Span) -> &[Reading] {
    let reaching = log::between(&series.readings, series.reaching(interval));
    let within = |span| log::between(reaching, series.inside(span));
    Some(within(interval)).filter(|steps| !steps.is_empty()).unwrap_or_else(|| within(calm))
}

/// Asks about the archives whose every step may hold another regime too. Returns the calm around the interval.
fn settle_long_steps(located: &mut Vec<Located>, interval: Span, findings: &mut Findings) -> Span {
    let gauges = located.iter().filter(|(.., series)| series.measures == Measures::Pressure && series.period == 0.0);
    let calm = steady::calm_around(&Vec::from_iter(gauges.map(|(.., series)| &series.readings[..])), interval);
    let is_long = |(.., series): &Located| {
        series.period > 0.0 && series.readings.len() > 1 && whole_steps(series, interval, calm).is_empty()
    };
    let long = Vec::from_iter(located.iter().filter(|own| is_long(own)).map(|(.., series)| series));
    let Some(first) = long.first() else { return calm };
    let mut names = Vec::from_iter(long.iter().map(|series| &series.site));
    names.dedup();
    let about = |code| {
        let message = Message::new(code).list("name", names.iter().copied()).number("step", first.period / 60.0, 0);
        message.number("interval", (interval.length()) / 60.0, 0)
    };
    let question = Question::new(about("ask-long-step"), &[], first.place.clone()).among_labels(&[SKIP, "choice-use"]);
    if findings.ask(question.proposing(Some(SKIP))).as_deref() == Some(SKIP) {
        located
            .extract_if(.., |own| is_long(own))
            .for_each(|(.., series)| findings.remark(series.place, Message::new("readings-skipped")));
    } else {
        findings.warn(first.place.clone(), about("archive-step-long"));
    }
    calm
}

fn mean_over(series: &mut Series, interval: Span, calm: Span, is_given: bool, findings: &mut Findings) -> Option<f64> {
    if series.measures != Measures::Flow && series.period == 0.0 {
        return log::mean(log::between(&series.readings, interval));
    }
    if !is_given && series.readings.len() < 2 {
        return None;
    }
    let half = series.period / 2.0;
    let touching = crate::methods::hydraulic::input::averaged_span(series, interval, is_given);
    drop_zeros(series, touching, findings);
    let inside = whole_steps(series, interval, calm);
    if half == 0.0 || !inside.is_empty() {
        return log::mean(if half == 0.0 { log::between(&series.readings, touching) } else { inside });
    }
    let shares = log::between(&series.readings, touching)
        .iter()
        .map(|own| (interval.shared(Span::new(own.moment, own.moment).widened(half)).length(), own.value));
    let (time, sum) = shares.fold((0.0, 0.0), |(time, sum), (share, flow)| (time + share, sum + share * flow));
    (time > 0.0).then(|| sum / time)
}

/// A meter that is out of order and a subscriber that is shut off write the same, so nothing is proposed.
fn settle_idle_meters(located: &mut Vec<Located>, interval: Span, findings: &mut Findings) {
    located.retain(|(.., series)| {
        let inside = log::between(&series.readings, series.reaching(interval));
        if series.measures != Measures::Flow || inside.is_empty() || inside.iter().any(|reading| reading.value != 0.0) {
            return true;
        }
        let message = Message::new("ask-all-zeros").with("name", &series.site);
        let question = Question::new(message, &[series.sheet(), &series.site], series.place_at(inside[0].moment));
        let is_out = findings.ask(question.among_labels(&["choice-meter-out", "choice-no-water"])).as_deref()
            == Some("choice-meter-out");
        if is_out {
            findings.remark(series.place.clone(), Message::new("readings-skipped"));
        }
        !is_out
    });
}

/// While the pressures stood still the water did not stop, so a zero among flows is the meter's fault.
fn drop_zeros(series: &mut Series, interval: Span, findings: &mut Findings) {
    let inside = log::between(&series.readings, interval);
    let zeros = Vec::from_iter(inside.iter().filter(|reading| reading.value == 0.0).map(|reading| reading.moment));
    let Some(&first) = zeros.first().filter(|_| zeros.len() < inside.len()) else { return };
    let about =
        |code| Message::new(code).with("name", &series.site).with("count", zeros.len()).with("from", log::clock(first));
    let question = Question::new(about("ask-zeros"), &[series.sheet()], series.place_at(first));
    if findings.ask(question.among_labels(&["choice-drop", "choice-keep"]).proposing(Some("choice-drop"))).as_deref()
        != Some("choice-keep")
    {
        findings.warn(series.place_at(first), about("zeros-dropped"));
        series.readings.retain(|reading| !zeros.contains(&reading.moment));
    }
}

/// The interval to average over, and whether the user gave it.
fn time_log(
    contents: &Contents,
    located: &[Located],
    timeline: &mut Timeline,
    findings: &mut Findings,
) -> Option<(Timing, bool)> {
    let is_gauge = |series: &Series| series.measures == Measures::Pressure;
    let ways: [&dyn Fn(&Series) -> bool; 3] =
        [&|own| is_gauge(own) && own.period == 0.0, &is_gauge, &|own| own.readings.len() > 1];
    let mut ways =
        ways.into_iter().map(|is_judged| Vec::from_iter(located.iter().filter(|(.., series)| is_judged(series))));
    let judged = ways.find(|judged| !judged.is_empty())?;
    let longest_period =
        located.iter().filter(|(.., series)| is_gauge(series)).fold(0.0, |most, (.., series)| series.period.max(most));
    let timing = |readings: &[&[Reading]], interval| {
        let own = timing(readings, interval);
        Timing { step: own.step.max(longest_period), ..own }
    };
    let readings: Vec<&[Reading]> = judged.iter().map(|(_, _, series)| &series.readings[..]).collect();
    let cells = INTERVAL.as_ref().map(|field| contents.settings.get(field));
    if cells.iter().all(Cell::is_blank) {
        let Some(interval) = steady::longest_interval(&readings) else {
            let (index, message) = unsteady(&readings);
            let (_, line, series) = judged[index];
            findings.error(series.place.clone(), message.with("name", &series.site).with("line", line_name(*line)));
            return None;
        };
        return Some((timing(&readings, interval), false));
    }
    let middle = readings[0][readings[0].len() / 2].moment;
    let interval = cells.as_ref().map(|cell| {
        let moment = cell.required(findings, Cell::moment)?;
        Some(timeline.seconds(&moment, None)?.near(Some(middle)))
    });
    let interval = interval.both()?;
    if interval.from >= interval.to || readings.iter().all(|readings| log::between(readings, interval).is_empty()) {
        return cells.to.fail(Message::new("interval-empty"), findings);
    }
    let timing = timing(&readings, interval);
    if timing.change > steady::MOST_CHANGE {
        findings.warn(cells.from.place(), Message::new("interval-unsteady").number("change", timing.change * 100.0, 1));
    }
    Some((timing, true))
}

pub fn timing(series: &[&[Reading]], interval: Span) -> Timing {
    let durations = series.iter().filter_map(|readings| Some(readings.last()?.moment - readings.first()?.moment));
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
            let latest =
                (0..series.len()).max_by(|&a, &b| series[a][0].moment.total_cmp(&series[b][0].moment)).unwrap_or(0);
            let index = if series[shortest].len() < 3 { shortest } else { latest };
            (index, at("log-too-short", series[index][0].moment, series[index][series[index].len() - 1].moment))
        }
    }
}
