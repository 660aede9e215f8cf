//! The method's sheets and settings.

use crate::forms::cover;
use crate::forms::settings::{
    CURRENCY, DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY, POWER_PRICE,
    PUMP_EFFICIENCY, SOURCE_LOSS, SYSTEM,
};
use crate::network::form as network;
use crate::network::form::{FLOWS, GAUGES, LOADS, LOGGER, METERS, NAME, NODE, NODE_NAME};
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::units::{
    CELSIUS, GCAL_H, HOUR, KGF_CM2, KILOWATT, LITRES_A_DAY, M2, M3, METRE, MILLIMETRE, PA_M, PERCENT, W_K, W_M2, W_M3_K,
};

pub static VENTILATION_OUTDOOR: Field = Field::measure("setting-ventilation-outdoor", CELSIUS, -65.0, 7.0);
pub static MEAN_OUTDOOR: Field = Field::measure("setting-mean-outdoor", CELSIUS, -35.0, 7.9);
pub static SEASON: Field = Field::measure("setting-season", HOUR, 1000.0, 8784.0);
pub static HOT_WATER_HOURS: Field = Field::measure("setting-hot-water-hours", HOUR, 1000.0, 8784.0);
pub static WINTER_WATER: Field = Field::measure("setting-cold-winter", CELSIUS, 0.0, 30.0);
pub static SUMMER_WATER: Field = Field::measure("setting-cold-summer", CELSIUS, 0.0, 30.0);
pub static SUMMER_DRAW: Field = Field::number("setting-summer-draw", 0.0, 2.0);
pub static WEEKLY_FACTOR: Field = Field::number("setting-weekly-factor", 1.0, 2.0);
pub static DAILY_FACTOR: Field = Field::number("setting-daily-factor", 1.0, 6.0);
pub static HOT_WATER_BASIS: Field = Field::new("setting-hot-water-basis", Kind::Choice(&["basis-peak", "basis-mean"]));
pub static HEATER_DROP: Field = Field::measure("setting-heater-drop", CELSIUS, 10.0, 100.0);

pub static DESIGN_ROUGHNESS: Field = Field::measure("setting-design-roughness", MILLIMETRE, 0.01, 5.0);
pub static GRADIENT: Field = Field::measure("setting-gradient", PA_M, 5.0, 500.0);
pub static LOCAL_SHARE: Field = Field::number("setting-local-share", 0.0, 2.0);
pub static SOURCE_HEAD: Field = Field::measure("setting-source-head", METRE, 1.0, 250.0);
pub static RETURN_PRESSURE: Field = Field::measure("setting-return-pressure", KGF_CM2, 0.0, 16.0);
pub static STATIC_PRESSURE: Field = Field::measure("setting-static-pressure", KGF_CM2, 0.0, 16.0);
pub static INLET_HEAD: Field = Field::measure("setting-inlet-head", METRE, 0.5, 80.0);
pub static USUAL_HEIGHT: Field = Field::measure("setting-building-height", METRE, 0.0, 150.0);
pub static PIPE_LIMIT: Field = Field::measure("setting-pipe-limit", KGF_CM2, 2.0, 40.0);
pub static RADIATOR_LIMIT: Field = Field::measure("setting-radiator-limit", KGF_CM2, 2.0, 25.0);
pub static FLOW_POWER: Field = Field::number("setting-flow-power", 0.05, 0.5);

pub static BREAK: Field = Field::measure("setting-break", CELSIUS, 40.0, 100.0);
pub static CUT_OFF: Field = Field::measure("setting-cut-off", CELSIUS, 60.0, 200.0);
pub static MARGIN: Field = Field::measure("setting-head-margin", METRE, 0.0, 20.0);
pub static SYSTEM_LOSS: Field = Field::measure("setting-system-loss", METRE, 0.2, 15.0);
pub static ELEVATOR_FACTOR: Field = Field::number("setting-elevator-factor", 1.0, 2.5);
pub static HEATER_HEAD: Field = Field::measure("setting-heater-head", METRE, 0.5, 30.0);
pub static APPROACH: Field = Field::measure("setting-exchanger-approach", CELSIUS, 1.0, 20.0);
pub static HIGH_RETURN: Field =
    Field::new("setting-high-return", Kind::Choice(&["high-return-exchanger", "high-return-pump"]));
pub static MAKEUP: Field = Field::measure("setting-makeup-share", PERCENT, 0.05, 5.0);
pub static SYSTEM_VOLUME: Field = Field::number("setting-system-volume", 0.0, 100.0);
pub static PROCESS_HOURS: Field = Field::measure("setting-process-hours", HOUR, 1.0, 8784.0);
pub static PROCESS_DROP: Field = Field::measure("setting-process-drop", CELSIUS, 5.0, 120.0);

pub static OWN_SYSTEM_LOSS: Field = Field::measure("building-system-loss", METRE, 0.2, 15.0).shared();
pub static PROCESS: Field = Field::measure("building-process", GCAL_H, 0.0, 500.0);
pub static HEIGHT: Field = Field::measure("building-height", METRE, 0.0, 150.0).shared();
pub static OWN_HEAD: Field = Field::measure("building-head", METRE, 0.5, 80.0).shared();
pub static OWN_INDOOR: Field = Field::measure("building-indoor", CELSIUS, 5.0, 30.0).shared();
pub static VOLUME: Field = Field::measure("building-volume", M3, 10.0, 1e7);
pub static HEATING_INDEX: Field = Field::measure("building-heating-index", W_M3_K, 0.05, 3.0).shared();
pub static BUILD_FACTOR: Field = Field::number("building-build-factor", 0.5, 5.0).shared();
pub static ENVELOPE: Field = Field::measure("building-envelope", W_K, 10.0, 1e7);
pub static INFILTRATION: Field = Field::number("building-infiltration", 0.0, 1.0).shared();
pub static GAINS: Field = Field::measure("building-gains", KILOWATT, 0.0, 100_000.0);
pub static VENTILATION_INDEX: Field = Field::measure("building-ventilation-index", W_M3_K, 0.0, 10.0).shared();
pub static AIR_CHANGES: Field = Field::number("building-air-changes", 0.0, 30.0).shared();
pub static AREA: Field = Field::measure("building-area", M2, 10.0, 1e7);
pub static AREA_INDEX: Field = Field::measure("building-area-index", W_M2, 10.0, 400.0).shared();
pub static PUBLIC_HEATING: Field = Field::number("building-public-heating", 0.0, 1.0).shared();
pub static PUBLIC_VENTILATION: Field = Field::number("building-public-ventilation", 0.0, 1.0).shared();
pub static PEOPLE: Field = Field::whole("building-people", 0.0, 1e6);
pub static DRAW: Field = Field::measure("building-draw", LITRES_A_DAY, 0.0, 500.0).shared();
pub static PUBLIC_DRAW: Field = Field::measure("building-public-draw", LITRES_A_DAY, 0.0, 100.0).shared();

/// Form Б.2 as the hydraulic test has it, with what a load can be worked out from.
pub static CONSUMERS: TableForm = TableForm {
    columns: &[
        &NAME,
        &NODE,
        &HEIGHT,
        &OWN_HEAD,
        &LOADS.heating,
        &LOADS.ventilation,
        &LOADS.hot_water,
        &OWN_INDOOR,
        &VOLUME,
        &HEATING_INDEX,
        &BUILD_FACTOR,
        &ENVELOPE,
        &INFILTRATION,
        &GAINS,
        &VENTILATION_INDEX,
        &AIR_CHANGES,
        &AREA,
        &AREA_INDEX,
        &PUBLIC_HEATING,
        &PUBLIC_VENTILATION,
        &PEOPLE,
        &DRAW,
        &PUBLIC_DRAW,
        &PROCESS,
        &OWN_SYSTEM_LOSS,
    ],
    extra: &[
        &LOADS.all,
        &FLOWS.heating,
        &FLOWS.ventilation,
        &FLOWS.hot_water,
        &FLOWS.all,
        &METERS.supply,
        &METERS.back,
        &LOGGER,
        &GAUGES.supply,
        &GAUGES.back,
        &NODE_NAME,
    ],
    marks: &[
        &[&NAME, &NODE_NAME],
        &[&LOADS.heating, &LOADS.all, &FLOWS.all, &FLOWS.heating, &VOLUME, &AREA, &ENVELOPE, &PROCESS],
    ],
    ..network::SUBSCRIBERS
};

pub static FORM: Form = Form {
    method: "regime",
    settings: &[
        cover::CALCULATION_SETTINGS,
        &[
            &network::SOURCE,
            &network::SOURCE_ELEVATION,
            &network::MAIN_END,
            &SYSTEM,
            &DESIGN_SUPPLY,
            &DESIGN_RADIATOR,
            &DESIGN_RETURN,
            &DESIGN_INDOOR,
        ],
        &[
            &DESIGN_OUTDOOR,
            &VENTILATION_OUTDOOR,
            &MEAN_OUTDOOR,
            &SEASON,
            &HOT_WATER_HOURS,
            &WINTER_WATER,
            &SUMMER_WATER,
            &SUMMER_DRAW,
        ],
        &[
            &WEEKLY_FACTOR,
            &DAILY_FACTOR,
            &HOT_WATER_BASIS,
            &HEATER_DROP,
            &DESIGN_ROUGHNESS,
            &GRADIENT,
            &LOCAL_SHARE,
            &SOURCE_HEAD,
            &SOURCE_LOSS,
        ],
        &[
            &RETURN_PRESSURE,
            &STATIC_PRESSURE,
            &INLET_HEAD,
            &USUAL_HEIGHT,
            &PIPE_LIMIT,
            &RADIATOR_LIMIT,
            &FLOW_POWER,
            &PUMP_EFFICIENCY,
            &POWER_PRICE,
            &CURRENCY,
        ],
        &[&BREAK, &CUT_OFF, &MARGIN, &SYSTEM_LOSS, &ELEVATOR_FACTOR, &HEATER_HEAD, &APPROACH, &HIGH_RETURN],
        &[&MAKEUP, &SYSTEM_VOLUME, &PROCESS_HOURS, &PROCESS_DROP],
    ],
    tables: &[&network::SECTIONS, &CONSUMERS, &cover::SIGNATORIES, &network::NODES],
};
