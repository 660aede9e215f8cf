//! A planned test: its gauges, branches and meters.

use super::forecast::Forecast;
use super::points::{PlannedBranch, Point};
use crate::document::Cover;
use crate::locale::Message;
use crate::methods::hydraulic::branches::LOSS_TO_ERROR;
use crate::methods::hydraulic::input::Site;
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
        let weak = self.branches.iter().filter(|branch| branch.loss_to_error() < LOSS_TO_ERROR && !is_station(branch));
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
        for (point, forecast) in self.gauges().filter(|(point, forecast)| {
            forecast.pressures_kgf_cm2.as_ref().is_some_and(|pressures| pressures[point.node] <= 0.0)
        }) {
            findings
                .warn(Place::default(), self.network.about("expected-pressure-negative", point.node, forecast.line));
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
