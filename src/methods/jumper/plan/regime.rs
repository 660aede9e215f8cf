//! Chooses the jumpers so that every pipe loses enough (5.2), and the greatest flow that the pumps can drive (5.3).

use crate::locale::Message;
use crate::methods::jumper::input::{Jumper, Plate, Pump, Ring, Site};
use crate::methods::jumper::stretches::{linear_loss_m, local_loss_m};
use crate::network::Pipe;
use crate::physics::curves::Parabola;
use crate::physics::pipes::{self, STANDARD};
use crate::physics::roots::solve_rising;
use crate::physics::water::Water;
use crate::physics::{Bounds, Line, PerLine, friction};
use crate::problem::{Findings, Place};

/// No flow is planned that is faster than this in a pipe, m/s.
const HIGHEST_VELOCITY_M_S: f64 = 3.5;
const MOST_ADDED_JUMPERS: usize = 3;
/// The true losses are taken to lie within these shares of the assumed.
pub const TRUE_LOSSES: Bounds = Bounds::new(0.7, 1.5);
/// The losses are planned this many times their limit, for smoother pipes and the gauges' errors.
pub const LOSS_MARGIN: f64 = 1.6;
/// No more than this many times the needed flows is looked for.
const MOST_SHARE: f64 = 50.0;

/// The running pumps, each as H = H₀ − S·G², with how many of it there are.
pub struct Station(Vec<(Parabola, f64)>);

impl Station {
    pub fn of(ring: &Ring, findings: &mut Findings) -> Option<Self> {
        let curve = |pump: &Pump| {
            let points = Vec::from_iter(pump.nameplate.iter().map(|duty| (duty.flow, duty.head_m)));
            let falling = Parabola::fit(&points, &[0, 2]).filter(|curve| curve.0[2] < 0.0);
            if falling.is_none() {
                findings.error(pump.place.clone(), Message::new("pump-curve-unknown").with("name", &pump.name));
            }
            Some((falling?, pump.running))
        };
        let curves: Vec<_> = ring.pumps.iter().filter(|pump| pump.running > 0.0).map(curve).collect::<Option<_>>()?;
        if curves.is_empty() {
            let place = ring.pumps.first().map(|pump| pump.place.clone()).unwrap_or_default();
            findings.error(place, Message::new("no-running-pump"));
        }
        (!curves.is_empty()).then_some(Self(curves))
    }

    /// The greatest flow that the nameplates cover.
    pub fn rated_flow(ring: &Ring) -> f64 {
        ring.pumps.iter().filter_map(|pump| Some(pump.running * pump.nameplate.last()?.flow)).sum()
    }

    /// None of the head is left beyond the curves' end.
    pub fn head_m(&self, flow: f64) -> f64 {
        let flow_at = |head: f64| {
            self.0.iter().map(|(curve, count)| count * ((curve.0[0] - head).max(0.0) / -curve.0[2]).sqrt()).sum::<f64>()
        };
        let highest = self.0.iter().map(|(curve, _)| curve.0[0]).fold(0.0, f64::max);
        solve_rising(|head| -flow_at(head), -flow, (0.0, highest)).unwrap_or(0.0)
    }
}

pub fn linear_m(pipe: &Pipe, flow: f64) -> f64 {
    linear_loss_m(pipe, flow, |bore| friction::nikuradse(pipe.roughness_mm / 1000.0, bore))
}

pub fn loss_m(pipe: &Pipe, flow: f64) -> f64 {
    linear_m(pipe, flow) + local_loss_m(pipe, flow)
}

/// In mm/m.
pub fn specific_loss(pipe: &Pipe, flow: f64) -> Option<f64> {
    Some(1000.0 * linear_m(pipe, flow) / pipe.length_m?)
}

/// What the orifices outside the source's gauges lose.
pub fn source_plates_loss_m(plates: &[Plate], flow: f64, water: &Water) -> f64 {
    let at_source = plates.iter().filter(|plate| plate.site == Site::Source);
    at_source.map(|plate| plate.orifice.loss_at_m(flow, water.density_kg_m3)).sum()
}

/// The nodes that need a gauge whatever the distances: the source, jumpers, forks and changes of bore.
pub fn turning_points(ring: &Ring, flows: &[f64]) -> Vec<bool> {
    let mut is_turning = vec![false; ring.network.node_count()];
    is_turning[ring.network.source] = true;
    ring.jumpers.iter().for_each(|jumper| is_turning[jumper.node] = true);
    for tree in Line::BOTH.map(|line| &ring.trees[line]) {
        let sizes = |pipe: usize| (ring.network.pipes[pipe].bore_mm, flows[pipe]);
        for (_, link) in tree.links().filter(|(_, link)| flows[link.edge] > 0.0) {
            is_turning[link.node] |=
                tree.parent[link.node].is_some_and(|before| sizes(before.edge) != sizes(link.edge));
        }
    }
    is_turning
}

/// The flow that the pipes before each node need, on either line, to lose what the rules ask.
fn needed_flows(ring: &Ring) -> Vec<f64> {
    let (rules, pipes) = (ring.rules, &ring.network.pipes);
    let tested = ring.unit_flows();
    let is_turning = turning_points(ring, &tested);
    let mut needed = vec![0.0_f64; is_turning.len()];
    for tree in Line::BOTH.map(|line| &ring.trees[line]) {
        // The resistance from the last turning point.
        let mut run = vec![0.0; needed.len()];
        for (node, link) in tree.links().filter(|(_, link)| tested[link.edge] > 0.0) {
            let pipe = &pipes[link.edge];
            run[node] = loss_m(pipe, 1.0) + if is_turning[link.node] { 0.0 } else { run[link.node] };
            let Some(geometry) = pipe.geometry().filter(|_| pipe.given_resistance.is_none()) else { continue };
            let by_gradient = rules.least_specific_loss / 1000.0 * geometry.length_m / linear_m(pipe, 1.0);
            let by_loss = if is_turning[node] { rules.least_loss_m / run[node] } else { 0.0 };
            let fastest = HIGHEST_VELOCITY_M_S / friction::velocity(1.0, geometry.bore_m);
            needed[node] = needed[node].max((1.01 * (LOSS_MARGIN * by_gradient.max(by_loss)).sqrt()).min(fastest));
        }
    }
    needed
}

/// Each jumper's flow: what a pipe lacks is drawn by the nearest jumper beyond it.
fn jumper_flows(ring: &Ring) -> Vec<f64> {
    let (tree, needed) = (&ring.trees.supply, needed_flows(ring));
    let mut flows = vec![0.0; ring.jumpers.len()];
    let (mut through, mut nearest) = (vec![0.0; needed.len()], vec![None; needed.len()]);
    ring.jumpers.iter().enumerate().for_each(|(index, jumper)| nearest[jumper.node] = Some(index));
    for (node, link) in tree.links().rev() {
        let Some(jumper) = nearest[node] else { continue };
        let lack = (needed[node] - through[node]).max(0.0);
        flows[jumper] += lack;
        through[link.node] += through[node] + lack;
        nearest[link.node] = nearest[link.node].or(Some(jumper));
    }
    flows
}

/// A ring's flows and losses.
pub struct Flows {
    pub jumpers: Vec<f64>,
    pub pipes: Vec<f64>,
    /// From the source to each node, orifices and pumping stations included.
    pub lost_m: PerLine<Vec<f64>>,
    density: f64,
}

impl Flows {
    pub fn new(ring: &Ring, jumpers: Vec<f64>, density: f64) -> Self {
        let pipes = ring.pipe_flows(ring.jumpers.iter().map(|jumper| jumper.node).zip(jumpers.iter().copied()));
        let lost_m = PerLine::from_fn(|line| {
            let mut lost = vec![0.0; ring.network.node_count()];
            for (node, link) in ring.trees[line].links() {
                let (pipe, flow) = (&ring.network.pipes[link.edge], pipes[link.edge]);
                let plates = ring.plates.iter().filter(|plate| (plate.site, plate.line) == (Site::Before(node), line));
                let in_plates: f64 = plates.map(|plate| plate.orifice.loss_at_m(flow, density)).sum();
                lost[node] = lost[link.node] + loss_m(pipe, flow) + in_plates - pipe.pump_head_m;
            }
            lost
        });
        Self { jumpers, pipes, lost_m, density }
    }

    pub fn total(&self) -> f64 {
        self.jumpers.iter().sum()
    }

    pub fn lost_to(&self, node: usize) -> f64 {
        self.lost_m.supply[node] + self.lost_m.back[node]
    }

    /// What a jumper loses with its valve open, and its orifice.
    pub fn open_loss_m(&self, ring: &Ring, index: usize, bore_mm: f64) -> f64 {
        let (jumper, flow) = (&ring.jumpers[index], self.jumpers[index]);
        jumper.resistance(bore_mm) * flow * flow + ring.jumper_plates_loss_m(jumper.node, flow, self.density)
    }

    /// The head at the source's collectors that the worst jumper needs with its valve open.
    pub fn needed_head_m(&self, ring: &Ring, bores: &[f64]) -> f64 {
        let of_jumper = |(index, &bore): (usize, &f64)| {
            self.lost_to(ring.jumpers[index].node) + self.open_loss_m(ring, index, bore)
        };
        bores.iter().enumerate().map(of_jumper).fold(0.0, f64::max)
    }
}

/// What the source gives the ring at a flow, and the water's density.
pub struct Supply<'a> {
    pub head_m: &'a dyn Fn(f64) -> f64,
    pub density: f64,
    /// The head that would bring the pipes to their rating.
    pub rated_head_m: f64,
}

/// The standard pipe of a jumper's own section.
fn calibre(ring: &Ring, node: usize) -> usize {
    let bore = ring.trees.supply.climb(node).find_map(|(_, link)| ring.network.pipes[link.edge].bore_mm);
    pipes::nearest(bore.unwrap_or(100.0))
}

/// A calibre less than the pipe, unless that would lose more than the rules allow or `is_full_size`.
fn usual_bores(ring: &Ring, flows: &[f64], is_full_size: bool) -> Vec<f64> {
    let bore = |(jumper, flow): (&Jumper, &f64)| {
        let [smaller, own] = [1, 0].map(|less| STANDARD[calibre(ring, jumper.node).saturating_sub(less)].bore_mm());
        let is_too_small = is_full_size || jumper.resistance(smaller) * flow * flow > ring.rules.most_jumper_loss_m;
        jumper.bore_mm.unwrap_or(if is_too_small { own } else { smaller })
    };
    ring.jumpers.iter().zip(flows).map(bore).collect()
}

/// The share of the jumpers' flows that the pumps can drive.
pub fn driven_share(ring: &Ring, supply: &Supply, flows: &[f64], bores: &[f64]) -> f64 {
    let at = |share: f64| Flows::new(ring, flows.iter().map(|flow| flow * share).collect(), supply.density);
    let lack = |share: f64| at(share).needed_head_m(ring, bores) - (supply.head_m)(share * flows.iter().sum::<f64>());
    solve_rising(lack, 0.0, (0.0, MOST_SHARE))
        .map_or(if lack(0.0) > 0.0 { 0.0 } else { MOST_SHARE }, |share| share * (1.0 - 1e-6))
}

/// The share of the needed flows that the pumps can drive and the pipes can take; over 1 if there is some to spare.
fn reach(ring: &Ring, supply: &Supply, is_full_size: bool) -> f64 {
    let needed = jumper_flows(ring);
    let by_head = driven_share(ring, supply, &needed, &usual_bores(ring, &needed, is_full_size));
    let flows = Flows::new(ring, needed, supply.density);
    let fastest =
        ring.network.pipes.iter().zip(flows.pipes).filter_map(|(pipe, flow)| pipe.velocity(flow)).fold(0.0, f64::max);
    by_head.min(HIGHEST_VELOCITY_M_S * (1.0 + 1e-9) / fastest)
}

pub struct Chosen {
    pub flows: Flows,
    pub bores_mm: Vec<f64>,
    /// Of the needed flows; under 1 where the pumps or the pipes do not allow them.
    pub share: f64,
}

/// Adds to the ring the jumpers that it needs.
pub fn choose(ring: &mut Ring, supply: &Supply) -> Chosen {
    let new = |node| Jumper::at(node, Place::default());
    if ring.jumpers.is_empty() {
        let ones = vec![1.0; ring.network.pipes.len()];
        let distances =
            ring.network.along(&ring.trees.supply, &ones, |pipe, _| ring.network.pipes[pipe].length_m.unwrap_or(0.0));
        let on_both = ring.trees.supply.links().map(|(node, _)| node).filter(|&node| ring.trees.back.reaches(node));
        ring.jumpers.extend(on_both.max_by(|&a, &b| distances[a].total_cmp(&distances[b])).map(new));
    }
    for _ in 0..MOST_ADDED_JUMPERS {
        let without = reach(ring, supply, true);
        if without >= 1.0 {
            break;
        }
        let is_turning = turning_points(ring, &ring.unit_flows());
        let is_free = |&node: &usize| is_turning[node] && ring.trees.back.reaches(node) && !ring.has_jumper(node);
        let places = Vec::from_iter(ring.trees.supply.links().map(|(node, _)| node).filter(is_free).take(50));
        let with = |node| {
            ring.jumpers.push(new(node));
            let reach = reach(ring, supply, true);
            ring.jumpers.pop();
            (node, reach)
        };
        let best = places.into_iter().map(with).max_by(|(_, a), (_, b)| a.total_cmp(b));
        let Some((node, _)) = best.filter(|(_, reach)| *reach > 1.02 * without) else { break };
        ring.jumpers.push(new(node));
    }
    // A jumper that the user named and the flows do not need would stay shut.
    let mut needed = jumper_flows(ring);
    let mut is_open = needed.clone().into_iter().map(|flow| flow > 0.0);
    ring.jumpers.retain(|_| is_open.next() == Some(true));
    needed.retain(|&flow| flow > 0.0);

    let is_full_size = reach(ring, supply, false) < 1.0;
    let mut bores_mm = usual_bores(ring, &needed, is_full_size);
    // The greatest flow (5.3), but past the pumps' nameplates or the pipes' rating only as far as the losses need.
    let by_pipes = driven_share(ring, &Supply { head_m: &|_| supply.rated_head_m, ..*supply }, &needed, &bores_mm);
    let rated = by_pipes.min(Station::rated_flow(ring) / needed.iter().sum::<f64>());
    let share = reach(ring, supply, is_full_size).min(rated.max(1.0));
    let flows = Flows::new(ring, needed.iter().map(|flow| flow * share).collect(), supply.density);
    let head = flows.needed_head_m(ring, &bores_mm);
    // A jumper on the way has head to spare, and takes the smallest pipe that passes its flow.
    for (index, jumper) in ring.jumpers.iter().enumerate().filter(|(_, jumper)| jumper.bore_mm.is_none()) {
        let passes =
            |bore: &f64| flows.open_loss_m(ring, index, *bore) <= TRUE_LOSSES.low * (head - flows.lost_to(jumper.node));
        let smallest = STANDARD.iter().map(|pipe| pipe.bore_mm()).find(passes);
        bores_mm[index] = smallest.map_or(bores_mm[index], |smallest| smallest.min(bores_mm[index]));
    }
    Chosen { flows, bores_mm, share }
}
