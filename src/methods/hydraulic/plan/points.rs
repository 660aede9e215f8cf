//! Where the gauges go (2.6), in order of need, until the gauges run out.

use std::collections::{BinaryHeap, HashMap};

use super::forecast::Forecast;
use crate::methods::hydraulic::assessment::LEAST_METERED_SHARE;
use crate::methods::hydraulic::input::Site;
use crate::network::Network;
use crate::physics::graph::Tree;
use crate::physics::{Ends, Line};

/// An offshoot with less of the source's flow is not one of «the largest» of 2.6.2.
const LEAST_OFFSHOOT_SHARE: f64 = 0.05;
/// One with this share gets its gauges even if that leaves a short branch on the main.
pub const LARGE_OFFSHOOT_SHARE: f64 = 0.15;
/// The upper end of 2.6.2's five to seven times, which still leaves five at 85 % of the design flow.
pub const LEAST_STRENGTH: f64 = 7.0;
const WANTED_LOSS_TO_ERROR: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    Source,
    PumpingStation,
    MainEnd,
    Junction,
    FarthestInlet,
    Spacing,
}

pub struct Point {
    pub node: usize,
    pub reason: Reason,
}

pub struct PlannedBranch {
    pub line: Line,
    pub ends: Ends,
    pub loss_m: f64,
    pub error_m: f64,
}

impl PlannedBranch {
    pub fn loss_to_error(&self) -> f64 {
        self.loss_m / self.error_m
    }
}

struct Chooser<'a> {
    network: &'a Network,
    forecasts: &'a [Forecast],
    tree: &'a Tree,
    children: Vec<Vec<usize>>,
    is_allowed: Vec<bool>,
    reasons: Vec<Option<Reason>>,
    /// Nodes on the way from the source to some point.
    is_covered: Vec<bool>,
    room: usize,
}

/// The points in the order of the network's tree. Each takes a gauge on every line.
pub fn choose(
    network: &Network,
    forecasts: &[Forecast],
    chambers: Option<&[usize]>,
    gauges: Option<usize>,
    main_end: Option<usize>,
) -> Vec<Point> {
    let tree = &forecasts[0].state.tree;
    let mut is_allowed = vec![chambers.is_none(); network.node_count()];
    let fitted = network
        .subscribers
        .iter()
        .filter(|subscriber| subscriber.gauge_types.supply.is_some() || subscriber.gauge_types.back.is_some());
    chambers
        .into_iter()
        .flatten()
        .copied()
        .chain(fitted.filter_map(|subscriber| subscriber.node))
        .for_each(|node| is_allowed[node] = true);
    is_allowed.iter_mut().enumerate().for_each(|(node, is_allowed)| {
        *is_allowed &= forecasts.iter().all(|forecast| forecast.state.tree.reaches(node))
    });
    let mut chooser = Chooser {
        network,
        forecasts,
        tree,
        children: tree.children(),
        is_allowed,
        reasons: vec![None; network.node_count()],
        is_covered: vec![false; network.node_count()],
        room: gauges.map_or(usize::MAX, |gauges| gauges / forecasts.len()),
    };
    chooser.add(&[(network.source, Reason::Source)]);
    let main = forecasts[0].state.main(main_end);
    let end = main
        .iter()
        .rev()
        .chain(tree.order.iter().rev())
        .copied()
        .find(|&node| node != network.source && chooser.is_allowed[node]);
    chooser.add(&Vec::from_iter(end.map(|node| (node, Reason::MainEnd))));
    for pipe in network.pipes.iter().filter(|pipe| pipe.pump_head_m > 0.0) {
        chooser.add(&Vec::from_iter(
            pipe.ends.into_iter().filter(|&node| chooser.is_allowed[node]).map(|node| (node, Reason::PumpingStation)),
        ));
    }
    chooser.add_offshoots();
    chooser.divide_long_branches();
    tree.order.iter().filter_map(|&node| Some(Point { node, reason: chooser.reasons[node]? })).collect()
}

impl Chooser<'_> {
    /// Adds all the points, or none if there are not gauges enough.
    fn add(&mut self, points: &[(usize, Reason)]) -> bool {
        let new: Vec<_> = points.iter().filter(|(node, _)| self.reasons[*node].is_none()).collect();
        let Some(room) = self.room.checked_sub(new.len()) else { return false };
        self.room = room;
        for &(node, reason) in new {
            self.reasons[node] = Some(reason);
            self.is_covered[node] = true;
            self.tree.climb(node).for_each(|(_, link)| self.is_covered[link.node] = true);
        }
        true
    }

    /// The loss between two nodes over the coarser gauge's error, on the worse line.
    fn strength(&self, near: usize, far: usize) -> f64 {
        let on_line = |forecast: &Forecast| {
            (forecast.losses_m[far] - forecast.losses_m[near]) / forecast.errors_m[near].max(forecast.errors_m[far])
        };
        self.forecasts.iter().map(on_line).fold(f64::INFINITY, f64::min)
    }

    fn point_above(&self, node: usize) -> usize {
        self.tree
            .climb(node)
            .map(|(_, link)| link.node)
            .find(|&above| self.reasons[above].is_some())
            .unwrap_or(self.tree.root)
    }

    /// A node and all beyond it, stopping at the nodes where `stops` holds.
    fn beyond(&self, node: usize, stops: impl Fn(usize) -> bool) -> Vec<usize> {
        let (mut found, mut waiting) = (Vec::new(), vec![node]);
        while let Some(node) = waiting.pop() {
            found.push(node);
            waiting.extend(self.children[node].iter().filter(|_| !stops(node)));
        }
        found
    }

    /// Whether a gauge at this node leaves every neighbouring branch its loss.
    fn has_room_at(&self, node: usize) -> bool {
        let is_point = |node: usize| self.reasons[node].is_some();
        let mut next_points = self
            .beyond(node, |node| is_point(node) || !self.is_covered[node])
            .into_iter()
            .filter(|&node| is_point(node));
        self.is_allowed[node]
            && self.strength(self.point_above(node), node) >= LEAST_STRENGTH
            && next_points.all(|far| self.strength(node, far) >= LEAST_STRENGTH)
    }

    /// The largest offshoots first. A small one whose junction can have no gauge is left out, by 2.6.2.
    fn add_offshoots(&mut self) {
        let flows = self.tree.accumulate(self.network.draws(|_, subscriber| subscriber.design_flow()));
        let least = flows[self.tree.root] * LEAST_OFFSHOOT_SHARE;
        let mut large: Vec<_> = self.tree.links().filter(|(node, _)| flows[*node] >= least).collect();
        large.sort_by(|a, b| flows[b.0].total_cmp(&flows[a.0]));
        for (first, link) in large {
            let junction = link.node;
            if self.is_covered[first]
                || !self.is_covered[junction]
                || self.reasons[junction].is_none()
                    && !(self.has_room_at(junction)
                        || self.is_allowed[junction] && flows[first] >= flows[self.tree.root] * LARGE_OFFSHOOT_SHARE)
            {
                continue;
            }
            if let Some(inlet) = self.farthest_inlet(junction, first) {
                self.add(&[(junction, Reason::Junction), (inlet, Reason::FarthestInlet)]);
            }
        }
    }

    /// Among the inlets nearly as far as the farthest: one with a meter, then the largest (2.6.3).
    fn farthest_inlet(&self, junction: usize, first: usize) -> Option<usize> {
        let mut nodes = self.beyond(first, |_| false);
        nodes.retain(|&node| self.is_allowed[node] && self.strength(junction, node) >= LEAST_STRENGTH);
        let farthest = nodes.iter().map(|&node| self.strength(junction, node)).reduce(f64::max)?;
        nodes.retain(|&node| self.strength(junction, node) >= 0.75 * farthest);
        let flows = self.network.draws(|_, subscriber| subscriber.design_flow());
        let meters = self.network.draws(|_, subscriber| f64::from(subscriber.is_certified()));
        let merit = |node: usize| (meters[node] > 0.0, flows[node], self.strength(junction, node));
        nodes.into_iter().max_by(|&a, &b| merit(a).partial_cmp(&merit(b)).unwrap_or(std::cmp::Ordering::Equal))
    }

    /// Parts the branches with the largest losses, as evenly as the chambers allow.
    fn divide_long_branches(&mut self) {
        let rank = |chooser: &Self, far: usize| ((chooser.strength(chooser.point_above(far), far) * 1e3) as i64, far);
        let mut waiting: BinaryHeap<_> = self
            .tree
            .links()
            .filter(|(node, _)| self.reasons[*node].is_some())
            .map(|(node, _)| rank(self, node))
            .collect();
        while let Some((_, far)) = waiting.pop() {
            let near = self.point_above(far);
            let whole = self.strength(near, far);
            let parts = (whole / WANTED_LOSS_TO_ERROR).round().max(2.0);
            let miss = |node: &usize| (self.strength(near, *node) - whole * (parts / 2.0).floor() / parts).abs();
            let mut between: Vec<usize> =
                self.tree.climb(far).map(|(_, link)| link.node).take_while(|&node| node != near).collect();
            between.sort_by(|a, b| miss(a).total_cmp(&miss(b)));
            let chosen = between
                .into_iter()
                .filter(|&node| self.strength(node, far) >= LEAST_STRENGTH)
                .find(|&node| self.has_room_at(node));
            if let Some(node) = chosen.filter(|&node| self.add(&[(node, Reason::Spacing)])) {
                waiting.extend([rank(self, node), rank(self, far)]);
            }
        }
    }
}

pub fn branches(network: &Network, forecasts: &[Forecast], points: &[Point]) -> Vec<PlannedBranch> {
    let mut is_point = vec![false; network.node_count()];
    points.iter().for_each(|point| is_point[point.node] = true);
    let on_line = |forecast: &Forecast| {
        let branch = |far: usize| {
            let near = forecast.state.tree.climb(far).map(|(_, link)| link.node).find(|&node| is_point[node])?;
            let (loss_m, error_m) =
                (forecast.losses_m[far] - forecast.losses_m[near], forecast.errors_m[near].max(forecast.errors_m[far]));
            let is_pump = network
                .pipes_between(Ends::new(near, far), forecast.line)
                .iter()
                .any(|&pipe| network.pipes[pipe].pump_head_m > 0.0);
            (!is_pump).then_some(PlannedBranch { line: forecast.line, ends: Ends::new(near, far), loss_m, error_m })
        };
        points.iter().filter_map(|point| branch(point.node)).collect::<Vec<_>>()
    };
    forecasts.iter().flat_map(on_line).collect()
}

/// The source, a portable meter at the head of each tested offshoot that has too few of its own,
/// and every certified meter.
pub fn meters(network: &Network, forecast: &Forecast, points: &[Point]) -> Vec<(Site, f64)> {
    let tree = &forecast.state.tree;
    let flows = tree.accumulate(network.draws(|_, subscriber| subscriber.design_flow()));
    let metered = tree.accumulate(
        network.draws(|_, subscriber| if subscriber.is_certified() { subscriber.design_flow() } else { 0.0 }),
    );
    let reasons: HashMap<usize, Reason> = points.iter().map(|point| (point.node, point.reason)).collect();
    let children = tree.children();
    let is_bridge = |ends: Ends| {
        network
            .lines()
            .all(|(line, solver)| matches!(network.pipes_between(ends, line)[..], [pipe] if !solver.on_ring[pipe]))
    };
    let head = |point: &Point| {
        // An offshoot begins where its way leaves a larger flow at a control point.
        let (first, link) = tree
            .climb(point.node)
            .find(|(node, link)| reasons.contains_key(&link.node) && children[link.node][0] != *node)?;
        let ends = Ends::new(first, link.node).sorted();
        (metered[first] <= LEAST_METERED_SHARE * flows[first] && is_bridge(ends))
            .then_some((Site::Span(ends), flows[first]))
    };
    let mut meters = vec![(Site::Source, flows[tree.root])];
    meters.extend(points.iter().filter(|point| point.reason == Reason::FarthestInlet).filter_map(head));
    meters.dedup_by_key(|meter| meter.0);
    let certified = network
        .subscribers
        .iter()
        .enumerate()
        .filter(|(_, subscriber)| subscriber.is_certified() && network.served_node(subscriber).is_some());
    meters.extend(certified.map(|(index, subscriber)| (Site::Subscriber(index), subscriber.design_flow())));
    meters
}
