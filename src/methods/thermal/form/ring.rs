//! Joins the named sections into the ring.

use std::cmp::Reverse;

use super::fields::{RING_END, RING_START};
use super::sections::SectionRow;
use crate::locale::Message;
use crate::methods::thermal::input::Network;
use crate::network::gazetteer::Gazetteer;
use crate::network::spelling;
use crate::physics::Ends;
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
            let mut node = |(name, place): &(Option<String>, Place)| Some(nodes.add(name.as_ref()?, place, findings));
            edges.push(match &row.ends {
                Some(ends) => Some([node(&ends.from)?, node(&ends.to)?]),
                None => None,
            });
        }
        let places =
            rows.iter().map(|row| row.ends.clone().map(|Ends { from: (_, place), .. }| place).unwrap_or_default());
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
            places: places.collect(),
            named_end: None,
            suggester: Suggester::default(),
        };
        let ([start, end], is_clean) = findings.clean(|findings| {
            [&RING_START, &RING_END].map(|field| {
                let cell = contents.settings.get(field);
                layout.node(&cell.text(findings)?, &cell.place(), findings)
            })
        });
        // Rows run away from the source, so it is the first node that ends none.
        let named = || edges.iter().flatten();
        let starts = || named().map(|&[from, _]| from).filter(|&node| named().all(|&[_, to]| to != node));
        let root = start.or_else(|| starts().next()).unwrap_or(first);
        layout.tree = Tree::span(count, &edges, root, |edge, _| Reverse(edge));
        layout.named_end = end;
        let firsts = edges.iter().enumerate().filter_map(|(row, ends)| ends.map(|[from, _]| (row, from)));
        let stranded = firsts.filter(|&(_, node)| !layout.tree.reaches(node));
        let begins_island = |node| starts().any(|start| start == node);
        if let Some((row, node)) = stranded.max_by_key(|&(row, node)| (begins_island(node), Reverse(row))) {
            let name = &layout.names.all()[node];
            let nearest = layout.suggester.offer(name, layout.tree.order.iter().map(|&node| &layout.names.all()[node]));
            let message = Message::new("ring-broken").with("name", name).with("start", layout.start());
            findings.error(layout.places[row].clone(), message.with("nearest", nearest));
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
            let nearest = self.suggester.offer(name, self.names.all());
            findings.error(place.clone(), Message::new("node-unknown").with("name", name).with("nearest", nearest));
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
        let only_leaf = leaves.first().copied().filter(|_| leaves.len() == 1);
        let end = self.named_end.or(farthest).filter(|&end| end != self.tree.root).or(only_leaf);
        let Some(end) = end else {
            let fork = leaves.last().and_then(|&leaf| self.tree.parent[leaf]);
            let place = fork.map(|link| self.places[link.edge].clone()).unwrap_or_default();
            findings.error(place, Message::new("ring-end-unknown"));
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
            let message = Message::new("named-off-ring").with("count", aside.len()).with("end", &self.names.all()[end]);
            findings.warn(self.places[first].clone(), message);
        }
        Some(positions)
    }
}
