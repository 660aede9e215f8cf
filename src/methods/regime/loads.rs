//! Heat loads in kW: chapter 2.

use serde::Serialize;

use super::input::{Climate, Heating, HotWater, Loads, Project, Ventilation};
use crate::physics::heating::{HEAT_CAPACITY, SEASON_START_C};

pub const HOT_WATER_C: f64 = 55.0;
/// Of air, kJ/(m³·K).
const AIR_HEAT_CAPACITY: f64 = 1.26;
/// Ventilation runs for this share of the season, (2.15).
const VENTILATED_SHARE: f64 = 0.75;

/// Heat by what it is used for.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Uses {
    pub heating: f64,
    pub ventilation: f64,
    pub hot_water: f64,
    pub process: f64,
}

impl Uses {
    pub fn sum(self) -> f64 {
        self.heating + self.ventilation + self.hot_water + self.process
    }
}

/// The loads in weather that stands, or is colder, for so many hours.
#[derive(Serialize)]
pub struct Standing {
    pub hours: f64,
    pub outdoor_c: f64,
    pub load_kw: Uses,
}

/// q = a·φ/V^(1/6), (2.6).
pub fn heating_index(build_factor: f64, volume_m3: f64) -> f64 {
    build_factor / volume_m3.powf(1.0 / 6.0)
}

impl Loads {
    /// (2.1) with (2.5) or (2.2); or (2.7) and (2.8).
    pub fn heating_kw(&self, climate: &Climate) -> f64 {
        let difference = self.indoor_c - climate.design.outdoor_c;
        match self.heating {
            Heating::Typed { load_kw } => load_kw,
            Heating::Volume { volume_m3, index_w_m3_k, infiltration, gains_kw, .. } => {
                (1.0 + infiltration) * index_w_m3_k * volume_m3 * difference / 1000.0 - gains_kw
            }
            Heating::Envelope { conductance_w_k, infiltration, gains_kw } => {
                (1.0 + infiltration) * conductance_w_k * difference / 1000.0 - gains_kw
            }
            Heating::Area { area_m2, index_w_m2, k1 } => index_w_m2 * area_m2 * (1.0 + k1) / 1000.0,
        }
    }

    /// (2.13), (2.11) or (2.14).
    pub fn ventilation_kw(&self, climate: &Climate) -> f64 {
        let difference = (self.indoor_c - climate.ventilation_c).max(0.0);
        match self.ventilation {
            Ventilation::Typed { load_kw } => load_kw,
            Ventilation::Volume { volume_m3, index_w_m3_k } => index_w_m3_k * volume_m3 * difference / 1000.0,
            Ventilation::AirChanges { volume_m3, changes_per_h } => {
                changes_per_h * volume_m3 * AIR_HEAT_CAPACITY * difference / 3600.0
            }
            Ventilation::Area { area_m2, index_w_m2, k1, k2 } => index_w_m2 * area_m2 * k1 * k2 / 1000.0,
        }
    }

    /// The mean of a week, (2.17).
    pub fn hot_water_kw(&self, climate: &Climate) -> f64 {
        match self.hot_water {
            HotWater::Typed { load_kw } => load_kw,
            HotWater::People { people, home_l_day, public_l_day } => {
                1.2 * people * (home_l_day + public_l_day) * (HOT_WATER_C - climate.winter_water_c) * HEAT_CAPACITY
                    / 86_400.0
            }
        }
    }

    /// (2.18) and (2.19).
    pub fn peak_hot_water_kw(&self, climate: &Climate) -> f64 {
        climate.weekly_factor * climate.daily_factor * self.hot_water_kw(climate)
    }

    /// At an outdoor temperature.
    pub fn at(&self, climate: &Climate, outdoor_c: f64) -> Uses {
        let share = |design_c: f64| {
            if self.indoor_c > design_c {
                ((self.indoor_c - outdoor_c) / (self.indoor_c - design_c)).clamp(0.0, 1.0)
            } else {
                0.0
            }
        };
        Uses {
            heating: ((self.heating_kw(climate) + self.gains_kw()) * share(climate.design.outdoor_c) - self.gains_kw())
                .max(0.0),
            ventilation: self.ventilation_kw(climate) * share(climate.ventilation_c),
            hot_water: self.hot_water_kw(climate),
            process: self.process_kw,
        }
    }

    /// They are the same in any weather, (2.1).
    pub fn gains_kw(&self) -> f64 {
        match self.heating {
            Heating::Volume { gains_kw, .. } | Heating::Envelope { gains_kw, .. } => gains_kw,
            _ => 0.0,
        }
    }

    /// In mild weather its gains alone heat it, so its load is not linear over the season.
    pub fn is_heated_by_gains(&self, climate: &Climate) -> bool {
        self.gains_kw() > 0.0 && self.at(climate, SEASON_START_C).heating == 0.0
    }

    /// Over the season: (2.10) and (2.16), or else along the duration curve.
    pub fn mean(&self, climate: &Climate) -> Uses {
        const STEPS: u32 = 1000;
        let at =
            |step| self.at(climate, climate.outdoor_for((f64::from(step) + 0.5) / f64::from(STEPS) * climate.season_h));
        let linear = self.at(climate, climate.mean_c);
        match self.is_heated_by_gains(climate) {
            true => Uses { heating: (0..STEPS).map(|step| at(step).heating).sum::<f64>() / f64::from(STEPS), ..linear },
            false => linear,
        }
    }

    /// The same for a year, in MWh: (2.9), (2.15), and the formula after (2.19).
    pub fn yearly_mwh(&self, climate: &Climate) -> Uses {
        let mean = self.mean(climate);
        let hot_water_h = climate.season_h + climate.summer_share() * (climate.hot_water_h - climate.season_h);
        Uses {
            heating: mean.heating * climate.season_h / 1000.0,
            ventilation: mean.ventilation * VENTILATED_SHARE * climate.season_h / 1000.0,
            hot_water: mean.hot_water * hot_water_h / 1000.0,
            process: mean.process * climate.process_h / 1000.0,
        }
    }
}

impl Climate {
    /// The hot water's summer load over its winter one.
    pub fn summer_share(&self) -> f64 {
        self.summer_draw * (HOT_WATER_C - self.summer_water_c) / (HOT_WATER_C - self.winter_water_c)
    }

    /// The temperature that the air is below for so many hours, by Rossander's curve, which has the season's mean.
    pub fn outdoor_for(&self, hours: f64) -> f64 {
        let (coldest, power) =
            (self.design.outdoor_c, (SEASON_START_C - self.mean_c) / (self.mean_c - self.design.outdoor_c));
        coldest + (SEASON_START_C - coldest) * (hours / self.season_h).powf(power)
    }
}

/// With hot water at its mean.
pub fn design_kw(project: &Project) -> f64 {
    let climate = &project.climate;
    let uses = |loads: &Loads| Uses {
        heating: loads.heating_kw(climate),
        ventilation: loads.ventilation_kw(climate),
        hot_water: loads.hot_water_kw(climate),
        process: loads.process_kw,
    };
    total(project, uses).sum()
}

pub fn total_mwh(project: &Project) -> f64 {
    total(project, |loads| loads.yearly_mwh(&project.climate)).sum()
}

fn total(project: &Project, of: impl Fn(&Loads) -> Uses) -> Uses {
    project.consumers.iter().map(|consumer| of(&consumer.loads)).fold(Uses::default(), |sum, own| Uses {
        heating: sum.heating + own.heating,
        ventilation: sum.ventilation + own.ventilation,
        hot_water: sum.hot_water + own.hot_water,
        process: sum.process + own.process,
    })
}

/// From the coldest weather to the season's end.
pub fn duration_curve(project: &Project) -> Vec<Standing> {
    let climate = &project.climate;
    let shares = [0.0, 0.002, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0];
    let point = |hours: f64| {
        let outdoor_c = climate.outdoor_for(hours);
        Standing { hours, outdoor_c, load_kw: total(project, |loads| loads.at(climate, outdoor_c)) }
    };
    shares.map(|share| point(share * climate.season_h)).into()
}
