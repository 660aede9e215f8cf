//! Whether the water reaches a building as the temperature chart has it, which the needed flows presume.

use serde::Serialize;

use super::input::{Building, Reading, Survey};
use super::ledger::{Entry, ROOM_TOLERANCE_C};
use super::remedies::Remedies;
use crate::physics::heating::Fabric;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    OnChart,
    TooCold,
    TooHot,
}

#[derive(Clone, Copy, Serialize)]
pub struct Supply {
    #[serde(rename = "supply")]
    pub state: State,
    #[serde(rename = "chart_supply_c")]
    pub chart_c: f64,
    /// The flow that gives qоб = 1 on that chart; infinite if none does.
    #[serde(skip)]
    pub needed_flow: f64,
}

/// Whether water this warm keeps the rooms within their tolerance at the design flow, by (8).
fn is_on_chart(survey: &Survey, fabric: Fabric, reading: &Reading) -> bool {
    let share = (ROOM_TOLERANCE_C + survey.error_c) / (survey.design.indoor_c - reading.outdoor_c);
    let [low, high] = [(1.0 - share).max(0.0), 1.0 + share]
        .map(|supplied| survey.design.water(fabric, reading.outdoor_c, supplied, 1.0).supply);
    (low..=high).contains(&reading.supply_c)
}

/// It is also off the chart if the rooms are outside their tolerance and the flow is not the cause.
pub fn of(survey: &Survey, building: &Building, entry: &Entry, remedies: &Remedies) -> Supply {
    let (reading, measured) = (&building.first, building.first.supply_c);
    let [network, own] = [Fabric::AS_DESIGNED, building.fabric]
        .map(|fabric| survey.design.water(fabric, reading.outdoor_c, 1.0, 1.0).supply);
    // Water that mixing would give is taken to be mixed, unless it may be a cold network's and an orifice would be sized for it.
    let is_mixed = remedies.too_low_flow().is_some()
        && is_on_chart(survey, building.fabric, reading)
        && measured < (network + own) / 2.0
        && (entry.may_have_flow(1.0)
            || survey.buildings.iter().any(|other| is_on_chart(survey, Fabric::AS_DESIGNED, &other.first)));
    let throttled = remedies.throttled.map_or(f64::INFINITY, |throttled| throttled.relative_flow);
    let (chart_c, needed_flow) = if is_mixed { (own, 1.0) } else { (network, throttled) };
    let is_off = !is_mixed && !is_on_chart(survey, Fabric::AS_DESIGNED, reading);
    let state = if measured < chart_c && (is_off || entry.is_cold && entry.flow_limits.high >= needed_flow) {
        State::TooCold
    } else if measured > chart_c && (is_off || entry.is_hot && entry.flow_limits.low <= needed_flow) {
        State::TooHot
    } else {
        State::OnChart
    };
    Supply { state, chart_c, needed_flow }
}
