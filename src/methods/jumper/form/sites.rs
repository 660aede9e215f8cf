//! Where a flow is measured, by the name that a workbook gives it.

use crate::instruments::log;
use crate::methods::jumper::input::{Ring, Site};
use crate::physics::{Ends, Line};
use crate::problem::{Findings, Place};

/// The source, a jumper by its node, or a section by its two nodes.
pub fn find_site(ring: &Ring, name: &str) -> Option<Site> {
    let network = &ring.network;
    match (network.nodes.find(name), &network.spans_named(name)[..]) {
        (Some(node), _) if node == network.source => Some(Site::Source),
        (Some(node), _) => ring.has_jumper(node).then_some(Site::Jumper(node)),
        (None, &[ends]) => {
            let is_outward = |ends: &Ends| ring.trees.supply.parent[ends.to].is_some_and(|link| link.node == ends.from);
            [ends, ends.reversed()].into_iter().find(is_outward).map(|ends| Site::Before(ends.to))
        }
        _ => None,
    }
}

pub fn site(ring: &Ring, name: &str, place: &Place, findings: &mut Findings) -> Option<Site> {
    let meant = ring.network.gazetteer.resolve(name, place, &|name| find_site(ring, name).is_some(), findings)?;
    find_site(ring, &meant).or_else(|| ring.network.unknown("flow-site-unknown", name, place, findings))
}

/// The bore of the pipe that a meter stands on; at the source, of the one pipe that leaves it.
pub fn bore_at(ring: &Ring, site: Site, line: Line) -> Option<f64> {
    let tree = &ring.trees[line];
    let pipe = match site {
        Site::Before(node) => tree.parent[node]?.edge,
        Site::Jumper(node) => return ring.jumpers.iter().find(|jumper| jumper.node == node)?.bore_mm,
        Site::Source => match Vec::from_iter(tree.links().filter(|(_, link)| link.node == tree.root))[..] {
            [(_, only)] => only.edge,
            _ => return None,
        },
    };
    ring.network.pipes[pipe].bore_mm
}

pub fn is_makeup(ring: &Ring, name: &str) -> bool {
    ring.network.nodes.find(name).is_none() && log::is_about(name, "word-makeup")
}
