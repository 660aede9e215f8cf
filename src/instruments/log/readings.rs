//! Readings in time, and the plain sums on them.

use crate::physics::Ends;
use crate::workbook::date::SECONDS_A_DAY;

/// A moment in seconds, and a value: kgf/cm², °C, or a flow as `is_mass` says.
pub const HOUR: f64 = 3600.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// In seconds.
    pub moment: f64,
    /// In its series' unit: kgf/cm², °C, or a flow.
    pub value: f64,
}

/// From one moment to another, s.
pub type Span = Ends<f64>;

impl Span {
    pub const ALWAYS: Self = Self::new(f64::MIN, f64::MAX);

    pub fn length(self) -> f64 {
        self.to - self.from
    }

    pub fn middle(self) -> f64 {
        (self.from + self.to) / 2.0
    }

    pub fn holds(self, moment: f64) -> bool {
        (self.from..=self.to).contains(&moment)
    }

    /// By so much at either end.
    pub fn widened(self, seconds: f64) -> Self {
        Self::new(self.from - seconds, self.to + seconds)
    }

    /// What covers both.
    pub fn joined(self, other: Self) -> Self {
        Self::new(self.from.min(other.from), self.to.max(other.to))
    }

    /// What both cover; of a negative length if they are apart.
    pub fn shared(self, other: Self) -> Self {
        Self::new(self.from.max(other.from), self.to.min(other.to))
    }

    /// `10:05–10:40`.
    pub fn clocks(self) -> String {
        format!("{}–{}", clock(self.from), clock(self.to))
    }
}

/// From the first reading to the last.
pub fn span(readings: &[Reading]) -> Span {
    Ends::new(readings.first(), readings.last()).map(|end| end.map_or(0.0, |reading| reading.moment))
}

/// The lower of the two middle ones.
pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values.get(values.len().saturating_sub(1) / 2).copied()
}

/// An observer takes three readings 30 s apart for one moment (РД 153-34.1-20.526-00, 3.3).
const BURST_GAP: f64 = 60.0;

const LONGEST_BURST: f64 = 120.0;

/// Sorts the readings, and averages those that belong to one moment.
pub fn by_moment(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by(|a, b| a.moment.total_cmp(&b.moment));
    let bursts = || readings.chunk_by(|a, b| b.moment - a.moment <= BURST_GAP);
    // A logger that never pauses has no bursts: each of its readings is a moment.
    let is_observed =
        bursts().count() > 1 && bursts().all(|burst| burst[burst.len() - 1].moment - burst[0].moment <= LONGEST_BURST);
    let gap = if is_observed { BURST_GAP } else { 0.0 };
    readings
        .chunk_by(|a, b| b.moment - a.moment <= gap)
        .filter_map(|burst| Some(Reading { moment: burst[0].moment, value: mean(burst)? }))
        .collect()
}

pub fn mean(readings: &[Reading]) -> Option<f64> {
    (!readings.is_empty()).then(|| readings.iter().map(|reading| reading.value).sum::<f64>() / readings.len() as f64)
}

/// The readings from one moment to another, both included.
pub fn between(readings: &[Reading], Span { from, to }: Span) -> &[Reading] {
    let start = readings.partition_point(|reading| reading.moment < from);
    &readings[start..readings.partition_point(|reading| reading.moment <= to).max(start)]
}

/// The usual time between readings, in seconds: the median, so that a gap does not count.
pub fn usual_step(readings: &[Reading]) -> Option<f64> {
    median(readings.windows(2).map(|pair| pair[1].moment - pair[0].moment))
}

/// A moment as `10:05`, with seconds if it has any.
pub fn clock(moment: f64) -> String {
    let seconds = moment.round().rem_euclid(SECONDS_A_DAY) as u32;
    let minutes = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    if seconds.is_multiple_of(60) { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// The value at any moment, between the readings on either side; none outside them or in a pause.
pub fn at(readings: &[Reading], moment: f64, longest_pause: f64) -> Option<f64> {
    let next = readings.partition_point(|reading| reading.moment < moment);
    let after = readings.get(next)?;
    if after.moment == moment {
        return Some(after.value);
    }
    let before = readings[next.checked_sub(1)?];
    (after.moment - before.moment <= longest_pause).then(|| {
        before.value + (after.value - before.value) * (moment - before.moment) / (after.moment - before.moment)
    })
}
