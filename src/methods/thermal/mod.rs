//! The test for heat losses on a circulating ring, by sections 6 to 8 of ЦЕ-0002.
//! Clause and formula numbers in this folder are that document's.

mod checks;
mod filing;
mod form;
mod input;
mod json;
mod log;
mod losses;
mod network_norm;
mod norms;
mod plan;
mod report;
mod rules;

use input::{Network, Readings};

use super::method::{Earlier, Method, Outcome};
use crate::document::prose::Draft;
use crate::drafting::requirements::Requirement;
use crate::forms::rules::RuleSet;
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;

const SECTION_8: &str = include_str!("examples/section-8.txt");

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run,
    plan: Some(plan::run),
    filing: filing::FILING,
    examples: &[
        ("report", &[SECTION_8]),
        ("plan", &[SECTION_8, include_str!("examples/plan.txt")]),
        ("log", &[SECTION_8, include_str!("examples/log.txt")]),
        ("order", &[SECTION_8, include_str!("examples/log.txt"), include_str!("examples/order.txt")]),
    ],
};

pub struct Results {
    network: Network,
    readings: Readings,
    stretches: Vec<losses::Stretch>,
    norm: network_norm::NetworkNorm,
    requirements: Vec<Requirement>,
}

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let (network, readings) = form::read_test(contents, findings)?;
    checks::readings(&network, &readings, findings);
    if findings.has_errors() {
        return None;
    }
    let stretches = losses::work_out(&network, &readings);
    checks::typical_losses(&network, &stretches, findings);
    if findings.has_errors() {
        return None;
    }
    let norm = network_norm::work_out(&network, &stretches);
    let requirements = checks::requirements(&network, &readings, &stretches);
    let results = Results { network, readings, stretches, norm, requirements };
    checks::results(&results, findings);
    Some(Box::new(results))
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        json::results(self)
    }

    fn cover(&self) -> Option<&crate::document::Cover> {
        Some(&self.network.cover)
    }

    fn follows_order(&self) -> bool {
        self.network.rules.set == RuleSet::Order511
    }

    fn verdict(&self) -> Message {
        let names = self.norm.repairs.iter().map(|repair| self.network.span_name(self.stretches[repair.stretch].ends));
        Message::new(if self.norm.repairs.is_empty() { "verdict-within-norm" } else { "verdict-above-norm" })
            .list("stretches", names)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
