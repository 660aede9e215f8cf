//! The results as the JSON file has them; `docs/balancing.md` describes the keys.

use serde::Serialize;

use super::calculation::{Calculation, Verdict};
use super::ledger::{Doubt, Entry};
use super::look_up::{self, GraphPoint};
use super::remedies::Remedies;
use super::rounds::TwoRounds;
use super::supply::Supply;
use super::works::Work;
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::standing::Standing;

#[derive(Serialize)]
pub struct Results {
    verdict: Verdict,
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
    supply: Supply,
    #[serde(flatten)]
    estimates: Estimates,
}

#[derive(Serialize)]
struct Estimates {
    #[serde(flatten)]
    standing: Standing<Doubt>,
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
            standing: entry.standing,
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
        let Calculation { survey, source, remedies, supplies, rounds, works, .. } = calculation;
        let buildings =
            calculation.buildings().zip(remedies).zip(supplies).map(|(((building, entry), &remedies), &supply)| {
                Building {
                    name: building.name.clone(),
                    current_load: survey.design.current_load(building.first.outdoor_c),
                    indoor_temperature_c: entry.indoor_c,
                    heat_use_kw: entry.heat_kw(building),
                    corrected_orifice_mm: entry.orifice_mm(building, 1.0),
                    remedies,
                    supply,
                    estimates: Estimates::of(entry),
                }
            });
        Self {
            verdict: calculation.finding(),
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
        let established =
            || self.buildings.iter().map(|building| &building.estimates).filter(|own| own.standing.is_established());
        let loads = || established().map(|own| own.supplied_load);
        let doubtful = self.buildings.len() - established().count();
        let figures = figures([
            ("least_supplied", loads().reduce(f64::min)),
            ("most_supplied", loads().reduce(f64::max)),
            ("work_count", Some(self.works.iter().filter(|work| !work.action.is_measurement()).count() as f64)),
            ("doubtful_count", (doubtful > 0).then_some(doubtful as f64)),
        ]);
        Digest::without_term(self.verdict, figures)
    }
}
