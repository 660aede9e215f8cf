//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::regime::calculation::Calculation;
use crate::methods::regime::inlets::{Inlet, Scheme};
use crate::methods::regime::input::{Heating, HotWater};
use crate::methods::regime::loads::{self};
use crate::physics::Line;

pub fn of(calculation: &Calculation, locale: &Locale) -> Value {
    let Calculation { project, sizing, losses, heads, pressures, ageing, .. } = calculation;

    json!({
        "workable": calculation.is_workable(),
        "open": project.is_open,
        "by_peak": project.is_by_peak,
        "hot_water": project.consumers.iter().any(|consumer| consumer.flows.hot_water_t_h > 0.0),
        "by_volume": project.consumers.iter().any(|own| matches!(own.loads.heating, Heating::Volume { .. })),
        "by_people": project.consumers.iter().any(|own| matches!(own.loads.hot_water, HotWater::People { .. })),
        "consumers": project.consumers.len(),
        "load_kw": loads::design_kw(project),
        "yearly_mwh": loads::total_mwh(project),
        "flow_t_h": project.flow_t_h(Line::Supply),
        "source_head_m": heads.source_head_m,
        "head_given": project.source_head_m.is_some(),
        "pump_head_m": heads.network_pump_head_m,
        "makeup_head_m": heads.makeup_pump_head_m,
        "critical": project.consumers[heads.critical].name,
        "sized": sizing.pipes.len(),
        "breaches": pressures.breaches.len(),
        "short": names_fact(calculation.names_of(Inlet::is_short), locale),
        "independent": names_fact(calculation.names_of(|inlet| inlet.scheme == Scheme::Independent), locale),
        "stability": calculation.stability(),
        "regulation": calculation.regulation(),
        "break_c": project.climate.break_c,
        "cut_off_c": project.climate.cut_off_c,
        "elevator_factor": project.elevator_factor,
        "flow_power": project.flow_power,
        "rings": Line::BOTH.iter().any(|&line| !losses.states[line].tree.chords.is_empty()),
        "hammer": pressures.hammer.as_ref().map(|hammer| json!({
            "section": hammer.section,
            "surge_m": hammer.surge_m,
            "peak_m": hammer.peak_m,
            "limit_m": project.pipe_limit_m,
        })),
        "ageing": ageing.as_ref().map(|ageing| json!({
            "roughness_mm": project.design_roughness_mm,
            "source_head_m": ageing.source_head_m,
            "extra_m": ageing.extra_m(),
            "extra_kwh": ageing.extra_kwh,
            "cost": ageing.extra_cost,
            "currency": project.currency,
            "short": names_fact(ageing.short.iter().map(|short| &short.name), locale),
        })),
    })
}
