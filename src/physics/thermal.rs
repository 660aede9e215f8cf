//! Thermal resistances of a metre of pipe, m·K/W, and its cooling. Formula numbers are those of
//! N. M. Kidun's «Источники и системы теплоснабжения». Sizes are in metres.

use std::f64::consts::{PI, TAU};

/// Of a cylindrical layer, (5.29).
pub fn layer(inner: f64, outer: f64, conductivity: f64) -> f64 {
    (outer / inner).ln() / (TAU * conductivity)
}

/// Of a surface, (5.29).
pub fn surface(diameter: f64, transfer: f64) -> f64 {
    1.0 / (PI * transfer * diameter)
}

/// Of the soil, by Forchheimer. The axis must be deeper than the radius.
pub fn soil(diameter: f64, depth: f64, conductivity: f64) -> f64 {
    (2.0 * depth / diameter).acosh() / (TAU * conductivity)
}

/// Shubin's R₀ of two buried pipes, (5.10).
pub fn mutual(depth: f64, spacing: f64, conductivity: f64) -> f64 {
    (2.0 * depth / spacing).hypot(1.0).ln() / (TAU * conductivity)
}

/// A pipe or the soil, as what lies beyond its resistance sees it.
#[derive(Clone, Copy)]
pub struct Body {
    pub temperature_c: f64,
    pub resistance_m_k_w: f64,
}

/// The loss of one of two buried pipes, W/m, (5.11) and (5.12).
pub fn buried_pair_loss(own: Body, other: Body, soil_c: f64, mutual: f64) -> f64 {
    ((own.temperature_c - soil_c) * other.resistance_m_k_w - (other.temperature_c - soil_c) * mutual)
        / (own.resistance_m_k_w * other.resistance_m_k_w - mutual * mutual)
}

/// The air in a channel, between its pipes and the soil, (5.4) and (5.8).
pub fn channel_air(bodies: impl Iterator<Item = Body> + Clone) -> f64 {
    bodies.clone().map(|body| body.temperature_c / body.resistance_m_k_w).sum::<f64>()
        / bodies.map(|body| 1.0 / body.resistance_m_k_w).sum::<f64>()
}

/// The usual 4F/P of a rectangular channel.
pub fn equivalent_diameter(width: f64, height: f64) -> f64 {
    2.0 * width * height / (width + height)
}

/// The usual α in a wind, W/(m²·K).
pub fn transfer_in_wind(wind_m_s: f64) -> f64 {
    11.6 + 7.0 * wind_m_s.sqrt()
}

/// (5.22), with l·(1 + μ)/(R·G·c) as the exponent; (5.26) and (5.28), with Z/(R·G·c).
pub fn cooled(start_c: f64, ambient_c: f64, exponent: f64) -> f64 {
    ambient_c + (start_c - ambient_c) / exponent.exp()
}

/// (5.30).
pub fn critical_diameter(conductivity: f64, transfer: f64) -> f64 {
    2.0 * conductivity / transfer
}
