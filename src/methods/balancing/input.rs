//! What the workbook gives.

use crate::document::Cover;
use crate::physics::heating::{Design, Fabric};
use crate::problem::Place;

#[derive(Clone, Debug)]
pub struct Reading {
    pub outdoor_c: f64,
    pub supply_c: f64,
    pub return_c: f64,
    /// Of the return temperature.
    pub place: Place,
}

impl Reading {
    /// As thermometers with these errors would give it.
    pub fn off_by(&self, [outdoor, supply, back]: [f64; 3]) -> Self {
        Self {
            outdoor_c: self.outdoor_c + outdoor,
            supply_c: self.supply_c + supply,
            return_c: self.return_c + back,
            place: Place::default(),
        }
    }

    pub fn mean(&self) -> f64 {
        (self.supply_c + self.return_c) / 2.0
    }

    pub fn drop(&self) -> f64 {
        self.supply_c - self.return_c
    }
}

pub struct Building {
    pub name: String,
    pub load_kw: Option<f64>,
    pub flow_t_h: Option<f64>,
    /// The flow at g = 1. It is the load's, since a typed flow may already allow for oversized radiators.
    pub unit_flow_t_h: Option<f64>,
    pub fabric: Fabric,
    pub orifice_mm: Option<f64>,
    pub first: Reading,
    pub second: Option<Reading>,
    pub surface_place: Place,
}

pub struct Source {
    pub reading: Reading,
    /// The design share of the network's losses.
    pub loss_share: f64,
}

pub struct Survey {
    pub cover: Cover,
    pub design: Design,
    pub is_rough: bool,
    pub error_c: f64,
    pub buildings: Vec<Building>,
    pub source: Option<Source>,
}
