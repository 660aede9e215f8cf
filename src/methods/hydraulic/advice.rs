//! Why a section's roughness is far from the assumed one, and what to do about it: section 5.

use serde::{Deserialize, Serialize};

use super::branches::{Branch, HIGHEST_RATIO};
use super::input::Test;
use super::sections::{Basis, Gap, Section};
use crate::physics::friction;

/// A roughness this many times the assumed one, or as many times less, is a marked change.
pub const MARKED_CHANGE: f64 = 2.0;
/// From this age, in years, corrosion is a likelier cause than a blockage.
const OLD_PIPE: i16 = 20;
/// Flushing is not expected to mend an old pipe as rough as this, mm.
const RELAYING_ROUGHNESS: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    /// Most of the loss is local, so a small error in Σξ or in the bore moves K a long way.
    LocalResistances,
    Age,
    Blockage,
    /// Rougher than any wall can be.
    Obstruction,
    Overstated,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Remedy {
    CheckData,
    Measure,
    CheckAndMeasure,
    InspectAndMeasure,
    /// After stage 2 confirms the loss.
    ConfirmAndFlush,
    Flush,
    CleanOrRelay,
    InspectAndClean,
}

#[derive(Clone, Debug)]
pub struct Outlier {
    pub section: usize,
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

/// A remedy follows from its cause, and work on a pipe is advised only where the instruments'
/// errors cannot explain the excess.
pub fn outlier(test: &Test, branches: &[Branch], index: usize, section: &Section) -> Option<Outlier> {
    let pipe = &test.network.pipes[section.pipe];
    let geometry = pipe.geometry().filter(|_| section.basis.is_measured() && pipe.given_resistance.is_none())?;
    let change = match (section.values.roughness_mm, section.gap(pipe)) {
        (Some(roughness), _) => roughness / pipe.roughness_mm,
        (None, Some(Gap::LocalLosses | Gap::Smooth)) => 0.0,
        _ => return None,
    };
    if change <= 1.0 / MARKED_CHANGE {
        return Some(Outlier { section: index, cause: Cause::Overstated, remedy: Remedy::CheckData, is_proven: false });
    }
    let least = section.bounds.and_then(|bounds| bounds.low.roughness_mm).unwrap_or(0.0);
    let is_proven = section.basis == Basis::Stage2 && least >= MARKED_CHANGE * pipe.roughness_mm;
    let is_local = friction::resistance(&geometry, 0.0) / section.calculated_resistance > 0.5;
    let cause = match () {
        // On a short section a few per cent of its branch's h are enough to give any K.
        () if section.is_implausible(pipe) && (is_proven || !is_local) => Cause::Obstruction,
        () if is_local => Cause::LocalResistances,
        () if test.age(pipe).is_some_and(|age| age >= OLD_PIPE) => Cause::Age,
        () => Cause::Blockage,
    };
    let is_due = section.basis == Basis::Provisional;
    let is_branch_excess = section
        .branch
        .and_then(|branch| branches[branch].current().interval)
        .is_some_and(|interval| interval.low > HIGHEST_RATIO);
    let remedy = match cause {
        Cause::LocalResistances if is_due => Remedy::CheckAndMeasure,
        Cause::LocalResistances => Remedy::CheckData,
        Cause::Obstruction if is_proven => Remedy::InspectAndClean,
        Cause::Obstruction => Remedy::InspectAndMeasure,
        Cause::Age if is_proven && least > RELAYING_ROUGHNESS => Remedy::CleanOrRelay,
        _ if is_proven => Remedy::Flush,
        _ if is_due && is_branch_excess => Remedy::ConfirmAndFlush,
        _ => Remedy::Measure,
    };
    (change >= MARKED_CHANGE).then_some(Outlier { section: index, cause, remedy, is_proven })
}
