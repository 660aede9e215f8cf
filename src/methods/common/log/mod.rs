//! A raw log: each instrument's readings in time, from a column for each instrument or a row
//! for each reading.

mod captions;
pub mod figure;
mod read;
pub mod steady;

use super::instruments::Measures;
use crate::physics::Line;
use crate::problem::Place;
use crate::workbook::date::SECONDS_A_DAY;
pub use read::{
    DIFFERENTIAL, DIVISIONS, FLOW, HEAT_LOG, LOG, PRESSURE, RAW_LOG, SITE, TEMPERATURE, TIME, Timeline, channels, read,
};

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
    let mut steps: Vec<f64> = readings.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
    steps.sort_by(f64::total_cmp);
    steps.get(steps.len().saturating_sub(1) / 2).copied()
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
    let mut words = site.split_whitespace().chain(site.split(|c: char| !c.is_alphabetic()));
    words.any(|word| crate::workbook::words::is(label, word))
}
