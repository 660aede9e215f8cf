//! A change of regime reaches every gauge at once, so a log that saw it at another time has a wrong clock.

use std::collections::BTreeMap;

use super::archive::LONG_PERIOD;
use super::doubts::noise;
use super::readings::{Reading, Span, clock, mean, median, span, usual_step};
use super::series::Series;
use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::problem::Findings;
use crate::problem::question::Question;
use crate::workbook::number;

/// Readings farther apart than this cannot time a change, and changes closer than this are one, s.
const LONGEST_STEP: f64 = 600.0;
/// Watches that were set against each other still differ by this, s.
const SLACK: f64 = 60.0;
/// No time zone or twelve-hour dial puts a clock out by more, s.
const LARGEST_ERROR: f64 = 13.0 * 3600.0;
/// A log with more changes than this is restless, and times nothing.
const MOST_CHANGES: usize = 30;

/// What a wrong clock needs.
#[derive(Clone, Copy)]
struct Correction {
    shift: f64,
    /// How many other clocks then agree with it.
    agreeing: usize,
    /// When it saw a change, and when they did.
    own: f64,
    theirs: f64,
}

/// What one clock timed: its whole span, and the last reading before and the first after each change.
#[derive(Default)]
struct Record {
    first: usize,
    span: Span,
    changes: Vec<Span>,
}

fn changes(series: &Series) -> Vec<Span> {
    let step =
        usual_step(&series.readings).filter(|&step| step <= LONGEST_STEP && series.measures != Measures::Temperature);
    let least = 6.0 * noise(&series.readings);
    let is_change = |pair: &&[Reading]| {
        step.is_some_and(|step| pair[1].moment - pair[0].moment <= 1.5 * step)
            && (pair[1].value - pair[0].value).abs() > least.max(0.015 * pair[0].value.abs().max(1.0))
    };
    series.readings.windows(2).filter(is_change).map(|pair| Span::new(pair[0].moment, pair[1].moment)).collect()
}

impl Record {
    /// Its changes that are the other's once this is added to its times.
    fn meetings(&self, other: &Self, shift: f64) -> Vec<(Span, Span)> {
        let pairs = self.changes.iter().flat_map(|own| other.changes.iter().map(move |theirs| (*own, *theirs)));
        pairs
            .filter(|(own, theirs)| own.from + shift <= theirs.to + SLACK && theirs.from <= own.to + shift + SLACK)
            .collect()
    }

    /// The correction with which more of the others agree than without it.
    fn correction(&self, others: &[&Self]) -> Option<Correction> {
        let met = |shift: f64| Vec::from_iter(others.iter().flat_map(|other| self.meetings(other, shift)));
        let agreeing = |shift: f64| others.iter().filter(|other| !self.meetings(other, shift).is_empty()).count();
        let covers = |record: &Self, change: &Span| record.span.from < change.from && change.to < record.span.to;
        let shifts = others.iter().flat_map(|other| {
            other.changes.iter().flat_map(move |theirs| {
                let seen = self.changes.iter().filter(move |own| covers(self, theirs) || covers(other, own));
                seen.map(move |own| theirs.middle() - own.middle())
            })
        });
        let best = shifts
            .filter(|shift| shift.abs() <= LARGEST_ERROR)
            .max_by_key(|&shift| (met(shift).len(), -shift.abs() as i64))?;
        let pairs =
            Some(met(best)).filter(|pairs| pairs.len() > met(0.0).len() && agreeing(best) >= agreeing(0.0).max(1))?;
        let (own, theirs) = pairs.iter().min_by(|a, b| a.1.length().total_cmp(&b.1.length()))?;
        let (shift, doubt) =
            (theirs.middle() - own.middle(), (own.to - own.from + theirs.to - theirs.from) / 2.0 + SLACK);
        let hours = (shift / 3600.0).round() * 3600.0;
        let shift = if hours != 0.0 && (shift - hours).abs() <= doubt { hours } else { shift };
        Some(Correction { shift, agreeing: agreeing(best), own: own.middle(), theirs: theirs.middle() })
    }
}

/// How much each step's flow is above the last one's, as a share, by the number of the step.
fn rises(series: &Series) -> BTreeMap<i64, f64> {
    let level = mean(&series.readings).unwrap_or(0.0);
    let pairs = series.readings.windows(2).filter(|pair| pair[0].value.min(pair[1].value) > 0.0);
    pairs
        .map(|pair| ((pair[1].moment / series.period).floor() as i64, (pair[1].value - pair[0].value) / level))
        .collect()
}

/// An archive is too coarse to time one change, so its whole day is laid against the other archives'. One that
/// follows them closely only when moved by whole steps has a wrong clock, or else a controller of its own.
fn archive_correction(own: &Series, all: &[&mut Series]) -> Option<Correction> {
    const LEAST_CHANGE: f64 = 0.05;
    let is_like = |other: &&&mut Series| {
        (other.measures, other.line, other.period) == (own.measures, own.line, own.period)
            && other.sheet() != own.sheet()
    };
    let (others, own_rises) = (
        Vec::from_iter(all.iter().filter(is_like).map(|other| rises(other)).filter(|rises| !rises.is_empty())),
        rises(own),
    );
    let steps = others.first().filter(|_| others.len() >= 2)?.keys();
    let usual = Vec::from_iter(
        steps.filter_map(|step| Some((*step, median(others.iter().filter_map(|other| other.get(step).copied()))?))),
    );
    let (largest, _) =
        usual.iter().filter(|(_, rise)| rise.abs() > LEAST_CHANGE).max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    let likeness = |lag: i64| {
        let pairs = usual.iter().map(|(step, rise)| (*rise, own_rises.get(&(step - lag)).copied().unwrap_or(0.0)));
        let [both, theirs, ours] =
            pairs.fold([0.0; 3], |sums, (a, b)| [sums[0] + a * b, sums[1] + a * a, sums[2] + b * b]);
        both / (theirs * ours).sqrt().max(1e-12)
    };
    let reach = (LARGEST_ERROR / own.period) as i64;
    let lag = (-reach..=reach)
        .max_by(|&a, &b| likeness(a).total_cmp(&likeness(b)))
        .filter(|&lag| likeness(lag) > 0.85 && likeness(0) < 0.5)?;
    let [shift, own, theirs] = [lag, largest - lag, *largest].map(|steps| steps as f64 * own.period);
    Some(Correction { shift, agreeing: 1, own, theirs })
}

/// Asks about each sheet whose clock disagrees, and corrects it as answered.
pub fn settle(all: &mut [&mut Series], findings: &mut Findings) {
    let mut records: BTreeMap<String, Record> = BTreeMap::new();
    for (index, series) in all.iter().enumerate() {
        let new = || Record { first: index, span: span(&series.readings), changes: Vec::new() };
        records.entry(series.sheet().to_owned()).or_insert_with(new).changes.extend(changes(series));
    }
    for record in records.values_mut() {
        record.changes.sort_by(|a, b| a.to.total_cmp(&b.to));
        record.changes.dedup_by(|later, earlier| later.to - earlier.to <= LONGEST_STEP);
        record.changes.truncate(if record.changes.len() > MOST_CHANGES { 0 } else { MOST_CHANGES });
    }
    for (sheet, record) in &records {
        let others =
            Vec::from_iter(records.values().filter(|other| other.first != record.first && !other.changes.is_empty()));
        // Of two clocks either may be the wrong one, and one question is enough.
        let found = record
            .correction(&others)
            .filter(|found| found.agreeing > 1 || others.len() == 1 && others[0].first < record.first);
        let archive =
            all.iter().find(|own| own.sheet() == sheet && own.measures == Measures::Flow && own.period >= LONG_PERIOD);
        let found = found.or_else(|| archive_correction(archive?, all));
        let place = all[record.first].place.clone();
        let about = |code, Correction { shift, own, theirs, .. }| {
            let shown = |moment: f64| clock((moment / 60.0).round() * 60.0);
            Message::new(code).with("own", shown(own)).with("others", shown(theirs)).number("minutes", shift / 60.0, 0)
        };
        let mut question = Question::new(Message::new("ask-clock"), &[sheet], place.clone()).free().taken_as("0");
        if let Some(correction @ Correction { shift, agreeing, .. }) = found {
            let minutes = format!("{:.0}", shift / 60.0);
            question = question
                .among([&minutes, "0"].map(crate::problem::question::Choice::name))
                .proposing((agreeing > 1).then_some(minutes));
            (question.message, question.needs_answer) = (about("ask-clock-differs", correction), true);
        }
        match findings
            .ask(question)
            .map(|typed| number::parse(&typed).filter(|minutes| minutes.abs() < 1e6).ok_or(typed))
        {
            Some(Ok(minutes)) => {
                all.iter_mut().filter(|series| series.sheet() == sheet).for_each(|series| series.shift(minutes * 60.0))
            }
            Some(Err(typed)) => findings.error(place, Message::new("clock-not-minutes").with("text", typed)),
            None => found.into_iter().for_each(|found| findings.warn(place.clone(), about("clock-differs", found))),
        }
    }
}
