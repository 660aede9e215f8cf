//! A building's line of the ledger, and the source's: (10) to (15).

use super::input::{Building, Reading, Source, Survey};
use crate::locale::Message;
use crate::physics::heating::{Design, Fabric};
use crate::physics::uncertainty::{self, Interval};
use crate::problem::Findings;

pub const DRAWS: usize = 1000;
/// A flow over this is as good as unbounded.
const HIGHEST_FLOW: f64 = 20.0;
/// Rooms outside this range, °C, suggest a wrong reading.
const LIKELY_INDOOR_C: std::ops::RangeInclusive<f64> = 5.0..=35.0;
const LIKELY_SUPPLIED: std::ops::RangeInclusive<f64> = 0.6..=1.4;

pub struct Entry {
    /// qоб and g.
    pub supplied: f64,
    pub flow: f64,
    pub indoor_c: f64,
    /// As a share of the design load.
    pub heat: f64,
    pub supplied_interval: Option<Interval>,
    pub flow_interval: Option<Interval>,
    pub indoor_interval: Option<Interval>,
    pub heat_interval: Option<Interval>,
}

impl Entry {
    /// None where the thermometers set no upper end to the flow, and so no lower end to the orifice.
    pub fn orifice_mm(&self, building: &Building, needed: f64) -> Option<f64> {
        self.flow_high().and(building.orifice_mm).map(|installed| orifice_mm(installed, self.flow, needed))
    }

    pub fn flow_low(&self) -> Option<f64> {
        Some(self.flow_interval?.low).filter(|&end| end < HIGHEST_FLOW)
    }

    /// None where the thermometers cannot tell the drop from nothing.
    pub fn flow_high(&self) -> Option<f64> {
        Some(self.flow_interval?.high).filter(|&end| end < HIGHEST_FLOW)
    }

    pub fn is_underheated(&self) -> bool {
        self.supplied_interval.is_some_and(|interval| interval.high < 1.0)
    }

    pub fn is_overheated(&self) -> bool {
        self.supplied_interval.is_some_and(|interval| interval.low > 1.0)
    }

    pub fn is_off_design_flow(&self) -> bool {
        self.flow_interval.is_some_and(|interval| !interval.contains(1.0))
    }

    pub fn heat_kw(&self, building: &Building) -> Option<f64> {
        Some(building.load_kw? * self.heat)
    }
}

/// d = dуст·√(g needed/g), which for the design flow is (13).
pub fn orifice_mm(installed_mm: f64, flow: f64, needed: f64) -> f64 {
    installed_mm * (needed / flow).sqrt()
}

/// g at the source, (14).
fn source_flow(design: &Design, reading: &Reading, supplied: f64, loss_share: f64) -> f64 {
    let losses = loss_share * (reading.mean() - reading.outdoor_c) / (design.head() + design.difference());
    (design.current_load(reading.outdoor_c) * supplied + losses) * design.drop() / reading.drop()
}

/// A reading in each draw of its three thermometers' errors.
pub fn disturbed<'a>(reading: &'a Reading, round: &str, error_c: f64) -> impl Iterator<Item = Reading> + use<'a> {
    let errors = ["outdoor", "supply", "return"]
        .map(|thermometer| uncertainty::errors(&format!("{round} {thermometer}"), DRAWS));
    (0..DRAWS).map(move |draw| {
        let [outdoor, supply, back] = errors.each_ref().map(|errors| error_c * f64::from(errors[draw]));
        Reading {
            outdoor_c: reading.outdoor_c + outdoor,
            supply_c: reading.supply_c + supply,
            return_c: reading.return_c + back,
            place: Default::default(),
        }
    })
}

fn entry(
    survey: &Survey,
    fabric: Fabric,
    reading: &Reading,
    flow: impl Fn(&Reading, f64) -> f64,
    findings: &mut Findings,
) -> Option<Entry> {
    let solve = if survey.is_rough { Design::supplied_load_roughly } else { Design::supplied_load };
    let work_out = |reading: &Reading| {
        let supplied = solve(&survey.design, fabric, reading.outdoor_c, reading.mean())?;
        Some((supplied, if reading.drop() > 0.0 { flow(reading, supplied) } else { f64::MAX }))
    };
    let Some((supplied, flow)) = work_out(reading).filter(|(supplied, _)| *supplied > 0.0) else {
        findings
            .error(reading.place.clone(), Message::new("water-too-cold-to-heat").number("water", reading.mean(), 1));
        return None;
    };
    let indoor = survey.design.indoor_at(reading.outdoor_c, supplied);
    if !LIKELY_INDOOR_C.contains(&indoor) || reading.return_c < indoor {
        findings.warn(
            reading.place.clone(),
            Message::new("indoor-unlikely").number("indoor", indoor, 1).number("back", reading.return_c, 1),
        );
    } else if !LIKELY_SUPPLIED.contains(&supplied) {
        findings.warn(reading.place.clone(), Message::new("supplied-unlikely").number("supplied", supplied, 2));
    }
    let draws = Vec::from_iter(
        disturbed(reading, "first", survey.error_c)
            .map(|draw| (draw.outdoor_c, work_out(&draw).unwrap_or((f64::NAN, f64::NAN)))),
    );
    let interval = |of: &dyn Fn(f64, f64, f64) -> f64| {
        Interval::of(draws.iter().map(|&(outdoor, (supplied, flow))| of(outdoor, supplied, flow)).collect())
    };
    let entry = Entry {
        supplied,
        flow,
        indoor_c: indoor,
        heat: survey.design.heat(fabric, reading.outdoor_c, supplied),
        supplied_interval: interval(&|_, supplied, _| supplied),
        flow_interval: interval(&|_, _, flow| flow),
        indoor_interval: interval(&|outdoor, supplied, _| survey.design.indoor_at(outdoor, supplied)),
        heat_interval: interval(&|outdoor, supplied, _| survey.design.heat(fabric, outdoor, supplied)),
    };
    if entry.flow_high().is_none() {
        findings.warn(reading.place.clone(), Message::new("drop-within-error").number("drop", reading.drop(), 1));
    }
    Some(entry)
}

pub fn of_building(survey: &Survey, building: &Building, findings: &mut Findings) -> Option<Entry> {
    let flow = |reading: &Reading, supplied| {
        survey.design.relative_flow(building.fabric, reading.outdoor_c, supplied, reading.drop())
    };
    entry(survey, building.fabric, &building.first, flow, findings)
}

pub fn of_source(survey: &Survey, source: &Source, findings: &mut Findings) -> Option<Entry> {
    let flow = |reading: &Reading, supplied| source_flow(&survey.design, reading, supplied, source.loss_share);
    entry(survey, Fabric::AS_DESIGNED, &source.reading, flow, findings)
}
