//! A consumer's row: what its loads are found from, and its typed flows.

use super::fields::*;
use super::loads::{self, Heating, HotWater, Loads, Ventilation};
use crate::locale::Message;
use crate::network::Subscriber;
use crate::network::form::FLOWS;
use crate::physics::water::Water;
use crate::problem::Findings;
use crate::workbook::form::Field;
use crate::workbook::units::{GCAL_H, KILOWATT};
use crate::workbook::{Cell, Row};

/// A typed load comes first, then the building's own data, then the aggregate indices.
pub fn loads(row: &Row, subscriber: &Subscriber, usual_indoor: f64, findings: &mut Findings) -> Option<Loads> {
    let number = |field, findings: &mut Findings| row.get(field).number(findings);
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let [infiltration, gains, k1, k2, public_draw] =
        [&INFILTRATION, &GAINS, &PUBLIC[0], &PUBLIC[1], &DRAWS[1]].map(|field| number(field, findings).unwrap_or(0.0));
    let [index, build_factor, conductance, area, ventilation_index, changes, people] =
        [&HEATING_INDEX, &BUILD_FACTOR, &ENVELOPE, &AREA, &VENTILATION_INDEX, &AIR_CHANGES, &PEOPLE]
            .map(|field| number(field, findings));
    let [heating, ventilation, hot_water, total] =
        subscriber.loads_gcal_h.0.map(|load| load.map(|load| GCAL_H.convert(load, KILOWATT)));
    let rest = total.map(|total| (total - ventilation.unwrap_or(0.0) - hot_water.unwrap_or(0.0)).max(0.0));
    let heating = match (heating.or(rest), conductance, area) {
        (Some(load), ..) => Heating::Typed(load),
        (_, Some(conductance), _) => Heating::Envelope { conductance, infiltration, gains },
        (.., Some(area)) if index.or(build_factor).is_none() => {
            Heating::Area { area, index: required(&AREA_INDEX, findings)?, public: k1 }
        }
        _ if index.or(build_factor).is_none() && !row.get(&AREA_INDEX).is_blank() => {
            Heating::Area { area: required(&AREA, findings)?, index: required(&AREA_INDEX, findings)?, public: k1 }
        }
        _ if index.or(build_factor).is_none() && row.get(&VOLUME).is_blank() => Heating::Typed(0.0),
        _ => {
            let volume = required(&VOLUME, findings)?;
            let from_factor = build_factor.filter(|_| index.is_none());
            let index = from_factor
                .map(|factor| loads::heating_index(factor, volume))
                .or_else(|| required(&HEATING_INDEX, findings))?;
            Heating::Volume { volume, index, build_factor: from_factor, infiltration, gains }
        }
    };
    let ventilation = match (ventilation.or(total.and(Some(0.0))), ventilation_index, changes, heating) {
        (Some(load), ..) => Ventilation::Typed(load),
        (_, Some(index), ..) => Ventilation::Volume { volume: required(&VOLUME, findings)?, index },
        (_, _, Some(changes), _) => Ventilation::AirChanges { volume: required(&VOLUME, findings)?, changes },
        (.., Heating::Area { area, index, .. }) if k1 * k2 > 0.0 => Ventilation::Area { area, index, public: [k1, k2] },
        _ => Ventilation::Typed(0.0),
    };
    let hot_water = match (hot_water.or(total.and(Some(0.0))), people) {
        (None, people) if people.is_some() || !row.get(&DRAWS[0]).is_blank() => HotWater::People {
            people: required(&PEOPLE, findings)?,
            draws: [required(&DRAWS[0], findings)?, public_draw],
        },
        (load, _) => HotWater::Typed(load.unwrap_or(0.0)),
    };
    let loads =
        Loads { indoor_c: number(&OWN_INDOOR, findings).unwrap_or(usual_indoor), heating, ventilation, hot_water };
    warn_of_unused(row, &loads, findings);
    Some(loads)
}

/// A figure that changes nothing is usually one whose partner is missing.
fn warn_of_unused(row: &Row, loads: &Loads, findings: &mut Findings) {
    let is_from_losses = matches!(loads.heating, Heating::Volume { .. } | Heating::Envelope { .. });
    let uses: [(&'static Field, bool); 8] = [
        (&ENVELOPE, matches!(loads.heating, Heating::Envelope { .. })),
        (&INFILTRATION, is_from_losses),
        (&GAINS, is_from_losses),
        (&HEATING_INDEX, matches!(loads.heating, Heating::Volume { .. })),
        (&AREA_INDEX, matches!(loads.heating, Heating::Area { .. })),
        (&PUBLIC[0], matches!(loads.heating, Heating::Area { .. })),
        (&PUBLIC[1], matches!(loads.ventilation, Ventilation::Area { .. })),
        (&DRAWS[0], matches!(loads.hot_water, HotWater::People { .. })),
    ];
    for cell in uses.into_iter().filter(|(_, is_used)| !is_used).map(|(field, _)| row.get(field)) {
        if cell.number(findings) > Some(0.0) {
            findings.warn(cell.place(), Message::new("figure-not-used"));
        }
    }
}

/// For heating with ventilation and for hot water, t/h, and whether any is typed. A part that is not
/// typed is as its load needs; a typed total is shared among such parts in that proportion.
pub fn flows(row: &Row, by_loads: [f64; 3], water: &Water, findings: &mut Findings) -> ([f64; 2], bool) {
    let [typed @ .., total] =
        FLOWS.each_ref().map(|field| row.get(field).flow(findings).map(|flow| flow.mass_t_h(water)));
    let mut parts = [0, 1, 2].map(|part| typed[part].unwrap_or(by_loads[part]));
    let open = Vec::from_iter((0..3).filter(|&part| typed[part].is_none()));
    if let Some(total) = total {
        let rest = (total - typed.iter().flatten().sum::<f64>()).max(0.0);
        match open.iter().map(|&part| by_loads[part]).sum::<f64>() {
            needed if needed > 0.0 => open.iter().for_each(|&part| parts[part] *= rest / needed),
            // So little is the rounding of the typed parts.
            _ if rest < 0.02 * total => {}
            _ => open.first().into_iter().for_each(|&part| parts[part] = rest),
        }
    }
    let [flows, expected] =
        [parts, by_loads].map(|[heating, ventilation, hot_water]| [heating + ventilation, hot_water]);
    // A hot-water flow may be for the mean load or for the peak, so it is given more room.
    let is_off = |&part: &usize| {
        expected[part] > 0.0 && !([0.85..=1.15, 0.3..=3.0][part]).contains(&(flows[part] / expected[part]))
    };
    if let Some(part) = (0..2).find(is_off) {
        let message = Message::new("typed-flow-differs").number("given", flows[part], 2);
        findings.warn(
            row.get(&FLOWS[if typed[2 * part].is_some() || total.is_none() { 2 * part } else { 3 }]).place(),
            message.number("expected", expected[part], 2),
        );
    }
    (flows, total.is_some() || open.len() < 3)
}
