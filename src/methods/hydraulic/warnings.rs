//! What the results show to be doubtful in the readings.

use std::collections::HashMap;

use super::branches::Status;
use super::calculation::Calculation;
use super::sections::Section;
use crate::locale::Message;
use crate::network::check_velocities;
use crate::physics::Line;
use crate::physics::standing::Grade;
use crate::problem::{Findings, Place};

pub fn give(done: &Calculation, findings: &mut Findings) {
    let (test, network) = (&done.test, &done.test.network);
    done.lines().for_each(|(_, state)| check_velocities(network, state, findings));
    for branch in &done.branches {
        let place = || test.gauges[branch.gauges.to].place.clone();
        let about = |code| Message::new(code).with("branch", done.span_on_line(branch.ends, branch.line));
        if branch.pump_head_m == 0.0 && branch.whole.measured_m < -branch.error_m && branch.whole.calculated_m >= 0.0 {
            findings.warn(place(), about("head-rises").number("rise", -branch.whole.measured_m, 2));
        }
        if branch.own_from != branch.ends.from && branch.whole.status != Status::BelowAccuracy {
            findings.warn(place(), about("fork-without-gauge").with("fork", network.name(branch.own_from)));
        }
        if branch.do_stages_disagree && branch.is_all_measured() {
            findings.warn(place(), about("stages-disagree").number("difference", branch.current().measured_m, 2));
        }
    }
    let supply_heads: HashMap<usize, f64> = test
        .gauges
        .iter()
        .filter(|gauge| gauge.line == Line::Supply)
        .map(|gauge| (gauge.node, gauge.head_m(&test.water.supply)))
        .collect();
    let has_pumps = network.pipes.iter().any(|pipe| pipe.pump_head_m > 0.0);
    for gauge in test.gauges.iter().filter(|gauge| gauge.line == Line::Return && !has_pumps) {
        let head = gauge.head_m(&test.water.back);
        if let Some(&supply) = supply_heads.get(&gauge.node).filter(|&&supply| head > supply) {
            findings.warn(
                gauge.place.clone(),
                Message::new("return-head-above-supply")
                    .with("name", network.name(gauge.node))
                    .number("supply", supply, 2)
                    .number("back", head, 2),
            );
        }
    }
    for meter in &test.meters {
        let Some((pipe, (state, solver))) =
            meter.pipe.zip(done.lines[meter.line].as_ref().zip(network.solvers[meter.line].as_ref()))
        else {
            continue;
        };
        if solver.on_ring[pipe] {
            let message =
                Message::new("meter-on-ring").with("name", meter.site.name(network)).number("flow", meter.flow_m3h, 1);
            findings.warn(meter.place.clone(), message.number("calculated", state.flows[pipe].abs(), 1));
        }
    }
    let beyond_bore = |section: &&Section| {
        section.standing.grade != Grade::NotDetermined && section.is_implausible(&network.pipes[section.pipe])
    };
    let named = |section: &Section| done.span_on_line(section.ends, section.line);
    let unphysical: Vec<_> = done.sections.iter().filter(beyond_bore).map(named).collect();
    if !unphysical.is_empty() {
        findings.warn(Place::default(), Message::new("roughness-unphysical").list("sections", unphysical));
    }
}
