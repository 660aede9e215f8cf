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

/// The first pipe's loss, W/m, from both pipes' excesses over the soil and their resistances, (5.11) and (5.12).
pub fn buried_pair_loss(excesses: [f64; 2], resistances: [f64; 2], mutual: f64) -> f64 {
    (excesses[0] * resistances[1] - excesses[1] * mutual) / (resistances[0] * resistances[1] - mutual * mutual)
}

/// The air in a channel, from the temperature and resistance of each pipe and of the soil, (5.4) and (5.8).
pub fn channel_air(sides: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    sides.clone().map(|(temperature, resistance)| temperature / resistance).sum::<f64>()
        / sides.map(|(_, resistance)| 1.0 / resistance).sum::<f64>()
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
