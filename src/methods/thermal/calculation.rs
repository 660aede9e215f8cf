//! A test's steps, and what they give.

use super::checks;
use super::input::{Network, Readings};
use super::losses::{self, Stretch};
use super::network_norm::{self, NetworkNorm};
use crate::document::plot::bounds;
use crate::drafting::requirements::Requirement;
use crate::physics::Bounds;
use crate::problem::Findings;

pub struct Calculation {
    pub network: Network,
    pub readings: Readings,
    pub stretches: Vec<Stretch>,
    pub norm: NetworkNorm,
    pub requirements: Vec<Requirement>,
}

impl Calculation {
    pub fn of(network: Network, readings: Readings, findings: &mut Findings) -> Option<Self> {
        checks::readings(&network, &readings, findings);
        if findings.has_errors() {
            return None;
        }
        let stretches = losses::work_out(&network, &readings);
        checks::typical_losses(&network, &stretches, findings);
        if findings.has_errors() {
            return None;
        }
        checks::results(&network, &stretches, findings);
        let norm = network_norm::work_out(&network, &stretches);
        let requirements = checks::requirements(&network, &readings, &stretches);
        Some(Self { network, readings, stretches, norm, requirements })
    }

    /// Of the stretches' K, each of both lines together.
    pub fn k_bounds(&self) -> Bounds {
        let (least, most) = bounds(self.stretches.iter().map(|stretch| stretch.whole.k(None)));
        Bounds::new(least, most)
    }

    /// The names of the stretches that the instruments' errors could put on either side of the limit.
    pub fn borderline(&self) -> Vec<&String> {
        let near = self.stretches.iter().filter(|stretch| stretch.ratios.iter().any(|ratio| ratio.is_borderline()));
        near.map(|stretch| &stretch.name).collect()
    }
}
