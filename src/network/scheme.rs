//! One line of a network as a scheme. A large one folds its untested offshoots and joins its
//! plain runs of sections, so that its pages stay few.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::model::Network;
use crate::document::drawing::{BLACK, Marker, Pen, WHITE};
use crate::document::legend::{self, Sample};
use crate::document::scheme::{self, Node};
use crate::document::{Figure, text_area};
use crate::drafting::words::line_name;
use crate::locale::{Digits, Locale, Message};
use crate::physics::Line;
use crate::physics::graph::Tree;

pub const PLAIN: &[Pen] = &[Pen::solid(0.5)];
const CHORD: &[Pen] = &[Pen::solid(0.5).dashed(&[1.0, 1.5])];
const METER: Marker = Marker::Diamond(BLACK);
const RESISTANCE: &str = "$S$ = ";
/// Up to this many nodes, a scheme shows them all.
const SHOWN_WHOLE: usize = 160;

/// What a method shows on the scheme.
#[derive(Default)]
pub struct Marks {
    pub gauges: HashSet<usize>,
    pub metered_pipes: HashSet<usize>,
    pub metered_subscribers: HashSet<usize>,
    pub is_source_metered: bool,
    /// The numbers of the findings at nodes and on pipes.
    pub node_findings: HashMap<usize, u8>,
    pub pipe_findings: HashMap<usize, u8>,
    /// The scheme stands for both lines, on an upright page.
    pub is_in_text: bool,
    /// Subscribers' design flows follow their nodes' names.
    pub has_flows: bool,
    /// Pipes that are not [`PLAIN`].
    pub pens: HashMap<usize, &'static [Pen]>,
    /// What each stroke means, [`PLAIN`] included.
    pub key: Vec<(&'static [Pen], &'static str)>,
}

/// What one line's scheme leaves for the other's, so that the two can be compared.
#[derive(Default)]
pub struct Layout {
    sides: scheme::Sides,
    /// Each node's place among its parent's children.
    turns: HashMap<String, usize>,
}

pub fn figures(network: &Network, line: Line, tree: &Tree, marks: &Marks, locale: &Locale) -> Vec<Figure> {
    figures_like(network, (line, tree), marks, &mut Layout::default(), locale)
}

pub fn figures_like(
    network: &Network,
    (line, tree): (Line, &Tree),
    marks: &Marks,
    layout: &mut Layout,
    locale: &Locale,
) -> Vec<Figure> {
    let (mut nodes, is_folded) = nodes(network, tree, marks, locale);
    let earlier = std::mem::take(&mut layout.turns);
    for parent in 0..nodes.len() {
        let turns = nodes[parent]
            .children
            .iter()
            .enumerate()
            .map(|(turn, &child)| (earlier.get(&nodes[child].name).copied().unwrap_or(turn), turn, child));
        nodes[parent].children = BTreeSet::from_iter(turns).into_iter().map(|(.., child)| child).collect();
        layout.turns.extend(nodes[parent].children.iter().map(|&child| nodes[child].name.clone()).zip(0..));
    }
    let shows = |marker| nodes.iter().any(|node| node.markers.contains(&marker) || node.edge_markers.contains(&marker));
    let strokes = marks
        .key
        .iter()
        .copied()
        .chain([(CHORD, "key-ring")])
        .filter(|(pens, _)| nodes[1..].iter().any(|node| node.pens == *pens));
    let mut key: Vec<_> = strokes.map(|(pens, label)| (Sample::Line(pens), locale.label(label))).collect();
    let signs = [
        (Marker::Triangle(BLACK), "key-source"),
        (Marker::Gauge, "key-gauge"),
        (METER, "key-flowmeter"),
        (Marker::Square(WHITE), "key-subscriber"),
        (Marker::Square(BLACK), "key-metered-subscriber"),
        (Marker::Pump, "key-pump"),
    ];
    key.extend(
        signs
            .into_iter()
            .filter(|(marker, _)| shows(*marker))
            .map(|(marker, label)| (Sample::Marker(marker), locale.label(label))),
    );
    if !marks.node_findings.is_empty() || !marks.pipe_findings.is_empty() {
        key.push((Sample::Marker(Marker::Finding(0)), locale.label("key-finding")));
    }
    key.push((Sample::Text("$D$/$L$".to_owned()), locale.label("key-bore-and-length")));
    let has_resistance = nodes.iter().any(|node| node.edge_label.starts_with(RESISTANCE));
    key.extend(has_resistance.then(|| (Sample::Text("$S$".to_owned()), locale.label("key-resistance"))));
    key.extend(marks.has_flows.then(|| (Sample::Text("[$V$]".to_owned()), locale.label("key-design-flow"))));
    if is_folded {
        key.extend(
            [("(+$n$)", "key-folded"), ("Σ$L$", "key-joined")]
                .map(|(sign, label)| (Sample::Text(sign.to_owned()), locale.label(label))),
        );
    }
    let (width, height) = text_area(locale.language, !marks.is_in_text);
    // The annex's heading, the key and the caption share the page with the scheme.
    let is_first = network.lines().next().is_some_and(|(first, _)| first == line);
    let room = (width, height - if is_first { 135.0 } else { 80.0 }, height - 80.0);
    let (pages, is_cut) = scheme::pages(&nodes, room, &mut layout.sides);
    if is_cut {
        key.push((Sample::Marker(Marker::Connector), locale.label("key-connector")));
    }
    let count = pages.len();
    let figure = |(index, mut drawing): (usize, crate::document::Drawing)| {
        legend::append(&mut drawing, &key);
        let lines = if marks.is_in_text { Message::new("line-name-both") } else { line_name(line) };
        let title = Message::new(if count == 1 { "figure-scheme" } else { "figure-scheme-part" }).with("line", lines);
        Figure { key: "scheme", title: locale.markup(&title.with("part", index + 1).with("parts", count)), drawing }
    };
    pages.into_iter().enumerate().map(figure).collect()
}

fn nodes(network: &Network, tree: &Tree, marks: &Marks, locale: &Locale) -> (Vec<Node>, bool) {
    let is_folded = tree.order.len() > SHOWN_WHOLE;
    let is_special = |pipe: usize| {
        marks.metered_pipes.contains(&pipe)
            || marks.pipe_findings.contains_key(&pipe)
            || network.pipes[pipe].pump_head_m > 0.0
    };
    let mut interest = vec![0.0; network.node_count()];
    for (node, link) in tree.links() {
        interest[node] = f64::from(
            !is_folded
                || marks.gauges.contains(&node)
                || marks.node_findings.contains_key(&node)
                || is_special(link.edge)
                || marks.pens.contains_key(&link.edge),
        );
    }
    let interest = tree.accumulate(interest);
    let served = tree.accumulate(network.draws(|_, _| 1.0));
    let (here, metered_here) =
        (network.draws(|_, _| 1.0), network.draws(|index, _| f64::from(marks.metered_subscribers.contains(&index))));
    let children = tree.children();
    let pens = |pipe: usize| marks.pens.get(&pipe).copied().unwrap_or(PLAIN);
    let number = |value: Option<f64>, decimals| locale.number(value.unwrap_or(f64::NAN), Digits::UpTo(decimals));
    let sizes = |pipe: &super::pipe::Pipe| match (pipe.geometry(), pipe.given_resistance) {
        (Some(_), _) => format!("{}/{}", number(pipe.bore_mm, 0), number(pipe.length_m, 1)),
        (_, Some(given)) if !pipe.is_joint => format!("{RESISTANCE}{}", locale.number(given, Digits::Scientific)),
        _ => String::new(),
    };
    let flows = network.draws(|_, subscriber| subscriber.design_flow());

    let mut nodes: Vec<Node> = Vec::new();
    // For each node of the network: the node of the scheme that it hangs from, and what was joined since.
    let mut hangs = vec![(0, 0.0, 0.0, 0); network.node_count()];
    for &node in tree.order.iter().filter(|&&node| node == tree.root || interest[node] > 0.0) {
        let link = tree.parent[node];
        let kept: Vec<usize> = children[node].iter().copied().filter(|&child| interest[child] > 0.0).collect();
        let (parent, length, passed, joined) = link.map_or((0, 0.0, 0.0, 0), |link| hangs[link.node]);
        let length = length + link.and_then(|link| network.pipes[link.edge].length_m).unwrap_or(0.0);
        let folded = passed + served[node] - here[node] - kept.iter().map(|&child| served[child]).sum::<f64>();
        let next = kept.first().and_then(|&child| tree.parent[child]).filter(|_| kept.len() == 1);
        let is_plain_run = link
            .zip(next)
            .is_some_and(|(a, b)| pens(a.edge) == pens(b.edge) && !is_special(a.edge) && !is_special(b.edge));
        if is_folded && is_plain_run && !marks.gauges.contains(&node) && !marks.node_findings.contains_key(&node) {
            hangs[node] = (parent, length, folded + here[node], joined + 1);
            continue;
        }
        hangs[node] = (nodes.len(), 0.0, 0.0, 0);
        let subscriber = Marker::Square(if metered_here[node] > 0.0 { BLACK } else { WHITE });
        let markers = [
            (link.is_none(), Marker::Triangle(BLACK)),
            (link.is_none() && marks.is_source_metered, METER),
            (marks.gauges.contains(&node), Marker::Gauge),
            (here[node] > 0.0, subscriber),
        ];
        let mut shown = Node { name: network.name(node).clone(), markers: present(&markers), ..Node::default() };
        shown.markers.extend(marks.node_findings.get(&node).copied().map(Marker::Finding));
        if marks.has_flows && here[node] > 0.0 {
            shown.suffix = format!(" [{}]", number(Some(flows[node]), if flows[node] < 1.0 { 2 } else { 1 }));
        }
        if folded > 0.0 {
            shown.suffix += &format!(" (+{folded})");
        }
        if let Some(link) = link {
            let pipe = &network.pipes[link.edge];
            shown.pens = pens(link.edge);
            shown.edge_label = if joined > 0 { format!("Σ{}", number(Some(length), 0)) } else { sizes(pipe) };
            shown.edge_markers =
                present(&[(marks.metered_pipes.contains(&link.edge), METER), (pipe.pump_head_m > 0.0, Marker::Pump)]);
            shown.edge_markers.extend(marks.pipe_findings.get(&link.edge).copied().map(Marker::Finding));
            let index = nodes.len();
            nodes[parent].children.push(index);
        }
        nodes.push(shown);
    }
    for pipe in tree.chords.iter().filter(|_| !is_folded).map(|&chord| &network.pipes[chord]) {
        let index = nodes.len();
        nodes[hangs[pipe.ends.from].0].children.push(index);
        nodes.push(Node {
            name: format!("→ {}", network.name(pipe.ends.to)),
            pens: CHORD,
            edge_label: sizes(pipe),
            ..Node::default()
        });
    }
    (nodes, is_folded)
}

fn present(markers: &[(bool, Marker)]) -> Vec<Marker> {
    markers.iter().filter(|(is_present, _)| *is_present).map(|(_, marker)| *marker).collect()
}
