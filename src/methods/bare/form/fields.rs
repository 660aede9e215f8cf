//! The method's sheets and settings.

use crate::forms::cover;
use crate::forms::settings::{CURRENCY, HOURS, TARIFF};
use crate::methods::bare::input::DefectKind;
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, KCAL_M2_H_K, M_S, M2, METRE, MILLIMETRE, PIECES};

impl DefectKind {
    pub const ALL: [Self; 7] =
        [Self::Pipe, Self::Wall, Self::Valve, Self::Joint, Self::PipeInAir, Self::PipeInSoil, Self::PipeInChannel];
    const LABELS: [&'static str; 7] = [
        "defect-pipe",
        "defect-wall",
        "defect-valve",
        "defect-joint",
        "defect-pipe-in-air",
        "defect-pipe-in-soil",
        "defect-pipe-in-channel",
    ];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }

    /// The column that says how much of it there is.
    pub fn amount(self) -> &'static Field {
        match self {
            Self::Wall => &AREA,
            Self::Valve | Self::Joint => &COUNT,
            _ => &LENGTH,
        }
    }
}

pub static NAME: Field = Field::new("defect-place", Kind::Name);
pub static KIND: Field = Field::new("defect-kind", Kind::Choice(&DefectKind::LABELS));
pub static BORE: Field = Field::measure("defect-bore", MILLIMETRE, 10.0, 1500.0).shared();
pub static OUTER: Field = Field::measure("defect-outer", MILLIMETRE, 15.0, 1600.0).shared();
pub static LENGTH: Field = Field::measure("defect-length", METRE, 0.01, 50_000.0);
pub static AREA: Field = Field::measure("defect-area", M2, 0.01, 50_000.0);
pub static COUNT: Field = Field::whole("defect-count", 1.0, 1000.0).counted_in(PIECES);
pub static WATER: Field = Field::measure("defect-water", CELSIUS, 20.0, 450.0).shared();
pub static END_WATER: Field = Field::measure("defect-end-water", CELSIUS, 20.0, 450.0).shared();
pub static AMBIENT: Field = Field::measure("defect-ambient", CELSIUS, -60.0, 70.0).shared();
pub static WIND: Field = Field::measure("defect-wind", M_S, 0.0, 30.0).shared();
pub static DEPTH: Field = Field::measure("defect-depth", METRE, 0.05, 10.0).shared();
pub static SOIL: Field = Field::new("defect-soil", Kind::Choice(&["soil-dry", "soil-medium", "soil-wet"]));
pub static TRANSFER: Field = Field::measure("defect-transfer", KCAL_M2_H_K, 2.0, 30.0).shared();
pub static OWN_HOURS: Field = Field::measure("defect-hours", HOUR, 1.0, 8784.0).shared();
pub static PRICE: Field = Field::number("defect-price", 0.0, 1e12);

pub static DEFECTS: TableForm = TableForm::new(
    "sheet-defects",
    &[
        &NAME, &KIND, &BORE, &OUTER, &LENGTH, &AREA, &COUNT, &WATER, &END_WATER, &AMBIENT, &WIND, &DEPTH, &SOIL,
        &TRANSFER, &OWN_HOURS, &PRICE,
    ],
    &[&[&NAME], &[&KIND], &[&WATER]],
);

pub static FORM: Form = Form {
    method: "bare",
    settings: &[cover::SURVEY_SETTINGS, &[&HOURS, &TARIFF, &CURRENCY]],
    tables: &[&DEFECTS, &cover::SIGNATORIES],
};
