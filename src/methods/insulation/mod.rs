//! The thermal calculation of insulated pipes, by chapter 5 of N. M. Kidun's «Источники и системы
//! теплоснабжения». Formula numbers in this folder are that book's.

mod along;
mod calculation;
mod form;
mod heat;
mod input;
mod report;
mod results;
mod thickness;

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
    run: |contents, _, findings| Some(Box::new(calculation::run(form::read(contents, findings)?, findings)?)),
    plan: None,
    duty: None,
    examples: &[("report", &[include_str!("examples/report.txt")])],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.cover)
    }

    fn verdict(&self) -> Message {
        let verdict =
            Message::new(if self.failing().is_empty() { "verdict-insulation" } else { "verdict-targets-missed" });
        verdict.number("loss", self.loss_kw(), 1).list("pipes", self.failing())
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
