//! Each section's S, λ and K: 3.9–3.11, and 4.5 for those measured in stage 2.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::branches::{Branch, Status};
use super::direct;
use super::direct::direct_loss;
use super::doubts::{Doubt, Standing};
use super::input::{Lines, Test};
use crate::network::{LineState, Pipe};
use crate::physics::uncertainty::{Estimate, Interval};
use crate::physics::water::Water;
use crate::physics::{Bounds, Ends, Line, friction};

/// Where a section's values come from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// It is on no branch.
    Untested,
    /// Its branch's loss is too small to measure.
    Assumed,
    Accepted,
    /// It was calculated from the readings, but is not established.
    Provisional,
    #[serde(rename = "stage_2")]
    Stage2,
    /// Accepted on what stage 2 left of its branch.
    Remainder,
}

impl Basis {
    pub fn is_measured(self) -> bool {
        !matches!(self, Self::Untested | Self::Assumed)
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
    /// The measurement of stage 2 that its values come from.
    pub direct: Option<usize>,
    pub basis: Basis,
    pub standing: Standing,
    pub values: Values,
    /// The 95 % interval; a value is none where that end is at or below zero.
    pub bounds: Option<Bounds<Values>>,
}

impl Section {
    pub fn is_established(&self) -> bool {
        self.standing.is_established()
    }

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

/// Every pipe in service: by line, in the order of the line's tree, then those that close rings.
pub fn work_out(
    test: &Test,
    lines: &Lines,
    branches: &[Branch],
    direct_intervals: &[Option<Interval>],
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
                direct: None,
                basis: Basis::Untested,
                standing: Standing::ESTABLISHED.not_determined_if(true, Doubt::OnNoBranch),
                values: Values::default(),
                bounds: None,
            };
            set_values(
                &mut section,
                test,
                lines,
                branches,
                measurements.get(&pipe).map(|&index| (index, direct_intervals[index])),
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

fn set_values(
    section: &mut Section,
    test: &Test,
    lines: &Lines,
    branches: &[Branch],
    direct: Option<(usize, Option<Interval>)>,
) {
    let (pipe, calculated) = (&test.network.pipes[section.pipe], section.calculated_resistance);
    let branch = section.branch.map(|index| &branches[index]);
    let direct = direct.map(|(index, interval)| (index, interval, direct::standing(test, lines, &test.direct[index])));
    let (resistance, interval) = match (direct.filter(|(.., own)| own.is_established() || branch.is_none()), branch) {
        (Some((index, interval, standing)), _) => {
            section.standing =
                standing.provisional_if(branch.is_some_and(|own| own.do_stages_disagree), Doubt::StagesDisagree);
            (section.basis, section.direct) = (Basis::Stage2, Some(index));
            (direct_loss(test, lines, &test.direct[index]) / test.direct[index].flow_m3h.powi(2), interval)
        }
        (None, None) => return,
        (None, Some(branch)) if branch.current().status == Status::BelowAccuracy => {
            let from_geometry = pipe.geometry().filter(|_| pipe.given_resistance.is_none());
            (section.basis, section.standing) = (Basis::Assumed, branch.current().standing);
            section.values = Values {
                resistance: Some(calculated),
                friction_factor: from_geometry
                    .and_then(|geometry| friction::friction_factor_from_resistance(&geometry, calculated)),
                roughness_mm: from_geometry.map(|_| pipe.roughness_mm),
            };
            return;
        }
        (None, Some(branch)) => {
            section.standing = branch
                .current()
                .standing
                .provisional_if(branch.current().status == Status::Stage2, Doubt::AwaitsStage2);
            section.basis = if branch.remainder.is_some() { Basis::Remainder } else { Basis::Accepted };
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
    if !section.standing.is_established() {
        section.basis = Basis::Provisional;
    }
}
