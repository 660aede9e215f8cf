//! The units that heat is printed in.

use crate::drafting::listing::Shown;
use crate::locale::Message;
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

    /// For kcal/h in a table, where six or seven digits would claim more than the meters give.
    pub fn thousands(self) -> Shown {
        let unit = self.either("unit-thousand-kcal-h", "unit-kw", W_PER_KCAL_H);
        Shown { factor: unit.factor / 1000.0, ..unit }
    }

    /// For kcal/(m·h).
    pub fn specific(self) -> Shown {
        self.either("unit-kcal-m-h", "unit-w-m", W_PER_KCAL_H)
    }

    /// For Gcal.
    pub fn amount(self) -> Shown {
        self.either("unit-gcal", "unit-gj", GJ_PER_GCAL)
    }

    /// A whole network's loss, in Gcal/h or MW to three digits.
    pub fn large_rate(self, kcal_h: f64) -> Message {
        let unit = self.either("unit-gcal-h", "unit-mw", W_PER_KCAL_H);
        let value = kcal_h * unit.factor / 1e6;
        let decimals = (2.0 - value.log10().floor()).clamp(1.0, 5.0) as u8;
        Message::new("amount").fixed("value", value, decimals).with("unit", Message::new(unit.label))
    }

    fn either(self, ours: &'static str, si: &'static str, factor: f64) -> Shown {
        if self == Self::Si { Shown { label: si, factor } } else { Shown { label: ours, factor: 1.0 } }
    }
}
