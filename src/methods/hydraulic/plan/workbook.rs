//! The workbook that a plan hands to the field: the network as it is, and a row for each reading.

use super::arrangement::Plan;
use crate::drafting::words::line_label;
use crate::forms::cover;
use crate::instruments::instrument::Measures;
use crate::instruments::inventory;
use crate::methods::hydraulic::form::fields::{CHAMBERS, FLOWS, FORM, METER_SITE, POINT, POINTS, PRESSURES};
use crate::network::{form as network_form, tables};
use crate::workbook::Contents;
use crate::workbook::blank::{Entries, Entry, Filling};
use crate::workbook::form::{Field, LINE};

pub fn filling(plan: &Plan, contents: &Contents) -> Filling {
    let network = &plan.network;
    let mut filling = Filling::copied(contents, &FORM, &[&cover::SIGNATORIES, &CHAMBERS]);
    let at = |field: &'static Field, name: String, line| -> Entries {
        vec![(field, Entry::Text(name)), (&LINE, Entry::Label(line_label(line)))]
    };
    let gauges = || {
        plan.gauges().map(|(point, forecast)| {
            (network.name(point.node).clone(), forecast.line, forecast.ranges[point.node].kgf_cm2())
        })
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
        (network_form::SECTIONS.id, tables::section_rows(network)),
        (network_form::SUBSCRIBERS.id, tables::subscriber_rows(network)),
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
