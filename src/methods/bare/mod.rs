//! Heat lost where insulation is missing, by section 9 of ЦЕ-0002.
//! Formula numbers in this folder are that document's.

mod form;
mod formulas;
mod report;
mod tables;

use serde_json::json;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures};
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::{Defect, Survey};
use formulas::Basis;

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        Digest::without_term(results, figures([("bare_loss_gcal", results["yearly_loss_gcal"].as_f64())]))
    }),
    examples: &[("report", &[include_str!("example.txt")])],
};

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let mut survey = form::read(contents, findings)?;
    survey.defects.sort_by(|a, b| b.yearly_gcal().total_cmp(&a.yearly_gcal()));
    Some(Box::new(survey))
}

impl Defect {
    /// Of a metre, a square metre or a piece, kcal/h.
    fn specific_loss(&self) -> f64 {
        self.basis.specific_loss(self.water_c, self.ambient_c)
    }

    fn loss_kcal_h(&self) -> f64 {
        self.specific_loss() * self.amount
    }

    /// (51) to (53), and (61).
    fn yearly_gcal(&self) -> f64 {
        self.loss_kcal_h() * self.hours / 1e6
    }
}

impl Survey {
    fn yearly_gcal(&self) -> f64 {
        self.defects.iter().map(Defect::yearly_gcal).sum()
    }

    fn cost(&self, defect: &Defect) -> Option<f64> {
        Some(self.tariff? * defect.yearly_gcal())
    }

    fn payback_years(&self, defect: &Defect) -> Option<f64> {
        Some(defect.repair_price? / self.cost(defect)?)
    }
}

impl Outcome for Survey {
    fn results(&self) -> serde_json::Value {
        let defect = |defect: &Defect| {
            json!({
                "name": defect.name,
                "kind": defect.kind,
                "basis": match defect.basis { Basis::Table { .. } => "table", _ => "formula" },
                "temperature_c": defect.water_c,
                "loss_kcal_h": defect.loss_kcal_h(),
                "yearly_loss_gcal": defect.yearly_gcal(),
                "yearly_cost": self.cost(defect),
                "payback_years": self.payback_years(defect),
            })
        };
        json!({
            "verdict": "losses_found",
            "defects": Vec::from_iter(self.defects.iter().map(defect)),
            "yearly_loss_gcal": self.yearly_gcal(),
            "yearly_cost": self.tariff.map(|tariff| tariff * self.yearly_gcal()),
        })
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.cover)
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-bare").with("count", self.defects.len()).number("loss", self.yearly_gcal(), 1)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
