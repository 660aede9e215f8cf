//! The working programme of 6.7, with the observers' log sheets.

use serde_json::json;

use super::{Plan, share, travel_time_h};
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Table};
use crate::drafting::draft::{cover_facts, warning_tables};
use crate::drafting::programme::works_and_people;
use crate::drafting::words::{Words, label_of};
use crate::forms::rules;
use crate::locale::{Digits, Locale, Message};
use crate::methods::method::Outcome;
use crate::methods::thermal::form::fields::{EXPECTED_AMBIENT, FLOW, MAKEUP};
use crate::methods::thermal::report::{self, HeatUnits, figures, network as network_tables};
use crate::physics::{Line, PerLine};
use crate::problem::Finding;

const LOG_ROWS: usize = 21;

pub fn draft(plan: &Plan, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&plan.network, Words { locale });
    let works = [
        "work-insulation",
        "work-chambers",
        "work-jumper",
        "work-shut-off",
        "work-wells",
        "work-ring-meters",
        "work-briefing",
    ];
    let [preparation, people] = works_and_people(&works, words);
    let tables = [
        network_tables::kinds(network, words),
        network_tables::ring(network, words),
        network_tables::sections(network, words),
        regime(plan, words),
        expected_losses(plan, words),
        points(plan, words),
        stages(plan, words),
        preparation,
        people,
    ];
    let facts = json!({
        "cover": cover_facts(&network.cover, locale),
        "network": report::network_facts(network, locale),
        "end": network.nodes.last(),
        "points": plan.points.len(),
        "thermometers": 2 * plan.points.len() - 1,
        "supply_c": plan.water_c.supply,
        "flow_t_h": plan.flow_t_h,
        "thermometer_c": network.rules.thermometer_error_c,
    });
    let order_tables = plan.follows_order().then(|| {
        let operations = ["work-shut-off", "operation-open-jumper", "operation-set-regime", "work-briefing"];
        let working = rules::working_programme(
            &operations,
            &["stage-warm-up", "stage-main", "stage-wave", "stage-restore"],
            words,
        );
        report::order_forms::of_network(network, words).into_iter().chain(working)
    });
    Draft {
        template: "thermal-plan",
        cover: network.cover.clone(),
        facts,
        tables: tables
            .into_iter()
            .chain(plan.points.iter().map(|&node| log_sheet(plan, node, words)))
            .chain(order_tables.into_iter().flatten())
            .chain(warning_tables(warnings, locale).0)
            .collect(),
        figures: figures::ring(network, &plan.points, locale),
        workbook_tables: Vec::new(),
    }
}

fn regime(plan: &Plan, words: Words) -> Table {
    let rate = HeatUnits::of(&plan.network).rate;
    let figures = [
        (words.locale.label("fact-ring-drop"), plan.drop_c, 0),
        (words.locale.label("fact-mean-ambient"), plan.mean_ambient_c[0], 1),
        (words.locale.label("fact-mean-annual-ambient"), plan.mean_ambient_c[1], 1),
        (words.locale.label("fact-ring-supply"), plan.water_c.supply, 1),
        (words.locale.label("fact-ring-return"), plan.water_c.back, 1),
        (words.locale.label("fact-mean-supply"), plan.mean_water_c.supply, 1),
        (words.locale.label("fact-mean-return"), plan.mean_water_c.back, 1),
        (words.with_unit("fact-expected-loss", rate.0), plan.loss_kcal_h * rate.1, 0),
        (words.locale.label("fact-ring-flow"), plan.flow_t_h, 1),
        (words.locale.label("fact-ring-makeup"), plan.makeup_t_h(), 1),
        (words.locale.label("fact-ring-time"), plan.ring_time_h(), 1),
    ];
    let figures =
        figures.map(|(name, value, decimals)| (name, Some(Cell::number(value).with_digits(Digits::Fixed(decimals)))));
    words.facts(
        "regime",
        network_tables::temperature_facts(&plan.network, &plan.expected, &EXPECTED_AMBIENT, words)
            .into_iter()
            .chain(figures),
    )
}

fn expected_losses(plan: &Plan, words: Words) -> Table {
    let (network, units) = (&plan.network, HeatUnits::of(&plan.network));
    let group = words.with_unit("group-specific-loss", units.specific.0);
    let columns = [
        vec![words.text("group-section")],
        ["heading-supply", "heading-return", "heading-both"].map(|label| words.fixed(label, 1).under(&group)).into(),
        vec![words.fixed("heading-beta", 2), units.rate.column("heading-expected-loss", 0, words)],
    ];
    let row = |(position, (section, norm)): (usize, (&crate::methods::thermal::input::Section, &PerLine<f64>))| {
        let by_line = Line::BOTH
            .map(|line| units.specific.cell((!network.laying(section).is_underground()).then_some(norm[line])));
        let rest = [
            units.specific.cell(norm.sum()),
            Cell::number(section.local_factor),
            units.rate.cell(norm.sum() * section.local_factor * section.length_m),
        ];
        [vec![Cell::text(&network.span_name([position, position + 1]))], by_line.into(), rest.into()].concat()
    };
    Table {
        rows: network.between(network.whole_ring()).zip(&plan.specific).enumerate().map(row).collect(),
        ..words.table("expected-losses", columns)
    }
}

fn points(plan: &Plan, words: Words) -> Table {
    let network = &plan.network;
    let lines =
        words.group("group-calculated-time", [words.fixed("heading-supply", 1), words.fixed("heading-return", 1)]);
    let row = |(index, &node): (usize, &usize)| {
        let volume: f64 = network.between([0, node]).map(|section| section.volume_m3).sum();
        let times = [volume, plan.volume_m3 - volume]
            .map(|volume| Cell::number(travel_time_h(volume, plan.density_kg_m3, plan.flow_t_h)));
        let share = index.checked_sub(1).map(|before| share(network, [plan.points[before], node]));
        [vec![Cell::text(&network.nodes[node]), Cell::number(share)], times.into()].concat()
    };
    Table {
        rows: plan.points.iter().enumerate().map(row).collect(),
        ..words.table(
            "observation-points",
            [vec![words.text("observation-point"), words.fixed("heading-stretch-share", 3)], lines],
        )
    }
}

fn stages(plan: &Plan, words: Words) -> Table {
    let stages = plan.stages_h();
    let mut rows: Vec<Vec<Cell>> = stages
        .iter()
        .zip([30.0, 10.0, 10.0])
        .map(|((name, hours), step)| {
            vec![
                words.cell(&label_of("stage", name)),
                Cell::number(hours[0]),
                Cell::number(hours[1]),
                Cell::number(step),
            ]
        })
        .collect();
    let [least, most] =
        [0, 1].map(|end| Cell::number(stages.iter().map(|(_, hours)| hours[end]).sum::<f64>()).bold_if(true));
    rows.push(vec![words.cell("row-total").bold_if(true), least, most, Cell::BLANK]);
    Table {
        rows,
        ..words.table(
            "stages",
            [
                vec![words.text("heading-stage")],
                words.interval("group-duration", Digits::Fixed(0)),
                vec![words.fixed("heading-reading-step", 0)],
            ],
        )
    }
}

/// Two or three runs of readings side by side, so that a sheet lasts a shift.
fn log_sheet(plan: &Plan, node: usize, words: Words) -> Table {
    let mut run = vec![words.centred("log-time")];
    if node == plan.network.ring.len() {
        run.push(words.centred("heading-jumper-temperature"));
    } else {
        run.extend(words.group(
            "group-water-temperature",
            [words.centred("heading-supply-short"), words.centred("heading-return-short")],
        ));
    }
    run.extend(
        [&FLOW, &MAKEUP].into_iter().filter(|_| node == 0).map(|field| Column::centred(field.caption(words.locale))),
    );
    let mut table = words.table("log-sheet", [vec![run.clone(); if node == 0 { 1 } else { 3 }].concat()]);
    table.title = words.locale.markup(&Message::new("log-sheet-title").with("name", &plan.network.nodes[node]));
    table.rows = vec![vec![Cell::BLANK; table.columns.len()]; LOG_ROWS];
    table.notes = ["log-sheet-instruments", "log-sheet-observer"].map(|note| words.locale.label(note)).into();
    Table { is_plain: true, is_for_handwriting: true, has_own_page: true, ..table }
}
