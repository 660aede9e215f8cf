//! What the workbook gives.

use crate::document::Cover;
use crate::network::laying::Laying;
use crate::physics::units::Pressure;
use crate::problem::Place;

#[derive(Clone, Copy, Debug)]
pub enum Surroundings {
    Air { transfer_w_m2_k: f64, wind_m_s: Option<f64> },
    Channel(Channel),
    Soil { depth_m: f64, soil_w_m_k: f64, spacing_m: Option<f64> },
}

#[derive(Clone, Copy, Debug)]
pub struct Channel {
    pub transfer_w_m2_k: f64,
    pub depth_m: f64,
    pub soil_w_m_k: f64,
    pub width_m: f64,
    pub height_m: f64,
    pub wall_m: f64,
    pub wall_w_m_k: f64,
}

/// Steam's pressures are absolute.
#[derive(Clone, Copy, Debug)]
pub enum Coolant {
    Water,
    Saturated(Pressure),
    Superheated { start: Pressure, end: Pressure },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Targets {
    pub most_loss_w_m: Option<f64>,
    /// For the two water pipes of an underground site together, as their norm is.
    pub most_pair_loss_w_m: Option<f64>,
    pub warmest_surface_c: Option<f64>,
    pub coolest_end_c: Option<f64>,
}

impl Targets {
    pub fn any(&self) -> bool {
        self.most_loss_w_m.or(self.most_pair_loss_w_m).or(self.warmest_surface_c).or(self.coolest_end_c).is_some()
    }
}

#[derive(Clone, Debug)]
pub struct Pipe {
    pub name: Option<String>,
    pub coolant: Coolant,
    pub outer_mm: f64,
    pub wall_mm: f64,
    pub thickness_mm: f64,
    /// The thickness was left for the calculation to choose.
    pub is_chosen: bool,
    pub conductivity_w_m_k: f64,
    pub temperature_c: f64,
    pub flow_kg_s: Option<f64>,
    pub targets: Targets,
    /// The norm that its target for the loss is.
    pub norm: Option<crate::network::norms::Norm>,
    /// Of its thickness.
    pub place: Place,
}

impl Pipe {
    /// Over the insulation, m.
    pub fn jacket_m(&self) -> f64 {
        (self.outer_mm + 2.0 * self.thickness_mm) / 1000.0
    }
}

pub struct Site {
    pub name: String,
    pub laying: Laying,
    pub surroundings: Surroundings,
    pub length_m: f64,
    pub local_share: f64,
    pub ambient_c: f64,
    /// α at which a surface's temperature is judged, if the site's own is greater.
    pub still_w_m2_k: Option<f64>,
    pub stop_h: Option<f64>,
    pub pipes: Vec<Pipe>,
}

impl Site {
    /// l·(1 + μ).
    pub fn reduced_length_m(&self) -> f64 {
        self.length_m * (1.0 + self.local_share)
    }
}

pub struct Project {
    pub cover: Cover,
    pub sites: Vec<Site>,
}
