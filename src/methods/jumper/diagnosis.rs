//! The ring in both regimes as a linear model, and what is wrong with it.

use std::collections::BTreeMap;

use super::input::{DESIGN_ROUGHNESS, Ring, Run, Site, Tapping, Test};
use super::stretches::{NODE_HEIGHT_ERROR_M, Stretch, linear_loss_m, local_loss_m, usual_loss_m};
use crate::diagnosis::fit::{EVEN, Model};
use crate::diagnosis::spans::{self, Loss};
use crate::diagnosis::{Candidate, Cause, Finding, Kind, diagnose};
use crate::instruments::gauge::HeightOrigin;
use crate::physics::units::Pressure;
use crate::physics::{Line, PerLine, friction};

/// Standard errors, as shares of a pipe's friction, and of a stretch's loss by (4) in the reduced regime.
const FRICTION_SCATTER: f64 = 0.07;
const SQUARE_LAW_SCATTER: f64 = 0.03;
/// A ring's flowmeters are this much less suspect than a network's: one of them alone mimics rough pipes, which are common.
const METER_WEIGHT: f64 = 0.5;

/// A pipe may be anywhere from new to as rough as is usual at its age, with its twin alike.
/// Returns each one's friction in the full regime, and the first of their unknowns.
fn pipes(model: &mut Model, ring: &Ring, flows: &[f64]) -> (Vec<Loss>, usize) {
    let (first, mut ages) = (model.unknowns(flows.len()), BTreeMap::new());
    let loss = |(index, &flow): (usize, &f64)| {
        let pipe = &ring.network.pipes[index];
        let new_m = linear_loss_m(pipe, flow, |bore| friction::nikuradse(DESIGN_ROUGHNESS, bore));
        let gained_m = usual_loss_m(ring, index, flow) - new_m;
        let age = *ages.entry(pipe.ends.sorted()).or_insert_with(|| model.assume(0.6, 0.4).0);
        let friction_m = new_m + 0.6 * gained_m;
        let error_m = (FRICTION_SCATTER * friction_m).hypot(0.1 * gained_m).hypot(0.1 * local_loss_m(pipe, flow));
        let row = model.state([(first + index, -1.0), (age, gained_m)], -new_m, error_m.hypot(1e-3));
        Loss { row, friction_m, flow_m3h: flow }
    };
    (flows.iter().enumerate().map(loss).collect(), first)
}

/// Returns each gauge's unknown head in each regime. It may be off by one amount, by a share, or in one regime.
fn gauges(model: &mut Model, ring: &Ring, test: &Test, candidates: &mut Vec<Candidate>) -> BTreeMap<Tapping, usize> {
    let mut heads = BTreeMap::new();
    for (&at, gauge) in &test.gauges {
        let limit_m = gauge.error_m(&test.full.water);
        let height_m = match gauge.height_origin {
            HeightOrigin::NodeElevation => NODE_HEIGHT_ERROR_M,
            HeightOrigin::Static => limit_m / (test.statics.len().max(1) as f64).sqrt(),
            _ => 0.05,
        };
        let (head, (height, _)) = (model.unknowns(2), model.assume(0.0, EVEN * height_m));
        let at_rest = test
            .statics
            .iter()
            .find_map(|run| run.pressure(at))
            .filter(|_| gauge.height_origin == HeightOrigin::Static);
        let reading = |(regime, run): (usize, &Run)| {
            let row = model.state([(head + regime, 1.0), (height, 1.0)], test.head_m(run, at)?, EVEN * limit_m);
            Some((row, run.pressure(at)?.kgf_cm2() - at_rest.map_or(0.0, Pressure::kgf_cm2)))
        };
        let rows = Vec::from_iter(test.dynamic().enumerate().filter_map(reading));
        let metres = test.full.water.head_m(Pressure::KgfCm2(1.0));
        let by_share =
            rows.get(1).map(|reduced| (reduced.1 / rows[0].1).clamp(-2.0, 2.0)).filter(|own| own.is_finite());
        let shapes = [
            Some([1.0, 1.0]),
            by_share.map(|share| [1.0, share]),
            by_share.map(|_| [1.0, 0.0]),
            by_share.map(|_| [0.0, 1.0]),
        ];
        let other = ring.trees[at.line]
            .climb(at.node)
            .map(|(_, link)| link.node)
            .chain(ring.trees[at.line].order.iter().copied());
        let witness =
            other.into_iter().find(|&node| node != at.node && test.gauges.contains_key(&Tapping::new(node, at.line)));
        let cause = Cause {
            witness,
            ..Cause::new(Kind::Gauge, Some(at.line), vec![at.node]).named(ring.network.name(at.node), 0)
        };
        for shape in shapes.into_iter().flatten() {
            let rows = rows.iter().zip(shape).map(|(&(row, _), share)| (row, share * metres)).collect();
            candidates.push(Candidate {
                prior: if shape == [1.0; 2] { 1.0 } else { 0.4 },
                ..Candidate::new(cause.clone(), 1.5 * limit_m.hypot(height_m) / metres, rows)
            });
        }
        heads.insert(at, head);
    }
    heads
}

/// Returns for each meter of the full regime its unknown error as a share, and what share of each pipe's flow it gives.
fn meters(model: &mut Model, ring: &Ring, test: &Test, candidates: &mut Vec<Candidate>) -> Vec<(usize, Vec<f64>)> {
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let one = |index: usize| {
        let meter = &test.full.meters[index];
        let (error, row) = model.assume(0.0, EVEN * meter.accuracy.class / 100.0);
        let nodes = match meter.site {
            Site::Source => vec![ring.network.source],
            Site::Jumper(node) => vec![node],
            Site::Before(node) => {
                ring.trees[meter.line].parent[node].map(|link| link.node).into_iter().chain([node]).collect()
            }
        };
        let cause = Cause {
            reading: meter.flow,
            ..Cause::new(Kind::Meter, Some(meter.line), nodes).named(ring.site_name(meter.site), index)
        };
        candidates.push(Candidate { prior: METER_WEIGHT, ..Candidate::new(cause, 0.1, vec![(row, 1.0)]) });
        let own = test.full.pipe_flows(ring, |other| f64::from(other == index));
        (error, own.iter().zip(&flows).map(|(own, whole)| if *whole > 0.0 { own / whole } else { 0.0 }).collect())
    };
    (0..test.full.meters.len()).map(one).collect()
}

pub fn run(ring: &Ring, test: &Test, stretches: &[Stretch]) -> Vec<Finding> {
    let (network, mut model) = (&ring.network, Model::default());
    let flows = Vec::from_iter(test.dynamic().map(|run| run.pipe_flows(ring, |_| 1.0)));
    let (losses, frictions) = pipes(&mut model, ring, &flows[0]);
    let has_gauge = |node, line: Option<Line>| {
        line.map_or(Line::BOTH, |own| [own; 2]).iter().any(|&own| test.gauges.contains_key(&Tapping::new(node, own)))
    };
    let sorted = PerLine::from_fn(|line| ring.tree_by_name(line));
    let trees = PerLine::from_fn(|line| Some(&sorted[line]));
    let is_point = Vec::from_iter((0..network.node_count()).map(|node| has_gauge(node, None)));
    let mut candidates = spans::candidates(network, trees, &spans::bounds(trees, &is_point), &losses);
    let heads = gauges(&mut model, ring, test, &mut candidates);
    let meters = meters(&mut model, ring, test, &mut candidates);
    for (stretch, (regime, run)) in
        stretches.iter().flat_map(|own| test.dynamic().enumerate().map(move |run| (own, run)))
    {
        let Some((own, drop_m)) =
            [Some(stretch.full), stretch.reduced][regime].zip(test.drop_m(run, stretch.tappings()))
        else {
            continue;
        };
        let ends = stretch.tappings().map(|at| heads[&at] + regime);
        let mut terms = vec![(ends.from, 1.0), (ends.to, -1.0)];
        let mut slopes = vec![0.0; meters.len()];
        for &(pipe, full) in &stretch.pipes {
            let share = (flows[regime][pipe] / full).powi(2);
            terms.push((frictions + pipe, -share));
            let loss_m = share * (losses[pipe].friction_m + local_loss_m(&network.pipes[pipe], full));
            slopes.iter_mut().zip(&meters).for_each(|(slope, (_, parts))| *slope -= 2.0 * loss_m * parts[pipe]);
        }
        terms.extend(meters.iter().map(|(error, _)| *error).zip(slopes));
        let error_m = (regime as f64 * SQUARE_LAW_SCATTER * own.total).hypot(0.01);
        model.state(terms, drop_m - own.linear(), error_m);
    }
    let mut findings = model.fit().map(|fit| diagnose(&fit, candidates, &has_gauge).0).unwrap_or_default();
    // It was the loss that went in proportion, and that goes as the square of the flow.
    for own in findings.iter_mut().flat_map(|own| &mut own.causes).filter(|own| own.kind == Kind::Meter) {
        own.size = own.reading * (1.0 - (1.0 - 2.0 * own.size).max(0.0).sqrt());
    }
    findings
}
