//! Holds the readings against each other, and the test against the method's requirements.

use std::collections::HashMap;

use super::branches::Branch;
use super::doubts::{Doubt, MOST_DRIFT_C};
use super::flows::Shares;
use super::input::{Meter, Site, Test, Timing};
use crate::drafting::requirements::{Requirement, State};
use crate::drafting::words::line_name;
use crate::instruments::accuracy::{Accuracy, GAUGE_CLASS_LIMIT, METER_ERROR_LIMIT};
use crate::instruments::instrument::{Measures, thermometer_error_c};
use crate::instruments::log::steady::MOST_CHANGE;
use crate::instruments::verification;
use crate::locale::Message;
use crate::physics::{Line, PerLine};
use crate::problem::Findings;

/// Section 6 allows this class where the pressure changes much.
const COARSE_CLASS: f64 = 0.6;

pub fn flows(test: &Test, shares: &Shares, findings: &mut Findings) {
    let network = &test.network;
    let has_supply_fault = shares
        .imbalances
        .iter()
        .any(|imbalance| test.meters[imbalance.meter].line == Line::Supply && imbalance.has_unmetered);
    for imbalance in &shares.imbalances {
        let meter = &test.meters[imbalance.meter];
        let inside = meter.flow_m3h - imbalance.rest;
        let about = |code| {
            Message::new(code)
                .with("name", meter.site.name(network))
                .with("line", line_name(meter.line))
                .number("flow", meter.flow_m3h, 2)
                .number("inside", inside, 2)
        };
        // Two sets of meters can honestly differ by both their errors.
        let is_within_error = imbalance.rest.abs() <= 2.0 * meter.accuracy.class / 100.0 * meter.flow_m3h;
        match imbalance.has_unmetered {
            // With no supply to share by, the return has nobody to go to either.
            false if meter.line == Line::Return && has_supply_fault && imbalance.rest > 0.0 => {}
            false if is_within_error => findings.warn(meter.place.clone(), about("meters-differ")),
            false if imbalance.rest > 0.0 => findings.error(meter.place.clone(), about("flow-unexplained")),
            _ => findings.error(meter.place.clone(), about("meters-exceed-source")),
        }
    }
    if findings.has_errors() {
        return;
    }
    for &meter in &shares.negative_draws {
        findings.warn(
            test.meters[meter].place.clone(),
            Message::new("draw-negative").with("name", test.meters[meter].site.name(network)),
        );
    }
    let mut by_site: HashMap<Site, PerLine<Option<&Meter>>> = HashMap::new();
    test.meters.iter().for_each(|meter| by_site.entry(meter.site).or_default()[meter.line] = Some(meter));
    for (site, pair) in by_site.into_iter().filter_map(|(site, pair)| Some((site, pair.both()?))) {
        let mass = PerLine::from_fn(|line| pair[line].flow_m3h * test.water[line].density_kg_m3);
        let tolerance = (pair.supply.accuracy.class + pair.back.accuracy.class) / 100.0 * mass.supply;
        let about = |code| {
            Message::new(code).with("name", site.name(network)).number("supply", pair.supply.flow_m3h, 2).number(
                "back",
                pair.back.flow_m3h,
                2,
            )
        };
        if mass.back > mass.supply + tolerance {
            findings.warn(pair.back.place.clone(), about("return-flow-above-supply"));
        } else if mass.back < mass.supply - tolerance && test.draw_from_supply.is_none() {
            findings.warn(pair.back.place.clone(), about("water-lost"));
        }
    }
    // A load with a slipped decimal mark would be shared by, and would count towards the metered share of 3.12.
    const FAR: f64 = 3.0;
    let level = shares.factor.filter(|factor| (0.4..=2.0).contains(factor)).unwrap_or(1.0);
    for (meter, subscriber) in test.meters.iter().filter_map(|meter| {
        if let Site::Subscriber(index) = meter.site { Some((meter, &network.subscribers[index])) } else { None }
    }) {
        let expected = subscriber.design_flow() * level;
        if expected > 0.0
            && !(1.0 / FAR..=FAR).contains(&(meter.flow_m3h / expected))
            && (meter.line == Line::Supply || test.draw_from_supply.is_none())
        {
            let message = Message::new("load-far-from-meter").with("name", &subscriber.name).number(
                "design",
                subscriber.design_flow(),
                1,
            );
            findings.warn(subscriber.place.clone(), message.number("flow", meter.flow_m3h, 1));
        }
    }
    let source = test.meters.iter().find(|meter| meter.site == Site::Source);
    if let Some((factor, source)) = shares.factor.filter(|factor| !(0.4..=2.0).contains(factor)).zip(source) {
        findings.warn(source.place.clone(), Message::new("flow-far-from-design").number("factor", factor, 2));
    }
}

pub fn requirements(test: &Test, branches: &[Branch]) -> Vec<Requirement> {
    let worst = |accuracies: Vec<Accuracy>, limit: f64| {
        let known =
            accuracies.iter().filter(|accuracy| !accuracy.is_assumed).map(|accuracy| accuracy.class).reduce(f64::max);
        known.filter(|&class| class > limit || accuracies.iter().all(|accuracy| !accuracy.is_assumed))
    };
    let rings = test.ring_count();
    // The other line passes a pumping station between the same gauges, which 2.6.4 asks for.
    let is_across_station = |own: &Branch| {
        test.network.pipes_between(own.ends, own.line.other()).iter().any(|&pipe| test.network.pipes[pipe].is_joint)
    };

    let is_coarse = |gauge: &usize| test.gauges[*gauge].accuracy.class > GAUGE_CLASS_LIMIT;
    let coarse = Vec::from_iter(branches.iter().filter(|own| own.gauges.iter().any(is_coarse)));
    let is_allowed = !coarse.is_empty() && coarse.iter().all(|own| !own.whole.is_weak || is_across_station(own));
    let class_limit = if is_allowed { COARSE_CLASS } else { GAUGE_CLASS_LIMIT };
    let weak = branches.iter().filter(|branch| branch.whole.is_weak && !is_across_station(branch)).count();
    let log = test.log.as_ref().map(|log| log.timing);
    let mut requirements = vec![
        Requirement::at_most(
            "gauge-class",
            worst(test.gauges.iter().map(|gauge| gauge.accuracy).collect(), class_limit),
            class_limit,
            "",
        ),
        Requirement::at_most(
            "meter-error",
            worst(test.meters.iter().map(|meter| meter.accuracy).collect(), METER_ERROR_LIMIT),
            METER_ERROR_LIMIT,
            "unit-percent",
        ),
        Requirement::at_most("thermometer-error", thermometer_error_c(&test.instruments), 1.0, "unit-celsius"),
        verification::requirement(&test.instruments, test.cover.test_date, test.unlisted.is_empty()),
        Requirement::new("rings-shut", Some((rings == 0, Message::new("found-rings").with("count", rings)))),
        Requirement::new(
            "loss-to-error",
            Some((weak == 0, Message::new("found-weak").with("count", weak).with("total", branches.len()))),
        ),
        Requirement::at_least("log-duration", log.map(|log| log.duration / 60.0), 60.0, "unit-min"),
        Requirement::at_most("log-step", log.map(|log| log.step / 60.0), 5.0, "unit-min"),
        Requirement::at_most("log-stability", log.map(|log| log.change * 100.0), MOST_CHANGE * 100.0, "unit-percent"),
    ];
    if is_allowed {
        requirements[0].rule = Message::new("requirement-coarse-gauge-class").number("limit", class_limit, 1);
    }
    let unread = |line| (false, Message::new("found-line-unread").with("line", line_name(line)));
    requirements.extend(
        test.lines_without_source_gauge().next().map(|line| Requirement::new("source-gauge", Some(unread(line)))),
    );
    let coarsest =
        test.direct.iter().map(|own| own.gauge_class).reduce(f64::max).filter(|&class| class > GAUGE_CLASS_LIMIT);
    requirements
        .extend(coarsest.map(|class| Requirement::at_most("direct-gauge-class", Some(class), COARSE_CLASS, "")));
    let drift = test.log.as_ref().and_then(|log| log.supply_drift_c);
    requirements
        .extend(drift.map(|drift| Requirement::at_most("supply-drift", Some(drift), MOST_DRIFT_C, "unit-celsius")));
    if test.network.pipes.iter().any(|pipe| pipe.pump_head_m > 0.0) {
        let count = branches.iter().filter(|own| own.whole.standing.reason == Some(Doubt::PumpNotMeasured)).count();
        requirements.push(Requirement::new(
            "pump-gauges",
            Some((count == 0, Message::new("found-typed-pumps").with("count", count))),
        ));
    }
    if !test.direct.is_empty() {
        let timings: Option<Vec<Timing>> = test.direct.iter().map(|direct| direct.timing).collect();
        let minutes = |of: fn(&Timing) -> f64, worst: fn(f64, f64) -> f64| {
            timings.as_ref()?.iter().map(|timing| of(timing) / 60.0).reduce(worst)
        };
        requirements.extend([
            Requirement::at_least("direct-duration", minutes(|timing| timing.duration, f64::min), 20.0, "unit-min"),
            Requirement::at_most("direct-step", minutes(|timing| timing.step, f64::max), 2.0, "unit-min"),
            Requirement::at_least(
                "direct-stability",
                minutes(|timing| timing.interval.length(), f64::min),
                10.0,
                "unit-min",
            ),
        ]);
        let verified = requirements.iter_mut().find(|rule| rule.id == "verification" && rule.state == State::Met);
        if let Some(verified) = verified.filter(|_| !are_direct_instruments_listed(test)) {
            verified.rule = Message::new("requirement-stage-1-verification");
            verified.found = Some(Message::new("found-listed-verified").with("count", test.instruments.len()));
            requirements.push(Requirement::new("direct-verification", None));
        }
    }
    requirements
}

/// Stage 2 is read with the instruments that stood there in stage 1, or with those listed without a site.
fn are_direct_instruments_listed(test: &Test) -> bool {
    let portable =
        |measures| test.instruments.iter().filter(|one| one.measures == measures && one.site.is_none()).count();
    test.direct.iter().all(|direct| {
        let line = test.network.pipes[direct.pipe].line;
        let gauges = test.gauges.iter().filter(|gauge| gauge.line == line && direct.ends.contains(&gauge.node));
        gauges.count() + portable(Measures::Pressure) >= 2
            && (portable(Measures::Flow) > 0 || test.meters.iter().any(|meter| meter.pipe == Some(direct.pipe)))
    })
}
