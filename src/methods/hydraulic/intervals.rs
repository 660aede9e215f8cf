//! 95 % intervals of h and of stage 2's resistances, from the instruments' error limits.

use std::collections::HashMap;

use rayon::prelude::*;

use super::branches;
use super::branches::{Branch, Deviation, Profile};
use super::direct::direct_loss;
use super::doubts::{Doubt, Standing};
use super::flows::Zones;
use super::input::{Lines, Meter, Test};
use super::sections::Section;
use crate::instruments::gauge::{Gauge, HeightOrigin};
use crate::physics::uncertainty::Interval;
use crate::physics::{Ends, Line, PerLine, friction, uncertainty};
use crate::workbook::names;

/// Stage 2 contradicts stage 1 if it surely leaves the rest of a branch less than this share of its calculated loss.
const LEAST_REST: f64 = 0.85;

/// Fewer draws where each one is a large calculation; the ends then move by a few per cent of the width.
fn draw_count(test: &Test) -> usize {
    let on_rings: usize =
        test.network.lines().map(|(_, solver)| solver.on_ring.iter().filter(|&&is_on_ring| is_on_ring).count()).sum();
    if test.network.pipes.len() + 30 * on_rings > 3000 { 400 } else { 2000 }
}

struct Errors {
    /// Of each gauge's reading in the test, and at rest.
    gauges: Vec<[Vec<f32>; 2]>,
    meters: Vec<Vec<f32>>,
    /// Of the flow and the two pressures of each section of stage 2.
    direct: Vec<[Vec<f32>; 3]>,
}

impl Errors {
    fn draw(test: &Test, count: usize) -> Self {
        let network = &test.network;
        let of = |what: &str, site: &str, line: Line| {
            uncertainty::errors(&format!("{what} {} {}", line.id(), names::key(site)), count)
        };
        let span = |ends: Ends| {
            let Ends { from, to } = ends.map(|node| names::key(network.name(node))).sorted();
            from + "\n" + &to
        };
        let meter =
            |meter: &Meter| meter.pipe.map_or_else(|| meter.site.name(network), |pipe| span(network.pipes[pipe].ends));
        Self {
            gauges: test
                .gauges
                .par_iter()
                .map(|gauge| ["test", "rest"].map(|what| of(what, network.name(gauge.node), gauge.line)))
                .collect(),
            meters: test.meters.par_iter().map(|one| of("flow", &meter(one), one.line)).collect(),
            direct: Vec::from_iter(test.direct.iter().map(|direct| {
                ["flow 2", "start", "end"].map(|what| of(what, &span(direct.ends), network.pipes[direct.pipe].line))
            })),
        }
    }
}

/// Sets each branch's intervals, and returns those of stage 2's resistances.
pub fn simulate(
    test: &Test,
    zones: &Zones,
    lines: &Lines,
    direct: &HashMap<usize, f64>,
    branches: &mut [Branch],
) -> Vec<Option<Interval>> {
    let count = draw_count(test);
    let errors = Errors::draw(test, count);
    let draws: Vec<Vec<f64>> =
        (0..count).into_par_iter().map(|draw| one_draw(test, zones, lines, direct, branches, &errors, draw)).collect();
    let interval = |index: usize| Interval::of(draws.iter().map(|draw| draw[index]).collect());
    branches.par_iter_mut().enumerate().for_each(|(index, branch)| {
        branch.whole.interval = interval(2 * index);
        let rest = interval(2 * index + 1);
        let is_all_measured = branch.is_all_measured();
        branch.remainder.iter_mut().filter(|_| !is_all_measured).for_each(|remainder| remainder.interval = rest);
        // With room to spare, so that chance alone hardly ever sends a test back.
        let is_unexplained = |rest: Interval| match is_all_measured {
            true => branch.current().measured_m.abs() > 0.75 * (rest.high - rest.low),
            false => rest.high < LEAST_REST && branch.whole.deviation() != Deviation::Shortfall,
        };
        if branch.remainder.is_some() && rest.is_some_and(is_unexplained) {
            branch.do_stages_disagree = true;
            branch.doubt(Doubt::StagesDisagree);
            branch.whole.standing =
                Standing::ESTABLISHED.provisional_if(true, Doubt::StagesDisagree).and(branch.whole.standing);
        }
    });
    (0..test.direct.len()).map(|index| interval(2 * branches.len() + index)).collect()
}

/// Whether the gauges, rather than the flowmeters, make most of the variance of a branch's h.
pub fn is_limited_by_gauges(test: &Test, sections: &[Section], branch: &Branch) -> bool {
    /// A 95 % interval of a sum of a few even errors, in standard deviations.
    const WIDTH: f64 = 3.8;
    let static_errors = branch.gauges.iter().map(|&gauge| static_error_m(test, &test.gauges[gauge]).powi(2));
    let direct_errors = sections.iter().filter(|section| section.branch == Some(branch.index)).filter_map(|section| {
        let direct = &test.direct[section.direct?];
        Some(2.0 * (direct.gauge_error_m * (section.flow_m3h / direct.flow_m3h).powi(2)).powi(2))
    });
    let variance = (branch.error_m.powi(2) + static_errors.chain(direct_errors).sum::<f64>()) / 3.0;
    let current = branch.current();
    current
        .interval
        .is_none_or(|interval| 2.0 * variance > ((interval.high - interval.low) * current.calculated_m / WIDTH).powi(2))
}

/// The error that a gauge's height takes from its static reading.
pub fn static_error_m(test: &Test, gauge: &Gauge) -> f64 {
    test.heights
        .static_water
        .filter(|_| gauge.height_origin == HeightOrigin::Static)
        .map_or(0.0, |water| gauge.error_m(&water))
}

/// Each branch's h and its remainder's (in metres, if no section remains), then each resistance of stage 2, had the true values
/// differed from the readings as this draw says.
fn one_draw(
    test: &Test,
    zones: &Zones,
    lines: &Lines,
    established: &HashMap<usize, f64>,
    branches: &[Branch],
    errors: &Errors,
    draw: usize,
) -> Vec<f64> {
    let network = &test.network;
    let true_flow = |reading, percent, errors: &[f32]| uncertainty::true_flow(reading, percent, errors[draw]);
    let readings: Vec<f64> = test
        .meters
        .iter()
        .zip(&errors.meters)
        .map(|(meter, errors)| true_flow(meter.flow_m3h, meter.accuracy.class, errors))
        .collect();
    let shares = zones.share(test, &readings);
    let resistances: Vec<f64> =
        Vec::from_iter(test.direct.iter().zip(&errors.direct).map(|(direct, [flow, start, end])| {
            let loss = direct_loss(test, lines, direct) + direct.gauge_error_m * f64::from(start[draw] - end[draw]);
            loss / true_flow(direct.flow_m3h, direct.meter_error_percent, flow).powi(2)
        }));
    let direct: HashMap<usize, f64> = test
        .direct
        .iter()
        .map(|direct| direct.pipe)
        .zip(resistances.iter().copied())
        .filter(|(pipe, _)| established.contains_key(pipe))
        .collect();
    let profiles = PerLine::from_fn(|line| {
        let (state, solver) = lines[line].as_ref().zip(network.solvers[line].as_ref())?;
        let resistance = |pipe: usize, flow| match test.law {
            friction::Law::Shifrinson => state.resistances[pipe],
            law => network.pipes[pipe].resistance(law, flow, &test.water[line], 1.0),
        };
        let flows = solver
            .solve(
                &shares.draws(network, line),
                |pipe, flow| friction::head_loss(resistance(pipe, flow), flow),
                Some(&state.flows),
            )
            .ok()?;
        Some(Profile::new(network, &state.tree, &flows, resistance, &direct))
    });
    let head_error = |index: usize| {
        let (gauge, [in_test, at_rest]) = (&test.gauges[index], &errors.gauges[index]);
        let static_error = static_error_m(test, gauge);
        gauge.error_m(&test.water[gauge.line]) * f64::from(in_test[draw]) - static_error * f64::from(at_rest[draw])
    };
    let ratios = branches.iter().flat_map(|branch| {
        let measured =
            branch.whole.measured_m + branches::measured_loss(branch.line, branch.gauges.map(head_error), 0.0);
        let losses =
            profiles[branch.line].as_ref().map_or([(0.0, 0.0); 2], |profile| profile.losses(branch.ends, measured));
        let [whole, rest] =
            losses.map(|(calculated, measured)| branches::ratio(measured, calculated).unwrap_or(f64::NAN));
        [whole, if branch.is_all_measured() { losses[1].1 } else { rest }]
    });
    ratios.chain(resistances).collect()
}
