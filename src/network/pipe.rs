//! One line's pipe of a section.

use crate::locale::Message;
use crate::physics::friction::{self, Geometry, Law};
use crate::physics::water::Water;
use crate::physics::{Ends, Line};
use crate::problem::Place;

/// СНиП 2.04.07-86, as А.11 cites it.
pub const DEFAULT_ROUGHNESS_MM: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RoughnessOrigin {
    Typed,
    Default,
    EarlierTest,
}

/// So many local resistances of one coefficient.
#[derive(Clone, Debug)]
pub struct Fitted {
    /// If the workbook named them.
    pub name: Option<Message>,
    pub coefficient: f64,
    pub count: f64,
}

#[derive(Clone, Debug)]
pub struct Pipe {
    /// As the row has them; the order means nothing.
    pub ends: Ends,
    pub line: Line,
    pub length_m: Option<f64>,
    pub bore_mm: Option<f64>,
    pub roughness_mm: f64,
    /// As the workbook has it, whatever an earlier test found.
    pub design_roughness_mm: f64,
    pub roughness_origin: RoughnessOrigin,
    pub fittings: Vec<Fitted>,
    pub local_sum: f64,
    pub is_local_sum_given: bool,
    pub linear_factor: f64,
    pub given_resistance: Option<f64>,
    pub year: Option<i16>,
    /// Of the row's second node.
    pub end_elevation_m: Option<f64>,
    /// Adds to the head in the direction that the line's water normally runs.
    pub pump_head_m: f64,
    pub is_shut: bool,
    /// Between the two sides of a pumping station, and so no pipe to test.
    pub is_joint: bool,
    pub places: Ends<Place>,
    pub bore_place: Place,
    /// Its row, for a method that reads further columns there.
    pub row: Place,
}

impl Pipe {
    pub fn geometry(&self) -> Option<Geometry> {
        Some(Geometry {
            length_m: self.length_m?,
            bore_m: self.bore_mm? / 1000.0,
            local_sum: self.local_sum,
            linear_factor: self.linear_factor,
        })
    }

    /// S at a flow, with the assumed roughness times a multiplier.
    pub fn resistance(&self, law: Law, flow: f64, water: &Water, multiplier: f64) -> f64 {
        let from_geometry = |geometry: Geometry| {
            let roughness = self.roughness_mm * multiplier / 1000.0;
            friction::resistance(&geometry, law.friction_factor(roughness, geometry.bore_m, flow, water.viscosity_m2_s))
        };
        self.given_resistance.or_else(|| self.geometry().map(from_geometry)).unwrap_or(0.0)
    }

    pub fn velocity(&self, flow: f64) -> Option<f64> {
        Some(friction::velocity(flow, self.bore_mm? / 1000.0))
    }
}
