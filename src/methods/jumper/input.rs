//! A ring and its test as the calculation sees them: heads are in metres, and flows in m³/h.

use std::collections::BTreeMap;

use serde::Serialize;

use super::rules::Rules;
use crate::document::Cover;
use crate::instruments::accuracy::{Accuracy, GAUGE_CLASS_LIMIT, METER_ERROR_LIMIT};
use crate::instruments::gauge::{self, Gauge};
use crate::instruments::instrument::{Instrument, Unlisted};
use crate::instruments::log::Span;
use crate::network::Network;
use crate::physics::friction::{self, Geometry};
use crate::physics::graph::Tree;
use crate::physics::orifice::Orifice;
use crate::physics::pipes::{self, STANDARD};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::Place;

/// What new pipes are designed with, m.
pub const DESIGN_ROUGHNESS: f64 = 0.5e-3;
/// Of a jumper with its gate valve, as table 5 of the Order's appendix 11 takes it.
const JUMPER_LOCAL_SUM: f64 = 4.5;
pub const MOST_MAKEUP_PERCENT: f64 = 1.0;
/// 0.05 MPa.
pub const LEAST_PRESSURE_KGF_CM2: f64 = 0.51;

pub struct Ring {
    pub cover: Cover,
    pub rules: &'static Rules,
    pub network: Network,
    pub trees: PerLine<Tree>,
    pub jumpers: Vec<Jumper>,
    pub plates: Vec<Plate>,
    pub pumps: Vec<Pump>,
}

#[derive(Clone, Debug)]
pub struct Jumper {
    pub node: usize,
    pub bore_mm: Option<f64>,
    pub length_m: Option<f64>,
    pub local_sum: Option<f64>,
    pub place: Place,
}

impl Jumper {
    /// One whose sizes are not known.
    pub fn at(node: usize, place: Place) -> Self {
        Self { node, bore_mm: None, length_m: None, local_sum: None, place }
    }

    /// S at this bore. The usual length is that of the Order's table 5.
    pub fn resistance(&self, bore_mm: f64) -> f64 {
        let usual_length = 2.0 + f64::from(bore_mm > 330.0) + f64::from(bore_mm > 430.0);
        let pipe = Geometry {
            length_m: self.length_m.unwrap_or(usual_length),
            bore_m: bore_mm / 1000.0,
            local_sum: self.local_sum.unwrap_or(JUMPER_LOCAL_SUM),
            linear_factor: 1.0,
        };
        friction::resistance(&pipe, friction::nikuradse(DESIGN_ROUGHNESS, pipe.bore_m))
    }
}

/// Where a flow is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Site {
    /// Outside the source's gauges.
    Source,
    /// On the section that leads to this node.
    Before(usize),
    /// On the jumper at this node.
    Jumper(usize),
}

#[derive(Clone, Debug)]
pub struct Plate {
    pub site: Site,
    pub line: Line,
    pub orifice: Orifice,
    pub place: Place,
}

/// A point of a pump's curves; the power is at the shaft, and the efficiency a share.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Duty {
    #[serde(rename = "flow_m3h")]
    pub flow: f64,
    pub head_m: f64,
    pub power_kw: Option<f64>,
    pub efficiency: Option<f64>,
}

#[derive(Clone)]
pub struct Pump {
    pub name: String,
    pub nameplate: Vec<Duty>,
    /// How many of them drive the ring.
    pub running: f64,
    pub motor_efficiency: Option<f64>,
    /// Of the outlet's gauge above the inlet's.
    pub gauge_rise_m: f64,
    pub branch_bores_mm: Option<Ends<f64>>,
    pub place: Place,
}

impl Ring {
    pub fn site_name(&self, site: Site) -> String {
        match site {
            Site::Source => self.network.name(self.network.source).clone(),
            Site::Jumper(node) => self.network.name(node).clone(),
            Site::Before(node) => {
                self.network.span_name([self.trees.supply.parent[node].map_or(node, |link| link.node), node])
            }
        }
    }

    /// Each pipe's flow, given each jumper's.
    pub fn pipe_flows(&self, jumpers: impl IntoIterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut draws = vec![0.0; self.network.node_count()];
        jumpers.into_iter().for_each(|(node, flow)| draws[node] += flow);
        let mut flows = vec![0.0; self.network.pipes.len()];
        for line in Line::BOTH {
            let through = self.trees[line].accumulate(draws.clone());
            self.trees[line].links().for_each(|(node, link)| flows[link.edge] = through[node]);
        }
        flows
    }

    /// Each pipe's flow if every jumper passes 1 m³/h.
    pub fn unit_flows(&self) -> Vec<f64> {
        self.pipe_flows(self.jumpers.iter().map(|jumper| (jumper.node, 1.0)))
    }

    pub fn has_jumper(&self, node: usize) -> bool {
        self.jumpers.iter().any(|jumper| jumper.node == node)
    }

    /// A line's tree, with each fork's branches in the order of their names.
    pub fn tree_by_name(&self, line: Line) -> Tree {
        let mut tree = self.trees[line].clone();
        tree.sort(|a, b| self.network.name(a).cmp(self.network.name(b)));
        tree
    }

    /// The pipe that an orifice stands on, unless it is at the source or on a jumper.
    pub fn pipe_of(&self, plate: &Plate) -> Option<usize> {
        let Site::Before(node) = plate.site else { return None };
        Some(self.trees[plate.line].parent[node]?.edge)
    }

    /// The gauge that heights are counted from, if it was read.
    pub fn usual_datum(&self) -> Tapping {
        Tapping::new(self.network.source, Line::Supply)
    }

    /// What the orifices on a jumper lose at its flow.
    pub fn jumper_plates_loss_m(&self, node: usize, flow: f64, density: f64) -> f64 {
        let own = self.plates.iter().filter(|plate| plate.site == Site::Jumper(node));
        own.map(|plate| plate.orifice.loss_at_m(flow, density)).sum()
    }

    /// A node's elevation above the source.
    pub fn ground_m(&self, node: usize) -> Option<f64> {
        Some(self.network.elevations_m[node]? - self.network.elevations_m[self.network.source]?)
    }

    /// A pipe's age in the year of the test.
    pub fn age(&self, pipe: usize) -> Option<i16> {
        Some((self.cover.test_date.or(self.cover.report_date)?.year() - self.network.pipes[pipe].year?).max(0))
    }

    /// By the last year of each five, up to [`OLDEST_BAND`]: п. 3 of the Order's appendix 11.
    pub fn age_bands(&self, flows: &[f64]) -> Option<BTreeMap<i16, Band>> {
        let mut bands: BTreeMap<i16, Band> = BTreeMap::new();
        for (index, pipe) in self.network.pipes.iter().enumerate() {
            let Some((length, bore)) = pipe.length_m.zip(pipe.bore_mm) else { continue };
            let band = bands.entry(((self.age(index)?.max(1) + 4) / 5 * 5).min(OLDEST_BAND)).or_default();
            band.length_m += length;
            band.on_ring_m += length * f64::from(flows[index] > 0.0);
            band.weight_m2 += length * STANDARD[pipes::nearest(bore)].nominal / 1000.0;
        }
        Some(bands)
    }
}

/// It holds all pipes over 25 years old.
pub const OLDEST_BAND: i16 = 30;

#[derive(Default)]
pub struct Band {
    pub length_m: f64,
    pub on_ring_m: f64,
    /// Nominal bore × length.
    pub weight_m2: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Regime {
    FirstStatic,
    SecondStatic,
    Full,
    Reduced,
}

impl Regime {
    pub const ALL: [Self; 4] = [Self::FirstStatic, Self::SecondStatic, Self::Full, Self::Reduced];
    pub const LABELS: [&'static str; 4] =
        ["regime-first-static", "regime-second-static", "regime-full", "regime-reduced"];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }

    pub fn is_static(self) -> bool {
        matches!(self, Self::FirstStatic | Self::SecondStatic)
    }
}

/// Where a gauge stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tapping {
    pub node: usize,
    pub line: Line,
}

impl Tapping {
    pub fn new(node: usize, line: Line) -> Self {
        Self { node, line }
    }
}

/// A gauge's mean in one regime.
#[derive(Clone, Debug)]
pub struct Mean {
    /// As read, if that was in divisions.
    pub divisions: Option<f64>,
    /// With the certificate's correction.
    pub value: Pressure,
    pub place: Place,
}

#[derive(Clone, Copy, Debug)]
pub struct Differential {
    pub reading_mm: f64,
    pub loss_m: f64,
}

#[derive(Clone, Debug)]
pub struct Meter {
    pub site: Site,
    pub line: Line,
    pub flow: f64,
    pub orifice: Option<Differential>,
    pub accuracy: Accuracy,
    pub place: Place,
}

/// What a regime's log was like. Times are in seconds.
#[derive(Clone)]
pub struct Record {
    pub readings: Vec<crate::instruments::log::annex::Taken>,
    pub window: Span,
    /// Of the instrument that has the fewest: the readings averaged, and all those of the regime.
    pub averaged: usize,
    pub taken: usize,
    pub step: f64,
    pub duration: f64,
}

/// One regime's means.
pub struct Run {
    pub regime: Regime,
    pub temperature_c: f64,
    pub water: Water,
    pub makeup: Option<f64>,
    pub pressures: BTreeMap<Tapping, Mean>,
    pub meters: Vec<Meter>,
    /// For each jumper, the meters whose flows add up to its own, each with its sign.
    pub balances: Vec<Vec<(usize, f64)>>,
    pub record: Option<Record>,
}

impl Run {
    /// Each jumper's flow, with each meter's reading times a factor.
    pub fn jumper_flows(&self, factor: impl Fn(usize) -> f64) -> impl Iterator<Item = f64> {
        self.balances
            .iter()
            .map(move |terms| terms.iter().map(|&(meter, sign)| sign * self.meters[meter].flow * factor(meter)).sum())
    }

    pub fn pipe_flows(&self, ring: &Ring, factor: impl Fn(usize) -> f64) -> Vec<f64> {
        ring.pipe_flows(ring.jumpers.iter().map(|jumper| jumper.node).zip(self.jumper_flows(factor)))
    }

    pub fn flow(&self) -> f64 {
        self.jumper_flows(|_| 1.0).sum()
    }

    pub fn pressure(&self, at: Tapping) -> Option<Pressure> {
        Some(self.pressures.get(&at)?.value)
    }

    /// h = (p₀ − p)·10⁴/γ, (3), where a static regime has both gauges.
    pub fn static_height_m(&self, datum: Tapping, at: Tapping) -> Option<f64> {
        Some(self.water.head_m(self.pressure(datum)? - self.pressure(at)?))
    }
}

/// A simultaneous reading on a pump or on the source's equipment.
#[derive(Clone, Debug)]
pub struct Passage {
    pub flow: f64,
    /// At the inlet and the outlet.
    pub pressures: Ends<Pressure>,
    /// Before and after the pumps, where those lie on the way.
    pub at_pumps: Option<Ends<Pressure>>,
    pub water: Water,
    pub place: Place,
}

#[derive(Clone)]
pub struct PumpReading {
    pub passage: Passage,
    pub is_rising: bool,
    pub motor_power_kw: Option<f64>,
}

pub struct PumpRuns {
    pub pump: Pump,
    pub readings: Vec<PumpReading>,
}

pub struct Equipment {
    pub name: String,
    pub readings: Vec<Passage>,
    /// Of the outlet's gauge above the inlet's, if it is given.
    pub gauge_rise_m: Option<f64>,
    /// The heaters, side by side, that lie on the way.
    pub includes: Vec<usize>,
}

/// What the general sheet says of instruments that have no figures of their own.
#[derive(Clone, Copy)]
pub struct General {
    pub gauge_class: Option<f64>,
    pub gauge_range: Option<Pressure>,
    pub meter_percent: Option<f64>,
    /// Of a gauge whose range is not given.
    pub assumed_range: Pressure,
}

impl General {
    /// No range is assumed that is below a reading.
    pub fn allow_for(&mut self, readings: impl Iterator<Item = Pressure>) {
        let highest = readings.map(Pressure::kgf_cm2).fold(self.assumed_range.kgf_cm2(), f64::max);
        self.assumed_range = gauge::range_holding(Pressure::KgfCm2(highest));
    }

    pub fn gauge_accuracy(&self, own: Option<&Instrument>) -> Accuracy {
        Accuracy::of(own.and_then(|own| own.class).or(self.gauge_class), GAUGE_CLASS_LIMIT)
    }

    pub fn range(&self, own: Option<&Instrument>) -> Option<Pressure> {
        own.and_then(|own| own.range).or(self.gauge_range)
    }

    pub fn gauge_error(&self, own: Option<&Instrument>) -> Pressure {
        gauge::error(self.gauge_accuracy(own).class, self.range(own).unwrap_or(self.assumed_range))
    }

    pub fn meter_accuracy(&self, own: Option<&Instrument>) -> Accuracy {
        Accuracy::of(own.and_then(|own| own.class).or(self.meter_percent), METER_ERROR_LIMIT)
    }
}

pub struct Test {
    pub statics: Vec<Run>,
    pub full: Run,
    pub reduced: Option<Run>,
    /// Those that were read in the full regime.
    pub gauges: BTreeMap<Tapping, Gauge>,
    pub instruments: Vec<Instrument>,
    pub general: General,
    pub are_ranges_given: bool,
    pub unlisted: Vec<Unlisted>,
    /// Those whose verification had lapsed; the meters are the full regime's.
    pub lapsed_gauges: Vec<Tapping>,
    pub lapsed_meters: Vec<usize>,
    /// The zero point of 5.3.
    pub datum: Tapping,
}

/// What was read on the source's pumps and heaters.
pub struct SourceTest {
    pub pump_runs: Vec<PumpRuns>,
    pub equipment: Vec<Equipment>,
    pub general: General,
}

impl Test {
    pub fn dynamic(&self) -> impl Iterator<Item = &Run> {
        [&self.full].into_iter().chain(&self.reduced)
    }

    pub fn runs(&self) -> impl Iterator<Item = &Run> {
        self.statics.iter().chain(self.dynamic())
    }

    pub fn head_m(&self, run: &Run, at: Tapping) -> Option<f64> {
        Some(self.gauges.get(&at)?.head_at_m(run.pressure(at)?, &run.water))
    }

    /// (7).
    pub fn drop_m(&self, run: &Run, ends: Ends<Tapping>) -> Option<f64> {
        Some(self.head_m(run, ends.from)? - self.head_m(run, ends.to)?)
    }

    /// What a jumper loses in the full regime, less its orifice, if it has a gauge on either side.
    pub fn jumper_loss_m(&self, ring: &Ring, node: usize, flow: f64) -> Option<f64> {
        let drop = self.drop_m(&self.full, Ends::from(Line::BOTH).map(|line| Tapping::new(node, line)))?;
        Some(drop - ring.jumper_plates_loss_m(node, flow, self.full.water.density_kg_m3))
    }

    /// The greatest make-up in per cent of the flow, if the full regime's is known or another's is too great.
    pub fn makeup_percent(&self) -> Option<f64> {
        let share =
            |run: &Run| Some(100.0 * run.makeup? / if run.regime.is_static() { &self.full } else { run }.flow());
        self.runs()
            .filter_map(share)
            .reduce(f64::max)
            .filter(|&share| share > MOST_MAKEUP_PERCENT || self.full.makeup.is_some())
    }
}
