//! What a unit of bare surface loses. Sizes are in metres, and heat in kcal/h.

use std::f64::consts::TAU;

/// λ of steel, kcal/(m·h·°C).
const STEEL: f64 = 43.0;
/// The surroundings that (54) takes the tables to be for, °C.
const BASE_C: f64 = 25.0;

#[derive(Clone, Copy, Debug)]
pub enum Basis {
    /// Bare and insulated, as the table has them.
    Table {
        losses: [f64; 2],
    },
    Air {
        radius: f64,
        wind_m_s: f64,
    },
    Soil {
        radius: f64,
        depth: f64,
        conductivity: f64,
    },
    Channel {
        radius: f64,
        inner_radius: f64,
        transfer: f64,
    },
}

/// K, (54).
pub fn ambient_factor(water_c: f64, ambient_c: f64) -> f64 {
    (ambient_c - water_c) / (BASE_C - water_c)
}

/// α = 8 + 0.04·t + 6·√V, (59).
pub fn transfer_in_air(surface_c: f64, wind_m_s: f64) -> f64 {
    8.0 + 0.04 * surface_c + 6.0 * wind_m_s.sqrt()
}

impl Basis {
    /// ΣR of (56) and (64): (57) in air, that of (63) in soil, and (65) with (66) in a channel.
    pub fn resistance(self, water_c: f64) -> Option<f64> {
        match self {
            Self::Table { .. } => None,
            Self::Air { radius, wind_m_s } => Some(1.0 / (transfer_in_air(water_c, wind_m_s) * radius)),
            Self::Soil { radius, depth, conductivity } => Some((2.0 * depth / radius).ln() / conductivity),
            Self::Channel { radius, inner_radius, transfer } => {
                Some(1.0 / (transfer * radius) + (radius / inner_radius).ln() / STEEL)
            }
        }
    }

    /// By a table, the excess over an insulated surface; by a formula, the whole loss.
    pub fn specific_loss(self, water_c: f64, ambient_c: f64) -> f64 {
        match self {
            Self::Table { losses: [bare, insulated] } => (bare - insulated) * ambient_factor(water_c, ambient_c),
            _ => self.resistance(water_c).map_or(0.0, |resistance| TAU * (water_c - ambient_c) / resistance),
        }
    }
}
