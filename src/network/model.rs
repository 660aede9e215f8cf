//! A network's nodes, pipes and subscribers, and how each is found.

use std::collections::HashMap;

use super::gazetteer::Gazetteer;
use super::pipe::Pipe;
use super::subscribers::Subscriber;
use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::physics::graph::Tree;
use crate::physics::network::Solver;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::names::{Names, Suggester};

pub struct Network {
    pub nodes: Names,
    pub elevations_m: Vec<Option<f64>>,
    pub source: usize,
    pub pipes: Vec<Pipe>,
    pub subscribers: Vec<Subscriber>,
    pub subscriber_names: Names,
    /// For each line that has pipes, its open ones.
    pub solvers: PerLine<Option<Solver>>,
    /// Pipes by their nodes in rising order.
    by_ends: HashMap<Ends, Vec<usize>>,
    neighbour_counts: Vec<u32>,
    pub(super) suggester: Suggester,
    pub gazetteer: Gazetteer,
}

impl Network {
    pub(super) fn unjoined(nodes: Names, pipes: Vec<Pipe>, subscribers: &[String]) -> Self {
        Self {
            elevations_m: vec![None; nodes.all().len()],
            gazetteer: Gazetteer::new(nodes.all(), subscribers),
            nodes,
            source: 0,
            pipes,
            subscribers: Vec::new(),
            subscriber_names: Names::default(),
            solvers: PerLine::default(),
            by_ends: HashMap::new(),
            neighbour_counts: Vec::new(),
            suggester: Suggester::default(),
        }
    }

    /// Works out all that follows from the pipes' ends.
    pub(super) fn index(&mut self) {
        self.by_ends.clear();
        for (index, pipe) in self.pipes.iter().enumerate() {
            self.by_ends.entry(pipe.ends.sorted()).or_default().push(index);
        }
        self.neighbour_counts = vec![0; self.node_count()];
        self.by_ends.keys().flat_map(Ends::iter).for_each(|&node| self.neighbour_counts[node] += 1);
        self.solvers = PerLine::from_fn(|line| {
            let has_pipes = self.pipes.iter().any(|pipe| pipe.line == line);
            has_pipes.then(|| Solver::new(self.node_count(), &self.edges(line, false), self.source))
        });
    }

    pub(super) fn edges(&self, line: Line, with_shut: bool) -> Vec<Option<[usize; 2]>> {
        let is_edge = |pipe: &Pipe| pipe.line == line && (with_shut || !pipe.is_shut);
        self.pipes.iter().map(|pipe| is_edge(pipe).then_some([pipe.ends.from, pipe.ends.to])).collect()
    }

    pub fn name(&self, node: usize) -> &String {
        &self.nodes.all()[node]
    }

    pub fn node_count(&self) -> usize {
        self.nodes.all().len()
    }

    /// `А – Б`.
    pub fn span_name(&self, ends: impl Into<Ends>) -> String {
        let Ends { from, to } = self.names(ends.into());
        format!("{from} – {to}")
    }

    pub fn names(&self, ends: Ends) -> Ends<&String> {
        ends.map(|node| self.name(node))
    }

    /// A message about a node on one line.
    pub fn about_node(&self, code: &str, node: usize, line: Line) -> Message {
        Message::new(code).with("name", self.name(node)).with("line", line_name(line))
    }

    /// A node by its name; an unknown one is reported with the nearest name.
    pub fn node(&self, name: &str, place: &Place, findings: &mut Findings) -> Option<usize> {
        let meant = self.gazetteer.resolve(name, place, &|name| self.nodes.find(name).is_some(), findings)?;
        self.nodes.find(&meant).or_else(|| self.unknown("node-unknown", name, place, findings))
    }

    /// A node, by its own name or that of a subscriber on it.
    pub fn find_point(&self, name: &str) -> Option<usize> {
        self.nodes.find(name).or_else(|| self.subscribers[self.subscriber_names.find(name)?].node)
    }

    pub fn point(&self, name: &str, place: &Place, findings: &mut Findings) -> Option<usize> {
        let is_known = |name: &str| self.nodes.find(name).is_some() || self.subscriber_names.find(name).is_some();
        let meant = self.gazetteer.resolve(name, place, &is_known, findings)?;
        // A subscriber without a node has been reported.
        self.find_point(&meant)
            .or_else(|| if is_known(&meant) { None } else { self.unknown("node-unknown", name, place, findings) })
    }

    /// Puts a new node just beyond this one, joined to it without resistance. Returns it, and each line's joining pipe.
    pub fn split(&mut self, node: usize, name: &str) -> (usize, PerLine<Option<usize>>) {
        let far = self.nodes.add(name);
        self.elevations_m.push(self.elevations_m[node]);
        let joints = PerLine::from_fn(|line| {
            let feeder = self.solvers[line].as_ref()?.tree.parent[node]?.edge;
            let beyond =
                self.pipes.iter_mut().enumerate().filter(|(index, pipe)| pipe.line == line && *index != feeder);
            beyond.for_each(|(_, pipe)| pipe.ends = pipe.ends.map(|end| if end == node { far } else { end }));
            let (length_m, bore_mm, year, fittings) = (None, None, None, Vec::new());
            self.pipes.push(Pipe {
                ends: Ends::new(node, far),
                length_m,
                bore_mm,
                year,
                fittings,
                local_sum: 0.0,
                given_resistance: Some(0.0),
                is_joint: true,
                pump_head_m: 0.0,
                ..self.pipes[feeder].clone()
            });
            Some(self.pipes.len() - 1)
        });
        self.index();
        (far, joints)
    }

    pub fn unknown<T>(&self, code: &str, name: &str, place: &Place, findings: &mut Findings) -> Option<T> {
        let known = self.nodes.all().iter().chain(self.subscriber_names.all()).filter(|known| *known != name);
        findings.error(
            place.clone(),
            Message::new(code).with("name", name).with("nearest", self.suggester.offer(name, known)),
        );
        None
    }

    /// A line's open pipes between two nodes.
    pub fn pipes_between(&self, ends: Ends, line: Line) -> Vec<usize> {
        let pipes = self.by_ends.get(&ends.sorted()).into_iter().flatten().copied();
        pipes.filter(|&pipe| self.pipes[pipe].line == line && !self.pipes[pipe].is_shut).collect()
    }

    /// Every way to read a text such as `т.2/2 – т.2/2-1` as two nodes with a section between them.
    pub fn spans_named(&self, text: &str) -> Vec<Ends> {
        let splits = text
            .match_indices(['-', '–', '—', '−', '÷', '→'])
            .take(20)
            .map(|(at, dash)| (&text[..at], &text[at + dash.len()..]));
        let pairs = splits.filter_map(|(a, b)| Ends::new(a, b).map(|name| self.find_point(name)).both());
        pairs.map(Ends::sorted).filter(|ends| self.by_ends.contains_key(ends)).collect()
    }

    /// Both lines as trees, for a method that can take no loops.
    pub fn trees(&self, findings: &mut Findings) -> Option<PerLine<Tree>> {
        let tree = |line: Line| {
            let Some(solver) = &self.solvers[line] else {
                let sheet = Place { cell: None, ..self.pipes[0].row.clone() };
                findings.error(sheet, Message::new("line-missing").with("line", line_name(line)));
                return None;
            };
            for pipe in solver.tree.chords.iter().map(|&chord| &self.pipes[chord]) {
                findings.error(
                    pipe.places.from.clone(),
                    Message::new("loop-in-ring").with("section", self.span_name(pipe.ends)),
                );
            }
            Some(solver.tree.clone())
        };
        PerLine::from_fn(tree).both()
    }

    pub fn lines(&self) -> impl Iterator<Item = (Line, &Solver)> {
        Line::BOTH.into_iter().filter_map(|line| Some((line, self.solvers[line].as_ref()?)))
    }

    /// Whether one section alone leads to the node.
    pub fn is_dead_end(&self, node: usize) -> bool {
        self.neighbour_counts[node] == 1
    }

    /// Whether two sections alone meet at the node.
    pub fn is_on_the_way(&self, node: usize) -> bool {
        self.neighbour_counts[node] == 2
    }

    pub fn reaches(&self, line: Line, node: usize) -> bool {
        self.solvers[line].as_ref().is_some_and(|solver| solver.tree.reaches(node))
    }

    /// The node of a subscriber whom no shut valve cuts off.
    pub fn served_node(&self, subscriber: &Subscriber) -> Option<usize> {
        subscriber.node.filter(|&node| self.lines().all(|(_, solver)| solver.tree.reaches(node)))
    }

    /// What each node draws, given each subscriber's amount.
    pub fn draws(&self, amount: impl Fn(usize, &Subscriber) -> f64) -> Vec<f64> {
        let mut draws = vec![0.0; self.node_count()];
        for (index, subscriber) in self.subscribers.iter().enumerate() {
            if let Some(node) = self.served_node(subscriber) {
                draws[node] += amount(index, subscriber);
            }
        }
        draws
    }
}
