//! The method's workbook, read into a [`Test`].

mod direct;
pub mod fields;
mod gauges;
mod heights;
mod logged;
mod meters;
mod readings;
mod sites;
mod stations;
mod substations;

use fields::*;
use readings::Averages;
use sites::{Average, Sites};

use crate::document::Cover;
use crate::drafting::words::line_name;
use crate::forms::cover;
use crate::forms::settings::SYSTEM;
use crate::instruments::instrument::{Installed, Instrument, Measures};
use crate::instruments::{inventory, log};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Prices, Pumping, Site, Test};
use crate::methods::method::Earlier;
use crate::network::form::{METERS, SUBSCRIBERS};
use crate::network::{Network, Roughness, Soundness, form as network_form};
use crate::physics::friction::Law;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::Findings;
use crate::problem::question::Question;
use crate::workbook::{Cell, Contents};

/// What a plan and a test both need.
pub fn read_network(
    contents: &Contents,
    earlier: &Earlier,
    cover: &Cover,
    findings: &mut Findings,
) -> Option<(Network, Soundness, Law, Option<usize>)> {
    let law = if contents.settings.get(&network_form::LAW).choice(findings) == Some("law-altshul") {
        Law::Altshul
    } else {
        Law::Shifrinson
    };
    let (mut network, soundness) = Network::read(contents, findings)?;
    if let Some(earlier) = &earlier.roughness {
        let by_law: fn(&Roughness) -> Option<f64> = match law {
            Law::Altshul => |own| own.by_altshul_mm.or(own.by_shifrinson_mm),
            Law::Shifrinson => |own| own.by_shifrinson_mm,
        };
        earlier.apply(&mut network, by_law, cover.test_date.or(cover.report_date), findings);
    }
    if soundness.shape {
        substations::count_once(&mut network, findings);
    }
    let end = contents.settings.get(&network_form::MAIN_END);
    let main_end = end.text(findings).and_then(|name| network.point(&name, &end.place(), findings));
    Some((network, soundness, law, main_end))
}

/// Reads every sheet whatever the others hold, so that one run shows all the mistakes. A test
/// comes back with errors too, if its flows can still be checked against each other.
pub fn read(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Test> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read(contents, findings);
    let mut instruments = inventory::read(contents, Measures::Pressure, findings);
    let Some((mut network, soundness, law, main_end)) = read_network(contents, earlier, &cover, findings) else {
        readings::check_cells(contents, findings);
        return None;
    };
    let is_site = |name: &str| {
        Sites { network: &network, is_sound: true }.is_known(name) || stations::side(&network, name).is_some()
    };
    let sites = log::Sites::of_network(&network, &is_site, &mut instruments, findings);
    let logged = findings.clean(|findings| log::read(contents, &log::LOG, sites, findings));
    let stations = if soundness.shape {
        stations::split(contents, &mut network, &logged.0.series, &instruments)
    } else {
        Vec::new()
    };
    let known = Sites { network: &network, is_sound: soundness.shape && !network.subscribers.is_empty() };
    let installed = Installed::new(&instruments, findings, |instrument, name, findings| {
        known.locate(instrument.measures, name, &instrument.place, findings)
    });
    let averages = Averages::read(contents, known, logged, &installed, findings);

    let (temperatures_c, are_temperatures_sound) =
        findings.clean(|findings| temperatures(contents, &averages, findings));
    let mut gauges = gauges::read(contents, known, &averages, &installed, findings);
    let water = PerLine::from_fn(|line| {
        let pressures: Vec<f64> =
            gauges.iter().filter(|gauge| gauge.line == line).map(|gauge| gauge.pressure.kgf_cm2()).collect();
        Water::at(temperatures_c[line], Pressure::KgfCm2(pressures.iter().sum::<f64>() / pressures.len().max(1) as f64))
    });
    let heights = heights::set(contents, known, &installed, &mut gauges, temperatures_c.back, findings);
    let (draw_from_supply, is_system_sound) =
        findings.clean(|findings| draw_from_supply(contents, temperatures_c, findings));
    let mut meters = meters::read(contents, known, &averages, &installed, &water, draw_from_supply.is_some(), findings);
    let direct = direct::read(contents, known, &gauges, temperatures_c, findings);
    let places = (gauges.iter().map(|gauge| (Measures::Pressure, Site::Node(gauge.node), gauge.line)))
        .chain(meters.iter().filter(|meter| !meter.is_sum).map(|meter| (Measures::Flow, meter.site, meter.line)));
    let unlisted = installed.lacking(places, |site| site.name(known.network));
    let is_lapsed = |own: &Instrument| own.has_lapsed_on(cover.test_date);
    let used = gauges
        .iter()
        .map(|own| (Measures::Pressure, Site::Node(own.node), own.line))
        .chain(meters.iter().map(|own| (Measures::Flow, own.site, own.line)));
    let mut lapsed: Vec<_> = used
        .filter(|&(measures, site, line)| installed.at(measures, site, line).is_some_and(is_lapsed))
        .map(|(_, site, line)| (site, line))
        .collect();
    // One house's meter need not cost the whole test: its flow is shared out like an unmetered one.
    if meters.iter().all(|meter| !meter.is_sum) {
        for meter in meters
            .extract_if(.., |own| matches!(own.site, Site::Subscriber(_)) && lapsed.contains(&(own.site, own.line)))
        {
            findings.warn(meter.place, Message::new("lapsed-meter-skipped").with("name", meter.site.name(&network)));
        }
        lapsed.retain(|(site, _)| !matches!(site, Site::Subscriber(_)));
    }
    let most_graphs = setting(&MOST_GRAPHS).number(findings).map_or(8, |count| count as usize);
    let pumping = match [&HOURS, &EFFICIENCY].map(setting) {
        [hours, efficiency] if hours.is_blank() && efficiency.is_blank() => None,
        [hours, efficiency] => hours
            .required(findings, Cell::number)
            .zip(efficiency.required(findings, Cell::number))
            .map(|(hours_a_year, percent)| Pumping { hours_a_year, efficiency: percent / 100.0 }),
    };
    let [kwh, flushing_per_m, valve] =
        [&POWER_PRICE, &FLUSHING_PRICE, &VALVE_PRICE].map(|own| setting(own).number(findings));
    if kwh.is_some() && pumping.is_none() && setting(&HOURS).is_blank() {
        findings.warn(setting(&HOURS).place(), Message::new("price-without-hours"));
    }
    let prices = Prices { kwh, flushing_per_m, valve, currency: setting(&CURRENCY).text(findings).unwrap_or_default() };
    let is_read = |site, line: Option<Line>| {
        averages
            .pressures
            .iter()
            .chain(&averages.flows)
            .any(|own| own.site == site && line.is_none_or(|line| own.line == line))
    };
    if averages.are_pressures_sound && averages.are_flows_sound && !findings.has("reading-blank") {
        for (site, instrument) in
            installed.all().filter(|(site, own)| own.measures != Measures::Temperature && !is_read(*site, own.line))
        {
            let message = match instrument.line.filter(|_| is_read(site, None)) {
                Some(line) => Message::new("line-unread").with("line", line_name(line)),
                None => Message::new("point-unread"),
            };
            findings.warn(instrument.place.clone(), message.with("name", site.name(&network)));
        }
    }
    certify_archived(contents, &mut network, &averages, findings);
    stations::measure(&mut network, &stations, &gauges, &water, findings);
    network.subscribers.iter_mut().for_each(|subscriber| subscriber.set_water(&water.supply));

    let can_share_flows = soundness.shape
        && soundness.subscribers
        && averages.are_flows_sound
        && are_temperatures_sound
        && is_system_sound;
    let has_source_flow =
        meters.iter().filter(|meter| meter.site == Site::Source).count() > usize::from(draw_from_supply.is_some());
    (can_share_flows && has_source_flow).then(|| Test {
        cover,
        network,
        temperatures_c,
        water,
        draw_from_supply,
        law,
        gauges,
        heights,
        meters,
        direct,
        unlisted,
        instruments: instruments.clone(),
        lapsed,
        log: averages.log,
        main_end,
        most_graphs,
        pumping,
        prices,
    })
}

/// As typed, or from the log. A line without gauges may do without.
fn temperatures(contents: &Contents, averages: &Averages, findings: &mut Findings) -> PerLine<f64> {
    let cells = PerLine::from_fn(|line| contents.settings.get(&TEMPERATURES[line]));
    let known = PerLine::from_fn(|line| {
        let is_tested = |line| {
            averages.pressures.iter().any(|pressure| pressure.line == line)
                || averages.flows.iter().any(|flow| flow.line == line)
        };
        match averages.temperatures[line] {
            Some(logged) if cells[line].is_blank() => Some(logged),
            _ if is_tested(line) || !is_tested(line.other()) => cells[line].required(findings, Cell::number),
            _ => cells[line].number(findings),
        }
    });
    if let Some(both) = known.both().filter(|both| both.back > both.supply + 1.0) {
        findings.warn(
            cells.back.place(),
            Message::new("return-warmer").number("supply", both.supply, 1).number("back", both.back, 1),
        );
    }
    PerLine::from_fn(|line| known[line].or(known[line.other()]).unwrap_or(20.0))
}

/// (tг − t2)/(t1 − t2) of formulas (6) and (9); none in a closed system.
fn draw_from_supply(contents: &Contents, temperatures: PerLine<f64>, findings: &mut Findings) -> Option<f64> {
    let setting = |field| contents.settings.get(field);
    if setting(&SYSTEM).is_blank() {
        findings.warn(setting(&SYSTEM).place(), Message::new("system-assumed"));
    }
    setting(&SYSTEM).choice(findings).filter(|&system| system == "system-open")?;
    let hot = setting(&HOT_WATER_TEMPERATURE);
    let share = match setting(&DRAW).choice(findings) {
        Some("draw-supply") => Some(1.0),
        Some("draw-return") => Some(0.0),
        _ => hot.required(findings, Cell::number).map(|hot_c| {
            let (supply, back) = (temperatures[Line::Supply], temperatures[Line::Return]);
            if hot_c > supply || hot_c < back {
                let line = line_name(if hot_c > supply { Line::Supply } else { Line::Return });
                findings.warn(hot.place(), Message::new("hot-water-outside").with("line", line));
            }
            if hot_c >= supply { 1.0 } else { ((hot_c - back) / (supply - back).max(1e-9)).clamp(0.0, 1.0) }
        }),
    };
    Some(share.unwrap_or(1.0))
}

/// A register without a column of meters does not say that there are none.
fn certify_archived(contents: &Contents, network: &mut Network, averages: &Averages, findings: &mut Findings) {
    let logs = averages.log.iter().flat_map(|log| &log.series).filter(|series| series.period > 0.0);
    let is_archived = |flow: &&Average| logs.clone().any(|series| series.place == flow.site_place);
    let own = |flow: &Average| {
        if let Site::Subscriber(index) = flow.site { Some((index, flow.line)) } else { None }
    };
    let archived = Vec::from_iter(averages.flows.iter().filter(is_archived).filter_map(own));
    let mut names = Vec::from_iter(archived.iter().map(|&(index, _)| network.subscribers[index].name.clone()));
    names.dedup();
    let table = contents.optional(&SUBSCRIBERS, &mut contents.quiet());
    let Some(table) = table.filter(|table| {
        !names.is_empty() && ![&METERS.supply, &METERS.back, &network_form::LOGGER].iter().any(|field| table.has(field))
    }) else {
        return;
    };
    let question = Question::new(Message::new("ask-certified").list("names", &names), &[], table.place());
    if findings.ask(question.among_labels(&["word-yes", "word-no"]).proposing(Some("word-yes"))).as_deref()
        == Some("word-yes")
    {
        archived.into_iter().for_each(|(index, line)| network.subscribers[index].has_meter[line] = true);
        findings.warn(table.place(), Message::new("meters-taken-as-certified").with("count", names.len()));
    }
}
