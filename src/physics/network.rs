//! Flows in a network whose nodes draw known amounts: sums on a tree, and a sparse Newton
//! method (the global gradient method) on the edges that form rings.

use faer::prelude::Solve;
use faer::sparse::linalg::solvers::{Llt, SymbolicLlt};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Col, Side};

use super::graph::{Edges, Tree};

const MOST_STEPS: usize = 200;
/// Newton stops when no flow moves by more than this share of the total.
const TOLERANCE: f64 = 1e-9;

/// The rings found no balance; this edge closes one of them.
#[derive(Debug)]
pub struct Unbalanced {
    pub edge: usize,
}

/// A network's shape, prepared once for any number of solutions.
#[derive(Clone, Debug)]
pub struct Solver {
    pub edges: Vec<Option<[usize; 2]>>,
    pub tree: Tree,
    pub on_ring: Vec<bool>,
    /// Ring edges, each with the rows of its nodes' heads; a group of rings is held at its entry.
    ring_rows: Vec<(usize, [Option<usize>; 2])>,
    unknowns: usize,
}

impl Solver {
    pub fn new(node_count: usize, edges: &Edges, source: usize) -> Self {
        let tree = Tree::span(node_count, edges, source, |edge, _| std::cmp::Reverse(edge));
        let on_ring = tree.ring_edges(edges);
        let mut row_of = vec![None; node_count];
        let mut unknowns = 0;
        for (node, _) in tree.links().filter(|(_, link)| on_ring[link.edge]) {
            row_of[node] = Some(unknowns);
            unknowns += 1;
        }
        let ring_rows = (0..edges.len())
            .filter(|&edge| on_ring[edge])
            .filter_map(|edge| Some((edge, edges[edge]?.map(|node| row_of[node]))))
            .collect();
        Self { edges: edges.to_vec(), tree, on_ring, ring_rows, unknowns }
    }

    /// Each edge's flow from its first node to its second. `loss(edge, flow)` must rise with the
    /// flow and have its sign. `start` is an earlier solution to begin from.
    pub fn solve(
        &self,
        draws: &[f64],
        loss: impl Fn(usize, f64) -> f64,
        start: Option<&[f64]>,
    ) -> Result<Vec<f64>, Unbalanced> {
        let mut flows = start.map_or_else(|| vec![0.0; self.edges.len()], <[f64]>::to_vec);
        self.balance(draws, &mut flows);
        let Some(&edge) = self.tree.chords.first() else { return Ok(flows) };
        let total: f64 = draws.iter().map(|draw| draw.abs()).sum();
        if total == 0.0 {
            return Ok(vec![0.0; flows.len()]);
        }
        let mut pattern = None;
        // A ring at rest has no slope to follow, so the first step sees every pipe as well loaded.
        let mut least_flow = total * if start.is_some() { 1e-7 } else { 0.05 };
        for _ in 0..MOST_STEPS {
            let moves = self.newton_step(&flows, &loss, least_flow, &mut pattern).ok_or(Unbalanced { edge })?;
            for (&(edge, _), change) in self.ring_rows.iter().zip(&moves) {
                flows[edge] += change;
            }
            self.balance(draws, &mut flows);
            if moves.iter().all(|change| change.abs() <= TOLERANCE * total) {
                // What is left of a flow that should be nothing would print as a direction.
                flows.iter_mut().filter(|flow| flow.abs() < 1e-12 * total).for_each(|flow| *flow = 0.0);
                return Ok(flows);
            }
            least_flow = total * 1e-7;
        }
        Err(Unbalanced { edge })
    }

    /// Sets the tree's flows so that every node balances with the chords' flows as they are.
    fn balance(&self, draws: &[f64], flows: &mut [f64]) {
        let mut beyond = draws.to_vec();
        for &chord in &self.tree.chords {
            if let Some([a, b]) = self.edges[chord] {
                beyond[a] += flows[chord];
                beyond[b] -= flows[chord];
            }
        }
        let beyond = self.tree.accumulate(beyond);
        for (node, link) in self.tree.links() {
            flows[link.edge] = self.sign(link.edge, link.node) * beyond[node];
        }
    }

    /// +1 if the edge's flow is counted as leaving this node.
    pub fn sign(&self, edge: usize, node: usize) -> f64 {
        if self.edges[edge].is_some_and(|[first, _]| first == node) { 1.0 } else { -1.0 }
    }

    /// The change of each ring edge's flow that balances the linearised losses.
    fn newton_step(
        &self,
        flows: &[f64],
        loss: &impl Fn(usize, f64) -> f64,
        least_flow: f64,
        pattern: &mut Option<SymbolicLlt<usize>>,
    ) -> Option<Vec<f64>> {
        let slope_at = |edge: usize| {
            let flow = flows[edge].abs().max(least_flow);
            (loss(edge, flow * 1.0001) - loss(edge, flow)) / (flow * 0.0001)
        };
        let slopes: Vec<f64> = self.ring_rows.iter().map(|&(edge, _)| slope_at(edge)).collect();
        let least_slope = slopes.iter().fold(1e-30_f64, |most, &slope| most.max(slope)) * 1e-10;

        // Heads along the tree leave a misfit on the chords alone, which keeps rounding small.
        let mut heads = vec![0.0; self.tree.parent.len()];
        for (node, link) in self.tree.links().filter(|(_, link)| self.on_ring[link.edge]) {
            heads[node] = heads[link.node] - self.sign(link.edge, link.node) * loss(link.edge, flows[link.edge]);
        }
        let mut entries = Vec::with_capacity(3 * slopes.len());
        let mut right = Col::<f64>::zeros(self.unknowns);
        let mut terms = Vec::with_capacity(slopes.len());
        for (&(edge, rows), slope) in self.ring_rows.iter().zip(slopes) {
            let [a, b] = self.edges[edge]?;
            let misfit = heads[a] - heads[b] - loss(edge, flows[edge]);
            let conductance = 1.0 / slope.max(least_slope);
            for (row, sign) in rows.into_iter().zip([-1.0, 1.0]) {
                if let Some(row) = row {
                    entries.push(Triplet::new(row, row, conductance));
                    right[row] += sign * conductance * misfit;
                }
            }
            if let [Some(a), Some(b)] = rows {
                entries.push(Triplet::new(a.max(b), a.min(b), -conductance));
            }
            terms.push((rows, conductance, misfit));
        }
        let matrix = SparseColMat::try_new_from_triplets(self.unknowns, self.unknowns, &entries).ok()?;
        if pattern.is_none() {
            *pattern = SymbolicLlt::try_new(matrix.symbolic(), Side::Lower).ok();
        }
        let rises = Llt::try_new_with_symbolic(pattern.clone()?, matrix.as_ref(), Side::Lower).ok()?.solve(&right);
        let rise = |row: Option<usize>| row.map_or(0.0, |row| rises[row]);
        let moves = terms.into_iter().map(|([a, b], conductance, misfit)| conductance * (misfit + rise(a) - rise(b)));
        Some(moves.collect::<Vec<_>>()).filter(|moves| moves.iter().all(|change| change.is_finite()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solve(edges: &[[usize; 2]], resistances: &[f64], draws: &[f64]) -> Vec<f64> {
        let edges: Vec<_> = edges.iter().copied().map(Some).collect();
        let loss = |edge: usize, flow: f64| resistances[edge] * flow * flow.abs();
        Solver::new(draws.len(), &edges, 0).solve(draws, loss, None).unwrap()
    }

    fn assert_close(found: &[f64], expected: &[f64]) {
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-5), "{found:?}");
    }

    #[test]
    fn parallel_pipes_share_as_the_roots_of_their_resistances() {
        assert_close(&solve(&[[0, 1], [1, 0]], &[1.0, 4.0], &[0.0, 30.0]), &[20.0, -10.0]);
    }

    #[test]
    fn a_balanced_bridge_and_a_dead_ring_carry_nothing() {
        let edges = [[0, 1], [0, 2], [1, 3], [2, 3], [1, 2], [3, 4], [4, 5], [5, 3]];
        let flows = solve(&edges, &[1.0, 4.0, 2.0, 8.0, 1.0, 1.0, 1.0, 1.0], &[0.0, 0.0, 0.0, 30.0, 0.0, 0.0]);
        assert_close(&flows, &[20.0, 10.0, 20.0, 10.0, 0.0, 0.0, 0.0, 0.0]);
    }

    #[test]
    fn a_pipe_without_resistance_takes_the_whole_flow() {
        assert_close(&solve(&[[0, 1], [0, 1]], &[1.0, 0.0], &[0.0, 5.0]), &[0.0, 5.0]);
    }
}
