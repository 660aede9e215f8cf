//! A consumer's row: what its loads are found from, and its typed flows.

use super::fields::*;
use crate::locale::Message;
use crate::methods::regime::input::{Flows, Heating, HotWater, Loads, Ventilation};
use crate::methods::regime::loads::{self, Uses};
use crate::network::Subscriber;
use crate::network::form::{FLOWS, Parts};
use crate::physics::water::Water;
use crate::problem::Findings;
use crate::workbook::form::Field;
use crate::workbook::units::{GCAL_H, KILOWATT};
use crate::workbook::{Cell, Row};

/// A typed load comes first, then the building's own data, then the aggregate indices.
pub fn loads(row: &Row, subscriber: &Subscriber, usual_indoor: f64, findings: &mut Findings) -> Option<Loads> {
    let number = |field, findings: &mut Findings| row.get(field).number(findings);
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let [infiltration, gains_kw, k1, k2, public_l_day] =
        [&INFILTRATION, &GAINS, &PUBLIC_HEATING, &PUBLIC_VENTILATION, &PUBLIC_DRAW]
            .map(|field| number(field, findings).unwrap_or(0.0));
    let [index, build_factor, conductance_w_k, area_m2, ventilation_index, changes_per_h, people] =
        [&HEATING_INDEX, &BUILD_FACTOR, &ENVELOPE, &AREA, &VENTILATION_INDEX, &AIR_CHANGES, &PEOPLE]
            .map(|field| number(field, findings));
    let Parts { heating, ventilation, hot_water, all: total } =
        subscriber.loads_gcal_h.map(|load| load.map(|load| GCAL_H.convert(load, KILOWATT)));
    let process_kw = GCAL_H.convert(number(&PROCESS, findings).unwrap_or(0.0), KILOWATT);
    let rest = total.map(|total| (total - process_kw - ventilation.unwrap_or(0.0) - hot_water.unwrap_or(0.0)).max(0.0));
    let heating = match (heating.or(rest), conductance_w_k, area_m2) {
        (Some(load), ..) => Heating::Typed { load_kw: load },
        (_, Some(conductance_w_k), _) => Heating::Envelope { conductance_w_k, infiltration, gains_kw },
        (.., Some(area_m2)) if index.or(build_factor).is_none() => {
            Heating::Area { area_m2, index_w_m2: required(&AREA_INDEX, findings)?, k1 }
        }
        _ if index.or(build_factor).is_none() && !row.get(&AREA_INDEX).is_blank() => {
            Heating::Area { area_m2: required(&AREA, findings)?, index_w_m2: required(&AREA_INDEX, findings)?, k1 }
        }
        _ if index.or(build_factor).is_none() && row.get(&VOLUME).is_blank() => Heating::Typed { load_kw: 0.0 },
        _ => {
            let volume_m3 = required(&VOLUME, findings)?;
            let from_factor = build_factor.filter(|_| index.is_none());
            let index = from_factor
                .map(|factor| loads::heating_index(factor, volume_m3))
                .or_else(|| required(&HEATING_INDEX, findings))?;
            Heating::Volume { volume_m3, index_w_m3_k: index, build_factor: from_factor, infiltration, gains_kw }
        }
    };
    let ventilation = match (ventilation.or(total.and(Some(0.0))), ventilation_index, changes_per_h, heating) {
        (Some(load), ..) => Ventilation::Typed { load_kw: load },
        (_, Some(index), ..) => Ventilation::Volume { volume_m3: required(&VOLUME, findings)?, index_w_m3_k: index },
        (_, _, Some(changes_per_h), _) => {
            Ventilation::AirChanges { volume_m3: required(&VOLUME, findings)?, changes_per_h }
        }
        (.., Heating::Area { area_m2, index_w_m2, .. }) if k1 * k2 > 0.0 => {
            Ventilation::Area { area_m2, index_w_m2, k1, k2 }
        }
        _ => Ventilation::Typed { load_kw: 0.0 },
    };
    let hot_water = match (hot_water.or(total.and(Some(0.0))), people) {
        (None, people) if people.is_some() || !row.get(&DRAW).is_blank() => HotWater::People {
            people: required(&PEOPLE, findings)?,
            home_l_day: required(&DRAW, findings)?,
            public_l_day,
        },
        (load, _) => HotWater::Typed { load_kw: load.unwrap_or(0.0) },
    };
    let loads = Loads {
        indoor_c: number(&OWN_INDOOR, findings).unwrap_or(usual_indoor),
        heating,
        ventilation,
        hot_water,
        process_kw,
    };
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
        (&PUBLIC_HEATING, matches!(loads.heating, Heating::Area { .. })),
        (&PUBLIC_VENTILATION, matches!(loads.ventilation, Ventilation::Area { .. })),
        (&DRAW, matches!(loads.hot_water, HotWater::People { .. })),
    ];
    for cell in uses.into_iter().filter(|(_, is_used)| !is_used).map(|(field, _)| row.get(field)) {
        if cell.number(findings) > Some(0.0) {
            findings.warn(cell.place(), Message::new("figure-not-used"));
        }
    }
}

/// A part that is not typed is as its load needs; a typed total is shared among such parts in that proportion.
pub fn flows(row: &Row, by_loads_t_h: Uses, water: &Water, findings: &mut Findings) -> Flows {
    let by_loads = [by_loads_t_h.heating, by_loads_t_h.ventilation, by_loads_t_h.hot_water];
    let [typed @ .., total] = FLOWS.each().map(|field| row.get(field).flow(findings).map(|flow| flow.mass_t_h(water)));
    let mut parts = [0, 1, 2].map(|part| typed[part].unwrap_or(by_loads[part]));
    let open = Vec::from_iter((0..3).filter(|&part| typed[part].is_none()));
    if let Some(total) = total {
        let rest = (total - by_loads_t_h.process - typed.iter().flatten().sum::<f64>()).max(0.0);
        match open.iter().map(|&part| by_loads[part]).sum::<f64>() {
            needed if needed > 0.0 => open.iter().for_each(|&part| parts[part] *= rest / needed),
            // So little is the rounding of the typed parts.
            _ if rest < 0.02 * total => {}
            _ => open.first().into_iter().for_each(|&part| parts[part] = rest),
        }
    }
    let ([heating, ventilation, hot_water_t_h], [typed_heating, _, typed_hot_water]) = (parts, typed);
    let (process_t_h, is_typed) = (by_loads_t_h.process, total.is_some() || open.len() < 3);
    let flows = Flows { heating_t_h: heating, ventilation_t_h: ventilation, hot_water_t_h, process_t_h, is_typed };
    // A hot-water flow may be for the mean load or for the peak, so it is given more room.
    let checks = [
        (
            &FLOWS.heating,
            typed_heating,
            heating + ventilation,
            by_loads_t_h.heating + by_loads_t_h.ventilation,
            0.85..=1.15,
        ),
        (&FLOWS.hot_water, typed_hot_water, hot_water_t_h, by_loads_t_h.hot_water, 0.3..=3.0),
    ];
    let off =
        checks.into_iter().find(|(.., given, expected, room)| *expected > 0.0 && !room.contains(&(given / expected)));
    if let Some((field, own, given, expected, _)) = off {
        let cell = row.get(if own.is_some() || total.is_none() { field } else { &FLOWS.all });
        let message = Message::new("typed-flow-differs").number("given", given, 2).number("expected", expected, 2);
        findings.warn(cell.place(), message);
    }
    flows
}
