//! The results as the JSON file has them; `docs/insulation.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::{Calculation, Entry};
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    loss_kw: Option<f64>,
    pipes: Vec<Pipe>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    Calculated,
    TargetsMissed,
}

#[derive(Serialize, Deserialize)]
struct Pipe {
    name: String,
    thickness_mm: f64,
    insulation_resistance: Option<f64>,
    outer_resistance: Option<f64>,
    loss_w_m: Option<f64>,
    loss_kw: Option<f64>,
    surface_c: Option<f64>,
    channel_air_c: Option<f64>,
    efficiency: Option<f64>,
    critical_diameter_mm: Option<f64>,
    start_c: Option<f64>,
    end_c: Option<f64>,
    condensate_kg_h: Option<f64>,
    after_stop_c: Option<f64>,
    hours_to_freezing: Option<f64>,
    thickness_for_loss_mm: Option<f64>,
    thickness_for_surface_mm: Option<f64>,
    thickness_for_end_mm: Option<f64>,
    meets_targets: bool,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let pipes = calculation.entries().map(|entry @ Entry { pipe, heat, solved, .. }| Pipe {
            name: entry.name(),
            thickness_mm: pipe.thickness_mm,
            insulation_resistance: Some(heat.insulation_m_k_w),
            outer_resistance: Some(heat.outer_m_k_w),
            loss_w_m: Some(heat.loss_w_m),
            loss_kw: Some(entry.loss_kw()),
            surface_c: Some(heat.surface_c),
            channel_air_c: entry.channel_air_c,
            efficiency: entry.efficiency(),
            critical_diameter_mm: entry.critical_mm(),
            start_c: Some(pipe.temperature_c),
            end_c: solved.end.map(|end| end.temperature_c),
            condensate_kg_h: solved.end.and_then(|end| end.condensate_kg_h),
            after_stop_c: solved.stopped.temperature_c,
            hours_to_freezing: solved.stopped.hours_to_freezing,
            thickness_for_loss_mm: solved.for_loss_mm,
            thickness_for_surface_mm: solved.for_surface_mm,
            thickness_for_end_mm: solved.for_end_mm,
            meets_targets: solved.meets_targets,
        });
        Self {
            verdict: if calculation.failing().is_empty() { Verdict::Calculated } else { Verdict::TargetsMissed },
            loss_kw: Some(calculation.loss_kw()),
            pipes: pipes.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let figures = figures([("insulation_loss_kw", self.loss_kw)]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
