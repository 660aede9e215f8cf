//! What the workbook gives.

use crate::document::Cover;
use crate::network::Network;
use crate::physics::PerLine;
use crate::physics::graph::Tree;
use crate::physics::heating::Design;
use crate::problem::Place;

pub struct Building {
    pub name: String,
    pub node: usize,
    pub load_kw: f64,
    /// μ, (3); 1 for one that is not insulated.
    pub ratio: f64,
    pub place: Place,
}

/// What (1) needs of a pipe.
#[derive(Clone, Default)]
pub struct Insulation {
    pub specific_w_m: f64,
    pub difference_c: f64,
    pub ambient_c: f64,
    /// If the loss is a norm.
    pub outer_mm: Option<f64>,
    pub norm: Option<crate::network::norms::Norm>,
}

pub struct District {
    pub cover: Cover,
    pub network: Network,
    pub trees: PerLine<Tree>,
    /// By pipe.
    pub insulation: Vec<Insulation>,
    pub buildings: Vec<Building>,
    pub supply_c: f64,
    /// Of the buildings' own heating systems.
    pub design: Design,
    /// Δτ of (6).
    pub approach_c: f64,
    pub soil_c: f64,
    pub fittings_factor: f64,
}

impl District {
    pub fn norms(&self) -> crate::network::norms::report::Used<'_> {
        crate::network::norms::report::Used::of(self.insulation.iter().filter_map(|own| own.norm.as_ref()))
    }
}
