//! Thermometers that the others contradict.

use super::input::{Network, Readings};
use super::log::{Processed, Track, Wave, find_wave, median};
use super::losses::{Stretch, actual_loss};
use crate::document::plot::bounds;
use crate::instruments::log::{self, HOUR, Span};
use crate::physics::Line;

/// A stretch's lines differ in K by these shares of its cooling: enough to count if its neighbour's differ the other way,
/// and more than two pipes that lie together underground can.
const MIRRORED_SHARE: f64 = 0.1;
const CONTRADICTED_SHARE: f64 = 0.25;
/// A thermometer that moves less while the wave passes is frozen, °C.
const FROZEN_RANGE_C: f64 = 0.5;
/// One that alone moves by so many times its error drifts.
const DRIFT_ERRORS: f64 = 4.0;

#[derive(Clone, Copy)]
pub struct Suspect {
    pub node: usize,
    pub line: Line,
    /// How much too high it reads, if the stretches on its two sides show that. Either line's would do the same.
    pub error_c: Option<f64>,
    /// Its own log shows the fault.
    pub is_plain: bool,
}

/// One for a node.
pub fn find(network: &Network, readings: &Readings, stretches: &[Stretch]) -> Vec<Suspect> {
    let mut all = Vec::new();
    if let Some(log) = &readings.log {
        let limit_c = DRIFT_ERRORS * readings.greatest_error_c().unwrap_or(0.0).max(0.1);
        let faulty =
            (0..log.tracks.len()).filter(|&index| is_frozen(log, &log.tracks[index]) || drifts(log, index, limit_c));
        all.extend(faulty.map(|index| &log.tracks[index]).map(|own| Suspect {
            node: own.node,
            line: own.line,
            error_c: None,
            is_plain: true,
        }));
    }
    all.extend(biased(network, readings, stretches));
    all.sort_by_key(|own| own.node);
    all.dedup_by_key(|own| own.node);
    all
}

/// It was read all through the wave that another point shows, and stayed flat.
fn is_frozen(log: &Processed, track: &Track) -> bool {
    let at_source = |wave: Wave, time: f64| Span::new(wave.rise - time, wave.fall - time);
    let elsewhere = || log.tracks.iter().find_map(|own| Some(at_source(find_wave(&own.readings)?, own.time)));
    log.wave.map(|wave| at_source(wave, 0.0)).or_else(elsewhere).is_some_and(|wave| {
        let passing = wave.map(|moment| moment + track.time);
        let about = log::between(&track.readings, Span::new(passing.from - HOUR, passing.to + HOUR));
        let (least, most) = bounds(about.iter().map(|reading| reading.value));
        log::between(about, passing).len() > 1 && log::span(about).to >= passing.to && most - least <= FROZEN_RANGE_C
    })
}

/// For some two hours clear of the wave it is off its averaged value, while the same water is not at the other points.
fn drifts(log: &Processed, index: usize, limit_c: f64) -> bool {
    // No later point bears out a true change at the last one.
    let caution = if index + 1 == log.tracks.len() { 2.0 } else { 1.0 };
    let whole = log::span(&log.tracks[0].readings);
    let spans = (0..(whole.length() / HOUR) as usize)
        .map(|hour| Span::new(0.0, 2.0 * HOUR).map(|time| whole.from + hour as f64 * HOUR + time));
    spans.filter(|&span| !log.wave.is_some_and(|wave| wave.touches(span))).any(|span| {
        let shift = |(at, track): (usize, &Track)| {
            let own = log::between(&track.readings, span.map(|moment| moment + track.time));
            Some((median(own).filter(|_| own.len() > 2)? - log.window.mean(at)).abs())
        };
        log.tracks.iter().enumerate().map(shift).collect::<Option<Vec<f64>>>().is_some_and(|mut others| {
            let own = others.remove(index);
            own > caution * limit_c && others.iter().all(|other| 3.0 * caution * other < own)
        })
    })
}

/// A bias adds to a line's cooling on one side of its point what it takes from it on the other.
fn biased(network: &Network, readings: &Readings, stretches: &[Stretch]) -> Vec<Suspect> {
    let k = |own: &Stretch, line: Line| own.typical_losses[line] / own.expected_losses[line];
    // By how much the supply line cools more than the return line's K would have it, °C.
    let skews = Vec::from_iter(stretches.iter().map(|own| {
        (k(own, Line::Supply) - k(own, Line::Return)) * own.expected_losses.sum()
            / 2.0
            / actual_loss(Line::Supply, readings.flow_t_h, readings.makeup_t_h, 1.0)
    }));
    let is_skewed = |index: usize, share: f64| {
        let errors = readings.points[index..=index + 1]
            .iter()
            .flat_map(|point| Line::BOTH.map(|line| point.temperatures[line].error_c));
        skews[index].abs() > errors.sum::<f64>().max(share * stretches[index].drops_c.sum() / 2.0)
    };
    let is_mirrored = |&point: &usize| {
        skews[point - 1] * skews[point] < 0.0
            && is_skewed(point - 1, MIRRORED_SHARE)
            && is_skewed(point, MIRRORED_SHARE)
    };
    let mut mirrored = Vec::from_iter((1..stretches.len()).filter(is_mirrored));
    let strength = |&point: &usize| skews[point - 1].abs().min(skews[point].abs());
    mirrored.sort_by(|a, b| strength(b).total_cmp(&strength(a)));
    // One wrong thermometer skews both its stretches, so its neighbours must show more than that.
    let mut points: Vec<usize> = Vec::new();
    for point in mirrored {
        let shares = |other: &&usize| other.abs_diff(point) == 1;
        let is_explained =
            points.iter().filter(shares).any(|&other| skews[other.min(point)].abs() < 1.5 * strength(&other));
        points.extend((!is_explained).then_some(point));
    }
    for (index, own) in stretches.iter().enumerate() {
        let is_underground = own.typical(network).all(|section| section.laying.is_underground());
        if is_underground
            && is_skewed(index, CONTRADICTED_SHARE)
            && !points.contains(&index)
            && !points.contains(&(index + 1))
        {
            // The end beyond which more of it is mirrored; an end of the ring counts as a third.
            let mirrored = |other: Option<&f64>| other.map_or(1.0 / 3.0, |other| -other / skews[index]);
            points.push(index + usize::from(mirrored(skews.get(index + 1)) > mirrored(skews[..index].last())));
        }
    }
    // Either of a point's thermometers would do it; the likelier is on the line whose K are less alike, and farther from 1.
    let named = |point: usize| {
        let about = &stretches[point.saturating_sub(1)..stretches.len().min(point + 1)];
        let [supply, back] = Line::BOTH
            .map(|line| bounds(about.iter().map(|own| k(own, line)).chain([1.0])))
            .map(|(least, most)| most - least);
        let error_c = (1..skews.len()).contains(&point).then(|| (skews[point] - skews[point - 1]) / 2.0);
        let line = if supply >= back { Line::Supply } else { Line::Return };
        Suspect { node: readings.points[point].node, line, error_c, is_plain: false }
    };
    points.into_iter().map(named).collect()
}
