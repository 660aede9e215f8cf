//! The direct measurements of stage 2 (section 4).

use std::collections::HashMap;

use super::doubts::{Doubt, LOSS_TO_ERROR, Standing};
use super::input::{Direct, Lines, Test};
use crate::instruments::instrument::{Instrument, Measures};
use crate::locale::Message;
use crate::physics::friction;
use crate::problem::Findings;

/// The loss along the water's way, which stage 1 tells: the order of the row's nodes does not.
pub fn direct_loss(test: &Test, lines: &Lines, direct: &Direct) -> f64 {
    let Direct { water, pressures, heights_m, .. } = direct;
    let fall_m = water.head_m(pressures.from) + heights_m.from - (water.head_m(pressures.to) + heights_m.to);
    direct_sign(test, lines, direct) * fall_m + test.network.pipes[direct.pipe].pump_head_m
}

/// +1 if the water runs from the row's first node to its second.
pub fn direct_sign(test: &Test, lines: &Lines, direct: &Direct) -> f64 {
    let pipe = &test.network.pipes[direct.pipe];
    let leaves_first = lines[pipe.line].as_ref().is_some_and(|state| match state.flows[direct.pipe] {
        0.0 => state.tree.parent[direct.ends.to].is_some_and(|link| link.edge == direct.pipe),
        flow => (flow > 0.0) == (pipe.ends == direct.ends),
    });
    pipe.line.direction() * if leaves_first { 1.0 } else { -1.0 }
}

pub fn standing(test: &Test, lines: &Lines, direct: &Direct) -> Standing {
    let (loss, pipe) = (direct_loss(test, lines, direct), &test.network.pipes[direct.pipe]);
    let is_lapsed = |own: &Instrument| own.has_lapsed_on(test.cover.test_date);
    let has_lapsed = test
        .instruments
        .iter()
        .any(|own| own.site.is_none() && own.measures != Measures::Temperature && is_lapsed(own));
    Standing::ESTABLISHED
        .not_determined_if(pipe.pump_head_m > 0.0, Doubt::PumpNotMeasured)
        .not_determined_if(loss < direct.gauge_error_m * std::f64::consts::SQRT_2, Doubt::BelowAccuracy)
        .provisional_if(has_lapsed, Doubt::Unverified)
        .provisional_if(loss < LOSS_TO_ERROR * direct.gauge_error_m, Doubt::WeakLoss)
}

/// The S of each pipe that stage 2 established. The other measurements change no branch.
pub fn resistances(test: &Test, lines: &Lines, findings: &mut Findings) -> Option<HashMap<usize, f64>> {
    let mut resistances = HashMap::new();
    for direct in &test.direct {
        let loss = direct_loss(test, lines, direct);
        let about =
            |code| Message::new(code).with("section", test.network.span_name(direct.ends)).number("loss", loss, 2);
        if loss < -2.0 * direct.gauge_error_m {
            findings.error(direct.place.clone(), about("direct-head-rises"));
        } else if loss < LOSS_TO_ERROR * direct.gauge_error_m {
            findings.warn(direct.place.clone(), about("direct-loss-small").number("error", direct.gauge_error_m, 2));
        } else if standing(test, lines, direct).is_established() {
            resistances.extend(Some(direct.pipe).zip(friction::resistance_from_loss(loss, direct.flow_m3h)));
        }
    }
    (!findings.has_errors()).then_some(resistances)
}
