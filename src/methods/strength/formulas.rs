//! Stresses, spans and forces, in pascals, metres and newtons.

use std::f64::consts::{FRAC_PI_4, PI};

use super::form::{Anchor, Pipeline, Support};
use crate::physics::GRAVITY;

pub const STEEL_KG_M3: f64 = 7850.0;
/// A steam line is full of water too when it is pressure-tested.
pub const WATER_KG_M3: f64 = 1000.0;

impl Support {
    /// The horizontal reaction over the vertical one: (6.17), (6.19), and (6.21) with equal arms.
    pub fn friction(self) -> f64 {
        match self {
            Self::Sliding { friction } => friction,
            Self::Roller { friction, radius, journal, arm } => (arm + friction * journal) / radius,
            Self::Rolling { radius, arm } => (arm + arm) / (2.0 * radius),
        }
    }
}

impl Pipeline {
    pub fn bore(&self) -> f64 {
        self.outer - 2.0 * self.wall
    }

    pub fn jacket(&self) -> f64 {
        self.outer + 2.0 * self.insulation
    }

    /// p·π·d²/4, (6.3).
    pub fn thrust(&self) -> f64 {
        self.pressure * FRAC_PI_4 * self.bore().powi(2)
    }

    /// σ₁, (6.4); gland joints pass none of the thrust to the wall.
    pub fn axial_stress(&self) -> f64 {
        if self.packing.is_some() { 0.0 } else { self.thrust() / (PI * (self.bore() + self.wall) * self.wall) }
    }

    /// σ₂, (6.5).
    pub fn hoop_stress(&self) -> f64 {
        self.pressure * self.bore() / (2.0 * self.wall)
    }

    /// σр, (6.6) and (6.7).
    pub fn pressure_stress(&self) -> f64 {
        let (axial, hoop) = (self.axial_stress(), self.hoop_stress());
        (axial * axial + hoop * hoop - axial * hoop).sqrt()
    }

    /// Of a metre of steel, water and insulation.
    pub fn weight(&self) -> f64 {
        let [bore, outer, jacket] = [self.bore(), self.outer, self.jacket()].map(|diameter| diameter * diameter);
        GRAVITY
            * FRAC_PI_4
            * (STEEL_KG_M3 * (outer - bore) + WATER_KG_M3 * bore + self.insulation_density * (jacket - outer))
    }

    /// k·ρ·w²/2·d, (6.11).
    pub fn wind_load(&self) -> f64 {
        self.factors.drag * self.factors.air_density * self.wind_m_s.powi(2) / 2.0 * self.jacket()
    }

    /// q of (6.10).
    pub fn load(&self) -> f64 {
        self.weight().hypot(self.wind_load())
    }

    /// W, (6.16).
    pub fn section_modulus(&self) -> f64 {
        0.1 * (self.outer.powi(4) - self.bore().powi(4)) / self.outer
    }

    /// What (6.1) and (6.2) leave for σ₄; none if the other stresses take it all.
    pub fn spare_stress(&self) -> Option<f64> {
        let spare = self.allowed.powi(2)
            - self.pressure_stress().powi(2)
            - self.thermal_bending.powi(2)
            - 3.0 * self.torsion.powi(2);
        (spare > 0.0).then(|| spare.sqrt())
    }

    /// β·[σ] of (6.15), or less if less is left.
    pub fn allowed_bending(&self) -> Option<f64> {
        Some(self.spare_stress()?.min(self.factors.bending * self.allowed))
    }

    /// l = √(12·σ₄·W/q), (6.14).
    pub fn allowed_span(&self) -> Option<f64> {
        Some((12.0 * self.allowed_bending()? * self.section_modulus() / self.load()).sqrt())
    }

    /// As given, or the allowed one down to a tenth of a metre.
    pub fn span(&self) -> Option<f64> {
        self.given_span.or_else(|| self.allowed_span().map(|span| (span * 10.0).floor() / 10.0))
    }

    /// q·l²/12, (6.10); mid-span it is half that, (6.12).
    pub fn support_moment(&self) -> Option<f64> {
        Some(self.load() * self.span()?.powi(2) / 12.0)
    }

    /// σ₄, (6.13).
    pub fn bending_stress(&self) -> Option<f64> {
        Some(self.support_moment()? / self.section_modulus())
    }

    /// σпр, (6.1) with (6.8).
    pub fn reduced_stress(&self) -> f64 {
        (self.pressure_stress().powi(2)
            + self.bending_stress().unwrap_or(0.0).powi(2)
            + self.thermal_bending.powi(2)
            + 3.0 * self.torsion.powi(2))
        .sqrt()
    }

    pub fn utilisation(&self) -> f64 {
        self.reduced_stress() / self.allowed
    }

    /// (6.2), and a span no longer than the allowed one, which keeps (6.15) too.
    pub fn holds(&self) -> bool {
        self.allowed_span().is_some_and(|allowed| self.span() <= Some(allowed))
    }

    pub fn vertical_reaction(&self) -> Option<f64> {
        Some(self.weight() * self.span()?)
    }

    pub fn horizontal_reaction(&self) -> Option<f64> {
        Some(self.support.friction() * self.vertical_reaction()?)
    }

    /// S = π·d²·b·p·α·μ, (6.23), where b is the packing's height over d.
    pub fn gland_friction(&self) -> Option<f64> {
        Some(
            PI * self.outer
                * self.packing?
                * self.pressure
                * self.factors.packing_pressure
                * self.factors.packing_friction,
        )
    }
}

impl Anchor {
    /// The three terms of (6.22), all taken to act one way. Of gland joints, one's friction is left
    /// unbalanced, as in (6.24) and (6.25).
    pub fn forces(&self, pipeline: &Pipeline) -> [f64; 3] {
        [
            f64::from(self.is_loaded) * pipeline.thrust(),
            pipeline.support.friction() * pipeline.weight() * (self.lengths[0] - self.lengths[1]).abs(),
            pipeline.gland_friction().unwrap_or((self.thrusts[0] - self.thrusts[1]).abs()),
        ]
    }
}
