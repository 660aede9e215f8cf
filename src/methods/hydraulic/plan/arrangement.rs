//! A planned test: its gauges, branches and meters.

use super::forecast::Forecast;
use super::points::{LEAST_STRENGTH, PlannedBranch, Point};
use crate::document::Cover;
use crate::locale::Message;
use crate::methods::hydraulic::input::Site;
use crate::methods::hydraulic::plan::points::LARGE_OFFSHOOT_SHARE;
use crate::network::Network;
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::blank::Filling;

pub struct Plan {
    pub cover: Cover,
    pub network: Network,
    pub class: f64,
    pub forecasts: Vec<Forecast>,
    pub points: Vec<Point>,
    pub branches: Vec<PlannedBranch>,
    /// Each with its design flow.
    pub meters: Vec<(Site, f64)>,
    pub workbook: Filling,
}

impl Plan {
    /// Each gauge: its point, and its line's forecast.
    pub fn gauges(&self) -> impl Iterator<Item = (&Point, &Forecast)> {
        self.points.iter().flat_map(|point| self.forecasts.iter().map(move |forecast| (point, forecast)))
    }

    pub fn warn(&self, findings: &mut Findings) {
        let is_station = |branch: &PlannedBranch| {
            self.network
                .pipes_between(branch.ends, branch.line)
                .iter()
                .chain(&self.network.pipes_between(branch.ends, branch.line.other()))
                .any(|&pipe| self.network.pipes[pipe].pump_head_m > 0.0)
        };
        let weak = self.branches.iter().filter(|branch| branch.loss_to_error() < LEAST_STRENGTH && !is_station(branch));
        let mut names: Vec<String> = weak.map(|branch| self.network.span_name(branch.ends)).collect();
        names.sort();
        names.dedup();
        if !names.is_empty() {
            findings.warn(Place::default(), Message::new("planned-branch-weak").list("branches", names));
        }
        let has_gauge = |node: &usize| self.points.iter().any(|point| point.node == *node);
        for pipe in self.network.pipes.iter().filter(|pipe| pipe.pump_head_m > 0.0 && !pipe.ends.iter().all(has_gauge))
        {
            findings.warn(
                pipe.places.from.clone(),
                Message::new("station-without-gauges").with("section", self.network.span_name(pipe.ends)),
            );
        }
        for own in &self.forecasts {
            let Some(pressures) = &own.pressures_kgf_cm2 else { continue };
            let lowest = own.state.tree.order.iter().copied().min_by(|&a, &b| pressures[a].total_cmp(&pressures[b]));
            if let Some(node) = lowest.filter(|&node| pressures[node] <= own.least_kgf_cm2) {
                findings.warn(
                    Place::default(),
                    self.network.about_node(
                        if pressures[node] > 0.0 { "expected-boiling" } else { "expected-pressure-negative" },
                        node,
                        own.line,
                    ),
                );
            }
        }
        if let [Forecast { heads_m: Some(supply), .. }, Forecast { heads_m: Some(back), .. }] = &self.forecasts[..] {
            let lacks = self
                .network
                .subscribers
                .iter()
                .filter_map(|own| self.network.served_node(own).map(|node| (&own.name, back[node] - supply[node])));
            if let Some((name, lack)) = lacks.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, lack)| *lack >= 0.0) {
                findings.warn(
                    Place::default(),
                    Message::new("expected-no-head").with("name", name).number("lack", lack, 1),
                );
            }
        }
        let tree = &self.forecasts[0].state.tree;
        let flows = tree.accumulate(self.network.draws(|_, subscriber| subscriber.design_flow()));
        let gauges_beyond =
            tree.accumulate((0..self.network.node_count()).map(|node| f64::from(has_gauge(&node))).collect());
        let left_out = tree.links().filter(|(node, link)| {
            gauges_beyond[*node] == 0.0
                && gauges_beyond[link.node] > 0.0
                && flows[*node] >= LARGE_OFFSHOOT_SHARE * flows[tree.root]
        });
        let names = Vec::from_iter(left_out.map(|(node, link)| self.network.span_name([link.node, node])));
        if !names.is_empty() {
            findings.warn(Place::default(), Message::new("offshoots-without-gauges").list("names", names));
        }
        if self.forecasts.iter().any(|own| !own.state.tree.chords.is_empty()) {
            findings.warn(Place::default(), Message::new("planned-ring-open"));
        }
    }

    /// The lines that a place's flow is read on.
    pub fn metered_lines(&self, site: Site) -> Vec<Line> {
        let is_metered = |line: &Line| match site {
            Site::Subscriber(index) => self.network.subscribers[index].has_meter[*line],
            Site::Span(_) => *line == self.forecasts[0].line,
            _ => true,
        };
        Line::BOTH.into_iter().filter(is_metered).collect()
    }
}
