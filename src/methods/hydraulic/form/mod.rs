//! The method's workbook, read into a [`Test`].

mod direct;
pub mod fields;
mod gauges;
mod heights;
mod logged;
mod meters;
mod readings;
mod stations;

pub use fields::FORM;
use fields::*;
pub use gauges::STANDARD_RANGES;
use readings::Averages;

use super::input::{Accuracy, Site, Test};
use crate::drafting::words::line_name;
use crate::forms::cover;
use crate::instruments::inventory::{self, Installed, Measures};
use crate::instruments::log;
use crate::locale::Message;
use crate::methods::method::Earlier;
use crate::network::form::{METERS, SUBSCRIBERS};
use crate::network::{self, Network, Soundness, form as network_form};
use crate::physics::friction::Law;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::question::{Choice, Question, SKIP};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::{Cell, Contents};

/// The least that 1.2.2 and 1.2.1 allow, which is assumed where the workbook is silent.
pub const GAUGE_CLASS_LIMIT: f64 = 0.4;
pub const METER_ERROR_LIMIT: f64 = 2.5;

/// What a plan and a test both need.
pub fn read_network(
    contents: &Contents,
    earlier: &Earlier,
    findings: &mut Findings,
) -> Option<(Network, Soundness, Law, Option<usize>)> {
    let law = if contents.settings.get(&network_form::LAW).choice(findings) == Some("law-altshul") {
        Law::Altshul
    } else {
        Law::Shifrinson
    };
    let (mut network, soundness) = Network::read(contents, findings)?;
    if let Some(results) = &earlier.roughness {
        network::take_earlier_roughness(&mut network, results, true, findings);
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
    let Some((mut network, soundness, law, main_end)) = read_network(contents, earlier, findings) else {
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
            gauges.iter().filter(|gauge| gauge.line == line).map(|gauge| gauge.pressure).collect();
        Water::at(temperatures_c[line], pressures.iter().sum::<f64>() / pressures.len().max(1) as f64)
    });
    let (datum, static_water) = heights::set(contents, known, &installed, &mut gauges, temperatures_c.back, findings);
    let (draw_from_supply, is_system_sound) =
        findings.clean(|findings| draw_from_supply(contents, temperatures_c, findings));
    let meters = meters::read(contents, known, &averages, &installed, &water, draw_from_supply.is_some(), findings);
    let direct = direct::read(contents, known, &gauges, temperatures_c, findings);
    let are_instruments_listed =
        gauges.iter().all(|gauge| installed.at(Measures::Pressure, Site::Node(gauge.node), gauge.line).is_some())
            && meters.iter().all(|meter| installed.at(Measures::Flow, meter.site, meter.line).is_some());
    let most_graphs = setting(&MOST_GRAPHS).number(findings).map_or(8, |count| count as usize);
    let pumping = match [&HOURS, &EFFICIENCY].map(setting) {
        [hours, efficiency] if hours.is_blank() && efficiency.is_blank() => None,
        [hours, efficiency] => hours
            .required(findings, Cell::number)
            .zip(efficiency.required(findings, Cell::number).map(|percent| percent / 100.0)),
    };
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
        static_water,
        datum,
        meters,
        direct,
        are_instruments_listed,
        instruments: instruments.clone(),
        log: averages.log,
        main_end,
        most_graphs,
        pumping,
    })
}

/// Finds where a reading was taken.
#[derive(Clone, Copy)]
pub struct Sites<'a> {
    network: &'a Network,
    /// With a broken network, a name that is missing from it may be no mistake of its own.
    is_sound: bool,
}

impl Sites<'_> {
    fn is_known(self, name: &str) -> bool {
        self.network.find_point(name).is_some() || !self.network.spans_named(name).is_empty()
    }

    fn locate(self, measures: Measures, name: &str, place: &Place, findings: &mut Findings) -> Option<Site> {
        let network = self.network;
        if measures != Measures::Flow {
            return network.point(name, place, findings).map(Site::Node);
        }
        let name = &network.gazetteer.resolve(
            name,
            place,
            &|name| self.is_known(name) || network.subscriber_names.find(name).is_some(),
            findings,
        )?;
        let node = network.nodes.find(name);
        let on_node = || {
            Vec::from_iter(
                (0..network.subscribers.len())
                    .filter(|&index| node.is_some() && network.subscribers[index].node == node),
            )
        };
        if node == Some(network.source) {
            return Some(Site::Source);
        }
        if let Some(subscriber) = network.subscriber_names.find(name) {
            return Some(Site::Subscriber(subscriber));
        }
        let code = match (&on_node()[..], &network.spans_named(name)[..]) {
            // A chamber that also feeds others is no name for its one subscriber.
            ([only], _) if network.is_dead_end(network.subscribers[*only].node?) => {
                return Some(Site::Subscriber(*only));
            }
            (_, [ends]) if node.is_none() => return Some(Site::Span(*ends)),
            (_, []) if node.is_none() && !network.subscribers.is_empty() => {
                return network.unknown("meter-site-unknown", name, place, findings);
            }
            _ if !self.is_sound => return None,
            _ => "meter-site-ambiguous",
        };
        // A chamber has several pipes that a meter could be on.
        let mut pipes = Vec::from_iter(
            network
                .pipes
                .iter()
                .filter(|pipe| node.is_some_and(|node| pipe.ends.contains(&node)))
                .map(|pipe| network.span_name(pipe.ends)),
        );
        pipes.dedup();
        let choices = pipes
            .iter()
            .chain(on_node().into_iter().map(|index| &network.subscribers[index].name).filter(|own| *own != name));
        let question = Question::new(Message::new("ask-meter-pipe").with("name", name), &[name], place.clone());
        match findings.ask(question.among_labels(&[SKIP]).among(choices.map(|name| Choice::name(name)))) {
            Some(answer) if answer == SKIP => {
                findings.remark(place.clone(), Message::new("name-skipped").with("text", name))
            }
            Some(answer) => return self.locate(measures, &answer, place, findings),
            None => findings.error(place.clone(), Message::new(code).with("name", name)),
        }
        None
    }
}

/// The instrument's own figure, or the general sheet's, or else the method's limit.
fn accuracy(
    own: Option<f64>,
    contents: &Contents,
    setting: &'static Field,
    limit: f64,
    findings: &mut Findings,
) -> Accuracy {
    let cell = contents.settings.get(setting);
    let class = own.or(cell.number(findings));
    if class.is_none() && cell.is_blank() {
        findings.warn(
            cell.place(),
            Message::new("setting-assumed").with("column", setting.name()).number("value", limit, 2),
        );
    }
    Accuracy { class: class.unwrap_or(limit), is_assumed: class.is_none() }
}

/// As typed, or from the log. A line without gauges may do without.
fn temperatures(contents: &Contents, averages: &Averages, findings: &mut Findings) -> PerLine<f64> {
    let cells = PerLine::from_fn(|line| contents.settings.get(&TEMPERATURES[line as usize]));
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
    let is_archived = |flow: &&readings::Average| logs.clone().any(|series| series.place == flow.site_place);
    let own = |flow: &readings::Average| {
        if let Site::Subscriber(index) = flow.site { Some((index, flow.line)) } else { None }
    };
    let archived = Vec::from_iter(averages.flows.iter().filter(is_archived).filter_map(own));
    let mut names = Vec::from_iter(archived.iter().map(|&(index, _)| network.subscribers[index].name.clone()));
    names.dedup();
    let table = contents.optional(&SUBSCRIBERS, &mut contents.quiet());
    let Some(table) = table.filter(|table| !names.is_empty() && !METERS.iter().any(|field| table.has(field))) else {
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
