//! Why a section's roughness is far from the assumed one, and what to do about it: section 5.

use std::collections::HashMap;

use serde::Serialize;

use super::branches::HIGHEST_RATIO;
use super::input::Test;
use super::sections::{Basis, Gap, Section};
use crate::network::{DEFAULT_ROUGHNESS_MM, RoughnessOrigin};
use crate::physics::friction;
use crate::physics::standing::Grade;

/// A roughness this many times the assumed one, or as many times less, is a marked change.
pub const MARKED_CHANGE: f64 = 2.0;
/// From this age, in years, corrosion is a likelier cause than a blockage.
const OLD_PIPE: i16 = 20;
/// Flushing is not expected to mend an old pipe as rough as this, mm.
const RELAYING_ROUGHNESS: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    /// Most of the loss is local, so a small error in Σξ or in the bore moves K a long way.
    LocalResistances,
    Age,
    Blockage,
    /// Rougher than any wall can be, or rough on one line alone.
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
pub struct Outlier {
    pub section: usize,
    /// What it is judged against: an earlier test's K is no norm.
    pub design_mm: f64,
    pub cause: Cause,
    pub remedy: Remedy,
    /// Stage 2 shows an excess that the instruments' errors cannot explain.
    pub is_proven: bool,
}

impl Outlier {
    pub fn needs_recheck(&self) -> bool {
        self.is_proven && self.remedy == Remedy::CheckData
    }
}

pub fn outliers(test: &Test, sections: &[Section]) -> Vec<Outlier> {
    let by_place: HashMap<_, _> = sections.iter().map(|own| ((own.ends.sorted(), own.line), own)).collect();
    let twin = |own: &Section| by_place.get(&(own.ends.sorted(), own.line.other())).copied();
    let established = sections.iter().enumerate().filter(|(_, own)| own.is_established());
    established.filter_map(|(index, own)| outlier(test, index, own, twin(own))).collect()
}

fn design_resistance(test: &Test, section: &Section) -> f64 {
    let pipe = &test.network.pipes[section.pipe];
    let is_inherited = pipe.roughness_origin == RoughnessOrigin::EarlierTest;
    pipe.resistance(
        test.law,
        section.flow_m3h,
        &test.water[section.line],
        if is_inherited { DEFAULT_ROUGHNESS_MM / pipe.roughness_mm } else { 1.0 },
    )
}

/// A remedy follows from its cause, and work on a pipe is advised only where the instruments'
/// errors cannot explain the excess. `twin` is the section's other pipe.
fn outlier(test: &Test, index: usize, section: &Section, twin: Option<&Section>) -> Option<Outlier> {
    let pipe = &test.network.pipes[section.pipe];
    let geometry = pipe.geometry().filter(|_| pipe.given_resistance.is_none())?;
    let is_inherited = pipe.roughness_origin == RoughnessOrigin::EarlierTest;
    let design_mm = if is_inherited { DEFAULT_ROUGHNESS_MM } else { pipe.roughness_mm };
    let design = design_resistance(test, section);
    let change = match (section.values.roughness_mm, section.gap(pipe)) {
        (Some(roughness), _) => roughness / design_mm,
        (None, Some(Gap::LocalLosses | Gap::Smooth)) => 0.0,
        _ => return None,
    };
    // A change that the interval can undo is no finding.
    if section.interval(|values| values.resistance)?.contains(design) {
        return None;
    }
    if change <= 1.0 / MARKED_CHANGE {
        return Some(Outlier {
            section: index,
            design_mm,
            cause: Cause::Overstated,
            remedy: Remedy::CheckData,
            is_proven: false,
        });
    }
    let least = section.bounds.and_then(|bounds| bounds.low.roughness_mm).unwrap_or(0.0);
    let is_proven = (section.basis == Basis::Stage2 || is_inherited) && least >= MARKED_CHANGE * design_mm;
    let is_local = friction::resistance(&geometry, 0.0) / design > 0.5;
    // Fouling acts on both lines, and a valve on one.
    let ratios =
        |own: &Section| Some(own.interval(|values| values.resistance)?.map(|end| end / design_resistance(test, own)));
    let is_alone = twin
        .filter(|own| own.standing.grade != Grade::NotDetermined && test.network.pipes[own.pipe].year == pipe.year)
        .and_then(ratios)
        .zip(ratios(section))
        .is_some_and(|(other, own)| other.low <= HIGHEST_RATIO && own.low > other.high.max(1.5));
    let cause = match () {
        () if is_proven && is_alone => Cause::Obstruction,
        // On a short section a few per cent of its branch's h are enough to give any K.
        () if section.is_implausible(pipe) && (is_proven || !is_local) => Cause::Obstruction,
        () if is_local => Cause::LocalResistances,
        () if test.age(pipe).is_some_and(|age| age >= OLD_PIPE) => Cause::Age,
        () => Cause::Blockage,
    };
    let remedy = match cause {
        Cause::LocalResistances => Remedy::CheckData,
        Cause::Obstruction if is_proven => Remedy::InspectAndClean,
        Cause::Obstruction => Remedy::InspectAndMeasure,
        Cause::Age if is_proven && least > RELAYING_ROUGHNESS => Remedy::CleanOrRelay,
        _ if is_proven => Remedy::Flush,

        _ => Remedy::Measure,
    };
    (change >= MARKED_CHANGE).then_some(Outlier { section: index, design_mm, cause, remedy, is_proven })
}
