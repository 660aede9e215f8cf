//! The results as the JSON file has them; `docs/balancing.md` describes the keys.

use serde::Serialize;

use super::calculation::Calculation;
use super::ledger::Entry;
use super::look_up::{self, GraphPoint};
use super::remedies::Remedies;
use super::rounds::TwoRounds;
use super::works::Work;
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    buildings: Vec<Building>,
    source: Option<Estimates>,
    two_rounds: Vec<TwoRounds>,
    works: Vec<Work>,
    graph: Vec<GraphPoint>,
}

#[derive(Serialize)]
struct Building {
    name: String,
    current_load: f64,
    indoor_temperature_c: f64,
    heat_use_kw: Option<f64>,
    corrected_orifice_mm: Option<f64>,
    #[serde(flatten)]
    remedies: Remedies,
    #[serde(flatten)]
    estimates: Estimates,
}

#[derive(Serialize)]
struct Estimates {
    supplied_load: f64,
    supplied_load_low: Option<f64>,
    supplied_load_high: Option<f64>,
    relative_flow: f64,
    relative_flow_low: Option<f64>,
    relative_flow_high: Option<f64>,
}

impl Estimates {
    fn of(entry: &Entry) -> Self {
        Self {
            supplied_load: entry.supplied,
            supplied_load_low: entry.supplied_interval.map(|interval| interval.low),
            supplied_load_high: entry.supplied_interval.map(|interval| interval.high),
            relative_flow: entry.flow,
            relative_flow_low: entry.flow_low(),
            relative_flow_high: entry.flow_high(),
        }
    }
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let Calculation { survey, source, remedies, rounds, works, .. } = calculation;
        let buildings = calculation.buildings().zip(remedies).map(|((building, entry), &remedies)| Building {
            name: building.name.clone(),
            current_load: survey.design.current_load(building.first.outdoor_c),
            indoor_temperature_c: entry.indoor_c,
            heat_use_kw: entry.heat_kw(building),
            corrected_orifice_mm: entry.orifice_mm(building, 1.0),
            remedies,
            estimates: Estimates::of(entry),
        });
        Self {
            verdict: if works.is_empty() { "balanced" } else { "needs_adjustment" },
            buildings: buildings.collect(),
            source: source.as_ref().map(Estimates::of),
            two_rounds: rounds.clone(),
            works: works.clone(),
            graph: look_up::graph(&survey.design, source.as_ref().map(|source| source.flow), 4.0),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let loads = || self.buildings.iter().map(|building| building.estimates.supplied_load);
        let figures = figures([
            ("least_supplied", loads().reduce(f64::min)),
            ("most_supplied", loads().reduce(f64::max)),
            ("work_count", Some(self.works.len() as f64)),
        ]);
        Digest::without_term(self.verdict, figures)
    }
}
