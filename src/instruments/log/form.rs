//! A log's columns.

use crate::instruments::instrument::Measures;
use crate::workbook::form::{Field, Kind, LINE, TableForm};
use crate::workbook::units::{CELSIUS, DIVISION, HOUR, KGF_CM2, M3, M3_H, MILLIMETRE, TONNE};

pub static TIME: Field = Field::new("log-time", Kind::Moment);
pub static DATE: Field = Field::new("log-date", Kind::Date);
pub static SITE: Field = Field::new("log-site", Kind::Name);
pub static PRESSURE: Field = Field::measure("log-pressure", KGF_CM2, -1.0, 64.0).per_line();
pub static FLOW: Field = Field::measure("log-flow", M3_H, 0.0, 100_000.0).per_line();
pub static TEMPERATURE: Field = Field::measure("log-temperature", CELSIUS, -60.0, 200.0).per_line();
pub static DIVISIONS: Field = Field::measure("log-divisions", DIVISION, 0.0, 1000.0).per_line();
pub static DIFFERENTIAL: Field = Field::measure("log-differential", MILLIMETRE, 0.0, 2000.0).per_line();
pub static FLAG: Field = Field::new("log-flag", Kind::Text).repeated();
pub static MASS: Field = Field::measure("log-mass", TONNE, 0.0, 1e10).per_line();
pub static VOLUME: Field = Field::measure("log-volume", M3, 0.0, 1e10).per_line();
pub static RUNNING: Field = Field::measure("log-running", HOUR, 0.0, 1e6).repeated();
pub static QUANTITY: Field = Field::new("log-quantity", Kind::Text);
pub static READING: Field = Field::number("log-reading", f64::MIN, f64::MAX);
pub static UNIT: Field = Field::new("log-unit", Kind::Text);

pub static LOG: TableForm = TableForm {
    id: "sheet-log",
    columns: &[&TIME, &SITE, &LINE, &PRESSURE, &FLOW, &TEMPERATURE, &FLAG],
    extra: &[&DATE, &MASS, &VOLUME, &RUNNING, &QUANTITY, &READING, &UNIT],
    marks: &[&[&TIME, &DATE]],
    is_open: true,
};

/// The same log for a test that reads no pressures.
pub static HEAT_LOG: TableForm = TableForm { columns: &[&TIME, &SITE, &LINE, &FLOW, &TEMPERATURE, &FLAG], ..LOG };

/// The same for a test whose gauges may be read in divisions, and whose flow may be read at an orifice.
pub static RAW_LOG: TableForm = TableForm {
    columns: &[&TIME, &SITE, &LINE, &PRESSURE, &DIVISIONS, &FLOW, &DIFFERENTIAL, &TEMPERATURE, &FLAG],
    ..LOG
};

/// A kind of reading.
#[derive(Clone, Copy)]
pub struct Channel {
    pub measures: Measures,
    /// In a gauge's divisions, or millimetres of an orifice's gauge.
    pub is_raw: bool,
    pub field: &'static Field,
}

/// The kinds of reading that a log of this form may hold.
pub fn channels(form: &TableForm) -> Vec<Channel> {
    let usual = Measures::ALL.into_iter().zip([&PRESSURE, &FLOW, &TEMPERATURE]).map(|(measures, field)| Channel {
        measures,
        is_raw: false,
        field,
    });
    let raw = Measures::ALL.into_iter().zip([&DIVISIONS, &DIFFERENTIAL]).map(|(measures, field)| Channel {
        measures,
        is_raw: true,
        field,
    });
    usual.chain(raw.filter(|channel| form.columns.contains(&channel.field))).collect()
}

/// What a meter counts in an interval, or since it was fitted. The mass is the better, as it needs no density.
pub const AMOUNTS: [Channel; 2] = [
    Channel { measures: Measures::Flow, is_raw: false, field: &MASS },
    Channel { measures: Measures::Flow, is_raw: false, field: &VOLUME },
];

impl Channel {
    pub fn is_amount(self) -> bool {
        AMOUNTS.iter().any(|amount| amount.field == self.field)
    }
}
