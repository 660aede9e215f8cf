//! The pressures at every node in every regime, against their limits; and the water hammer of 3.9.

use std::collections::HashSet;

use serde::Serialize;

use super::heads::{Heads, TOLERANCE_M, boiling_head_m, most};
use super::input::Project;
use super::losses::{Checked, Losses};
use super::modes::Mode;
use crate::physics::{GRAVITY, Line};

const WAVE_M_S: f64 = 1000.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Limit {
    Strength,
    /// That of the pipes, at the network pumps' discharge.
    Discharge,
    Boiling,
    Emptying,
    EmptyingAtRest,
}

/// A limit that is broken: in which regime most, at how many nodes then, where most, and by how much there.
#[derive(Clone, Serialize)]
pub struct Breach {
    pub limit: Limit,
    pub regime: Mode,
    pub nodes: usize,
    pub name: String,
    pub by_m: f64,
}

/// A regime's flows, and its extreme heads above the ground.
#[derive(Clone, Serialize)]
pub struct Extremes {
    pub regime: Mode,
    pub supply_c: Option<f64>,
    pub supply_flow_t_h: Option<f64>,
    pub return_flow_t_h: Option<f64>,
    pub discharge_head_m: Option<f64>,
    pub highest_head_m: f64,
    pub least_supply_head_m: f64,
    pub least_return_head_m: f64,
    pub least_available_head_m: Option<f64>,
    pub within_limits: bool,
}

/// A sudden stop of the flow in the pipe where the pressure would then be highest.
#[derive(Clone, Serialize)]
pub struct Hammer {
    pub section: String,
    line: Line,
    #[serde(skip)]
    pub velocity_m_s: f64,
    pub surge_m: f64,
    pub peak_m: f64,
}

#[derive(Clone, Serialize)]
pub struct Pressures {
    pub breaches: Vec<Breach>,
    pub regimes: Vec<Extremes>,
    pub hammer: Option<Hammer>,
}

/// Δh = a·w/g, by Joukowsky.
fn surge_m(velocity_m_s: f64) -> f64 {
    WAVE_M_S * velocity_m_s / GRAVITY
}

/// With no losses, it is the static regime.
fn in_regime(project: &Project, heads: &Heads, losses: Option<&Losses>) -> (Extremes, Vec<Breach>) {
    let (network, regime) = (&project.network, losses.map_or(Mode::Static, |own| own.mode));
    let on = |line: Line| {
        let nodes = network.solvers[line].iter().flat_map(|solver| solver.tree.order.iter().copied());
        let level = move |node| losses.map_or(heads.static_level_m, |own| heads.level_m(own, node, line));
        nodes.map(move |node| (node, level(node) - project.ground_m[node]))
    };
    let both = || Line::BOTH.into_iter().flat_map(on);
    let discharge_head_m =
        losses.map(|_| heads.return_level_m + heads.network_pump_head_m - project.ground_m[network.source]);
    let breach = |limit: Limit| {
        let boiling_m = boiling_head_m(project, regime.supply_c(project));
        let mut broken: Vec<(usize, f64)> = match (limit, losses) {
            (Limit::Strength, _) => both().map(|(node, head)| (node, head - project.pipe_limit_m)).collect(),
            (Limit::Discharge, Some(_)) => vec![(network.source, discharge_head_m? - project.pipe_limit_m)],
            (Limit::Boiling, Some(_)) => on(Line::Supply).map(|(node, head)| (node, boiling_m - head)).collect(),
            (Limit::Emptying, Some(_)) => {
                on(Line::Return).map(|(node, head)| (node, project.margin_m - head)).collect()
            }
            (Limit::EmptyingAtRest, None) => both().map(|(node, head)| (node, -head)).collect(),
            _ => Vec::new(),
        };
        broken.retain(|(_, by)| *by > TOLERANCE_M);
        let &(node, by_m) = broken.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let nodes = HashSet::<usize>::from_iter(broken.iter().map(|(node, _)| *node)).len();
        Some(Breach { limit, regime, nodes, name: network.name(node).clone(), by_m })
    };
    let breaches = Vec::from_iter(LIMITS.into_iter().filter_map(breach));
    let least = |line| -most(on(line).map(|(_, head)| -head));
    let extremes = Extremes {
        regime,
        supply_c: losses.map(|_| regime.supply_c(project)),
        supply_flow_t_h: losses.map(|_| regime.total_t_h(project, Line::Supply)),
        return_flow_t_h: losses.map(|_| regime.total_t_h(project, Line::Return)),
        discharge_head_m,
        highest_head_m: most(both().map(|(_, head)| head)),
        least_supply_head_m: least(Line::Supply),
        least_return_head_m: least(Line::Return),
        least_available_head_m: losses
            .map(|own| heads.source_head_m - most(project.consumers.iter().map(|one| own.lost_to(one.node)))),
        within_limits: breaches.is_empty(),
    };
    (extremes, breaches)
}

const LIMITS: [Limit; 5] = [Limit::Strength, Limit::Discharge, Limit::Boiling, Limit::Emptying, Limit::EmptyingAtRest];

/// `all` are the losses in each regime, the design one first.
pub fn check(project: &Project, heads: &Heads, all: &[Losses]) -> Pressures {
    let (regimes, breaches): (Vec<_>, Vec<_>) =
        all.iter().map(Some).chain([None]).map(|own| in_regime(project, heads, own)).unzip();
    let worst = |limit| {
        let own = breaches.iter().flatten().filter(|own| own.limit == limit);
        own.reduce(|worst, next| if next.by_m > worst.by_m + TOLERANCE_M { next } else { worst }).cloned()
    };
    let flowing = project.network.pipes.iter().zip(&all[0].pipes).filter(|(_, checked)| checked.velocity_m_s > 0.0);
    let hammers = flowing.map(|(pipe, &Checked { velocity_m_s, .. })| {
        let (section, surge_m) = (project.network.span_name(pipe.ends), surge_m(velocity_m_s));
        let working_m =
            most(pipe.ends.into_iter().map(|node| heads.level_m(&all[0], node, pipe.line) - project.ground_m[node]));
        Hammer { section, line: pipe.line, velocity_m_s, surge_m, peak_m: surge_m + working_m }
    });
    Pressures {
        breaches: LIMITS.into_iter().filter_map(worst).collect(),
        regimes,
        hammer: hammers.max_by(|a, b| a.peak_m.total_cmp(&b.peak_m)),
    }
}
