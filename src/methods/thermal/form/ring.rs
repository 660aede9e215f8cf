//! Joins the named sections into the ring.

use super::fields::{RING_END, RING_START};
use super::sections::SectionRow;
use crate::locale::Message;
use crate::methods::thermal::input::Network;
use crate::network::gazetteer::Gazetteer;
use crate::network::spelling;
use crate::physics::graph::Tree;
use crate::problem::{Findings, Place};
use crate::workbook::Contents;
use crate::workbook::names::{Names, Suggester};

/// The named sections, as a tree from the ring's start.
pub struct Layout {
    names: Names,
    tree: Tree,
    /// By row: the cell of its first node.
    places: Vec<Place>,
    named_end: Option<usize>,
    suggester: Suggester,
    pub gazetteer: Gazetteer,
}

impl Layout {
    pub fn read(contents: &Contents, rows: &[SectionRow], findings: &mut Findings) -> Option<Self> {
        let mut nodes = spelling::Nodes::default();
        let mut edges = Vec::new();
        for row in rows {
            edges.push(match &row.ends {
                Some([from, to]) => {
                    Some([nodes.add(from.0.as_ref()?, &from.1, findings), nodes.add(to.0.as_ref()?, &to.1, findings)])
                }
                None => None,
            });
        }
        let places: Vec<Place> =
            rows.iter().map(|row| row.ends.as_ref().map(|ends| ends[0].1.clone()).unwrap_or_default()).collect();
        let Some(&[first, _]) = edges.iter().flatten().next() else {
            if !rows.is_empty() {
                findings.error(Place::default(), Message::new("ring-missing"));
            }
            return None;
        };
        let (count, names) = (nodes.names.all().len(), nodes.names);
        let mut layout = Self {
            gazetteer: Gazetteer::new(names.all(), &[]),
            names,
            tree: Tree::span(count, &edges, first, |_, _| ()),
            places,
            named_end: None,
            suggester: Suggester::default(),
        };
        let (named, is_clean) = findings.clean(|findings| {
            [&RING_START, &RING_END].map(|field| {
                let cell = contents.settings.get(field);
                layout.node(&cell.text(findings)?, &cell.place(), findings)
            })
        });
        // Rows run away from the source, so it is the first node that ends none.
        let starts = || {
            edges
                .iter()
                .flatten()
                .map(|ends| ends[0])
                .filter(|node| edges.iter().flatten().all(|ends| ends[1] != *node))
        };
        layout.tree = Tree::span(count, &edges, named[0].or_else(|| starts().next()).unwrap_or(first), |edge, _| {
            std::cmp::Reverse(edge)
        });
        layout.named_end = named[1];
        let is_stranded = |row: &usize| edges[*row].is_some_and(|[node, _]| !layout.tree.reaches(node));
        let begins_island = |row: &usize| edges[*row].is_some_and(|[node, _]| starts().any(|start| start == node));
        if let Some(row) =
            (0..rows.len()).filter(is_stranded).max_by_key(|row| (begins_island(row), std::cmp::Reverse(*row)))
        {
            let name = &layout.names.all()[edges[row]?[0]];
            let nearest = layout.suggester.offer(name, layout.tree.order.iter().map(|&node| &layout.names.all()[node]));
            findings.error(
                layout.places[row].clone(),
                Message::new("ring-broken")
                    .with("name", name)
                    .with("start", &layout.names.all()[layout.tree.root])
                    .with("nearest", nearest),
            );
            return None;
        }
        if let Some(&row) = layout.tree.chords.first() {
            findings.error(layout.places[row].clone(), Message::new("ring-has-loop"));
            return None;
        }
        is_clean.then_some(layout)
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.names.find(name)
    }

    pub fn node(&self, name: &str, place: &Place, findings: &mut Findings) -> Option<usize> {
        let node =
            self.names.find(&self.gazetteer.resolve(name, place, &|name| self.find(name).is_some(), findings)?);
        if node.is_none() {
            findings.error(
                place.clone(),
                Message::new("node-unknown")
                    .with("name", name)
                    .with("nearest", self.suggester.offer(name, self.names.all())),
            );
        }
        node
    }

    pub fn start(&self) -> &str {
        &self.names.all()[self.tree.root]
    }

    pub fn is_leaf(&self, node: usize) -> bool {
        self.tree.links().all(|(_, link)| link.node != node)
    }

    /// Sets the ring: up to its named end, or the farthest of these nodes, or the end of a plain
    /// chain. Returns each node's position on it.
    pub fn close(
        &self,
        observed: &[usize],
        network: &mut Network,
        findings: &mut Findings,
    ) -> Option<Vec<Option<usize>>> {
        let leaves: Vec<usize> = self.tree.links().map(|(node, _)| node).filter(|&node| self.is_leaf(node)).collect();
        let farthest = observed.iter().copied().max_by_key(|&node| self.tree.climb(node).count());
        let end = self
            .named_end
            .or(farthest)
            .filter(|&end| end != self.tree.root)
            .or_else(|| leaves.first().copied().filter(|_| leaves.len() == 1));
        let Some(end) = end else {
            let fork = leaves.last().and_then(|&leaf| self.tree.parent[leaf]);
            findings.error(
                fork.map(|link| self.places[link.edge].clone()).unwrap_or_default(),
                Message::new("ring-end-unknown"),
            );
            return None;
        };
        let mut steps: Vec<_> = self.tree.climb(end).collect();
        steps.reverse();
        let mut positions = vec![None; self.names.all().len()];
        let nodes: Vec<usize> = [self.tree.root].into_iter().chain(steps.iter().map(|(node, _)| *node)).collect();
        nodes.iter().enumerate().for_each(|(position, &node)| positions[node] = Some(position));
        network.nodes = nodes.iter().map(|&node| self.names.all()[node].clone()).collect();
        // Sections with errors leave the ring its names, but nothing to calculate with.
        network.ring = steps.iter().map(|(_, link)| link.edge).filter(|_| !network.sections.is_empty()).collect();
        let aside: Vec<usize> =
            self.tree.links().filter(|(node, _)| positions[*node].is_none()).map(|(_, link)| link.edge).collect();
        if let Some(&first) = aside.iter().min().filter(|_| self.named_end.is_none()) {
            findings.warn(
                self.places[first].clone(),
                Message::new("named-off-ring").with("count", aside.len()).with("end", &self.names.all()[end]),
            );
        }
        Some(positions)
    }
}
