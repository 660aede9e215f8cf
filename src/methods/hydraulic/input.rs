//! A test as the calculation sees it: its network, instruments and readings.

use crate::document::Cover;
use crate::instruments::accuracy::Accuracy;
use crate::instruments::gauge::Gauge;
use crate::instruments::instrument::{Instrument, Measures, Unlisted};
use crate::instruments::log::{Series, Span};
use crate::network::{LineState, Network, Pipe};
use crate::physics::friction::Law;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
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
    pub heights: Heights,
    pub meters: Vec<Meter>,
    pub direct: Vec<Direct>,
    pub instruments: Vec<Instrument>,
    /// The gauges and flowmeters of stage 1 that the sheet of instruments lacks.
    pub unlisted: Vec<Unlisted>,
    /// The gauges and flowmeters whose verification had run out.
    pub lapsed: Vec<(Site, Line)>,
    pub log: Option<Log>,
    pub main_end: Option<usize>,
    pub most_graphs: usize,
    pub pumping: Option<Pumping>,
    pub prices: Prices,
}

/// Each line's flows and calculated losses, if it has pipes.
pub type Lines = PerLine<Option<LineState>>;

impl Test {
    pub fn gauge(&self, node: usize, line: Line) -> Option<&Gauge> {
        Some(&self.gauges[self.gauge_index(node, line)?])
    }

    pub fn gauge_index(&self, node: usize, line: Line) -> Option<usize> {
        self.gauges.iter().position(|gauge| gauge.node == node && gauge.line == line)
    }

    pub fn head_m(&self, gauge: &Gauge) -> f64 {
        gauge.head_m(&self.water[gauge.line])
    }

    pub fn error_m(&self, gauge: &Gauge) -> f64 {
        gauge.error_m(&self.water[gauge.line])
    }

    pub fn source_meter(&self, line: Line) -> Option<&Meter> {
        self.meters.iter().find(|meter| meter.site == Site::Source && meter.line == line)
    }

    pub fn age(&self, pipe: &Pipe) -> Option<i16> {
        Some((self.cover.test_date?.year() - pipe.year?).max(0))
    }

    pub fn is_lapsed(&self, site: Site, line: Line) -> bool {
        self.lapsed.contains(&(site, line))
    }

    /// The tested lines that lack the first control point of 2.6.1.
    pub fn lines_without_source_gauge(&self) -> impl Iterator<Item = Line> {
        let is_tested = |line| self.gauges.iter().filter(|own| own.line == line).count() > 1;
        Line::BOTH.into_iter().filter(move |&line| is_tested(line) && self.gauge(self.network.source, line).is_none())
    }

    pub fn ring_count(&self) -> usize {
        self.network.lines().map(|(_, solver)| solver.tree.chords.len()).sum()
    }
}

#[derive(Clone, Copy)]
pub struct Pumping {
    pub hours_a_year: f64,
    /// As a share.
    pub efficiency: f64,
}

pub struct Prices {
    pub kwh: Option<f64>,
    /// Of a metre of one pipe.
    pub flushing_per_m: Option<f64>,
    /// Of clearing one obstruction.
    pub valve: Option<f64>,
    pub currency: String,
}

/// What the gauges' heights were found from.
#[derive(Default)]
pub struct Heights {
    /// The gauge that they are counted from.
    pub datum: usize,
    pub datum_elevation_m: Option<f64>,
    /// By gauge, with the instrument's own correction.
    pub static_pressures: Vec<Option<Pressure>>,
    /// The water of the static readings, if any gauge has one.
    pub static_water: Option<Water>,
    pub static_temperature_c: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Source,
    Subscriber(usize),
    /// A section by its nodes, in rising order.
    Span(Ends),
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
    /// No meter stood at the source, and this is the sum of those beyond it.
    pub is_sum: bool,
    pub place: Place,
}

/// A measurement of stage 2 on one section (section 4).
#[derive(Clone, Debug)]
pub struct Direct {
    pub pipe: usize,
    pub ends: Ends,
    pub flow_m3h: f64,
    pub pressures: Ends<Pressure>,
    pub heights_m: Ends<f64>,
    pub water: Water,
    pub gauge_class: f64,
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
    pub interval: Span,
    /// The greatest change of pressure within the interval, as a share.
    pub change: f64,
}

pub struct Log {
    pub series: Vec<Series>,
    pub timing: Timing,
    /// The user chose the interval.
    pub is_given: bool,
    /// From the coldest to the warmest at one thermometer.
    pub supply_drift_c: Option<f64>,
}

/// Where the readings stand that count for an interval.
pub fn averaged_span(series: &Series, interval: Span, is_given: bool) -> Span {
    // The gauges set the interval; a flow read a little before or after them belongs with them.
    let is_loose = series.measures == Measures::Flow && !is_given;
    let slack =
        crate::instruments::log::usual_step(&series.readings).filter(|_| is_loose).map_or(0.0, |step| 0.49 * step);
    if series.period > 0.0 { series.reaching(interval) } else { interval.widened(slack) }
}
