//! Why a branch's h or a section's values are not established.

use serde::{Deserialize, Serialize};

use super::input::Test;
use crate::drafting::standing::Reason;
use crate::drafting::words::label_of;
use crate::instruments::log::steady;

/// 2.6.2 wants a branch's loss at least this many times a gauge's error.
pub const LOSS_TO_ERROR: f64 = 5.0;
/// 3.1 has the supply temperature constant, and gives no figure. This much moves the density by 0.3 %.
pub const MOST_DRIFT_C: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    OnNoBranch,
    BelowAccuracy,
    /// 2.6.4.
    PumpNotMeasured,
    /// 3.1 and 3.5.
    Unsteady,
    /// 1.2.2.
    Unverified,
    /// 1.4: the flows in a ring rest on the very resistances that are sought.
    OpenRing,
    StagesDisagree,
    /// By the diagnosis, as are the next three.
    GaugeSuspected,
    MeterSuspected,
    FlowSuspected,
    /// Its loss is not all the wall's.
    Obstructed,
    /// 2.6.2, as is the next.
    ForkWithoutGauge,
    WeakLoss,
    #[serde(rename = "awaits_stage_2")]
    AwaitsStage2,
}

pub type Standing = crate::physics::standing::Standing<Doubt>;

impl Doubt {
    /// Breaches of the method, which the testers can mend; the test is unfinished until they do.
    pub const BREACHES: [Self; 5] =
        [Self::PumpNotMeasured, Self::Unsteady, Self::Unverified, Self::OpenRing, Self::StagesDisagree];
}

impl Reason for Doubt {
    fn label(self) -> String {
        label_of("doubt", self)
    }
}

/// That which the conditions of stage 1 give every branch.
pub fn of_conditions(test: &Test) -> Standing {
    let is_unsteady = test
        .log
        .as_ref()
        .is_some_and(|log| log.timing.change > steady::MOST_CHANGE + 1e-12 || log.supply_drift_c > Some(MOST_DRIFT_C));
    let has_lapsed_meter = test.meters.iter().any(|meter| test.is_lapsed(meter.site, meter.line));
    Standing::ESTABLISHED
        .provisional_if(is_unsteady, Doubt::Unsteady)
        .provisional_if(has_lapsed_meter, Doubt::Unverified)
}
