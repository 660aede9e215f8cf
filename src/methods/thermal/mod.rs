//! The test for heat losses on a circulating ring, by sections 6 to 8 of ЦЕ-0002.
//! Clause and formula numbers in this folder are that document's.

mod calculation;
mod checks;
mod form;
mod input;
mod log;
mod losses;
mod plan;
mod repairs;
mod report;
mod results;
mod rules;
mod standing;
mod suspects;
mod units;
mod yearly;

use calculation::{Calculation, Verdict};
use results::Results;
pub use yearly::document::METHOD as NORM;

use super::method::{Method, Outcome};
use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::{Duty, Stored};
use crate::locale::{Locale, Message};
use crate::problem::Finding;

const SECTION_8: &str = include_str!("examples/section-8.txt");

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, earlier, findings| {
        let (network, readings) = form::read_test(contents, findings)?;
        let others = form::earlier::read(contents, earlier, &network, network.cover.test_date, findings);
        Some(Box::new(Calculation::of(network, readings, others, findings)?))
    },
    plan: Some(plan::run),
    duty: Duty::of::<Results>("thermal"),
    examples: &[
        ("report", &[SECTION_8]),
        ("plan", &[SECTION_8, include_str!("examples/plan.txt")]),
        ("log", &[SECTION_8, include_str!("examples/log.txt")]),
        ("order", &[SECTION_8, include_str!("examples/log.txt"), include_str!("examples/order.txt")]),
    ],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.network.cover)
    }

    fn takes_ratios(&self) -> bool {
        true
    }

    fn follows_order(&self) -> bool {
        self.network.rules.set.is_order()
    }

    fn verdict(&self) -> Message {
        let key = match self.state() {
            Verdict::AboveNorm => "verdict-above-norm",
            Verdict::LossesNotDetermined => "verdict-losses-not-determined",
            Verdict::ExcessNotConfirmed => "verdict-excess-not-confirmed",
            Verdict::WithinNorm if self.is_plainly_within() => "verdict-within-norm",
            Verdict::WithinNorm => "verdict-no-excess-established",
        };
        let verdict = Message::new(key).list("stretches", self.repairs.iter().map(|repair| repair.name()));
        if self.coverage.is_unfinished() {
            Message::new("verdict-ring-unfinished").with("verdict", verdict)
        } else {
            verdict
        }
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
