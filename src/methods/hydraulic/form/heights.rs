//! Each gauge's height above the datum gauge: as given, from static readings, or from elevations.

use std::collections::HashMap;

use super::Sites;
use super::fields::*;
use super::readings::pair_names;
use crate::drafting::words::line_name;
use crate::instruments::inventory::{ABOVE_GROUND, Installed, Measures};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Gauge, HeightOrigin, Site};
use crate::network::form::SOURCE_ELEVATION;
use crate::physics::Line;
use crate::physics::water::Water;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents};

/// A gauge hangs within this of its pipe's axis, m.
const GAUGE_ABOVE_PIPE_M: f64 = 3.0;
/// Levelling and rounding, m.
const SURVEY_ERROR_M: f64 = 0.1;

/// A gauge's correction, static pressure, elevation and height above the ground, with their cells.
type Known = [Option<(f64, Place)>; 4];

/// Sets the corrections. Returns the datum gauge, and the static readings' temperature and water.
pub fn set(
    contents: &Contents,
    sites: Sites,
    installed: &Installed<Site>,
    gauges: &mut [Gauge],
    return_temperature: f64,
    findings: &mut Findings,
) -> (usize, Option<(f64, Water)>) {
    let network = sites.network;
    let (mut rows, is_sound) = findings.clean(|findings| read_rows(contents, sites, findings));
    let mut of_gauge = |gauge: &Gauge| {
        let (mut own, listed) = (
            rows.remove(&(gauge.node, gauge.line)).unwrap_or_default(),
            installed.at(Measures::Pressure, Site::Node(gauge.node), gauge.line),
        );
        own.iter_mut()
            .zip(listed.iter().flat_map(|listed| &listed.levels))
            .for_each(|(own, listed)| *own = own.take().or(listed.clone()));
        own
    };
    let known = Vec::from_iter(gauges.iter().map(&mut of_gauge));
    let mut unread = Vec::from_iter(
        rows.iter()
            .filter(|((node, _), _)| gauges.iter().all(|gauge| gauge.node != *node))
            .filter_map(|((node, _), own)| Some((&own.iter().flatten().next()?.1, *node))),
    );
    unread.sort();
    unread.dedup_by_key(|(_, node)| *node);
    for (place, node) in
        unread.into_iter().filter(|_| !findings.has_errors() && !findings.has("reading-blank")).collect::<Vec<_>>()
    {
        findings.warn(place.clone(), Message::new("point-unread").with("name", network.name(node)));
    }
    // The ground is known at each section's end, but at the source only from the general sheet.
    if network.elevations_m[network.source].is_none()
        && network.elevations_m.iter().any(Option::is_some)
        && known.iter().all(|own| own[..3].iter().all(Option::is_none))
    {
        findings.ask(contents.settings.get(&SOURCE_ELEVATION).question());
    }
    let value = |index: usize, what: usize| known[index][what].as_ref().map(|(value, _)| *value);
    for (index, gauge) in gauges.iter_mut().enumerate() {
        let instrument = installed.at(Measures::Pressure, Site::Node(gauge.node), gauge.line);
        gauge.static_pressure =
            value(index, 1).map(|pressure| instrument.map_or(pressure, |instrument| instrument.corrected(pressure)));
        gauge.elevation_m = value(index, 2).or_else(|| Some(network.elevations_m[gauge.node]? + value(index, 3)?));
    }
    // As in annex Д, heights count from the gauge at the pumps' suction.
    let Some(datum) = (0..gauges.len())
        .min_by_key(|&index| (gauges[index].node != network.source, gauges[index].line != Line::Return))
    else {
        return (0, None);
    };
    let static_water = gauges.iter().filter_map(|gauge| gauge.static_pressure).reduce(f64::max).map(|pressure| {
        let cell = contents.settings.get(&STATIC_TEMPERATURE);
        if cell.is_blank() {
            findings.warn(
                cell.place(),
                Message::new("setting-assumed").with("column", STATIC_TEMPERATURE.name()).number(
                    "value",
                    return_temperature,
                    1,
                ),
            );
        }
        let temperature = cell.number(findings).unwrap_or(return_temperature);
        (temperature, Water::at(temperature, pressure))
    });

    // Each way gives heights up to a constant, which a gauge that is already known fixes.
    const ORIGINS: [HeightOrigin; 4] =
        [HeightOrigin::Given, HeightOrigin::Static, HeightOrigin::GaugeElevation, HeightOrigin::NodeElevation];
    let levels = |(index, gauge): (usize, &Gauge)| {
        let at_rest = gauge.static_pressure.zip(static_water).map(|(pressure, (_, water))| -water.head_m(pressure));
        [value(index, 0), at_rest, gauge.elevation_m, network.elevations_m[gauge.node]]
    };
    let levels: Vec<[Option<f64>; 4]> = gauges.iter().enumerate().map(levels).collect();
    let mut order: Vec<usize> = (0..gauges.len()).collect();
    order.sort_by_key(|&index| {
        (index != datum, gauges[index].node != network.source, network.name(gauges[index].node), gauges[index].line)
    });
    let mut found: Vec<Option<(f64, HeightOrigin)>> =
        levels.iter().map(|levels| Some((levels[0]?, HeightOrigin::Given))).collect();
    if found[datum].is_none() && (levels[datum][1..3].iter().all(Option::is_none) || found.iter().all(Option::is_none))
    {
        let way = (1..4).find(|&way| levels[datum][way].is_some() && found.iter().all(Option::is_none));
        found[datum] = Some((0.0, way.map_or(HeightOrigin::Given, |way| ORIGINS[way])));
    }
    let mut disagreements = Vec::new();
    for way in 1..4 {
        let anchor = order.iter().find_map(|&index| Some((index, found[index]?.0 - levels[index][way]?)));
        // With nothing in common, the given corrections are taken to count from the datum gauge.
        let Some((anchor, offset)) = anchor.or_else(|| Some((datum, -levels[datum][way]?))) else { continue };
        for index in 0..gauges.len() {
            let Some(height) = levels[index][way].map(|level| level + offset) else { continue };
            let (taken, origin) = *found[index].get_or_insert((height, ORIGINS[way]));
            let reading_error =
                |(_, water): (f64, Water)| gauges[index].error_m(&water).hypot(gauges[anchor].error_m(&water));
            let is_static = way == 1 || origin == HeightOrigin::Static;
            let tolerance = static_water.filter(|_| is_static).map_or(0.0, reading_error)
                + if way == 3 { GAUGE_ABOVE_PIPE_M } else { SURVEY_ERROR_M };
            // A height above the ground already counts from the node's elevation.
            if (height - taken).abs() > tolerance && (way != 3 || value(index, 3).is_none()) {
                disagreements.push((index, origin, taken, ORIGINS[way], height));
            }
        }
    }
    for (index, origin, taken, other_origin, other) in disagreements {
        let place = known[index].iter().flatten().next().map_or(&gauges[index].place, |(_, place)| place);
        let message = Message::new("heights-disagree")
            .with("name", network.name(gauges[index].node))
            .with("line", line_name(gauges[index].line));
        let message = message.number("taken", taken, 2).with("origin", Message::new(origin.label()));
        findings.warn(
            place.clone(),
            message.number("other", other, 2).with("other-origin", Message::new(other_origin.label())),
        );
    }
    if found.contains(&None) {
        contents.ask_for(&POINTS, findings);
    }
    for (gauge, found) in gauges.iter_mut().zip(found) {
        match found {
            Some(found) => (gauge.correction_m, gauge.origin) = found,
            None if is_sound && sites.is_sound => {
                findings.error(
                    gauge.place.clone(),
                    Message::new("height-unknown")
                        .with("name", network.name(gauge.node))
                        .with("line", line_name(gauge.line)),
                );
            }
            None => {}
        }
    }
    let by_node: Vec<&Gauge> = gauges.iter().filter(|gauge| gauge.origin == HeightOrigin::NodeElevation).collect();
    if let Some(first) = by_node.first().filter(|_| is_sound) {
        findings.warn(first.place.clone(), Message::new("height-from-node").with("count", by_node.len()));
    }
    (datum, static_water)
}

impl HeightOrigin {
    pub fn label(self) -> &'static str {
        match self {
            Self::Given => "height-given",
            Self::Static => "height-static",
            Self::GaugeElevation => "height-gauge-elevation",
            Self::NodeElevation => "height-node-elevation",
        }
    }
}

fn read_rows(contents: &Contents, sites: Sites, findings: &mut Findings) -> HashMap<(usize, Line), Known> {
    let fields = [&CORRECTION, &STATIC_PRESSURE, &GAUGE_ELEVATION, &ABOVE_GROUND];
    let mut known: HashMap<(usize, Line), Known> = HashMap::new();
    for form in [&POINTS, &PRESSURES] {
        let Some(table) = contents.optional(form, findings).filter(|table| fields.iter().any(|field| table.has(field)))
        else {
            continue;
        };
        let rows = table.rows(findings);
        for (row, name) in rows.iter().zip(pair_names(&rows, &POINT)) {
            let node = name
                .required(findings, Cell::text)
                .and_then(|text| sites.network.point(&text, &name.place(), findings));
            for (line, row) in row.by_line_or_both(findings) {
                for (what, cell) in fields.map(|field| row.get(field)).into_iter().enumerate() {
                    let Some((value, node)) = cell.number(findings).zip(node) else { continue };
                    let (first, place) =
                        known.entry((node, line)).or_default()[what].get_or_insert((value, cell.place()));
                    if *first != value {
                        cell.fail::<()>(Message::new("given-twice").with("cell", place.address()), findings);
                    }
                }
            }
        }
    }
    known
}
