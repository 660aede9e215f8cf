//! The steps of the calculation, in order.

use super::input::District;
use super::march::{self, State};
use super::order::{self, Shares, Step};
use crate::physics::PerLine;
use crate::problem::Findings;

pub struct Calculation {
    pub district: District,
    pub before: State,
    pub after: State,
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
    let (steps, mean_flow) = (order::best(&district, &before), order::mean_flow(&district, &before));
    Calculation { district, before, after, steps, mean_flow }
}

impl Calculation {
    pub fn shares(&self, losses_kw: PerLine<f64>) -> Shares {
        let before = self.before.losses_kw;
        Shares { return_line: losses_kw.back / before.back, network: losses_kw.sum() / before.sum() }
    }

    /// μ of the whole group.
    pub fn group_ratio(&self) -> f64 {
        self.after.load_kw / self.before.load_kw
    }
}
