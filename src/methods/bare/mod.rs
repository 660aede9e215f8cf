//! Heat lost where insulation is missing, by section 9 of ЦЕ-0002.
//! Formula numbers in this folder are that document's.

mod calculation;
mod form;
mod formulas;
mod input;
mod report;
mod results;
mod tables;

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
        Some(&self.survey.cover)
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-bare").with("count", self.survey.defects.len()).number("loss", self.yearly_gcal, 1)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
