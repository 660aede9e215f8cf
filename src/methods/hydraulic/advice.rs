//! The cause and the remedy that the diagnosis gives each section: section 5.

use serde::Serialize;

use super::input::Test;
use super::sections::{Basis, Section};
use crate::diagnosis::{Finding, Kind};

/// From this age, in years, rough walls are put down to corrosion.
const OLD_PIPE: i16 = 20;
/// Flushing is not expected to mend an old pipe as rough as this, mm.
const RELAYING_ROUGHNESS: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    Age,
    /// Deposits in a younger pipe.
    Blockage,
    Obstruction,
    Overstated,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Remedy {
    CheckData,
    Measure,
    InspectAndMeasure,
    Flush,
    CleanOrRelay,
    InspectAndClean,
}

#[derive(Clone, Debug)]
pub struct Advice {
    pub section: usize,
    pub finding: usize,
    pub cause: Cause,
    pub remedy: Remedy,
}

/// Work is advised on a section only if the fault is known to be in it, and not merely somewhere in its span.
pub fn of_sections(
    test: &Test,
    sections: &[Section],
    findings: &[Finding],
    is_flow_known: impl Fn(&Finding) -> bool,
) -> Vec<Advice> {
    let advice = |(index, section): (usize, &Section)| {
        let holds = |own: &&Finding| {
            own.plain().is_some_and(|own| own.name.is_empty() && own.covers(section.ends, section.line))
        };
        let is_local = |own: &&Finding| own.first().ends().is_some();
        let least_mm = section.bounds.and_then(|own| own.low.roughness_mm).filter(|_| section.basis == Basis::Stage2);
        let pipe = &test.network.pipes[section.pipe];
        let is_proven = least_mm > Some(2.0 * pipe.design_roughness_mm);
        let of_network = || findings.iter().filter(|own| is_proven && own.first().kind == Kind::Ageing).find(holds);
        let found = findings.iter().filter(is_local).find(holds).or_else(of_network)?;
        let is_here = is_proven
            || found.first().nodes.len() == 2 && (found.first().kind != Kind::Fouling || is_flow_known(found));
        let is_old = test.age(pipe).is_some_and(|age| age >= OLD_PIPE);
        let rough = if is_old { Cause::Age } else { Cause::Blockage };
        let (cause, remedy) = match found.first().kind {
            Kind::Overstated => (Cause::Overstated, Remedy::CheckData),
            Kind::Obstruction if is_here => (Cause::Obstruction, Remedy::InspectAndClean),
            Kind::Obstruction => (Cause::Obstruction, Remedy::InspectAndMeasure),
            _ if is_old && least_mm > Some(RELAYING_ROUGHNESS) => (rough, Remedy::CleanOrRelay),
            _ => (rough, if is_here { Remedy::Flush } else { Remedy::Measure }),
        };
        Some(Advice {
            section: index,
            finding: findings.iter().position(|own| std::ptr::eq(own, found))?,
            cause,
            remedy,
        })
    };
    sections.iter().enumerate().filter_map(advice).collect()
}
