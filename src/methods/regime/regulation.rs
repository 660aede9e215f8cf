//! The choice of regulation, and its graphs: chapter 4, with Saprykin's (8) and (9).

use serde::Serialize;

use super::input::Project;
use crate::physics::heating::{Fabric, SEASON_START_C};
use crate::physics::roots::solve_rising;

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
    /// After the inlets' mixing.
    pub mixed_c: f64,
    pub return_c: f64,
    /// It departs from the design one where the supply is held, unless the inlets have their own control.
    pub indoor_c: f64,
    pub relative_flow: f64,
    /// The formulas would cool the water below the rooms, so it is held at their temperature.
    pub held_at_indoor: bool,
}

/// The inlets mix in a constant ratio, so the radiators' flow follows the network's.
fn by_load(project: &Project, regulation: Regulation, outdoor_c: f64) -> Point {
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
    let [supply_c, mixed_c] = [network_drop, design.drop()].map(|drop| return_c + load * drop / relative_flow);
    Point { supply_c, mixed_c, return_c, indoor_c: design.indoor_c, relative_flow, held_at_indoor }
}

/// The outdoor temperature at which the heating needs a supply this hot, if that is within the season.
pub fn outdoor_at(project: &Project, regulation: Regulation, supply_c: f64) -> Option<f64> {
    let range = (project.climate.design.outdoor_c, SEASON_START_C);
    let found = solve_rising(|outdoor| -by_load(project, regulation, outdoor).supply_c, -supply_c, range);
    found.filter(|_| regulation != Regulation::Quantity)
}

/// With the break for hot water (4.1) and the cut-off. Beyond the break the flow stays as it is there.
pub fn point(project: &Project, regulation: Regulation, outdoor_c: f64) -> Point {
    let (climate, design, free) = (&project.climate, &project.climate.design, by_load(project, regulation, outdoor_c));
    let supply_c = free.supply_c.max(climate.break_c.unwrap_or(0.0)).min(climate.hottest_c());
    if (supply_c - free.supply_c).abs() < 1e-9 {
        return free;
    }
    let water = |supplied: f64, flow: f64| {
        let radiators = design.water(Fabric::AS_DESIGNED, outdoor_c, supplied, flow);
        let back_c = radiators.back.max(design.indoor_at(outdoor_c, supplied));
        (radiators, back_c + (radiators.supply - radiators.back) * (1.0 + climate.mixing_ratio()))
    };
    let flow = match supply_c > free.supply_c {
        true => {
            outdoor_at(project, regulation, supply_c).map_or(free, |at| by_load(project, regulation, at)).relative_flow
        }
        // More water makes up for the cut-off, as far as the design flow.
        false => {
            let range = (free.relative_flow.min(1.0), 1.0);
            solve_rising(|flow| -water(1.0, flow).1, -supply_c, range).unwrap_or(1.0)
        }
    };
    let supplied = solve_rising(|supplied| water(supplied, flow).1, supply_c, (0.0, 100.0)).unwrap_or(1.0);
    let (radiators, indoor_c) = (water(supplied, flow).0, design.indoor_at(outdoor_c, supplied));
    let (return_c, held_at_indoor) = (radiators.back.max(indoor_c), radiators.back < indoor_c);
    Point { supply_c, mixed_c: radiators.supply, return_c, indoor_c, relative_flow: flow, held_at_indoor }
}
