//! The results as the JSON file has them; `docs/bare.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::Calculation;
use super::input::DefectKind;
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    defects: Vec<Defect>,
    yearly_loss_gcal: Option<f64>,
    yearly_cost: Option<f64>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    LossesFound,
}

#[derive(Serialize, Deserialize)]
struct Defect {
    name: String,
    kind: DefectKind,
    basis: Basis,
    temperature_c: f64,
    loss_kcal_h: Option<f64>,
    yearly_loss_gcal: Option<f64>,
    yearly_cost: Option<f64>,
    payback_years: Option<f64>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Basis {
    Table,
    Formula,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let defects = calculation.survey.defects.iter().map(|defect| Defect {
            name: defect.name.clone(),
            kind: defect.kind,
            basis: if defect.tabulated().is_some() { Basis::Table } else { Basis::Formula },
            temperature_c: defect.water_c,
            loss_kcal_h: Some(defect.loss_kcal_h()),
            yearly_loss_gcal: Some(defect.yearly_gcal()),
            yearly_cost: calculation.cost(defect),
            payback_years: calculation.payback_years(defect),
        });
        Self {
            verdict: Verdict::LossesFound,
            defects: defects.collect(),
            yearly_loss_gcal: Some(calculation.yearly_gcal),
            yearly_cost: calculation.yearly_cost,
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let figures = figures([("bare_loss_gcal", self.yearly_loss_gcal)]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
