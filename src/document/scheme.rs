//! Lays a tree out as a network's scheme, on as many pages as it needs.
//!
//! A node's first child continues its row; the other children begin rows below it, each as high
//! as the rows already there allow. Every node has room for its own labels, so none can overlap.
//! What does not fit is cut off at a numbered connector, and drawn as a fragment of its own.

use std::collections::VecDeque;

use super::drawing::{Drawing, Marker, Pen};
use super::table::Align;
use super::type_set;

const NAME_SIZE: f64 = 7.5;
const DETAIL_SIZE: f64 = 6.5;
const WIDEST_NAME: f64 = 95.0;
const ROW: f64 = 31.0;
const CONNECTOR: f64 = 30.0;
/// The half-width of a node's markers.
const NODE: f64 = 5.0;

#[derive(Debug, Default)]
pub struct Node {
    /// The user's text.
    pub name: String,
    /// Markup after the name.
    pub suffix: String,
    pub markers: Vec<Marker>,
    /// The first continues the row.
    pub children: Vec<usize>,
    /// How the edge from its parent is drawn.
    pub pens: &'static [Pen],
    pub edge_label: String,
    pub edge_markers: Vec<Marker>,
}

impl Node {
    fn label(&self) -> String {
        type_set::shortened(&self.name, WIDEST_NAME, NAME_SIZE) + &self.suffix
    }

    fn half_width(&self) -> f64 {
        (type_set::measure(&self.label(), NAME_SIZE) / 2.0 + 1.5).max(self.marker_half_width())
    }

    fn marker_half_width(&self) -> f64 {
        NODE * self.markers.len().max(1) as f64
    }

    /// The length that the edge from its parent needs for its label and markers.
    fn edge_length(&self) -> f64 {
        (type_set::measure(&self.edge_label, DETAIL_SIZE) + 8.0).max(10.0 * self.edge_markers.len() as f64 + 18.0)
    }
}

/// A node, drawn with its children from this one on.
#[derive(Clone, Copy)]
struct Fork {
    node: usize,
    first_child: usize,
}

enum End {
    Node(usize),
    /// Leads to the fragment that begins with this fork.
    Connector(Fork),
}

/// One row: it leaves a fork at `x`, on the row `from`, and runs through its stops.
struct Run {
    x: f64,
    from: usize,
    row: usize,
    stops: Vec<(f64, End)>,
}

struct Fragment {
    start: Fork,
    runs: Vec<Run>,
    rows: usize,
}

/// The pages of the scheme whose root is the first node, and whether it has connectors.
pub fn pages(nodes: &[Node], width: f64, first_height: f64, height: f64) -> (Vec<Drawing>, bool) {
    let mut pages = vec![Drawing::new(width, 0.0)];
    let mut waiting = VecDeque::from([(0, Fork { node: 0, first_child: 0 })]);
    let mut connectors = 0;
    while let Some((number, start)) = waiting.pop_front() {
        let room = if pages.len() == 1 { first_height } else { height };
        let fragment =
            lay_out(nodes, start, number > 0, width, ((if number == 0 { room } else { height } / ROW) as usize).max(3));
        let needed = fragment.rows as f64 * ROW;
        if pages.last().is_some_and(|page| page.height > 0.0 && page.height + needed > room) {
            pages.push(Drawing::new(width, 0.0));
        }
        let Some(page) = pages.last_mut() else { break };
        draw(page, nodes, &fragment, number, |fork| {
            connectors += 1;
            waiting.push_back((connectors, fork));
            connectors
        });
        page.height += needed;
    }
    (pages, connectors > 0)
}

fn lay_out(nodes: &[Node], start: Fork, is_continued: bool, width: f64, most_rows: usize) -> Fragment {
    // For each point of the width, the first row that is free there and below.
    let mut skyline = vec![0; width as usize + 2];
    let x = nodes[start.node].half_width() + if is_continued { CONNECTOR } else { 0.0 };
    let mut runs: Vec<Run> = Vec::new();
    // The rightmost fork is taken first, so that the lines down from the others cross nothing.
    let mut forks = vec![(start, x, 0)];
    while let Some((fork, x, from)) = forks.pop() {
        let children = &nodes[fork.node].children;
        let is_first = runs.is_empty();
        let mut stops = follow(nodes, fork, x, is_first, width);
        let span = |stops: &[(f64, End)]| {
            let end = match stops.last() {
                Some((x, End::Node(node))) => x + nodes[*node].half_width(),
                Some((x, End::Connector(_))) => x + CONNECTOR / 2.0,
                None => x,
            };
            (x - 2.0).max(0.0) as usize..=(end + 6.0).min(width) as usize
        };
        let lowest = |stops: &[(f64, End)]| skyline[span(stops)].iter().copied().max().unwrap_or(0);
        let is_cut = !is_first && (lowest(&stops) + 1 >= most_rows || matches!(stops[..], [(_, End::Connector(_))]));
        if is_cut {
            stops = vec![(x + CONNECTOR * 0.6, End::Connector(fork))];
        }
        let row = if is_first { 0 } else { lowest(&stops).max(from + 1) };
        skyline[span(&stops)].fill(row + 1);
        if !is_cut && fork.first_child + 1 < children.len() {
            forks.push((Fork { first_child: fork.first_child + 1, ..fork }, x, row));
        }
        for (index, (x, end)) in stops.iter().enumerate() {
            let goes_on = !matches!(stops.get(index + 1), Some((_, End::Connector(_))));
            if let End::Node(node) = *end
                && goes_on
                && nodes[node].children.len() > 1
            {
                forks.push((Fork { node, first_child: 1 }, *x, row));
            }
        }
        runs.push(Run { x, from, row, stops });
    }
    let rows = runs.iter().map(|run| run.row + 1).max().unwrap_or(1);
    Fragment { start, runs, rows }
}

/// The stops of a row, up to a leaf or to a connector at the page's edge.
fn follow(nodes: &[Node], mut fork: Fork, mut x: f64, is_first: bool, width: f64) -> Vec<(f64, End)> {
    let mut stops = Vec::new();
    let mut behind = if is_first { nodes[fork.node].half_width() } else { 3.0 };
    while let Some(&child) = nodes[fork.node].children.get(fork.first_child) {
        let node = &nodes[child];
        let next = x + (behind + node.half_width()).max(node.edge_length() + node.marker_half_width() - NODE);
        let ahead =
            node.half_width().max(if node.children.is_empty() { 0.0 } else { CONNECTOR + node.marker_half_width() });
        if next + ahead > width && !(is_first && stops.is_empty()) {
            stops.push((x + CONNECTOR * 0.6, End::Connector(fork)));
            break;
        }
        stops.push((next, End::Node(child)));
        (fork, x, behind) = (Fork { node: child, first_child: 0 }, next, node.half_width());
    }
    stops
}

fn draw(
    page: &mut Drawing,
    nodes: &[Node],
    fragment: &Fragment,
    number: usize,
    mut connect: impl FnMut(Fork) -> usize,
) {
    let top = page.height;
    let y_of = |row: usize| top + ROW * (row as f64 + 0.55);
    let connector = |page: &mut Drawing, (x, y): (f64, f64), number: usize| {
        page.marker(Marker::Connector, (x, y));
        page.text(&number.to_string(), (x, y), DETAIL_SIZE, Align::Centre);
    };
    let origin = (fragment.runs[0].x, y_of(0));
    let mut stops = vec![(origin, fragment.start.node)];
    if number > 0 {
        page.line([(9.0, origin.1), origin], Pen::THIN);
        connector(page, (9.0, origin.1), number);
    }
    for run in &fragment.runs {
        let y = y_of(run.row);
        let mut path = vec![(run.x, y_of(run.from)), (run.x, y)];
        for (x, end) in &run.stops {
            let middle = (path[path.len() - 1].0 + x) / 2.0;
            path.push((*x, y));
            if let End::Node(node) = *end {
                nodes[node].pens.iter().for_each(|&pen| page.line(path.clone(), pen));
                page.text(&nodes[node].edge_label, (middle, y + 8.5), DETAIL_SIZE, Align::Centre);
                markers(page, &nodes[node].edge_markers, (middle, y));
                stops.push(((*x, y), node));
            } else {
                page.line(path, Pen::THIN);
            }
            path = vec![(*x, y)];
        }
    }
    for run in &fragment.runs {
        if let Some((x, End::Connector(fork))) = run.stops.last() {
            connector(page, (*x, y_of(run.row)), connect(*fork));
        }
    }
    for ((x, y), node) in stops {
        markers(page, if nodes[node].markers.is_empty() { &[Marker::Dot] } else { &nodes[node].markers }, (x, y));
        page.text(&nodes[node].label(), (x, y - 9.5), NAME_SIZE, Align::Centre);
    }
}

fn markers(page: &mut Drawing, markers: &[Marker], (x, y): (f64, f64)) {
    for (index, &marker) in markers.iter().enumerate() {
        page.marker(marker, (x + (index as f64 - (markers.len() - 1) as f64 / 2.0) * 8.0, y));
    }
}
