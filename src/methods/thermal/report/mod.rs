//! The test's report: its tables and figures, and the facts that its prose is worded from.

pub mod figures;
pub mod network;
pub mod order_forms;
mod tables;

use serde_json::{Value, json};

use super::Results;
use super::input::{Laying, Network};
use super::log::HOUR;
use super::network_norm::heat_gcal;
use crate::document::prose::Draft;
use crate::document::{Cell, Column};
use crate::drafting::draft::{cover_facts, warning_tables};
use crate::drafting::requirements;
use crate::drafting::words::Words;
use crate::instruments::{inventory, log};
use crate::locale::{Locale, Message};
use crate::methods::method::Outcome;
use crate::physics::units::{GJ_PER_GCAL, W_PER_KCAL_H};
use crate::problem::Finding;

/// A unit that heat is printed in: its label, and how many of it make one of ours.
#[derive(Clone, Copy)]
pub struct Shown(pub &'static str, pub f64);

impl Shown {
    pub fn column(self, label: &str, decimals: u8, words: Words) -> Column {
        words.in_unit(label, self.0, decimals)
    }

    pub fn cell(self, value: impl Into<Option<f64>>) -> Cell {
        Cell::number(value.into().map(|value| value * self.1))
    }
}

/// For kcal/h, kcal/(m·h) and Gcal.
#[derive(Clone, Copy)]
pub struct HeatUnits {
    pub rate: Shown,
    pub specific: Shown,
    pub amount: Shown,
}

impl HeatUnits {
    pub const SI: Self = Self {
        rate: Shown("unit-w", W_PER_KCAL_H),
        specific: Shown("unit-w-m", W_PER_KCAL_H),
        amount: Shown("unit-gj", GJ_PER_GCAL),
    };
    const KCAL: Self = Self {
        rate: Shown("unit-kcal-h", 1.0),
        specific: Shown("unit-kcal-m-h", 1.0),
        amount: Shown("unit-gcal", 1.0),
    };

    pub fn of(network: &Network) -> Self {
        if network.is_si { Self::SI } else { Self::KCAL }
    }
}

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&results.network, Words { locale });
    let (shown_warnings, all_warnings) = warning_tables(warnings, locale);
    let all = [
        tables::conditions(results, words),
        requirements::table(&results.requirements, locale),
        network::kinds(network, words),
        network::sections(network, words),
        network::ring(network, words),
        tables::temperatures(results, words),
        tables::losses(results, words),
        tables::comparison(results, words),
        tables::ratios(results, words),
        tables::groups(results, words),
        tables::months(results, words),
        tables::repairs(results, words),
    ];
    let points: Vec<usize> = results.readings.points.iter().map(|point| point.node).collect();
    let drawn = [
        Some(figures::temperatures(results, locale)),
        Some(figures::ratios(results, locale)),
        figures::months(results, locale),
    ];
    let order_forms = results
        .follows_order()
        .then(|| order_forms::of_network(network, words).into_iter().chain(order_forms::of_results(results, words)));
    Draft {
        template: "thermal",
        cover: network.cover.clone(),
        facts: facts(results, locale),
        tables: all
            .into_iter()
            .filter(|table| !table.rows.is_empty())
            .chain(inventory::table(&results.readings.instruments, locale))
            .chain(shown_warnings)
            .chain(order_forms.into_iter().flatten())
            .collect(),
        figures: figures::ring(network, &points, locale)
            .into_iter()
            .chain(figures::log(results, locale))
            .chain(drawn.into_iter().flatten())
            .collect(),
        workbook_tables: Vec::from_iter(all_warnings),
    }
}

/// What the programme and the report both say of the network.
pub fn network_facts(network: &Network, locale: &Locale) -> Value {
    let has = |is_wanted: &dyn Fn(Laying) -> bool| network.kinds.iter().any(|kind| is_wanted(kind.laying));
    let on_ring = || network.between(network.whole_ring());
    let mut origins: Vec<&String> =
        network.sections.iter().filter_map(|section| section.norm_origin.as_ref()).collect();
    origins.sort();
    origins.dedup();
    let uncovered: Vec<String> =
        super::checks::uncovered_kinds(network).iter().map(|kind: &Message| locale.text(kind)).collect();
    json!({
        "ring": network.span_name(network.whole_ring()),
        "ring_length_m": on_ring().map(|section| section.length_m).sum::<f64>(),
        "ring_percent": 100.0 * network.ring_share(),
        "underground": has(&Laying::is_underground),
        "overhead": has(&|laying| !laying.is_underground()),
        "indoor": has(&Laying::is_indoor),
        "own_norms": origins,
        "tables_used": network.sections.iter().any(|section| section.norm_origin.is_none()),
        "volumes_worked_out": on_ring().any(|section| !section.is_volume_given),
        "from_climate": network.is_annual_from_climate,
        "uncovered": uncovered,
        "si": network.is_si,
    })
}

fn facts(results: &Results, locale: &Locale) -> Value {
    const MOST_NAMED: usize = 6;
    let (network, norm, units) = (&results.network, &results.norm, HeatUnits::of(&results.network));
    let yearly = |loss: f64| network.hours_a_year.map(|hours| heat_gcal(loss, hours));
    let ks = || results.stretches.iter().map(|stretch| stretch.whole.k(None));
    let repair = |repair: &super::network_norm::Repair| {
        let stretch = &results.stretches[repair.stretch];
        let (line, k, _) = stretch.ratios().find(|(_, k, _)| super::losses::exceeds(*k)).unwrap_or((None, 0.0, None));
        json!({"name": network.span_name(stretch.ends), "line": line, "k": k})
    };
    let by_months: f64 = network
        .periods
        .iter()
        .zip(&norm.periods)
        .map(|(period, losses)| heat_gcal(losses[0] + losses[1], period.hours))
        .sum();
    let excess: f64 = norm.repairs.iter().map(|repair| repair.excess_kcal_h).sum();
    let is_borderline = |stretch: &&super::losses::Stretch| {
        stretch.ratios().any(|(_, _, interval)| {
            interval.is_some_and(|interval| (interval.low..=interval.high).contains(&super::losses::HIGHEST_K))
        })
    };
    let log = results.readings.log.as_ref().map(|log| {
        let (from, to) = log.window.span();
        json!({"from": log::clock(from), "to": log::clock(to), "readings": log.window.count(), "wave_c": log.wave.map(|wave| wave.height_c), "ring_hours": log.tracks.last().map(|track| track.time / HOUR)})
    });
    json!({
        "cover": cover_facts(&network.cover, locale),
        "network": network_facts(network, locale),
        "units": {"rate": units.rate.0, "amount": units.amount.0},
        "stretches": results.stretches.len(),
        "mixed": results.stretches.iter().any(|stretch| Vec::from_iter(stretch.typical(network)).windows(2).any(|pair| pair[0].kind != pair[1].kind)),
        "atypical": results.stretches.iter().flat_map(|stretch| &stretch.sections).any(Option::is_none),
        "k": {"least": ks().reduce(f64::min), "most": ks().reduce(f64::max)},
        "borderline": Vec::from_iter(results.stretches.iter().filter(is_borderline).map(|stretch| network.span_name(stretch.ends))),
        "repairs": {
            "count": norm.repairs.len(),
            "first": Vec::from_iter(norm.repairs.iter().take(MOST_NAMED).map(repair)),
            "more": norm.repairs.len().saturating_sub(MOST_NAMED),
            "rate": excess * units.rate.1,
            "yearly": yearly(excess).map(|heat| heat * units.amount.1),
            "cost": yearly(excess).zip(network.tariff.as_ref()).map(|(heat, (price, _))| heat * price),
            "currency": network.tariff.as_ref().map(|(_, currency)| currency),
        },
        "norm": {"rate": norm.annual_kcal_h() * units.rate.1, "hours": network.hours_a_year, "yearly": yearly(norm.annual_kcal_h()).map(|heat| heat * units.amount.1), "years": norm.valid_years(), "is_near_months": yearly(norm.annual_kcal_h()).is_some_and(|year| (by_months / year - 1.0).abs() < 0.05)},
        "log": log,
        "requirements": requirements::facts(&results.requirements, locale),
    })
}
