//! Why a result of the test may not be relied on.

use serde::{Deserialize, Serialize};

use crate::drafting::standing::Reason;
use crate::drafting::words::label_of;

pub type Standing = crate::physics::standing::Standing<Doubt>;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    /// The instruments' errors could account for all the loss.
    WithinErrors,
    WideInterval,
    SquareLaw,
    Makeup,
    LowPressure,
    SmallDifferential,
    Implausible,
    /// At rest its two gauges show different heads.
    StaticHeads,
    /// By the diagnosis, as is the next.
    SuspectGauge,
    SuspectMeter,
    Unverified,
    /// Of a pipe's roughness: the loss is not the wall's.
    Blockage,
    /// Of a pump's curves.
    FewPoints,
}

impl Doubt {
    /// The test went wrong there, and is not finished until it is repeated.
    pub fn is_fault(self) -> bool {
        !matches!(self, Self::WithinErrors | Self::WideInterval)
    }

    /// A condition of the method was broken.
    pub fn is_breach(self) -> bool {
        self.is_fault() && !matches!(self, Self::SuspectGauge | Self::SuspectMeter | Self::Implausible)
    }
}

impl Reason for Doubt {
    fn label(self) -> String {
        label_of("jumper-doubt", self)
    }
}
