//! What the workbook gives.

use serde::Serialize;

use super::fittings;
use crate::document::Cover;
use crate::network::Network;
use crate::physics::heating::Design;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::Place;
use crate::workbook::form::Field;

/// What an elevator needs at least, 3.5.
const LEAST_ELEVATOR_HEAD_M: f64 = 15.0;

pub struct Climate {
    /// Of the buildings' own heating systems.
    pub design: Design,
    /// In the network.
    pub supply_c: f64,
    /// The supply is held no colder and no hotter than these.
    pub break_c: Option<f64>,
    pub cut_off_c: Option<f64>,
    pub ventilation_c: f64,
    pub mean_c: f64,
    pub season_h: f64,
    pub hot_water_h: f64,
    pub process_h: f64,
    /// Of the cold water.
    pub winter_water_c: f64,
    pub summer_water_c: f64,
    pub summer_draw: f64,
    /// χ of the week, and of the day.
    pub weekly_factor: f64,
    pub daily_factor: f64,
}

impl Climate {
    pub fn hottest_c(&self) -> f64 {
        self.cut_off_c.unwrap_or(self.supply_c)
    }

    pub fn mixing_ratio(&self) -> f64 {
        fittings::mixing_ratio(self.supply_c, self.design.supply_c, self.design.return_c)
    }

    /// The head that makes an elevator mix, by its formula or by the book.
    pub fn elevator_head_m(&self, factor: f64, system_loss_m: f64) -> f64 {
        fittings::elevator_head_m(factor, system_loss_m, self.mixing_ratio()).max(LEAST_ELEVATOR_HEAD_M)
    }
}

/// What a design heating load comes from.
#[derive(Clone, Copy, Debug)]
pub enum Heating {
    Typed { load_kw: f64 },
    // The factor is the a·φ of (2.6), if q came from that.
    Volume { volume_m3: f64, index_w_m3_k: f64, build_factor: Option<f64>, infiltration: f64, gains_kw: f64 },
    Envelope { conductance_w_k: f64, infiltration: f64, gains_kw: f64 },
    Area { area_m2: f64, index_w_m2: f64, k1: f64 },
}

#[derive(Clone, Copy, Debug)]
pub enum Ventilation {
    Typed { load_kw: f64 },
    Volume { volume_m3: f64, index_w_m3_k: f64 },
    AirChanges { volume_m3: f64, changes_per_h: f64 },
    Area { area_m2: f64, index_w_m2: f64, k1: f64, k2: f64 },
}

#[derive(Clone, Copy, Debug)]
pub enum HotWater {
    Typed { load_kw: f64 },
    People { people: f64, home_l_day: f64, public_l_day: f64 },
}

#[derive(Clone, Copy, Debug)]
pub struct Loads {
    pub indoor_c: f64,
    pub heating: Heating,
    pub ventilation: Ventilation,
    pub hot_water: HotWater,
    pub process_kw: f64,
}

pub struct Flows {
    pub heating_t_h: f64,
    pub ventilation_t_h: f64,
    pub hot_water_t_h: f64,
    pub process_t_h: f64,
    pub is_typed: bool,
}

/// A figure of the general sheet.
pub struct Setting {
    pub field: &'static Field,
    pub value: f64,
    /// It was blank, so the value is ours.
    pub is_usual: bool,
}

/// Why a building has its scheme.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    AboveStaticLevel,
    StaticTooHigh,
    ReturnTooHigh,
    NoMixingNeeded,
    HeadSuffices,
    HeadTooLow,
    NozzleTooSmall,
}

pub struct Consumer {
    pub name: String,
    pub node: usize,
    pub loads: Loads,
    pub flows: Flows,
    pub height_m: f64,
    pub needed_head_m: f64,
    /// In its heating system.
    pub system_loss_m: f64,
    /// What its heating takes with no mixing device: its own loss, or else its own needed head.
    pub direct_loss_m: f64,
    /// Why it has an exchanger, once that is found.
    pub isolated: Option<Reason>,
    pub place: Place,
}

/// Heads are in metres of the return line's water.
pub struct Project {
    pub cover: Cover,
    pub network: Network,
    pub main_end: Option<usize>,
    /// By node; one that has none takes that of the node before it.
    pub ground_m: Vec<f64>,
    pub consumers: Vec<Consumer>,
    pub climate: Climate,
    pub water: PerLine<Water>,
    pub is_open: bool,
    /// The hot water's flow is for its peak load.
    pub is_by_peak: bool,
    /// How much the network's water cools in giving hot water.
    pub hot_water_drop_c: f64,
    pub design_roughness_mm: f64,
    pub gradient_pa_m: f64,
    pub local_share: f64,
    pub source_head_m: Option<f64>,
    pub source_loss_m: f64,
    pub return_head_m: Option<f64>,
    pub static_head_m: Option<f64>,
    pub pipe_limit_m: f64,
    pub radiator_limit_m: f64,
    /// Kept above the top of a system, above the pipe and above boiling.
    pub margin_m: f64,
    pub elevator_factor: f64,
    /// What a heater of air or water loses.
    pub heater_head_m: f64,
    /// By so much an exchanger's network water is hotter than its own, at either end.
    pub approach_c: f64,
    /// Where the return pressure is too high, a pump is preferred to an exchanger.
    pub has_return_pumps: bool,
    /// Of the water's volume, each hour.
    pub makeup_share: f64,
    pub system_m3_mw: f64,
    pub flow_power: f64,
    pub pump_efficiency: f64,
    pub power_price: Option<f64>,
    pub currency: String,
    /// Those that were used.
    pub settings: Vec<Setting>,
}

impl Consumer {
    /// An open system's hot water comes from the supply line and does not return, as in (3.17).
    pub fn flow_t_h(&self, line: Line, is_open: bool) -> f64 {
        let Flows { heating_t_h, ventilation_t_h, hot_water_t_h, process_t_h, .. } = self.flows;
        heating_t_h + ventilation_t_h + process_t_h + if is_open && line == Line::Return { 0.0 } else { hot_water_t_h }
    }

    /// The network's water runs in its radiators.
    pub fn is_dependent(&self) -> bool {
        self.isolated.is_none() && self.flows.heating_t_h > 0.0
    }
}

impl Project {
    pub fn elevator_head_m(&self, system_loss_m: f64) -> f64 {
        self.climate.elevator_head_m(self.elevator_factor, system_loss_m)
    }

    pub fn can_exchange(&self) -> bool {
        self.climate.supply_c - self.approach_c >= self.climate.design.supply_c - 1e-9
    }

    /// An exchanger returns its water warmer, and so takes this many times the dependent flow.
    pub fn exchanger_factor(&self) -> f64 {
        let drop_c = self.climate.supply_c - self.climate.design.return_c;
        drop_c / (drop_c - self.approach_c)
    }

    pub fn flow_t_h(&self, line: Line) -> f64 {
        self.consumers.iter().map(|consumer| consumer.flow_t_h(line, self.is_open)).sum()
    }
}
