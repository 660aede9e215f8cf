//! Each stretch's standing, and the state of those that are established. ЦЕ-0002 sets none of these limits.

use super::input::{DESIGN_ROUGHNESS, LEAST_PRESSURE_KGF_CM2, MOST_MAKEUP_PERCENT, Ring, Tapping, Test};
use super::rules::Rules;
use super::standing::{Doubt, Standing};
use super::stretches::{HIGHEST_BETA, NODE_HEIGHT_ERROR_M, SQUARE_LAW_PERCENT, State, Stretch, linear_loss_m};
use crate::instruments::gauge::HeightOrigin;
use crate::physics::orifice::READINGS_MM;
use crate::physics::steam::boiling_pressure;
use crate::physics::{Bounds, Line, friction};

/// No steel pipe has so much less friction than the design one.
pub const LOWEST_BETA: f64 = 0.5;
pub const HIGHEST_VELOCITY_M_S: f64 = 6.0;
/// Half of β's interval may be this share of β.
pub const WIDEST_ERROR: f64 = 0.5;
/// A departure from (4) is real at this many standard errors: it is looked for on every stretch.
const SURE_DEPARTURE: f64 = 2.8;
/// A blockage is suggested by a β surely this many times both the ring's median and the usual one for the age,
const OVER_RING: f64 = 1.3;
/// or this many times the most that pipes no younger can have,
const OVER_PEERS: f64 = 1.5;
/// or by twice the roughness that Order 511 expects of the oldest pipes.
const BLOCKED_ROUGHNESS_M: f64 = 0.02;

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

/// `is_flow_doubted` tells the pipes whose flow rests on too small a differential.
fn standing(ring: &Ring, test: &Test, stretch: &Stretch, is_flow_doubted: impl Fn(usize) -> bool) -> Standing {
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
    Standing::ESTABLISHED
        .provisional_if(test.makeup_percent() > Some(MOST_MAKEUP_PERCENT * (1.0 + 1e-9)), Doubt::Makeup)
        .provisional_if(stretch.breaks_square_law, Doubt::SquareLaw)
        .provisional_if(is_pressure_low, Doubt::LowPressure)
        .provisional_if(stretch.pipes.iter().any(|&(pipe, _)| is_flow_doubted(pipe)), Doubt::SmallDifferential)
        .provisional_if(high < LOWEST_BETA || is_too_fast, Doubt::Implausible)
        .provisional_if(is_wide, Doubt::WideInterval)
        .not_determined_if(low <= 0.0, Doubt::WithinErrors)
}

/// β at the roughness of the Order's table 6; a pipe of unknown age counts as new.
fn usual_beta(ring: &Ring, stretch: &Stretch) -> f64 {
    let loss = |&(pipe, flow): &(usize, f64)| {
        let usual = ring.age(pipe).and_then(|age| Rules::usual_roughness_mm(age, stretch.line));
        let roughness = usual.map_or(DESIGN_ROUGHNESS, |usual| usual / 1000.0);
        linear_loss_m(&ring.network.pipes[pipe], flow, |bore| friction::nikuradse(roughness.min(bore / 4.0), bore))
    };
    stretch.pipes.iter().map(loss).sum::<f64>() / stretch.full.design
}

/// The lower of the middle two, of at least so many.
fn median(values: impl Iterator<Item = f64>, least_count: usize) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    (values.len() >= least_count).then(|| values[(values.len() - 1) / 2])
}

/// `all` are the established stretches, each with its interval.
fn is_blocked(ring: &Ring, (stretch, interval): (&Stretch, Bounds), all: &[(&Stretch, Bounds)]) -> bool {
    let band = |own: &Stretch| {
        let oldest = own.pipes.iter().filter_map(|&(pipe, _)| ring.age(pipe)).max();
        oldest.and_then(|age| Rules::usual_roughness_mm(age, Line::Supply))
    };
    let own_band = band(stretch);
    let peers = || all.iter().filter(|(other, _)| !std::ptr::eq(*other, stretch) && band(other) >= own_band);
    let twin = peers().find(|(other, _)| other.ends == stretch.ends).map(|(_, interval)| interval.high);
    let of_peers = [twin, median(peers().map(|(_, interval)| interval.high), 2)];
    let of_ring = median(all.iter().map(|(other, _)| other.full.beta()), 3);
    let roughest = stretch.linear_loss_m(ring, |bore| friction::nikuradse(BLOCKED_ROUGHNESS_M.min(bore / 4.0), bore));
    interval.low > roughest / stretch.full.design
        || of_ring.is_some_and(|median| interval.low > OVER_RING * median.max(usual_beta(ring, stretch)))
        || of_peers.into_iter().flatten().any(|high| interval.low > OVER_PEERS * high.max(1.0))
}

pub fn judge(ring: &Ring, test: &Test, stretches: &mut [Stretch]) {
    let is_small =
        |meter: usize| test.full.meters[meter].orifice.is_some_and(|own| own.reading_mm < *READINGS_MM.start());
    let [flows, shaken] =
        [1.0, 2.0].map(|factor| test.full.pipe_flows(ring, |meter| if is_small(meter) { factor } else { 1.0 }));
    let do_gauges_repeat = do_gauges_repeat(test);
    for stretch in stretches.iter_mut() {
        stretch.breaks_square_law = breaks_square_law(test, stretch, do_gauges_repeat);
        stretch.standing = standing(ring, test, stretch, |pipe| (flows[pipe] - shaken[pipe]).abs() > 1e-6);
    }
    let interval = |own: &Stretch| own.beta_interval.filter(|_| own.standing.is_established());
    let established = Vec::from_iter(stretches.iter().filter_map(|own| Some((own, interval(own)?))));
    let is_over = |beta: f64| (beta * 100.0).round() > (HIGHEST_BETA * 100.0).round();
    let states = Vec::from_iter(stretches.iter().map(|stretch| match interval(stretch) {
        None => (State::Inconclusive, false),
        Some(own) if is_over(own.low) && is_blocked(ring, (stretch, own), &established) => (State::Blockage, false),
        Some(own) if is_over(own.low) => (State::AboveDesign, !is_over(own.low / usual_beta(ring, stretch))),
        Some(_) if is_over(stretch.full.beta()) => (State::WithinError, false),
        Some(_) => (State::AsDesigned, false),
    }));
    stretches.iter_mut().zip(states).for_each(|(stretch, state)| (stretch.state, stretch.is_usual_for_age) = state);
}
