//! Each gauge's height above the datum gauge: as given, from static readings, or from elevations.

use std::collections::HashMap;

use super::fields::*;
use super::readings::pair_names;
use super::sites::Sites;
use crate::instruments::gauge;
use crate::instruments::gauge::{Gauge, HeightOrigin, Level, Levels};
use crate::instruments::instrument::{Installed, Measures};
use crate::instruments::inventory::ABOVE_GROUND;
use crate::locale::Message;
use crate::methods::hydraulic::input::{Heights, Site};
use crate::network::form::SOURCE_ELEVATION;
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::problem::Findings;
use crate::workbook::{Cell, Contents};

/// A gauge hangs within this of its pipe's axis, m.
const GAUGE_ABOVE_PIPE_M: f64 = 3.0;
/// Levelling and rounding, m.
const SURVEY_ERROR_M: f64 = 0.1;
/// The best first. Each gives heights up to a constant, which a gauge that is already known fixes.
const DERIVED: [HeightOrigin; 3] = [HeightOrigin::Static, HeightOrigin::GaugeElevation, HeightOrigin::NodeElevation];

fn value(level: &Option<Level>) -> Option<f64> {
    Some(level.as_ref()?.value)
}

/// Sets the gauges' heights.
pub fn set(
    contents: &Contents,
    sites: Sites,
    installed: &Installed<Site>,
    gauges: &mut [Gauge],
    return_temperature: f64,
    findings: &mut Findings,
) -> Heights {
    let network = sites.network;
    let (mut rows, is_sound) = findings.clean(|findings| read_rows(contents, sites, findings));
    let listed = |gauge: &Gauge| {
        installed.at(Measures::Pressure, Site::Node(gauge.node), gauge.line).map(|own| own.levels.clone())
    };
    let known =
        Vec::from_iter(gauges.iter().map(|gauge| {
            rows.remove(&(gauge.node, gauge.line)).unwrap_or_default().or(listed(gauge).unwrap_or_default())
        }));
    let unread = rows.iter().filter(|((node, _), _)| gauges.iter().all(|gauge| gauge.node != *node));
    let mut unread = Vec::from_iter(unread.filter_map(|((node, _), own)| Some((&own.iter().next()?.place, *node))));
    unread.sort();
    unread.dedup_by_key(|(_, node)| *node);
    if !findings.has_errors() && !findings.has("reading-blank") {
        for (place, node) in unread {
            findings.warn(place.clone(), Message::new("point-unread").with("name", network.name(node)));
        }
    }
    // The ground is known at each section's end, but at the source only from the general sheet.
    if network.elevations_m[network.source].is_none()
        && network.elevations_m.iter().any(Option::is_some)
        && known.iter().all(|own| own.iter().count() == usize::from(own.above_ground_m.is_some()))
    {
        findings.ask(contents.settings.get(&SOURCE_ELEVATION).question());
    }
    // As in annex Д, heights count from the gauge at the pumps' suction.
    let Some(datum) = (0..gauges.len())
        .min_by_key(|&index| (gauges[index].node != network.source, gauges[index].line != Line::Return))
    else {
        return Heights::default();
    };
    let at_rest = |(gauge, own): (&Gauge, &Levels)| {
        Some(installed.corrected(Measures::Pressure, Site::Node(gauge.node), gauge.line, value(&own.static_kgf_cm2)?))
    };
    let static_pressures = Vec::from_iter(gauges.iter().zip(&known).map(at_rest));
    let mut static_temperature_c = return_temperature;
    let static_water = static_pressures.iter().flatten().copied().reduce(f64::max).map(|pressure| {
        let cell = contents.settings.get(&STATIC_TEMPERATURE);
        if cell.is_blank() {
            let message = Message::new("setting-assumed").with("column", STATIC_TEMPERATURE.name());
            findings.warn(cell.place(), message.number("value", return_temperature, 1));
        }
        static_temperature_c = cell.number(findings).unwrap_or(return_temperature);
        Water::at(static_temperature_c, Pressure::KgfCm2(pressure))
    });
    let static_pressures = Vec::from_iter(static_pressures.into_iter().map(|own| own.map(Pressure::KgfCm2)));
    let level = |index: usize, way| {
        let (own, ground) = (&known[index], network.elevations_m[gauges[index].node]);
        match way {
            HeightOrigin::Given => value(&own.height_m),
            HeightOrigin::Static => Some(-static_water?.head_m(static_pressures[index]?)),
            HeightOrigin::GaugeElevation => {
                value(&own.elevation_m).or_else(|| Some(ground? + value(&own.above_ground_m)?))
            }
            HeightOrigin::NodeElevation => ground,
        }
    };
    let datum_elevation_m = level(datum, HeightOrigin::GaugeElevation);
    let mut order = Vec::from_iter(0..gauges.len());
    order.sort_by_key(|&index| {
        (index != datum, gauges[index].node != network.source, network.name(gauges[index].node), gauges[index].line)
    });
    let mut found = Vec::from_iter(known.iter().map(|own| Some((value(&own.height_m)?, HeightOrigin::Given))));
    let is_none_given = found.iter().all(Option::is_none);
    if found[datum].is_none() && (is_none_given || static_pressures[datum].is_none() && datum_elevation_m.is_none()) {
        let way = DERIVED.into_iter().find(|&way| is_none_given && level(datum, way).is_some());
        found[datum] = Some((0.0, way.unwrap_or(HeightOrigin::Given)));
    }
    for way in DERIVED {
        let anchor = order.iter().find_map(|&index| Some((index, found[index]?.0 - level(index, way)?)));
        // With nothing in common, the given corrections are taken to count from the datum gauge.
        let Some((anchor, offset)) = anchor.or_else(|| Some((datum, -level(datum, way)?))) else { continue };
        let is_by_node = way == HeightOrigin::NodeElevation;
        for (index, gauge) in gauges.iter().enumerate() {
            let Some(height) = level(index, way).map(|level| level + offset) else { continue };
            let (taken, origin) = *found[index].get_or_insert((height, way));
            let at_rest = static_water.filter(|_| [way, origin].contains(&HeightOrigin::Static));
            let tolerance = at_rest.map_or(0.0, |water| gauge.error_m(&water).hypot(gauges[anchor].error_m(&water)))
                + if is_by_node { GAUGE_ABOVE_PIPE_M } else { SURVEY_ERROR_M };
            // A height above the ground already counts from the node's elevation.
            if (height - taken).abs() > tolerance && !(is_by_node && known[index].above_ground_m.is_some()) {
                let place = known[index].iter().next().map_or(&gauge.place, |level| &level.place);
                let message = network
                    .about_node("heights-disagree", gauge.node, gauge.line)
                    .number("taken", taken, 2)
                    .with("origin", Message::new(origin.label()))
                    .number("other", height, 2)
                    .with("other-origin", Message::new(way.label()));
                findings.warn(place.clone(), message);
            }
        }
    }
    if found.contains(&None) {
        contents.ask_for(&POINTS, findings);
    }
    for (gauge, found) in gauges.iter_mut().zip(found) {
        match found {
            Some(found) => (gauge.height_m, gauge.height_origin) = found,
            None if is_sound && sites.is_sound => {
                findings.error(gauge.place.clone(), network.about_node("height-unknown", gauge.node, gauge.line))
            }
            None => {}
        }
    }
    gauge::warn_of_node_heights(gauges.iter().filter(|_| is_sound), findings);
    Heights { datum, datum_elevation_m, static_pressures, static_water, static_temperature_c }
}

fn read_rows(contents: &Contents, sites: Sites, findings: &mut Findings) -> HashMap<(usize, Line), Levels> {
    let fields = [&CORRECTION, &STATIC_PRESSURE, &GAUGE_ELEVATION, &ABOVE_GROUND];
    let mut known: HashMap<(usize, Line), Levels> = HashMap::new();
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
                let mut unplaced = Levels::default();
                let own = node.map_or(&mut unplaced, |node| known.entry((node, line)).or_default());
                let levels =
                    [&mut own.height_m, &mut own.static_kgf_cm2, &mut own.elevation_m, &mut own.above_ground_m];
                for (level, cell) in levels.into_iter().zip(fields.map(|field| row.get(field))) {
                    let Some(value) = cell.number(findings) else { continue };
                    let first = level.get_or_insert(Level { value, place: cell.place() });
                    if first.value != value {
                        cell.fail::<()>(Message::new("given-twice").with("cell", first.place.address()), findings);
                    }
                }
            }
        }
    }
    known
}
