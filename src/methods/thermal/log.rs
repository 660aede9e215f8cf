//! From a raw log to the mean temperatures of the same water: 6.7 and 6.8. Times are in seconds.

use crate::document::plot::bounds;
use crate::instruments::log::{self, Reading};
use crate::physics::Line;

pub const HOUR: f64 = 3600.0;
/// 6.7 has readings taken every ten minutes, and 6.8 averages 20 to 30 of them.
pub const STEP: f64 = 600.0;
pub const LEAST_READINGS: usize = 20;
const WANTED_READINGS: usize = 25;
/// 6.7's limits at the source: °C, and a share of the flow.
pub const SOURCE_TOLERANCE_C: f64 = 0.5;
pub const FLOW_TOLERANCE: f64 = 0.02;
/// The return temperature counts as constant if it keeps within this, °C, for `STEADY_TIME`.
pub const STEADY_RANGE_C: f64 = 0.5;
const STEADY_TIME: f64 = 4.0 * HOUR;
/// Nothing is known to have been steady over a longer gap in the readings.
const LONGEST_PAUSE: f64 = 1.01 * HOUR;
/// A rise smaller than this is the boiler's hunting, not a wave, °C.
const LEAST_WAVE_C: f64 = 3.0;

/// One thermometer's log. A ring's are in the order that the water passes them.
#[derive(Clone, Debug)]
pub struct Track {
    pub node: usize,
    pub line: Line,
    pub readings: Vec<Reading>,
    /// From the source's outlet, by (26).
    pub calculated_time: f64,
    /// The same by the wave.
    pub measured_time: Option<f64>,
    /// The one that is used.
    pub time: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Wave {
    /// When it is at half its height, going up and coming down.
    pub rise: f64,
    pub fall: f64,
    pub height_c: f64,
}

/// The readings that are averaged, by the time that their water left the source.
#[derive(Clone, Debug)]
pub struct Window {
    pub start: f64,
    pub step: f64,
    /// For each track.
    pub values: Vec<Vec<f64>>,
}

impl Window {
    pub fn count(&self) -> usize {
        self.values[0].len()
    }

    pub fn span(&self) -> (f64, f64) {
        (self.start, self.start + self.step * (self.count() - 1) as f64)
    }

    pub fn mean(&self, track: usize) -> f64 {
        self.values[track].iter().sum::<f64>() / self.count() as f64
    }

    pub fn range(&self, track: usize) -> f64 {
        let (least, most) = bounds(self.values[track].iter().copied());
        most - least
    }

    pub fn greatest_departure(&self, track: usize) -> f64 {
        self.values[track].iter().map(|value| (value - self.mean(track)).abs()).fold(0.0, f64::max)
    }

    /// How far it is from steady: the drift and scatter of all its tracks.
    fn unsteadiness(&self) -> f64 {
        (0..self.values.len())
            .map(|track| self.values[track].iter().map(|value| (value - self.mean(track)).powi(2)).sum::<f64>())
            .sum()
    }
}

pub struct Processed {
    pub tracks: Vec<Track>,
    pub wave: Option<Wave>,
    pub window: Window,
    /// The flow's greatest departure from its mean while the averaged water was on its way, as a share.
    pub flow_departure: Option<f64>,
    /// From when the return temperature settled until the wave or the log's end.
    pub steady_duration: f64,
    /// As much of that as the source also kept its temperature and flow for.
    pub main_duration: f64,
}

fn median(readings: &[Reading]) -> Option<f64> {
    let mut values: Vec<f64> = readings.iter().map(|reading| reading.1).collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// Means over two minutes at the most, so that a fast logger costs no more than an observer.
fn thinned(readings: &[Reading]) -> Vec<Reading> {
    let mean =
        |run: &[Reading]| Some((run.iter().map(|reading| reading.0).sum::<f64>() / run.len() as f64, log::mean(run)?));
    readings.chunk_by(|a, b| (a.0 / 120.0).floor() == (b.0 / 120.0).floor()).filter_map(mean).collect()
}

/// When a line between neighbouring readings first passes a level.
fn crossing<'a>(mut pairs: impl Iterator<Item = &'a [Reading]>, level: f64) -> Option<f64> {
    let pair = pairs.find(|pair| (pair[0].1 < level) != (pair[1].1 < level))?;
    Some(pair[0].0 + (pair[1].0 - pair[0].0) * (level - pair[0].1) / (pair[1].1 - pair[0].1))
}

/// The wave at the source: the highest hump that comes down again, which warming up does not.
pub fn find_wave(source: &[Reading]) -> Option<Wave> {
    let readings = thinned(source);
    // Neighbours must stand high too, so that one wrong reading is no wave.
    let level = |index: usize| {
        readings[index.saturating_sub(1)..(index + 2).min(readings.len())]
            .iter()
            .map(|reading| reading.1)
            .fold(f64::MAX, f64::min)
    };
    let base = |index: usize, side: f64| {
        let (near, far) = (readings[index].0 + side * 1.5 * HOUR, readings[index].0 + side * 3.5 * HOUR);
        median(log::between(&readings, (near.min(far), near.max(far))))
    };
    let height = |index: usize| Some((index, level(index) - base(index, -1.0)?.max(base(index, 1.0)?)));
    let (peak, _) = (0..readings.len())
        .filter_map(height)
        .filter(|(_, height)| *height >= LEAST_WAVE_C)
        .max_by(|a, b| a.1.total_cmp(&b.1))?;
    let before = base(peak, -1.0)?;
    let half = (readings[peak].1 + before) / 2.0;
    Some(Wave {
        rise: crossing(readings[..=peak].windows(2).rev(), half)?,
        fall: crossing(readings[peak..].windows(2), half)?,
        height_c: readings[peak].1 - before,
    })
}

/// When the wave's front passes a later thermometer, no earlier than `after`.
fn arrival(readings: &[Reading], wave: &Wave, after: f64) -> Option<f64> {
    let readings = thinned(readings);
    let base = |moment: f64| median(log::between(&readings, (moment - 3.0 * HOUR, moment - 0.75 * HOUR)));
    let is_raised = |reading: &Reading| base(reading.0).is_some_and(|base| reading.1 - base >= 0.25 * wave.height_c);
    let front = readings.windows(2).position(|pair| pair[0].0 >= after - STEP && pair.iter().all(is_raised))?;
    let crest = log::between(&readings, (readings[front].0, readings[front].0 + wave.fall - wave.rise));
    let peak = front + (0..crest.len()).max_by(|&a, &b| crest[a].1.total_cmp(&crest[b].1))?;
    // A log that ends while the water is still warming has not shown the wave's height.
    let is_cut_short = peak + 1 == readings.len() && readings[peak].1 - readings[peak - 1].1 > 0.1 * wave.height_c;
    crossing(readings[..=peak].windows(2).rev(), (readings[peak].1 + base(readings[front].0)?) / 2.0)
        .filter(|_| !is_cut_short)
}

/// Sets each track's travel time: by the wave where it was seen, and elsewhere as calculated, in
/// the proportion that the wave showed.
pub fn time_tracks(tracks: &mut [Track], wave: Option<&Wave>) {
    let mut last = (0.0, 0.0);
    for (index, track) in tracks.iter_mut().enumerate() {
        let seen = |wave: &Wave| {
            if index == 0 {
                Some(0.0)
            } else {
                arrival(&track.readings, wave, wave.rise + last.0).map(|moment| (moment - wave.rise).max(last.0))
            }
        };
        track.measured_time = wave.and_then(seen);
        last = track.measured_time.map_or(last, |time| (time, track.calculated_time));
    }
    let proportion = if last.1 > 0.0 { last.0 / last.1 } else { 1.0 };
    tracks.iter_mut().for_each(|track| track.time = track.measured_time.unwrap_or(track.calculated_time * proportion));
}

/// The steadiest run of readings that every track has and the wave does not touch. A log too short
/// for twenty gives as many as it can, down to five.
pub fn steadiest_window(tracks: &[Track], wave: Option<&Wave>) -> Option<Window> {
    let step = log::usual_step(&tracks[0].readings)?.max(STEP);
    let pauses: Vec<f64> =
        tracks.iter().map(|track| 3.5 * log::usual_step(&track.readings).unwrap_or(0.0).max(STEP)).collect();
    let mut starts: Vec<f64> = tracks[0].readings.iter().map(|reading| reading.0).collect();
    starts.dedup_by(|later, earlier| *later - *earlier < STEP * 0.99);
    let window = |start: f64, count: usize| {
        let end = start + step * (count - 1) as f64;
        if wave.is_some_and(|wave| end > wave.rise - 0.75 * HOUR && start < wave.fall + 2.0 * HOUR) {
            return None;
        }
        let values = |(track, &pause): (&Track, &f64)| {
            (0..count).map(|turn| log::at(&track.readings, start + step * turn as f64 + track.time, pause)).collect()
        };
        Some(Window { start, step, values: tracks.iter().zip(&pauses).map(values).collect::<Option<_>>()? })
    };
    let steadiest = |count: usize| {
        starts
            .iter()
            .rev()
            .filter_map(|&start| window(start, count))
            .min_by(|a, b| a.unsteadiness().total_cmp(&b.unsteadiness()))
    };
    let is_steady = |window: &Window| (0..tracks.len()).all(|track| window.range(track) <= 2.0 * STEADY_RANGE_C);
    let mut full = [WANTED_READINGS, LEAST_READINGS].into_iter().filter_map(steadiest);
    full.clone().find(is_steady).or_else(|| full.next_back()).or_else(|| (5..LEAST_READINGS).rev().find_map(steadiest))
}

/// How long the return temperature had been constant, four hours at a time, by the given moment.
pub fn steady_duration(back: &[Reading], until: f64) -> f64 {
    let readings = thinned(log::between(back, (f64::MIN, until)));
    let is_steady = |pair: &&[Reading]| {
        let (least, most) =
            bounds(log::between(&readings, (pair[0].0, pair[0].0 + STEADY_TIME)).iter().map(|reading| reading.1));
        pair[1].0 - pair[0].0 <= LONGEST_PAUSE && most - least <= STEADY_RANGE_C + 1e-9
    };
    let since = readings.windows(2).rev().take_while(is_steady).last().map(|pair| pair[0]);
    since.zip(readings.last()).map_or(0.0, |(since, last)| last.0 - since.0)
}

/// How long the readings about a moment stay, without a pause, within this of a level.
pub fn held_duration(readings: &[Reading], moment: f64, level: f64, tolerance: f64) -> f64 {
    let is_near = |reading: &Reading| (reading.1 - level).abs() <= tolerance + 1e-9;
    let readings = thinned(readings);
    let mut runs = readings.chunk_by(|a, b| b.0 - a.0 <= LONGEST_PAUSE && is_near(a) && is_near(b));
    runs.find(|run| run[run.len() - 1].0 >= moment).map_or(0.0, |run| run[run.len() - 1].0 - run[0].0)
}
