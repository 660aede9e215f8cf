//! What was measured: the conditions, and tables Д.3 to Д.5.

use super::{cells, constants};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::instruments::gauge::Gauge;
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::direct;
use crate::methods::hydraulic::direct::{direct_loss, direct_sign};
use crate::methods::hydraulic::input::{Direct, Heights, Test};
use crate::network::Subscriber;
use crate::physics::friction::Law;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};

pub fn conditions(done: &Calculation, words: Words) -> Table {
    let (test, network, locale) = (&done.test, &done.test.network, words.locale);
    let number = |value: f64, decimals| locale.number(value, Digits::Fixed(decimals));
    let figure = |value: f64, decimals| Cell::number(value).with_digits(Digits::Fixed(decimals));
    let by_line = |of: &dyn Fn(Line) -> Option<String>| {
        let values = PerLine::from_fn(|line| of(line).unwrap_or_else(|| "–".to_owned()));
        Some(Cell::markup(format!("{} / {}", values.supply, values.back)))
    };
    let of_line = |line| done.sections.iter().filter(move |section| section.line == line);
    let length = |line| of_line(line).filter_map(|section| network.pipes[section.pipe].length_m).sum::<f64>();
    let source_flow = |line| test.source_meter(line).map(|meter| number(meter.flow_m3h, 1));
    let spread = |values: Vec<f64>| {
        let (least, most) = crate::document::plot::bounds(values);
        let [from, to] = [least, most].map(|value| locale.number(value, Digits::UpTo(2)));
        Some(if from == to {
            Cell::number(least).with_digits(Digits::UpTo(2))
        } else {
            Cell::markup(format!("{from}…{to}"))
        })
    };
    let served = |of: &dyn Fn(&Subscriber) -> f64| network.draws(|_, subscriber| of(subscriber)).iter().sum::<f64>();
    let unsized_count = done.sections.iter().filter(|section| network.pipes[section.pipe].length_m.is_none()).count();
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
            done.assessment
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
        ("fact-gauge-range", spread(test.gauges.iter().map(|gauge| gauge.range.kgf_cm2()).collect())),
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

fn of_gauges<'a>(key: &str, test: &'a Test, words: Words<'a>) -> Listing<'a, (usize, &'a Gauge)> {
    words
        .listing(key, test.gauges.iter().enumerate())
        .name("point-name", |(_, gauge)| test.network.name(gauge.node))
        .line(|(_, gauge)| gauge.line)
}

/// Table Д.3.
pub fn corrections(done: &Calculation, words: Words) -> Table {
    let Heights { static_pressures, static_water, static_temperature_c, .. } = &done.test.heights;
    let decimals = pressure_decimals(static_pressures.iter().flatten().map(|own| own.kgf_cm2()));
    let mut table = of_gauges("corrections", &done.test, words)
        .fixed("heading-static-pressure", decimals, |&(index, _)| static_pressures[index].map(Pressure::kgf_cm2))
        .fixed("heading-static-head", 2, |&(index, _)| Some(static_water.as_ref()?.head_m(static_pressures[index]?)))
        .if_any(2)
        .fixed("heading-height-correction", 2, |(_, gauge)| gauge.height_m)
        .cells("heading-height-origin", |(_, gauge)| words.cell(gauge.height_origin.label()))
        .done();
    let note = |water: Water| {
        Message::new("note-static-density").number("density", water.density_kg_m3, 1).number(
            "temperature",
            *static_temperature_c,
            1,
        )
    };
    table.notes.extend(static_water.map(|water| words.locale.markup(&note(water))));
    table
}

/// Table Д.4, with a row for each gauge in the order of the test's.
pub fn pressures(test: &Test, words: Words) -> Table {
    let decimals = pressure_decimals(test.gauges.iter().map(|gauge| gauge.pressure.kgf_cm2()));
    let mut table = of_gauges("pressures", test, words)
        .fixed("heading-pressure", decimals, |(_, gauge)| gauge.pressure.kgf_cm2())
        .fixed("heading-pressure-head", 2, |(_, gauge)| test.water[gauge.line].head_m(gauge.pressure))
        .formula_of(|(_, gauge)| Some(format!("[heading-pressure]*10000/{}", constants::water(gauge.line, None)[0])))
        .fixed("heading-gauge-correction", 2, |(_, gauge)| gauge.height_m)
        .formula_of(|&(index, _)| Some(reference("corrections", index, "heading-height-correction")))
        .fixed("heading-full-head", 2, |(_, gauge)| test.head_m(gauge))
        .formula("[heading-pressure-head]+[heading-gauge-correction]")
        .done();
    if test.instruments.iter().any(|instrument| instrument.correction.is_some()) {
        table.notes.push(words.locale.label("note-instrument-corrections"));
    }
    table
}

/// Table Д.5.
pub fn flows(done: &Calculation, words: Words) -> Table {
    words
        .listing("flows", &done.test.meters)
        .name("meter-site", |meter| meter.site.name(&done.test.network))
        .line(|meter| meter.line)
        .fixed("heading-flow", 2, |meter| meter.flow_m3h)
        .cells("column-note", |meter| {
            if meter.is_sum { words.cell("note-sum-of-meters") } else { Cell::optional_text(&meter.note) }
        })
        .done()
}

/// The measurements of stage 2, with a row for each in the order of the test's.
pub fn stage_2(done: &Calculation, words: Words) -> Table {
    let (test, pipes) = (&done.test, &done.test.network.pipes);
    let formula = |own: &&Direct| {
        let index = test.direct.iter().position(|other| std::ptr::eq(other, *own));
        let [density, _] = constants::water(pipes[own.pipe].line, index);
        let minus = if direct_sign(test, &done.lines, own) < 0.0 { "-" } else { "" };
        Some(format!("{minus}(([p1]-[p2])*10000/{density}+[h1]-[h2]){}", cells::pumps(done, [own.pipe], '+')))
    };
    words
        .listing("stage-2", &test.direct)
        .ends("group-section", |own| done.names(own.ends))
        .line(|own| pipes[own.pipe].line)
        .centred("heading-interval", |own| Cell::optional_text(&own.timing.map(|timing| timing.interval.clocks())))
        .fixed("heading-flow", 1, |own| own.flow_m3h)
        .fixed("heading-start", 3, |own| own.pressures.from.kgf_cm2())
        .named("p1")
        .fixed("heading-end", 3, |own| own.pressures.to.kgf_cm2())
        .named("p2")
        .under("heading-pressure", 2)
        .fixed("heading-start", 2, |own| own.heights_m.from)
        .named("h1")
        .fixed("heading-end", 2, |own| own.heights_m.to)
        .named("h2")
        .under("heading-height-correction", 2)
        .fixed("heading-loss", 3, |own| direct_loss(test, &done.lines, own))
        .formula_of(formula)
        .standing(|own| direct::standing(test, &done.lines, own))
        .done()
}
