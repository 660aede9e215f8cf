//! The whole network's operating norm, and what to repair: section 7.

use serde::{Deserialize, Serialize};

use super::input::{Around, Conditions, Network, Period, Section};
use super::losses::{Against, Ratio, Stretch};
use crate::physics::{Ends, PerLine};

/// Section 7's groups а, б and в.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    Tested,
    Similar,
    Other,
}

/// A section's operating loss under mean-annual conditions.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Operating {
    pub group: Group,
    pub annual_loss_kcal_h: f64,
}

/// A period's norm.
#[derive(Clone, Serialize, Deserialize)]
pub struct Month {
    pub month: i16,
    pub hours: f64,
    pub underground_loss_kcal_h: f64,
    pub overhead_loss_kcal_h: f64,
    pub loss_gcal: f64,
}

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

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Total {
    pub annual_loss_kcal_h: f64,
    pub hours: Option<f64>,
    pub yearly_loss_gcal: Option<f64>,
    /// How long the norm may be approved for; 0 if only until the test is finished.
    pub valid_years: i16,
}

pub struct NetworkNorm {
    /// By kind: its sums over the stretches that give its K, if any do.
    pub kinds: Vec<Option<Against>>,
    pub sections: Vec<Operating>,
    /// By period.
    pub months: Vec<Month>,
    /// The worst first.
    pub repairs: Vec<Repair>,
    /// Of all the repairs.
    pub excess: Excess,
    pub total: Total,
}

impl Repair {
    pub fn name(&self) -> String {
        format!("{} – {}", self.names.from, self.names.to)
    }
}

/// An hourly loss over some hours, Gcal: (41) and (42).
pub fn heat_gcal(loss_kcal_h: f64, hours: f64) -> f64 {
    loss_kcal_h * hours / 1e6
}

/// A month's hourly loss over the mean-annual one, (43) and (44).
fn monthly_factor(month: Conditions, annual: Conditions) -> f64 {
    month.pair_difference() / annual.pair_difference()
}

pub fn work_out(network: &Network, stretches: &[Stretch], is_unfinished: bool) -> NetworkNorm {
    let mut kinds: Vec<Option<Against>> = vec![None; network.kinds.len()];
    let mut measured = vec![None; network.sections.len()];
    for stretch in stretches.iter().filter(|stretch| stretch.standing.is_established()) {
        let measured_kind = network.measured_kind(stretch.ends);
        for (&index, share) in network.ring[stretch.ends.from..].iter().zip(&stretch.sections) {
            let Some(share) = share else { continue };
            measured[index] = Some(share.annual.sum());
            if let Some(kind) = measured_kind.filter(|&kind| kind == network.sections[index].kind) {
                kinds[kind].get_or_insert_default().add(share);
            }
        }
    }
    let operating = |(section, measured): (&Section, Option<f64>)| {
        let norm = section.normative_loss();
        let (group, annual_loss_kcal_h) = match (measured, &kinds[section.kind]) {
            (Some(loss), _) => (Group::Tested, loss),
            (_, Some(kind)) if section.laying.is_underground() => (Group::Similar, kind.k(None) * norm.sum()),
            (_, Some(kind)) => (Group::Similar, PerLine::from_fn(|line| kind.k(Some(line)) * norm[line]).sum()),
            _ => (Group::Other, norm.sum()),
        };
        Operating { group, annual_loss_kcal_h }
    };
    let sections = Vec::from_iter(network.sections.iter().zip(measured).map(operating));
    let mut repairs = Vec::from_iter(stretches.iter().filter_map(|stretch| repair(network, stretch)));
    repairs.sort_by(|a, b| b.excess.excess_kcal_h.total_cmp(&a.excess.excess_kcal_h));
    let excess = excess(network, repairs.iter().map(|repair| repair.excess.excess_kcal_h).sum());
    let (annual_loss_kcal_h, hours) = (sections.iter().map(|own| own.annual_loss_kcal_h).sum(), network.hours_a_year);
    let yearly_loss_gcal = hours.map(|hours| heat_gcal(annual_loss_kcal_h, hours));
    let valid_years = match (repairs.is_empty(), is_unfinished) {
        (_, true) => 0,
        (false, false) => 2,
        (true, false) => 5,
    };
    let total = Total { annual_loss_kcal_h, hours, yearly_loss_gcal, valid_years };
    let months = network.periods.iter().map(|period| month(network, &sections, period)).collect();
    NetworkNorm { kinds, sections, months, repairs, excess, total }
}

fn month(network: &Network, operating: &[Operating], period: &Period) -> Month {
    let Period { month, hours, water_c, .. } = *period;
    let (mut underground, mut overhead) = (0.0, 0.0);
    for (section, own) in network.sections.iter().zip(operating) {
        // A room is as warm in every month.
        let ambient_c = period.ambient[Around::of(section.laying)].unwrap_or(section.annual_ambient_c);
        let sum = if section.laying.is_underground() { &mut underground } else { &mut overhead };
        *sum += own.annual_loss_kcal_h * monthly_factor(Conditions { water_c, ambient_c }, network.annual(section));
    }
    let loss_gcal = heat_gcal(underground + overhead, hours);
    Month { month, hours, underground_loss_kcal_h: underground, overhead_loss_kcal_h: overhead, loss_gcal }
}

fn excess(network: &Network, excess_kcal_h: f64) -> Excess {
    let yearly_excess_gcal = network.hours_a_year.map(|hours| heat_gcal(excess_kcal_h, hours));
    let yearly_cost = yearly_excess_gcal.zip(network.tariff).map(|(heat, price)| heat * price);
    Excess { excess_kcal_h, yearly_excess_gcal, yearly_cost }
}

fn repair(network: &Network, stretch: &Stretch) -> Option<Repair> {
    let Against { annual, norm } = stretch.whole;
    // Above ground each pipe has its own insulation, and a good one does not make up for a bad one.
    let by_lines = PerLine::from_fn(|line| (annual[line] - norm[line]).max(0.0));
    Some(Repair {
        ratio: *stretch.ratios.iter().find(|ratio| ratio.is_excess())?,
        names: stretch.ends.map(|node| network.nodes[node].clone()),
        excess: excess(network, if stretch.is_overhead { by_lines.sum() } else { annual.sum() - norm.sum() }),
        certain: true,
    })
}
