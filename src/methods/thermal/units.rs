//! The units that heat is printed in.

use crate::drafting::listing::Shown;
use crate::physics::units::{GJ_PER_GCAL, W_PER_KCAL_H};

#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HeatUnits {
    Kcal,
    Si,
}

impl HeatUnits {
    /// For kcal/h.
    pub fn rate(self) -> Shown {
        self.either("unit-kcal-h", "unit-w", W_PER_KCAL_H)
    }

    /// For kcal/(m·h).
    pub fn specific(self) -> Shown {
        self.either("unit-kcal-m-h", "unit-w-m", W_PER_KCAL_H)
    }

    /// For Gcal.
    pub fn amount(self) -> Shown {
        self.either("unit-gcal", "unit-gj", GJ_PER_GCAL)
    }

    fn either(self, ours: &'static str, si: &'static str, factor: f64) -> Shown {
        if self == Self::Si { Shown { label: si, factor } } else { Shown { label: ours, factor: 1.0 } }
    }
}
