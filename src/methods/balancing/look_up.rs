//! The temperature graph, and table 1: the mean water temperature by the weather and the supplied load.

use serde::Serialize;

use crate::physics::heating::{Design, Fabric};

pub const SUPPLIED_PERCENTS: [f64; 11] = [75.0, 80.0, 85.0, 90.0, 95.0, 100.0, 105.0, 110.0, 115.0, 120.0, 125.0];

#[derive(Serialize)]
pub struct GraphPoint {
    pub outdoor_c: f64,
    pub current_load: f64,
    pub supply_c: f64,
    pub return_c: f64,
    /// The supply first.
    pub at_source_flow_c: Option<[f64; 2]>,
    /// A row of table 1, which has no cell above the design supply temperature.
    pub mean_c: [Option<f64>; SUPPLIED_PERCENTS.len()],
}

pub fn graph(design: &Design, source_flow: Option<f64>, step_c: f64) -> Vec<GraphPoint> {
    let point = |outdoor_c| {
        let at = |flow| design.water(Fabric::AS_DESIGNED, outdoor_c, 1.0, flow);
        let mean = |percent| design.mean_water(Fabric::AS_DESIGNED, outdoor_c, percent / 100.0);
        GraphPoint {
            outdoor_c,
            current_load: design.current_load(outdoor_c),
            supply_c: at(1.0).supply,
            return_c: at(1.0).back,
            at_source_flow_c: source_flow.map(at).map(|water| [water.supply, water.back]),
            mean_c: SUPPLIED_PERCENTS.map(|percent: f64| Some(mean(percent)).filter(|&mean| mean <= design.supply_c)),
        }
    };
    design.outdoor_steps(step_c).into_iter().map(point).collect()
}
