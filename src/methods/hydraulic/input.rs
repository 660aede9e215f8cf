//! A test as the calculation sees it: volumes in m³/h, pressures in kgf/cm², heads in metres.

use crate::document::Cover;
use crate::instruments::inventory::Instrument;
use crate::instruments::log::Series;
use crate::network::Network;
use crate::physics::friction::Law;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::Place;

pub struct Test {
    pub cover: Cover,
    pub network: Network,
    pub temperatures_c: PerLine<f64>,
    pub water: PerLine<Water>,
    /// In an open system, the share of the hot water that is drawn from the supply line.
    pub draw_from_supply: Option<f64>,
    pub law: Law,
    pub gauges: Vec<Gauge>,
    /// The water of the static readings, if any gauge has one.
    pub static_water: Option<(f64, Water)>,
    /// The gauge that heights are counted from.
    pub datum: usize,
    pub meters: Vec<Meter>,
    pub direct: Vec<Direct>,
    pub instruments: Vec<Instrument>,
    /// Every gauge and flowmeter of stage 1 is on the sheet of instruments.
    pub are_instruments_listed: bool,
    pub log: Option<Log>,
    pub main_end: Option<usize>,
    pub most_graphs: usize,
    /// Hours a year, and the pumps' efficiency as a share.
    pub pumping: Option<(f64, f64)>,
}

/// An instrument's error limit.
#[derive(Clone, Copy, Debug)]
pub struct Accuracy {
    /// Per cent: of a gauge's range, or of a flowmeter's reading.
    pub class: f64,
    pub is_assumed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum HeightOrigin {
    Given,
    Static,
    GaugeElevation,
    NodeElevation,
}

#[derive(Clone, Debug)]
pub struct Gauge {
    pub node: usize,
    pub line: Line,
    /// With the instrument's own correction, as is the static pressure.
    pub pressure: f64,
    pub static_pressure: Option<f64>,
    pub elevation_m: Option<f64>,
    /// Its height above the datum gauge.
    pub correction_m: f64,
    pub origin: HeightOrigin,
    pub accuracy: Accuracy,
    pub range: f64,
    /// The cell of its reading.
    pub place: Place,
}

impl Gauge {
    /// The full head, (10) and (А.2).
    pub fn head_m(&self, water: &Water) -> f64 {
        water.head_m(self.pressure) + self.correction_m
    }

    pub fn error_m(&self, water: &Water) -> f64 {
        water.head_m(self.accuracy.class / 100.0 * self.range)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Source,
    Subscriber(usize),
    /// A section by its nodes, in rising order.
    Span([usize; 2]),
    /// A gauge's or thermometer's place.
    Node(usize),
}

impl Site {
    pub fn name(self, network: &Network) -> String {
        match self {
            Self::Source => network.name(network.source).clone(),
            Self::Subscriber(index) => network.subscribers[index].name.clone(),
            Self::Span(ends) => {
                let pipe = Line::BOTH.into_iter().find_map(|line| network.pipes_between(ends, line).first().copied());
                network.span_name(pipe.map_or(ends, |pipe| network.pipes[pipe].ends))
            }
            Self::Node(node) => network.name(node).clone(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Meter {
    pub site: Site,
    pub line: Line,
    /// The pipe of a meter on a section.
    pub pipe: Option<usize>,
    pub flow_m3h: f64,
    pub accuracy: Accuracy,
    pub note: Option<String>,
    pub place: Place,
}

/// A measurement of stage 2 on one section (section 4). Its pairs follow the order of `ends`.
#[derive(Clone, Debug)]
pub struct Direct {
    pub pipe: usize,
    pub ends: [usize; 2],
    pub flow_m3h: f64,
    pub pressures: [f64; 2],
    pub corrections_m: [f64; 2],
    pub water: Water,
    pub gauge_error_m: f64,
    pub meter_error_percent: f64,
    /// If the readings were given with their times.
    pub timing: Option<Timing>,
    pub place: Place,
}

/// All in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    pub duration: f64,
    pub step: f64,
    pub interval: (f64, f64),
    /// The greatest change of pressure within the interval, as a share.
    pub change: f64,
}

pub struct Log {
    pub series: Vec<Series>,
    pub timing: Timing,
    /// The user chose the interval.
    pub is_given: bool,
}
