//! The test for hydraulic losses in normal operation, by РД 153-34.1-20.526-00.
//! Clause and formula numbers in this folder are that document's.

mod advice;
mod assessment;
mod branches;
mod calculation;
mod checks;
mod diagnosis;
mod direct;
mod doubts;
mod flows;
mod form;
mod input;
mod intervals;

mod plan;
mod report;
mod results;
mod sections;
mod warnings;

use calculation::Calculation;

use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::{Duty, Stored};
use crate::locale::{Locale, Message};
use crate::methods::method::{Method, Outcome};
use crate::problem::Finding;

const ANNEX: &str = include_str!("examples/annex.txt");

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, earlier, findings| {
        let done = calculation::run(form::read(contents, earlier, findings)?, findings)?;
        warnings::give(&done, findings);
        Some(Box::new(done))
    },
    plan: Some(plan::run),
    duty: Duty::of::<results::Results>("hydraulic"),
    examples: &[
        ("report", &[ANNEX]),
        ("plan", &[ANNEX, include_str!("examples/plan.txt")]),
        ("log", &[ANNEX, include_str!("examples/log.txt")]),
        ("stage-2", &[ANNEX, include_str!("examples/stage-2.txt")]),
    ],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(results::Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.test.cover)
    }

    fn verdict(&self) -> Message {
        report::conclusions::in_a_line(self)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
