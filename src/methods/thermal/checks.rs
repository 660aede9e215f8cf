//! Holds the temperatures against each other, and the test against the method's requirements.

use super::input::{Network, Point, Readings};
use super::log::{self, Processed};
use super::losses::Stretch;
use super::standing::{Coverage, LEAST_DROP_C, MAKEUP_SHARE, PLAUSIBLE_K, slight_makeup_t_h};
use super::yearly::ratios::{Ratios, Use};
use crate::drafting::requirements::{Requirement, amount};
use crate::drafting::words::line_name;
use crate::instruments::accuracy::{Accuracy, METER_ERROR_LIMIT};
use crate::instruments::log::HOUR;
use crate::instruments::verification;
use crate::locale::{Arg, Message};
use crate::physics::standing::Grade;
use crate::physics::{Bounds, Ends, Line};
use crate::problem::{Findings, Place};

/// 6.4's limits of the drop round the ring, °C.
pub const RING_DROP_C: Bounds = Bounds::new(8.0, 20.0);
/// Two thermometers at the jumper may differ by this more than their errors, °C.
const JUMPER_DROP_C: f64 = 0.3;

/// How far the water's excess over its surroundings may be from the mean-annual one, per cent.
const REGIME_TOLERANCE: f64 = 25.0;

/// The water's mean excess over its surroundings in the test and over the year, and how far apart they are, per cent.
fn regime(network: &Network, readings: &Readings, stretches: &[Stretch]) -> [f64; 3] {
    let (mut material, mut test, mut annual) = (0.0, 0.0, 0.0);
    for stretch in stretches {
        let water_c = (stretch.water_c.from.sum() + stretch.water_c.to.sum()) / 4.0;
        for section in network.between(stretch.ends) {
            material += section.material_m2();
            test += section.material_m2() * (water_c - section.ambient(&readings.ambient));
            annual += section.material_m2() * network.annual(section).pair_difference() / 2.0;
        }
    }
    [test / material, annual / material, (100.0 * (test / annual - 1.0)).abs().round()]
}

/// The fault of water that is too near its surroundings' temperature.
pub fn not_warmer(water_c: f64, ambient_c: f64) -> Option<Message> {
    let message = Message::new("water-not-warmer").number("water", water_c, 1).number("ambient", ambient_c, 1);
    (water_c < ambient_c + 5.0).then_some(message)
}

pub fn readings(network: &Network, readings: &Readings, findings: &mut Findings) {
    let warms = |pair: &[Point], line: Line| {
        line.direction() * (pair[1].temperatures[line].value_c - pair[0].temperatures[line].value_c) > 0.0
    };
    // Water that warms on every stretch is a mistake in the workbook, not one thermometer's fault.
    let is_mistake = readings.points.windows(2).all(|pair| Line::BOTH.into_iter().any(|line| warms(pair, line)));
    for (pair, line) in readings.points.windows(2).flat_map(|pair| Line::BOTH.map(|line| (pair, line))) {
        let points = Ends::new(&pair[0], &pair[1]);
        let ends = points.map(|point| point.node);
        let Ends { from: before, to: after } = points.downstream(line).map(|point| &point.temperatures[line]);
        let about = |code| {
            let message = Message::new(code).with("stretch", network.span_name(ends)).with("line", line_name(line));
            message.number("before", before.value_c, 2).number("after", after.value_c, 2)
        };
        if warms(pair, line) && is_mistake {
            findings.error(after.place.clone(), about("water-warms"));
        } else if warms(pair, line) {
            findings.warn(after.place.clone(), about("water-warms"));
        } else if before.value_c - after.value_c < LEAST_DROP_C - 1e-9 {
            findings.warn(after.place.clone(), about("drop-small"));
        }
        let around = network.on_ring().take(ends.to).skip(ends.from).map(|section| section.ambient(&readings.ambient));
        if let Some(message) = around.reduce(f64::max).and_then(|ambient| not_warmer(after.value_c, ambient)) {
            findings.error(after.place.clone(), message);
        }
    }
    let Some(jumper) = readings.points.last().filter(|point| point.node == network.ring.len()) else { return };
    let (supply, back) = (&jumper.temperatures.supply, &jumper.temperatures.back);
    if (supply.value_c - back.value_c).abs() > supply.error_c + back.error_c + JUMPER_DROP_C {
        let message = Message::new("ring-not-closed").with("name", &network.nodes[jumper.node]);
        findings.error(back.place.clone(), message.number("supply", supply.value_c, 2).number("back", back.value_c, 2));
    }
}

/// Warns where too little of the network is measured.
pub fn coverage(network: &Network, coverage: &Coverage, findings: &mut Findings) {
    if !coverage.absent.is_empty() {
        findings.warn(Place::default(), Message::new("kinds-not-covered").list("kinds", coverage.absent.clone()));
    }
    if !coverage.unmeasured.is_empty() {
        findings.warn(Place::default(), Message::new("kinds-not-measured").list("kinds", coverage.unmeasured.clone()));
    }
    let share = network.ring_share() + coverage.earlier_share;
    if network.rules.least_ring_share.is_some_and(|least| share < least) {
        findings.warn(Place::default(), Message::new("ring-too-small").number("percent", 100.0 * share, 1));
    }
}

/// Warns where pipes have no norms of their own, and where a K that was given finds none to serve.
pub fn norms(network: &Network, ratios: Option<&Ratios>, findings: &mut Findings) {
    if let Some(first) = network.newer_than_norms().next() {
        let message = Message::new("pipes-newer-than-norms").with("count", network.newer_than_norms().count());
        findings.warn(first.place.clone(), message);
    }
    network.sections.iter().for_each(|section| section.norm.tell_gaps(&section.place, findings));
    for (ratios, &at) in ratios.into_iter().flat_map(|own| own.not_found.iter().map(move |at| (own, at))) {
        let message = Message::new("tested-section-not-found").with("name", ratios.sample(at).subject());
        findings.warn(Place::default(), message.with("test", ratios.tests[at.0].name()));
    }
    let mut told = Vec::new();
    for (test, sample) in ratios.into_iter().flat_map(Ratios::all) {
        let message = match sample.state {
            Use::Lapsed => Message::new("k-lapsed").list("date", test.valid_until(sample).map(Arg::Date)),
            Use::NoSuchPipes => {
                let alike = network.kinds.iter().filter(|kind| kind.laying == sample.laying);
                let names = std::collections::BTreeSet::from_iter(alike.map(|kind| &kind.insulation));
                Message::new("k-without-pipes").with("count", names.len()).list("known", names)
            }
            Use::OtherNorms => Message::new("k-of-other-norms"),
            Use::Taken | Use::Retested => continue,
        };
        let message = message.with("test", test.name()).with("kind", sample.subject());
        if !told.contains(&message) {
            findings.warn(Place::default(), message.clone());
            told.push(message);
        }
    }
}

pub fn results(network: &Network, readings: &Readings, stretches: &[Stretch], findings: &mut Findings) {
    for stretch in stretches {
        let (about, k) = (|code| Message::new(code).with("stretch", &stretch.name), stretch.whole.k(None));
        if Line::BOTH.into_iter().any(|line| stretch.losses[line] > 0.0 && stretch.typical_losses[line] <= 0.0) {
            findings.warn(network.after(stretch.ends.from).place.clone(), about("atypical-exceeds-loss"));
        }
        let is_implausible = stretch.standing.grade != Grade::NotDetermined && !PLAUSIBLE_K.contains(k);
        if let Some(other) = stretch.unlike(network) {
            findings.warn(other.place.clone(), about("stretch-mixed"));
        }
        if let Some(first) = stretch.typical(network).next().filter(|_| is_implausible) {
            findings.warn(first.place.clone(), about("k-implausible").number("k", k, 2));
        }
    }
    if readings.makeup_t_h > slight_makeup_t_h(network, readings) {
        let message = Message::new("makeup-large").number("makeup", readings.makeup_t_h, 2);
        findings.warn(Place::default(), message.number("percent", 100.0 * readings.makeup_t_h / readings.flow_t_h, 0));
    }
    let [test, annual, departure] = regime(network, readings, stretches);
    if departure > REGIME_TOLERANCE {
        let message = Message::new("regime-far-from-annual").number("test", test, 0).number("annual", annual, 0);
        findings.warn(readings.points[0].temperatures.supply.place.clone(), message);
    }
    if network.hours_a_year.is_none() {
        findings.warn(Place::default(), Message::new("hours-unknown"));
    }
}

pub fn requirements(
    network: &Network,
    readings: &Readings,
    stretches: &[Stretch],
    coverage: &Coverage,
) -> Vec<Requirement> {
    let uncovered = coverage.absent.len() + coverage.unmeasured.len();
    let at_source = readings.points.first().filter(|point| point.node == 0).map(|point| &point.temperatures);
    let ring_drop = at_source.map(|own| own.supply.value_c - own.back.value_c);
    let least_drop = stretches.iter().flat_map(|stretch| Line::BOTH.map(|line| stretch.drops_c[line])).reduce(f64::min);
    let error = readings.greatest_error_c().filter(|_| readings.is_accuracy_given);
    let flow_error = Accuracy::worst_given([readings.flow_error].into_iter());
    let log = readings.log.as_ref();
    let whole_log = log.filter(|log| log.is_round());
    let wave = |log: &Processed| match log.wave {
        Some(wave) => match log.tracks.iter().filter(|track| track.measured_time.is_none()).count() {
            0 => ((9.5..=20.5).contains(&wave.height_c), amount(wave.height_c, "unit-celsius")),
            missed => (false, Message::new("found-wave-missed").with("count", missed)),
        },
        None => (false, Message::new("found-no-wave")),
    };
    let step = |log: &Processed| log.tracks.iter().filter_map(|own| log::main_step(&own.readings)).fold(0.0, f64::max);
    let main_stage = |log: &Processed| {
        // Judged as it is printed.
        let [hours, needed] =
            [log.main_duration / HOUR, log.needed_main_h()].map(|hours| (hours * 10.0).round() / 10.0);
        (hours >= needed, Message::new("found-main-stage").number("hours", hours, 1).number("needed", needed, 1))
    };
    let (rules, share) = (network.rules, 100.0 * (network.ring_share() + coverage.earlier_share));
    let covered = (uncovered == 0, Message::new("found-uncovered").with("count", uncovered));
    let makeup = 100.0 * readings.makeup_t_h / network.ring_volume_m3();
    let supply_departure = log.map(|log| log.window.greatest_departure(0));
    let flow_departure = log.and_then(|log| Some(log.flow_departure? * 100.0));
    let count = log.map(|log| log.window.count() as f64);
    let mut main_stage = Requirement::new("main-stage", whole_log.map(main_stage));
    if rules.set.is_order() {
        main_stage.rule = Message::new("requirement-main-stage-borrowed");
    }
    let mut return_steady =
        Requirement::at_least("return-steady", whole_log.map(|log| log.steady_duration / HOUR), 4.0, "unit-h");
    if let Some(trend) = whole_log.and_then(Processed::trend_c_h) {
        let found = Message::new("found-return-trend").number("rate", trend, 2);
        return_steady =
            Requirement { rule: return_steady.rule, ..Requirement::new("return-steady", Some((false, found))) };
    }
    rules.clauses.cite(vec![
        Requirement::at_least("ring-share", Some(share), 100.0 * rules.least_ring_share.unwrap_or(0.0), "unit-percent"),
        Requirement::new("kinds-covered", Some(covered)),
        Requirement::at_most(
            "makeup-slight",
            Some(readings.makeup_t_h),
            slight_makeup_t_h(network, readings),
            "unit-t-h",
        ),
        Requirement::at_most(
            "regime-near-annual",
            Some(regime(network, readings, stretches)[2]),
            REGIME_TOLERANCE,
            "unit-percent",
        ),
        Requirement::new(
            "ring-drop",
            ring_drop.map(|drop| (RING_DROP_C.contains((drop * 100.0).round() / 100.0), amount(drop, "unit-celsius"))),
        ),
        Requirement::at_least("stretch-drop", least_drop, LEAST_DROP_C, "unit-celsius"),
        Requirement::at_most("thermometer-division", error, rules.thermometer_error_c, "unit-celsius"),
        Requirement::at_most("flow-accuracy", flow_error, METER_ERROR_LIMIT, "unit-percent"),
        Requirement::at_most("ring-makeup", Some(makeup), 100.0 * MAKEUP_SHARE, "unit-percent"),
        verification::requirement(&readings.instruments, network.cover.test_date, readings.unlisted.is_empty()),
        Requirement::at_most("supply-steady", supply_departure, log::SOURCE_TOLERANCE_C, "unit-celsius"),
        Requirement::at_most("flow-steady", flow_departure, log::FLOW_TOLERANCE * 100.0, "unit-percent"),
        return_steady,
        main_stage,
        Requirement::at_most("reading-step", log.map(|log| step(log) / 60.0), log::STEP / 60.0, "unit-min"),
        Requirement::at_least("reading-count", count, log::LEAST_READINGS as f64, ""),
        Requirement::new("wave", log.map(wave)),
    ])
}
