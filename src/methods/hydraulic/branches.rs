//! Branches between neighbouring control points, and their h: 2.6 and 3.8.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::doubts;
use super::doubts::{Doubt, LOSS_TO_ERROR, Standing};
use super::input::{Lines, Site, Test};
use crate::locale::Message;
use crate::network::{LineState, Network, Pipe};
use crate::physics::friction::Law;
use crate::physics::graph::Tree;
use crate::physics::standing::Grade;
use crate::physics::uncertainty::{Estimate, Interval};
use crate::physics::{Ends, Line, friction, roots};
use crate::problem::Findings;

/// The limits of h in 3.8.
pub const LOWEST_RATIO: f64 = 0.95;
pub const HIGHEST_RATIO: f64 = 1.15;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Accepted,
    #[serde(rename = "stage_2")]
    Stage2,
    BelowAccuracy,
}

/// What a branch's interval lets one say.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Deviation {
    /// The whole interval is above the limit.
    Excess,
    /// The whole interval is below the limit.
    Shortfall,
    /// h is outside the limits, but its interval reaches them, or it is provisional.
    Uncertain,
    WithinLimits,
    NotMeasurable,
}

/// A measured loss against the calculated one.
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub calculated_m: f64,
    pub measured_m: f64,
    pub status: Status,
    pub interval: Option<Interval>,
    /// Under five times a gauge's error (2.6.2).
    pub is_weak: bool,
    /// That of h. The sections of a branch that is out of limits are provisional even so.
    pub standing: Standing,
}

impl Comparison {
    fn new(calculated_m: f64, measured_m: f64, errors_m: Ends<f64>, conditions: Standing) -> Self {
        let error_m = errors_m.from.hypot(errors_m.to);
        // The limits are stated to two decimals, and annex Д judges h so rounded.
        let is_within = |ratio: f64| {
            ((LOWEST_RATIO * 100.0).round()..=(HIGHEST_RATIO * 100.0).round()).contains(&(ratio * 100.0).round())
        };
        let status = match ratio(measured_m, calculated_m) {
            _ if calculated_m.abs() < error_m && measured_m.abs() < error_m => Status::BelowAccuracy,
            Some(ratio) if is_within(ratio) => Status::Accepted,
            _ => Status::Stage2,
        };
        let least_m = LOSS_TO_ERROR * errors_m.from.max(errors_m.to);
        // A loss that is plain to see is measured well, however little was expected.
        let is_faint = calculated_m.max(if status == Status::Stage2 { measured_m } else { 0.0 }) < least_m;
        let standing = conditions
            .not_determined_if(status == Status::BelowAccuracy, Doubt::BelowAccuracy)
            .provisional_if(is_faint, Doubt::WeakLoss);
        Self { calculated_m, measured_m, status, interval: None, is_weak: calculated_m < least_m, standing }
    }

    pub fn ratio(&self) -> Option<f64> {
        ratio(self.measured_m, self.calculated_m)
    }

    pub fn estimate(&self) -> Estimate {
        Estimate::new(self.ratio(), self.interval)
    }

    pub fn excess_m(&self) -> f64 {
        self.measured_m - self.calculated_m
    }

    pub fn capacity_loss(&self) -> Option<f64> {
        capacity_loss(self.ratio()?)
    }

    /// Out of limits only as far as so small a loss can be read: no ground for further measurements.
    pub fn is_faint(&self) -> bool {
        self.status == Status::Stage2
            && self.standing.reason == Some(Doubt::WeakLoss)
            && self.interval.is_none_or(|own| own.low <= HIGHEST_RATIO && own.high >= LOWEST_RATIO)
    }

    pub fn is_breached(&self) -> bool {
        self.standing.reason.is_some_and(|reason| Doubt::BREACHES.contains(&reason))
    }

    pub fn deviation(&self) -> Deviation {
        match (self.status, self.interval) {
            _ if self.standing.grade == Grade::NotDetermined => Deviation::NotMeasurable,
            _ if self.is_faint() => Deviation::NotMeasurable,
            (Status::Accepted, _) => Deviation::WithinLimits,
            _ if !self.standing.is_established() => Deviation::Uncertain,
            (_, Some(interval)) if interval.low > HIGHEST_RATIO => Deviation::Excess,
            (_, Some(interval)) if interval.high < LOWEST_RATIO => Deviation::Shortfall,
            _ => Deviation::Uncertain,
        }
    }
}

/// h = ΔHи/ΔHр, (12). None on a branch without flow.
pub fn ratio(measured_m: f64, calculated_m: f64) -> Option<f64> {
    (calculated_m.abs() > 1e-9).then(|| measured_m / calculated_m)
}

/// The loss between two full heads, the first nearer the source: (11) as (А.3) has it.
pub fn measured_loss(line: Line, heads_m: Ends<f64>, pump_head_m: f64) -> f64 {
    line.direction() * (heads_m.from - heads_m.to) + pump_head_m
}

/// The share of its calculated flow that a branch no longer passes at the same loss.
pub fn capacity_loss(ratio: f64) -> Option<f64> {
    (ratio > 0.0).then(|| 1.0 - 1.0 / ratio.sqrt())
}

#[derive(Clone, Debug)]
pub struct Branch {
    /// Among all the branches.
    pub index: usize,
    pub line: Line,
    /// The first is nearer the source.
    pub ends: Ends,
    pub gauges: Ends,
    pub pump_head_m: f64,
    pub whole: Comparison,
    /// Without its sections of stage 2, if it has any. If it has no others, nothing is calculated here.
    pub remainder: Option<Comparison>,
    pub error_m: f64,
    /// The errors cannot explain how its sections of stage 2 differ from its loss in stage 1.
    pub do_stages_disagree: bool,
    /// From this node on the sections take this branch's h; those before it take another's.
    pub own_from: usize,
    /// Behind a fork without a gauge, the h of its own sections if the shared ones lose what their branch gives them.
    pub own_ratio: Estimate,
    /// On the assumed roughness of all its sections, such that the loss is the measured one.
    pub multiplier: Estimate,
}

impl Branch {
    /// The comparison that its sections without a measurement of their own follow.
    pub fn current(&self) -> &Comparison {
        self.remainder.as_ref().unwrap_or(&self.whole)
    }

    pub fn is_all_measured(&self) -> bool {
        self.remainder.is_some_and(|remainder| remainder.ratio().is_none())
    }

    pub fn needs_stage_2(&self) -> bool {
        self.current().status == Status::Stage2
            && !self.is_all_measured()
            && !self.whole.is_breached()
            && !self.current().is_faint()
    }

    /// Stage 1 called for stage 2, which has since explained the loss.
    pub fn is_settled(&self) -> bool {
        self.whole.status == Status::Stage2
            && self.remainder.is_some()
            && !self.needs_stage_2()
            && !self.whole.is_breached()
    }

    /// Its own sections behind a fork lose more than the errors explain, though the whole branch may not show it.
    pub fn hides_excess(&self) -> bool {
        self.own_ratio.value > Some(HIGHEST_RATIO)
            && self.own_ratio.low > Some(1.0)
            && self.remainder.is_none()
            && !self.whole.is_breached()
            && !self.needs_stage_2()
    }

    pub fn doubt(&mut self, reason: Doubt) {
        for own in [&mut self.whole].into_iter().chain(&mut self.remainder) {
            own.standing = own.standing.provisional_if(true, reason);
        }
    }

    /// A wrong instrument of stage 1 explains why the stages differ, and leaves stage 2 sound.
    pub fn excuse_stages(&mut self, reason: Doubt) {
        self.do_stages_disagree = false;
        let both = [&mut self.whole].into_iter().chain(&mut self.remainder);
        both.filter(|own| own.standing.reason == Some(Doubt::StagesDisagree))
            .for_each(|own| own.standing.reason = Some(reason));
    }

    /// Its pipes from one of its nodes to its end, in that order.
    pub fn pipes_from(&self, tree: &Tree, start: usize) -> Vec<usize> {
        let mut pipes: Vec<usize> =
            tree.climb(self.ends.to).take_while(|(node, _)| *node != start).map(|(_, link)| link.edge).collect();
        pipes.reverse();
        pipes
    }

    /// Finds the multiplier on the assumed roughness, and its interval.
    pub fn explain(&mut self, test: &Test, lines: &Lines) {
        let Some(state) = lines[self.line].as_ref().filter(|_| self.whole.status != Status::BelowAccuracy) else {
            return;
        };
        let (network, water) = (&test.network, &test.water[self.line]);
        let steps = state.tree.climb(self.ends.to).take_while(|(node, _)| *node != self.ends.from);
        let path: Vec<_> =
            steps.map(|(_, link)| (&network.pipes[link.edge], state.flows[link.edge], link.node)).collect();
        let loss = |multiplier: f64| -> f64 {
            let one = |&(pipe, flow, near): &(&Pipe, f64, usize)| {
                friction::head_loss(
                    pipe.resistance(test.law, flow, water, multiplier),
                    if pipe.ends.from == near { flow } else { -flow },
                )
            };
            path.iter().map(one).sum()
        };
        let (smooth, calculated) = (loss(0.0), self.whole.calculated_m);
        let solve = |ratio: f64| match test.law {
            _ if calculated - smooth <= 1e-9 * calculated.abs() || ratio * calculated <= smooth => None,
            Law::Shifrinson => Some(((ratio * calculated - smooth) / (calculated - smooth)).powi(4)),
            Law::Altshul => roots::solve_rising(|root: f64| loss(root.powi(4)), ratio * calculated, (0.0, 1e3))
                .map(|root| root.powi(4)),
        };
        let found = self.whole.estimate().and_then(solve);
        // It begins at zero where even a smooth pipe would lose more.
        self.multiplier = Estimate { low: found.high.map(|_| found.low.unwrap_or(0.0)), ..found };
    }
}

/// Sums from the source to each node, whose differences are sums over a branch.
pub struct Profile {
    calculated: Vec<f64>,
    /// Over the sections of stage 2: their calculated loss, and the loss by their measured S.
    direct_calculated: Vec<f64>,
    direct_measured: Vec<f64>,
}

impl Profile {
    /// `direct` is the measured S of the pipes that have one.
    pub fn new(
        network: &Network,
        tree: &Tree,
        flows: &[f64],
        resistance: impl Fn(usize, f64) -> f64,
        direct: &HashMap<usize, f64>,
    ) -> Self {
        let loss = |pipe, flow| friction::head_loss(resistance(pipe, flow), flow);
        let over_direct = |value: &dyn Fn(usize, f64, f64) -> f64| match direct.is_empty() {
            true => Vec::new(),
            false => network.along(tree, flows, |pipe, flow| {
                direct.get(&pipe).map_or(0.0, |&measured| value(pipe, flow, measured))
            }),
        };
        Self {
            calculated: network.along(tree, flows, loss),
            direct_calculated: over_direct(&|pipe, flow, _| loss(pipe, flow)),
            direct_measured: over_direct(&|_, flow, measured| friction::head_loss(measured, flow)),
        }
    }

    /// The calculated and measured loss of a whole branch, and of what stage 2 leaves of it.
    pub fn losses(&self, Ends { from, to }: Ends, measured_m: f64) -> [(f64, f64); 2] {
        let over = |sums: &[f64]| if sums.is_empty() { 0.0 } else { sums[to] - sums[from] };
        let calculated = over(&self.calculated);
        [
            (calculated, measured_m),
            (calculated - over(&self.direct_calculated), measured_m - over(&self.direct_measured)),
        ]
    }
}

/// All branches: by line, each after the branch that leads to it, the main first.
pub fn find(test: &Test, lines: &Lines, direct: &HashMap<usize, f64>) -> Vec<Branch> {
    let on_line = |line| lines[line].as_ref().map(|state| find_on_line(test, line, state, direct));
    Line::BOTH
        .into_iter()
        .filter_map(on_line)
        .flatten()
        .enumerate()
        .map(|(index, branch)| Branch { index, ..branch })
        .collect()
}

fn find_on_line(test: &Test, line: Line, state: &LineState, direct: &HashMap<usize, f64>) -> Vec<Branch> {
    let (network, water, tree) = (&test.network, &test.water[line], &state.tree);
    let gauge_at: HashMap<usize, usize> = test
        .gauges
        .iter()
        .enumerate()
        .filter(|(_, gauge)| gauge.line == line)
        .map(|(index, gauge)| (gauge.node, index))
        .collect();
    let profile = Profile::new(network, tree, &state.flows, |pipe, _| state.resistances[pipe], direct);
    let pumped = network.along(tree, &state.flows, |pipe, _| network.pipes[pipe].pump_head_m);
    let measured_count = network.along(tree, &state.flows, |pipe, _| f64::from(direct.contains_key(&pipe)));
    let typed_pumps = network.along(tree, &state.flows, |pipe, _| f64::from(network.pipes[pipe].pump_head_m > 0.0));
    let on_rings = network.along(tree, &state.flows, |pipe, _| {
        f64::from(network.solvers[line].as_ref().is_some_and(|solver| solver.on_ring[pipe]))
    });
    let (mut branches, of_test) = (Vec::new(), doubts::of_conditions(test));
    // The nearest gauge towards the source, and the branch that ends at each node.
    let mut gauge_above = vec![None; network.node_count()];
    let mut claims = vec![None; network.node_count()];
    for (node, link) in tree.links() {
        gauge_above[node] = gauge_at.get(&link.node).copied().or(gauge_above[link.node]);
        let Some(gauges) = Ends::new(gauge_above[node], gauge_at.get(&node).copied()).both() else {
            continue;
        };
        let ends = gauges.map(|gauge| test.gauges[gauge].node);
        // These two gauges gave the station's head, and so can test nothing.
        if network.pipes[link.edge].is_joint && ends.from == link.node {
            continue;
        }
        let pump_head_m = pumped[ends.to] - pumped[ends.from];
        let measured_m = measured_loss(line, gauges.map(|gauge| test.gauges[gauge].head_m(water)), pump_head_m);
        let errors = gauges.map(|gauge| test.gauges[gauge].error_m(water));
        let conditions = of_test
            .not_determined_if(typed_pumps[ends.to] > typed_pumps[ends.from], Doubt::PumpNotMeasured)
            .provisional_if(ends.iter().any(|&node| test.is_lapsed(Site::Node(node), line)), Doubt::Unverified)
            .provisional_if(on_rings[ends.to] > on_rings[ends.from], Doubt::OpenRing);
        let [whole, remainder] = profile
            .losses(ends, measured_m)
            .map(|(calculated, measured)| Comparison::new(calculated, measured, errors, conditions));
        claims[node] = Some(branches.len());
        branches.push(Branch {
            index: 0,
            line,
            ends,
            gauges,
            pump_head_m,
            whole,
            remainder: (measured_count[ends.to] > measured_count[ends.from]).then_some(remainder),
            error_m: errors.from.hypot(errors.to),
            do_stages_disagree: false,
            own_ratio: Estimate::new(None, None),
            own_from: ends.to,
            multiplier: Estimate::new(None, None),
        });
    }
    // At a fork without a gauge, the shared sections go to the measurable branch with the largest loss.
    for (node, link) in tree.links().rev() {
        let Some(claim) = claims[node] else { continue };
        branches[claim].own_from = link.node;
        let merit = |index: usize| {
            let branch: &Branch = &branches[index];
            (
                branch.whole.status != Status::BelowAccuracy,
                (branch.whole.calculated_m * 1e9).round() as i64,
                std::cmp::Reverse(network.name(branch.ends.to)),
            )
        };
        if !gauge_at.contains_key(&link.node) && claims[link.node].is_none_or(|rival| merit(claim) > merit(rival)) {
            claims[link.node] = Some(claim);
        }
    }
    for index in 0..branches.len() {
        let Branch { ends, own_from, whole, error_m, .. } = branches[index];
        let Some(shared) =
            claims[own_from].filter(|_| own_from != ends.from).and_then(|owner| branches[owner].whole.ratio())
        else {
            continue;
        };
        let [(shared_m, _), _] = profile.losses(Ends::new(ends.from, own_from), 0.0);
        let own = |error_m: f64| ratio(whole.measured_m + error_m - shared * shared_m, whole.calculated_m - shared_m);
        // Three gauges err here.
        let error_m = error_m * 1.5_f64.sqrt();
        branches[index].own_ratio = Estimate { value: own(0.0), low: own(-error_m), high: own(error_m) };
    }
    branches.iter_mut().filter(|own| own.own_from != own.ends.from).for_each(|own| own.doubt(Doubt::ForkWithoutGauge));
    branches
}

/// A pumping station's head is what the gauges on its two sides show (2.6.4), and so its section tests nothing.
/// Gauges so far apart that they could measure a loss too leave the head unknown.
pub fn measure_pumps(test: &mut Test, lines: &Lines, findings: &mut Findings) {
    for (line, state) in Line::BOTH.into_iter().filter_map(|line| Some((line, lines[line].as_ref()?))) {
        for (node, link) in state.tree.links() {
            let (pipe, ends) = (&test.network.pipes[link.edge], Ends::new(link.node, node));
            if pipe.pump_head_m == 0.0 || pipe.is_joint {
                continue;
            }
            let Some(gauges) = ends.map(|end| test.gauge(end, line)).both() else { continue };
            let loss_m = friction::head_loss(state.resistances[link.edge], state.flows[link.edge].abs());
            if loss_m < LOSS_TO_ERROR * test.error_m(gauges.from).max(test.error_m(gauges.to)) {
                let head_m = loss_m - measured_loss(line, gauges.map(|gauge| test.head_m(gauge)), 0.0);
                let message = Message::new("station-from-gauges").with("section", test.network.span_name(ends));
                findings.warn(gauges.to.place.clone(), message.number("head", head_m, 2));
                let pipe = &mut test.network.pipes[link.edge];
                (pipe.pump_head_m, pipe.is_joint) = (head_m.max(0.0), true);
            }
        }
    }
}
