//! The pipes' losses: the checking calculation of 3.3.

use super::input::Project;
use super::modes::Mode;
use crate::network::{LineState, Pipe, RoughnessOrigin};
use crate::physics::friction::{self, Law};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{GRAVITY, Line, PerLine};
use crate::problem::Findings;

pub const HIGHEST_VELOCITY_M_S: f64 = 3.5;
/// 8/π², which the book rounds to 0.812.
pub const DARCY: f64 = 8.0 / (std::f64::consts::PI * std::f64::consts::PI);

/// A pipe in the checking calculation. Without a bore or a flow it has zeros.
#[derive(Clone, Copy, Debug, Default)]
pub struct Checked {
    pub flow_t_h: f64,
    pub velocity_m_s: f64,
    pub reynolds: f64,
    pub friction_factor: f64,
    pub gradient_pa_m: f64,
    pub equivalent_m: f64,
    pub loss_pa: f64,
}

pub struct Losses {
    pub mode: Mode,
    pub states: PerLine<LineState>,
    pub pipes: Vec<Checked>,
    /// From the source to each node, less what pumping stations add, m.
    pub lost_m: PerLine<Vec<f64>>,
}

impl Losses {
    pub fn lost_to(&self, node: usize) -> f64 {
        self.lost_m.supply[node] + self.lost_m.back[node]
    }
}

pub enum Zone {
    Laminar,
    Transitional,
    Rough,
}

pub fn zone(roughness_m: f64, bore_m: f64, reynolds: f64) -> Zone {
    match reynolds {
        ..2300.0 => Zone::Laminar,
        _ if reynolds <= 568.0 * bore_m / roughness_m => Zone::Transitional,
        _ => Zone::Rough,
    }
}

/// λ: 64/Re (3.6), Altshul's (3.7) and Shifrinson's (3.8).
fn friction_factor(roughness_m: f64, bore_m: f64, reynolds: f64) -> f64 {
    match zone(roughness_m, bore_m, reynolds) {
        Zone::Laminar => 64.0 / reynolds,
        Zone::Transitional => friction::altshul_turbulent(roughness_m, bore_m, reynolds, |sum| sum.powf(0.25)),
        Zone::Rough => friction::shifrinson(roughness_m, bore_m),
    }
}

/// Whether its local resistances are taken as a share of its length. A measured roughness already holds what is not listed.
pub fn has_usual_fittings(pipe: &Pipe) -> bool {
    !pipe.is_local_sum_given && pipe.roughness_origin != RoughnessOrigin::EarlierTest
}

/// R by (3.5), the equivalent length by (3.12), and Δp by (3.13). A ring balances only by a law without a step.
fn checked(
    pipe: &Pipe,
    roughness_mm: f64,
    flow_m3h: f64,
    water: &Water,
    local_share: Option<f64>,
    is_on_ring: bool,
) -> Checked {
    let (flow_t_h, density) = (water.mass_t_h(flow_m3h), water.density_kg_m3);
    let velocity_m_s = pipe.velocity(flow_m3h).unwrap_or(0.0);
    let Some(geometry) = pipe.geometry().filter(|_| pipe.given_resistance.is_none() && flow_m3h > 0.0) else {
        let loss_pa = friction::head_loss(pipe.given_resistance.unwrap_or(0.0), flow_m3h) * density * GRAVITY;
        return Checked { flow_t_h, velocity_m_s, loss_pa, ..Checked::default() };
    };
    let (bore, length) = (geometry.bore_m, geometry.length_m);
    let reynolds = velocity_m_s * bore / water.viscosity_m2_s;
    let friction_factor = match is_on_ring {
        true => Law::Altshul.friction_factor(roughness_mm / 1000.0, bore, flow_m3h, water.viscosity_m2_s),
        false => friction_factor(roughness_mm / 1000.0, bore, reynolds),
    };
    let gradient_pa_m = DARCY * friction_factor * (flow_t_h / 3.6).powi(2) / (bore.powi(5) * density);
    let equivalent_m = if let Some(share) = local_share {
        share * length
    } else {
        geometry.local_sum * bore / friction_factor + (geometry.linear_factor - 1.0) * length
    };
    Checked {
        flow_t_h,
        velocity_m_s,
        reynolds,
        friction_factor,
        gradient_pa_m,
        equivalent_m,
        loss_pa: gradient_pa_m * (length + equivalent_m),
    }
}

/// With every pipe at this roughness, or each at its own.
pub fn work_out(project: &Project, mode: Mode, roughness_mm: Option<f64>, findings: &mut Findings) -> Option<Losses> {
    let network = &project.network;
    let mut pipes = vec![Checked::default(); network.pipes.len()];
    let is_mild = matches!(mode, Mode::BreakPoint | Mode::Summer);
    let supply = if is_mild { Water::at(mode.supply_c(project), Pressure::KgfCm2(8.0)) } else { project.water.supply };
    let mut solve = |line: Line| {
        let (water, solver) =
            (if line == Line::Supply { &supply } else { &project.water.back }, network.solvers[line].as_ref()?);
        let mut draws = vec![0.0; network.node_count()];
        project
            .consumers
            .iter()
            .for_each(|consumer| draws[consumer.node] += water.volume_m3h(mode.flow_t_h(project, consumer, line)));
        let roughness = |pipe: &Pipe| roughness_mm.unwrap_or(pipe.roughness_mm);
        let local_share = |pipe: &Pipe| {
            let is_usual = has_usual_fittings(pipe) || roughness_mm.is_some() && !pipe.is_local_sum_given;
            (is_usual && pipe.given_resistance.is_none()).then_some(project.local_share)
        };
        let in_rings = |index: usize, flow: f64| {
            let pipe = &network.pipes[index];
            (1.0 + local_share(pipe).unwrap_or(0.0))
                * friction::head_loss(
                    pipe.resistance(Law::Altshul, flow, water, roughness(pipe) / pipe.roughness_mm),
                    flow,
                )
        };
        let flows = solver.solve(&draws, in_rings, None).map_err(|fault| network.unbalanced(&fault, findings)).ok()?;
        for (index, pipe) in network.pipes.iter().enumerate().filter(|(index, _)| solver.edges[*index].is_some()) {
            pipes[index] =
                checked(pipe, roughness(pipe), flows[index].abs(), water, local_share(pipe), solver.on_ring[index]);
        }
        Some(LineState { tree: solver.tree.clone(), flows, resistances: Vec::new() })
    };
    let states = PerLine::from_fn(&mut solve).both()?;
    let head = |pipe: usize, flow: f64| {
        flow.signum() * pipes[pipe].loss_pa / (project.water.back.density_kg_m3 * GRAVITY)
            - if flow == 0.0 && mode == Mode::Summer { 0.0 } else { network.pipes[pipe].pump_head_m }
    };
    let lost_m = PerLine::from_fn(|line| network.along(&states[line].tree, &states[line].flows, head));
    Some(Losses { mode, states, pipes, lost_m })
}
