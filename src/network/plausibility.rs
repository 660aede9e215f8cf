//! Warnings about a network that can be calculated but is probably not what was meant.

use super::form::{GROUND, NODES, SURVEYED};
use super::model::Network;
use super::state::LineState;
use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::problem::Findings;
use crate::workbook::Contents;

/// Networks are designed for 3 m/s or so at most.
const HIGHEST_VELOCITY_M_S: f64 = 4.0;

pub fn set_elevations(network: &mut Network, source_elevation: Option<f64>, findings: &mut Findings) {
    network.elevations_m[network.source] = source_elevation;
    // The supply row's figure is taken first, so that the order of the rows changes nothing.
    let mut pipes: Vec<_> = network.pipes.iter().collect();
    pipes.sort_by_key(|pipe| pipe.line);
    for pipe in pipes {
        let Some(elevation) = pipe.end_elevation_m else { continue };
        let known = *network.elevations_m[pipe.ends.to].get_or_insert(elevation);
        if (known - elevation).abs() > 1.0 {
            let message = Message::new("elevations-differ").with("name", &network.nodes.all()[pipe.ends.to]);
            findings.warn(pipe.places.to.clone(), message.number("taken", known, 2).number("other", elevation, 2));
        }
    }
}

/// Elevations from the subscribers' sheet and from a sheet of nodes, which may list other networks' too.
pub fn add_surveyed(network: &mut Network, contents: &Contents, findings: &mut Findings) {
    let mut surveyed = Vec::from_iter(
        network
            .subscribers
            .iter()
            .filter_map(|own| own.node.filter(|&node| network.is_dead_end(node)).zip(own.elevation_m)),
    );
    for row in contents.optional(&NODES, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        let (cell, is_node) = (row.get(&SURVEYED), |name: &str| network.find_point(name).is_some());
        let Some((name, elevation)) = cell.text(findings).zip(row.get(&GROUND).number(findings)) else { continue };
        match network.gazetteer.sure(&name, &is_node).and_then(|name| network.find_point(&name)) {
            Some(node) => surveyed.push((node, elevation)),
            None => findings.remark(cell.place(), Message::new("name-skipped").with("text", name)),
        }
    }
    surveyed.into_iter().for_each(|(node, elevation)| _ = network.elevations_m[node].get_or_insert(elevation));
}

pub fn check_shape(network: &Network, findings: &mut Findings) {
    for (line, solver) in network.lines() {
        let ring: Vec<usize> = (0..network.pipes.len()).filter(|&pipe| solver.on_ring[pipe]).collect();
        for &index in &ring {
            let pipe = &network.pipes[index];
            let first = network.pipes_between(pipe.ends, line)[0];
            if first != index {
                let message = Message::new("section-twice").with("section", network.span_name(pipe.ends));
                findings
                    .warn(pipe.places.from.clone(), message.with("cell", network.pipes[first].places.from.address()));
            }
            if pipe.pump_head_m > 0.0 {
                findings.error(
                    pipe.places.from.clone(),
                    Message::new("pump-on-ring").with("section", network.span_name(pipe.ends)),
                );
            }
        }
        if let Some(&last) = ring.last() {
            let message =
                Message::new("ring-open").with("line", line_name(line)).with("count", solver.tree.chords.len());
            findings.warn(
                network.pipes[last].places.from.clone(),
                message.list("sections", ring.iter().map(|&pipe| network.span_name(network.pipes[pipe].ends))),
            );
        }
        check_bores(network, &solver.tree, findings);
    }
    let cut_off: Vec<_> =
        network.subscribers.iter().filter(|subscriber| network.served_node(subscriber).is_none()).collect();
    if let Some(first) = cut_off.first() {
        findings.warn(
            first.place.clone(),
            Message::new("subscribers-cut-off").list("names", cut_off.iter().map(|subscriber| &subscriber.name)),
        );
    }
}

/// A bore much wider than the pipe that feeds it, or much narrower than one that it feeds.
fn check_bores(network: &Network, tree: &crate::physics::graph::Tree, findings: &mut Findings) {
    const JUMP: f64 = 2.2;
    for (_, link) in tree.links() {
        let Some(feeder) = tree.parent[link.node].map(|link| &network.pipes[link.edge]) else { continue };
        let pipe = &network.pipes[link.edge];
        let Some((bore, before)) = pipe.bore_mm.zip(feeder.bore_mm).filter(|(bore, before)| *bore > JUMP * before)
        else {
            continue;
        };
        let earlier = tree.parent[link.node]
            .and_then(|link| tree.parent[link.node])
            .and_then(|link| network.pipes[link.edge].bore_mm);
        let (odd, neighbour) =
            if earlier.is_none_or(|earlier| bore > 1.3 * earlier) { (pipe, before) } else { (feeder, bore) };
        let message = Message::new("bore-jumps").with("section", network.span_name(odd.ends)).number(
            "bore",
            odd.bore_mm.unwrap_or(0.0),
            1,
        );
        findings.warn(odd.bore_place.clone(), message.number("neighbour", neighbour, 1));
    }
}

pub fn check_velocities(network: &Network, state: &LineState, findings: &mut Findings) {
    for (pipe, flow) in network.pipes.iter().zip(&state.flows) {
        if let Some(velocity) = pipe.velocity(flow.abs()).filter(|&velocity| velocity > HIGHEST_VELOCITY_M_S) {
            let message = Message::new("velocity-too-high")
                .with("section", network.span_name(pipe.ends))
                .number("velocity", velocity, 1);
            findings.warn(pipe.bore_place.clone(), message);
        }
    }
}
