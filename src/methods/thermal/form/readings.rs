//! The test's temperatures and flows: as typed means, or from the log.

use super::fields::*;
use super::ring::Layout;
use super::{logged, ring_ambient};
use crate::drafting::words::line_name;
use crate::instruments::inventory::{self, Installed, Measures};
use crate::instruments::log;
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Network, Point, Readings, Temperature};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::{Cell, Contents, Flow};

/// A division of the thermometers that 6.6 prescribes, °C; and a usual flowmeter's error, per cent.
const USUAL_ERRORS: [f64; 2] = [0.1, 2.5];

/// One thermometer's mean, at a node of the layout. At the jumper it may have no line.
pub struct Mean {
    pub node: usize,
    pub line: Option<Line>,
    pub value_c: f64,
    pub place: Place,
}

/// The cells left empty, each with its node.
type Blanks = Vec<(usize, Place)>;

/// Without a ring there are no names to check, but the figures still can be.
pub fn check_cells(contents: &Contents, findings: &mut Findings) {
    for row in contents.optional(&TEMPERATURES, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        WATER.iter().for_each(|field| _ = row.get(field).number(findings));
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
    for row in
        table.map(|table| table.rows_knowing(|name| layout.find(name).is_some(), &[], findings)).unwrap_or_default()
    {
        let name = row.get(&POINT);
        let node = name.required(findings, Cell::text).and_then(|text| layout.node(&text, &name.place(), findings));
        if let Some(earlier) = means.iter().find(|mean| Some(mean.node) == node) {
            name.fail::<()>(Message::new("given-twice").with("cell", earlier.place.address()), findings);
        }
        for line in Line::BOTH {
            let cell = row.get(&WATER[line as usize]);
            blanks.extend(node.filter(|_| cell.is_blank()).map(|node| (node, cell.place())));
            means.extend(cell.number(findings).zip(node).map(|(value_c, node)| Mean {
                node,
                line: Some(line),
                value_c,
                place: cell.place(),
            }));
        }
    }
    means
}

/// A flow in t/h; a volume is of the water at the source.
pub fn mass_t_h(flow: Flow, temperature_c: f64) -> f64 {
    flow.mass_t_h(&Water::at(temperature_c, 5.0))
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
    let ((series, typed), is_clean) = findings.clean(|findings| {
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
    let positions = layout.close(&Vec::from_iter(observed.iter().map(|(node, _)| *node)), network, findings)?;
    for (_, place) in observed.iter().filter(|(node, _)| positions[*node].is_none()) {
        findings.error(
            (*place).clone(),
            Message::new("point-off-ring").with("end", &network.nodes[network.nodes.len() - 1]),
        );
    }
    let [flow, makeup] = [(&FLOW, &series.flow), (&MAKEUP, &series.makeup)].map(|(field, logged)| {
        if logged.is_some() { setting(field).flow(findings) } else { setting(field).required(findings, Cell::flow) }
    });
    let errors = [&THERMOMETER_ERROR, &METER_ERROR].map(|field| setting(field).number(findings));
    // What the log will not give is asked for now, with everything else.
    let has_logged = series.ambient.each_ref().map(|series| series.as_ref().map(|_| 0.0));
    ring_ambient(
        contents,
        &TEST_AMBIENT,
        Ambient { soil: has_logged[0], air: has_logged[1], indoor: has_logged[2] },
        network,
        findings,
    );
    if !is_clean || findings.has_errors() && is_logged || observed.iter().any(|(node, _)| positions[*node].is_none()) {
        return None;
    }
    let from_log = if is_logged { Some(series.process(network, &positions, flow, findings)?) } else { None };
    let (means, logged_flows, logged_ambient, log) = match from_log {
        Some(logged) => (logged.means, logged.flows, logged.ambient, Some(logged.processed)),
        None => (typed, series.plain_flows(), Ambient::default(), None),
    };

    let mut assumed: Vec<(&'static Field, f64)> = Vec::new();
    let temperature = |mean: &Mean| {
        let instrument = installed.at(Measures::Temperature, mean.node, mean.line.unwrap_or(Line::Supply));
        let error_c = instrument.and_then(|instrument| instrument.error_c).or(errors[0]).unwrap_or_else(|| {
            assumed.push((&THERMOMETER_ERROR, USUAL_ERRORS[0]));
            USUAL_ERRORS[0]
        });
        (
            positions[mean.node],
            mean.line,
            Temperature {
                value_c: instrument.map_or(mean.value_c, |instrument| instrument.corrected(mean.value_c)),
                error_c,
                place: mean.place.clone(),
            },
        )
    };
    let temperatures: Vec<_> = means.iter().map(temperature).collect();
    let flowmeters = || instruments.iter().filter(|instrument| instrument.measures == Measures::Flow);
    let flow_error = errors[1].or_else(|| flowmeters().filter_map(|instrument| instrument.class).reduce(f64::max));
    assumed.extend(flow_error.is_none().then_some((&METER_ERROR, USUAL_ERRORS[1])));
    for (field, value) in &assumed {
        findings.warn(
            setting(field).place(),
            Message::new("setting-assumed").with("column", field.name()).number("value", *value, 2),
        );
    }
    for instrument in
        flowmeters().filter(|instrument| instrument.correction.is_some() || instrument.clock_minutes != 0.0)
    {
        findings.warn(instrument.place.clone(), Message::new("flowmeter-correction-skipped"));
    }
    let typed = ring_ambient(contents, &TEST_AMBIENT, logged_ambient, network, findings);
    let Ambient { soil, air, indoor } = logged_ambient;
    let ambient = Ambient { soil: soil.or(typed.soil), air: air.or(typed.air), indoor: indoor.or(typed.indoor) };
    let in_log = [soil, air, indoor].into_iter().chain(logged_flows.map(|mean| mean.map(Flow::figure)));
    for (field, logged) in TEST_AMBIENT
        .iter()
        .chain([&FLOW, &MAKEUP])
        .zip(in_log)
        .filter(|(field, logged)| logged.is_some() && !setting(field).is_blank())
    {
        let typed = setting(field).number(findings).filter(|_| field == &FLOW);
        log::compare_with_typed(setting(field).place(), [typed, logged], findings);
    }
    let blanks = blanks.into_iter().filter(|_| !is_logged).filter_map(|(node, place)| Some((positions[node]?, place)));
    let points = points(network, temperatures, &blanks.collect(), findings)?;
    let at_source = &points[0].temperatures;
    let (flow_t_h, makeup_t_h) = (
        mass_t_h(logged_flows[0].or(flow)?, at_source.supply.value_c),
        mass_t_h(logged_flows[1].or(makeup)?, at_source.back.value_c),
    );
    if makeup_t_h >= flow_t_h {
        let place = series.makeup.as_ref().map_or_else(|| setting(&MAKEUP).place(), |series| series.place.clone());
        findings.error(
            place,
            Message::new("makeup-exceeds-flow").number("makeup", makeup_t_h, 2).number("flow", flow_t_h, 2),
        );
    }
    let is_listed =
        |mean: &Mean| installed.at(Measures::Temperature, mean.node, mean.line.unwrap_or(Line::Supply)).is_some();
    Some(Readings {
        points,
        flow_t_h,
        makeup_t_h,
        flow_error_percent: flow_error.unwrap_or(USUAL_ERRORS[1]),
        is_flow_error_given: flow_error.is_some(),
        is_accuracy_given: assumed.iter().all(|(field, _)| *field != &THERMOMETER_ERROR),
        ambient,
        are_instruments_listed: means.iter().all(is_listed) && flowmeters().next().is_some(),
        instruments: instruments.clone(),
        log,
    })
}

/// Every point needs both lines, but for the jumper, which 6.6 gives one thermometer.
fn points(
    network: &Network,
    temperatures: Vec<(Option<usize>, Option<Line>, Temperature)>,
    blanks: &Blanks,
    findings: &mut Findings,
) -> Option<Vec<Point>> {
    let end = network.nodes.len() - 1;
    let sheet = temperatures
        .first()
        .map(|(_, _, temperature)| Place { cell: None, ..temperature.place.clone() })
        .unwrap_or_default();
    let (points, is_clean) = findings.clean(|findings| {
        let point = |node: usize| {
            let here = || temperatures.iter().filter(|(position, ..)| *position == Some(node));
            let on = PerLine::from_fn(|line| {
                here().find(|(_, own, _)| *own == Some(line)).map(|(.., temperature)| temperature.clone())
            });
            match (on.clone().both(), here().next()) {
                (Some(both), _) => Some(Point {
                    node,
                    has_one_thermometer: node == end && both.supply.value_c == both.back.value_c,
                    temperatures: both,
                }),
                (_, Some((.., only))) if node == end => {
                    Some(Point { node, temperatures: PerLine::from_fn(|_| only.clone()), has_one_thermometer: true })
                }
                (_, None) if node != 0 && node != end => None,
                (_, found) => {
                    let line = line_name(if on.supply.is_none() { Line::Supply } else { Line::Return });
                    let blank = blanks.iter().find(|(position, _)| *position == node).map(|(_, place)| place);
                    let place = blank.or(found.map(|(.., temperature)| &temperature.place)).unwrap_or(&sheet).clone();
                    findings.error(
                        place,
                        Message::new("temperature-missing").with("name", &network.nodes[node]).with("line", line),
                    );
                    None
                }
            }
        };
        (0..=end).filter_map(point).collect::<Vec<_>>()
    });
    is_clean.then_some(points)
}
