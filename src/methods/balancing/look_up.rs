//! Table 1: the mean water temperature by the weather and the supplied load.

use crate::physics::heating::{Design, Fabric};

pub const SUPPLIED_PERCENTS: [f64; 11] = [75.0, 80.0, 85.0, 90.0, 95.0, 100.0, 105.0, 110.0, 115.0, 120.0, 125.0];

/// A cell of table 1, which has none above the design supply temperature.
pub fn looked_up(design: &Design, outdoor: f64, percent: f64) -> Option<f64> {
    Some(design.mean_water(Fabric::AS_DESIGNED, outdoor, percent / 100.0)).filter(|&mean| mean <= design.supply_c)
}
