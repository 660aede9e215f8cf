//! Settings that several methods have, and the usual ways to read one.

use crate::document::Column;
use crate::locale::{Digits, Locale, Message, markup};
use crate::problem::Findings;
use crate::workbook::form::{Field, Kind, Notation};
use crate::workbook::units::{CELSIUS, HOUR, KGF_CM2, METRE, PERCENT};
use crate::workbook::{Cell, Contents};

pub static HOURS: Field = Field::measure("setting-operating-hours", HOUR, 1.0, 8784.0);
pub static TARIFF: Field = Field::number("setting-tariff", 0.01, 1e7);
pub static POWER_PRICE: Field = Field::number("setting-power-price", 0.001, 1e5);
pub static CURRENCY: Field = Field::new("setting-currency", Kind::Name);
pub static SYSTEM: Field = Field::new("setting-system", Kind::Choice(&["system-closed", "system-open"]));
pub static PUMP_EFFICIENCY: Field = Field::measure("setting-efficiency", PERCENT, 10.0, 100.0);
pub static SOURCE_LOSS: Field = Field::measure("setting-source-loss", METRE, 0.0, 100.0);
pub static GAUGE_CLASS: Field = Field::number("setting-gauge-class", 0.02, 4.0).also_as(Notation::Percent);
pub static GAUGE_RANGE: Field = Field::measure("setting-gauge-range", KGF_CM2, 0.5, 100.0).also_as(Notation::Scale);
pub static METER_ERROR: Field = Field::measure("setting-meter-error", PERCENT, 0.1, 10.0);
pub static DESIGN_SUPPLY: Field = Field::measure("setting-design-supply", CELSIUS, 30.0, 200.0);
pub static DESIGN_RETURN: Field = Field::measure("setting-design-return", CELSIUS, 20.0, 100.0);
pub static DESIGN_INDOOR: Field = Field::measure("setting-design-indoor", CELSIUS, 10.0, 30.0);
pub static DESIGN_OUTDOOR: Field = Field::measure("setting-design-outdoor", CELSIUS, -65.0, 5.0);
pub static DESIGN_RADIATOR: Field = Field::measure("setting-design-radiator", CELSIUS, 30.0, 150.0);

pub fn required(contents: &Contents, field: &'static Field, findings: &mut Findings) -> Option<f64> {
    contents.settings.get(field).required(findings, Cell::number)
}

/// A blank one takes the usual value, with a warning.
pub fn or_usual(contents: &Contents, field: &'static Field, usual: f64, findings: &mut Findings) -> f64 {
    let cell = contents.settings.get(field);
    if cell.is_blank() {
        warn_assumed(contents, field, usual, findings);
    }
    cell.number(findings).unwrap_or(usual)
}

pub fn warn_assumed(contents: &Contents, field: &'static Field, value: f64, findings: &mut Findings) {
    let message = Message::new("setting-assumed").with("column", field.name()).number("value", value, 3);
    findings.warn(contents.settings.get(field).place(), message);
}

/// Required settings, each of which must be below the one before it.
pub fn falling<const N: usize>(
    contents: &Contents,
    fields: [&'static Field; N],
    findings: &mut Findings,
) -> Option<[f64; N]> {
    let values = fields.map(|field| required(contents, field, findings));
    let (_, is_clean) = findings.clean(|findings| {
        for index in
            (1..N).filter(|&index| values[index].zip(values[index - 1]).is_some_and(|(own, before)| own >= before))
        {
            contents
                .settings
                .get(fields[index])
                .fail::<()>(Message::new("not-below").with("other", fields[index - 1].name()), findings);
        }
    });
    (is_clean && values.iter().all(Option::is_some)).then(|| values.map(Option::unwrap_or_default))
}

/// A column of money, with the user's name for it.
pub fn money_column(label: &str, currency: &str, locale: &Locale) -> Column {
    let unit = if currency.is_empty() { String::new() } else { format!(", {}", markup::escape(currency)) };
    Column::number(locale.label(label) + &unit, Digits::Fixed(0))
}

/// A sum of money, with the user's name for it.
pub fn money(sum: f64, currency: &str) -> Message {
    match currency {
        "" => Message::new("amount").fixed("value", sum, 0).with("unit", Message::new("example-currency")),
        _ => Message::new("amount").fixed("value", sum, 0).with("unit", currency),
    }
}
