//! Units of measure, and how they are spelt in captions.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::letters::fold;
use crate::locale::Locale;
use crate::physics::units::{ATMOSPHERE_PA, PA_PER_KGF_CM2, W_PER_KCAL_H};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Length,
    Pressure,
    VolumeFlow,
    MassFlow,
    Power,
    Temperature,
    Share,
    Count,
    Duration,
    Resistance,
    Volume,
    Mass,
    PowerPerLength,
    Divisions,
    Mercury,
    Density,
    Area,
    Speed,
    Conductivity,
    Transfer,
    VolumeLoss,
    AreaLoad,
    Conductance,
    DailyVolume,
    Gradient,
    Force,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    /// The label that holds its spellings.
    pub id: &'static str,
    pub quantity: Quantity,
    /// Its size in the quantity's smallest usual unit.
    size: f64,
}

const fn unit(id: &'static str, quantity: Quantity, size: f64) -> Unit {
    Unit { id, quantity, size }
}

pub const METRE: Unit = unit("unit-m", Quantity::Length, 1000.0);
pub const MILLIMETRE: Unit = unit("unit-mm", Quantity::Length, 1.0);
pub const KGF_CM2: Unit = unit("unit-kgf-cm2", Quantity::Pressure, PA_PER_KGF_CM2);
pub const METRE_OF_WATER: Unit = unit("unit-m-water", Quantity::Pressure, 9_806.65);
pub const M3_H: Unit = unit("unit-m3-h", Quantity::VolumeFlow, 1.0);
pub const T_H: Unit = unit("unit-t-h", Quantity::MassFlow, 1.0);
pub const GCAL_H: Unit = unit("unit-gcal-h", Quantity::Power, 1_163_000.0);
pub const CELSIUS: Unit = unit("unit-celsius", Quantity::Temperature, 1.0);
pub const PERCENT: Unit = unit("unit-percent", Quantity::Share, 1.0);
pub const PIECES: Unit = unit("unit-pieces", Quantity::Count, 1.0);
pub const MINUTE: Unit = unit("unit-min", Quantity::Duration, 60.0);
pub const HOUR: Unit = unit("unit-h", Quantity::Duration, 3600.0);
pub const RESISTANCE: Unit = unit("unit-resistance", Quantity::Resistance, 1.0);
pub const M3: Unit = unit("unit-m3", Quantity::Volume, 1.0);
pub const KCAL_M_H: Unit = unit("unit-kcal-m-h", Quantity::PowerPerLength, W_PER_KCAL_H);

pub const KILOWATT: Unit = unit("unit-kw", Quantity::Power, 1e3);
pub const DIVISION: Unit = unit("unit-division", Quantity::Divisions, 1.0);
pub const KG_M3: Unit = unit("unit-kg-m3", Quantity::Density, 1.0);
pub const M2: Unit = unit("unit-m2", Quantity::Area, 1.0);
pub const M_S: Unit = unit("unit-m-s", Quantity::Speed, 1.0);
pub const W_M: Unit = unit("unit-w-m", Quantity::PowerPerLength, 1.0);
pub const W_M_K: Unit = unit("unit-w-m-k", Quantity::Conductivity, 1.0);
pub const KCAL_M_H_K: Unit = unit("unit-kcal-m-h-k", Quantity::Conductivity, W_PER_KCAL_H);
pub const W_M2_K: Unit = unit("unit-w-m2-k", Quantity::Transfer, 1.0);
pub const KCAL_M2_H_K: Unit = unit("unit-kcal-m2-h-k", Quantity::Transfer, W_PER_KCAL_H);
pub const W_M3_K: Unit = unit("unit-w-m3-k", Quantity::VolumeLoss, 1.0);
pub const W_M2: Unit = unit("unit-w-m2", Quantity::AreaLoad, 1.0);
pub const W_K: Unit = unit("unit-w-k", Quantity::Conductance, 1.0);
pub const LITRES_A_DAY: Unit = unit("unit-l-day", Quantity::DailyVolume, 1.0);
pub const PA_M: Unit = unit("unit-pa-m", Quantity::Gradient, 1.0);
pub const MEGAPASCAL: Unit = unit("unit-mpa", Quantity::Pressure, 1e6);
pub const KILONEWTON: Unit = unit("unit-kn", Quantity::Force, 1e3);
const MM_OF_MERCURY: Unit = unit("unit-mm-hg", Quantity::Mercury, 1.0);

pub const TONNE: Unit = unit("unit-t", Quantity::Mass, 1.0);
/// What a meter counts in. Outside a log «т» and «l» are symbols, so [`Unit::parse`] knows only the first.
pub const AMOUNTS: [Unit; 4] =
    [M3, unit("unit-l", Quantity::Volume, 0.001), TONNE, unit("unit-kg", Quantity::Mass, 0.001)];

pub const ALL: &[Unit] = &[
    METRE,
    MILLIMETRE,
    unit("unit-cm", Quantity::Length, 10.0),
    unit("unit-km", Quantity::Length, 1e6),
    KGF_CM2,
    unit("unit-atm", Quantity::Pressure, ATMOSPHERE_PA),
    unit("unit-bar", Quantity::Pressure, 1e5),
    unit("unit-pa", Quantity::Pressure, 1.0),
    unit("unit-kpa", Quantity::Pressure, 1e3),
    MEGAPASCAL,
    METRE_OF_WATER,
    M3_H,
    unit("unit-l-s", Quantity::VolumeFlow, 3.6),
    unit("unit-l-min", Quantity::VolumeFlow, 0.06),
    unit("unit-l-h", Quantity::VolumeFlow, 0.001),
    T_H,
    unit("unit-kg-s", Quantity::MassFlow, 3.6),
    unit("unit-kg-h", Quantity::MassFlow, 0.001),
    GCAL_H,
    unit("unit-kcal-h", Quantity::Power, W_PER_KCAL_H),
    unit("unit-mw", Quantity::Power, 1e6),
    KILOWATT,
    DIVISION,
    KG_M3,
    unit("unit-g-cm3", Quantity::Density, 1e3),
    MM_OF_MERCURY,
    CELSIUS,
    PERCENT,
    PIECES,
    unit("unit-s", Quantity::Duration, 1.0),
    MINUTE,
    HOUR,
    RESISTANCE,
    M3,
    KCAL_M_H,
    W_M,
    M2,
    M_S,
    W_M_K,
    KCAL_M_H_K,
    W_M2_K,
    KCAL_M2_H_K,
    W_M3_K,
    unit("unit-kcal-m3-h-k", Quantity::VolumeLoss, W_PER_KCAL_H),
    W_M2,
    W_K,
    LITRES_A_DAY,
    PA_M,
    unit("unit-mm-m", Quantity::Gradient, 9.80665),
    KILONEWTON,
    unit("unit-tf", Quantity::Force, 9806.65),
    unit("unit-kgf", Quantity::Force, 9.80665),
];

impl Unit {
    pub fn parse(text: &str) -> Option<Self> {
        static BY_KEY: LazyLock<HashMap<String, Unit>> = LazyLock::new(|| {
            let spellings = |unit: Unit| Locale::all().flat_map(move |locale| locale.spellings(unit.id));
            ALL.iter().flat_map(|&unit| spellings(unit).map(move |spelling| (key(&spelling), unit))).collect()
        });
        BY_KEY.get(&key(text)).copied()
    }

    /// Whether a figure in this unit can stand where the form has `wanted`. A mass flow stands
    /// for a volume flow and the other way round: the method knows the density.
    pub fn serves_for(self, wanted: Unit) -> bool {
        self.quantity == wanted.quantity || self.is_flow() && wanted.is_flow()
    }

    fn is_flow(self) -> bool {
        matches!(self.quantity, Quantity::VolumeFlow | Quantity::MassFlow)
    }

    pub fn convert(self, value: f64, wanted: Unit) -> f64 {
        if self.size == wanted.size { value } else { value * self.size / wanted.size }
    }

    /// The units that serve for this one.
    pub fn alternatives(self) -> impl Iterator<Item = Unit> {
        ALL.iter().copied().filter(move |unit| unit.serves_for(self))
    }
}

/// A head is often captioned in metres of water, and a gauge's column in millimetres of mercury.
pub fn is_head_for(unit: Unit, wanted: Unit) -> bool {
    [(METRE_OF_WATER, METRE), (MM_OF_MERCURY, MILLIMETRE)].contains(&(unit, wanted))
}

/// Raised digits are lowered, and dots, brackets and signs of multiplication dropped.
fn key(text: &str) -> String {
    let text = text.replace(['º', '˚', '⁰'], "°");
    text.nfkc().filter(|c| c.is_alphanumeric() || "/%°".contains(*c)).map(fold).collect()
}
