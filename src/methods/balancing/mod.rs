//! The quality of a network's balancing, from each building's two water temperatures, by
//! I. M. Saprykin's «Метод контроля качества наладки». Formula numbers in this folder are his.

mod figures;
mod form;
mod json;
mod ledger;
mod remedies;
mod report;
mod rounds;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures, items};
use crate::locale::{Locale, Message};
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::Survey;

const TABLE_5: &str = include_str!("examples/table-5.txt");

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        let loads = || items(results, "buildings").filter_map(|building| building["supplied_load"].as_f64());
        let count = Some(items(results, "works").count() as f64);
        Digest::without_term(
            results,
            figures([
                ("least_supplied", loads().reduce(f64::min)),
                ("most_supplied", loads().reduce(f64::max)),
                ("work_count", count),
            ]),
        )
    }),
    examples: &[("report", &[TABLE_5]), ("quarter", &[TABLE_5, include_str!("examples/quarter.txt")])],
};

pub struct Results {
    survey: Survey,
    /// For each building.
    entries: Vec<ledger::Entry>,
    source: Option<ledger::Entry>,
    remedies: Vec<remedies::Remedies>,
    rounds: Vec<rounds::TwoRounds>,
    /// The worst first.
    works: Vec<remedies::Work>,
}

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let survey = form::read(contents, findings)?;
    let entries =
        Vec::from_iter(survey.buildings.iter().map(|building| ledger::of_building(&survey, building, findings)));
    let source = survey.source.as_ref().and_then(|source| ledger::of_source(&survey, source, findings));
    let entries: Vec<_> = entries.into_iter().collect::<Option<_>>()?;
    let remedies =
        Vec::from_iter(survey.buildings.iter().map(|building| remedies::of(&survey.design, building, findings)));
    let rounds = rounds::work_out(&survey, findings);
    let works = remedies::works(&survey, &entries, &remedies);
    for work in works.iter().filter(|work| work.orifice_mm.is_some_and(|bore| bore < LEAST_ORIFICE_MM)) {
        let building = &survey.buildings[work.building];
        findings.warn(building.first.place.clone(), Message::new("orifice-would-clog").with("name", &building.name));
    }
    Some(Box::new(Results { survey, entries, source, remedies, rounds, works }))
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        json::results(self)
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.survey.cover)
    }

    fn verdict(&self) -> Message {
        let verdict = Message::new(if self.works.is_empty() { "verdict-balanced" } else { "verdict-needs-adjustment" });
        verdict.with("count", self.works.len()).with("total", self.entries.len())
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
