//! A ring and its test as the calculation sees them: metres of head, m³/h and kgf/cm².

use std::collections::BTreeMap;

use serde::Serialize;

use super::rules::Rules;
use crate::document::Cover;
use crate::instruments::inventory::Instrument;
use crate::network::Network;
use crate::physics::friction::{self, Geometry};
use crate::physics::graph::Tree;
use crate::physics::orifice::Orifice;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::Place;

/// What new pipes are designed with, m.
pub const DESIGN_ROUGHNESS: f64 = 0.5e-3;
/// Of a jumper with its gate valve, as table 5 of the Order's appendix 11 takes it.
pub const JUMPER_LOCAL_SUM: f64 = 4.5;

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
#[derive(Clone, Copy, Debug)]
pub struct Duty {
    pub flow: f64,
    pub head_m: f64,
    pub power_kw: Option<f64>,
    pub efficiency: Option<f64>,
}

pub struct Pump {
    pub name: String,
    pub nameplate: Vec<Duty>,
    /// How many of them drive the ring.
    pub running: f64,
    pub motor_efficiency: Option<f64>,
    /// Of the outlet's gauge above the inlet's.
    pub gauge_rise_m: f64,
    pub branch_bores_mm: Option<[f64; 2]>,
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

    /// A pipe's age in the year of the test.
    pub fn age(&self, pipe: usize) -> Option<i16> {
        Some((self.cover.test_date.or(self.cover.report_date)?.year() - self.network.pipes[pipe].year?).max(0))
    }

    /// For each five years of age, by their last: the length of all pipes, and of those with a flow.
    pub fn age_bands(&self, flows: &[f64]) -> Option<BTreeMap<i16, [f64; 2]>> {
        let mut bands: BTreeMap<i16, [f64; 2]> = BTreeMap::new();
        for (pipe, length) in
            self.network.pipes.iter().enumerate().filter_map(|(index, pipe)| Some((index, pipe.length_m?)))
        {
            let band = bands.entry((self.age(pipe)?.max(1) + 4) / 5 * 5).or_default();
            *band = [band[0] + length, band[1] + length * f64::from(flows[pipe] > 0.0)];
        }
        Some(bands)
    }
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

/// A node and a line.
pub type Tapping = (usize, Line);

#[derive(Clone, Debug)]
pub struct Pressure {
    /// The mean as read, if that was in divisions.
    pub divisions: Option<f64>,
    /// With the certificate's correction.
    pub value: f64,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Meter {
    pub site: Site,
    pub line: Line,
    pub flow: f64,
    /// An orifice's reading, mm, and its loss, m.
    pub orifice: Option<[f64; 2]>,
    pub error_percent: f64,
    pub place: Place,
}

/// What a regime's log was like. Times are in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub window: (f64, f64),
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
    pub pressures: BTreeMap<Tapping, Pressure>,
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
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum HeightOrigin {
    Given,
    Static,
    NodeElevation,
}

#[derive(Clone, Debug)]
pub struct Gauge {
    pub class: f64,
    pub range: f64,
    /// Above the source's gauge on the supply line.
    pub height_m: f64,
    pub height_origin: HeightOrigin,
}

impl Gauge {
    pub fn error_kgf_cm2(&self) -> f64 {
        self.class * self.range / 100.0
    }
}

/// A simultaneous reading on a pump or on the source's equipment.
#[derive(Clone, Debug)]
pub struct Passage {
    pub flow: f64,
    /// At the inlet and the outlet.
    pub pressures: [f64; 2],
    pub water: Water,
    pub place: Place,
}

pub struct PumpRuns {
    pub pump: usize,
    /// Each with whether the flow was rising, and the motor's power.
    pub readings: Vec<(Passage, bool, Option<f64>)>,
}

pub struct Equipment {
    pub name: String,
    /// Each with the pressures before and after the pumps, where those lie on the way.
    pub readings: Vec<(Passage, Option<[f64; 2]>)>,
    /// Of the outlet's gauge above the inlet's, if it is given.
    pub gauge_rise_m: Option<f64>,
    /// The heaters, side by side, that lie on the way.
    pub includes: Vec<usize>,
}

/// The errors of instruments that the sheet of instruments does not list.
#[derive(Clone, Copy)]
pub struct UsualErrors {
    pub gauge_kgf_cm2: f64,
    pub meter_percent: f64,
}

pub struct Test {
    pub statics: Vec<Run>,
    pub full: Run,
    pub reduced: Option<Run>,
    /// Those that were read in the full regime.
    pub gauges: BTreeMap<Tapping, Gauge>,
    pub instruments: Vec<Instrument>,
    pub errors: UsualErrors,
    /// Whether the user gave the gauges' class, their range, and the meters' error.
    pub is_given: [bool; 3],
    pub are_instruments_listed: bool,
    pub pump_runs: Vec<PumpRuns>,
    pub equipment: Vec<Equipment>,
}

impl Test {
    pub fn dynamic(&self) -> impl Iterator<Item = &Run> {
        [&self.full].into_iter().chain(&self.reduced)
    }

    pub fn runs(&self) -> impl Iterator<Item = &Run> {
        self.statics.iter().chain(self.dynamic())
    }

    /// H = p·10⁴/γ + h, (5) and (6).
    pub fn head_m(&self, run: &Run, at: Tapping) -> Option<f64> {
        Some(run.water.head_m(run.pressures.get(&at)?.value) + self.gauges.get(&at)?.height_m)
    }

    /// What a jumper loses in the full regime, if it has a gauge on either side.
    pub fn jumper_loss_m(&self, node: usize) -> Option<f64> {
        Some(self.head_m(&self.full, (node, Line::Supply))? - self.head_m(&self.full, (node, Line::Return))?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_jumper_of_dn_100_has_the_resistance_of_the_orders_table_5() {
        let jumper = Jumper { node: 0, bore_mm: None, length_m: None, local_sum: None, place: Place::default() };
        assert!((jumper.resistance(100.0) / 0.323e-3 - 1.0).abs() < 0.03);
    }
}
