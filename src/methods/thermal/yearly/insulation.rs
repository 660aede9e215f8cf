//! The operating norm of the losses through the insulation.

use serde::{Deserialize, Serialize};

use super::ratios::{Group, Ratios};
use crate::methods::thermal::input::{Around, Conditions, Network, Period, Section};
use crate::methods::thermal::losses::exceeds;
use crate::physics::{Line, PerLine};

/// A section's operating loss under mean-annual conditions.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Operating {
    pub group: Group,
    pub annual_loss_kcal_h: f64,
    /// What it loses over its bare norm, whatever the cap; 0 unless a test established an excess.
    #[serde(default)]
    pub excess_kcal_h: f64,
    /// Before the cap; underground, alike for both lines.
    #[serde(skip)]
    pub k: PerLine<f64>,
    #[serde(skip)]
    pub is_above_norm: bool,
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

pub struct Insulation {
    pub sections: Vec<Operating>,
    /// By period.
    pub months: Vec<Month>,
    pub annual_loss_kcal_h: f64,
    pub excess_kcal_h: f64,
}

/// An hourly loss over some hours, Gcal: (41) and (42).
pub fn heat_gcal(loss_kcal_h: f64, hours: f64) -> f64 {
    loss_kcal_h * hours / 1e6
}

/// A month's hourly loss over the mean-annual one, (43) and (44).
fn monthly_factor(month: Conditions, annual: Conditions) -> f64 {
    month.pair_difference() / annual.pair_difference()
}

pub fn work_out(network: &Network, ratios: &Ratios) -> Insulation {
    let kinds = Vec::from_iter((0..network.kinds.len()).map(|kind| ratios.of_kind(kind)));
    let operating = |(index, section): (usize, &Section)| {
        let (group, norm) = (ratios.group(index, section), section.normative_loss());
        let own = ratios.of_sections[index].filter(|_| group == Group::Tested).map(|at| ratios.sample(at));
        let measured = own.map(|own| own.losses).or(kinds[section.kind].filter(|_| group == Group::Similar));
        let k = PerLine::from_fn(|line| measured.map_or(1.0, |own| own.k(section.own_line(line))));
        let is_above_norm = own.map(|own| own.is_above_norm).unwrap_or_else(|| {
            ratios.of_kinds[section.kind].iter().any(|&at| ratios.sample(at).is_above_norm)
                && Line::BOTH.into_iter().any(|line| exceeds(k[line]))
        });
        let cap = network.terms.cap(section.laying).unwrap_or(f64::MAX);
        // Above ground each pipe has its own insulation, and a good one does not make up for a bad one.
        let excess = PerLine::from_fn(|line| (k[line] - 1.0).max(0.0) * norm[line]).sum();
        Operating {
            group,
            annual_loss_kcal_h: PerLine::from_fn(|line| k[line].min(cap) * norm[line]).sum(),
            excess_kcal_h: if is_above_norm { excess } else { 0.0 },
            k,
            is_above_norm,
        }
    };
    let sections = Vec::from_iter(network.sections.iter().enumerate().map(operating));
    Insulation {
        months: network.periods.iter().map(|period| month(network, &sections, period)).collect(),
        annual_loss_kcal_h: sections.iter().map(|own| own.annual_loss_kcal_h).sum(),
        excess_kcal_h: sections.iter().map(|own| own.excess_kcal_h).sum(),
        sections,
    }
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
