//! What a building needs: tables 2 to 4.

use serde::Serialize;

use super::input::Building;
use crate::locale::Message;
use crate::physics::heating::{Design, Fabric, SEASON_START_C};
use crate::problem::Findings;

/// Below this flow the risers of a building no longer share it evenly.
pub const LEAST_FLOW: f64 = 0.7;
/// Above this one more flow is no practical way to more heat; the article's largest is 1.86.
pub const MOST_FLOW: f64 = 2.0;

/// All at the design outdoor temperature, with the design temperature in the supply line.
#[derive(Clone, Copy, Serialize)]
pub struct Remedies {
    pub at_design_flow: Option<Untouched>,
    pub throttled: Option<Throttled>,
    pub mixed: Option<Mixed>,
}

/// Table 2.
#[derive(Clone, Copy, Serialize)]
pub struct Untouched {
    pub supplied_load: f64,
    pub return_c: f64,
    pub indoor_temperature_c: f64,
}

/// At the flow that gives the load exactly: table 3.
#[derive(Clone, Copy, Serialize)]
pub struct Throttled {
    pub relative_flow: f64,
    pub return_c: f64,
    pub flow_t_h: Option<f64>,
}

/// With its own water temperatures: table 4.
#[derive(Clone, Copy, Serialize)]
pub struct Mixed {
    pub supply_c: f64,
    pub return_c: f64,
    pub coldest_ratio: f64,
    pub mildest_ratio: f64,
}

impl Remedies {
    pub fn too_low_flow(&self) -> Option<f64> {
        Some(self.throttled?.relative_flow).filter(|&flow| flow < LEAST_FLOW)
    }
}

/// u = (τ₁ − τ₁′)/(τ₁′ − τ₂′).
fn mixing_ratio(design: &Design, fabric: Fabric, outdoor: f64) -> f64 {
    let [network, own] = [Fabric::AS_DESIGNED, fabric].map(|fabric| design.water(fabric, outdoor, 1.0, 1.0));
    (network.supply - own.supply) / (own.supply - own.back)
}

pub fn of(design: &Design, building: &Building, findings: &mut Findings) -> Remedies {
    let (fabric, outdoor) = (building.fabric, design.outdoor_c);
    let water = |supplied, flow| design.water(fabric, outdoor, supplied, flow);
    let [coldest, mildest] = [outdoor, SEASON_START_C].map(|outdoor| mixing_ratio(design, fabric, outdoor));
    let remedies = Remedies {
        at_design_flow: design.supplied_at(fabric, outdoor, design.supply_c, 1.0).map(|supplied_load| Untouched {
            supplied_load,
            return_c: water(supplied_load, 1.0).back,
            indoor_temperature_c: design.indoor_at(outdoor, supplied_load),
        }),
        throttled: design.flow_needed(fabric, outdoor, design.supply_c).map(|relative_flow| Throttled {
            relative_flow,
            return_c: water(1.0, relative_flow).back,
            flow_t_h: building.unit_flow_t_h.map(|unit| unit * relative_flow),
        }),
        mixed: (coldest > -1e-9).then(|| Mixed {
            supply_c: water(1.0, 1.0).supply,
            return_c: water(1.0, 1.0).back,
            coldest_ratio: coldest.max(0.0),
            mildest_ratio: mildest.max(0.0),
        }),
    };
    if let Some(flow) = remedies.too_low_flow() {
        let message = Message::new("needed-flow-too-low").with("name", &building.name).number("flow", flow, 2);
        findings.warn(building.surface_place.clone(), message);
    }
    remedies
}
