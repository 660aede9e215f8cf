//! The method's sheets and settings.

pub use crate::forms::settings::{CURRENCY, HOURS, TARIFF};
use crate::forms::{cover, rules};
use crate::instruments::{inventory, log};
pub use crate::network::form::{NOMINAL, SINGLE_LENGTH, SPAN, WALL};
pub use crate::network::laying::LAYING;
use crate::physics::pipes::OUTER_MM;
use crate::workbook::form::{Field, Form, Kind, LINE, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, KCAL_M_H, M3, METRE, MILLIMETRE, PERCENT, T_H};

const fn water(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, 15.0, 200.0)
}

const fn ambient(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, -60.0, 60.0)
}

pub static ANNUAL_WATER: [Field; 2] = [water("setting-annual-supply"), water("setting-annual-return")];
/// Each of these is the soil's, the air's and the rooms'.
pub static ANNUAL_AMBIENT: [Field; 3] =
    [ambient("setting-annual-soil"), ambient("setting-annual-air"), ambient("setting-annual-indoor")];
pub static EXPECTED_AMBIENT: [Field; 3] =
    [ambient("setting-expected-soil"), ambient("setting-expected-air"), ambient("setting-expected-indoor")];
pub static TEST_AMBIENT: [Field; 3] =
    [ambient("setting-test-soil"), ambient("setting-test-air"), ambient("setting-test-indoor")];
pub static FLOW: Field = Field::measure("setting-ring-flow", T_H, 0.1, 20_000.0);
pub static MAKEUP: Field = Field::measure("setting-makeup", T_H, 0.0, 2000.0);
pub static THERMOMETER_ERROR: Field = Field::measure("setting-thermometer-error", CELSIUS, 0.005, 2.0);
pub static METER_ERROR: Field = Field::measure("setting-flowmeter-error", PERCENT, 0.1, 10.0);
pub static RING_START: Field = Field::new("setting-ring-start", Kind::Name);
pub static RING_END: Field = Field::new("setting-ring-end", Kind::Name);
pub static UNITS: Field = Field::new("setting-heat-units", Kind::Choice(&["heat-units-kcal", "heat-units-si"]));

pub static FROM: Field = Field::new("ring-from", Kind::Name).under("group-ring");
pub static TO: Field = Field::new("ring-to", Kind::Name).under("group-ring");
pub static INSULATION: Field = Field::new("pipe-insulation", Kind::Text);
pub static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).per_line().shared().usually(&OUTER_MM);
pub static LENGTH: Field = Field::measure("pipe-length", METRE, 0.1, 1e6).per_line().unless_noted(&SINGLE_LENGTH);
pub static VOLUME: Field = Field::measure("pipe-volume", M3, 0.0001, 1e6);
pub static YEAR: Field = Field::whole("pipe-year", 1900.0, 2100.0).shared();
pub static PASSPORT: Field = Field::new("pipe-passport", Kind::Name);
pub static ROOM: [Field; 2] = [ambient("pipe-annual-room").shared(), ambient("pipe-test-room").shared()];

pub static SECTIONS: TableForm = TableForm {
    id: "sheet-heat-sections",
    columns: &[&FROM, &TO, &LAYING, &INSULATION, &OUTER, &LENGTH, &VOLUME, &YEAR, &ROOM[0], &ROOM[1], &PASSPORT],
    extra: &[&SPAN, &LINE, &NOMINAL, &WALL, &SINGLE_LENGTH],
    marks: &[&[&LAYING], &[&LENGTH, &SINGLE_LENGTH], &[&OUTER, &NOMINAL]],
    is_open: false,
};

pub static POINT: Field = Field::new("observation-point", Kind::Name);
pub static WATER: [Field; 2] = [water("observation-supply"), water("observation-return")];
pub static TEMPERATURES: TableForm = TableForm {
    id: "sheet-temperatures",
    columns: &[&POINT, &WATER[0], &WATER[1]],
    extra: &[],
    marks: &[&[&POINT], &[&WATER[0]], &[&WATER[1]]],
    is_open: false,
};

pub static MONTH: Field = Field::new("climate-month", Kind::Text);
pub static MONTH_HOURS: Field = Field::measure("climate-hours", HOUR, 0.0, 744.0).repeated();
pub static MONTH_WATER: [Field; 2] =
    [water("climate-supply").under("group-monthly"), water("climate-return").under("group-monthly")];
pub static MONTH_AMBIENT: [Field; 2] =
    [ambient("climate-soil").under("group-monthly").shared(), ambient("climate-air").under("group-monthly").shared()];
pub static CLIMATE: TableForm = TableForm {
    id: "sheet-climate",
    columns: &[&MONTH, &MONTH_HOURS, &MONTH_WATER[0], &MONTH_WATER[1], &MONTH_AMBIENT[0], &MONTH_AMBIENT[1]],
    extra: &[],
    marks: &[&[&MONTH], &[&MONTH_HOURS]],
    is_open: false,
};

pub static NORM_YEARS: [Field; 2] = [
    Field::whole("norm-from-year", 1900.0, 2100.0).under("group-design-period").shared(),
    Field::whole("norm-to-year", 1900.0, 2100.0).under("group-design-period").shared(),
];
pub static NORM_WATER: [Field; 2] = [water("norm-supply").shared(), water("norm-return").shared()];
pub static NORM_AMBIENT: Field = ambient("norm-ambient").shared();
pub static NORM_LOSS: Field = Field::measure("norm-loss", KCAL_M_H, 1.0, 2000.0);
pub static NORM_ORIGIN: Field = Field::new("norm-origin", Kind::Text);
pub static NORMS: TableForm = TableForm {
    id: "sheet-norms",
    columns: &[
        &LAYING,
        &NORM_YEARS[0],
        &NORM_YEARS[1],
        &OUTER,
        &NORM_WATER[0],
        &NORM_WATER[1],
        &NORM_AMBIENT,
        &NORM_LOSS,
        &NORM_ORIGIN,
    ],
    extra: &[],
    marks: &[&[&LAYING], &[&NORM_LOSS], &[&OUTER]],
    is_open: false,
};

pub static FORM: Form = Form {
    method: "thermal",
    settings: &[
        cover::SETTINGS,
        &[&rules::RULES],
        &[&ANNUAL_WATER[0], &ANNUAL_WATER[1], &ANNUAL_AMBIENT[0], &ANNUAL_AMBIENT[1], &ANNUAL_AMBIENT[2]],
        &[
            &EXPECTED_AMBIENT[0],
            &EXPECTED_AMBIENT[1],
            &EXPECTED_AMBIENT[2],
            &TEST_AMBIENT[0],
            &TEST_AMBIENT[1],
            &TEST_AMBIENT[2],
        ],
        &[&FLOW, &MAKEUP, &THERMOMETER_ERROR, &METER_ERROR, &RING_START, &RING_END, &HOURS, &TARIFF, &CURRENCY, &UNITS],
    ],
    tables: &[&SECTIONS, &TEMPERATURES, &log::HEAT_LOG, &CLIMATE, &NORMS, &inventory::INSTRUMENTS, &cover::SIGNATORIES],
};
