//! The gauges of stage 1, with their accuracy.

use super::fields::{GAUGE_CLASS, GAUGE_RANGE, PRESSURES};
use super::readings::Averages;
use super::{GAUGE_CLASS_LIMIT, Sites, accuracy};
use crate::drafting::words::line_name;
use crate::instruments::inventory::{Installed, Measures};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Gauge, HeightOrigin, Site};
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::Contents;

/// The usual series of gauge ranges, kgf/cm².
pub const STANDARD_RANGES: [f64; 10] = [1.0, 1.6, 2.5, 4.0, 6.0, 10.0, 16.0, 25.0, 40.0, 60.0];

pub fn read(
    contents: &Contents,
    sites: Sites,
    averages: &Averages,
    installed: &Installed<Site>,
    findings: &mut Findings,
) -> Vec<Gauge> {
    let network = sites.network;
    let highest = averages.pressures.iter().map(|average| average.value).fold(0.0, f64::max);
    let mut gauges = Vec::new();
    for average in &averages.pressures {
        let (Site::Node(node), line) = (average.site, average.line) else { continue };
        if sites.is_sound && !network.reaches(line, node) {
            let message =
                Message::new("node-not-on-line").with("name", network.name(node)).with("line", line_name(line));
            findings.error(average.site_place.clone(), message);
        }
        let instrument = installed.at(Measures::Pressure, average.site, line);
        let range = range(instrument.and_then(|instrument| instrument.range_kgf_cm2), highest, contents, findings);
        if average.value > range {
            findings.error(
                average.value_place.clone(),
                Message::new("above-gauge-range").number("pressure", average.value, 3).number("range", range, 2),
            );
        }
        gauges.push(Gauge {
            node,
            line,
            pressure: average.value,
            static_pressure: None,
            elevation_m: None,
            correction_m: 0.0,
            origin: HeightOrigin::Given,
            accuracy: accuracy(
                instrument.and_then(|instrument| instrument.class),
                contents,
                &GAUGE_CLASS,
                GAUGE_CLASS_LIMIT,
                findings,
            ),
            range,
            place: average.value_place.clone(),
        });
    }
    if sites.is_sound && averages.are_pressures_sound {
        check_coverage(&gauges, sites, findings);
    }
    gauges
}

/// The gauge's own range, or the general one, or else the least that holds the highest reading.
pub fn range(own: Option<f64>, highest: f64, contents: &Contents, findings: &mut Findings) -> f64 {
    let cell = contents.settings.get(&GAUGE_RANGE);
    own.or(cell.number(findings)).unwrap_or_else(|| {
        let assumed = STANDARD_RANGES.into_iter().find(|&range| range >= highest).unwrap_or(highest);
        if cell.is_blank() {
            findings.warn(cell.place(), Message::new("range-assumed").number("range", assumed, 1));
        }
        assumed
    })
}

/// 2.6.1 makes the source the first control point, and a branch needs a second.
fn check_coverage(gauges: &[Gauge], sites: Sites, findings: &mut Findings) {
    let network = sites.network;
    let sheet = gauges.first().map_or_else(Place::default, |gauge| Place { cell: None, ..gauge.place.clone() });
    let count = |line| gauges.iter().filter(|gauge| gauge.line == line).count();
    if Line::BOTH.into_iter().all(|line| count(line) < 2) {
        return findings.error(sheet, Message::new("too-few-gauges").with("table", Message::new(PRESSURES.id)));
    }
    for line in Line::BOTH {
        if count(line) > 0 && !gauges.iter().any(|gauge| gauge.line == line && gauge.node == network.source) {
            findings.error(
                sheet.clone(),
                Message::new("source-pressure-missing")
                    .with("source", network.name(network.source))
                    .with("line", line_name(line)),
            );
        } else if count(line) < 2 {
            findings.warn(sheet.clone(), Message::new("line-not-tested").with("line", line_name(line)));
        }
    }
}
