//! The method's sheets and settings.

use crate::forms::cover;
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::units::{CELSIUS, KILOWATT, MILLIMETRE, PERCENT, T_H};

/// The cells of one reading.
pub struct Thermometers {
    pub outdoor: Field,
    pub supply: Field,
    pub back: Field,
}

const fn water(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, 5.0, 160.0)
}

const fn outdoor(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, -65.0, 25.0).shared()
}

pub static SOLUTION: Field = Field::new("setting-solution", Kind::Choice(&["solution-exact", "solution-rough"]));
pub static THERMOMETER_ERROR: Field = Field::measure("setting-survey-thermometer", CELSIUS, 0.01, 5.0);
pub static AT_SOURCE: Thermometers = Thermometers {
    outdoor: outdoor("setting-outdoor"),
    supply: water("setting-source-supply"),
    back: water("setting-source-return"),
};
pub static LOSS_SHARE: Field = Field::measure("setting-loss-share", PERCENT, 0.0, 60.0);

pub static NAME: Field = Field::new("subscriber-name", Kind::Name);
pub static LOAD: Field = Field::measure("ledger-load", KILOWATT, 1.0, 100_000.0).under("group-heating-system");
pub static FLOW: Field = Field::measure("ledger-flow", T_H, 0.01, 5000.0).under("group-heating-system");
pub static LOSSES: Field = Field::number("ledger-p", 0.3, 3.0).under("group-heating-system").shared();
pub static SURFACE: Field = Field::number("ledger-f", 0.3, 3.0).under("group-heating-system").shared();
pub static ORIFICE: Field = Field::measure("ledger-orifice", MILLIMETRE, 1.0, 300.0).under("group-heating-system");
pub static FIRST: Thermometers = Thermometers {
    outdoor: outdoor("ledger-outdoor"),
    supply: water("ledger-supply").under("group-coolant"),
    back: water("ledger-return").under("group-coolant"),
};
pub static SECOND: Thermometers = Thermometers {
    outdoor: outdoor("second-outdoor").under("group-second-round"),
    supply: water("second-supply").under("group-second-round"),
    back: water("second-return").under("group-second-round"),
};

pub static LEDGER: TableForm = TableForm::new(
    "sheet-ledger",
    &[
        &NAME,
        &LOAD,
        &FLOW,
        &LOSSES,
        &SURFACE,
        &ORIFICE,
        &FIRST.outdoor,
        &FIRST.supply,
        &FIRST.back,
        &SECOND.outdoor,
        &SECOND.supply,
        &SECOND.back,
    ],
    &[&[&NAME], &[&FIRST.supply], &[&FIRST.back]],
);

pub static FORM: Form = Form {
    method: "balancing",
    settings: &[
        cover::SURVEY_SETTINGS,
        &[&DESIGN_SUPPLY, &DESIGN_RETURN, &DESIGN_INDOOR, &DESIGN_OUTDOOR, &SOLUTION, &THERMOMETER_ERROR],
        &[&AT_SOURCE.outdoor, &AT_SOURCE.supply, &AT_SOURCE.back, &LOSS_SHARE],
    ],
    tables: &[&LEDGER, &cover::SIGNATORIES],
};
