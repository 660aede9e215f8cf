//! Whether the water reaches a building as the temperature chart has it, which the needed flows presume.

use serde::Serialize;

use super::input::{Building, Survey};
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

/// It is off the chart if the needed flow would leave the rooms outside their tolerance, by (8), or if they are outside it
/// and the flow is not the cause. A building that needs mixing, and has the water that this gives, is on its own chart.
pub fn of(survey: &Survey, building: &Building, entry: &Entry, remedies: &Remedies) -> Supply {
    let (design, outdoor, measured) = (&survey.design, building.first.outdoor_c, building.first.supply_c);
    let share = (ROOM_TOLERANCE_C + survey.error_c) / (design.indoor_c - outdoor);
    let chart = |fabric, supplied: f64| design.water(fabric, outdoor, supplied.max(0.0), 1.0).supply;
    let is_on = |fabric| (chart(fabric, 1.0 - share)..=chart(fabric, 1.0 + share)).contains(&measured);
    let [network, own] = [Fabric::AS_DESIGNED, building.fabric].map(|fabric| chart(fabric, 1.0));
    let is_mixed = remedies.too_low_flow().is_some() && is_on(building.fabric) && measured < (network + own) / 2.0;
    let throttled = remedies.throttled.map_or(f64::INFINITY, |throttled| throttled.relative_flow);
    let (chart_c, needed_flow) = if is_mixed { (own, 1.0) } else { (network, throttled) };
    let is_off = !is_mixed && !is_on(Fabric::AS_DESIGNED);
    let state = if measured < chart_c && (is_off || entry.is_cold && entry.flow_limits.high >= needed_flow) {
        State::TooCold
    } else if measured > chart_c && (is_off || entry.is_hot && entry.flow_limits.low <= needed_flow) {
        State::TooHot
    } else {
        State::OnChart
    };
    Supply { state, chart_c, needed_flow }
}
