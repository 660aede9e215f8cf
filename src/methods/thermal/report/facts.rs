//! The values that an outline may use.

use serde_json::{Value, json};

use super::conclusions::MOST_NAMED;
use crate::drafting::draft::cover_facts;
use crate::drafting::requirements;
use crate::instruments::log::clock;
use crate::locale::Locale;
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::input::Network;
use crate::methods::thermal::log::Processed;
use crate::methods::thermal::repairs::Repair;
use crate::methods::thermal::units::HeatUnits;
use crate::workbook::date::after_midnight;

/// What the programme and the report both say of the network.
pub fn of_network(network: &Network, locale: &Locale) -> Value {
    json!({
        "ring": network.ring_name(),
        "ring_length_m": network.on_ring().map(|section| section.length_m).sum::<f64>(),
        "ring_percent": 100.0 * network.ring_share(),
        "underground": network.kinds.iter().any(|kind| kind.laying.is_underground()),
        "overhead": network.kinds.iter().any(|kind| !kind.laying.is_underground()),
        "indoor": network.kinds.iter().any(|kind| kind.laying.is_indoor()),
        "own_norms": network.own_norm_origins(),
        "tables_used": network.sections.iter().any(|section| section.norm.origin == crate::network::norms::Origin::Ce0002),
        "volumes_worked_out": network.on_ring().any(|section| !section.is_volume_given),
        "from_climate": network.is_annual_from_climate(),
        "uncovered": Vec::from_iter(network.uncovered_kinds().iter().map(|kind| locale.text(kind))),
        "si": network.units == HeatUnits::Si,
    })
}

pub fn of(test: &Calculation, locale: &Locale) -> Value {
    let Calculation { network, readings, stretches, norm, requirements, .. } = test;
    let (rate, amount) = (network.units.rate(), network.units.amount());
    let repair = |repair: &Repair| json!({"name": repair.name(), "line": repair.ratio.line, "k": repair.ratio.k});
    // The last thermometer that is logged may stand short of the source.
    let passed = |log: &Processed| {
        log.tracks.last().map_or(1.0, |last| network.volume_to(last.node, last.line) / network.ring_volume_m3())
    };
    let (excess, yearly_gcal) = (test.excess(), norm.balance.as_ref().map(|own| own.year.insulation_gcal));
    let by_months: f64 = norm.insulation.months.iter().map(|month| month.loss_gcal).sum();
    json!({
        "cover": cover_facts(&network.cover, locale),
        "network": of_network(network, locale),
        "units": {"rate": rate.label, "amount": amount.label},
        "flow": readings.flow_t_h,
        "supply_c": readings.points[0].temperatures.supply.value_c,
        "stretches": stretches.len(),
        "mixed": stretches.iter().any(|stretch| stretch.unlike(network).is_some()),
        "atypical": stretches.iter().flat_map(|stretch| &stretch.sections).any(Option::is_none),
        "k": {"least": test.k_bounds().low, "most": test.k_bounds().high},
        "borderline": test.borderline(),
        "repairs": {
            "count": test.repairs.len(),
            "first": Vec::from_iter(test.repairs.iter().take(MOST_NAMED).map(repair)),
            "more": test.repairs.len().saturating_sub(MOST_NAMED),
            "rate": excess.excess_kcal_h * rate.factor,
            "yearly": excess.yearly_excess_gcal.map(|heat| heat * amount.factor),
            "cost": excess.yearly_cost,
            "currency": network.tariff.map(|_| &network.currency),
        },
        "norm": {
            "rate": norm.insulation.annual_loss_kcal_h * rate.factor,
            "hours": network.hours_a_year,
            "yearly": yearly_gcal.map(|heat| heat * amount.factor),
            "years": norm.valid_years,
            "is_near_months": yearly_gcal.is_some_and(|year| (by_months / year - 1.0).abs() < 0.05),
        },
        "log": readings.log.as_ref().map(|log| json!({
            "from": clock(log.window.span().from),
            "to": clock(log.window.span().to),
            "day": readings.first_day.and_then(|day| after_midnight(day, log.window.span().from)).map(|own| locale.date(own.date())),
            "readings": log.window.count(),
            "wave_c": log.wave.map(|wave| wave.height_c),
            "ring_hours": log.ring_time_h() / passed(log),
        })),
        "requirements": requirements::facts(requirements, locale),
    })
}
