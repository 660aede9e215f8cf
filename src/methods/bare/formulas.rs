//! What a bare surface loses.

use std::f64::consts::TAU;

use super::input::{Around, Basis, Defect};

/// λ of steel, kcal/(m·h·°C).
const STEEL: f64 = 43.0;
/// The surroundings that (54) takes the tables to be for, °C.
const BASE_C: f64 = 25.0;

/// K, (54).
pub fn ambient_factor(water_c: f64, ambient_c: f64) -> f64 {
    (ambient_c - water_c) / (BASE_C - water_c)
}

/// α = 8 + 0.04·t + 6·√V, (59).
pub fn transfer_in_air(surface_c: f64, wind_m_s: f64) -> f64 {
    8.0 + 0.04 * surface_c + 6.0 * wind_m_s.sqrt()
}

impl Defect {
    /// ΣR of (56) and (64): (57) in air, that of (63) in soil, and (65) with (66) in a channel.
    pub fn resistance(&self) -> Option<f64> {
        let Basis::Formula { around, outer_mm } = self.basis else { return None };
        let radius = outer_mm / 2000.0;
        Some(match around {
            Around::Air { wind_m_s } => 1.0 / (transfer_in_air(self.water_c, wind_m_s) * radius),
            Around::Soil { depth_m, conductivity_kcal_m_h_k } => {
                (2.0 * depth_m / radius).ln() / conductivity_kcal_m_h_k
            }
            Around::Channel { inner_radius_m, transfer_kcal_m2_h_k } => {
                1.0 / (transfer_kcal_m2_h_k * radius) + (radius / inner_radius_m).ln() / STEEL
            }
        })
    }

    /// Of a metre, a square metre or a piece, kcal/h. By a table, the excess over an insulated surface;
    /// by a formula, the whole loss.
    fn specific_loss(&self) -> f64 {
        match self.tabulated() {
            Some(losses) => {
                (losses.bare_kcal_h - losses.insulated_kcal_h) * ambient_factor(self.water_c, self.ambient_c)
            }
            None => self.resistance().map_or(0.0, |resistance| TAU * (self.water_c - self.ambient_c) / resistance),
        }
    }

    pub fn loss_kcal_h(&self) -> f64 {
        self.specific_loss() * self.amount
    }

    /// (51) to (53), and (61).
    pub fn yearly_gcal(&self) -> f64 {
        self.loss_kcal_h() * self.hours / 1e6
    }
}
