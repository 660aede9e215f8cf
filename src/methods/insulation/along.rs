//! Cooling along a line, and after its flow stops: 5.3.

use serde::Serialize;

use super::heat::{self, PipeHeat};
use super::input::{Coolant, Pipe, Site};
use crate::physics::heating::HEAT_CAPACITY;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{steam, thermal};

const STEPS: usize = 200;

#[derive(Clone, Copy, Debug)]
pub struct Enthalpies {
    pub start_kj_kg: f64,
    pub end_kj_kg: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct End {
    pub temperature_c: f64,
    /// Of superheated steam.
    pub enthalpies: Option<Enthalpies>,
    pub condensate_kg_h: Option<f64>,
    /// The heat that the coolant has given up, (5.19) or (5.21); none for saturated steam, whose q stays the same.
    pub given_up_kw: Option<f64>,
    /// The steam all condenses, or the water freezes, on the way.
    pub is_exhausted: bool,
}

/// None for a pipe whose end depends on a flow that is not given. What it cools towards is taken as at its start.
pub fn end(site: &Site, pipe: &Pipe, heat: &PipeHeat) -> Option<End> {
    let length = site.reduced_length_m();
    match pipe.coolant {
        Coolant::Water => {
            let temperature_c = thermal::cooled(
                pipe.temperature_c,
                heat.sink_c,
                length / (heat.resistance() * pipe.flow_kg_s? * 1000.0 * HEAT_CAPACITY),
            );
            let given_up_kw = Some(pipe.flow_kg_s? * HEAT_CAPACITY * (pipe.temperature_c - temperature_c));
            Some(End {
                temperature_c,
                given_up_kw,
                enthalpies: None,
                condensate_kg_h: None,
                is_exhausted: temperature_c <= 0.0,
            })
        }
        // (5.25).
        Coolant::Saturated(pressure) => {
            let condensate = (heat.loss_w_m * length / 1000.0 / steam::latent_heat(pressure)).max(0.0);
            let is_exhausted = pipe.flow_kg_s.is_some_and(|flow| condensate >= flow);
            Some(End {
                temperature_c: pipe.temperature_c,
                given_up_kw: None,
                enthalpies: None,
                condensate_kg_h: Some(3600.0 * condensate),
                is_exhausted,
            })
        }
        // (5.21) in short steps, with the steam tables in place of (5.22) to (5.24).
        Coolant::Superheated { start, end } => {
            let (flow, first) = (pipe.flow_kg_s?, steam::enthalpy(start, pipe.temperature_c));
            let fall = |share: f64, enthalpy: f64| {
                let pressure = Pressure::MPa(start.mpa() + (end.mpa() - start.mpa()) * share);
                (steam::state(pressure, enthalpy).temperature_c - heat.sink_c) / heat.resistance() * length
                    / STEPS as f64
                    / 1000.0
                    / flow
            };
            let mut enthalpy = first;
            for step in (0..STEPS).map(|step| step as f64) {
                enthalpy -= fall((step + 0.5) / STEPS as f64, enthalpy - fall(step / STEPS as f64, enthalpy) / 2.0);
            }
            let steam::State { temperature_c, condensed_share } = steam::state(end, enthalpy);
            Some(End {
                temperature_c,
                given_up_kw: Some(flow * (first - enthalpy)),
                enthalpies: Some(Enthalpies { start_kj_kg: first, end_kj_kg: enthalpy }),
                condensate_kg_h: Some(3600.0 * flow * condensed_share),
                is_exhausted: condensed_share >= 1.0,
            })
        }
    }
}

/// Of a water pipe whose flow has stopped.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Stopped {
    /// After the site's time.
    #[serde(rename = "after_stop_c")]
    pub temperature_c: Option<f64>,
    pub hours_to_freezing: Option<f64>,
}

/// The water in a metre of pipe, kg.
pub fn water_kg_m(pipe: &Pipe) -> f64 {
    std::f64::consts::FRAC_PI_4
        * ((pipe.outer_mm - 2.0 * pipe.wall_mm) / 1000.0).powi(2)
        * Water::at(pipe.temperature_c, Pressure::KgfCm2(5.0)).density_kg_m3
}

pub fn at_colder_end(pipe: &Pipe, end: Option<End>) -> Pipe {
    let temperature_c = end.map_or(pipe.temperature_c, |end| end.temperature_c.clamp(0.01, pipe.temperature_c));
    Pipe { temperature_c, ..pipe.clone() }
}

/// (5.26) and (5.28) in short steps, with the channel's air found anew at each. The heat of the steel,
/// the insulation and the soil is left out, so the water cools no faster than this.
/// Each pipe begins at the temperature of its colder end, where it freezes first.
pub fn stopped(site: &Site, ends: &[Option<End>]) -> Vec<Stopped> {
    let waters =
        Vec::from_iter((0..site.pipes.len()).filter(|&index| matches!(site.pipes[index].coolant, Coolant::Water)));
    let start = Vec::from_iter(waters.iter().map(|&index| at_colder_end(&site.pipes[index], ends[index])));
    let constants_h = Vec::from_iter(
        start
            .iter()
            .zip(heat::state(site, &start).pipes)
            .map(|(pipe, heat)| heat.resistance() * water_kg_m(pipe) * HEAT_CAPACITY / 3.6),
    );
    let advance = |pipes: &mut [Pipe], hours: f64| {
        let sinks = |pipes: &[Pipe]| Vec::from_iter(heat::state(site, pipes).pipes.into_iter().map(|heat| heat.sink_c));
        let (before, first) = (Vec::from_iter(pipes.iter().map(|pipe| pipe.temperature_c)), sinks(pipes));
        // First with the air at the step's start, then with the mean of its start and end.
        for is_mean in [false, true] {
            let last = if is_mean { sinks(pipes) } else { first.clone() };
            (0..pipes.len()).for_each(|index| {
                pipes[index].temperature_c =
                    thermal::cooled(before[index], (first[index] + last[index]) / 2.0, hours / constants_h[index])
            });
        }
        before
    };
    let mut all = vec![Stopped::default(); site.pipes.len()];
    if let Some(hours) = site.stop_h {
        let mut pipes = start.clone();
        (0..5 * STEPS).for_each(|_| drop(advance(&mut pipes, hours / (5 * STEPS) as f64)));
        waters
            .iter()
            .zip(&pipes)
            .for_each(|(&index, pipe)| all[index].temperature_c = Some(pipe.temperature_c.max(0.0)));
    }
    let (mut pipes, mut hours) = (start.clone(), 0.0);
    while site.ambient_c < 0.0 && pipes.iter().any(|pipe| pipe.temperature_c > 0.0) && hours < 1e5 {
        let step = (constants_h.iter().copied().fold(f64::MAX, f64::min).max(hours) / STEPS as f64).max(1e-4);
        let before = advance(&mut pipes, step);
        // Within a step the water nears its surroundings exponentially.
        let excess = |temperature_c: f64| (temperature_c - site.ambient_c).max(1e-12).ln();
        for (turn, pipe) in
            pipes.iter().enumerate().filter(|(turn, pipe)| before[*turn] > 0.0 && pipe.temperature_c <= 0.0)
        {
            all[waters[turn]].hours_to_freezing.get_or_insert(
                hours
                    + step * (excess(before[turn]) - excess(0.0)) / (excess(before[turn]) - excess(pipe.temperature_c)),
            );
        }
        hours += step;
    }
    all
}
