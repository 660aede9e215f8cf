//! Temperatures and losses along the supply line and back.

use serde::{Serialize, Serializer};

use super::input::District;
use crate::locale::Message;
use crate::physics::PerLine;
use crate::physics::heating::{Design, HEAT_CAPACITY, POWER};
use crate::problem::Findings;

const MOST_ROUNDS: usize = 2000;

#[derive(Clone, Copy, Default, Serialize)]
pub struct PipeState {
    #[serde(rename = "flow_t_h", serialize_with = "in_t_h")]
    pub flow_kg_s: f64,
    /// Both are none without a flow.
    pub inlet_c: Option<f64>,
    pub outlet_c: Option<f64>,
    pub loss_kw: f64,
}

fn in_t_h<S: Serializer>(flow_kg_s: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_f64(3.6 * flow_kg_s)
}

/// Of the whole network, as the source sees it.
#[derive(Clone, Copy, Serialize)]
pub struct Balance {
    pub load_kw: f64,
    pub source_heat_kw: f64,
    pub flow_t_h: f64,
    pub return_c: f64,
    pub supply_loss_kw: f64,
    pub return_loss_kw: f64,
    pub loss_kw: f64,
}

pub struct State {
    /// By building: its flow, and the temperature that it returns.
    pub draws_kg_s: Vec<f64>,
    pub returns_c: Vec<f64>,
    pub pipes: Vec<PipeState>,
    /// By node.
    pub supply_c: Vec<f64>,
    pub balance: Balance,
    pub is_settled: bool,
}

/// τ₃ and τ₂ of an insulated building's radiators: (4), with the 0.5 that it lacks, and (5).
pub fn radiator_water(design: &Design, ratio: f64) -> PerLine<f64> {
    let supply = design.head() * ratio.powf(POWER) + 0.5 * ratio * design.drop() + design.indoor_c;
    PerLine { supply, back: supply - ratio * design.drop() }
}

/// β, (6), for water that has not cooled on its way.
pub fn flow_ratio(district: &District, ratio: f64) -> f64 {
    let drop = |ratio| district.supply_c - radiator_water(&district.design, ratio).back - district.approach_c;
    ratio * drop(1.0) / drop(ratio)
}

/// q·l·k/Δt of (1), kW/K.
pub fn conductance(district: &District, pipe: usize) -> f64 {
    let insulation = &district.insulation[pipe];
    insulation.specific_w_m / 1000.0 * district.network.pipes[pipe].length_m.unwrap_or(0.0) * district.fittings_factor
        / insulation.difference_c
}

/// (1). Water cannot cool below its surroundings, however slowly it runs.
fn through(district: &District, pipe: usize, flow_kg_s: f64, inlet_c: f64) -> PipeState {
    if flow_kg_s <= 0.0 {
        return PipeState::default();
    }
    let loss_kw =
        conductance(district, pipe).min(flow_kg_s * HEAT_CAPACITY) * (inlet_c - district.insulation[pipe].ambient_c);
    let outlet_c = inlet_c - loss_kw / (flow_kg_s * HEAT_CAPACITY);
    PipeState { flow_kg_s, inlet_c: Some(inlet_c), outlet_c: Some(outlet_c), loss_kw }
}

/// A building's flow depends on the water that reaches it, and that on the flows, so the supply
/// line is marched until they agree.
pub fn solve(district: &District, is_insulated: &[bool]) -> State {
    let (buildings, nodes) = (&district.buildings, district.network.node_count());
    let ratios = Vec::from_iter(
        buildings.iter().zip(is_insulated).map(|(building, &is_done)| if is_done { building.ratio } else { 1.0 }),
    );
    let loads = Vec::from_iter(buildings.iter().zip(&ratios).map(|(building, ratio)| building.load_kw * ratio));
    let returns_c =
        Vec::from_iter(ratios.iter().map(|&ratio| radiator_water(&district.design, ratio).back + district.approach_c));
    let at_nodes = |amounts: &mut dyn Iterator<Item = f64>| {
        let mut sums = vec![0.0; nodes];
        buildings.iter().zip(amounts).for_each(|(building, amount)| sums[building.node] += amount);
        sums
    };
    let mut draws = Vec::from_iter(
        loads.iter().zip(&returns_c).map(|(load, back)| load / (HEAT_CAPACITY * (district.supply_c - back))),
    );
    let (mut pipes, mut supply_c) =
        (vec![PipeState::default(); district.network.pipes.len()], vec![district.supply_c; nodes]);
    let mut is_settled = false;
    for _ in 0..MOST_ROUNDS {
        let flows = district.trees.supply.accumulate(at_nodes(&mut draws.iter().copied()));
        for (node, link) in district.trees.supply.links() {
            pipes[link.edge] = through(district, link.edge, flows[node], supply_c[link.node]);
            supply_c[node] = pipes[link.edge].outlet_c.unwrap_or(supply_c[link.node]);
        }
        // Each flow carries its building's load, and what that water lost on the way.
        let needed = |index: usize| {
            (loads[index] / HEAT_CAPACITY + draws[index] * (district.supply_c - supply_c[buildings[index].node]))
                / (district.supply_c - returns_c[index])
        };
        let next = Vec::from_iter((0..draws.len()).map(needed));
        is_settled = next.iter().zip(&draws).all(|(next, draw)| (next / draw - 1.0).abs() < 1e-10);
        if is_settled {
            break;
        }
        draws = next;
    }
    let flows = district.trees.back.accumulate(at_nodes(&mut draws.iter().copied()));
    let mut carried = at_nodes(&mut draws.iter().zip(&returns_c).map(|(draw, back)| draw * back));
    for (node, link) in district.trees.back.links().rev() {
        pipes[link.edge] = through(district, link.edge, flows[node], carried[node] / flows[node]);
        carried[link.node] += pipes[link.edge].outlet_c.map_or(0.0, |outlet_c| flows[node] * outlet_c);
    }

    let losses_kw =
        PerLine::from_fn(|line| district.trees[line].links().map(|(_, link)| pipes[link.edge].loss_kw).sum());
    let source = district.network.source;
    let (flow_kg_s, return_c) = (draws.iter().sum::<f64>(), carried[source] / flows[source]);
    let balance = Balance {
        load_kw: loads.iter().sum(),
        source_heat_kw: flow_kg_s * HEAT_CAPACITY * (district.supply_c - return_c),
        flow_t_h: 3.6 * flow_kg_s,
        return_c,
        supply_loss_kw: losses_kw.supply,
        return_loss_kw: losses_kw.back,
        loss_kw: losses_kw.sum(),
    };
    State { draws_kg_s: draws, returns_c, pipes, supply_c, balance, is_settled }
}

pub fn check(district: &District, state: &State, findings: &mut Findings) {
    for (building, back) in district.buildings.iter().zip(&state.returns_c) {
        let arriving = state.supply_c[building.node];
        let about = |code| Message::new(code).with("name", &building.name).number("water", arriving, 1);
        let is_insulated = *back < district.design.return_c + district.approach_c - 1e-9;
        if !state.is_settled && arriving < back + 1.0 {
            findings.error(building.place.clone(), about("building-cannot-be-heated"));
        } else if arriving < radiator_water(&district.design, if is_insulated { building.ratio } else { 1.0 }).supply {
            findings.warn(building.place.clone(), about("water-arrives-cool"));
        }
    }
    if !state.is_settled && !findings.has_errors() {
        findings.error(Default::default(), Message::new("nothing-calculated"));
    }
}
