//! Gauges: their readings in kgf/cm², and their heights.

use std::collections::BTreeMap;

use super::fields::*;
use super::regimes::Means;
use crate::instruments::gauge::{self, Gauge, HeightOrigin, Level, Levels};
use crate::instruments::instrument::{Installed, Measures};
use crate::locale::Message;
use crate::methods::jumper::input::{General, Mean, Ring, Run, Tapping};
use crate::physics::units::Pressure;
use crate::problem::Findings;
use crate::workbook::{Cell, Contents};

/// Two heights of one gauge may differ by this more than the gauges' errors, m.
pub const HEIGHT_TOLERANCE_M: f64 = 0.3;

/// No gauge hangs farther than this from its node's elevation, m.
const GROUND_TOLERANCE_M: f64 = 5.0;

/// 5.4 adds the certificate's correction first, and then turns divisions into pressure.
pub fn pressures(
    ring: &Ring,
    means: &Means,
    (installed, general): (&Installed<usize>, General),
    findings: &mut Findings,
) -> BTreeMap<Tapping, Mean> {
    let mut pressures: BTreeMap<Tapping, Mean> = BTreeMap::new();
    for series in means.series.iter().filter(|series| series.measures == Measures::Pressure) {
        let place = series.place.clone();
        let Some(line) = series.line.filter(|_| !series.site.is_empty()) else {
            findings.error(place, Message::new("log-site-missing"));
            continue;
        };
        let Some(node) = ring.network.node(&series.site, &place, findings) else { continue };
        let (instrument, reading) = (installed.at(Measures::Pressure, node, line), series.readings[0].value);
        let range = general.range(instrument);
        let scale =
            instrument.and_then(|own| own.divisions).zip(range).map(|(divisions, range)| range.kgf_cm2() / divisions);
        let in_divisions = instrument.and_then(|own| own.division_correction);
        let value = match (series.is_raw, scale) {
            (true, Some(division)) => Some((reading + in_divisions.unwrap_or(0.0)) * division),
            (false, Some(division)) => Some(reading + in_divisions.unwrap_or(0.0) * division),
            (is_raw, None) => Some(reading).filter(|_| !is_raw && in_divisions.is_none()),
        };
        let too_high =
            value.zip(range).and_then(|(value, range)| gauge::above_range(Pressure::KgfCm2(value), range, 2));
        let fault = match (value, pressures.get(&Tapping::new(node, line)), too_high) {
            _ if !ring.trees[line].reaches(node) => ring.network.about_node("node-not-on-line", node, line),
            (None, ..) => ring.network.about_node("scale-unknown", node, line),
            (_, Some(earlier), _) => Message::new("given-twice").with("cell", earlier.place.address()),
            (.., Some(too_high)) => too_high,
            (Some(value), ..) => {
                let value = Pressure::KgfCm2(installed.corrected(Measures::Pressure, node, line, value));
                let divisions = series.is_raw.then_some(reading);
                pressures.insert(Tapping::new(node, line), Mean { divisions, value, place });
                continue;
            }
        };
        findings.error(place, fault);
    }
    pressures
}

/// The zero point (5.3): the gauge that most static regimes have, and of those the nearest to the source's outlet.
pub fn datum(ring: &Ring, full: &Run, statics: &[Run]) -> Tapping {
    let rank = |at: &Tapping| {
        let missed = statics.iter().filter(|run| run.pressure(*at).is_none()).count();
        (missed, at.node != ring.network.source, at.line, ring.network.name(at.node))
    };
    let read = statics.iter().chain([full]).flat_map(|run| run.pressures.keys().copied());
    read.min_by_key(rank).unwrap_or(ring.usual_datum())
}

fn given_heights(
    contents: &Contents,
    ring: &Ring,
    datum: Tapping,
    findings: &mut Findings,
) -> BTreeMap<Tapping, Level> {
    let mut heights: BTreeMap<Tapping, Level> = BTreeMap::new();
    for row in contents.optional(&HEIGHTS, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        let name = row.get(&POINT);
        let node =
            name.required(findings, Cell::text).and_then(|text| ring.network.node(&text, &name.place(), findings));
        for (line, row) in row.by_line_or_both(findings) {
            let cell = row.get(&CORRECTION);
            let Some((value, node)) = cell.number(findings).zip(node) else { continue };
            if let Some(earlier) = heights.insert(Tapping::new(node, line), Level { value, place: cell.place() }) {
                cell.fail::<()>(Message::new("given-twice").with("cell", earlier.place.address()), findings);
            }
        }
    }
    // Heights from any other zero would not agree with those of the static regimes.
    let datum = heights.get(&datum).map(|height| height.value).or(ring.ground_m(datum.node)).unwrap_or(0.0);
    heights.values_mut().for_each(|height| height.value -= datum);
    heights
}

pub fn read(
    contents: &Contents,
    ring: &Ring,
    (full, statics): (&Run, &[Run]),
    (installed, general): (&Installed<usize>, General),
    findings: &mut Findings,
) -> BTreeMap<Tapping, Gauge> {
    let datum = datum(ring, full, statics);
    let (given, network) = (given_heights(contents, ring, datum, findings), &ring.network);
    let ground_m = |node: usize| Some(network.elevations_m[node]? - network.elevations_m[datum.node]?);
    let instrument = |at: Tapping| installed.at(Measures::Pressure, at.node, at.line);
    let about_node = |code, at: Tapping| network.about_node(code, at.node, at.line);
    let (mut gauges, mut unplaced) = (BTreeMap::new(), Vec::new());
    for (&at, mean) in &full.pressures {
        let found = Vec::from_iter(statics.iter().filter_map(|run| run.static_height_m(datum, at)));
        let at_rest = (!found.is_empty()).then(|| found.iter().sum::<f64>() / found.len() as f64);
        let listed = |level: &dyn Fn(&Levels, usize) -> Option<f64>| {
            Some(level(&instrument(at)?.levels, at.node)? - level(&instrument(datum)?.levels, datum.node)?)
        };
        let by_ground =
            |own: &Levels, node: usize| Some(network.elevations_m[node]? + own.above_ground_m.as_ref()?.value);
        let typed = given
            .get(&at)
            .map(|height| height.value)
            .or_else(|| listed(&|own, _| Some(own.height_m.as_ref()?.value)))
            .or_else(|| listed(&|own, _| Some(own.elevation_m.as_ref()?.value)))
            .or_else(|| listed(&by_ground).filter(|_| at_rest.is_none()));
        let origins = [
            (typed, HeightOrigin::Given),
            (at_rest, HeightOrigin::Static),
            ((at == datum).then_some(0.0), HeightOrigin::Given),
            (ground_m(at.node), HeightOrigin::NodeElevation),
        ];
        let Some((height_m, height_origin)) = origins.into_iter().find_map(|(height, origin)| Some((height?, origin)))
        else {
            unplaced.push((at, mean.place.clone()));
            continue;
        };
        let errors_m = full.water.head_m(general.gauge_error(instrument(at)) + general.gauge_error(instrument(datum)));
        if let Some(other) = found.iter().find(|other| (**other - height_m).abs() > errors_m + HEIGHT_TOLERANCE_M) {
            let place = given.get(&at).map_or(&mean.place, |height| &height.place);
            let message = about_node("static-height-differs", at).number("taken", height_m, 2);
            findings.warn(place.clone(), message.number("other", *other, 2));
        }
        if let Some(ground) = ground_m(at.node).filter(|ground| (ground - height_m).abs() > GROUND_TOLERANCE_M) {
            let message = about_node("height-far-from-node", at).number("taken", height_m, 1);
            findings.warn(mean.place.clone(), message.number("other", ground, 1));
        }
        let (Tapping { node, line }, pressure, place) = (at, mean.value, mean.place.clone());
        let (accuracy, range) =
            (general.gauge_accuracy(instrument(at)), general.range(instrument(at)).unwrap_or(general.assumed_range));
        gauges.insert(at, Gauge { node, line, pressure, accuracy, range, height_m, height_origin, place });
    }
    for (at, place) in unplaced {
        match gauges.len() {
            0..=2 => findings.error(place, about_node("gauge-height-unknown", at)),
            _ => findings.warn(place, about_node("gauge-left-out", at)),
        }
    }
    gauge::warn_of_node_heights(gauges.values(), findings);
    for (&at, mean) in statics.iter().flat_map(|run| &run.pressures).filter(|(at, _)| !full.pressures.contains_key(at))
    {
        findings.warn(mean.place.clone(), about_node("reading-blank", at));
    }
    gauges
}
