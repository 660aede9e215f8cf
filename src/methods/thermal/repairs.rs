//! The stretches whose insulation is to be restored (6.9).

use serde::{Deserialize, Serialize};

use super::input::Network;
use super::losses::{Against, Ratio, Stretch};
use super::yearly::insulation::heat_gcal;
use crate::physics::{Ends, PerLine};

/// A loss above the norm.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Excess {
    pub excess_kcal_h: f64,
    pub yearly_excess_gcal: Option<f64>,
    pub yearly_cost: Option<f64>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Repair {
    #[serde(flatten)]
    pub names: Ends<String>,
    #[serde(flatten)]
    pub excess: Excess,
    /// The whole interval of some K is above the limit, as it always is but in older results.
    pub certain: bool,
    /// The first that is too high.
    #[serde(skip)]
    pub ratio: Ratio,
}

impl Excess {
    pub fn of(network: &Network, excess_kcal_h: f64) -> Self {
        let yearly_excess_gcal = network.hours_a_year.map(|hours| heat_gcal(excess_kcal_h, hours));
        let yearly_cost = yearly_excess_gcal.zip(network.tariff).map(|(heat, price)| heat * price);
        Self { excess_kcal_h, yearly_excess_gcal, yearly_cost }
    }
}

impl Repair {
    pub fn name(&self) -> String {
        format!("{} – {}", self.names.from, self.names.to)
    }
}

/// The worst first.
pub fn of(network: &Network, stretches: &[Stretch]) -> Vec<Repair> {
    let repair = |stretch: &Stretch| {
        let Against { annual, norm } = stretch.whole;
        // Above ground each pipe has its own insulation, and a good one does not make up for a bad one.
        let by_lines = PerLine::from_fn(|line| (annual[line] - norm[line]).max(0.0));
        Some(Repair {
            ratio: *stretch.ratios.iter().find(|ratio| ratio.is_excess())?,
            names: stretch.ends.map(|node| network.nodes[node].clone()),
            excess: Excess::of(network, if stretch.is_overhead { by_lines.sum() } else { annual.sum() - norm.sum() }),
            certain: true,
        })
    };
    let mut all = Vec::from_iter(stretches.iter().filter_map(repair));
    all.sort_by(|a, b| b.excess.excess_kcal_h.total_cmp(&a.excess.excess_kcal_h));
    all
}
