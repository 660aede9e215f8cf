//! The pipes' losses, and bores for those that have none: 3.3.

use super::form::{Consumer, Project};
use crate::locale::Message;
use crate::network::{LineState, Pipe, RoughnessOrigin};
use crate::physics::friction::{self, Law};
use crate::physics::pipes::{self, STANDARD};
use crate::physics::water::Water;
use crate::physics::{GRAVITY, Line, PerLine};
use crate::problem::Findings;

pub const HIGHEST_VELOCITY_M_S: f64 = 3.5;
/// 8/π², which the book rounds to 0.812.
const DARCY: f64 = 8.0 / (std::f64::consts::PI * std::f64::consts::PI);
const MOST_ENLARGEMENTS: usize = 2000;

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

/// λ: 64/Re (3.6), Altshul's (3.7) up to Re = 568·d/k, and Shifrinson's (3.8) above.
fn friction_factor(roughness: f64, bore: f64, reynolds: f64) -> f64 {
    match reynolds {
        ..2300.0 => 64.0 / reynolds,
        _ if reynolds <= 568.0 * bore / roughness => 0.11 * (roughness / bore + 68.0 / reynolds).powf(0.25),
        _ => friction::shifrinson(roughness, bore),
    }
}

/// Whether its local resistances are taken as a share of its length. A measured roughness already holds what is not listed.
pub fn has_usual_fittings(pipe: &Pipe) -> bool {
    !pipe.is_local_sum_given && pipe.roughness_origin != RoughnessOrigin::EarlierTest
}

/// R by (3.5), the equivalent length by (3.12), and Δp by (3.13).
fn checked(pipe: &Pipe, roughness_mm: f64, flow_m3h: f64, water: &Water, local_share: Option<f64>) -> Checked {
    let (flow_t_h, density) = (water.mass_t_h(flow_m3h), water.density_kg_m3);
    let velocity_m_s = pipe.velocity(flow_m3h).unwrap_or(0.0);
    let Some(geometry) = pipe.geometry().filter(|_| pipe.given_resistance.is_none() && flow_m3h > 0.0) else {
        let loss_pa = friction::head_loss(pipe.given_resistance.unwrap_or(0.0), flow_m3h) * density * GRAVITY;
        return Checked { flow_t_h, velocity_m_s, loss_pa, ..Checked::default() };
    };
    let (bore, length) = (geometry.bore_m, geometry.length_m);
    let reynolds = velocity_m_s * bore / water.viscosity_m2_s;
    let friction_factor = friction_factor(roughness_mm / 1000.0, bore, reynolds);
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

/// With every pipe at this roughness, or each at its own. Flows in rings are shared by Altshul's law, which has no step.
pub fn losses(project: &Project, roughness_mm: Option<f64>, findings: &mut Findings) -> Option<Losses> {
    let network = &project.network;
    let mut pipes = vec![Checked::default(); network.pipes.len()];
    let mut solve = |line: Line| {
        let (water, solver) = (&project.water[line], network.solvers[line].as_ref()?);
        let mut draws = vec![0.0; network.node_count()];
        project
            .consumers
            .iter()
            .for_each(|consumer| draws[consumer.node] += water.volume_m3h(consumer.flow_t_h(line, project.is_open)));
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
            pipes[index] = checked(pipe, roughness(pipe), flows[index].abs(), water, local_share(pipe));
        }
        Some(LineState { tree: solver.tree.clone(), flows, resistances: Vec::new() })
    };
    let states = PerLine::from_fn(&mut solve).both()?;
    let head = |pipe: usize, flow: f64| {
        flow.signum() * pipes[pipe].loss_pa / (project.water.back.density_kg_m3 * GRAVITY)
            - network.pipes[pipe].pump_head_m
    };
    let lost_m = PerLine::from_fn(|line| network.along(&states[line].tree, &states[line].flows, head));
    Some(Losses { states, pipes, lost_m })
}

/// d = (A·G²/(ρ·R))^(1/5.25), m, from (3.9), (3.10) and (3.15).
pub fn preliminary_bore(flow_t_h: f64, roughness_mm: f64, density: f64, gradient_pa_m: f64) -> f64 {
    (DARCY * 0.11 * (roughness_mm / 1000.0).powf(0.25) * (flow_t_h / 3.6).powi(2) / (density * gradient_pa_m))
        .powf(1.0 / 5.25)
}

pub struct Sized {
    pub pipe: usize,
    /// Whose square is the mean of the two lines' squares, (3.17).
    pub flow_t_h: f64,
    pub preliminary_mm: f64,
    /// Among the standard pipes.
    pub nearest: usize,
    pub chosen: usize,
}

pub struct Sizing {
    pub pipes: Vec<Sized>,
    /// The R of the preliminary calculation, and the head and the length that (3.14) found it from.
    pub gradient_pa_m: f64,
    pub budget: Option<[f64; 2]>,
    pub density: f64,
}

/// The consumers to whom the given head can be brought: the pipes that have bores leave them something.
fn within_reach(project: &Project, unsized_losses: &Losses) -> Vec<usize> {
    const LEAST_SPARE_M: f64 = 0.5;
    let spare = |consumer: &Consumer| {
        project.source_head_m.map(|head| head - unsized_losses.lost_to(consumer.node) - consumer.needed_head_m)
    };
    (0..project.consumers.len()).filter(|&index| spare(&project.consumers[index]) > Some(LEAST_SPARE_M)).collect()
}

/// The head that the network may lose and the length of the way, for the consumer who allows the least R.
fn tightest_budget(project: &Project, reachable: &[usize]) -> Option<[f64; 2]> {
    let (network, head) = (&project.network, project.source_head_m?);
    let tree = &network.solvers.supply.as_ref()?.tree;
    let lengths =
        network.along(tree, &vec![0.0; network.pipes.len()], |pipe, _| network.pipes[pipe].length_m.unwrap_or(0.0));
    let budgets = reachable
        .iter()
        .map(|&index| &project.consumers[index])
        .map(|consumer| [head - consumer.needed_head_m, lengths[consumer.node]]);
    budgets.filter(|[head, length]| *head > 0.0 && *length > 0.0).min_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])))
}

/// The sized pipes that the checking calculation wants larger.
fn too_small(project: &Project, sizing: &Sizing, losses: &Losses, reachable: &[usize]) -> Vec<usize> {
    let mut own = vec![None; project.network.pipes.len()];
    let growing = sizing.pipes.iter().enumerate().filter(|(_, sized)| sized.chosen + 1 < STANDARD.len());
    growing.for_each(|(index, sized)| own[sized.pipe] = Some(index));
    let is_over = |pipe: &Checked| {
        pipe.velocity_m_s > HIGHEST_VELOCITY_M_S || sizing.budget.is_none() && pipe.gradient_pa_m > sizing.gradient_pa_m
    };
    let mut failing =
        Vec::from_iter(own.iter().zip(&losses.pipes).filter(|(_, pipe)| is_over(pipe)).filter_map(|(index, _)| *index));
    let Some(head) = project.source_head_m.filter(|_| failing.is_empty()) else { return failing };
    // On the way to each node: the sized pipe of the steepest loss, and the loss that no sizing can remove.
    let mut steepest: Vec<Option<usize>> = vec![None; project.network.node_count()];
    let gradient = |index: &usize| losses.pipes[sizing.pipes[*index].pipe].gradient_pa_m;
    for (node, link) in losses.states.supply.tree.links() {
        steepest[node] =
            steepest[link.node].into_iter().chain(own[link.edge]).max_by(|a, b| gradient(a).total_cmp(&gradient(b)));
    }
    let short = reachable
        .iter()
        .map(|&index| &project.consumers[index])
        .filter(|consumer| head - losses.lost_to(consumer.node) < consumer.needed_head_m);
    // A pipe that loses next to nothing is not what keeps its consumer short.
    failing.extend(
        short
            .filter_map(|consumer| steepest[consumer.node])
            .filter(|index| gradient(index) > 0.1 * sizing.gradient_pa_m),
    );
    failing
}

/// The nearest standard pipe, and then larger ones until the check is passed. A section's two pipes stay equal.
pub fn size(project: &mut Project, findings: &mut Findings) -> Option<Sizing> {
    let network = &project.network;
    let is_blank = |pipe: &Pipe| {
        pipe.bore_mm.is_none() && pipe.length_m.is_some() && pipe.given_resistance.is_none() && !pipe.is_shut
    };
    let blank = Vec::from_iter((0..network.pipes.len()).filter(|&index| is_blank(&network.pipes[index])));
    let on_ring = |&&index: &&usize| {
        network.solvers[network.pipes[index].line].as_ref().is_some_and(|solver| solver.on_ring[index])
    };
    if let Some(&index) = blank.iter().find(on_ring) {
        findings.error(network.pipes[index].bore_place.clone(), Message::new("ring-needs-bore"));
        return None;
    }
    let twins = Vec::from_iter(
        network.pipes.iter().map(|pipe| network.pipes_between(pipe.ends, pipe.line.other()).first().copied()),
    );
    let unsized_losses = losses(project, None, findings)?;
    let reachable = within_reach(project, &unsized_losses);
    let (flows, budget) = (unsized_losses.pipes, tightest_budget(project, &reachable));
    let (back, local_share) = (project.water.back.density_kg_m3, project.local_share);
    let gradient_pa_m = budget
        .map_or(project.gradient_pa_m, |[head, length]| head * back * GRAVITY / (2.0 * length * (1.0 + local_share)));
    let density = (project.water.supply.density_kg_m3 + back) / 2.0;
    let sized = |&pipe: &usize| {
        let flow_t_h = flows[pipe].flow_t_h.hypot(flows[twins[pipe].unwrap_or(pipe)].flow_t_h) / 2_f64.sqrt();
        let preliminary_mm = 1000.0 * preliminary_bore(flow_t_h, project.design_roughness_mm, density, gradient_pa_m);
        Sized {
            pipe,
            flow_t_h,
            preliminary_mm,
            nearest: pipes::nearest(preliminary_mm),
            chosen: pipes::nearest(preliminary_mm),
        }
    };
    let mut sizing = Sizing { pipes: blank.iter().map(sized).collect(), gradient_pa_m, budget, density };
    for round in 0..=MOST_ENLARGEMENTS {
        sizing
            .pipes
            .iter()
            .for_each(|sized| project.network.pipes[sized.pipe].bore_mm = Some(STANDARD[sized.chosen].bore_mm()));
        let failing = too_small(project, &sizing, &losses(project, None, findings)?, &reachable);
        if failing.is_empty() || round == MOST_ENLARGEMENTS {
            break;
        }
        let grown: std::collections::HashSet<usize> = failing
            .iter()
            .map(|&index| sizing.pipes[index].pipe)
            .flat_map(|pipe| [pipe, twins[pipe].unwrap_or(pipe)])
            .collect();
        sizing
            .pipes
            .iter_mut()
            .filter(|sized| grown.contains(&sized.pipe))
            .for_each(|sized| sized.chosen = (sized.chosen + 1).min(STANDARD.len() - 1));
    }
    Some(sizing)
}
