//! A pressure gauge: its range, its height, and the head that it shows.

use serde::{Deserialize, Serialize};

use crate::instruments::accuracy::Accuracy;
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::problem::{Findings, Place};

/// The usual series of ranges, kgf/cm².
const RANGES: [f64; 11] = [1.0, 1.6, 2.5, 4.0, 6.0, 10.0, 16.0, 25.0, 40.0, 60.0, 100.0];

/// The least of the usual ranges that holds a pressure; the greatest if none does.
pub fn range_holding(pressure: Pressure) -> Pressure {
    let fitting = RANGES.into_iter().find(|&range| range >= pressure.kgf_cm2());
    Pressure::KgfCm2(fitting.unwrap_or(RANGES[RANGES.len() - 1]))
}

/// The range to plan for a pressure: a spring gauge is best read within two thirds of its scale.
pub fn range_for(expected: Pressure) -> Pressure {
    range_holding(Pressure::KgfCm2(expected.kgf_cm2() * 1.5))
}

/// The limit of a gauge's error: its class is in per cent of its range.
pub fn error(class: f64, range: Pressure) -> Pressure {
    Pressure::KgfCm2(class / 100.0 * range.kgf_cm2())
}

/// What is wrong with a reading that the gauge could not have shown.
pub fn above_range(pressure: Pressure, range: Pressure, decimals: u8) -> Option<Message> {
    let (pressure, range) = (pressure.kgf_cm2(), range.kgf_cm2());
    let message = || Message::new("above-gauge-range").number("pressure", pressure, decimals);
    (pressure > range).then(|| message().number("range", range, decimals - 1))
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HeightOrigin {
    Given,
    Static,
    GaugeElevation,
    NodeElevation,
}

impl HeightOrigin {
    pub fn label(self) -> &'static str {
        match self {
            Self::Given => "height-given",
            Self::Static => "height-static",
            Self::GaugeElevation => "height-gauge-elevation",
            Self::NodeElevation => "height-node-elevation",
        }
    }
}

/// A typed figure with its cell.
#[derive(Clone, Debug)]
pub struct Level {
    pub value: f64,
    pub place: Place,
}

/// What a gauge's height can be found from.
#[derive(Clone, Debug, Default)]
pub struct Levels {
    /// Above the datum gauge.
    pub height_m: Option<Level>,
    pub static_kgf_cm2: Option<Level>,
    pub elevation_m: Option<Level>,
    pub above_ground_m: Option<Level>,
}

impl Levels {
    pub fn iter(&self) -> impl Iterator<Item = &Level> {
        [&self.height_m, &self.static_kgf_cm2, &self.elevation_m, &self.above_ground_m].into_iter().flatten()
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            height_m: self.height_m.or(other.height_m),
            static_kgf_cm2: self.static_kgf_cm2.or(other.static_kgf_cm2),
            elevation_m: self.elevation_m.or(other.elevation_m),
            above_ground_m: self.above_ground_m.or(other.above_ground_m),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Gauge {
    pub node: usize,
    pub line: Line,
    /// Its mean in the test, with its certificate's correction.
    pub pressure: Pressure,
    pub accuracy: Accuracy,
    pub range: Pressure,
    /// Above the datum gauge.
    pub height_m: f64,
    pub height_origin: HeightOrigin,
    /// The cell of its reading.
    pub place: Place,
}

impl Gauge {
    /// H = p/(ρ·g) + h: (10) and (А.2) of РД 153-34.1-20.526-00, (5) and (6) of ЦЕ-0002.
    pub fn head_at_m(&self, pressure: Pressure, water: &Water) -> f64 {
        water.head_m(pressure) + self.height_m
    }

    pub fn head_m(&self, water: &Water) -> f64 {
        self.head_at_m(self.pressure, water)
    }

    pub fn error_m(&self, water: &Water) -> f64 {
        water.head_m(error(self.accuracy.class, self.range))
    }
}

/// A node's elevation is a rough stand-in for its gauge's.
pub fn warn_of_node_heights<'a>(gauges: impl Iterator<Item = &'a Gauge>, findings: &mut Findings) {
    let by_node = Vec::from_iter(gauges.filter(|gauge| gauge.height_origin == HeightOrigin::NodeElevation));
    if let Some(first) = by_node.first() {
        findings.warn(first.place.clone(), Message::new("height-from-node").with("count", by_node.len()));
    }
}
