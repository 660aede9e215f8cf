//! The fitters' work list.

use serde::Serialize;

use super::input::{Building, Survey};
use super::ledger::Entry;
use super::remedies::{LEAST_FLOW, MOST_FLOW, Remedies};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    ChangeOrifice,
    FitOrifice,
    /// It lacks flow and has no orifice to widen.
    FindObstruction,
    Mix,
    AddSurface,
    /// Its water cools too little for the thermometers to give a flow.
    MeasureAgain,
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
    /// By how many times the flow is off, as a logarithm.
    #[serde(skip)]
    severity: f64,
}

/// The worst first. A flow is left alone while its interval holds the needed one.
pub fn list(survey: &Survey, entries: &[Entry], remedies: &[Remedies]) -> Vec<Work> {
    let work = |(index, building): (usize, &Building)| {
        let entry = &entries[index];
        let needed = remedies[index].throttled.map_or(f64::INFINITY, |throttled| throttled.relative_flow);
        let is_within_errors = entry.flow_interval.is_none_or(|interval| interval.contains(needed));
        let orifice_mm = entry.orifice_mm(building, needed);
        let action = match building.orifice_mm.zip(orifice_mm) {
            _ if needed < LEAST_FLOW => Action::Mix,
            _ if needed > MOST_FLOW => Action::AddSurface,
            _ if is_within_errors => return None,
            Some((old, new)) if (old - new).abs() < 0.1 => return None,
            Some(_) => Action::ChangeOrifice,
            None if entry.flow_high().is_none() => Action::MeasureAgain,
            None if entry.flow > needed => Action::FitOrifice,
            None => Action::FindObstruction,
        };
        let is_by_flow = (LEAST_FLOW..=MOST_FLOW).contains(&needed);
        Some(Work {
            building: index,
            name: building.name.clone(),
            action,
            needed_flow: if is_by_flow { needed } else { 1.0 },
            orifice_mm: orifice_mm.filter(|_| is_by_flow),
            severity: (entry.flow / needed.min(10.0)).ln().abs(),
        })
    };
    let mut works = Vec::from_iter(survey.buildings.iter().enumerate().filter_map(work));
    works.sort_by(|a, b| b.severity.total_cmp(&a.severity));
    works
}
