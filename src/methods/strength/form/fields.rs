//! The method's sheets and settings.

use crate::forms::cover;
use crate::workbook::form::{Field, Form, Kind, TableForm, YES_OR_NO};
use crate::workbook::units::{KG_M3, KILONEWTON, M_S, MEGAPASCAL, METRE, MILLIMETRE};

pub static DRAG: Field = Field::number("setting-drag", 0.5, 3.0);
pub static AIR: Field = Field::measure("setting-air-density", KG_M3, 0.9, 1.7);
pub static BENDING: Field = Field::number("setting-bending-factor", 0.1, 1.0);
pub static PACKING_PRESSURE: Field = Field::number("setting-packing-pressure", 1.0, 4.0);
pub static PACKING_FRICTION: Field = Field::number("setting-packing-friction", 0.02, 0.5);
pub static LEAST_ROLLING: Field = Field::number("setting-least-rolling", 0.0, 0.5);
pub static RELIEF: Field = Field::number("setting-anchor-relief", 0.0, 1.0);
pub static PRESSURE_SHARE: Field = Field::number("setting-pressure-share", 0.3, 1.0);

pub static NAME: Field = Field::new("pipeline-name", Kind::Name);
pub static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).shared();
pub static WALL: Field = Field::measure("pipeline-wall", MILLIMETRE, 0.5, 60.0).shared();
pub static PRESSURE: Field = Field::measure("pipeline-pressure", MEGAPASCAL, 0.01, 10.0).shared();
pub static ALLOWED: Field = Field::measure("pipeline-allowed", MEGAPASCAL, 20.0, 400.0).shared();
pub static THICKNESS: Field = Field::measure("pipeline-insulation", MILLIMETRE, 0.0, 500.0).shared();
pub static DENSITY: Field = Field::measure("pipeline-insulation-density", KG_M3, 10.0, 2000.0).shared();
pub static WIND: Field = Field::measure("pipeline-wind", M_S, 0.0, 60.0).shared();
pub static SPAN: Field = Field::measure("pipeline-span", METRE, 0.3, 60.0).shared();
pub static THERMAL: Field = Field::measure("pipeline-thermal-bending", MEGAPASCAL, 0.0, 400.0);
pub static TORSION: Field = Field::measure("pipeline-torsion", MEGAPASCAL, 0.0, 400.0);
pub static JOINTS: Field = Field::new("pipeline-joints", Kind::Choice(&["joints-flexible", "joints-gland"]));
pub static PACKING: Field = Field::measure("pipeline-packing", MILLIMETRE, 10.0, 500.0).shared();
pub static SUPPORTS: Field =
    Field::new("pipeline-supports", Kind::Choice(&["support-sliding", "support-roller", "support-rolling"]));
pub static FRICTION: Field = Field::number("support-friction", 0.01, 1.0).shared();
pub static RADIUS: Field = Field::measure("support-radius", MILLIMETRE, 5.0, 500.0).shared();
pub static JOURNAL: Field = Field::measure("support-journal", MILLIMETRE, 1.0, 200.0).shared();
pub static ARM: Field = Field::measure("support-arm", MILLIMETRE, 0.01, 10.0).shared();
pub static PIPELINES: TableForm = TableForm::new(
    "sheet-pipelines",
    &[
        &NAME, &OUTER, &WALL, &PRESSURE, &ALLOWED, &THICKNESS, &DENSITY, &WIND, &SPAN, &THERMAL, &TORSION, &JOINTS,
        &PACKING, &SUPPORTS, &FRICTION, &RADIUS, &JOURNAL, &ARM,
    ],
    &[&[&NAME], &[&OUTER], &[&PRESSURE]],
);

pub static ANCHOR: Field = Field::new("anchor-name", Kind::Name);
pub static LOADED: Field = Field::new("anchor-loaded", YES_OR_NO);
pub static LENGTH_BEFORE: Field = Field::measure("anchor-length-before", METRE, 0.0, 1000.0);
pub static LENGTH_AFTER: Field = Field::measure("anchor-length-after", METRE, 0.0, 1000.0);
pub static THRUST_BEFORE: Field = Field::measure("anchor-thrust-before", KILONEWTON, 0.0, 1000.0);
pub static THRUST_AFTER: Field = Field::measure("anchor-thrust-after", KILONEWTON, 0.0, 1000.0);
pub static ANCHORS: TableForm = TableForm::new(
    "sheet-anchors",
    &[&ANCHOR, &NAME, &LOADED, &LENGTH_BEFORE, &LENGTH_AFTER, &THRUST_BEFORE, &THRUST_AFTER],
    &[&[&ANCHOR], &[&LENGTH_BEFORE], &[&LENGTH_AFTER]],
);

pub static FORM: Form = Form {
    method: "strength",
    settings: &[
        cover::CALCULATION_SETTINGS,
        &[&DRAG, &AIR, &BENDING, &PACKING_PRESSURE, &PACKING_FRICTION, &LEAST_ROLLING, &RELIEF, &PRESSURE_SHARE],
    ],
    tables: &[&PIPELINES, &ANCHORS, &cover::SIGNATORIES],
};
