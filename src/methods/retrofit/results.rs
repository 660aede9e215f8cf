//! The results as the JSON file has them; `docs/retrofit.md` describes the keys.

use serde::Serialize;

use super::calculation::Calculation;
use super::march::{self, Balance, PipeState, State};
use super::order::{Change, Step};
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::{Ends, Line};

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    before: Balance,
    after: Balance,
    mean_relative_flow: f64,
    change: Change,
    buildings: Vec<Building>,
    sections: Vec<Section>,
    order: Vec<Step>,
}

#[derive(Serialize)]
struct Building {
    name: String,
    mu: f64,
    radiator_supply_c: f64,
    radiator_return_c: f64,
    network_return_c: f64,
    nominal_flow_ratio: f64,
    before: Inlet,
    after: Inlet,
}

#[derive(Serialize)]
struct Inlet {
    supply_c: f64,
    flow_t_h: f64,
}

#[derive(Serialize)]
struct Section {
    #[serde(flatten)]
    ends: Ends<String>,
    line: Line,
    before: PipeState,
    after: PipeState,
}

impl Results {
    pub fn of(Calculation { district, before, after, change, steps, mean_flow }: &Calculation) -> Self {
        let buildings = district.buildings.iter().enumerate().map(|(index, building)| {
            let radiator = march::radiator_water(&district.design, building.ratio);
            let inlet = |state: &State| Inlet {
                supply_c: state.supply_c[building.node],
                flow_t_h: 3.6 * state.draws_kg_s[index],
            };
            Building {
                name: building.name.clone(),
                mu: building.ratio,
                radiator_supply_c: radiator.supply,
                radiator_return_c: radiator.back,
                network_return_c: after.returns_c[index],
                nominal_flow_ratio: march::flow_ratio(district, building.ratio),
                before: inlet(before),
                after: inlet(after),
            }
        });
        let sections = Line::BOTH.into_iter().flat_map(|line| {
            district.trees[line].links().map(move |(node, link)| Section {
                ends: district.network.names(Ends::new(link.node, node)).map(String::clone),
                line,
                before: before.pipes[link.edge],
                after: after.pipes[link.edge],
            })
        });
        Self {
            verdict: "losses_compared",
            before: before.balance,
            after: after.balance,
            mean_relative_flow: *mean_flow,
            change: *change,
            buildings: buildings.collect(),
            sections: sections.collect(),
            order: steps.clone(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let [before, after] = [self.before, self.after].map(|balance| Some(balance.loss_kw));
        Digest::without_term(self.verdict, figures([("loss_before_kw", before), ("loss_after_kw", after)]))
    }
}
