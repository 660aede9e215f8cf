//! A test's steps, and what they give.

use super::input::{Ring, SourceTest, Test};
use super::source::{self, Source};
use super::standing::Doubt;
use super::stretches::{self, State, Stretch};
use super::{checks, judgement};
use crate::drafting::requirements::Requirement;
use crate::locale::Message;
use crate::network::Pipe;
use crate::physics::Bounds;
use crate::problem::Findings;

pub struct Calculation {
    pub ring: Ring,
    pub test: Test,
    pub stretches: Vec<Stretch>,
    pub findings: Vec<crate::diagnosis::Finding>,
    pub source: Source,
    pub requirements: Vec<Requirement>,
}

pub fn run(ring: Ring, (test, at_source): (Test, SourceTest), findings: &mut Findings) -> Calculation {
    let mut stretches = stretches::work_out(&ring, &test);
    let diagnosis = judgement::judge(&ring, &test, &mut stretches);
    let source = source::work_out(at_source, findings);
    let requirements = checks::requirements(&ring, &test, &stretches, &source);
    checks::plausibility(&ring, &test, &stretches, findings);
    Calculation { ring, test, stretches, findings: diagnosis, source, requirements }
}

impl Calculation {
    pub fn names_in(&self, state: State) -> Vec<Message> {
        self.stretches.iter().filter(|stretch| stretch.state == state).map(|stretch| stretch.name(&self.ring)).collect()
    }

    /// The worst that any stretch is in.
    pub fn state(&self) -> State {
        let worst_first = [State::Blockage, State::AboveDesign, State::WithinError, State::AsDesigned];
        worst_first
            .into_iter()
            .find(|&state| self.stretches.iter().any(|own| own.state == state))
            .unwrap_or(State::Inconclusive)
    }

    /// The length of the pipes in some of the stretches.
    pub fn length_m(&self, is_counted: impl Fn(&Stretch) -> bool) -> f64 {
        let pipes =
            self.stretches.iter().filter(|own| is_counted(own)).flat_map(|own| own.pipes.iter().map(|(pipe, _)| *pipe));
        std::collections::BTreeSet::from_iter(pipes)
            .into_iter()
            .filter_map(|pipe| self.ring.network.pipes[pipe].length_m)
            .fold(0.0, |sum, own| sum + own)
    }

    /// The pipes that carried water and lie in no stretch.
    pub fn unmeasured(&self) -> Vec<&Pipe> {
        let mut flows = self.test.full.pipe_flows(&self.ring, |_| 1.0);
        self.stretches.iter().flat_map(|own| &own.pipes).for_each(|&(pipe, _)| flows[pipe] = 0.0);
        let pipes = self.ring.network.pipes.iter().zip(flows);
        pipes.filter(|(pipe, flow)| *flow > 0.0 && pipe.given_resistance.is_none()).map(|(pipe, _)| pipe).collect()
    }

    /// Both rule sets demand the reduced regime: 5.3, and п. 31 of the Order's appendix 11.
    pub fn lacks_reduced_run(&self) -> bool {
        self.stretches.iter().all(|own| own.reduced.is_none())
    }

    /// A condition was broken somewhere, a regime or a line is missing, or under half of the ring is established.
    pub fn is_unfinished(&self) -> bool {
        let unmeasured = self.unmeasured();
        let ring_m = self.length_m(|_| true) + unmeasured.iter().filter_map(|pipe| pipe.length_m).sum::<f64>();
        self.stretches.iter().any(|own| own.standing.reason.is_some_and(Doubt::is_fault))
            || self.lacks_reduced_run()
            || unmeasured.iter().any(|pipe| self.stretches.iter().all(|own| own.line != pipe.line))
            || 2.0 * self.length_m(|own| own.standing.is_established()) < ring_m
    }

    /// Over the established stretches that are not blocked, mm.
    pub fn roughness_range(&self) -> Option<Bounds> {
        self.range(|stretch| stretch.found_roughness_mm(&self.ring).filter(|_| stretch.state != State::Blockage))
    }

    /// A figure's range over the established stretches.
    pub fn range(&self, of: impl Fn(&Stretch) -> Option<f64>) -> Option<Bounds> {
        let values = || self.stretches.iter().filter(|stretch| stretch.state != State::Inconclusive).filter_map(&of);
        Some(Bounds::new(values().reduce(f64::min)?, values().reduce(f64::max)?))
    }
}
