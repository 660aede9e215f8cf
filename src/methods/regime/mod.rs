//! A network's design and operating regime, by chapters 2 to 4 of N. M. Kidun's «Источники и
//! системы теплоснабжения». Formula numbers in this folder are that book's.

mod ageing;
mod calculation;
mod checks;
mod fittings;
mod form;
mod heads;
mod inlets;
mod input;
mod loads;
mod losses;
mod modes;
mod pressures;
mod regulation;
mod report;
mod results;
mod sizing;

use calculation::Calculation;
use results::Results;

use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::Stored;
use crate::locale::{Locale, Message};
use crate::methods::method::{Method, Outcome};
use crate::physics::Line;
use crate::problem::Finding;

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run: |contents, earlier, findings| {
        Some(Box::new(calculation::run(form::read(contents, earlier, findings)?, findings)?))
    },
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
        let verdict = Message::new(if self.is_workable() { "verdict-workable" } else { "verdict-limits-broken" });
        verdict
            .number("flow", self.project.flow_t_h(Line::Supply), 1)
            .number("head", self.heads.network_pump_head_m, 1)
            .then(self.is_hammered().then(|| Message::new("verdict-hammer")))
    }

    fn conclusions(&self) -> Conclusions {
        report::conclusions::of(self)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
