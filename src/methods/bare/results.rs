//! The results as the JSON file has them; `docs/bare.md` describes the keys.

use serde::Serialize;

use super::calculation::Calculation;
use super::input::DefectKind;
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    defects: Vec<Defect>,
    left_out: Vec<String>,
    yearly_loss_gcal: f64,
    yearly_cost: Option<f64>,
}

#[derive(Serialize)]
struct Defect {
    name: String,
    kind: DefectKind,
    basis: &'static str,
    temperature_c: f64,
    loss_kcal_h: f64,
    yearly_loss_gcal: f64,
    yearly_cost: Option<f64>,
    payback_years: Option<f64>,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let defects = calculation.survey.defects.iter().map(|defect| Defect {
            name: defect.name.clone(),
            kind: defect.kind,
            basis: if defect.tabulated().is_some() { "table" } else { "formula" },
            temperature_c: defect.water_c,
            loss_kcal_h: defect.loss_kcal_h(),
            yearly_loss_gcal: defect.yearly_gcal(),
            yearly_cost: calculation.cost(defect),
            payback_years: calculation.payback_years(defect),
        });
        let Calculation { yearly_gcal, yearly_cost, .. } = *calculation;
        let left_out = calculation.survey.left_out.iter().map(|own| own.name.clone()).collect();
        Self {
            verdict: "losses_found",
            defects: defects.collect(),
            left_out,
            yearly_loss_gcal: yearly_gcal,
            yearly_cost,
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        Digest::without_term(self.verdict, figures([("bare_loss_gcal", Some(self.yearly_loss_gcal))]))
    }
}
