//! A network's heat losses before and after its buildings are insulated, by O. O. Aleksakhin and
//! others, «Теплові режими опалювальної мережі при утепленні будівель». Formula numbers are theirs.

mod calculation;
mod form;
mod input;
mod march;
mod order;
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
    run: |contents, _, findings| Some(Box::new(calculation::run(form::read(contents, findings)?, findings))),
    plan: None,
    duty: None,
    examples: &[("report", &[include_str!("examples/report.txt")])],
};

impl Outcome for Calculation {
    fn results(&self) -> Stored {
        Stored::of(Results::of(self))
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.district.cover)
    }

    fn verdict(&self) -> Message {
        let [before, after] = [&self.before, &self.after].map(|state| state.balance.loss_kw);
        Message::new("verdict-retrofit").number("before", before, 1).number("after", after, 1)
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
