//! The quality of a network's balancing, from each building's two water temperatures, by
//! I. M. Saprykin's «Метод контроля качества наладки». Formula numbers in this folder are his.

mod calculation;
mod form;
mod input;
mod ledger;
mod look_up;
mod remedies;
mod report;
mod results;
mod rounds;
mod supply;
mod works;

use calculation::{Calculation, Verdict};
use results::Results;
use works::Action;

use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::Stored;
use crate::locale::{Locale, Message};
use crate::methods::method::{Method, Outcome};
use crate::problem::Finding;

const TABLE_5: &str = include_str!("examples/table-5.txt");

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, _, findings| Some(Box::new(calculation::run(form::read(contents, findings)?, findings)?)),
    plan: None,
    duty: None,
    examples: &[("report", &[TABLE_5]), ("quarter", &[TABLE_5, include_str!("examples/quarter.txt")])],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.survey.cover)
    }

    fn verdict(&self) -> Message {
        let (key, count) = match self.finding() {
            Verdict::Balanced => {
                let unexplained = self.has_unexplained_flow().then(|| Message::new("balancing-action-bypass"));
                return Message::new("verdict-balanced").with("total", self.entries.len()).then(unexplained);
            }
            Verdict::SupplyOffChart => ("verdict-supply-off-chart", self.count_works(Action::is_of_supply)),
            Verdict::NeedsAdjustment => ("verdict-needs-adjustment", self.count_works(Action::is_adjustment)),
            Verdict::ReadingsDoubtful => ("verdict-readings-doubtful", self.doubtful().len()),
        };
        Message::new(key).with("count", count).with("total", self.entries.len())
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
