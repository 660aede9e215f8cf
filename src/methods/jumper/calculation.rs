//! A test's steps, and what they give.

use super::input::{Ring, Test};
use super::stretches::{self, State, Stretch};
use super::{checks, equipment, pumps};
use crate::drafting::requirements::Requirement;
use crate::locale::Message;
use crate::physics::Bounds;
use crate::problem::Findings;

pub struct Calculation {
    pub ring: Ring,
    pub test: Test,
    pub stretches: Vec<Stretch>,
    pub pumps: Vec<pumps::Curves>,
    pub equipment: Vec<equipment::Resistance>,
    pub requirements: Vec<Requirement>,
}

pub fn run(ring: Ring, test: Test, findings: &mut Findings) -> Calculation {
    let stretches = stretches::work_out(&ring, &test);
    let pumps = test.pump_runs.iter().filter_map(|runs| pumps::work_out(&ring, runs, findings)).collect();
    let equipment = equipment::work_out(&test, findings);
    let requirements = checks::requirements(&ring, &test, &stretches);
    checks::plausibility(&ring, &test, &stretches, findings);
    Calculation { ring, test, stretches, pumps, equipment, requirements }
}

impl Calculation {
    pub fn names_in(&self, state: State) -> Vec<Message> {
        self.stretches.iter().filter(|stretch| stretch.state == state).map(|stretch| stretch.name(&self.ring)).collect()
    }

    /// The worst that any stretch is in.
    pub fn state(&self) -> State {
        let worst_first = [State::Blockage, State::AboveDesign, State::AsDesigned];
        worst_first
            .into_iter()
            .find(|&state| self.stretches.iter().any(|own| own.state == state))
            .unwrap_or(State::Inconclusive)
    }

    /// A figure's range over the stretches that could be judged.
    pub fn range(&self, of: impl Fn(&Stretch) -> Option<f64>) -> Option<Bounds> {
        let values = || self.stretches.iter().filter(|stretch| stretch.state != State::Inconclusive).filter_map(&of);
        Some(Bounds::new(values().reduce(f64::min)?, values().reduce(f64::max)?))
    }
}
