//! A test's steps, and what they give.

use serde::{Deserialize, Serialize};

use super::checks;
use super::input::{Network, Readings};
use super::losses::{self, Stretch};
use super::repairs::{self, Repair};
use super::standing::{self, Coverage};
use super::yearly::YearlyNorm;
use super::yearly::ratios::{Ratios, Test};
use crate::document::plot::bounds;
use crate::drafting::requirements::Requirement;
use crate::physics::Bounds;
use crate::problem::Findings;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    WithinNorm,
    AboveNorm,
    ExcessNotConfirmed,
    LossesNotDetermined,
}

pub struct Calculation {
    pub network: Network,
    pub readings: Readings,
    pub stretches: Vec<Stretch>,
    pub suspects: Vec<super::suspects::Suspect>,
    pub coverage: Coverage,
    /// The worst first.
    pub repairs: Vec<Repair>,
    pub norm: YearlyNorm,
    pub requirements: Vec<Requirement>,
}

impl Calculation {
    pub fn of(network: Network, readings: Readings, others: Vec<Test>, findings: &mut Findings) -> Option<Self> {
        checks::readings(&network, &readings, findings);
        if findings.has_errors() {
            return None;
        }
        let mut stretches = losses::work_out(&network, &readings);
        let suspects = super::suspects::find(&network, &readings, &stretches);
        standing::assign(&network, &readings, &suspects, &mut stretches);
        let established = stretches.iter().filter(|own| own.standing.is_established());
        let ratios = Ratios::of(&network, Some(Test::own(&network, &stretches)), others, network.cover.test_date);
        let mut coverage = Coverage::of(&network, &Vec::from_iter(established.map(|own| own.ends)), Some(&ratios));
        let far_above =
            stretches.iter().filter(|own| own.seems_excessive() && own.whole.k(None) > standing::PLAUSIBLE_K.high);
        coverage.to_inspect.extend(far_above.map(|own| own.ends));
        checks::results(&network, &readings, &stretches, findings);
        checks::coverage(&network, &coverage, findings);
        checks::norms(&network, Some(&ratios), findings);
        let (repairs, norm) = (repairs::of(&network, &stretches), YearlyNorm::of(&network, ratios, &coverage));
        let requirements = checks::requirements(&network, &readings, &stretches, &coverage);
        Some(Self { network, readings, stretches, suspects, coverage, repairs, norm, requirements })
    }

    /// Of all the repairs.
    pub fn excess(&self) -> repairs::Excess {
        repairs::Excess::of(&self.network, self.repairs.iter().map(|repair| repair.excess.excess_kcal_h).sum())
    }

    pub fn established(&self) -> impl Iterator<Item = &Stretch> {
        self.stretches.iter().filter(|stretch| stretch.standing.is_established())
    }

    /// The provisional excesses that an unfinished test leaves open; if no K is established, only those to be inspected.
    pub fn unconfirmed(&self) -> Vec<&Stretch> {
        let is_open = self.coverage.is_unfinished() && self.established().next().is_some();
        self.stretches
            .iter()
            .filter(|own| is_open && own.seems_excessive() || self.coverage.to_inspect.contains(&own.ends))
            .collect()
    }

    pub fn state(&self) -> Verdict {
        match self.established().next() {
            None => Verdict::LossesNotDetermined,
            Some(_) if !self.repairs.is_empty() => Verdict::AboveNorm,
            Some(_) if self.unconfirmed().is_empty() => Verdict::WithinNorm,
            Some(_) => Verdict::ExcessNotConfirmed,
        }
    }

    /// The whole ring is established, and no K is printed above the limit.
    pub fn is_plainly_within(&self) -> bool {
        let within = self.established().filter(|own| !own.ratios.iter().any(|ratio| losses::exceeds(ratio.k)));
        within.map(|own| own.sections.len()).sum::<usize>() == self.network.ring.len()
    }

    /// Of the established K, each of both lines together; of all, if none is.
    pub fn k_bounds(&self) -> Bounds {
        let is_counted = |own: &&Stretch| own.standing.is_established() || self.established().next().is_none();
        let (least, most) = bounds(self.stretches.iter().filter(is_counted).map(|stretch| stretch.whole.k(None)));
        Bounds::new(least, most)
    }

    /// The names of the stretches that the instruments' errors could put on either side of the limit.
    pub fn borderline(&self) -> Vec<&String> {
        let near = self.stretches.iter().filter(|stretch| stretch.ratios.iter().any(|ratio| ratio.is_borderline()));
        near.map(|stretch| &stretch.name).collect()
    }
}
