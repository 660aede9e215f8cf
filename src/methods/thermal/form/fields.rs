//! The method's sheets and settings.

pub use crate::forms::settings::{CURRENCY, HOURS, TARIFF};
use crate::forms::{cover, rules};
use crate::instruments::{inventory, log};
use crate::methods::thermal::input::Ambient;
pub use crate::network::form::{NOMINAL, SINGLE_LENGTH, SPAN, WALL};
pub use crate::network::laying::{INSULATION, LAYING};
use crate::physics::PerLine;
use crate::physics::pipes::OUTER_MM;
use crate::workbook::form::{Field, Fields, Form, Kind, LINE, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, KCAL_M_H, KG_M3, M2, M3, METRE, MILLIMETRE, PERCENT, T_H};

const fn water(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, 15.0, 200.0)
}

const fn ambient(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, -60.0, 60.0)
}

pub static ANNUAL_WATER: PerLine<Field> =
    PerLine { supply: water("setting-annual-supply"), back: water("setting-annual-return") };
pub static ANNUAL_AMBIENT: Ambient<Field> = Ambient {
    soil: ambient("setting-annual-soil"),
    air: ambient("setting-annual-air"),
    room: ambient("setting-annual-indoor"),
};
pub static EXPECTED_AMBIENT: Ambient<Field> = Ambient {
    soil: ambient("setting-expected-soil"),
    air: ambient("setting-expected-air"),
    room: ambient("setting-expected-indoor"),
};
pub static TEST_AMBIENT: Ambient<Field> = Ambient {
    soil: ambient("setting-test-soil"),
    air: ambient("setting-test-air"),
    room: ambient("setting-test-indoor"),
};
pub static FLOW: Field = Field::measure("setting-ring-flow", T_H, 0.1, 20_000.0);
pub static MAKEUP: Field = Field::measure("setting-makeup", T_H, 0.0, 2000.0);
pub static THERMOMETER_ERROR: Field = Field::measure("setting-thermometer-error", CELSIUS, 0.005, 2.0);
pub static METER_ERROR: Field = Field::measure("setting-flowmeter-error", PERCENT, 0.1, 10.0);
pub static RING_START: Field = Field::new("setting-ring-start", Kind::Name);
pub static RING_END: Field = Field::new("setting-ring-end", Kind::Name);
pub static UNITS: Field = Field::new("setting-heat-units", Kind::Choice(&["heat-units-kcal", "heat-units-si"]));

pub static NORM_YEAR: Field = Field::whole("setting-norm-year", 1990.0, 2100.0);
pub static CAP: Field = Field::number("setting-k-cap", 1.0, 4.0);
pub static OVERHEAD_CAP: Field = Field::number("setting-overhead-k-cap", 1.0, 4.0);
pub static LEAK: Field = Field::measure("setting-leak-norm", PERCENT, 0.0, 0.25);
pub static SUPPLY_SHARE: Field = Field::number("setting-leak-supply-share", 0.0, 1.0);
pub static COLD: [Field; 2] = [
    Field::measure("setting-cold-in-season", CELSIUS, 0.0, 25.0),
    Field::measure("setting-cold-off-season", CELSIUS, 0.0, 25.0),
];
pub static NETWORK_VOLUME: [Field; 2] =
    [Field::measure("setting-network-water", M3, 0.01, 1e7), Field::measure("setting-off-season-water", M3, 0.0, 1e7)];
pub static REFILLS: [Field; 2] =
    [Field::number("setting-fillings", 0.0, 10.0), Field::number("setting-test-fillings", 0.0, 10.0)];
pub static REFILL_WATER: Field = Field::measure("setting-filling-water", CELSIUS, 25.0, 100.0);
/// Printed among the settings, and never typed.
pub static REFILL_DENSITY: Field = Field::measure("fact-filling-density", KG_M3, 900.0, 1000.0);
pub static HEATING_HOURS: Field = Field::measure("setting-heating-hours", HOUR, 1.0, 8784.0);
static ANNUAL: Fields =
    &[&ANNUAL_WATER.supply, &ANNUAL_WATER.back, &ANNUAL_AMBIENT.soil, &ANNUAL_AMBIENT.air, &ANNUAL_AMBIENT.room];
static CAPS_AND_LEAK: Fields = &[
    &CAP,
    &OVERHEAD_CAP,
    &NETWORK_VOLUME[0],
    &NETWORK_VOLUME[1],
    &HEATING_HOURS,
    &LEAK,
    &SUPPLY_SHARE,
    &COLD[0],
    &COLD[1],
];
static FILLING: Fields = &[&REFILLS[0], &REFILLS[1], &REFILL_WATER];

pub static FROM: Field = Field::new("ring-from", Kind::Name).under("group-ring");
pub static TO: Field = Field::new("ring-to", Kind::Name).under("group-ring");
pub static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).per_line().shared().usually(&OUTER_MM);
pub static LENGTH: Field = Field::measure("pipe-length", METRE, 0.1, 1e6).per_line().unless_noted(&SINGLE_LENGTH);
pub static VOLUME: Field = Field::measure("pipe-volume", M3, 0.0001, 1e6);
pub static YEAR: Field = Field::whole("pipe-year", 1900.0, 2100.0).shared();
pub static RELAID: Field = Field::whole("pipe-relaid", 1900.0, 2100.0).shared();
pub static PASSPORT: Field = Field::new("pipe-passport", Kind::Name);
pub static ANNUAL_ROOM: Field = ambient("pipe-annual-room").shared();
pub static TEST_ROOM: Field = ambient("pipe-test-room").shared();

pub static SECTIONS: TableForm = TableForm {
    id: "sheet-heat-sections",
    columns: &[
        &FROM,
        &TO,
        &LAYING,
        &INSULATION,
        &OUTER,
        &LENGTH,
        &VOLUME,
        &YEAR,
        &ANNUAL_ROOM,
        &TEST_ROOM,
        &PASSPORT,
        &RELAID,
    ],
    extra: &[&SPAN, &LINE, &NOMINAL, &WALL, &SINGLE_LENGTH],
    marks: &[&[&LAYING], &[&LENGTH, &SINGLE_LENGTH], &[&OUTER, &NOMINAL]],
    is_open: false,
};

/// The same for a network that is not being tested.
pub static REGISTER: TableForm = TableForm {
    id: "sheet-register",
    columns: &[&FROM, &TO, &LAYING, &INSULATION, &OUTER, &LENGTH, &VOLUME, &YEAR, &RELAID, &ANNUAL_ROOM],
    extra: &[&SPAN, &LINE, &NOMINAL, &WALL, &SINGLE_LENGTH, &TEST_ROOM, &PASSPORT],
    ..SECTIONS
};

pub static POINT: Field = Field::new("observation-point", Kind::Name);
pub static WATER: PerLine<Field> = PerLine { supply: water("observation-supply"), back: water("observation-return") };
pub static TEMPERATURES: TableForm = TableForm {
    id: "sheet-temperatures",
    columns: &[&POINT, &WATER.supply, &WATER.back],
    extra: &[],
    marks: &[&[&POINT], &[&WATER.supply], &[&WATER.back]],
    is_open: false,
};

pub static MONTH: Field = Field::new("climate-month", Kind::Text);
pub static MONTH_HOURS: Field = Field::measure("climate-hours", HOUR, 0.0, 744.0).repeated();
pub static MONTH_WATER: PerLine<Field> = PerLine {
    supply: water("climate-supply").under("group-monthly"),
    back: water("climate-return").under("group-monthly"),
};
pub static MONTH_SOIL: Field = ambient("climate-soil").under("group-monthly").shared();
pub static MONTH_AIR: Field = ambient("climate-air").under("group-monthly").shared();
pub static SEASON: Field = Field::new("climate-season", Kind::Choice(&["season-heating", "season-off"]));
pub static CLIMATE: TableForm = TableForm {
    id: "sheet-climate",
    columns: &[&MONTH, &MONTH_HOURS, &MONTH_WATER.supply, &MONTH_WATER.back, &MONTH_SOIL, &MONTH_AIR, &SEASON],
    extra: &[],
    marks: &[&[&MONTH], &[&MONTH_HOURS]],
    is_open: false,
};

pub static FIRST_YEAR: Field = Field::whole("norm-from-year", 1900.0, 2100.0).under("group-design-period").shared();
pub static LAST_YEAR: Field = Field::whole("norm-to-year", 1900.0, 2100.0).under("group-design-period").shared();
pub static NORM_WATER: PerLine<Field> =
    PerLine { supply: water("norm-supply").shared(), back: water("norm-return").shared() };
pub static NORM_AMBIENT: Field = ambient("norm-ambient").shared();
pub static NORM_LOSS: Field = Field::measure("norm-loss", KCAL_M_H, 1.0, 2000.0);
pub static NORM_ORIGIN: Field = Field::new("norm-origin", Kind::Text);
pub static NORMS: TableForm = TableForm {
    id: "sheet-norms",
    columns: &[
        &LAYING,
        &FIRST_YEAR,
        &LAST_YEAR,
        &OUTER,
        &NORM_WATER.supply,
        &NORM_WATER.back,
        &NORM_AMBIENT,
        &NORM_LOSS,
        &NORM_ORIGIN,
    ],
    extra: &[],
    marks: &[&[&LAYING], &[&NORM_LOSS], &[&OUTER]],
    is_open: false,
};

pub static RATIO_DATE: Field = Field::new("ratio-date", Kind::Date);
pub static RATIO_REPORT: Field = Field::new("ratio-report", Kind::Name);
pub static RATIO: Field = Field::number("ratio-k", 0.2, 4.0);
pub static RETURN_RATIO: Field = Field::number("ratio-return-k", 0.2, 4.0);
pub static TESTED_MATERIAL: Field = Field::measure("ratio-material", M2, 0.1, 1e6);
pub static RATIOS: TableForm = TableForm::new(
    "sheet-ratios",
    &[&RATIO_DATE, &RATIO_REPORT, &LAYING, &INSULATION, &YEAR, &RATIO, &RETURN_RATIO, &TESTED_MATERIAL],
    &[&[&RATIO_DATE], &[&LAYING], &[&RATIO]],
);

pub static FORM: Form = Form {
    method: "thermal",
    settings: &[
        cover::SETTINGS,
        &[&rules::RULES],
        ANNUAL,
        &[&EXPECTED_AMBIENT.soil, &EXPECTED_AMBIENT.air, &EXPECTED_AMBIENT.room],
        &[&TEST_AMBIENT.soil, &TEST_AMBIENT.air, &TEST_AMBIENT.room],
        &[&FLOW, &MAKEUP, &THERMOMETER_ERROR, &METER_ERROR, &RING_START, &RING_END, &HOURS, &TARIFF, &CURRENCY, &UNITS],
        CAPS_AND_LEAK,
        FILLING,
    ],
    tables: &[
        &SECTIONS,
        &TEMPERATURES,
        &log::HEAT_LOG,
        &CLIMATE,
        &NORMS,
        &RATIOS,
        &inventory::INSTRUMENTS,
        &cover::SIGNATORIES,
    ],
};

pub static NORM_FORM: Form = Form {
    method: "norm",
    settings: &[
        cover::CALCULATION_SETTINGS,
        &[&NORM_YEAR, &rules::RULES],
        ANNUAL,
        &[&HOURS, &TARIFF, &CURRENCY, &UNITS],
        CAPS_AND_LEAK,
        FILLING,
    ],
    tables: &[&REGISTER, &CLIMATE, &RATIOS, &NORMS, &cover::SIGNATORIES],
};
