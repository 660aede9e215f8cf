//! The programme of 2.8, with the observers' log sheets.

use serde_json::json;

use super::Plan;
use super::points::Reason;
use crate::document::drawing::Pen;
use crate::document::prose::Draft;
use crate::document::{Cell, Table};
use crate::drafting::draft::{cover_facts, warning_tables};
use crate::drafting::programme::to_fill_in;
use crate::drafting::words::{Words, label_of, line_label, span_columns};
use crate::locale::{Locale, Message};
use crate::methods::hydraulic::input::Site;
use crate::network::scheme::{self, Marks, PLAIN};
use crate::network::tables::span_cells;
use crate::physics::{Line, friction};
use crate::problem::Finding;

const TESTED: &[Pen] = &[Pen::solid(1.7)];
/// Every five minutes for an hour and a half, since a log's start is seldom stable (3.3).
const LOG_ROWS: usize = 19;

pub fn draft(plan: &Plan, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&plan.network, Words { locale });
    let (shown_warnings, _) = warning_tables(warnings, locale);
    let tables = [
        points(plan, words),
        branches(plan, words),
        meters(plan, words),
        preparation(plan, words),
        people(words),
        calculation(plan, words),
    ];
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
        "cover": cover_facts(&plan.cover, locale),
        "source": network.name(network.source),
        "sections": network.pipes.iter().filter(|pipe| !pipe.is_shut).count(),
        "subscribers": network.subscribers.len(),
        "design_flow_m3h": plan.meters[0].1,
        "points": plan.points.len(),
        "gauges": plan.gauges().count(),
        "branches": plan.branches.len(),
        "class": plan.class,
        "has_pressures": plan.forecasts.iter().all(|forecast| forecast.pressures.is_some()),
        "stations": plan.points.iter().any(|point| point.reason == Reason::PumpingStation),
        "shut": distinct(shut),
        "rings": distinct(closing.collect()),
    });
    Draft {
        template: "hydraulic-plan",
        cover: plan.cover.clone(),
        facts,
        tables: tables.into_iter().chain(log_sheets(plan, words)).chain(shown_warnings).collect(),
        figures: scheme::figures(network, plan.forecasts[0].line, &plan.forecasts[0].state.tree, &marks(plan), locale),
        workbook_tables: Vec::new(),
    }
}

fn marks(plan: &Plan) -> Marks {
    let forecast = &plan.forecasts[0];
    let mut marks = Marks {
        is_source_metered: true,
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
    let columns = vec![
        words.text("point-name"),
        words.text("heading-reason"),
        words.centred("column-line"),
        words.fixed("heading-expected-pressure", 1),
        words.typed("heading-gauge-range", 1),
        words.fixed("heading-gauge-error", 2),
    ];
    let mut table = words.table("planned-points", [columns]);
    for (point, forecast) in plan.gauges() {
        let is_first = forecast.line == plan.forecasts[0].line;
        let names = if is_first {
            [Cell::text(plan.network.name(point.node)), words.cell(&label_of("reason", point.reason))]
        } else {
            [Cell::ABOVE; 2]
        };
        let figures = [
            forecast.pressures.as_ref().map(|pressures| pressures[point.node]),
            Some(forecast.ranges[point.node]),
            Some(forecast.errors_m[point.node]),
        ];
        table.rows.push([names.into(), vec![words.line(forecast.line)], figures.map(Cell::number).into()].concat());
    }
    table
}

fn branches(plan: &Plan, words: Words) -> Table {
    let figures = vec![
        words.fixed("heading-branch-calculated", 2),
        words.fixed("heading-gauge-error", 2),
        words.fixed("heading-loss-to-error", 1),
    ];
    let row = |branch: &super::PlannedBranch| {
        [
            span_cells(&plan.network, branch.ends, branch.line, words),
            [branch.loss_m, branch.error_m, branch.loss_to_error()].map(Cell::number).into(),
        ]
        .concat()
    };
    Table {
        rows: plan.branches.iter().map(row).collect(),
        ..words.table("planned-branches", [span_columns("group-branch", words), figures])
    }
}

fn meters(plan: &Plan, words: Words) -> Table {
    let columns = vec![
        words.text("meter-site"),
        words.centred("column-line"),
        words.fixed("heading-design-flow", 1),
        words.text("instrument-kind"),
    ];
    let row = |&(site, flow): &(Site, f64)| {
        let lines: Vec<String> =
            plan.metered_lines(site).into_iter().map(|line| words.locale.label(line_label(line))).collect();
        let kind = match site {
            Site::Subscriber(_) if is_read_from_logger(plan, site) => "meter-logged",
            Site::Subscriber(_) => "meter-certified",
            Site::Span(_) => "meter-portable",
            _ => "meter-at-source",
        };
        vec![
            Cell::text(&site.name(&plan.network)),
            Cell::markup(lines.join(", ")),
            Cell::number(flow),
            words.cell(kind),
        ]
    };
    Table { rows: plan.meters.iter().map(row).collect(), ..words.table("planned-meters", [columns]) }
}

fn preparation(plan: &Plan, words: Words) -> Table {
    let works = [
        "work-survey",
        "work-nipples",
        "work-gauges",
        "work-levels",
        "work-meters",
        "work-valves",
        "work-logs",
        "work-briefing",
    ];
    let works = works.map(|work| Message::new(work).with("count", plan.gauges().count()));
    to_fill_in("preparation", ["heading-work", "heading-deadline", "heading-performer"], works.into(), words)
}

fn people(words: Words) -> Table {
    let duties = [
        "duty-lead",
        "duty-source",
        "duty-network",
        "duty-instruments",
        "duty-safety",
        "duty-agrees-supplier",
        "duty-agrees-dispatcher",
    ];
    to_fill_in(
        "people",
        ["heading-duty", "heading-post-and-name", "heading-signature"],
        duties.map(Message::new).into(),
        words,
    )
}

/// The preliminary calculation of 2.5.
fn calculation(plan: &Plan, words: Words) -> Table {
    let figures = vec![
        words.scientific("heading-resistance"),
        words.fixed("heading-design-flow", 1),
        words.fixed("heading-loss", 2),
        words.fixed("heading-loss-from-source", 2),
    ];
    let mut table = words.table("preliminary", [span_columns("group-section", words), figures]);
    for forecast in &plan.forecasts {
        let state = &forecast.state;
        let chords = state.tree.chords.iter().map(|&pipe| (pipe, plan.network.pipes[pipe].ends));
        for (pipe, ends) in state.tree.links().map(|(node, link)| (link.edge, [link.node, node])).chain(chords) {
            let (resistance, flow) = (state.resistances[pipe], state.flows[pipe].abs());
            let figures =
                [resistance, flow, friction::head_loss(resistance, flow), forecast.losses_m[ends[1]]].map(Cell::number);
            table.rows.push([span_cells(&plan.network, ends, forecast.line, words), figures.into()].concat());
        }
    }
    table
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
        let readings = |quantity: &str, line: &Line| {
            words.group(
                &format!("heading-logged-{quantity}-{}", line.id()),
                ["1", "2", "3"].map(|turn| crate::document::Column::centred(turn.to_owned())),
            )
        };
        let readings = gauged
            .iter()
            .map(|line| readings("pressure", line))
            .chain(metered.iter().map(|line| readings("flow", line)));
        let mut table = words.table("log-sheet", [vec![words.centred("log-time")], readings.flatten().collect()]);
        table.title = words.locale.markup(&Message::new("log-sheet-title").with("name", name));
        table.rows = vec![vec![Cell::BLANK; table.columns.len()]; LOG_ROWS];
        let notes: &[&str] = match gauged {
            [] => &["log-sheet-instruments", "log-sheet-observer"],
            _ => &["log-sheet-instruments", "log-sheet-static", "log-sheet-temperatures", "log-sheet-observer"],
        };
        table.notes = notes.iter().map(|note| words.locale.label(note)).collect();
        Table { is_plain: true, is_for_handwriting: true, has_own_page: true, ..table }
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
