//! The fitters' work list.

use serde::Serialize;

use super::input::{Building, Survey};
use super::ledger::Entry;
use super::remedies::{LEAST_FLOW, MOST_FLOW};
use super::supply::{State, Supply};
use crate::physics::standing::Grade;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    RaiseSupply,
    LowerSupply,
    ChangeOrifice,
    FitOrifice,
    /// It lacks flow and has no orifice to widen.
    FindObstruction,
    Mix,
    AddSurface,
    /// Its water cools too little for the thermometers to give a flow.
    MeasureAgain,
    /// Its readings are unlikely, or too coarse to tell its flow from the needed one.
    CheckReadings,
}

impl Action {
    pub fn is_of_supply(self) -> bool {
        matches!(self, Self::RaiseSupply | Self::LowerSupply)
    }

    pub fn is_measurement(self) -> bool {
        matches!(self, Self::MeasureAgain | Self::CheckReadings)
    }

    pub fn is_adjustment(self) -> bool {
        !self.is_of_supply() && !self.is_measurement()
    }
}

#[derive(Clone, Serialize)]
pub struct Work {
    #[serde(skip)]
    pub building: usize,
    pub name: String,
    pub action: Action,
    /// The flow to aim at; the design one where flow is not the remedy.
    pub needed_flow: f64,
    pub orifice_mm: Option<f64>,
    /// By how many times the flow is off, as a logarithm; or by how many degrees the supply is.
    #[serde(skip)]
    severity: f64,
}

/// The supply first and the measurements last, and otherwise the worst first. A flow is left alone while the errors allow the needed one.
pub fn list(survey: &Survey, entries: &[Entry], supplies: &[Supply]) -> Vec<Work> {
    let work = |(index, building): (usize, &Building)| {
        let (entry, Supply { state, needed_flow: needed, chart_c }) = (&entries[index], supplies[index]);
        let orifice_mm = entry.orifice_mm(building, needed);
        let action = match building.orifice_mm.zip(orifice_mm) {
            _ if entry.load_grade() != Grade::Established => Action::CheckReadings,
            _ if state == State::TooCold => Action::RaiseSupply,
            _ if state == State::TooHot => Action::LowerSupply,
            _ if !entry.standing.is_established() && entry.flow_limits.low > needed => Action::MeasureAgain,
            _ if !entry.standing.is_established() => Action::CheckReadings,
            _ if needed < LEAST_FLOW => Action::Mix,
            _ if needed > MOST_FLOW => Action::AddSurface,
            _ if entry.may_have_flow(needed) => return None,
            Some((old, new)) if (old - new).abs() < 0.1 => return None,
            Some(_) => Action::ChangeOrifice,

            None if entry.flow > needed => Action::FitOrifice,
            None => Action::FindObstruction,
        };
        let is_by_flow = (LEAST_FLOW..=MOST_FLOW).contains(&needed);
        Some(Work {
            building: index,
            name: building.name.clone(),
            action,
            needed_flow: if is_by_flow { needed } else { 1.0 },
            orifice_mm: orifice_mm.filter(|_| action == Action::ChangeOrifice),
            severity: if action.is_of_supply() {
                (building.first.supply_c - chart_c).abs()
            } else {
                (entry.flow / needed.min(10.0)).ln().abs()
            },
        })
    };
    let mut works = Vec::from_iter(survey.buildings.iter().enumerate().filter_map(work));
    let turn = |work: &Work| (!work.action.is_of_supply(), work.action.is_measurement());
    works.sort_by(|a, b| turn(a).cmp(&turn(b)).then(b.severity.total_cmp(&a.severity)));
    works
}
