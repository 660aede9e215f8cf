//! The method's sheets and settings.

use super::super::input::Regime;
pub use crate::forms::settings::{GAUGE_CLASS, GAUGE_RANGE, METER_ERROR, SOURCE_LOSS};
use crate::forms::{cover, rules};
use crate::instruments::{inventory, log};
use crate::network::form as network;
use crate::physics::Ends;
use crate::workbook::form::{Field, Form, Kind, LINE, TableForm};
use crate::workbook::units::{CELSIUS, KG_M3, KGF_CM2, KILOWATT, M3_H, METRE, MILLIMETRE, PERCENT};

const fn pressure(id: &'static str) -> Field {
    Field::measure(id, KGF_CM2, -1.0, 64.0)
}

const fn flow(id: &'static str) -> Field {
    Field::measure(id, M3_H, 0.0, 100_000.0)
}

const fn bore(id: &'static str) -> Field {
    Field::measure(id, MILLIMETRE, 10.0, 2000.0).shared()
}

pub static EXPECTED_PRESSURE: Field = Field::measure("setting-expected-return-pressure", KGF_CM2, 0.0, 25.0);
pub static EXPECTED_TEMPERATURE: Field = Field::measure("setting-expected-water", CELSIUS, 1.0, 150.0);

pub static JUMPER: Field = Field::new("jumper-node", Kind::Name);
pub static JUMPER_BORE: Field = bore("jumper-bore");
pub static JUMPER_LENGTH: Field = Field::measure("jumper-length", METRE, 0.1, 100.0).shared();
pub static JUMPER_LOCAL: Field = Field::number("jumper-local-sum", 0.0, 1000.0).shared();
pub static JUMPERS: TableForm =
    TableForm::new("sheet-jumpers", &[&JUMPER, &JUMPER_BORE, &JUMPER_LENGTH, &JUMPER_LOCAL], &[&[&JUMPER]]);

pub static PLATE_SITE: Field = Field::new("plate-site", Kind::Name);
pub static PLATE_BORE: Field = bore("plate-bore");
pub static PLATE_PIPE: Field = bore("plate-pipe");
pub static LIQUID: Field = Field::measure("plate-liquid", KG_M3, 1100.0, 13_700.0).shared();
pub static PLATES: TableForm = TableForm::new(
    "sheet-plates",
    &[&PLATE_SITE, &LINE, &PLATE_BORE, &PLATE_PIPE, &LIQUID],
    &[&[&PLATE_SITE], &[&PLATE_BORE]],
);

pub static REGIME: Field = Field::new("regime-name", Kind::Choice(&Regime::LABELS));
pub static SPAN: Ends<Field> =
    Ends::new(Field::new("regime-begins", Kind::Moment), Field::new("regime-ends", Kind::Moment));
pub static TEMPERATURE: Field = Field::measure("regime-temperature", CELSIUS, 1.0, 200.0).shared();
pub static MAKEUP: Field = flow("setting-makeup").shared();
pub static REGIMES: TableForm = TableForm::new(
    "sheet-regimes",
    &[&REGIME, &SPAN.from, &SPAN.to, &TEMPERATURE, &MAKEUP],
    &[&[&REGIME], &[&SPAN.from, &TEMPERATURE]],
);

pub static MEANS: TableForm = TableForm::new(
    "sheet-means",
    &[&REGIME, &log::SITE, &LINE, &log::PRESSURE, &log::DIVISIONS, &log::FLOW, &log::DIFFERENTIAL],
    &[&[&REGIME], &[&log::SITE], &[&log::PRESSURE, &log::DIVISIONS, &log::FLOW, &log::DIFFERENTIAL]],
);

pub static POINT: Field = Field::new("point-name", Kind::Name);
pub static CORRECTION: Field = Field::measure("point-correction", METRE, -500.0, 500.0).per_line();
pub static HEIGHTS: TableForm =
    TableForm::new("sheet-heights", &[&POINT, &LINE, &CORRECTION], &[&[&POINT], &[&CORRECTION]]);

pub static PUMP: Field = Field::new("pump-name", Kind::Name);
pub static PUMP_FLOW: Field = flow("pump-flow");
pub static PUMP_HEAD: Field = Field::measure("pump-head", METRE, 1.0, 400.0);
pub static SHAFT_POWER: Field = Field::measure("pump-power", KILOWATT, 0.05, 10_000.0);
pub static EFFICIENCY: Field = Field::measure("pump-efficiency", PERCENT, 5.0, 100.0);
pub static RUNNING: Field = Field::whole("pump-running", 0.0, 20.0).shared();
pub static MOTOR: Field = Field::measure("pump-motor-efficiency", PERCENT, 30.0, 100.0).shared();
pub static RISE: Field = Field::measure("gauge-rise", METRE, -50.0, 50.0).shared();
pub static BRANCHES: Ends<Field> = Ends::new(bore("pump-inlet-bore"), bore("pump-outlet-bore"));
pub static PUMPS: TableForm = TableForm::new(
    "sheet-pumps",
    &[&PUMP, &PUMP_FLOW, &PUMP_HEAD, &SHAFT_POWER, &EFFICIENCY, &RUNNING, &MOTOR, &RISE, &BRANCHES.from, &BRANCHES.to],
    &[&[&PUMP], &[&PUMP_FLOW], &[&PUMP_HEAD]],
);

pub static COURSE: Field = Field::new("pump-course", Kind::Choice(&["course-rising", "course-falling"]));
pub static PRESSURES: Ends<Field> = Ends::new(pressure("inlet-pressure"), pressure("outlet-pressure"));
pub static MOTOR_POWER: Field = Field::measure("pump-motor-power", KILOWATT, 0.05, 10_000.0);
pub static PUMP_RUNS: TableForm = TableForm::new(
    "sheet-pump-runs",
    &[&PUMP, &COURSE, &PUMP_FLOW, &PRESSURES.from, &PRESSURES.to, &MOTOR_POWER, &TEMPERATURE],
    &[&[&PUMP], &[&PRESSURES.from], &[&PRESSURES.to]],
);

pub static UNIT: Field = Field::new("equipment-name", Kind::Name);
pub static UNIT_FLOW: Field = flow("equipment-flow");
pub static PUMP_PRESSURES: Ends<Field> = Ends::new(pressure("before-pumps-pressure"), pressure("after-pumps-pressure"));
pub static INCLUDES: Field = Field::new("equipment-includes", Kind::Text);
pub static EQUIPMENT: TableForm = TableForm::new(
    "sheet-equipment",
    &[
        &UNIT,
        &UNIT_FLOW,
        &PRESSURES.from,
        &PRESSURES.to,
        &TEMPERATURE,
        &RISE,
        &PUMP_PRESSURES.from,
        &PUMP_PRESSURES.to,
        &INCLUDES,
    ],
    &[&[&UNIT], &[&PRESSURES.from], &[&PRESSURES.to]],
);

pub static FORM: Form = Form {
    method: "jumper",
    settings: &[
        cover::SETTINGS,
        &[&rules::RULES, &network::SOURCE, &network::SOURCE_ELEVATION, &GAUGE_CLASS, &GAUGE_RANGE, &METER_ERROR],
        &[&EXPECTED_PRESSURE, &EXPECTED_TEMPERATURE, &SOURCE_LOSS],
    ],
    tables: &[
        &network::SECTIONS,
        &JUMPERS,
        &PLATES,
        &REGIMES,
        &log::RAW_LOG,
        &MEANS,
        &network::NODES,
        &HEIGHTS,
        &PUMPS,
        &PUMP_RUNS,
        &EQUIPMENT,
        &inventory::WITH_SCALES,
        &cover::SIGNATORIES,
    ],
};
