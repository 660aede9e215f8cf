//! The strength of steel pipelines and the loads on their supports, by 6.4 and 6.5 of N. M. Kidun's
//! «Источники и системы теплоснабжения». Formula numbers in this folder are that book's.

mod calculation;
mod form;
mod formulas;
mod input;
mod report;
mod results;

use calculation::Calculation;
use results::Results;

use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::Stored;
use crate::locale::{Locale, Message};
use crate::methods::method::{Method, Outcome};
use crate::problem::Finding;

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, _, findings| Some(Box::new(calculation::run(form::read(contents, findings)?))),
    plan: None,
    duty: None,
    examples: &[("report", &[include_str!("examples/report.txt")])],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.project.cover)
    }

    fn verdict(&self) -> Message {
        let failing = Vec::from_iter(self.failing().map(|pipeline| &pipeline.name));
        Message::new(if failing.is_empty() { "verdict-holds" } else { "verdict-overstressed" }).list("pipes", failing)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
