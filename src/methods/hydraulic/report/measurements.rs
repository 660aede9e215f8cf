//! What was measured: the conditions, and tables Д.3 to Д.5.

use super::{span_cells, span_columns};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::words::{Words, line_name};
use crate::instruments::log;
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::Results;
use crate::methods::hydraulic::input::Site;
use crate::methods::hydraulic::sections::{direct_loss, direct_sign};
use crate::physics::friction::Law;
use crate::physics::{Line, PerLine};

/// The column of the full head in table Д.4, and those of the flow and loss of stage 2.
pub const HEAD: usize = 5;
pub const DIRECT_FLOW: usize = 4;
pub const DIRECT_LOSS: usize = 9;

pub fn conditions(results: &Results, words: Words) -> Table {
    let (test, network, locale) = (&results.test, &results.test.network, words.locale);
    let number = |value: f64, decimals| locale.number(value, Digits::Fixed(decimals));
    let figure = |value: f64, decimals| Cell::number(value).with_digits(Digits::Fixed(decimals));
    let by_line = |of: &dyn Fn(Line) -> Option<String>| {
        let values = PerLine::from_fn(|line| of(line).unwrap_or_else(|| "–".to_owned()));
        Some(Cell::markup(format!("{} / {}", values.supply, values.back)))
    };
    let of_line = |line| results.sections.iter().filter(move |section| section.line == line);
    let length = |line| of_line(line).filter_map(|section| network.pipes[section.pipe].length_m).sum::<f64>();
    let source_flow = |line| {
        test.meters
            .iter()
            .find(|meter| meter.site == Site::Source && meter.line == line)
            .map(|meter| number(meter.flow_m3h, 1))
    };
    let spread = |values: Vec<f64>| {
        let (least, most) = crate::document::plot::bounds(values);
        let [from, to] = [least, most].map(|value| locale.number(value, Digits::UpTo(2)));
        Some(if from == to {
            Cell::number(least).with_digits(Digits::UpTo(2))
        } else {
            Cell::markup(format!("{from}…{to}"))
        })
    };
    let served = |of: &dyn Fn(&crate::network::Subscriber) -> f64| {
        network.draws(|_, subscriber| of(subscriber)).iter().sum::<f64>()
    };
    let unsized_count =
        results.sections.iter().filter(|section| network.pipes[section.pipe].length_m.is_none()).count();
    let rows = [
        ("fact-source", Some(Cell::text(network.name(network.source)))),
        (
            "setting-system",
            Some(words.cell(if test.draw_from_supply.is_some() { "system-open" } else { "system-closed" })),
        ),
        ("fact-sections", by_line(&|line| Some(of_line(line).count().to_string()))),
        (
            if unsized_count > 0 { "fact-known-length" } else { "fact-length" },
            by_line(&|line| Some(number(length(line), 0))),
        ),
        (
            "fact-bores",
            spread(network.pipes.iter().filter_map(|pipe| pipe.bore_mm).collect())
                .filter(|_| network.pipes.iter().any(|pipe| pipe.bore_mm.is_some())),
        ),
        ("fact-subscribers", Some(figure(served(&|_| 1.0), 0))),
        (
            "fact-load",
            results
                .assessment
                .is_load_known
                .then(|| figure(served(&|subscriber| subscriber.loads_gcal_h.total().unwrap_or(0.0)), 2)),
        ),
        ("fact-design-flow", Some(figure(served(&|subscriber| subscriber.design_flow()), 1))),
        ("fact-source-flow", by_line(&source_flow)),
        ("fact-temperature", by_line(&|line| Some(locale.number(test.temperatures_c[line], Digits::UpTo(1))))),
        ("fact-density", by_line(&|line| Some(number(test.water[line].density_kg_m3, 1)))),
        ("fact-viscosity", by_line(&|line| Some(locale.number(test.water[line].viscosity_m2_s, Digits::Scientific)))),
        ("fact-draw-share", test.draw_from_supply.map(|share| figure(share, 3))),
        ("setting-gauge-class", spread(test.gauges.iter().map(|gauge| gauge.accuracy.class).collect())),
        ("fact-gauge-range", spread(test.gauges.iter().map(|gauge| gauge.range).collect())),
        ("fact-meter-error", spread(test.meters.iter().map(|meter| meter.accuracy.class).collect())),
        ("setting-law", Some(words.cell(if test.law == Law::Altshul { "law-altshul" } else { "law-shifrinson" }))),
    ];
    let row = |(label, value): (&str, Option<Cell>)| {
        let name = if label == "fact-known-length" {
            words.say(&Message::new(label).with("count", unsized_count))
        } else {
            words.cell(label)
        };
        Some(vec![name, value?])
    };
    Table { rows: rows.into_iter().filter_map(row).collect(), ..words.facts("conditions", []) }
}

/// Pressures keep the decimals that they were read with.
fn pressure_decimals(mut pressures: impl Iterator<Item = f64>) -> u8 {
    if pressures.all(|pressure| ((pressure * 100.0).round() - pressure * 100.0).abs() < 1e-6) { 2 } else { 3 }
}

/// Table Д.3.
pub fn corrections(results: &Results, words: Words) -> Table {
    let test = &results.test;
    let decimals = pressure_decimals(test.gauges.iter().filter_map(|gauge| gauge.static_pressure));
    let columns = vec![
        words.text("point-name"),
        words.centred("column-line"),
        words.fixed("heading-static-pressure", decimals),
        words.fixed("heading-static-head", 2),
        words.fixed("heading-height-correction", 2),
        words.text("heading-height-origin"),
    ];
    let mut table = words.table("corrections", [columns]);
    for gauge in &test.gauges {
        let head = gauge.static_pressure.zip(test.static_water).map(|(pressure, (_, water))| water.head_m(pressure));
        let figures = [gauge.static_pressure, head, Some(gauge.correction_m)].map(Cell::number);
        table.rows.push(
            [
                vec![Cell::text(test.network.name(gauge.node)), words.line(gauge.line)],
                figures.into(),
                vec![words.cell(gauge.origin.label())],
            ]
            .concat(),
        );
    }
    if let Some((temperature, water)) = test.static_water {
        table.notes.push(words.locale.markup(
            &Message::new("note-static-density").number("density", water.density_kg_m3, 1).number(
                "temperature",
                temperature,
                1,
            ),
        ));
    }
    table
}

/// Table Д.4, with a row for each gauge in the order of the test's.
pub fn pressures(results: &Results, words: Words) -> Table {
    let test = &results.test;
    let columns = vec![
        words.text("point-name"),
        words.centred("column-line"),
        words.fixed("heading-pressure", pressure_decimals(test.gauges.iter().map(|gauge| gauge.pressure))),
        words.fixed("heading-pressure-head", 2),
        words.fixed("heading-gauge-correction", 2),
        words.fixed("heading-full-head", 2),
    ];
    let mut table = words.table("pressures", [columns]);
    for (row, gauge) in test.gauges.iter().enumerate() {
        let (water, at) = (&test.water[gauge.line], |column| reference("pressures", row, column));
        table.rows.push(vec![
            Cell::text(test.network.name(gauge.node)),
            words.line(gauge.line),
            Cell::number(gauge.pressure),
            Cell::number(water.head_m(gauge.pressure)).computed_by(format!("{}*10000/{}", at(2), water.density_kg_m3)),
            Cell::number(gauge.correction_m),
            Cell::number(gauge.head_m(water)).computed_by(format!("{}+{}", at(3), at(4))),
        ]);
    }
    if test.instruments.iter().any(|instrument| instrument.correction.is_some()) {
        table.notes.push(words.locale.label("note-instrument-corrections"));
    }
    table
}

/// Table Д.5.
pub fn flows(results: &Results, words: Words) -> Table {
    let columns = vec![
        words.text("meter-site"),
        words.centred("column-line"),
        words.fixed("heading-flow", 2),
        words.text("column-note"),
    ];
    let row = |meter: &crate::methods::hydraulic::input::Meter| {
        vec![
            Cell::text(&meter.site.name(&results.test.network)),
            words.line(meter.line),
            Cell::number(meter.flow_m3h),
            Cell::optional_text(&meter.note),
        ]
    };
    Table { rows: results.test.meters.iter().map(row).collect(), ..words.table("flows", [columns]) }
}

/// The measurements of stage 2, with a row for each in the order of the test's.
pub fn stage_2(results: &Results, words: Words) -> Table {
    let test = &results.test;
    let pair = |group, decimals| {
        words.group(group, [words.fixed("heading-start", decimals), words.fixed("heading-end", decimals)])
    };
    let columns = [
        span_columns("group-section", words),
        vec![words.centred("heading-interval"), words.fixed("heading-flow", 1)],
        pair("heading-pressure", 3),
        pair("heading-height-correction", 2),
        vec![words.fixed("heading-loss", 3)],
    ];
    let mut table = words.table("stage-2", columns);
    for (row, direct) in test.direct.iter().enumerate() {
        let (pipe, at) = (&test.network.pipes[direct.pipe], |column| reference("stage-2", row, column));
        let interval =
            direct.timing.map(|timing| format!("{}–{}", log::clock(timing.interval.0), log::clock(timing.interval.1)));
        let (sign, density) = (direct_sign(test, &results.lines, direct), direct.water.density_kg_m3);
        let formula =
            format!("{sign}*(({}-{})*10000/{density}+{}-{})+{}", at(5), at(6), at(7), at(8), pipe.pump_head_m);
        let figures =
            [direct.flow_m3h].into_iter().chain(direct.pressures).chain(direct.corrections_m).map(Cell::number);
        let loss = Cell::number(direct_loss(test, &results.lines, direct)).computed_by(formula);
        table.rows.push(
            span_cells(&test.network, direct.ends, pipe.line, words)
                .into_iter()
                .chain([Cell::optional_text(&interval)])
                .chain(figures)
                .chain([loss])
                .collect(),
        );
    }
    table
}

/// «Полный напор в узле кт.0 – 36,4 м», which tables Д.7 and Д.8 begin from.
pub fn source_head(results: &Results, line: Line) -> Message {
    let (test, network) = (&results.test, &results.test.network);
    match test.gauges.iter().find(|gauge| gauge.line == line && gauge.node == network.source) {
        Some(gauge) => Message::new("note-source-head").with("source", network.name(network.source)).number(
            "head",
            gauge.head_m(&test.water[line]),
            2,
        ),
        None => Message::new("note-no-source-head").with("line", line_name(line)),
    }
}
