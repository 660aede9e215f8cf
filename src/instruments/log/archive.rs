//! A meter's archive: amounts become flows, each the mean of the period before its stamp.

use super::form::Channel;
use super::readings::{HOUR, Reading, Span, usual_step};
use super::series::Series;
use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::problem::Findings;
use crate::problem::question::Question;

/// With a step this long a reading is a mean over a good part of any test, s.
pub const LONG_PERIOD: f64 = 1800.0;

/// Whether the figures only ever add up, but for one reset; none where they are too few to tell.
fn is_running_total(readings: &[Reading]) -> Option<bool> {
    let count = |is: fn(f64, f64) -> bool| readings.windows(2).filter(|pair| is(pair[0].value, pair[1].value)).count();
    let (rises, falls, resets) = (count(|a, b| b > a), count(|a, b| b < a), count(|a, b| b < a / 2.0));
    match readings.len() {
        ..=4 if falls == 0 && rises > 0 => None,
        length => Some(falls <= resets.min(1) && rises >= (length / 4).max(3)),
    }
}

/// What was counted in each step, at the step's end.
fn per_step(readings: &[Reading], is_total: bool, step: f64) -> Vec<Reading> {
    let whole = readings
        .windows(2)
        .filter(|pair| pair[1].moment - pair[0].moment <= 1.5 * step && pair[1].value >= pair[0].value);
    let counted = |pair: &[Reading]| Reading {
        value: (pair[1].value - pair[0].value) * step / (pair[1].moment - pair[0].moment),
        ..pair[1]
    };
    if is_total { whole.map(counted).collect() } else { readings.to_vec() }
}

/// A meter that ran for a part of a step counted only then. `running` is its hours.
fn flows(amounts: &[Reading], running: &[Reading], step: f64) -> Vec<Reading> {
    // Hours are printed to a hundredth.
    const ROUNDING_H: f64 = 0.0051;
    let whole = step / HOUR;
    let running = per_step(running, is_running_total(running).unwrap_or(false), step);
    let is_of_steps =
        running.iter().filter(|hours| (hours.value - whole).abs() <= ROUNDING_H).count() * 2 > running.len();
    let hours = |moment: f64| {
        let own = super::readings::between(&running, Span::new(moment, moment)).first().map(|hours| hours.value);
        own.filter(|&hours| is_of_steps && hours < whole - ROUNDING_H).unwrap_or(whole)
    };
    amounts
        .iter()
        .filter(|own| hours(own.moment) > 0.0)
        .map(|own| Reading { value: own.value / hours(own.moment), ..*own })
        .collect()
}

/// One sheet's series. Of a rate, a mass and a volume of the same water, the first that it has is kept.
pub fn convert(mut all: Vec<(Channel, Series)>, running: &[Reading], findings: &mut Findings) -> Vec<Series> {
    let has_amounts = all.iter().any(|(channel, _)| channel.is_amount());
    // A day that runs from 00:00 to 23:00 is stamped by its hours' beginnings, or lacks its last hour.
    let is_whole_days = |(channel, series): &&(Channel, Series)| {
        let Span { from: first, to: last } = super::readings::span(&series.readings);
        channel.is_amount()
            && first.rem_euclid(24.0 * HOUR) == 0.0
            && last.rem_euclid(24.0 * HOUR) == 23.0 * HOUR
            && is_running_total(&series.readings) == Some(false)
    };
    let stamps = all
        .iter()
        .find(is_whole_days)
        .map(|(_, series)| Question::new(Message::new("ask-stamps"), &[], series.place.clone()));
    let stamps = stamps.and_then(|question| {
        findings.ask(question.among_labels(&["choice-beginning", "choice-end"]).proposing(Some("choice-beginning")))
    });
    let to_middle = if stamps.as_deref() == Some("choice-beginning") { 0.5 } else { -0.5 };
    all.sort_by_key(|(channel, series)| (channel.is_amount(), channel.is_amount() && !series.is_mass));
    let mut kept: Vec<Series> = Vec::new();
    for (channel, mut series) in all {
        let step = usual_step(&series.readings).unwrap_or(0.0);
        if channel.is_amount() {
            let is_same = |other: &Series| other.identity() == series.identity();
            if kept.iter().any(is_same) {
                continue;
            }
            let is_total = is_running_total(&series.readings).unwrap_or_else(|| {
                let question = Question::new(Message::new("ask-totals"), &[series.sheet()], series.place.clone());
                findings
                    .ask(question.among_labels(&["choice-totals", "choice-amounts"]).proposing(Some("choice-totals")))
                    .is_none_or(|answer| answer == "choice-totals")
            });
            series.readings =
                if step > 0.0 { flows(&per_step(&series.readings, is_total, step), running, step) } else { Vec::new() };
        }
        let is_hourly_flow = series.measures == Measures::Flow && step >= 0.99 * HOUR && series.readings.len() >= 12;
        if channel.is_amount() || has_amounts && step >= LONG_PERIOD || is_hourly_flow {
            series.period = step;
            series.shift(step * to_middle);
        }
        match series.readings.is_empty() {
            true => findings.remark(series.place, Message::new("readings-skipped")),
            false => kept.push(series),
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hourly(values: &[f64]) -> Vec<Reading> {
        (1..).zip(values).map(|(hour, &value)| Reading { moment: f64::from(hour) * HOUR, value }).collect()
    }

    #[test]
    fn a_total_is_told_from_an_amount_that_steps_up_or_wavers() {
        assert_eq!(is_running_total(&hourly(&[970.0, 980.0, 990.0, 0.0, 10.0, 20.0])), Some(true));
        assert_eq!(is_running_total(&hourly(&[20.0, 20.0, 20.0, 30.0, 30.0, 30.0])), Some(false));
        assert_eq!(is_running_total(&hourly(&[20.0, 20.1, 20.2, 20.1, 20.3, 20.4])), Some(false));
        assert_eq!(is_running_total(&hourly(&[20.0, 20.1])), None);
    }

    #[test]
    fn an_amount_is_divided_by_the_hours_that_the_meter_ran() {
        let flows = flows(&hourly(&[18.0, 9.0, 0.0, 18.0, 18.0]), &hourly(&[1.0, 0.5, 0.0, 1.0, 1.0]), HOUR);
        assert_eq!(flows, [1.0, 2.0, 4.0, 5.0].map(|hour| Reading { moment: hour * HOUR, value: 18.0 }));
    }
}
