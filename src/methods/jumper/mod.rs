//! The hydraulic test on a ring closed by jumpers, by section 5 of ЦЕ-0002.
//! Clause and formula numbers in this folder are that document's.

mod checks;
mod equipment;
mod filing;
mod form;
mod input;
mod json;
mod plan;
mod pumps;
mod report;
mod rules;
mod stretches;

use input::{Ring, Test};
use stretches::{State, Stretch};

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::drafting::requirements::Requirement;
use crate::drafting::words::label_of;
use crate::forms::rules::RuleSet;
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;

const RING: &str = include_str!("examples/ring.txt");
const TEST: &str = include_str!("examples/test.txt");
const ORDER: &str = "setting-rules|order-511";

pub static METHOD: Method = Method {
    form: &form::fields::FORM,
    run,
    plan: Some(plan::run),
    filing: filing::FILING,
    examples: &[
        ("report", &[RING, TEST]),
        ("plan", &[RING]),
        ("order", &[RING, TEST, ORDER]),
        ("order-plan", &[RING, ORDER]),
    ],
};

pub struct Results {
    ring: Ring,
    test: Test,
    stretches: Vec<Stretch>,
    pumps: Vec<pumps::Curves>,
    equipment: Vec<equipment::Resistance>,
    requirements: Vec<Requirement>,
}

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let ring = form::read_ring(contents, false, findings);
    let test = form::read_test(contents, ring.as_ref(), findings);
    let (ring, test) = ring.zip(test).filter(|_| !findings.has_errors())?;
    let stretches = stretches::work_out(&ring, &test);
    let pumps = test.pump_runs.iter().filter_map(|runs| pumps::work_out(&ring, runs, findings)).collect();
    let equipment = equipment::work_out(&test, findings);
    let requirements = checks::requirements(&ring, &test, &stretches);
    let results = Results { ring, test, stretches, pumps, equipment, requirements };
    checks::results(&results, findings);
    Some(Box::new(results))
}

impl Results {
    fn in_state(&self, state: State) -> impl Iterator<Item = &Stretch> {
        self.stretches.iter().filter(move |stretch| stretch.state == state)
    }

    /// The worst that any stretch is in.
    fn state(&self) -> State {
        let worst_first = [State::Blockage, State::AboveDesign, State::AsDesigned];
        worst_first.into_iter().find(|&state| self.in_state(state).next().is_some()).unwrap_or(State::Inconclusive)
    }
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        json::results(self)
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.ring.cover)
    }

    fn follows_order(&self) -> bool {
        self.ring.rules.set == RuleSet::Order511
    }

    fn verdict(&self) -> Message {
        let names = self.in_state(self.state()).map(|stretch| stretch.name(&self.ring));
        Message::new(label_of("verdict-jumper", self.state())).list("stretches", names)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
