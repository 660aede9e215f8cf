//! Each stretch's standing, and the state of those that are established. ЦЕ-0002 sets none of these limits.

use super::diagnosis;
use super::form::gauges::HEIGHT_TOLERANCE_M;
use super::input::{LEAST_PRESSURE_KGF_CM2, MOST_MAKEUP_PERCENT, Ring, Tapping, Test};
use super::standing::{Doubt, Standing};
use super::stretches::{HIGHEST_BETA, NODE_HEIGHT_ERROR_M, SQUARE_LAW_PERCENT, State, Stretch, usual_loss_m};
use crate::diagnosis::{Cause, Finding, Kind};
use crate::instruments::gauge::HeightOrigin;
use crate::physics::orifice::READINGS_MM;
use crate::physics::steam::boiling_pressure;
use crate::physics::{Bounds, friction};

/// No steel pipe has so much less friction than the design one.
pub const LOWEST_BETA: f64 = 0.5;
pub const HIGHEST_VELOCITY_M_S: f64 = 6.0;
/// Half of β's interval may be this share of β.
pub const WIDEST_ERROR: f64 = 0.5;
/// A departure from (4) is real at this many standard errors: it is looked for on every stretch.
const SURE_DEPARTURE: f64 = 2.8;
/// Twice the roughness that Order 511 expects of the oldest pipes is no wall's.
const BLOCKED_ROUGHNESS_M: f64 = 0.02;

/// At rest the head is the same everywhere, unless a gauge or its height is wrong.
fn do_static_heads_differ(test: &Test, stretch: &Stretch) -> bool {
    test.statics.iter().any(|run| {
        let errors_m: f64 = stretch.tappings().iter().map(|at| test.gauges[at].error_m(&run.water)).sum();
        test.drop_m(run, stretch.tappings()).is_some_and(|drop| drop.abs() > errors_m + HEIGHT_TOLERANCE_M)
    })
}

/// Whether the two static regimes give every gauge one height, within a third of its error.
fn do_gauges_repeat(test: &Test) -> bool {
    let [first, second] = &test.statics[..] else { return false };
    test.gauges.iter().all(|(&at, gauge)| {
        let heights = first.static_height_m(test.datum, at).zip(second.static_height_m(test.datum, at));
        heights.is_none_or(|(one, other)| (one - other).abs() <= gauge.error_m(&first.water) / 3.0)
    })
}

fn breaks_square_law(test: &Test, stretch: &Stretch, do_gauges_repeat: bool) -> bool {
    let (full, Some(reduced)) = (stretch.full, stretch.reduced) else { return false };
    let share = (reduced.local + reduced.design) / (full.local + full.design);
    // Sums of squared limits, a third of which is the variance of even errors.
    let of_gauge = |at: &Tapping| {
        let gauge = &test.gauges[at];
        let reading = gauge.error_m(&test.full.water) * if do_gauges_repeat { 0.5 } else { 1.0 };
        let height = if gauge.height_origin == HeightOrigin::NodeElevation { NODE_HEIGHT_ERROR_M } else { reading };
        reading.powi(2) * (1.0 + share * share) + (height * (1.0 - share)).powi(2)
    };
    let meter = test.full.meters.iter().map(|meter| meter.accuracy.class / 100.0).fold(0.0, f64::max);
    let squares =
        stretch.tappings().iter().map(of_gauge).sum::<f64>() + 2.0 * (2.0 * meter * share * full.total).powi(2);
    (reduced.total - share * full.total).abs() > SURE_DEPARTURE * (squares / 3.0).sqrt()
        && stretch.departure_percent().is_none_or(|percent| percent.abs() > SQUARE_LAW_PERCENT)
}

/// The last three tell the pipes whose flow rests on too small a differential, an unverified meter or a wrong one.
fn standing(
    ring: &Ring,
    test: &Test,
    stretch: &Stretch,
    has_suspect: bool,
    [small, lapsed, misread]: [&[bool]; 3],
) -> Standing {
    let (beta, Bounds { low, high }) = (stretch.full.beta(), stretch.beta_interval.unwrap_or(Bounds::new(0.0, 0.0)));
    let is_too_fast = stretch.each(ring).any(|(pipe, flow)| pipe.velocity(flow) > Some(HIGHEST_VELOCITY_M_S));
    let least = ring
        .rules
        .clauses
        .of("least-pressure")
        .map_or(0.0, |_| LEAST_PRESSURE_KGF_CM2)
        .max(boiling_pressure(test.full.temperature_c).kgf_cm2());
    let is_pressure_low = stretch.tappings().iter().any(|at| test.gauges[at].pressure.kgf_cm2() < least);
    let is_wide = (high - low) / 2.0 > WIDEST_ERROR * beta.max(1.0) && low <= HIGHEST_BETA;
    let is_lapsed = stretch.tappings().iter().any(|at| test.lapsed_gauges.contains(at))
        || stretch.pipes.iter().any(|&(pipe, _)| lapsed[pipe]);
    let of_gauges = Standing::ESTABLISHED
        .provisional_if(do_static_heads_differ(test, stretch), Doubt::StaticHeads)
        .provisional_if(has_suspect, Doubt::SuspectGauge);
    Standing::ESTABLISHED
        .provisional_if(is_lapsed, Doubt::Unverified)
        .provisional_if(test.makeup_percent() > Some(MOST_MAKEUP_PERCENT * (1.0 + 1e-9)), Doubt::Makeup)
        .provisional_if(stretch.breaks_square_law, Doubt::SquareLaw)
        .provisional_if(is_pressure_low, Doubt::LowPressure)
        .and(of_gauges)
        .provisional_if(stretch.pipes.iter().any(|&(pipe, _)| misread[pipe]), Doubt::SuspectMeter)
        .provisional_if(stretch.pipes.iter().any(|&(pipe, _)| small[pipe]), Doubt::SmallDifferential)
        .provisional_if(high < LOWEST_BETA || is_too_fast, Doubt::Implausible)
        .provisional_if(is_wide, Doubt::WideInterval)
        .not_determined_if(low <= 0.0, of_gauges.reason.unwrap_or(Doubt::WithinErrors))
}

fn usual_beta(ring: &Ring, stretch: &Stretch) -> f64 {
    stretch.pipes.iter().map(|&(pipe, flow)| usual_loss_m(ring, pipe, flow)).sum::<f64>() / stretch.full.design
}

/// Whether a cause lies on the stretch: its gauge, or a span that shares a pipe with it.
pub fn lies_on(ring: &Ring, stretch: &Stretch, cause: &Cause) -> bool {
    match cause.nodes[..] {
        [node] => cause.is_on(stretch.line) && stretch.ends.contains(&node),
        _ => stretch.each(ring).any(|(pipe, _)| cause.covers(pipe.ends, pipe.line)),
    }
}

fn is_blocked(ring: &Ring, stretch: &Stretch, interval: Bounds, findings: &[Finding]) -> bool {
    let roughest = stretch.linear_loss_m(ring, |bore| friction::nikuradse(BLOCKED_ROUGHNESS_M.min(bore / 4.0), bore));
    let mut obstructions = findings.iter().filter(|own| own.is_established && own.first().kind == Kind::Obstruction);
    interval.low > roughest / stretch.full.design || obstructions.any(|own| lies_on(ring, stretch, own.first()))
}

/// Returns the findings. One that rests on a stretch where the test went wrong is only possible.
pub fn judge(ring: &Ring, test: &Test, stretches: &mut [Stretch]) -> Vec<Finding> {
    let is_small =
        |meter: usize| test.full.meters[meter].orifice.is_some_and(|own| own.reading_mm < *READINGS_MM.start());
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let resting_on = |is_doubted: &dyn Fn(usize) -> bool| {
        let shaken = test.full.pipe_flows(ring, |meter| if is_doubted(meter) { 2.0 } else { 1.0 });
        Vec::from_iter(flows.iter().zip(shaken).map(|(flow, shaken)| (flow - shaken).abs() > 1e-6))
    };
    let (small, lapsed) = (resting_on(&is_small), resting_on(&|meter| test.lapsed_meters.contains(&meter)));
    let mut findings = diagnosis::run(ring, test, stretches);
    let likely = |kind| Vec::from_iter(findings.iter().flat_map(|own| own.likely(kind)));
    let (gauges, meters) = (likely(Kind::Gauge), likely(Kind::Meter));
    let misread = resting_on(&|meter| meters.iter().any(|own| own.index == meter));
    let do_gauges_repeat = do_gauges_repeat(test);
    for stretch in stretches.iter_mut() {
        stretch.breaks_square_law = breaks_square_law(test, stretch, do_gauges_repeat);
        let has_suspect = gauges.iter().any(|own| lies_on(ring, stretch, own));
        stretch.standing = standing(ring, test, stretch, has_suspect, [&small, &lapsed, &misread]);
    }
    for finding in findings.iter_mut().filter(|own| !matches!(own.first().kind, Kind::Gauge | Kind::Meter)) {
        let is_broken = |own: &&Stretch| own.standing.reason.is_some_and(Doubt::is_breach);
        finding.is_established &= !stretches.iter().filter(is_broken).any(|own| lies_on(ring, own, finding.first()));
    }
    let interval = |own: &Stretch| own.beta_interval.filter(|_| own.standing.is_established());
    let is_over = |beta: f64| (beta * 100.0).round() > (HIGHEST_BETA * 100.0).round();
    let states = Vec::from_iter(stretches.iter().map(|stretch| match interval(stretch) {
        None => (State::Inconclusive, false),
        Some(own) if is_over(own.low) && is_blocked(ring, stretch, own, &findings) => (State::Blockage, false),
        Some(own) if is_over(own.low) => (State::AboveDesign, !is_over(own.low / usual_beta(ring, stretch))),
        Some(_) if is_over(stretch.full.beta()) => (State::WithinError, false),
        Some(_) => (State::AsDesigned, false),
    }));
    stretches.iter_mut().zip(states).for_each(|(stretch, state)| (stretch.state, stretch.is_usual_for_age) = state);
    findings
}
