//! The results as the JSON file has them; `docs/strength.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::calculation::Calculation;
use super::formulas::Forces;
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    pipelines: Vec<Pipeline>,
    fixed_supports: Vec<FixedSupport>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    Holds,
    Overstressed,
}

#[derive(Serialize, Deserialize)]
struct Pipeline {
    name: String,
    axial_stress_mpa: Option<f64>,
    hoop_stress_mpa: Option<f64>,
    pressure_stress_mpa: Option<f64>,
    bending_stress_mpa: Option<f64>,
    reduced_stress_mpa: Option<f64>,
    utilisation: Option<f64>,
    holds: bool,
    weight_n_m: f64,
    wind_n_m: f64,
    section_modulus_m3: f64,
    allowed_span_m: Option<f64>,
    span_m: Option<f64>,
    support_moment_n_m: Option<f64>,
    vertical_reaction_n: Option<f64>,
    horizontal_reaction_n: Option<f64>,
    gland_friction_n: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct FixedSupport {
    name: String,
    #[serde(flatten)]
    forces: Forces,
    load_n: f64,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let pipelines = calculation.project.pipelines.iter().map(|one| Pipeline {
            name: one.name.clone(),
            axial_stress_mpa: Some(one.axial_stress_pa() / 1e6),
            hoop_stress_mpa: Some(one.hoop_stress_pa() / 1e6),
            pressure_stress_mpa: Some(one.pressure_stress_pa() / 1e6),
            bending_stress_mpa: one.bending_stress_pa().map(|stress| stress / 1e6),
            reduced_stress_mpa: Some(one.reduced_stress_pa() / 1e6),
            utilisation: Some(one.utilisation()),
            holds: one.holds(),
            weight_n_m: one.weight_n_m(),
            wind_n_m: one.wind_load_n_m(),
            section_modulus_m3: one.section_modulus_m3(),
            allowed_span_m: one.allowed_span_m(),
            span_m: one.span_m(),
            support_moment_n_m: one.support_moment_n_m(),
            vertical_reaction_n: one.vertical_reaction_n(),
            horizontal_reaction_n: one.horizontal_reaction_n(),
            gland_friction_n: one.gland_friction_n(),
        });
        let fixed_supports = calculation.anchors().map(|(anchor, &forces)| FixedSupport {
            name: anchor.name.clone(),
            forces,
            load_n: forces.sum_n(),
        });
        Self {
            verdict: if calculation.failing().next().is_none() { Verdict::Holds } else { Verdict::Overstressed },
            pipelines: pipelines.collect(),
            fixed_supports: fixed_supports.collect(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let most = self.pipelines.iter().filter_map(|pipeline| pipeline.utilisation).reduce(f64::max);
        let figures = figures([("utilisation", most)]);
        Digest::without_term(&json!({"verdict": self.verdict}), figures)
    }
}
