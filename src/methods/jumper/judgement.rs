//! Each stretch's standing, and the state of those that are established. ЦЕ-0002 sets none of these limits.

use super::form::gauges::HEIGHT_TOLERANCE_M;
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

/// Two stretches together lose as usual within this factor; a supply line is commonly the rougher by a tenth.
const ORDINARY_SUM: f64 = 1.2;

/// At rest the head is the same everywhere, unless a gauge or its height is wrong.
fn do_static_heads_differ(test: &Test, stretch: &Stretch) -> bool {
    test.statics.iter().any(|run| {
        let errors_m: f64 = stretch.tappings().iter().map(|at| test.gauges[at].error_m(&run.water)).sum();
        test.drop_m(run, stretch.tappings()).is_some_and(|drop| drop.abs() > errors_m + HEIGHT_TOLERANCE_M)
    })
}

/// Whether `low` surely loses too little and `high` too much, and the two together as usual.
/// Each is held against the other line between the same nodes, or else against the design.
fn are_opposite(ring: &Ring, [low, high]: [&Stretch; 2], all: &[Stretch]) -> Option<bool> {
    let [(for_low, of_low), (for_high, of_high)] = [low, high].map(|own| {
        let twin = all.iter().find(|other| other.ends == own.ends && other.line != own.line);
        twin.and_then(|twin| Some((twin.full.beta(), twin.beta_interval?))).unwrap_or((1.0, Bounds::new(1.0, 1.0)))
    });
    let sum = (low.full.linear() + high.full.linear()) / (for_low * low.full.design + for_high * high.full.design);
    // The sound line looks opposite to the faulty one too, but is the more even, as it is or for its age.
    let by_age = (usual_beta(ring, high) / usual_beta(ring, low)).powi(2).min(1.0);
    Some(
        low.beta_interval?.high < of_low.low.min(for_low / HIGHEST_BETA)
            && high.beta_interval?.low > of_high.high.max(for_high * HIGHEST_BETA)
            && (1.0 / ORDINARY_SUM..=ORDINARY_SUM).contains(&sum)
            && high.full.beta() * for_high > by_age * low.full.beta() * for_low,
    )
}

/// The gauges that stand between opposite stretches.
fn suspects(ring: &Ring, all: &[Stretch]) -> Vec<Tapping> {
    let pairs = all.iter().flat_map(|near| all.iter().map(move |far| (near, far)));
    pairs
        .filter(|(near, far)| near.line == far.line && near.ends.to == far.ends.from)
        .filter(|&(near, far)| {
            [[near, far], [far, near]].into_iter().any(|pair| are_opposite(ring, pair, all) == Some(true))
        })
        .map(|(near, _)| Tapping::new(near.ends.to, near.line))
        .collect()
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

/// `small` and `lapsed` tell the pipes whose flow rests on too small a differential, or on an unverified meter.
fn standing(ring: &Ring, test: &Test, stretch: &Stretch, [small, lapsed]: [&[bool]; 2]) -> Standing {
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
        .provisional_if(stretch.suspect.is_some(), Doubt::SuspectGauge);
    Standing::ESTABLISHED
        .provisional_if(is_lapsed, Doubt::Unverified)
        .provisional_if(test.makeup_percent() > Some(MOST_MAKEUP_PERCENT * (1.0 + 1e-9)), Doubt::Makeup)
        .provisional_if(stretch.breaks_square_law, Doubt::SquareLaw)
        .provisional_if(is_pressure_low, Doubt::LowPressure)
        .and(of_gauges)
        .provisional_if(stretch.pipes.iter().any(|&(pipe, _)| small[pipe]), Doubt::SmallDifferential)
        .provisional_if(high < LOWEST_BETA || is_too_fast, Doubt::Implausible)
        .provisional_if(is_wide, Doubt::WideInterval)
        .not_determined_if(low <= 0.0, of_gauges.reason.unwrap_or(Doubt::WithinErrors))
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
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let resting_on = |is_doubted: &dyn Fn(usize) -> bool| {
        let shaken = test.full.pipe_flows(ring, |meter| if is_doubted(meter) { 2.0 } else { 1.0 });
        Vec::from_iter(flows.iter().zip(shaken).map(|(flow, shaken)| (flow - shaken).abs() > 1e-6))
    };
    let (small, lapsed) = (resting_on(&is_small), resting_on(&|meter| test.lapsed_meters.contains(&meter)));
    let suspects = suspects(ring, stretches);
    let do_gauges_repeat = do_gauges_repeat(test);
    for stretch in stretches.iter_mut() {
        stretch.breaks_square_law = breaks_square_law(test, stretch, do_gauges_repeat);
        stretch.suspect = suspects.iter().copied().find(|at| stretch.tappings().iter().any(|own| own == at));
        stretch.standing = standing(ring, test, stretch, [&small, &lapsed]);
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
