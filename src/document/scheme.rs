//! Lays a tree out as a network's scheme, on as many pages as it needs.
//!
//! A node's first child continues its row; the other children begin rows above or below it, each
//! as near as the rows already there allow. Every node has room for its own labels, so none can
//! overlap. What does not fit is cut off at a numbered connector, and drawn as a fragment of its own.

use std::collections::{HashMap, VecDeque};

use super::drawing::{Area, Drawing, Marker, Pen, WHITE};
use super::table::Align;
use super::type_set;

const NAME_SIZE: f64 = 7.5;
const DETAIL_SIZE: f64 = 6.5;
const WIDEST_NAME: f64 = 95.0;
const ROW: f64 = 29.0;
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

impl End {
    /// The node that the row comes to here, or would.
    fn node<'a>(&self, nodes: &'a [Node]) -> &'a Node {
        match *self {
            End::Node(node) => &nodes[node],
            End::Connector(fork) => &nodes[nodes[fork.node].children[fork.first_child]],
        }
    }
}

/// One row: it leaves a fork at `x`, on the row `from`, and runs through its stops.
/// Rows count down from the first, and are negative above it.
struct Run {
    x: f64,
    from: i32,
    row: i32,
    stops: Vec<(f64, End)>,
}

struct Fragment {
    start: Fork,
    runs: Vec<Run>,
    /// Counted from the first row.
    rows_below: i32,
    rows_above: i32,
    width: f64,
}

impl Fragment {
    fn height(&self) -> f64 {
        f64::from(self.rows_below + self.rows_above + 1) * ROW
    }

    fn connectors(&self) -> impl Iterator<Item = (&Run, f64, Fork)> {
        self.runs.iter().filter_map(|run| {
            if let (x, End::Connector(fork)) = run.stops.last()? { Some((run, *x, *fork)) } else { None }
        })
    }
}

/// The room that a fragment has.
#[derive(Clone, Copy)]
struct Room {
    width: f64,
    rows: i32,
    /// The least distance after a fork: the wider, the more short offshoots share one row.
    fork_gap: f64,
}

/// By its name, whether a node is above its fragment's first row.
pub type Sides = HashMap<String, bool>;

/// The pages of the scheme whose root is the first node, and whether it has connectors.
/// Offshoots go to the sides that an earlier scheme gave them, and their sides are noted for a later one.
pub fn pages(
    nodes: &[Node],
    (width, first_height, height): (f64, f64, f64),
    sides: &mut Sides,
) -> (Vec<Drawing>, bool) {
    let earlier = std::mem::take(sides);
    let mut pages: Vec<Drawing> = Vec::new();
    let mut waiting = VecDeque::from([(0, Fork { node: 0, first_child: 0 })]);
    let mut connectors = 0;
    // What the last page already holds.
    let mut taken: Vec<Area> = Vec::new();
    while let Some((number, start)) = waiting.pop_front() {
        let rows = ((if number == 0 { first_height } else { height } / ROW) as i32).max(4);
        // Connectors may need rows of their own, so smaller rooms are tried too.
        let gaps = [0.0, 45.0, 55.0, 70.0];
        let rooms = (0..4).flat_map(|spare| gaps.map(|fork_gap| Room { width, rows: (rows - spare).max(1), fork_gap }));
        let merit = |fragment: &Fragment| {
            let shown = fragment.runs.iter().map(|run| run.stops.len()).sum::<usize>() - fragment.connectors().count();
            (
                fragment.height() <= f64::from(rows) * ROW,
                shown as i64 - 2 * fragment.connectors().count() as i64,
                -(fragment.height() as i64),
            )
        };
        let Some(fragment) =
            rooms.map(|room| lay_out(nodes, start, number > 0, room, &earlier)).rev().max_by_key(merit)
        else {
            break;
        };
        for run in fragment.runs.iter().filter(|run| run.row != 0) {
            sides.extend(run.stops.iter().map(|(_, end)| (end.node(nodes).name.clone(), run.row < 0)));
        }
        let stretch = if number == 0 {
            (width / fragment.width).clamp(1.0, if fragment.runs.len() == 1 { 4.0 } else { 1.8 })
        } else {
            1.0
        };
        let page_size = (width, if pages.len() == 1 { first_height } else { height });
        let free = free_corner(&taken, (fragment.width, fragment.height()), page_size).filter(|_| number > 0);
        let (left, top) = free.unwrap_or_else(|| {
            pages.push(Drawing::new(width, 0.0));
            taken.clear();
            (0.0, 0.0)
        });
        let Some(page) = pages.last_mut() else { break };
        let place = |x: f64, row: i32| (left + x * stretch, top + ROW * (f64::from(row + fragment.rows_above) + 0.55));
        draw(page, nodes, &fragment, number, place);
        for (run, x, fork) in fragment.connectors() {
            connectors += 1;
            waiting.push_back((connectors, fork));
            connector(page, place(x, run.row), connectors);
        }
        page.height = page.height.max(top + fragment.height());
        if number > 0 {
            taken.push(Area { left, top, right: left + fragment.width, bottom: top + fragment.height() });
            continue;
        }
        // The first fragment spans the page, so the others may use its empty corners.
        let area = |(left, upper): (f64, f64), (right, lower): (f64, f64)| {
            let (top, bottom) = (upper.min(lower) - ROW * 0.55, upper.max(lower) + ROW * 0.45);
            Area { left, top, right, bottom }
        };
        for run in &fragment.runs {
            let right = right_edge(nodes, &run.stops).unwrap_or(fragment.width);
            let left = if run.row == 0 { 0.0 } else { run.x };
            taken.push(area(place(left, run.from), place(right, run.row)));
        }
    }
    (pages, connectors > 0)
}

/// The highest, then leftmost, place on a page where a fragment of this size is clear of the rest.
fn free_corner(taken: &[Area], (width, height): (f64, f64), page: (f64, f64)) -> Option<(f64, f64)> {
    const GAP_X: f64 = 20.0;
    const GAP_Y: f64 = 6.0;
    let is_free = |&(x, y): &(f64, f64)| {
        let is_clear = |&Area { left, top, right, bottom }: &Area| {
            x >= right + GAP_X || x + width + GAP_X <= left || y >= bottom + GAP_Y || y + height + GAP_Y <= top
        };
        x + width <= page.0 && y + height <= page.1 && taken.iter().all(is_clear)
    };
    let lefts = || taken.iter().map(|area| area.right + GAP_X).chain([0.0]);
    let tops = taken.iter().map(|area| area.bottom + GAP_Y).chain([0.0]);
    let corners = tops.flat_map(|y| lefts().map(move |x| (x, y)));
    corners.filter(is_free).min_by(|a, b| a.1.total_cmp(&b.1).then(a.0.total_cmp(&b.0)))
}

fn right_edge(nodes: &[Node], stops: &[(f64, End)]) -> Option<f64> {
    stops.last().map(|(x, end)| x + if let End::Node(node) = end { nodes[*node].half_width() } else { CONNECTOR * 0.4 })
}

fn lay_out(nodes: &[Node], start: Fork, is_continued: bool, room: Room, earlier: &Sides) -> Fragment {
    // Below and above the first row: at each point of the width, the farthest row that is taken.
    let mut skylines = [0, 1].map(|_| vec![0; room.width as usize + 2]);
    let x = nodes[start.node].half_width() + if is_continued { CONNECTOR } else { 0.0 };
    let width = x + nodes[start.node].half_width();
    let mut fragment = Fragment { start, runs: Vec::new(), rows_below: 0, rows_above: 0, width };
    // The rightmost fork is taken first, so that the lines from the others cross nothing.
    let mut forks = vec![(start, x, 0_i32)];
    while let Some((fork, x, from)) = forks.pop() {
        let is_first = fragment.runs.is_empty();
        let end = |stops: &[(f64, End)]| right_edge(nodes, stops).unwrap_or(x);
        let span = |stops: &[(f64, End)]| (x - 2.0).max(0.0) as usize..=(end(stops) + 5.0).min(room.width) as usize;
        // The nearest free row and its side; an offshoot's own offshoots keep to its side.
        let nearest = |stops: &[(f64, End)]| {
            let as_earlier = || stops.iter().find_map(|(_, end)| earlier.get(&end.node(nodes).name).copied());
            let is_above = if from == 0 { as_earlier() } else { Some(from < 0) };
            let sides = [0, 1].into_iter().filter(|&side| is_above.is_none_or(|is_above| is_above == (side == 1)));
            let depth = |side: usize| skylines[side][span(stops)].iter().copied().fold(from.abs(), i32::max) + 1;
            sides.map(|side| (depth(side), side)).min().unwrap_or((1, 0))
        };
        let mut stops = follow(nodes, fork, x, is_first, room);
        let row_at = |(depth, side): (i32, usize)| if side == 0 { depth } else { -depth };
        let row = row_at(nearest(&stops));
        let is_too_far = fragment.rows_below.max(row) + fragment.rows_above.max(-row) + 1 > room.rows;
        let is_cut = !is_first && (is_too_far || matches!(stops[..], [(_, End::Connector(_))]));
        if is_cut {
            stops = vec![(x + CONNECTOR * 0.45, End::Connector(fork))];
        }
        let (depth, side) = if is_first { (0, 0) } else { nearest(&stops) };
        let row = row_at((depth, side));
        skylines[side][span(&stops)].fill(depth);
        (fragment.rows_below, fragment.rows_above) = (fragment.rows_below.max(row), fragment.rows_above.max(-row));
        fragment.width = fragment.width.max(end(&stops));
        if !is_cut
            && fork.first_child + 1 < nodes[fork.node].children.len()
            && !matches!(stops[..], [(_, End::Connector(_))])
        {
            forks.push((Fork { first_child: fork.first_child + 1, ..fork }, x, from));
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
        fragment.runs.push(Run { x, from, row, stops });
    }
    fragment
}

/// The stops of a row, up to a leaf or to a connector at the page's edge.
fn follow(nodes: &[Node], mut fork: Fork, mut x: f64, is_first: bool, room: Room) -> Vec<(f64, End)> {
    let mut stops = Vec::new();
    let mut behind = if is_first { nodes[fork.node].half_width() } else { 3.0 };
    while let Some(&child) = nodes[fork.node].children.get(fork.first_child) {
        let node = &nodes[child];
        let is_after_fork = nodes[fork.node].children.len() > 1 && (is_first || !stops.is_empty());
        let crowding = if is_first || !stops.is_empty() { nodes[fork.node].marker_half_width() - NODE } else { 0.0 };
        let needed = (behind + node.half_width()).max(crowding + node.edge_length() + node.marker_half_width() - NODE);
        // A connector at the last fork must not reach the line from this one.
        let next = x + needed.max(if is_after_fork { room.fork_gap.max(CONNECTOR + 4.0) } else { 0.0 });
        let ahead =
            node.half_width().max(if node.children.is_empty() { 0.0 } else { CONNECTOR + node.marker_half_width() });
        if next + ahead > room.width && !(is_first && stops.is_empty()) {
            stops.push((x + CONNECTOR * 0.45 + nodes[fork.node].marker_half_width(), End::Connector(fork)));
            break;
        }
        stops.push((next, End::Node(child)));
        (fork, x, behind) = (Fork { node: child, first_child: 0 }, next, node.half_width());
    }
    stops
}

fn connector(page: &mut Drawing, at: (f64, f64), number: usize) {
    page.marker(Marker::Connector, at);
    page.text(&number.to_string(), at, DETAIL_SIZE, Align::Centre);
}

fn draw(
    page: &mut Drawing,
    nodes: &[Node],
    fragment: &Fragment,
    number: usize,
    place: impl Fn(f64, i32) -> (f64, f64),
) {
    let origin = place(fragment.runs[0].x, 0);
    let mut stops = vec![(origin, fragment.start.node)];
    if number > 0 {
        page.line([place(9.0, 0), origin], Pen::THIN);
        connector(page, place(9.0, 0), number);
    }
    for run in &fragment.runs {
        let mut path = vec![place(run.x, run.from), place(run.x, run.row)];
        let mut behind = if run.row == 0 { nodes[fragment.start.node].marker_half_width() } else { NODE };
        for (x, end) in &run.stops {
            let at = place(*x, run.row);
            let ahead = end.node(nodes).marker_half_width();
            let middle = (path[path.len() - 1].0 + std::mem::replace(&mut behind, ahead) + at.0 - ahead) / 2.0;
            path.push(at);
            end.node(nodes).pens.iter().for_each(|&pen| page.line(path.clone(), pen));
            if let End::Node(node) = *end {
                // As near to its own pipe as the stroke and the markers allow.
                let stroke = nodes[node].pens.first().map_or(0.0, |pen| pen.width / 2.0);
                let below = if nodes[node].edge_markers.is_empty() { 5.4 + stroke } else { 8.5 };
                page.text(&nodes[node].edge_label, (middle, at.1 + below), DETAIL_SIZE, Align::Centre);
                markers(page, &nodes[node].edge_markers, (middle, at.1));
                stops.push((at, node));
            }
            path = vec![at];
        }
    }
    for ((x, y), node) in stops {
        let (label, half) = (nodes[node].label(), nodes[node].half_width().min(4.0));
        // A line that leaves upwards passes behind the name.
        page.rectangle((x - half, y - 13.5), (x + half, y - 5.5), None, WHITE);
        markers(page, if nodes[node].markers.is_empty() { &[Marker::Dot] } else { &nodes[node].markers }, (x, y));
        page.text(&label, (x, y - 9.5), NAME_SIZE, Align::Centre);
    }
}

fn markers(page: &mut Drawing, markers: &[Marker], (x, y): (f64, f64)) {
    for (index, &marker) in markers.iter().enumerate() {
        page.marker(marker, (x + (index as f64 - (markers.len() - 1) as f64 / 2.0) * 2.0 * NODE, y));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fragment_takes_an_empty_corner_that_is_large_enough() {
        let area = |left, top, bottom| Area { left, top, right: 700.0, bottom };
        let taken = [area(0.0, 150.0, 180.0), area(300.0, 0.0, 300.0)];
        assert_eq!(free_corner(&taken, (200.0, 100.0), (700.0, 300.0)), Some((0.0, 0.0)));
        assert_eq!(free_corner(&taken, (290.0, 100.0), (700.0, 300.0)), None);
    }
}
