//! The steps of the calculation, in order.

use super::input::District;
use super::march::{self, Balance, State};
use super::order::{self, Change, Step};
use crate::problem::Findings;

pub struct Calculation {
    pub district: District,
    pub before: State,
    pub after: State,
    pub change: Change,
    pub steps: Vec<Step>,
    /// Ḡ of the main, (7).
    pub mean_flow: f64,
}

pub fn run(district: District, findings: &mut Findings) -> Calculation {
    let [before, after] =
        [false, true].map(|is_insulated| march::solve(&district, &vec![is_insulated; district.buildings.len()]));
    for state in [&before, &after] {
        march::check(&district, state, findings);
    }
    let mean_flow = order::mean_flow(&district, &before);
    let group_mu = after.balance.load_kw / before.balance.load_kw;
    let change = order::estimates(group_mu, mean_flow).beside(before.balance, Some(after.balance));
    let steps = order::best(&district, &before, mean_flow);
    Calculation { district, before, after, change, steps, mean_flow }
}

impl Calculation {
    /// By how many per cent a figure falls.
    pub fn fall(&self, of: fn(Balance) -> f64) -> f64 {
        100.0 * (1.0 - of(self.after.balance) / of(self.before.balance))
    }

    /// The buildings to begin with.
    pub fn first(&self) -> Vec<&String> {
        self.steps.iter().take(5).map(|step| &step.name).collect()
    }
}
