//! A pump's curves from its rising and falling runs, against its nameplate (5.3).

use serde::Serialize;

use super::input::{Duty, General, Passage, Pump, PumpReading, PumpRuns};
use super::standing::{Doubt, Standing};
use crate::locale::Message;
use crate::physics::curves::Parabola;
use crate::physics::friction::velocity;
use crate::physics::{Ends, GRAVITY};
use crate::problem::Findings;

/// A head lower than the nameplate's by more than this share calls for an inspection.
pub const HEAD_TOLERANCE: f64 = 0.05;

/// 5.3 asks for as many on each run, and on each heater.
pub const LEAST_POINTS: usize = 5;

pub struct Point {
    pub reading: PumpReading,
    /// Without the motor's efficiency, its power and efficiency are those of the whole unit.
    pub duty: Duty,
}

/// A point of the nameplate, and the curves' values at its flow.
#[derive(Clone, Copy, Serialize)]
pub struct Compared {
    pub nameplate: Duty,
    pub measured: Duty,
}

pub struct Curves {
    pub pump: Pump,
    pub standing: Standing,
    /// What the instruments could add to the head's departure.
    error: f64,
    pub points: Vec<Point>,
    pub head: Parabola,
    pub power: Option<Parabola>,
    density: f64,
    /// The nameplate's points within the runs.
    pub compared: Vec<Compared>,
}

/// H = Δp·10⁴/γ + Δz + (w₂² − w₁²)/2g.
fn head_m(pump: &Pump, reading: &Passage) -> f64 {
    let bores = pump.branch_bores_mm.unwrap_or(Ends::new(1.0, 1.0));
    let dynamic = bores.map(|bore| velocity(reading.flow, bore / 1000.0).powi(2) / (2.0 * GRAVITY));
    reading.water.head_m(reading.pressures.to - reading.pressures.from)
        + pump.gauge_rise_m
        + (dynamic.to - dynamic.from)
}

/// η = ρ·g·G·H/(3.6·10⁶·N).
fn duty(flow: f64, head_m: f64, power_kw: Option<f64>, density: f64) -> Duty {
    Duty { flow, head_m, power_kw, efficiency: power_kw.map(|power| density * GRAVITY * flow * head_m / 3.6e6 / power) }
}

impl Curves {
    pub fn at(&self, flow: f64) -> Duty {
        let power = self.power.map(|power| power.at(flow)).filter(|&power| power > 0.0);
        duty(flow, self.head.at(flow), power, self.density)
    }

    pub fn flows(&self) -> (f64, f64) {
        crate::document::plot::bounds(self.points.iter().map(|point| point.duty.flow))
    }

    /// The mean of the measured heads over the nameplate's, less one.
    pub fn head_departure(&self) -> Option<f64> {
        let sum: f64 = self.compared.iter().map(|pair| pair.measured.head_m / pair.nameplate.head_m - 1.0).sum();
        (!self.compared.is_empty()).then(|| sum / self.compared.len() as f64)
    }

    pub fn is_worn(&self) -> bool {
        self.standing.is_established()
            && self.head_departure().is_some_and(|share| share + self.error < -HEAD_TOLERANCE)
    }
}

pub fn work_out(runs: &PumpRuns, general: General, findings: &mut Findings) -> Option<Curves> {
    let pump = &runs.pump;
    let mut points = Vec::new();
    for own in &runs.readings {
        let reading = &own.passage;
        let power = own.motor_power_kw.map(|power| power * pump.motor_efficiency.unwrap_or(1.0));
        let point = duty(reading.flow, head_m(pump, reading), power, reading.water.density_kg_m3);
        if point.head_m <= 0.0 {
            findings.error(reading.place.clone(), Message::new("pump-gives-no-head"));
        } else if let Some(efficiency) = point.efficiency.filter(|&efficiency| efficiency >= 1.0) {
            findings
                .error(reading.place.clone(), Message::new("pump-over-unity").number("percent", 100.0 * efficiency, 0));
        }
        points.push(Point { reading: own.clone(), duty: point });
    }
    let fit = |of: fn(&Duty) -> Option<f64>| {
        let known = points.iter().filter_map(|point| Some((point.duty.flow, of(&point.duty)?)));
        Parabola::fit(&Vec::from_iter(known), &[0, 1, 2])
    };
    let first = &runs.readings.first()?.passage;
    let (Some(head), power) = (fit(|point| Some(point.head_m)), fit(|point| point.power_kw)) else {
        findings.error(first.place.clone(), Message::new("pump-too-few-points").with("name", &pump.name));
        return None;
    };
    let density = runs.readings.iter().map(|own| own.passage.water.density_kg_m3).sum::<f64>() / points.len() as f64;
    let standing = Standing::ESTABLISHED.provisional_if(points.len() < LEAST_POINTS, Doubt::FewPoints);
    let mut curves =
        Curves { pump: pump.clone(), standing, error: 0.0, points, head, power, density, compared: Vec::new() };
    let (least, most) = curves.flows();
    let covered = pump.nameplate.iter().filter(|rated| (least - 0.05 * most..=1.05 * most).contains(&rated.flow));
    let found = |flow| match pump.motor_efficiency {
        Some(_) => curves.at(flow),
        None => duty(flow, head.at(flow), None, density),
    };
    curves.compared = covered.map(|&nameplate| Compared { nameplate, measured: found(nameplate.flow) }).collect();
    let error = |pair: &Compared| {
        let Duty { flow, head_m, .. } = pair.nameplate;
        let of_meter = head.at(flow * (1.0 + general.meter_accuracy(None).class / 100.0)) - head.at(flow);
        (first.water.head_m(general.gauge_error(None)) * std::f64::consts::SQRT_2).hypot(of_meter) / head_m
    };
    curves.error = curves.compared.iter().map(error).sum::<f64>() / curves.compared.len().max(1) as f64;
    if curves.compared.is_empty() {
        findings.warn(pump.place.clone(), Message::new("nameplate-not-reached").with("name", &pump.name));
    }
    if power.is_some() && pump.motor_efficiency.is_none() {
        findings.warn(pump.place.clone(), Message::new("motor-efficiency-unknown").with("name", &pump.name));
    }
    Some(curves)
}
