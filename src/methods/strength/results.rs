//! The results as the JSON file has them; `docs/strength.md` describes the keys.

use serde::Serialize;

use super::calculation::Calculation;
use super::formulas::Forces;
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    pipelines: Vec<Pipeline>,
    fixed_supports: Vec<Forces>,
}

#[derive(Serialize)]
struct Pipeline {
    name: String,
    axial_stress_mpa: f64,
    hoop_stress_mpa: f64,
    pressure_stress_mpa: f64,
    bending_stress_mpa: Option<f64>,
    reduced_stress_mpa: f64,
    utilisation: f64,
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

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let pipelines = calculation.project.pipelines.iter().map(|one| Pipeline {
            name: one.name.clone(),
            axial_stress_mpa: one.axial_stress_pa() / 1e6,
            hoop_stress_mpa: one.hoop_stress_pa() / 1e6,
            pressure_stress_mpa: one.pressure_stress_pa() / 1e6,
            bending_stress_mpa: one.bending_stress_pa().map(|stress| stress / 1e6),
            reduced_stress_mpa: one.reduced_stress_pa() / 1e6,
            utilisation: one.utilisation(),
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

        Self {
            verdict: if calculation.failing().next().is_none() { "holds" } else { "overstressed" },
            pipelines: pipelines.collect(),
            fixed_supports: calculation.forces.clone(),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let most = self.pipelines.iter().map(|pipeline| pipeline.utilisation).reduce(f64::max);
        Digest::without_term(self.verdict, figures([("utilisation", most)]))
    }
}
