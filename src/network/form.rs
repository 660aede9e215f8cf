//! Forms Б.1 and Б.2.

use super::catalogue;
use crate::physics::PerLine;
use crate::physics::pipes::{NOMINAL_MM, OUTER_MM};
use crate::workbook::form::{Field, Kind, LINE, Notation, TableForm, YES_OR_NO};
use crate::workbook::units::{CELSIUS, GCAL_H, M3_H, METRE, MILLIMETRE, PIECES, RESISTANCE};

pub static SOURCE: Field = Field::new("setting-source", Kind::Name);
pub static SOURCE_ELEVATION: Field = Field::measure("setting-source-elevation", METRE, -500.0, 5000.0);
pub static MAIN_END: Field = Field::new("setting-main-end", Kind::Name);
pub static LAW: Field = Field::new("setting-law", Kind::Choice(&["law-shifrinson", "law-altshul"]));

pub static FROM: Field = Field::new("section-from", Kind::Name).under("group-section");
pub static TO: Field = Field::new("section-to", Kind::Name).under("group-section");
pub static SPAN: Field = Field::new("section-span", Kind::Text);
pub static ELEVATION: Field = Field::measure("section-elevation", METRE, -500.0, 5000.0).shared();
pub static YEAR: Field = Field::whole("section-year", 1900.0, 2100.0).per_line().shared();
pub static LENGTH: Field =
    Field::measure("section-length", METRE, 0.01, 50_000.0).per_line().shared().unless_noted(&SINGLE_LENGTH);
pub static BORE: Field = Field::measure("section-bore", MILLIMETRE, 10.0, 2000.0).per_line().shared();
pub static OUTER: Field =
    Field::measure("section-outer", MILLIMETRE, 14.0, 2100.0).per_line().shared().usually(&OUTER_MM);
pub static NOMINAL: Field = Field::measure("section-nominal", MILLIMETRE, 15.0, 1400.0)
    .per_line()
    .shared()
    .also_as(Notation::Nominal)
    .usually(&NOMINAL_MM);
/// Of both pipes of a row together.
pub static SINGLE_LENGTH: Field = Field::measure("section-single-length", METRE, 0.01, 2e6).shared();
pub static WALL: Field = Field::measure("section-wall", MILLIMETRE, 1.0, 60.0).per_line().shared();
pub static DEPOSIT: Field = Field::measure("section-deposit", MILLIMETRE, 0.0, 200.0).per_line().shared();
pub static ROUGHNESS: Field = Field::measure("section-roughness", MILLIMETRE, 0.005, 100.0).per_line().shared();
pub static COEFFICIENT: Field =
    Field::number("section-coefficient", 0.0, 10_000.0).under("group-local").per_line().repeated().shared();
pub static COUNT: Field =
    Field::whole("section-count", 0.0, 1000.0).counted_in(PIECES).under("group-local").repeated().shared();
pub static LOCAL_SUM: Field =
    Field::number("section-local-sum", 0.0, 10_000.0).under("group-local").per_line().shared();
pub static FITTINGS: Field = Field::new("section-fittings", Kind::Text).per_line();
pub static LINEAR_FACTOR: Field = Field::number("section-linear-factor", 0.0, 10.0).per_line().shared();
pub static GIVEN_RESISTANCE: Field = Field::measure("section-resistance", RESISTANCE, 0.0, 1000.0).per_line().shared();
pub static PUMP_HEAD: Field = Field::measure("section-pump-head", METRE, 0.0, 300.0).per_line();
pub static STATE: Field = Field::new("section-state", Kind::Choice(&["state-open", "state-shut"])).per_line();

const OTHER_SECTION_COLUMNS: [&Field; 8] =
    [&SPAN, &SINGLE_LENGTH, &NOMINAL, &OUTER, &WALL, &DEPOSIT, &LINEAR_FACTOR, &FITTINGS];

static EXTRA: [&Field; OTHER_SECTION_COLUMNS.len() + catalogue::COUNT] = {
    let mut all = [&OUTER; OTHER_SECTION_COLUMNS.len() + catalogue::COUNT];
    let mut index = 0;
    while index < all.len() {
        all[index] = match index.checked_sub(OTHER_SECTION_COLUMNS.len()) {
            None => OTHER_SECTION_COLUMNS[index],
            Some(fitting) => &catalogue::ALL[fitting].field,
        };
        index += 1;
    }
    all
};

pub static SECTIONS: TableForm = TableForm {
    id: "sheet-sections",
    columns: &[
        &FROM,
        &TO,
        &LINE,
        &ELEVATION,
        &YEAR,
        &LENGTH,
        &BORE,
        &ROUGHNESS,
        &COEFFICIENT,
        &COUNT,
        &COEFFICIENT,
        &COUNT,
        &COEFFICIENT,
        &COUNT,
        &COEFFICIENT,
        &COUNT,
        &LOCAL_SUM,
        &GIVEN_RESISTANCE,
        &PUMP_HEAD,
        &STATE,
    ],
    extra: &EXTRA,
    marks: &[&[&FROM, &SPAN], &[&TO, &SPAN], &[&LENGTH, &SINGLE_LENGTH, &BORE, &OUTER, &NOMINAL, &GIVEN_RESISTANCE]],
    is_open: false,
};

pub static SURVEYED: Field = Field::new("node-name", Kind::Name);
pub static GROUND: Field = Field::measure("node-elevation", METRE, -500.0, 5000.0);
/// As ZuluThermo exports its nodes and sources. A blank workbook has the elevations with the sections.
pub static NODES: TableForm =
    TableForm { extra: &[&SURVEYED, &GROUND], ..TableForm::new("sheet-nodes", &[], &[&[&SURVEYED], &[&GROUND]]) };

const fn load(id: &'static str) -> Field {
    Field::measure(id, GCAL_H, 0.0, 5000.0).under("group-load")
}

const fn flow(id: &'static str) -> Field {
    Field::measure(id, M3_H, 0.0, 100_000.0).under("group-design-flow")
}

const fn meter(id: &'static str) -> Field {
    Field::new(id, YES_OR_NO).under("group-meters")
}

pub static NAME: Field = Field::new("subscriber-name", Kind::Name);
/// Of a subscriber's load or flow.
#[derive(Clone, Copy, Debug, Default)]
pub struct Parts<T = Option<f64>> {
    pub heating: T,
    pub ventilation: T,
    pub hot_water: T,
    /// «всего», as it is typed.
    pub all: T,
}

impl<T> Parts<T> {
    pub fn each(&self) -> [&T; 4] {
        [&self.heating, &self.ventilation, &self.hot_water, &self.all]
    }

    pub fn map<'a, U>(&'a self, change: impl FnMut(&'a T) -> U) -> Parts<U> {
        let [heating, ventilation, hot_water, all] = self.each().map(change);
        Parts { heating, ventilation, hot_water, all }
    }
}

pub static LOADS: Parts<Field> = Parts {
    heating: load("load-heating"),
    ventilation: load("load-ventilation"),
    hot_water: load("load-hot-water"),
    all: load("load-total"),
};
pub static FLOWS: Parts<Field> = Parts {
    heating: flow("flow-heating"),
    ventilation: flow("flow-ventilation"),
    hot_water: flow("flow-hot-water"),
    all: flow("flow-total"),
};
pub static METERS: PerLine<Field> = PerLine { supply: meter("meter-supply"), back: meter("meter-return") };
pub static LOGGER: Field = meter("meter-logger");
pub static GAUGES: PerLine<Field> = PerLine {
    supply: Field::new("gauge-supply", Kind::Text).under("group-gauges"),
    back: Field::new("gauge-return", Kind::Text).under("group-gauges"),
};
pub static NODE: Field = Field::new("subscriber-node", Kind::Name);

/// The subscriber's name in a ZuluThermo export; beside another name, its node.
pub static NODE_NAME: Field = Field::new("subscriber-node-name", Kind::Name);

pub static SCHEDULE: Field = Field::new("subscriber-schedule", Kind::Text);
pub static TEMPERATURES: PerLine<Field> = PerLine {
    supply: Field::measure("subscriber-supply-temperature", CELSIUS, 0.0, 200.0).shared(),
    back: Field::measure("subscriber-return-temperature", CELSIUS, 0.0, 100.0).shared(),
};

pub static SUBSCRIBERS: TableForm = TableForm {
    id: "sheet-subscribers",
    columns: &[
        &NAME,
        &LOADS.heating,
        &LOADS.ventilation,
        &LOADS.hot_water,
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
        &NODE,
    ],
    extra: &[&NODE_NAME, &GROUND, &SCHEDULE, &TEMPERATURES.supply, &TEMPERATURES.back],
    marks: &[&[&NAME, &NODE_NAME], &[&FLOWS.all, &FLOWS.heating, &LOADS.all, &LOADS.heating]],
    is_open: false,
};
