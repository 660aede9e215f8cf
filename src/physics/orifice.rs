//! A sharp-edged metering orifice with a liquid gauge, by section 5 of ЦЕ-0002.
//! Bores and the gauge's reading are in millimetres, flows in m³/h, densities in kg/m³.

use super::curves::on_line;
use super::roots::solve_rising;

/// A smaller throttling orifice clogs.
pub const LEAST_ORIFICE_MM: f64 = 3.0;

pub const MERCURY_KG_M3: f64 = 13_546.0;
/// The water above the gauge's liquid, at room temperature.
const WATER_KG_M3: f64 = 998.0;
/// The m that figure 2 covers.
pub const AREA_RATIOS: std::ops::RangeInclusive<f64> = 0.05..=0.7;
/// The readings that 5.2 lets a test rely on.
pub const READINGS_MM: std::ops::RangeInclusive<f64> = 50.0..=600.0;

/// α at m = 0.05, 0.1, … 0.7. The 0.768 is printed as 0.798, which breaks the run.
const COEFFICIENTS: [f64; 14] =
    [0.598, 0.602, 0.608, 0.615, 0.624, 0.634, 0.645, 0.66, 0.676, 0.695, 0.716, 0.74, 0.768, 0.802];

#[derive(Clone, Copy, Debug)]
pub struct Orifice {
    pub bore_mm: f64,
    pub pipe_mm: f64,
    pub liquid_kg_m3: f64,
}

impl Orifice {
    /// m = (d/D)², (2).
    pub fn area_ratio(&self) -> f64 {
        (self.bore_mm / self.pipe_mm).powi(2)
    }

    /// α, figure 2.
    pub fn coefficient(&self) -> f64 {
        on_line(
            &Vec::from_iter((1..).zip(COEFFICIENTS).map(|(step, alpha)| (0.05 * f64::from(step), alpha))),
            self.area_ratio(),
        )
    }

    /// What a millimetre of this liquid under water weighs against one of mercury.
    pub fn weight(&self) -> f64 {
        (self.liquid_kg_m3 - WATER_KG_M3) / (MERCURY_KG_M3 - WATER_KG_M3)
    }

    /// G = A·α·d²·√(h/γ), (1), with A = 0.04435 for mercury.
    pub fn flow(&self, reading_mm: f64, density: f64) -> f64 {
        0.04435 * self.coefficient() * self.bore_mm.powi(2) * (self.weight() * reading_mm / density).sqrt()
    }

    /// h by (1).
    pub fn reading_mm(&self, flow: f64, density: f64) -> f64 {
        (flow / self.flow(1.0, density)).powi(2)
    }

    /// Δh = h·(1 − m)·12.6/1000, m, (8).
    pub fn loss_m(&self, reading_mm: f64) -> f64 {
        self.weight() * reading_mm * (1.0 - self.area_ratio()) * 12.6 / 1000.0
    }

    /// The loss at a flow.
    pub fn loss_at_m(&self, flow: f64, density: f64) -> f64 {
        self.loss_m(self.reading_mm(flow, density))
    }

    /// The plate of whole millimetres, with a mercury gauge, that comes nearest to this reading.
    pub fn sized(pipe_mm: f64, flow: f64, reading_mm: f64, density: f64) -> Self {
        let with = |bore_mm| Self { bore_mm, pipe_mm, liquid_kg_m3: MERCURY_KG_M3 };
        let (least, most) =
            ((pipe_mm * AREA_RATIOS.start().sqrt()).ceil(), (pipe_mm * AREA_RATIOS.end().sqrt()).floor());
        let found = solve_rising(|bore| with(bore).flow(reading_mm, density), flow, (least, most));
        with(found.map_or(if with(least).flow(reading_mm, density) > flow { least } else { most }, f64::round))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_flow_is_bernoullis_for_either_liquid() {
        for liquid_kg_m3 in [MERCURY_KG_M3, 1600.0] {
            // m = 0.25, so α = 0.624.
            let orifice = Orifice { bore_mm: 150.0, pipe_mm: 300.0, liquid_kg_m3 };
            let pascals = (liquid_kg_m3 - 998.0) * 9.80665 * 0.2;
            let expected = 3600.0 * 0.624 * std::f64::consts::FRAC_PI_4 * 0.15 * 0.15 * (2.0 * pascals / 990.0).sqrt();
            assert!((orifice.flow(200.0, 990.0) / expected - 1.0).abs() < 5e-4);
        }
    }
}
