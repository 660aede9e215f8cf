//! Holds a log's series against each other: slips of the pen, swapped lines, and two logs of one instrument.

use std::collections::{HashMap, HashSet};

use super::archive::LONG_PERIOD;
use super::readings::{Reading, Span, clock, median, span, usual_step};
use super::series::Series;
use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::physics::Line;
use crate::problem::question::Question;
use crate::problem::{Findings, Place};

/// A logger records the open air until its hose is on, kgf/cm².
const UNCONNECTED: f64 = 0.05;

/// The usual change from one reading to the next.
pub fn noise(readings: &[Reading]) -> f64 {
    median(readings.windows(2).map(|pair| (pair[1].value - pair[0].value).abs())).unwrap_or(0.0)
}

/// The moments of lone readings that are far from both their neighbours, which agree.
fn spikes(series: &Series) -> Vec<f64> {
    let least = 8.0 * noise(&series.readings);
    let is_spike = |three: &&[Reading]| {
        let (level, jump) = (three[0].value.abs().max(1.0), (three[1].value - three[0].value).abs());
        (three[2].value - three[0].value).abs() < 0.02 * level && jump > least.max(0.05 * level)
    };
    let is_water =
        series.measures == Measures::Pressure || series.measures == Measures::Temperature && series.line.is_some();
    series
        .readings
        .windows(3)
        .filter(|_| is_water && series.period == 0.0)
        .filter(is_spike)
        .map(|three| three[1].moment)
        .collect()
}

/// The doubts within one sheet.
pub fn settle(all: &mut [Series], findings: &mut Findings) {
    let mut zeros = Vec::new();
    for series in all.iter_mut().filter(|series| series.measures == Measures::Pressure && !series.is_raw) {
        if series.readings.iter().filter(|reading| reading.value > 10.0 * UNCONNECTED).count() >= 3 {
            let moments = Vec::from_iter(series.readings.extract_if(.., |reading| reading.value <= UNCONNECTED));
            zeros.extend(moments.first().map(|first| (series.place_at(first.moment), moments.len())));
        }
    }
    if let Some((place, _)) = zeros.first() {
        let count: usize = zeros.iter().map(|(_, count)| count).sum();
        findings.remark(place.clone(), Message::new("gauge-unconnected").with("count", count));
    }
    if findings.answers.can_ask {
        drop_slips(all, findings);
        swap_lines(all, findings);
    }
}

/// What the water does, the other gauges see too.
fn drop_slips(all: &mut [Series], findings: &mut Findings) {
    let moments = Vec::from_iter(all.iter().map(spikes));
    let is_lone = |moment: &f64| all.len() > 2 && moments.iter().filter(|own| own.contains(moment)).count() == 1;
    let slips = Vec::from_iter(
        moments
            .iter()
            .enumerate()
            .flat_map(|(index, own)| own.iter().filter(|moment| is_lone(moment)).map(move |&moment| (index, moment))),
    );
    let Some(&(first, moment)) = slips.first() else { return };
    let named = |&(index, moment): &(usize, f64)| format!("{} {}", all[index].site, clock(moment));
    let message = Message::new("ask-slips").list("readings", slips.iter().map(named));
    let question = Question::new(message, &[all[first].sheet()], all[first].place_at(moment));
    if findings.ask(question.among_labels(&["choice-drop", "choice-keep"]).proposing(Some("choice-drop"))).as_deref()
        == Some("choice-drop")
    {
        slips.into_iter().for_each(|(index, moment)| all[index].readings.retain(|reading| reading.moment != moment));
    }
}

/// The return line is at a lower pressure than the supply line, and colder.
fn swap_lines(all: &mut [Series], findings: &mut Findings) {
    let level = |series: &Series| median(series.readings.iter().map(|reading| reading.value)).unwrap_or(0.0);
    for index in 0..all.len() {
        let supply = &all[index];
        let is_twin = |other: &Series| {
            (other.measures, &other.site, other.line) == (supply.measures, &supply.site, Some(Line::Return))
        };
        let margin = match supply.measures {
            Measures::Pressure => 0.3,
            Measures::Flow => f64::INFINITY,
            Measures::Temperature => 1.0,
        };
        let twin = all.iter().position(is_twin).filter(|&twin| {
            supply.line == Some(Line::Supply) && !supply.is_raw && level(&all[twin]) > level(supply) + margin
        });
        let Some(twin) = twin else { continue };
        let message =
            Message::new("ask-swapped").number("supply", level(supply), 2).number("back", level(&all[twin]), 2);
        let message = message.with("name", &supply.site).with("kind", Message::new(supply.measures.label()));
        let question = Question::new(message, &[supply.sheet(), &supply.place.address()], supply.place.clone());
        if findings
            .ask(question.among_labels(&["choice-swap", "choice-keep"]).proposing(Some("choice-swap")))
            .as_deref()
            == Some("choice-swap")
        {
            (all[index].line, all[twin].line) = (Some(Line::Return), Some(Line::Supply));
        }
    }
}

/// Two sheets may take turns with an instrument, but only one can speak for it at a time.
pub fn merged(all: Vec<Series>, findings: &mut Findings) -> Vec<Series> {
    let mut kept: Vec<Series> = Vec::new();
    for mut series in all {
        let is_unplaced = series.site.is_empty() && findings.answers.can_ask;
        let Some(earlier) = kept.iter_mut().find(|earlier| earlier.identity() == series.identity() && !is_unplaced)
        else {
            kept.push(series);
            continue;
        };
        let bits = |reading: &Reading| (reading.moment.to_bits(), reading.value.to_bits());
        let (same, moments): (HashSet<_>, HashSet<_>) =
            earlier.readings.iter().map(|reading| (bits(reading), bits(reading).0)).unzip();
        let Span { from, to } = span(&earlier.readings);
        let others = Vec::from_iter(
            series
                .readings
                .iter()
                .map(bits)
                .filter(|own| !same.contains(own) && (from..=to).contains(&f64::from_bits(own.0))),
        );
        let Span { from: own_from, to: own_to } = span(&series.readings);
        let overlaps = others.len() > 1 || own_from < from && to < own_to && earlier.period != series.period;
        // Two logs with one step are more likely of two pipes, and either choice would lose one unseen.
        let steps = [&series, &*earlier].map(|own| usual_step(&own.readings).unwrap_or(0.0));
        let is_plainly_finer = steps[0].max(steps[1]) > 1.5 * steps[0].min(steps[1]);
        let is_coarse = [&series, &*earlier].map(|own| own.period >= LONG_PERIOD);
        let sheets = [earlier.sheet(), series.sheet()].map(str::to_owned);
        let message = Message::new("ask-two-logs")
            .with("name", &series.site)
            .with("first", &sheets[0])
            .with("second", &sheets[1]);
        let question = Question::new(message, &[&sheets[0], &sheets[1]], series.place.clone());
        let question = question.among(sheets.iter().map(|sheet| crate::problem::question::Choice::name(sheet)));
        let finer = sheets[usize::from(steps[0] < steps[1])].clone();
        let question = if is_coarse[0] != is_coarse[1] {
            question.taken_as(finer)
        } else {
            question.proposing(is_plainly_finer.then_some(finer))
        };
        if let Some(sheet) = overlaps.then(|| findings.ask(question)).flatten() {
            if sheet == sheets[1] {
                std::mem::swap(earlier, &mut series);
            }
            let message = Message::new("log-second-skipped").with("sheet", sheet);
            findings.remark(series.place, message);
        } else if others.iter().filter(|own| moments.contains(&own.0)).count() > 1 {
            let message = Message::new("log-overlaps").with("name", &series.site).with("sheet", &sheets[0]);
            findings.error(series.place_at(own_from), message);
        } else if earlier.is_mass != series.is_mass {
            findings.error(series.place_at(own_from), Message::new("log-units-mixed"));
        } else {
            earlier.cells.append(&mut series.cells);
            earlier.readings.append(&mut series.readings);
            earlier.readings = super::readings::by_moment(std::mem::take(&mut earlier.readings));
        }
    }
    kept
}

/// Readings of the same moments in a sheet's next table are another instrument's, and must not be averaged in.
pub fn check_tables_agree(series: &Series, earlier_count: usize, findings: &mut Findings) {
    let (earlier, later) = series.readings.split_at(earlier_count);
    let known: HashMap<u64, f64> =
        earlier.iter().filter(|_| !later.is_empty()).map(|own| (own.moment.to_bits(), own.value)).collect();
    let mut clashes = (earlier_count..)
        .zip(later)
        .filter(|(_, own)| known.get(&own.moment.to_bits()).is_some_and(|value| *value != own.value));
    let place = clashes.next().filter(|_| clashes.count() > 1).and_then(|(index, _)| series.cells.get(index));
    if let Some((_, place)) = place.filter(|_| !series.site.is_empty() || series.measures != Measures::Temperature) {
        findings.error(
            place.clone(),
            Message::new("log-overlaps").with("name", &series.site).with("sheet", series.sheet()),
        );
    }
}

/// Says so where an instrument has both a typed mean and a log, which is the one that is used.
pub fn compare_with_typed(place: Place, typed: Option<f64>, logged: Option<f64>, findings: &mut Findings) {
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
