//! Holds the results against each other, and the test against its rules.

use super::Results;
use super::input::{Record, Ring, Run, Test};
use super::stretches::{State, Stretch};
use crate::drafting::requirements::{Requirement, amount};
use crate::instruments::inventory::{self, Measures};
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::orifice::READINGS_MM;
use crate::problem::{Findings, Place};

/// The Order's limit on the departure from (4), in per cent; ЦЕ-0002 sets none, and takes the same.
pub const SQUARE_LAW_PERCENT: f64 = 10.0;
/// 0.05 MPa, in kgf/cm².
pub const LEAST_PRESSURE: f64 = 0.51;
/// No steel pipe has so much less friction than the design one.
const LOWEST_BETA: f64 = 0.5;
const HIGHEST_VELOCITY_M_S: f64 = 6.0;

pub fn results(results: &Results, findings: &mut Findings) {
    let (ring, test) = (&results.ring, &results.test);
    if results.stretches.is_empty() {
        findings.error(Place::default(), Message::new("no-stretch"));
    }
    for stretch in &results.stretches {
        let place = test.full.pressures[&(stretch.ends[1], stretch.line)].place.clone();
        let about = |code| Message::new(code).with("branch", stretch.name(ring));
        let errors_m: f64 =
            stretch.tappings().iter().map(|at| test.full.water.head_m(test.gauges[at].error_kgf_cm2())).sum();
        if stretch.full.total < -2.0 * errors_m {
            findings.error(place, about("head-rises").number("rise", -stretch.full.total, 2));
        } else if stretch.beta_interval.is_some_and(|interval| interval.high < LOWEST_BETA) {
            findings.warn(place, about("friction-too-low"));
        } else if stretch.state == State::Inconclusive {
            findings.warn(place, about("friction-within-errors"));
        } else if let Some(share) =
            stretch.square_law_departure().filter(|share| 100.0 * share.abs() > SQUARE_LAW_PERCENT)
        {
            findings.warn(place, about("square-law-broken").number("percent", 100.0 * share.abs(), 1));
        }
        for (pipe, flow) in stretch.each(ring) {
            if let Some(velocity) = pipe.velocity(flow).filter(|&velocity| velocity > HIGHEST_VELOCITY_M_S) {
                let message = Message::new("velocity-too-high").with("section", ring.network.span_name(pipe.ends));
                findings.warn(pipe.bore_place.clone(), message.number("velocity", velocity, 1));
            }
        }
    }
    for (&(node, _), pressure) in test.full.pressures.iter().filter(|(at, _)| at.1 == Line::Return) {
        let [supply, back] = Line::BOTH.map(|line| test.head_m(&test.full, (node, line)));
        let allowed = 4.0 * test.full.water.head_m(test.gauges[&(node, Line::Return)].error_kgf_cm2());
        if let Some((supply, back)) = supply.zip(back).filter(|(supply, back)| back - supply > allowed) {
            let message = Message::new("return-head-above-supply").with("name", ring.network.name(node));
            findings.error(pressure.place.clone(), message.number("supply", supply, 1).number("back", back, 1));
        }
    }
    if let Some(reduced) = test.reduced.as_ref().filter(|reduced| reduced.flow() >= test.full.flow()) {
        findings.error(reduced.meters[0].place.clone(), Message::new("reduced-not-lower"));
    }
}

/// The five-year bands of age that have a fifth of the network's length, and no pipe on the ring.
pub fn untested_bands(ring: &Ring, flows: &[f64]) -> Option<usize> {
    let bands = ring.age_bands(flows)?;
    let total: f64 = bands.values().map(|[all, _]| all).sum();
    Some(bands.values().filter(|[all, tested]| *tested == 0.0 && all / total >= 0.2).count())
}

fn within(id: &'static str, found: Option<f64>, [least, most]: [f64; 2], unit: &str) -> Requirement {
    let judged = found.map(|value| ((least..=most).contains(&((value * 100.0).round() / 100.0)), amount(value, unit)));
    let requirement = Requirement::new(id, judged);
    Requirement { rule: requirement.rule.clone().number("least", least, 2).number("most", most, 2), ..requirement }
}

/// `least` is the readings by hand, those by a logger, and the minutes by hand.
fn record(id: &'static str, runs: &[&Run], least: [f64; 3]) -> Requirement {
    let is_enough = |record: &Record| {
        let is_by_hand = record.taken as f64 >= least[0] && record.duration >= 60.0 * least[2] && record.step <= 330.0;
        is_by_hand || record.step <= 60.0 && record.taken as f64 >= least[1]
    };
    let records: Option<Vec<Record>> = runs.iter().map(|run| run.record).collect();
    let worst = records.and_then(|records| records.into_iter().min_by_key(|record| (is_enough(record), record.taken)));
    let found =
        |record: Record| Message::new("found-record").with("count", record.taken).number("step", record.step / 60.0, 1);
    let requirement = Requirement::new(id, worst.map(|record| (is_enough(&record), found(record))));
    let rule = requirement.rule.clone().number("count", least[0], 0).number("logged", least[1], 0);
    Requirement { rule, ..requirement }
}

pub fn requirements(ring: &Ring, test: &Test, stretches: &[Stretch]) -> Vec<Requirement> {
    let (rules, [is_class_given, is_range_given, is_meter_given]) = (ring.rules, test.is_given);
    let most = |values: &mut dyn Iterator<Item = f64>| values.reduce(f64::max);
    let least = |values: &mut dyn Iterator<Item = f64>| values.reduce(f64::min);
    let pressures = || test.runs().flat_map(|run| &run.pressures);
    let shares =
        &mut pressures().filter_map(|(at, pressure)| Some(100.0 * pressure.value / test.gauges.get(at)?.range));
    let thermometers = test.instruments.iter().filter(|instrument| instrument.measures == Measures::Temperature);
    let datum = |run: &Run| Some(run.pressures.get(&(ring.network.source, Line::Supply))?.value);
    let static_step =
        test.statics.first().and_then(datum).zip(test.statics.get(1).and_then(datum)).map(|(a, b)| (a - b).abs());
    let makeups = &mut test
        .runs()
        .filter_map(|run| Some(100.0 * run.makeup? / if run.regime.is_static() { &test.full } else { run }.flow()));
    let readings =
        Vec::from_iter(test.dynamic().flat_map(|run| &run.meters).filter_map(|meter| Some(meter.orifice?[0])));
    let worst_reading =
        readings.iter().copied().find(|reading| !READINGS_MM.contains(reading)).or(readings.first().copied());
    let untested = untested_bands(ring, &test.full.pipe_flows(ring, |_| 1.0));
    let reduced = within(
        "reduced-flow",
        test.reduced.as_ref().map(|run| 100.0 * run.flow() / test.full.flow()),
        rules.reduced_percent,
        "unit-percent",
    );
    let reduced = match test.reduced {
        Some(_) => reduced,
        None => Requirement {
            rule: reduced.rule,
            ..Requirement::new("reduced-flow", Some((false, Message::new("found-no-regime"))))
        },
    };
    let courses = test.pump_runs.iter().flat_map(|runs| {
        [true, false].map(|course| runs.readings.iter().filter(|(_, own, _)| *own == course).count() as f64)
    });
    let measured =
        test.equipment.iter().map(|unit| unit.readings.iter().filter(|(reading, _)| reading.flow > 0.0).count() as f64);

    let mut all = vec![
        Requirement::new(
            "age-bands",
            untested.map(|count| (count == 0, Message::new("found-uncovered").with("count", count))),
        ),
        inventory::verification(&test.instruments, ring.cover.test_date, test.are_instruments_listed),
        Requirement::at_most(
            "gauge-accuracy",
            most(&mut test.gauges.values().map(|gauge| gauge.class)).filter(|_| is_class_given),
            0.5,
            "unit-percent",
        ),
        Requirement::at_most("gauge-scale", most(shares).filter(|_| is_range_given), 200.0 / 3.0, "unit-percent"),
        Requirement::at_most(
            "flow-accuracy",
            most(&mut test.full.meters.iter().map(|meter| meter.error_percent)).filter(|_| is_meter_given),
            2.5,
            "unit-percent",
        ),
        Requirement::at_most(
            "thermometer-division",
            most(&mut thermometers.filter_map(|own| own.error_c)),
            rules.thermometer_error_c,
            "unit-celsius",
        ),
        within("orifice-reading", worst_reading, [*READINGS_MM.start(), *READINGS_MM.end()], "unit-mm"),
        Requirement::at_least("static-regimes", Some(test.statics.len() as f64), 2.0, ""),
        within("static-step", static_step, [0.5, 1.0], "unit-kgf-cm2"),
        record("static-record", &Vec::from_iter(&test.statics), [10.0, 10.0, 45.0]),
        Requirement::at_least(
            "least-pressure",
            least(&mut pressures().map(|(_, pressure)| pressure.value)),
            LEAST_PRESSURE,
            "unit-kgf-cm2",
        ),
        Requirement::at_most(
            "makeup-share",
            most(makeups).filter(|&share| share > 1.0 || test.full.makeup.is_some()),
            1.0,
            "unit-percent",
        ),
        Requirement::at_least(
            "specific-loss",
            least(&mut stretches.iter().map(|stretch| stretch.specific_loss(ring))),
            rules.least_specific_loss,
            "unit-mm-m",
        ),
        Requirement::at_least(
            "stretch-loss",
            least(&mut stretches.iter().map(|stretch| stretch.full.total)),
            rules.least_loss_m,
            "unit-m",
        ),
        reduced,
        record("record", &Vec::from_iter(test.dynamic()), rules.least_record),
        Requirement::at_least(
            "reading-count",
            least(&mut test.dynamic().filter_map(|run| Some(run.record?.averaged as f64))),
            rules.averaged as f64,
            "",
        ),
        Requirement::at_most(
            "square-law",
            most(&mut stretches.iter().filter_map(|stretch| Some(100.0 * stretch.square_law_departure()?.abs()))),
            SQUARE_LAW_PERCENT,
            "unit-percent",
        ),
        Requirement::at_least("pump-points", courses.reduce(f64::min), 5.0, ""),
        Requirement::at_least("equipment-points", measured.reduce(f64::min), 5.0, ""),
    ];
    // These apply only to a test that has an orifice, a pump or a heater.
    all.retain(|one| one.found.is_some() || !["orifice-reading", "pump-points", "equipment-points"].contains(&one.id));
    rules.clauses.cite(all)
}
