//! The hydraulic test on a ring closed by jumpers, by section 5 of ЦЕ-0002.
//! Clause and formula numbers in this folder are that document's.

mod calculation;
mod checks;
mod diagnosis;
mod equipment;
mod form;
mod input;
mod judgement;
mod plan;
mod pumps;
mod report;
mod results;
mod rules;
mod source;
mod standing;
mod stretches;

use calculation::Calculation;
use results::Results;

use super::method::{Method, Outcome};
use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::{Duty, Stored};
use crate::locale::{Locale, Message};
use crate::problem::Finding;

const RING: &str = include_str!("examples/ring.txt");
const TEST: &str = include_str!("examples/test.txt");
const ORDER: &str = "setting-rules|order-511";

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, _, findings| {
        if form::is_of_source_alone(contents) {
            return Some(Box::new(source::alone(form::read_source_alone(contents, findings)?, findings)));
        }
        let (ring, test) = form::read(contents, findings)?;
        Some(Box::new(calculation::run(ring, test, findings)))
    },
    plan: Some(plan::run),
    // It is the same five-yearly test as `hydraulic`, done another way.
    duty: Duty::of::<Results>("hydraulic"),
    examples: &[
        ("report", &[RING, TEST]),
        ("plan", &[RING]),
        ("order", &[RING, TEST, ORDER]),
        ("order-plan", &[RING, ORDER]),
    ],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.ring.cover)
    }

    fn follows_order(&self) -> bool {
        self.ring.rules.set.is_order()
    }

    fn verdict(&self) -> Message {
        report::conclusions::line(self)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}

impl Outcome for source::Alone {
    fn results(&self) -> Stored {
        Stored::of(Results::of_source(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.cover)
    }

    fn verdict(&self) -> Message {
        report::conclusions::source_line(&self.source)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of_source(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft_of_source(self, locale, warnings)
    }
}
