//! The method's sheets and settings.

use crate::forms::cover;
pub use crate::forms::settings::{
    CURRENCY, DESIGN_RETURN, DESIGN_SUPPLY, GAUGE_CLASS, GAUGE_RANGE, METER_ERROR, POWER_PRICE,
    PUMP_EFFICIENCY as EFFICIENCY, SYSTEM,
};
use crate::instruments::{inventory, log};
use crate::network::form as network;
use crate::network::form::{FROM, TO};
use crate::physics::{Ends, PerLine};
use crate::workbook::form::{Field, Form, Kind, LINE, Notation, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, KGF_CM2, M3_H, METRE};

const fn water_temperature(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, 1.0, 200.0)
}

const fn pressure(id: &'static str) -> Field {
    Field::measure(id, KGF_CM2, 0.01, 40.0)
}

const fn height(id: &'static str) -> Field {
    Field::measure(id, METRE, -500.0, 5000.0).shared()
}

pub static TEMPERATURES: PerLine<Field> = PerLine {
    supply: water_temperature("setting-supply-temperature"),
    back: water_temperature("setting-return-temperature"),
};
pub static DRAW: Field = Field::new("setting-draw", Kind::Choice(&["draw-both", "draw-supply", "draw-return"]));
pub static HOT_WATER_TEMPERATURE: Field = water_temperature("setting-hot-water-temperature");
pub static STATIC_TEMPERATURE: Field = water_temperature("setting-static-temperature");
pub static INTERVAL: Ends<Field> =
    Ends::new(Field::new("setting-interval-start", Kind::Moment), Field::new("setting-interval-end", Kind::Moment));
pub static HOURS: Field = Field::measure("setting-hours", HOUR, 1.0, 8784.0);
pub static FLUSHING_PRICE: Field = Field::number("setting-flushing-price", 0.01, 1e7);
pub static VALVE_PRICE: Field = Field::number("setting-valve-price", 0.01, 1e9);
pub static MOST_GRAPHS: Field = Field::whole("setting-graphs", 0.0, 200.0);
pub static GAUGE_COUNT: Field = Field::whole("setting-gauge-count", 2.0, 10_000.0);
pub static EXPECTED_PRESSURES: PerLine<Field> = PerLine {
    supply: pressure("setting-expected-supply-pressure"),
    back: pressure("setting-expected-return-pressure"),
};

pub static POINT: Field = Field::new("point-name", Kind::Name);
pub static STATIC_PRESSURE: Field = pressure("point-static-pressure").per_line();
pub static CORRECTION: Field = height("point-correction").per_line();
pub static GAUGE_ELEVATION: Field = height("point-elevation").per_line();
pub static PRESSURE: Field = pressure("point-pressure").per_line();
pub static METER_SITE: Field = Field::new("meter-site", Kind::Name);
pub static FLOW: Field = Field::measure("meter-flow", M3_H, 0.0, 100_000.0).per_line();
pub static NOTE: Field = Field::new("column-note", Kind::Text);

pub static POINTS: TableForm = TableForm {
    id: "sheet-points",
    columns: &[&POINT, &LINE, &STATIC_PRESSURE, &CORRECTION, &GAUGE_ELEVATION],
    extra: &[&inventory::ABOVE_GROUND],
    marks: &[&[&POINT], &[&CORRECTION, &STATIC_PRESSURE, &GAUGE_ELEVATION, &inventory::ABOVE_GROUND]],
    is_open: false,
};

/// Table Д.4 has the corrections beside the pressures.
pub static PRESSURES: TableForm = TableForm {
    id: "sheet-pressures",
    columns: &[&POINT, &LINE, &PRESSURE],
    extra: &[&STATIC_PRESSURE, &CORRECTION, &GAUGE_ELEVATION, &inventory::ABOVE_GROUND],
    marks: &[&[&POINT], &[&PRESSURE]],
    is_open: false,
};

pub static FLOWS: TableForm = TableForm {
    id: "sheet-flows",
    columns: &[&METER_SITE, &LINE, &FLOW, &NOTE],
    extra: &[],
    marks: &[&[&METER_SITE], &[&FLOW]],
    is_open: false,
};

pub static END_PRESSURES: Ends<Field> = Ends::new(pressure("direct-start-pressure"), pressure("direct-end-pressure"));
pub static END_CORRECTIONS: Ends<Field> = Ends::new(height("direct-start-correction"), height("direct-end-correction"));
pub static DIRECT_TEMPERATURE: Field = water_temperature("direct-temperature").shared();
pub static DIRECT_CLASS: Field = Field::number("direct-class", 0.02, 4.0).also_as(Notation::Percent).shared();
pub static DIRECT_RANGE: Field = Field::measure("direct-range", KGF_CM2, 0.5, 100.0).also_as(Notation::Scale).shared();

pub static STAGE_2: TableForm = TableForm {
    id: "sheet-stage-2",
    columns: &[
        &FROM,
        &TO,
        &LINE,
        &log::TIME,
        &FLOW,
        &END_PRESSURES.from,
        &END_PRESSURES.to,
        &END_CORRECTIONS.from,
        &END_CORRECTIONS.to,
        &DIRECT_TEMPERATURE,
        &DIRECT_CLASS,
        &DIRECT_RANGE,
    ],
    extra: &[],
    marks: &[&[&FROM], &[&TO], &[&END_PRESSURES.from], &[&END_PRESSURES.to]],
    is_open: false,
};

pub static CHAMBER: Field = Field::new("chamber-name", Kind::Name);
pub static CHAMBERS: TableForm =
    TableForm { id: "sheet-chambers", columns: &[&CHAMBER, &NOTE], extra: &[], marks: &[&[&CHAMBER]], is_open: false };

pub static FORM: Form = Form {
    method: "hydraulic",
    settings: &[
        cover::SETTINGS,
        &[
            &network::SOURCE,
            &network::SOURCE_ELEVATION,
            &SYSTEM,
            &TEMPERATURES.supply,
            &TEMPERATURES.back,
            &GAUGE_CLASS,
            &GAUGE_RANGE,
            &METER_ERROR,
        ],
        &[
            &DRAW,
            &HOT_WATER_TEMPERATURE,
            &STATIC_TEMPERATURE,
            &INTERVAL.from,
            &INTERVAL.to,
            &network::LAW,
            &network::MAIN_END,
            &MOST_GRAPHS,
        ],
        &[&HOURS, &EFFICIENCY, &GAUGE_COUNT, &EXPECTED_PRESSURES.supply, &EXPECTED_PRESSURES.back],
        &[&DESIGN_SUPPLY, &DESIGN_RETURN],
        &[&POWER_PRICE, &FLUSHING_PRICE, &VALVE_PRICE, &CURRENCY],
    ],
    tables: &[
        &network::SECTIONS,
        &network::SUBSCRIBERS,
        &network::NODES,
        &POINTS,
        &PRESSURES,
        &FLOWS,
        &log::LOG,
        &STAGE_2,
        &inventory::INSTRUMENTS,
        &cover::SIGNATORIES,
        &CHAMBERS,
    ],
};
