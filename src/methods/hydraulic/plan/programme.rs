//! The programme of 2.8, with the observers' log sheets.

use serde_json::json;

use super::arrangement::Plan;
use super::forecast::Forecast;
use super::points::{Point, Reason};
use crate::document::drawing::Pen;
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Table};
use crate::drafting::programme;
use crate::drafting::programme::LogSheet;
use crate::drafting::words::{Words, label_of, line_label};
use crate::locale::{Digits, Locale, Message};
use crate::methods::hydraulic::input::Site;
use crate::network::scheme;
use crate::network::scheme::{Marks, PLAIN};
use crate::physics::{Ends, Line, PerLine, friction};
use crate::problem::Finding;

const TESTED: &[Pen] = &[Pen::solid(1.7)];
/// Every five minutes for an hour and a half, since a log's start is seldom stable (3.3).
const LOG_ROWS: usize = 19;

pub fn draft(plan: &Plan, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&plan.network, Words { locale });
    let works = [
        "work-survey",
        "work-nipples",
        "work-gauges",
        "work-levels",
        "work-meters",
        "work-valves",
        "work-logs",
        "work-briefing",
    ]
    .map(|work| Message::new(work).with("count", plan.gauges().count()));
    let to_fill_in = programme::works_and_people(&works, &["duty-agrees-supplier", "duty-agrees-dispatcher"], words);
    let tables = [points(plan, words), branches(plan, words), meters(plan, words), calculation(plan, words)];
    let shut: Vec<String> =
        network.pipes.iter().filter(|pipe| pipe.is_shut).map(|pipe| network.span_name(pipe.ends)).collect();
    let closing = plan
        .forecasts
        .iter()
        .flat_map(|forecast| &forecast.state.tree.chords)
        .map(|&pipe| network.span_name(network.pipes[pipe].ends));
    let distinct = |mut names: Vec<String>| {
        names.sort();
        names.dedup();
        names
    };
    let facts = json!({

        "source": network.name(network.source),
        "sections": network.pipes.iter().filter(|pipe| !pipe.is_shut).count(),
        "subscribers": network.subscribers.len(),
        "design_flow_m3h": plan.meters[0].1,
        "points": plan.points.len(),
        "gauges": plan.gauges().count(),
        "branches": plan.branches.len(),
        "class": plan.class,
        "has_pressures": plan.forecasts.iter().all(|forecast| forecast.pressures_kgf_cm2.is_some()),
        "source_pressures": Vec::from_iter(plan.forecasts.iter().filter_map(|own| Some(own.pressures_kgf_cm2.as_ref()?[network.source]))),
        "stations": plan.points.iter().any(|point| point.reason == Reason::PumpingStation),
        "shut": distinct(shut),
        "rings": distinct(closing.collect()),
    });
    let tables = tables.into_iter().chain(to_fill_in).chain(log_sheets(plan, words)).collect();
    let figures = scheme::figures(network, plan.forecasts[0].line, &plan.forecasts[0].state.tree, &marks(plan), locale);
    programme::draft("hydraulic-plan", &plan.cover, facts, (tables, figures), warnings, locale)
}

fn marks(plan: &Plan) -> Marks {
    let forecast = &plan.forecasts[0];
    let mut marks = Marks {
        is_source_metered: true,
        has_flows: true,
        key: vec![(TESTED, "key-to-test"), (PLAIN, "key-not-to-test")],
        ..Marks::default()
    };
    for point in &plan.points {
        marks.gauges.insert(point.node);
        marks.pens.extend(forecast.state.tree.climb(point.node).map(|(_, link)| (link.edge, TESTED)));
    }
    for (site, _) in &plan.meters {
        match *site {
            Site::Subscriber(index) => drop(marks.metered_subscribers.insert(index)),
            Site::Span(ends) => marks.metered_pipes.extend(plan.network.pipes_between(ends, forecast.line)),
            _ => {}
        }
    }
    marks
}

fn points(plan: &Plan, words: Words) -> Table {
    let is_first = |(_, forecast): &(&Point, &Forecast)| forecast.line == plan.forecasts[0].line;
    words
        .listing("planned-points", plan.gauges())
        .name("point-name", |(point, _)| plan.network.name(point.node))
        .once(is_first)
        .cells("heading-reason", |(point, _)| words.cell(&label_of("reason", point.reason)))
        .once(is_first)
        .line(|(_, forecast)| forecast.line)
        .fixed("heading-expected-pressure", 1, |(point, own)| Some(own.pressures_kgf_cm2.as_ref()?[point.node]))
        .number("heading-gauge-range", Digits::UpTo(1), |(point, own)| own.ranges[point.node].kgf_cm2())
        .fixed("heading-gauge-error", 2, |(point, own)| own.errors_m[point.node])
        .done()
}

fn branches(plan: &Plan, words: Words) -> Table {
    words
        .listing("planned-branches", &plan.branches)
        .ends("group-branch", |own| plan.network.names(own.ends))
        .line(|own| own.line)
        .fixed("heading-branch-calculated", 2, |own| own.loss_m)
        .fixed("heading-gauge-error", 2, |own| own.error_m)
        .fixed("heading-loss-to-error", 1, |own| own.loss_to_error())
        .done()
}

fn meters(plan: &Plan, words: Words) -> Table {
    let lines =
        |site| Vec::from_iter(plan.metered_lines(site).into_iter().map(|line| words.locale.label(line_label(line))));
    let kind = |site| match site {
        Site::Subscriber(_) if is_read_from_logger(plan, site) => "meter-logged",
        Site::Subscriber(_) => "meter-certified",
        Site::Span(_) => "meter-portable",
        _ => "meter-at-source",
    };
    words
        .listing("planned-meters", &plan.meters)
        .name("meter-site", |(site, _)| site.name(&plan.network))
        .centred("column-line", |(site, _)| Cell::markup(lines(*site).join(", ")))
        .fixed("heading-design-flow", 1, |(_, flow)| *flow)
        .cells("instrument-kind", |(site, _)| words.cell(kind(*site)))
        .done()
}

/// The preliminary calculation of 2.5.
fn calculation(plan: &Plan, words: Words) -> Table {
    let rows = plan.forecasts.iter().flat_map(|own| {
        let chords = own.state.tree.chords.iter().map(|&pipe| (pipe, plan.network.pipes[pipe].ends));
        let pipes = own.state.tree.links().map(|(node, link)| (link.edge, Ends::new(link.node, node))).chain(chords);
        pipes.map(move |(pipe, ends)| (own, ends, own.state.resistances[pipe], own.state.flows[pipe].abs()))
    });
    words
        .listing("preliminary", rows)
        .ends("group-section", |&(_, ends, ..)| plan.network.names(ends))
        .line(|(own, ..)| own.line)
        .number("heading-resistance", Digits::Scientific, |&(.., resistance, _)| resistance)
        .fixed("heading-design-flow", 1, |&(.., flow)| flow)
        .fixed("heading-loss", 2, |&(.., resistance, flow)| friction::head_loss(resistance, flow))
        .fixed("heading-loss-from-source", 2, |(own, ends, ..)| own.losses_m[ends.to])
        .done()
}

/// The meter that a control point's observer also reads.
fn meter_at(plan: &Plan, node: usize) -> Option<Site> {
    plan.meters.iter().map(|(site, _)| *site).find(|site| match *site {
        Site::Source => node == plan.network.source,
        Site::Subscriber(index) => plan.network.subscribers[index].node == Some(node),
        _ => false,
    })
}

fn is_read_at_a_point(plan: &Plan, site: Site) -> bool {
    let node = match site {
        Site::Subscriber(index) => plan.network.subscribers[index].node,
        _ => Some(plan.network.source),
    };
    plan.points.iter().any(|point| Some(point.node) == node && meter_at(plan, point.node) == Some(site))
}

fn is_read_from_logger(plan: &Plan, site: Site) -> bool {
    matches!(site, Site::Subscriber(index) if plan.network.subscribers[index].has_logger)
        && !is_read_at_a_point(plan, site)
}

/// A sheet for each control point and each other meter without a logger, with three readings to a moment.
fn log_sheets(plan: &Plan, words: Words) -> Vec<Table> {
    let network = &plan.network;
    let lines: Vec<Line> = plan.forecasts.iter().map(|forecast| forecast.line).collect();
    let sheet = |name: String, gauged: &[Line], metered: &[Line]| {
        let pressures = PerLine { supply: "heading-logged-pressure-supply", back: "heading-logged-pressure-return" };
        let flows = PerLine { supply: "heading-logged-flow-supply", back: "heading-logged-flow-return" };
        let labels = gauged.iter().map(|&line| pressures[line]).chain(metered.iter().map(|&line| flows[line]));
        let readings =
            labels.flat_map(|label| words.group(label, ["1", "2", "3"].map(|turn| Column::centred(turn.to_owned()))));
        let notes: &[&str] = if gauged.is_empty() { &[] } else { &["log-sheet-static", "log-sheet-temperatures"] };
        LogSheet { place: Some(&name), readings: readings.collect(), runs: 1, rows: LOG_ROWS, notes }.table(words)
    };
    let at_points = plan.points.iter().map(|point| {
        let metered = meter_at(plan, point.node).map(|site| plan.metered_lines(site)).unwrap_or_default();
        sheet(network.name(point.node).clone(), &lines, &metered)
    });
    let needs_observer = |site: &Site| !is_read_at_a_point(plan, *site) && !is_read_from_logger(plan, *site);
    let at_meters = plan
        .meters
        .iter()
        .map(|(site, _)| *site)
        .filter(needs_observer)
        .map(|site| sheet(site.name(network), &[], &plan.metered_lines(site)));
    at_points.chain(at_meters).collect()
}
