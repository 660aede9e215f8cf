//! What is wrong and where, and which results that spoils.

mod gain;
mod model;

use std::collections::HashMap;

pub use gain::Gain;
use model::Faults;

use super::branches::Branch;
use super::doubts::Doubt;
use super::flows::{FlowBasis, Shares, Zones};
use super::input::{Lines, Test};
use super::sections::{Basis, Section};
use crate::diagnosis::{Cause, Finding, Kind, diagnose};
use crate::physics::{Line, PerLine, friction};

/// A wrong meter spoils the branches whose calculated loss it moves by this share.
const SPOILING_SHARE: f64 = 0.05;
/// No wall is taken to be rougher: where stage 2 has ruled out a valve, and elsewhere.
const ROUGHEST_MM: [f64; 2] = [20.0, 5.0];
const MOST_PROPOSED: usize = 12;

#[derive(Default)]
pub struct Diagnosis {
    pub findings: Vec<Finding>,
    /// By finding, for a sure fault of the pipes.
    pub gains: Vec<Option<Gain>>,
    /// By finding, the branches that its instrument or its stray flow would spoil.
    pub spoiled: Vec<Vec<usize>>,
}

/// Lowers the standing of the branches that are spoiled. It finds nothing if the model cannot be solved.
pub fn run(test: &Test, zones: &Zones, shares: &Shares, lines: &Lines, branches: &mut [Branch]) -> Diagnosis {
    let Some((mut findings, gains)) = weigh(test, shares, lines, branches) else { return Diagnosis::default() };
    let is_broken = |own: &&Branch| own.whole.is_breached() && own.whole.standing.reason != Some(Doubt::StagesDisagree);
    for finding in &mut findings {
        let cause = finding.first();
        let rests_on = |own: &Branch| cause.is_on(own.line) && (cause.nodes.is_empty() || touches(own, cause, lines));
        finding.is_established &= !branches.iter().filter(is_broken).any(rests_on);
    }
    let gains = findings.iter().zip(gains).map(|(own, gain)| gain.filter(|_| own.is_established)).collect();
    let mut spoil = |finding: &Finding| {
        let mut all = Vec::new();
        for gauge in finding.likely(Kind::Gauge) {
            let beside = branches.iter().filter(|own| own.gauges.contains(&gauge.index));
            all.extend(beside.map(|own| (own.index, Doubt::GaugeSuspected)));
        }
        for meter in finding.likely(Kind::Meter) {
            all.extend(
                moved_by(meter, test, zones, lines, branches).into_iter().map(|own| (own, Doubt::MeterSuspected)),
            );
        }
        for cause in finding.likely(Kind::Leak).chain(finding.likely(Kind::Draw)) {
            let leads_there = |own: &&Branch| match (cause.kind, &lines[own.line]) {
                (Kind::Leak, Some(state)) => state.tree.climb(cause.nodes[0]).any(|(node, link)| {
                    node == own.ends.to && 2.0 * cause.size > SPOILING_SHARE * state.flows[link.edge].abs()
                }),
                _ => touches(own, cause, lines),
            };
            all.extend(branches.iter().filter(leads_there).map(|own| (own.index, Doubt::FlowSuspected)));
        }
        all.sort_by_key(|&(branch, _)| branch);
        all.dedup_by_key(|&mut (branch, _)| branch);
        for &(branch, reason) in &all {
            if finding.plain().is_some() {
                branches[branch].excuse_stages(reason);
            }
            branches[branch].doubt(reason);
        }
        all.into_iter().map(|(branch, _)| branch).collect()
    };
    Diagnosis { spoiled: findings.iter().map(&mut spoil).collect(), findings, gains }
}

/// Whether the cause lies on the branch: a section of it, or its point.
fn touches(branch: &Branch, cause: &Cause, lines: &Lines) -> bool {
    let way = lines[branch.line].iter().flat_map(|state| state.tree.climb(branch.ends.to));
    let mut way = way.take_while(|(node, _)| *node != branch.ends.from);
    way.any(|(node, link)| cause.nodes == [node] || cause.covers([link.node, node].into(), branch.line))
}

/// A fault distorts the flows that the model is made linear about, so it is made again about those that allow for it.
fn weigh(
    test: &Test,
    shares: &Shares,
    lines: &Lines,
    branches: &[Branch],
) -> Option<(Vec<Finding>, Vec<Option<Gain>>)> {
    let (network, count) = (&test.network, test.network.pipes.len());
    let gauged =
        std::collections::HashSet::<(usize, Line)>::from_iter(test.gauges.iter().map(|own| (own.node, own.line)));
    let has_gauge = |node, line: Option<Line>| {
        line.map_or(Line::BOTH, |own| [own; 2]).iter().any(|&own| gauged.contains(&(node, own)))
    };
    let flow = |pipe: usize| lines[network.pipes[pipe].line].as_ref().map_or(0.0, |state| state.flows[pipe]);
    let (mut flows, mut faults) =
        (Vec::from_iter((0..count).map(flow)), Faults { all: vec![0.0; count], of_walls: vec![0.0; count] });
    let mut rounds_left = if count > 2000 { 2 } else { 3 };
    loop {
        let (model, layout, candidates) = model::build((test, lines, shares, branches), &flows, &faults);
        let fit = model.fit()?;
        let (mut findings, slight) = diagnose(&fit, candidates, &has_gauge);
        let (best, _) =
            fit.solve(&Vec::from_iter(findings.iter().chain(&slight).flat_map(|own| own.shifts.iter().copied())));
        let on_pipes = (0..count).filter(|&pipe| layout.losses[pipe].friction_m != 0.0);
        let pipes: HashMap<usize, usize> = on_pipes.map(|pipe| (layout.losses[pipe].row, pipe)).collect();
        let excesses =
            |own: &Finding| Vec::from_iter(own.shifts.iter().filter_map(|(row, loss)| Some((*pipes.get(row)?, *loss))));
        rounds_left -= 1;
        if rounds_left == 0 {
            // The method already takes a metered zone's flow as it is read.
            findings.retain(|own| own.plain().is_none_or(|own| own.kind != Kind::Draw || !is_metered(test, own)));
            let falls = PerLine::from_fn(|line| &best[layout.falls[line]..][..network.node_count()]);
            let gain = |own: &Finding| {
                own.is_surely(Kind::is_of_pipes)
                    .then(|| Gain::of(test, lines, (falls, &flows), own.first(), &excesses(own)))?
            };
            let gains = findings.iter().map(gain).collect();
            return Some((findings, gains));
        }
        faults = Faults { all: vec![0.0; count], of_walls: vec![0.0; count] };
        for own in findings.iter().chain(&slight) {
            for (pipe, loss) in excesses(own) {
                let added = loss / friction::head_loss(1.0, flows[pipe]);
                faults.all[pipe] += added;
                faults.of_walls[pipe] += if own.first().kind == Kind::Obstruction { 0.0 } else { added.max(0.0) };
            }
        }
        flows = best[layout.flows..][..count].to_vec();
    }
}

fn is_metered(test: &Test, draw: &Cause) -> bool {
    let ends = test.network.pipes[draw.index].ends.sorted();
    test.meters.iter().filter_map(|meter| meter.pipe).any(|pipe| test.network.pipes[pipe].ends.sorted() == ends)
}

/// The branches whose calculated loss would be another with this meter's reading put right.
fn moved_by(meter: &Cause, test: &Test, zones: &Zones, lines: &Lines, branches: &[Branch]) -> Vec<usize> {
    let mut readings = Vec::from_iter(test.meters.iter().map(|own| own.flow_m3h));
    readings[meter.index] = (meter.reading - meter.size).max(0.0);
    let (network, shares) = (&test.network, zones.share(test, &readings));
    let losses = PerLine::from_fn(|line| {
        let (state, solver) = lines[line].as_ref().zip(network.solvers[line].as_ref())?;
        let loss = |pipe: usize, flow| friction::head_loss(state.resistances[pipe], flow);
        let flows = solver.solve(&shares.draws(network, line), loss, Some(&state.flows)).ok()?;
        Some(network.along(&state.tree, &flows, loss))
    });
    let is_moved = |own: &&Branch| {
        let loss_m = losses[own.line].as_ref().map_or(0.0, |losses| losses[own.ends.to] - losses[own.ends.from]);
        (loss_m - own.whole.calculated_m).abs() > SPOILING_SHARE * loss_m.abs()
    };
    branches.iter().filter(is_moved).map(|own| own.index).collect()
}

/// The suspected sections that stage 2 has not measured, the largest losses first; if they are fouled, one line is enough.
pub fn proposed<'a>(finding: &Finding, sections: &'a [Section]) -> impl Iterator<Item = &'a Section> + use<'a> {
    let causes = finding.named().iter().filter(|own| matches!(own.kind, Kind::Fouling | Kind::Obstruction));
    let holds = |cause: &Cause, own: &Section| {
        cause.line.unwrap_or(Line::Supply) == own.line && cause.covers(own.ends, own.line)
    };
    let mut all = Vec::from_iter(
        sections.iter().filter(|own| own.basis != Basis::Stage2 && causes.clone().any(|cause| holds(cause, own))),
    );
    all.sort_by(|a, b| b.calculated_loss_m().total_cmp(&a.calculated_loss_m()));
    all.into_iter().take(MOST_PROPOSED)
}

impl Diagnosis {
    /// A valve's loss is not the wall's, so it gives no roughness to a mean or to the next test.
    pub fn doubt_obstructed(&self, test: &Test, sections: &mut [Section]) {
        for finding in self.findings.iter().filter(|own| own.first().kind.is_of_pipes()) {
            let [valves, fouled] = [Kind::Obstruction, Kind::Fouling].map(|kind| Vec::from_iter(finding.likely(kind)));
            for own in sections.iter_mut() {
                let [may_be_valve, may_be_fouled] =
                    [&valves, &fouled].map(|all| all.iter().any(|cause| cause.covers(own.ends, own.line)));
                let least_mm = own.bounds.and_then(|own| own.low.roughness_mm).unwrap_or(0.0);
                let is_unchecked = may_be_valve || own.basis != Basis::Stage2;
                let is_no_wall = least_mm > ROUGHEST_MM[usize::from(is_unchecked)]
                    || own.is_implausible(&test.network.pipes[own.pipe]);
                let is_obstructed =
                    may_be_fouled && is_no_wall || may_be_valve && finding.first().kind == Kind::Obstruction;
                own.standing = own.standing.provisional_if(is_obstructed, Doubt::Obstructed);
            }
        }
    }
}

/// Whether meters give most of the flow in a span's last section; if not, a greater draw would look like fouling.
pub fn is_flow_known(test: &Test, shares: &Shares, lines: &Lines, cause: &Cause) -> bool {
    let (network, line) = (&test.network, cause.line.unwrap_or(Line::Supply));
    let (Some(state), Some(ends)) = (&lines[line], cause.ends()) else { return true };
    let beyond = |counts: &dyn Fn(usize) -> bool| {
        state.tree.accumulate(network.draws(|index, _| if counts(index) { shares.flows[line][index] } else { 0.0 }))
            [ends.to]
    };
    let metered = test.meters.iter().filter_map(|meter| meter.pipe).chain(test.direct.iter().map(|own| own.pipe));
    let unmetered = |index: usize| Line::BOTH.iter().all(|&own| shares.bases[own][index] != FlowBasis::Measured);
    ends.from == network.source
        || 2.0 * beyond(&unmetered) < beyond(&|_| true)
        || metered.map(|pipe| &network.pipes[pipe]).any(|own| cause.covers(own.ends, own.line))
}
