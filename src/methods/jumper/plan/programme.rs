//! The programme to approve, with the observers' log sheets.

use serde_json::json;

use super::forecast::{Plan, STATIC_STEP, USUAL_RATING};
use super::regime;
use crate::document::drawing::{BLACK, Marker};
use crate::document::graph::{Curve, DASHED, Graph, SOLID};
use crate::document::prose::Draft;
use crate::document::{Figure, Table};
use crate::drafting::programme::{self, AGREEING, LOG_ROWS, LogSheet, on_both_lines, works_and_people};
use crate::drafting::words::{Words, label_of};
use crate::forms::rules;
use crate::locale::{Digits, Locale, Message};
use crate::methods::jumper::form::fields::{EXPECTED_PRESSURE, EXPECTED_TEMPERATURE, SOURCE_LOSS};
use crate::methods::jumper::input::Regime;
use crate::methods::jumper::report::{self, figures};
use crate::physics::curves::sampled;
use crate::physics::pipes::{self, STANDARD};
use crate::physics::units::Pressure;
use crate::problem::Finding;

pub fn draft(plan: &Plan, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (ring, flows, words) = (&plan.ring, &plan.chosen.flows, Words { locale });
    let works =
        ["work-ring-survey", "work-jumpers", "work-tappings", "work-orifices", "work-shut-off", "work-briefing"];
    let [preparation, people] = works_and_people(&works.map(Message::new), &AGREEING, words);
    let mut tables = vec![
        report::ring::pipes(ring, &flows.pipes, words),
        conditions(plan, words),
        calculation(plan, words),
        jumpers(plan, words),
        gauges(plan, words),
        orifices(plan, words),
        preparation,
        people,
    ];
    tables.extend(report::ring::age_bands(ring, &flows.pipes, words));
    for label in ["heading-gauge-reading", "heading-meter-reading"] {
        let sheet =
            LogSheet { place: None, readings: on_both_lines(label, words), runs: 3, rows: LOG_ROWS, notes: &[] };
        tables.push(sheet.table(words));
    }
    if ring.rules.set.is_order() {
        let operations = ["work-shut-off", "operation-open-jumper", "operation-vent", "work-briefing"];
        let timetable = Regime::ALL.map(|regime| label_of("group", regime));
        let stages = Vec::from_iter(timetable.iter().map(String::as_str).chain(["stage-restore"]));
        tables.extend(rules::working_programme(&operations, &stages, words));
    }
    report::ring::name_forms(ring, &mut tables, locale);

    let serving = plan.meters.iter().filter(|own| own.serves());
    let heads = figures::Heads {
        findings: &[],
        head_m: &|at| plan.points.contains(&at.node).then(|| plan.head_m(at)),
        ground_m: &|node| ring.ground_m(node),
        plates: serving.map(|own| (&own.plate, own.plate.orifice.loss_m(own.full_mm))).collect(),
    };
    let meters = Vec::from_iter(plan.meters.iter().map(|own| (own.plate.site, own.plate.line)));
    let mut figures = figures::ring_scheme(ring, &Vec::from_iter(plan.tappings()), (&meters, true), &[], locale);
    figures.extend(figures::head_graphs(ring, &heads, locale).into_iter().chain([duty_point(plan, locale)]));
    let too_low = plan.meters.iter().any(|own| own.exists && own.reads_too_little());
    let is_on_ring = |node: usize| ring.trees.supply.parent[node].is_none_or(|link| flows.pipes[link.edge] > 0.0);
    let shut_off = ring.trees.supply.links().filter(|&(node, link)| is_on_ring(link.node) && !is_on_ring(node));
    let facts = json!({
        "shut_off": Vec::from_iter(shut_off.map(|(node, link)| ring.network.span_name([link.node, node]))),
        "points": plan.points.len(),
        "ring": report::ring::facts(ring, &flows.pipes),
        "flow": flows.total(),
        "head": plan.needed_head_m(),
        "enough": plan.is_enough(),
        "limited": plan.chosen.share < 1.0,
        "gauges": 2 * plan.points.len(),
        "lighter_liquid": too_low,
        "discharge_pressures": ([plan.chosen.flows.total(), 0.0].map(|flow| {
            plan.return_pressure.kgf_cm2() + plan.station.head_m(flow) / plan.water.head_m(Pressure::KgfCm2(1.0))
        })),
        "rating": USUAL_RATING,
        "static_pressures": [plan.return_pressure.kgf_cm2(), (plan.return_pressure + STATIC_STEP).kgf_cm2()],
        "reduced_percent": 100.0 * ring.rules.planned_reduction,
        "averaged": ring.rules.averaged,
        "gauge_class": plan.general.gauge_accuracy(None).class,
    });
    programme::draft("jumper-plan", &ring.cover, facts, (tables, figures), warnings, locale)
}

fn conditions(plan: &Plan, words: Words) -> Table {
    let (flow, least, locale) = (plan.chosen.flows.total(), plan.least_losses(), words.locale);
    let rows = [
        (locale.label("fact-full-flow"), flow, 0),
        (locale.label("fact-reduced-flow"), flow * plan.ring.rules.planned_reduction, 0),
        (locale.label("fact-most-makeup"), (flow * plan.ring.rules.planned_reduction / 10.0).floor() / 10.0, 1),
        (EXPECTED_TEMPERATURE.caption(locale), plan.temperature_c, 0),
        (EXPECTED_PRESSURE.caption(locale), plan.return_pressure.kgf_cm2(), 2),
        (locale.label("fact-pump-head"), plan.station.head_m(flow), 1),
        (SOURCE_LOSS.caption(locale), plan.source_loss_m, 1),
        (locale.label("fact-needed-head"), plan.needed_head_m(), 1),
        (locale.label("fact-spare-head"), plan.spare_head_m(), 1),
        (locale.label("fact-least-specific"), least.specific_mm_m, 1),
        (locale.label("fact-least-loss"), least.stretch_m, 1),
    ];
    words.figures("regime", rows.map(|(name, value, decimals)| (name, Some(value), Digits::Fixed(decimals))))
}

fn calculation(plan: &Plan, words: Words) -> Table {
    report::ring::listing("preliminary", &plan.ring, &plan.chosen.flows.pipes, words)
        .number("heading-k-mm", Digits::UpTo(2), |row| row.pipe.geometry().map(|_| row.pipe.roughness_mm))
        .fixed("heading-ring-flow", 1, |row| row.flow)
        .fixed("heading-velocity", 2, |row| row.pipe.velocity(row.flow))
        .fixed("heading-specific-loss", 1, |row| regime::specific_loss(row.pipe, row.flow))
        .fixed("heading-loss", 2, |row| regime::loss_m(row.pipe, row.flow))
        .done()
}

fn jumpers(plan: &Plan, words: Words) -> Table {
    let (ring, flows, bores) = (&plan.ring, &plan.chosen.flows, &plan.chosen.bores_mm);
    let open_loss = |&index: &usize| flows.open_loss_m(ring, index, bores[index]);
    words
        .listing("planned-jumpers", 0..ring.jumpers.len())
        .name("heading-node", |&index| ring.network.name(ring.jumpers[index].node))
        .number("heading-nominal", Digits::UpTo(0), |&index| STANDARD[pipes::nearest(bores[index])].nominal)
        .number("heading-bore", Digits::UpTo(1), |&index| bores[index])
        .fixed("heading-ring-flow", 1, |&index| flows.jumpers[index])
        .number("heading-resistance", Digits::Scientific, |&index| ring.jumpers[index].resistance(bores[index]))
        .fixed("heading-in-jumper", 1, open_loss)
        .fixed("heading-in-valve", 1, |index| {
            (plan.needed_head_m() - flows.lost_to(ring.jumpers[*index].node) - open_loss(index)).max(0.0)
        })
        .under("group-branch-loss", 2)
        .done()
}

fn gauges(plan: &Plan, words: Words) -> Table {
    words
        .listing("planned-gauges", plan.tappings())
        .name("point-name", |at| plan.ring.network.name(at.node))
        .line(|at| at.line)
        .fixed("heading-in-full", 2, |&at| plan.full_pressure(at).kgf_cm2())
        .fixed("heading-at-rest", 2, |&at| (plan.static_pressure(at) + STATIC_STEP).kgf_cm2())
        .under("heading-expected-pressure", 2)
        .number("heading-gauge-range", Digits::UpTo(1), |&at| plan.gauge_range(at).kgf_cm2())
        .done()
}

fn orifices(plan: &Plan, words: Words) -> Table {
    words
        .listing("planned-orifices", &plan.meters)
        .name("log-site", |own| plan.ring.site_name(own.plate.site))
        .line(|own| own.plate.line)
        .number("heading-orifice-bore", Digits::UpTo(1), |own| own.plate.orifice.bore_mm)
        .fixed("heading-area-ratio", 3, |own| own.plate.orifice.area_ratio())
        .fixed("heading-first-flow", 0, |own| own.full_mm)
        .fixed("heading-second-flow", 0, |own| own.reduced_mm)
        .under("group-expected-differential", 2)
        .cells("heading-state", |own| {
            words.cell(match (own.exists, own.serves()) {
                (false, false) => "orifice-impossible",
                (false, true) => "orifice-new",
                (true, false) => "orifice-unfit",
                (true, true) => "orifice-serves",
            })
        })
        .done()
}

/// The pumps' curve against that of the source and the ring with their valves open.
fn duty_point(plan: &Plan, locale: &Locale) -> Figure {
    let flow = plan.chosen.flows.total();
    let head = plan.station.head_m(flow) - plan.spare_head_m();
    let mut pumps = sampled((0.0, 1.2 * flow), |flow| plan.station.head_m(flow));
    pumps.retain(|point| point.1 > 0.0);
    let ring = sampled((0.0, 1.2 * flow), |own| head * (own / flow).powi(2));
    let curves = vec![
        Curve::line(locale.label("key-pump-curve"), pumps, SOLID),
        Curve::line(locale.label("key-ring-curve"), ring, DASHED),
        Curve::dots(locale.label("group-full"), vec![(flow, head)], Marker::Circle(BLACK)),
    ];
    Graph {
        x_title: locale.label("heading-flow"),
        y_title: locale.label("heading-pump-head"),
        curves,
        ..Graph::default()
    }
    .figure("duty-point", 130.0, locale)
}
