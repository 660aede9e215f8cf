//! Holds the results against each other, and the test against its rules.

use super::input::{LEAST_PRESSURE_KGF_CM2, MOST_MAKEUP_PERCENT, Record, Ring, Run, Tapping, Test};
use super::judgement::{HIGHEST_VELOCITY_M_S, LOWEST_BETA};
use super::rules::LeastRecord;
use super::source::Source;
use super::standing::Doubt;
use super::stretches::{SQUARE_LAW_PERCENT, Stretch};
use crate::drafting::requirements;
use crate::drafting::requirements::{Requirement, amount};
use crate::instruments::accuracy::Accuracy;
use crate::instruments::{instrument, verification};
use crate::locale::Message;
use crate::physics::orifice::READINGS_MM;
use crate::physics::{Bounds, Line};
use crate::problem::{Findings, Place};

pub fn plausibility(ring: &Ring, test: &Test, stretches: &[Stretch], findings: &mut Findings) {
    if stretches.is_empty() {
        findings.error(Place::default(), Message::new("no-stretch"));
    }
    for stretch in stretches {
        let place = test.gauges[&Tapping::new(stretch.ends.to, stretch.line)].place.clone();
        let about = |code| Message::new(code).with("branch", stretch.name(ring));
        let errors_m: f64 = stretch.tappings().iter().map(|at| test.gauges[at].error_m(&test.full.water)).sum();
        if stretch.full.total < -2.0 * errors_m {
            findings.error(place, about("head-rises").number("rise", -stretch.full.total, 2));
        } else if stretch.beta_interval.is_some_and(|interval| interval.high < LOWEST_BETA) {
            findings.warn(place, about("friction-too-low"));
        } else if stretch.standing.reason == Some(Doubt::WithinErrors) {
            findings.warn(place, about("friction-within-errors"));
        } else if stretch.breaks_square_law {
            findings.warn(
                place,
                match stretch.departure_percent() {
                    Some(percent) => about("square-law-broken").number("percent", percent.abs(), 1),
                    None => about("reduced-head-rises"),
                },
            );
        }
        for (pipe, flow) in stretch.each(ring) {
            if let Some(velocity) = pipe.velocity(flow).filter(|&velocity| velocity > HIGHEST_VELOCITY_M_S) {
                let message = Message::new("velocity-too-high").with("section", ring.network.span_name(pipe.ends));
                findings.warn(pipe.bore_place.clone(), message.number("velocity", velocity, 1));
            }
        }
    }
    for gauge in test.gauges.values().filter(|gauge| gauge.line == Line::Return) {
        let (back, allowed) = (gauge.head_m(&test.full.water), 4.0 * gauge.error_m(&test.full.water));
        let supply = test.head_m(&test.full, Tapping::new(gauge.node, Line::Supply));
        if let Some(supply) = supply.filter(|supply| back - supply > allowed) {
            let message = Message::new("return-head-above-supply").with("name", ring.network.name(gauge.node));
            findings.error(gauge.place.clone(), message.number("supply", supply, 1).number("back", back, 1));
        }
    }
    if let Some(reduced) = test.reduced.as_ref().filter(|reduced| reduced.flow() >= test.full.flow()) {
        findings.error(reduced.meters[0].place.clone(), Message::new("reduced-not-lower"));
    }
}

/// The bands of age that have a fifth of the network's bore × length, and no pipe on the ring.
pub fn untested_bands(ring: &Ring, flows: &[f64]) -> Option<usize> {
    let bands = ring.age_bands(flows)?;
    let total: f64 = bands.values().map(|band| band.weight_m2).sum();
    Some(bands.values().filter(|band| band.on_ring_m == 0.0 && band.weight_m2 / total >= 0.2).count())
}

/// A departure that the instruments could have made neither meets the rule nor breaks it.
fn square_law(stretches: &[Stretch]) -> Requirement {
    let departure = |own: &Stretch| own.reduced.map(|_| own.departure_percent().map_or(f64::INFINITY, f64::abs));
    let broken = stretches.iter().filter(|own| own.breaks_square_law).filter_map(departure).reduce(f64::max);
    let greatest = broken.or(stretches.iter().filter_map(departure).reduce(f64::max));
    let mut requirement = Requirement::at_most("square-law", greatest, SQUARE_LAW_PERCENT, "unit-percent");
    if broken.is_none() && requirement.state == requirements::State::NotMet {
        (requirement.state, requirement.found) =
            (requirements::State::NoData, Some(Message::new("found-within-errors")));
    } else if broken == Some(f64::INFINITY) {
        requirement.found = Some(Message::new("found-head-rises"));
    }
    requirement
}

fn within(id: &'static str, found: Option<f64>, limits: Bounds, unit: &str) -> Requirement {
    let judged = found.map(|value| (limits.contains((value * 100.0).round() / 100.0), amount(value, unit)));
    let requirement = Requirement::new(id, judged);
    Requirement { rule: requirement.rule.number("least", limits.low, 2).number("most", limits.high, 2), ..requirement }
}

fn record<'a>(id: &'static str, runs: impl Iterator<Item = &'a Run>, least: LeastRecord) -> Requirement {
    let is_enough = |record: &Record| {
        let is_by_hand =
            record.taken >= least.by_hand && record.duration >= 60.0 * least.minutes && record.step <= 330.0;
        is_by_hand || record.step <= 60.0 && record.taken >= least.logged
    };
    let records: Option<Vec<&Record>> = runs.map(|run| run.record.as_ref()).collect();
    let worst = records.and_then(|records| records.into_iter().min_by_key(|record| (is_enough(record), record.taken)));
    let found = |record: &Record| {
        Message::new("found-record").with("count", record.taken).number("step", record.step / 60.0, 1)
    };
    let requirement = Requirement::new(id, worst.map(|record| (is_enough(record), found(record))));
    let rule = requirement.rule.number("count", least.by_hand as f64, 0).number("logged", least.logged as f64, 0);
    Requirement { rule, ..requirement }
}

pub fn requirements(ring: &Ring, test: &Test, stretches: &[Stretch], source: &Source) -> Vec<Requirement> {
    let rules = ring.rules;
    let pressures = || test.runs().flat_map(|run| &run.pressures).map(|(at, mean)| (at, mean.value.kgf_cm2()));
    let shares = pressures().filter_map(|(at, pressure)| Some(100.0 * pressure / test.gauges.get(at)?.range.kgf_cm2()));
    let scale_used = shares.reduce(f64::max).filter(|_| test.are_ranges_given);
    let least_pressure = pressures().map(|(_, pressure)| pressure).reduce(f64::min);
    let gauge_class = Accuracy::worst_given(test.gauges.values().map(|gauge| gauge.accuracy));
    let meter_error = Accuracy::worst_given(test.full.meters.iter().map(|meter| meter.accuracy));
    let thermometer_error = instrument::thermometer_error_c(&test.instruments);
    let datum = |index: usize| test.statics.get(index)?.pressure(test.datum);
    let static_step = datum(0).zip(datum(1)).map(|(a, b)| (a - b).kgf_cm2().abs());

    let readings = || test.dynamic().flat_map(|run| &run.meters).filter_map(|meter| Some(meter.orifice?.reading_mm));
    let worst_reading = readings().find(|reading| !READINGS_MM.contains(reading)).or(readings().next());
    let untested = untested_bands(ring, &test.full.pipe_flows(ring, |_| 1.0));
    let reduced_percent = test.reduced.as_ref().map(|run| 100.0 * run.flow() / test.full.flow());
    let mut reduced = within("reduced-flow", reduced_percent, rules.reduced_percent, "unit-percent");
    if test.reduced.is_none() {
        reduced = Requirement {
            rule: reduced.rule,
            ..Requirement::new("reduced-flow", Some((false, Message::new("found-no-regime"))))
        };
    }
    // A doubted flow leaves the gauges' readings sound.
    let is_misread = |doubt: Doubt| doubt.is_fault() && doubt != Doubt::SmallDifferential;
    let trusted =
        || stretches.iter().filter(|own| !own.breaks_square_law && !own.standing.reason.is_some_and(is_misread));
    let specific_loss = trusted().map(|stretch| stretch.specific_loss(ring)).reduce(f64::min);
    let loss = trusted().map(|stretch| stretch.full.total).reduce(f64::min);
    let averaged = test.dynamic().filter_map(|run| Some(run.record.as_ref()?.averaged as f64)).reduce(f64::min);
    let mut all = vec![
        Requirement::new(
            "age-bands",
            untested.map(|count| (count == 0, Message::new("found-uncovered").with("count", count))),
        ),
        verification::requirement(&test.instruments, ring.cover.test_date, test.unlisted.is_empty()),
        Requirement::at_most("gauge-accuracy", gauge_class, 0.5, "unit-percent"),
        Requirement::at_most("gauge-scale", scale_used, 200.0 / 3.0, "unit-percent"),
        Requirement::at_most("flow-accuracy", meter_error, 2.5, "unit-percent"),
        Requirement::at_most("thermometer-division", thermometer_error, rules.thermometer_error_c, "unit-celsius"),
        within("orifice-reading", worst_reading, Bounds::new(*READINGS_MM.start(), *READINGS_MM.end()), "unit-mm"),
        Requirement::at_least("static-regimes", Some(test.statics.len() as f64), 2.0, ""),
        within("static-step", static_step, Bounds::new(0.5, 1.0), "unit-kgf-cm2"),
        record("static-record", test.statics.iter(), LeastRecord { by_hand: 10, minutes: 45.0, logged: 10 }),
        Requirement::at_least("least-pressure", least_pressure, LEAST_PRESSURE_KGF_CM2, "unit-kgf-cm2"),
        Requirement::at_most("makeup-share", test.makeup_percent(), MOST_MAKEUP_PERCENT, "unit-percent"),
        Requirement::at_least("specific-loss", specific_loss, rules.least_specific_loss, "unit-mm-m"),
        Requirement::at_least("stretch-loss", loss, rules.least_loss_m, "unit-m"),
        reduced,
        record("record", test.dynamic(), rules.least_record),
        Requirement::at_least("reading-count", averaged, rules.averaged as f64, ""),
        square_law(stretches),
    ];
    all.retain(|one| one.found.is_some() || one.id != "orifice-reading");
    all.extend(source.requirements.clone());
    rules.clauses.cite(all)
}
