//! The gauges of stage 1, with their accuracy.

use super::fields::PRESSURES;
use super::readings::Averages;
use super::sites::Sites;
use crate::drafting::words::line_name;
use crate::forms::settings::{GAUGE_CLASS, GAUGE_RANGE};
use crate::instruments::accuracy::{Accuracy, GAUGE_CLASS_LIMIT};
use crate::instruments::gauge;
use crate::instruments::gauge::{Gauge, HeightOrigin};
use crate::instruments::instrument::{Installed, Measures};
use crate::locale::Message;
use crate::methods::hydraulic::input::Site;
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::problem::{Findings, Place};
use crate::workbook::Contents;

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
            let message = network.about_node("node-not-on-line", node, line);
            findings.error(average.site_place.clone(), message);
        }
        let instrument = installed.at(Measures::Pressure, average.site, line);
        let range =
            range(instrument.and_then(|instrument| instrument.range), Pressure::KgfCm2(highest), contents, findings);
        let (pressure, place) = (Pressure::KgfCm2(average.value), average.value_place.clone());
        gauge::above_range(pressure, range, 3).into_iter().for_each(|message| findings.error(place.clone(), message));
        let class = instrument.and_then(|instrument| instrument.class);
        let accuracy = Accuracy::read(class, contents, &GAUGE_CLASS, GAUGE_CLASS_LIMIT, findings);
        gauges.push(Gauge {
            node,
            line,
            pressure,
            accuracy,
            range,
            height_m: 0.0,
            height_origin: HeightOrigin::Given,
            place,
        });
    }
    if sites.is_sound && averages.are_pressures_sound {
        check_coverage(&gauges, sites, findings);
    }
    gauges
}

/// The gauge's own range, or the general one, or else the least that holds the highest reading.
pub fn range(own: Option<Pressure>, highest: Pressure, contents: &Contents, findings: &mut Findings) -> Pressure {
    let cell = contents.settings.get(&GAUGE_RANGE);
    own.or(cell.number(findings).map(Pressure::KgfCm2)).unwrap_or_else(|| {
        let assumed = gauge::range_holding(highest);
        if cell.is_blank() {
            findings.warn(cell.place(), Message::new("range-assumed").number("range", assumed.kgf_cm2(), 1));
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
        if count(line) > 1 && !gauges.iter().any(|gauge| gauge.line == line && gauge.node == network.source) {
            findings.warn(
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
