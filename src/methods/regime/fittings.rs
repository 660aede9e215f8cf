//! Elevators and orifices, by the usual formulas of commissioning; the textbook has none. Flows are in t/h, heads in m.

use serde::Serialize;

use crate::physics::Line;
use crate::physics::orifice::LEAST_ORIFICE_MM;

/// The throats of the steel elevators No. 1 to 7, mm.
const THROATS_MM: [f64; 7] = [15.0, 20.0, 25.0, 30.0, 35.0, 47.0, 59.0];
/// The largest still serves for a throat this much wider.
const WIDEST_THROAT_MM: f64 = 1.15 * THROATS_MM[6];

/// u = (τ₁ − τ₃)/(τ₃ − τ₂).
pub fn mixing_ratio(supply_c: f64, mixed_c: f64, return_c: f64) -> f64 {
    (supply_c - mixed_c) / (mixed_c - return_c)
}

/// H = 1.4·h·(1 + u)², where h is what the heating system loses.
pub fn elevator_head_m(factor: f64, system_loss_m: f64, ratio: f64) -> f64 {
    factor * system_loss_m * (1.0 + ratio).powi(2)
}

/// d = 8.5·(G²·(1 + u)²/h)^¼.
fn throat_mm(flow_t_h: f64, ratio: f64, system_loss_m: f64) -> f64 {
    8.5 * ((flow_t_h * (1.0 + ratio)).powi(2) / system_loss_m).powf(0.25)
}

/// d = 9.6·(G²/H)^¼.
pub fn nozzle_mm(flow_t_h: f64, head_m: f64) -> f64 {
    9.6 * (flow_t_h * flow_t_h / head_m).powf(0.25)
}

/// d = 10·(G²/H)^¼.
pub fn orifice_mm(flow_t_h: f64, head_m: f64) -> f64 {
    10.0 * (flow_t_h * flow_t_h / head_m).powf(0.25)
}

#[derive(Clone, Serialize)]
pub struct Elevator {
    pub mixing_ratio: f64,
    pub needed_head_m: f64,
    /// Side by side, where the largest is too small; the rest is of each.
    pub count: f64,
    pub throat_mm: f64,
    /// That of the next smaller throat, or the first.
    pub number: usize,
    pub nozzle_mm: f64,
    pub nozzle_head_m: f64,
}

impl Elevator {
    pub fn new(flow_t_h: f64, ratio: f64, system_loss_m: f64, [needed_head_m, nozzle_head_m]: [f64; 2]) -> Self {
        let count = (throat_mm(flow_t_h, ratio, system_loss_m) / WIDEST_THROAT_MM).powi(2).ceil().max(1.0);
        let throat_mm = throat_mm(flow_t_h / count, ratio, system_loss_m);
        let number = THROATS_MM.iter().filter(|&&own| own <= throat_mm).count().max(1);
        let nozzle_mm = nozzle_mm(flow_t_h / count, nozzle_head_m);
        Self { mixing_ratio: ratio, needed_head_m, count, throat_mm, number, nozzle_mm, nozzle_head_m }
    }
}

#[derive(Clone, Serialize)]
pub struct Orifice {
    pub line: Line,
    /// Of all of them together.
    pub head_m: f64,
    /// In series.
    pub count: f64,
    pub bore_mm: f64,
    /// Even two would clog, so a flow regulator must take their place.
    pub needs_regulator: bool,
}

impl Orifice {
    pub fn new(line: Line, flow_t_h: f64, head_m: f64) -> Self {
        let count = if orifice_mm(flow_t_h, head_m) < LEAST_ORIFICE_MM { 2.0 } else { 1.0 };
        let bore_mm = orifice_mm(flow_t_h, head_m / count);
        Self { line, head_m, count, bore_mm, needs_regulator: bore_mm < LEAST_ORIFICE_MM }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_elevator_of_half_a_gigacalorie_at_150_95_70() {
        let ratio = mixing_ratio(150.0, 95.0, 70.0);
        let elevator = Elevator::new(6.25, ratio, 1.0, [elevator_head_m(1.4, 1.0, ratio), 16.0]);
        // 55/25; 1.4·3.2²; 8.5·√20; 9.6·2.5/2.
        let found = [ratio, elevator.needed_head_m, elevator.throat_mm, elevator.nozzle_mm];
        assert!(found.iter().zip([2.2, 14.336, 38.013, 12.0]).all(|(found, own)| (found - own).abs() < 1e-3));
        assert_eq!((elevator.number, elevator.count), (5, 1.0));
    }

    #[test]
    fn an_orifice_under_3_mm_becomes_two_and_then_a_regulator() {
        let of = |flow| Orifice::new(Line::Supply, flow, 16.0);
        let found = [1.0, 0.3, 0.2].map(of).map(|own| (own.count, (own.bore_mm * 100.0).round(), own.needs_regulator));
        assert_eq!(found, [(1.0, 500.0, false), (2.0, 326.0, false), (2.0, 266.0, true)]);
    }
}
