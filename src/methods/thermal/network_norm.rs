//! The whole network's operating norm, and what to repair: section 7.

use super::input::Network;
use super::losses::{self, Against, Stretch};
use crate::physics::PerLine;

/// Section 7's groups а, б and в.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    Tested,
    Similar,
    Other,
}

#[derive(Clone, Debug)]
pub struct Repair {
    pub stretch: usize,
    pub excess_kcal_h: f64,
    /// The whole interval of some K is above the limit.
    pub is_certain: bool,
}

pub struct NetworkNorm {
    /// By kind: its tested sections' sums, if it has any.
    pub kinds: Vec<Option<Against>>,
    /// By section: its group and its mean-annual operating loss.
    pub sections: Vec<(Group, f64)>,
    /// By period, underground and above ground, kcal/h.
    pub periods: Vec<[f64; 2]>,
    /// The worst first.
    pub repairs: Vec<Repair>,
}

impl NetworkNorm {
    pub fn annual_kcal_h(&self) -> f64 {
        self.sections.iter().map(|(_, loss)| loss).sum()
    }

    /// How long the norm may be approved for.
    pub fn valid_years(&self) -> i16 {
        if self.repairs.is_empty() { 5 } else { 2 }
    }
}

/// An hourly loss over some hours, Gcal: (41) and (42).
pub fn heat_gcal(loss_kcal_h: f64, hours: f64) -> f64 {
    loss_kcal_h * hours / 1e6
}

/// A month's hourly loss over the mean-annual one, (43) and (44).
fn monthly_factor(month: (PerLine<f64>, f64), annual: (PerLine<f64>, f64)) -> f64 {
    (month.0.sum() - 2.0 * month.1) / (annual.0.sum() - 2.0 * annual.1)
}

pub fn work_out(network: &Network, stretches: &[Stretch]) -> NetworkNorm {
    let mut kinds: Vec<Option<Against>> = vec![None; network.kinds.len()];
    let mut measured = vec![None; network.sections.len()];
    for (&index, share) in network.ring.iter().zip(stretches.iter().flat_map(|stretch| &stretch.sections)) {
        let Some(share) = share else { continue };
        kinds[network.sections[index].kind].get_or_insert_default().add(share);
        measured[index] = Some(share.annual.sum());
    }
    let operating = |(section, measured): (&super::input::Section, Option<f64>)| {
        let norm = section.normative_loss();
        match (measured, &kinds[section.kind]) {
            (Some(loss), _) => (Group::Tested, loss),
            (_, Some(kind)) if network.laying(section).is_underground() => (Group::Similar, kind.k(None) * norm.sum()),
            (_, Some(kind)) => (Group::Similar, PerLine::from_fn(|line| kind.k(Some(line)) * norm[line]).sum()),
            _ => (Group::Other, norm.sum()),
        }
    };
    let sections: Vec<(Group, f64)> = network.sections.iter().zip(measured).map(operating).collect();
    let period = |period: &super::input::Period| {
        let mut losses = [0.0; 2];
        for (section, (_, loss)) in network.sections.iter().zip(&sections) {
            // A room is as warm in every month.
            let ambient = period.ambient.around(network.laying(section)).unwrap_or(section.annual_ambient_c);
            let factor = monthly_factor((period.water_c, ambient), (network.annual_water_c, section.annual_ambient_c));
            losses[usize::from(!network.laying(section).is_underground())] += loss * factor;
        }
        losses
    };
    let mut repairs: Vec<Repair> =
        stretches.iter().enumerate().filter_map(|(index, stretch)| repair(index, stretch)).collect();
    repairs.sort_by(|a, b| b.excess_kcal_h.total_cmp(&a.excess_kcal_h));
    NetworkNorm { periods: network.periods.iter().map(period).collect(), kinds, sections, repairs }
}

fn repair(index: usize, stretch: &Stretch) -> Option<Repair> {
    let Against { annual, norm } = stretch.whole;
    // Above ground each pipe has its own insulation, and a good one does not make up for a bad one.
    let excess = if stretch.is_overhead {
        PerLine::from_fn(|line| (annual[line] - norm[line]).max(0.0)).sum()
    } else {
        annual.sum() - norm.sum()
    };
    let is_certain =
        stretch.ratios().any(|(_, _, interval)| interval.is_some_and(|interval| interval.low > losses::HIGHEST_K));
    stretch.ratios().any(|(_, k, _)| losses::exceeds(k)).then_some(Repair {
        stretch: index,
        excess_kcal_h: excess,
        is_certain,
    })
}
