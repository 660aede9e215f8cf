//! Bores for the pipes that have none: 3.3.

use std::collections::{HashMap, HashSet};

use super::heads::head_for_m;
use super::input::{Consumer, Project};
use super::losses::{self, Checked, DARCY, HIGHEST_VELOCITY_M_S, Losses};
use super::modes::Mode;
use crate::locale::Message;
use crate::network::Pipe;
use crate::physics::GRAVITY;
use crate::physics::pipes::{self, STANDARD};
use crate::problem::Findings;

const MOST_ENLARGEMENTS: usize = 2000;

/// d = (A·G²/(ρ·R))^(1/5.25), m, from (3.9), (3.10) and (3.15).
fn preliminary_bore(flow_t_h: f64, roughness_mm: f64, density_kg_m3: f64, gradient_pa_m: f64) -> f64 {
    (DARCY * 0.11 * (roughness_mm / 1000.0).powf(0.25) * (flow_t_h / 3.6).powi(2) / (density_kg_m3 * gradient_pa_m))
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

/// The head that the network may lose on the way to a consumer.
#[derive(Clone, Copy)]
pub struct Budget {
    pub head_m: f64,
    pub length_m: f64,
}

pub struct Sizing {
    pub pipes: Vec<Sized>,
    /// The R of the preliminary calculation, and what (3.14) found it from.
    pub gradient_pa_m: f64,
    pub budget: Option<Budget>,
    pub density_kg_m3: f64,
}

impl Sizing {
    pub fn by_pipe(&self) -> HashMap<usize, &Sized> {
        self.pipes.iter().map(|sized| (sized.pipe, sized)).collect()
    }
}

/// The consumers to whom the given head can be brought: the pipes that have bores leave them something.
fn within_reach(project: &Project, unsized_losses: &Losses) -> Vec<usize> {
    const LEAST_SPARE_M: f64 = 0.5;
    let spare =
        |consumer: &Consumer| project.source_head_m.map(|head| head - head_for_m(project, consumer, unsized_losses));
    (0..project.consumers.len()).filter(|&index| spare(&project.consumers[index]) > Some(LEAST_SPARE_M)).collect()
}

/// Of the consumer who allows the least R.
fn tightest_budget(project: &Project, reachable: &[usize]) -> Option<Budget> {
    let (network, head) = (&project.network, project.source_head_m?);
    let tree = &network.solvers.supply.as_ref()?.tree;
    let lengths =
        network.along(tree, &vec![0.0; network.pipes.len()], |pipe, _| network.pipes[pipe].length_m.unwrap_or(0.0));
    let budgets = reachable
        .iter()
        .map(|&index| &project.consumers[index])
        .map(|consumer| Budget { head_m: head - consumer.needed_head_m, length_m: lengths[consumer.node] });
    budgets
        .filter(|budget| budget.head_m > 0.0 && budget.length_m > 0.0)
        .min_by(|a, b| (a.head_m / a.length_m).total_cmp(&(b.head_m / b.length_m)))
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
        .filter(|consumer| head < head_for_m(project, consumer, losses));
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
    let unsized_losses = losses::work_out(project, Mode::Design, None, findings)?;
    let reachable = within_reach(project, &unsized_losses);
    let (flows, budget) = (unsized_losses.pipes, tightest_budget(project, &reachable));
    let (back, local_share) = (project.water.back.density_kg_m3, project.local_share);
    let gradient_pa_m = budget.map_or(project.gradient_pa_m, |budget| {
        budget.head_m * back * GRAVITY / (2.0 * budget.length_m * (1.0 + local_share))
    });
    let density_kg_m3 = (project.water.supply.density_kg_m3 + back) / 2.0;
    let sized = |&pipe: &usize| {
        let flow_t_h = flows[pipe].flow_t_h.hypot(flows[twins[pipe].unwrap_or(pipe)].flow_t_h) / 2_f64.sqrt();
        let preliminary_mm =
            1000.0 * preliminary_bore(flow_t_h, project.design_roughness_mm, density_kg_m3, gradient_pa_m);
        Sized {
            pipe,
            flow_t_h,
            preliminary_mm,
            nearest: pipes::nearest(preliminary_mm),
            chosen: pipes::nearest(preliminary_mm),
        }
    };
    let mut sizing = Sizing { pipes: blank.iter().map(sized).collect(), gradient_pa_m, budget, density_kg_m3 };
    for round in 0..=MOST_ENLARGEMENTS {
        sizing
            .pipes
            .iter()
            .for_each(|sized| project.network.pipes[sized.pipe].bore_mm = Some(STANDARD[sized.chosen].bore_mm()));
        let failing =
            too_small(project, &sizing, &losses::work_out(project, Mode::Design, None, findings)?, &reachable);
        if failing.is_empty() || round == MOST_ENLARGEMENTS {
            break;
        }
        let grown: HashSet<usize> = failing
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
