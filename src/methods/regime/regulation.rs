//! The choice of regulation, and its graphs: chapter 4, with Saprykin's (8) and (9).

use serde::Serialize;

use super::input::Project;
use crate::physics::heating::Fabric;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Regulation {
    Quality,
    Quantity,
    Mixed,
}

impl Regulation {
    pub const ALL: [Self; 3] = [Self::Quality, Self::Quantity, Self::Mixed];

    /// By y of (4.6).
    pub fn for_stability(stability: f64) -> Self {
        if stability <= 0.4 { Self::Quality } else { Self::Mixed }
    }
}

#[derive(Clone, Copy, Serialize)]
pub struct Point {
    pub supply_c: f64,
    pub return_c: f64,
    pub relative_flow: f64,
    /// The formulas would cool the water below the rooms, so it is held at their temperature.
    pub held_at_indoor: bool,
}

/// The inlets mix in a constant ratio, so the radiators' flow follows the network's.
pub fn point(project: &Project, regulation: Regulation, outdoor_c: f64) -> Point {
    let (climate, design) = (&project.climate, &project.climate.design);
    let (load, network_drop) = (design.current_load(outdoor_c), climate.supply_c - design.return_c);
    let flow = match regulation {
        Regulation::Quality => 1.0,
        Regulation::Mixed => load.powf(project.flow_power),
        Regulation::Quantity => {
            load * (network_drop - design.drop() / 2.0)
                / (climate.supply_c - design.mean_water(Fabric::AS_DESIGNED, outdoor_c, 1.0))
        }
    };
    let back = design.water(Fabric::AS_DESIGNED, outdoor_c, 1.0, flow).back;
    let (return_c, held_at_indoor) = (back.max(design.indoor_c), back < design.indoor_c);
    let relative_flow =
        if regulation == Regulation::Quantity { load * network_drop / (climate.supply_c - return_c) } else { flow };
    Point { supply_c: return_c + load * network_drop / relative_flow, return_c, relative_flow, held_at_indoor }
}
