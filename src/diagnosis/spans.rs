//! The faults that pipes may have, at every place that the readings could tell from its neighbours.

use std::collections::HashSet;

use super::finding::{Candidate, Cause, Kind};
use crate::network::Network;
use crate::physics::graph::Tree;
use crate::physics::{Ends, GRAVITY, Line, PerLine};

/// Fouling is looked for over so many pieces in a row; a longer run is found in parts.
const LONGEST_RUN: usize = 6;
/// As a share of the assumed friction: about twice the roughness.
const LEAST_FOULING: f64 = 0.2;
const LEAST_AGEING: f64 = 0.12;
/// In velocity heads, and as a share of its piece's friction.
const LEAST_OBSTRUCTION: [f64; 2] = [10.0, 0.2];

/// What a pipe loses in the model; the sign is that of its row.
#[derive(Clone, Copy, Default)]
pub struct Loss {
    pub row: usize,
    pub friction_m: f64,
    pub flow_m3h: f64,
}

/// The points, and the forks on the ways to them. Between two of these, no reading can tell one place from another.
pub fn bounds(trees: PerLine<Option<&Tree>>, is_point: &[bool]) -> Vec<bool> {
    let mut is_bound = is_point.to_vec();
    for tree in Line::BOTH.into_iter().filter_map(|line| trees[line]) {
        let mut ways = vec![0; is_point.len()];
        for (node, link) in tree.links().rev() {
            ways[link.node] += usize::from(is_point[node] || ways[node] > 0);
            is_bound[link.node] |= ways[link.node] > 1 || link.node == tree.root;
        }
    }
    is_bound
}

/// The pipes from one node out to another, if that is a way of this tree.
pub fn pipes(tree: &Tree, Ends { from, to }: Ends) -> Option<Vec<usize>> {
    let count = tree.climb(to).position(|(_, link)| link.node == from)? + 1;
    Some(tree.climb(to).take(count).map(|(_, link)| link.edge).collect())
}

/// `losses` are by pipe. They come first among a method's candidates, since their parts are counted from zero.
pub fn candidates(
    network: &Network,
    trees: PerLine<Option<&Tree>>,
    is_bound: &[bool],
    losses: &[Loss],
) -> Vec<Candidate> {
    let friction = |pipes: &mut dyn Iterator<Item = usize>| {
        Vec::from_iter(pipes.map(|pipe| (losses[pipe].row, losses[pipe].friction_m)).filter(|(_, own)| *own != 0.0))
    };
    let whole =
        |kind, least| Candidate::new(Cause::new(kind, None, Vec::new()), least, friction(&mut (0..losses.len())));
    let mut all = vec![whole(Kind::Ageing, LEAST_AGEING), whole(Kind::Overstated, -LEAST_AGEING)];
    let mut seen = HashSet::new();
    for (line, tree) in Line::BOTH.into_iter().filter_map(|line| Some((line, trees[line]?))) {
        // By node, the fouling of the piece that ends there.
        let mut pieces = vec![None; is_bound.len()];
        for &end in tree.order.iter().filter(|&&node| is_bound[node] && node != tree.root) {
            let (mut nodes, mut own, mut parts) = (vec![end], Vec::new(), Vec::new());
            for (_, link) in tree.climb(end) {
                nodes.push(link.node);
                own.push(link.edge);
                if !is_bound[link.node] {
                    continue;
                }
                let (ends, nodes) = (Ends::new(link.node, end), Vec::from_iter(nodes.iter().rev().copied()));
                let twins = trees[line.other()].and_then(|other| pipes(other, ends));
                let rows = friction(&mut own.iter().chain(twins.iter().flatten()).copied());
                let span = |kind| Cause::new(kind, twins.is_none().then_some(line), nodes.clone());
                let is_new = !rows.is_empty() && (seen.insert(ends) || twins.is_none());
                if parts.is_empty() {
                    all.extend(obstruction(
                        network,
                        Cause::new(Kind::Obstruction, Some(line), nodes.clone()),
                        &own,
                        losses,
                    ));
                    all.extend(is_new.then(|| Candidate::new(span(Kind::Overstated), -LEAST_FOULING, rows.clone())));
                    pieces[end] = is_new.then_some(all.len());
                    parts.push(pieces[end]);
                }
                let (prior, uneven) =
                    (0.6_f64.powi(parts.len() as i32 - 1), parts.iter().flatten().filter(|_| parts.len() > 1));
                let fouling = Candidate {
                    prior,
                    parts: uneven.copied().collect(),
                    ..Candidate::new(span(Kind::Fouling), LEAST_FOULING, rows)
                };
                all.extend(is_new.then_some(fouling));
                parts.push(pieces[link.node]);
                if parts.len() > LONGEST_RUN {
                    break;
                }
            }
        }
    }
    all
}

/// Its size is its loss, which may be on any of the pipes.
fn obstruction(network: &Network, cause: Cause, pipes: &[usize], losses: &[Loss]) -> Option<Candidate> {
    let pipes = Vec::from_iter(pipes.iter().copied().filter(|&pipe| losses[pipe].friction_m != 0.0));
    let count = pipes.len() as f64;
    let head_m =
        |&pipe: &usize| network.pipes[pipe].velocity(losses[pipe].flow_m3h).unwrap_or(0.0).powi(2) / (2.0 * GRAVITY);
    let friction_m: f64 = pipes.iter().map(|&pipe| losses[pipe].friction_m.abs()).sum();
    let least =
        (LEAST_OBSTRUCTION[0] * pipes.iter().map(head_m).sum::<f64>() / count).max(LEAST_OBSTRUCTION[1] * friction_m);
    let rows = pipes.iter().map(|&pipe| (losses[pipe].row, losses[pipe].friction_m / friction_m)).collect();
    (count > 0.0).then(|| Candidate { prior: count.min(5.0), ..Candidate::new(cause, least, rows) })
}
