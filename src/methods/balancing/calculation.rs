//! The steps of the calculation, in order.

use serde::Serialize;

use super::input::{Building, Survey};
use super::ledger::{self, Entry};
use super::remedies::{self, Remedies};
use super::rounds::{self, TwoRounds};
use super::supply::{self, Supply};
use super::works::{self, Action, Work};
use crate::locale::Message;
use crate::physics::Bounds;
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::problem::Findings;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    SupplyOffChart,
    NeedsAdjustment,
    ReadingsDoubtful,
    Balanced,
}

pub struct Calculation {
    pub survey: Survey,
    /// For each building.
    pub entries: Vec<Entry>,
    pub source: Option<Entry>,
    pub remedies: Vec<Remedies>,
    pub supplies: Vec<Supply>,
    pub rounds: Vec<TwoRounds>,
    /// The worst first.
    pub works: Vec<Work>,
}

pub fn run(survey: Survey, findings: &mut Findings) -> Option<Calculation> {
    let entries =
        Vec::from_iter(survey.buildings.iter().map(|building| ledger::of_building(&survey, building, findings)));
    let source = survey.source.as_ref().and_then(|source| ledger::of_source(&survey, source, findings));
    let mut entries: Vec<_> = entries.into_iter().collect::<Option<_>>()?;
    ledger::doubt_lone_weather(&survey, &mut entries, findings);
    let remedies =
        Vec::from_iter(survey.buildings.iter().map(|building| remedies::of(&survey.design, building, findings)));
    let supplies = Vec::from_iter(
        survey
            .buildings
            .iter()
            .zip(&entries)
            .zip(&remedies)
            .map(|((building, entry), remedies)| supply::of(&survey, building, entry, remedies)),
    );
    let rounds = rounds::work_out(&survey, &entries, findings);
    let works = works::list(&survey, &entries, &supplies);
    for work in works.iter().filter(|work| work.orifice_mm.is_some_and(|bore| bore < LEAST_ORIFICE_MM)) {
        let building = &survey.buildings[work.building];
        findings.warn(building.first.place.clone(), Message::new("orifice-would-clog").with("name", &building.name));
    }
    Some(Calculation { survey, entries, source, remedies, supplies, rounds, works })
}

impl Calculation {
    pub fn finding(&self) -> Verdict {
        match self.works.first() {
            None => Verdict::Balanced,
            Some(work) if work.action.is_of_supply() => Verdict::SupplyOffChart,
            Some(work) if work.action.is_adjustment() => Verdict::NeedsAdjustment,
            Some(_) => Verdict::ReadingsDoubtful,
        }
    }

    /// The sums, ranges and counts below are of these alone.
    pub fn established(&self) -> impl Iterator<Item = (&Building, &Entry)> {
        self.buildings().filter(|(_, entry)| entry.standing.is_established())
    }

    pub fn doubtful(&self) -> Vec<&String> {
        self.buildings()
            .filter(|(_, entry)| !entry.standing.is_established())
            .map(|(building, _)| &building.name)
            .collect()
    }

    pub fn established_source(&self) -> Option<&Entry> {
        self.source.as_ref().filter(|source| source.standing.is_established())
    }

    /// Whether the source surely gives far more water than any of its buildings takes.
    pub fn has_unexplained_flow(&self) -> bool {
        const MARGIN: f64 = 1.25;
        self.established_source()
            .is_some_and(|source| self.entries.iter().all(|own| source.flow_limits.low > MARGIN * own.flow_limits.high))
    }

    /// None unless all have loads.
    pub fn heat_kw(&self) -> Option<f64> {
        self.established().map(|(building, entry)| entry.heat_kw(building)).sum()
    }

    pub fn needed_kw(&self) -> Option<f64> {
        let share = |building: &Building| self.survey.design.heat(building.fabric, building.first.outdoor_c, 1.0);
        self.established().map(|(building, _)| Some(building.load_kw? * share(building))).sum()
    }

    pub fn range(&self, of: fn(&Entry) -> f64) -> Bounds {
        let end = |pick: fn(f64, f64) -> f64| self.established().map(|(_, entry)| of(entry)).fold(f64::NAN, pick);
        Bounds::new(end(f64::min), end(f64::max))
    }

    pub fn count(&self, is_counted: fn(&Entry) -> bool) -> usize {
        self.established().filter(|(_, entry)| is_counted(entry)).count()
    }

    pub fn count_works(&self, is_counted: fn(Action) -> bool) -> usize {
        self.works.iter().filter(|work| is_counted(work.action)).count()
    }

    pub fn needs(&self, action: Action) -> bool {
        self.works.iter().any(|work| work.action == action)
    }

    pub fn buildings(&self) -> impl Iterator<Item = (&Building, &Entry)> {
        self.survey.buildings.iter().zip(&self.entries)
    }
}
