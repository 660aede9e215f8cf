//! An instrument's limit of error, as it is given or assumed.

use crate::forms::settings;
use crate::problem::Findings;
use crate::workbook::Contents;
use crate::workbook::form::Field;

/// The least that 1.2.2 and 1.2.1 of РД 153-34.1-20.526-00 allow, which is assumed where a workbook is silent.
pub const GAUGE_CLASS_LIMIT: f64 = 0.4;
pub const METER_ERROR_LIMIT: f64 = 2.5;

#[derive(Clone, Copy, Debug)]
pub struct Accuracy {
    /// Per cent: of a gauge's range, or of a flowmeter's reading.
    pub class: f64,
    pub is_assumed: bool,
}

impl Accuracy {
    pub fn of(given: Option<f64>, usual: f64) -> Self {
        Self { class: given.unwrap_or(usual), is_assumed: given.is_none() }
    }

    /// The instrument's own figure, or the general sheet's, or else the usual one with a warning.
    pub fn read(
        own: Option<f64>,
        contents: &Contents,
        setting: &'static Field,
        usual: f64,
        findings: &mut Findings,
    ) -> Self {
        let cell = contents.settings.get(setting);
        if own.is_none() && cell.is_blank() {
            settings::warn_assumed(contents, setting, usual, findings);
        }
        Self::of(own.or(cell.number(findings)), usual)
    }

    /// The worst class of these, if none is assumed.
    pub fn worst_given(all: impl Iterator<Item = Self>) -> Option<f64> {
        let given: Option<Vec<f64>> = all.map(|own| (!own.is_assumed).then_some(own.class)).collect();
        given?.into_iter().reduce(f64::max)
    }
}
