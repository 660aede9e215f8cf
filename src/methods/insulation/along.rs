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
    /// What water cools towards: the mean along the way with which (5.22) holds.
    pub sink_c: f64,
    /// Of superheated steam.
    pub enthalpies: Option<Enthalpies>,
    pub condensate_kg_h: Option<f64>,
    /// The heat that the coolant has given up, (5.19) or (5.21); none for saturated steam, whose q stays the same.
    pub given_up_kw: Option<f64>,
    /// The steam all condenses, or the water freezes, on the way.
    pub is_exhausted: bool,
}

/// (5.21) and (5.22) in short steps, with the channel's air or the warmed soil found anew at each, and the steam tables
/// in place of (5.23) and (5.24). None for a pipe whose end depends on a flow that is not given.
pub fn ends(site: &Site, pipes: &[Pipe]) -> Vec<Option<End>> {
    // What is carried along is the enthalpy of flowing superheated steam, and the temperature of the rest.
    let pressure = |pipe: &Pipe, share: f64| match (pipe.coolant, pipe.flow_kg_s) {
        (Coolant::Superheated { start, end }, Some(_)) => {
            Some(Pressure::MPa(start.mpa() + (end.mpa() - start.mpa()) * share))
        }
        _ => None,
    };
    let mut here = pipes.to_vec();
    let mut heats = |carried: &[f64], share: f64| {
        for (pipe, &own) in here.iter_mut().zip(carried) {
            pipe.temperature_c = pressure(pipe, share).map_or(own, |at| steam::state(at, own).temperature_c);
        }
        heat::state(site, &here).pipes
    };
    let advance = |carried: &[f64], heats: Vec<PipeHeat>, length: f64| {
        let next = |((pipe, &own), heat): ((&Pipe, &f64), PipeHeat)| match (pipe.coolant, pipe.flow_kg_s) {
            (Coolant::Water, Some(flow)) => thermal::cooled(own, heat.sink_c, exponent(length, &heat, flow)),
            (Coolant::Superheated { .. }, Some(flow)) => own - heat.loss_w_m * length / 1000.0 / flow,
            _ => own,
        };
        Vec::from_iter(pipes.iter().zip(carried).zip(heats).map(next))
    };
    let at_start =
        |own: &Pipe| pressure(own, 0.0).map_or(own.temperature_c, |at| steam::enthalpy(at, own.temperature_c));
    let (first, length) = (Vec::from_iter(pipes.iter().map(at_start)), site.reduced_length_m() / STEPS as f64);
    let mut last = first.clone();
    for step in (0..STEPS).map(|step| step as f64) {
        let middle = advance(&last, heats(&last, step / STEPS as f64), length / 2.0);
        last = advance(&last, heats(&middle, (step + 0.5) / STEPS as f64), length);
    }
    let all = pipes.iter().zip(heat::state(site, pipes).pipes).zip(first.into_iter().zip(last));
    all.map(|((pipe, heat), (first, last))| end(site.reduced_length_m(), pipe, &heat, [first, last])).collect()
}

/// l·(1 + μ)/(R·G·c) of (5.22).
fn exponent(length_m: f64, heat: &PipeHeat, flow_kg_s: f64) -> f64 {
    length_m / (heat.resistance() * flow_kg_s * 1000.0 * HEAT_CAPACITY)
}

fn end(length_m: f64, pipe: &Pipe, heat: &PipeHeat, [first, last]: [f64; 2]) -> Option<End> {
    let plain = End {
        temperature_c: last,
        sink_c: heat.sink_c,
        given_up_kw: None,
        enthalpies: None,
        condensate_kg_h: None,
        is_exhausted: last <= 0.0,
    };
    Some(match pipe.coolant {
        Coolant::Water => End {
            sink_c: first + (first - last) / (-exponent(length_m, heat, pipe.flow_kg_s?)).exp_m1(),
            given_up_kw: Some(pipe.flow_kg_s? * HEAT_CAPACITY * (first - last)),
            ..plain
        },
        // (5.25).
        Coolant::Saturated(pressure) => {
            let condensate = (heat.loss_w_m * length_m / 1000.0 / steam::latent_heat(pressure)).max(0.0);
            let is_exhausted = pipe.flow_kg_s.is_some_and(|flow| condensate >= flow);
            End { condensate_kg_h: Some(3600.0 * condensate), is_exhausted, ..plain }
        }
        Coolant::Superheated { end, .. } => {
            let (flow, steam::State { temperature_c, condensed_share }) = (pipe.flow_kg_s?, steam::state(end, last));
            End {
                temperature_c,
                given_up_kw: Some(flow * (first - last)),
                enthalpies: Some(Enthalpies { start_kj_kg: first, end_kj_kg: last }),
                condensate_kg_h: Some(3600.0 * flow * condensed_share),
                is_exhausted: condensed_share >= 1.0,
                ..plain
            }
        }
    })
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
