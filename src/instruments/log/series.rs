//! One instrument's readings.

use super::form::Channel;
use super::readings::{Reading, Span};
use crate::instruments::instrument::Measures;
use crate::physics::Line;
use crate::problem::Place;
use crate::workbook::{Flow, names};

#[derive(Clone, Debug)]
pub struct Series {
    pub measures: Measures,
    /// In a gauge's divisions, or millimetres of an orifice's gauge.
    pub is_raw: bool,
    /// The site as the user wrote it; empty if the caption names none.
    pub site: String,
    pub line: Option<Line>,
    /// Flows are in t/h, not m³/h.
    pub is_mass: bool,
    /// A differential that is captioned in millimetres of mercury.
    pub is_of_mercury: bool,
    /// Where the site is named.
    pub place: Place,
    /// In order of time.
    pub readings: Vec<Reading>,
    /// An archive's reading is the mean over this many seconds, and stands at their middle.
    pub period: f64,
    /// The readings' cells by their moments.
    pub(super) cells: Vec<(f64, Place)>,
}

impl Series {
    pub fn new(channel: Channel, site: &str, line: Option<Line>, place: Place) -> Self {
        let (measures, is_raw, site) = (channel.measures, channel.is_raw, site.to_owned());
        Self {
            measures,
            is_raw,
            site,
            line,
            is_mass: false,
            is_of_mercury: false,
            place,
            readings: Vec::new(),
            period: 0.0,
            cells: Vec::new(),
        }
    }

    /// The same instrument with one reading.
    pub fn reduced_to(&self, reading: Reading) -> Self {
        Self { readings: vec![reading], site: self.site.clone(), place: self.place.clone(), cells: Vec::new(), ..*self }
    }

    pub(super) fn identity(&self) -> (Measures, bool, String, Option<Line>) {
        (self.measures, self.is_raw, names::key(&self.site), self.line)
    }

    pub fn sheet(&self) -> &str {
        self.place.sheet.as_deref().unwrap_or_default()
    }

    pub fn shift(&mut self, seconds: f64) {
        self.readings.iter_mut().for_each(|reading| reading.moment += seconds);
        self.cells.iter_mut().for_each(|cell| cell.0 += seconds);
    }

    /// Where the readings stand whose steps reach into an interval.
    pub fn reaching(&self, span: Span) -> Span {
        span.widened(self.period / 2.0).widened(-1.0)
    }

    /// Where those stand whose steps lie within it, or over its edge by a clock's small error.
    pub fn inside(&self, span: Span) -> Span {
        span.widened(-0.4 * self.period)
    }

    /// One of its values, if they are flows.
    pub fn flow(&self, value: f64) -> Flow {
        if self.is_mass { Flow::TonnesAnHour(value) } else { Flow::CubicMetresAnHour(value) }
    }

    pub fn place_at(&self, moment: f64) -> Place {
        self.cells.iter().find(|(own, _)| (own - moment).abs() < 0.5).map_or(&self.place, |(_, place)| place).clone()
    }
}
