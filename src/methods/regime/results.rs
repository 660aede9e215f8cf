//! The results as the JSON file has them; `docs/regime.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::Calculation;
use super::heads::{Limit, Reason, Scheme};
use super::loads::{Standing, Uses, duration_curve};
use super::regulation::{self, Point, Regulation};
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::Line;
use crate::physics::pipes::STANDARD;

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    flow_t_h: Option<f64>,
    source_head_m: Option<f64>,
    network_pump_head_m: Option<f64>,
    makeup_pump_head_m: Option<f64>,
    static_level_m: Option<f64>,
    return_level_m: Option<f64>,
    boiling_head_m: Option<f64>,
    sizing_gradient_pa_m: Option<f64>,
    stability: Option<f64>,
    regulation: Regulation,
    breaches: Vec<Breach>,
    hammer: Option<Hammer>,
    roughness: Option<Roughness>,
    consumers: Vec<Consumer>,
    sections: Vec<Section>,
    duration: Vec<Standing>,
    graph: Vec<GraphPoint>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    Workable,
    LimitsBroken,
}

#[derive(Serialize, Deserialize)]
struct Breach {
    limit: Limit,
    nodes: usize,
    name: String,
    by_m: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Hammer {
    section: String,
    line: Line,
    surge_m: Option<f64>,
    peak_m: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Roughness {
    design_head_m: Option<f64>,
    measured_head_m: Option<f64>,
    short: Vec<Short>,
    extra_kw: Option<f64>,
    extra_kwh: Option<f64>,
    extra_cost: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Short {
    name: String,
    lack_m: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Consumer {
    name: String,
    design_kw: Uses,
    mean_kw: Uses,
    yearly_mwh: Uses,
    supply_flow_t_h: Option<f64>,
    return_flow_t_h: Option<f64>,
    available_head_m: Option<f64>,
    needed_head_m: Option<f64>,
    return_head_m: Option<f64>,
    static_head_m: Option<f64>,
    scheme: Scheme,
    reason: Reason,
    needs_backpressure: bool,
    orifice_mm: Option<f64>,
    stability: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Section {
    from: String,
    to: String,
    line: Line,
    bore_mm: Option<f64>,
    preliminary_bore_mm: Option<f64>,
    nominal_mm: Option<f64>,
    roughness_mm: Option<f64>,
    flow_t_h: Option<f64>,
    velocity_m_s: Option<f64>,
    friction_factor: Option<f64>,
    gradient_pa_m: Option<f64>,
    equivalent_length_m: Option<f64>,
    loss_pa: Option<f64>,
    end_level_m: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct GraphPoint {
    outdoor_c: f64,
    quality: Point,
    quantity: Point,
    mixed: Point,
}

fn consumers(Calculation { project, heads, .. }: &Calculation) -> Vec<Consumer> {
    let climate = &project.climate;
    let consumers = project.consumers.iter().zip(&heads.inlets).map(|(consumer, inlet)| Consumer {
        name: consumer.name.clone(),
        design_kw: Uses {
            heating: consumer.loads.heating_kw(climate),
            ventilation: consumer.loads.ventilation_kw(climate),
            hot_water: consumer.loads.peak_hot_water_kw(climate),
        },
        mean_kw: consumer.loads.at(climate, climate.mean_c),
        yearly_mwh: consumer.loads.yearly_mwh(climate),
        supply_flow_t_h: Some(consumer.flow_t_h(Line::Supply, project.is_open)),
        return_flow_t_h: Some(consumer.flow_t_h(Line::Return, project.is_open)),
        available_head_m: Some(inlet.available_m),
        needed_head_m: Some(inlet.needed_m),
        return_head_m: Some(inlet.return_m),
        static_head_m: Some(inlet.static_m),
        scheme: inlet.scheme,
        reason: inlet.reason,
        needs_backpressure: inlet.needs_backpressure,
        orifice_mm: inlet.orifice_mm,
        stability: inlet.stability,
    });
    consumers.collect()
}

fn sections(calculation: &Calculation) -> Vec<Section> {
    let (network, losses, sized) = (&calculation.project.network, &calculation.losses, calculation.sizing.by_pipe());
    let sections = calculation.sections().into_iter().map(|section| {
        let (pipe, checked, sized) =
            (&network.pipes[section.pipe], &losses.pipes[section.pipe], sized.get(&section.pipe));
        Section {
            from: network.name(section.from).clone(),
            to: network.name(section.to).clone(),
            line: pipe.line,
            bore_mm: pipe.bore_mm,
            preliminary_bore_mm: sized.map(|sized| sized.preliminary_mm),
            nominal_mm: sized.map(|sized| STANDARD[sized.chosen].nominal),
            roughness_mm: checked.if_flowing(pipe.roughness_mm),
            flow_t_h: Some(checked.flow_t_h),
            velocity_m_s: pipe.bore_mm.map(|_| checked.velocity_m_s),
            friction_factor: checked.if_flowing(checked.friction_factor),
            gradient_pa_m: checked.if_flowing(checked.gradient_pa_m),
            equivalent_length_m: checked.if_flowing(checked.equivalent_m),
            loss_pa: Some(checked.loss_pa),
            end_level_m: Some(calculation.heads.level_m(losses, section.to, pipe.line)),
        }
    });
    sections.collect()
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let Calculation { project, sizing, heads, ageing, .. } = calculation;
        let network = &project.network;
        let breaches = heads.breaches.iter().map(|breach| Breach {
            limit: breach.limit,
            nodes: breach.count,
            name: network.name(breach.node).clone(),
            by_m: Some(breach.by_m),
        });
        let hammer = heads.hammer.as_ref().map(|hammer| Hammer {
            section: network.span_name(network.pipes[hammer.pipe].ends),
            line: network.pipes[hammer.pipe].line,
            surge_m: Some(hammer.surge_m),
            peak_m: Some(hammer.peak_m()),
        });
        let roughness = ageing.as_ref().map(|ageing| Roughness {
            design_head_m: Some(ageing.design_head_m),
            measured_head_m: Some(ageing.measured_head_m),
            short: ageing
                .short(project)
                .map(|(one, lack)| Short { name: one.name.clone(), lack_m: Some(lack) })
                .collect(),
            extra_kw: Some(ageing.extra_kw),
            extra_kwh: Some(ageing.extra_kwh),
            extra_cost: ageing.extra_cost,
        });
        let graph = project.climate.design.outdoor_steps(2.0).into_iter().map(|outdoor_c| {
            let [quality, quantity, mixed] = Regulation::ALL.map(|kind| regulation::point(project, kind, outdoor_c));
            GraphPoint { outdoor_c, quality, quantity, mixed }
        });
        Self {
            verdict: if calculation.is_workable() { Verdict::Workable } else { Verdict::LimitsBroken },
            flow_t_h: Some(project.flow_t_h(Line::Supply)),
            source_head_m: Some(heads.source_head_m),
            network_pump_head_m: Some(heads.pump_head_m),
            makeup_pump_head_m: Some(heads.makeup_head_m),
            static_level_m: Some(heads.static_level_m),
            return_level_m: Some(heads.return_level_m),
            boiling_head_m: Some(heads.boiling_m),
            sizing_gradient_pa_m: (!sizing.pipes.is_empty()).then_some(sizing.gradient_pa_m),
            stability: Some(heads.stability()),
            regulation: Regulation::for_stability(heads.stability()),
            breaches: breaches.collect(),
            hammer,
            roughness,
            consumers: consumers(calculation),
            sections: sections(calculation),
            duration: duration_curve(project),
            graph: graph.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let figures = figures([("design_flow_t_h", self.flow_t_h), ("pump_head_m", self.network_pump_head_m)]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
