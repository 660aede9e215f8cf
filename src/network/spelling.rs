//! One node under two spellings, and subscribers whose node is not as the sections sheet has it.

use std::collections::{HashMap, HashSet};

use super::gazetteer::Gazetteer;
use super::model::Network;
use super::subscribers::Unplaced;
use crate::locale::Message;
use crate::physics::Ends;
use crate::problem::question::{Choice, Question};
use crate::problem::{Findings, Place};
use crate::workbook::names::{self, Names};

const APART: &str = "choice-apart";

/// Which node a name on the sections sheet is, if it is not one of its own.
pub fn question(name: &str, place: &Place) -> Question {
    let message = Message::new("ask-node").with("text", name);
    Question::new(message, &[&names::key(name)], place.clone()).among_labels(&[APART]).free()
}

/// The nodes of a sections sheet.
#[derive(Default)]
pub struct Nodes {
    pub names: Names,
    by_pieces: HashMap<Vec<String>, usize>,
}

impl Nodes {
    /// «ТК3» after «ТК-3» is asked about.
    pub fn add(&mut self, name: &str, place: &Place, findings: &mut Findings) -> usize {
        if self.names.find(name).is_some() || !findings.answers.can_ask {
            return self.names.add(name);
        }
        let (pieces, question) = (names::pieces(name), question(name, place));
        let twin = self.by_pieces.get(&pieces).map(|&twin| self.names.all()[twin].clone());
        let is_doubted = twin.is_some() || findings.answers.typed.contains_key(&question.key);
        let question = question.among(twin.as_deref().map(Choice::name)).proposing(twin);
        let meant = is_doubted.then(|| findings.ask(question)).flatten().filter(|meant| meant != APART);
        let node = self.names.add(meant.as_deref().unwrap_or(name));
        self.names.alias(name, node);
        self.by_pieces.entry(pieces).or_insert(node);
        node
    }
}

/// Respells the subscribers' nodes, and drops those that are to be left out.
pub fn place_subscribers(network: &Network, subscribers: &mut Vec<Unplaced>, findings: &mut Findings) {
    let gazetteer = Gazetteer::new(network.nodes.all(), &[]);
    let is_node = |name: &str| network.nodes.find(name).is_some();
    subscribers.retain_mut(|Unplaced { node, place, .. }| {
        let meant =
            if node.is_empty() { Some(String::new()) } else { gazetteer.resolve(node, place, &is_node, findings) };
        meant.map(|meant| *node = meant).is_some()
    });

    // A column of chambers names where the inlet pipe begins, while the water is drawn where it ends.
    let mut neighbours: HashMap<usize, HashSet<usize>> = HashMap::new();
    for Ends { from, to } in network.pipes.iter().flat_map(|pipe| [pipe.ends, pipe.ends.reversed()]) {
        neighbours.entry(from).or_default().insert(to);
    }
    let taken = HashSet::<usize>::from_iter(subscribers.iter().filter_map(|own| network.nodes.find(&own.node)));
    let is_idle = |node: &usize| {
        neighbours.get(node).is_some_and(|all| all.len() == 1) && !taken.contains(node) && *node != network.source
    };
    if !neighbours.keys().any(is_idle) {
        return;
    }
    let inlet = |Unplaced { subscriber, .. }: &Unplaced| {
        network.nodes.find(&gazetteer.sure(&subscriber.name, &is_node)?).filter(is_idle)
    };
    let inlets = Vec::from_iter(subscribers.iter().enumerate().filter_map(|(index, own)| Some((index, inlet(own)?))));
    let Some(&(first, _)) = inlets.first() else { return };
    let about =
        |code| Message::new(code).list("names", inlets.iter().map(|&(index, _)| &subscribers[index].subscriber.name));
    let question = Question::new(about("ask-inlets"), &[], subscribers[first].place.clone());
    match findings
        .ask(question.among_labels(&["choice-at-inlet", "choice-as-written"]).proposing(Some("choice-at-inlet")))
        .as_deref()
    {
        Some("choice-as-written") => return,
        Some(_) => {}
        None => findings.warn(subscribers[first].place.clone(), about("inlets-idle")),
    }
    inlets.into_iter().for_each(|(index, node)| subscribers[index].node.clone_from(network.name(node)));
}

/// The node where no section ends, or of several the one that is named like a source.
pub fn likely_source(nodes: &Names, ends: impl Iterator<Item = Ends>) -> Option<&String> {
    let seconds = HashSet::<usize>::from_iter(ends.map(|ends| ends.to));
    let mut firsts = Vec::from_iter(
        nodes.all().iter().enumerate().filter(|(node, _)| !seconds.contains(node)).map(|(_, name)| name),
    );
    if firsts.len() != 1 {
        let is_source = |name: &&String| {
            name.split(|c: char| !c.is_alphabetic()).any(|word| crate::workbook::words::is("word-source", word))
        };
        firsts = nodes.all().iter().filter(is_source).collect();
    }
    firsts.first().copied().filter(|_| firsts.len() == 1)
}
