//! The method's sheets and settings.

use crate::forms::cover;
use crate::forms::settings::HOURS;
use crate::network::laying::{INSULATION, LAYING};
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, M_S, MEGAPASCAL, METRE, MILLIMETRE, T_H, W_M, W_M_K, W_M2_K};

pub static STILL_TRANSFER: Field = Field::measure("setting-still-transfer", W_M2_K, 2.0, 30.0);
pub static INDOOR_SURFACE: Field = Field::measure("setting-indoor-surface", CELSIUS, 25.0, 100.0);

pub static SITE: Field = Field::new("site-name", Kind::Name);
pub static LENGTH: Field = Field::measure("pipe-length", METRE, 0.1, 1e5);
pub static LOCAL: Field = Field::number("site-local-losses", 0.0, 1.0).shared();
pub static AMBIENT: Field = Field::measure("site-ambient", CELSIUS, -60.0, 60.0).shared();
pub static WIND: Field = Field::measure("site-wind", M_S, 0.0, 40.0).shared();
pub static TRANSFER: Field = Field::measure("site-transfer", W_M2_K, 2.0, 100.0).shared();
pub static DEPTH: Field = Field::measure("site-depth", METRE, 0.1, 15.0).shared();
pub static SOIL: Field = Field::measure("site-soil", W_M_K, 0.2, 5.0).shared();
pub static SPACING: Field = Field::measure("site-spacing", METRE, 0.03, 1000.0).shared();
pub static WIDTH: Field = Field::measure("channel-width", METRE, 0.1, 8.0).shared();
pub static HEIGHT: Field = Field::measure("channel-height", METRE, 0.1, 8.0).shared();
pub static WALL: Field = Field::measure("channel-wall", METRE, 0.0, 1.0).shared();
pub static WALLS: Field = Field::measure("channel-conductivity", W_M_K, 0.1, 5.0).shared();
pub static STOP: Field = Field::measure("site-stop", HOUR, 0.1, 2000.0).shared();
pub static YEAR: Field = Field::whole("site-year", 1900.0, 2100.0).shared();
pub static SITES: TableForm = TableForm::new(
    "sheet-sites",
    &[
        &SITE,
        &LAYING,
        &LENGTH,
        &LOCAL,
        &AMBIENT,
        &WIND,
        &TRANSFER,
        &DEPTH,
        &SOIL,
        &SPACING,
        &WIDTH,
        &HEIGHT,
        &WALL,
        &WALLS,
        &STOP,
        &YEAR,
        &INSULATION,
    ],
    &[&[&SITE], &[&LAYING]],
);

pub static NAME: Field = Field::new("insulated-name", Kind::Name);
pub static COOLANT: Field =
    Field::new("insulated-coolant", Kind::Choice(&["coolant-water", "coolant-saturated", "coolant-superheated"]));
pub static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).shared();
pub static THICKNESS: Field = Field::measure("insulation-thickness", MILLIMETRE, 0.0, 500.0).shared();
pub static CONDUCTIVITY: Field = Field::measure("insulation-conductivity", W_M_K, 0.015, 1.0).shared();
pub static TEMPERATURE: Field = Field::measure("insulated-temperature", CELSIUS, 1.0, 600.0);
pub static FLOW: Field = Field::measure("insulated-flow", T_H, 0.001, 50_000.0).shared();
pub static PRESSURE: Field = Field::measure("steam-pressure", MEGAPASCAL, 0.0, 9.8);
pub static END_PRESSURE: Field = Field::measure("steam-end-pressure", MEGAPASCAL, 0.0, 9.8);
pub static MOST_LOSS: Field = Field::measure("target-loss", W_M, 1.0, 3000.0).shared();
pub static WARMEST_SURFACE: Field = Field::measure("target-surface", CELSIUS, -20.0, 100.0).shared();
pub static COOLEST_END: Field = Field::measure("target-end", CELSIUS, 1.0, 600.0);
pub static PIPES: TableForm = TableForm::new(
    "sheet-insulated-pipes",
    &[
        &SITE,
        &NAME,
        &COOLANT,
        &OUTER,
        &THICKNESS,
        &CONDUCTIVITY,
        &TEMPERATURE,
        &FLOW,
        &PRESSURE,
        &END_PRESSURE,
        &MOST_LOSS,
        &WARMEST_SURFACE,
        &COOLEST_END,
    ],
    &[&[&SITE], &[&OUTER], &[&CONDUCTIVITY]],
);

pub static FORM: Form = Form {
    method: "insulation",
    settings: &[cover::CALCULATION_SETTINGS, &[&STILL_TRANSFER, &INDOOR_SURFACE, &HOURS]],
    tables: &[&SITES, &PIPES, &cover::SIGNATORIES],
};
