//! The test as a linear model about some flows: what was read, what the laws of flow demand, and what is assumed.

use crate::diagnosis::fit::{EVEN, Model};
use crate::diagnosis::spans::{self, Loss};
use crate::diagnosis::{Candidate, Cause, Kind};
use crate::instruments::gauge::HeightOrigin;
use crate::methods::hydraulic::branches::Branch;
use crate::methods::hydraulic::direct::{self, direct_loss};
use crate::methods::hydraulic::doubts::Doubt;
use crate::methods::hydraulic::flows::Shares;
use crate::methods::hydraulic::input::{Lines, Site, Test};
use crate::methods::hydraulic::intervals::static_error_m;
use crate::physics::units::Pressure;
use crate::physics::{Ends, Line, PerLine, friction};

/// Standard errors, as shares. A quarter of the roughness makes this much of the friction.
const FRICTION_SCATTER: f64 = 0.06;
/// All over the network, one line may be this much rougher than the mean of the two, and the other as much smoother.
const LINE_SCATTER: f64 = 0.03;
/// Of an unmetered subscriber's flow about its share, and of the hot water that it draws.
const SHARE_SCATTER: f64 = 0.1;
const DRAW_SCATTER: f64 = 0.3;
const USUAL_LEAK: f64 = 0.005;
/// Of the source's flow.
const LEAST_LEAK: f64 = 0.02;
/// Of a height that was levelled, and of one that is only its node's, m.
const HEIGHT_ERRORS_M: [f64; 2] = [0.03, 0.6];
/// Of what is not known at all, m.
const UNKNOWN_M: f64 = 300.0;
/// More subscribers than this are not taken to be off their shares together.
const MOST_OFF_TOGETHER: usize = 100;

/// What the faults found so far add to each pipe's resistance.
pub struct Faults {
    pub all: Vec<f64>,
    pub of_walls: Vec<f64>,
}

/// The first unknown of each line's falls of head to the nodes, and that of the pipes' flows.
pub struct Layout {
    pub falls: PerLine<usize>,
    pub flows: usize,
    pub losses: Vec<Loss>,
}

struct Builder<'a> {
    test: &'a Test,
    lines: &'a Lines,
    /// By pipe: the flows that the losses are made linear about.
    flows: &'a [f64],
    model: Model,
    layout: Layout,
    candidates: Vec<Candidate>,
}

/// An unknown with its factor.
type Term = (usize, f64);

pub fn build(
    (test, lines, shares, branches): (&Test, &Lines, &Shares, &[Branch]),
    flows: &[f64],
    faults: &Faults,
) -> (Model, Layout, Vec<Candidate>) {
    let (network, mut model) = (&test.network, Model::default());
    let layout = Layout {
        falls: PerLine::from_fn(|_| model.unknowns(network.node_count())),
        flows: model.unknowns(network.pipes.len()),
        losses: vec![Loss::default(); network.pipes.len()],
    };
    let mut own = Builder { test, lines, flows, model, layout, candidates: Vec::new() };
    own.pipes(faults);
    let mut is_point = vec![false; network.node_count()];
    let points = test.gauges.iter().map(|gauge| gauge.node).chain(test.direct.iter().flat_map(|own| own.ends));
    points.for_each(|node| is_point[node] = true);
    let trees = PerLine::from_fn(|line| lines[line].as_ref().map(|state| &state.tree));
    let is_bound = spans::bounds(trees, &is_point);
    own.candidates = spans::candidates(network, trees, &is_bound, &own.layout.losses);
    let draws = own.subscribers(shares, is_bound.clone());
    own.balances(&draws, &is_bound);
    own.gauges(branches);
    own.meters(&draws);
    own.stage_2();
    (own.model, own.layout, own.candidates)
}

impl Builder<'_> {
    fn in_service(&self) -> Vec<usize> {
        let states = Line::BOTH.into_iter().filter_map(|line| self.lines[line].as_ref());
        states
            .flat_map(|own| own.tree.links().map(|(_, link)| link.edge).chain(own.tree.chords.iter().copied()))
            .collect()
    }

    /// A pipe's loss less its fall, were its resistance this; and the value that the sum of these terms then has.
    fn law(&self, pipe: usize, resistance: f64) -> ([Term; 3], f64) {
        let (own, flow) = (&self.test.network.pipes[pipe], self.flows[pipe]);
        let (falls, slope) = (self.layout.falls[own.line], 2.0 * resistance * flow.abs());
        let terms = [(falls + own.ends.to, -1.0), (falls + own.ends.from, 1.0), (self.layout.flows + pipe, slope)];
        (terms, slope * flow - friction::head_loss(resistance, flow))
    }

    fn pipes(&mut self, faults: &Faults) {
        let (test, (skew, _)) = (self.test, self.model.assume(0.0, LINE_SCATTER));
        for pipe in self.in_service() {
            let (own, flow) = (&test.network.pipes[pipe], self.flows[pipe]);
            // An earlier test's roughness is no norm.
            let at = |multiplier| own.resistance(test.law, flow, &test.water[own.line], multiplier);
            let resistance = at(own.design_roughness_mm / own.roughness_mm);
            let local =
                own.geometry().filter(|_| own.given_resistance.is_none()).map(|own| friction::resistance(&own, 0.0));
            // A pumping station's head is not known apart from its gauges.
            let is_station = own.is_joint || own.pump_head_m > 0.0;
            let loss = |resistance| if is_station { 0.0 } else { friction::head_loss(resistance, flow) };
            let friction_m = loss(resistance - local.unwrap_or(0.0));
            let (terms, value) = self.law(pipe, (resistance + faults.all[pipe]).max(0.1 * resistance));
            let error =
                if is_station { UNKNOWN_M } else { FRICTION_SCATTER * (friction_m + loss(faults.of_walls[pipe])) };
            let value = value + friction::head_loss(faults.all[pipe].max(-0.9 * resistance), flow);
            let terms = terms.into_iter().chain([(skew, own.line.direction() * friction_m)]);
            let row = self.model.state(terms, value, error.hypot(1e-3));
            self.layout.losses[pipe] = Loss { row, friction_m, flow_m3h: flow };
        }
    }

    /// Returns the terms of each one's flow on each line.
    fn subscribers(&mut self, shares: &Shares, mut is_bound: Vec<bool>) -> Vec<PerLine<Vec<Term>>> {
        let (test, network) = (self.test, &self.test.network);
        let mut readings = vec![None; network.subscribers.len()];
        for meter in &test.meters {
            match (meter.site, meter.pipe) {
                (Site::Subscriber(index), _) => readings[index] = Some(meter.flow_m3h),
                (_, Some(pipe)) => network.pipes[pipe].ends.into_iter().for_each(|end| is_bound[end] = true),
                _ => {}
            }
        }
        let design = |index: usize| match (&network.subscribers[index].flows_m3h, test.draw_from_supply) {
            (flows, Some(_)) => [flows.without_hot_water(), flows.hot_water.unwrap_or(0.0)],
            (flows, None) => [flows.total().unwrap_or(0.0), 0.0],
        };
        let served =
            Vec::from_iter((0..readings.len()).filter(|&own| network.served_node(&network.subscribers[own]).is_some()));
        let total = |of: &dyn Fn(usize) -> f64| served.iter().map(|&own| of(own)).sum::<f64>().max(1e-6);
        let level = total(&|own| shares.flows.supply[own]) / total(&|own| design(own).iter().sum());
        let [(heating_level, _), (draw_level, _)] = [(); 2].map(|()| self.model.assume(level, 3.0));
        let (leak, _) = self.model.assume(0.0, USUAL_LEAK);
        let by_mass = test.water.supply.density_kg_m3 / test.water.back.density_kg_m3;
        let (mut draws, mut unmetered) =
            (vec![PerLine::default(); readings.len()], vec![Vec::new(); network.node_count()]);
        for &index in &served {
            let ([heating, hot], flow) = (design(index), self.model.unknowns(1));
            // A meter is never doubted for being far from the design flow alone.
            let scatter =
                readings[index].map_or(SHARE_SCATTER * level * heating, |reading| reading.max(level * heating));
            let row = self.model.state([(flow, 1.0), (heating_level, -heating)], 0.0, scatter.hypot(1e-3));
            if let Some(node) = network.subscribers[index].node.filter(|_| readings[index].is_none()) {
                unmetered[node].push((row, -level * heating));
            }
            draws[index] = PerLine { supply: vec![(flow, 1.0)], back: vec![(flow, by_mass), (leak, -level * heating)] };
            if let Some(from_supply) = test.draw_from_supply.filter(|_| hot > 0.0) {
                let (draw, scatter) =
                    (self.model.unknowns(1), if readings[index].is_some() { 2.0 } else { DRAW_SCATTER });
                self.model.state([(draw, 1.0), (draw_level, -hot)], 0.0, scatter * hot);
                draws[index].supply.push((draw, from_supply));
                draws[index].back.push((draw, (from_supply - 1.0) * by_mass));
            }
        }
        let Some(state) = self.lines.supply.as_ref().or(self.lines.back.as_ref()) else { return draws };
        for (node, link) in state.tree.links().rev() {
            let mut rows = std::mem::take(&mut unmetered[node]);
            if is_bound[node] && (1..=MOST_OFF_TOGETHER).contains(&rows.len()) {
                let cause = Cause::new(Kind::Draw, None, vec![node]).named(network.name(node), link.edge);
                self.candidates.push(Candidate::new(cause, 0.2, rows.clone()));
            }
            rows.truncate(MOST_OFF_TOGETHER + 1);
            unmetered[link.node].append(&mut rows);
        }
        draws
    }

    /// What comes to a node leaves it, unless a closed system leaks there.
    fn balances(&mut self, draws: &[PerLine<Vec<Term>>], is_bound: &[bool]) {
        let (network, whole) = (&self.test.network, self.flows.iter().fold(1.0, |most: f64, own| most.max(own.abs())));
        let mut nodes = PerLine::from_fn(|_| vec![(Vec::new(), 0.0_f64); network.node_count()]);
        for pipe in self.in_service() {
            let own = &network.pipes[pipe];
            for (end, sign) in own.ends.into_iter().zip([-1.0, 1.0]) {
                let (terms, most) = &mut nodes[own.line][end];
                terms.push((self.layout.flows + pipe, sign));
                *most = most.max(self.flows[pipe].abs());
            }
        }
        for (line, _) in network.lines() {
            for (subscriber, draw) in network.subscribers.iter().zip(draws) {
                let node = &mut nodes[line][subscriber.node.unwrap_or(network.source)];
                node.0.extend(draw[line].iter().map(|&(unknown, factor)| (unknown, -factor)));
            }
            for (node, (terms, most)) in
                nodes[line].drain(..).enumerate().filter(|(node, own)| *node != network.source && !own.0.is_empty())
            {
                let may_leak = is_bound[node] && self.test.draw_from_supply.is_none();
                let row = self.model.state(terms, 0.0, 1e-3 + most * if may_leak { 1e-3 } else { 1e-4 });
                let leak = Candidate::new(
                    Cause::new(Kind::Leak, None, vec![node]),
                    LEAST_LEAK * whole,
                    vec![(row, -line.direction())],
                );
                self.candidates.extend(may_leak.then_some(leak));
            }
            self.model.state([(self.layout.falls[line] + network.source, 1.0)], 0.0, 10.0 * UNKNOWN_M);
        }
    }

    fn gauges(&mut self, branches: &[Branch]) {
        let test = self.test;
        let mut neighbours = vec![None; test.gauges.len()];
        for own in branches {
            neighbours[own.gauges.to] = Some(own.ends.from);
            neighbours[own.gauges.from].get_or_insert(own.ends.to);
        }
        for (index, gauge) in test.gauges.iter().enumerate() {
            let height_m = HEIGHT_ERRORS_M[usize::from(gauge.height_origin == HeightOrigin::NodeElevation)];
            let error_m = (EVEN * test.error_m(gauge).hypot(static_error_m(test, gauge))).hypot(height_m);
            let fall = (self.layout.falls[gauge.line] + gauge.node, -gauge.line.direction());
            let row = self.model.state([fall], test.head_m(gauge), error_m);
            let metres = test.water[gauge.line].head_m(Pressure::KgfCm2(1.0));
            let cause =
                Cause::new(Kind::Gauge, Some(gauge.line), vec![gauge.node]).named(test.network.name(gauge.node), index);
            let least = 2.5 * error_m / EVEN / metres;
            self.candidates.push(Candidate::new(
                Cause { witness: neighbours[index], ..cause },
                least,
                vec![(row, metres)],
            ));
        }
    }

    fn meters(&mut self, draws: &[PerLine<Vec<Term>>]) {
        let network = &self.test.network;
        for (index, meter) in self.test.meters.iter().enumerate().filter(|(_, own)| !own.is_sum) {
            let (terms, nodes) = match (meter.site, meter.pipe) {
                (Site::Subscriber(own), _) => {
                    (draws[own][meter.line].clone(), Vec::from_iter(network.subscribers[own].node))
                }
                (_, Some(pipe)) => {
                    let Ends { from, to } = network.pipes[pipe].ends;
                    (vec![(self.layout.flows + pipe, self.flows[pipe].signum())], vec![from, to])
                }
                _ => (self.at_source(meter.line, draws), vec![network.source]),
            };
            let error = (EVEN * meter.accuracy.class / 100.0 * meter.flow_m3h).hypot(0.05);
            let row = self.model.state(terms, meter.flow_m3h, error);
            let cause = Cause::new(Kind::Meter, Some(meter.line), nodes).named(meter.site.name(network), index);
            let least = (5.0 * error).max(0.1 * meter.flow_m3h);
            self.candidates.push(Candidate::new(Cause { reading: meter.flow_m3h, ..cause }, least, vec![(row, 1.0)]));
        }
    }

    /// All that leaves the source. A line that has no pipes is taken as the other one.
    fn at_source(&self, line: Line, draws: &[PerLine<Vec<Term>>]) -> Vec<Term> {
        let network = &self.test.network;
        let drawn = network.subscribers.iter().zip(draws);
        let drawn = drawn.filter(|(own, _)| self.lines[line].is_none() || own.node == Some(network.source));
        let leaving = self.in_service().into_iter().filter_map(|pipe| {
            let own =
                Some(&network.pipes[pipe]).filter(|own| own.line == line && own.ends.contains(&network.source))?;
            Some((self.layout.flows + pipe, if own.ends.from == network.source { 1.0 } else { -1.0 }))
        });
        leaving.chain(drawn.flat_map(|(_, draw)| draw[line].iter().copied())).collect()
    }

    /// Stage 2 tells a pipe's resistance as it is, faults and all.
    fn stage_2(&mut self) {
        let test = self.test;
        for (index, own) in test.direct.iter().enumerate() {
            let reason = direct::standing(test, self.lines, own).reason;
            if matches!(reason, Some(Doubt::PumpNotMeasured | Doubt::Unverified)) || own.flow_m3h <= 0.0 {
                continue;
            }
            let (loss_m, pipe) = (direct_loss(test, self.lines, own), &test.network.pipes[own.pipe]);
            let of_gauges = (EVEN * own.gauge_error_m).hypot(HEIGHT_ERRORS_M[0]) * std::f64::consts::SQRT_2;
            let to_stage_1 = (self.flows[own.pipe] / own.flow_m3h).powi(2);
            let error_m =
                (to_stage_1 * of_gauges.hypot(2.0 * EVEN * own.meter_error_percent / 100.0 * loss_m)).hypot(1e-3);
            let (terms, value) = self.law(own.pipe, loss_m / own.flow_m3h.powi(2));
            let row = self.model.state(terms, value, error_m);
            let cause = Cause::new(Kind::Remeasured, Some(pipe.line), own.ends.into_iter().collect());
            let cause = cause.named(test.network.span_name(own.ends), index);
            self.candidates.push(Candidate::new(cause, 4.0 * error_m, vec![(row, 1.0)]));
        }
    }
}
