//! The strength of steel pipelines and the loads on their supports, by 6.4 and 6.5 of N. M. Kidun's
//! «Источники и системы теплоснабжения». Formula numbers in this folder are that book's.

mod form;
mod formulas;
mod report;
mod working;

use serde_json::json;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures, items};
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::{Pipeline, Project};

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        let most = items(results, "pipelines").filter_map(|pipeline| pipeline["utilisation"].as_f64()).reduce(f64::max);
        Digest::without_term(results, figures([("utilisation", most)]))
    }),
    examples: &[("report", &[include_str!("example.txt")])],
};

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    Some(Box::new(form::read(contents, findings).filter(|_| !findings.has_errors())?))
}

impl Project {
    fn failing(&self) -> Vec<&String> {
        self.pipelines.iter().filter(|pipeline| !pipeline.holds()).map(|pipeline| &pipeline.name).collect()
    }
}

impl Outcome for Project {
    fn results(&self) -> serde_json::Value {
        let pipeline = |pipeline: &Pipeline| {
            json!({
                "name": pipeline.name,
                "axial_stress_mpa": pipeline.axial_stress() / 1e6,
                "hoop_stress_mpa": pipeline.hoop_stress() / 1e6,
                "pressure_stress_mpa": pipeline.pressure_stress() / 1e6,
                "bending_stress_mpa": pipeline.bending_stress().map(|stress| stress / 1e6),
                "reduced_stress_mpa": pipeline.reduced_stress() / 1e6,
                "utilisation": pipeline.utilisation(),
                "holds": pipeline.holds(),
                "weight_n_m": pipeline.weight(),
                "wind_n_m": pipeline.wind_load(),
                "section_modulus_m3": pipeline.section_modulus(),
                "allowed_span_m": pipeline.allowed_span(),
                "span_m": pipeline.span(),
                "support_moment_n_m": pipeline.support_moment(),
                "vertical_reaction_n": pipeline.vertical_reaction(),
                "horizontal_reaction_n": pipeline.horizontal_reaction(),
                "gland_friction_n": pipeline.gland_friction(),
            })
        };
        let anchor = |anchor: &form::Anchor| {
            let [pressure, friction, joints] = anchor.forces(&self.pipelines[anchor.pipeline]);
            json!({"name": anchor.name, "pressure_n": pressure, "friction_n": friction, "joints_n": joints, "load_n": pressure + friction + joints})
        };
        json!({
            "verdict": if self.failing().is_empty() { "holds" } else { "overstressed" },
            "pipelines": Vec::from_iter(self.pipelines.iter().map(pipeline)),
            "fixed_supports": Vec::from_iter(self.anchors.iter().map(anchor)),
        })
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.cover)
    }

    fn verdict(&self) -> Message {
        Message::new(if self.failing().is_empty() { "verdict-holds" } else { "verdict-overstressed" })
            .list("pipes", self.failing())
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
