//! A two-pipe network with its subscribers, as forms Б.1 and Б.2 of РД 153-34.1-20.526-00 give it.

mod coefficients;
mod fittings;
pub mod form;
pub mod gazetteer;
pub mod laying;
pub mod norms;
mod plausibility;
pub mod scheme;
mod sections;
pub mod spelling;
mod subscribers;
pub mod tables;
mod topology;

use std::collections::HashMap;

use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::physics::friction::{self, Geometry, Law};
use crate::physics::graph::Tree;
use crate::physics::network::{Solver, Unbalanced};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::question::Choice;
use crate::problem::{Findings, Place};
use crate::workbook::Contents;
use crate::workbook::names::{Names, Suggester};
use gazetteer::Gazetteer;
pub use plausibility::check_velocities;
pub use sections::{take_earlier_roughness, usual_pipe};
pub use subscribers::{Parts, Subscriber, Unplaced, read_row as read_subscriber};

/// СНиП 2.04.07-86, as А.11 cites it.
pub const DEFAULT_ROUGHNESS_MM: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RoughnessOrigin {
    Typed,
    Default,
    EarlierTest,
}

/// One line's pipe of a section.
#[derive(Clone, Debug)]
pub struct Pipe {
    /// As the row has them; the order means nothing.
    pub ends: [usize; 2],
    pub line: Line,
    pub length_m: Option<f64>,
    pub bore_mm: Option<f64>,
    pub roughness_mm: f64,
    pub roughness_origin: RoughnessOrigin,
    /// Each local resistance's coefficient and count.
    pub fittings: Vec<(f64, f64)>,
    pub local_sum: f64,
    pub is_local_sum_given: bool,
    pub linear_factor: f64,
    pub given_resistance: Option<f64>,
    pub year: Option<i16>,
    /// Of the row's second node.
    pub end_elevation_m: Option<f64>,
    /// Adds to the head in the direction that the line's water normally runs.
    pub pump_head_m: f64,
    pub is_shut: bool,
    /// Between the two sides of a pumping station that the register has as one node.
    pub is_joint: bool,
    pub places: [Place; 2],
    pub bore_place: Place,
    /// Its row, for a method that reads further columns there.
    pub row: Place,
}

impl Pipe {
    pub fn geometry(&self) -> Option<Geometry> {
        Some(Geometry {
            length_m: self.length_m?,
            bore_m: self.bore_mm? / 1000.0,
            local_sum: self.local_sum,
            linear_factor: self.linear_factor,
        })
    }

    /// S at a flow, with the assumed roughness times a multiplier.
    pub fn resistance(&self, law: Law, flow: f64, water: &Water, multiplier: f64) -> f64 {
        let from_geometry = |geometry: Geometry| {
            let roughness = self.roughness_mm * multiplier / 1000.0;
            friction::resistance(&geometry, law.friction_factor(roughness, geometry.bore_m, flow, water.viscosity_m2_s))
        };
        self.given_resistance.or_else(|| self.geometry().map(from_geometry)).unwrap_or(0.0)
    }

    pub fn velocity(&self, flow: f64) -> Option<f64> {
        Some(friction::velocity(flow, self.bore_mm? / 1000.0))
    }
}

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
    by_ends: HashMap<[usize; 2], Vec<usize>>,
    neighbour_counts: Vec<u32>,
    suggester: Suggester,
    pub gazetteer: Gazetteer,
}

/// What a method cannot do without.
#[derive(Clone, Copy)]
pub struct Needs {
    /// False where the method chooses the bores that are missing.
    pub bores: bool,
    /// False where a blank one is not taken as 0.5 mm.
    pub roughness: bool,
    /// False where no head loss is worked out, or the method has its own allowance for them.
    pub local_resistances: bool,
}

impl Default for Needs {
    fn default() -> Self {
        Self { bores: true, roughness: true, local_resistances: true }
    }
}

/// How much of a network could be read.
#[derive(Clone, Copy)]
pub struct Soundness {
    /// Every name is known and everything is joined up.
    pub shape: bool,
    pub subscribers: bool,
}

/// One line's flows and calculated losses.
pub struct LineState {
    /// The tree that follows the water, main first and depth first.
    pub tree: Tree,
    /// By pipe, from its first node to its second, counted positive away from the source.
    pub flows: Vec<f64>,
    pub resistances: Vec<f64>,
}

impl Network {
    /// Reads as much as it can, so that the other sheets' names can still be checked.
    pub fn read(contents: &Contents, findings: &mut Findings) -> Option<(Self, Soundness)> {
        Self::read_with(contents, Needs::default(), subscribers::read, findings)
    }

    /// The same for a method that has no subscribers, or a sheet of its own for them.
    pub fn read_with(
        contents: &Contents,
        needs: Needs,
        subscribers: impl FnOnce(&Contents, Option<&Names>, &mut Findings) -> Vec<Unplaced>,
        findings: &mut Findings,
    ) -> Option<(Self, Soundness)> {
        let sections = sections::read(contents, needs, findings);
        let nodes = sections.as_ref().map(|sections| &sections.nodes);
        let (mut subscribers, are_subscribers_sound) =
            findings.clean(|findings| subscribers(contents, nodes, findings));
        let source_cell = contents.settings.get(&form::SOURCE);
        if let Some(sections) = sections.as_ref().filter(|_| source_cell.is_blank()) {
            let likely = spelling::likely_source(&sections.nodes, sections.pipes.iter().map(|pipe| pipe.ends));
            let nodes = likely.into_iter().chain(
                sections
                    .nodes
                    .all()
                    .iter()
                    .filter(|name| Some(*name) != likely)
                    .take(crate::network::gazetteer::MOST_CHOICES),
            );
            findings.ask(source_cell.question().among(nodes.map(|name| Choice::name(name))).proposing(likely));
        }
        let source_name = source_cell.required(findings, crate::workbook::Cell::text);
        let source_elevation = contents.settings.get(&form::SOURCE_ELEVATION).number(findings);
        let sections = sections?;
        let mut network = Self {
            elevations_m: vec![None; sections.nodes.all().len()],
            nodes: sections.nodes,
            source: 0,
            pipes: sections.pipes,
            subscribers: Vec::new(),
            subscriber_names: Names::default(),
            solvers: PerLine::default(),
            by_ends: HashMap::new(),
            neighbour_counts: Vec::new(),
            suggester: Suggester::default(),
            gazetteer: Gazetteer::default(),
        };
        network.gazetteer =
            Gazetteer::new(network.nodes.all(), &Vec::from_iter(subscribers.iter().map(|(own, ..)| own.name.clone())));
        let source = source_name.and_then(|name| network.node(&name, &source_cell.place(), findings));
        network.source = source.unwrap_or(0);
        let is_traceable = source.is_some() && sections.is_whole;
        spelling::place_subscribers(&network, &mut subscribers, findings);
        let ((), is_joined) =
            findings.clean(|findings| topology::join(&mut network, subscribers, is_traceable, findings));
        plausibility::set_elevations(&mut network, source_elevation, findings);
        plausibility::add_surveyed(&mut network, contents, findings);
        let shape = is_traceable && is_joined;
        if shape {
            plausibility::check_shape(&network, findings);
        }
        Some((network, Soundness { shape, subscribers: are_subscribers_sound }))
    }

    pub fn name(&self, node: usize) -> &String {
        &self.nodes.all()[node]
    }

    pub fn node_count(&self) -> usize {
        self.nodes.all().len()
    }

    /// `А – Б`.
    pub fn span_name(&self, [from, to]: [usize; 2]) -> String {
        format!("{} – {}", self.name(from), self.name(to))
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
            beyond.flat_map(|(_, pipe)| &mut pipe.ends).filter(|end| **end == node).for_each(|end| *end = far);
            let (length_m, bore_mm, year, fittings) = (None, None, None, Vec::new());
            self.pipes.push(Pipe {
                ends: [node, far],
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
        topology::index(self);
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
    pub fn pipes_between(&self, [a, b]: [usize; 2], line: Line) -> Vec<usize> {
        let pipes = self.by_ends.get(&[a.min(b), a.max(b)]).into_iter().flatten().copied();
        pipes.filter(|&pipe| self.pipes[pipe].line == line && !self.pipes[pipe].is_shut).collect()
    }

    /// Every way to read a text such as `т.2/2 – т.2/2-1` as two nodes with a section between them.
    pub fn spans_named(&self, text: &str) -> Vec<[usize; 2]> {
        let splits = text
            .match_indices(['-', '–', '—', '−', '÷', '→'])
            .take(20)
            .map(|(at, dash)| (&text[..at], &text[at + dash.len()..]));
        let pairs = splits.filter_map(|(a, b)| Some([self.find_point(a)?, self.find_point(b)?]));
        pairs.map(|[a, b]| [a.min(b), a.max(b)]).filter(|ends| self.by_ends.contains_key(ends)).collect()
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
                    pipe.places[0].clone(),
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

    /// Solves a line, and traces it along its largest flows. At each fork the way to `main_end`
    /// comes first, then the larger design flow.
    pub fn solve(
        &self,
        solver: &Solver,
        draws: &[f64],
        law: Law,
        water: &Water,
        main_end: Option<usize>,
    ) -> Result<LineState, Unbalanced> {
        let resistance = |pipe: usize, flow| self.pipes[pipe].resistance(law, flow, water, 1.0);
        let flows = solver.solve(draws, |pipe, flow| friction::head_loss(resistance(pipe, flow), flow), None)?;
        let mut tree = if solver.tree.chords.is_empty() {
            solver.tree.clone()
        } else {
            // Rounded, so that equal flows tie and the names decide, whatever the order of the rows.
            let scale = 1e7 / flows.iter().fold(1e-9_f64, |most, flow| most.max(flow.abs()));
            let rank = |pipe: usize, node: usize| {
                let names = self.pipes[pipe].ends.map(|end| self.name(end));
                (
                    (solver.sign(pipe, node) * flows[pipe] * scale).round() as i64,
                    std::cmp::Reverse((names[0].min(names[1]), names[0].max(names[1]))),
                )
            };
            Tree::span(self.node_count(), &solver.edges, self.source, rank)
        };
        let mut weights = tree.accumulate(self.draws(|_, subscriber| subscriber.design_flow()));
        main_end.into_iter().flat_map(|end| tree.climb(end)).for_each(|(node, _)| weights[node] = 1e12);
        tree.sort(|a, b| {
            (weights[b] * 1e6)
                .round()
                .total_cmp(&(weights[a] * 1e6).round())
                .then_with(|| self.name(a).cmp(self.name(b)))
        });
        let resistances = flows
            .iter()
            .enumerate()
            .map(|(pipe, &flow)| if solver.edges[pipe].is_some() { resistance(pipe, flow) } else { 0.0 })
            .collect();
        Ok(LineState { tree, flows, resistances })
    }

    pub fn unbalanced(&self, fault: &Unbalanced, findings: &mut Findings) {
        let pipe = &self.pipes[fault.edge];
        findings
            .error(pipe.places[0].clone(), Message::new("ring-unsolved").with("section", self.span_name(pipe.ends)));
    }

    /// For each node, the sum of a value over the pipes from the source to it. The value gets the
    /// pipe, and its flow counted positive away from the source.
    pub fn along(&self, tree: &Tree, flows: &[f64], value: impl Fn(usize, f64) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.node_count()];
        for (node, link) in tree.links() {
            let sign = if self.pipes[link.edge].ends[0] == link.node { 1.0 } else { -1.0 };
            sums[node] = sums[link.node] + value(link.edge, sign * flows[link.edge]);
        }
        sums
    }
}

impl LineState {
    /// The calculated loss from the source to each node.
    pub fn losses_to(&self, network: &Network) -> Vec<f64> {
        network.along(&self.tree, &self.flows, |pipe, flow| friction::head_loss(self.resistances[pipe], flow))
    }

    /// The nodes of the main, from the source: the first child at each fork, up to `end` if it is named.
    pub fn main(&self, end: Option<usize>) -> Vec<usize> {
        let follows = |pair: &&[usize]| {
            self.tree.parent[pair[1]].is_some_and(|link| link.node == pair[0]) && Some(pair[0]) != end
        };
        self.tree.order[..=self.tree.order.windows(2).take_while(follows).count()].to_vec()
    }
}
