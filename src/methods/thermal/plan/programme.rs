//! The working programme of 6.7, with the observers' log sheets.

use serde_json::json;

use super::forecast::Forecast;
use crate::document::prose::Draft;
use crate::document::{Column, Table};
use crate::drafting::draft::cover_facts;
use crate::drafting::programme::{self, AGREEING, LOG_ROWS, LogSheet};
use crate::drafting::words::Words;
use crate::forms::rules;
use crate::locale::{Digits, Locale, Message};
use crate::methods::thermal::form::fields::{EXPECTED_AMBIENT, FLOW, MAKEUP};
use crate::methods::thermal::report::{facts, figures, network, order_forms};
use crate::physics::{Ends, Line};
use crate::problem::Finding;

const WORKS: [&str; 7] = [
    "work-insulation",
    "work-chambers",
    "work-jumper",
    "work-shut-off",
    "work-wells",
    "work-ring-meters",
    "work-briefing",
];
const OPERATIONS: [&str; 4] = ["work-shut-off", "operation-open-jumper", "operation-set-regime", "work-briefing"];
const TIMETABLE: [&str; 4] = ["stage-warm-up", "stage-main", "stage-wave", "stage-restore"];

pub fn draft(plan: &Forecast, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&plan.network, Words { locale });
    let observed = Vec::from_iter(plan.points.iter().map(|&node| (node, node == network.ring.len())));
    let mut tables = vec![
        network::kinds(network, words),
        network::ring(network, words),
        network::sections(network, &observed, words),
    ];
    tables.extend([regime, expected_losses, points, stages].map(|table| table(plan, words)));
    tables.extend(programme::works_and_people(&WORKS.map(Message::new), &AGREEING, words));
    tables.extend(plan.points.iter().map(|&node| log_sheet(plan, node, words)));
    if network.rules.set.is_order() {
        tables.extend(order_forms::of_network(network, words));
        tables.extend(rules::working_programme(&OPERATIONS, &TIMETABLE, words));
    }
    let shut_off = network.sections.iter().enumerate().filter(|(index, own)| {
        let meets_ring = |ends: &Ends<String>| network.nodes.contains(&ends.from) || network.nodes.contains(&ends.to);
        !network.ring.contains(index) && own.names.as_ref().is_some_and(meets_ring)
    });
    let facts = json!({
        "shut_off": Vec::from_iter(shut_off.filter_map(|(_, own)| own.name())),
        "cover": cover_facts(&network.cover, locale),
        "network": facts::of_network(network, locale),
        "end": network.nodes.last(),
        "points": plan.points.len(),
        "thermometers": 2 * plan.points.len() - 1,
        "unmeasured": Vec::from_iter(plan.coverage.unmeasured.iter().map(|kind| locale.text(kind))),
        "drop_c": plan.regime.drop_c,
        "head_m": plan.head_loss_m(),
        "wave_c": plan.wave_c(),
        "least_pressure": plan.least_pressure_kgf_cm2(),
        "supply_c": plan.regime.water_c.supply,
        "flow_t_h": plan.regime.flow_t_h,
        "thermometer_c": network.rules.thermometer_error_c,
    });
    let figures = figures::ring(network, &observed, locale);
    programme::draft("thermal-plan", &network.cover, facts, (tables, figures), warnings, locale)
}

fn regime(plan: &Forecast, words: Words) -> Table {
    let (regime, rate, label) = (&plan.regime, plan.network.units.thousands(), |key| words.locale.label(key));
    let figures = [
        (label("fact-ring-drop"), regime.drop_c, 0),
        (label("fact-mean-ambient"), regime.ambient_c, 1),
        (label("fact-mean-annual-ambient"), regime.annual_ambient_c, 1),
        (label("fact-ring-supply"), regime.water_c.supply, 1),
        (label("fact-ring-return"), regime.water_c.back, 1),
        (label("fact-mean-supply"), regime.mean_water_c.supply, 1),
        (label("fact-mean-return"), regime.mean_water_c.back, 1),
        (words.with_unit("fact-expected-loss", rate.label), regime.loss_kcal_h * rate.factor, 1),
        (label("fact-ring-flow"), regime.flow_t_h, 1),
        (label("fact-ring-makeup"), plan.makeup_t_h(), 1),
        (label("fact-ring-head-needed"), plan.head_loss_m(), 0),
        (label("fact-ring-fastest"), plan.fastest().1, 1),
        (label("fact-ring-time"), plan.ring_time_h(), 1),
    ];
    let figures = figures.map(|(name, value, decimals)| (name, Some(value), Digits::Fixed(decimals)));
    words
        .figures("regime", network::temperatures(&plan.network, plan.expected, &EXPECTED_AMBIENT, words).chain(figures))
}

fn expected_losses(plan: &Forecast, words: Words) -> Table {
    let (network, specific) = (&plan.network, plan.network.units.specific());
    words
        .listing(
            "expected-losses",
            network.on_ring().enumerate().map(|(node, own)| (node, own, plan.specific_loss(own))),
        )
        .name("group-section", |&(node, ..)| network.span_name(Ends::new(node, node + 1)))
        .fixed("heading-supply", 1, |&(_, own, loss)| Some(own.of_line(loss, Line::Supply)? * specific.factor))
        .fixed("heading-return", 1, |&(_, own, loss)| Some(own.of_line(loss, Line::Return)? * specific.factor))
        .fixed("heading-both", 1, |(.., loss)| loss.sum() * specific.factor)
        .under_caption(words.with_unit("group-specific-loss", specific.label), 3)
        .fixed("heading-beta", 2, |(_, own, _)| own.local_factor)
        .in_unit("heading-expected-loss", network.units.thousands(), 1, |(_, own, loss)| {
            loss.sum() * own.local_factor * own.length_m
        })
        .done()
}

fn points(plan: &Forecast, words: Words) -> Table {
    let before = [None].into_iter().chain(plan.points.iter().copied().map(Some));
    words
        .listing("observation-points", before.zip(plan.points.iter().copied()))
        .name("observation-point", |&(_, node)| &plan.network.nodes[node])
        .fixed("heading-stretch-share", 3, |&(before, node)| Some(plan.network.stretch_share(Ends::new(before?, node))))
        .fixed("heading-supply", 1, |&(_, node)| plan.time_h(node, Line::Supply))
        .fixed("heading-return", 1, |&(_, node)| plan.time_h(node, Line::Return))
        .under("group-calculated-time", 2)
        .done()
}

fn stages(plan: &Forecast, words: Words) -> Table {
    words
        .listing("stages", plan.stages())
        .cells("heading-stage", |stage| words.cell(&format!("stage-{}", stage.name.replace('_', "-"))))
        .interval("group-duration", Digits::Fixed(0), |stage| Some(stage.hours))
        .fixed("heading-reading-step", 0, |stage| stage.reading_step_min)
        .with_totals(&["heading-low", "heading-high"])
}

/// Three runs of readings side by side, so that a sheet lasts a shift; the source's has its flows and the weather instead.
fn log_sheet(Forecast { network, .. }: &Forecast, node: usize, words: Words) -> Table {
    let mut readings = match node == network.ring.len() {
        true => vec![words.centred("heading-jumper-temperature")],
        false => programme::on_both_lines("group-water-temperature", words),
    };
    if node == 0 {
        readings.extend([&FLOW, &MAKEUP].map(|field| Column::centred(field.caption(words.locale))));
        readings.extend(words.group("group-ambient", [words.centred("climate-soil"), words.centred("climate-air")]));
    }
    let runs = if node == 0 { 1 } else { 3 };
    LogSheet { place: Some(&network.nodes[node]), readings, runs, rows: LOG_ROWS, notes: &[] }.table(words)
}
