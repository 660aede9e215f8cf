//! Properties of liquid water, by IAPWS-IF97.

use super::GRAVITY;
use super::units::{ATMOSPHERE_PA, Pressure};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Water {
    pub density_kg_m3: f64,
    /// Kinematic viscosity.
    pub viscosity_m2_s: f64,
}

impl Water {
    /// Liquid water at a gauge pressure. Valid for 0…300 °C, to which the temperature is held.
    pub fn at(temperature_c: f64, pressure: Pressure) -> Self {
        let temperature = temperature_c.clamp(0.01, 300.0);
        let absolute_mpa = (pressure.pa() + ATMOSPHERE_PA) / 1e6;
        // Below the boiling pressure the library would answer for steam.
        let boiling_mpa = seuif97::tx(temperature, 0.0, seuif97::OP);
        let pressure = absolute_mpa.clamp(boiling_mpa + 0.01, 50.0);
        let density_kg_m3 = seuif97::pt(pressure, temperature, seuif97::OD);
        let viscosity_m2_s = seuif97::pt(pressure, temperature, seuif97::ODV) / density_kg_m3;
        Self { density_kg_m3, viscosity_m2_s }
    }

    /// At a network's usual pressure, where its own is not known: it hardly matters.
    pub fn usual(temperature_c: f64) -> Self {
        Self::at(temperature_c, Pressure::KgfCm2(5.0))
    }

    /// H = p/(ρ·g), in metres of this water. РД 153-34.1-20.526-00, (А.1).
    pub fn head_m(&self, pressure: Pressure) -> f64 {
        pressure.pa() / (self.density_kg_m3 * GRAVITY)
    }

    /// A flow in t/h.
    pub fn mass_t_h(&self, volume_m3h: f64) -> f64 {
        volume_m3h * self.density_kg_m3 / 1000.0
    }

    pub fn volume_m3h(&self, mass_t_h: f64) -> f64 {
        mass_t_h * 1000.0 / self.density_kg_m3
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn density_is_that_of_the_iapws_check_table() {
        // IAPWS-IF97, table 5: v = 0.100215168e-2 m³/kg at 300 K and 3 MPa.
        let water = Water::at(26.85, Pressure::Pa(3e6 - ATMOSPHERE_PA));
        assert!((water.density_kg_m3 * 0.100215168e-2 - 1.0).abs() < 1e-8);
    }

    #[test]
    fn viscosity_at_20_degrees_is_the_reference_value() {
        // ISO/TR 3666: 1.0034 mm²/s.
        assert!((Water::at(20.0, Pressure::Pa(0.0)).viscosity_m2_s / 1.0034e-6 - 1.0).abs() < 1e-3);
    }

    #[test]
    fn hot_water_at_low_pressure_is_still_liquid() {
        // Steam tables: 917.0 kg/m³ for saturated liquid at 150 °C.
        assert!((Water::at(150.0, Pressure::Pa(0.0)).density_kg_m3 - 917.0).abs() < 0.1);
    }
}
