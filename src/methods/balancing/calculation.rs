//! The steps of the calculation, in order.

use super::input::{Building, Survey};
use super::ledger::{self, Entry};
use super::remedies::{self, Remedies};
use super::rounds::{self, TwoRounds};
use super::works::{self, Work};
use crate::locale::Message;
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::problem::Findings;

pub struct Calculation {
    pub survey: Survey,
    /// For each building.
    pub entries: Vec<Entry>,
    pub source: Option<Entry>,
    pub remedies: Vec<Remedies>,
    pub rounds: Vec<TwoRounds>,
    /// The worst first.
    pub works: Vec<Work>,
}

pub fn run(survey: Survey, findings: &mut Findings) -> Option<Calculation> {
    let entries =
        Vec::from_iter(survey.buildings.iter().map(|building| ledger::of_building(&survey, building, findings)));
    let source = survey.source.as_ref().and_then(|source| ledger::of_source(&survey, source, findings));
    let entries: Vec<_> = entries.into_iter().collect::<Option<_>>()?;
    let remedies =
        Vec::from_iter(survey.buildings.iter().map(|building| remedies::of(&survey.design, building, findings)));
    let rounds = rounds::work_out(&survey, findings);
    let works = works::list(&survey, &entries, &remedies);
    for work in works.iter().filter(|work| work.orifice_mm.is_some_and(|bore| bore < LEAST_ORIFICE_MM)) {
        let building = &survey.buildings[work.building];
        findings.warn(building.first.place.clone(), Message::new("orifice-would-clog").with("name", &building.name));
    }
    Some(Calculation { survey, entries, source, remedies, rounds, works })
}

impl Calculation {
    pub fn buildings(&self) -> impl Iterator<Item = (&Building, &Entry)> {
        self.survey.buildings.iter().zip(&self.entries)
    }
}
