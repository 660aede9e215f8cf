//! The test's temperatures and flows: as typed means, or from the log.

use super::climate::ring_ambient;
use super::fields::*;
use super::logged::{self, Mean};
use super::ring::Layout;
use crate::drafting::words::line_name;
use crate::forms::settings::warn_assumed;
use crate::instruments::accuracy::{Accuracy, METER_ERROR_LIMIT};
use crate::instruments::instrument::{Installed, Measures};
use crate::instruments::{inventory, log};
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Around, Network, Point, Readings, Temperature, water_at};
use crate::methods::thermal::standing::LEAST_DROP_C;
use crate::physics::{Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, Flow};

/// A division of the thermometers that 6.6 prescribes, °C.
const USUAL_ERROR_C: f64 = 0.1;

/// The cells left empty, each with its node.
type Blanks = Vec<(usize, Place)>;

/// Without a ring there are no names to check, but the figures still can be.
pub fn check_cells(contents: &Contents, findings: &mut Findings) {
    for row in contents.optional(&TEMPERATURES, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        Line::BOTH.into_iter().for_each(|line| _ = row.get(&WATER[line]).number(findings));
    }
}

fn typed_means(
    contents: &Contents,
    layout: &Layout,
    has_log: bool,
    blanks: &mut Blanks,
    findings: &mut Findings,
) -> Vec<Mean> {
    let table =
        if has_log { contents.optional(&TEMPERATURES, findings) } else { contents.required(&TEMPERATURES, findings) };
    let mut means: Vec<Mean> = Vec::new();
    let rows = table.map(|table| table.rows_knowing(|name| layout.find(name).is_some(), &[], findings));
    for row in rows.unwrap_or_default() {
        let name = row.get(&POINT);
        let node = name.required(findings, Cell::text).and_then(|text| layout.node(&text, &name.place(), findings));
        if let Some(earlier) = means.iter().find(|mean| Some(mean.node) == node) {
            name.fail::<()>(Message::new("given-twice").with("cell", earlier.place.address()), findings);
        }
        for line in Line::BOTH {
            let cell = row.get(&WATER[line]);
            blanks.extend(node.filter(|_| cell.is_blank()).map(|node| (node, cell.place())));
            let read = cell.number(findings).zip(node);
            means.extend(read.map(|(value_c, node)| Mean { node, line: Some(line), value_c, place: cell.place() }));
        }
    }
    means
}

pub fn read(contents: &Contents, network: &mut Network, layout: &Layout, findings: &mut Findings) -> Option<Readings> {
    let setting = |field| contents.settings.get(field);
    let mut instruments = inventory::read(contents, Measures::Temperature, findings);
    inventory::place(&mut instruments, &layout.gazetteer, &|name| logged::is_site(layout, name), findings);
    let installed = Installed::new(&instruments, findings, |instrument, name, findings| match instrument.measures {
        Measures::Temperature if layout.find(name).is_some() || !log::is_surroundings(name) => {
            layout.node(name, &instrument.place, findings)
        }
        _ => None,
    });
    let mut blanks = Blanks::new();
    let ((mut series, typed), is_clean) = findings.clean(|findings| {
        let series = logged::read(contents, layout, (&instruments, &installed), findings);
        let typed = typed_means(contents, layout, !series.thermometers.is_empty(), &mut blanks, findings);
        (series, typed)
    });
    let is_logged = !series.thermometers.is_empty();
    if let Some(mean) = typed.first().filter(|_| is_logged) {
        findings.warn(mean.place.clone(), Message::new("average-and-log"));
    }
    let observed: Vec<(usize, &Place)> = match is_logged {
        true => series.thermometers.iter().map(|(node, series)| (*node, &series.place)).collect(),
        false => typed.iter().map(|mean| (mean.node, &mean.place)).collect(),
    };
    // A row that is left empty still tells where the ring ends, unless the last one that is read has closed it.
    let mut named = Vec::from_iter(observed.iter().map(|(node, _)| *node));
    let is_open = |node: usize| {
        let here = Vec::from_iter(typed.iter().filter(|mean| mean.node == node).map(|mean| mean.value_c));
        matches!(here[..], [supply, back] if supply - back > LEAST_DROP_C)
    };
    if !is_logged && named.iter().all(|&node| is_open(node)) {
        named.extend(blanks.iter().map(|(node, _)| *node));
    }
    let positions = layout.close(&named, network, findings)?;
    let off_ring = Vec::from_iter(observed.iter().filter(|(node, _)| positions[*node].is_none()));
    for &(_, place) in &off_ring {
        let end = &network.nodes[network.nodes.len() - 1];
        findings.error((*place).clone(), Message::new("point-off-ring").with("end", end));
    }
    let [flow, makeup] = [(&FLOW, &series.flow), (&MAKEUP, &series.makeup)].map(|(field, logged)| {
        if logged.is_some() { setting(field).flow(findings) } else { setting(field).required(findings, Cell::flow) }
    });
    let [thermometer_error, flow_error] =
        [&THERMOMETER_ERROR, &METER_ERROR].map(|field| setting(field).number(findings));
    // What the log will not give is asked for now, with everything else.
    let will_be_logged = Ambient::from_fn(|around| series.ambient[around].as_ref().map(|_| 0.0));
    ring_ambient(contents, &TEST_AMBIENT, will_be_logged, network, findings);
    if !is_clean || findings.has_errors() && is_logged || !off_ring.is_empty() {
        return None;
    }
    let first_day = series.first_day;
    let found = if is_logged { series.process(network, &positions, flow, findings)? } else { series.with_typed(typed) };

    let thermometer = |mean: &Mean| installed.at(Measures::Temperature, mean.node, mean.line.unwrap_or(Line::Supply));
    let error_c = |mean: &Mean| thermometer(mean).and_then(|own| own.error_c).or(thermometer_error);
    let is_accuracy_given = found.means.iter().all(|mean| error_c(mean).is_some());
    if !is_accuracy_given {
        warn_assumed(contents, &THERMOMETER_ERROR, USUAL_ERROR_C, findings);
    }
    let flowmeters = || instruments.iter().filter(|instrument| instrument.measures == Measures::Flow);
    let flow_error = flow_error.or_else(|| flowmeters().filter_map(|instrument| instrument.class).reduce(f64::max));
    let flow_error = Accuracy::read(flow_error, contents, &METER_ERROR, METER_ERROR_LIMIT, findings);
    for instrument in flowmeters().filter(|own| own.correction.is_some() || own.clock_minutes != 0.0) {
        findings.warn(instrument.place.clone(), Message::new("flowmeter-correction-skipped"));
    }
    let typed = ring_ambient(contents, &TEST_AMBIENT, found.ambient, network, findings);
    let flows = [(&FLOW, found.flow), (&MAKEUP, found.makeup)].map(|(field, mean)| (field, mean.map(Flow::figure)));
    let in_log = Around::ALL.map(|around| (&TEST_AMBIENT[around], found.ambient[around])).into_iter().chain(flows);
    for (field, logged) in in_log.filter(|(field, logged)| logged.is_some() && !setting(field).is_blank()) {
        let typed = setting(field).number(findings).filter(|_| field == &FLOW);
        log::compare_with_typed(setting(field).place(), typed, logged, findings);
    }
    let temperatures = Vec::from_iter(found.means.iter().map(|mean| {
        let (value_c, place) =
            (thermometer(mean).map_or(mean.value_c, |own| own.corrected(mean.value_c)), mean.place.clone());
        (
            positions[mean.node],
            mean.line,
            Temperature { value_c, error_c: error_c(mean).unwrap_or(USUAL_ERROR_C), place },
        )
    }));
    let blanks = blanks.into_iter().filter(|_| !is_logged).filter_map(|(node, place)| Some((positions[node]?, place)));
    let points = points(network, temperatures, &blanks.collect(), findings)?;
    // A volume is of the water at the source.
    let flow_t_h = found.flow.or(flow)?.mass_t_h(&water_at(points[0].temperatures.supply.value_c));
    let makeup_t_h = found.makeup.or(makeup)?.mass_t_h(&water_at(points[0].temperatures.back.value_c));
    if makeup_t_h >= flow_t_h {
        let place = series.makeup.as_ref().map_or_else(|| setting(&MAKEUP).place(), |series| series.place.clone());
        let message = Message::new("makeup-exceeds-flow").number("makeup", makeup_t_h, 2).number("flow", flow_t_h, 2);
        findings.error(place, message);
    }
    let places = found.means.iter().map(|mean| (Measures::Temperature, mean.node, mean.line.unwrap_or(Line::Supply)));
    let mut unlisted =
        installed.lacking(places, |node| positions[node].map(|at| network.nodes[at].clone()).unwrap_or_default());
    unlisted.extend(flowmeters().next().is_none().then(|| (Measures::Flow, network.nodes[0].clone(), Line::Supply)));
    Some(Readings {
        points,
        flow_t_h,
        makeup_t_h,
        flow_error,
        is_accuracy_given,
        ambient: Ambient::from_fn(|around| found.ambient[around].or(typed[around])),
        unlisted,
        instruments,
        log: found.log,
        first_day,
    })
}

/// A point needs both lines, but for the jumper, which 6.6 gives one thermometer. One that lacks them is left out.
fn points(
    network: &Network,
    temperatures: Vec<(Option<usize>, Option<Line>, Temperature)>,
    blanks: &Blanks,
    findings: &mut Findings,
) -> Option<Vec<Point>> {
    let end = network.nodes.len() - 1;
    let sheet = temperatures.first().map(|(.., own)| Place { cell: None, ..own.place.clone() }).unwrap_or_default();
    let mut missing = Vec::new();
    let point = |node: usize| {
        let here = || temperatures.iter().filter(|(position, ..)| *position == Some(node));
        let on = PerLine::from_fn(|line| here().find(|(_, own, _)| *own == Some(line)).map(|(.., own)| own.clone()));
        match (on.clone().both(), here().next()) {
            (Some(both), _) => {
                let has_one_thermometer = node == end && both.supply.value_c == both.back.value_c;
                Some(Point { node, temperatures: both, has_one_thermometer })
            }
            (_, Some((.., only))) if node == end => {
                Some(Point { node, temperatures: PerLine::from_fn(|_| only.clone()), has_one_thermometer: true })
            }
            (_, None) if node != 0 && node != end && blanks.iter().all(|(blank, _)| *blank != node) => None,
            (_, found) => {
                let line = line_name(if on.supply.is_none() { Line::Supply } else { Line::Return });
                let blank = blanks.iter().find(|(position, _)| *position == node).map(|(_, place)| place);
                let place = blank.or(found.map(|(.., temperature)| &temperature.place)).unwrap_or(&sheet).clone();
                let message = Message::new("temperature-missing").with("name", &network.nodes[node]);
                missing.push((place, message.with("line", line)));
                None
            }
        }
    };
    let points = Vec::from_iter((0..=end).filter_map(point));
    for (place, message) in missing {
        if points.len() < 2 { findings.error(place, message) } else { findings.warn(place, message) }
    }
    (points.len() >= 2).then_some(points)
}
