//! The results as the JSON file has them; `docs/retrofit.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::Calculation;
use super::march::{self, PipeState, State};
use super::order;
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::{Line, PerLine};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    #[serde(flatten)]
    balance: Compared<Balance>,
    mean_relative_flow: Option<f64>,
    change: Change,
    buildings: Vec<Building>,
    sections: Vec<Section>,
    order: Vec<Step>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    LossesCompared,
}

#[derive(Serialize, Deserialize)]
struct Compared<T> {
    before: T,
    after: T,
}

#[derive(Serialize, Deserialize)]
struct Balance {
    load_kw: Option<f64>,
    source_heat_kw: Option<f64>,
    flow_t_h: Option<f64>,
    return_c: Option<f64>,
    supply_loss_kw: Option<f64>,
    return_loss_kw: Option<f64>,
    loss_kw: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Change {
    group_mu: Option<f64>,
    return_ratio: Option<f64>,
    network_ratio: Option<f64>,
    estimated_return_ratio: Option<f64>,
    estimated_network_ratio: Option<f64>,
    estimate_in_range: bool,
}

#[derive(Serialize, Deserialize)]
struct Building {
    name: String,
    mu: f64,
    radiator_supply_c: f64,
    radiator_return_c: f64,
    network_return_c: f64,
    nominal_flow_ratio: Option<f64>,
    #[serde(flatten)]
    inlet: Compared<Inlet>,
}

#[derive(Serialize, Deserialize)]
struct Inlet {
    supply_c: Option<f64>,
    flow_t_h: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Section {
    from: String,
    to: String,
    line: Line,
    #[serde(flatten)]
    pipe: Compared<Pipe>,
}

#[derive(Serialize, Deserialize)]
struct Pipe {
    flow_t_h: Option<f64>,
    inlet_c: Option<f64>,
    outlet_c: Option<f64>,
    loss_kw: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Step {
    #[serde(flatten)]
    change: Change,
    name: String,
}

fn compared<T>(calculation: &Calculation, of: impl Fn(&State) -> T) -> Compared<T> {
    Compared { before: of(&calculation.before), after: of(&calculation.after) }
}

fn change(calculation: &Calculation, group_ratio: f64, losses_kw: Option<PerLine<f64>>) -> Change {
    let full = losses_kw.map(|losses| calculation.shares(losses));
    let quick = order::estimates(group_ratio, calculation.mean_flow);
    Change {
        group_mu: Some(group_ratio),
        return_ratio: full.map(|full| full.return_line),
        network_ratio: full.map(|full| full.network),
        estimated_return_ratio: Some(quick.return_line),
        estimated_network_ratio: Some(quick.network),
        estimate_in_range: order::is_in_range(group_ratio, calculation.mean_flow),
    }
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let (district, network) = (&calculation.district, &calculation.district.network);
        let balance = compared(calculation, |state| Balance {
            load_kw: Some(state.load_kw),
            source_heat_kw: Some(state.source_heat_kw(district)),
            flow_t_h: Some(state.source_flow_t_h()),
            return_c: Some(state.source_return_c(district)),
            supply_loss_kw: Some(state.losses_kw.supply),
            return_loss_kw: Some(state.losses_kw.back),
            loss_kw: Some(state.losses_kw.sum()),
        });
        let buildings = district.buildings.iter().enumerate().map(|(index, building)| {
            let radiator = march::radiator_water(&district.design, building.ratio);
            Building {
                name: building.name.clone(),
                mu: building.ratio,
                radiator_supply_c: radiator.supply,
                radiator_return_c: radiator.back,
                network_return_c: radiator.back + district.approach_c,
                nominal_flow_ratio: Some(march::flow_ratio(district, building.ratio)),
                inlet: compared(calculation, |state| Inlet {
                    supply_c: Some(state.water_c.supply[building.node]),
                    flow_t_h: Some(3.6 * state.draws_kg_s[index]),
                }),
            }
        });
        let sections = Line::BOTH.into_iter().flat_map(|line| {
            district.trees[line].links().map(move |(node, link)| Section {
                from: network.name(link.node).clone(),
                to: network.name(node).clone(),
                line,
                pipe: compared(calculation, |state| {
                    let PipeState { flow_kg_s, inlet_c, outlet_c, loss_kw } = state.pipes[link.edge];
                    Pipe { flow_t_h: Some(3.6 * flow_kg_s), inlet_c, outlet_c, loss_kw: Some(loss_kw) }
                }),
            })
        });
        let order = calculation.steps.iter().map(|step| Step {
            change: change(calculation, step.group_ratio, step.losses_kw),
            name: district.buildings[step.building].name.clone(),
        });
        Self {
            verdict: Verdict::LossesCompared,
            balance,
            mean_relative_flow: Some(calculation.mean_flow),
            change: change(calculation, calculation.group_ratio(), Some(calculation.after.losses_kw)),
            buildings: buildings.collect(),
            sections: sections.collect(),
            order: order.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let Compared { before, after } = &self.balance;
        let figures = figures([("loss_before_kw", before.loss_kw), ("loss_after_kw", after.loss_kw)]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
