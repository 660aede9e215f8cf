//! The results as JSON; `docs/regime.md` describes the keys.

use serde_json::{Value, json};

use super::Results;
use super::regulation::{self, Regulation};
use super::report::{duration_curve, in_order};
use crate::physics::Line;
use crate::physics::pipes::STANDARD;

pub fn results(results: &Results) -> Value {
    let Results { project, sizing, losses, heads, ageing } = results;
    let (network, climate) = (&project.network, &project.climate);
    let parts = |[heating, ventilation, hot_water]: [f64; 3]| json!({"heating": heating, "ventilation": ventilation, "hot_water": hot_water});
    let consumers = project.consumers.iter().zip(&heads.inlets).map(|(consumer, inlet)| {
        let loads = &consumer.loads;
        json!({
            "name": consumer.name,
            "design_kw": parts([loads.heating_kw(climate), loads.ventilation_kw(climate), loads.peak_hot_water_kw(climate)]),
            "mean_kw": parts(loads.at(climate, climate.mean_c)),
            "yearly_mwh": parts(loads.yearly_mwh(climate)),
            "supply_flow_t_h": consumer.flow_t_h(Line::Supply, project.is_open),
            "return_flow_t_h": consumer.flow_t_h(Line::Return, project.is_open),
            "available_head_m": inlet.available_m,
            "needed_head_m": inlet.needed_m,
            "return_head_m": inlet.return_m,
            "static_head_m": inlet.static_m,
            "scheme": inlet.scheme,
            "reason": inlet.reason,
            "needs_backpressure": inlet.needs_backpressure,
            "orifice_mm": inlet.orifice_mm,
            "stability": inlet.stability,
        })
    });
    let sized: std::collections::HashMap<_, _> = sizing.pipes.iter().map(|sized| (sized.pipe, sized)).collect();
    let sections = in_order(results).into_iter().map(|(index, [from, to])| {
        let (pipe, checked) = (&network.pipes[index], &losses.pipes[index]);
        let of_pipe = |value: f64| (checked.friction_factor > 0.0).then_some(value);
        json!({
            "from": network.name(from), "to": network.name(to), "line": pipe.line,
            "bore_mm": pipe.bore_mm,
            "preliminary_bore_mm": sized.get(&index).map(|sized| sized.preliminary_mm),
            "nominal_mm": sized.get(&index).map(|sized| STANDARD[sized.chosen].nominal),
            "roughness_mm": of_pipe(pipe.roughness_mm),
            "flow_t_h": checked.flow_t_h,
            "velocity_m_s": pipe.bore_mm.map(|_| checked.velocity_m_s),
            "friction_factor": of_pipe(checked.friction_factor),
            "gradient_pa_m": of_pipe(checked.gradient_pa_m),
            "equivalent_length_m": of_pipe(checked.equivalent_m),
            "loss_pa": checked.loss_pa,
            "end_level_m": heads.level_m(losses, to, pipe.line),
        })
    });
    let graph = climate.design.outdoor_steps(2.0).into_iter().map(|outdoor| {
        let [quality, quantity, mixed] =
            Regulation::ALL.map(|regulation| regulation::point(project, regulation, outdoor));
        json!({"outdoor_c": outdoor, "quality": quality, "quantity": quantity, "mixed": mixed})
    });
    let ageing = ageing.as_ref().map(|ageing| {
        let short = ageing.short(project).map(|(consumer, lack)| json!({"name": consumer.name, "lack_m": lack}));
        json!({"design_head_m": ageing.needed_m[0], "measured_head_m": ageing.needed_m[1], "short": Vec::from_iter(short), "extra_kw": ageing.extra_kw, "extra_kwh": ageing.extra_kwh, "extra_cost": project.power_price.map(|price| price * ageing.extra_kwh)})
    });
    json!({
        "verdict": if results.is_workable() { "workable" } else { "limits_broken" },
        "flow_t_h": project.flow_t_h(Line::Supply),
        "source_head_m": heads.source_head_m,
        "network_pump_head_m": heads.pump_head_m,
        "makeup_pump_head_m": heads.makeup_head_m,
        "static_level_m": heads.static_level_m,
        "return_level_m": heads.return_level_m,
        "boiling_head_m": heads.boiling_m,
        "sizing_gradient_pa_m": (!sizing.pipes.is_empty()).then_some(sizing.gradient_pa_m),
        "stability": heads.stability(),
        "regulation": Regulation::for_stability(heads.stability()),
        "breaches": Vec::from_iter(heads.breaches.iter().map(|breach| json!({"limit": breach.limit, "nodes": breach.count, "name": network.name(breach.node), "by_m": breach.by_m}))),
        "hammer": heads.hammer.as_ref().map(|hammer| json!({"section": network.span_name(network.pipes[hammer.pipe].ends), "line": network.pipes[hammer.pipe].line, "surge_m": hammer.surge_m, "peak_m": hammer.surge_m + hammer.working_m})),
        "roughness": ageing,
        "consumers": Vec::from_iter(consumers),
        "sections": Vec::from_iter(sections),
        "duration": Vec::from_iter(duration_curve(project).into_iter().map(|(hours, outdoor, loads)| json!({"hours": hours, "outdoor_c": outdoor, "load_kw": parts(loads)}))),
        "graph": Vec::from_iter(graph),
    })
}
