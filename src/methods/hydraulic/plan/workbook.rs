//! The workbook that a plan hands to the field: the network as it is, and a row for each reading.

use super::Plan;
use crate::drafting::words::line_label;
use crate::forms::cover;
use crate::instruments::inventory::{self, Measures};
use crate::methods::hydraulic::form::fields::{CHAMBERS, FLOWS, FORM, METER_SITE, POINT, POINTS, PRESSURES};
use crate::methods::hydraulic::input::Site;
use crate::network::{form as network_form, tables};
use crate::physics::Line;
use crate::workbook::Contents;
use crate::workbook::blank::{Entries, Entry, Filling};
use crate::workbook::form::{Field, LINE};

impl Plan {
    /// The lines that a place's flow is read on.
    pub(super) fn metered_lines(&self, site: Site) -> Vec<Line> {
        let is_metered = |line: &Line| match site {
            Site::Subscriber(index) => self.network.subscribers[index].has_meter[*line],
            Site::Span(_) => *line == self.forecasts[0].line,
            _ => true,
        };
        Line::BOTH.into_iter().filter(is_metered).collect()
    }
}

pub fn filling(plan: &Plan, contents: &Contents) -> Filling {
    let network = &plan.network;
    let mut filling = Filling::copied(contents, &FORM, &[&cover::SIGNATORIES, &CHAMBERS]);
    let at = |field: &'static Field, name: String, line| -> Entries {
        vec![(field, Entry::Text(name)), (&LINE, Entry::Label(line_label(line)))]
    };
    let gauges = || {
        plan.gauges()
            .map(|(point, forecast)| (network.name(point.node).clone(), forecast.line, forecast.ranges[point.node]))
    };
    let meters = || {
        plan.meters
            .iter()
            .flat_map(|&(site, _)| plan.metered_lines(site).into_iter().map(move |line| (site.name(network), line)))
    };
    let instrument = |measures: Measures, name, line| {
        [at(&inventory::SITE, name, line), vec![(&inventory::KIND, Entry::Label(measures.label()))]].concat()
    };
    let gauge = |(name, line, range)| {
        [
            instrument(Measures::Pressure, name, line),
            vec![(&inventory::CLASS, Entry::Number(plan.class)), (&inventory::RANGE, Entry::Number(range))],
        ]
        .concat()
    };
    let points: Vec<Entries> = gauges().map(|(name, line, _)| at(&POINT, name, line)).collect();
    filling.tables.extend([
        (network_form::SECTIONS.id, network.pipes.iter().map(|pipe| tables::section_entries(network, pipe)).collect()),
        (
            network_form::SUBSCRIBERS.id,
            network.subscribers.iter().map(|subscriber| tables::subscriber_entries(network, subscriber)).collect(),
        ),
        (POINTS.id, points.clone()),
        (PRESSURES.id, points),
        (FLOWS.id, meters().map(|(name, line)| at(&METER_SITE, name, line)).collect()),
        (
            inventory::INSTRUMENTS.id,
            gauges().map(gauge).chain(meters().map(|(name, line)| instrument(Measures::Flow, name, line))).collect(),
        ),
    ]);
    filling
}
