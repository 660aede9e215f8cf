//! The method's workbook, read into a [`Ring`] and its [`Test`].

pub mod fields;
mod flows;
pub mod gauges;
mod plateaus;
mod regimes;
pub mod sites;
mod source;

use fields::*;
use sites::{bore_at, is_makeup, site};

use super::input::{General, Jumper, Plate, Regime, Ring, SourceTest, Test};
use super::rules::Rules;
use crate::document::Cover;
use crate::forms::rules::RuleSet;
use crate::forms::{cover, settings};
use crate::instruments::accuracy::{GAUGE_CLASS_LIMIT, METER_ERROR_LIMIT};
use crate::instruments::instrument::{Installed, Instrument, Measures};
use crate::instruments::{inventory, log};
use crate::locale::Message;
use crate::methods::jumper::input::Tapping;
use crate::network::{Needs, Network};
use crate::physics::Line;
use crate::physics::orifice::{AREA_RATIOS, MERCURY_KG_M3, Orifice};
use crate::physics::units::Pressure;
use crate::problem::Findings;
use crate::workbook::form::LINE;
use crate::workbook::{Cell, Contents};

pub const USUAL_TEMPERATURE_C: f64 = 40.0;
/// That of a reference gauge.
const USUAL_RANGE: Pressure = Pressure::KgfCm2(16.0);

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<(Ring, (Test, SourceTest))> {
    let ring = read_ring(contents, false, findings);
    let test = read_test(contents, ring.as_ref(), findings);
    ring.zip(test).filter(|_| !findings.has_errors())
}

/// Whether the source's equipment was read, and nothing on a ring.
pub fn is_of_source_alone(contents: &Contents) -> bool {
    let has = |form| {
        contents
            .optional(form, &mut contents.quiet())
            .is_some_and(|table| !table.rows(&mut contents.quiet()).is_empty())
    };
    [&fields::PUMP_RUNS, &fields::EQUIPMENT].into_iter().any(has)
        && ![&fields::MEANS, &log::RAW_LOG].into_iter().any(has)
}

pub fn read_source_alone(contents: &Contents, findings: &mut Findings) -> Option<(Cover, Vec<Instrument>, SourceTest)> {
    let (cover, general) = (cover::read(contents, findings), read_general(contents, findings));
    let water_c = contents.settings.get(&fields::EXPECTED_TEMPERATURE).number(findings);
    if water_c.is_none() && source::lacks_temperature(contents) {
        settings::warn_assumed(contents, &fields::EXPECTED_TEMPERATURE, USUAL_TEMPERATURE_C, findings);
    }
    let pumps = source::read_pumps(contents, findings);
    let mut test = source::read(contents, &pumps, general, water_c.or(Some(USUAL_TEMPERATURE_C)), findings);
    allow_for_source(&mut test);
    for (field, is_blank, usual) in [
        (&GAUGE_CLASS, general.gauge_class.is_none(), GAUGE_CLASS_LIMIT),
        (&GAUGE_RANGE, general.gauge_range.is_none(), test.general.assumed_range.kgf_cm2()),
        (&METER_ERROR, general.meter_percent.is_none(), METER_ERROR_LIMIT),
    ] {
        if is_blank {
            settings::warn_assumed(contents, field, usual, findings);
        }
    }

    let instruments = inventory::read(contents, Measures::Pressure, findings);
    (!findings.has_errors()).then_some((cover, instruments, test))
}

fn allow_for_source(test: &mut SourceTest) {
    let of_pumps = test.pump_runs.iter().flat_map(|runs| &runs.readings).map(|own| &own.passage);
    let passages = of_pumps.chain(test.equipment.iter().flat_map(|unit| &unit.readings));
    let pairs = passages.flat_map(|own| own.at_pumps.into_iter().chain([own.pressures]));
    test.general.allow_for(pairs.flat_map(|pair| [pair.from, pair.to]));
}

pub fn read_general(contents: &Contents, findings: &mut Findings) -> General {
    let mut typed = |field| contents.settings.get(field).number(findings);
    General {
        gauge_class: typed(&GAUGE_CLASS),
        gauge_range: typed(&GAUGE_RANGE).map(Pressure::KgfCm2),
        meter_percent: typed(&METER_ERROR),
        assumed_range: USUAL_RANGE,
    }
}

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
            findings.error(jumper.place.clone(), network.about_node("node-not-on-line", jumper.node, line));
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
        jumpers.extend(asked.into_iter().map(|(node, place)| Jumper::at(node, place)));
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
fn read_test(contents: &Contents, ring: Option<&Ring>, findings: &mut Findings) -> Option<(Test, SourceTest)> {
    let is_ring_sound = !findings.has_errors();
    let mut general = read_general(contents, findings);
    let Some(ring) = ring.filter(|ring| !ring.jumpers.is_empty()) else {
        inventory::read(contents, Measures::Pressure, findings);
        regimes::typed_means(contents, findings);
        return None;
    };
    let ((instruments, logged), is_log_sound) = findings.clean(|findings| read_log(contents, &ring.network, findings));
    let at_nodes = Installed::new(&instruments, findings, |instrument, name, findings| {
        (instrument.measures == Measures::Pressure).then(|| ring.network.node(name, &instrument.place, findings))?
    });
    let at_sites = Installed::new(&instruments, findings, |instrument, name, findings| {
        let is_ours = instrument.measures == Measures::Flow && !is_makeup(ring, name);
        is_ours.then(|| site(ring, name, &instrument.place, findings))?
    });
    let (averaged, is_clean) =
        findings.clean(|findings| regimes::read(contents, ring, logged, (&at_nodes, &at_sites), findings));
    let water = averaged.iter().find(|means| means.regime == Regime::Full).map(|means| means.temperature_c);
    let mut at_source = source::read(contents, &ring.pumps, general, water, findings);
    if !is_clean || !is_ring_sound || !is_log_sound {
        return None;
    }
    let mut runs = Vec::new();
    for means in averaged {
        let pressures = gauges::pressures(ring, &means, (&at_nodes, general), findings);
        runs.push(flows::complete(ring, means, pressures, (&at_sites, general), findings));
    }
    if findings.has_errors() {
        return None;
    }
    let lacks_range = |at: &Tapping| general.range(at_nodes.at(Measures::Pressure, at.node, at.line)).is_none();
    let unranged = runs.iter().flat_map(|run| &run.pressures).filter(|(at, _)| lacks_range(at));
    at_source.general.allow_for(unranged.map(|(_, mean)| mean.value));
    allow_for_source(&mut at_source);
    general = at_source.general;
    let mut take = |regime| runs.extract_if(.., |run| run.regime == regime).next();
    let (full, reduced) = (take(Regime::Full)?, take(Regime::Reduced));
    let gauges = gauges::read(contents, ring, (&full, &runs), (&at_nodes, general), findings);

    let of_gauges = || gauges.keys().map(|at| at_nodes.at(Measures::Pressure, at.node, at.line));
    let of_meters = || full.meters.iter().map(|meter| at_sites.at(Measures::Flow, meter.site, meter.line));
    let used = Vec::from_iter(of_gauges().chain(of_meters()).flatten().map(|own| &own.place));
    for unused in instruments
        .iter()
        .filter(|own| own.measures != Measures::Temperature && own.site.is_some() && !used.contains(&&own.place))
    {
        if unused.correction.or(unused.division_correction).is_some() {
            findings.warn(unused.place.clone(), Message::new("correction-unused"));
        } else if !unused.site.as_ref().is_some_and(|site| is_makeup(ring, site)) {
            findings.warn(unused.place.clone(), Message::new("point-unread").list("name", unused.site.clone()));
        }
    }
    let are_ranges_given = of_gauges().all(|own| general.range(own).is_some());
    let lacks_class = gauges.values().any(|gauge| gauge.accuracy.is_assumed);
    let lacks_error = full.meters.iter().any(|meter| meter.accuracy.is_assumed);
    // The instruments on the source's equipment have only the general sheet's figures.
    for (field, is_lacking, is_blank, usual) in [
        (&GAUGE_CLASS, lacks_class, general.gauge_class.is_none(), GAUGE_CLASS_LIMIT),
        (&GAUGE_RANGE, !are_ranges_given, general.gauge_range.is_none(), general.assumed_range.kgf_cm2()),
        (&METER_ERROR, lacks_error, general.meter_percent.is_none(), METER_ERROR_LIMIT),
    ] {
        if is_lacking || is_blank && !at_source.equipment.is_empty() {
            settings::warn_assumed(contents, field, usual, findings);
        }
    }
    let tappings = gauges.keys().map(|at| (Measures::Pressure, at.node, at.line));
    let mut unlisted = at_nodes.lacking(tappings, |node| ring.network.name(node).clone());
    let sites = full.meters.iter().map(|meter| (Measures::Flow, meter.site, meter.line));
    unlisted.extend(at_sites.lacking(sites, |site| ring.site_name(site)));

    // An instrument that is listed with no place may be any of those that have no row.
    let has_lapsed = |own: &Instrument| own.has_lapsed_on(ring.cover.test_date);
    let is_lapsed = |own: Option<&Instrument>, measures| {
        let mut unplaced = instruments.iter().filter(|own| own.site.is_none() && own.measures == measures);
        own.map_or_else(|| unplaced.any(has_lapsed), has_lapsed)
    };
    let lapsed_gauges = gauges
        .keys()
        .zip(of_gauges())
        .filter(|(_, own)| is_lapsed(*own, Measures::Pressure))
        .map(|(at, _)| *at)
        .collect();
    let lapsed_meters =
        of_meters().enumerate().filter(|(_, own)| is_lapsed(*own, Measures::Flow)).map(|(index, _)| index).collect();
    let datum = gauges::datum(ring, &full, &runs);
    let test = Test {
        statics: runs,
        full,
        reduced,
        gauges,
        instruments,
        general,
        are_ranges_given,
        unlisted,
        lapsed_gauges,
        lapsed_meters,
        datum,
    };
    Some((test, at_source))
}
