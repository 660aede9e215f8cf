//! What a building needs: tables 2 to 4, and the fitters' work list.

use serde::Serialize;

use super::form::{Building, Survey};
use super::ledger::Entry;
use crate::locale::Message;
use crate::physics::heating::{Design, Fabric};
use crate::problem::Findings;

/// Below this flow the risers of a building no longer share it evenly.
pub const LEAST_FLOW: f64 = 0.7;
/// Above this one more flow is no practical way to more heat; the article's largest is 1.86.
pub const MOST_FLOW: f64 = 2.0;
/// The end of the heating season, °C.
const WARMEST_OUTDOOR: f64 = 8.0;

/// All at the design outdoor temperature, with the design temperature in the supply line.
pub struct Remedies {
    /// At the design flow: qоб and τ₂ (table 2).
    pub untouched: Option<[f64; 2]>,
    /// The g that gives the load exactly, and τ₂ with it (table 3).
    pub throttled: Option<[f64; 2]>,
    /// Its own τ₁ and τ₂, and the mixing ratios in the coldest and the mildest weather (table 4).
    pub mixed: Option<[f64; 4]>,
}

/// u = (τ₁ − τ₁′)/(τ₁′ − τ₂′).
fn mixing_ratio(design: &Design, fabric: Fabric, outdoor: f64) -> f64 {
    let ([network, _], [supply, back]) =
        (design.water(Fabric::AS_DESIGNED, outdoor, 1.0, 1.0), design.water(fabric, outdoor, 1.0, 1.0));
    (network - supply) / (supply - back)
}

pub fn of(design: &Design, building: &Building, findings: &mut Findings) -> Remedies {
    let (fabric, outdoor) = (building.fabric, design.outdoor);
    let untouched = design
        .supplied_at(fabric, outdoor, design.supply, 1.0)
        .map(|supplied| [supplied, design.water(fabric, outdoor, supplied, 1.0)[1]]);
    let throttled = design
        .flow_needed(fabric, outdoor, design.supply)
        .map(|flow| [flow, design.water(fabric, outdoor, 1.0, flow)[1]]);
    let ([supply, back], ratios) = (
        design.water(fabric, outdoor, 1.0, 1.0),
        [outdoor, WARMEST_OUTDOOR].map(|outdoor| mixing_ratio(design, fabric, outdoor)),
    );
    if let Some([flow, _]) = throttled.filter(|[flow, _]| *flow < LEAST_FLOW) {
        findings.warn(
            building.surface_place.clone(),
            Message::new("needed-flow-too-low").with("name", &building.name).number("flow", flow, 2),
        );
    }
    Remedies {
        untouched,
        throttled,
        mixed: (ratios[0] > -1e-9).then_some([supply, back, ratios[0].max(0.0), ratios[1].max(0.0)]),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    ChangeOrifice,
    FitOrifice,
    /// It lacks flow and has no orifice to widen.
    FindObstruction,
    Mix,
    AddSurface,
    /// Its water cools too little for the thermometers to give a flow.
    MeasureAgain,
}

pub struct Work {
    pub building: usize,
    pub action: Action,
    /// The flow to aim at; the design one where flow is not the remedy.
    pub needed: f64,
    pub orifice_mm: Option<f64>,
}

/// The worst first, by how many times a flow is off. A flow is left alone while its interval holds the needed one.
pub fn works(survey: &Survey, entries: &[Entry], remedies: &[Remedies]) -> Vec<Work> {
    let work = |(index, ((building, entry), remedies)): (usize, ((&Building, &Entry), &Remedies))| {
        let needed = remedies.throttled.map_or(f64::INFINITY, |[flow, _]| flow);
        let is_within_errors =
            entry.flow_interval.is_none_or(|interval| (interval.low..=interval.high).contains(&needed));
        let orifice_mm = entry.orifice_mm(building, needed);
        let action = match building.orifice_mm.zip(orifice_mm) {
            _ if needed < LEAST_FLOW => Action::Mix,
            _ if needed > MOST_FLOW => Action::AddSurface,
            _ if is_within_errors => return None,
            Some((old, new)) if (old - new).abs() < 0.1 => return None,
            Some(_) => Action::ChangeOrifice,
            None if entry.flow_ends()[1].is_none() => Action::MeasureAgain,
            None if entry.flow > needed => Action::FitOrifice,
            None => Action::FindObstruction,
        };
        let severity = (entry.flow / needed.min(10.0)).ln().abs();
        let is_by_flow = (LEAST_FLOW..=MOST_FLOW).contains(&needed);
        Some((
            severity,
            Work {
                building: index,
                action,
                needed: if is_by_flow { needed } else { 1.0 },
                orifice_mm: orifice_mm.filter(|_| is_by_flow),
            },
        ))
    };
    let mut works = Vec::from_iter(survey.buildings.iter().zip(entries).zip(remedies).enumerate().filter_map(work));
    works.sort_by(|a, b| b.0.total_cmp(&a.0));
    works.into_iter().map(|(_, work)| work).collect()
}
