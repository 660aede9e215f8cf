//! Each section's S, λ and K: 3.9–3.11, and 4.5 for those measured in stage 2.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::branches::{Branch, LOSS_TO_ERROR, Status};
use super::input::{Direct, Lines, Test};
use crate::locale::Message;
use crate::network::{LineState, Pipe};
use crate::physics::uncertainty::{Estimate, Interval};
use crate::physics::water::Water;
use crate::physics::{Bounds, Ends, Line, friction};
use crate::problem::Findings;

/// Where a section's values come from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// It is on no branch.
    Untested,
    /// Its branch's loss is too small to measure.
    Assumed,
    Accepted,
    /// Its branch awaits stage 2.
    Provisional,
    #[serde(rename = "stage_2")]
    Stage2,
    /// Accepted on what stage 2 left of its branch.
    Remainder,
}

impl Basis {
    pub fn is_established(self) -> bool {
        matches!(self, Self::Accepted | Self::Stage2 | Self::Remainder)
    }

    pub fn is_measured(self) -> bool {
        self.is_established() || self == Self::Provisional
    }
}

/// Why a tested section has no K.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Gap {
    NoFlow,
    NoLoss,
    NoGeometry,
    LocalLosses,
    Smooth,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Values {
    pub resistance: Option<f64>,
    pub friction_factor: Option<f64>,
    pub roughness_mm: Option<f64>,
}

impl Values {
    fn from_resistance(pipe: &Pipe, resistance: f64, flow: f64, water: &Water) -> Self {
        let resistance = Some(resistance).filter(|&resistance| resistance > 0.0 && flow > 0.0);
        let friction_factor = pipe
            .geometry()
            .zip(resistance)
            .and_then(|(geometry, resistance)| friction::friction_factor_from_resistance(&geometry, resistance));
        let roughness = friction_factor
            .zip(pipe.bore_mm)
            .and_then(|(factor, bore)| friction::roughness(factor, bore / 1000.0, flow, water.viscosity_m2_s));
        Self { resistance, friction_factor, roughness_mm: roughness.map(|roughness| roughness * 1000.0) }
    }
}

#[derive(Clone, Debug)]
pub struct Section {
    pub pipe: usize,
    pub line: Line,
    /// The first is nearer the source.
    pub ends: Ends,
    /// Of stage 1, never negative.
    pub flow_m3h: f64,
    /// On a ring, the water runs against the line's usual direction.
    pub is_reversed: bool,
    pub calculated_resistance: f64,
    /// The calculated full head at its second node, if the line has a gauge at the source.
    pub end_head_m: Option<f64>,
    /// The branch whose h it takes.
    pub branch: Option<usize>,
    /// Its measurement in stage 2.
    pub direct: Option<usize>,
    pub basis: Basis,
    /// Its values rest on a branch that shares sections with another.
    pub is_indicative: bool,
    pub values: Values,
    /// The 95 % interval; a value is none where that end is at or below zero.
    pub bounds: Option<Bounds<Values>>,
}

impl Section {
    pub fn calculated_loss_m(&self) -> f64 {
        friction::head_loss(self.calculated_resistance, self.flow_m3h)
    }

    /// At the flow of stage 1: (13).
    pub fn loss_m(&self) -> Option<f64> {
        let at_rest = (self.basis != Basis::Untested && self.calculated_loss_m() == 0.0).then_some(0.0);
        self.values.resistance.map(|resistance| friction::head_loss(resistance, self.flow_m3h)).or(at_rest)
    }

    /// One value's interval. It begins at zero where the readings allow a pipe with no friction.
    pub fn interval(&self, of: fn(&Values) -> Option<f64>) -> Option<Interval> {
        let bounds = self.bounds.as_ref()?;
        Some(Interval::new(of(&bounds.low).unwrap_or(0.0), of(&bounds.high)?))
    }

    pub fn estimate(&self, of: fn(&Values) -> Option<f64>) -> Estimate {
        Estimate::new(of(&self.values), self.interval(of))
    }

    /// Its flow in stage 2, or else in stage 1, with that water.
    pub fn measured_at<'a>(&self, test: &'a Test) -> (f64, &'a Water) {
        let direct = self.direct.map(|index| &test.direct[index]);
        direct.map_or((self.flow_m3h, &test.water[self.line]), |direct| (direct.flow_m3h, &direct.water))
    }

    /// No wall is as rough as a tenth of its bore.
    pub fn is_implausible(&self, pipe: &Pipe) -> bool {
        self.values.roughness_mm.zip(pipe.bore_mm).is_some_and(|(roughness, bore)| roughness > bore / 10.0)
    }

    pub fn gap(&self, pipe: &Pipe) -> Option<Gap> {
        match self.values {
            Values { roughness_mm: Some(_), .. } => None,
            _ if !self.basis.is_measured() => None,
            _ if pipe.geometry().is_none() => Some(Gap::NoGeometry),
            Values { resistance: None, .. } if self.flow_m3h == 0.0 => Some(Gap::NoFlow),
            Values { resistance: None, .. } => Some(Gap::NoLoss),
            Values { friction_factor: None, .. } => Some(Gap::LocalLosses),
            _ => Some(Gap::Smooth),
        }
    }
}

/// The loss along the water's way, which stage 1 tells: the order of the row's nodes does not.
pub fn direct_loss(test: &Test, lines: &Lines, direct: &Direct) -> f64 {
    let Direct { water, pressures, heights_m, .. } = direct;
    let fall_m = water.head_m(pressures.from) + heights_m.from - (water.head_m(pressures.to) + heights_m.to);
    direct_sign(test, lines, direct) * fall_m + test.network.pipes[direct.pipe].pump_head_m
}

/// +1 if the water runs from the row's first node to its second.
pub fn direct_sign(test: &Test, lines: &Lines, direct: &Direct) -> f64 {
    let pipe = &test.network.pipes[direct.pipe];
    let leaves_first = lines[pipe.line].as_ref().is_some_and(|state| match state.flows[direct.pipe] {
        0.0 => state.tree.parent[direct.ends.to].is_some_and(|link| link.edge == direct.pipe),
        flow => (flow > 0.0) == (pipe.ends == direct.ends),
    });
    pipe.line.direction() * if leaves_first { 1.0 } else { -1.0 }
}

/// The S of each pipe measured in stage 2.
pub fn direct_resistances(test: &Test, lines: &Lines, findings: &mut Findings) -> Option<HashMap<usize, f64>> {
    let mut resistances = HashMap::new();
    for direct in &test.direct {
        let loss = direct_loss(test, lines, direct);
        let about =
            |code| Message::new(code).with("section", test.network.span_name(direct.ends)).number("loss", loss, 2);
        match friction::resistance_from_loss(loss, direct.flow_m3h) {
            Some(resistance) => drop(resistances.insert(direct.pipe, resistance)),
            None => findings.error(direct.place.clone(), about("direct-head-rises")),
        }
        if loss > 0.0 && loss < LOSS_TO_ERROR * direct.gauge_error_m {
            findings.warn(direct.place.clone(), about("direct-loss-small").number("error", direct.gauge_error_m, 2));
        }
    }
    (resistances.len() == test.direct.len()).then_some(resistances)
}

/// Every pipe in service: by line, in the order of the line's tree, then those that close rings.
pub fn work_out(
    test: &Test,
    lines: &Lines,
    branches: &[Branch],
    direct: &HashMap<usize, f64>,
    direct_intervals: &HashMap<usize, Interval>,
) -> Vec<Section> {
    let network = &test.network;
    let mut owners = vec![None; network.pipes.len()];
    for (index, branch) in branches.iter().enumerate() {
        lines[branch.line]
            .iter()
            .flat_map(|state| branch.pipes_from(&state.tree, branch.own_from))
            .for_each(|pipe| owners[pipe] = Some(index));
    }
    let measurements: HashMap<usize, usize> =
        test.direct.iter().enumerate().map(|(index, direct)| (direct.pipe, index)).collect();
    let mut sections = Vec::new();
    for (line, state) in Line::BOTH.into_iter().filter_map(|line| Some((line, lines[line].as_ref()?))) {
        let heads = heads(test, line, state);
        let along_flow = |&pipe: &usize| {
            let ends = network.pipes[pipe].ends;
            let is_forward =
                state.flows[pipe] > 0.0 || state.flows[pipe] == 0.0 && network.name(ends.from) < network.name(ends.to);
            (pipe, if is_forward { ends } else { ends.reversed() })
        };
        let mut chords: Vec<_> = state.tree.chords.iter().map(along_flow).collect();
        chords.sort_by_key(|(_, ends)| ends.map(|node| network.name(node)));
        for (pipe, ends) in state.tree.links().map(|(node, link)| (link.edge, Ends::new(link.node, node))).chain(chords)
        {
            let flow = state.flows[pipe];
            let mut section = Section {
                pipe,
                line,
                ends,
                flow_m3h: flow.abs(),
                is_reversed: flow != 0.0 && (flow > 0.0) != (network.pipes[pipe].ends == ends),
                calculated_resistance: state.resistances[pipe],
                end_head_m: heads.as_ref().map(|heads| heads[ends.to]),
                branch: owners[pipe],
                direct: measurements.get(&pipe).copied(),
                basis: Basis::Untested,
                is_indicative: false,
                values: Values::default(),
                bounds: None,
            };
            set_values(
                &mut section,
                test,
                branches,
                direct.get(&pipe).map(|&resistance| (resistance, direct_intervals.get(&pipe).copied())),
            );
            sections.push(section);
        }
    }
    sections
}

/// The calculated full head at each node, from the source's gauge.
pub fn heads(test: &Test, line: Line, state: &LineState) -> Option<Vec<f64>> {
    let network = &test.network;
    let start = test.head_m(test.gauge(network.source, line)?);
    Some(state.drops_to(network).into_iter().map(|drop| start - line.direction() * drop).collect())
}

fn set_values(section: &mut Section, test: &Test, branches: &[Branch], direct: Option<(f64, Option<Interval>)>) {
    let pipe = &test.network.pipes[section.pipe];
    let calculated = section.calculated_resistance;
    let (resistance, interval) = match (direct, section.branch.map(|index| &branches[index])) {
        (Some(measured), _) => {
            section.basis = Basis::Stage2;
            measured
        }
        (None, None) => return,
        (None, Some(branch)) if branch.current().status == Status::BelowAccuracy => {
            let from_geometry = pipe.geometry().filter(|_| pipe.given_resistance.is_none());
            section.basis = Basis::Assumed;
            section.values = Values {
                resistance: Some(calculated),
                friction_factor: from_geometry
                    .and_then(|geometry| friction::friction_factor_from_resistance(&geometry, calculated)),
                roughness_mm: from_geometry.map(|_| pipe.roughness_mm),
            };
            return;
        }
        (None, Some(branch)) => {
            section.basis = match branch.current().status {
                Status::Accepted if branch.remainder.is_some() => Basis::Remainder,
                Status::Accepted => Basis::Accepted,
                _ => Basis::Provisional,
            };
            section.is_indicative = branch.own_from != branch.ends.from;
            // (13) and (14): the loss grows by h at the same flow, and so does S.
            (
                calculated * branch.current().ratio().unwrap_or(0.0),
                branch.current().interval.map(|interval| interval.map(|ratio| calculated * ratio)),
            )
        }
    };
    let (flow, water) = section.measured_at(test);
    let values = |resistance| Values::from_resistance(pipe, resistance, flow, water);
    section.bounds = interval.filter(|_| flow > 0.0).map(|interval| interval.map(values));
    section.values = values(resistance);
}
