//! A network's design and operating regime, by chapters 2 to 4 of N. M. Kidun's «Источники и
//! системы теплоснабжения». Formula numbers in this folder are that book's.

mod buildings;
mod fields;
mod form;
mod heads;
mod json;
mod loads;
mod pipes;
mod regulation;
mod report;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures};
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::Project;

pub static METHOD: Method = Method {
    form: &fields::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        Digest::without_term(
            results,
            figures([
                ("design_flow_t_h", results["flow_t_h"].as_f64()),
                ("pump_head_m", results["network_pump_head_m"].as_f64()),
            ]),
        )
    }),
    examples: &[("report", &[include_str!("example.txt")])],
};

pub struct Results {
    project: Project,
    sizing: pipes::Sizing,
    /// With the roughness that the pipes have.
    losses: pipes::Losses,
    heads: heads::Heads,
    /// Only where some pipe's roughness is not the design one.
    ageing: Option<heads::Ageing>,
}

fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let mut project = form::read(contents, earlier, findings).filter(|_| !findings.has_errors())?;
    let sizing = pipes::size(&mut project, findings)?;
    let losses = pipes::losses(&project, None, findings)?;
    let heads = heads::work_out(&project, &losses);
    let is_aged = project
        .network
        .pipes
        .iter()
        .any(|pipe| pipe.given_resistance.is_none() && pipe.roughness_mm != project.design_roughness_mm);
    let as_designed = is_aged.then(|| pipes::losses(&project, Some(project.design_roughness_mm), findings)).flatten();
    let ageing = as_designed.map(|as_designed| heads::ageing(&project, &as_designed, &losses));
    heads::warn(&project, &losses, &heads, findings);
    Some(Box::new(Results { project, sizing, losses, heads, ageing }))
}

impl Results {
    fn is_workable(&self) -> bool {
        self.heads.breaches.is_empty() && self.heads.inlets.iter().all(|inlet| !inlet.is_short())
    }
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        json::results(self)
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.project.cover)
    }

    fn verdict(&self) -> Message {
        let verdict = Message::new(if self.is_workable() { "verdict-workable" } else { "verdict-limits-broken" });
        verdict.number("flow", self.project.flow_t_h(crate::physics::Line::Supply), 1).number(
            "head",
            self.heads.pump_head_m,
            1,
        )
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
