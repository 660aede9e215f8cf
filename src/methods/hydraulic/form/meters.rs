//! The flowmeters of stage 1.

use std::collections::HashMap;

use super::readings::Averages;
use super::sites::Sites;
use crate::drafting::words::line_name;
use crate::forms::settings::METER_ERROR;
use crate::instruments::accuracy::{Accuracy, METER_ERROR_LIMIT};
use crate::instruments::instrument::{Installed, Measures};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Meter, Site};
use crate::network::Network;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::Contents;

pub fn read(
    contents: &Contents,
    sites: Sites,
    averages: &Averages,
    installed: &Installed<Site>,
    water: &PerLine<Water>,
    is_open: bool,
    findings: &mut Findings,
) -> Vec<Meter> {
    let network = sites.network;
    let mut meters = Vec::new();
    for average in &averages.flows {
        let (site, line) = (average.site, average.line);
        let pipes = if let Site::Span(ends) = site { Some(network.pipes_between(ends, line)) } else { None };
        let is_in_service = match (site, pipes.as_deref()) {
            (Site::Subscriber(index), _) => {
                network.served_node(&network.subscribers[index]).is_some() || average.value == 0.0
            }
            (_, Some(pipes)) => pipes.first().is_some_and(|&pipe| network.reaches(line, network.pipes[pipe].ends.from)),
            _ => true,
        };
        if !is_in_service {
            if sites.is_sound {
                findings.error(
                    average.site_place.clone(),
                    Message::new("meter-out-of-service").with("name", site.name(network)).with("line", line_name(line)),
                );
            }
            continue;
        }
        if site == Site::Source && average.value == 0.0 {
            findings.error(average.value_place.clone(), Message::new("source-flow-zero"));
            continue;
        }
        let own_error = installed.at(Measures::Flow, site, line).and_then(|instrument| instrument.class);
        meters.push(Meter {
            site,
            line,
            pipe: pipes.and_then(|pipes| pipes.first().copied()),
            flow_m3h: if average.is_mass { water[line].volume_m3h(average.value) } else { average.value },
            accuracy: Accuracy::read(own_error, contents, &METER_ERROR, METER_ERROR_LIMIT, findings),
            note: average.note.clone(),
            is_sum: false,
            place: average.value_place.clone(),
        });
    }
    let is_typed = |line| averages.flows.iter().any(|average| average.site == Site::Source && average.line == line);
    // A closed system needs one line's flow, and a typed one is the better.
    for line in
        Line::BOTH.into_iter().filter(|&line| sites.is_sound && !is_typed(line) && (is_open || !is_typed(line.other())))
    {
        meters.extend(sum_at_source(network, &meters, line));
    }
    let lacks = |&line: &Line| !is_typed(line) && !meters.iter().any(|meter| meter.is_sum && meter.line == line);
    let missing: Vec<Line> = Line::BOTH.into_iter().filter(lacks).collect();
    if let Some(&line) =
        missing.first().filter(|_| (is_open || missing.len() == 2) && averages.are_flows_sound && sites.is_sound)
    {
        let sheet = averages
            .flows
            .first()
            .map_or_else(Place::default, |average| Place { cell: None, ..average.site_place.clone() });
        findings.error(
            sheet,
            Message::new("source-flow-missing")
                .with("source", network.name(network.source))
                .with("line", line_name(line)),
        );
    }
    meters
}

/// The source's flow as the sum of the first meters on every way from it, if no subscriber is left out.
fn sum_at_source(network: &Network, meters: &[Meter], line: Line) -> Option<Meter> {
    let solver = network.solvers[line].as_ref()?;
    let by_site: HashMap<Site, &Meter> =
        meters.iter().filter(|own| own.line == line).map(|own| (own.site, own)).collect();
    let (mut is_behind, mut first) = (vec![false; network.node_count()], Vec::new());
    for (node, link) in solver.tree.links() {
        let meter =
            by_site.get(&Site::Span(Ends::new(link.node, node).sorted())).filter(|_| !solver.on_ring[link.edge]);
        is_behind[node] = is_behind[link.node] || meter.is_some();
        first.extend(meter.filter(|_| !is_behind[link.node]));
    }
    for (index, own) in network.subscribers.iter().enumerate() {
        if network.served_node(own).is_some_and(|node| !is_behind[node]) {
            match by_site.get(&Site::Subscriber(index)) {
                Some(meter) => first.push(meter),
                None if own.design_flow() > 0.0 => return None,
                None => {}
            }
        }
    }
    let flow_m3h = first.iter().map(|own: &&&Meter| own.flow_m3h).sum();
    let like = **first.first().filter(|_| flow_m3h > 0.0)?;
    Some(Meter { site: Site::Source, pipe: None, flow_m3h, note: None, is_sum: true, ..like.clone() })
}
