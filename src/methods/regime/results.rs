//! The results as the JSON file has them; `docs/regime.md` describes the keys.

use serde::Serialize;

use super::ageing::Ageing;
use super::calculation::{Calculation, Section};
use super::heads::Heads;
use super::inlets::Inlet;
use super::loads::{Standing, Uses, duration_curve};
use super::pressures::Pressures;
use super::regulation::{self, Point, Regulation};
use crate::filing::digest::{Digest, Filed, figures};
use crate::physics::Line;

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    flow_t_h: f64,
    #[serde(flatten)]
    heads: Heads,
    #[serde(flatten)]
    pressures: Pressures,
    break_c: Option<f64>,
    break_outdoor_c: Option<f64>,
    sizing_gradient_pa_m: Option<f64>,
    stability: f64,
    regulation: Regulation,
    roughness: Option<Ageing>,
    consumers: Vec<Consumer>,
    sections: Vec<Section>,
    duration: Vec<Standing>,
    graph: Vec<GraphPoint>,
}

#[derive(Serialize)]
struct Consumer {
    name: String,
    design_kw: Uses,
    mean_kw: Uses,
    yearly_mwh: Uses,
    supply_flow_t_h: f64,
    return_flow_t_h: f64,
    #[serde(flatten)]
    inlet: Inlet,
}

#[derive(Serialize)]
struct GraphPoint {
    outdoor_c: f64,
    quality: Point,
    quantity: Point,
    mixed: Point,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let Calculation { project, sizing, heads, ageing, .. } = calculation;
        let climate = &project.climate;
        let consumers = calculation.consumers().map(|(consumer, inlet)| Consumer {
            name: consumer.name.clone(),
            design_kw: Uses {
                heating: consumer.loads.heating_kw(climate),
                ventilation: consumer.loads.ventilation_kw(climate),
                hot_water: consumer.loads.peak_hot_water_kw(climate),
                process: consumer.loads.process_kw,
            },
            mean_kw: consumer.loads.mean(climate),
            yearly_mwh: consumer.loads.yearly_mwh(climate),
            supply_flow_t_h: consumer.flow_t_h(Line::Supply, project.is_open),
            return_flow_t_h: consumer.flow_t_h(Line::Return, project.is_open),
            inlet: inlet.clone(),
        });
        let graph = climate.design.outdoor_steps(2.0).into_iter().map(|outdoor_c| {
            let [quality, quantity, mixed] = Regulation::ALL.map(|kind| regulation::point(project, kind, outdoor_c));
            GraphPoint { outdoor_c, quality, quantity, mixed }
        });
        Self {
            verdict: if calculation.is_workable() { "workable" } else { "limits_broken" },
            flow_t_h: project.flow_t_h(Line::Supply),
            heads: heads.clone(),
            pressures: calculation.pressures.clone(),
            break_c: climate.break_c,
            break_outdoor_c: climate.break_c.and_then(|own| regulation::outdoor_at(project, Regulation::Quality, own)),
            sizing_gradient_pa_m: (!sizing.pipes.is_empty()).then_some(sizing.gradient_pa_m),
            stability: calculation.stability(),
            regulation: calculation.regulation(),
            roughness: ageing.clone(),
            consumers: consumers.collect(),
            sections: calculation.sections(),
            duration: duration_curve(project),
            graph: graph.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let (flow, head) = (Some(self.flow_t_h), Some(self.heads.network_pump_head_m));
        Digest::without_term(self.verdict, figures([("design_flow_t_h", flow), ("pump_head_m", head)]))
    }
}
