//! Stresses, spans and forces.

use std::f64::consts::{FRAC_PI_4, PI};

use serde::Serialize;

use super::input::{Anchor, Pipeline, Support};
use crate::physics::GRAVITY;

pub const STEEL_KG_M3: f64 = 7850.0;
/// A steam line is full of water too when it is pressure-tested.
pub const WATER_KG_M3: f64 = 1000.0;

impl Pipeline {
    pub fn bore_m(&self) -> f64 {
        self.outer_m - 2.0 * self.wall_m
    }

    pub fn jacket_m(&self) -> f64 {
        self.outer_m + 2.0 * self.insulation_m
    }

    /// A support's horizontal reaction over its vertical one: (6.17), (6.19), and (6.21) with equal arms.
    pub fn friction(&self) -> f64 {
        let least = self.factors.least_rolling_friction;
        match self.support {
            Support::Sliding { friction } => friction,
            Support::Roller { friction, radius_m, journal_m, arm_m } => {
                ((arm_m + friction * journal_m) / radius_m).max(least)
            }
            Support::Rolling { radius_m, arm_m } => ((arm_m + arm_m) / (2.0 * radius_m)).max(least),
        }
    }

    /// p·π·d²/4, (6.3); in a gland the pressure acts on the sleeve's end too.
    pub fn thrust_n(&self) -> f64 {
        self.pressure.pa() * FRAC_PI_4 * if self.packing_m.is_some() { self.outer_m } else { self.bore_m() }.powi(2)
    }

    /// σ₁, (6.4); gland joints pass none of the thrust to the wall.
    pub fn axial_stress_pa(&self) -> f64 {
        if self.packing_m.is_some() {
            0.0
        } else {
            self.thrust_n() / (PI * (self.bore_m() + self.wall_m) * self.wall_m)
        }
    }

    /// σ₂, (6.5).
    pub fn hoop_stress_pa(&self) -> f64 {
        self.pressure.pa() * self.bore_m() / (2.0 * self.wall_m)
    }

    /// σр, (6.6) and (6.7).
    pub fn pressure_stress_pa(&self) -> f64 {
        let (axial, hoop) = (self.axial_stress_pa(), self.hoop_stress_pa());
        (axial * axial + hoop * hoop - axial * hoop).sqrt()
    }

    /// Of a metre of steel, water and insulation.
    pub fn weight_n_m(&self) -> f64 {
        let [bore, outer, jacket] = [self.bore_m(), self.outer_m, self.jacket_m()].map(|diameter| diameter * diameter);
        GRAVITY
            * FRAC_PI_4
            * (STEEL_KG_M3 * (outer - bore) + WATER_KG_M3 * bore + self.insulation_density_kg_m3 * (jacket - outer))
    }

    /// k·ρ·w²/2·d, (6.11).
    pub fn wind_load_n_m(&self) -> f64 {
        self.factors.drag * self.factors.air_density_kg_m3 * self.wind_m_s.powi(2) / 2.0 * self.jacket_m()
    }

    /// q of (6.10).
    pub fn load_n_m(&self) -> f64 {
        self.weight_n_m().hypot(self.wind_load_n_m())
    }

    /// W, (6.16).
    pub fn section_modulus_m3(&self) -> f64 {
        0.1 * (self.outer_m.powi(4) - self.bore_m().powi(4)) / self.outer_m
    }

    /// |2σ₁ − σ₂|: (6.9) takes it as zero, which a gland makes untrue.
    pub fn imbalance_pa(&self) -> f64 {
        (2.0 * self.axial_stress_pa() - self.hoop_stress_pa()).abs()
    }

    /// What (6.1) and (6.2) leave for σ₄; none if the other stresses take it all.
    pub fn spare_stress_pa(&self) -> Option<f64> {
        let left = self.allowed_stress_pa.powi(2) - self.pressure_stress_pa().powi(2) - 3.0 * self.torsion_pa.powi(2);
        let bending = ((self.imbalance_pa().powi(2) + 4.0 * left.max(0.0)).sqrt() - self.imbalance_pa()) / 2.0;
        let spare = bending.powi(2) - self.thermal_bending_pa.powi(2);
        (left > 0.0 && spare > 0.0).then(|| spare.sqrt())
    }

    /// β·[σ] of (6.15), or less if less is left.
    pub fn allowed_bending_pa(&self) -> Option<f64> {
        Some(self.spare_stress_pa()?.min(self.factors.bending * self.allowed_stress_pa))
    }

    /// l = √(12·σ₄·W/q), (6.14).
    fn span_at_m(&self, bending_pa: f64) -> f64 {
        (12.0 * bending_pa * self.section_modulus_m3() / self.load_n_m()).sqrt()
    }

    pub fn allowed_span_m(&self) -> Option<f64> {
        Some(self.span_at_m(self.allowed_bending_pa()?))
    }

    /// As given, or the allowed one down to a tenth of a metre. With glands it is that of (6.15), as a designer
    /// would have laid it, and so may fail.
    pub fn span_m(&self) -> Option<f64> {
        let by_rule = self.span_at_m(self.factors.bending * self.allowed_stress_pa);
        let chosen = self.allowed_span_m().map(|allowed| if self.packing_m.is_some() { by_rule } else { allowed });
        self.given_span_m.or(chosen.map(|span| (span * 10.0).floor() / 10.0))
    }

    /// q·l²/12, (6.10); mid-span it is half that, (6.12).
    pub fn support_moment_n_m(&self) -> Option<f64> {
        Some(self.load_n_m() * self.span_m()?.powi(2) / 12.0)
    }

    /// σ₄, (6.13).
    pub fn bending_stress_pa(&self) -> Option<f64> {
        Some(self.support_moment_n_m()? / self.section_modulus_m3())
    }

    /// (6.1), at the worse of the stretched and the compressed side.
    fn combined_pa(&self, bending_pa: f64) -> f64 {
        let of_bending = bending_pa * (bending_pa + self.imbalance_pa());
        (self.pressure_stress_pa().powi(2) + of_bending + 3.0 * self.torsion_pa.powi(2)).sqrt()
    }

    /// σпр, with (6.8): the expansion bends the pipe sideways, across its sag.
    pub fn reduced_stress_pa(&self) -> f64 {
        self.combined_pa(self.bending_stress_pa().unwrap_or(0.0).hypot(self.thermal_bending_pa))
    }

    /// In an upright loop the two bendings add in full.
    pub fn holds_only_if_flat(&self) -> bool {
        let bending_pa = self.bending_stress_pa().unwrap_or(0.0) + self.thermal_bending_pa;
        self.holds() && self.combined_pa(bending_pa) > self.allowed_stress_pa
    }

    pub fn is_nearly_spent(&self) -> bool {
        self.allowed_span_m().is_some()
            && self.pressure_stress_pa() > self.factors.pressure_share * self.allowed_stress_pa
    }

    pub fn utilisation(&self) -> f64 {
        self.reduced_stress_pa() / self.allowed_stress_pa
    }

    /// (6.2), and a span no longer than the allowed one, which keeps (6.15) too.
    pub fn holds(&self) -> bool {
        self.allowed_span_m().is_some_and(|allowed| self.span_m() <= Some(allowed))
    }

    pub fn vertical_reaction_n(&self) -> Option<f64> {
        Some(self.weight_n_m() * self.span_m()?)
    }

    pub fn horizontal_reaction_n(&self) -> Option<f64> {
        Some(self.friction() * self.vertical_reaction_n()?)
    }

    /// S = π·d²·b·p·α·μ, (6.23), where b is the packing's height over d.
    pub fn gland_friction_n(&self) -> Option<f64> {
        Some(
            PI * self.outer_m
                * self.packing_m?
                * self.pressure.pa()
                * self.factors.packing_pressure_ratio
                * self.factors.packing_friction,
        )
    }
}

/// The three terms of (6.22), all taken to act one way.
#[derive(Clone, Serialize)]
pub struct Forces {
    /// Of the fixed support.
    pub name: String,
    pub pressure_n: f64,
    pub friction_n: f64,
    pub joints_n: f64,
    pub load_n: f64,
}

/// One side may be heated first, so the weaker is not subtracted in full.
fn unbalanced(one: f64, other: f64, relief: f64) -> f64 {
    one.max(other) - relief * one.min(other)
}

impl Anchor {
    /// Beyond a closed valve the pipe is cold, and gives none.
    fn relief(&self, pipeline: &Pipeline) -> f64 {
        if self.is_loaded { 0.0 } else { pipeline.factors.relief }
    }

    pub fn unbalanced_length_m(&self, pipeline: &Pipeline) -> f64 {
        unbalanced(self.before.length_m, self.after.length_m, self.relief(pipeline))
    }

    /// Of gland joints, one's friction is left unbalanced, as in (6.24) and (6.25).
    pub fn forces(&self, pipeline: &Pipeline) -> Forces {
        let relief = self.relief(pipeline);
        let pressure_n = f64::from(self.is_loaded) * pipeline.thrust_n();
        let friction_n = pipeline.friction() * pipeline.weight_n_m() * self.unbalanced_length_m(pipeline);
        let joints_n =
            pipeline.gland_friction_n().unwrap_or(unbalanced(self.before.thrust_n, self.after.thrust_n, relief));
        Forces { name: self.name.clone(), pressure_n, friction_n, joints_n, load_n: pressure_n + friction_n + joints_n }
    }
}
