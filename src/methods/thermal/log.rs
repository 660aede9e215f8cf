//! From a raw log to the mean temperatures of the same water: 6.7 and 6.8. Times are in seconds.

use crate::document::plot::bounds;
use crate::instruments::log::annex::Taken;
use crate::instruments::log::{self, HOUR, Reading, Span};
use crate::physics::Line;

/// 6.7 has readings taken every ten minutes, and 6.8 averages 20 to 30 of them.
pub const STEP: f64 = 600.0;
pub const LEAST_READINGS: usize = 20;
const WANTED_READINGS: usize = 25;
/// 6.7's limits at the source: °C, and a share of the flow.
pub const SOURCE_TOLERANCE_C: f64 = 0.5;
pub const FLOW_TOLERANCE: f64 = 0.02;
/// The return temperature counts as constant if it keeps within this, °C, for `STEADY_TIME`.
const STEADY_RANGE_C: f64 = 0.5;
const STEADY_TIME: f64 = 4.0 * HOUR;
/// The ring still stores heat if its cooling moves by this share, and by this many °C, in `TREND_TIME`.
const TREND_SHARE: f64 = 0.015;
const LEAST_TREND_C: f64 = 0.3;
const TREND_TIME: f64 = 8.0 * HOUR;
/// Readings that spread wider than this, °C, are of no steady state at all.
pub const WIDEST_RANGE_C: f64 = 3.0;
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

impl Wave {
    /// It disturbs the water that left the source in this time.
    pub fn touches(self, span: Span) -> bool {
        span.to > self.rise - 0.75 * HOUR && span.from < self.fall + 2.0 * HOUR
    }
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

    pub fn span(&self) -> Span {
        Span::new(self.start, self.start + self.step * (self.count() - 1) as f64)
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

    pub fn is_steady(&self) -> bool {
        (0..self.values.len()).all(|track| self.range(track) <= 2.0 * STEADY_RANGE_C)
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
    /// From when the averaged water began to leave the source until it had all come back.
    pub on_its_way: Span,
    /// The flow's greatest departure from its mean in that time, as a share.
    pub flow_departure: Option<f64>,
    /// For how long the return temperature was constant about the averaged readings.
    pub steady_duration: f64,
    /// As much of that as the source also kept its temperature and flow for.
    pub main_duration: f64,
    /// The same with twice the return's range, which the weather and the permitted wander of the flow can take up.
    calm_duration: f64,
}

impl Processed {
    /// Each thermometer's averaged readings, at the times that the water passed it.
    pub fn taken(&self, names: &[String]) -> Vec<Taken> {
        let Window { start, step, values } = &self.window;
        let of_track = |(track, values): (&Track, &Vec<f64>)| {
            let reading = |(index, &value)| Reading {
                moment: (start + track.time + step * index as f64).div_euclid(60.0) * 60.0,
                value,
            };
            let readings = values.iter().enumerate().map(reading).collect();
            Taken {
                site: names[track.node].clone(),
                line: Some(track.line),
                unit: crate::workbook::units::CELSIUS,
                readings,
            }
        };
        self.tracks.iter().zip(values).map(of_track).collect()
    }

    /// `flow` is the ring's, if it is logged.
    pub fn new(tracks: Vec<Track>, wave: Option<Wave>, window: Window, flow: Option<&[Reading]>) -> Self {
        let (source, last, middle) = (&tracks[0], &tracks[tracks.len() - 1], window.span().middle());
        let on_its_way = Span::new(window.start, window.span().to + last.time);
        let flow = flow.and_then(|readings| Some((readings, log::mean(log::between(readings, on_its_way))?)));
        let flow_departure = flow.map(|(readings, level)| {
            log::between(readings, on_its_way).iter().map(|own| (own.value / level - 1.0).abs()).fold(0.0, f64::max)
        });
        let rise = wave.map(|wave| wave.rise).filter(|&rise| rise > window.start);
        let before_wave = Span::new(f64::MIN, rise.map_or(f64::MAX, |rise| rise + last.time - 0.75 * HOUR));
        let back = log::between(&last.readings, before_wave);
        // The wander that 6.7 permits at the source comes back with its water.
        let wander = |own: &Reading| {
            log::at(&source.readings, own.moment - last.time, LONGEST_PAUSE)
                .map(|out| out - window.mean(0))
                .filter(|off| off.abs() <= SOURCE_TOLERANCE_C)
        };
        let net =
            Vec::from_iter(back.iter().map(|own| Reading { value: own.value - wander(own).unwrap_or(0.0), ..*own }));
        let steady = |range| {
            [back, &net].map(|own| steady_duration(own, middle + last.time, range)).into_iter().fold(0.0, f64::max)
        };
        let steady_duration = steady(STEADY_RANGE_C);
        let flow_held = flow.map(|(readings, level)| {
            let before_wave = log::between(readings, Span::new(f64::MIN, rise.unwrap_or(f64::MAX)));
            held_duration(before_wave, middle, level, level * FLOW_TOLERANCE)
        });
        let source_held = held_duration(&source.readings, middle, window.mean(0), SOURCE_TOLERANCE_C);
        let held = flow_held.into_iter().fold(source_held, f64::min);
        let (main_duration, calm_duration) = (held.min(steady_duration), held.min(steady(2.0 * STEADY_RANGE_C)));
        Self { tracks, wave, window, on_its_way, flow_departure, steady_duration, main_duration, calm_duration }
    }

    /// The last track is the source's return.
    pub fn is_round(&self) -> bool {
        self.tracks.last().is_some_and(|track| track.node == 0 && track.line == Line::Return)
    }

    /// The log shows that the ring had not settled, or that the source strayed by twice what 6.7 allows.
    pub fn is_unsteady(&self) -> bool {
        let is_long = self.tracks.last().is_some_and(|track| log::span(&track.readings).length() > 1.5 * STEADY_TIME);
        is_long && self.steady_duration < STEADY_TIME - 1.0
            || self.trend_c_h().is_some()
            || self.window.greatest_departure(0) > 2.0 * SOURCE_TOLERANCE_C
            || self.flow_departure.is_some_and(|departure| departure > 2.0 * FLOW_TOLERANCE)
    }

    /// How fast the ring's cooling moves, if that is material over the eight hours that end with the averaged readings and
    /// has not died out in them.
    pub fn trend_c_h(&self) -> Option<f64> {
        let (last, averaged) = (self.tracks.len() - 1, self.window.span());
        let change = |span: Span| {
            let [out, back] = [&self.tracks[0], &self.tracks[last]]
                .map(|own| slope(log::between(&own.readings, span.map(|moment| moment + own.time))));
            (back - out) * TREND_TIME
        };
        let limit = LEAST_TREND_C.max(TREND_SHARE * (self.window.mean(0) - self.window.mean(last)));
        let before = Span::new(averaged.to - TREND_TIME, averaged.to);
        let (long, recent) = (
            change(if self.wave.is_some_and(|wave| wave.touches(before)) { averaged } else { before }),
            change(averaged),
        );
        // Stored heat moves the cooling one way; what turns back while the source holds is the weather.
        let is_held = |span: &Span| {
            log::between(&self.tracks[0].readings, *span)
                .iter()
                .all(|own| (own.value - self.window.mean(0)).abs() <= 2.0 * SOURCE_TOLERANCE_C)
        };
        let whole = log::span(&self.tracks[0].readings)
            .shared(log::span(&self.tracks[last].readings).map(|moment| moment - self.tracks[last].time));
        let spans = (0..((whole.length() - STEADY_TIME) / HOUR) as usize)
            .map(|hour| Span::new(0.0, STEADY_TIME).map(|moment| moment + whole.from + hour as f64 * HOUR));
        let turns_back = || {
            spans
                .filter(|span| !self.wave.is_some_and(|wave| wave.touches(*span)))
                .filter(is_held)
                .any(|span| change(span) * long.signum() < -limit)
        };
        (long.abs() > limit && recent * long.signum() > limit * 2.0 / 3.0 && !turns_back())
            .then_some(recent.abs() / TREND_TIME * HOUR)
    }

    /// The main stage that 6.7 asks for.
    pub fn needed_main_h(&self) -> f64 {
        self.ring_time_h() + 8.0
    }

    /// It has fewer readings than 6.8 averages, or under half of the main stage.
    pub fn is_short(&self) -> bool {
        self.window.count() < LEAST_READINGS || self.calm_duration / HOUR < self.needed_main_h() / 2.0
    }

    /// To the last track.
    pub fn ring_time_h(&self) -> f64 {
        self.tracks.last().map_or(0.0, |track| track.time / HOUR)
    }
}

/// r = V·ρ·10⁻³/G, (26).
pub fn travel_time_h(volume_m3: f64, density_kg_m3: f64, flow_t_h: f64) -> f64 {
    volume_m3 * density_kg_m3 / 1000.0 / flow_t_h
}

/// The time between the main stage's readings, which a long warm-up's rarer ones may outnumber.
pub fn main_step(readings: &[Reading]) -> Option<f64> {
    [readings, &readings[readings.len() * 2 / 3..]].into_iter().filter_map(log::usual_step).reduce(f64::min)
}

/// The upper of the two middle ones.
pub fn median(readings: &[Reading]) -> Option<f64> {
    let mut values: Vec<f64> = readings.iter().map(|reading| reading.value).collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// By least squares, per second.
fn slope(readings: &[Reading]) -> f64 {
    let middle = readings.iter().map(|own| own.moment).sum::<f64>() / readings.len() as f64;
    let sum = |of: &dyn Fn(&Reading) -> f64| readings.iter().map(|own| (own.moment - middle) * of(own)).sum::<f64>();
    sum(&|own| own.value - readings[0].value) / sum(&|own| own.moment - middle)
}

/// Means over two minutes at the most, so that a fast logger costs no more than an observer.
fn thinned(readings: &[Reading]) -> Vec<Reading> {
    let moment = |run: &[Reading]| run.iter().map(|reading| reading.moment).sum::<f64>() / run.len() as f64;
    let mean = |run: &[Reading]| Some(Reading { moment: moment(run), value: log::mean(run)? });
    readings.chunk_by(|a, b| (a.moment / 120.0).floor() == (b.moment / 120.0).floor()).filter_map(mean).collect()
}

/// When a line between neighbouring readings first passes a level.
fn crossing<'a>(mut pairs: impl Iterator<Item = &'a [Reading]>, level: f64) -> Option<f64> {
    let pair = pairs.find(|pair| (pair[0].value < level) != (pair[1].value < level))?;
    Some(pair[0].moment + (pair[1].moment - pair[0].moment) * (level - pair[0].value) / (pair[1].value - pair[0].value))
}

/// The wave at the source: the highest hump that comes down again, which warming up does not.
pub fn find_wave(source: &[Reading]) -> Option<Wave> {
    let readings = thinned(source);
    // Neighbours must stand high too, so that one wrong reading is no wave.
    let level = |index: usize| {
        let neighbours = &readings[index.saturating_sub(1)..(index + 2).min(readings.len())];
        neighbours.iter().map(|reading| reading.value).fold(f64::MAX, f64::min)
    };
    let base = |index: usize, side: f64| {
        let [near, far] = [1.5, 3.5].map(|hours| readings[index].moment + side * hours * HOUR);
        median(log::between(&readings, Span::new(near.min(far), near.max(far))))
    };
    let height = |index: usize| Some((index, level(index) - base(index, -1.0)?.max(base(index, 1.0)?)));
    let (peak, _) = (0..readings.len())
        .filter_map(height)
        .filter(|(_, height)| *height >= LEAST_WAVE_C)
        .max_by(|(_, a), (_, b)| a.total_cmp(b))?;
    let before = base(peak, -1.0)?;
    let half = (readings[peak].value + before) / 2.0;
    Some(Wave {
        rise: crossing(readings[..=peak].windows(2).rev(), half)?,
        fall: crossing(readings[peak..].windows(2), half)?,
        height_c: readings[peak].value - before,
    })
}

/// When the wave's front passes a later thermometer, no earlier than `after`.
fn arrival(readings: &[Reading], wave: &Wave, after: f64) -> Option<f64> {
    let readings = thinned(readings);
    let base = |moment: f64| median(log::between(&readings, Span::new(moment - 3.0 * HOUR, moment - 0.75 * HOUR)));
    let is_raised =
        |reading: &Reading| base(reading.moment).is_some_and(|base| reading.value - base >= 0.25 * wave.height_c);
    let front = readings.windows(2).position(|pair| pair[0].moment >= after - STEP && pair.iter().all(is_raised))?;
    let reached = readings[front].moment;
    let crest = log::between(&readings, Span::new(reached, reached + wave.fall - wave.rise));
    let peak = front + (0..crest.len()).max_by(|&a, &b| crest[a].value.total_cmp(&crest[b].value))?;
    // A log that ends while the water is still warming has not shown the wave's height.
    let is_cut_short =
        peak + 1 == readings.len() && readings[peak].value - readings[peak - 1].value > 0.1 * wave.height_c;
    crossing(readings[..=peak].windows(2).rev(), (readings[peak].value + base(reached)?) / 2.0)
        .filter(|_| !is_cut_short)
}

/// Sets each track's travel time: by the wave where it was seen, and elsewhere as calculated, in
/// the proportion that the wave showed.
pub fn time_tracks(tracks: &mut [Track], wave: Option<&Wave>) {
    // Of the last track that saw the wave.
    let (mut measured, mut calculated) = (0.0, 0.0);
    for (index, track) in tracks.iter_mut().enumerate() {
        track.measured_time = wave.and_then(|wave| match index {
            0 => Some(0.0),
            _ => arrival(&track.readings, wave, wave.rise + measured).map(|moment| (moment - wave.rise).max(measured)),
        });
        if let Some(time) = track.measured_time {
            (measured, calculated) = (time, track.calculated_time);
        }
    }
    let proportion = if calculated > 0.0 { measured / calculated } else { 1.0 };
    tracks.iter_mut().for_each(|track| track.time = track.measured_time.unwrap_or(track.calculated_time * proportion));
}

/// The steadiest run of readings that every track has and the wave does not touch. A log too short
/// for twenty gives as many as it can, down to five.
pub fn steadiest_window(tracks: &[Track], wave: Option<&Wave>) -> Option<Window> {
    let step = main_step(&tracks[0].readings)?.max(STEP);
    let pauses: Vec<f64> =
        tracks.iter().map(|track| 3.5 * log::usual_step(&track.readings).unwrap_or(0.0).max(STEP)).collect();
    let mut starts: Vec<f64> = tracks[0].readings.iter().map(|reading| reading.moment).collect();
    starts.dedup_by(|later, earlier| *later - *earlier < STEP * 0.99);
    let window = |start: f64, count: usize| {
        let end = start + step * (count - 1) as f64;
        let is_sparse = 2 * log::between(&tracks[0].readings, Span::new(start, end)).len() < count;
        if is_sparse || wave.is_some_and(|wave| wave.touches(Span::new(start, end))) {
            return None;
        }
        let values = |(track, &pause): (&Track, &f64)| {
            (0..count).map(|turn| log::at(&track.readings, start + step * turn as f64 + track.time, pause)).collect()
        };
        Some(Window { start, step, values: tracks.iter().zip(&pauses).map(values).collect::<Option<_>>()? })
    };
    let steadiest = |count: usize| {
        let windows = starts.iter().rev().filter_map(|&start| window(start, count));
        windows.min_by(|a, b| a.unsteadiness().total_cmp(&b.unsteadiness()))
    };

    let mut full = [WANTED_READINGS, LEAST_READINGS].into_iter().filter_map(steadiest);
    full.clone()
        .find(Window::is_steady)
        .or_else(|| full.next_back())
        .or_else(|| (5..LEAST_READINGS).rev().find_map(steadiest))
}

/// The longest run about a moment in which the return temperature is constant, four hours at a time.
fn steady_duration(back: &[Reading], moment: f64, range_c: f64) -> f64 {
    let (readings, mut first, mut longest) = (thinned(back), 0, 0.0_f64);
    for (index, last) in readings.iter().enumerate().skip(1) {
        let mut recent = (first..index).rev().take_while(|&other| last.moment - readings[other].moment <= STEADY_TIME);
        let unlike = recent.find(|&other| (readings[other].value - last.value).abs() > range_c + 1e-9);
        let is_resumed = last.moment - readings[index - 1].moment > LONGEST_PAUSE;
        first = if is_resumed { index } else { unlike.map_or(first, |other| other + 1) };
        if (readings[first].moment..=last.moment).contains(&moment) {
            longest = longest.max(last.moment - readings[first].moment);
        }
    }
    longest
}

/// The one track, other than the source's, that breaks off or runs wild while all the others have a steady run.
pub fn faulty_track(tracks: &[Track], wave: Option<&Wave>) -> Option<usize> {
    (1..tracks.len()).find(|&index| {
        let others = [&tracks[..index], &tracks[index + 1..]].concat();
        let window = steadiest_window(&others, wave).filter(|own| own.count() >= LEAST_READINGS && own.is_steady());
        window.is_some_and(|window| {
            let own = log::between(&tracks[index].readings, window.span().map(|moment| moment + tracks[index].time));
            let (least, most) = bounds(own.iter().map(|reading| reading.value));
            own.len() < 2 || most - least > WIDEST_RANGE_C
        })
    })
}

/// How long the readings about a moment stay, without a pause, within this of a level: the given one, or else
/// the middle of the readings near it, since a window's mean need not be the set point.
fn held_duration(readings: &[Reading], moment: f64, level: f64, tolerance: f64) -> f64 {
    let readings = thinned(readings);
    let near = Vec::from_iter(readings.iter().copied().filter(|own| (own.value - level).abs() <= 2.0 * tolerance));
    let held = |level: f64| {
        let is_near = |reading: &Reading| (reading.value - level).abs() <= tolerance + 1e-9;
        let mut runs = readings.chunk_by(|a, b| b.moment - a.moment <= LONGEST_PAUSE && is_near(a) && is_near(b));
        runs.find(|run| log::span(run).to >= moment).map_or(0.0, |run| log::span(run).length())
    };
    held(level).max(median(&near).map_or(0.0, held))
}
