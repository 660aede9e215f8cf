//! The programme to approve, with the observers' log sheets.

use serde_json::json;

use super::{Plan, STATIC_STEP, regime};
use crate::document::drawing::{BLACK, Marker};
use crate::document::graph::{Curve, DASHED, Graph, SOLID};
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Figure, Table};
use crate::drafting::draft::{filled, warning_tables};
use crate::drafting::programme::works_and_people;
use crate::drafting::words::{Words, label_of};
use crate::forms::rules;
use crate::locale::{Digits, Locale};
use crate::methods::jumper::form::fields::{EXPECTED_PRESSURE, EXPECTED_TEMPERATURE, SOURCE_LOSS};
use crate::methods::jumper::input::{Regime, Site};
use crate::methods::jumper::report::ring::Tested;
use crate::methods::jumper::report::{self, figures};
use crate::methods::method::Outcome;
use crate::physics::curves::sampled;
use crate::physics::pipes::{self, STANDARD};
use crate::problem::Finding;

const LOG_ROWS: usize = 21;

pub fn draft(plan: &Plan, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (ring, flows, words) = (&plan.ring, &plan.chosen.flows, Words { locale });
    let works =
        ["work-ring-survey", "work-jumpers", "work-tappings", "work-orifices", "work-shut-off", "work-briefing"];
    let [preparation, people] = works_and_people(&works, words);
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
    tables.extend(
        report::ring::age_bands(ring, &flows.pipes, words).into_iter().chain(warning_tables(warnings, locale).0),
    );
    tables.extend([log_sheet("heading-gauge-reading", words), log_sheet("heading-meter-reading", words)]);
    if plan.follows_order() {
        let operations = ["work-shut-off", "operation-open-jumper", "operation-vent", "work-briefing"];
        let timetable = Regime::ALL.map(|regime| label_of("group", regime));
        let stages = Vec::from_iter(timetable.iter().map(String::as_str).chain(["stage-restore"]));
        tables.extend(rules::working_programme(&operations, &stages, words));
    }
    report::name_forms(ring, &mut tables, locale);

    let heads = figures::Heads {
        head_m: &|at| plan.points.contains(&at.0).then(|| plan.head_m(at)),
        ground_m: &|node| plan.ground_m(node),
        plates: ring.plates.iter().map(|plate| (plate, plate.orifice.loss_m(plan.readings_mm(plate)[0]))).collect(),
    };
    let meters: Vec<Site> = plan.meters.iter().map(|(plate, _)| plate.site).collect();
    let mut figures = figures::ring_scheme(ring, &flows.pipes, plan.points.iter().copied().collect(), &meters, locale);
    figures.extend(figures::head_graphs(ring, &heads, locale).into_iter().chain([duty_point(plan, locale)]));
    let too_low = plan.meters.iter().any(|(plate, exists)| *exists && plan.readings_mm(plate)[1] < 50.0);
    let facts = json!({
        "ring": report::ring::facts(ring, &flows.pipes),
        "flow": flows.total(),
        "head": plan.needed_head_m(),
        "enough": plan.is_enough(),
        "limited": plan.chosen.share < 1.0,
        "gauges": 2 * plan.points.len(),
        "lighter_liquid": too_low,
        "static_pressures": [plan.return_pressure, plan.return_pressure + STATIC_STEP],
        "reduced_percent": 100.0 * ring.rules.planned_reduction,
        "averaged": ring.rules.averaged,
    });
    Draft {
        template: "jumper-plan",
        cover: ring.cover.clone(),
        facts,
        tables: filled(tables),
        figures,
        workbook_tables: Vec::new(),
    }
}

fn conditions(plan: &Plan, words: Words) -> Table {
    let (flow, [loss, specific], locale) = (plan.chosen.flows.total(), plan.least_losses(), words.locale);
    let rows = [
        (locale.label("fact-full-flow"), flow, 0),
        (locale.label("fact-reduced-flow"), flow * plan.ring.rules.planned_reduction, 0),
        (locale.label("fact-most-makeup"), flow / 100.0, 1),
        (EXPECTED_TEMPERATURE.caption(locale), plan.temperature_c, 0),
        (EXPECTED_PRESSURE.caption(locale), plan.return_pressure, 2),
        (locale.label("fact-pump-head"), plan.station.head_m(flow), 1),
        (SOURCE_LOSS.caption(locale), plan.source_loss_m, 1),
        (locale.label("fact-needed-head"), plan.needed_head_m(), 1),
        (locale.label("fact-spare-head"), plan.spare_head_m(), 1),
        (locale.label("fact-least-specific"), specific, 1),
        (locale.label("fact-least-loss"), loss, 1),
    ];
    words.figures("regime", rows.map(|(name, value, decimals)| (name, Some(value), Digits::Fixed(decimals))))
}

fn calculation(plan: &Plan, words: Words) -> Table {
    let (ring, flows) = (&plan.ring, &plan.chosen.flows.pipes);
    let pipe = |(index, _): &Tested| &ring.network.pipes[*index];
    report::ring::listing("preliminary", ring, flows, words)
        .number("heading-k-mm", Digits::UpTo(2), |row| pipe(row).geometry().map(|_| pipe(row).roughness_mm))
        .fixed("heading-ring-flow", 1, |row| flows[row.0])
        .fixed("heading-velocity", 2, |row| pipe(row).velocity(flows[row.0]))
        .fixed("heading-specific-loss", 1, |row| {
            pipe(row).length_m.map(|length| 1000.0 * regime::linear_m(pipe(row), flows[row.0]) / length)
        })
        .fixed("heading-loss", 2, |row| regime::loss_m(pipe(row), flows[row.0]))
        .done()
}

fn jumpers(plan: &Plan, words: Words) -> Table {
    let (ring, flows, bores) = (&plan.ring, &plan.chosen.flows, &plan.chosen.bores_mm);
    let open_loss = |&index: &usize| ring.jumpers[index].resistance(bores[index]) * flows.jumpers[index].powi(2);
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
        .name("point-name", |at| plan.ring.network.name(at.0))
        .centred("column-line", |at| words.line(at.1))
        .fixed("heading-in-full", 2, |&at| plan.pressures(at)[0])
        .fixed("heading-at-rest", 2, |&at| plan.pressures(at)[1] + STATIC_STEP)
        .under("heading-expected-pressure", 2)
        .number("heading-gauge-range", Digits::UpTo(1), |&at| plan.gauge_range(at))
        .done()
}

fn orifices(plan: &Plan, words: Words) -> Table {
    let states = [["orifice-impossible", "orifice-new"], ["orifice-unfit", "orifice-serves"]];
    words
        .listing("planned-orifices", &plan.meters)
        .name("log-site", |(plate, _)| plan.ring.site_name(plate.site))
        .centred("column-line", |(plate, _)| words.line(plate.line))
        .number("heading-orifice-bore", Digits::UpTo(1), |(plate, _)| plate.orifice.bore_mm)
        .fixed("heading-area-ratio", 3, |(plate, _)| plate.orifice.area_ratio())
        .fixed("heading-first-flow", 0, |(plate, _)| plan.readings_mm(plate)[0])
        .fixed("heading-second-flow", 0, |(plate, _)| plan.readings_mm(plate)[1])
        .under("group-expected-differential", 2)
        .cells("heading-state", |(plate, exists)| {
            words.cell(states[usize::from(*exists)][usize::from(plan.serves(plate))])
        })
        .done()
}

/// Three runs of readings side by side.
fn log_sheet(group: &str, words: Words) -> Table {
    let run = [
        vec![words.centred("log-time")],
        words.group(group, [words.centred("heading-supply-short"), words.centred("heading-return-short")]),
    ];
    let columns: Vec<Column> = vec![run.concat(); 3].concat();
    Table {
        rows: vec![vec![Cell::BLANK; columns.len()]; LOG_ROWS],
        notes: ["log-sheet-point", "log-sheet-instruments", "log-sheet-observer"]
            .map(|note| words.locale.label(note))
            .into(),
        is_plain: true,
        is_for_handwriting: true,
        has_own_page: true,
        ..words.table("log-sheet", [columns])
    }
}

/// The pumps' curve against that of the source and the ring with their valves open.
fn duty_point(plan: &Plan, locale: &Locale) -> Figure {
    let flow = plan.chosen.flows.total();
    let head = plan.station.head_m(flow) - plan.spare_head_m();
    let mut pumps = sampled((0.0, 1.2 * flow), |flow| plan.station.head_m(flow));
    pumps.retain(|point| point.1 > 0.0);
    let curves = vec![
        Curve::line(locale.label("key-pump-curve"), pumps, SOLID),
        Curve::line(
            locale.label("key-ring-curve"),
            sampled((0.0, 1.2 * flow), |own| head * (own / flow).powi(2)),
            DASHED,
        ),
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
