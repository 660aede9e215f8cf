//! The tables of the ring's readings and results. A plain stretch's figures carry their formulas.

use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::instruments::log::clock;
use crate::locale::{Digits, Message};
use crate::methods::jumper::Results;
use crate::methods::jumper::checks::SQUARE_LAW_PERCENT;
use crate::methods::jumper::form::fields::{MAKEUP, TEMPERATURE};
use crate::methods::jumper::form::gauges::static_height_m;
use crate::methods::jumper::input::{Run, Tapping};
use crate::methods::jumper::stretches::{State, Stretch};
use crate::physics::Line;
use crate::physics::friction::DARCY;

pub fn all(results: &Results, words: Words) -> [Table; 11] {
    [regimes, heights, pressures, meters, readings, heads, friction, outcomes, intervals, square_law, jumpers]
        .map(|table| table(results, words))
}

fn regimes(results: &Results, words: Words) -> Table {
    let span = |run: &&Run| {
        run.record.map_or(Cell::NOTHING, |record| {
            Cell::text(&format!("{}–{}", clock(record.window.0), clock(record.window.1)))
        })
    };
    words
        .listing("regimes", results.test.runs())
        .cells("regime-name", |run| words.cell(run.regime.label()))
        .centred("heading-interval", span)
        .fixed("heading-averaged", 0, |run| run.record.map(|record| record.averaged as f64))
        .fixed("heading-all", 0, |run| run.record.map(|record| record.taken as f64))
        .under("group-readings", 2)
        .if_any(3)
        .typed(&TEMPERATURE, 1, |run| run.temperature_c)
        .fixed("heading-density", 1, |run| run.water.density_kg_m3)
        .fixed("heading-ring-flow", 1, |run| (!run.regime.is_static()).then(|| run.flow()))
        .typed(&MAKEUP, 2, |run| run.makeup)
        .done()
}

fn of_gauges<'a>(key: &str, results: &Results, words: Words<'a>) -> Listing<'a, Tapping> {
    let ring = &results.ring;
    let on_line = |line: Line| ring.trees[line].order.iter().map(move |&node| (node, line));
    let mut tappings =
        Vec::from_iter(Line::BOTH.into_iter().flat_map(on_line).filter(|at| results.test.gauges.contains_key(at)));
    let rank = |at: &Tapping| results.stretches.iter().position(|stretch| (stretch.ends[1], stretch.line) == *at);
    tappings.sort_by_cached_key(|at| (at.1, rank(at)));
    words
        .listing(key, tappings)
        .name("point-name", |at| ring.network.name(at.0))
        .centred("column-line", |at| words.line(at.1))
}

fn heights(results: &Results, words: Words) -> Table {
    let (ring, test) = (&results.ring, &results.test);
    let mut listing = of_gauges("gauge-heights", results, words);
    for run in &test.statics {
        listing = listing
            .fixed("heading-pressure", 3, |at| run.pressures.get(at).map(|pressure| pressure.value))
            .fixed("heading-height", 2, |&at| static_height_m(ring, run, at))
            .under(&label_of("group", run.regime), 2);
    }
    listing
        .fixed("heading-taken-height", 2, |at| test.gauges[at].height_m)
        .cells("heading-height-origin", |at| words.cell(&label_of("height", test.gauges[at].height_origin)))
        .done()
}

fn pressures(results: &Results, words: Words) -> Table {
    let test = &results.test;
    let mut listing = of_gauges("ring-pressures", results, words);
    for run in test.dynamic() {
        let group = label_of("group", run.regime);
        listing = listing
            .fixed("heading-divisions", 1, |at| run.pressures.get(at)?.divisions)
            .under(&group, 1)
            .if_any(1)
            .fixed("heading-pressure", 3, |at| run.pressures.get(at).map(|pressure| pressure.value))
            .fixed("heading-full-head", 2, |&at| test.head_m(run, at))
            .under(&group, 2);
    }
    listing.done()
}

fn meters(results: &Results, words: Words) -> Table {
    let ring = &results.ring;
    let plate = |meter: &crate::methods::jumper::input::Meter| {
        meter
            .orifice
            .and(ring.plates.iter().find(|plate| (plate.site, plate.line) == (meter.site, meter.line)))
            .map(|plate| plate.orifice)
    };
    words
        .listing("ring-flows", results.test.dynamic().flat_map(|run| run.meters.iter().map(move |meter| (run, meter))))
        .cells("regime-name", |(run, _)| words.cell(run.regime.label()))
        .name("log-site", |(_, meter)| ring.site_name(meter.site))
        .centred("column-line", |(_, meter)| words.line(meter.line))
        .number("heading-orifice-bore", Digits::UpTo(1), |(_, meter)| plate(meter).map(|orifice| orifice.bore_mm))
        .fixed("heading-area-ratio", 3, |(_, meter)| plate(meter).map(|orifice| orifice.area_ratio()))
        .fixed("heading-alpha", 3, |(_, meter)| plate(meter).map(|orifice| orifice.coefficient()))
        .fixed("heading-differential", 1, |(_, meter)| meter.orifice.map(|[reading, _]| reading))
        .fixed("heading-orifice-loss", 2, |(_, meter)| meter.orifice.map(|[_, loss]| loss))
        .under("group-orifice", 5)
        .if_any(5)
        .fixed("heading-ring-flow", 1, |(_, meter)| meter.flow)
        .done()
}

fn of_stretches<'a, 'r>(key: &str, results: &'r Results, words: Words<'a>) -> Listing<'a, &'r Stretch> {
    words
        .listing(key, &results.stretches)
        .name("group-section", |stretch| results.ring.network.span_name(stretch.ends))
        .centred("column-line", |stretch| words.line(stretch.line))
}

fn readings(results: &Results, words: Words) -> Table {
    let (ring, run) = (&results.ring, &results.test.full);
    let first_bore = |stretch: &&Stretch| stretch.each(ring).find_map(|(pipe, _)| pipe.bore_mm);
    of_stretches("stretch-readings", results, words)
        .number("heading-length", Digits::UpTo(1), |stretch| stretch.length_m(ring))
        .number("heading-bore", Digits::UpTo(1), first_bore)
        .styled(|stretch, cell| if stretch.plain_bore_mm(ring).is_none() { cell.marked("*") } else { cell })
        .number("heading-xi-sum", Digits::UpTo(2), |stretch| {
            stretch.each(ring).map(|(pipe, _)| pipe.local_sum).sum::<f64>()
        })
        .fixed("heading-inlet", 3, |stretch| run.pressures[&stretch.tappings()[0]].value)
        .fixed("heading-outlet", 3, |stretch| run.pressures[&stretch.tappings()[1]].value)
        .under("heading-pressure", 2)
        .fixed("heading-ring-flow", 1, |stretch| stretch.full.flow)
        .fixed("heading-water", 1, |_| run.temperature_c)
        .note("*", "note-mixed-stretch")
        .done()
}

fn heads(results: &Results, words: Words) -> Table {
    let (ring, test) = (&results.ring, &results.test);
    let mut listing = of_stretches("stretch-heads", results, words);
    for (end, [piezometric, height, full, group]) in [
        ["heading-start-piezometric", "heading-start-height", "heading-start-head", "group-start-head"],
        ["heading-end-piezometric", "heading-end-height", "heading-end-full-head", "group-end-head"],
    ]
    .into_iter()
    .enumerate()
    {
        listing = listing
            .fixed(piezometric, 2, |stretch| {
                test.full.water.head_m(test.full.pressures[&stretch.tappings()[end]].value)
            })
            .fixed(height, 2, |stretch| test.gauges[&stretch.tappings()[end]].height_m)
            .fixed(full, 2, |stretch| test.head_m(&test.full, stretch.tappings()[end]))
            .formula(&format!("[{piezometric}]+[{height}]"))
            .under(group, 3);
    }
    let pumped = |stretch: &Stretch| stretch.each(ring).map(|(pipe, _)| pipe.pump_head_m).sum::<f64>();
    listing
        .fixed("heading-orifice-loss", 2, |stretch| Some(stretch.full.orifices).filter(|&loss| loss > 0.0))
        .if_any(1)
        .fixed("heading-total-loss", 2, |stretch| stretch.full.total)
        .formula_of(|stretch| {
            let orifice = if stretch.full.orifices > 0.0 { "-[heading-orifice-loss]" } else { "" };
            (pumped(stretch) == 0.0).then(|| format!("[heading-start-head]-[heading-end-full-head]{orifice}"))
        })
        .styled(|stretch, cell| if pumped(stretch) > 0.0 { cell.marked("**") } else { cell })
        .note("**", "note-pump")
        .done()
}

fn friction(results: &Results, words: Words) -> Table {
    let ring = &results.ring;
    let plain = |stretch: &Stretch, formula: &dyn Fn(f64) -> String| {
        stretch.plain_bore_mm(ring).map(|bore| formula(bore / 1000.0))
    };
    of_stretches("stretch-friction", results, words)
        .fixed("heading-whole", 2, |stretch| stretch.full.total)
        .fixed("heading-local", 2, |stretch| stretch.full.local)
        .fixed("heading-linear", 2, |stretch| stretch.full.linear())
        .formula("[heading-whole]-[heading-local]")
        .under("group-branch-loss", 3)
        .fixed("heading-specific-loss", 1, |stretch| stretch.specific_loss(ring))
        .formula_of(|stretch| Some(format!("1000*[heading-linear]/{}", stretch.length_m(ring))))
        .fixed("heading-lambda-found", 4, |stretch| stretch.friction_factor(ring, stretch.full.beta()))
        .formula_of(|stretch| {
            plain(stretch, &|bore| format!("[heading-specific-loss]/1000*{bore}^5/{}^2/{DARCY:E}", stretch.full.flow))
        })
        .fixed("heading-lambda-design", 4, |stretch| stretch.friction_factor(ring, 1.0))
        .formula_of(|stretch| plain(stretch, &|bore| format!("(0.5/(LOG10({bore}/2/0.0005)+0.87))^2")))
        .under("group-friction", 2)
        .fixed("heading-beta", 2, |stretch| Some(stretch.full.beta()).filter(|&beta| beta > 0.0))
        .formula("[heading-lambda-found]/[heading-lambda-design]")
        .done()
}

fn outcomes(results: &Results, words: Words) -> Table {
    let (ring, (unit, size, decimals)) = (&results.ring, results.ring.rules.roughness_unit);
    let roughness = |stretch: &&Stretch| {
        Cell::number(stretch.roughness_mm(ring, stretch.full.beta()).map(|roughness| roughness / size))
    };
    let mut table = of_stretches("stretch-results", results, words)
        .fixed("heading-total-loss", 2, |stretch| stretch.full.total)
        .number("heading-resistance", Digits::Scientific, |stretch| {
            Some(stretch.full.resistance()).filter(|&resistance| resistance > 0.0)
        })
        .fixed("heading-lambda", 4, |stretch| stretch.friction_factor(ring, stretch.full.beta()))
        .column("heading-k-equivalent", words.in_unit("heading-k-equivalent", unit, decimals), roughness)
        .formula_of(|stretch| {
            stretch
                .plain_bore_mm(ring)
                .map(|bore| format!("{}/10^(0.5/SQRT([heading-lambda])-0.87)", bore / 2.0 / size))
        })
        .fixed("heading-capacity", 2, |stretch| stretch.full.capacity())
        .cells("heading-state", |stretch| {
            words.cell(&label_of("stretch", stretch.state)).bold_if(stretch.state == State::Blockage)
        })
        .done();
    let lacks_roughness =
        results.stretches.iter().any(|stretch| stretch.roughness_mm(ring, stretch.full.beta()).is_none());
    table.notes.extend(lacks_roughness.then(|| words.locale.label("note-no-roughness")));
    table
}

fn intervals(results: &Results, words: Words) -> Table {
    let ring = &results.ring;
    of_stretches("stretch-intervals", results, words)
        .estimate("heading-lambda", Digits::Fixed(4), |stretch| {
            stretch.estimate(|beta| stretch.friction_factor(ring, beta))
        })
        .estimate("heading-k-mm", Digits::Fixed(2), |stretch| stretch.estimate(|beta| stretch.roughness_mm(ring, beta)))
        .estimate("heading-beta", Digits::Fixed(2), |stretch| stretch.estimate(|beta| (beta > 0.0).then_some(beta)))
        .done()
}

fn square_law(results: &Results, words: Words) -> Table {
    let percent = |stretch: &&Stretch| stretch.square_law_departure().map(|share| 100.0 * share);
    let mut table = of_stretches("square-law", results, words)
        .fixed("heading-first-flow", 1, |stretch| stretch.full.flow)
        .fixed("heading-second-flow", 1, |stretch| stretch.reduced.map(|reduced| reduced.flow))
        .under("heading-flow", 2)
        .fixed("heading-first-loss", 2, |stretch| stretch.full.total)
        .fixed("heading-second-loss", 2, |stretch| stretch.reduced.map(|reduced| reduced.total))
        .under("group-branch-loss", 2)
        .fixed("heading-departure", 1, percent)
        .formula_of(|stretch| {
            stretch.plain_bore_mm(&results.ring).map(|_| {
                "100*([heading-first-loss]/[heading-second-loss]/([heading-first-flow]/[heading-second-flow])^2-1)"
                    .to_owned()
            })
        })
        .styled(|stretch, cell| {
            cell.bold_if(percent(stretch).is_some_and(|percent| percent.abs() > SQUARE_LAW_PERCENT))
        })
        .done();
    table.rows.retain(|_| results.stretches.iter().any(|stretch| percent(&stretch).is_some()));
    table
}

fn jumpers(results: &Results, words: Words) -> Table {
    let (ring, test) = (&results.ring, &results.test);
    words
        .listing("jumpers", ring.jumpers.iter().zip(test.full.jumper_flows(|_| 1.0)))
        .say("heading-node", |(jumper, _)| Message::new("bare-amount").with("value", ring.network.name(jumper.node)))
        .number("heading-bore", Digits::UpTo(1), |(jumper, _)| jumper.bore_mm)
        .fixed("heading-ring-flow", 1, |(_, flow)| *flow)
        .fixed("heading-loss", 2, |(jumper, _)| test.jumper_loss_m(jumper.node))
        .number("heading-found-roughness", Digits::Scientific, |(jumper, flow)| {
            test.jumper_loss_m(jumper.node).map(|loss| loss / flow.powi(2))
        })
        .formula("[heading-loss]/[heading-ring-flow]^2")
        .number("heading-valve-open", Digits::Scientific, |(jumper, _)| {
            jumper.bore_mm.map(|bore| jumper.resistance(bore))
        })
        .under("heading-resistance", 2)
        .done()
}
