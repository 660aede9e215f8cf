//! What the workbook gives.

use serde::Serialize;

use super::tables::Losses;
use crate::document::Cover;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum DefectKind {
    Pipe,
    Wall,
    Valve,
    Joint,
    PipeInAir,
    PipeInSoil,
    PipeInChannel,
}

/// What lies round a pipe whose loss goes by a formula.
#[derive(Clone, Copy, Debug)]
pub enum Around {
    Air { wind_m_s: f64 },
    Soil { depth_m: f64, conductivity_kcal_m_h_k: f64 },
    Channel { inner_radius_m: f64, transfer_kcal_m2_h_k: f64 },
}

#[derive(Clone, Copy, Debug)]
pub enum Basis {
    Table { losses: Losses, bore_mm: Option<f64> },
    Formula { around: Around, outer_mm: f64 },
}

pub struct Defect {
    pub name: String,
    pub kind: DefectKind,
    /// Metres, square metres or pieces.
    pub amount: f64,
    pub water_c: f64,
    /// If it is the mean of two.
    pub ends_c: Option<(f64, f64)>,
    pub ambient_c: f64,
    pub hours: f64,
    pub repair_price: Option<f64>,
    pub basis: Basis,
}

impl Defect {
    /// None for one whose loss is from a table.
    pub fn around(&self) -> Option<Around> {
        if let Basis::Formula { around, .. } = self.basis { Some(around) } else { None }
    }

    pub fn tabulated(&self) -> Option<Losses> {
        if let Basis::Table { losses, .. } = self.basis { Some(losses) } else { None }
    }
}

/// A defect whose loss the source cannot give.
pub struct LeftOut {
    pub name: String,
    pub kind: DefectKind,
    pub diameter_mm: Option<f64>,
    pub amount: f64,
}

pub struct Survey {
    pub cover: Cover,
    pub tariff: Option<f64>,
    pub currency: String,
    pub defects: Vec<Defect>,
    pub left_out: Vec<LeftOut>,
}
