//! What mending a pipe would give, at the test's flows.

use serde::Serialize;

use crate::diagnosis::{Cause, Kind};
use crate::methods::hydraulic::assessment::pumping_energy_kwh;
use crate::methods::hydraulic::input::{Lines, Test};
use crate::physics::{Line, PerLine};

const LEAST_SPARED_M: f64 = 0.05;

#[derive(Clone, Debug, Serialize)]
pub struct Gain {
    /// Of those behind the fault, the one with the least head.
    pub subscriber: String,
    /// Its head now, if both lines have gauges.
    pub available_head_m: Option<f64>,
    pub regained_head_m: f64,
    /// By so much the pumps' head could fall, with nobody worse served than the worst is now.
    pub spared_head_m: f64,
    /// In a year: in the fault itself, and by that fall of head.
    pub lost_energy_kwh: Option<f64>,
    pub saved_energy_kwh: Option<f64>,
    pub cost: Option<f64>,
    pub payback_years: Option<f64>,
}

impl Gain {
    pub fn spares_pumps(&self) -> bool {
        self.spared_head_m >= LEAST_SPARED_M
    }

    /// `falls` of head are by node, `flows` by pipe, and `excesses` are the fault's pipes with their losses.
    pub fn of(
        test: &Test,
        lines: &Lines,
        (falls, flows): (PerLine<&[f64]>, &[f64]),
        cause: &Cause,
        excesses: &[(usize, f64)],
    ) -> Option<Self> {
        let (network, mut by_pipe) = (&test.network, vec![0.0; flows.len()]);
        excesses.iter().for_each(|&(pipe, loss)| by_pipe[pipe] = loss);
        let states = Line::BOTH.into_iter().filter_map(|line| lines[line].as_ref());
        let regained = Vec::from_iter(states.map(|own| network.along(&own.tree, &by_pipe, |_, loss| loss)));
        let served = network.subscribers.iter().filter(|own| own.design_flow() > 0.0 && !own.is_substation);
        let heads = Vec::from_iter(served.filter_map(|own| {
            let node = network.served_node(own)?;
            Some((
                &own.name,
                -falls.supply[node] - falls.back[node],
                regained.iter().map(|line| line[node]).sum::<f64>(),
            ))
        }));
        let least = |mended: f64| heads.iter().map(|(_, now, more)| now + mended * more).fold(f64::MAX, f64::min);
        let most = heads.iter().map(|own| own.2).fold(0.0, f64::max);
        let behind = heads.iter().filter(|own| own.2 > if cause.nodes.is_empty() { 0.0 } else { 0.5 * most });
        let worst = behind.min_by_key(|(name, now, _)| ((now * 1e3).round() as i64, *name))?;
        let has_both = Line::BOTH.into_iter().all(|line| test.gauges.iter().any(|own| own.line == line));
        let spared_head_m = (least(1.0) - least(0.0)).max(0.0);
        let source = test.source_meter(Line::Supply).or(test.source_meter(Line::Return));
        let energy = |line: Line, flow: f64, head_m: f64| {
            Some(pumping_energy_kwh(test.water[line].density_kg_m3, flow, head_m, test.pumping?))
        };
        let saved_energy_kwh = source.and_then(|own| energy(own.line, own.flow_m3h, spared_head_m));
        let length_m: f64 = excesses.iter().filter_map(|&(pipe, _)| network.pipes[pipe].length_m).sum();
        let cost = match cause.kind {
            Kind::Obstruction => test.prices.valve,
            _ => test.prices.flushing_per_m.map(|price| price * length_m).filter(|&cost| cost > 0.0),
        };
        let saving = saved_energy_kwh.zip(test.prices.kwh).map(|(energy, price)| energy * price);
        Some(Self {
            subscriber: worst.0.clone(),
            available_head_m: has_both.then_some(worst.1),
            regained_head_m: worst.2,
            spared_head_m,
            lost_energy_kwh: excesses
                .iter()
                .map(|&(pipe, loss)| energy(network.pipes[pipe].line, flows[pipe], loss))
                .sum(),
            saved_energy_kwh,
            cost,
            payback_years: cost
                .zip(saving)
                .filter(|_| spared_head_m >= LEAST_SPARED_M)
                .map(|(cost, saving)| cost / saving),
        })
    }
}
