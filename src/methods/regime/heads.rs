//! The levels of the piezometric graph, and the pumps that hold them: 3.4. Levels are in metres above the elevations' zero.

use serde::Serialize;

use super::input::{Consumer, Project};
use super::losses::Losses;
use crate::physics::{GRAVITY, Line, steam};

/// Less than is printed, m.
pub const TOLERANCE_M: f64 = 0.005;

#[derive(Clone, Serialize)]
pub struct Heads {
    pub source_head_m: f64,
    pub network_pump_head_m: f64,
    pub makeup_pump_head_m: f64,
    pub makeup_flow_t_h: f64,
    /// Of the pipes and the buildings' systems.
    pub water_volume_m3: f64,
    pub static_level_m: f64,
    pub return_level_m: f64,
    /// What the supply line needs above the ground.
    pub boiling_head_m: f64,
    /// The consumer who decides the source's head, and the one with the least head.
    #[serde(skip)]
    pub critical: usize,
    #[serde(skip)]
    pub farthest: usize,
}

impl Heads {
    pub fn level_m(&self, losses: &Losses, node: usize, line: Line) -> f64 {
        let at_source = self.return_level_m + if line == Line::Supply { self.source_head_m } else { 0.0 };
        at_source - line.direction() * losses.lost_m[line][node]
    }
}

/// What keeps water this hot from boiling, with the margin.
pub fn boiling_head_m(project: &Project, water_c: f64) -> f64 {
    steam::boiling_pressure(water_c).pa().max(0.0) / (project.water.back.density_kg_m3 * GRAVITY) + project.margin_m
}

/// The head above the ground that keeps a dependent system full, and its mixed water from boiling at the top.
pub fn filling_head_m(project: &Project, consumer: &Consumer) -> f64 {
    consumer.height_m + boiling_head_m(project, project.climate.design.supply_c.min(project.climate.hottest_c()))
}

pub fn most(values: impl Iterator<Item = f64>) -> f64 {
    values.max_by(f64::total_cmp).unwrap_or_default()
}

/// The index of the consumer with the most of something.
fn first_by(project: &Project, of: impl Fn(&Consumer) -> f64) -> usize {
    project.consumers.iter().map(of).enumerate().max_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(0, |(index, _)| index)
}

/// What a back-pressure regulator spends where the return pressure is given and is too low for the building.
pub fn held_back_m(project: &Project, consumer: &Consumer, losses: &Losses) -> f64 {
    let at_source = project.return_head_m.filter(|_| consumer.is_dependent());
    let level =
        at_source.map(|head| project.ground_m[project.network.source] + head + losses.lost_m.back[consumer.node]);
    level.map_or(0.0, |level| (project.ground_m[consumer.node] + filling_head_m(project, consumer) - level).max(0.0))
}

/// What the source must give for this consumer, (3.21).
pub fn head_for_m(project: &Project, consumer: &Consumer, losses: &Losses) -> f64 {
    consumer.needed_head_m + losses.lost_to(consumer.node) + held_back_m(project, consumer, losses)
}

pub fn needed_head_m(project: &Project, losses: &Losses) -> f64 {
    most(project.consumers.iter().map(|consumer| head_for_m(project, consumer, losses))).max(0.0)
}

/// A share of the water each hour, and all that an open system draws.
fn makeup(project: &Project) -> (f64, f64) {
    let open = project.network.pipes.iter().filter(|pipe| !pipe.is_shut).filter_map(|pipe| pipe.geometry());
    let in_pipes: f64 = open.map(|own| std::f64::consts::FRAC_PI_4 * own.bore_m.powi(2) * own.length_m).sum();
    let volume_m3 = in_pipes + project.system_m3_mw * super::loads::design_kw(project) / 1000.0;
    let drawn_t_h = project.flow_t_h(Line::Supply) - project.flow_t_h(Line::Return);
    (volume_m3, project.water.back.mass_t_h(project.makeup_share * volume_m3) + drawn_t_h)
}

/// `all` are the losses in each regime, the design one first.
pub fn work_out(project: &Project, all: &[Losses]) -> Heads {
    let (ground, consumers, losses, margin_m) = (&project.ground_m, &project.consumers, &all[0], project.margin_m);
    let nodes = |line: Line| losses.states[line].tree.order.iter().copied();
    let source_head_m = project.source_head_m.unwrap_or(needed_head_m(project, losses));
    let source_m = ground[project.network.source];

    // The static level fills every building that it can without crushing the lowest, and all the pipes.
    let crushing = -most(consumers.iter().map(|consumer| -ground[consumer.node] - project.radiator_limit_m));
    let tops = consumers.iter().map(|consumer| ground[consumer.node] + consumer.height_m + margin_m);
    let filling = tops.filter(|&top| top <= crushing).fold(f64::MIN, f64::max);
    let pipes_full = most(Line::BOTH.into_iter().flat_map(nodes).map(|node| ground[node] + margin_m));
    let static_level_m = project.static_head_m.map_or(filling.max(pipes_full), |head| source_m + head);
    let least_level = |losses: &Losses| {
        let boiling_m = boiling_head_m(project, losses.mode.supply_c(project));
        let of_supply =
            nodes(Line::Supply).map(|node| ground[node] + boiling_m + losses.lost_m.supply[node] - source_head_m);
        let of_return = nodes(Line::Return).map(|node| ground[node] + margin_m - losses.lost_m.back[node]);
        let filled =
            consumers.iter().filter(|own| ground[own.node] + own.height_m + margin_m <= static_level_m + TOLERANCE_M);
        let of_systems =
            filled.map(|own| ground[own.node] + filling_head_m(project, own) - losses.lost_m.back[own.node]);
        most(of_supply.chain(of_return).chain(of_systems.filter(|_| losses.mode.is_heating())))
    };
    let return_level_m =
        project.return_head_m.map_or(static_level_m.max(most(all.iter().map(least_level))), |head| source_m + head);
    let (water_volume_m3, makeup_flow_t_h) = makeup(project);
    Heads {
        source_head_m,
        static_level_m,
        return_level_m,
        boiling_head_m: boiling_head_m(project, project.climate.hottest_c()),
        critical: first_by(project, |consumer| head_for_m(project, consumer, losses)),
        network_pump_head_m: source_head_m + project.source_loss_m,
        makeup_pump_head_m: static_level_m.max(return_level_m) - source_m,
        makeup_flow_t_h,
        water_volume_m3,
        farthest: first_by(project, |consumer| losses.lost_to(consumer.node)),
    }
}
