//! Holds the temperatures against each other, and the test against the method's requirements.

use super::Results;
use super::input::{Network, Readings};
use super::log::{self, HOUR};
use super::losses::Stretch;
use crate::drafting::requirements::{Requirement, amount};
use crate::drafting::words::line_name;
use crate::instruments::inventory;
use crate::locale::Message;
use crate::physics::Line;
use crate::problem::{Findings, Place};

/// A smaller drop on a stretch cannot be measured well (6.4), °C.
pub const LEAST_DROP_C: f64 = 2.0;
/// 6.4's limits of the drop round the ring, °C.
pub const RING_DROP_C: (f64, f64) = (8.0, 20.0);
/// Two thermometers at the jumper may differ by this more than their errors, °C.
const JUMPER_DROP_C: f64 = 0.3;

pub fn readings(network: &Network, readings: &Readings, findings: &mut Findings) {
    for (pair, line) in readings.points.windows(2).flat_map(|pair| Line::BOTH.map(|line| (pair, line))) {
        let [upstream, downstream] = if line == Line::Supply { [&pair[0], &pair[1]] } else { [&pair[1], &pair[0]] };
        let (before, after) = (&upstream.temperatures[line], &downstream.temperatures[line]);
        let ends = [pair[0].node, pair[1].node];
        let about = |code| {
            Message::new(code)
                .with("stretch", network.span_name(ends))
                .with("line", line_name(line))
                .number("before", before.value_c, 2)
                .number("after", after.value_c, 2)
        };
        if after.value_c > before.value_c {
            findings.error(after.place.clone(), about("water-warms"));
        } else if before.value_c - after.value_c < LEAST_DROP_C - 1e-9 {
            findings.warn(after.place.clone(), about("drop-small"));
        }
        let around = network
            .between(if network.ring.is_empty() { [0, 0] } else { ends })
            .map(|section| network.ambient(section, &readings.ambient));
        if let Some(ambient) = around.reduce(f64::max).filter(|ambient| after.value_c < ambient + 5.0) {
            findings.error(
                after.place.clone(),
                Message::new("water-not-warmer").number("water", after.value_c, 1).number("ambient", ambient, 1),
            );
        }
    }
    let Some(jumper) = readings.points.last() else { return };
    let (supply, back) = (&jumper.temperatures.supply, &jumper.temperatures.back);
    if (supply.value_c - back.value_c).abs() > supply.error_c + back.error_c + JUMPER_DROP_C {
        let message = Message::new("ring-not-closed").with("name", &network.nodes[jumper.node]);
        findings.error(back.place.clone(), message.number("supply", supply.value_c, 2).number("back", back.value_c, 2));
    }
}

/// The kinds that 6.3 wants tested and the ring does not have.
pub fn uncovered_kinds(network: &Network) -> Vec<Message> {
    let materials = network.materials();
    let total: f64 = materials.iter().map(|[all, _]| all).sum();
    let uncovered = network
        .kinds
        .iter()
        .zip(materials)
        .filter(|(_, [all, on_ring])| *on_ring == 0.0 && network.rules.must_test(all / total));
    uncovered.map(|(kind, _)| kind.name()).collect()
}

/// Warns where the ring is too little of the network.
pub fn coverage(network: &Network, findings: &mut Findings) {
    let uncovered = uncovered_kinds(network);
    if !uncovered.is_empty() {
        findings.warn(Place::default(), Message::new("kinds-not-covered").list("kinds", uncovered));
    }
    if network.rules.least_ring_share.is_some_and(|least| network.ring_share() < least) {
        findings
            .warn(Place::default(), Message::new("ring-too-small").number("percent", 100.0 * network.ring_share(), 1));
    }
}

pub fn typical_losses(network: &Network, stretches: &[Stretch], findings: &mut Findings) {
    for stretch in stretches.iter().filter(|stretch| Line::BOTH.iter().any(|&line| stretch.typical_losses[line] < 0.0))
    {
        let place = network.sections[network.ring[stretch.ends[0]]].place.clone();
        findings.error(place, Message::new("atypical-exceeds-loss").with("stretch", network.span_name(stretch.ends)));
    }
}

pub fn results(results: &Results, findings: &mut Findings) {
    let network = &results.network;
    for stretch in &results.stretches {
        let Some(first) = stretch.typical(network).next() else { continue };
        if let Some(other) = stretch.typical(network).find(|section| section.kind != first.kind) {
            findings.warn(
                other.place.clone(),
                Message::new("stretch-mixed").with("stretch", network.span_name(stretch.ends)),
            );
        }
        if !(0.3..=4.0).contains(&stretch.whole.k(None)) {
            findings.warn(
                first.place.clone(),
                Message::new("k-implausible").with("stretch", network.span_name(stretch.ends)).number(
                    "k",
                    stretch.whole.k(None),
                    2,
                ),
            );
        }
    }
    coverage(network, findings);
    if network.hours_a_year.is_none() {
        findings.warn(Place::default(), Message::new("hours-unknown"));
    }
}

pub fn requirements(network: &Network, readings: &Readings, stretches: &[Stretch]) -> Vec<Requirement> {
    let uncovered = uncovered_kinds(network);
    let at_source = &readings.points[0].temperatures;
    let ring_drop = at_source.supply.value_c - at_source.back.value_c;
    let least_drop = stretches.iter().flat_map(|stretch| Line::BOTH.map(|line| stretch.drops_c[line])).reduce(f64::min);
    let errors = readings.points.iter().flat_map(|point| Line::BOTH.map(|line| point.temperatures[line].error_c));
    let log = readings.log.as_ref();
    let ring_time = log.and_then(|log| log.tracks.last()).map_or(0.0, |track| track.time / HOUR);
    let wave = |log: &log::Processed| match log.wave {
        Some(wave) => match log.tracks.iter().filter(|track| track.measured_time.is_none()).count() {
            0 => ((9.5..=20.5).contains(&wave.height_c), amount(wave.height_c, "unit-celsius")),
            missed => (false, Message::new("found-wave-missed").with("count", missed)),
        },
        None => (false, Message::new("found-no-wave")),
    };
    let step = |log: &log::Processed| {
        log.tracks.iter().filter_map(|track| crate::instruments::log::usual_step(&track.readings)).fold(0.0, f64::max)
            / 60.0
    };
    let main_stage = |log: &log::Processed| {
        // Judged as it is printed.
        let [hours, needed] = [log.main_duration / HOUR, ring_time + 8.0].map(|hours| (hours * 10.0).round() / 10.0);
        (hours >= needed, Message::new("found-main-stage").number("hours", hours, 1).number("needed", needed, 1))
    };
    let (rules, volume_m3) =
        (network.rules, 2.0 * network.between(network.whole_ring()).map(|section| section.volume_m3).sum::<f64>());
    rules.clauses.cite(vec![
        Requirement::at_least(
            "ring-share",
            Some(100.0 * network.ring_share()),
            100.0 * rules.least_ring_share.unwrap_or(0.0),
            "unit-percent",
        ),
        Requirement::new(
            "kinds-covered",
            Some((uncovered.is_empty(), Message::new("found-uncovered").with("count", uncovered.len()))),
        ),
        Requirement::new(
            "ring-drop",
            Some(((RING_DROP_C.0..=RING_DROP_C.1).contains(&ring_drop), amount(ring_drop, "unit-celsius"))),
        ),
        Requirement::at_least("stretch-drop", least_drop, LEAST_DROP_C, "unit-celsius"),
        Requirement::at_most(
            "thermometer-division",
            errors.reduce(f64::max).filter(|_| readings.is_accuracy_given),
            rules.thermometer_error_c,
            "unit-celsius",
        ),
        Requirement::at_most(
            "flow-accuracy",
            readings.is_flow_error_given.then_some(readings.flow_error_percent),
            2.5,
            "unit-percent",
        ),
        Requirement::at_most("ring-makeup", Some(100.0 * readings.makeup_t_h / volume_m3), 0.5, "unit-percent"),
        inventory::verification(&readings.instruments, network.cover.test_date, readings.are_instruments_listed),
        Requirement::at_most(
            "supply-steady",
            log.map(|log| log.window.greatest_departure(0)),
            log::SOURCE_TOLERANCE_C,
            "unit-celsius",
        ),
        Requirement::at_most(
            "flow-steady",
            log.and_then(|log| log.flow_departure).map(|share| share * 100.0),
            log::FLOW_TOLERANCE * 100.0,
            "unit-percent",
        ),
        Requirement::at_least("return-steady", log.map(|log| log.steady_duration / HOUR), 4.0, "unit-h"),
        Requirement::new("main-stage", log.map(main_stage)),
        Requirement::at_most("reading-step", log.map(step), log::STEP / 60.0, "unit-min"),
        Requirement::at_least(
            "reading-count",
            log.map(|log| log.window.count() as f64),
            log::LEAST_READINGS as f64,
            "",
        ),
        Requirement::new("wave", log.map(wave)),
    ])
}
