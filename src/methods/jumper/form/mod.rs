//! The method's workbook, read into a [`Ring`] and its [`Test`].

pub mod fields;
pub mod flows;
pub mod gauges;
mod plateaus;
mod regimes;
mod source;

use fields::*;

use super::input::{Jumper, Plate, Regime, Ring, Site, Test, UsualErrors};
use super::rules::Rules;
use crate::drafting::words::line_name;
use crate::forms::cover;
use crate::forms::rules::RuleSet;
use crate::instruments::inventory::{self, Installed, Instrument, Measures};
use crate::instruments::log;
use crate::locale::Message;
use crate::network::{Needs, Network};
use crate::physics::Line;
use crate::physics::orifice::{AREA_RATIOS, MERCURY_KG_M3, Orifice};
use crate::problem::{Findings, Place};
use crate::workbook::form::LINE;
use crate::workbook::{Cell, Contents};

/// A reference gauge's class and range, and a flowmeter's error in per cent.
const USUAL_ACCURACY: [f64; 3] = [0.4, 16.0, 2.5];

/// A plan needs no jumpers, and does need a roughness.
pub fn read_ring(contents: &Contents, is_plan: bool, findings: &mut Findings) -> Option<Ring> {
    let (cover, rules) = (cover::read(contents, findings), Rules::of(RuleSet::read(contents, findings)));
    let pumps = source::read_pumps(contents, findings);
    let needs = Needs { roughness: is_plan && !rules.has_roughness_by_age(), ..Needs::default() };
    let (network, soundness) = Network::read_with(contents, needs, |_, _, _| Vec::new(), findings)?;
    let jumpers = read_jumpers(contents, &network, is_plan, findings);
    if !soundness.shape {
        return None;
    }
    let trees = network.trees(findings)?;
    for (jumper, line) in jumpers.iter().flat_map(|jumper| Line::BOTH.map(|line| (jumper, line))) {
        if !trees[line].reaches(jumper.node) {
            let message = Message::new("node-not-on-line").with("name", network.name(jumper.node));
            findings.error(jumper.place.clone(), message.with("line", line_name(line)));
        }
    }
    let mut ring = Ring { cover, rules, trees, network, jumpers, plates: Vec::new(), pumps };
    ring.plates = read_plates(contents, &ring, is_plan, findings);
    Some(ring)
}

fn read_jumpers(contents: &Contents, network: &Network, is_plan: bool, findings: &mut Findings) -> Vec<Jumper> {
    let is_asked = !is_plan && contents.answers.can_ask;
    let table =
        if is_plan || is_asked { contents.optional(&JUMPERS, findings) } else { contents.required(&JUMPERS, findings) };
    let mut jumpers: Vec<Jumper> = Vec::new();
    if is_asked && table.is_none() {
        let asked = plateaus::ask_jumpers(contents, network, &gauged_nodes(contents, network, findings), findings);
        jumpers.extend(asked.into_iter().map(|(node, place)| Jumper {
            node,
            bore_mm: None,
            length_m: None,
            local_sum: None,
            place,
        }));
    }
    for row in table.map(|table| table.rows_knowing(|_| true, &[], findings)).unwrap_or_default() {
        let cell = row.get(&JUMPER);
        let [bore_mm, length_m, local_sum] =
            [&JUMPER_BORE, &JUMPER_LENGTH, &JUMPER_LOCAL].map(|field| row.get(field).number(findings));
        let Some(node) =
            cell.required(findings, Cell::text).and_then(|name| network.node(&name, &cell.place(), findings))
        else {
            continue;
        };
        match jumpers.iter().find(|earlier| earlier.node == node) {
            Some(earlier) => {
                _ = cell.fail::<()>(Message::new("given-twice").with("cell", earlier.place.address()), findings)
            }
            None if node == network.source => _ = cell.fail::<()>(Message::new("jumper-at-source"), findings),
            None => jumpers.push(Jumper { node, bore_mm, length_m, local_sum, place: cell.place() }),
        }
    }
    jumpers
}

/// The nodes with a gauge in the log, in the register's order.
fn gauged_nodes(contents: &Contents, network: &Network, findings: &mut Findings) -> Vec<usize> {
    let (_, logged) = read_log(contents, network, findings);
    let gauges = logged.series.iter().filter(|series| series.measures == Measures::Pressure);
    Vec::from_iter(std::collections::BTreeSet::from_iter(gauges.filter_map(|series| network.nodes.find(&series.site))))
}

fn read_log(contents: &Contents, network: &Network, findings: &mut Findings) -> (Vec<Instrument>, log::Log) {
    let is_site = |name: &str| {
        network.nodes.find(name).is_some()
            || !network.spans_named(name).is_empty()
            || log::is_about(name, "word-makeup")
    };
    let mut instruments = inventory::read(contents, Measures::Pressure, findings);
    let sites = log::Sites::of_network(network, &is_site, &mut instruments, findings);
    let logged = log::read(contents, &log::RAW_LOG, sites, findings);
    (instruments, logged)
}

/// The source, a jumper by its node, or a section by its two nodes.
fn find_site(ring: &Ring, name: &str) -> Option<Site> {
    let network = &ring.network;
    match (network.nodes.find(name), &network.spans_named(name)[..]) {
        (Some(node), _) if node == network.source => Some(Site::Source),
        (Some(node), _) => ring.jumpers.iter().any(|jumper| jumper.node == node).then_some(Site::Jumper(node)),
        (None, &[[a, b]]) => {
            let follows = |[near, far]: [usize; 2]| ring.trees.supply.parent[far].is_some_and(|link| link.node == near);
            [[a, b], [b, a]].into_iter().find(|&ends| follows(ends)).map(|[_, far]| Site::Before(far))
        }
        _ => None,
    }
}

fn site(ring: &Ring, name: &str, place: &Place, findings: &mut Findings) -> Option<Site> {
    let meant = ring.network.gazetteer.resolve(name, place, &|name| find_site(ring, name).is_some(), findings)?;
    find_site(ring, &meant).or_else(|| ring.network.unknown("flow-site-unknown", name, place, findings))
}

/// The bore of the pipe that a meter stands on; at the source, of the one pipe that leaves it.
pub fn bore_at(ring: &Ring, site: Site, line: Line) -> Option<f64> {
    let tree = &ring.trees[line];
    let pipe = match site {
        Site::Before(node) => tree.parent[node]?.edge,
        Site::Jumper(node) => return ring.jumpers.iter().find(|jumper| jumper.node == node)?.bore_mm,
        Site::Source => match Vec::from_iter(tree.links().filter(|(_, link)| link.node == tree.root))[..] {
            [(_, only)] => only.edge,
            _ => return None,
        },
    };
    ring.network.pipes[pipe].bore_mm
}

fn read_plates(contents: &Contents, ring: &Ring, is_plan: bool, findings: &mut Findings) -> Vec<Plate> {
    let mut plates: Vec<Plate> = Vec::new();
    for row in contents.optional(&PLATES, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        let (name, bore, pipe) = (row.get(&PLATE_SITE), row.get(&PLATE_BORE), row.get(&PLATE_PIPE));
        let site = name.required(findings, Cell::text).and_then(|text| site(ring, &text, &name.place(), findings));
        let (line, bore_mm) = (row.get(&LINE).required(findings, Cell::line), bore.required(findings, Cell::number));
        let liquid_kg_m3 = row.get(&LIQUID).number(findings).unwrap_or(MERCURY_KG_M3);
        let Some((site, line)) = site.zip(line) else { continue };
        let pipe_mm =
            bore_at(ring, site, line).filter(|_| pipe.is_blank()).or_else(|| pipe.required(findings, Cell::number));
        let Some(orifice) = bore_mm.zip(pipe_mm).map(|(bore_mm, pipe_mm)| Orifice { bore_mm, pipe_mm, liquid_kg_m3 })
        else {
            continue;
        };
        // A plan only finds that such a plate does not serve.
        if !(AREA_RATIOS.contains(&orifice.area_ratio()) || is_plan && orifice.area_ratio() < 1.0) {
            bore.fail::<()>(Message::new("orifice-outside-chart").number("ratio", orifice.area_ratio(), 3), findings);
        }
        match plates.iter().find(|earlier| (earlier.site, earlier.line) == (site, line)) {
            Some(earlier) => {
                _ = name.fail::<()>(Message::new("given-twice").with("cell", earlier.place.address()), findings)
            }
            None => plates.push(Plate { site, line, orifice, place: name.place() }),
        }
    }
    plates
}

/// Without a ring there are no names to check, but the figures still are.
pub fn read_test(contents: &Contents, ring: Option<&Ring>, findings: &mut Findings) -> Option<Test> {
    let is_ring_sound = !findings.has_errors();
    let fields = [&GAUGE_CLASS, &GAUGE_RANGE, &METER_ERROR];
    let typed = fields.map(|field| contents.settings.get(field).number(findings));
    let [class, range, meter_percent] = [0, 1, 2].map(|index| typed[index].unwrap_or(USUAL_ACCURACY[index]));
    let Some(ring) = ring.filter(|ring| !ring.jumpers.is_empty()) else {
        inventory::read(contents, Measures::Pressure, findings);
        regimes::check_cells(contents, findings);
        return None;
    };
    let ((instruments, logged), is_log_sound) = findings.clean(|findings| read_log(contents, &ring.network, findings));
    let at_nodes = Installed::new(&instruments, findings, |instrument, name, findings| {
        (instrument.measures == Measures::Pressure).then(|| ring.network.node(name, &instrument.place, findings))?
    });
    let at_sites = Installed::new(&instruments, findings, |instrument, name, findings| {
        let is_ours = instrument.measures == Measures::Flow && !regimes::is_makeup(ring, name);
        is_ours.then(|| site(ring, name, &instrument.place, findings))?
    });
    let (averaged, is_clean) =
        findings.clean(|findings| regimes::read(contents, ring, logged, (&at_nodes, &at_sites), findings));
    let water = averaged.iter().find(|means| means.regime == Regime::Full).map(|means| means.temperature_c);
    let pump_runs = source::read_pump_runs(contents, ring, water, findings);
    let equipment = source::read_equipment(contents, water, findings);
    if !is_clean || !is_ring_sound || !is_log_sound {
        return None;
    }
    let mut runs = Vec::new();
    for means in averaged {
        let pressures = gauges::pressures(ring, &means, &at_nodes, typed[1], findings);
        runs.push(flows::complete(ring, means, pressures, (&at_sites, meter_percent), findings));
    }
    if findings.has_errors() {
        return None;
    }
    let mut take = |regime| runs.extract_if(.., |run| run.regime == regime).next();
    let (full, reduced) = (take(Regime::Full)?, take(Regime::Reduced));
    let gauges = gauges::read(contents, ring, (&full, &runs), (&at_nodes, [class, range]), findings);

    let of_gauges = || gauges.keys().map(|&(node, line)| at_nodes.at(Measures::Pressure, node, line));
    let of_meters = || full.meters.iter().map(|meter| at_sites.at(Measures::Flow, meter.site, meter.line));
    let used = Vec::from_iter(of_gauges().chain(of_meters()).flatten().map(|own| &own.place));
    for unused in instruments
        .iter()
        .filter(|own| own.measures != Measures::Temperature && own.site.is_some() && !used.contains(&&own.place))
    {
        if unused.correction.or(unused.division_correction).is_some() {
            findings.warn(unused.place.clone(), Message::new("correction-unused"));
        } else if !unused.site.as_ref().is_some_and(|site| regimes::is_makeup(ring, site)) {
            findings.warn(unused.place.clone(), Message::new("point-unread").list("name", unused.site.clone()));
        }
    }
    let are_listed = [
        of_gauges().all(|own| own.is_some_and(|own| own.class.is_some())),
        of_gauges().all(|own| own.is_some_and(|own| own.range_kgf_cm2.is_some())),
        of_meters().all(|own| own.is_some_and(|own| own.class.is_some())),
    ];
    let is_given = [0, 1, 2].map(|index| typed[index].is_some() || are_listed[index]);
    for index in (0..3).filter(|&index| typed[index].is_none() && (!are_listed[index] || !equipment.is_empty())) {
        let message = Message::new("setting-assumed").with("column", fields[index].name());
        findings.warn(contents.settings.get(fields[index]).place(), message.number("value", USUAL_ACCURACY[index], 2));
    }
    let are_instruments_listed = of_gauges().chain(of_meters()).all(|own| own.is_some());
    let errors = UsualErrors { gauge_kgf_cm2: class * range / 100.0, meter_percent };
    Some(Test {
        statics: runs,
        full,
        reduced,
        gauges,
        instruments: instruments.clone(),
        errors,
        is_given,
        are_instruments_listed,
        pump_runs,
        equipment,
    })
}
