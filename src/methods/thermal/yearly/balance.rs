//! A year's whole loss of heat and water: through the insulation, with leaks, and on filling and tests.
//! But for the leak rate, its rules are the trade's usual ones and have no clause.

use serde::Serialize;

use super::insulation::{Insulation, heat_gcal};
use crate::methods::thermal::input::{Network, Seasons, Terms, water_at};
use crate::physics::PerLine;

/// The leak of a month, or of a year that has no months.
pub struct Leak {
    pub hours: Seasons,
    pub water_c: f64,
    pub density_kg_m3: f64,
    pub volume_m3: Seasons,
    pub heat_gcal: Seasons,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Loss {
    pub hours: f64,
    pub insulation_gcal: f64,
    pub leakage_gcal: f64,
    pub filling_gcal: f64,
    pub tests_gcal: f64,
    pub total_gcal: f64,
    pub leakage_m3: f64,
    pub filling_m3: f64,
    pub tests_m3: f64,
    pub total_m3: f64,
}

pub struct Balance {
    pub volume_m3: Seasons,
    pub leaks: Vec<Leak>,
    /// None for a year that has no months.
    pub seasons: Option<Seasons<Loss>>,
    pub year: Loss,
}

/// The heat that goes with some water, Gcal: V·ρ·c·(t − tх), with c = 1 kcal/(kg·°C).
fn heat_with_water_gcal(volume_m3: f64, density_kg_m3: f64, water_c: f64, cold_c: f64) -> f64 {
    volume_m3 * density_kg_m3 * (water_c - cold_c) / 1e6
}

/// The leak is a share of the volume an hour: clause 371 of Order 511.
fn leak(terms: &Terms, volume_m3: Seasons, hours: Seasons, water_c: PerLine<f64>) -> Leak {
    let water_c = terms.supply_share * water_c.supply + (1.0 - terms.supply_share) * water_c.back;
    let density_kg_m3 = water_at(water_c).density_kg_m3;
    let volume_m3 = [0, 1].map(|season| terms.leak_percent / 100.0 * volume_m3[season] * hours[season]);
    let heat_gcal =
        [0, 1].map(|season| heat_with_water_gcal(volume_m3[season], density_kg_m3, water_c, terms.cold_c[season]));
    Leak { hours, water_c, density_kg_m3, volume_m3, heat_gcal }
}

pub fn work_out(network: &Network, insulation: &Insulation) -> Option<Balance> {
    let (terms, hours) = (&network.terms, network.hours_a_year?);
    let heating_m3 = terms.volume_m3[0].unwrap_or(network.sections.iter().map(|own| 2.0 * own.volume_m3).sum());
    let volume_m3 = [heating_m3, terms.volume_m3[1].unwrap_or(heating_m3)];
    let of = |hours: f64, heating: f64, water_c| leak(terms, volume_m3, [heating, hours - heating], water_c);
    let leaks = match network.has_whole_year {
        true => network.periods.iter().map(|own| of(own.hours, own.heating_hours, own.water_c)).collect(),
        false => vec![of(hours, terms.heating_hours.unwrap_or(hours), network.annual_water_c)],
    };
    // The months' sum may be a little off (41), so they only part its figure between the seasons.
    let yearly_gcal = heat_gcal(insulation.annual_loss_kcal_h, hours);
    let by_months = |seasons: &[usize]| -> f64 {
        let share =
            |leak: &Leak| seasons.iter().map(|&own| leak.hours[own]).sum::<f64>() / (leak.hours[0] + leak.hours[1]);
        insulation.months.iter().zip(&leaks).map(|(month, leak)| month.loss_gcal * share(leak)).sum()
    };
    let loss = |seasons: &[usize]| {
        let sum = |of: fn(&Leak) -> Seasons| {
            leaks.iter().flat_map(|leak| seasons.iter().map(move |&own| of(leak)[own])).sum()
        };
        // A network is filled and tested between its heating seasons.
        let [filling_m3, tests_m3] =
            terms.refills.map(|count| if seasons.contains(&1) { count * heating_m3 } else { 0.0 });
        let density_kg_m3 = water_at(terms.refill_c).density_kg_m3;
        let [filling_gcal, tests_gcal] = [filling_m3, tests_m3]
            .map(|volume| heat_with_water_gcal(volume, density_kg_m3, terms.refill_c, terms.cold_c[1]));
        let insulation_gcal =
            yearly_gcal * if seasons.len() > 1 { 1.0 } else { by_months(seasons) / by_months(&[0, 1]) };
        let (leakage_gcal, leakage_m3) = (sum(|own| own.heat_gcal), sum(|own| own.volume_m3));
        Loss {
            hours: sum(|own| own.hours),
            insulation_gcal,
            leakage_gcal,
            filling_gcal,
            tests_gcal,
            total_gcal: insulation_gcal + leakage_gcal + filling_gcal + tests_gcal,
            leakage_m3,
            filling_m3,
            tests_m3,
            total_m3: leakage_m3 + filling_m3 + tests_m3,
        }
    };
    let (seasons, year) = (network.has_whole_year.then(|| [loss(&[0]), loss(&[1])]), loss(&[0, 1]));
    Some(Balance { volume_m3, leaks, seasons, year })
}
