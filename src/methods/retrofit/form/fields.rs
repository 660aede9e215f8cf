//! The method's sheets and settings.

use crate::forms::cover;
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY, HOURS};
use crate::network::form::{
    BORE, FROM, LENGTH, NAME, NODE, NOMINAL, OUTER, SECTIONS, SINGLE_LENGTH, SOURCE, SPAN, STATE, TO, WALL, YEAR,
};
use crate::network::laying::{INSULATION, LAYING};
use crate::workbook::form::{Field, Form, LINE, TableForm};
use crate::workbook::units::{CELSIUS, KILOWATT, W_M};

pub static APPROACH: Field = Field::measure("setting-approach", CELSIUS, 0.0, 30.0);
pub static SOIL: Field = Field::measure("setting-soil", CELSIUS, -20.0, 25.0);
pub static FACTOR: Field = Field::number("setting-fittings-factor", 1.0, 2.0);

pub static SPECIFIC: Field = Field::measure("section-heat-loss", W_M, 1.0, 2000.0).per_line().shared();
pub static DIFFERENCE: Field = Field::measure("section-loss-difference", CELSIUS, 5.0, 200.0).per_line().shared();
pub static AMBIENT: Field = Field::measure("section-ambient", CELSIUS, -60.0, 40.0).shared();
pub static PIPES: TableForm = TableForm {
    columns: &[
        &FROM,
        &TO,
        &LINE,
        &LENGTH,
        &BORE,
        &SPECIFIC,
        &DIFFERENCE,
        &LAYING,
        &AMBIENT,
        &STATE,
        &YEAR,
        &INSULATION,
    ],
    extra: &[&SPAN, &SINGLE_LENGTH, &NOMINAL, &OUTER, &WALL],
    ..SECTIONS
};

pub static LOAD: Field = Field::measure("building-load", KILOWATT, 1.0, 200_000.0);
pub static RATIO: Field = Field::number("building-ratio", 0.1, 1.0).shared();
pub static BUILDINGS: TableForm =
    TableForm::new("sheet-buildings", &[&NAME, &NODE, &LOAD, &RATIO], &[&[&NAME], &[&LOAD]]);

pub static FORM: Form = Form {
    method: "retrofit",
    settings: &[
        cover::CALCULATION_SETTINGS,
        &[&SOURCE, &DESIGN_SUPPLY, &DESIGN_RADIATOR, &DESIGN_RETURN, &DESIGN_INDOOR, &APPROACH, &SOIL, &FACTOR, &HOURS],
    ],
    tables: &[&PIPES, &BUILDINGS, &cover::SIGNATORIES],
};
