//! Joins the pipes and subscribers into a network, and blames each break on the cell that caused it.

use std::collections::{HashMap, HashSet};

use super::gazetteer::{Gazetteer, MOST_CHOICES};
use super::model::Network;
use super::subscribers::Unplaced;
use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::physics::graph::Tree;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::Findings;
use crate::problem::question::Choice;

/// `is_traceable` is false when rows are missing from the network for errors of their own.
pub fn join(network: &mut Network, subscribers: Vec<Unplaced>, is_traceable: bool, findings: &mut Findings) {
    let mut places = Vec::new();
    let named: HashSet<usize> = subscribers.iter().filter_map(|own| network.nodes.find(&own.node)).collect();
    for Unplaced { mut subscriber, node: node_name, place } in subscribers {
        let index = network.subscriber_names.add(&subscriber.name);
        if let Some(earlier) = network.subscribers.get(index) {
            findings.error(
                subscriber.place,
                Message::new("subscriber-twice").with("name", subscriber.name).with("cell", earlier.place.address()),
            );
            continue;
        }
        subscriber.node = network.nodes.find(&node_name);
        if subscriber.node.is_none() && is_traceable {
            let free = (0..network.node_count()).filter(|node| !named.contains(node)).map(|node| network.name(node));
            let message = Message::new("subscriber-node-unknown").with("name", &node_name);
            findings.error(place.clone(), message.with("nearest", network.suggester.offer(&node_name, free)));
        }
        network.subscribers.push(subscriber);
        places.push(place);
    }
    if is_traceable {
        mend_misspelt_ends(network, &named, findings);
        report_islands(network, findings);
    }
    network.index();
    if !is_traceable {
        return;
    }
    for (line, _) in network.lines() {
        let on_line: HashSet<usize> =
            network.pipes.iter().filter(|pipe| pipe.line == line).flat_map(|pipe| pipe.ends).collect();
        for (subscriber, place) in network.subscribers.iter().zip(&places) {
            if let Some(node) = subscriber.node.filter(|node| !on_line.contains(node)) {
                findings.error(
                    place.clone(),
                    Message::new("node-not-on-line").with("name", network.name(node)).with("line", line_name(line)),
                );
            }
        }
    }
}

/// What the source reaches on a line, shut valves or not.
fn laid(network: &Network, line: Line) -> Tree {
    Tree::span(network.node_count(), &network.edges(line, true), network.source, |_, _| ())
}

/// A name that stands once, in a row whose twin on the other line has another name there, is a
/// slip if the line is broken at that point. It is reported and then read as the twin has it,
/// so that the one slip makes one error.
fn mend_misspelt_ends(network: &mut Network, named: &HashSet<usize>, findings: &mut Findings) {
    let mut uses = vec![0; network.node_count()];
    let mut neighbours: HashMap<(Line, usize), Vec<usize>> = HashMap::new();
    for pipe in &network.pipes {
        for Ends { from: near, to: far } in [pipe.ends, pipe.ends.reversed()] {
            uses[near] += 1;
            neighbours.entry((pipe.line, near)).or_default().push(far);
        }
    }
    let trees = PerLine::from_fn(|line| laid(network, line));
    for index in 0..network.pipes.len() {
        let (line, ends) = (network.pipes[index].line, network.pipes[index].ends);
        let is_stranger = |node: usize| uses[node] == 1 && !named.contains(&node) && node != network.source;
        let found = [ends, ends.reversed()].into_iter().find(|ends| is_stranger(ends.from));
        let Some(Ends { from: stranger, to: anchor }) = found else { continue };
        let is_missing_here = |node: &&usize| {
            let is_broken = !trees[line].reaches(**node) || !trees[line].reaches(anchor);
            is_broken && !neighbours[&(line, anchor)].contains(node)
        };
        let twins: Vec<&String> = neighbours
            .get(&(line.other(), anchor))
            .into_iter()
            .flatten()
            .filter(is_missing_here)
            .map(|&node| network.name(node))
            .collect();
        let meant = match twins[..] {
            [only] => Some(only),
            _ => network.suggester.nearest(network.name(stranger), twins),
        };
        if let Some(meant) = meant.and_then(|name| network.nodes.find(name)) {
            let message =
                Message::new("node-misspelt").with("name", network.name(stranger)).with("meant", network.name(meant));
            let pipe = &mut network.pipes[index];
            findings.error(if stranger == ends.from { &pipe.places.from } else { &pipe.places.to }.clone(), message);
            pipe.ends = ends.map(|end| if end == stranger { meant } else { end });
        }
    }
}

/// One error for each part that is not joined to the source, at the node where it begins.
fn report_islands(network: &Network, findings: &mut Findings) {
    let mut reported = HashSet::new();
    for line in Line::BOTH {
        let tree = laid(network, line);
        let stranded: Vec<usize> = (0..network.pipes.len())
            .filter(|&pipe| network.pipes[pipe].line == line && !tree.reaches(network.pipes[pipe].ends.from))
            .collect();
        let mut touching: HashMap<usize, Vec<usize>> = HashMap::new();
        stranded.iter().for_each(|&pipe| {
            network.pipes[pipe].ends.into_iter().for_each(|end| touching.entry(end).or_default().push(pipe))
        });
        let second_nodes: HashSet<usize> = stranded.iter().map(|&pipe| network.pipes[pipe].ends.to).collect();
        // Rows mostly run away from the source, so an island begins at a node that ends no row.
        let (starts, others): (Vec<usize>, Vec<usize>) =
            stranded.iter().partition(|&&pipe| !second_nodes.contains(&network.pipes[pipe].ends.from));
        let mut seen = HashSet::new();
        for first in starts.into_iter().chain(others) {
            let before = seen.len();
            let mut waiting = vec![first];
            while let Some(pipe) = waiting.pop() {
                if seen.insert(pipe) {
                    waiting.extend(network.pipes[pipe].ends.iter().flat_map(|end| touching.remove(end)).flatten());
                }
            }
            let node = network.pipes[first].ends.from;
            if seen.len() > before && reported.insert(node) {
                let name = network.name(node);
                let nearest = network
                    .suggester
                    .offer(name, tree.order.iter().map(|&node| network.name(node)).filter(|known| *known != name));
                let reached =
                    || Gazetteer::new(&Vec::from_iter(tree.order.iter().map(|&node| network.name(node).clone())), &[]);
                let likely =
                    findings.answers.can_ask.then(|| reached().guess(name, &|_| false)).flatten().map(|(_, name)| name);
                let choices = tree.order.iter().take(MOST_CHOICES).map(|&node| Choice::name(network.name(node)));
                findings.ask(
                    super::spelling::question(name, &network.pipes[first].places.from).among(choices).proposing(likely),
                );
                let message = Message::new("island")
                    .with("name", name)
                    .with("line", line_name(line))
                    .with("count", seen.len() - before);
                findings.error(
                    network.pipes[first].places.from.clone(),
                    message.with("source", network.name(network.source)).with("nearest", nearest),
                );
            }
        }
    }
}
