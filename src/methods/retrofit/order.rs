//! The order of insulating the buildings, and the quick estimates (7) to (9).

use serde::Serialize;

use super::input::District;
use super::march::{self, Balance, State};

/// Trying every building at every step takes about this many passes through a pipe at the most.
const MOST_WORK: usize = 10_000_000;
/// In a larger network, the losses are worked out at this many steps.
const MOST_POINTS: usize = 200;

/// The losses as shares of those before, once the group's load is at μ.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Change {
    pub group_mu: f64,
    /// By the full calculation, where it was made.
    #[serde(skip)]
    pub saved_kw: Option<f64>,
    pub return_ratio: Option<f64>,
    pub network_ratio: Option<f64>,
    pub estimated_return_ratio: f64,
    pub estimated_network_ratio: f64,
    pub estimate_in_range: bool,
}

#[derive(Clone, Serialize)]
pub struct Step {
    #[serde(flatten)]
    pub change: Change,
    /// Of the building that is insulated.
    pub name: String,
}

fn candidates(district: &District) -> Vec<usize> {
    (0..district.buildings.len()).filter(|&index| district.buildings[index].ratio < 1.0).collect()
}

pub fn is_exhaustive(district: &District) -> bool {
    candidates(district).len().pow(2) * district.network.pipes.len() <= MOST_WORK
}

/// At each step, the building that then saves the most.
fn by_trial(district: &District) -> Vec<usize> {
    let (mut left, mut is_done, mut order) = (candidates(district), vec![false; district.buildings.len()], Vec::new());
    loop {
        let with = |(position, &building): (usize, &usize)| {
            is_done[building] = true;
            let loss = march::solve(district, &is_done).balance.loss_kw;
            is_done[building] = false;
            (position, loss)
        };
        let Some((best, _)) = left.iter().enumerate().map(with).min_by(|a, b| a.1.total_cmp(&b.1)) else {
            return order;
        };
        is_done[left[best]] = true;
        order.push(left.remove(best));
    }
}

/// By how much each building alone would cool the return pipes that its water goes through.
fn by_first_effect(district: &District, before: &State) -> Vec<usize> {
    let mut exposure = vec![0.0; district.network.node_count()];
    for (node, link) in district.trees.back.links().filter(|(_, link)| before.pipes[link.edge].flow_kg_s > 0.0) {
        exposure[node] =
            exposure[link.node] + march::conductance(district, link.edge) / before.pipes[link.edge].flow_kg_s;
    }
    let effect = |&index: &usize| {
        let building = &district.buildings[index];
        let cooling = district.design.return_c - march::radiator_water(&district.design, building.ratio).back;
        exposure[building.node] * before.draws_kg_s[index] * march::flow_ratio(district, building.ratio) * cooling
    };
    let mut order = candidates(district);
    order.sort_by(|a, b| effect(b).total_cmp(&effect(a)));
    order
}

pub fn best(district: &District, before: &State, mean_flow: f64) -> Vec<Step> {
    let order = if is_exhaustive(district) { by_trial(district) } else { by_first_effect(district, before) };
    let (mut is_done, mut load_kw, every) =
        (vec![false; district.buildings.len()], before.balance.load_kw, order.len().div_ceil(MOST_POINTS));
    let step = |(turn, &building): (usize, &usize)| {
        is_done[building] = true;
        load_kw -= district.buildings[building].load_kw * (1.0 - district.buildings[building].ratio);
        let after = (order.len() - 1 - turn).is_multiple_of(every).then(|| march::solve(district, &is_done).balance);
        let change = estimates(load_kw / before.balance.load_kw, mean_flow).beside(before.balance, after);
        Step { change, name: district.buildings[building].name.clone() }
    };
    order.iter().enumerate().map(step).collect()
}

/// Ḡ, (7): the main's mean flow by length over its first. The main follows the largest flow.
pub fn mean_flow(district: &District, before: &State) -> f64 {
    let (tree, children) = (&district.trees.supply, district.trees.supply.children());
    let pipe = |node: usize| {
        tree.parent[node].map_or((0.0, 0.0), |link| {
            (before.pipes[link.edge].flow_kg_s, district.network.pipes[link.edge].length_m.unwrap_or(0.0))
        })
    };
    let next = |&node: &usize| {
        children[node]
            .iter()
            .copied()
            .filter(|&child| pipe(child).0 > 0.0)
            .max_by(|&a, &b| pipe(a).0.total_cmp(&pipe(b).0))
    };
    let main = Vec::from_iter(std::iter::successors(Some(tree.root), next).skip(1).map(pipe));
    let length: f64 = main.iter().map(|(_, length)| length).sum();
    main.first().map_or(1.0, |(first, _)| main.iter().map(|(flow, length)| flow * length).sum::<f64>() / length / first)
}

/// (8) and (9), and whether they are where the authors fitted them.
pub fn estimates(group_mu: f64, mean_flow: f64) -> Change {
    let share = |a: f64, b: f64| 1.0 / (1.0 + (a + b * mean_flow) * (1.0 - group_mu));
    Change {
        group_mu,
        estimated_return_ratio: share(0.39, 0.63),
        estimated_network_ratio: share(0.17, 0.25),
        estimate_in_range: (0.7 - 1e-9..=0.9 + 1e-9).contains(&group_mu) && (0.4..=0.8).contains(&mean_flow),
        ..Change::default()
    }
}

impl Change {
    pub fn beside(self, before: Balance, after: Option<Balance>) -> Self {
        Self {
            saved_kw: after.map(|after| before.loss_kw - after.loss_kw),
            return_ratio: after.map(|after| after.return_loss_kw / before.return_loss_kw),
            network_ratio: after.map(|after| after.loss_kw / before.loss_kw),
            ..self
        }
    }
}
