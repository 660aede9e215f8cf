//! A building's line of the ledger, and the source's: (10) to (15).

use serde::Serialize;

use super::input::{Building, Reading, Source, Survey};
use crate::drafting::standing::Reason;
use crate::drafting::words::label_of;
use crate::locale::Message;
use crate::physics::Bounds;
use crate::physics::heating::{Design, Fabric};
use crate::physics::standing::{Grade, Standing};
use crate::physics::uncertainty::{self, Interval};
use crate::problem::Findings;

pub const DRAWS: usize = 1000;
/// A flow over this is as good as unbounded.
const HIGHEST_FLOW: f64 = 20.0;
/// Rooms outside this range, °C, suggest a wrong reading.
const LIKELY_INDOOR_C: std::ops::RangeInclusive<f64> = 5.0..=35.0;
const LIKELY_SUPPLIED: std::ops::RangeInclusive<f64> = 0.6..=1.4;

/// A flow whose interval spans more times than this sizes no orifice.
const WIDEST_FLOW_SPAN: f64 = 2.0;
/// Rooms this near their design temperature, °C, are neither cold nor hot.
pub const ROOM_TOLERANCE_C: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    UnlikelyReadings,
    DropWithinError,
    RoundsWithinError,
}

impl Reason for Doubt {
    fn label(self) -> String {
        label_of("survey-doubt", self)
    }
}

pub struct Entry {
    pub standing: Standing<Doubt>,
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
    /// The flows that errors at their very limits allow. Among many sound buildings, some leave their 95 % intervals.
    pub flow_limits: Bounds,
    /// The rooms' whole interval is outside their tolerance.
    pub is_cold: bool,
    pub is_hot: bool,
}

impl Entry {
    /// That of qоб, the rooms and the heat, which do not depend on the drop.
    pub fn load_grade(&self) -> Grade {
        if self.standing.reason == Some(Doubt::DropWithinError) { Grade::Established } else { self.standing.grade }
    }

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
        !self.may_have_flow(1.0)
    }

    pub fn may_have_flow(&self, flow: f64) -> bool {
        (self.flow_limits.low..=self.flow_limits.high).contains(&flow)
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
    (0..DRAWS).map(move |draw| reading.off_by(errors.each_ref().map(|errors| error_c * f64::from(errors[draw]))))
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
    let is_indoor_unlikely = !LIKELY_INDOOR_C.contains(&indoor) || reading.return_c < indoor;
    if is_indoor_unlikely {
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
    let at_corner = |corner: u8| {
        let error = |bit: u8| if corner & bit == 0 { survey.error_c } else { -survey.error_c };
        work_out(&reading.off_by([1, 2, 4].map(error))).map_or(0.0, |(_, flow)| flow)
    };
    let limit = |pick: fn(f64, f64) -> f64| (0..8).map(at_corner).fold(flow, pick);
    let indoor_interval = interval(&|outdoor, supplied, _| survey.design.indoor_at(outdoor, supplied));
    let mut entry = Entry {
        standing: Standing::ESTABLISHED,
        flow_limits: Bounds::new(limit(f64::min), limit(f64::max)),
        is_cold: indoor_interval.is_some_and(|rooms| rooms.high < survey.design.indoor_c - ROOM_TOLERANCE_C),
        is_hot: indoor_interval.is_some_and(|rooms| rooms.low > survey.design.indoor_c + ROOM_TOLERANCE_C),
        supplied,
        flow,
        indoor_c: indoor,
        heat: survey.design.heat(fabric, reading.outdoor_c, supplied),
        supplied_interval: interval(&|_, supplied, _| supplied),
        flow_interval: interval(&|_, _, flow| flow),
        indoor_interval,
        heat_interval: interval(&|outdoor, supplied, _| survey.design.heat(fabric, outdoor, supplied)),
    };
    let is_vague = entry.flow_low().zip(entry.flow_high()).is_none_or(|(low, high)| high > WIDEST_FLOW_SPAN * low);
    let is_unlikely = is_indoor_unlikely || !LIKELY_SUPPLIED.contains(&supplied);
    entry.standing = Standing::ESTABLISHED
        .provisional_if(is_unlikely, Doubt::UnlikelyReadings)
        .provisional_if(is_vague, Doubt::DropWithinError)
        .not_determined_if(!is_unlikely && entry.flow_high().is_none(), Doubt::DropWithinError);
    if is_vague {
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

/// A row with the others' supply in quite other weather has most likely lost a minus sign.
pub fn doubt_lone_weather(survey: &Survey, entries: &mut [Entry], findings: &mut Findings) {
    const OTHER_WEATHER_C: f64 = 4.0;
    const SAME_SUPPLY_C: f64 = 2.0;
    let mut readings = Vec::from_iter(survey.buildings.iter().map(|own| &own.first));
    readings.sort_by(|a, b| a.outdoor_c.total_cmp(&b.outdoor_c));
    let Some(usual) = readings.get(readings.len() / 2).filter(|_| readings.len() > 2) else { return };
    for (Building { first, .. }, entry) in survey.buildings.iter().zip(entries) {
        if (first.outdoor_c - usual.outdoor_c).abs() >= OTHER_WEATHER_C
            && (first.supply_c - usual.supply_c).abs() <= SAME_SUPPLY_C
        {
            entry.standing = Standing::ESTABLISHED.provisional_if(true, Doubt::UnlikelyReadings);
            findings.warn(
                first.place.clone(),
                Message::new("weather-unlike-others").number("own", first.outdoor_c, 1).number(
                    "usual",
                    usual.outdoor_c,
                    1,
                ),
            );
        }
    }
}
