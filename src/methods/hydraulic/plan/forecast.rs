//! The preliminary calculation (2.5).

use crate::instruments::gauge;
use crate::network::{LineState, Network};
use crate::physics::Line;
use crate::physics::steam::boiling_pressure;
use crate::physics::units::Pressure;
use crate::physics::water::Water;

/// One line, with the gauge that each node would need.
pub struct Forecast {
    pub line: Line,
    pub state: LineState,
    pub losses_m: Vec<f64>,
    pub pressures_kgf_cm2: Option<Vec<f64>>,
    /// Above the source's level, if its pressure is given.
    pub heads_m: Option<Vec<f64>>,
    /// The gauge pressure under which its water boils, and no less than none.
    pub least_kgf_cm2: f64,
    pub ranges: Vec<Pressure>,
    pub errors_m: Vec<f64>,
}

impl Forecast {
    pub fn new(
        network: &Network,
        line: Line,
        state: LineState,
        temperature_c: f64,
        at_source_kgf_cm2: Option<f64>,
        range: Pressure,
        class: f64,
    ) -> Self {
        let water = Water::usual(temperature_c);
        let least_kgf_cm2 = boiling_pressure(temperature_c).kgf_cm2().max(0.0);
        let drops = state.drops_to(network);
        // A node without an elevation is taken to be level with the one before it.
        let base = state.tree.order.iter().find_map(|&node| network.elevations_m[node]).unwrap_or(0.0);
        let mut rises = vec![0.0; network.node_count()];
        state.tree.links().for_each(|(node, link)| {
            rises[node] = network.elevations_m[node].map_or(rises[link.node], |elevation| elevation - base)
        });
        let pressure =
            |at_source: f64| {
                Vec::from_iter(drops.iter().zip(&rises).map(|(drop, rise)| {
                    at_source - (line.direction() * drop + rise) / water.head_m(Pressure::KgfCm2(1.0))
                }))
            };
        let pressures = at_source_kgf_cm2.map(pressure);
        let fitting = |&pressure: &f64| gauge::range_for(Pressure::KgfCm2(pressure));
        let ranges: Vec<Pressure> = pressures
            .as_ref()
            .map_or_else(|| vec![range; drops.len()], |pressures| pressures.iter().map(fitting).collect());
        let errors_m = ranges.iter().map(|&range| water.head_m(gauge::error(class, range))).collect();
        let heads_m = at_source_kgf_cm2.map(|own| {
            drops.iter().map(|drop| water.head_m(Pressure::KgfCm2(own)) - line.direction() * drop).collect()
        });
        Self {
            heads_m,
            least_kgf_cm2,
            line,
            losses_m: state.losses_to(network),
            state,
            pressures_kgf_cm2: pressures,
            ranges,
            errors_m,
        }
    }
}
