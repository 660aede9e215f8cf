//! The tables of the ring's readings and calculation. A plain stretch's figures carry their formulas.

use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::instruments::gauge::HeightOrigin;
use crate::locale::{Digits, Message};
use crate::methods::jumper::calculation::Calculation;
use crate::methods::jumper::form::fields::{MAKEUP, TEMPERATURE};
use crate::methods::jumper::input::{DESIGN_ROUGHNESS, Meter, Run, Tapping};
use crate::methods::jumper::rules::RoughnessUnit;
use crate::methods::jumper::stretches::{HIGHEST_BETA, State, Stretch};
use crate::physics::Line;
use crate::physics::friction::DARCY;

pub fn all(calculation: &Calculation, words: Words) -> [Table; 11] {
    [regimes, heights, pressures, meters, readings, heads, friction, outcomes, intervals, square_law, jumpers]
        .map(|table| table(calculation, words))
}

fn regimes(calculation: &Calculation, words: Words) -> Table {
    let span = |run: &&Run| run.record.as_ref().map_or(Cell::NOTHING, |record| Cell::text(&record.window.clocks()));
    words
        .listing("regimes", calculation.test.runs())
        .cells("regime-name", |run| words.cell(run.regime.label()))
        .centred("heading-interval", span)
        .fixed("heading-averaged", 0, |run| run.record.as_ref().map(|record| record.averaged as f64))
        .fixed("heading-all", 0, |run| run.record.as_ref().map(|record| record.taken as f64))
        .under("group-readings", 2)
        .if_any(3)
        .typed(&TEMPERATURE, 1, |run| run.temperature_c)
        .fixed("heading-density", 1, |run| run.water.density_kg_m3)
        .fixed("heading-ring-flow", 1, |run| (!run.regime.is_static()).then(|| run.flow()))
        .typed(&MAKEUP, 2, |run| run.makeup)
        .done()
}

/// In the order of the tables' rows.
fn tappings(calculation: &Calculation) -> Vec<Tapping> {
    let ring = &calculation.ring;
    let on_line = |line: Line| ring.trees[line].order.iter().map(move |&node| Tapping::new(node, line));
    let mut tappings =
        Vec::from_iter(Line::BOTH.into_iter().flat_map(on_line).filter(|at| calculation.test.gauges.contains_key(at)));
    let rank = |at: &Tapping| {
        calculation.stretches.iter().position(|stretch| Tapping::new(stretch.ends.to, stretch.line) == *at)
    };
    tappings.sort_by_cached_key(|at| (at.line, rank(at)));
    tappings
}

/// Names a gauge's cell in a table and a column.
fn gauge_cells(calculation: &Calculation) -> impl Fn(&str, Tapping, &str) -> Option<String> {
    let rows = tappings(calculation);
    move |key, at, column| Some(reference(key, rows.iter().position(|&own| own == at)?, column))
}

fn stretch_cell(calculation: &Calculation, key: &str, stretch: &Stretch, column: &str) -> Option<String> {
    Some(reference(key, calculation.stretches.iter().position(|own| std::ptr::eq(own, stretch))?, column))
}

/// The formula that makes a pressure in kgf/cm² a head.
fn as_head(calculation: &Calculation, run: &Run, pressure: &str) -> Option<String> {
    let row = calculation.test.runs().position(|own| own.regime == run.regime)?;
    Some(format!("({pressure})*10000/{}", reference("regimes", row, "heading-density")))
}

fn of_gauges<'a>(key: &str, calculation: &Calculation, words: Words<'a>) -> Listing<'a, Tapping> {
    let network = &calculation.ring.network;
    words.listing(key, tappings(calculation)).name("point-name", |at| network.name(at.node)).line(|at| at.line)
}

fn heights(calculation: &Calculation, words: Words) -> Table {
    let (test, cell) = (&calculation.test, gauge_cells(calculation));
    let mut listing = of_gauges("gauge-heights", calculation, words);
    for run in &test.statics {
        let (pressure, height) = (run.regime.label(), label_of("group", run.regime));
        listing = listing
            .fixed("heading-pressure", 3, |at| Some(run.pressure(*at)?.kgf_cm2()))
            .named(pressure)
            .fixed("heading-height", 2, |&at| run.static_height_m(test.datum, at))
            .named(&height)
            .formula_of(|&at| {
                let [datum, own] = [test.datum, at].map(|at| cell("gauge-heights", at, pressure));
                as_head(calculation, run, &format!("{}-{}", datum?, own?))
            })
            .under(&height, 2);
    }
    let mean = |&at: &Tapping| {
        let read = test.statics.iter().filter(|run| run.static_height_m(test.datum, at).is_some());
        let cells = Vec::from_iter(read.map(|run| format!("[{}]", label_of("group", run.regime))));
        let is_mean = test.gauges[&at].height_origin == HeightOrigin::Static && !cells.is_empty();
        is_mean.then(|| format!("AVERAGE({})", cells.join(",")))
    };
    listing
        .fixed("heading-taken-height", 2, |at| test.gauges[at].height_m)
        .formula_of(mean)
        .cells("heading-height-origin", |at| words.cell(test.gauges[at].height_origin.label()))
        .done()
}

fn pressures(calculation: &Calculation, words: Words) -> Table {
    let (test, cell) = (&calculation.test, gauge_cells(calculation));
    let mut listing = of_gauges("ring-pressures", calculation, words);
    for run in test.dynamic() {
        let group = label_of("group", run.regime);
        listing = listing
            .fixed("heading-divisions", 1, |at| run.pressures.get(at)?.divisions)
            .under(&group, 1)
            .if_any(1)
            .fixed("heading-pressure", 3, |at| Some(run.pressure(*at)?.kgf_cm2()))
            .named(run.regime.label())
            .fixed("heading-full-head", 2, |&at| test.head_m(run, at))
            .formula_of(|&at| {
                let head = as_head(calculation, run, &format!("[{}]", run.regime.label()))?;
                Some(format!("{head}+{}", cell("gauge-heights", at, "heading-taken-height")?))
            })
            .under(&group, 2);
    }
    listing.done()
}

fn meters(calculation: &Calculation, words: Words) -> Table {
    let ring = &calculation.ring;
    let plate = |meter: &Meter| {
        let plate = ring.plates.iter().find(|plate| (plate.site, plate.line) == (meter.site, meter.line));
        meter.orifice.and(plate).map(|plate| plate.orifice)
    };
    words
        .listing(
            "ring-flows",
            calculation.test.dynamic().flat_map(|run| run.meters.iter().map(move |meter| (run, meter))),
        )
        .cells("regime-name", |(run, _)| words.cell(run.regime.label()))
        .name("log-site", |(_, meter)| ring.site_name(meter.site))
        .line(|(_, meter)| meter.line)
        .number("heading-orifice-bore", Digits::UpTo(1), |(_, meter)| plate(meter).map(|orifice| orifice.bore_mm))
        .fixed("heading-area-ratio", 3, |(_, meter)| plate(meter).map(|orifice| orifice.area_ratio()))
        .fixed("heading-alpha", 3, |(_, meter)| plate(meter).map(|orifice| orifice.coefficient()))
        .fixed("heading-differential", 1, |(_, meter)| meter.orifice.map(|own| own.reading_mm))
        .fixed("heading-orifice-loss", 2, |(_, meter)| meter.orifice.map(|own| own.loss_m))
        .under("group-orifice", 5)
        .if_any(5)
        .fixed("heading-ring-flow", 1, |(_, meter)| meter.flow)
        .done()
}

fn of_stretches<'a, 'r>(key: &str, calculation: &'r Calculation, words: Words<'a>) -> Listing<'a, &'r Stretch> {
    words
        .listing(key, &calculation.stretches)
        .numbered()
        .only_if(calculation.ring.rules.set.is_order() && matches!(key, "stretch-readings" | "stretch-results"), 1)
        .name("group-section", |stretch| calculation.ring.network.span_name(stretch.ends))
        .line(|stretch| stretch.line)
}

fn readings(calculation: &Calculation, words: Words) -> Table {
    let (ring, run) = (&calculation.ring, &calculation.test.full);
    let first_bore = |stretch: &&Stretch| stretch.each(ring).find_map(|(pipe, _)| pipe.bore_mm);
    let cell = gauge_cells(calculation);
    // What each meter adds to each pipe's flow.
    let parts = Vec::from_iter((0..run.meters.len()).map(|meter| run.pipe_flows(ring, |own| f64::from(own == meter))));
    let flow = |stretch: &&Stretch| {
        let pipe = stretch.pipes.first()?.0;
        let terms = parts.iter().enumerate().filter(|(_, flows)| flows[pipe].abs() > 1e-9).map(|(meter, flows)| {
            let share = (flows[pipe] / run.meters[meter].flow * 1e9).round() / 1e9;
            let cell = reference("ring-flows", meter, "heading-ring-flow");
            if share == 1.0 { cell } else { format!("{share}*{cell}") }
        });
        terms.reduce(|sum, term| format!("{sum}+{term}"))
    };
    of_stretches("stretch-readings", calculation, words)
        .number("heading-length", Digits::UpTo(1), |stretch| stretch.length_m(ring))
        .number("heading-bore", Digits::UpTo(1), first_bore)
        .marked("*", "note-mixed-stretch", |stretch| stretch.plain_bore_mm(ring).is_none())
        .number("heading-xi-sum", Digits::UpTo(2), |stretch| {
            stretch.each(ring).map(|(pipe, _)| pipe.local_sum).sum::<f64>()
        })
        .fixed("heading-inlet", 3, |stretch| run.pressures[&stretch.tappings().from].value.kgf_cm2())
        .formula_of(|stretch| cell("ring-pressures", stretch.tappings().from, run.regime.label()))
        .fixed("heading-outlet", 3, |stretch| run.pressures[&stretch.tappings().to].value.kgf_cm2())
        .formula_of(|stretch| cell("ring-pressures", stretch.tappings().to, run.regime.label()))
        .under("heading-pressure", 2)
        .fixed("heading-ring-flow", 1, |stretch| stretch.full.flow)
        .formula_of(flow)
        .fixed("heading-water", 1, |_| run.temperature_c)
        .done()
}

fn heads(calculation: &Calculation, words: Words) -> Table {
    let (ring, test) = (&calculation.ring, &calculation.test);
    let gauges = |stretch: &Stretch| stretch.tappings().map(|at| &test.gauges[&at]);
    let water = &test.full.water;
    let pumped = |stretch: &Stretch| stretch.each(ring).map(|(pipe, _)| pipe.pump_head_m).sum::<f64>();
    let cell = gauge_cells(calculation);
    let head = |stretch, column| {
        as_head(calculation, &test.full, &stretch_cell(calculation, "stretch-readings", stretch, column)?)
    };
    of_stretches("stretch-heads", calculation, words)
        .fixed("heading-start-piezometric", 2, |stretch| water.head_m(gauges(stretch).from.pressure))
        .formula_of(|stretch| head(stretch, "heading-inlet"))
        .fixed("heading-start-height", 2, |stretch| gauges(stretch).from.height_m)
        .formula_of(|stretch| cell("gauge-heights", stretch.tappings().from, "heading-taken-height"))
        .fixed("heading-start-head", 2, |stretch| gauges(stretch).from.head_m(water))
        .formula("[heading-start-piezometric]+[heading-start-height]")
        .under("group-start-head", 3)
        .fixed("heading-end-piezometric", 2, |stretch| water.head_m(gauges(stretch).to.pressure))
        .formula_of(|stretch| head(stretch, "heading-outlet"))
        .fixed("heading-end-height", 2, |stretch| gauges(stretch).to.height_m)
        .formula_of(|stretch| cell("gauge-heights", stretch.tappings().to, "heading-taken-height"))
        .fixed("heading-end-full-head", 2, |stretch| gauges(stretch).to.head_m(water))
        .formula("[heading-end-piezometric]+[heading-end-height]")
        .under("group-end-head", 3)
        .fixed("heading-orifice-loss", 2, |stretch| Some(stretch.full.orifices).filter(|&loss| loss > 0.0))
        .if_any(1)
        .fixed("heading-total-loss", 2, |stretch| stretch.full.total)
        .formula_of(|stretch| {
            let orifice = if stretch.full.orifices > 0.0 { "-[heading-orifice-loss]" } else { "" };
            (pumped(stretch) == 0.0).then(|| format!("[heading-start-head]-[heading-end-full-head]{orifice}"))
        })
        .marked("**", "note-pump", |stretch| pumped(stretch) > 0.0)
        .done()
}

fn friction(calculation: &Calculation, words: Words) -> Table {
    let ring = &calculation.ring;
    let read = |stretch: &Stretch, column| stretch_cell(calculation, "stretch-readings", stretch, column);
    // The formula takes the bore in metres and the flow.
    let plain = |stretch: &Stretch, formula: &dyn Fn(String, String) -> Option<String>| {
        stretch.plain_bore_mm(ring)?;
        formula(format!("({}/1000)", read(stretch, "heading-bore")?), read(stretch, "heading-ring-flow")?)
    };
    of_stretches("stretch-friction", calculation, words)
        .fixed("heading-whole", 2, |stretch| stretch.full.total)
        .formula_of(|stretch| stretch_cell(calculation, "stretch-heads", stretch, "heading-total-loss"))
        .fixed("heading-local", 2, |stretch| stretch.full.local)
        .formula_of(|stretch| {
            plain(stretch, &|bore, flow| {
                Some(format!("{DARCY:E}*{}*{flow}^2/{bore}^4", read(stretch, "heading-xi-sum")?))
            })
        })
        .fixed("heading-linear", 2, |stretch| stretch.full.linear())
        .formula("[heading-whole]-[heading-local]")
        .under("group-branch-loss", 3)
        .fixed("heading-specific-loss", 1, |stretch| stretch.specific_loss(ring))
        .formula_of(|stretch| Some(format!("1000*[heading-linear]/{}", read(stretch, "heading-length")?)))
        .fixed("heading-lambda-found", 4, |stretch| stretch.friction_factor(ring, stretch.full.beta()))
        .formula_of(|stretch| {
            plain(stretch, &|bore, flow| Some(format!("[heading-specific-loss]/1000*{bore}^5/{flow}^2/{DARCY:E}")))
        })
        .fixed("heading-lambda-design", 4, |stretch| stretch.friction_factor(ring, 1.0))
        .formula_of(|stretch| {
            plain(stretch, &|bore, _| Some(format!("(0.5/(LOG10({bore}/2/{DESIGN_ROUGHNESS})+0.87))^2")))
        })
        .under("group-friction", 2)
        .fixed("heading-beta", 2, |stretch| stretch.beta().value)
        .formula("[heading-lambda-found]/[heading-lambda-design]")
        .graded(|stretch| stretch.standing.grade)
        .done()
}

fn outcomes(calculation: &Calculation, words: Words) -> Table {
    let ring = &calculation.ring;
    let RoughnessUnit { label: unit, size_mm, decimals } = ring.rules.roughness_unit;
    let roughness = |stretch: &&Stretch| Cell::number(stretch.found_roughness_mm(ring).map(|own| own / size_mm));
    let cell = |key, stretch: &Stretch, column| stretch_cell(calculation, key, stretch, column);
    // A blockage, a doubt and the pipes' age are judged on more than the sheet holds.
    let assessment = |stretch: &Stretch| {
        let is_plain = !stretch.is_usual_for_age && !matches!(stretch.state, State::Blockage | State::Inconclusive);
        stretch.beta_interval.filter(|_| is_plain)?;
        let (beta, low) =
            (cell("stretch-friction", stretch, "heading-beta")?, cell("stretch-intervals", stretch, "low")?);
        let [within, above, unproven] = [State::AsDesigned, State::AboveDesign, State::WithinError]
            .map(|state| words.locale.text(&Message::new(label_of("stretch", state))).replace('"', "\"\""));
        Some(format!(
            r#"IF(ROUND({beta},2)<={HIGHEST_BETA},"{within}",IF(ROUND({low},2)>{HIGHEST_BETA},"{above}","{unproven}"))"#
        ))
    };
    let mut table = of_stretches("stretch-results", calculation, words)
        .fixed("heading-total-loss", 2, |stretch| stretch.full.total)
        .formula_of(|stretch| cell("stretch-heads", stretch, "heading-total-loss"))
        .number("heading-resistance", Digits::Scientific, |stretch| {
            Some(stretch.full.resistance()).filter(|&resistance| resistance > 0.0)
        })
        .formula_of(|stretch| {
            Some(format!("[heading-total-loss]/{}^2", cell("stretch-readings", stretch, "heading-ring-flow")?))
        })
        .graded(|stretch| stretch.standing.grade)
        .fixed("heading-lambda", 4, |stretch| stretch.friction_factor(ring, stretch.full.beta()))
        .formula_of(|stretch| cell("stretch-friction", stretch, "heading-lambda-found"))
        .graded(|stretch| stretch.standing.grade)
        .column("heading-k-equivalent", words.in_unit("heading-k-equivalent", unit, decimals), roughness)
        .formula_of(|stretch| {
            let bore = stretch.plain_bore_mm(ring).and(cell("stretch-readings", stretch, "heading-bore"))?;
            Some(format!("{bore}/2/{size_mm}/10^(0.5/SQRT([heading-lambda])-0.87)"))
        })
        .graded(|stretch| stretch.standing.grade)
        .fixed("heading-capacity", 2, |stretch| stretch.full.capacity())
        .graded(|stretch| stretch.standing.grade)
        .cells("heading-state", |stretch| {
            if stretch.is_usual_for_age {
                words.cell("stretch-usual-for-age")
            } else {
                words.cell(&label_of("stretch", stretch.state))
            }
        })
        .styled(|stretch, cell| Cell { formula: assessment(stretch), ..cell })
        .bold(|stretch| stretch.state == State::Blockage)
        .done();
    let lacks_roughness = calculation.stretches.iter().any(|stretch| stretch.found_roughness_mm(ring).is_none());
    table.notes.extend(lacks_roughness.then(|| words.locale.label("note-no-roughness")));
    table
}

fn intervals(calculation: &Calculation, words: Words) -> Table {
    let ring = &calculation.ring;
    of_stretches("stretch-intervals", calculation, words)
        .estimate("heading-lambda", Digits::Fixed(4), |stretch| {
            stretch.beta().and_then(|beta| stretch.friction_factor(ring, beta))
        })
        .estimate("heading-k-mm", Digits::Fixed(2), |stretch| {
            stretch.beta().and_then(|beta| stretch.roughness_mm(ring, beta))
        })
        .fixed("heading-value", 2, |stretch| stretch.beta().value)
        .named("heading-beta")
        .formula_of(|stretch| stretch_cell(calculation, "stretch-friction", stretch, "heading-beta"))
        .fixed("heading-low", 2, |stretch| stretch.beta().low)
        .named("low")
        .fixed("heading-high", 2, |stretch| stretch.beta().high)
        .under("heading-beta", 3)
        .standing(|stretch| stretch.standing)
        .done()
}

fn square_law(calculation: &Calculation, words: Words) -> Table {
    let mut table = of_stretches("square-law", calculation, words)
        .fixed("heading-first-flow", 1, |stretch| stretch.full.flow)
        .formula_of(|stretch| stretch_cell(calculation, "stretch-readings", stretch, "heading-ring-flow"))
        .fixed("heading-second-flow", 1, |stretch| stretch.reduced.map(|reduced| reduced.flow))
        .under("heading-flow", 2)
        .fixed("heading-first-loss", 2, |stretch| stretch.full.total)
        .formula_of(|stretch| stretch_cell(calculation, "stretch-heads", stretch, "heading-total-loss"))
        .fixed("heading-second-loss", 2, |stretch| stretch.reduced.map(|reduced| reduced.total))
        .under("group-branch-loss", 2)
        .fixed("heading-departure", 1, |stretch| stretch.departure_percent())
        .formula_of(|stretch| {
            let formula =
                "100*([heading-first-loss]/[heading-second-loss]/([heading-first-flow]/[heading-second-flow])^2-1)";
            stretch.plain_bore_mm(&calculation.ring).map(|_| formula.to_owned())
        })
        .bold(|stretch| stretch.breaks_square_law)
        .done();
    table.rows.retain(|_| calculation.stretches.iter().any(|stretch| stretch.reduced.is_some()));
    table
}

fn jumpers(calculation: &Calculation, words: Words) -> Table {
    let (ring, test) = (&calculation.ring, &calculation.test);
    words
        .listing("jumpers", ring.jumpers.iter().zip(test.full.jumper_flows(|_| 1.0)))
        .say("heading-node", |(jumper, _)| Message::new("bare-amount").with("value", ring.network.name(jumper.node)))
        .number("heading-bore", Digits::UpTo(1), |(jumper, _)| jumper.bore_mm)
        .fixed("heading-ring-flow", 1, |(_, flow)| *flow)
        .fixed("heading-loss", 2, |(jumper, flow)| test.jumper_loss_m(ring, jumper.node, *flow))
        .number("heading-found-roughness", Digits::Scientific, |(jumper, flow)| {
            test.jumper_loss_m(ring, jumper.node, *flow).map(|loss| loss / flow.powi(2))
        })
        .formula("[heading-loss]/[heading-ring-flow]^2")
        .number("heading-valve-open", Digits::Scientific, |(jumper, _)| {
            jumper.bore_mm.map(|bore| jumper.resistance(bore))
        })
        .under("heading-resistance", 2)
        .done()
}
