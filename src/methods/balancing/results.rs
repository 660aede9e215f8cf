//! The results as the JSON file has them; `docs/balancing.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::Calculation;
use super::ledger::Entry;
use super::look_up::{SUPPLIED_PERCENTS, looked_up};
use super::remedies::Remedies;
use super::works::Action;
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::Line;
use crate::physics::heating::Fabric;

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    buildings: Vec<Building>,
    source: Option<Estimates>,
    two_rounds: Vec<TwoRounds>,
    works: Vec<Work>,
    graph: Vec<GraphPoint>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    Balanced,
    NeedsAdjustment,
}

#[derive(Serialize, Deserialize)]
struct Building {
    name: String,
    current_load: Option<f64>,
    indoor_temperature_c: Option<f64>,
    heat_use_kw: Option<f64>,
    corrected_orifice_mm: Option<f64>,
    #[serde(flatten)]
    remedies: Remedies,
    #[serde(flatten)]
    estimates: Estimates,
}

#[derive(Serialize, Deserialize)]
struct Estimates {
    supplied_load: Option<f64>,
    supplied_load_low: Option<f64>,
    supplied_load_high: Option<f64>,
    relative_flow: Option<f64>,
    relative_flow_low: Option<f64>,
    relative_flow_high: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct TwoRounds {
    name: String,
    p: Option<f64>,
    p_low: Option<f64>,
    p_high: Option<f64>,
    relative_flow: Option<f64>,
    article_p: Option<f64>,
    true_load_kw: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Work {
    name: String,
    action: Action,
    needed_flow: Option<f64>,
    orifice_mm: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct GraphPoint {
    outdoor_c: f64,
    current_load: Option<f64>,
    supply_c: Option<f64>,
    return_c: Option<f64>,
    /// On each line, the supply first.
    at_source_flow_c: Option<Vec<Option<f64>>>,
    mean_c: Vec<Option<f64>>,
}

impl Estimates {
    fn of(entry: &Entry) -> Self {
        Self {
            supplied_load: Some(entry.supplied),
            supplied_load_low: entry.supplied_interval.map(|interval| interval.low),
            supplied_load_high: entry.supplied_interval.map(|interval| interval.high),
            relative_flow: Some(entry.flow),
            relative_flow_low: entry.flow_low(),
            relative_flow_high: entry.flow_high(),
        }
    }
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let (survey, design, source) = (&calculation.survey, &calculation.survey.design, calculation.source.as_ref());
        let buildings =
            calculation.buildings().zip(&calculation.remedies).map(|((building, entry), &remedies)| Building {
                name: building.name.clone(),
                current_load: Some(design.current_load(building.first.outdoor_c)),
                indoor_temperature_c: Some(entry.indoor_c),
                heat_use_kw: entry.heat_kw(building),
                corrected_orifice_mm: entry.orifice_mm(building, 1.0),
                remedies,
                estimates: Estimates::of(entry),
            });
        let two_rounds = calculation.rounds.iter().map(|rounds| TwoRounds {
            name: survey.buildings[rounds.building].name.clone(),
            p: rounds.found.map(|found| found.p),
            p_low: rounds.found.map(|found| found.interval.low),
            p_high: rounds.found.map(|found| found.interval.high),
            relative_flow: rounds.flow,
            article_p: rounds.by_article.map(|found| found.p),
            true_load_kw: rounds.found.and_then(|found| Some(survey.buildings[rounds.building].load_kw? * found.p)),
        });
        let works = calculation.works.iter().map(|work| Work {
            name: survey.buildings[work.building].name.clone(),
            action: work.action,
            needed_flow: Some(work.needed),
            orifice_mm: work.orifice_mm,
        });
        let graph = design.outdoor_steps(4.0).into_iter().map(|outdoor_c| {
            let at = |flow| design.water(Fabric::AS_DESIGNED, outdoor_c, 1.0, flow);
            GraphPoint {
                outdoor_c,
                current_load: Some(design.current_load(outdoor_c)),
                supply_c: Some(at(1.0).supply),
                return_c: Some(at(1.0).back),
                at_source_flow_c: source.map(|source| Line::BOTH.map(|line| Some(at(source.flow)[line])).into()),
                mean_c: SUPPLIED_PERCENTS.map(|percent| looked_up(design, outdoor_c, percent)).into(),
            }
        });
        Self {
            verdict: if calculation.works.is_empty() { Verdict::Balanced } else { Verdict::NeedsAdjustment },
            buildings: buildings.collect(),
            source: source.map(Estimates::of),
            two_rounds: two_rounds.collect(),
            works: works.collect(),
            graph: graph.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let loads = || self.buildings.iter().filter_map(|building| building.estimates.supplied_load);
        let figures = figures([
            ("least_supplied", loads().reduce(f64::min)),
            ("most_supplied", loads().reduce(f64::max)),
            ("work_count", Some(self.works.len() as f64)),
        ]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
