//! The piezometric graph and what follows from it: 3.4 to 3.9. Levels are in metres above the elevations' zero.

use std::collections::HashSet;

use serde::Serialize;

use super::input::{Consumer, Project};
use super::losses::{Checked, Losses};
use crate::physics::{GRAVITY, Line, steam};

/// Kept above the top of a system, above the pipe and above boiling, m.
pub const MARGIN_M: f64 = 5.0;
/// What an elevator needs, 3.5.
const ELEVATOR_HEAD_M: f64 = 15.0;
/// A smaller excess is not throttled, m.
const LEAST_EXCESS_M: f64 = 0.5;
const WAVE_M_S: f64 = 1000.0;
/// Less than is printed, m.
pub const TOLERANCE_M: f64 = 0.005;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Scheme {
    Direct,
    Elevator,
    MixingPump,
    Independent,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    AboveStaticLevel,
    StaticTooHigh,
    ReturnTooHigh,
    NoMixingNeeded,
    HeadSuffices,
    HeadTooLow,
}

#[derive(Clone, Serialize)]
pub struct Inlet {
    #[serde(rename = "available_head_m")]
    pub available_m: f64,
    /// An elevator is left no less than it works with.
    #[serde(rename = "needed_head_m")]
    pub needed_m: f64,
    #[serde(skip)]
    pub excess_m: f64,
    /// Above the ground.
    #[serde(rename = "return_head_m")]
    pub return_m: f64,
    #[serde(rename = "static_head_m")]
    pub static_m: f64,
    pub scheme: Scheme,
    pub reason: Reason,
    /// A regulator has to keep the system full.
    pub needs_backpressure: bool,
    pub orifice_mm: Option<f64>,
    pub stability: Option<f64>,
}

impl Inlet {
    pub fn is_short(&self) -> bool {
        self.excess_m < -TOLERANCE_M
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Limit {
    Strength,
    Boiling,
    Emptying,
    EmptyingAtRest,
}

/// A limit that is broken: at how many nodes, where most, and by how much there.
#[derive(Clone, Serialize)]
pub struct Breach {
    pub limit: Limit,
    pub nodes: usize,
    pub name: String,
    pub by_m: f64,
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
pub struct Heads {
    pub source_head_m: f64,
    pub network_pump_head_m: f64,
    pub makeup_pump_head_m: f64,
    pub static_level_m: f64,
    pub return_level_m: f64,
    /// What the supply line needs above the ground.
    pub boiling_head_m: f64,
    /// For each consumer.
    #[serde(skip)]
    pub inlets: Vec<Inlet>,
    /// The consumer who decides the source's head, and the one with the least head.
    #[serde(skip)]
    pub critical: usize,
    #[serde(skip)]
    pub farthest: usize,
    pub breaches: Vec<Breach>,
    pub hammer: Option<Hammer>,
}

impl Heads {
    pub fn level_m(&self, losses: &Losses, node: usize, line: Line) -> f64 {
        let at_source = self.return_level_m + if line == Line::Supply { self.source_head_m } else { 0.0 };
        at_source - line.direction() * losses.lost_m[line][node]
    }

    /// y of (4.6).
    pub fn stability(&self) -> f64 {
        self.inlets[self.farthest].stability.unwrap_or(0.0)
    }
}

/// d = 10·(G²/H)^¼, mm.
fn orifice_mm(flow_t_h: f64, head_m: f64) -> f64 {
    10.0 * (flow_t_h * flow_t_h / head_m).powf(0.25)
}

/// Y = √(ΔHаб/(ΔHаб + ΔHсет)), (3.20).
fn stability(available_m: f64, lost_m: f64) -> Option<f64> {
    (available_m > 0.0).then(|| (available_m / (available_m + lost_m.max(0.0))).sqrt())
}

/// Δh = a·w/g, by Joukowsky.
fn surge_m(velocity_m_s: f64) -> f64 {
    WAVE_M_S * velocity_m_s / GRAVITY
}

fn most(values: impl Iterator<Item = f64>) -> f64 {
    values.max_by(f64::total_cmp).unwrap_or_default()
}

/// The index of the consumer with the most of something.
fn first_by(project: &Project, of: impl Fn(&Consumer) -> f64) -> usize {
    project.consumers.iter().map(of).enumerate().max_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(0, |(index, _)| index)
}

/// What the source must give for this consumer, (3.21).
fn head_for_m(consumer: &Consumer, losses: &Losses) -> f64 {
    consumer.needed_head_m + losses.lost_to(consumer.node)
}

pub fn needed_head_m(project: &Project, losses: &Losses) -> f64 {
    most(project.consumers.iter().map(|consumer| head_for_m(consumer, losses))).max(0.0)
}

/// The scheme by 3.5.
fn inlet(project: &Project, losses: &Losses, heads: &Heads, consumer: &Consumer) -> Inlet {
    let (ground, lost_m) = (project.ground_m[consumer.node], losses.lost_to(consumer.node));
    let (available_m, static_m) = (heads.source_head_m - lost_m, heads.static_level_m - ground);
    let return_m = heads.level_m(losses, consumer.node, Line::Return) - ground;
    let (scheme, reason) = match () {
        () if consumer.height_m > static_m + TOLERANCE_M => (Scheme::Independent, Reason::AboveStaticLevel),
        () if static_m > project.radiator_limit_m + TOLERANCE_M => (Scheme::Independent, Reason::StaticTooHigh),
        () if return_m > project.radiator_limit_m + TOLERANCE_M => (Scheme::Independent, Reason::ReturnTooHigh),
        () if project.climate.design.supply_c >= project.climate.supply_c => (Scheme::Direct, Reason::NoMixingNeeded),
        () if available_m >= ELEVATOR_HEAD_M - TOLERANCE_M => (Scheme::Elevator, Reason::HeadSuffices),
        () => (Scheme::MixingPump, Reason::HeadTooLow),
    };
    let needed_m = consumer.needed_head_m.max(if scheme == Scheme::Elevator { ELEVATOR_HEAD_M } else { 0.0 });
    let excess_m = available_m - needed_m;
    Inlet {
        available_m,
        needed_m,
        excess_m,
        return_m,
        static_m,
        scheme,
        reason,
        needs_backpressure: scheme != Scheme::Independent && return_m < consumer.height_m,
        orifice_mm: (excess_m >= LEAST_EXCESS_M)
            .then(|| orifice_mm(consumer.flow_t_h(Line::Supply, project.is_open), excess_m)),
        stability: stability(available_m, lost_m),
    }
}

pub fn work_out(project: &Project, losses: &Losses) -> Heads {
    let (ground, consumers) = (&project.ground_m, &project.consumers);
    let nodes = |line: Line| losses.states[line].tree.order.iter().copied();
    let source_head_m = project.source_head_m.unwrap_or(needed_head_m(project, losses));
    let source_m = ground[project.network.source];
    let boiling_pa = steam::boiling_pressure(project.climate.supply_c).pa().max(0.0);
    let boiling_head_m = boiling_pa / (project.water.back.density_kg_m3 * GRAVITY) + MARGIN_M;

    // The static level fills every building that it can without crushing the lowest, and all the pipes.
    let crushing = -most(consumers.iter().map(|consumer| -ground[consumer.node] - project.radiator_limit_m));
    let tops = consumers.iter().map(|consumer| ground[consumer.node] + consumer.height_m + MARGIN_M);
    let filling = tops.filter(|&top| top <= crushing).fold(f64::MIN, f64::max);
    let pipes_full = most(Line::BOTH.into_iter().flat_map(nodes).map(|node| ground[node] + MARGIN_M));
    let static_level_m = project.static_head_m.map_or(filling.max(pipes_full), |head| source_m + head);
    let against_boiling = most(
        nodes(Line::Supply).map(|node| ground[node] + boiling_head_m + losses.lost_m.supply[node] - source_head_m),
    );
    let against_emptying = most(nodes(Line::Return).map(|node| ground[node] + MARGIN_M - losses.lost_m.back[node]));
    let return_level_m =
        project.return_head_m.map_or(static_level_m.max(against_boiling).max(against_emptying), |head| source_m + head);

    let mut heads = Heads {
        source_head_m,
        static_level_m,
        return_level_m,
        boiling_head_m,
        critical: first_by(project, |consumer| head_for_m(consumer, losses)),
        network_pump_head_m: source_head_m + project.source_loss_m,
        makeup_pump_head_m: static_level_m.max(return_level_m) - source_m,
        farthest: first_by(project, |consumer| losses.lost_to(consumer.node)),
        inlets: Vec::new(),
        breaches: Vec::new(),
        hammer: None,
    };
    heads.inlets = consumers.iter().map(|consumer| inlet(project, losses, &heads, consumer)).collect();
    let above_ground = |node: usize, line| heads.level_m(losses, node, line) - ground[node];
    let breach = |limit: Limit| {
        let lines: &[Line] = match limit {
            Limit::Boiling => &[Line::Supply],
            Limit::Emptying => &[Line::Return],
            _ => &Line::BOTH,
        };
        let by = |node: usize, line| match limit {
            Limit::Strength => above_ground(node, line).max(static_level_m - ground[node]) - project.pipe_limit_m,
            Limit::Boiling => boiling_head_m - above_ground(node, line),
            Limit::Emptying => MARGIN_M - above_ground(node, line),
            Limit::EmptyingAtRest => ground[node] - static_level_m,
        };
        let broken = Vec::from_iter(
            lines
                .iter()
                .flat_map(|&line| nodes(line).map(move |node| (node, by(node, line))))
                .filter(|(_, by)| *by > TOLERANCE_M),
        );
        let &(node, by_m) = broken.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let nodes = HashSet::<usize>::from_iter(broken.iter().map(|(node, _)| *node)).len();
        Some(Breach { limit, nodes, name: project.network.name(node).clone(), by_m })
    };
    let breaches = [Limit::Strength, Limit::Boiling, Limit::Emptying, Limit::EmptyingAtRest]
        .into_iter()
        .filter_map(breach)
        .collect();
    let flowing = project.network.pipes.iter().zip(&losses.pipes).filter(|(_, checked)| checked.velocity_m_s > 0.0);
    let hammers = flowing.map(|(pipe, &Checked { velocity_m_s, .. })| {
        let (section, surge_m) = (project.network.span_name(pipe.ends), surge_m(velocity_m_s));
        let working_m = most(pipe.ends.into_iter().map(|node| above_ground(node, pipe.line)));
        Hammer { section, line: pipe.line, velocity_m_s, surge_m, peak_m: surge_m + working_m }
    });
    let hammer = hammers.max_by(|a, b| a.peak_m.total_cmp(&b.peak_m));
    Heads { breaches, hammer, ..heads }
}
