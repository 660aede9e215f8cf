//! The flowmeters of stage 1.

use super::readings::Averages;
use super::sites::Sites;
use crate::drafting::words::line_name;
use crate::forms::settings::METER_ERROR;
use crate::instruments::accuracy::{Accuracy, METER_ERROR_LIMIT};
use crate::instruments::instrument::{Installed, Measures};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Meter, Site};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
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
            place: average.value_place.clone(),
        });
    }
    let lacks =
        |line: &Line| !averages.flows.iter().any(|average| average.site == Site::Source && average.line == *line);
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
