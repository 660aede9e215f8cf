//! One line's flows and losses.

use super::model::Network;
use crate::locale::Message;
use crate::physics::friction::{self, Law};
use crate::physics::graph::Tree;
use crate::physics::network::{Solver, Unbalanced};
use crate::physics::water::Water;
use crate::problem::Findings;

/// One line's flows and calculated losses.
pub struct LineState {
    /// The tree that follows the water, main first and depth first.
    pub tree: Tree,
    /// By pipe, from its first node to its second, counted positive away from the source.
    pub flows: Vec<f64>,
    pub resistances: Vec<f64>,
}

impl LineState {
    /// The calculated loss from the source to each node.
    pub fn losses_to(&self, network: &Network) -> Vec<f64> {
        network.along(&self.tree, &self.flows, |pipe, flow| friction::head_loss(self.resistances[pipe], flow))
    }

    /// The fall of head from the source to each node: the losses, less what the pumps add.
    pub fn drops_to(&self, network: &Network) -> Vec<f64> {
        network.along(&self.tree, &self.flows, |pipe, flow| {
            friction::head_loss(self.resistances[pipe], flow) - network.pipes[pipe].pump_head_m
        })
    }

    /// The nodes of the main, from the source: the first child at each fork, up to `end` if it is named.
    pub fn main(&self, end: Option<usize>) -> Vec<usize> {
        let follows = |pair: &&[usize]| {
            self.tree.parent[pair[1]].is_some_and(|link| link.node == pair[0]) && Some(pair[0]) != end
        };
        self.tree.order[..=self.tree.order.windows(2).take_while(follows).count()].to_vec()
    }
}

impl Network {
    /// Solves a line, and traces it along its largest flows. At each fork the way to `main_end`
    /// comes first, then the larger design flow.
    pub fn solve(
        &self,
        solver: &Solver,
        draws: &[f64],
        law: Law,
        water: &Water,
        main_end: Option<usize>,
    ) -> Result<LineState, Unbalanced> {
        let resistance = |pipe: usize, flow| self.pipes[pipe].resistance(law, flow, water, 1.0);
        let flows = solver.solve(draws, |pipe, flow| friction::head_loss(resistance(pipe, flow), flow), None)?;
        let mut tree = if solver.tree.chords.is_empty() {
            solver.tree.clone()
        } else {
            // Rounded, so that equal flows tie and the names decide, whatever the order of the rows.
            let scale = 1e7 / flows.iter().fold(1e-9_f64, |most, flow| most.max(flow.abs()));
            let rank = |pipe: usize, node: usize| {
                let names = self.names(self.pipes[pipe].ends).sorted();
                ((solver.sign(pipe, node) * flows[pipe] * scale).round() as i64, std::cmp::Reverse(names))
            };
            Tree::span(self.node_count(), &solver.edges, self.source, rank)
        };
        let mut weights = tree.accumulate(self.draws(|_, subscriber| subscriber.design_flow()));
        main_end.into_iter().flat_map(|end| tree.climb(end)).for_each(|(node, _)| weights[node] = 1e12);
        tree.sort(|a, b| {
            (weights[b] * 1e6)
                .round()
                .total_cmp(&(weights[a] * 1e6).round())
                .then_with(|| self.name(a).cmp(self.name(b)))
        });
        let resistances = flows
            .iter()
            .enumerate()
            .map(|(pipe, &flow)| if solver.edges[pipe].is_some() { resistance(pipe, flow) } else { 0.0 })
            .collect();
        Ok(LineState { tree, flows, resistances })
    }

    pub fn unbalanced(&self, fault: &Unbalanced, findings: &mut Findings) {
        let pipe = &self.pipes[fault.edge];
        findings
            .error(pipe.places.from.clone(), Message::new("ring-unsolved").with("section", self.span_name(pipe.ends)));
    }

    /// For each node, the sum of a value over the pipes from the source to it. The value gets the
    /// pipe, and its flow counted positive away from the source.
    pub fn along(&self, tree: &Tree, flows: &[f64], value: impl Fn(usize, f64) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.node_count()];
        for (node, link) in tree.links() {
            let sign = if self.pipes[link.edge].ends.from == link.node { 1.0 } else { -1.0 };
            sums[node] = sums[link.node] + value(link.edge, sign * flows[link.edge]);
        }
        sums
    }
}
