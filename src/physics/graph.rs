//! A network's shape: a tree that spans it from the source, and the edges that close rings.
//! Nothing here recurses, so a chain may be of any length.

use std::collections::BinaryHeap;

/// Each edge's two nodes; `None` for an edge that is not part of this network.
pub type Edges = [Option<[usize; 2]>];

/// A node's way towards the root.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub node: usize,
    pub edge: usize,
}

#[derive(Clone, Debug)]
pub struct Tree {
    pub root: usize,
    /// The nodes that the root reaches, each after its parent.
    pub order: Vec<usize>,
    pub parent: Vec<Option<Link>>,
    /// Edges between reached nodes that the tree does not use: one for each ring.
    pub chords: Vec<usize>,
}

impl Tree {
    /// Grows from the root, always by the edge of the highest `rank(edge, node it leaves)`.
    pub fn span<R: Ord>(node_count: usize, edges: &Edges, root: usize, rank: impl Fn(usize, usize) -> R) -> Self {
        let mut touching = vec![Vec::new(); node_count];
        for (edge, ends) in edges.iter().enumerate() {
            if let Some([a, b]) = *ends {
                touching[a].push((edge, b));
                touching[b].push((edge, a));
            }
        }
        let mut tree = Self { root, order: Vec::new(), parent: vec![None; node_count], chords: Vec::new() };
        let mut is_used = vec![false; edges.len()];
        let mut frontier = BinaryHeap::new();
        let mut reached = Some(root);
        while let Some(node) = reached.take() {
            tree.order.push(node);
            let unused = touching[node].iter().filter(|(edge, _)| !is_used[*edge]);
            frontier.extend(unused.map(|&(edge, far)| (rank(edge, node), edge, node, far)));
            while reached.is_none()
                && let Some((_, edge, near, far)) = frontier.pop()
            {
                if std::mem::replace(&mut is_used[edge], true) {
                    continue;
                }
                if tree.reaches(far) {
                    tree.chords.push(edge);
                } else {
                    tree.parent[far] = Some(Link { node: near, edge });
                    reached = Some(far);
                }
            }
        }
        tree
    }

    pub fn reaches(&self, node: usize) -> bool {
        node == self.root || self.parent[node].is_some()
    }

    /// Every node but the root with its link, parents first.
    pub fn links(&self) -> impl DoubleEndedIterator<Item = (usize, Link)> + '_ {
        self.order.iter().filter_map(|&node| Some((node, self.parent[node]?)))
    }

    /// From a node up to the root: each node left behind, with its link.
    pub fn climb(&self, from: usize) -> impl Iterator<Item = (usize, Link)> + '_ {
        let step = |node: usize| Some((node, self.parent[node]?));
        std::iter::successors(step(from), move |(_, link)| step(link.node))
    }

    /// Adds to each node's value those of all the nodes beyond it.
    pub fn accumulate(&self, mut values: Vec<f64>) -> Vec<f64> {
        for (node, link) in self.links().rev() {
            values[link.node] += values[node];
        }
        values
    }

    /// Each node's children, in the tree's order.
    pub fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.parent.len()];
        for (node, link) in self.links() {
            children[link.node].push(node);
        }
        children
    }

    /// Reorders the nodes depth first, taking each fork's children in the given order.
    pub fn sort(&mut self, compare: impl Fn(usize, usize) -> std::cmp::Ordering) {
        let mut children = self.children();
        let mut stack = vec![self.root];
        self.order.clear();
        while let Some(node) = stack.pop() {
            self.order.push(node);
            children[node].sort_by(|&a, &b| compare(b, a));
            stack.append(&mut children[node]);
        }
    }

    /// Which edges lie on a ring.
    pub fn ring_edges(&self, edges: &Edges) -> Vec<bool> {
        let mut depth = vec![0_usize; self.parent.len()];
        for (node, link) in self.links() {
            depth[node] = depth[link.node] + 1;
        }
        let mut on_ring = vec![false; edges.len()];
        for &chord in &self.chords {
            on_ring[chord] = true;
            let Some([mut a, mut b]) = edges[chord] else { continue };
            while a != b {
                if depth[a] < depth[b] {
                    std::mem::swap(&mut a, &mut b);
                }
                let Some(link) = self.parent[a] else { break };
                on_ring[link.edge] = true;
                a = link.node;
            }
        }
        on_ring
    }
}
