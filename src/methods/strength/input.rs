//! What the workbook gives.

use crate::document::Cover;
use crate::physics::units::Pressure;

#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub drag: f64,
    pub air_density_kg_m3: f64,
    pub bending: f64,
    pub packing_pressure_ratio: f64,
    pub packing_friction: f64,
    /// Rollers rust, and then slide.
    pub least_rolling_friction: f64,
    /// The share of the weaker side's force that is counted on to relieve a fixed support.
    pub relief: f64,
    /// Of [σ]: a wall that pressure alone stresses more has little left for corrosion.
    pub pressure_share: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Support {
    Sliding { friction: f64 },
    Roller { friction: f64, radius_m: f64, journal_m: f64, arm_m: f64 },
    Rolling { radius_m: f64, arm_m: f64 },
}

pub struct Pipeline {
    pub name: String,
    pub outer_m: f64,
    pub wall_m: f64,
    pub pressure: Pressure,
    pub allowed_stress_pa: f64,
    pub insulation_m: f64,
    pub insulation_density_kg_m3: f64,
    pub wind_m_s: f64,
    pub given_span_m: Option<f64>,
    /// σ₅ and τ.
    pub thermal_bending_pa: f64,
    pub torsion_pa: f64,
    /// The packing's height, if it has gland joints.
    pub packing_m: Option<f64>,
    pub support: Support,
    pub factors: Factors,
}

/// The pipe on one side of a fixed support.
pub struct Side {
    pub length_m: f64,
    /// Of its flexible joint.
    pub thrust_n: f64,
}

pub struct Anchor {
    pub name: String,
    pub pipeline: usize,
    /// The pressure's thrust is not balanced across it.
    pub is_loaded: bool,
    pub before: Side,
    pub after: Side,
}

pub struct Project {
    pub cover: Cover,
    pub factors: Factors,
    pub pipelines: Vec<Pipeline>,
    pub anchors: Vec<Anchor>,
}
