//! Heat loads in kW: chapter 2.

use crate::physics::heating::{Design, HEAT_CAPACITY};

/// The outdoor temperature at which heating begins, °C.
pub const SEASON_START_C: f64 = 8.0;
pub const HOT_WATER_C: f64 = 55.0;
/// Of air, kJ/(m³·K).
const AIR_HEAT_CAPACITY: f64 = 1.26;
/// Ventilation runs for this share of the season, (2.15).
const VENTILATED_SHARE: f64 = 0.75;

pub struct Climate {
    /// Of the buildings' own heating systems.
    pub design: Design,
    /// In the network.
    pub supply_c: f64,
    pub ventilation_c: f64,
    pub mean_c: f64,
    pub season_h: f64,
    pub hot_water_h: f64,
    /// In winter and in summer.
    pub cold_water_c: [f64; 2],
    pub summer_draw: f64,
    /// χ of the week, and of the day.
    pub unevenness: [f64; 2],
}

/// What a design heating load comes from.
#[derive(Clone, Copy, Debug)]
pub enum Heating {
    Typed(f64),
    /// With q in W/(m³·K), and the a·φ of (2.6) if it came from that.
    Volume {
        volume: f64,
        index: f64,
        build_factor: Option<f64>,
        infiltration: f64,
        gains: f64,
    },
    /// With ΣkF in W/K.
    Envelope {
        conductance: f64,
        infiltration: f64,
        gains: f64,
    },
    Area {
        area: f64,
        index: f64,
        public: f64,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Ventilation {
    Typed(f64),
    Volume {
        volume: f64,
        index: f64,
    },
    /// An hour.
    AirChanges {
        volume: f64,
        changes: f64,
    },
    Area {
        area: f64,
        index: f64,
        public: [f64; 2],
    },
}

#[derive(Clone, Copy, Debug)]
pub enum HotWater {
    Typed(f64),
    /// With litres a day for each, at home and in public buildings.
    People {
        people: f64,
        draws: [f64; 2],
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Loads {
    pub indoor_c: f64,
    pub heating: Heating,
    pub ventilation: Ventilation,
    pub hot_water: HotWater,
}

/// q = a·φ/V^(1/6), (2.6).
pub fn heating_index(build_factor: f64, volume: f64) -> f64 {
    build_factor / volume.powf(1.0 / 6.0)
}

impl Loads {
    /// (2.1) with (2.5) or (2.2); or (2.7) and (2.8).
    pub fn heating_kw(&self, climate: &Climate) -> f64 {
        let difference = self.indoor_c - climate.design.outdoor;
        match self.heating {
            Heating::Typed(load) => load,
            Heating::Volume { volume, index, infiltration, gains, .. } => {
                (1.0 + infiltration) * index * volume * difference / 1000.0 - gains
            }
            Heating::Envelope { conductance, infiltration, gains } => {
                (1.0 + infiltration) * conductance * difference / 1000.0 - gains
            }
            Heating::Area { area, index, public } => index * area * (1.0 + public) / 1000.0,
        }
    }

    /// (2.13), (2.11) or (2.14).
    pub fn ventilation_kw(&self, climate: &Climate) -> f64 {
        let difference = (self.indoor_c - climate.ventilation_c).max(0.0);
        match self.ventilation {
            Ventilation::Typed(load) => load,
            Ventilation::Volume { volume, index } => index * volume * difference / 1000.0,
            Ventilation::AirChanges { volume, changes } => changes * volume * AIR_HEAT_CAPACITY * difference / 3600.0,
            Ventilation::Area { area, index, public } => index * area * public[0] * public[1] / 1000.0,
        }
    }

    /// The mean of a week, (2.17).
    pub fn hot_water_kw(&self, climate: &Climate) -> f64 {
        match self.hot_water {
            HotWater::Typed(load) => load,
            HotWater::People { people, draws } => {
                1.2 * people * (draws[0] + draws[1]) * (HOT_WATER_C - climate.cold_water_c[0]) * HEAT_CAPACITY
                    / 86_400.0
            }
        }
    }

    /// (2.18) and (2.19).
    pub fn peak_hot_water_kw(&self, climate: &Climate) -> f64 {
        climate.unevenness[0] * climate.unevenness[1] * self.hot_water_kw(climate)
    }

    /// Heating, ventilation and hot water at an outdoor temperature; at the season's mean, (2.10) and (2.16).
    pub fn at(&self, climate: &Climate, outdoor_c: f64) -> [f64; 3] {
        let share = |design_c: f64| {
            if self.indoor_c > design_c {
                ((self.indoor_c - outdoor_c) / (self.indoor_c - design_c)).clamp(0.0, 1.0)
            } else {
                0.0
            }
        };
        [
            self.heating_kw(climate) * share(climate.design.outdoor),
            self.ventilation_kw(climate) * share(climate.ventilation_c),
            self.hot_water_kw(climate),
        ]
    }

    /// The same for a year, in MWh: (2.9), (2.15), and the formula after (2.19).
    pub fn yearly_mwh(&self, climate: &Climate) -> [f64; 3] {
        let [heating, ventilation, hot_water] = self.at(climate, climate.mean_c);
        let hot_water_h = climate.season_h + climate.summer_share() * (climate.hot_water_h - climate.season_h);
        [heating * climate.season_h, ventilation * VENTILATED_SHARE * climate.season_h, hot_water * hot_water_h]
            .map(|kwh| kwh / 1000.0)
    }
}

impl Climate {
    /// The hot water's summer load over its winter one.
    pub fn summer_share(&self) -> f64 {
        self.summer_draw * (HOT_WATER_C - self.cold_water_c[1]) / (HOT_WATER_C - self.cold_water_c[0])
    }

    /// The temperature that the air is below for so many hours, by Rossander's curve, which has the season's mean.
    pub fn outdoor_for(&self, hours: f64) -> f64 {
        let (coldest, power) =
            (self.design.outdoor, (SEASON_START_C - self.mean_c) / (self.mean_c - self.design.outdoor));
        coldest + (SEASON_START_C - coldest) * (hours / self.season_h).powf(power)
    }
}
