//! An instrument, and where each one stood.

use jiff::ToSpan;
use jiff::civil::Date;

use crate::instruments::gauge::Levels;
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::problem::{Findings, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Measures {
    Pressure,
    Flow,
    Temperature,
}

impl Measures {
    pub const ALL: [Measures; 3] = [Self::Pressure, Self::Flow, Self::Temperature];
    pub const LABELS: [&'static str; 3] = ["kind-gauge", "kind-flowmeter", "kind-thermometer"];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Instrument {
    pub measures: Measures,
    /// Where it stood; none for one that is only listed, such as a portable one of stage 2.
    pub site: Option<String>,
    /// Further names of that place, such as the control point's own label.
    pub labels: Vec<String>,
    /// The row's other texts, one of which may be the place if the site is only a label.
    pub notes: Vec<String>,
    /// None if it served both.
    pub line: Option<Line>,
    pub model: Option<String>,
    pub serial: Option<String>,
    /// A gauge's class, or a flowmeter's error in per cent.
    pub class: Option<f64>,
    pub range: Option<Pressure>,
    /// How many divisions its scale has, and the certificate's correction in them.
    pub divisions: Option<f64>,
    pub division_correction: Option<f64>,
    pub error_c: Option<f64>,
    /// In kgf/cm², per cent or °C.
    pub correction: Option<f64>,
    /// What is added to its log's times.
    pub clock_minutes: f64,
    /// The number of its certificate of verification.
    pub certificate: Option<String>,
    pub verified: Option<Date>,
    pub valid_until: Option<Date>,
    pub levels: Levels,
    pub place: Place,
}

impl Instrument {
    /// A reading with the certificate's correction.
    pub fn corrected(&self, reading: f64) -> f64 {
        let correction = self.correction.unwrap_or(0.0);
        if self.measures == Measures::Flow { reading * (1.0 + correction / 100.0) } else { reading + correction }
    }

    /// Whether its verification is known not to have held; nothing is known of a test without a date.
    pub fn has_lapsed_on(&self, day: Option<Date>) -> bool {
        day.and_then(|day| self.is_verified_on(day)) == Some(false)
    }

    /// Without an end date, a verification is known to hold for a year: no instrument's term is shorter.
    /// After six it has lapsed: no usual term is longer.
    pub fn is_verified_on(&self, day: Date) -> Option<bool> {
        match (self.verified, self.valid_until) {
            (Some(verified), _) if verified > day => Some(false),
            (_, Some(until)) => Some(until >= day),
            (Some(verified), None) if verified.saturating_add(6.years()) < day => Some(false),
            (verified, None) => (verified?.saturating_add(1.year()) >= day).then_some(true),
        }
    }
}

/// An instrument that was read but is not listed, by the name of its place.
pub type Unlisted = (Measures, String, Line);

/// Instruments by what they measure, site and line, with the sites as a method knows them.
pub struct Installed<'a, Site>(std::collections::HashMap<(Measures, Site, Line), &'a Instrument>);

impl<'a, Site: Copy + Eq + std::hash::Hash> Installed<'a, Site> {
    /// `locate` reports a site that it does not know.
    pub fn new(
        instruments: &'a [Instrument],
        findings: &mut Findings,
        locate: impl Fn(&Instrument, &str, &mut Findings) -> Option<Site>,
    ) -> Self {
        let mut installed = std::collections::HashMap::new();
        for instrument in instruments {
            let Some(site) = instrument.site.as_ref().and_then(|name| locate(instrument, name, findings)) else {
                continue;
            };
            for line in Line::BOTH.into_iter().filter(|&line| instrument.line.is_none_or(|own| own == line)) {
                if let Some(earlier) = installed.insert((instrument.measures, site, line), instrument) {
                    findings.error(
                        instrument.place.clone(),
                        Message::new("given-twice").with("cell", earlier.place.address()),
                    );
                }
            }
        }
        Self(installed)
    }

    pub fn all(&self) -> impl Iterator<Item = (Site, &'a Instrument)> {
        self.0.iter().map(|(&(_, site, _), &instrument)| (site, instrument))
    }

    pub fn lacking(
        &self,
        places: impl Iterator<Item = (Measures, Site, Line)>,
        name: impl Fn(Site) -> String,
    ) -> Vec<Unlisted> {
        places
            .filter(|place| !self.0.contains_key(place))
            .map(|(measures, site, line)| (measures, name(site), line))
            .collect()
    }

    /// What is added to the times of its log, s.
    pub fn clock_shift(&self, measures: Measures, site: Site, line: Line) -> f64 {
        self.at(measures, site, line).map_or(0.0, |instrument| instrument.clock_minutes * 60.0)
    }

    /// A reading with its instrument's correction, if that is listed.
    pub fn corrected(&self, measures: Measures, site: Site, line: Line, reading: f64) -> f64 {
        self.at(measures, site, line).map_or(reading, |instrument| instrument.corrected(reading))
    }

    pub fn at(&self, measures: Measures, site: Site, line: Line) -> Option<&'a Instrument> {
        self.0.get(&(measures, site, line)).copied()
    }
}

/// The greatest error of the listed thermometers.
pub fn thermometer_error_c(instruments: &[Instrument]) -> Option<f64> {
    let thermometers = instruments.iter().filter(|instrument| instrument.measures == Measures::Temperature);
    thermometers.filter_map(|instrument| instrument.error_c).reduce(f64::max)
}
