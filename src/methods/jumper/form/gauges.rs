//! Gauges: their readings in kgf/cm², and their heights.

use std::collections::BTreeMap;

use super::fields::*;
use super::regimes::Means;
use crate::drafting::words::line_name;
use crate::instruments::inventory::{Installed, Measures};
use crate::locale::Message;
use crate::methods::jumper::input::{Gauge, HeightOrigin, Pressure, Ring, Run, Tapping};
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents};

/// Two heights of one gauge may differ by this more than the gauges' errors, m.
const HEIGHT_TOLERANCE_M: f64 = 0.3;

/// No gauge hangs farther than this from its node's elevation, m.
const GROUND_TOLERANCE_M: f64 = 5.0;

fn about(code: &str, ring: &Ring, (node, line): Tapping) -> Message {
    Message::new(code).with("name", ring.network.name(node)).with("line", line_name(line))
}

/// 5.4 adds the certificate's correction first, and then turns divisions into pressure.
pub fn pressures(
    ring: &Ring,
    means: &Means,
    installed: &Installed<usize>,
    usual_range: Option<f64>,
    findings: &mut Findings,
) -> BTreeMap<Tapping, Pressure> {
    let mut pressures: BTreeMap<Tapping, Pressure> = BTreeMap::new();
    for series in means.series.iter().filter(|series| series.measures == Measures::Pressure) {
        let place = series.place.clone();
        let Some(line) = series.line.filter(|_| !series.site.is_empty()) else {
            findings.error(place, Message::new("log-site-missing"));
            continue;
        };
        let Some(node) = ring.network.node(&series.site, &place, findings) else { continue };
        let (instrument, reading) = (installed.at(Measures::Pressure, node, line), series.readings[0].1);
        let range = instrument.and_then(|own| own.range_kgf_cm2).or(usual_range);
        let scale = instrument.and_then(|own| own.divisions).zip(range).map(|(divisions, range)| range / divisions);
        let in_divisions = instrument.and_then(|own| own.division_correction);
        let value = match (series.is_raw, scale) {
            (true, Some(division)) => Some((reading + in_divisions.unwrap_or(0.0)) * division),
            (false, Some(division)) => Some(reading + in_divisions.unwrap_or(0.0) * division),
            (is_raw, None) => Some(reading).filter(|_| !is_raw && in_divisions.is_none()),
        };
        let fault = match (value, pressures.get(&(node, line))) {
            _ if !ring.trees[line].reaches(node) => about("node-not-on-line", ring, (node, line)),
            (None, _) => about("scale-unknown", ring, (node, line)),
            (_, Some(earlier)) => Message::new("given-twice").with("cell", earlier.place.address()),
            (Some(value), _) if range.is_some_and(|range| value > range) => {
                Message::new("above-gauge-range").number("pressure", value, 2).number("range", range.unwrap_or(0.0), 1)
            }
            (Some(value), _) => {
                let value = instrument.map_or(value, |own| own.corrected(value));
                pressures.insert((node, line), Pressure { divisions: series.is_raw.then_some(reading), value, place });
                continue;
            }
        };
        findings.error(place, fault);
    }
    pressures
}

/// h = (p₀ − p)·10⁴/γ, (3), where a static regime has both gauges.
pub fn static_height_m(ring: &Ring, run: &Run, at: Tapping) -> Option<f64> {
    let datum = run.pressures.get(&(ring.network.source, Line::Supply))?;
    Some(run.water.head_m(datum.value - run.pressures.get(&at)?.value))
}

fn given_heights(contents: &Contents, ring: &Ring, findings: &mut Findings) -> BTreeMap<Tapping, (f64, Place)> {
    let mut heights: BTreeMap<Tapping, (f64, Place)> = BTreeMap::new();
    for row in contents.optional(&HEIGHTS, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        let name = row.get(&POINT);
        let node =
            name.required(findings, Cell::text).and_then(|text| ring.network.node(&text, &name.place(), findings));
        for (line, row) in row.by_line_or_both(findings) {
            let cell = row.get(&CORRECTION);
            let Some((height, node)) = cell.number(findings).zip(node) else { continue };
            if let Some((_, earlier)) = heights.insert((node, line), (height, cell.place())) {
                cell.fail::<()>(Message::new("given-twice").with("cell", earlier.address()), findings);
            }
        }
    }
    // Heights from any other zero would not agree with those of the static regimes.
    let datum = heights.get(&(ring.network.source, Line::Supply)).map_or(0.0, |(height, _)| *height);
    heights.values_mut().for_each(|(height, _)| *height -= datum);
    heights
}

pub fn read(
    contents: &Contents,
    ring: &Ring,
    (full, statics): (&Run, &[Run]),
    (installed, [class, range]): (&Installed<usize>, [f64; 2]),
    findings: &mut Findings,
) -> BTreeMap<Tapping, Gauge> {
    let (given, network) = (given_heights(contents, ring, findings), &ring.network);
    let accuracy = |(node, line): Tapping| {
        let own = installed.at(Measures::Pressure, node, line);
        let (class, range) =
            (own.and_then(|own| own.class).unwrap_or(class), own.and_then(|own| own.range_kgf_cm2).unwrap_or(range));
        Gauge { class, range, height_m: 0.0, height_origin: HeightOrigin::Given }
    };
    let datum = (network.source, Line::Supply);
    let mut gauges = BTreeMap::new();
    for (&at, pressure) in &full.pressures {
        let found = Vec::from_iter(statics.iter().filter_map(|run| static_height_m(ring, run, at)));
        let mean = (!found.is_empty()).then(|| found.iter().sum::<f64>() / found.len() as f64);
        let listed = |way: usize| {
            let level = |(node, line): Tapping| {
                let own = installed.at(Measures::Pressure, node, line)?.levels[way].as_ref()?.0;
                Some(if way == 3 { network.elevations_m[node]? + own } else { own })
            };
            Some(level(at)? - level(datum)?)
        };
        let typed = given
            .get(&at)
            .map(|(height, _)| *height)
            .or_else(|| listed(0))
            .or_else(|| listed(2))
            .or_else(|| listed(3).filter(|_| mean.is_none()));
        let by_node = || Some(network.elevations_m[at.0]? - network.elevations_m[network.source]?);
        let origins = [
            (typed, HeightOrigin::Given),
            (mean, HeightOrigin::Static),
            ((at == datum).then_some(0.0), HeightOrigin::Given),
            (by_node(), HeightOrigin::NodeElevation),
        ];
        let Some((height_m, height_origin)) = origins.into_iter().find_map(|(height, origin)| Some((height?, origin)))
        else {
            findings.error(pressure.place.clone(), about("gauge-height-unknown", ring, at));
            continue;
        };
        let errors_m = full.water.head_m(accuracy(at).error_kgf_cm2() + accuracy(datum).error_kgf_cm2());
        if let Some(other) = found.iter().find(|other| (**other - height_m).abs() > errors_m + HEIGHT_TOLERANCE_M) {
            let place = given.get(&at).map_or(&pressure.place, |(_, place)| place);
            findings.warn(
                place.clone(),
                about("static-height-differs", ring, at).number("taken", height_m, 2).number("other", *other, 2),
            );
        }
        if let Some(ground) = by_node().filter(|ground| (ground - height_m).abs() > GROUND_TOLERANCE_M) {
            findings.warn(
                pressure.place.clone(),
                about("height-far-from-node", ring, at).number("taken", height_m, 1).number("other", ground, 1),
            );
        }
        gauges.insert(at, Gauge { height_m, height_origin, ..accuracy(at) });
    }
    let by_node = Vec::from_iter(gauges.iter().filter(|(_, gauge)| gauge.height_origin == HeightOrigin::NodeElevation));
    if let Some((at, _)) = by_node.first() {
        findings.warn(full.pressures[at].place.clone(), Message::new("height-from-node").with("count", by_node.len()));
    }
    for (&at, pressure) in
        statics.iter().flat_map(|run| &run.pressures).filter(|(at, _)| !full.pressures.contains_key(at))
    {
        findings.warn(pressure.place.clone(), about("reading-blank", ring, at));
    }
    gauges
}
