//! The test of the source's pumps and heaters (5.3), which needs no ring.

use super::input::{Equipment, SourceTest};
use super::rules::Rules;
use super::{equipment, pumps};
use crate::document::Cover;
use crate::drafting::requirements::Requirement;
use crate::forms::rules::RuleSet;
use crate::instruments::instrument::Instrument;
use crate::instruments::verification;
use crate::problem::Findings;

pub struct Source {
    pub pumps: Vec<pumps::Curves>,
    pub units: Vec<(Equipment, equipment::Resistance)>,
    /// Not yet cited.
    pub requirements: Vec<Requirement>,
}

/// A test without a ring.
pub struct Alone {
    pub cover: Cover,
    pub instruments: Vec<Instrument>,
    pub source: Source,
    pub requirements: Vec<Requirement>,
}

pub fn work_out(test: SourceTest, findings: &mut Findings) -> Source {
    let pumps = test.pump_runs.iter().filter_map(|runs| pumps::work_out(runs, test.general, findings)).collect();
    let resistances = equipment::work_out(&test, findings);
    let courses = test.pump_runs.iter().flat_map(|runs| {
        [true, false].map(|course| runs.readings.iter().filter(|own| own.is_rising == course).count())
    });
    let measured = test.equipment.iter().map(|unit| unit.readings.iter().filter(|own| own.flow > 0.0).count());
    let enough =
        |id, count: Option<usize>| Some(Requirement::at_least(id, Some(count? as f64), pumps::LEAST_POINTS as f64, ""));
    let requirements = [enough("pump-points", courses.min()), enough("equipment-points", measured.min())];
    Source {
        pumps,
        units: test.equipment.into_iter().zip(resistances).collect(),
        requirements: requirements.into_iter().flatten().collect(),
    }
}

/// The Order's appendix 11 has no such test, so ЦЕ-0002 rules it.
pub fn alone((cover, instruments, test): (Cover, Vec<Instrument>, SourceTest), findings: &mut Findings) -> Alone {
    let source = work_out(test, findings);
    let verified = verification::requirement(&instruments, cover.test_date, !instruments.is_empty());
    let requirements = Rules::of(RuleSet::Ce0002)
        .clauses
        .cite([verified].into_iter().chain(source.requirements.clone()).collect::<Vec<_>>());
    Alone { cover, instruments, source, requirements }
}

impl Source {
    pub fn worn(&self) -> Vec<&String> {
        self.pumps.iter().filter(|curves| curves.is_worn()).map(|curves| &curves.pump.name).collect()
    }
}
